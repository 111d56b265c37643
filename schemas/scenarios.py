"""The request for an economy's scenarios."""

from typing import Any

from schemas.core.base import Schema
from schemas.core.fields import Date, ListOf, Whole
from schemas.simulation.economies.models import EconomyField, settled
from schemas.simulation.economies.set_table import MATURITIES as READABLE
from solvency.faults import InputError
from solvency.scenarios.paths import MATURITIES, ScenarioRequest
from solvency.simulation.limits import MAX_HORIZON


class Maturity(Whole):
    """One that the economy `set` has a column for."""

    def read(self, value: Any) -> int:
        if (maturity := super().read(value)) not in READABLE:
            detail = (
                "Give 1 to 30, 35, 40, 45, or 50 to 100 in tens: a table of scenarios has no other columns."
            )
            raise InputError.of("out_of_range", "", detail)
        return maturity


class ScenariosSchema(Schema):
    """An economy to see or to export."""

    seed = Whole("Selects the scenarios; drawn if left out.", "startwaarde", high=2**53 - 1)
    scenarios = Whole("10,000 by default, or all of a set or a history.", "aantal scenario's", low=1)
    years = Whole("The horizon.", "horizon", low=1, high=MAX_HORIZON, required=True)
    valuation_date = Date(
        "Today. It selects DNB's method for swap rates, and says how much of the first forecast's year is left.",
        "waarderingsdatum",
    )
    economy = EconomyField()
    maturities = ListOf(
        Maturity(low=1, high=READABLE[-1]),
        f"The rates in the CSV, which always has 1, 10 and 30 years; by default {', '.join(map(str, MATURITIES))}.",
        "looptijden",
        most=len(READABLE),
    )

    def build(self, values: dict[str, Any]) -> ScenarioRequest:
        economy = settled(values.pop("economy", None), [], values.pop("valuation_date", None))
        return ScenarioRequest(economy, **values)
