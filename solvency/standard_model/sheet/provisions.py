"""The technical provisions: the value of the liabilities, nominal and fully indexed.

Source: Pensioenwet art. 126; Besluit FTK art. 2.
"""

from typing import NamedTuple

from solvency.arrays import Array, Num, maximum, sqrt
from solvency.faults import InputError
from solvency.rules.framework import RiskMargin
from solvency.series import Series
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Indexation, InsuranceRisk
from solvency.standard_model.sheet.holdings import Basis


class Provisions(NamedTuple):
    """L, with the cash flows that are worth L or else its duration. `real` is absent without inflation."""

    value: Num
    real: Num | None
    duration: Num | None = None
    cash_flows: Series | None = None
    zero_rates: Array | None = None


def mortality_margin(members: Num, average_age: Num, pension_age: Num, rule: RiskMargin) -> Num:
    """√(TSO² + NSA²): doubt about the mortality trend, and bad luck. Source: den Butter (2007), section 9.3."""
    trend = rule.trend_base + rule.trend_per_year * maximum(pension_age - average_age, 0.0)
    return sqrt(trend**2 + rule.deviation**2 / members)


def pension_age_of(given: InsuranceRisk, rule: RiskMargin) -> Num:
    """That of the consultation of 2004, unless it is given."""
    return rule.pension_age if given.pension_age is None else given.pension_age


def risk_margin(given: InsuranceRisk | None, basis: Basis) -> Num:
    """The margin as a share of the provisions; none without the members' number and age."""
    if given is None or given.members is None or given.average_age is None:
        return 0.0
    rule = basis.rules.law.risk_margin
    return mortality_margin(given.members, given.average_age, pension_age_of(given, rule), rule)


def loaded(value: Num, risk_margin: Num) -> Num:
    """Provisions with the risk margin in them."""
    return value * (1.0 + risk_margin)


def expected_inflation(indexation: Indexation) -> Num:
    """The inflation, where unconditional indexation cannot do without it."""
    if indexation.inflation is None:
        detail = "Unconditional indexation needs the expected inflation, such as 0.02."
        raise InputError.of("missing", "/indexation/inflation", detail)
    return indexation.inflation


def value_provisions(sheet: BalanceSheet, basis: Basis) -> Provisions:
    """L = Σ CF(t)·(1 + z(t))^-t, or the value given; under the rules of 2004 times 1 + the risk margin."""
    given, inflation = sheet.liabilities, sheet.indexation.inflation
    margin = (
        risk_margin(sheet.insurance_risk, basis) if basis.rules.law.risk_margin_in == "provisions" else 0.0
    )
    if given is not None and given.cash_flows is not None:
        return _from_cash_flows(given.cash_flows, given.value, margin, sheet.indexation, basis)
    if given is None or given.value is None:
        raise InputError.of("missing", "/liabilities", "Give the liabilities: a value, or cash flows.")
    value, real = loaded(given.value, margin), None
    if inflation is not None and given.duration is not None:
        real = (
            value if sheet.indexation.type == "unconditional" else value * (1.0 + inflation) ** given.duration
        )
    return Provisions(value=value, real=real, duration=given.duration)


def _from_cash_flows(
    flows: Series, value: Num | None, margin: Num, indexation: Indexation, basis: Basis
) -> Provisions:
    times, amounts, real = flows.times, flows.values, None
    rates, factors = basis.curve.zero_rates(times), basis.curve.discount_factors(times)
    indexed = indexation.type == "unconditional"
    if indexed:
        amounts = amounts * (1.0 + expected_inflation(indexation)) ** times
    worth = float(amounts @ factors)
    if not worth > 0.0:
        detail = "These cash flows are worth nothing, or less. Give benefits as positive amounts."
        raise InputError.of("no_liabilities", "/liabilities/cash_flows", detail)
    total = float(loaded(worth if value is None else value, margin))
    if total != worth:
        amounts = amounts * (total / worth)
    if indexation.inflation is not None:
        real = total if indexed else float(amounts * (1.0 + indexation.inflation) ** times @ factors)
    return Provisions(value=total, real=real, cash_flows=Series(times, amounts), zero_rates=rates)
