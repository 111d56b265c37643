"""When a fund may charge less than the cost-covering premium (premiekorting)."""

from dataclasses import dataclass, replace
from typing import Annotated

from solvency.journal import Journal
from solvency.policy.indexation.formulas import future_proof
from solvency.policy.premium.request import PremiumRequest, Promise
from solvency.policy.recovery.formulas import below
from solvency.policy.starting_point import Standing, curve_of, price_outlook
from solvency.rules.framework import StatutoryPremium
from solvency.series import Series
from solvency.standard_model.sheet.holdings import discounted

PAPER = "Den Butter (2007), section 10.3"


@dataclass(frozen=True, slots=True)
class Discount:
    """Whether a discount on the premium is allowed (premiekorting)."""

    allowed: Annotated[bool, "Whether all the conditions are met."]
    threshold: Annotated[
        float, "The assets at which the conditions on the ratio are met (premiekortingsgrens)."
    ]
    threshold_ratio: Annotated[float, "The same as a coverage ratio."]
    coverage_ratio: Annotated[float, "The ratio that is held against it: since 2015 the policy ratio."]
    conditions: Annotated[
        dict[str, bool],
        "Whether each is met: `required_own_funds`; with conditional indexation `future_indexation`; "
        "since 2015 also `past_indexation` and `cuts_restored`.",
    ]


def premium_discount(request: PremiumRequest, promise: Promise, fund: Standing, journal: Journal) -> Discount:
    """L + S, and with conditional indexation at least what pays for that; since 2015 Pensioenwet art. 129."""
    law = fund.sheet.rules.law.premium
    statutory, limits = isinstance(law, StatutoryPremium), {"required_own_funds": fund.target}
    if promise.conditional:
        limits["future_indexation"] = (_statutory_limit if statutory else _real_limit)(promise, fund, journal)
    conditions = {name: not below(fund.ratio, limit) for name, limit in limits.items()}
    if isinstance(law, StatutoryPremium):
        conditions |= _past(request, promise, law.premium_discount_years, journal)
    elif request.missed_indexation is not None or request.unrestored_cuts is not None:
        journal.warn(
            "unused_field", "missed_indexation and unrestored_cuts count only under the rules of 2015."
        )
    ratio, other = max(limits.values()), float(fund.sheet.other_provisions)
    discount = Discount(all(conditions.values()), ratio * fund.owed - other, ratio, fund.ratio, conditions)
    if journal.explaining:
        source = fund.sheet.rules.source("premium_discount_years") if statutory else PAPER
        journal.step(
            "discount_threshold_ratio",
            "The ratio from which a discount is possible",
            "max(limits)",
            ratio,
            source,
            limits=["target_ratio", "future_indexation_ratio"][: len(limits)],
        )
        journal.step(
            "discount_threshold",
            "The assets at that ratio",
            "ratio * (provisions + other) - other",
            discount.threshold,
            source,
            ratio="discount_threshold_ratio",
            provisions="technical_provisions",
            other=other,
        )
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
    flows, other = _unindexed(promise, fund), float(fund.sheet.other_provisions)
    rates = promise.real_rates(curve_of(fund.sheet).zero_rates(flows.times))
    ratio = (float(discounted(flows, rates)) + other) / fund.owed
    if journal.explaining:
        journal.step(
            "future_indexation_ratio",
            "The ratio at which the assets equal the real provisions",
            "(cash_flows @ (1 + real_rates) ** -times + other) / (provisions + other)",
            ratio,
            PAPER,
            cash_flows=flows.values,
            times=flows.times,
            real_rates=rates,
            provisions="technical_provisions",
            other=other,
        )
    return ratio


def _statutory_limit(promise: Promise, fund: Standing, journal: Journal) -> float:
    """The full indexation ratio, for the price inflation beyond what is guaranteed."""
    flows, outlook, rules = _unindexed(promise, fund), price_outlook(fund.sheet, journal), fund.sheet.rules
    guaranteed = outlook._replace(rate=promise.guaranteed, forecast=())
    weights = (outlook.cost_weights(flows.times) - guaranteed.cost_weights(flows.times)).clip(min=0.0)
    ratio: float = future_proof(rules).indexation_threshold + float(flows.values @ weights) / fund.owed
    if journal.explaining:
        journal.step(
            "future_indexation_ratio",
            "The ratio at which the conditional part of the statutory price inflation can be granted for ever",
            "threshold + cash_flows @ cost_per_unit / (provisions + other)",
            ratio,
            "Pensioenwet art. 129 lid 1 onder b; Besluit FTK art. 15 lid 3",
            threshold=future_proof(rules).indexation_threshold,
            cash_flows=flows.values,
            cost_per_unit=weights,
            provisions="technical_provisions",
            other=fund.sheet.other_provisions,
        )
    return ratio
