"""The liabilities of a balance sheet."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, replace
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from schemas.core.base import one_of, only_with
from schemas.core.fields import Amount, Date, Nested, Number, Rate
from schemas.core.limits import MAX_AMOUNT
from schemas.core.series import OverTime
from schemas.curves.curve import CurveSchema
from schemas.liabilities.basis import MembersInput, MembersSchema, cash_flows_at, take_members
from schemas.tables import read_cash_flows
from solvency.curves import CurveInput
from solvency.faults import Fault, InputError
from solvency.liabilities import Membership
from solvency.series import MAX_YEARS, Series
from solvency.standard_model import Indexation, InsuranceRisk, Liabilities

# A request for provisions holds these too, and may serve as the liabilities as it is.
SHEET_FIELDS = ("curve", "valuation_date", "inflation")


class MemberLiabilities(NamedTuple):
    """Members, which become cash flows once the balance sheet's date is known."""

    members: MembersInput
    value: float | None
    repeated: Mapping[str, Any]  # those of SHEET_FIELDS that were given

    def share_with(self, sheet: dict[str, Any]) -> None:
        """Add the repeated fields to a balance sheet's values. Where it has them, they must be the same."""
        faults = []
        for name, own in self.repeated.items():
            if name == "inflation":
                indexation = sheet.get("indexation", Indexation())
                if indexation.inflation is None:
                    indexation = sheet["indexation"] = replace(indexation, inflation=own)
                theirs = indexation.inflation
            else:
                theirs = sheet.setdefault(name, own)
            if not _same(own, theirs):
                detail = f"The balance sheet has another {name}, and one holds for all of it. Leave this out."
                faults.append(Fault("conflicting_fields", f"/liabilities/{name}", detail))
        if faults:
            raise InputError(faults)

    def on(self, day: date | None) -> Liabilities:
        """The liabilities on the valuation date."""
        return self.of(self.members.on(day, "/liabilities"))

    def of(self, membership: Membership) -> Liabilities:
        """The same, from the members as already checked."""
        return Liabilities(self.value, None, cash_flows_at("/liabilities", membership), membership)


def with_headcount(given: InsuranceRisk, liabilities: Liabilities | None) -> InsuranceRisk:
    """An insurance risk with no amount, share or number of members takes what it lacks from the members themselves."""
    if given.amount is not None or given.share is not None or given.members is not None:
        return given
    if liabilities is None or liabilities.membership is None:
        detail = "Give one of amount, share and members, or give the liabilities by their members."
        raise InputError.of("missing", "/insurance_risk", detail)
    counted = liabilities.membership.headcount()._asdict()
    return replace(given, **{name: value for name, value in counted.items() if getattr(given, name) is None})


def _same(one: object, other: object) -> bool:
    if isinstance(one, Series) and isinstance(other, Series):
        return np.array_equal(one.times, other.times) and np.array_equal(one.values, other.values)
    if isinstance(one, CurveInput) and isinstance(other, CurveInput):
        return all(_same(getattr(one, part.name), getattr(other, part.name)) for part in fields(one))
    return one == other


class LiabilitiesSchema(MembersSchema):
    """A value with a duration; or cash flows, or members with their basis, which a value scales."""

    value = Amount(
        "The provisions at the fund's risk. Cash flows are scaled to it.", "technische voorzieningen", above=0
    )
    duration = Number("In years. The value counts as one payment then.", "duratie", low=0, high=MAX_YEARS)
    cash_flows = OverTime(
        Amount(low=-MAX_AMOUNT),
        "The expected benefits, before indexation.",
        "uitkeringskasstromen",
        today=True,
        from_file=read_cash_flows,
    )
    curve = Nested(CurveSchema(), "With members: the balance sheet's, repeated.", "rentetermijnstructuur")
    valuation_date = Date("With members: the balance sheet's, repeated.", "waarderingsdatum")
    inflation = Rate(
        "With members: the balance sheet's `indexation.inflation`, repeated.", "verwachte inflatie"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        if not given.keys().isdisjoint(SHEET_FIELDS):
            yield from only_with(given, "members", *SHEET_FIELDS)
        if "cash_flows" in given or "members" in given:
            yield from one_of(given, "cash_flows", "members", "duration")
        elif "value" not in given:
            yield Fault("missing", "/value", "Give a value with a duration, cash_flows or members.")

    def build(self, values: dict[str, Any]) -> Liabilities | MemberLiabilities:
        if "members" in values:
            repeated = {name: values[name] for name in SHEET_FIELDS if name in values}
            return MemberLiabilities(take_members(values), values.get("value"), repeated)
        return Liabilities(**values)
