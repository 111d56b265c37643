"""Fields that take one value, or an object that splits it."""

from typing import Any

from schemas.core.base import Field, Json, Reference
from schemas.core.fields import Amount, MapOf, Share, Text, read_each
from schemas.standard_model.codes import Rating
from solvency.faults import InputError

PRINTED_ROUNDING = 0.02  # six shares, each printed in whole percents, may be this far from 1


class OrSplit(Field):
    """Goes before a field's own class. An object is read by `split`."""

    def __init__(self, split: Field, *texts: str, **options: Any) -> None:
        super().__init__(*texts, **options)
        self.split = split

    def read(self, value: Any) -> Any:
        return self.split.read(value) if type(value) is dict else super().read(value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [super().describe(reference), self.split.describe(reference)]}


class AmountOrSplit(OrSplit, Amount):
    """An amount, or its parts."""


class RatingOrSplit(OrSplit, Rating):
    """A rating, or the share of each."""


class RatingShares(MapOf):
    """Shares by rating, added up by the law's classes and scaled to a total of just 1."""

    def __init__(self) -> None:
        super().__init__(Text(), Share())

    def read(self, value: Any) -> dict[str, float]:
        given = super().read(value)
        classes, total = list(read_each(Rating(), zip(given, given, strict=True))), sum(given.values())
        if round(abs(total - 1.0), 9) > PRINTED_ROUNDING:
            raise InputError.of(
                "shares_not_whole", "", f"These shares add up to {total:g}. Make that 1; NR is unrated."
            )
        shares: dict[str, float] = {}
        for rating, share in zip(classes, given.values(), strict=True):
            if share:
                shares[rating] = shares.get(rating, 0.0) + share / total
        return shares
