"""Rows in JSON. Each is a balance sheet of any shape, so each is read and tested on its own."""

import json
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from itertools import islice
from typing import Any

import numpy as np

from schemas.core.json_body import parse_json
from schemas.core.limits import MAX_FAULTS, MAX_TEXT
from schemas.core.output import no_finite_answer
from schemas.submissions.defaults import Defaults
from schemas.submissions.json_split import split_rows
from schemas.submissions.submission import (
    WITHOUT_BALANCE_SHEET,
    SharedCurveSubmissionSchema,
    Submission,
    SubmissionSchema,
    WholeSubmissionSchema,
)
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import rule_sets
from solvency.standard_model import BalanceSheet
from solvency.submissions import AMOUNTS, STATUSES, Group, Submissions
from solvency.submissions.figures import Indices, put
from solvency.submissions.rows import RowWarnings

RUN = 2_000  # rows; each holds its own balance sheet and result

_COMPONENTS_ONLY, _WHOLE, _ON_SHARED_CURVE = (
    SubmissionSchema(),
    WholeSubmissionSchema(),
    SharedCurveSubmissionSchema(),
)


def read_json_rows(data: bytes, defaults: Defaults, most: int) -> Iterator[Submissions]:
    """A JSON list or NDJSON, in runs."""
    rows = iter(split_rows(data, most))
    return (_read_run(texts, defaults) for texts in iter(lambda: list(islice(rows, RUN)), []))


def _read_run(texts: list[bytes], defaults: Defaults) -> Submissions:
    size = len(texts)
    dates = np.full(size, "NaT", "datetime64[D]")
    run = Submissions([None] * size, dates, np.zeros(size, np.intp), {}, np.zeros(size), RowWarnings(size))
    for index, text in enumerate(texts):
        journal, rows = Journal(), np.array([index])
        try:
            with np.errstate(all="ignore"):
                sheet, reported = _read_row(parse_json(text), defaults, journal)
        except (InputError, ArithmeticError) as error:
            faults = (error if isinstance(error, InputError) else no_finite_answer()).faults
            run.ids[index], run.errors[index] = _id_in(text), list(faults[:MAX_FAULTS])
            continue
        run.ids[index], run.rules[index] = sheet.id, rule_sets().index(sheet.rules)
        run.dates[index] = sheet.valuation_date
        run.finest_digit[index] = finest_digit(reported[name] for name in AMOUNTS if name in reported)
        run.warnings.add(journal.warnings, rows)
        if "status" in reported:
            reported["status"] = STATUSES.index(reported["status"])
        put(run.reported, size, rows, reported)
        if sheet.liabilities is not None:
            run.groups.append(_alone(rows, sheet))
    return run


def _alone(rows: Indices, sheet: BalanceSheet) -> Group:
    return Group(rows, lambda _: sheet)


def _read_row(row: Any, defaults: Defaults, journal: Journal) -> Submission:
    schema, shares_curve = _COMPONENTS_ONLY, False
    if isinstance(row, dict):
        rules, day = defaults.fill(row.get("rules"), row.get("valuation_date"))
        filled = {"rules": rules, "valuation_date": day and str(day)}
        row = {key: value for key, value in filled.items() if value is not None} | row
        if not WITHOUT_BALANCE_SHEET.issuperset(row.keys() & _WHOLE.by_key.keys()):
            shares_curve = defaults.has_curve and "curve" not in row
            schema = _ON_SHARED_CURVE if shares_curve else _WHOLE
    read: Submission = schema.parse(row, journal)
    if not shares_curve:
        return read
    shared = defaults.curve(read.sheet.valuation_date)
    if shared.faults:
        raise InputError(shared.faults)
    journal.warnings += shared.warnings
    return read._replace(sheet=replace(read.sheet, curve=shared.curve))


def _id_in(text: bytes) -> str | None:
    """The id of a row that is refused, if it can be made out."""
    with suppress(ValueError, RecursionError):
        row = json.loads(text)
        if isinstance(row, dict) and isinstance(name := row.get("id"), str):
            return name[:MAX_TEXT].encode(errors="replace").decode()
    return None


def finest_digit(amounts: Iterable[float]) -> float:
    """The unit of the finest digit among them: 0.1 for 22.3, and 1 for 20000.0, as JSON keeps no trailing zeros."""
    exponents = [0 if x.is_integer() else int(Decimal(repr(x)).as_tuple().exponent) for x in amounts]
    return 10.0 ** min(exponents) if exponents else 0.0
