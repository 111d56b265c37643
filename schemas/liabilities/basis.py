"""The actuarial basis, and members on such a basis."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from schemas.core.base import Json, Reference, Schema, only_with
from schemas.core.context import journal
from schemas.core.fields import Choice, Number, Share, Whole
from schemas.liabilities.members import MemberRows, MembersField
from schemas.liabilities.mortality import ByAge, MortalityField
from solvency.faults import Fault, InputError
from solvency.liabilities import ActuarialBasis, Membership, expected_cash_flows
from solvency.liabilities.basis import FREQUENCIES, TIMINGS
from solvency.liabilities.mortality import DEFAULT_TABLE
from solvency.series import Series

BASIS_FIELDS = ("mortality", "timing", "frequency", "pension_age", "partner_age_gap", "partner_share")
MEMBERS_ONLY = frozenset((*BASIS_FIELDS, "cost_loading"))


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


def take_basis(values: dict[str, Any]) -> ActuarialBasis:
    """Take a `BasisSchema`'s values out, and warn of the defaults. The date is for the caller to set."""
    basis = ActuarialBasis(**{name: values[name] for name in BASIS_FIELDS if name in values})
    assumed = [
        f"{name} {DEFAULT_TABLE if name == 'mortality' else str(getattr(basis, name)).removesuffix('.0')}"
        for name in BASIS_FIELDS
        if values.pop(name, None) is None
    ]
    if assumed:
        journal().warn(
            "basis_assumed", f"These defaults are used: {', '.join(assumed)}. Give the fund's own."
        )
    return basis


@dataclass(frozen=True, slots=True)
class MembersInput:
    """Members that wait for the valuation date, which may stand in an outer object."""

    rows: MemberRows
    basis: ActuarialBasis
    cost_loading: float

    def on(self, day: date | None, place: str = "", with_salaries: bool = False) -> Membership:
        """The checked membership. `place` points at the object that holds `members`."""
        basis = replace(self.basis, valuation_date=day)
        return Membership(
            self.rows.checked(basis, f"{place}/members", with_salaries), basis, self.cost_loading
        )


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

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        if not MEMBERS_ONLY.isdisjoint(given):
            yield from only_with(given, "members", *sorted(MEMBERS_ONLY))


def take_members(values: dict[str, Any]) -> MembersInput:
    """Take a `MembersSchema`'s values out."""
    if "cost_loading" not in values:
        journal().warn("cost_loading_assumed", "The payments bear no loading for costs. Give cost_loading.")
    return MembersInput(values.pop("members"), take_basis(values), values.pop("cost_loading", 0.0))
