"""S4, commodity risk: commodities fall by one shock. Source: Regeling Pensioenwet art. 24 lid 1 onder d."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num
from solvency.standard_model.risks.aggregation import net_loss
from solvency.standard_model.sheet.balance_sheet import Position
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.settled import exposure_of

SENSITIVE = frozenset(("commodities", "derivative"))


@dataclass
class CommodityRisk:
    """S4 (grondstoffenrisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S4."]
    shock: Annotated[float, "The fall in value."]


def commodity_risk(positions: Iterable[Position], basis: Basis) -> CommodityRisk:
    """The net loss, at least 0."""
    shock = basis.rules.law.commodity_shock
    return CommodityRisk(
        rules=basis.rules.id, value=net_loss(shock, exposures(positions, shock)), shock=shock
    )


def exposures(positions: Iterable[Position], shock: float) -> list[Num]:
    """The amounts that take the shock. A derivative counts by what would lose as much."""
    return [
        -position.changes.get("commodities", 0.0) / shock
        if position.changes is not None
        else exposure_of(position)
        for position in positions
        if position.asset_class in SENSITIVE
    ]
