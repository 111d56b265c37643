"""One fund's premium for a year of accrual: cost-covering, damped, and whether it may be less."""

from dataclasses import replace

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.premium.answer import Premium
from solvency.policy.premium.checks import (
    check_request,
    drop_warnings_of_real_ratios,
    warn_of_final_pay,
    warn_of_premium,
)
from solvency.policy.premium.discount import premium_discount
from solvency.policy.premium.explanation import (
    Pricing,
    explain_mean_returns,
    explain_moving_average,
    explain_parts,
    explain_ratios,
    explain_required_share,
)
from solvency.policy.premium.formulas import (
    PremiumParts,
    premium_coverage_ratio,
    premium_effect,
    premium_parts,
    uniform_premium,
)
from solvency.policy.premium.request import Costs, Damping, PremiumRequest, read_promise
from solvency.policy.returns.expected import expected_returns, forward_rates
from solvency.policy.starting_point import curve_of, standing
from solvency.policy.yardstick import price_outlook, warned
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import accumulated
from solvency.standard_model.sheet.holdings import discounted


def decide_premium(request: PremiumRequest, journal: Journal | None = None) -> Premium:
    """The parts of Pensioenwet art. 128; under the older rules as in den Butter (2007), chapter 13."""
    journal, sheet, payroll = journal or Journal(), request.sheet, request.accrual.payroll
    check_request(request, journal)
    promise, fund, discount = read_promise(request, journal), None, None
    if request.required_ratio is None:
        fund = standing(promise.applied_to(sheet), journal)
        drop_warnings_of_real_ratios(journal)
        required_share = float(fund.test.required_own_funds) / fund.own
        discount = premium_discount(request, promise, fund, journal)
    else:
        required_share = request.required_ratio - 1.0
    if journal.explaining:
        explain_required_share(request, required_share, journal)
    pricing = Pricing(request=request, promise=promise, required_share=required_share, journal=journal)
    market = curve_of(sheet).zero_rates(request.accrual.cash_flows.times)
    parts = _price(pricing, market, "")
    damped = None if request.damping is None else _damped(pricing, request.damping, market)
    coverage = None if request.premium is None else _coverage(request.premium, parts, parts)
    effect = None
    if coverage is not None and fund is not None:
        effect = premium_effect(coverage, fund.nominal, float(parts.single_premium), fund.owed)
    warn_of_premium(request, promise, damped or parts, discount, journal)
    answer = Premium(
        id=sheet.id,
        rules=sheet.rules.id,
        valuation_date=sheet.valuation_date,
        category=promise.category,
        required_ratio=1.0 + required_share,
        ambition_rate=_mean_ambition_rate(pricing, market) if promise.conditional else None,
        cost_covering_premium=parts,
        uniform_premium=_uniform(parts, payroll),
        damped_premium=damped,
        damped_uniform_premium=_uniform(damped, payroll),
        payroll=payroll,
        discount=discount,
        premium_coverage_ratio=coverage,
        damped_premium_coverage_ratio=None
        if damped is None
        else _coverage(float(damped.total), damped, parts),
        premium_effect=effect,
        assumptions=None if fund is None else fund.test.assumptions,
    )
    if journal.explaining:
        explain_ratios(answer, request.premium, fund, journal)
    return answer


def _mean_ambition_rate(pricing: Pricing, market: Array) -> float:
    flows, rates = pricing.request.accrual.cash_flows, pricing.promise.ambition_rates(market)
    return float(np.average(rates, weights=flows.values * (1.0 + rates) ** -flows.times))


def _price(pricing: Pricing, rates: Array, prefix: str, least_index: Array | None = None) -> PremiumParts:
    """The parts on these nominal rates. `least_index` is the indexation that an expected return must pay for."""
    request, promise, required_share, journal = pricing
    flows, given = request.accrual.cash_flows, request.costs or Costs()
    guaranteed, with_ambition = promise.guaranteed_rates(rates), promise.ambition_rates(rates)
    single = float(discounted(flows, guaranteed))
    if not single > 0.0:
        raise InputError.of("no_accrual", "/accrual", "The new rights are worth nothing. Check their unit.")
    indexed = float(discounted(flows, with_ambition))
    costs = (
        given.amount
        + given.share_of_single_premium * single
        + given.share_of_payroll * (request.accrual.payroll or 0.0)
    )
    parts = premium_parts(single, costs, required_share, indexed, request.sheet.rules)
    if least_index is not None:
        # The solvency loading counts towards the loading for indexation (Besluit FTK art. 4 lid 4).
        indexed = max(indexed, float(discounted(replace(flows, values=flows.values * least_index), rates)))
        parts = premium_parts(
            single, costs, required_share, indexed - parts.solvency_loading, request.sheet.rules
        )
    if journal.explaining:
        explain_parts(pricing, parts, rates, prefix, least_index)
    return parts


def _damped(pricing: Pricing, damping: Damping, market: Array) -> PremiumParts:
    """Pensioenwet art. 128 lid 2: on past rates, or on the expected return with a loading for prices."""
    sheet, times, journal = pricing.request.sheet, pricing.request.accrual.cash_flows.times, pricing.journal
    if damping.method == "moving_average":
        return _price(pricing, _moving_average(damping, times, market, journal), "damped_")
    rates = _mean_returns(sheet, damping, times, journal)
    if damping.final_pay:
        return _price(pricing, rates, "damped_")
    parts = _price(pricing, rates, "damped_", price_outlook(sheet, journal).grown(times))
    without = _price(pricing._replace(journal=Journal()), rates, "damped_")
    warn_of_final_pay(damping, float(parts.total - without.total), journal)
    return parts


def _moving_average(damping: Damping, times: Array, today: Array, journal: Journal) -> Array:
    past = sum((curve.zero_rates(times) for curve in damping.past_curves), np.zeros_like(times))
    count = len(damping.past_curves) + 1
    rates = (today + past) / count
    if journal.explaining:
        explain_moving_average(today, past, count, rates, journal)
    return rates


def _mean_returns(sheet: BalanceSheet, damping: Damping, times: Array, journal: Journal) -> Array:
    forwards = forward_rates(damping.bond_curve or curve_of(sheet), max(int(np.ceil(times[-1])), 1))
    returns = expected_returns(sheet, damping.expected_return, forwards, "/damping/expected_return", journal)
    if damping.bond_curve is None and (
        warned("highest_return_assumed", journal) or warned("return_capped", journal)
    ):
        detail = (
            "In the ceiling, bonds earn the rates of today's curve. The law fixes their return for five years. "
            "Give damping.bond_curve, the curve at the start of those."
        )
        journal.warn("bond_curve_assumed", detail)
    spans = np.maximum(times, 1.0)  # within the first year the mean return is that year's
    growth = accumulated(np.log1p(returns), spans)
    rates: Array = np.expm1(growth / spans)
    if journal.explaining:
        explain_mean_returns(growth, spans, rates, journal)
    return rates


def _coverage(premium: float, charged: PremiumParts, market: PremiumParts) -> float:
    return float(premium_coverage_ratio(premium, charged.costs, market.single_premium))


def _uniform(parts: PremiumParts | None, payroll: float | None) -> float | None:
    return None if parts is None or payroll is None else uniform_premium(float(parts.total), payroll)
