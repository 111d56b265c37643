"""Rows with reported components alone, as in an annual report: their arithmetic is checked."""

import numpy as np

from solvency.journal import Notice
from solvency.rules import RuleSet
from solvency.standard_model import COMPONENTS, aggregate
from solvency.submissions.figures import (
    Figures,
    Indices,
    amount_margin,
    distance,
    put,
    take,
)
from solvency.submissions.rows import Submissions
from solvency.submissions.verdicts import Part

_SCENARIO_ASSUMED = Notice(
    "rate_scenario_assumed",
    "S1 is taken to come from falling rates, as no reported total shows which scenario binds.",
)


def add_up(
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
            "required_own_funds": total,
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
