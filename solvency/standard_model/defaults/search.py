"""Finds the defaults that a balance sheet rests on, and warns of them."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from solvency.arrays import Mask, Num, magnitude, only_if
from solvency.rules import RuleSet
from solvency.standard_model.defaults import bonds, currencies, equity, hedges, liabilities, own_funds
from solvency.standard_model.defaults.declaration import Default, OfPortfolio, OfPositions, OfSheet
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES, BalanceSheet, Portfolio
from solvency.standard_model.sheet.valuation import Priced, Valuation

DEFAULTS: tuple[Default, ...] = (
    *bonds.DEFAULTS,
    *equity.DEFAULTS,
    *currencies.DEFAULTS,
    *hedges.DEFAULTS,
    *liabilities.DEFAULTS,
    *own_funds.DEFAULTS,
)


class Found(NamedTuple):
    """A default, with the amount that it concerns in the balance sheet and in the strategic portfolio."""

    default: Default
    held: Num | Mask
    strategic: Num = 0.0

    def detail(self, valued: Valuation) -> str:
        """Its text. Many funds at once share a text, which so has no amounts."""
        default, held, strategic = self
        of = f" ({_shown(held)} in all)" if isinstance(held, float) and held else ""
        if isinstance(strategic, float) and strategic and isinstance(total := valued.policy.total, float):
            share = f"{_shown(round(100.0 * strategic / total, 2))}% of the strategic portfolio"
            of = f" ({_shown(held)} held, and {share})" if of else f" ({share})"
        return default.detail.format(
            of=of, rules=valued.sheet.rules.id, named=default.named and default.named(valued)
        )

    def instead(self, valued: Valuation) -> BalanceSheet:
        """The balance sheet under its alternative."""
        default, sheet = self.default, valued.sheet
        if default.instead is not None:
            return default.instead(valued)
        if self.held:
            sheet = replace(sheet, portfolio=_changed(default, valued.held, float(self.held)))
        if self.strategic:
            sheet = replace(sheet, strategic=_changed(default, valued.policy, self.strategic))
        return sheet


def _shown(amount: Num | Mask) -> str:
    return f"{amount:,.0f}" if amount >= 1e5 else f"{amount:,.6g}"


def _changed(default: Default, priced: Priced, amount: Num) -> Portfolio:
    assert isinstance(default, OfPortfolio | OfPositions)
    if default.change is not None:
        return default.change(priced, amount)
    assert isinstance(default, OfPositions)
    return default.with_fields(priced)


def warn_defaults(valued: Valuation, subjects: Collection[str]) -> None:
    """One warning for each kind of default that bears on these subjects, for the funds that it concerns."""
    journal = valued.held.basis.journal
    details: dict[str, str] = {}
    for found in find(valued, subjects, warning_only=True):
        default, held, strategic = found
        if isinstance(held, np.ndarray) or isinstance(strategic, np.ndarray):
            journal.warn(default.code, found.detail(valued), (held != 0.0) | (strategic != 0.0))
        elif default.code in details:
            details[default.code] += f" {found.detail(valued)}"
        else:
            details[default.code] = found.detail(valued)
    for code, detail in details.items():
        journal.warn(code, detail)


def find(valued: Valuation, subjects: Collection[str], warning_only: bool = False) -> list[Found]:
    """Those that apply to at least one fund."""
    plan = _plan(valued.sheet.rules, frozenset(subjects), warning_only)
    held = _in_portfolio(plan, valued.held, valued)
    strategic = {} if valued.strategic is None else _in_portfolio(plan, valued.strategic, valued)
    found = [
        Found(default, held.get(default, 0.0), strategic.get(default, 0.0)) for default in held | strategic
    ]
    for default in plan.of_sheet:
        if (amount := default.amount(valued)) is not False and _some(amount):
            found.append(Found(default, amount))
    return found


class _Plan(NamedTuple):
    """The defaults to look for, so that a position meets only those of its class."""

    by_class: Mapping[str, list[OfPositions]]
    of_portfolio: list[OfPortfolio]
    of_sheet: list[OfSheet]


@lru_cache(maxsize=256)
def _plan(rules: RuleSet, subjects: frozenset[str], warning_only: bool) -> _Plan:
    chosen = [
        default
        for default in DEFAULTS
        if default.subject in subjects
        and (default.warns or not warning_only)
        and default.matters_under(rules)
    ]
    of_positions = [default for default in chosen if isinstance(default, OfPositions)]
    return _Plan(
        by_class={kind: [one for one in of_positions if kind in one.classes] for kind in ASSET_CLASSES},
        of_portfolio=[default for default in chosen if isinstance(default, OfPortfolio)],
        of_sheet=[default for default in chosen if isinstance(default, OfSheet)],
    )


def _in_portfolio(plan: _Plan, priced: Priced, valued: Valuation) -> dict[Default, Num]:
    sizes: dict[OfPositions, Num] = {}
    for holding in priced.holdings:
        for default in plan.by_class[holding.position.asset_class]:
            if (applies := default.applies(holding)) is not False:
                size = holding.exposure if default.size is None else default.size(holding)
                sizes[default] = sizes.get(default, 0.0) + holding.total(only_if(applies, magnitude(size)))
    amounts: dict[Default, Num] = {}
    for default, size in sizes.items():
        if _some(
            size := size if default.counts is None else only_if(default.counts(size, priced, valued), size)
        ):
            amounts[default] = size
    for whole in plan.of_portfolio:
        if _some(amount := whole.amount(priced, valued)):
            amounts[whole] = amount
    return amounts


def _some(amount: Num | Mask) -> bool:
    return bool(amount.any() if isinstance(amount, np.ndarray) else amount)
