"""The fields of a history to replay."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from schemas.core.base import Field, Json, Reference, Schema
from schemas.core.context import shown
from schemas.core.fields import Flag, MapOf, Number, Rate
from schemas.core.series import Numbers
from schemas.simulation.economies.fields import Return, model_field
from solvency.faults import Fault, InputError
from solvency.simulation.economies import History

MAX_HISTORY = 1_000  # years


class HistoryYear(Field):
    """A key that gives a year of a history."""

    form = "[1-9][0-9]{0,3}"

    def read(self, value: Any) -> int:
        if not re.fullmatch(self.form, value):
            raise InputError.of(
                "bad_year", "", f'{shown(value)} is no year. Write one such as "1" or "1960".'
            )
        return int(value)

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "pattern": f"^{self.form}$"}


class Yearly(Numbers):
    """A list, oldest first, or an object from years to values, in any order and without gaps."""

    def __init__(self, item: Number, description: str, dutch: str, required: bool = False) -> None:
        super().__init__(item, description, dutch, least=1, most=MAX_HISTORY, required=required)
        self.as_object = MapOf(HistoryYear(), item)

    def read(self, value: Any) -> Any:
        if type(value) is not dict:
            return super().read(value)
        by_year = self.as_object.read(value)
        years = sorted(by_year)
        if gap := next((year + 1 for year in years[:-1] if year + 1 not in by_year), None):
            raise InputError.of("ragged_scenarios", "", f"The year {gap} is missing. Give every year.")
        return super().read([by_year[year] for year in years])

    def describe(self, reference: Reference) -> Json:
        return {
            "oneOf": [super().describe(reference), self.as_object.describe(reference) | {"minProperties": 1}]
        }


class HistoryEconomySchema(Schema):
    """Nominal yearly series over the same years, replayed from every starting year."""

    model = model_field("history")
    equity_returns = Yearly(Return(), "Each year's.", "aandelenrendement", required=True)
    rates = Yearly(Rate(), "The flat curve at each year's end.", "rente", required=True)
    inflation = Yearly(Rate(), "Each year's.", "prijsinflatie", required=True)
    wage_growth = Yearly(Rate(), "As inflation by default.", "looninflatie")
    initial_rate = Rate("Today's rate; the last of `rates` by default.", "beginrente")
    wrap = Flag(
        "Whether the first year follows the last (the default); else late starts are dropped.", "rondlopend"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        names = ("equity_returns", "rates", "inflation", "wage_growth")
        series = [(name, given[name]) for name in names if isinstance(given.get(name), list | dict)]
        dated = [(name, values) for name, values in series if isinstance(values, dict)]
        for name, values in series[1:]:
            if len(values) != len(series[0][1]):
                detail = f"This has {len(values)} years and {series[0][0]} {len(series[0][1])}."
            elif isinstance(values, dict) and values.keys() != dated[0][1].keys():
                detail = f"This has other years than {dated[0][0]}."
            else:
                continue
            yield Fault("ragged_scenarios", f"/{name}", f"{detail} Give the same years.")

    def build(self, values: dict[str, Any]) -> History:
        del values["model"]
        return History(**values)
