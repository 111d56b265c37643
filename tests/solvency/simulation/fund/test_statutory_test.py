"""Regeling Pensioenwet art. 30 and 30a, and Besluit FTK art. 23b, say what the statutory test is."""

from dataclasses import replace

import numpy as np
import pytest

from solvency.journal import Journal
from solvency.series import YEARS
from solvency.simulation import monte_carlo
from solvency.simulation.economies import ScenarioSet
from solvency.simulation.run.preparation import prepare

POLICY = {
    "premium": {"rule": "cost_covering"},
    "indexation": {"rule": "statutory"},
    "recovery": {"rule": "statutory"},
}
TEST = {"years": 60, "scenarios": None, "valuation_date": "2026-01-01", "feasibility": {}, "policy": POLICY}
TEST["fund"] = {"population": "average", "coverage_ratio": 1.2}
LADDER = {"initial_rate": 0.2, "largest_step": 0.1, "ceiling": 0.3, "discount_from": 1.2, "free_from": 1.3}


def in_dnbs_form(count):
    """A flat 3% and no shocks."""
    still = np.broadcast_to(0.0, (count, 101))
    phi = np.tile(-0.03 * YEARS[:100, None], 101)
    return ScenarioSet.of_dnb(phi, np.zeros((100, 3)), (still,) * 3, still[:, 1:] + 0.05, still[:, 1:] + 0.02)


def policy(**parts):
    return {"policy": POLICY | parts}


@pytest.mark.parametrize(
    ("changes", "reasons"),
    [
        ({}, []),
        ({"valuation_date": "2025-12-31"}, []),
        (policy(premium={"rule": "fixed", "rate": 0.25}, indexation={"rule": "none"}), []),
        (policy(recovery={"rule": "top_up"}, investment={"extra_returns": {"cash": -0.002}}), []),
        ({"scenarios": 9_999}, ["fewer_scenarios"]),
        ({"years": 59}, ["other_horizon"]),
        ({"valuation_date": "2026-09-30"}, ["not_from_1_january"]),
        ({"valuation_date": None}, ["not_from_1_january"]),
        (policy(indexation={"rule": "full"}), ["unlawful_indexation"]),
        (policy(recovery={"rule": "none"}), ["unlawful_recovery"]),
        (policy(recovery={"rule": "statutory", "years": 11}), ["unlawful_recovery"]),
        (policy(premium={"rule": "none"}), ["unlawful_premium"]),
        (policy(premium={"rule": "fixed", "rate": 0.02}), ["unlawful_premium"]),
        (policy(premium={"rule": "ladder"} | LADDER), ["unlawful_premium"]),
        (policy(investment={"extra_returns": {"cash": 0.01}}), ["returns_raised"]),
        (
            policy(indexation={"rule": "none"}, recovery={"rule": "top_up"}) | {"rules": "ftk-2007"},
            ["older_rules"],
        ),
    ],
)
def test_each_departure_from_the_statutory_test_is_named(parse, changes, reasons):
    request, journal = replace(parse(**TEST | changes), economy=in_dnbs_form(10_000)), Journal()
    found = prepare(request, 1, journal).runs[0].departures
    assert [reason.code for reason in found] == reasons
    assert ("not_the_statutory_test" in [warning.code for warning in journal.warnings]) == bool(reasons)


def test_three_scenarios_from_september_are_no_statutory_test(parse):
    request = parse(**TEST | {"valuation_date": "2026-09-30", "scenarios": 3})
    for economy, first in ((in_dnbs_form(3), []), (request.economy, ["not_dnb_scenarios"])):
        result = monte_carlo(replace(request, economy=economy)).variants[0].pension_result
        assert not result.statutory
        assert [why.code for why in result.why_not_statutory] == [
            *first,
            "fewer_scenarios",
            "not_from_1_january",
        ]
