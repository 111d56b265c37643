"""The policy of a simulation. A part that is left out does nothing."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

from schemas.core.base import Schema
from schemas.core.fields import Choice, MapOf, Nested, Number, Rate, Ratio, Share, Whole
from schemas.simulation.values import NumberOrName
from schemas.standard_model.codes import Rating
from solvency.choices import names_of
from solvency.faults import Fault, InputError
from solvency.series import MAX_YEARS
from solvency.simulation.request import (
    MIX_CLASSES,
    CostCoveringPremium,
    DefensiveMix,
    FixedPremium,
    IndexationPolicy,
    Investment,
    Policy,
    PremiumLadder,
    Recovery,
    Steering,
)


class Mix(MapOf):
    """Shares by asset class that add up to 1."""

    def __init__(self, description: str, required: bool = False) -> None:
        super().__init__(Choice(MIX_CLASSES), Share(), description, "beleggingsmix", required=required)

    def read(self, value: Any) -> Any:
        mix = super().read(value)
        total = math.fsum(mix.values())
        if abs(total - 1.0) > 1e-9:
            raise InputError.of(
                "mix_not_one", "", f"The shares add up to {total:.10g}. Make them add up to 1."
            )
        return mix


class ByRule(Schema):
    """An object in which one field chooses the others: for each choice, those it needs and those it may have."""

    chooser: ClassVar[str] = "rule"
    takes: ClassVar[dict[str, tuple[tuple[str, ...], tuple[str, ...]]]]

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        choice = given.get(self.chooser, self._defaults.get(self.chooser))
        if isinstance(choice, str) and choice in self.takes:
            needed, optional = self.takes[choice]
            for name in needed:
                if name not in given:
                    yield Fault("missing", f"/{name}", f"With {self.chooser} {choice}, give {name}.")
            for name in given:
                if name in self.by_key and name not in (self.chooser, *needed, *optional):
                    yield Fault(
                        "unused_field",
                        f"/{name}",
                        f"This does not count with {self.chooser} {choice}. Leave it out.",
                    )


def _check_rising(values: Mapping[str, Any], *names: str) -> None:
    given = [name for name in names if name in values]
    for low, high in zip(given, given[1:], strict=False):  # noqa: RUF007
        if values[high] < values[low]:
            raise InputError.of(
                "out_of_order", f"/{high}", f"Give a number of at least {low}, which is {values[low]:g}."
            )


class SteeringSchema(ByRule):
    """The ratio that ladders, plans and a mix follow, and its target."""

    chooser = "ratio"
    takes: ClassVar = {
        "nominal": ((), ("target",)),
        "real_fixed": (("rate",), ("target",)),
        "real_market": ((), ("risk_premium", "target")),
    }

    ratio = Choice(
        takes,
        "Nominal at market rates, or real at a fixed rate or at market rates.",
        "stuurdekkingsgraad",
        default="nominal",
    )
    rate = Rate("For `real_fixed`: the real rate.", "vaste rekenrente")
    risk_premium = Rate(
        "For `real_market`: added to the market rate less the expected indexation; 0.", "risico-opslag"
    )
    target = NumberOrName(
        Ratio(above=0),
        names_of(Steering, "target"),
        "A ratio; `required` (the default), at least the minimum; or that of PALMNET's appendix 1.",
        "doeldekkingsgraad",
    )

    def build(self, values: dict[str, Any]) -> Steering:
        return Steering(**values)


class DefensiveMixSchema(Schema):
    """A mix for low steering ratios. Between the two bounds it turns linearly into the main mix."""

    mix = Mix("Shares by asset class.", required=True)
    lower = Ratio("Up to this ratio the fund holds this mix.", "ondergrens", required=True)
    upper = Ratio("From this ratio it holds the main mix.", "bovengrens", required=True)

    def build(self, values: dict[str, Any]) -> DefensiveMix:
        _check_rising(values, "lower", "upper")
        return DefensiveMix(**values)


class InvestmentPolicySchema(Schema):
    """The portfolio, which is restored at every year's end."""

    mix = Mix("Shares by asset class. By default the balance sheet's portfolio, or else cash.")
    bond_duration = Number("Of all bonds in a mix, in years; 5.", "duratie", low=0, high=MAX_YEARS)
    interest_rate_hedge = Share(
        "The share of the provisions' change with rates that the assets offset. It replaces the bonds' own rate risk.",
        "renteafdekking",
        high=3,
    )
    interest_rate_hedge_basis = Choice(
        names_of(Investment, "interest_rate_hedge_basis"),
        "What that is a share of, as in a balance sheet.",
        "basis van de renteafdekking",
    )
    credit_rating = Rating("Of the credit and mortgages in a mix; unrated by default.", "kredietwaardigheid")
    credit_spread = Rate("Their spread, which sets S5 under the older rules.", "kredietopslag", low=0)
    extra_returns = MapOf(
        Choice(MIX_CLASSES),
        Rate(),
        "Added to a class's yearly return; negative for costs.",
        "extra rendement",
    )
    defensive = Nested(DefensiveMixSchema(), "Lets the mix follow the steering ratio.", "dynamische mix")

    def build(self, values: dict[str, Any]) -> Investment:
        return Investment(**values)


class PremiumPolicySchema(ByRule):
    """The premium. All rates are shares of payroll."""

    takes: ClassVar = {
        "none": ((), ()),
        "fixed": (("rate",), ()),
        "cost_covering": ((), ("ambition",)),
        "ladder": (
            ("initial_rate", "largest_step", "ceiling", "discount_from", "free_from"),
            ("refund_from", "discount_rate"),
        ),
    }

    rule = Choice(takes, "How the premium is set.", "premiebeleid", required=True)
    rate = Share("For `fixed`.", "vaste premie")
    ambition = Share(
        "For `cost_covering`: the share of the expected indexation that is priced in; 0.", "ambitie"
    )
    initial_rate = Share("For `ladder`: today's premium.", "beginpremie")
    largest_step = Share("The most that it moves in a year.", "maximale premiestap", above=0)
    ceiling = Share("What it climbs to while the steering ratio is below its target.", "maximale premie")
    discount_from = Ratio("From the target to this ratio it is cost-covering.", "kortingsgrens")
    free_from = Ratio("It falls linearly to nothing at this ratio.", "premievrije grens")
    refund_from = Ratio("All assets above this ratio are refunded.", "restitutiegrens", above=0)
    discount_rate = Rate(
        "A fixed rate to price the accrual at, in place of the steering basis.", "premierekenrente"
    )

    def build(self, values: dict[str, Any]) -> Any:
        _check_rising(values, "discount_from", "free_from", "refund_from")
        kinds = {"fixed": FixedPremium, "cost_covering": CostCoveringPremium, "ladder": PremiumLadder}
        kind = kinds.get(values.pop("rule"))
        return None if kind is None else kind(**values)


class IndexationPolicySchema(ByRule):
    """Indexation. Rights are never lowered because prices or wages fall."""

    takes: ClassVar = {
        "none": ((), ("yardstick",)),
        "full": ((), ("yardstick",)),
        "ladder": ((), ("yardstick", "lower", "upper", "catch_up_from")),
        "statutory": ((), ("yardstick",)),
    }

    rule = Choice(takes, "`statutory` is Pensioenwet art. 137.", "toeslagbeleid", required=True)
    yardstick = Choice(
        names_of(IndexationPolicy, "yardstick"),
        "What rights follow, and are held against; prices by default.",
        "maatstaf",
    )
    lower = Ratio(
        "For `ladder`: nothing up to this steering ratio; the minimum ratio by default.", "ondergrens"
    )
    upper = Ratio("All from this one; the target by default.", "bovengrens")
    catch_up_from = Ratio(
        "What was missed is made up from the assets above this ratio.", "inhaalgrens", above=0
    )

    def build(self, values: dict[str, Any]) -> IndexationPolicy:
        _check_rising(values, "lower", "upper", "catch_up_from")
        return IndexationPolicy(**values)


class RecoveryPolicySchema(ByRule):
    """What mends a deficit."""

    takes: ClassVar = {
        "none": ((), ()),
        "top_up": ((), ("years",)),
        "plan": ((), ("years", "real_return")),
        "statutory": ((), ("years", "years_below_minimum")),
    }

    rule = Choice(
        takes,
        "`top_up`: the sponsor pays up to the minimum at once, and the reserve deficit in instalments. "
        "`plan`: PALMNET's level extra premium. `statutory`: the cuts of Pensioenwet art. 138 to 140.",
        "herstelbeleid",
        required=True,
    )
    years = Whole(
        "The term; that of the rules by default, and 15 for `plan`.", "hersteltermijn", low=1, high=50
    )
    real_return = Rate(
        "For `plan`: the expected return above wage growth; the steering rate by default.", "reëel rendement"
    )
    years_below_minimum = Whole(
        "For `statutory`: the yearly measurements in a row below the minimum, today's included, as in a recovery plan.",
        "jaren in dekkingstekort",
        high=50,
    )

    def build(self, values: dict[str, Any]) -> Recovery:
        return Recovery(**values)


class SimulationPolicySchema(Schema):
    """A part that is left out does nothing."""

    steering = Nested(
        SteeringSchema(), "The nominal ratio, with the required ratio as its target, by default.", "sturing"
    )
    investment = Nested(InvestmentPolicySchema(), "The portfolio.", "beleggingsbeleid")
    premium = Nested(PremiumPolicySchema(), "The premium.", "premiebeleid")
    indexation = Nested(IndexationPolicySchema(), "Indexation.", "toeslagbeleid")
    recovery = Nested(RecoveryPolicySchema(), "Top-ups, plans or cuts.", "herstelbeleid")

    def build(self, values: dict[str, Any]) -> Policy:
        return Policy(**values)
