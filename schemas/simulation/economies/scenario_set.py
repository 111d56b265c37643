"""Scenarios that the caller brings: in the request, as a file, or by name."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from schemas.core.base import Schema, exactly_one, one_of
from schemas.core.context import journal
from schemas.core.fields import ListOf, MapOf, Nested, Number, Rate, Text
from schemas.core.series import Numbers, Years
from schemas.simulation.economies.fields import (
    EconomyFile,
    Return,
    equity_costs,
    model_field,
    real_wage_growth,
)
from schemas.simulation.economies.named_sets import named_set
from schemas.simulation.economies.set_files import checked, read_set
from schemas.simulation.economies.set_table import RETURN_COLUMNS
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.series import MAX_YEARS
from solvency.simulation.economies import ScenarioSet
from solvency.simulation.limits import MAX_SCENARIOS


class Paths(ListOf):
    """A list of years for each scenario, as a matrix."""

    def __init__(self, item: Number, description: str = "", dutch: str = "", **options: Any) -> None:
        years = Numbers(item, least=1, most=MAX_YEARS + 1)
        super().__init__(years, description, dutch, least=1, most=MAX_SCENARIOS, **options)

    def read(self, value: Any) -> Array:
        rows = super().read(value)
        for number, row in enumerate(rows):
            if len(row) != len(rows[0]):
                detail = f"This scenario has {len(row)} years and the first {len(rows[0])}. Give all the same years."
                raise InputError.of("ragged_scenarios", f"/{number}", detail)
        return np.array(rows)


class ScenarioPathsSchema(Schema):
    """Each is a list of scenarios, and each scenario a list of years: from year 1, but for rates from today."""

    zero_rates = MapOf(
        Years(today=False),
        Paths(Rate()),
        "Annual zero rates by maturity. One maturity gives flat curves.",
        "zerorente",
        required=True,
    )
    inflation = Paths(Rate(), "Price inflation.", "prijsinflatie", required=True)
    wage_growth = Paths(Rate(), "Wage growth.", "looninflatie")
    equity_returns = Paths(
        Return(), "Of listed equity and listed property.", "aandelenrendement", required=True
    )
    other_equity_returns = Paths(
        Return(), "Of private equity, hedge funds and infrastructure.", "overige zakelijke waarden"
    )
    property_returns = Paths(Return(), "Of unlisted property.", "vastgoedrendement")
    commodities_returns = Paths(Return(), "Of commodities.", "grondstoffenrendement")

    def build(self, values: dict[str, Any]) -> ScenarioSet:
        rates = values.pop("zero_rates")
        if not rates:
            raise InputError.of("too_few_items", "/zero_rates", "Give at least one maturity.")
        count, years = values["equity_returns"].shape
        needed = [(name, paths, years) for name, paths in values.items()]
        needed += [(f"zero_rates/{time:g}", paths, years + 1) for time, paths in rates.items()]
        faults = [
            Fault(
                "ragged_scenarios",
                f"/{name}",
                f"This has {len(paths)} scenarios of {paths.shape[1]} values; equity_returns calls for {count} of "
                f"{length}. Rates start today, a year before the rest.",
            )
            for name, paths, length in needed
            if paths.shape != (count, length)
        ]
        if faults:
            raise InputError(faults)
        returns = {
            driver: values[f"{column}s"]
            for column, driver in RETURN_COLUMNS.items()
            if f"{column}s" in values
        }
        return checked(
            ScenarioSet.of_zero_rates(rates, returns, values["inflation"], values.get("wage_growth"))
        )


class SetEconomySchema(Schema):
    """Scenarios that the caller brings: one of `paths`, `file` and `name`."""

    constraints = exactly_one("paths", "file", "name")

    model = model_field("set")
    paths = Nested(ScenarioPathsSchema(), "The scenarios themselves.", "scenario's")
    file = EconomyFile(read_set, "A table, or DNB's workbook or CSV, zipped or not")
    name = Text("The name of such a file in the operator's FTK_DATA_DIR.", "naam van de scenarioset")
    equity_costs = Rate(
        "Taken off the equity returns: the statutory costs for DNB's set, whose returns are gross, and else 0.",
        "beleggingskosten",
        low=0,
    )
    real_wage_growth = Rate(
        "Wage growth over inflation, for a set without wages; the statutory gap by default.",
        "reële loongroei",
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        return one_of(given, "paths", "file", "name")

    def build(self, values: dict[str, Any]) -> ScenarioSet:
        found: ScenarioSet = values.get("paths") or values.get("file") or named_set(values["name"], journal())
        costs, real_wages = values.get("equity_costs"), values.get("real_wage_growth")
        if found.wage_growth is not None and real_wages is not None:
            raise InputError.of(
                "unused_field", "/real_wage_growth", "The set has wages of its own. Leave this out."
            )
        if costs is None and not found.from_dnb:
            detail = "The set's equity returns are taken as net of costs. Give equity_costs, which may be 0."
            journal().warn("returns_taken_as_net", detail)
        return replace(
            found,
            equity_costs=equity_costs(costs) if found.from_dnb else costs or 0.0,
            real_wage_growth=real_wage_growth(real_wages) if found.wage_growth is None else 0.0,
        )
