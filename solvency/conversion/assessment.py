"""The conversion from end to end: the capitals, their sums by age and status, and the limits."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeAlias

import numpy as np

from solvency.conversion.capitals import Capitals, capitals_of
from solvency.conversion.explanation import explain
from solvency.conversion.holders import NOT_GIVEN, Holders
from solvency.conversion.limits import Limit, limits_of, shifts
from solvency.conversion.results import Conversion, OtherRatio, Outcome
from solvency.conversion.standard_rule import adjustment
from solvency.conversion.terms import ConversionTerms
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.members import ALL_STATUSES, Codes
from solvency.units import warn_of_units

OTHER_RATIOS = (0.9, 1.0, 1.1, 1.2, 1.3, 1.4)
HIGHEST_RATIO = 10.0  # above this, the assets and the pensions are in different units
_AGES = 1_000  # more than any age

Labels: TypeAlias = dict[str, Any]  # the fields that say whose an `Outcome` is


def convert(terms: ConversionTerms, journal: Journal) -> Conversion:
    """Apply the standard rule and the fund's shifts, and hold the outcome against the law."""
    holders, capitals = terms.holders, capitals_of(terms)
    if terms.coverage_ratio > HIGHEST_RATIO:
        detail = (
            f"The assets are {terms.coverage_ratio:,.0f} times the provisions. Give both in the same unit."
        )
        raise InputError.of("out_of_range", "/assets", detail)
    limits = limits_of(terms, capitals)
    by_status = _outcomes(holders, capitals, holders.status, lambda status: {"status": ALL_STATUSES[status]})
    result = Conversion(
        valuation_date=terms.valuation_date,
        rules=terms.law.period.id,
        technical_provisions=terms.provisions,
        coverage_ratio=terms.coverage_ratio,
        ratio_after_reserves=terms.ratio_after_reserves,
        divided=terms.divided,
        spreading_period=holders.spreading_period,
        adjustment=capitals.adjustment,
        limits_met=all(limit.met for limit in limits),
        limits=limits,
        groups=_groups(holders, capitals),
        by_age=_outcomes(holders, capitals, holders.age, lambda age: {"age": age}),
        by_status={str(outcome.status): replace(outcome, status=None) for outcome in by_status},
        by_coverage_ratio=_at_other_ratios(terms),
    )
    warn_of_units(terms.coverage_ratio, journal)
    _warn(terms, capitals, {limit.code: limit for limit in limits}, journal)
    if journal.explaining:
        explain(terms, result, journal)
    return result


def _groups(holders: Holders, capitals: Capitals) -> list[Outcome]:
    def cohort(key: int) -> Labels:
        status, age = ALL_STATUSES[key // _AGES], key % _AGES
        return {"id": f"{status} {age}", "status": status, "age": age}

    def group(index: int) -> Labels:
        status, age = int(holders.status[index]), int(holders.age[index])
        return {
            "id": ids[index],
            "status": None if status == NOT_GIVEN else ALL_STATUSES[status],
            "age": None if age == NOT_GIVEN else age,
        }

    if ids := holders.ids or ():
        return _outcomes(holders, capitals, np.arange(len(ids)), group)
    return _outcomes(holders, capitals, holders.status.astype(np.intp) * _AGES + holders.age, cohort)


def _outcomes(
    holders: Holders, capitals: Capitals, keys: Codes, labels: Callable[[int], Labels]
) -> list[Outcome]:
    """The sums for each key that occurs, but NOT_GIVEN."""
    places = keys.astype(np.intp) + 1
    provision, adjustment_value, by_rule, final = (
        np.bincount(places, column).tolist()
        for column in (holders.provision, holders.adjustment_value, capitals.by_rule, capitals.final)
    )
    heads = None if holders.heads is None else np.bincount(places, holders.heads).tolist()
    return [
        Outcome(
            **labels(at - 1),
            member_count=heads and heads[at],
            provision=provision[at],
            adjustment_value=adjustment_value[at],
            shift=final[at] - by_rule[at],
            capital=final[at],
            gain=provision[at] and final[at] / provision[at] - 1.0,
        )
        for at in np.flatnonzero(np.bincount(places)).tolist()
        if at
    ]


def _at_other_ratios(terms: ConversionTerms) -> list[OtherRatio]:
    kept_out = terms.assets - terms.divided
    found = [
        OtherRatio(
            ratio,
            adjustment(ratio * terms.all_provisions - kept_out, terms.provisions, terms.adjustment_values),
        )
        for ratio in OTHER_RATIOS
    ]
    return [other for other in found if other.adjustment >= -1.0]


def _warn(terms: ConversionTerms, capitals: Capitals, limits: dict[str, Limit], journal: Journal) -> None:
    """Name what the law allows only with reasons, which no calculation can judge."""
    period, usual = terms.holders.spreading_period, terms.law.spreading_period
    if period != usual:
        detail = f"The implementation plan must say why {period} years are more balanced than {usual}."
        journal.warn("spreading_period_needs_reasons", detail)
    moved = limits["shifts"]
    if moved.value and moved.case in ("among_pensioners", "limited"):
        aim = (
            "makes the outcome more balanced"
            if moved.case == "limited"
            else "is needed to adjust pensions equally"
        )
        detail = f"The shift of {moved.value * terms.available:,.0f} is allowed only as far as it {aim}."
        journal.warn("shift_needs_reasons", f"{detail} That is not tested.")
    if moved.met and moved.case == "free" and not shifts(terms, capitals, free_after_reserves=True).met:
        detail = (
            f"The shifts are free as the fund stands at {terms.coverage_ratio:.2%} (Pensioenwet art. 150n lid 6). "
            f"If the {terms.law.shifts.free_above_ratio:.0%} is held against the {terms.ratio_after_reserves:.2%} "
            "after the reserve and the compensation, they are not allowed."
        )
        journal.warn("ratio_before_reserves_assumed", detail)
    if (share := limits["reserve_ceiling"].value) > terms.law.reserve_ceiling:
        detail = f"The reserve starts at {share:.1%} of all capital, and must come down to {terms.law.reserve_ceiling:.0%}."
        journal.warn("reserve_above_ceiling", detail)
