"""From a balance sheet to its required own funds: on which portfolio, by which model, and how it went."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from solvency.arrays import Num, where
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.standard_model.own_funds.iteration import Iteration, Solution, solve
from solvency.standard_model.own_funds.risk_profile import (
    Breakdown,
    RiskProfile,
    obligations,
    price_all,
    risk_profile,
)
from solvency.standard_model.ratios import ROUNDING
from solvency.standard_model.risks.aggregation import COMPONENTS, explain_total
from solvency.standard_model.sheet.balance_sheet import BalanceSheet
from solvency.standard_model.sheet.holdings import Basis, Holding
from solvency.standard_model.sheet.provisions import Provisions

SOURCE = "Regeling Pensioenwet bijlage 3 art. 2"


@dataclass(slots=True)
class IterationStep:
    """One application of the standard model."""

    assets: Annotated[float, "The assets held in this step."]
    total: Annotated[float, "The model's total on those assets."]


@dataclass(slots=True)
class Requirement:
    """The simplified model has the amount alone; an array of funds has no list of iterations."""

    own_funds: Num
    actual: Breakdown | None = None
    equilibrium: Breakdown | None = None
    iterations: list[IterationStep] | None = None
    actual_mix: Num | None = None


def requirement(
    sheet: BalanceSheet, provisions: Provisions, holdings: list[Holding], assets: Num, basis: Basis
) -> Requirement:
    """The fixed point on the strategic portfolio where given, else on the positions held."""
    journal = basis.journal
    if sheet.model == "simplified":
        return Requirement(_simplified(sheet, provisions.value, assets, journal))
    owed = obligations(sheet, provisions, basis)
    profile = held = risk_profile(sheet, owed, sheet.portfolio, holdings, assets, basis)
    actual, actual_mix = held.at(assets), None
    if journal.explaining:
        _explain_actual(actual, sheet, journal)
    if sheet.strategic is not None:
        basis = Basis(basis.rules, basis.given_curve, journal, "/strategic")
        profile = risk_profile(sheet, owed, sheet.strategic, *price_all(sheet.strategic, basis), basis)
        actual_mix = _actual_mix(held, sheet, journal)
    elif "strategic_portfolio" in basis.rules:
        journal.warn(
            "no_strategic_portfolio",
            "The positions held stand in for the strategic portfolio. Give strategic.",
        )
    iteration = Iteration(profile)
    solution = iteration.solve(assets)
    own_funds = _answer(solution, basis)
    equilibrium = profile.at(provisions.value + own_funds, solution.down)
    steps = None
    if not isinstance(own_funds, np.ndarray):
        steps = [IterationStep(*step) for step in iteration.steps(float(assets), own_funds)]
        if steps:  # the first step is `actual` itself, to the last digit
            steps[0] = IterationStep(
                float(assets), float((actual if profile is held else profile.at(assets)).total)
            )
        steps.append(IterationStep(float(provisions.value) + own_funds, float(equilibrium.total)))
    if journal.explaining:
        _explain_equilibrium(profile, solution, equilibrium, sheet, basis)
    return Requirement(own_funds, actual, equilibrium, steps, actual_mix)


def _answer(solution: Solution, basis: Basis) -> Num:
    journal, none = basis.journal, solution.own_funds == math.inf
    journal.refuse(
        "no_equilibrium",
        f"{basis.path}/assets",
        "This portfolio is so geared that the requirement outgrows the assets: no own funds are enough. "
        "Check the swaps, derivatives, debts, loans to value and currency exposures, and their unit.",
        none,
    )
    journal.check()
    journal.warn(
        "rate_scenario_flips",
        "The iteration cycles, as the total jumps where the binding rate scenario flips. "
        "The required own funds are that point, and `equilibrium` shows its `up` side.",
        solution.flipped,
    )
    journal.warn(
        "two_equilibria",
        "Each rate scenario has a fixed point. This is the one that iteration from today's assets reaches.",
        solution.ambiguous,
    )
    return where(none, math.nan, solution.own_funds)


def _actual_mix(held: RiskProfile, sheet: BalanceSheet, journal: Journal) -> Num | None:
    if (
        sheet.strategic
        and sheet.strategic.interest_rate_hedge is None
        and sheet.portfolio.interest_rate_hedge is not None
    ):
        detail = (
            "The strategic portfolio gives no interest_rate_hedge, so its own positions set its rate risk."
        )
        journal.warn("strategic_without_hedge", detail)
    if sheet.portfolio.currency_exposures and sheet.strategic and not sheet.strategic.currency_exposures:
        detail = (
            "The strategic portfolio gives no currency_exposures, so its own positions set its currency risk."
        )
        journal.warn("strategic_without_currencies", detail)
    own_funds = solve(held).own_funds
    none = own_funds == math.inf
    journal.warn(
        "no_equilibrium_actual_mix", "The positions held are too geared to have a fixed point.", none
    )
    return None if none is True else own_funds


def _simplified(sheet: BalanceSheet, provisions: Num, assets: Num, journal: Journal) -> Num:
    rules = sheet.rules
    if "simplified_model" not in rules:
        raise InputError.of(
            "model_unavailable", "/model", f"{rules.id} has no simplified model. Use standard."
        )
    share: float = rules["simplified_model"]
    detail = f"The simplified model needs own funds of at least {share:.0%} of the provisions. Use standard."
    journal.refuse("model_unavailable", "/model", detail, assets / provisions < 1.0 + share - ROUNDING)
    journal.check()
    if sheet.own_components or sheet.strategic or np.any(sheet.partial_model_addon):
        journal.warn(
            "unused_field", "The simplified model uses no own_components, strategic or partial_model_addon."
        )
    if journal.explaining:
        source = rules.source("simplified_model")
        journal.step(
            "required_own_funds",
            "The simplified model",
            "share * provisions",
            share * provisions,
            source,
            share=share,
            provisions="technical_provisions",
        )
    return share * provisions


def explain_s1(value: Num, sheet: BalanceSheet, journal: Journal) -> None:
    """Record the choice between the two rate scenarios."""
    source = sheet.rules.source("rate_factors")
    journal.step(
        "s1", "S1, interest rate risk", "max(up, down, 0)", value, source, up="loss_up", down="loss_down"
    )


def _explain_actual(actual: Breakdown, sheet: BalanceSheet, journal: Journal) -> None:
    for name, amount in sheet.own_components.items():
        journal.step(
            name, f"{name.upper()} as given", "amount", amount, "The fund's own figure", amount=amount
        )
    if "s1" not in sheet.own_components:
        explain_s1(actual.components["s1"], sheet, journal)
    inputs = {name: journal.earlier(name, 0.0) for name in COMPONENTS}
    explain_total(
        "total", inputs, actual.rate_scenario, sheet.partial_model_addon, actual.total, sheet.rules, journal
    )


def _explain_equilibrium(
    profile: RiskProfile, solution: Solution, result: Breakdown, sheet: BalanceSheet, basis: Basis
) -> None:
    journal, scenario = basis.journal, result.rate_scenario
    step = journal.step
    step(
        "scale",
        "The factor on all positions where the iteration ends; the steps below confirm that point",
        "(provisions + own_funds) / assets",
        (profile.provisions + solution.own_funds) / profile.assets,
        SOURCE,
        provisions="technical_provisions",
        own_funds=solution.own_funds,
        assets=basis.name("assets"),
    )
    inputs = {name: journal.earlier(name, 0.0) for name in COMPONENTS}
    if "s1" not in sheet.own_components:
        inputs["s1"] = "equilibrium_s1"
        step(
            "equilibrium_s1",
            f"S1 at that point, with rates {scenario}",
            "max(loss + (scale - 1) * positions_loss, 0)",
            result.components["s1"],
            SOURCE,
            loss=basis.name(f"loss_{scenario}"),
            scale="scale",
            positions_loss=getattr(profile.scaling_loss, scenario),
        )
    for name in profile.scaling:
        inputs[name], held = f"equilibrium_{name}", journal.earlier(basis.name(name), 0.0)
        step(
            inputs[name],
            f"{name.upper()} at that point",
            "scale * amount",
            result.components[name],
            SOURCE,
            scale="scale",
            amount=held,
        )
    explain_total("equilibrium_total", inputs, scenario, profile.addon, result.total, profile.rules, journal)
    if solution.flipped:
        description, formula = (
            "Required own funds: where the rate scenario flips",
            "scale * assets - provisions",
        )
        links = {"scale": "scale", "assets": basis.name("assets"), "provisions": "technical_provisions"}
    else:
        description, formula = "Required own funds: the total at the fixed point", "total"
        links = {"total": "equilibrium_total"}
    step("required_own_funds", description, formula, solution.own_funds, SOURCE, **links)
