"""The defaults of the required and the minimum own funds, and of the status."""

from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta

from solvency.arrays import Mask, Num, anywhere
from solvency.rules.framework import Framework, MinimumByRisk
from solvency.standard_model.defaults.declaration import OfSheet, the_provisions, with_conventions
from solvency.standard_model.defaults.equity import with_more_equity
from solvency.standard_model.own_funds.minimum import NOTHING_GIVEN
from solvency.standard_model.ratios import POLICY_MONTHS, coverage_ratio
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Disability, MinimumOwnFunds
from solvency.standard_model.sheet.settled import other_provisions_by_kind
from solvency.standard_model.sheet.valuation import Valuation

_DAY = timedelta(days=1)


def _by_risk(law: Framework) -> bool:
    return isinstance(law.minimum, MinimumByRisk)


def _given(valued: Valuation) -> MinimumOwnFunds:
    return valued.sheet.minimum_own_funds or NOTHING_GIVEN


def _with_minimum(valued: Valuation, **fields: Num) -> BalanceSheet:
    return replace(valued.sheet, minimum_own_funds=replace(_given(valued), **fields))


def _at_members_risk(valued: Valuation) -> Num:
    return other_provisions_by_kind(valued.sheet)[1]


def _disability(lacks: Callable[[Disability], bool]) -> Callable[[Valuation], Num | Mask]:
    def amount(valued: Valuation) -> Num | Mask:
        given = _given(valued).disability
        return isinstance(given, Disability) and lacks(given) and max(given.premiums, given.claims)

    return amount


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
    when=lambda has: has.own_s1,
    under=lambda law: law.correlations["down"] != law.correlations["up"],
    amount=lambda valued: valued.sheet.own_rate_scenario is None and valued.sheet.own_components["s1"],
    detail="S1{of} is taken to come from falling rates. Give rate_scenario.",
    alternative="It comes from rising rates.",
    instead=lambda valued: replace(valued.sheet, own_rate_scenario="up"),
)

DEFAULTS = (
    RATE_SCENARIO,
    OfSheet(
        code="no_strategic_portfolio",
        subject="requirement",
        when=lambda has: not has.strategic,
        under=lambda law: law.strategic_portfolio,
        amount=lambda valued: valued.held.total,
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
        when=lambda has: not has.minimum,
        under=_by_risk,
        amount=the_provisions,
        detail="Minimum own funds are the law's share of the provisions{of}, with nothing for death and "
        "disability. Give minimum_own_funds.",
        alternative="Those add 0.6% of the provisions, the most that funds print.",
        instead=lambda valued: _with_minimum(valued, disability=0.006 * valued.provisions.value),
    ),
    OfSheet(
        code="other_provisions_assumed",
        subject="minimum",
        when=lambda has: has.other_provisions and not has.own_minimum,
        under=_by_risk,
        amount=lambda valued: valued.sheet.reinsured_provisions is None and valued.sheet.other_provisions,
        detail="other_provisions{of} add nothing to the minimum own funds, as their kind is not known. "
        "Give them as reinsured and members_risk.",
        alternative="They are reinsured.",
        instead=lambda valued: replace(valued.sheet, reinsured_provisions=valued.sheet.other_provisions),
    ),
    OfSheet(
        code="fixed_costs_assumed",
        subject="minimum",
        when=lambda has: has.other_provisions and not has.own_minimum,
        under=_by_risk,
        amount=lambda valued: _given(valued).administration_costs is None and _at_members_risk(valued),
        detail="Provisions at the members' risk{of} count as having their costs fixed for over five years. "
        "Give minimum_own_funds.administration_costs if they do not.",
        alternative="The costs are fixed for less, and are 0.4% of those provisions a year.",
        instead=lambda valued: _with_minimum(valued, administration_costs=0.004 * _at_members_risk(valued)),
    ),
    OfSheet(
        code="euros_assumed",
        subject="minimum",
        when=lambda has: has.disability,
        under=_by_risk,
        amount=_disability(lambda given: given.euros_per_unit is None),
        detail="The premiums or claims for disability{of} count as whole euros against the law's thresholds. "
        "Give minimum_own_funds.disability.euros_per_unit.",
    ),
    OfSheet(
        code="no_disability_floor",
        subject="minimum",
        when=lambda has: has.disability,
        under=_by_risk,
        amount=_disability(lambda given: given.last_year is None),
        detail="The minimum on the premiums or claims for disability{of} is not held against last year's. "
        "Give minimum_own_funds.disability.last_year.",
    ),
    OfSheet(
        code="unused_field",
        subject="minimum",
        when=lambda has: has.minimum and not has.own_minimum,
        under=lambda law: not _by_risk(law),
        amount=lambda _: True,
        detail="{rules} sets a fixed minimum; the inputs of art. 11 are not used.",
    ),
    OfSheet(
        code="no_history",
        subject="status",
        when=lambda has: not has.policy_ratio,
        under=lambda law: law.status_ratio == "policy",
        amount=lambda _: True,
        detail="The status follows the nominal ratio, not the policy ratio. Give coverage_ratio_history or "
        "policy_ratio.",
        alternative="The policy ratio is 3 points below the nominal one.",
        instead=lambda valued: replace(valued.sheet, policy_ratio=_nominal(valued) - 0.03),
    ),
    OfSheet(
        code="short_history",
        subject="ratios",
        when=lambda has: has.history,
        amount=lambda valued: len(valued.sheet.coverage_ratio_history or ()) < POLICY_MONTHS - 1,
        named=lambda valued: str(len(valued.sheet.coverage_ratio_history or ()) + 1),
        detail=f"The policy ratio is the mean of {{named}} month-ends, not {POLICY_MONTHS}.",
        alternative="The months before stood at the oldest ratio given.",
        instead=_with_full_history,
    ),
    OfSheet(
        code="not_a_month_end",
        subject="ratios",
        when=lambda has: has.policy_ratio,
        amount=lambda valued: (day := valued.sheet.valuation_date) is not None and (day + _DAY).day != 1,
        named=lambda valued: str(valued.sheet.valuation_date),
        detail="The policy ratio is set at a month-end (Besluit FTK art. 12a), which {named} is not. "
        "It and what follows from it are indicative.",
    ),
)
