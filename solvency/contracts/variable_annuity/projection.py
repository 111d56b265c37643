"""A variable annuity's payments and their spread, in closed form or by simulation."""

from typing import Any

import numpy as np

from solvency.arrays import Array
from solvency.contracts.sampling import check_size, fan, settle_paths
from solvency.contracts.variable_annuity.explanation import explain
from solvency.contracts.variable_annuity.law import (
    AnnuityLaw,
    law_for,
    maximum_by_horizon,
    maximum_flat,
    statutory_premium,
    warn_of_limits,
)
from solvency.contracts.variable_annuity.purchase import Plan, Purchase, make_plan
from solvency.contracts.variable_annuity.results import MaximumDecline, Payments, VariableAnnuity
from solvency.contracts.variable_annuity.spread import Spread, simulated_spread, spread_in_closed_form
from solvency.contracts.variable_annuity.terms import LIFE_CYCLE_TERMS, AnnuityTerms, policy_faults
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.seeds import settle_seed

ROUNDING = 1e-12  # a decline that equals its maximum but for rounding is not above it


def project_annuity(terms: AnnuityTerms, journal: Journal) -> VariableAnnuity:
    """The first payment, and by year the later ones with their risk."""
    _check(terms, journal)
    paths = seed = None
    if terms.simulated:
        paths = settle_paths(terms.paths, journal)
        # Each generation of entrants is followed apart, and the shocks cover any gap between them.
        check_size(paths, max(terms.years, sum(end - entry for entry, end in terms.ends_by_entry.items())))
        seed = settle_seed(terms.seed, journal)
    law = law_for(terms, journal)
    plan = make_plan(terms, law.cap)
    spread = (
        simulated_spread(terms, plan, paths, seed, journal)
        if paths
        else spread_in_closed_form(terms, plan, journal)
    )

    own, *others = (_payments(terms, plan, spread, law, index) for index in range(len(terms.members)))
    result = VariableAnnuity(
        **own,
        equivalent_exposure=_equivalent_exposure(terms, plan.purchases[0]),
        rules=law.decline.period.id,
        method="simulation" if paths else "closed_form",
        paths=paths,
        seed=seed,
        pool=tuple(Payments(**fields) for fields in others) or None,
        statutory_equity_premium=statutory_premium(terms, law),
        statutory_maximum_decline=law.cap * statutory_premium(terms, law),
    )
    warn_of_limits(terms, result, law, journal)
    if journal.explaining:
        explain(terms, plan, result, law, journal)
    return result


def _check(terms: AnnuityTerms, journal: Journal) -> None:
    named = [name for name in LIFE_CYCLE_TERMS if getattr(terms, name) is not None]
    if faults := list(policy_faults(terms.investment_policy, named)):
        raise InputError(faults)

    if terms.seed is not None and not terms.simulated:
        journal.warn("unused_field", "seed is not used: the answer is a closed form. Give paths to simulate.")
    if terms.investment_policy == "life_cycle" and terms.life_cycle_years is None:
        journal.warn(
            "life_cycle_years_assumed",
            "The equity share reaches final_exposure a year before the last possible payment. "
            "Give life_cycle_years to choose.",
        )
    if isinstance(terms.decline, np.ndarray):
        given, needed = len(terms.decline), max(len(member.survival) for member in terms.members) - 1
        if given < needed:
            journal.warn("decline_extended", f"The decline of year {given} continues until year {needed}.")
        elif given > needed:
            journal.warn("unused_field", f"decline is not used past year {needed}, that of the last payment.")


def _payments(terms: AnnuityTerms, plan: Plan, spread: Spread, law: AnnuityLaw, index: int) -> dict[str, Any]:
    """The fields of `Payments` for one member."""
    member, purchase = terms.members[index], plan.purchases[index]
    statistics = np.ascontiguousarray(spread.statistics[index])
    entry, span, count = member.entry_year, member.span, len(member.survival)
    shares = plan.shock_shares[:count]

    lowest_decline, premium_by_law = purchase.decline - ROUNDING, statutory_premium(terms, law)

    def against(per_unit_of_premium: Array) -> MaximumDecline:
        own, statutory = per_unit_of_premium * terms.equity_premium, per_unit_of_premium * premium_by_law
        return MaximumDecline(
            values=own,
            exceeded=bool(np.count_nonzero(lowest_decline > own)),
            statutory_values=statutory,
            statutory_exceeded=bool(np.count_nonzero(lowest_decline > statutory)),
        )

    return {
        "first_payment": float(purchase.payments[0]),
        "fixed_payment": float(member.capital / purchase.fixed_prices.sum()),
        "years": np.arange(span.start, span.stop),
        "survival": member.survival,
        "expected_payment": statistics[0],
        "standard_deviation": statistics[1],
        "percentiles": fan(terms.percentiles, statistics[2:]),
        "equity_share": spread.equity_share[span],
        "recovery_capacity": spread.recovery_capacity[span],
        "shock_share": shares,
        "exposure_by_horizon": shares * plan.exposure[entry],
        "decline": purchase.decline,
        "maximum_flat": against(maximum_flat(1.0, plan.equity_share[entry], law.cap, count)),
        "maximum_by_horizon": against(maximum_by_horizon(1.0, plan.exposure[entry], law.cap, shares)),
    }


def _equivalent_exposure(terms: AnnuityTerms, purchase: Purchase) -> float | None:
    """The w for which the flat decline w·premium gives this first payment (section 6)."""
    horizons = np.arange(float(len(purchase.payments)))
    if terms.equity_premium == 0.0 or len(horizons) == 1:
        return None
    wanted = terms.member.capital / float(purchase.payments[0])
    # The log of the annuity factor is convex and falling in the decline, so Newton's method cannot fail.
    decline = 0.0
    for _ in range(100):
        values = purchase.fixed_prices * np.exp(-decline * horizons)
        factor = float(values.sum())
        step = float(np.log(factor / wanted) * factor / (values @ horizons))
        decline += step
        if abs(step) < 1e-14 or decline < 0.0:
            break
    exposure = float(terms.from_continuous(decline)) / terms.equity_premium
    return min(max(exposure, 0.0), 1.0) if -ROUNDING <= exposure <= 1.0 + ROUNDING else None
