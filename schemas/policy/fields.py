"""What the policy requests share."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from schemas.core.base import Json, Reference, Schema
from schemas.core.context import journal
from schemas.core.fields import Choice, Rate
from schemas.core.series import OverTime
from schemas.standard_model.balance_sheet import PartialBalanceSheetSchema
from solvency.faults import Fault, LimitError
from solvency.policy.yardstick import YARDSTICKS
from solvency.series import Series
from solvency.standard_model import BalanceSheet

MAX_FORECAST_YEARS = 15
_SHEET_FIELDS = frozenset(PartialBalanceSheetSchema().by_key)


class ExpectedReturn(OverTime):
    """One rate, or a series."""

    def __init__(self) -> None:
        description = (
            "The net return on the assets: one rate, or a series whose last continues. It is held to the statutory "
            "ceiling, which is also the default; under the older rules it must be given."
        )
        super().__init__(Rate(), description, "verwacht rendement")

    def read(self, value: Any) -> Any:
        return super().read(value) if type(value) in (list, dict) else self.item.read(value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [self.item.describe(reference), *super().describe(reference)["oneOf"]]}


class YardstickFields(Schema):
    """What the statutory rule for indexation needs, in each of the requests."""

    yardstick = Choice(
        YARDSTICKS.names, "What the fund's indexation follows; `prices` by default.", "maatstaf"
    )
    wage_forecast = OverTime(
        Rate(), "With `wages`: the CPB's forecast for the first years.", "CPB-raming lonen"
    )
    yardstick_rate = Rate("With `fixed`: the yearly rate.", "vast toeslagpercentage", low=0, high=0.15)
    discount_rate = Rate(
        "For the cost of future indexation; by default the highest allowed, the net return on listed equity.",
        "disconteringsvoet",
        low=0,
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        if given.get("yardstick") == "fixed" and "yardstick_rate" not in given:
            yield Fault("missing", "/yardstick_rate", "Give the fixed yearly rate, such as 0.02.")
        if given.get("yardstick") != "fixed" and "yardstick_rate" in given:
            yield Fault("unused_field", "/yardstick_rate", "This counts only with the yardstick fixed.")


def warn_of_no_indexation(values: Mapping[str, Any], consequence: str) -> None:
    """Only the request's own text shows whether `none` was meant."""
    if "indexation" not in values:
        detail = f"The fund is taken to grant no indexation, so {consequence}. Give indexation.type."
        journal().warn("no_indexation", detail)


def split_sheet(
    values: dict[str, Any], build: Callable[[dict[str, Any]], Any]
) -> tuple[BalanceSheet, dict[str, Any]]:
    """The balance sheet that `build` makes of its own fields, and the values of the others."""
    own = {name: values.pop(name) for name in list(values) if name not in _SHEET_FIELDS}
    sheet: BalanceSheet = build(values)
    _check_forecast(sheet.indexation.inflation_forecast, "/indexation/inflation_forecast")
    _check_forecast(own.get("wage_forecast"), "/wage_forecast")
    if "wage_forecast" in own and own.get("yardstick") != "wages":
        journal().warn("unused_field", "wage_forecast serves only the yardstick wages.")
    return sheet, own


def _check_forecast(forecast: Series | None, place: str) -> None:
    """A forecast is for the first years, one rate for each."""
    if forecast is not None and forecast.times[-1] > MAX_FORECAST_YEARS:
        detail = (
            f"Give a forecast for at most {MAX_FORECAST_YEARS} years; the statutory parameter follows it."
        )
        raise LimitError.of("too_many_items", place, detail)
