"""The liabilities of a balance sheet."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.base import Schema, one_of
from schemas.fields import Amount, Number
from schemas.limits import MAX_AMOUNT
from schemas.series import OverTime
from schemas.tables import read_cash_flows
from solvency.faults import Fault
from solvency.series import MAX_YEARS
from solvency.standard_model import Liabilities


class LiabilitiesSchema(Schema):
    """A value with a duration, cash flows, or cash flows scaled to a value."""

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
        if "cash_flows" in given:
            yield from one_of(given, "cash_flows", "duration")
        elif "value" not in given:
            yield Fault("missing", "/value", "Give a value with a duration, or cash_flows.")

    def build(self, values: dict[str, Any]) -> Liabilities:
        return Liabilities(**values)
