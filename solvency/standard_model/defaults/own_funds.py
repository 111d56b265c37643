"""The defaults of the required and the minimum own funds, and of the status."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from solvency.arrays import Mask, Num, anywhere
from solvency.rules.framework import Framework, MinimumByRisk
from solvency.standard_model.defaults.declaration import OfSheet, with_conventions
from solvency.standard_model.defaults.equity import with_more_equity
from solvency.standard_model.defaults.liabilities import on_provisions
from solvency.standard_model.own_funds.minimum import NOTHING_GIVEN
from solvency.standard_model.ratios import POLICY_MONTHS, coverage_ratio
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Disability, MinimumOwnFunds
from solvency.standard_model.sheet.settled import other_provisions_by_kind
from solvency.standard_model.sheet.valuation import Valuation

_DAY = timedelta(days=1)


def _by_risk(law: Framework) -> bool:
    return isinstance(law.minimum, MinimumByRisk)


def _in_article_11(
    amount: Callable[[BalanceSheet, MinimumOwnFunds], Num | Mask],
) -> Callable[[Valuation], Num | Mask]:
    """For `amount`: nothing where the fund gives its own minimum."""

    def found(valued: Valuation) -> Num | Mask:
        given = valued.sheet.minimum_own_funds or NOTHING_GIVEN
        return given.amount is None and given.share is None and amount(valued.sheet, given)

    return found


def _disability(lacks: Callable[[Disability], bool]) -> Callable[[Valuation], Num | Mask]:
    return _in_article_11(
        lambda _, given: (
            isinstance(one := given.disability, Disability) and lacks(one) and max(one.premiums, one.claims)
        )
    )


def _with_minimum(valued: Valuation, **fields: Num) -> BalanceSheet:
    given = valued.sheet.minimum_own_funds or NOTHING_GIVEN
    return replace(valued.sheet, minimum_own_funds=replace(given, **fields))


def _has_policy_ratio(sheet: BalanceSheet) -> bool:
    return sheet.coverage_ratio_history is not None or sheet.policy_ratio is not None


def _nominal(valued: Valuation) -> Num:
    return coverage_ratio(valued.held.total, valued.provisions.value, valued.sheet.other_provisions)


def _with_full_history(valued: Valuation) -> BalanceSheet:
    history = list(valued.sheet.coverage_ratio_history or ())
    oldest = history[0] if history else float(_nominal(valued))
    return replace(
        valued.sheet, coverage_ratio_history=[oldest] * (POLICY_MONTHS - 1 - len(history)) + history
    )


RATE_SCENARIO = OfSheet(
    code="rate_scenario_assumed",
    subject="requirement",
    under=lambda law: law.correlations["down"] != law.correlations["up"],
    amount=lambda valued: (
        valued.sheet.own_rate_scenario is None and valued.sheet.own_components.get("s1", False)
    ),
    detail="S1{of} is taken to come from falling rates. Give rate_scenario.",
    alternative="It comes from rising rates.",
    instead=lambda valued: replace(valued.sheet, own_rate_scenario="up"),
)

DEFAULTS = (
    RATE_SCENARIO,
    OfSheet(
        code="no_strategic_portfolio",
        subject="requirement",
        under=lambda law: law.strategic_portfolio,
        amount=lambda valued: valued.strategic is None and valued.held.total,
        detail="The positions held{of} stand in for the strategic portfolio. Give strategic.",
        alternative="It has 5 points of the assets more in developed equity.",
        instead=lambda valued: replace(
            valued.sheet, portfolio=with_more_equity(valued.held, 0.05 * valued.held.total)
        ),
    ),
    OfSheet(
        code="addon_inside",
        subject="requirement",
        amount=lambda valued: valued.sheet.conventions.addon is None and valued.sheet.partial_model_addon,
        warns=False,
        detail="The add-on{of} counts in each step of the iteration. Give conventions.addon.",
        alternative="It is added once, after the iteration.",
        instead=with_conventions(addon="after"),
    ),
    OfSheet(
        code="unused_field",
        subject="simplified",
        amount=lambda valued: bool(
            valued.sheet.own_components
            or valued.sheet.strategic
            or anywhere(valued.sheet.partial_model_addon != 0.0)
        ),
        detail="The simplified model uses no own_components, strategic or partial_model_addon.",
    ),
    OfSheet(
        code="minimum_own_funds_assumed",
        subject="minimum",
        under=_by_risk,
        amount=on_provisions(lambda sheet: sheet.minimum_own_funds is None),
        detail="Minimum own funds are the law's share of the provisions{of}, with nothing for death and "
        "disability. Give minimum_own_funds.",
        alternative="Those add 0.6% of the provisions, the most that funds print.",
        instead=lambda valued: _with_minimum(valued, disability=0.006 * valued.provisions.value),
    ),
    OfSheet(
        code="other_provisions_assumed",
        subject="minimum",
        under=_by_risk,
        amount=_in_article_11(lambda sheet, _: sheet.reinsured_provisions is None and sheet.other_provisions),
        detail="other_provisions{of} add nothing to the minimum own funds, as their kind is not known. "
        "Give them as reinsured and members_risk.",
        alternative="They are reinsured.",
        instead=lambda valued: replace(valued.sheet, reinsured_provisions=valued.sheet.other_provisions),
    ),
    OfSheet(
        code="fixed_costs_assumed",
        subject="minimum",
        under=_by_risk,
        amount=_in_article_11(
            lambda sheet, given: given.administration_costs is None and other_provisions_by_kind(sheet)[1]
        ),
        detail="Provisions at the members' risk{of} count as having their costs fixed for over five years. "
        "Give minimum_own_funds.administration_costs if they do not.",
        alternative="The costs are fixed for less, and are 0.4% of those provisions a year.",
        instead=lambda valued: _with_minimum(
            valued, administration_costs=0.004 * other_provisions_by_kind(valued.sheet)[1]
        ),
    ),
    OfSheet(
        code="euros_assumed",
        subject="minimum",
        under=_by_risk,
        amount=_disability(lambda given: given.euros_per_unit is None),
        detail="The premiums or claims for disability{of} count as whole euros against the law's thresholds. "
        "Give minimum_own_funds.disability.euros_per_unit.",
    ),
    OfSheet(
        code="no_disability_floor",
        subject="minimum",
        under=_by_risk,
        amount=_disability(lambda given: given.last_year is None),
        detail="The minimum on the premiums or claims for disability{of} is not held against last year's. "
        "Give minimum_own_funds.disability.last_year.",
    ),
    OfSheet(
        code="unused_field",
        subject="minimum",
        under=lambda law: not _by_risk(law),
        amount=_in_article_11(lambda sheet, _: sheet.minimum_own_funds is not None),
        detail="{rules} sets a fixed minimum; the inputs of art. 11 are not used.",
    ),
    OfSheet(
        code="no_history",
        subject="status",
        under=lambda law: law.status_ratio == "policy",
        amount=lambda valued: not _has_policy_ratio(valued.sheet),
        detail="The status follows the nominal ratio, not the policy ratio. Give coverage_ratio_history or "
        "policy_ratio.",
        alternative="The policy ratio is 3 points below the nominal one.",
        instead=lambda valued: replace(valued.sheet, policy_ratio=_nominal(valued) - 0.03),
    ),
    OfSheet(
        code="short_history",
        subject="ratios",
        amount=lambda valued: (
            (history := valued.sheet.coverage_ratio_history) is not None and len(history) < POLICY_MONTHS - 1
        ),
        named=lambda valued: str(len(valued.sheet.coverage_ratio_history or ()) + 1),
        detail=f"The policy ratio is the mean of {{named}} month-ends, not {POLICY_MONTHS}.",
        alternative="The months before stood at the oldest ratio given.",
        instead=_with_full_history,
    ),
    OfSheet(
        code="not_a_month_end",
        subject="ratios",
        amount=lambda valued: (
            (day := valued.sheet.valuation_date) is not None
            and (day + _DAY).day != 1
            and _has_policy_ratio(valued.sheet)
        ),
        named=lambda valued: str(valued.sheet.valuation_date),
        detail="The policy ratio is set at a month-end (Besluit FTK art. 12a), which {named} is not. "
        "It and what follows from it are indicative.",
    ),
)
