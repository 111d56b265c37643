"""The solvency test of a balance sheet, whole or in its two halves."""

from dataclasses import dataclass
from datetime import date
from typing import Annotated, TypeAlias

from solvency.arrays import Num
from solvency.journal import Journal
from solvency.standard_model.attribution.drivers import Drivers, drivers
from solvency.standard_model.own_funds.minimum import minimum_own_funds
from solvency.standard_model.own_funds.required import IterationStep, requirement
from solvency.standard_model.own_funds.risk_profile import Breakdown, price_all
from solvency.standard_model.ratios import CoverageRatios, ratios, status
from solvency.standard_model.sheet.balance_sheet import BalanceSheet
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.provisions import value_provisions

Id: TypeAlias = Annotated[str | None, "The request's `id`."]
Rules: TypeAlias = Annotated[str, "The rule set used."]
Assets: TypeAlias = Annotated[Num, "The value of the positions (pensioenvermogen)."]
TechnicalProvisions: TypeAlias = Annotated[Num, "L, at the fund's risk (technische voorzieningen)."]
Required: TypeAlias = Annotated[Num, "Required own funds (vereist eigen vermogen, VEV)."]
ActualMix: TypeAlias = Annotated[Num | None, "Required own funds on the positions held; given `strategic`."]
Equilibrium: TypeAlias = Annotated[Breakdown | None, "The model at the fixed point (evenwichtssituatie)."]
Iterations: TypeAlias = Annotated[list[IterationStep] | None, "From today's assets to the fixed point."]
Explained: TypeAlias = Annotated[Drivers | None, "With `explain`: the Euler shares and the sensitivities."]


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
    basis = Basis(sheet.rules, sheet.curve, journal)
    provisions = value_provisions(sheet, basis)
    holdings, assets = price_all(sheet.portfolio, basis)
    required = requirement(sheet, provisions, holdings, assets, basis)
    minimum = minimum_own_funds(sheet.minimum_own_funds, provisions.value, sheet.rules, journal)
    coverage = ratios(sheet, assets, provisions, journal, required.own_funds, minimum)
    own_funds = assets - provisions.value
    return SolvencyTest(
        sheet.id,
        sheet.rules.id,
        sheet.valuation_date,
        status(coverage, sheet, journal),
        assets,
        provisions.value,
        own_funds,
        required.own_funds,
        required.actual_mix,
        minimum,
        own_funds - required.own_funds,
        coverage,
        required.actual,
        required.equilibrium,
        required.iterations,
        drivers(sheet) if journal.explaining else None,
    )


def required_own_funds(sheet: BalanceSheet, journal: Journal | None = None) -> RequiredOwnFunds:
    """The requirement alone."""
    basis = Basis(sheet.rules, sheet.curve, journal or Journal())
    provisions = value_provisions(sheet, basis)
    found = requirement(sheet, provisions, *price_all(sheet.portfolio, basis), basis)
    return RequiredOwnFunds(
        sheet.id,
        sheet.rules.id,
        provisions.value,
        found.own_funds,
        found.actual_mix,
        found.equilibrium,
        found.iterations,
        drivers(sheet) if basis.journal.explaining else None,
    )


def coverage_ratios(sheet: BalanceSheet, journal: Journal | None = None) -> Ratios:
    """The nominal, real and policy ratios alone."""
    basis = Basis(sheet.rules, sheet.curve, journal or Journal())
    provisions = value_provisions(sheet, basis)
    _, assets = price_all(sheet.portfolio, basis)
    basis.journal.check()
    return Ratios(
        sheet.id, sheet.rules.id, assets, provisions.value, ratios(sheet, assets, provisions, basis.journal)
    )
