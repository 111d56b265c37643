"""The square-root formula, which joins risks that do not all strike at once."""

from collections.abc import Collection, Iterable, Mapping
from functools import cache

from solvency.arrays import Mask, Num, dot, maximum, sqrt, where
from solvency.rules import RuleSet

Pairs = tuple[tuple[str, str, Num], ...]


def net_loss(shock: float, exposures: Iterable[Num]) -> Num:
    """The loss as long and short exposures take one shock; a net gain counts as 0."""
    return maximum(shock * sum(exposures), 0.0)


def join(losses: Collection[Num], correlation: float) -> Num:
    """√(ΣΣ ρᵢⱼ·Sᵢ·Sⱼ), with one correlation for all pairs."""
    return sqrt((1.0 - correlation) * dot(losses, losses) + correlation * sum(losses) ** 2)


@cache
def _pairs(rules: RuleSet, down: bool) -> Pairs:
    given = rules.law.correlations["down" if down else "up"]
    return tuple((name.split("_")[0], name.split("_")[1], given[name]) for name in rules.law.correlated_pairs)


def correlations(rules: RuleSet, down: Mask) -> Pairs:
    """(component, component, ρ) for each correlated pair, where `down` says that the falling rate binds."""
    if isinstance(down, bool):
        return _pairs(rules, down)
    both = zip(_pairs(rules, True), _pairs(rules, False), strict=True)
    return tuple((i, j, where(down, falling, rising)) for (i, j, falling), (_, _, rising) in both)


def correlated(amounts: Mapping[str, Num], pairs: Pairs) -> dict[str, Num]:
    """Σⱼ ρᵢⱼ·Sⱼ for each i. A component that is absent counts as 0."""
    sums = dict(amounts)
    for i, j, correlation in pairs:
        if j in amounts:
            sums[i] = sums.get(i, 0.0) + correlation * amounts[j]
        if i in amounts:
            sums[j] = sums.get(j, 0.0) + correlation * amounts[i]
    return sums


def inner(amounts: Mapping[str, Num], sums: Mapping[str, Num]) -> Num:
    """ΣΣ ρᵢⱼ·Sᵢ·Tⱼ, from `correlated` of T, which must have each component that S has."""
    return dot(amounts.values(), map(sums.__getitem__, amounts))


def square_root_formula(components: Mapping[str, Num], pairs: Pairs) -> Num:
    """√(ΣΣ ρᵢⱼ·Sᵢ·Sⱼ). Source: Regeling Pensioenwet bijlage 3 art. 2."""
    squared = dot(components.values(), components.values())
    for i, j, correlation in pairs:
        if i in components and j in components:
            squared = squared + 2.0 * correlation * components[i] * components[j]
    return sqrt(squared)
