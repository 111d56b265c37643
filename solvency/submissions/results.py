"""What a supervisor gets back."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, NamedTuple

from solvency.arrays import Num
from solvency.faults import Fault
from solvency.journal import Notice
from solvency.standard_model import Aggregate, SolvencyTest

VERDICTS = ("agrees", "differs", "computed", "invalid")
AGREES, DIFFERS, COMPUTED, INVALID = range(len(VERDICTS))


class Cause(NamedTuple):
    """A stable name for a kind of mistake, and the mistake in words."""

    code: str
    text: str


@dataclass(frozen=True, slots=True)
class Finding:
    """A reported figure that is further from the computed one than the tolerance allows."""

    field: Annotated[str, "Its name in `reported`."]
    reported: Annotated[float | str, "What the fund reported."]
    computed: Annotated[float | str, "What it should be."]
    difference: Annotated[float | None, "Reported less computed; absent for `status`."]
    cause: Annotated[str, "A stable name for the kind of mistake; `unknown` if none of the usual ones fits."]
    likely_cause: Annotated[str, "The mistake that gives the reported figure, in words."]


@dataclass(frozen=True, slots=True)
class GivenRatios:
    """The ratios that a row reported, as fractions."""

    nominal: Annotated[Num | None, "The nominal ratio (actuele dekkingsgraad)."]
    policy: Annotated[Num | None, "The policy ratio (beleidsdekkingsgraad)."]
    required: Annotated[Num | None, "The required ratio (vereiste dekkingsgraad)."]
    minimum: Annotated[Num | None, "The minimum ratio; that of the rules, if the row reported none."]


@dataclass(frozen=True, slots=True, kw_only=True)
class StatusFromRatios:
    """The status of a row that has only ratios."""

    id: Annotated[str | None, "The row's `id`."] = None
    rules: Annotated[str, "The rule set used."]
    valuation_date: Annotated[date | None, "The row's date."] = None
    status: Annotated[str | None, "As in the solvency test; absent if the ratios do not settle it."]
    coverage_ratios: GivenRatios


@dataclass(frozen=True, slots=True)
class CheckedRow:
    """The verdict on one submission."""

    row: Annotated[int, "Its place among the submissions, from 1. Titles and headers do not count."]
    id: Annotated[str | None, "The row's `id`."]
    same_id_as_row: Annotated[int | None, "The first row with this `id` and date, if that is an earlier one."]
    verdict: Annotated[
        str, "`agrees`, `differs`, `computed` where nothing was reported that can be checked, or `invalid`."
    ]
    result: Annotated[
        SolvencyTest | Aggregate | StatusFromRatios | None,
        "As from /v1/solvency-test, for a table row without `iterations`; for reported components alone, "
        "as from /v1/components/aggregate; for ratios alone, their status. Absent if invalid.",
    ]
    findings: Annotated[list[Finding], "Each figure that differs."]
    errors: Annotated[list[Fault] | None, "Why the row is invalid. Pointers start at the row."]
    warnings: Annotated[list[Notice], "The row's defaults and estimates, and figures that were not checked."]


@dataclass(frozen=True, slots=True)
class Summary:
    """How many rows got each verdict."""

    rows: Annotated[int, "All rows."]
    agrees: Annotated[int, "Each figure that was checked is within the tolerance."]
    differs: Annotated[int, "At least one figure is not."]
    computed: Annotated[int, "Nothing was reported that can be checked."]
    invalid: Annotated[int, "The row has errors."]


@dataclass(frozen=True, slots=True)
class Validation:
    """The verdicts on a file of submissions."""

    summary: Summary
    results: Annotated[list[CheckedRow], "One for each row, in the order of the file."]


@dataclass(frozen=True, slots=True)
class Overview:
    """A batch of any size, cut down to what a person can read."""

    summary: Summary
    causes: Annotated[dict[str, int], "For each `cause`, the rows with such a finding; most frequent first."]
    rows: Annotated[list[CheckedRow], "Those that differ, then the invalid ones, then the rest; not all."]
    tolerance: Annotated[float, "The share of the total within which an amount agrees."]
