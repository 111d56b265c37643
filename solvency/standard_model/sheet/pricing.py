"""Prices a position: its value, and the payments that S1 and S5 revalue."""

import numpy as np

from solvency.arrays import Array, Mask, Num, anywhere, negate, only_if, where
from solvency.faults import InputError
from solvency.series import MAX_YEARS, Series
from solvency.standard_model.sheet.balance_sheet import BONDS, Position
from solvency.standard_model.sheet.holdings import HIGHEST_SPREAD, LOWEST_SPREAD, Basis, Holding, discounted
from solvency.standard_model.sheet.like_positions import terms_of
from solvency.standard_model.sheet.schedule import Schedule, years_until
from solvency.standard_model.sheet.settled import exposure_of

# A nominal that implies a spread outside this range is in another currency or unit than the value, or the
# value lacks the accrued interest of a bond that is about to end (convention).
FITTING_SPREADS = (-0.1, 0.3)
_UNPRICEABLE = (
    f"No spread from {LOWEST_SPREAD:.0%} to {HIGHEST_SPREAD:.0%} prices these cash flows at this value. "
    "Give both in the same unit, with the redemption among the cash flows."
)


def as_given(number: int, position: Position) -> Holding:
    """The position at this place in its list, not yet priced. A sum goes by the place of its first line."""
    value = 0.0 if position.value is None else position.value
    if position.lines is None:
        return Holding(number, position, value, value if position.exposure is None else position.exposure)
    return Holding(int(position.lines.numbers[0]), position, value, exposure_of(position.lines.terms))


def price(number: int, position: Position, basis: Basis) -> Holding:
    """The same, with what follows from its terms."""
    holding = as_given(number, position)
    if position.asset_class in _PRICERS:
        _PRICERS[position.asset_class](holding, terms_of(position), basis)
    elif position.value is None and position.exposure is None:
        raise _no_value(holding, basis)
    return holding


def from_modified(modified_duration: Num, zero_rate: Num) -> Num:
    """The duration, from the modified one and the zero rate there."""
    return modified_duration * (1.0 + zero_rate)


def floating_leg(notional: Num, zero_rate: Num, next_payment: Num) -> Num:
    """The notional, with the interest since the last yearly payment, taken at today's short rate."""
    worth: Num = notional * (1.0 + zero_rate) ** (1.0 - next_payment)
    return worth


def inflation_swap_leg(notional: Num, fixed_rate: Num, zero_rate: Num, term: Num) -> Num:
    """The value of the fixed leg: the notional, grown at the fixed rate and paid at the end."""
    worth: Num = notional * ((1.0 + fixed_rate) / (1.0 + zero_rate)) ** term
    return worth


def _bond(holding: Holding, bond: Position, basis: Basis) -> None:
    holding.spread = bond.spread
    if bond.cash_flows is not None:
        _by_cash_flows(holding, bond, bond.cash_flows, basis)
    elif bond.coupon is not None:
        _by_terms(holding, bond, bond.coupon, basis)
    elif bond.value is None and bond.exposure is None:
        raise _no_value(holding, basis)
    else:
        holding.duration = given = bond.duration
        if bond.modified_duration is not None:
            given = bond.modified_duration
            holding.duration = from_modified(given, basis.curve.zero_rate(given))
        holding.spread_duration = given if bond.spread_duration is None else bond.spread_duration


def _by_cash_flows(holding: Holding, bond: Position, flows: Series, basis: Basis) -> None:
    """With a value, the bond takes the spread that this implies. Without, it is priced at its spread."""
    lines = holding.position.lines
    schedule = Schedule(flows.times, lines.owners if lines else None)
    rates, spread = basis.curve.zero_rates(flows.times), bond.spread
    if bond.value is not None:
        spread = schedule.implied_spreads(flows.values, rates, bond.value)
        if anywhere(none := spread != spread):
            for number in _numbers(holding, none):
                basis.journal.refuse("unpriceable_bond", basis.pointer(number, "value"), _UNPRICEABLE)
            spread = where(none, 0.0, spread)
    _pay(holding, schedule, flows.values, rates, spread)


def _by_terms(holding: Holding, bond: Position, coupon: Num, basis: Basis) -> None:
    """Its cash flows, counted back from its end. Without a nominal that fits, they are scaled to its value."""
    frequency = 1.0 if bond.frequency is None else bond.frequency
    schedule = Schedule.counted_back(_term(holding, bond, basis), frequency, basis)
    rates, spread = basis.curve.zero_rates(schedule.times), bond.spread
    amounts = schedule.payments(1.0 if bond.nominal is None else bond.nominal, coupon / frequency)
    if bond.value is not None:
        fits: Mask = False
        otherwise = 0.0 if spread is None else spread
        if bond.nominal is not None:
            implied = schedule.implied_spreads(amounts, rates, bond.value)
            fits = (implied >= FITTING_SPREADS[0]) & (implied <= FITTING_SPREADS[1])
            spread = where(fits, implied, otherwise)
            holding.unfit = float(holding.total(only_if(negate(fits), bond.value)))
        if anywhere(negate(fits)):
            per_unit = schedule.payments(np.ones_like(bond.value), coupon / frequency)
            worth = schedule.total(per_unit * (1.0 + rates + schedule.each(otherwise)) ** -schedule.times)
            amounts = schedule.payments(
                where(fits, _or_zero(bond.nominal), bond.value / worth), coupon / frequency
            )
    elif bond.nominal is None:
        raise _no_value(holding, basis)
    _pay(holding, schedule, amounts, rates, spread)


def _pay(holding: Holding, schedule: Schedule, amounts: Array, rates: Array, spread: Num | None) -> None:
    holding.cash_flows, holding.zero_rates = Series(schedule.times, amounts), rates
    holding.spread = None if spread is None else schedule.each(spread)
    if holding.position.value is None:
        holding.value = holding.exposure = float(
            discounted(holding.cash_flows, rates, holding.spread_or_zero)
        )


def _swap(holding: Holding, swap: Position, basis: Basis) -> None:
    """The yearly fixed leg with the notional at its end, less the floating leg. With no fixed rate it is at par."""
    schedule = Schedule.counted_back(_term(holding, swap, basis), 1.0, basis)
    rates, factors = basis.curve.zero_rates(schedule.times), basis.curve.discount_factors(schedule.times)
    annuity, last = schedule.total(factors), schedule.at(factors, schedule.last)
    floating = floating_leg(
        1.0, schedule.at(rates, schedule.first), schedule.at(schedule.times, schedule.first)
    )
    fixed = (floating - last) / annuity if swap.fixed_rate is None else swap.fixed_rate
    holding.cash_flows = Series(schedule.times, schedule.payments(swap.notional, fixed))
    holding.zero_rates = rates
    holding.exposure, holding.paid_leg = swap.notional, swap.notional * floating
    if swap.value is None and swap.fixed_rate is not None:
        holding.value = holding.total(swap.notional * (fixed * annuity + last - floating))


def _inflation_swap(holding: Holding, swap: Position, basis: Basis) -> None:
    """An indexed payment for a fixed one. The indexed one is worth the fixed one plus the swap's value."""
    term = holding.duration = _term(holding, swap, basis)
    holding.paid_leg = swap.notional
    if swap.fixed_rate is not None:
        holding.paid_leg = inflation_swap_leg(
            swap.notional, swap.fixed_rate, basis.curve.zero_rate(term), term
        )
    holding.exposure = holding.paid_leg + _or_zero(swap.value)


def _forward(holding: Holding, forward: Position, basis: Basis) -> None:
    holding.exposure = forward.notional


_PRICERS = dict.fromkeys(BONDS, _bond) | {
    "interest_rate_swap": _swap,
    "inflation_swap": _inflation_swap,
    "currency_forward": _forward,
}


def _term(holding: Holding, terms: Position, basis: Basis) -> Num:
    """The years until it ends."""
    if terms.maturity is not None:
        return terms.maturity
    if terms.end_date is None:
        raise InputError.of(
            "missing", basis.pointer(holding.number, "maturity"), "Give maturity or end_date."
        )
    if basis.day is None:
        raise InputError.of(
            "missing", "/valuation_date", "A position has an end_date. Give the valuation_date."
        )
    term = years_until(terms.end_date, basis.day)
    if anywhere(outside := (term <= 0.0) | (term > MAX_YEARS)):
        detail = (
            f"Give a day after {basis.day}, and within {MAX_YEARS} years. What is overdue is class other."
        )
        for number in _numbers(holding, outside):
            basis.journal.refuse("out_of_range", basis.pointer(number, "end_date"), detail)
    return where(outside, 1.0, term)


def _numbers(holding: Holding, faulty: Mask) -> list[int]:
    """The places of the first faulty lines."""
    lines = holding.position.lines
    return [holding.number] if lines is None else lines.numbers[np.flatnonzero(faulty)[:100]].tolist()


def _no_value(holding: Holding, basis: Basis) -> InputError:
    return InputError.of("missing", basis.pointer(holding.number, "value"), "Give the market value.")


def _or_zero(amount: Num | None) -> Num:
    return 0.0 if amount is None else amount
