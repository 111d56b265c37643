"""What a premium's request is refused for, and what its answer warns of."""

from solvency.journal import Journal
from solvency.policy.dated_law import transition_law
from solvency.policy.premium.answer import Discount
from solvency.policy.premium.formulas import PremiumParts
from solvency.policy.premium.request import Damping, PremiumRequest, Promise
from solvency.policy.starting_point import is_statutory
from solvency.policy.yardstick import parameter_day, parameters_of, warn_of_unused_yardstick, warned
from solvency.rules import RuleSet
from solvency.rules.framework import StatutoryPremium
from solvency.rules.statutory import figures


def check_request(request: PremiumRequest, journal: Journal) -> None:
    """Note the faults and the defaults that show without calculating."""
    if not request.accrual.cash_flows.values.any():
        detail = "Give the new rights' benefits as positive amounts."
        journal.refuse("no_accrual", "/accrual/cash_flows", detail)
    if request.costs is None:
        journal.warn("costs_assumed", "The premium holds no costs of administration. Give costs.")
    elif request.costs.share_of_payroll and request.accrual.payroll is None:
        journal.refuse("missing", "/accrual/payroll", "Costs as a share of the payroll need the payroll.")
    if request.damping is not None:
        _check_damping(request.damping, request.sheet.rules, journal)
    for_discount = request.missed_indexation is not None or request.unrestored_cuts is not None
    if request.required_ratio is not None and (for_discount or request.sheet.portfolio.assets):
        detail = "Given required_ratio, the solvency test is not run and no discount is worked out."
        journal.warn("required_ratio_given", detail)


def _check_damping(damping: Damping, rules: RuleSet, journal: Journal) -> None:
    law = rules.law.premium
    if not isinstance(law, StatutoryPremium):
        detail = f"Damping is modelled under the rules of 2015, not {rules.id}."
        journal.refuse("not_in_rules", "/damping", detail)
    elif len(damping.past_curves) >= (most := law.premium_damping_years * damping.per_year):
        detail = (
            f"The average may span {law.premium_damping_years} years: today's curve and {most - 1} before it. "
            "For month-ends, set interval to month."
        )
        journal.refuse("average_too_long", "/damping/past_curves", detail)


def drop_warnings_of_real_ratios(journal: Journal) -> None:
    """A premium's answer has neither of the test's real ratios. The discount and the damping warn for themselves."""
    codes = ("real_ratio_estimated", "full_indexation_estimated", "no_inflation_forecast")
    journal.warnings[:] = [notice for notice in journal.warnings if notice.code not in codes]


def warn_of_final_pay(damping: Damping, loading: float, journal: Journal) -> None:
    """`loading` is what the statutory price inflation adds to the damped premium."""
    if damping.final_pay is None and loading > 0.0:
        detail = (
            f"The damped premium has a loading of {loading:,.6g} for prices, which a final-pay scheme with "
            "unconditional rises may leave out. Give damping.final_pay."
        )
        journal.warn("career_average_assumed", detail)


def warn_of_premium(
    request: PremiumRequest,
    promise: Promise,
    least: PremiumParts,
    discount: Discount | None,
    journal: Journal,
) -> None:
    """Where the law may not bear this premium out. `least` is the damped premium, or else the cost-covering one."""
    statutory = is_statutory(request.sheet.rules)
    if statutory:
        _warn_of_repeal(request, journal)
        _warn_of_low_inflation(request, promise, journal)
    if not (statutory and promise.conditional and discount):
        warn_of_unused_yardstick(request, journal)
    if request.premium is not None and request.premium < least.total and not (discount and discount.allowed):
        detail = (
            f"The premium is {least.total - request.premium:,.6g} below the "
            f"{'damped' if request.damping else 'cost-covering'} one. That is a discount, "
            f"{'which is not allowed' if discount else 'whose conditions were not tested'}."
        )
        journal.warn("premium_below_cost", detail)


def _warn_of_repeal(request: PremiumRequest, journal: Journal) -> None:
    day = parameter_day(request.sheet, Journal())
    repealed = transition_law(day).premium_repealed_from
    if day >= repealed:
        detail = (
            f"The cost-covering premium, its damping and the discount are repealed for all funds from {repealed} "
            "(Pensioenwet art. 220i). This is what the earlier law would give."
        )
        journal.warn("premium_rules_repealed", detail)


def _warn_of_low_inflation(request: PremiumRequest, promise: Promise, journal: Journal) -> None:
    priced = promise.real_rate is None and (promise.ambition or promise.category in ("E", "F"))
    least = figures(parameters_of(request.sheet, Journal())).least_growth(request.yardstick or "prices")
    if priced and (promise.inflation or 0.0) < least and not warned("inflation_below_statutory", journal):
        detail = (
            f"Indexation is priced on {promise.inflation:.2%} a year. Less than {least:.2%} needs DNB's consent "
            "(Besluit FTK art. 23a lid 3)."
        )
        journal.warn("inflation_below_statutory", detail)
