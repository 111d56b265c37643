"""When a fund may charge less than the cost-covering premium (premiekorting)."""

from dataclasses import replace

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.deficit import below
from solvency.policy.indexation.formulas import future_proof
from solvency.policy.premium.answer import Discount
from solvency.policy.premium.discount_explanation import (
    explain_discount,
    explain_real_limit,
    explain_statutory_limit,
)
from solvency.policy.premium.formulas import largest_refund
from solvency.policy.premium.request import PremiumRequest, Promise
from solvency.policy.starting_point import Standing, curve_of
from solvency.policy.yardstick import on_wages, own_outlook, warn_of_discount_rate, warn_of_yardstick
from solvency.rules.framework import StatutoryPremium
from solvency.series import Series
from solvency.standard_model.full_indexation import Outlook
from solvency.standard_model.sheet.holdings import discounted


def premium_discount(request: PremiumRequest, promise: Promise, fund: Standing, journal: Journal) -> Discount:
    """L + S, and with conditional indexation at least what pays for that; since 2015 Pensioenwet art. 129."""
    law = fund.sheet.rules.law.premium
    statutory, limits = isinstance(law, StatutoryPremium), {"required_own_funds": fund.target}
    if promise.conditional:
        limits["future_indexation"] = (
            _statutory_limit(request, promise, fund, journal)
            if statutory
            else _real_limit(promise, fund, journal)
        )
    if promise.conditional and fund.provisions.cash_flows is None:
        code = "full_indexation_estimated" if statutory else "real_ratio_estimated"
        journal.warn(code, "The threshold for a discount from a duration is rough. Give cash flows.")
    conditions = {name: not below(fund.ratio, limit) for name, limit in limits.items()}
    if isinstance(law, StatutoryPremium):
        conditions |= _past(request, promise, law.premium_discount_years, journal)
    elif request.missed_indexation is not None or request.unrestored_cuts is not None:
        journal.warn(
            "unused_field", "missed_indexation and unrestored_cuts count only under the rules of 2015."
        )
    ratio, allowed = max(limits.values()), all(conditions.values())
    discount = Discount(
        allowed=allowed,
        threshold=ratio * fund.owed - fund.other,
        threshold_ratio=ratio,
        coverage_ratio=fund.ratio,
        conditions=conditions,
        largest_refund=largest_refund(fund.ratio, fund.nominal, ratio, fund.owed) if allowed else 0.0,
    )
    if journal.explaining:
        explain_discount(discount, fund, journal)
    return discount


def _past(request: PremiumRequest, promise: Promise, years: int, journal: Journal) -> dict[str, bool]:
    """A condition on the past counts as met only when the request says so."""
    arrears = {}
    if promise.conditional or request.missed_indexation is not None:
        arrears["past_indexation"] = ("missed_indexation", request.missed_indexation)
    arrears["cuts_restored"] = ("unrestored_cuts", request.unrestored_cuts)
    if unknown := [field for field, value in arrears.values() if value is None]:
        detail = f"No discount is allowed until the last {years} years are known. Give {' and '.join(unknown)}, 0 for none."
        journal.warn("past_unknown", detail)
    return {name: value == 0.0 for name, (_, value) in arrears.items()}


def _unindexed(promise: Promise, fund: Standing) -> Series:
    flows = fund.benefits
    return replace(flows, values=flows.values / (1.0 + promise.guaranteed) ** flows.times)


def _real_limit(promise: Promise, fund: Standing, journal: Journal) -> float:
    flows = _unindexed(promise, fund)
    rates = promise.real_rates(curve_of(fund.sheet).zero_rates(flows.times))
    ratio = (float(discounted(flows, rates)) + fund.other) / fund.owed
    if journal.explaining:
        explain_real_limit(fund, flows, rates, ratio, journal)
    return ratio


def _statutory_limit(request: PremiumRequest, promise: Promise, fund: Standing, journal: Journal) -> float:
    """The full indexation ratio, for the growth of the fund's own yardstick beyond what is guaranteed."""
    flows, threshold = _unindexed(promise, fund), future_proof(fund.sheet.rules).indexation_threshold

    def cost_per_unit(outlook: Outlook) -> Array:
        guaranteed = outlook._replace(rate=promise.guaranteed, forecast=())
        return (outlook.cost_weights(flows.times) - guaranteed.cost_weights(flows.times)).clip(min=0.0)

    def limit(outlook: Outlook) -> float:
        return threshold + float(flows.values @ cost_per_unit(outlook)) / fund.owed

    outlook = own_outlook(request, journal)
    if (with_wages := limit(on_wages(request, outlook))) > fund.target:
        warn_of_yardstick(request, outlook, f"a discount needs a ratio of {with_wages:.2%}", journal)
    if limit(outlook) > fund.target:
        warn_of_discount_rate(request, outlook, f"a discount needs more than {limit(outlook):.2%}", journal)
    if journal.explaining:
        explain_statutory_limit(fund, flows, cost_per_unit(outlook), threshold, limit(outlook), journal)
    return limit(outlook)
