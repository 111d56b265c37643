"""Today's decisions, the long run and the continuity test of a fund that follows the linear rule."""

from dataclasses import dataclass
from typing import Annotated

from solvency.contracts.linear_rule.continuity import Continuity, continuity
from solvency.contracts.linear_rule.explanation import explain
from solvency.contracts.linear_rule.long_run import LongRun, long_run
from solvency.contracts.linear_rule.rule import PAPER, LinearRule
from solvency.contracts.linear_rule.simulation import Simulation, simulate
from solvency.contracts.sampling import settle_paths
from solvency.journal import Journal

DEFAULT_YEARS = 50


@dataclass(frozen=True, slots=True)
class Decisions:
    """What the rule prescribes at today's surplus."""

    surplus: Annotated[float, "S, as a share of the real liabilities (overschotreserve)."]
    equity: Annotated[float, "The holding in equity, g·(S − Smin), as a share of the real liabilities."]
    premium: Annotated[float, "P* + I − b·(S − Smin), as a share of wages (premie)."]
    benefit: Annotated[float, "(1 + b·(S − Smin))·U*, as a share of the average wage (uitkering)."]


@dataclass(frozen=True, slots=True, eq=False)
class RuleAssessment:
    """A fund under the linear rule."""

    today: Annotated[Decisions, "Today's equity, premium and benefit."]
    long_run: Annotated[LongRun, "The distribution of each in the long run, or why there is none."]
    continuity: Annotated[Continuity, "Whether new generations want to join (continuïteit)."]
    simulation: Annotated[Simulation | None, "Present when `paths` or `years` is given."]


def assess_rule(rule: LinearRule, journal: Journal) -> RuleAssessment:
    """Everything but the simulation is a closed form."""
    intrinsic_value = _intrinsic_value(rule, journal)
    simulation, settled = _simulation(rule, intrinsic_value, journal), long_run(rule)
    if rule.excess < 0.0 or (simulation and rule.inflow < 0.0):
        journal.warn(
            "below_floor",
            "The rule is not defined below surplus_floor. There the fund is taken to act as on the floor: "
            "no equity, the full catch-up premium and the minimum benefit.",
        )
    if settled.surplus and len(settled.surplus.percentiles) < len(rule.percentiles):
        journal.warn("percentiles_too_large", "Long-run percentiles of the surplus above 1e308 are left out.")
    if journal.explaining:
        explain(rule, settled, intrinsic_value, journal)
    return RuleAssessment(
        today=Decisions(**rule.today()),
        long_run=settled,
        continuity=continuity(rule, settled, intrinsic_value),
        simulation=simulation,
    )


def _intrinsic_value(rule: LinearRule, journal: Journal) -> float:
    if rule.intrinsic_value is not None:
        return rule.intrinsic_value
    assumed = 0.0 - rule.surplus_floor
    journal.warn(
        "intrinsic_value_assumed",
        f"The fund's own worth to newcomers is taken as −surplus_floor, {assumed:g}, as in {PAPER}. "
        "Give intrinsic_value to test the floor against it.",
    )
    return assumed


def _simulation(rule: LinearRule, intrinsic_value: float, journal: Journal) -> Simulation | None:
    if rule.paths is None and rule.years is None:
        if rule.seed is not None:
            journal.warn("unused_field", "seed is not used: nothing is simulated. Give paths and years.")
        return None
    paths = settle_paths(rule.paths, journal)
    if rule.years is None:
        journal.warn("years_assumed", f"{DEFAULT_YEARS} years are simulated. Give years for another number.")
    return simulate(rule, rule.years or DEFAULT_YEARS, paths, intrinsic_value, journal)
