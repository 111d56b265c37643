"""The solvency test of a balance sheet, whole or in its two halves."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, TypeAlias

from solvency.arrays import Num
from solvency.journal import Journal
from solvency.standard_model.attribution.assumptions import Assumption, assumptions_of
from solvency.standard_model.attribution.drivers import Drivers, drivers_of
from solvency.standard_model.defaults import warn_defaults
from solvency.standard_model.own_funds.minimum import minimum_of
from solvency.standard_model.own_funds.required import IterationStep, Requirement, requirement
from solvency.standard_model.own_funds.risk_profile import Breakdown
from solvency.standard_model.ratios import CoverageRatios, coverage_ratio, ratios, status_of
from solvency.standard_model.sheet.balance_sheet import COMPONENTS, BalanceSheet
from solvency.standard_model.sheet.valuation import Valuation
from solvency.units import warn_of_units

# The subjects of defaults, by what they bear on.
_OF_REQUIREMENT = frozenset(("value", "requirement", *COMPONENTS))
_OF_TEST = _OF_REQUIREMENT | {"minimum", "ratios", "status"}

Id: TypeAlias = Annotated[str | None, "The request's `id`."]
Rules: TypeAlias = Annotated[str, "The rule set used."]
Assets: TypeAlias = Annotated[Num, "The value of the positions (pensioenvermogen)."]
TechnicalProvisions: TypeAlias = Annotated[Num, "L, at the fund's risk (technische voorzieningen)."]
Required: TypeAlias = Annotated[Num, "Required own funds (vereist eigen vermogen, VEV)."]
ActualMix: TypeAlias = Annotated[Num | None, "Required own funds on the positions held; given `strategic`."]
Equilibrium: TypeAlias = Annotated[Breakdown | None, "The model at the fixed point (evenwichtssituatie)."]
Iterations: TypeAlias = Annotated[list[IterationStep] | None, "From today's assets to the fixed point."]
Explained: TypeAlias = Annotated[Drivers | None, "With `explain`: the Euler shares and the sensitivities."]
Assumptions: TypeAlias = Annotated[
    list[Assumption] | None,
    "With `explain`: what each default and open convention is worth, the largest first.",
]


@dataclass(frozen=True, slots=True)
class SolvencyTest:
    """The solvency test (solvabiliteitstoets). The simplified model has no components or iterations."""

    id: Id
    rules: Rules
    valuation_date: Annotated[date | None, "The request's date."]
    status: Annotated[
        str,
        "`sufficient` (vrij vermogen), `reserve_deficit` (reservetekort) or `funding_deficit` (dekkingstekort).",
    ]
    assets: Assets
    technical_provisions: TechnicalProvisions
    own_funds: Annotated[Num, "Assets less provisions (eigen vermogen)."]
    required_own_funds: Required
    required_own_funds_actual_mix: ActualMix
    minimum_own_funds: Annotated[Num, "Minimum own funds (minimaal vereist eigen vermogen, MVEV)."]
    surplus: Annotated[Num, "Own funds less the required."]
    coverage_ratios: CoverageRatios
    actual: Annotated[Breakdown | None, "The model on today's positions."]
    equilibrium: Equilibrium
    iterations: Iterations
    drivers: Explained = None
    assumptions: Assumptions = None


@dataclass(frozen=True, slots=True)
class RequiredOwnFunds:
    """The iteration to required own funds."""

    id: Id
    rules: Rules
    technical_provisions: TechnicalProvisions
    required_own_funds: Required
    required_own_funds_actual_mix: ActualMix
    equilibrium: Equilibrium
    iterations: Iterations
    drivers: Explained = None
    assumptions: Assumptions = None


@dataclass(frozen=True, slots=True)
class Ratios:
    """The coverage ratios that need no risk model."""

    id: Id
    rules: Rules
    assets: Assets
    technical_provisions: TechnicalProvisions
    coverage_ratios: CoverageRatios


def solvency_test(sheet: BalanceSheet, journal: Journal | None = None) -> SolvencyTest:
    """The whole test. Pass a journal to get the warnings, and for arrays the funds that were refused."""
    journal = journal or Journal()
    valued, subjects = Valuation.of(sheet, journal), _subjects(sheet, _OF_TEST)
    assets, provisions = valued.held.total, valued.provisions.value
    required = _required(valued, subjects)
    minimum = minimum_of(sheet, provisions)
    coverage = ratios(valued, required.own_funds, minimum)
    if journal.explaining:
        from solvency.standard_model.explanation import explain_minimum, explain_ratios

        explain_minimum(valued, minimum)
        explain_ratios(valued, coverage)
    return SolvencyTest(
        id=sheet.id,
        rules=sheet.rules.id,
        valuation_date=sheet.valuation_date,
        status=status_of(coverage, sheet.rules),
        assets=assets,
        technical_provisions=provisions,
        own_funds=assets - provisions,
        required_own_funds=required.own_funds,
        required_own_funds_actual_mix=required.actual_mix,
        minimum_own_funds=minimum,
        surplus=assets - provisions - required.own_funds,
        coverage_ratios=coverage,
        actual=required.actual,
        equilibrium=required.equilibrium,
        iterations=required.iterations,
        drivers=drivers_of(valued, required) if journal.explaining else None,
        assumptions=assumptions_of(valued, subjects) if journal.explaining else None,
    )


def required_own_funds(sheet: BalanceSheet, journal: Journal | None = None) -> RequiredOwnFunds:
    """The requirement alone."""
    journal = journal or Journal()
    valued, subjects = Valuation.of(sheet, journal), _subjects(sheet, _OF_REQUIREMENT)
    required = _required(valued, subjects)
    warn_of_units(coverage_ratio(valued.held.total, valued.provisions.value, sheet.other_provisions), journal)
    return RequiredOwnFunds(
        id=sheet.id,
        rules=sheet.rules.id,
        technical_provisions=valued.provisions.value,
        required_own_funds=required.own_funds,
        required_own_funds_actual_mix=required.actual_mix,
        equilibrium=required.equilibrium,
        iterations=required.iterations,
        drivers=drivers_of(valued, required) if journal.explaining else None,
        assumptions=assumptions_of(valued, subjects) if journal.explaining else None,
    )


def coverage_ratios(sheet: BalanceSheet, journal: Journal | None = None) -> Ratios:
    """The nominal, real and policy ratios alone."""
    journal = journal or Journal()
    valued = Valuation.of(sheet, journal, strategic=False)
    journal.check()
    warn_defaults(valued, ("value", "ratios"))
    if journal.explaining:
        from solvency.standard_model.explanation import explain_ratios, explain_values

        explain_values(valued)
    coverage = ratios(valued)
    if journal.explaining:
        explain_ratios(valued, coverage)
    return Ratios(
        id=sheet.id,
        rules=sheet.rules.id,
        assets=valued.held.total,
        technical_provisions=valued.provisions.value,
        coverage_ratios=coverage,
    )


def drivers(sheet: BalanceSheet) -> Drivers | None:
    """What drives the requirement of one fund that has an answer. The simplified model has no drivers."""
    valued = Valuation.of(sheet, Journal())
    return drivers_of(valued, requirement(valued))


def assumptions(sheet: BalanceSheet) -> list[Assumption]:
    """What each default and open convention is worth to one fund that has an answer, the largest first."""
    return assumptions_of(Valuation.of(sheet, Journal()), _subjects(sheet, _OF_TEST))


def _subjects(sheet: BalanceSheet, subjects: frozenset[str]) -> frozenset[str]:
    """Those that count for this balance sheet."""
    if sheet.model == "simplified":
        return subjects - {"requirement", *COMPONENTS} | {"simplified"}
    return subjects.difference(sheet.own_components) if sheet.own_components else subjects


def _required(valued: Valuation, subjects: frozenset[str]) -> Requirement:
    """The requirement, with the warnings of these subjects and any steps up to it."""
    required = requirement(valued)
    warn_defaults(valued, subjects)
    if valued.held.basis.journal.explaining:
        from solvency.standard_model.explanation import explain_requirement, explain_values

        explain_values(valued)
        explain_requirement(valued, required)
    return required
