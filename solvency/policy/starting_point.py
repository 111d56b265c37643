"""Where a fund stands today, which is where each policy calculation starts."""

from dataclasses import dataclass, replace
from datetime import date

from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.rules import RuleSet, timeline
from solvency.rules.framework import FutureProofIndexation
from solvency.rules.statutory import TIMELINE, statutory_parameters
from solvency.series import Series
from solvency.standard_model import BalanceSheet, SolvencyTest, solvency_test
from solvency.standard_model.full_indexation import (
    NO_FORECAST,
    Outlook,
    benefits,
    full_indexation_ratio,
)
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import Provisions, value_provisions


@dataclass(frozen=True, slots=True)
class Standing:
    """One fund's solvency test, with the figures that policy steers on as plain floats."""

    sheet: BalanceSheet
    test: SolvencyTest
    provisions: Provisions
    ratio: float  # the one that decides the status: the policy ratio since 2015, if known
    ratio_step: str  # its name in the explanation
    minimum: float
    target: float  # the larger of the required and the minimum ratio

    @property
    def owed(self) -> float:
        """What stands below the line in each coverage ratio."""
        return float(self.provisions.value + self.sheet.other_provisions)

    @property
    def benefits(self) -> Series:
        """The cash flows that the provisions are the value of."""
        if self.provisions.cash_flows is None and self.provisions.duration is None:
            raise InputError.of(
                "missing", "/liabilities/duration", "Give the duration in years, or cash flows."
            )
        curve_of(self.sheet)
        return benefits(self.sheet, self.provisions)

    def full_indexation_ratio(self, journal: Journal) -> float:
        """At the statutory price inflation. Not for unconditional indexation, nor for the older rules."""
        _ = self.benefits  # refuses a sheet that lacks them
        dated = replace(self.sheet, valuation_date=_parameter_day(self.sheet, journal))
        explained = self.test.coverage_ratios.statutory_real is not None
        ratio = full_indexation_ratio(dated, self.provisions, Journal() if explained else journal)
        assert ratio is not None
        return float(ratio)


def standing(sheet: BalanceSheet, journal: Journal) -> Standing:
    """Run the solvency test. Its warnings and steps are those of the policy calculation too."""
    tested = sheet
    if is_statutory(sheet.rules) and (sheet.coverage_ratio_history is None or sheet.valuation_date is None):
        # The test would warn that it has no use for the forecast, but the policy rules do.
        tested = replace(sheet, indexation=replace(sheet.indexation, inflation_forecast=None))
    test = solvency_test(tested, journal)
    ratios = test.coverage_ratios
    assert ratios.minimum is not None
    assert ratios.required is not None
    ratio, step = ratios.nominal, "nominal_ratio"
    if sheet.rules.law.status_ratio == "policy" and ratios.policy is not None:
        ratio, step = ratios.policy, "policy_ratio"
    target = max(float(ratios.required), float(ratios.minimum))
    if journal.explaining:
        journal.step(
            "target_ratio",
            "The ratio that policy aims for",
            "max(required, minimum)",
            target,
            "Pensioenwet art. 131 and 132",
            required="required_ratio",
            minimum="minimum_ratio",
        )
    provisions = value_provisions(sheet, Basis(sheet.rules, sheet.curve, Journal()))
    return Standing(sheet, test, provisions, float(ratio), step, float(ratios.minimum), target)


def is_statutory(rules: RuleSet) -> bool:
    """Whether the law sets the indexation and the cuts, as it does since 2015."""
    return isinstance(rules.law.indexation, FutureProofIndexation)


def curve_of(sheet: BalanceSheet) -> Curve:
    """The curve, or a refusal."""
    return Basis(sheet.rules, sheet.curve, Journal()).curve


def parameters_of(sheet: BalanceSheet, journal: Journal) -> RuleSet:
    """The statutory parameters for the sheet's date; with a warning, the nearest that there are."""
    parameters = statutory_parameters(_parameter_day(sheet, journal))
    assert parameters is not None
    return parameters


def price_outlook(sheet: BalanceSheet, journal: Journal) -> Outlook:
    """The statutory price inflation, with the sheet's forecast for the first years."""
    if sheet.indexation.inflation_forecast is None:
        journal.warn("no_inflation_forecast", NO_FORECAST)
    return Outlook.statutory(parameters_of(sheet, journal), "prices", sheet.indexation.inflation_forecast)


def _parameter_day(sheet: BalanceSheet, journal: Journal) -> date:
    first = timeline(TIMELINE)[0].valid_from or date.min
    if sheet.valuation_date is None:
        journal.warn("parameters_assumed", "Today's statutory parameters are used. Give valuation_date.")
        return date.today()
    if sheet.valuation_date < first:
        journal.warn(
            "parameters_assumed", f"The statutory parameters of {first} are used; there are none older."
        )
    return max(sheet.valuation_date, first)
