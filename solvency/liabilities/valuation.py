"""From members to expected cash flows and provisions (Besluit FTK art. 2; den Butter 2007, section 5.3)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Annotated, NamedTuple

import numpy as np

from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities.age_grid import needs_splitting
from solvency.liabilities.basis import ActuarialBasis
from solvency.liabilities.blocks import Block, blocks_of
from solvency.liabilities.cash_flows import add_up, indexed
from solvency.liabilities.checks import member_problems, salary_problems
from solvency.liabilities.members import ACTIVE, ALL_STATUSES, KINDS, STATUSES, Headcount, Members
from solvency.liabilities.rights import FOR_A_PARTNER, note_conventions
from solvency.liabilities.row_faults import refuse_rows
from solvency.series import Series


@dataclass(frozen=True, slots=True)
class Membership:
    """Members with the basis to value them on. `cost_loading` is a share on top of every payment."""

    members: Members
    basis: ActuarialBasis
    cost_loading: float = 0.0

    def headcount(self) -> Headcount:
        """The number of people and their age."""
        members, heads = self.members, self.members.heads()
        return Headcount(
            members=float(heads.sum()),
            average_age=float(heads @ members.age / heads.sum()) if heads.any() else 0.0,
            pension_age=self.basis.pension_age,
            partner_pension=any(c.amounts.any() for c in members.pensions() if c.kind in FOR_A_PARTNER),
        )

    def blocks(self, journal: Journal) -> Iterator[Block]:
        """The rights, once checked, and with a warning of all that they rest on. They lack the cost loading."""
        refuse_rows(member_problems(self.members, self.basis), "/members")
        self.basis.note_doubts(journal)
        note_conventions(self.members, self.basis, journal)
        if needs_splitting(self.members.age):
            detail = "Ages between whole months are split over the two nearest, which moves values by about a millionth."
            journal.warn("ages_interpolated", detail)
        return blocks_of(self.members, self.basis)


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
    by_status: Annotated[
        dict[str, Value],
        "For `active`, `deferred`, `retired` and `survivor`; and `disabled`, `orphan` and `ex_partner`, if any.",
    ]
    by_kind: Annotated[
        dict[str, Value],
        "For `old_age` and `partner`, which includes the survivors; and `ex_partner`, `orphan`, `disability`, "
        "`temporary` and `temporary_partner`, if any.",
    ]
    cash_flows: Annotated[
        dict[str, float], "Expected payments by their time in years, as a balance sheet takes them."
    ]


def expected_cash_flows(membership: Membership, journal: Journal) -> Series:
    """All expected payments, cost loading included."""
    return add_up(part.flows for part in _parts(membership, journal))


def cash_flows_by_age(membership: Membership) -> dict[int, Series]:
    """The same by today's whole age, for a membership that has passed `expected_cash_flows`."""
    members, found = membership.members, {}
    whole_ages = members.age.astype(np.intp)
    for age in np.unique(whole_ages).tolist():
        flows = add_up(
            block.cash_flows() for block in blocks_of(members.take(whole_ages == age), membership.basis)
        )
        found[age] = Series(flows.times, flows.values * (1.0 + membership.cost_loading))
    return found


class _Part(NamedTuple):
    status: str
    kind: str
    flows: Series


def _parts(membership: Membership, journal: Journal) -> list[_Part]:
    parts = []
    for block in membership.blocks(journal):
        flows = block.cash_flows()
        loaded = Series(flows.times, flows.values * (1.0 + membership.cost_loading))
        parts.append(_Part(ALL_STATUSES[block.status], block.kind, loaded))
    if not any(len(part.flows.times) for part in parts):
        raise nothing_to_pay()
    return parts


def nothing_to_pay() -> InputError:
    """The refusal of a membership without provisions."""
    detail = "These members have no pension that will be paid. Give old_age_pension or partner_pension."
    return InputError.of("no_liabilities", "/members", detail)


def value_members(
    membership: Membership, curve: Curve, inflation: float | None = None, journal: Journal | None = None
) -> Valuation:
    """L = Σ CF(t)·DF(t); the real value lets each payment grow by (1 + inflation)^t."""
    journal = journal or Journal()
    parts = _parts(membership, journal)
    flows = add_up(part.flows for part in parts)
    curve.warn_if_extended(flows, "the provisions", journal)

    def value(series: Series) -> Value:
        real = None if inflation is None else curve.present_value(indexed(series, inflation))
        return Value(nominal=curve.present_value(series), real=real)

    def split(by: str, names: Sequence[str], always: Sequence[str]) -> dict[str, Value]:
        found = {name: [part.flows for part in parts if getattr(part, by) == name] for name in names}
        return {name: value(add_up(own)) for name, own in found.items() if own or name in always}

    total, loading = value(flows), membership.cost_loading
    return Valuation(
        valuation_date=membership.basis.valuation_date,
        technical_provisions=total.nominal,
        real_technical_provisions=total.real,
        costs=total.nominal * loading / (1.0 + loading),
        duration=curve.present_value(Series(flows.times, flows.values * flows.times)) / total.nominal,
        member_count=float(membership.members.heads().sum()),
        by_status=split("status", ALL_STATUSES, always=STATUSES),
        by_kind=split("kind", KINDS, always=("old_age", "partner")),
        cash_flows={
            np.format_float_positional(time, trim="-"): amount
            for time, amount in zip(flows.times.tolist(), flows.values.tolist(), strict=True)
        },
    )


def year_of_accrual(
    membership: Membership, rate: float, franchise: float, partner_pension: float
) -> tuple[Membership, float]:
    """The rights that active members earn in a year of career-average accrual, and their payroll.

    The old-age pension is rate · max(salary - franchise, 0) · part_time; the partner's is `partner_pension` times
    that. Source: den Butter (2007), section 5.2.
    """
    members = membership.members
    refuse_rows(salary_problems(members), "/members")
    salary = np.where(members.status == ACTIVE, 0.0 if members.salary is None else members.salary, 0.0)
    salary = np.where(members.heads() > 0.0, salary, 0.0)  # once for each person
    earned = rate * np.maximum(salary - franchise, 0.0) * members.worked()
    if not (earned * members.count).any():
        raise InputError.of("no_accrual", "/members", "No active member has a salary above the franchise.")
    new = replace(
        members, old_age_pension=earned, partner_pension=partner_pension * earned, other_pensions=()
    )
    return replace(membership, members=new), float((salary * members.worked()) @ members.count)
