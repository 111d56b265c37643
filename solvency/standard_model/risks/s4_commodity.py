"""S4, commodity risk: commodities fall by one shock."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, maximum
from solvency.rules import RuleSet
from solvency.standard_model.sheet.balance_sheet import Position
from solvency.standard_model.sheet.holdings import Basis

SENSITIVE = frozenset(("commodities", "derivative"))


@dataclass(frozen=True, slots=True)
class CommodityRisk:
    """S4 (grondstoffenrisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S4."]
    shock: Annotated[float, "The fall in value."]


def position_loss(position: Position, rules: RuleSet) -> Num:
    """value·shock, or for a derivative what the fund's own pricer gives."""
    if position.asset_class == "derivative":
        return -(position.changes or {}).get("commodities", 0.0)
    shock: float = rules["commodity_shock"]
    return 0.0 if position.value is None else position.value * shock


def commodity_risk(positions: Iterable[Position], basis: Basis) -> CommodityRisk:
    """The net loss, at least 0."""
    rules, shock = basis.rules, basis.rules["commodity_shock"]
    losses = [position_loss(position, rules) for position in positions if position.asset_class in SENSITIVE]
    value = maximum(sum(losses, 0.0), 0.0)
    if basis.journal.explaining:
        formula, source = "max(shock * sum(exposures), 0)", rules.source("commodity_shock")
        exposures = [loss / shock for loss in losses]
        basis.journal.step(
            basis.name("s4"), "S4, commodity risk", formula, value, source, shock=shock, exposures=exposures
        )
    return CommodityRisk(rules.id, value, shock)
