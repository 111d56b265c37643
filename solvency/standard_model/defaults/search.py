"""Finds the defaults that a balance sheet rests on, and warns of them."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from solvency.arrays import Mask, Num, anywhere, magnitude, only_if
from solvency.rules import RuleSet
from solvency.standard_model.defaults import bonds, currencies, equity, hedges, liabilities, own_funds
from solvency.standard_model.defaults.declaration import Default, OfPortfolio, OfPositions, OfSheet, Outline
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES, BalanceSheet, Portfolio, Position
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.like_positions import changed
from solvency.standard_model.sheet.valuation import Priced, Valuation

DEFAULTS: tuple[Default, ...] = (
    *bonds.DEFAULTS,
    *equity.DEFAULTS,
    *currencies.DEFAULTS,
    *hedges.DEFAULTS,
    *liabilities.DEFAULTS,
    *own_funds.DEFAULTS,
)
_BLANK = Position("")


class Found(NamedTuple):
    """A default, with the amount that it concerns in the balance sheet and in the strategic portfolio."""

    default: Default
    held: Num | Mask
    strategic: Num = 0.0

    def detail(self, valued: Valuation) -> str:
        """Its text. Many funds at once share a text, which so has no amounts."""
        default, held, strategic = self
        amount = _shown(held) if isinstance(held, float) and held else ""
        of = amount and f" ({amount} in all)"
        if isinstance(strategic, float) and strategic and isinstance(total := valued.policy.total, float):
            share = f"{100.0 * strategic / total:.4g}% of the strategic portfolio"
            of = f" ({amount} held, and {share})" if amount else f" ({share})"
        text = default.detail.replace("{of}", of).replace("{rules}", valued.sheet.rules.id)
        return text if default.named is None else text.replace("{named}", default.named(valued))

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


def _shown(amount: float) -> str:
    return f"{round(amount):,}" if 1e3 <= amount < math.inf else f"{amount:.4g}"


def _changed(default: Default, priced: Priced, amount: Num) -> Portfolio:
    assert isinstance(default, OfPortfolio | OfPositions)
    if default.change is not None:
        return default.change(priced, amount)
    assert isinstance(default, OfPositions)
    met = {
        holding.number for _, holding, where in _concerned(_by_class([default]), priced) if anywhere(where)
    }
    positions = [
        changed(holding.position, default.fields or {}) if holding.number in met else holding.position
        for holding in priced.holdings
    ]
    return replace(priced.portfolio, assets=positions)


def warn_defaults(valued: Valuation, subjects: Collection[str]) -> None:
    """One warning for each kind of default that bears on these subjects, for the funds that it concerns."""
    journal = valued.held.basis.journal
    details: dict[str, str] = {}  # several unused fields share a code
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
    plan = _plan(valued.sheet.rules, Outline.of(valued.sheet), frozenset(subjects), warning_only)
    held = _in_portfolio(plan, valued.held, valued)
    strategic = {} if valued.strategic is None else _in_portfolio(plan, valued.strategic, valued)
    found = [
        Found(default, held.get(default, 0.0), strategic.get(default, 0.0)) for default in held | strategic
    ]
    for default in plan.of_sheet:
        if (amount := default.amount(valued)) is not False and anywhere(amount != 0.0):
            found.append(Found(default, amount))
    return found


# For each class: a field's place in a position, its default, whether it must be left at that, and the declaration.
ByClass = Mapping[str, list[tuple[int, object, bool, OfPositions]]]


class _Plan(NamedTuple):
    """The defaults to look for, laid out so that a plain request spends little on those that it does not meet."""

    by_class: ByClass
    of_portfolio: list[OfPortfolio]
    of_sheet: list[OfSheet]


def _by_class(defaults: Iterable[OfPositions]) -> ByClass:
    by_class: ByClass = {kind: [] for kind in ASSET_CLASSES}
    for default in defaults:
        place = Position._fields.index(default.without or default.given or "asset_class")
        for kind in default.classes:
            by_class[kind].append((place, _BLANK[place], default.without is not None, default))
    return by_class


@lru_cache(maxsize=1024)
def _plan(rules: RuleSet, outline: Outline, subjects: frozenset[str], warning_only: bool) -> _Plan:
    chosen = [
        default
        for default in DEFAULTS
        if default.subject in subjects
        and (default.warns or not warning_only)
        and default.matters_under(rules)
        and (default.when is None or default.when(outline))
    ]
    return _Plan(
        by_class=_by_class(default for default in chosen if isinstance(default, OfPositions)),
        of_portfolio=[default for default in chosen if isinstance(default, OfPortfolio)],
        of_sheet=[default for default in chosen if isinstance(default, OfSheet)],
    )


def _concerned(by_class: ByClass, priced: Priced) -> list[tuple[OfPositions, Holding, Mask]]:
    """Each default with each holding that it concerns, and for which of its lines or funds."""
    met: list[tuple[OfPositions, Holding, Mask]] = []
    for holding in priced.holdings:
        position = holding.position
        terms = position if position.lines is None else position.lines.terms
        for place, blank, without, default in by_class[position.asset_class]:
            if (terms[place] is blank) is without:
                where = default.applies is None or default.applies(holding)
                if where is not False:
                    met.append((default, holding, where))
    return met


def _in_portfolio(plan: _Plan, priced: Priced, valued: Valuation) -> dict[Default, Num]:
    sizes: dict[OfPositions, Num] = {}
    for default, holding, where in _concerned(plan.by_class, priced):
        size = magnitude(holding.exposure if default.size is None else default.size(holding))
        if where is not True or holding.position.lines is not None:
            size = holding.total(only_if(where, size))
        sizes[default] = sizes[default] + size if default in sizes else size
    amounts: dict[Default, Num] = {}
    for default, size in sizes.items():
        counts = default.counts is None or default.counts(size, priced, valued)
        if counts is not False and anywhere((amount := only_if(counts, size)) != 0.0):
            amounts[default] = amount
    for whole in plan.of_portfolio:
        if anywhere((amount := whole.amount(priced, valued)) != 0.0):
            amounts[whole] = amount
    return amounts
