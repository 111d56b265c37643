"""Where a variant stands today."""

from typing import NamedTuple

from solvency.arrays import Array, Num
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.deficit import below
from solvency.simulation.request import Fund, Recovery
from solvency.standard_model import BalanceSheet
from solvency.standard_model.ratios import policy_ratio


class Start(NamedTuple):
    """An amount of `assets`, or else a nominal `ratio`. With `at_requirement` it is the required ratio, if higher."""

    assets: float | None = None
    ratio: float = 0.0
    at_requirement: bool = False
    history: tuple[float, ...] = ()  # the month-ends before today
    given_policy_ratio: float | None = None

    def policy_ratio(self, nominal: Num) -> Num:
        """Today's."""
        if self.given_policy_ratio is None:
            return policy_ratio(self.history, nominal)
        return self.given_policy_ratio + 0.0 * nominal


def assets_at(ratio: Num, provisions: Num, other: float) -> Num:
    """Those that give this coverage ratio."""
    return ratio * (provisions + other) - other


def start_of(fund: Fund, sheet: BalanceSheet, held: float | None, flows: Array, provisions: float) -> Start:
    """`held` is the value of the balance sheet's positions. `flows` are the provisions' by year, from today."""
    past = Start(
        history=tuple(sheet.coverage_ratio_history or ()),
        given_policy_ratio=None if sheet.policy_ratio is None else float(sheet.policy_ratio),
    )
    ratio, rate, other = fund.coverage_ratio, fund.coverage_ratio_rate, float(sheet.other_provisions)
    if isinstance(ratio, str):
        return past._replace(at_requirement=True)
    if ratio is None:
        if fund.assets is None and held is None:
            raise InputError.of("missing", "/fund", "Give the start: assets or coverage_ratio.")
        return past._replace(assets=held if fund.assets is None else fund.assets)
    if rate is not None:
        provisions = float(sum(amount * (1.0 + rate) ** -year for year, amount in enumerate(flows.tolist())))
    if (assets := float(assets_at(ratio, provisions, other))) < 0.0:
        detail = "The other provisions alone give a higher ratio than this. Give a higher one."
        raise InputError.of("out_of_range", "/fund/coverage_ratio", detail)
    return past._replace(ratio=ratio) if rate is None else past._replace(assets=assets)


def review_policy_ratio(start: Start, held: float | None, journal: Journal) -> None:
    """The statutory rules start from today's policy ratio."""
    if not start.history and start.given_policy_ratio is None:
        detail = (
            "Today's policy ratio is taken to be the nominal one. "
            "Give a balance_sheet with policy_ratio or coverage_ratio_history."
        )
        journal.warn("policy_ratio_assumed", detail)
    elif start.assets != held:
        detail = (
            "The start is not the balance sheet's, but its policy_ratio or coverage_ratio_history still decides "
            "the first year's indexation and cuts. Change it, or leave it out."
        )
        journal.warn("history_kept", detail)


def review_count(recovery: Recovery, policy: Num, minimum_ratio: float, journal: Journal) -> None:
    """A fund that is below its minimum today may have been so for years (Pensioenwet art. 140)."""
    if recovery.rule == "statutory" and below(policy, minimum_ratio) and not recovery.years_below_minimum:
        detail = "Today counts as the first yearly measurement below the minimum. Give policy.recovery.years_below_minimum."
        journal.warn("years_below_minimum_assumed", detail)
