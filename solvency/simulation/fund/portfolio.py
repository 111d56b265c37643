"""What a variant invests in: its policy's mix, or else its balance sheet's portfolio."""

from collections.abc import Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import TypeAlias

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules.framework import SpreadFactor
from solvency.simulation.fund.allocation import Allocation, allocate
from solvency.simulation.fund.conventions import warn_of_mix, warn_of_positions
from solvency.simulation.liabilities.balance_sheet import PLACE
from solvency.simulation.request import DEFAULT_BOND_DURATION, Investment
from solvency.standard_model import BalanceSheet, Portfolio, Position
from solvency.standard_model.sheet.balance_sheet import BONDS, CREDIT
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.valuation import Priced, Valuation

# Balance sheets that earlier variants have worked out: a fund's thousands of positions take a second or so.
Known: TypeAlias = dict[Hashable, tuple[Valuation, Allocation | None]]


@dataclass(frozen=True, slots=True, eq=False)
class Portfolios:
    """The main allocation, any that is held at low ratios, and the hedge ratio that goes with both."""

    main: Allocation
    defensive: Allocation | None
    hedge: float | None
    hedges_assets: bool

    @property
    def allocations(self) -> list[Allocation]:
        """The one or two that are held."""
        return [self.main] if self.defensive is None else [self.main, self.defensive]


def valued_sheet(
    sheet: BalanceSheet, policy: Investment, journal: Journal
) -> tuple[Valuation, Allocation | None]:
    """The balance sheet at its own prices; and, unless a mix replaces it, its strategic portfolio or else that held."""
    with _on_the_sheet(journal) as notes:
        valued = Valuation.of(sheet, notes, strategic=policy.mix is None)
        notes.refuse(
            "no_assets", "/assets", "The positions must add up to more than 0.", valued.held.total <= 0.0
        )
        notes.check()
        if policy.mix is not None:
            return valued, None
        hedged = (
            policy.interest_rate_hedge is not None or valued.policy.portfolio.interest_rate_hedge is not None
        )
        allocation = allocate(valued.policy, sheet, hedged)
        warn_of_positions(valued, allocation, hedged)
        return valued, allocation


@contextmanager
def _on_the_sheet(journal: Journal) -> Iterator[Journal]:
    """A journal whose pointers start at the balance sheet."""
    notes = Journal()
    try:
        yield notes
        notes.check()
    except InputError as error:
        raise type(error)([*notes.faults, *error.faults]).under(PLACE) from None
    for warning in notes.warnings:
        journal.warn(warning.code, warning.detail)


def portfolios(
    sheet: BalanceSheet,
    valued: Valuation | None,
    own: Allocation | None,
    policy: Investment,
    journal: Journal,
) -> tuple[Portfolios, Priced]:
    """`own` is the balance sheet's allocation, if that counts. The main portfolio's holdings come second."""
    if valued is not None and own is not None:
        priced = valued.policy
    else:
        if policy.mix is None:
            journal.warn("no_mix", "All assets are held as cash. Give policy.investment.mix.")
        priced = _priced_mix(policy.mix or {"cash": 1.0}, sheet, policy, journal)
    hedge = (
        priced.portfolio.interest_rate_hedge
        if policy.interest_rate_hedge is None
        else policy.interest_rate_hedge
    )
    basis = policy.interest_rate_hedge_basis or priced.portfolio.interest_rate_hedge_basis
    main, defensive = own or allocate(priced, sheet, hedge is not None), None
    if policy.defensive is not None:
        defensive = allocate(
            _priced_mix(policy.defensive.mix, sheet, policy, journal), sheet, hedge is not None
        )
    found = Portfolios(
        main=_with_extra_returns(main, policy),
        defensive=defensive and _with_extra_returns(defensive, policy),
        hedge=None if hedge is None else float(hedge),
        hedges_assets=basis == "assets",
    )
    _review_unused(found, policy, journal)
    return found, priced


def _priced_mix(
    mix: Mapping[str, float], sheet: BalanceSheet, policy: Investment, journal: Journal
) -> Priced:
    duration = DEFAULT_BOND_DURATION if policy.bond_duration is None else policy.bond_duration
    positions = []
    for asset_class, weight in mix.items():
        position = Position(asset_class, weight, duration=duration if asset_class in BONDS else None)
        if asset_class in CREDIT and weight:
            position = position._replace(rating=policy.credit_rating, spread=policy.credit_spread)
            if policy.credit_spread is None and isinstance(sheet.rules.law.credit_risk, SpreadFactor):
                detail = f"Under {sheet.rules.id} the credit shock is a share of the spread. Give it, such as 0.012."
                raise InputError.of("missing", "/policy/investment/credit_spread", detail)
        if weight:
            positions.append(position)
    warn_of_mix({position.asset_class for position in positions}, policy, journal)
    return Priced.of(Portfolio(positions), Basis.of(sheet, journal))


def _with_extra_returns(allocation: Allocation, policy: Investment) -> Allocation:
    extra = sum(weight * policy.extra_returns.get(name, 0.0) for name, weight in allocation.classes.items())
    return replace(allocation, extra_return=extra)


def _review_unused(found: Portfolios, policy: Investment, journal: Journal) -> None:
    for name in ("bond_duration", "credit_rating", "credit_spread"):
        unused = policy.mix is None and policy.defensive is None and getattr(policy, name) is not None
        detail = "This counts only with a mix. Give one, or leave this out."
        journal.refuse("unused_field", f"/policy/investment/{name}", detail, unused)
    detail = "This counts only with a hedge ratio. Give interest_rate_hedge, or leave this out."
    unused = policy.interest_rate_hedge_basis is not None and found.hedge is None
    journal.refuse("unused_field", "/policy/investment/interest_rate_hedge_basis", detail, unused)
    held = {name for part in found.allocations for name in part.classes}
    names = [f"extra_returns.{name}" for name in policy.extra_returns if name not in held]
    if held.isdisjoint(CREDIT):
        names += [name for name in ("credit_rating", "credit_spread") if getattr(policy, name) is not None]
    for name in names:  # no fault, as variants with other mixes share these
        journal.warn("unused_field", f"{name} does not count in a variant that holds none of that class.")
