"""S2, equity and property risk: four groups each fall by their shock."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

from solvency.arrays import Num, maximum
from solvency.standard_model.risks.aggregation import JOIN_FORMULA, join
from solvency.standard_model.sheet.balance_sheet import AS_PRIVATE_EQUITY, Position
from solvency.standard_model.sheet.holdings import Basis

SENSITIVE = frozenset(
    (
        "equity_developed",
        "equity_emerging",
        "listed_property",
        "private_equity",
        *AS_PRIVATE_EQUITY,
        "unlisted_property",
        "derivative",
    )
)


@dataclass(frozen=True, slots=True)
class EquityRisk:
    """S2 (aandelen- en vastgoedrisico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S2."]
    groups: Annotated[
        dict[str, Num], "The loss of `a` developed, `b` emerging, `c` private equity and `d` property."
    ]


def position_losses(position: Position, basis: Basis) -> list[tuple[str, Num]]:
    """(group, loss) for a position: value·shock, for borrowed property over 1 - loan to value."""
    rules, kind = basis.rules, position.asset_class
    groups = rules["equity_groups"]
    if kind == "derivative":
        return [
            (groups[name], -change) for name, change in (position.changes or {}).items() if name in groups
        ]
    exposure = 0.0 if position.value is None else position.value
    if kind == "unlisted_property":
        if "property_leverage" in rules:
            exposure = exposure / (1.0 - (0.0 if position.loan_to_value is None else position.loan_to_value))
        if position.indirect and "indirect_property" in groups:
            kind = "indirect_property"
    elif kind in AS_PRIVATE_EQUITY:
        basis.journal.warn(
            "counted_as_private_equity",
            f"The law has no shock for {kind}; that of private equity is used.",
            exposure != 0.0,
        )
        kind = "private_equity"
    return [(groups[kind], exposure * rules["equity_shocks"][groups[kind]])]


def equity_risk(positions: Iterable[Position], basis: Basis) -> EquityRisk:
    """The groups' net losses, each at least 0, joined with one correlation."""
    rules = basis.rules
    losses: dict[str, list[Num]] = {group: [] for group in rules["equity_shocks"]}
    for position in positions:
        if position.asset_class in SENSITIVE:
            for group, loss in position_losses(position, basis):
                losses[group].append(loss)
    groups = {group: maximum(sum(parts, 0.0), 0.0) for group, parts in losses.items()}
    risk = EquityRisk(rules.id, join(groups.values(), rules["equity_correlation"]), groups)
    if basis.journal.explaining:
        _explain(risk, losses, basis)
    return risk


def _explain(risk: EquityRisk, losses: dict[str, list[Num]], basis: Basis) -> None:
    rules, step = basis.rules, basis.journal.step
    for group, parts in losses.items():
        shock = rules["equity_shocks"][group]
        step(
            basis.name(f"s2_{group}"),
            f"The loss of group {group.upper()}; borrowed property and derivatives count by their exposure",
            "max(shock * sum(exposures), 0)",
            risk.groups[group],
            rules.source("equity_shocks"),
            shock=shock,
            exposures=[loss / shock for loss in parts],
        )
    step(
        basis.name("s2"),
        "S2, equity and property risk",
        JOIN_FORMULA,
        risk.value,
        rules.source("equity_correlation"),
        losses=[basis.name(f"s2_{group}") for group in losses],
        correlation=rules["equity_correlation"],
    )
