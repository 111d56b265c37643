"""One fund's premium for a year of accrual: cost-covering, damped, and whether it may be less."""

from dataclasses import dataclass, replace
from datetime import date
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.premium.discount import Discount, premium_discount
from solvency.policy.premium.explanation import DAMPING, Pricing, explain_parts, explain_required_share
from solvency.policy.premium.formulas import PremiumParts, premium_parts
from solvency.policy.premium.request import Costs, Damping, PremiumRequest, read_promise
from solvency.policy.returns.expected import expected_returns
from solvency.policy.starting_point import curve_of, price_outlook, standing
from solvency.rules.framework import StatutoryPremium
from solvency.standard_model.assessment import Id, Rules
from solvency.standard_model.full_indexation import accumulated
from solvency.standard_model.sheet.holdings import discounted


@dataclass(frozen=True, slots=True)
class Premium:
    """The premium for one year of accrual."""

    id: Id
    rules: Rules
    valuation_date: Annotated[date | None, "The request's date."]
    category: Annotated[str, "`A` to `F` in the indexation matrix (indexatiematrix)."]
    required_ratio: Annotated[float, "1 + required own funds / L, which sets the solvency loading."]
    ambition_rate: Annotated[
        float | None,
        "Its mean over the maturities, weighted by the new rights' value; with conditional indexation.",
    ]
    cost_covering_premium: Annotated[PremiumParts, "At market rates (kostendekkende premie)."]
    uniform_premium: Annotated[float | None, "Its total as a share of the payroll (doorsneepremie)."]
    damped_premium: Annotated[PremiumParts | None, "Given `damping` (gedempte kostendekkende premie)."]
    damped_uniform_premium: Annotated[float | None, "Its total as a share of the payroll."]
    payroll: Annotated[float | None, "The salaries of the active members (salarissom)."]
    discount: Annotated[
        Discount | None, "Absent when the request gives `required_ratio` for a balance sheet."
    ]


def decide_premium(request: PremiumRequest, journal: Journal | None = None) -> Premium:
    """The parts of Pensioenwet art. 128; under the older rules as in den Butter (2007), chapter 13."""
    journal, sheet, payroll = journal or Journal(), request.sheet, request.accrual.payroll
    _check(request, journal)
    promise, discount = read_promise(request, journal), None
    if request.required_ratio is None:
        fund = standing(promise.applied_to(sheet), journal)
        required_share = float(fund.test.required_own_funds / fund.test.technical_provisions)
        discount = premium_discount(request, promise, fund, journal)
    else:
        required_share = request.required_ratio - 1.0
    if journal.explaining:
        explain_required_share(request, required_share, journal)
    pricing, flows = Pricing(request, promise, required_share, journal), request.accrual.cash_flows
    market = curve_of(sheet).zero_rates(flows.times)
    parts = _price(pricing, market, "")
    damped = None if request.damping is None else _damped(pricing, request.damping, market)
    rate = None
    if promise.conditional:
        rates = promise.ambition_rates(market)
        rate = float(np.average(rates, weights=flows.values * (1.0 + rates) ** -flows.times))
    return Premium(
        sheet.id,
        sheet.rules.id,
        sheet.valuation_date,
        promise.category,
        1.0 + required_share,
        rate,
        parts,
        _uniform(parts, payroll, "", journal),
        damped,
        _uniform(damped, payroll, "damped_", journal),
        payroll,
        discount,
    )


def _check(request: PremiumRequest, journal: Journal) -> None:
    rules, damping, flows = request.sheet.rules, request.damping, request.accrual.cash_flows
    if not flows.values.any():
        journal.refuse(
            "no_accrual", "/accrual/cash_flows", "Give the new rights' benefits as positive amounts."
        )
    if request.costs is None:
        journal.warn("costs_assumed", "The premium holds no costs of administration. Give costs.")
    elif request.costs.share_of_payroll and request.accrual.payroll is None:
        journal.refuse("missing", "/accrual/payroll", "Costs as a share of the payroll need the payroll.")
    law = rules.law.premium
    if damping is not None and not isinstance(law, StatutoryPremium):
        journal.refuse(
            "not_in_rules", "/damping", f"Damping is modelled under the rules of 2015, not {rules.id}."
        )
    elif (
        damping is not None
        and isinstance(law, StatutoryPremium)
        and len(damping.past_curves) >= (most := law.premium_damping_years * damping.per_year)
    ):
        detail = (
            f"The average may span {law.premium_damping_years} years: today's curve and {most - 1} before it. "
            "For month-ends, set interval to month."
        )
        journal.refuse("average_too_long", "/damping/past_curves", detail)
    for_discount = request.missed_indexation is not None or request.unrestored_cuts is not None
    if request.required_ratio is not None and (for_discount or request.sheet.portfolio.assets):
        detail = "Given required_ratio, the solvency test is not run and no discount is worked out."
        journal.warn("required_ratio_given", detail)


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
    sheet, times, journal = pricing.request.sheet, pricing.request.accrual.cash_flows.times, pricing.journal
    if damping.method == "moving_average":
        past = sum((curve.zero_rates(times) for curve in damping.past_curves), np.zeros_like(times))
        count = len(damping.past_curves) + 1
        rates = (market + past) / count
        if journal.explaining:
            description, formula = "The moving average of the zero rates", "(today + sum_of_past) / count"
            journal.step(
                "damped_rates",
                description,
                formula,
                rates,
                DAMPING,
                today=market,
                sum_of_past=past,
                count=count,
            )
        return _price(pricing, rates, "damped_")
    years = max(int(np.ceil(times[-1])), 1)
    returns = expected_returns(sheet, damping.expected_return, years, "/damping/expected_return", journal)
    spans = np.maximum(times, 1.0)  # within the first year the mean return is that year's
    growth = accumulated(np.log1p(returns), spans)
    rates = np.expm1(growth / spans)
    if journal.explaining:
        description, formula = "The mean expected return up to each payment", "exp(log_growth / years) - 1"
        journal.step("damped_rates", description, formula, rates, DAMPING, log_growth=growth, years=spans)
    return _price(pricing, rates, "damped_", price_outlook(sheet, journal).grown(times))


def _uniform(
    parts: PremiumParts | None, payroll: float | None, prefix: str, journal: Journal
) -> float | None:
    if parts is None or payroll is None:
        return None
    share = float(parts.total) / payroll
    if journal.explaining:
        journal.step(
            f"{prefix}uniform_premium",
            "The premium as a share of the payroll",
            "premium / payroll",
            share,
            "Den Butter (2007), chapter 13",
            premium=f"{prefix}premium",
            payroll=payroll,
        )
    return share
