"""S2, equity and property risk: four groups each fall by their shock.

Source: Regeling Pensioenwet art. 24 lid 1 onder b, and art. 25 lid 1 onder b.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Annotated

from solvency.arrays import Num
from solvency.rules import RuleSet
from solvency.standard_model.risks.aggregation import join, net_loss
from solvency.standard_model.sheet.balance_sheet import EQUITY_AND_PROPERTY, Position
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.settled import counts_as, exposure_of

SENSITIVE = frozenset((*EQUITY_AND_PROPERTY, "derivative"))


@dataclass
class EquityRisk:
    """S2 (aandelen- en vastgoedrisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S2."]
    groups: Annotated[
        dict[str, Num], "The loss of `a` developed, `b` emerging, `c` private equity and `d` property."
    ]


def equity_risk(positions: Iterable[Position], basis: Basis) -> EquityRisk:
    """The groups' net losses, each at least 0, joined with one correlation."""
    law, exposures = basis.rules.law, group_exposures(positions, basis)
    groups: dict[str, Num] = {
        group: net_loss(shock, exposures[group]) for group, shock in law.equity_shocks.items()
    }
    return EquityRisk(
        rules=basis.rules.id, value=join(groups.values(), law.equity_correlation), groups=groups
    )


def group_exposures(positions: Iterable[Position], basis: Basis) -> dict[str, list[Num]]:
    """The amounts that take each group's shock."""
    exposures: dict[str, list[Num]] = {group: [] for group in basis.rules.law.equity_shocks}
    classes = shocks_by_class(basis.rules)
    for position in positions:
        if position.asset_class in SENSITIVE:
            for kind, exposure in class_exposures(position, basis):
                exposures[classes[kind][0]].append(exposure)
    return exposures


def class_exposures(position: Position, basis: Basis) -> list[tuple[str, Num]]:
    """(class, exposure). Property counts with its borrowed part; a derivative by what would lose as much."""
    kind, exposure = counts_as(position, basis.conventions), exposure_of(position)
    if kind == "derivative":
        classes, changes = shocks_by_class(basis.rules), position.changes or {}
        return [(name, -change / classes[name][1]) for name, change in changes.items() if name in classes]
    if position.loan_to_value is not None and basis.rules.law.property_leverage:
        exposure = exposure / (1.0 - position.loan_to_value)
    return [("indirect_property" if position.indirect else kind, exposure)]


@cache
def shocks_by_class(rules: RuleSet) -> Mapping[str, tuple[str, float]]:
    """The group of each class, and its shock."""
    return {kind: (group, rules.law.equity_shocks[group]) for kind, group in rules.law.equity_groups.items()}
