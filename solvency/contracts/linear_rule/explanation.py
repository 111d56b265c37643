"""The steps from the rule to today's decisions and the long run, in the paper's symbols."""

import re

from solvency.contracts.linear_rule.long_run import LongRun
from solvency.contracts.linear_rule.rule import PAPER, LinearRule
from solvency.journal import Journal

AS_PRINTED, CORRECTED = f"{PAPER}, section 10", f"{PAPER}, section 10, with its misprints corrected"


def explain(rule: LinearRule, settled: LongRun, intrinsic_value: float, journal: Journal) -> None:
    """Each step takes the symbols that its formula names."""
    symbols = {
        "S": rule.surplus,
        "Smin": rule.surplus_floor,
        "g": rule.equity_multiplier,
        "b": rule.adjustment_rate,
        "P": rule.base_premium,
        "I": rule.catch_up_premium,
        "U": rule.minimum_benefit,
        "Q": rule.premium_income_ratio,
        "pi": rule.equity_premium,
        "sigma": rule.volatility,
        "rho": rule.real_rate,
        "X": intrinsic_value,
        "x": "x",
        "a": "inflow",
        "k": "reversion",
    }

    def step(
        name: str, description: str, formula: str, result: float | None, source: str = AS_PRINTED
    ) -> None:
        inputs = {symbol: symbols[symbol] for symbol in re.findall(r"\w+", formula) if symbol in symbols}
        journal.step(name, description, formula, result, source, **inputs)

    today = rule.today()
    step("x", "The surplus above its floor", "max(S - Smin, 0)", max(rule.excess, 0.0))
    step("equity", "Today's holding in equity", "g * x", today["equity"])
    step("premium", "Today's premium", "P + I - b * x", today["premium"])
    step("benefit", "Today's benefit", "(1 + b * x) * U", today["benefit"])
    step("inflow", "The surplus's growth per year at the floor", "rho * Smin + I * Q", rule.inflow, CORRECTED)
    description = "The speed at which the surplus is pulled back"
    step("reversion", description, "b * (1 - P) * Q - rho - g * pi", rule.reversion, CORRECTED)
    surplus = settled.surplus
    if surplus and settled.verdict in ("stable", "no_variance"):
        step("mean", "The long-run mean of the surplus", "Smin + a / k", surplus.mean, CORRECTED)
    if surplus and settled.verdict == "stable":
        description = "The long-run standard deviation of the surplus"
        formula = "a / k * g * sigma / sqrt(2 * k - (g * sigma) ** 2)"
        step("standard_deviation", description, formula, surplus.standard_deviation, CORRECTED)
    margin = intrinsic_value + rule.surplus
    step("margin", "Newcomers join while this is 0 or more", "X + S", margin, f"{PAPER}, section 8")
