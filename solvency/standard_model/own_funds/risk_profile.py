"""A fund's risks as a function of the size of its assets, which is all that the iteration needs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Annotated, NamedTuple

from solvency.arrays import Mask, Num, label, maximum, where
from solvency.rules import RuleSet
from solvency.standard_model.risks.aggregation import (
    COMPONENTS,
    assumed_scenario,
    correlations,
    square_root_formula,
)
from solvency.standard_model.risks.s1_interest_rate import (
    NONE,
    UpDown,
    inflation_factor,
    liability_change,
    rate_risk,
)
from solvency.standard_model.risks.s2_equity import equity_risk
from solvency.standard_model.risks.s3_currency import currency_risk
from solvency.standard_model.risks.s4_commodity import commodity_risk
from solvency.standard_model.risks.s5_credit import credit_risk
from solvency.standard_model.risks.s6_insurance import insurance_risk
from solvency.standard_model.risks.s10_active_management import active_risk
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Portfolio
from solvency.standard_model.sheet.holdings import Basis, Holding, price
from solvency.standard_model.sheet.provisions import Provisions

TIE = 1e-13  # of the provisions: losses this close differ by rounding alone
_ZEROS: dict[str, Num] = dict.fromkeys(COMPONENTS, 0.0)


@dataclass(frozen=True, slots=True)
class Breakdown:
    """The standard model, applied once."""

    components: Annotated[dict[str, Num], "The amounts `s1` to `s10`."]
    rate_scenario: Annotated[str, "`down` or `up`: the one with the larger loss; `down` on a tie."]
    diversification: Annotated[
        Num, "The square root less the plain sum, so at most 0 (diversificatie-effect)."
    ]
    total: Annotated[Num, "The square-root formula, plus any add-on."]


class RiskProfile(NamedTuple):
    """With assets of x·`assets`, each loss is its fixed part plus x times its scaling part.

    `fixed_loss` and `scaling_loss` are those of the two rate scenarios; `fixed` and `scaling` hold S2 to S10.
    """

    rules: RuleSet
    provisions: Num
    assets: Num
    fixed_loss: UpDown
    scaling_loss: UpDown
    fixed: Mapping[str, Num]
    scaling: Mapping[str, Num]
    addon: Num = 0.0
    addon_inside: bool = True

    def losses(self, scale: Num) -> UpDown:
        """Each rate scenario's loss."""
        fixed, scaling = self.fixed_loss, self.scaling_loss
        return UpDown(fixed.up + scale * scaling.up, fixed.down + scale * scaling.down)

    def lead(self, losses: UpDown) -> Num:
        """The falling rate's loss less the rising rate's. From 0 on it binds, so a tie is its."""
        return losses.down - losses.up + TIE * self.provisions

    def at(self, assets: Num, down: Mask | None = None) -> Breakdown:
        """The standard model with assets of this size; `down` overrules which scenario binds."""
        scale = assets / self.assets
        losses = self.losses(scale)
        down = self.lead(losses) >= 0.0 if down is None else down
        components = {"s1": maximum(where(down, losses.down, losses.up), 0.0), **self.fixed}
        for name, amount in self.scaling.items():
            components[name] = scale * amount
        root = square_root_formula(components, correlations(self.rules, down))
        return Breakdown(
            _ZEROS | components, label(down, "down", "up"), root - sum(components.values()), root + self.addon
        )


@dataclass(slots=True)
class Obligations:
    """The risks of the liabilities' side, which are the same for any portfolio."""

    provisions: Provisions
    rate_change: UpDown
    fixed: dict[str, Num]


def obligations(sheet: BalanceSheet, provisions: Provisions, basis: Basis) -> Obligations:
    """The liabilities' rate changes, S6, and the fund's own amounts, which do not scale."""
    own = sheet.own_components
    fixed = {name: amount for name, amount in own.items() if name != "s1"}
    if "s6" not in own:
        fixed["s6"] = insurance_risk(sheet.insurance_risk, provisions.value, basis).value
    change = NONE if "s1" in own else liability_change(provisions, sheet.indexation, basis)
    return Obligations(provisions, change, fixed)


def price_all(portfolio: Portfolio, basis: Basis) -> tuple[list[Holding], Num]:
    """The priced positions and their total value."""
    holdings = [price(number, position, basis) for number, position in enumerate(portfolio.assets)]
    total = sum([holding.value for holding in holdings], 0.0)
    if basis.journal.explaining:
        values = [holding.value for holding in holdings]
        source = "Pensioenwet art. 135 lid 1: market value"
        basis.journal.step(
            basis.name("assets"), "The value of the positions", "sum(values)", total, source, values=values
        )
    return holdings, total


def own_rate_loss(sheet: BalanceSheet, basis: Basis) -> UpDown:
    """The fund's own S1 in its scenario, and a gain in the other, which so never binds."""
    s1 = sheet.own_components["s1"]
    down = assumed_scenario(sheet.own_rate_scenario, s1, basis.rules, basis.journal) == "down"
    return UpDown(-1.0 - s1, s1) if down else UpDown(s1, -1.0 - s1)


def risk_profile(
    sheet: BalanceSheet,
    owed: Obligations,
    portfolio: Portfolio,
    holdings: Sequence[Holding],
    assets: Num,
    basis: Basis,
) -> RiskProfile:
    """S1 to S10 for one portfolio against the fund's liabilities."""
    own, positions = sheet.own_components, portfolio.assets
    detail = "The positions must add up to more than 0, since the iteration scales them."
    basis.journal.refuse("no_assets", f"{basis.path}/assets", detail, assets <= 0.0)
    if "s1" in own:
        fixed_loss, scaling_loss = own_rate_loss(sheet, basis), NONE
    else:
        rates = rate_risk(
            owed.rate_change, inflation_factor(sheet.indexation, basis.rules), portfolio, holdings, basis
        )
        fixed_loss, scaling_loss = rates.fixed_loss(), rates.scaling_loss()
    scaling: dict[str, Num] = {}
    if "s2" not in own:
        scaling["s2"] = equity_risk(positions, basis).value
    if "s3" not in own:
        scaling["s3"] = currency_risk(
            holdings, portfolio.currency_exposures, sheet.developed_currencies, basis
        ).value
    if "s4" not in own:
        scaling["s4"] = commodity_risk(positions, basis).value
    if "s5" not in own:
        scaling["s5"] = credit_risk(holdings, basis).value
    if "s10" not in own:
        scaling["s10"] = active_risk(positions, basis).value
    basis.journal.check()
    return RiskProfile(
        basis.rules,
        owed.provisions.value,
        assets,
        fixed_loss,
        scaling_loss,
        owed.fixed,
        scaling,
        sheet.partial_model_addon,
    )
