"""The two depths of check: the whole test from a balance sheet, or the arithmetic of reported components."""

from collections import defaultdict
from dataclasses import is_dataclass
from typing import Any

import numpy as np

from solvency.arrays import Array, Num
from solvency.faults import Fault, InputError
from solvency.journal import Journal, Notice
from solvency.rules import RuleSet
from solvency.standard_model import COMPONENTS, aggregate, solvency_test
from solvency.submissions.causes import find_causes
from solvency.submissions.figures import (
    FIELDS,
    LARGEST_RATIO,
    RATIO_TOLERANCE,
    TOLERANCE,
    Figures,
    Flags,
    Indices,
    amount_margin,
    distance,
    figures_of,
    put,
    status_at,
    take,
)
from solvency.submissions.mistakes import Case
from solvency.submissions.results import AGREES, COMPUTED, DIFFERS, INVALID
from solvency.submissions.rows import Group, Submissions, alike
from solvency.submissions.verdicts import Part, Verdicts

_NOT_FINITE = Fault("no_finite_answer", "", "This row has no finite answer. Check its sizes and units.")
_SCENARIO_ASSUMED = Notice(
    "rate_scenario_assumed",
    "S1 is taken to come from falling rates, as no reported total shows which scenario binds.",
)
_ON_REPORTED_POLICY_RATIO = Notice(
    "status_on_reported_ratio",
    "The reported status is checked against the reported policy ratio, which is taken as given.",
)


def check(given: Submissions, tolerance: float = TOLERANCE) -> Verdicts:
    """The verdict on each row. The model's own errors and warnings are added to those of `given`."""
    size = len(given)
    computed: Figures = defaultdict(lambda: np.full(size, np.nan))
    recomputed = np.zeros(size, np.bool_)
    parts: list[Part] = []
    with np.errstate(all="ignore"):  # a row that overflows is found by its result
        for group in given.groups:
            recomputed[group.rows] = True
            parts += _recompute(group, given, computed)
        valid = given.valid()
        for rules, rows in given.by_rules(valid & ~recomputed):
            parts += _add_up(rules, rows, given, computed, tolerance)
        for values in computed.values():
            values[~valid] = np.nan

        total = np.where(np.isnan(computed["total"]), computed["required_own_funds"], computed["total"])
        margin = amount_margin(total, given.finest_digit, tolerance)
        expected = _expected(given, computed, valid & ~recomputed)
        distances = {
            name: distance(name, given.reported[name], expected[name], margin)
            for name in FIELDS
            if name in given.reported
        }
        _warn_unchecked(given, distances, valid, recomputed)
        differs = {name: found > 1.0 for name, found in distances.items()}
        case = Case(np.arange(size), given.reported, expected, differs, margin, recomputed)
        findings = find_causes(case, given, tolerance)

    verdicts = np.full(size, COMPUTED)
    for found in distances.values():
        verdicts[~np.isnan(found)] = AGREES
    verdicts[findings.rows] = DIFFERS
    verdicts[~valid] = INVALID
    return Verdicts(given, verdicts, parts, computed, findings)


def _recompute(group: Group, given: Submissions, computed: Figures) -> list[Part]:
    """The whole test, as for a single fund."""
    rows, journal = group.rows, Journal()
    sheet = group.sheet(rows)
    try:
        test = solvency_test(sheet, journal)
    except InputError as error:
        given.refuse(error.faults, rows)
        return []
    except ArithmeticError:
        given.refuse([_NOT_FINITE], rows)
        return []
    refused = np.zeros(len(rows), np.bool_)
    for fault, where in journal.row_faults:
        if fault.code == "no_equilibrium":  # a single fund with an earlier fault does not get this far
            where = where & ~refused
        given.refuse([fault], rows[where])
        refused |= where
    overflows = ~np.isfinite(_checksum(test)) & ~refused
    given.refuse([_NOT_FINITE], rows[overflows])
    refused |= overflows
    given.warnings.add(map(given.reword, journal.warnings), rows[~refused])
    for notice, where in journal.row_warnings:
        given.warnings.add([given.reword(notice)], rows[where & ~refused])
    if refused.all():
        return []
    put(computed, len(given), rows, figures_of(test, sheet))
    return [Part(rows, test)]


def _checksum(value: Any) -> Num:
    """The sum of all numbers in a result, which is finite only if each of them is."""
    if isinstance(value, float) or (isinstance(value, np.ndarray) and value.dtype.kind == "f"):
        return value
    if isinstance(value, dict):
        value = list(value.values())
    elif is_dataclass(value):
        value = [getattr(value, name) for name in value.__dataclass_fields__]
    return sum(map(_checksum, value), 0.0) if isinstance(value, list) else 0.0


def _add_up(
    rules: RuleSet, rows: Indices, given: Submissions, computed: Figures, tolerance: float
) -> list[Part]:
    """Join the reported components. The falling rate holds, unless the rising one fits more figures."""
    reported = take(given.reported, rows)
    components = {name: np.nan_to_num(reported[name]) for name in COMPONENTS if name in reported}
    joined = {scenario: aggregate(components, rules, scenario) for scenario in ("down", "up")}
    fits = {}
    for scenario, found in joined.items():
        total = np.asarray(found.total)
        margin = amount_margin(total, given.finest_digit[rows], tolerance)
        expected = {
            "total": total,
            "diversification": np.asarray(found.diversification),
            "required_own_funds": _as_total(total, reported),
        }
        near = [
            distance(name, reported[name], expected[name], margin) <= 1.0
            for name in expected
            if name in reported
        ]
        fits[scenario] = np.sum([np.zeros(len(rows)), *near], axis=0)
    open_question = (fits["down"] + fits["up"] == 0) & (joined["down"].total != joined["up"].total)
    given.warnings.add([_SCENARIO_ASSUMED], rows[open_question])
    up, parts = fits["up"] > fits["down"], []
    for scenario, which in (("down", ~up), ("up", up)):
        if which.any():
            result = aggregate(take(components, which), rules, scenario)
            figures = {"total": result.total, "diversification": result.diversification, "addon": 0.0}
            put(computed, len(given), rows[which], figures | {"down": float(scenario == "down")})
            parts.append(Part(rows[which], result))
    return parts


def _as_total(total: Array, reported: Figures) -> Array:
    """Without a reported total, the required own funds stand for it."""
    return np.where(np.isnan(reported["total"]), total, np.nan) if "total" in reported else total


def _expected(given: Submissions, computed: Figures, components_only: Flags) -> Figures:
    """What each reported figure is held against."""
    reported, size = given.reported, len(given)
    expected: Figures = defaultdict(lambda: np.full(size, np.nan), computed)
    as_total = _as_total(computed["total"], reported)
    expected["required_own_funds"] = np.where(components_only, as_total, computed["required_own_funds"])
    if "real_ratio" in reported:  # reële dekkingsgraad names both, so the nearer one counts
        plain, statutory = computed["real_ratio"], computed["statutory_real_ratio"]
        gaps = np.abs(reported["real_ratio"] - plain), np.abs(reported["real_ratio"] - statutory)
        expected["real_ratio"] = np.where(np.isnan(plain) | (gaps[1] < gaps[0]), statutory, plain)
    if "status" in reported and "policy_ratio" in reported:
        expected["status"] = _status_on_reported_ratio(given, computed)
    return expected


def _status_on_reported_ratio(given: Submissions, computed: Figures) -> Array:
    """Where the law judges on a policy ratio that the row has no history for, the reported one serves."""
    status, claimed, ratio = (
        computed["status"].copy(),
        given.reported["status"],
        given.reported["policy_ratio"],
    )
    usable = np.isnan(computed["policy_ratio"]) & ~np.isnan(status + claimed) & (ratio <= LARGEST_RATIO)
    for rules, rows in given.by_rules(usable):
        if rules["status_ratio"] == "policy":
            figures = take(computed, rows)
            best, worst = (
                status_at(ratio[rows] + shift, figures, rules)
                for shift in (RATIO_TOLERANCE, -RATIO_TOLERANCE)
            )
            status[rows] = np.clip(
                claimed[rows], best, worst
            )  # a rounded ratio may lie on either side of a limit
            given.warnings.add([_ON_REPORTED_POLICY_RATIO], rows)
    return status


def _warn_unchecked(given: Submissions, distances: Figures, valid: Flags, recomputed: Flags) -> None:
    """Name the reported figures that a row has no inputs for."""
    unchecked = np.zeros(len(given), np.int64)
    for bit, (name, found) in enumerate(distances.items()):
        meant = recomputed & valid if name in COMPONENTS else valid
        unchecked |= (meant & np.isnan(found) & ~np.isnan(given.reported[name])) * (1 << bit)
    for rows in alike(unchecked, np.flatnonzero(unchecked)):
        names = ", ".join(name for bit, name in enumerate(distances) if unchecked[rows[0]] >> bit & 1)
        detail = f"Not checked, as the row lacks the inputs to compute it: {names}."
        given.warnings.add([Notice("not_checked", detail)], rows)
