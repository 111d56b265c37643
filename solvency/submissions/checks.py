"""Holds what each row reported against what can be computed from it."""

from collections import defaultdict

import numpy as np

from solvency.arrays import Array
from solvency.journal import Notice
from solvency.standard_model import COMPONENTS
from solvency.submissions import from_ratios
from solvency.submissions.causes import find_causes
from solvency.submissions.figures import (
    FIELDS,
    LARGEST_RATIO,
    RATIO_TOLERANCE,
    STATUS_RATIOS,
    TOLERANCE,
    Figures,
    Flags,
    amount_margin,
    distance,
    status_within_rounding,
)
from solvency.submissions.from_balance_sheets import recompute
from solvency.submissions.from_components import add_up
from solvency.submissions.identities import Implied, limit_ratios, total_of
from solvency.submissions.mistakes import Case
from solvency.submissions.results import AGREES, COMPUTED, DIFFERS, INVALID
from solvency.submissions.rows import Submissions, alike
from solvency.submissions.verdicts import Part, Verdicts

_ON_REPORTED_POLICY_RATIO = Notice(
    "status_on_reported_ratio",
    "The reported status is checked against the reported policy ratio, which is taken as given.",
)


def check(given: Submissions, tolerance: float = TOLERANCE) -> Verdicts:
    """The verdict on each row. The model's own errors and warnings are added to those of `given`."""
    size = len(given)
    recomputed = np.zeros(size, np.bool_)
    for group in given.groups:
        recomputed[group.rows] = True
    added_up = ~recomputed & given.reports(*COMPONENTS)
    judged = ~recomputed & (~added_up | given.reports("status") & given.reports(*STATUS_RATIOS))
    with np.errstate(all="ignore"):  # a row that overflows is found by its result
        computed, limits, parts = _compute(given, added_up, judged, tolerance)
        valid, expected = given.valid(), _expected(given, computed, limits, recomputed)
        total = np.where(np.isnan(computed["total"]), expected["required_own_funds"], computed["total"])
        margin = amount_margin(total, given.finest_digit, tolerance)
        distances = {
            name: distance(name, given.reported[name], expected[name], margin)
            for name in FIELDS
            if name in given.reported
        }
        as_given = {name: judged.copy() for name in STATUS_RATIOS if name in distances}  # they were the input
        for name in limits.keys() & distances.keys():
            from_amounts = ~recomputed & ~np.isnan(limits[name].ratio)
            distances[name] *= np.where(from_amounts, RATIO_TOLERANCE / limits[name].allowed, 1.0)
            as_given[name] &= ~from_amounts
        differs = {name: found > 1.0 for name, found in distances.items()}
        case = Case(np.arange(size), given.reported, expected, differs, margin, recomputed)
        findings = find_causes(case, given, tolerance)

    checked = {name: ~np.isnan(found) & ~as_given.get(name, np.False_) for name, found in distances.items()}
    _warn_unchecked(given, checked, valid)
    verdicts = np.full(size, COMPUTED)
    for flags in checked.values():
        verdicts[flags] = AGREES
    verdicts[findings.rows] = DIFFERS
    verdicts[~valid] = INVALID
    return Verdicts(given, verdicts, parts, computed, findings)


def _compute(
    given: Submissions, added_up: Flags, judged: Flags, tolerance: float
) -> tuple[Figures, dict[str, Implied], list[Part]]:
    """The three depths: a balance sheet, components, and ratios. A row may have the last two together."""
    computed: Figures = defaultdict(lambda: np.full(len(given), np.nan))
    parts: list[Part] = []
    for group in given.groups:
        parts += recompute(group, given, computed)
    for rules, rows in given.by_rules(given.valid() & added_up):
        parts += add_up(rules, rows, given, computed, tolerance)
    limits = limit_ratios(given, computed, tolerance)
    for rules, rows in given.by_rules(given.valid() & judged):
        from_ratios.judge(rules, rows, given, limits, computed)
    valid = given.valid()
    for rules, rows in given.by_rules(valid & ~added_up & judged):
        parts += from_ratios.results(rules, rows, computed)
    for values in (*computed.values(), *(limit.ratio for limit in limits.values())):
        values[~valid] = np.nan
    return computed, limits, parts


def _expected(
    given: Submissions, computed: Figures, limits: dict[str, Implied], recomputed: Flags
) -> Figures:
    """What each reported figure is held against."""
    reported, size = given.reported, len(given)
    expected: Figures = defaultdict(lambda: np.full(size, np.nan), computed)
    total = np.where(given.valid(), total_of(given, computed), np.nan)
    expected["required_own_funds"] = np.where(recomputed, computed["required_own_funds"], total)
    if "technical_provisions" in reported:
        expected["all_provisions"] = np.where(
            recomputed, computed["all_provisions"], reported["technical_provisions"]
        )
    for name, (ratio, _) in limits.items():
        expected[name] = np.where(recomputed | np.isnan(ratio), computed[name], ratio)
    if "real_ratio" in reported:  # reële dekkingsgraad names both, so the nearer one counts
        plain, statutory = computed["real_ratio"], computed["statutory_real_ratio"]
        gaps = np.abs(reported["real_ratio"] - plain), np.abs(reported["real_ratio"] - statutory)
        expected["real_ratio"] = np.where(np.isnan(plain) | (gaps[1] < gaps[0]), statutory, plain)
    if "status" in reported and "policy_ratio" in reported:
        expected["status"] = _status_on_reported_ratio(given, computed, recomputed)
    return expected


def _status_on_reported_ratio(given: Submissions, computed: Figures, recomputed: Flags) -> Array:
    """Where the law judges on a policy ratio that the balance sheet does not give, the reported one serves."""
    status, claimed, ratio = (
        computed["status"].copy(),
        given.reported["status"],
        given.reported["policy_ratio"],
    )
    usable = np.isnan(computed["policy_ratio"]) & ~np.isnan(status + claimed) & (ratio <= LARGEST_RATIO)
    for rules, rows in given.by_rules(recomputed & usable):
        if rules.law.status_ratio == "policy":
            required, minimum = computed["required_ratio"][rows], computed["minimum_ratio"][rows]
            status[rows] = status_within_rounding(claimed[rows], ratio[rows], required, minimum, rules)
            given.warnings.add([_ON_REPORTED_POLICY_RATIO], rows)
    return status


def _warn_unchecked(given: Submissions, checked: dict[str, Flags], valid: Flags) -> None:
    """Name the reported figures that a row has no inputs for, also those that other checks take as given."""
    unchecked = np.zeros(len(given), np.int64)
    for bit, (name, flags) in enumerate(checked.items()):
        unchecked |= (valid & ~flags & ~np.isnan(given.reported[name])) * (1 << bit)
    for rows in alike(unchecked, np.flatnonzero(unchecked)):
        names = ", ".join(name for bit, name in enumerate(checked) if unchecked[rows[0]] >> bit & 1)
        detail = f"Not checked, as the row lacks the inputs to compute it: {names}."
        given.warnings.add([Notice("not_checked", detail)], rows)
