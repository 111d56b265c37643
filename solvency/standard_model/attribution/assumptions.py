"""What each default and open convention is worth: the test again, under its plausible alternative."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

from solvency.faults import InputError
from solvency.standard_model.defaults.search import Found, find
from solvency.standard_model.own_funds.minimum import minimum_of
from solvency.standard_model.own_funds.required import required_alone
from solvency.standard_model.ratios import ratios, status_of
from solvency.standard_model.sheet.valuation import Valuation


@dataclass(frozen=True, slots=True)
class Assumption:
    """A default or an open convention that the answer rests on."""

    code: Annotated[str, "A stable name; that of its warning, where it has one."]
    detail: Annotated[str, "What was assumed, and what to send to settle it."]
    alternative: Annotated[str, "What may well be so instead."]
    amount: Annotated[float | None, "What it concerns of the positions held, or of the provisions."]
    required_ratio: Annotated[
        float | None, "The required ratio under that alternative; absent if the test then has no answer."
    ] = None
    required_ratio_change: Annotated[float | None, "Less that of this answer."] = None
    minimum_ratio: Annotated[float | None, "The minimum ratio under that alternative."] = None
    status: Annotated[str | None, "The status under that alternative."] = None
    changes_status: Annotated[bool, "Whether the status hangs on it."] = False


class _Verdict(NamedTuple):
    required: float
    minimum: float
    status: str


def assumptions_of(valued: Valuation, subjects: Collection[str]) -> list[Assumption]:
    """For one fund that has an answer. The largest effect on the required ratio comes first."""
    today = _verdict(valued.changed(valued.sheet))
    listed = [_worth(found, valued, today) for found in find(valued, subjects) if found.default.alternative]
    return sorted(listed, key=lambda one: (-abs(one.required_ratio_change or 0.0), not one.changes_status))


def _worth(found: Found, valued: Valuation, today: _Verdict) -> Assumption:
    assumption = Assumption(
        code=found.default.code,
        detail=found.detail(valued),
        alternative=found.default.alternative or "",
        amount=found.held if isinstance(found.held, float) and found.held else None,
    )
    try:
        other = _verdict(valued.changed(found.instead(valued)))
    except InputError:
        return assumption
    if math.isinf(other.required):  # no own funds are enough
        return replace(assumption, changes_status=today.status == "sufficient")
    return replace(
        assumption,
        required_ratio=other.required,
        required_ratio_change=other.required - today.required,
        minimum_ratio=other.minimum,
        status=other.status,
        changes_status=other.status != today.status,
    )


def _verdict(valued: Valuation) -> _Verdict:
    found = ratios(valued, required_alone(valued), minimum_of(valued.sheet, valued.provisions.value))
    assert found.required is not None
    assert found.minimum is not None
    return _Verdict(float(found.required), float(found.minimum), status_of(found, valued.sheet.rules))
