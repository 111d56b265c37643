"""Mistakes in applying the law, each as the rule set under which it would be right."""

from dataclasses import asdict, replace
from functools import cache
from typing import Any

from solvency.rules import RuleSet, rule_sets
from solvency.rules.framework import CurrencyCorrelations, RealFactors, ShockByMarket
from solvency.submissions.results import Cause

_OTHER_SCENARIO = Cause("wrong_rate_scenario", "The correlations of the wrong rate scenario were used.")


def _with(rules: RuleSet, **values: Any) -> RuleSet:
    """The rules with other values for these parameters."""
    changed = {name: replace(rules.parameters[name], value=value) for name, value in values.items()}
    return replace(rules, parameters=rules.parameters | changed)


@cache
def wrong_formulas(rules: RuleSet) -> tuple[tuple[Cause, RuleSet], ...]:
    """Mistakes in the square-root formula, each as the rules under which it would be right."""
    right, pairs = rules.law.correlations, rules.law.correlated_pairs

    def scaled(factor: float, *names: str) -> RuleSet:
        wrong = {
            scenario: {pair: rho * (factor if pair in names else 1.0) for pair, rho in given.items()}
            for scenario, given in right.items()
        }
        return _with(rules, correlations=wrong)

    found = []
    for pair in pairs:
        text = f"The correlation between {pair.upper().replace('_', ' and ')} was dropped."
        found.append((Cause("dropped_correlation", text), scaled(0.0, pair)))
    if len(pairs) > 1:
        found.append((Cause("dropped_correlation", "All correlations were dropped."), scaled(0.0, *pairs)))
    text = "The factor 2 before the correlation terms was dropped."
    found.append((Cause("dropped_correlation", text), scaled(0.5, *pairs)))
    if right["down"] != right["up"]:
        found.append((_OTHER_SCENARIO, _with(rules, correlations={"down": right["up"], "up": right["down"]})))
    return tuple(found)


@cache
def other_rules(rules: RuleSet) -> tuple[tuple[Cause, RuleSet], ...]:
    """The other rule sets, the latest first."""
    sets = rule_sets()
    return tuple(
        (Cause("wrong_rules", f"The {age} rule set {other.id} was used instead of {rules.id}."), other)
        for other in reversed(sets)
        if other is not rules
        for age in ["older" if sets.index(other) < sets.index(rules) else "later"]
    )


@cache
def wrong_shocks(rules: RuleSet) -> tuple[tuple[Cause, RuleSet], ...]:
    """Mistakes within a component."""
    law, found = rules.law, []
    by_scenario: dict[str, Any] = {"rate_factors": asdict(law.rate_factors), "correlations": law.correlations}
    if isinstance(law.inflation_risk, RealFactors):
        by_scenario["real_rate_factors"] = asdict(law.inflation_risk.real_rate_factors)
    for scenario, word in (("up", "rising"), ("down", "falling")):
        only = {name: dict.fromkeys(both, both[scenario]) for name, both in by_scenario.items()}
        text = f"The wrong rate scenario was used: the {word} rate, which gives the smaller loss."
        found.append((Cause("wrong_rate_scenario", text), _with(rules, **only)))
    text = "The correlation between the groups within S2 was dropped."
    found.append((Cause("dropped_correlation", text), _with(rules, equity_correlation=0.0)))
    if isinstance(law.currency_risk, ShockByMarket):
        none = asdict(CurrencyCorrelations(developed=0.0, emerging=0.0, between=0.0))
        text = "The correlations between the currencies within S3 were dropped."
        found.append((Cause("dropped_correlation", text), _with(rules, currency_correlations=none)))
    return tuple(found)
