"""The request for this year's indexation."""

from typing import Any

from schemas.core.fields import Choice, Rate, Share
from schemas.core.series import OverTime
from schemas.policy.fields import split_sheet
from schemas.standard_model.balance_sheet import BalanceSheetSchema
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
