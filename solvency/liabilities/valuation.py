"""From members to expected cash flows and provisions (Besluit FTK art. 2; den Butter 2007, section 5.3)."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.members import (
    ACTIVE,
    RETIRED,
    STATUSES,
    SURVIVOR,
    AgeGroups,
    Members,
    Problem,
    member_problems,
    refuse_rows,
)
from solvency.liabilities.mortality import FEMALE, MALE
from solvency.liabilities.payments import ActuarialBasis, life_pension, partner_pension
from solvency.series import Series

KINDS = ("old_age", "partner")
TICKS = 12e8  # a year; payment times that differ by rounding alone are one time


@dataclass(frozen=True, slots=True)
class Membership:
    """Members with the basis to value them on. `cost_loading` is a share on top of every payment."""

    members: Members
    basis: ActuarialBasis
    cost_loading: float = 0.0


@dataclass(frozen=True, slots=True)
class Value:
    """A part of the provisions, with its cost loading."""

    nominal: Annotated[float, "Without indexation."]
    real: Annotated[float | None, "With full indexation; given inflation."]


@dataclass(frozen=True, slots=True)
class Valuation:
    """The provisions of a membership (voorziening pensioenverplichtingen)."""

    valuation_date: Annotated[date | None, "The request's date."]
    technical_provisions: Annotated[float, "The value of the cash flows (technische voorzieningen)."]
    real_technical_provisions: Annotated[float | None, "The same with full indexation; given inflation."]
    costs: Annotated[
        float, "The part of the nominal provisions that is the cost loading (kostenvoorziening)."
    ]
    duration: Annotated[float, "The mean time of the payments, weighted by their value (Macaulay), in years."]
    member_count: Annotated[float, "The number of people valued, to reconcile with the administration."]
    by_status: Annotated[dict[str, Value], "For `active`, `deferred`, `retired` and `survivor`."]
    by_kind: Annotated[dict[str, Value], "For `old_age` and `partner`; the latter includes the survivors."]
    cash_flows: Annotated[
        dict[str, float], "Expected payments by their time in years, as a balance sheet takes them."
    ]


def expected_cash_flows(membership: Membership, journal: Journal) -> Series:
    """All expected payments, cost loading included."""
    return add_up(cash_flows_by_group(membership, journal).values())


def cash_flows_by_group(membership: Membership, journal: Journal) -> dict[tuple[str, str], Series]:
    """The expected payments for each status and kind of pension that has any."""
    members, basis = membership.members, membership.basis
    refuse_rows(member_problems(members, basis), "/members")
    basis.note_doubts(journal)
    groups = AgeGroups(members)
    if groups.split:
        detail = "Ages between whole months are split over the two nearest, which moves values by about a millionth."
        journal.warn("ages_interpolated", detail)
    flows = {}
    for kind, amounts in zip(KINDS, (members.old_age_pension, members.partner_pension), strict=True):
        pensions = groups.sums(amounts * members.count) * (1.0 + membership.cost_loading)
        for status, name in enumerate(STATUSES):
            unit = partner_pension if kind == "partner" and status != SURVIVOR else life_pension
            parts = []
            for sex in (MALE, FEMALE):
                held = np.flatnonzero(pensions[status, sex])
                if len(held):
                    times, each = unit(basis, sex, groups.ages[held], status in (RETIRED, SURVIVOR))
                    parts.append(_by_time(times, each * pensions[status, sex, held, None]))
            if parts:
                flows[name, kind] = add_up(parts)
    if not any(len(series.times) for series in flows.values()):
        detail = "These members have no pension that will be paid. Give old_age_pension or partner_pension."
        raise InputError.of("no_liabilities", "/members", detail)
    return flows


def value_members(
    membership: Membership, curve: Curve, inflation: float | None = None, journal: Journal | None = None
) -> Valuation:
    """L = Σ CF(t)·DF(t); the real value lets each payment grow by (1 + inflation)^t."""
    groups = cash_flows_by_group(membership, journal or Journal())
    flows = add_up(groups.values())

    def value(name: str | None = None) -> Value:
        """Of the groups with this status or kind, or of all."""
        part = flows if name is None else add_up(series for key, series in groups.items() if name in key)
        real = None if inflation is None else curve.present_value(indexed(part, inflation))
        return Value(curve.present_value(part), real)

    total, loading = value(), membership.cost_loading
    return Valuation(
        membership.basis.valuation_date,
        total.nominal,
        total.real,
        total.nominal * loading / (1.0 + loading),
        curve.present_value(Series(flows.times, flows.values * flows.times)) / total.nominal,
        float(membership.members.count.sum()),
        {status: value(status) for status in STATUSES},
        {kind: value(kind) for kind in KINDS},
        {
            np.format_float_positional(time, trim="-"): amount
            for time, amount in zip(flows.times.tolist(), flows.values.tolist(), strict=True)
        },
    )


def salary_problems(members: Members) -> list[Problem]:
    """Active members for whom no accrual can be worked out."""
    unknown = True if members.salary is None else np.isnan(members.salary)
    return [
        Problem((members.status == ACTIVE) & unknown, "salary", "missing", "An active member needs a salary.")
    ]


def year_of_accrual(
    membership: Membership, rate: float, franchise: float, partner_pension: float
) -> tuple[Membership, float]:
    """The rights that active members earn in a year of career-average accrual, and their payroll.

    The old-age pension is rate · max(salary - franchise, 0); the partner's is `partner_pension` times that.
    Source: den Butter (2007), section 5.2.
    """
    members = membership.members
    refuse_rows(salary_problems(members), "/members")
    salary = np.where(members.status == ACTIVE, 0.0 if members.salary is None else members.salary, 0.0)
    earned = rate * np.maximum(salary - franchise, 0.0)
    if not (earned * members.count).any():
        raise InputError.of("no_accrual", "/members", "No active member has a salary above the franchise.")
    new = replace(members, old_age_pension=earned, partner_pension=partner_pension * earned)
    return replace(membership, members=new), float(salary @ members.count)


def indexed(flows: Series, inflation: float) -> Series:
    """Each payment times (1 + inflation)^t."""
    return Series(flows.times, flows.values * (1.0 + inflation) ** flows.times)


def add_up(parts: Iterable[Series]) -> Series:
    """One series of payments from several."""
    listed = [Series(np.empty(0), np.empty(0)), *parts]
    return _by_time(np.concatenate([p.times for p in listed]), np.concatenate([p.values for p in listed]))


def _by_time(times: Array, amounts: Array) -> Series:
    if times.shape != amounts.shape:  # one row of times for all lives
        times, amounts = times[0], amounts.sum(axis=0)
    paid = amounts != 0.0
    ticks, index = np.unique(np.rint(times[paid] * TICKS), return_inverse=True)
    return Series(ticks / TICKS, np.bincount(index, amounts[paid], len(ticks)).astype(np.float64))
