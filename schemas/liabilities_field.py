"""The liabilities of a balance sheet."""

from collections.abc import Iterator, Mapping
from datetime import date
from typing import Any, NamedTuple

from schemas.base import one_of
from schemas.fields import Amount, Number
from schemas.liabilities.basis import MembersInput, MembersSchema, cash_flows_at, take_members
from schemas.limits import MAX_AMOUNT
from schemas.series import OverTime
from schemas.tables import read_cash_flows
from solvency.faults import Fault
from solvency.liabilities import Membership
from solvency.series import MAX_YEARS
from solvency.standard_model import Liabilities


class MemberLiabilities(NamedTuple):
    """Members, which become cash flows once the balance sheet's date is known."""

    members: MembersInput
    value: float | None

    def on(self, day: date | None) -> Liabilities:
        """The liabilities on the valuation date."""
        return self.of(self.members.on(day, "/liabilities"))

    def of(self, membership: Membership) -> Liabilities:
        """The same, from the members as already checked."""
        return Liabilities(self.value, None, cash_flows_at("/liabilities", membership))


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

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        if "cash_flows" in given or "members" in given:
            yield from one_of(given, "cash_flows", "members", "duration")
        elif "value" not in given:
            yield Fault("missing", "/value", "Give a value with a duration, cash_flows or members.")

    def build(self, values: dict[str, Any]) -> Liabilities | MemberLiabilities:
        if "members" in values:
            return MemberLiabilities(take_members(values), values.get("value"))
        return Liabilities(**values)
