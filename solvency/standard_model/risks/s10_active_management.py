"""S10, active management risk: the shortfall against the benchmark that has a chance of 2.5%.

A convention, for Regeling Pensioenwet art. 24 lid 1 onder j.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated

import numpy as np

from solvency.arrays import Num, magnitude, only_if
from solvency.standard_model.sheet.balance_sheet import Position
from solvency.standard_model.sheet.holdings import Basis
from solvency.standard_model.sheet.like_positions import terms_of
from solvency.standard_model.sheet.settled import exposure_of


@dataclass
class ActiveRisk:
    """S10 (actief beheer risico)."""

    rules: Annotated[str, "The rule set used."]
    value: Annotated[Num, "S10."]
    actively_managed: Annotated[Num, "The value of the positions whose tracking error counts."]


def shortfall(value: Num, tracking_error: Num, expense_ratio: Num, quantile: float) -> Num:
    """One position's loss against its benchmark, with its costs."""
    return value * (quantile * tracking_error + expense_ratio)


def active_risk(positions: Iterable[Position], basis: Basis) -> ActiveRisk:
    """The plain sum of the shortfalls; nothing under rules that have no S10."""
    rule, parts = basis.rules.law.active_risk, active_parts(positions, basis)
    value = sum([shortfall(*part, rule.active_risk_quantile) for part in parts], 0.0) if rule else 0.0
    return ActiveRisk(
        rules=basis.rules.id, value=value, actively_managed=sum([part[0] for part in parts], 0.0)
    )


def active_parts(positions: Iterable[Position], basis: Basis) -> list[tuple[Num, Num, Num]]:
    """(size, tracking error, expense ratio) of each position that gives a tracking error. Below the threshold, no size."""
    threshold, parts = basis.conventions.tracking_error_threshold or 0.0, []
    for position in positions:
        if (error := position.tracking_error) is not None:
            size = magnitude(exposure_of(terms_of(position)))
            if position.lines is not None:
                size = float(np.sum(size))
            costs = 0.0 if position.expense_ratio is None else position.expense_ratio
            parts.append((only_if(error >= threshold, size), error, costs))
    return parts
