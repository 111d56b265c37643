"""The square-root formula, which joins risks that do not all strike at once."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Annotated

from solvency.arrays import Mask, Num, anywhere, sqrt, where
from solvency.journal import Journal
from solvency.rules import RuleSet

COMPONENTS = tuple(f"s{number}" for number in range(1, 11))

Pairs = tuple[tuple[str, str, Num], ...]


@dataclass(frozen=True, slots=True)
class Aggregate:
    """The components joined."""

    rules: Annotated[str, "The rule set used."]
    rate_scenario: Annotated[str, "The rate scenario whose correlations were used."]
    total: Annotated[Num, "The square-root formula (wortelformule)."]
    diversification: Annotated[Num, "The total less the plain sum, so at most 0 (diversificatie-effect)."]


def join(losses: Iterable[Num], correlation: float) -> Num:
    """√(ΣΣ ρᵢⱼ·Sᵢ·Sⱼ) with one correlation for all pairs: √((1 - ρ)·ΣSᵢ² + ρ·(ΣSᵢ)²)."""
    plain: Num = 0.0
    squares: Num = 0.0
    for loss in losses:
        plain, squares = plain + loss, squares + loss * loss
    return sqrt((1.0 - correlation) * squares + correlation * plain * plain)


JOIN_FORMULA = "sqrt((1 - correlation) * (losses @ losses) + correlation * sum(losses) ** 2)"


@cache
def _pairs(rules: RuleSet, scenario: str) -> Pairs:
    given = rules["correlations"]
    names = sorted({*given["down"], *given["up"]})
    return tuple((name.split("_")[0], name.split("_")[1], given[scenario].get(name, 0.0)) for name in names)


def correlations(rules: RuleSet, down: Mask) -> Pairs:
    """(component, component, ρ) for each correlated pair, where `down` says that the falling rate binds."""
    if isinstance(down, bool):
        return _pairs(rules, "down" if down else "up")
    both = zip(_pairs(rules, "down"), _pairs(rules, "up"), strict=True)
    return tuple((i, j, where(down, falling, rising)) for (i, j, falling), (_, _, rising) in both)


def inner(u: Mapping[str, Num], v: Mapping[str, Num], pairs: Pairs) -> Num:
    """ΣΣ ρᵢⱼ·uᵢ·vⱼ, where a component that is absent counts as 0."""
    total: Num = 0.0
    for name, amount in u.items():
        if name in v:
            total = total + amount * v[name]
    for i, j, correlation in pairs:
        if i in u and j in v:
            total = total + correlation * u[i] * v[j]
        if j in u and i in v:
            total = total + correlation * u[j] * v[i]
    return total


def square_root_formula(components: Mapping[str, Num], pairs: Pairs) -> Num:
    """√(ΣSᵢ² + 2·Σᵢ<ⱼ ρᵢⱼ·Sᵢ·Sⱼ). Source: Regeling Pensioenwet bijlage 3 art. 2."""
    return sqrt(inner(components, components, pairs))


def assumed_scenario(rate_scenario: str | None, s1: Num, rules: RuleSet, journal: Journal) -> str:
    """The scenario of a given S1: the falling rate, which is the prudent one, unless it is named."""
    if rate_scenario is None and _pairs(rules, "down") != _pairs(rules, "up") and anywhere(s1 > 0.0):
        journal.warn("rate_scenario_assumed", "S1 is taken to come from falling rates. Give rate_scenario.")
    return rate_scenario or "down"


def aggregate(
    components: Mapping[str, Num],
    rules: RuleSet,
    rate_scenario: str | None = None,
    journal: Journal | None = None,
) -> Aggregate:
    """Join amounts for any of `s1` to `s10`."""
    journal = journal or Journal()
    scenario = assumed_scenario(rate_scenario, components.get("s1", 0.0), rules, journal)
    total = square_root_formula(components, _pairs(rules, scenario))
    if journal.explaining:
        explain_total(
            "total",
            {name: components.get(name, 0.0) for name in COMPONENTS},
            scenario,
            0.0,
            total,
            rules,
            journal,
        )
    return Aggregate(rules.id, scenario, total, total - sum(components.values()))


def explain_total(
    name: str,
    components: Mapping[str, object],
    scenario: str,
    addon: Num,
    total: Num,
    rules: RuleSet,
    journal: Journal,
) -> None:
    """Record the square-root formula, written out."""
    pairs = _pairs(rules, scenario)
    terms = [f"{s}**2" for s in components] + [f"2 * rho_{i}_{j} * {i} * {j}" for i, j, _ in pairs]
    journal.step(
        name,
        f"The square-root formula, with the correlations for rates {scenario}",
        f"sqrt({' + '.join(terms)}) + addon",
        total,
        rules.source("correlations"),
        **components,
        **{f"rho_{i}_{j}": correlation for i, j, correlation in pairs},
        addon=addon,
    )
