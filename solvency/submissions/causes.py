"""Finds the likely cause of each difference: the mistake that gives that figure and fits the row best."""

from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.rules import RuleSet
from solvency.standard_model.ratios import ratio_at
from solvency.submissions import mistakes
from solvency.submissions.figures import (
    FIELDS,
    LARGEST_RATIO,
    RATIOS,
    Flags,
    Indices,
    amount_margin,
    distance,
    status_at,
)
from solvency.submissions.mistakes import FOLLOWS, IN_PERCENT, Case, Trial
from solvency.submissions.results import Cause
from solvency.submissions.rows import Submissions

UNKNOWN = Cause("unknown", "None of the usual mistakes gives this figure.")
_ON_NOMINAL = Cause(
    "status_on_nominal_ratio", "The status was judged on the nominal ratio, not the policy ratio."
)
_AGAINST_RATIOS = Cause(
    "status_against_ratios", "The reported status does not follow from the reported ratios."
)
_AGAINST_AMOUNTS = Cause(
    "against_amounts",
    "This does not follow from the reported amounts. A limit's ratio is 1 + own funds / provisions, with any other "
    "provisions among those; and the required own funds are the total.",
)
_AGAINST_OWN = {  # in a row without a balance sheet, where no usual mistake fits
    "status": _AGAINST_RATIOS,
    **dict.fromkeys(("required_own_funds", "required_ratio", "minimum_ratio"), _AGAINST_AMOUNTS),
}
_MINIMUM_ASSUMED = ("minimum_own_funds_assumed", "other_provisions_assumed", "fixed_costs_assumed")
# A figure that the service had to estimate, by the warnings that say so.
_ESTIMATES = {
    "s6": ("no_insurance_risk", "insurance_risk_estimated"),
    "s10": ("no_tracking_error", "strategic_without_tracking_error", "expense_ratio_assumed"),
    "minimum_own_funds": _MINIMUM_ASSUMED,
    "minimum_ratio": _MINIMUM_ASSUMED,
    "real_ratio": ("real_ratio_estimated", "full_indexation_estimated", "no_inflation_forecast"),
    "status": ("no_history",),
}
_ESTIMATED = Cause(
    "estimated_input",
    "The computed figure rests on a default or an estimate (see the warnings), so the fund may be right.",
)
_SAME = 1e-6  # scores this close come from mistakes that give the same figures


class Findings(NamedTuple):
    """One element for each figure that differs, by row and then in the order of `FIELDS`."""

    rows: Indices
    fields: Indices  # the place in FIELDS
    reported: Array
    computed: Array
    which: Indices  # the place in `causes`
    causes: list[Cause]


class _Search:
    """Keeps for each figure that differs the best mistake so far, and one of another kind that fits too.

    A mistake's score is the number of the row's figures that it leaves wrong, plus a fraction for how
    closely it gives the others. The lowest wins.
    """

    def __init__(self, case: Case, finest_digit: Array, tolerance: float) -> None:
        self.causes = [UNKNOWN]
        self._finest_digit, self._tolerance, size = finest_digit, tolerance, len(case.rows)
        self._score = {name: np.full(size, np.inf) for name in case.differs}
        self.best = {name: np.zeros(size, np.intp) for name in case.differs}
        self.second = {name: np.zeros(size, np.intp) for name in case.differs}

    def place(self, cause: Cause) -> int:
        """Where the cause stands in `causes`."""
        if cause not in self.causes:
            self.causes.append(cause)
        return self.causes.index(cause)

    def weigh(self, trial: Trial, case: Case, wrong: Array) -> Flags:
        """Take in a mistake, and say for which rows it accounts in full. `wrong` counts their differences."""
        margin = case.margin
        if isinstance(trial.unit, np.ndarray) or trial.unit != 1.0:
            total = np.fmax(case.figure("total"), case.figure("required_own_funds")) * trial.unit
            digit = self._finest_digit[case.rows] * np.fmax(trial.unit, 1.0)  # rounded first, then scaled
            margin = amount_margin(total, digit, self._tolerance)
        left, furthest, explained = wrong.copy(), np.zeros(len(wrong)), {}
        for name, differs in case.differs.items():
            if name in trial.figures:
                gap = distance(name, case.reported[name], trial.figures[name], margin, trial.unit)
                left += (gap > 1.0) & ~differs
                if (mended := (gap <= 1.0) & differs).any():
                    explained[name] = mended
                    left -= mended
                    furthest = np.where(mended, np.maximum(furthest, gap), furthest)
        for name, mended in explained.items():
            self._keep(name, case.rows[mended], (left + furthest / 2.0)[mended], trial.cause)
        complete: Flags = left == 0
        return complete

    def _keep(self, name: str, rows: Indices, score: Array, cause: Cause) -> None:
        place, earlier, held = self.place(cause), self._score[name][rows], self.best[name][rows]
        better, as_good = score < earlier - _SAME, np.floor(score) == np.floor(earlier)
        rivals = [FOLLOWS not in (cause, other) and other.code != cause.code for other in self.causes]
        rival, second = as_good & np.array(rivals)[held], self.second[name][rows]
        second = np.where(rival & better, held, np.where(rival & (second == 0), place, second))
        self.second[name][rows] = np.where(better & ~as_good, 0, second)
        self._score[name][rows[better]], self.best[name][rows[better]] = score[better], place

    def assign(self, name: str, rows: Indices, cause: Cause) -> None:
        """Give this cause to those of the rows that have none yet."""
        self.best[name][rows[self.best[name][rows] == 0]] = self.place(cause)


def find_causes(case: Case, given: Submissions, tolerance: float) -> Findings:
    """The findings of a run, whose rows are all in `case`."""
    search = _Search(case, given.finest_digit, tolerance)
    numeric = [flags for name, flags in case.differs.items() if name != "status"]
    wrong: Array = np.sum([np.zeros(len(case.rows)), *numeric], axis=0)
    stages = (
        partial(mistakes.in_either_scenario, mistakes.in_the_last_step),
        partial(mistakes.throughout, groups=given.groups),
        partial(mistakes.in_either_scenario, mistakes.in_one_component),
    )
    for rules, rows in given.by_rules(wrong > 0):
        open_case = case.take(rows)
        for stage in stages:
            solved, counts = np.zeros(len(open_case.rows), np.bool_), wrong[open_case.rows]
            for trial in stage(open_case, rules):
                solved |= search.weigh(trial, open_case, counts)
            if solved.all():
                break
            open_case = open_case.take(~solved)
    for name in case.differs.keys() & RATIOS:  # also where the fraction would be wrong too
        search.assign(
            name, np.flatnonzero(case.differs[name] & (case.reported[name] > LARGEST_RATIO)), IN_PERCENT
        )
    if "status" in case.differs:
        for rules, rows in given.by_rules(case.differs["status"]):
            _explain_status(case.take(rows), rules, search)
    for name in _ESTIMATES.keys() & case.differs.keys():
        estimated = case.differs[name] & given.warnings.having(*_ESTIMATES[name])
        if name == "status":
            estimated &= ~given.warnings.having("status_on_reported_ratio")
        search.assign(name, np.flatnonzero(estimated), _ESTIMATED)
    for name in case.differs.keys() & _AGAINST_OWN:
        search.assign(name, np.flatnonzero(case.differs[name] & ~case.recomputed), _AGAINST_OWN[name])
    return _listed(case, search)


def _explain_status(case: Case, rules: RuleSet, search: _Search) -> None:
    """The reported status may be right for the fund's own figures, or for its nominal ratio."""

    def own(name: str) -> Array:
        return np.where(case.recomputed, case.claimed(name), case.figure(name))

    def limit(kind: str) -> Array:
        own_limit = ratio_at(case.claimed(f"{kind}_own_funds"), case.figure("all_provisions"), 0.0)
        name = f"{kind}_ratio"
        belied = case.differs.get(name, np.False_) & (case.claimed(name) <= LARGEST_RATIO)
        return np.where(case.recomputed, own_limit, np.where(belied, case.claimed(name), case.figure(name)))

    ratio = nominal = own("coverage_ratio")
    if rules.law.status_ratio == "policy":
        ratio = np.where(np.isnan(own("policy_ratio")), nominal, own("policy_ratio"))
    for cause, judged_on in ((FOLLOWS, ratio), (_ON_NOMINAL, nominal)):
        fits = status_at(judged_on, limit("required"), limit("minimum"), rules) == case.reported["status"]
        search.assign("status", case.rows[fits & ~np.isnan(judged_on)], cause)


def _listed(case: Case, search: _Search) -> Findings:
    names = list(case.differs)
    if not names:
        none = np.zeros(0, np.intp)
        return Findings(none, none, np.zeros(0), np.zeros(0), none, [])
    differs = np.array([case.differs[name] for name in names])
    some = np.flatnonzero(differs.any(axis=0))
    at, columns = np.nonzero(differs[:, some].T)

    def of_findings(table: Mapping[str, NDArray[Any]]) -> NDArray[Any]:
        return np.array([table[name][some] for name in names])[columns, at]

    best, other = of_findings(search.best), of_findings(search.second)
    pairs, which = np.unique(best * len(search.causes) + other, return_inverse=True)
    causes = []
    for first, second in (divmod(pair, len(search.causes)) for pair in pairs.tolist()):
        cause = search.causes[first]
        causes.append(
            cause._replace(text=f"{cause.text} Or: {search.causes[second].text}") if second else cause
        )
    fields = np.array([FIELDS.index(name) for name in names])[columns]
    return Findings(some[at], fields, of_findings(case.reported), of_findings(case.expected), which, causes)
