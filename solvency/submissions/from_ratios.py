"""Rows with ratios and no balance sheet, as in DNB's table of all funds: the status must follow from the ratios."""

from collections.abc import Mapping

import numpy as np

from solvency.arrays import Array
from solvency.faults import Fault
from solvency.journal import Notice
from solvency.rules import RuleSet
from solvency.rules.framework import MinimumByRisk
from solvency.standard_model import BalanceSheet
from solvency.standard_model.own_funds.minimum import minimum_of
from solvency.submissions.figures import (
    LARGEST_RATIO,
    STATUS_RATIOS,
    STATUSES,
    Figures,
    Indices,
    put,
    status_at,
    status_within_rounding,
    take,
)
from solvency.submissions.identities import Implied
from solvency.submissions.results import GivenRatios, StatusFromRatios
from solvency.submissions.rows import Submissions, alike
from solvency.submissions.verdicts import Part

# Convention. Besluit FTK art. 11 adds the risks of death and disability to the 4%, so a fund's own minimum is higher.
HIGHEST_MINIMUM_RATIO = 1.05
_FUNDING_DEFICIT = STATUSES.index("funding_deficit")
_ON_NOMINAL_RATIO = Notice(
    "no_history", "The status follows the nominal ratio, not the policy ratio. Report policy_ratio too."
)


def judge(
    rules: RuleSet, rows: Indices, given: Submissions, limits: Mapping[str, Implied], computed: Figures
) -> None:
    """Fill in the rows' ratios and the status that follows from them. A limit gives way to the amounts that belie it."""
    ratios = _as_fractions(take(given.reported, rows), len(rows), given.from_dnb)
    for name, (implied, allowed) in limits.items():
        detail = f"A {name} is 1 + own funds / provisions, so at least 1: write 112.7% as 1.127."
        given.refuse([Fault("out_of_range", f"/reported/{name}", detail)], rows[ratios[name] < 1.0])
        stands = ~np.isfinite(implied[rows]) | (np.abs(ratios[name] - implied[rows]) <= allowed[rows])
        ratios[name] = np.where(stands, ratios[name], implied[rows])

    ratio, required = ratios["coverage_ratio"], ratios["required_ratio"]
    if rules.law.status_ratio == "policy":
        no_policy_ratio = np.isnan(ratios["policy_ratio"])
        given.warnings.add([_ON_NOMINAL_RATIO], rows[no_policy_ratio & ~np.isnan(ratio + required)])
        ratio = np.where(no_policy_ratio, ratio, ratios["policy_ratio"])
    minimum, highest_minimum = _minimum(ratios["minimum_ratio"], ratio, rules, rows, given)

    claimed = given.reported["status"][rows] if "status" in given.reported else np.full(len(rows), np.nan)
    status = status_within_rounding(claimed, ratio, required, minimum, rules)
    may_be_below = (claimed == _FUNDING_DEFICIT) & (ratio < highest_minimum)
    status = np.where(may_be_below, _FUNDING_DEFICIT, status)
    status = np.where(np.isnan(claimed), status_at(ratio, required, minimum, rules), status)
    known = ~np.isnan(ratio) & (~np.isnan(required) | (ratio < minimum))
    given.warnings.add([_no_status(rules)], rows[~known])
    put(computed, len(given), rows, ratios | {"status": np.where(known, status, np.nan)})
    computed["minimum_ratio"][rows[known]] = minimum[known]


def _as_fractions(reported: Figures, size: int, from_dnb: bool) -> Figures:
    absent = np.full(size, np.nan)
    ratios = {name: reported.get(name, absent) for name in STATUS_RATIOS}
    if not from_dnb:  # whose reader knows the unit: a fund that winds up may well stand above 1000%
        ratios = {
            name: np.where(ratio > LARGEST_RATIO, ratio / 100.0, ratio) for name, ratio in ratios.items()
        }
    return ratios


def _minimum(
    reported: Array, ratio: Array, rules: RuleSet, rows: Indices, given: Submissions
) -> tuple[Array, Array]:
    """The minimum ratio, and the highest that it may be where it is assumed."""
    usual, assumed = 1.0 + minimum_of(BalanceSheet(rules), 1.0), np.isnan(reported)
    minimum = np.where(assumed, usual, reported)
    if not isinstance(rules.law.minimum, MinimumByRisk):
        return minimum, minimum
    detail = (
        f"The minimum ratio is taken as {usual:.0%}, and the status hangs on it: up to {HIGHEST_MINIMUM_RATIO:.0%} "
        "a reported funding deficit agrees too. Report minimum_ratio."
    )
    near = assumed & (ratio >= 1.0) & (ratio < HIGHEST_MINIMUM_RATIO)
    given.warnings.add([Notice("minimum_own_funds_assumed", detail)], rows[near])
    return minimum, np.where(assumed, HIGHEST_MINIMUM_RATIO, minimum)


def _no_status(rules: RuleSet) -> Notice:
    ratio = "policy ratio" if rules.law.status_ratio == "policy" else "nominal ratio"
    return Notice(
        "no_status", f"Under {rules.id} the status takes the {ratio} and the required ratio; one is absent."
    )


def results(rules: RuleSet, rows: Indices, computed: Figures) -> list[Part]:
    """What `judge` filled in, as one result for each set of rows that have the same figures."""
    names = (*STATUS_RATIOS, "status")
    present = np.sum([~np.isnan(computed[name]) << bit for bit, name in enumerate(names)], axis=0)
    parts = []
    for some in alike(present, rows):
        found = {name: computed[name][some] for name in names if not np.isnan(computed[name][some[0]])}
        status = np.array(STATUSES)[found["status"].astype(np.intp)] if "status" in found else None
        ratios = GivenRatios(
            nominal=found.get("coverage_ratio"),
            policy=found.get("policy_ratio"),
            required=found.get("required_ratio"),
            minimum=found.get("minimum_ratio"),
        )
        parts.append(Part(some, StatusFromRatios(rules=rules.id, status=status, coverage_ratios=ratios)))  # type: ignore[arg-type]
    return parts
