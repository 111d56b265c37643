"""What the policy requests share."""

from collections.abc import Callable
from typing import Any

from schemas.core.base import Json, Reference
from schemas.core.fields import Rate
from schemas.core.series import OverTime
from schemas.standard_model.balance_sheet import PartialBalanceSheetSchema
from solvency.faults import LimitError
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


def split_sheet(
    values: dict[str, Any], build: Callable[[dict[str, Any]], Any]
) -> tuple[BalanceSheet, dict[str, Any]]:
    """The balance sheet that `build` makes of its own fields, and the values of the others."""
    own = {name: values.pop(name) for name in list(values) if name not in _SHEET_FIELDS}
    sheet: BalanceSheet = build(values)
    _check_forecast(sheet.indexation.inflation_forecast, "/indexation/inflation_forecast")
    _check_forecast(own.get("wage_forecast"), "/wage_forecast")
    return sheet, own


def _check_forecast(forecast: Series | None, place: str) -> None:
    """A forecast is for the first years, one rate for each."""
    if forecast is not None and forecast.times[-1] > MAX_FORECAST_YEARS:
        detail = (
            f"Give a forecast for at most {MAX_FORECAST_YEARS} years; the statutory parameter follows it."
        )
        raise LimitError.of("too_many_items", place, detail)
