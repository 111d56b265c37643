"""Picks the best variants. Source: den Butter (2007), section 15.2."""

import math
from collections.abc import Sequence

from solvency.choices import OneOf
from solvency.simulation.request import Constraint, Criteria, Variant
from solvency.simulation.results.answer import Selection, VariantResult
from solvency.simulation.results.estimates import Estimate
from solvency.simulation.results.measures import MEASURES

HIGHER_IS_BETTER = frozenset(
    (
        "underfunded_ratio_mean",
        "coverage_ratio_mean",
        "real_coverage_ratio_mean",
        "final_coverage_ratio",
        "indexation_share_mean",
    )
)


def check_names(criteria: Criteria, variants: Sequence[Variant]) -> None:
    """Before the run: a constraint on a group that no variant has would hold for none."""
    measures, groups = OneOf(*MEASURES), OneOf(*(variant.group for variant in variants if variant.group))
    measures.check(criteria.measures, "/selection/measures")
    for number, constraint in enumerate(criteria.constraints):
        measures.check(constraint.measure, f"/selection/constraints/{number}/measure")
        groups.check(constraint.groups, f"/selection/constraints/{number}/groups")


def select(variants: Sequence[VariantResult], criteria: Criteria) -> list[Selection]:
    """One selection for each group, in the order in which the groups first appear."""
    groups = dict.fromkeys(variant.group for variant in variants)
    return [_select(group, [v for v in variants if v.group == group], criteria) for group in groups]


def _figure(variant: VariantResult, measure: str) -> float | None:
    estimate: Estimate | None = getattr(variant.summary, measure)
    return None if estimate is None else estimate.value


def _badness(variant: VariantResult, measure: str) -> float:
    """Lower is better. A figure whose condition never arose, such as the mean top-up, cannot be beaten."""
    value = _figure(variant, measure)
    if value is None:
        return -math.inf
    return -value if measure in HIGHER_IS_BETTER else value


def _losses(badness: list[float]) -> list[float]:
    """How much worse each is than the best figure there is, as a share of that figure."""
    best = min((value for value in badness if value > -math.inf), default=0.0)
    return [0.0 if value <= best else (value - best) / abs(best) if best else math.inf for value in badness]


def _meets(variant: VariantResult, constraint: Constraint) -> bool:
    value, least, most = _figure(variant, constraint.measure), constraint.minimum, constraint.maximum
    return value is None or ((least is None or value >= least) and (most is None or value <= most))


def _select(group: str | None, variants: list[VariantResult], criteria: Criteria) -> Selection:
    names = [variant.name for variant in variants]
    badness = {measure: [_badness(variant, measure) for variant in variants] for measure in criteria.measures}
    losses = {measure: _losses(values) for measure, values in badness.items()}
    scores = list(zip(*badness.values(), strict=True))
    # Each variant's losses, the largest first, so that the next largest settles a tie.
    worst = [sorted(own, reverse=True) for own in zip(*losses.values(), strict=True)]
    constraints = [c for c in criteria.constraints if c.groups is None or group in c.groups]

    def beaten(own: tuple[float, ...]) -> bool:
        return any(other != own and all(a <= b for a, b in zip(other, own, strict=True)) for other in scores)

    return Selection(
        group,
        {measure: names[values.index(min(values))] for measure, values in badness.items()},
        [name for name, own in zip(names, scores, strict=True) if not beaten(own)],
        [name for name, own in zip(names, worst, strict=True) if own[0] <= criteria.bandwidth],
        {
            measure: [name for name, loss in zip(names, values, strict=True) if loss <= criteria.bandwidth]
            for measure, values in losses.items()
        },
        names[worst.index(min(worst))],
        [v.name for v in variants if all(_meets(v, c) for c in constraints)] if constraints else None,
    )
