"""The defaults of a fund and a policy that move a result, each with its warning.

Only the request's own text tells a default from the same value given. What rests on figures, such as a missing
S6, is warned of as a variant is prepared (`solvency/simulation/fund/review.py`).
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from schemas.core.base import Json
from schemas.core.context import journal
from solvency.simulation import Simulation, Variant
from solvency.simulation.liabilities.membership import Population
from solvency.simulation.liabilities.patterns import CashFlows
from solvency.simulation.request import CostCoveringPremium, PremiumLadder


class Default(NamedTuple):
    """`assumed` says, by the path of each field, what holds if it is left out."""

    code: str
    assumed: dict[str, str]
    moves: Callable[[Variant, Simulation], bool]


def _closed(variant: Variant, _: Simulation) -> bool:
    return isinstance(variant.fund.benefits, CashFlows)


def _has_payroll(variant: Variant, _: Simulation) -> bool:
    benefits = variant.fund.benefits
    if isinstance(benefits, Population):
        return benefits.scheme is not None
    return isinstance(benefits, CashFlows) and benefits.payroll is not None


def _own_scheme(variant: Variant, _: Simulation) -> bool:
    benefits = variant.fund.benefits
    return (
        isinstance(benefits, Population) and benefits.scheme is not None and benefits.exact_rights is not None
    )


def _arrears_count(variant: Variant, request: Simulation) -> bool:
    return request.feasibility is not None or variant.policy.indexation.catches_up


def _conditional(variant: Variant, _: Simulation) -> bool:
    return not variant.fund.indexes_unconditionally


def _indexes(variant: Variant, _: Simulation) -> bool:
    return variant.policy.indexation.rule != "none" or variant.fund.indexes_unconditionally


def _ladder(variant: Variant, request: Simulation) -> bool:
    return variant.policy.indexation.rule == "ladder" and _conditional(variant, request)


def _prices_indexation(variant: Variant, request: Simulation) -> bool:
    covering = isinstance(variant.policy.premium, CostCoveringPremium)
    return covering and _indexes(variant, request) and _conditional(variant, request)


def _steers_to_target(variant: Variant, _: Simulation) -> bool:
    return isinstance(variant.policy.premium, PremiumLadder) or variant.policy.recovery.rule == "plan"


DEFAULTS = (
    Default("no_accrual", {"fund.accrual": "The fund is closed: no new rights are earned"}, _closed),
    Default("no_running_costs", {"fund.costs": "The fund has no running costs"}, _has_payroll),
    Default(
        "accrual_assumed",
        {
            "fund.accrual.franchise": "The whole salary accrues pension",
            "fund.accrual.partner_pension": "No partner's pension accrues",
        },
        _own_scheme,
    ),
    Default(
        "franchise_growth_assumed",
        {"fund.accrual.franchise_follows": "The franchise follows wages"},
        lambda variant, request: _own_scheme(variant, request) and _franchise(variant.fund.benefits) > 0.0,
    ),
    Default(
        "arrears_assumed",
        {
            "fund.missed_indexation": "No indexation was missed in the past",
            "fund.past_cuts": "Rights were never cut",
        },
        _arrears_count,
    ),
    Default("no_indexation_policy", {"policy.indexation": "Rights are never indexed"}, _conditional),
    Default("yardstick_assumed", {"policy.indexation.yardstick": "Indexation follows prices"}, _indexes),
    Default(
        "ladder_assumed",
        {
            "policy.indexation.lower": "Indexation starts at the minimum ratio",
            "policy.indexation.upper": "Indexation is full from the steering target",
        },
        _ladder,
    ),
    Default(
        "ambition_assumed",
        {"policy.premium.ambition": "The premium prices in no indexation"},
        _prices_indexation,
    ),
    Default(
        "no_recovery_policy", {"policy.recovery": "A deficit leads to no cut or top-up"}, lambda *_: True
    ),
    Default(
        "steering_assumed",
        {
            "policy.steering.ratio": "The premium steers on the nominal ratio",
            "policy.steering.target": "The premium aims for the required ratio",
        },
        _steers_to_target,
    ),
    Default(
        "risk_premium_assumed",
        {"policy.steering.risk_premium": "The real steering rate holds no risk premium"},
        lambda variant, _: variant.policy.steering.ratio == "real_market",
    ),
    Default(
        "plan_return_assumed",
        {"policy.recovery.real_return": "A plan counts on the steering rate as its real return"},
        lambda variant, _: variant.policy.recovery.rule == "plan",
    ),
    Default(
        "premium_not_judged",
        {
            "feasibility.maximum_premium": "No premium is too high for the initial test",
            "feasibility.minimum_premium_coverage_ratio": "No premium is too low for the initial test",
        },
        lambda variant, request: request.initial_test is not None and _has_payroll(variant, request),
    ),
    Default(
        "selection_assumed",
        {
            "selection.measures": "Variants are compared on underfunding, indexation and the premium",
            "selection.bandwidth": "A loss of 10% on a measure is allowed",
        },
        lambda _, request: request.selection is not None,
    ),
)


def _franchise(benefits: Any) -> float:
    return float(benefits.scheme.franchise)


def warn_of_defaults(request: Simulation, texts: list[Json]) -> None:
    """One warning for each kind. `texts` has the request as each variant sees it, with its changes merged in."""
    for code, assumed, moves in DEFAULTS:
        moved = [
            text for variant, text in zip(request.variants, texts, strict=True) if moves(variant, request)
        ]
        if absent := [path for path in assumed if not all(_given(text, path) for text in moved)]:
            journal().warn(
                code, f"{'. '.join(assumed[path] for path in absent)}. Give {' and '.join(absent)}."
            )


def _given(text: Any, path: str) -> bool:
    for key in path.split("."):
        if key not in text:
            return False
        text = text[key]
    return True
