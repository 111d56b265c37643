"""The steps of a premium."""

from typing import NamedTuple

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.premium.answer import Premium
from solvency.policy.premium.formulas import (
    PremiumParts,
    premium_coverage_ratio,
    premium_effect,
    uniform_premium,
)
from solvency.policy.premium.request import Costs, PremiumRequest, Promise
from solvency.policy.starting_point import Standing

LAW = "Pensioenwet art. 128 lid 1"
DAMPING = "Pensioenwet art. 128 lid 2; Besluit FTK art. 4"


class Pricing(NamedTuple):
    """What the cost-covering and the damped premium share."""

    request: PremiumRequest
    promise: Promise
    required_share: float
    journal: Journal


def explain_required_share(request: PremiumRequest, share: float, journal: Journal) -> None:
    name, description = "required_share", "Required own funds per unit of provisions"
    if request.required_ratio is None:
        links = {"own_funds": "required_own_funds", "provisions": "technical_provisions"}
        journal.step(name, description, "own_funds / provisions", share, "Pensioenwet art. 132", **links)
    else:
        journal.step(
            name, description, "ratio - 1", share, "The fund's own figure", ratio=request.required_ratio
        )


def explain_parts(
    pricing: Pricing, parts: PremiumParts, rates: Array, prefix: str, least_index: Array | None
) -> None:
    request, promise, _, journal = pricing
    step, flows, costs, rules = (
        journal.step,
        request.accrual.cash_flows,
        request.costs or Costs(),
        request.sheet.rules,
    )
    names = [
        prefix + name
        for name in ("single_premium", "premium_costs", "solvency_loading", "indexation_loading")
    ]
    single, cost_step, solvency, indexation = names
    rights, nominal = (
        {"cash_flows": flows.values, "times": flows.times},
        journal.earlier(f"{prefix}rates", rates),
    )
    is_real = promise.category == "F" and promise.real_rate is not None
    step(
        single,
        "The value of the new rights, with any unconditional indexation",
        "cash_flows @ ((1 + rates) / (1 + guaranteed)) ** -times",
        parts.single_premium,
        f"{LAW} onder a",
        rates=promise.real_rates(rates) if is_real else nominal,
        guaranteed=0.0 if is_real else promise.guaranteed,
        **rights,
    )
    step(
        cost_step,
        "The loading for costs",
        "amount + share_of_single_premium * single_premium + share_of_payroll * payroll",
        parts.costs,
        f"{LAW} onder c",
        amount=costs.amount,
        share_of_single_premium=costs.share_of_single_premium,
        single_premium=single,
        share_of_payroll=costs.share_of_payroll,
        payroll=request.accrual.payroll or 0.0,
    )
    step(
        solvency,
        "The loading for required own funds",
        "required_share * sum(parts)",
        parts.solvency_loading,
        rules.source("solvency_loading_on"),
        required_share="required_share",
        parts=[single] if rules.law.solvency_loading_on == "rights" else [single, cost_step],
    )
    step(
        f"{prefix}ambition_rates",
        "The rates that price the ambition's share of the conditional indexation",
        "nominal - ambition * (nominal - real)",
        promise.ambition_rates(rates),
        "Den Butter (2007), section 9.3",
        nominal=promise.guaranteed_rates(rates),
        real=promise.real_rates(rates),
        ambition=promise.ambition,
    )
    indexed, source = "cash_flows @ (1 + ambition_rates) ** -times", f"{LAW} onder d"
    inputs = {"ambition_rates": f"{prefix}ambition_rates", "single_premium": single, **rights}
    if least_index is not None:
        indexed = f"max({indexed}, (cash_flows * price_index) @ (1 + rates) ** -times) - solvency_loading"
        inputs |= {"price_index": least_index, "rates": nominal, "solvency_loading": solvency}
        source = "Besluit FTK art. 4 lid 3 onder a and lid 4"
    formula = f"max({indexed} - single_premium, 0)"
    step(
        indexation,
        "The loading for conditional indexation",
        formula,
        parts.indexation_loading,
        source,
        **inputs,
    )
    title, source = ("The damped premium", DAMPING) if prefix else ("The cost-covering premium", LAW)
    step(f"{prefix}premium", title, "sum(parts)", parts.total, source, parts=names)


def explain_ratios(answer: Premium, paid: float | None, fund: Standing | None, journal: Journal) -> None:
    """Each premium over the new rights' value and over the payroll, and the effect of the one that is `paid`."""
    for prefix, title, premium, coverage, uniform in (
        ("", "premium paid", paid, answer.premium_coverage_ratio, answer.uniform_premium),
        (
            "damped_",
            "damped premium",
            "damped_premium",
            answer.damped_premium_coverage_ratio,
            answer.damped_uniform_premium,
        ),
    ):
        if coverage is not None:
            journal.step(
                f"{prefix}premium_coverage_ratio",
                f"The premium coverage ratio of the {title}",
                premium_coverage_ratio,
                coverage,
                "Convention, as funds print it",
                premium=premium,
                costs=f"{prefix}premium_costs",
                single_premium="single_premium",
            )
        if uniform is not None:
            journal.step(
                f"{prefix}uniform_premium",
                "The premium as a share of the payroll",
                uniform_premium,
                uniform,
                "Den Butter (2007), chapter 13",
                premium=f"{prefix}premium",
                payroll=answer.payroll,
            )
    if answer.premium_effect is not None and fund is not None:
        journal.step(
            "premium_effect",
            "The change in the coverage ratio from this premium and its new rights",
            premium_effect,
            answer.premium_effect,
            "Convention",
            premium_ratio="premium_coverage_ratio",
            ratio="nominal_ratio",
            single_premium="single_premium",
            owed=fund.owed,
        )


def explain_moving_average(today: Array, past: Array, count: int, rates: Array, journal: Journal) -> None:
    """`past` is the sum of the earlier zero rates."""
    description, formula = "The moving average of the zero rates", "(today + sum_of_past) / count"
    journal.step(
        "damped_rates", description, formula, rates, DAMPING, today=today, sum_of_past=past, count=count
    )


def explain_mean_returns(growth: Array, spans: Array, rates: Array, journal: Journal) -> None:
    """`growth` is the logarithm of what 1 grows to in each of the `spans`."""
    description, formula = "The mean expected return up to each payment", "exp(log_growth / years) - 1"
    journal.step("damped_rates", description, formula, rates, DAMPING, log_growth=growth, years=spans)
