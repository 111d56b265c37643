"""The actuarial basis, and members on such a basis."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import numpy as np

from schemas.core.base import Json, Reference, Schema, only_with
from schemas.core.context import journal
from schemas.core.fields import Choice, Number, Share, Whole
from schemas.liabilities.member_rows import MemberRows, checked_together
from schemas.liabilities.members import MembersField
from schemas.liabilities.mortality import ByAge, MortalityField
from solvency.faults import Fault, InputError
from solvency.liabilities import ActuarialBasis, Members, Membership, expected_cash_flows
from solvency.liabilities.basis import FREQUENCIES, TIMINGS
from solvency.liabilities.mortality import DEFAULT_TABLE
from solvency.liabilities.rights import FOR_A_PARTNER, is_bereaved, is_drawing
from solvency.series import Series

BASIS_FIELDS = ("mortality", "timing", "frequency", "pension_age", "partner_age_gap", "partner_share")
MEMBERS_ONLY = frozenset((*BASIS_FIELDS, "cost_loading", "orphan_end_age"))


class Frequency(Whole):
    """Instalments a year."""

    def read(self, value: Any) -> int:
        if super().read(value) not in FREQUENCIES:
            raise InputError.of("unknown_choice", "", "Give 1, 4 or 12 instalments a year.")
        return int(value)

    def describe(self, reference: Reference) -> Json:
        return {"type": "integer", "enum": list(FREQUENCIES)}


class BasisSchema(Schema):
    """The assumptions other than interest."""

    mortality = MortalityField()
    timing = Choice(
        TIMINGS,
        "`continuous`, the default, is the mean of the other two.",
        "prenumerando, postnumerando, continu",
    )
    frequency = Frequency("Instalments a year; 1 by default.", "uitkeringsfrequentie")
    pension_age = Number("65 by default.", "pensioenleeftijd", low=0, high=120)
    partner_age_gap = Number(
        "The years by which the man is older; 3 by default.", "leeftijdsverschil", low=-30, high=30
    )
    partner_share = ByAge(
        Share(),
        "The chance of having a partner; 1 by default. As a list from age 0 or an object by age, it selects the "
        "unspecified-partner basis: until retirement it counts at the moment of death.",
        "partnerfrequentie, onbepaalde partner",
    )


def take_basis(values: dict[str, Any]) -> tuple[ActuarialBasis, tuple[str, ...]]:
    """Take a `BasisSchema`'s values out, and name those that were not given. The date is for the caller to set."""
    given = {name: values.pop(name) for name in (*BASIS_FIELDS, "orphan_end_age") if name in values}
    return ActuarialBasis(**given), tuple(name for name in BASIS_FIELDS if name not in given)


def warn_of_defaults(basis: ActuarialBasis, names: Iterable[str], concerning: str = "") -> None:
    """One warning for these defaults of the basis."""
    values = {name: DEFAULT_TABLE if name == "mortality" else getattr(basis, name) for name in names}
    if used := ", ".join(f"{name} {str(value).removesuffix('.0')}" for name, value in values.items()):
        journal().warn("basis_assumed", f"These defaults are used{concerning}: {used}. Give the fund's own.")


@dataclass(frozen=True, slots=True)
class MembersInput:
    """Members that wait for the valuation date, which may stand in an outer object. `assumed` names the defaults."""

    sources: list[MemberRows]
    basis: ActuarialBasis
    cost_loading: float
    assumed: tuple[str, ...] = ()

    def on(self, day: date | None, place: str = "", with_salaries: bool = False) -> Membership:
        """The checked membership. `place` points at the object that holds `members`."""
        basis = replace(self.basis, valuation_date=day)
        members = checked_together(self.sources, basis, f"{place}/members", with_salaries)
        if self.assumed:
            pensions = sum(float(column.amounts @ members.count) for column in members.pensions())
            concerning = f" for pensions of {pensions:,.0f} a year" if pensions else ""
            idle = () if with_salaries else _without_effect(members)
            warn_of_defaults(basis, (name for name in self.assumed if name not in idle), concerning)
        return Membership(members, basis, self.cost_loading)


def _without_effect(members: Members) -> list[str]:
    """The fields of the basis on which none of these members' pensions depends."""
    idle = []
    held = [column.amounts > 0.0 for column in members.pensions() if column.kind in FOR_A_PARTNER]
    by_the_basis = np.any(held, axis=0) & ~is_bereaved(members.status)
    if not (by_the_basis & (members.partner_age is None or np.isnan(members.partner_age))).any():
        idle += ["partner_age_gap", "partner_share"]
    if not (
        ~is_drawing(members.status) & (members.pension_age is None or np.isnan(members.pension_age))
    ).any():
        idle.append("pension_age")
    return idle


def cash_flows_at(place: str, membership: Membership) -> Series:
    """The expected payments of the members of the object at `place`."""
    with members_at(place):
        return expected_cash_flows(membership, journal())


@contextmanager
def members_at(place: str) -> Iterator[None]:
    """Move the faults at /members to the object at `place`; those of the request's date stay."""
    try:
        yield
    except InputError as error:
        raise type(error)(
            f.under(place) if f.pointer.startswith("/members") else f for f in error.faults
        ) from None


class MembersSchema(BasisSchema):
    """An object that may hold members with their basis. `take_members` gives their `MembersInput`."""

    members = MembersField(required=False)
    cost_loading = Share(
        "A share on top of every payment, for its costs; 0 by default.", "excassokostenopslag"
    )

    orphan_end_age = Number(
        "Of orphans' pensions without their own; 21 by default. An orphan who is past it is paid until 27.",
        "eindleeftijd wezenpensioen",
        low=0,
        high=30,
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if not MEMBERS_ONLY.isdisjoint(given):
            yield from only_with(given, "members", *sorted(MEMBERS_ONLY))


def take_members(values: dict[str, Any]) -> MembersInput:
    """Take a `MembersSchema`'s values out."""
    if "cost_loading" not in values:
        journal().warn("cost_loading_assumed", "The payments bear no loading for costs. Give cost_loading.")
    basis, assumed = take_basis(values)
    return MembersInput(values.pop("members"), basis, values.pop("cost_loading", 0.0), assumed)
