"""The three forms that a default takes: of the balance sheet, of a portfolio, or of single positions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from solvency.arrays import Mask, Num
from solvency.rules import RuleSet
from solvency.rules.framework import Framework
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Portfolio
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.valuation import Priced, Valuation


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class Default:
    """`subject` is what it moves: s1 to s10, value, requirement, minimum, ratios or status.

    In `detail`, {of} stands for the amount that it concerns, {rules} for the rule set and {named} for what
    `named` gives. One without an `alternative` only warns. One that errs on the safe side need not warn.
    """

    code: str
    subject: str
    detail: str
    named: Callable[[Valuation], str] | None = None
    under: Callable[[Framework], bool] | None = None  # the laws under which it matters, if not all
    warns: bool = True
    alternative: str | None = None
    instead: Callable[[Valuation], BalanceSheet] | None = None  # the balance sheet under that alternative

    def matters_under(self, rules: RuleSet) -> bool:
        """Whether it can move a result under these rules."""
        return self.under is None or self.under(rules.law)


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class OfSheet(Default):
    """`amount` is 0 or False where it does not apply, and True where there is no amount to name."""

    amount: Callable[[Valuation], Num | Mask]


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class OfPortfolio(Default):
    """Of the positions held, and of the strategic ones. `change` may stand in for `instead`."""

    amount: Callable[[Priced, Valuation], Num]
    change: Callable[[Priced, Num], Portfolio] | None = None  # given the amount


@dataclass(frozen=True, kw_only=True, eq=False, slots=True)
class OfPositions(Default):
    """It concerns the positions of `classes` that are `without` one field or have one `given`, where it `applies`.

    Its amount is their size, if that `counts` in their portfolio. The alternative gives them `fields`, unless
    there is a `change` or an `instead`.
    """

    classes: Sequence[str]
    without: str | None = None
    given: str | None = None
    applies: Callable[[Holding], Mask] | None = None
    size: Callable[[Holding], Num] | None = None  # else the exposure
    counts: Callable[[Num, Priced, Valuation], Mask] | None = None
    fields: Mapping[str, Any] | None = None
    change: Callable[[Priced, Num], Portfolio] | None = None


def with_conventions(**choices: Any) -> Callable[[Valuation], BalanceSheet]:
    """For `instead`: these conventions, where the request states none."""

    def instead(valued: Valuation) -> BalanceSheet:
        given = valued.sheet.conventions
        open_ones = {name: choice for name, choice in choices.items() if getattr(given, name) is None}
        return replace(valued.sheet, conventions=replace(given, **open_ones))

    return instead
