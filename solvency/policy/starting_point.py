"""Where a fund stands today, which is where each policy calculation starts."""

from dataclasses import dataclass, replace

from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.timing import Timed
from solvency.policy.yardstick import parameter_day
from solvency.rules import RuleSet
from solvency.rules.framework import FutureProofIndexation
from solvency.series import Series
from solvency.standard_model import BalanceSheet, SolvencyTest, solvency_test
from solvency.standard_model.full_indexation import benefits, full_indexation_ratio, timed_benefits
from solvency.standard_model.ratios import POLICY_MONTHS, policy_ratio
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import Provisions, value_provisions


@dataclass(frozen=True, slots=True, kw_only=True)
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
    def assets(self) -> float:
        """A, without those held for the other provisions."""
        return float(self.test.assets)

    @property
    def own(self) -> float:
        """L: the provisions that indexation and cuts act on."""
        return float(self.provisions.value)

    @property
    def other(self) -> float:
        """O: the provisions that are reinsured or at the members' risk."""
        return float(self.sheet.other_provisions)

    @property
    def owed(self) -> float:
        """What stands below the line in each coverage ratio."""
        return self.own + self.other

    @property
    def nominal(self) -> float:
        """F: today's coverage ratio."""
        return float(self.test.coverage_ratios.nominal)

    @property
    def benefits(self) -> Series:
        """The cash flows that the provisions are the value of."""
        if self.provisions.cash_flows is None and self.provisions.duration is None:
            detail = "Give the duration in years, or cash flows."
            raise InputError.of("missing", "/liabilities/duration", detail)
        curve_of(self.sheet)
        return benefits(self.sheet, self.provisions)

    def timed_benefits(self, journal: Journal) -> Timed:
        """The same, parted for a table by year."""
        _ = self.benefits  # refuses a sheet that lacks them
        return timed_benefits(self.sheet, self.provisions, journal)

    def ratio_at(self, nominal: float) -> float:
        """What `ratio` would be with another nominal ratio today, and the same past."""
        history = self.sheet.coverage_ratio_history
        if self.ratio_step == "nominal_ratio":
            return nominal
        if history is None:
            return self.ratio + (nominal - self.nominal) / POLICY_MONTHS
        return float(policy_ratio(history, nominal))

    def full_indexation_ratio(self, journal: Journal) -> float:
        """At the statutory price inflation. Not for unconditional indexation, nor for the older rules."""
        _ = self.benefits  # refuses a sheet that lacks them
        dated = replace(self.sheet, valuation_date=parameter_day(self.sheet, journal))
        explained = self.test.coverage_ratios.statutory_real is not None
        ratio = full_indexation_ratio(dated, self.provisions, Journal() if explained else journal)
        assert ratio is not None
        return float(ratio)


def standing(sheet: BalanceSheet, journal: Journal) -> Standing:
    """Run the solvency test. Its warnings and steps are those of the policy calculation too."""
    tested, has_policy_ratio = (
        sheet,
        sheet.coverage_ratio_history is not None or sheet.policy_ratio is not None,
    )
    if is_statutory(sheet.rules) and not (has_policy_ratio and sheet.valuation_date):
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
        _explain_target(target, journal)
    return Standing(
        sheet=sheet,
        test=test,
        provisions=value_provisions(sheet, Basis.of(sheet, Journal())),
        ratio=float(ratio),
        ratio_step=step,
        minimum=float(ratios.minimum),
        target=target,
    )


def _explain_target(target: float, journal: Journal) -> None:
    journal.step(
        "target_ratio",
        "The ratio that policy aims for",
        "max(required, minimum)",
        target,
        "Pensioenwet art. 131 and 132",
        required="required_ratio",
        minimum="minimum_ratio",
    )


def is_statutory(rules: RuleSet) -> bool:
    """Whether the law sets the indexation and the cuts, as it does since 2015."""
    return isinstance(rules.law.indexation, FutureProofIndexation)


def curve_of(sheet: BalanceSheet) -> Curve:
    """The curve, or a refusal."""
    return Basis.of(sheet, Journal()).curve
