"""The defaults of the liabilities, their indexation and their insurance risk."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import lru_cache
from typing import Any

import numpy as np

from solvency.arrays import Mask, Num, any_negative, only_if
from solvency.rules.framework import FutureProofIndexation, RealFactors
from solvency.rules.statutory import figures, statutory_parameters
from solvency.series import MAX_YEARS, Series
from solvency.standard_model.defaults.declaration import OfSheet, the_provisions, with_conventions
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, InsuranceRisk, Liabilities
from solvency.standard_model.sheet.valuation import Valuation

USUAL_S6 = 0.03  # of the provisions; annual reports of 2024 print 2.3% to 3.2%
USUAL_AGE, USUAL_PENSION_AGE = 55.0, 68.0


def _estimated(lacks: Callable[[InsuranceRisk], bool]) -> Callable[[Valuation], Num | Mask]:
    return lambda valued: lacks(valued.sheet.insurance_risk or InsuranceRisk()) and the_provisions(valued)


def _insured(**fields: Any) -> Callable[[Valuation], BalanceSheet]:
    return lambda valued: replace(
        valued.sheet, insurance_risk=replace(valued.sheet.insurance_risk or InsuranceRisk(), **fields)
    )


def _members_age(valued: Valuation) -> float | None:
    members = None if valued.sheet.liabilities is None else valued.sheet.liabilities.membership
    return None if members is None else members.headcount().average_age


def _negative_cash_flows(valued: Valuation) -> Num | Mask:
    flows = valued.given_provisions and valued.given_provisions.cash_flows
    return flows is not None and any_negative(flows.values) and -float(flows.values[flows.values < 0.0].sum())


def _past_the_curve(valued: Valuation) -> Num | Mask:
    provisions, curve = valued.given_provisions, valued.sheet.curve
    if provisions is None or curve is None:
        return False
    if (flows := provisions.cash_flows) is None:
        return provisions.duration is not None and only_if(
            provisions.duration > curve.last_given, provisions.value
        )
    if flows.times[-1] <= curve.last_given:
        return False
    past = flows.times > curve.last_given
    return abs(curve.present_value(Series(flows.times[past], flows.values[past])))


def _in_two_payments(valued: Valuation) -> BalanceSheet:
    sheet, duration = valued.sheet, float(valued.provisions.duration or 0.0)
    assert sheet.liabilities is not None
    apart = min(duration, MAX_YEARS - duration) / 2.0
    times = np.array([duration - apart, duration + apart])
    growth = 1.0 + (sheet.indexation.inflation or 0.0) if sheet.indexation.type == "unconditional" else 1.0
    amounts = 1.0 / (valued.held.basis.curve.discount_factors(times) * growth**times)
    return replace(sheet, liabilities=Liabilities(sheet.liabilities.value, cash_flows=Series(times, amounts)))


@lru_cache(maxsize=64)
def _least_inflation(day: date | None) -> float | None:
    parameters = statutory_parameters(day or date.max)
    return None if parameters is None else figures(parameters).inflation.prices


def _low_inflation(valued: Valuation) -> Num | Mask:
    inflation, provisions = valued.sheet.indexation.inflation, valued.given_provisions
    if inflation is None or provisions is None or provisions.real is None:
        return False
    least = _least_inflation(valued.sheet.valuation_date)
    return least is not None and only_if(inflation < least, provisions.value)


_LOW_INFLATION = OfSheet(
    code="inflation_below_statutory",
    subject="value",
    when=lambda has: has.indexed_liabilities,
    under=lambda law: isinstance(law.indexation, FutureProofIndexation),
    amount=_low_inflation,
    named=lambda valued: f"{_least_inflation(valued.sheet.valuation_date):.1%}",
    detail="The liabilities{of} are indexed at an inflation below the statutory least of {named}, which needs "
    "DNB's consent (Besluit FTK art. 23a lid 3).",
    alternative="Inflation is the statutory least.",
    instead=lambda valued: replace(
        valued.sheet,
        indexation=replace(valued.sheet.indexation, inflation=_least_inflation(valued.sheet.valuation_date)),
    ),
)

DEFAULTS = (
    OfSheet(
        code="liabilities_as_one_payment",
        subject="s1",
        amount=lambda valued: valued.provisions.cash_flows is None and valued.provisions.value,
        warns=False,
        detail="The liabilities{of} count as one payment at their duration. Give cash flows.",
        alternative="They are two payments of equal value, at half that duration and at one and a half times it.",
        instead=_in_two_payments,
    ),
    OfSheet(
        code="negative_cash_flows",
        subject="value",
        amount=_negative_cash_flows,
        detail="Negative cash flows of the liabilities{of} count as income.",
    ),
    OfSheet(
        code="curve_extended",
        subject="value",
        amount=_past_the_curve,
        named=lambda valued: f"{valued.held.basis.curve.last_given:g}",
        detail="The curve ends at {named} years, and provisions{of} lie past that, where its last forward rate "
        "continues. Give DNB's whole curve, or name a method.",
    ),
    OfSheet(
        code="real_factors_assumed",
        subject="s1",
        when=lambda has: has.indexed_liabilities,
        under=lambda law: isinstance(law.inflation_risk, RealFactors),
        amount=lambda valued: valued.sheet.conventions.indexed_liabilities is None and the_provisions(valued),
        detail="Unconditionally indexed liabilities{of} take the real factors, which are about half as severe. "
        "Give conventions.indexed_liabilities.",
        alternative="They take the nominal factors.",
        instead=with_conventions(indexed_liabilities="nominal_factors"),
    ),
    _LOW_INFLATION,
    replace(_LOW_INFLATION, subject="ratios", when=lambda has: not has.indexed_liabilities),
    OfSheet(
        code="real_ratio_estimated",
        subject="ratios",
        when=lambda has: not has.indexed_liabilities,
        amount=lambda valued: valued.provisions.cash_flows is None and valued.provisions.real is not None,
        detail="The real ratio from a duration is rough. Give cash flows.",
    ),
    OfSheet(
        code="no_insurance_risk",
        subject="s6",
        when=lambda has: not has.insurance_risk,
        amount=the_provisions,
        detail="S6 on the provisions{of} is 0, which understates the requirement. Give insurance_risk.",
        alternative="S6 is 3% of the provisions, about what funds print.",
        instead=_insured(share=USUAL_S6),
    ),
    OfSheet(
        code="insurance_risk_estimated",
        subject="s6",
        when=lambda has: has.members,
        under=lambda law: law.risk_margin_in == "s6",
        amount=the_provisions,
        detail="S6 on the provisions{of} is estimated with the coefficients of 2004. Give the fund's own amount "
        "or share.",
        alternative="S6 is 3% of the provisions, about what funds print.",
        instead=_insured(share=USUAL_S6),
    ),
    OfSheet(
        code="longevity_left_out",
        subject="s6",
        when=lambda has: has.members,
        amount=_estimated(lambda given: given.average_age is None),
        detail="Without the members' age, the provisions{of} get no margin for longevity, which is most of the "
        "insurance risk. Give insurance_risk.average_age{named}.",
        named=lambda valued: (
            f", which is {age:.1f} for these members" if (age := _members_age(valued)) else ""
        ),
        alternative="They have the mean age of the members given, or else are 55 on average.",
        instead=lambda valued: _insured(average_age=_members_age(valued) or USUAL_AGE)(valued),
    ),
    OfSheet(
        code="pension_age_assumed",
        subject="s6",
        when=lambda has: has.members,
        amount=_estimated(lambda given: given.average_age is not None and given.pension_age is None),
        named=lambda valued: f"{valued.sheet.rules.law.risk_margin.pension_age:g}",
        detail="The margin for longevity on the provisions{of} takes a pension age of {named}. "
        "Give insurance_risk.pension_age.",
        alternative="It is 68.",
        instead=_insured(pension_age=USUAL_PENSION_AGE),
    ),
    OfSheet(
        code="partner_pension_assumed",
        subject="s6",
        when=lambda has: has.members,
        amount=_estimated(lambda given: given.partner_pension is None),
        detail="The provisions{of} count as having a partner's pension, which lowers the process risk. "
        "Give insurance_risk.partner_pension.",
        alternative="There is none.",
        instead=_insured(partner_pension=False),
    ),
    OfSheet(
        code="unused_field",
        subject="s6",
        when=lambda has: has.members,
        amount=_estimated(lambda given: given.average_age is None and given.pension_age is not None),
        detail="pension_age serves only the risk margin, which needs average_age.",
    ),
)
