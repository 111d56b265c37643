"""The positions of a portfolio, and which fields each asset class takes."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import Any

from schemas.core.base import Field, Json, Reference, Schema, one_of, only_with
from schemas.core.fields import Amount, Choice, Date, Flag, MapOf, Number, Rate, Share, Text, Whole
from schemas.core.limits import MAX_AMOUNT
from schemas.core.series import OverTime
from schemas.standard_model.codes import Currency
from schemas.standard_model.split_fields import RatingOrSplit, RatingShares
from schemas.tables import read_cash_flows
from solvency.faults import Fault, InputError
from solvency.series import MAX_YEARS
from solvency.standard_model.sheet.balance_sheet import (
    ASSET_CLASSES,
    BONDS,
    DERIVATIVE_SHOCKS,
    EQUITY_AND_PROPERTY,
    LISTED,
    SWAPS,
    Position,
)

MAY_BE_NEGATIVE = (*SWAPS, "currency_forward", "derivative", "cash", "other")
FREQUENCIES = (1, 2, 4, 12)

_TERM = ("maturity", "end_date")
_BY_DURATION = ("duration", "modified_duration", "spread_duration", "exposure")
_BY_TERMS = ("coupon", "nominal", "frequency", *_TERM)
_OWN_FIELDS = {
    **dict.fromkeys((*EQUITY_AND_PROPERTY, "commodities"), ("exposure",)),
    **dict.fromkeys(LISTED, ("exposure", "tracking_error", "expense_ratio")),
    "unlisted_property": ("exposure", "loan_to_value", "indirect"),
    **dict.fromkeys(BONDS, (*_BY_DURATION, *_BY_TERMS, "cash_flows", "rating", "european", "spread")),
    **dict.fromkeys(SWAPS, ("notional", *_TERM, "fixed_rate")),
    "derivative": ("changes",),
}
FIELDS_OF = {
    kind: frozenset(("class", "value", "name", "currency", "currency_hedge", *_OWN_FIELDS.get(kind, ())))
    for kind in ASSET_CLASSES
} | {"currency_forward": frozenset(("class", "value", "name", "currency", "notional"))}
_NEEDED = {
    **dict.fromkeys(SWAPS, ("notional",)),
    "currency_forward": ("currency", "notional"),
    "derivative": ("value", "changes"),
}
_DEFAULTS: list[Any] = list(Position(""))
_MAX_PLANS = 2_000
_NUMBERS = (float, int)
# A place, its reader, and the numbers that need no reader.
_Step = tuple[int, Callable[[Any], Any], float, float]


class Frequency(Whole):
    """Payments a year."""

    def read(self, value: Any) -> int:
        if (frequency := super().read(value)) not in FREQUENCIES:
            raise InputError.of("unknown_choice", "", "Give 1, 2, 4 or 12 payments a year.")
        return frequency

    def describe(self, reference: Reference) -> Json:
        return {"type": "integer", "enum": list(FREQUENCIES)}


class PositionSchema(Schema):
    """One holding. Beyond `value`, `name` and the currency, each class takes its own fields."""

    asset_class = Choice(ASSET_CLASSES, "The asset class.", "beleggingscategorie", key="class", required=True)
    value = Amount(
        "The market value, with accrued interest. Optional for a swap, a forward, an exposure, and a bond with "
        "cash flows or a nominal. Debts are negative, as `other`.",
        "marktwaarde",
        low=-MAX_AMOUNT,
    )
    exposure = Amount(
        "The amount that takes the class's shock, where that is not the value: of a future, a total return swap "
        "or an option's delta. Negative if short. Currency risk stays on the value.",
        "blootstelling",
        low=-MAX_AMOUNT,
    )
    name = Text("Free text.", "naam")
    currency = Currency("The currency that it is exposed to; EUR by default.", "valuta", others=True)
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
    modified_duration = Number(
        "Bonds: the modified or effective duration, instead. It is also the spread duration, unless that is given.",
        "modified duration",
        low=0,
        high=100,
    )
    coupon = Rate(
        "Bonds: the yearly coupon. With `maturity` or `end_date` it gives the cash flows.", "coupon", low=0
    )
    nominal = Amount(
        "With a coupon: what is redeemed, in the unit of the value. Without it, the cash flows are scaled to the value.",
        "nominale waarde",
    )
    frequency = Frequency("With a coupon: 1, 2, 4 or 12 payments a year; 1 by default.", "couponfrequentie")
    cash_flows = OverTime(
        Amount(),
        "Bonds: coupons and redemption, instead of a duration.",
        "kasstromen",
        today=True,
        from_file=read_cash_flows,
    )
    rating = RatingOrSplit(
        RatingShares(),
        'Bonds: a rating, or shares such as {"AAA": 0.3, "A": 0.7}. By default a government bond in euros is AAA, '
        "and all else unrated.",
        "kredietwaardigheid",
    )
    european = Flag(
        "Government bonds: whether the issuer is European; by default, whether the currency is. European AAA bonds "
        "carry no credit risk.",
        "Europees",
    )
    spread = Rate("Bonds: the spread over the zero curve.", "creditspread")
    spread_duration = Number(
        "Bonds without cash flows: the duration by default.", "spreadduratie", low=0, high=MAX_YEARS
    )
    notional = Amount(
        "Positive for a swap that receives fixed, an inflation swap that receives inflation, and a forward that buys "
        "its currency. In the unit of the values.",
        "hoofdsom",
        low=-MAX_AMOUNT,
    )
    maturity = Number("Swaps, and bonds with a coupon: the years left.", "looptijd", above=0, high=MAX_YEARS)
    end_date = Date("Instead of `maturity`; it needs the valuation date.", "einddatum")
    fixed_rate = Rate("Swaps: the par rate by default. Inflation swaps: the agreed inflation.", "vaste rente")
    changes = MapOf(
        Choice(DERIVATIVE_SHOCKS),
        Amount(low=-MAX_AMOUNT),
        "Derivatives: the change in value in each scenario, from the fund's own pricer.",
        "waardeverandering",
    )

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._plans: dict[tuple[Any, ...], list[_Step]] = {}

    def read(self, given: Any) -> Position:
        """Positions come in few shapes. Once a class and its keys have passed, only values need checking."""
        try:
            plan = self._plans[given["class"], *given]
        except (KeyError, TypeError):
            return self._learn(given)
        values = _DEFAULTS.copy()
        try:
            for (index, read, low, high), value in zip(plan, given.values()):  # noqa: B905
                values[index] = (
                    float(value) if type(value) in _NUMBERS and low < value < high else read(value)
                )
        except InputError:
            return self._learn(given)  # for all its faults
        return tuple.__new__(Position, values)

    def _learn(self, given: Any) -> Position:
        position: Position = super().read(given)
        if len(self._plans) < _MAX_PLANS:
            fields = dict(self.by_key)
            if position.asset_class not in MAY_BE_NEGATIVE and "exposure" not in given:
                fields["value"] = Amount()
            self._plans[given["class"], *given] = [_step(key, fields[key]) for key in given]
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
        priced = not given.keys().isdisjoint(("cash_flows", "nominal", "exposure"))
        for key in _NEEDED.get(kind, () if priced else ("value",)):
            if key not in given:
                yield Fault("missing", f"/{key}", f"Give the {key} of this position.")
        value = given.get("value")
        if (
            isinstance(value, int | float)
            and value < 0
            and kind not in MAY_BE_NEGATIVE
            and "exposure" not in given
        ):
            detail = f"{kind} cannot be negative. Give a debt as class other, and a short position by its exposure."
            yield Fault("out_of_range", "/value", detail)
        if kind in BONDS:
            yield from _bond_faults(given)
        elif kind in SWAPS:
            yield from _term_faults(given)
        if "expense_ratio" in given and kind in LISTED:
            yield from only_with(given, "tracking_error", "expense_ratio")

    def build(self, values: dict[str, Any]) -> Position:
        return Position(**values)


def _step(key: str, field: Field) -> _Step:
    if key == "class":
        return 0, str, 0.0, 0.0
    if key in ("currency", "rating"):
        return Position._fields.index(key), _remembering(field.read), 0.0, 0.0
    plain = field.plain if isinstance(field, Number) and not isinstance(field, Whole) else (0.0, 0.0)
    return Position._fields.index(key), field.read, *plain


def _remembering(read: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """For codes, which recur: a short text that has passed is looked up, not read again."""
    remembered = lru_cache(maxsize=64)(read)
    return lambda value: remembered(value) if type(value) is str and len(value) <= 4 else read(value)


def _bond_faults(given: Mapping[str, Any]) -> Iterator[Fault]:
    """A bond goes by its cash flows, by its terms or by its duration."""
    flows = [name for name in ("cash_flows", "coupon") if name in given]
    yield from one_of(given, *flows, "duration", "modified_duration", required=False)
    for name in ("spread_duration", "exposure") if flows else ():
        yield from one_of(given, flows[0], name)
    yield from only_with(given, "coupon", *_BY_TERMS)
    if "coupon" in given:
        yield from _term_faults(given)


def _term_faults(given: Mapping[str, Any]) -> Iterator[Fault]:
    yield from one_of(given, *_TERM, required=False)
    if given.keys().isdisjoint(_TERM):
        yield Fault("missing", "/maturity", "Give the maturity in years, or the end_date.")
