"""The fields of DNB's model: a quarter that is built in, or a quarter's workbook."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import astuple, replace
from pathlib import Path
from typing import Any

import numpy as np

from schemas.core.base import Field, Json, Reference, Schema, one_of, wrong_type
from schemas.core.context import journal, shown
from schemas.core.fields import Flag, Rate, Text
from schemas.core.series import Numbers
from schemas.simulation.economies.dnb_workbook import numbered_sheets, read_model
from schemas.simulation.economies.fields import (
    EconomyFile,
    FromCurve,
    curve_field,
    equity_costs,
    model_field,
    real_wage_growth,
)
from schemas.simulation.economies.named_sets import named_file
from schemas.simulation.economies.set_files import opened
from schemas.tables import TableOptions, Upload
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.simulation.economies import Cp2022
from solvency.simulation.economies.cp2022.calibration import Calibration, built_in, built_in_quarters
from solvency.simulation.economies.cp2022.economy import LONG_RUN_INFLATION
from solvency.simulation.limits import MAX_HORIZON

_QUARTER = "(20[0-9]{2})[ _-]?[qQkK]([1-4])"


class Quarter(Field):
    """Such as 2024q1 or 2024 Q1."""

    def read(self, value: Any) -> str:
        if type(value) is not str:
            raise wrong_type(value, 'a quarter such as "2024q1"')
        if not (found := re.fullmatch(_QUARTER, value)):
            raise InputError.of(
                "bad_quarter", "", f'{shown(value)} is no quarter. Write one such as "2024q1".'
            )
        return found.expand(r"\1q\2")

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "pattern": f"^{_QUARTER}$"}


def read_calibration(file: Upload | Path, options: TableOptions, journal: Journal) -> Calibration:
    """A quarter's workbook, which does not say its quarter: known parameters tell it, or else the file's name."""
    file = opened(file)
    if not numbered_sheets(file):
        detail = (
            "Send DNB's xlsx workbook, with its sheets 0_Parameters, 7 and 8. DNB's CSV has no parameters: "
            'use its paths with "model": "set".'
        )
        raise InputError.of("missing_sheet", "", detail)
    calibration = Calibration(*read_model(file, options))
    if not calibration.psi_fits():
        detail = (
            "The workbook's Psi does not follow from its parameters, which are read by their places in the sheet of "
            "2024 Q1. Check that they are in that order, and of the same quarter."
        )
        journal.warn("parameters_do_not_fit_psi", detail)
    in_name = re.search(_QUARTER, file.name)
    return replace(
        calibration, quarter=_known(calibration) or (in_name.expand(r"\1q\2") if in_name else None)
    )


def _known(calibration: Calibration) -> str | None:
    """The built-in quarter that has these parameters. A spreadsheet may have cut their last digits."""
    for quarter in built_in_quarters():
        pairs = zip(astuple(built_in(quarter).parameters), astuple(calibration.parameters), strict=True)
        if all(np.allclose(known, given, rtol=1e-12, atol=0.0) for known, given in pairs):
            return quarter
    return None


class Cp2022EconomySchema(Schema):
    """DNB's model, generated from a quarter's parameters: a built-in `quarter`, or a workbook as `file` or `name`."""

    constraints = {"anyOf": [{"required": [name]} for name in ("quarter", "file", "name")]}  # noqa: RUF012

    model = model_field("cp2022")
    quarter = Quarter(
        f"Built in: {', '.join(built_in_quarters())}. Beside a workbook it says that workbook's quarter.",
        "kwartaal",
    )
    file = EconomyFile(read_calibration, "A quarter's workbook, of which the paths are not needed")
    name = Text("The name of such a workbook in the operator's FTK_DATA_DIR.", "naam van de scenarioset")
    curve = curve_field()
    dnb_curve = Flag(
        "Keeps the quarter's own curves, also where the fund's balance sheet has a curve.", "curve van DNB"
    )
    inflation_forecast = Numbers(
        Rate(),
        f"The CPB's forecast of prices, by calendar year from this one; {LONG_RUN_INFLATION} after it and by default.",
        "CPB-raming prijzen",
        most=MAX_HORIZON + 1,
    )
    equity_costs = Rate(
        "Taken off the equity returns; the statutory costs by default.", "beleggingskosten", low=0
    )
    real_wage_growth = Rate("Wage growth over inflation; the statutory gap by default.", "reële loongroei")

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from one_of(given, "file", "name", required=False)
        if given.keys().isdisjoint(("quarter", "file", "name")):
            yield Fault("missing", "/quarter", f"DNB's parameters differ much between quarters. {_choices()}")
        if "curve" in given and given.get("dnb_curve") is True:
            yield Fault("conflicting_fields", "/dnb_curve", "Give curve or dnb_curve, not both.")

    def build(self, values: dict[str, Any]) -> Cp2022 | FromCurve:
        economy = Cp2022(
            calibration=_calibration(values),
            equity_costs=equity_costs(values.get("equity_costs")),
            real_wage_growth=real_wage_growth(values.get("real_wage_growth")),
            inflation_forecast=tuple(values.get("inflation_forecast", ())),
        )
        if "inflation_forecast" not in values:
            detail = (
                f"Dutch inflation is expected to be {LONG_RUN_INFLATION:.0%} from the start, where DNB's set follows "
                "the CPB's forecast, which is not in its parameters. Give inflation_forecast."
            )
            journal().warn("inflation_forecast_assumed", detail)
        return economy if values.get("dnb_curve") else FromCurve(economy, values.get("curve"))


def _choices() -> str:
    return f"Give the quarter {' or '.join(built_in_quarters())}, or a quarter's workbook as the part economy.file."


def _calibration(values: Mapping[str, Any]) -> Calibration:
    quarter: str | None = values.get("quarter")
    found: Calibration | None = values.get("file")
    if "name" in values:
        with named_file(values["name"]) as path:
            found = read_calibration(path, TableOptions(), journal())
    if found is None:
        if quarter not in built_in_quarters():
            raise InputError.of("unknown_quarter", "/quarter", f"{quarter} is not built in. {_choices()}")
        return built_in(str(quarter))
    if quarter and found.quarter and quarter != found.quarter:
        detail = (
            f"The workbook is that of {found.quarter}. Leave this out, or send the workbook of {quarter}."
        )
        raise InputError.of("conflicting_fields", "/quarter", detail)
    if not (quarter or found.quarter):
        detail = (
            "The workbook's name does not say its quarter, which is taken to start in January. Give quarter."
        )
        journal().warn("quarter_unknown", detail)
    return replace(found, quarter=quarter or found.quarter)
