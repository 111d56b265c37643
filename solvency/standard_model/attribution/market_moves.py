"""The same fund just after a move in rates or in equity. The strategic portfolio stays as given."""

from dataclasses import replace

from solvency.arrays import Num
from solvency.curves.curve import ShiftedCurve
from solvency.journal import Journal
from solvency.standard_model.risks.s1_interest_rate import (
    UpDown,
    hedged_change,
    liability_change,
    payment_change,
)
from solvency.standard_model.risks.s2_equity import SENSITIVE, class_exposures
from solvency.standard_model.sheet.balance_sheet import Position
from solvency.standard_model.sheet.holdings import Basis, Holding, discounted
from solvency.standard_model.sheet.provisions import Provisions, value_provisions
from solvency.standard_model.sheet.settled import scaled
from solvency.standard_model.sheet.valuation import Priced, Valuation

EQUITY = ("equity_developed", "equity_emerging", "private_equity")


def after_rate_move(valued: Valuation, shift: float) -> Valuation:
    """All zero rates move by `shift`.

    Conventions: a derivative moves in step with the provisions, as it does in the rate scenario of that
    direction; and where a hedge ratio is given, what the positions fall short of it comes in as cash.
    """
    sheet, provisions, held = valued.sheet, valued.provisions, valued.held
    owed = _change(provisions, provisions.value, 0.0, shift, held.basis)
    scenarios = zip(UpDown._fields, liability_change(provisions, sheet.indexation, held.basis), strict=True)
    scenario, like = max(scenarios, key=lambda item: float(item[1] * owed))
    holdings = [_moved(holding, shift, held.basis) for holding in held.holdings]
    for holding in holdings:
        if holding.position.changes and like:
            holding.value += holding.position.changes.get(f"rate_{scenario}", 0.0) * owed / like
    if (hedge := held.portfolio.interest_rate_hedge) is not None:
        coverage = held.total / provisions.value if held.portfolio.hedges_assets else 1.0
        short = held.total + hedged_change(hedge, owed, coverage) - sum(holding.value for holding in holdings)
        holdings.append(Holding(len(holdings), Position("cash", short), short, short))
    given = sheet.liabilities
    if given is not None and given.value is not None:
        given = replace(given, value=given.value * (1.0 + owed / provisions.value))
    sheet = replace(sheet, curve=ShiftedCurve(held.basis.curve, shift), liabilities=given)
    basis = Basis.of(sheet, Journal())
    strategic = valued.strategic and Priced.of(
        valued.strategic.portfolio, Basis.of(sheet, Journal(), "/strategic")
    )
    return Valuation(
        sheet, value_provisions(sheet, basis), Priced.of(held.portfolio, basis, holdings), strategic
    )


def _moved(holding: Holding, shift: float, basis: Basis) -> Holding:
    """It keeps its payments and its spread, so a swap at par keeps today's rate."""
    change = _change(holding, holding.exposure, holding.spread_or_zero, shift, basis)
    if holding.zero_rates is not None:
        return replace(holding, value=holding.value + change, zero_rates=holding.zero_rates + shift)
    paid = _change(holding, holding.paid_leg, 0.0, shift, basis)
    value = holding.value + holding.total(change - paid)
    return replace(holding, value=value, exposure=holding.exposure + change, paid_leg=holding.paid_leg + paid)


def _change(item: Holding | Provisions, payment: Num, spread: Num, shift: float, basis: Basis) -> Num:
    """The change in its cash flows, or else in a payment of this value at its duration."""
    flows, rates = item.cash_flows, item.zero_rates
    if flows is not None and rates is not None:
        return float(discounted(flows, rates + shift, spread) - discounted(flows, rates, spread))
    if item.duration is None:
        return 0.0
    rate = basis.curve.zero_rate(item.duration)
    return payment_change(payment, item.duration, rate, rate + shift)


def after_equity_move(valued: Valuation, move: float) -> Valuation:
    """Equity moves by the share `move`. Convention: a derivative keeps its `changes`, and moves in proportion."""
    sheet = valued.sheet
    positions = [_with_equity_moved(position, move, valued.held.basis) for position in sheet.portfolio.assets]
    return valued.changed(replace(sheet, portfolio=replace(sheet.portfolio, assets=positions)))


def _with_equity_moved(position: Position, move: float, basis: Basis) -> Position:
    exposures = class_exposures(position, basis) if position.asset_class in SENSITIVE else []
    gain = move * sum([exposure for kind, exposure in exposures if kind in EQUITY], 0.0)
    if not gain:
        return position
    lines = position.lines and position.lines._replace(terms=scaled(position.lines.terms, 1.0 + move))
    exposure = None if position.exposure is None else position.exposure + gain
    return position._replace(value=(position.value or 0.0) + gain, exposure=exposure, lines=lines)
