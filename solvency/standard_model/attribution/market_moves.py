"""The same fund just after a move in rates or in equity. The strategic portfolio stays as given."""

from dataclasses import replace

from solvency.arrays import Num
from solvency.curves.curve import ShiftedCurve
from solvency.standard_model.risks.s1_interest_rate import liability_change, payment_change
from solvency.standard_model.sheet.balance_sheet import AS_PRIVATE_EQUITY, BalanceSheet, Position
from solvency.standard_model.sheet.holdings import Basis, Holding, discounted
from solvency.standard_model.sheet.provisions import Provisions

EQUITY = ("equity_developed", "equity_emerging", "private_equity", *AS_PRIVATE_EQUITY)


def _shift_change(
    item: Holding | Provisions, duration: Num | None, spread: Num, shift: float, basis: Basis
) -> Num:
    """The change in value of cash flows, or of one payment at the duration, when all zero rates move."""
    if item.cash_flows is not None and item.zero_rates is not None:
        rates = item.zero_rates + spread
        return float(discounted(item.cash_flows, rates + shift) - discounted(item.cash_flows, rates))
    if duration is None:
        return 0.0
    rate = basis.curve.zero_rate(duration)
    return payment_change(item.value, duration, rate, rate + shift)


def after_rate_move(
    sheet: BalanceSheet, provisions: Provisions, holdings: list[Holding], shift: float, basis: Basis
) -> BalanceSheet:
    """All zero rates move by `shift`.

    Conventions: a derivative moves in step with the provisions, as it does in the rate scenario of that
    direction; and where a hedge ratio is given, what the positions fall short of it comes in as cash.
    """
    assert sheet.liabilities is not None
    owed = _shift_change(provisions, provisions.duration, 0.0, shift, basis)
    scenarios = liability_change(provisions, sheet.indexation, basis)
    name, like = max(
        zip(("rate_up", "rate_down"), scenarios, strict=True), key=lambda item: float(item[1] * owed)
    )
    positions: list[Position] = []
    gained: Num = 0.0
    for holding in holdings:
        position = holding.position
        change = _shift_change(holding, position.duration, holding.spread or 0.0, shift, basis)
        if position.changes and like:
            change = position.changes.get(name, 0.0) * owed / like
        if (
            position.asset_class == "interest_rate_swap"
            and position.notional
            and holding.cash_flows is not None
        ):
            coupon = float(holding.cash_flows.values[-1]) / position.notional - 1.0
            position = position._replace(fixed_rate=coupon)  # a par swap keeps today's rate
        priced_here = position.value is None and position.cash_flows is not None
        positions.append(position if priced_here else position._replace(value=holding.value + change))
        gained = gained + change
    if sheet.portfolio.interest_rate_hedge is not None:
        positions.append(Position("cash", sheet.portfolio.interest_rate_hedge * owed - gained))
    given = sheet.liabilities
    if given.value is not None:
        given = replace(given, value=given.value * (1.0 + owed / provisions.value))
    portfolio = replace(sheet.portfolio, assets=positions)
    return replace(sheet, curve=ShiftedCurve(basis.curve, shift), liabilities=given, portfolio=portfolio)


def after_equity_move(sheet: BalanceSheet, move: float) -> BalanceSheet:
    """Equity moves by the share `move`. Convention: a derivative moves in proportion to its change under the shock."""
    shocks, groups = sheet.rules["equity_shocks"], sheet.rules["equity_groups"]
    positions = []
    for position in sheet.portfolio.assets:
        if position.value is not None and position.asset_class in EQUITY:
            position = position._replace(value=position.value * (1.0 + move))
        elif position.value is not None and position.changes:
            exposure = sum(
                -change / shocks[groups[name]] for name, change in position.changes.items() if name in EQUITY
            )
            position = position._replace(value=position.value + exposure * move)
        positions.append(position)
    return replace(sheet, portfolio=replace(sheet.portfolio, assets=positions))
