"""The request for this year's indexation."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.core.base import one_of
from schemas.core.fields import Amount, Choice, Nested, Rate, Share
from schemas.policy.fields import YardstickFields, split_sheet
from schemas.policy.transition import TransitionSchema
from schemas.standard_model.balance_sheet import BalanceSheetSchema
from solvency.choices import names_of
from solvency.faults import Fault
from solvency.policy import IndexationRequest


class IndexationRequestSchema(YardstickFields, BalanceSheetSchema):
    """A balance sheet, with the yardstick that the fund follows."""

    realised_inflation = Rate(
        "The yardstick's growth in the past year; the expected one by default.", "gerealiseerde maatstaf"
    )
    missed_indexation = Share(
        "The rise that would make up for missed indexation, and for any cuts that are not given apart.",
        "indexatieachterstand",
    )
    unrestored_cuts = Share(
        "The share by which past cuts still lower the rights. Catch-up undoes them first.",
        "niet herstelde kortingen",
        below=1,
    )
    arrears_provisions = Amount(
        "The provisions of those who have the arrears, who then get all of the catch-up; by default everyone's.",
        "voorziening van de groep met achterstand",
        above=0,
    )
    exempt_as = Choice(
        names_of(IndexationRequest, "exempt_as"),
        "Why the limits on indexation do not apply: the fund is fully insured, or its sponsor must always restore "
        "the minimum and active members' rights follow at least prices unconditionally.",
        "uitzondering van artikel 137 lid 3",
    )
    indexation_deposit = Amount("A deposit that may still pay; it is no part of `assets`.", "toeslagendepot")
    transition = Nested(
        TransitionSchema(), "Indexation by the easier rule of the transition.", "transitie-ftk"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        yield from one_of(given, "exempt_as", "transition", required=False)

    def build(self, values: dict[str, Any]) -> IndexationRequest:
        sheet, own = split_sheet(values, super().build)
        return IndexationRequest(sheet, **own)
