"""The request for this year's indexation."""

from typing import Any

from schemas.balance_sheet import BalanceSheetSchema
from schemas.fields import Choice, Rate, Share
from schemas.policy.fields import split_sheet
from schemas.series import OverTime
from solvency.policy import IndexationRequest


class IndexationRequestSchema(BalanceSheetSchema):
    """A balance sheet, with the yardstick that the fund follows."""

    yardstick = Choice(
        ("prices", "wages"), "What the statutory rule expects to follow; `prices` by default.", "maatstaf"
    )
    realised_inflation = Rate(
        "The yardstick's growth in the past year; the expected one by default.", "gerealiseerde maatstaf"
    )
    wage_forecast = OverTime(Rate(), "The CPB's forecast of wages for the first years.", "CPB-raming lonen")
    missed_indexation = Share(
        "The rise that would make up for past missed indexation and cuts; without it there is no catch-up.",
        "indexatieachterstand",
    )

    def build(self, values: dict[str, Any]) -> IndexationRequest:
        sheet, own = split_sheet(values, super().build)
        return IndexationRequest(sheet, **own)
