"""Coverage ratios, and the status that follows from them."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, label
from solvency.journal import Journal
from solvency.standard_model.full_indexation import full_indexation_ratio
from solvency.standard_model.sheet.balance_sheet import BalanceSheet
from solvency.standard_model.sheet.provisions import Provisions

POLICY_MONTHS = 12  # Pensioenwet art. 133a
ROUNDING = 1e-12  # a ratio this close to a limit is on it, and so no deficit
UNUSED_FORECAST = (
    "indexation.inflation_forecast serves only the statutory real ratio, which needs the rules of 2015, "
    "a valuation_date, a coverage_ratio_history and indexation that is not unconditional."
)


@dataclass(frozen=True, slots=True)
class CoverageRatios:
    """Coverage ratios (dekkingsgraden). Other provisions count above and below the line in each."""

    nominal: Annotated[Num, "Assets over provisions (nominale dekkingsgraad)."]
    real: Annotated[Num | None, "Assets over fully indexed provisions; given inflation."] = None
    policy: Annotated[Num | None, "The mean of 12 month-ends (beleidsdekkingsgraad); given a history."] = None
    required: Annotated[Num | None, "The ratio at the required own funds (vereiste dekkingsgraad)."] = None
    minimum: Annotated[
        Num | None, "The ratio at the minimum own funds (minimaal vereiste dekkingsgraad)."
    ] = None
    statutory_real: Annotated[
        Num | None,
        "The policy ratio over the ratio that allows full indexation (reële dekkingsgraad); given a history and "
        "a date, since 2015, unless indexation is unconditional.",
    ] = None


def coverage_ratio(assets: Num, provisions: Num, other: Num) -> Num:
    """Assets over provisions, with the other provisions above and below the line."""
    return (assets + other) / (provisions + other)


def ratio_at(own_funds: Num, provisions: Num, other: Num) -> Num:
    """The coverage ratio of a fund that has just these own funds."""
    return 1.0 + own_funds / (provisions + other)


def policy_ratio(history: Sequence[float], current: Num) -> Num:
    """The mean of this month-end and the 11 before it, or as many as there are."""
    earlier = history[-(POLICY_MONTHS - 1) :]
    return (sum(earlier) + current) / (len(earlier) + 1)


def ratios(
    sheet: BalanceSheet,
    assets: Num,
    provisions: Provisions,
    journal: Journal,
    required: Num | None = None,
    minimum: Num | None = None,
) -> CoverageRatios:
    """Each ratio that the balance sheet has the inputs for; `required` and `minimum` are own funds."""
    other, history = sheet.other_provisions, sheet.coverage_ratio_history
    nominal, real, policy, full = coverage_ratio(assets, provisions.value, other), None, None, None
    if provisions.real is not None:
        real = coverage_ratio(assets, provisions.real, other)
        if provisions.cash_flows is None and sheet.indexation.type != "unconditional":
            journal.warn("real_ratio_estimated", "The real ratio from a duration is rough. Give cash flows.")
    if history is not None:
        policy = policy_ratio(history, nominal)
        if len(history) < POLICY_MONTHS - 1:
            detail = f"The policy ratio is the mean of {len(history) + 1} month-ends, not {POLICY_MONTHS}."
            journal.warn("short_history", detail)
        full = full_indexation_ratio(sheet, provisions, journal)
    if full is None and sheet.indexation.inflation_forecast is not None:
        journal.warn("unused_field", UNUSED_FORECAST)
    result = CoverageRatios(
        nominal,
        real,
        policy,
        None if required is None else ratio_at(required, provisions.value, other),
        None if minimum is None else ratio_at(minimum, provisions.value, other),
        None if policy is None or full is None else policy / full,
    )
    if journal.explaining:
        _explain(result, sheet, provisions, journal)
    return result


def status(given: CoverageRatios, sheet: BalanceSheet, journal: Journal) -> str:
    """A deficit is strictly below its limit, and the minimum is tested first."""
    assert given.minimum is not None
    assert given.required is not None
    ratio = given.nominal
    if sheet.rules["status_ratio"] == "policy":
        if given.policy is None:
            detail = (
                "The status follows the nominal ratio, not the policy ratio. Give coverage_ratio_history."
            )
            journal.warn("no_history", detail)
        else:
            ratio = given.policy
    reserve = label(ratio < given.required - ROUNDING, "reserve_deficit", "sufficient")
    verdict: str = label(ratio < given.minimum - ROUNDING, "funding_deficit", reserve)
    return verdict


def _explain(result: CoverageRatios, sheet: BalanceSheet, provisions: Provisions, journal: Journal) -> None:
    step, source = journal.step, "Pensioenwet art. 1: dekkingsgraad"
    line = {"provisions": "technical_provisions", "other": sheet.other_provisions}
    formula = "(assets + other) / (provisions + other)"
    step(
        "nominal_ratio",
        "The nominal coverage ratio",
        formula,
        result.nominal,
        source,
        assets="assets",
        **line,
    )
    if result.real is not None:
        description = "The real coverage ratio, on the provisions with full indexation"
        step(
            "real_ratio",
            description,
            formula,
            result.real,
            "Convention",
            assets="assets",
            provisions=provisions.real,
            other=sheet.other_provisions,
        )
    if result.policy is not None:
        history = list(sheet.coverage_ratio_history or ())[-(POLICY_MONTHS - 1) :]
        formula = "(sum(history) + nominal) / (len(history) + 1)"
        step(
            "policy_ratio",
            "The policy ratio",
            formula,
            result.policy,
            "Pensioenwet art. 133a",
            history=history,
            nominal="nominal_ratio",
        )
    if result.statutory_real is not None:
        step(
            "statutory_real_ratio",
            "The real coverage ratio as the law defines it",
            "policy / full_indexation",
            result.statutory_real,
            "Pensioenwet art. 133b; Regeling Pensioenwet art. 7",
            policy="policy_ratio",
            full_indexation="full_indexation_ratio",
        )
    for name, ratio, article in (("required", result.required, 132), ("minimum", result.minimum, 131)):
        if ratio is not None:
            formula, source = "1 + own_funds / (provisions + other)", f"Pensioenwet art. {article}"
            step(
                f"{name}_ratio",
                f"The {name} coverage ratio",
                formula,
                ratio,
                source,
                own_funds=f"{name}_own_funds",
                **line,
            )
