"""The steps to the value of the provisions and of the positions."""

from collections.abc import Sequence
from typing import Any

from solvency.arrays import Array, Num
from solvency.journal import Journal
from solvency.standard_model.sheet import pricing
from solvency.standard_model.sheet.balance_sheet import InsuranceRisk
from solvency.standard_model.sheet.holdings import Basis, Holding, present_value
from solvency.standard_model.sheet.provisions import (
    Provisions,
    loaded,
    mortality_margin,
    pension_age_of,
    risk_margin,
)
from solvency.standard_model.sheet.valuation import Priced, Valuation

OWN_FIGURE = "The fund's own figure"
PROVISIONS = "technical_provisions"
MARKET_VALUE = "Pensioenwet art. 135 lid 1: market value"


def given_amount(name: str, description: str, amount: Num, journal: Journal) -> None:
    """A step for an amount that the fund gives."""
    journal.step(name, description, "amount", amount, OWN_FIGURE, amount=amount)


def share_of_provisions(
    name: str, description: str, share: Num, amount: Num, source: str, journal: Journal
) -> None:
    """A step for an amount that is a share of L."""
    journal.step(name, description, "share * provisions", amount, source, share=share, provisions=PROVISIONS)


def payments_of(item: Holding | Provisions) -> dict[str, Any]:
    """Cash flows, as the inputs of a formula."""
    assert item.cash_flows is not None
    return {
        "cash_flows": item.cash_flows.values,
        "times": item.cash_flows.times,
        "zero_rates": item.zero_rates,
        "spread": item.spread_or_zero if isinstance(item, Holding) else 0.0,
    }


def explain_risk_margin(given: InsuranceRisk | None, basis: Basis) -> str | float:
    """Returns the margin as an input of a later step."""
    if given is None or given.members is None or given.average_age is None:
        return 0.0
    rule = basis.rules.law.risk_margin
    basis.journal.step(
        "risk_margin",
        "The risk margin, as a share of the provisions",
        mortality_margin,
        risk_margin(given, basis),
        basis.rules.source("risk_margin"),
        members=given.members,
        average_age=given.average_age,
        pension_age=pension_age_of(given, rule),
        rule=rule,
    )
    return "risk_margin"


def explain_provisions(valued: Valuation) -> None:
    """L."""
    sheet, provisions, basis = valued.sheet, valued.provisions, valued.held.basis
    step, source = basis.journal.step, "Pensioenwet art. 126; Besluit FTK art. 2"
    in_provisions = sheet.rules.law.risk_margin_in == "provisions"
    margin = explain_risk_margin(sheet.insurance_risk, basis) if in_provisions else 0.0
    if provisions.cash_flows is None:
        inputs = {"value": sheet.liabilities and sheet.liabilities.value, "risk_margin": margin}
        step(PROVISIONS, "The provisions as given", loaded, provisions.value, source, **inputs)
    else:
        description = (
            "The provisions: the benefits, after any unconditional indexation, scaling and risk margin"
        )
        step(PROVISIONS, description, present_value, provisions.value, source, **payments_of(provisions))


def swap_value(cash_flows: Array, times: Array, zero_rates: Array, spread: Num, floating_leg: Num) -> Num:
    """The fixed leg less the floating one."""
    return present_value(cash_flows, times, zero_rates, spread) - floating_leg


def explain_positions(priced: Priced) -> None:
    """What was worked out of single positions, and their total value."""
    basis, values = priced.basis, [holding.value for holding in priced.holdings]
    explain_terms(priced.holdings, basis)
    description = "The value of the positions"
    basis.journal.step(
        basis.name("assets"), description, "sum(values)", priced.total, MARKET_VALUE, values=values
    )


def explain_terms(holdings: Sequence[Holding], basis: Basis) -> None:
    """The values and durations that follow from a position's terms."""
    step = basis.journal.step
    for holding in holdings:
        position, name, title = holding.position, basis.name(f"position_{holding.number}"), holding.title
        if position.lines is not None:
            continue
        if position.value is None and holding.cash_flows is not None:
            is_swap = position.asset_class == "interest_rate_swap"
            inputs = payments_of(holding) | ({"floating_leg": holding.paid_leg} if is_swap else {})
            formula = swap_value if is_swap else present_value
            step(f"{name}_value", f"The value of {title}", formula, holding.value, MARKET_VALUE, **inputs)
        if holding.duration is not None and position.modified_duration is not None:
            step(
                f"{name}_duration",
                f"The duration of {title}",
                pricing.from_modified,
                holding.duration,
                "The definition of modified duration",
                modified_duration=position.modified_duration,
                zero_rate=basis.curve.zero_rate(position.modified_duration),
            )
        if holding.duration is not None and position.fixed_rate is not None:
            step(
                f"{name}_fixed_leg",
                f"The value of the fixed leg of {title}",
                pricing.inflation_swap_leg,
                holding.paid_leg,
                MARKET_VALUE,
                notional=position.notional,
                fixed_rate=position.fixed_rate,
                zero_rate=basis.curve.zero_rate(holding.duration),
                term=holding.duration,
            )


def explain_values(valued: Valuation) -> None:
    """The provisions, and the positions held."""
    explain_provisions(valued)
    explain_positions(valued.held)
