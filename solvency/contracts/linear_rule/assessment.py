"""Today's decisions, the long run and the continuity test of a fund that follows the linear rule."""

from dataclasses import dataclass
from typing import Annotated

from solvency.contracts.linear_rule.long_run import LongRun, long_run
from solvency.contracts.linear_rule.rule import PAPER, LinearRule
from solvency.contracts.linear_rule.simulation import Simulation, simulate
from solvency.contracts.sampling import DEFAULT_PATHS
from solvency.journal import Journal

DEFAULT_YEARS = 50


@dataclass(frozen=True, slots=True)
class Decisions:
    """What the rule prescribes at today's surplus."""

    surplus: Annotated[float, "S, as a share of the real liabilities (overschotreserve)."]
    equity: Annotated[float, "The holding in equity, g·(S − Smin), as a share of the real liabilities."]
    premium: Annotated[float, "P* + I − b·(S − Smin), as a share of wages (premie)."]
    benefit: Annotated[float, "(1 + b·(S − Smin))·U*, as a share of the average wage (uitkering)."]


@dataclass(frozen=True, slots=True)
class Continuity:
    """Newcomers join while X + S ≥ 0 (section 8)."""

    newcomers_join: Annotated[bool, "Whether X + S ≥ 0 today."]
    margin: Annotated[float, "X + S today."]
    assured: Annotated[bool, "Whether the rule keeps X + S ≥ 0 from today on, whatever equity does."]
    long_run_failure_probability: Annotated[
        float | None, "The long-run chance of X + S < 0; absent where there is no long-run distribution."
    ]


@dataclass(frozen=True, slots=True, eq=False)
class RuleAssessment:
    """A fund under the linear rule."""

    today: Annotated[Decisions, "Today's equity, premium and benefit."]
    long_run: Annotated[LongRun, "The distribution of each in the long run, or why there is none."]
    continuity: Annotated[Continuity, "Whether new generations want to join (continuïteit)."]
    simulation: Annotated[Simulation | None, "Present when `paths` or `years` is given."]


def assess_rule(rule: LinearRule, journal: Journal) -> RuleAssessment:
    """Everything but the simulation is a closed form."""
    intrinsic_value = rule.intrinsic_value
    if intrinsic_value is None:
        intrinsic_value = 0.0 - rule.surplus_floor
        journal.warn(
            "intrinsic_value_assumed",
            f"The fund's own worth to newcomers is taken as −surplus_floor, {intrinsic_value:g}, as in {PAPER}. "
            "Give intrinsic_value to test the floor against it.",
        )
    simulation = _simulation(rule, intrinsic_value, journal)
    settled = long_run(rule)
    if rule.excess < 0.0 or (simulation and rule.inflow < 0.0):
        journal.warn(
            "below_floor",
            "The rule is not defined below surplus_floor. There the fund is taken to act as on the floor: "
            "no equity, the full catch-up premium and the minimum benefit.",
        )
    if settled.surplus and len(settled.surplus.percentiles) < len(rule.percentiles):
        journal.warn("percentiles_too_large", "Long-run percentiles of the surplus above 1e308 are left out.")

    today = Decisions(
        **{name: float(line.at(rule.excess)) for name, line in rule.lines().items()}
        | {"surplus": rule.surplus}
    )
    margin = intrinsic_value + rule.surplus
    continuity = Continuity(
        newcomers_join=margin >= 0.0,
        margin=margin,
        assured=margin >= 0.0 and intrinsic_value + _lowest_surplus(rule) >= 0.0,
        long_run_failure_probability=settled.chance_below(rule, -intrinsic_value),
    )
    if journal.explaining:
        _explain(rule, today, settled, intrinsic_value, journal)
    return RuleAssessment(today, settled, continuity, simulation)


def _lowest_surplus(rule: LinearRule) -> float:
    """The lowest S that the fund can ever come near."""
    x, inflow, rate = rule.excess, rule.inflow, rule.real_rate
    if x > 0.0 and rule.variance_rate == 0.0:  # a certain path, straight towards a/k or away from it
        if inflow >= rule.reversion * x:
            return rule.surplus
        if inflow >= 0.0:
            return rule.surplus_floor + inflow / rule.reversion
    # A run of losses takes the fund to its floor. From there or below, dx = (a + ρ·x)·dt.
    if inflow + rate * min(x, 0.0) >= 0.0:
        return min(rule.surplus, rule.surplus_floor)
    return rule.surplus_floor - inflow / rate if rate < 0.0 else float("-inf")


def _simulation(rule: LinearRule, intrinsic_value: float, journal: Journal) -> Simulation | None:
    if rule.paths is None and rule.years is None:
        if rule.seed is not None:
            journal.warn("unused_field", "seed is not used: nothing is simulated. Give paths and years.")
        return None
    if rule.paths is None:
        journal.warn(
            "paths_assumed", f"{DEFAULT_PATHS:,} paths are simulated. Give paths for another number."
        )
    if rule.years is None:
        journal.warn("years_assumed", f"{DEFAULT_YEARS} years are simulated. Give years for another number.")
    return simulate(rule, rule.years or DEFAULT_YEARS, rule.paths or DEFAULT_PATHS, intrinsic_value, journal)


def _explain(
    rule: LinearRule, today: Decisions, settled: LongRun, intrinsic_value: float, journal: Journal
) -> None:
    source, derived = f"{PAPER}, section 10", f"{PAPER}, section 10, with its misprints corrected"
    g, b, floor, income = (
        rule.equity_multiplier,
        rule.adjustment_rate,
        rule.surplus_floor,
        rule.premium_income_ratio,
    )
    base, catch_up = rule.base_premium, rule.catch_up_premium
    step = journal.step
    step(
        "x",
        "The surplus above its floor",
        "max(S - Smin, 0)",
        max(rule.excess, 0.0),
        source,
        S=rule.surplus,
        Smin=floor,
    )
    step("equity", "Today's holding in equity", "g * x", today.equity, source, g=g, x="x")
    step("premium", "Today's premium", "P + I - b * x", today.premium, source, P=base, I=catch_up, b=b, x="x")
    step(
        "benefit",
        "Today's benefit",
        "(1 + b * x) * U",
        today.benefit,
        source,
        b=b,
        x="x",
        U=rule.minimum_benefit,
    )
    step(
        "inflow",
        "The surplus's growth per year at the floor",
        "rho * Smin + I * Q",
        rule.inflow,
        derived,
        rho=rule.real_rate,
        Smin=floor,
        I=catch_up,
        Q=income,
    )
    step(
        "reversion",
        "The speed at which the surplus is pulled back",
        "b * (1 - P) * Q - rho - g * pi",
        rule.reversion,
        derived,
        b=b,
        P=base,
        Q=income,
        rho=rule.real_rate,
        g=g,
        pi=rule.equity_premium,
    )
    surplus, links = settled.surplus, {"a": "inflow", "k": "reversion"}
    if surplus and settled.verdict in ("stable", "no_variance"):
        step(
            "mean",
            "The long-run mean of the surplus",
            "Smin + a / k",
            surplus.mean,
            derived,
            Smin=floor,
            **links,
        )
    if surplus and settled.verdict == "stable":
        step(
            "standard_deviation",
            "The long-run standard deviation of the surplus",
            "a / k * g * sigma / sqrt(2 * k - (g * sigma) ** 2)",
            surplus.standard_deviation,
            derived,
            g=g,
            sigma=rule.volatility,
            **links,
        )
    step(
        "margin",
        "Newcomers join while this is 0 or more",
        "X + S",
        intrinsic_value + rule.surplus,
        f"{PAPER}, section 8",
        X=intrinsic_value,
        S=rule.surplus,
    )
