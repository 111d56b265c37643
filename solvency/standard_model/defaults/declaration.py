"""The three forms that a default takes: of the balance sheet, of a portfolio, or of single positions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Self

from solvency.arrays import Mask, Num
from solvency.rules import RuleSet
from solvency.rules.framework import Framework
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Disability, Portfolio
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.valuation import Priced, Valuation


class Outline(NamedTuple):
    """What a balance sheet has. With the law, this rules out most defaults once for all sheets that are like it."""

    strategic: bool
    hedge_ratio: bool
    indexed_liabilities: bool
    insurance_risk: bool
    members: bool  # to estimate S6 from
    own_s1: bool
    minimum: bool
    own_minimum: bool  # an amount or a share, so that art. 11 plays no part
    other_provisions: bool
    disability: bool  # its inputs, not an amount
    history: bool
    policy_ratio: bool  # given, or from the history

    @classmethod
    def of(cls, sheet: BalanceSheet) -> Self:
        insured, minimum, strategic = sheet.insurance_risk, sheet.minimum_own_funds, sheet.strategic
        history = sheet.coverage_ratio_history is not None
        return cls(
            strategic is not None,
            sheet.portfolio.interest_rate_hedge is not None
            or (strategic is not None and strategic.interest_rate_hedge is not None),
            sheet.indexation.type == "unconditional",
            insured is not None,
            insured is not None and insured.members is not None,
            "s1" in sheet.own_components,
            minimum is not None,
            minimum is not None and (minimum.amount is not None or minimum.share is not None),
            (sheet.other_provisions != 0.0) is not False,
            minimum is not None and isinstance(minimum.disability, Disability),
            history,
            history or sheet.policy_ratio is not None,
        )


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
    when: Callable[[Outline], bool] | None = None  # likewise the balance sheets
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


def the_provisions(valued: Valuation) -> Num | Mask:
    """For `amount`: the provisions, where the calculation has them."""
    return True if valued.given_provisions is None else valued.given_provisions.value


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


def states(field: str, classes: Sequence[str], portfolio: Portfolio) -> list[bool]:
    """For each position of these classes, whether it has the field."""
    return [getattr(one, field) is not None for one in portfolio.assets if one.asset_class in classes]


def unless_as_held(field: str, classes: Sequence[str]) -> Callable[[Num, Priced, Valuation], bool]:
    """For `counts`. A strategic portfolio that never has a field, while all positions held do, is left to them."""

    def counts(amount: Num, priced: Priced, valued: Valuation) -> bool:
        if priced is valued.held:
            return True
        held = states(field, classes, valued.held.portfolio)
        return not (held and all(held)) or any(states(field, classes, priced.portfolio))

    return counts


def with_conventions(**choices: Any) -> Callable[[Valuation], BalanceSheet]:
    """For `instead`: these conventions, where the request states none."""

    def instead(valued: Valuation) -> BalanceSheet:
        given = valued.sheet.conventions
        open_ones = {name: choice for name, choice in choices.items() if getattr(given, name) is None}
        return replace(valued.sheet, conventions=replace(given, **open_ones))

    return instead
