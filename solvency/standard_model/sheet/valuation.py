"""A balance sheet at market value: the provisions, and the priced portfolios."""

from dataclasses import dataclass
from typing import Self

from solvency.arrays import Num
from solvency.journal import Journal
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Portfolio
from solvency.standard_model.sheet.holdings import Basis, Holding
from solvency.standard_model.sheet.pricing import price
from solvency.standard_model.sheet.provisions import Provisions, value_provisions


def currency_exposure(holding: Holding) -> Num:
    """The value that is not hedged. A future adds its value alone, and a forward its notional alone."""
    position = holding.position
    if position.asset_class == "currency_forward":
        return position.notional
    return holding.value * (1.0 - position.currency_hedge)


@dataclass(slots=True)
class Priced:
    """A portfolio with its holdings, their total value, and its net exposure to each foreign currency."""

    portfolio: Portfolio
    basis: Basis
    holdings: list[Holding]
    total: Num
    currencies: dict[str, Num]

    @classmethod
    def of(cls, portfolio: Portfolio, basis: Basis, holdings: list[Holding] | None = None) -> Self:
        """Prices all the positions, unless the holdings that count are given."""
        if holdings is None:
            holdings = [price(number, position, basis) for number, position in enumerate(portfolio.assets)]
        total: Num = 0.0
        currencies = dict(portfolio.currency_exposures)
        for holding in holdings:
            total, code = total + holding.value, holding.position.currency
            if code is not None and code != "EUR":
                currencies[code] = currencies.get(code, 0.0) + currency_exposure(holding)
        return cls(portfolio, basis, holdings, total, currencies)

    def changed(self, portfolio: Portfolio, basis: Basis) -> Self:
        """Another portfolio on the same curve. Positions that it shares with this one are not priced again."""
        known = {id(holding.position): holding for holding in self.holdings}
        holdings = [known.get(id(one)) or price(n, one, basis) for n, one in enumerate(portfolio.assets)]
        return self.of(portfolio, basis, holdings)


@dataclass(slots=True)
class Valuation:
    """A balance sheet, valued. A calculation that needs no liabilities or no strategic portfolio leaves it out."""

    sheet: BalanceSheet
    given_provisions: Provisions | None
    held: Priced
    strategic: Priced | None = None

    @classmethod
    def of(cls, sheet: BalanceSheet, journal: Journal, strategic: bool = True) -> Self:
        """The provisions, the positions held, and any strategic portfolio that the standard model will need."""
        basis = Basis.of(sheet, journal)
        valued = cls(sheet, value_provisions(sheet, basis), Priced.of(sheet.portfolio, basis))
        if strategic and sheet.strategic is not None and sheet.model != "simplified":
            valued.strategic = Priced.of(sheet.strategic, Basis.of(sheet, journal, "/strategic"))
        return valued

    @property
    def provisions(self) -> Provisions:
        assert self.given_provisions is not None
        return self.given_provisions

    @property
    def policy(self) -> Priced:
        """The portfolio that the requirement is set on."""
        return self.strategic or self.held

    def changed(self, sheet: BalanceSheet) -> Self:
        """Another balance sheet on the same curve, with a journal that nobody reads."""
        journal = Journal()
        basis, strategic = Basis.of(sheet, journal), None
        if self.strategic is not None and sheet.strategic is not None:
            strategic = self.strategic.changed(sheet.strategic, Basis.of(sheet, journal, "/strategic"))
        held = self.held.changed(sheet.portfolio, basis)
        return type(self)(sheet, value_provisions(sheet, basis), held, strategic)
