"""Coverage ratios, and the status that follows from them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, label
from solvency.rules import RuleSet
from solvency.standard_model.full_indexation import full_indexation_ratio
from solvency.standard_model.sheet.balance_sheet import BalanceSheet
from solvency.standard_model.sheet.valuation import Valuation
from solvency.units import warn_of_units

POLICY_MONTHS = 12  # Pensioenwet art. 133a
ROUNDING = 1e-12  # a ratio this close to a limit is on it, and so no deficit
UNUSED_FORECAST = (
    "indexation.inflation_forecast serves only the statutory real ratio, which needs the rules of 2015, a "
    "valuation_date, a policy_ratio or coverage_ratio_history, and indexation that is not unconditional."
)


@dataclass(frozen=True, slots=True)
class CoverageRatios:
    """Coverage ratios (dekkingsgraden). Other provisions count above and below the line in each."""

    nominal: Annotated[Num, "Assets over provisions (nominale dekkingsgraad)."]
    real: Annotated[Num | None, "Assets over fully indexed provisions; given inflation."] = None
    policy: Annotated[
        Num | None, "The mean of 12 month-ends (beleidsdekkingsgraad); from a history, or as given."
    ] = None
    required: Annotated[Num | None, "The ratio at the required own funds (vereiste dekkingsgraad)."] = None
    minimum: Annotated[
        Num | None, "The ratio at the minimum own funds (minimaal vereiste dekkingsgraad)."
    ] = None
    statutory_real: Annotated[
        Num | None,
        "The policy ratio over the ratio that allows full indexation (reële dekkingsgraad); given a policy ratio "
        "and a date, since 2015, unless indexation is unconditional.",
    ] = None


def coverage_ratio(assets: Num, provisions: Num, other: Num) -> Num:
    """Assets over provisions, with the other provisions above and below the line."""
    return (assets + other) / (provisions + other)


def ratio_at(own_funds: Num, provisions: Num, other: Num) -> Num:
    """The coverage ratio of a fund that has just these own funds."""
    return 1.0 + own_funds / (provisions + other)


def mean_ratio(history: Sequence[float], nominal: Num) -> Num:
    """The mean of earlier month-ends and this one."""
    return (sum(history) + nominal) / (len(history) + 1)


def statutory_real_ratio(policy: Num, full_indexation: Num) -> Num:
    """Pensioenwet art. 133b."""
    return policy / full_indexation


def policy_ratio(history: Sequence[float], current: Num) -> Num:
    """The mean of this month-end and the 11 before it, or as many as there are."""
    return mean_ratio(history[-(POLICY_MONTHS - 1) :], current)


def policy_ratio_of(sheet: BalanceSheet, nominal: Num) -> Num | None:
    """As given, or from the history; None without either."""
    history = sheet.coverage_ratio_history
    return sheet.policy_ratio if history is None else policy_ratio(history, nominal)


def ratios(valued: Valuation, required: Num | None = None, minimum: Num | None = None) -> CoverageRatios:
    """Each ratio that the balance sheet has the inputs for; `required` and `minimum` are own funds."""
    sheet, provisions, journal = valued.sheet, valued.provisions, valued.held.basis.journal
    assets, other = valued.held.total, sheet.other_provisions
    nominal = coverage_ratio(assets, provisions.value, other)
    warn_of_units(nominal, journal)
    policy = policy_ratio_of(sheet, nominal)
    full = None if policy is None else full_indexation_ratio(sheet, provisions, journal)
    if full is None and sheet.indexation.inflation_forecast is not None:
        journal.warn("unused_field", UNUSED_FORECAST)
    return CoverageRatios(
        nominal=nominal,
        real=None if provisions.real is None else coverage_ratio(assets, provisions.real, other),
        policy=policy,
        required=None if required is None else ratio_at(required, provisions.value, other),
        minimum=None if minimum is None else ratio_at(minimum, provisions.value, other),
        statutory_real=None if policy is None or full is None else statutory_real_ratio(policy, full),
    )


def status_of(given: CoverageRatios, rules: RuleSet) -> str:
    """A deficit is strictly below its limit, and the minimum is tested first. Since 2015 the policy ratio counts."""
    assert given.minimum is not None
    assert given.required is not None
    ratio = given.policy if rules.law.status_ratio == "policy" and given.policy is not None else given.nominal
    reserve = label(ratio < given.required - ROUNDING, "reserve_deficit", "sufficient")
    verdict: str = label(ratio < given.minimum - ROUNDING, "funding_deficit", reserve)
    return verdict
