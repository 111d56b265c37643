"""S10, active management risk: the shortfall against the benchmark that has a chance of 2.5%."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num
from solvency.rules import RuleSet
from solvency.standard_model.sheet.balance_sheet import Position
from solvency.standard_model.sheet.holdings import Basis


@dataclass(frozen=True, slots=True)
class ActiveRisk:
    """S10 (actief beheer risico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S10."]
    actively_managed: Annotated[Num, "The value of the positions that give a tracking error."]


def position_loss(position: Position, rules: RuleSet) -> Num:
    """value·(1.96·tracking error + expense ratio); nothing under rules that have no S10."""
    if position.tracking_error is None or position.value is None or "active_risk_quantile" not in rules:
        return 0.0
    quantile: float = rules["active_risk_quantile"]
    return position.value * (quantile * position.tracking_error + (position.expense_ratio or 0.0))


def active_risk(positions: Iterable[Position], basis: Basis) -> ActiveRisk:
    """The plain sum over the positions that give a tracking error (convention)."""
    rules = basis.rules
    active = [position for position in positions if position.tracking_error is not None]
    if active and "active_risk_quantile" not in rules:
        basis.journal.warn("unused_field", f"{rules.id} has no S10, so it has no use for a tracking_error.")
    value = sum((position_loss(position, rules) for position in active), 0.0)
    values = [position.value for position in active if position.value is not None]
    if basis.journal.explaining and "active_risk_quantile" in rules:
        basis.journal.step(
            basis.name("s10"),
            "S10, active management risk",
            "values @ (quantile * tracking_errors + expense_ratios)",
            value,
            rules.source("active_risk_quantile"),
            values=values,
            quantile=rules["active_risk_quantile"],
            tracking_errors=[position.tracking_error for position in active],
            expense_ratios=[position.expense_ratio or 0.0 for position in active],
        )
    elif basis.journal.explaining:
        source = rules.source("correlations")
        basis.journal.step(basis.name("s10"), f"{rules.id} has no S10", "0", 0.0, source)
    return ActiveRisk(rules.id, value, sum(values, 0.0))
