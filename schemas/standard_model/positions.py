"""The positions of a portfolio, and which fields each asset class takes."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from schemas.core.base import Schema, one_of, only_with
from schemas.core.fields import Amount, Choice, Flag, MapOf, Number, Rate, Share, Text, Whole
from schemas.core.limits import MAX_AMOUNT
from schemas.core.series import OverTime
from schemas.standard_model.codes import Currency, Rating
from schemas.tables import read_cash_flows
from solvency.faults import Fault, InputError
from solvency.series import MAX_YEARS
from solvency.standard_model.sheet.balance_sheet import (
    ASSET_CLASSES,
    BONDS,
    DERIVATIVE_SHOCKS,
    LISTED,
    Position,
)

MAY_BE_NEGATIVE = ("interest_rate_swap", "derivative", "cash", "other")

_OWN_FIELDS = {
    **dict.fromkeys(LISTED, ("tracking_error", "expense_ratio")),
    **dict.fromkeys(BONDS, ("duration", "cash_flows", "rating", "european", "spread", "spread_duration")),
    "unlisted_property": ("loan_to_value", "indirect"),
    "interest_rate_swap": ("notional", "maturity", "fixed_rate"),
    "derivative": ("changes",),
}
FIELDS_OF = {
    kind: frozenset(("class", "value", "name", "currency", "currency_hedge", *_OWN_FIELDS.get(kind, ())))
    for kind in ASSET_CLASSES
}
_NEEDED = {"interest_rate_swap": ("notional", "maturity"), "derivative": ("value", "changes")}
_DEFAULTS: list[Any] = list(Position(""))
_MAX_PLANS = 2_000


class PositionSchema(Schema):
    """One holding. Beyond `value`, `name` and the currency, each class takes its own fields."""

    asset_class = Choice(ASSET_CLASSES, "The asset class.", "beleggingscategorie", key="class", required=True)
    value = Amount(
        "The market value. Optional for a swap, and for a bond with cash flows. Debts are negative, as `other`.",
        "marktwaarde",
        low=-MAX_AMOUNT,
    )
    name = Text("Free text.", "naam")
    currency = Currency("The currency that it is exposed to; EUR by default.", "valuta")
    currency_hedge = Share(
        "The share of that exposure that is hedged; 0 by default.", "valuta-afdekking", high=2
    )
    tracking_error = Share(
        "Listed equity and property: the tracking error, for S10.", "tracking error", high=0.5
    )
    expense_ratio = Share("With a tracking error: the yearly costs, for S10.", "kostenratio", high=0.1)
    loan_to_value = Share("Unlisted property: the share that is borrowed.", "vreemd vermogen", below=1)
    indirect = Flag(
        "Unlisted property: held through a fund, which counts under `ftk-2007`.", "indirect vastgoed"
    )
    duration = Number(
        "Bonds: in years. The value counts as one payment then.", "duratie", low=0, high=MAX_YEARS
    )
    cash_flows = OverTime(
        Amount(),
        "Bonds: coupons and redemption, instead of a duration.",
        "kasstromen",
        today=True,
        from_file=read_cash_flows,
    )
    rating = Rating("Bonds: AAA by default for government bonds, else unrated.", "kredietwaardigheid")
    european = Flag("Government bonds: true by default. European AAA bonds carry no credit risk.", "Europees")
    spread = Rate("Bonds: the spread over the zero curve.", "creditspread")
    spread_duration = Number(
        "Bonds without cash flows: the duration by default.", "spreadduratie", low=0, high=MAX_YEARS
    )
    notional = Amount("Swaps: positive receives fixed.", "hoofdsom", low=-MAX_AMOUNT)
    maturity = Whole("Swaps: whole years.", "looptijd", low=1, high=MAX_YEARS)
    fixed_rate = Rate("Swaps: the par rate by default.", "vaste rente")
    changes = MapOf(
        Choice(DERIVATIVE_SHOCKS),
        Amount(low=-MAX_AMOUNT),
        "Derivatives: the change in value in each scenario, from the fund's own pricer.",
        "waardeverandering",
    )

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._plans: dict[tuple[Any, ...], list[tuple[int, Callable[[Any], Any]]]] = {}

    def read(self, given: Any) -> Position:
        """Positions come in few shapes. Once a class and its keys have passed, only values need checking."""
        try:
            plan = self._plans[given["class"], *given]
        except (KeyError, TypeError):
            if type(given) is Position:  # from a file, whose reader has checked it
                return given
            return self._learn(given)
        values = _DEFAULTS.copy()
        try:
            for (index, read), value in zip(plan, given.values()):  # noqa: B905
                values[index] = read(value)
        except InputError:
            return self._learn(given)  # for all its faults
        return tuple.__new__(Position, values)

    def _learn(self, given: Any) -> Position:
        position: Position = super().read(given)
        if len(self._plans) < _MAX_PLANS:
            readers = {key: field.read for key, field in self.by_key.items()} | {"class": str}
            if position.asset_class not in MAY_BE_NEGATIVE:
                readers["value"] = Amount().read
            places = [Position._fields.index(self.by_key[key].name or key) for key in given]
            self._plans[given["class"], *given] = list(
                zip(places, map(readers.__getitem__, given), strict=True)
            )
        return position

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        kind = given.get("class")
        if type(kind) is not str or kind not in FIELDS_OF:
            return
        if not given.keys() <= FIELDS_OF[kind]:
            for key in given:
                if key in self.by_key and key not in FIELDS_OF[kind]:
                    users = ", ".join(other for other in ASSET_CLASSES if key in FIELDS_OF[other])
                    yield Fault("unused_field", f"/{key}", f"{kind} takes no {key}; it is for {users}.")
        for key in _NEEDED.get(kind, () if "cash_flows" in given else ("value",)):
            if key not in given:
                yield Fault("missing", f"/{key}", f"Give the {key} of this position.")
        value = given.get("value")
        if isinstance(value, int | float) and value < 0 and kind not in MAY_BE_NEGATIVE:
            detail = f"{kind} cannot be negative. Give a debt as class other, and a short position as a derivative."
            yield Fault("out_of_range", "/value", detail)
        if "cash_flows" in given:
            yield from one_of(given, "cash_flows", "duration")
            yield from one_of(given, "cash_flows", "spread_duration")
        if "expense_ratio" in given and kind in LISTED:
            yield from only_with(given, "tracking_error", "expense_ratio")

    def build(self, values: dict[str, Any]) -> Position:
        return Position(**values)
