"""From a balance sheet to its required own funds: on which portfolio, by which model, and how it went."""

import math
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from solvency.arrays import Num, where
from solvency.faults import InputError
from solvency.standard_model.own_funds.iteration import Iteration, Solution, solve
from solvency.standard_model.own_funds.risk_profile import Breakdown, RiskProfile, owed_change, risk_profile
from solvency.standard_model.ratios import ROUNDING
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.valuation import Valuation


@dataclass
class IterationStep:
    """One application of the standard model."""

    assets: Annotated[float, "The assets held in this step."]
    total: Annotated[float, "The model's total on them."]


@dataclass(slots=True)
class Requirement:
    """The simplified model has only `own_funds`; arrays of funds have no `iterations`."""

    own_funds: Num
    actual: Breakdown | None = None
    equilibrium: Breakdown | None = None
    iterations: list[IterationStep] | None = None
    actual_mix: Num | None = None
    profile: RiskProfile | None = None  # that of the portfolio on which it is set
    flipped: bool = False


def requirement(valued: Valuation) -> Requirement:
    """The fixed point on the strategic portfolio where given, else on the positions held (Regeling art. 24 lid 2)."""
    if valued.sheet.model == "simplified":
        return Requirement(own_funds=_simplified(valued))
    assets, owed, actual_mix = valued.held.total, owed_change(valued), None
    profile = held = risk_profile(valued, valued.held, owed)
    actual = held.at(assets)
    if valued.strategic is not None:
        profile = risk_profile(valued, valued.strategic, owed)
        actual_mix = _actual_mix(held, valued.held.basis)
    iteration = Iteration(profile)
    solution = iteration.solve(assets)
    own_funds = _answer(solution, valued.policy.basis)
    equilibrium = profile.at(profile.assets_at(own_funds), solution.down)
    steps = None
    if not isinstance(own_funds, np.ndarray):
        steps = [IterationStep(*step) for step in iteration.steps(float(assets), own_funds)]
        if steps:  # the first step is on today's assets, and so may be `actual` itself, to the last digit
            steps[0] = IterationStep(
                float(assets), float(actual.total) if profile is held else steps[0].total
            )
        steps.append(IterationStep(float(profile.assets_at(own_funds)), float(equilibrium.total)))
    return Requirement(
        own_funds=own_funds,
        actual=actual,
        equilibrium=equilibrium,
        iterations=steps,
        actual_mix=actual_mix,
        profile=profile,
        flipped=solution.flipped is True,
    )


def required_alone(valued: Valuation) -> Num:
    """The required own funds with nothing beside them; infinite where there is no fixed point."""
    if valued.sheet.model == "simplified":
        return _simplified(valued)
    return solve(risk_profile(valued, valued.policy), valued.held.total).own_funds


def _answer(solution: Solution, basis: Basis) -> Num:
    journal, none = basis.journal, solution.own_funds == math.inf
    journal.refuse(
        "no_equilibrium",
        f"{basis.path}/assets",
        "This portfolio is so geared that the requirement outgrows the assets: no own funds are enough. "
        "Check the swaps, derivatives, exposures, debts, loans to value and currency exposures, and their unit.",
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


def _actual_mix(held: RiskProfile, basis: Basis) -> Num | None:
    own_funds = solve(held).own_funds
    none = own_funds == math.inf
    detail = "The positions held are too geared to have a fixed point."
    basis.journal.warn("no_equilibrium_actual_mix", detail, none)
    return None if none is True else own_funds


def _simplified(valued: Valuation) -> Num:
    """A share of the provisions, for a fund whose own funds reach that."""
    rules, journal, provisions = valued.sheet.rules, valued.held.basis.journal, valued.provisions.value
    if rules.law.simplified is None:
        raise InputError.of(
            "model_unavailable", "/model", f"{rules.id} has no simplified model. Use standard."
        )
    share = rules.law.simplified.simplified_model
    detail = f"The simplified model needs own funds of at least {share:.0%} of the provisions. Use standard."
    journal.refuse(
        "model_unavailable", "/model", detail, valued.held.total / provisions < 1.0 + share - ROUNDING
    )
    journal.check()
    return share * provisions
