"""The request for a recovery plan."""

from typing import Any

from schemas.core.fields import Amount, Nested, Rate, Whole
from schemas.curves.curve import curve_field
from schemas.policy.accrual import AccrualSchema, take_accrual
from schemas.policy.fields import ExpectedReturn, split_sheet
from schemas.standard_model.balance_sheet import ValuedSheetSchema
from solvency.policy import RecoveryRequest


class RecoveryPlanSchema(ValuedSheetSchema):
    """A balance sheet, with what the fund expects."""

    curve = curve_field()
    term = Whole(
        "Years to recover; by default the longest that the rules allow.", "hersteltermijn", low=1, high=100
    )
    expected_return = ExpectedReturn()
    premium = Amount("The first year's premium, net of costs; none by default.", "feitelijke premie")
    accrual = Nested(
        AccrualSchema(), "The first year's new rights; without it the fund is closed.", "pensioenopbouw"
    )
    payroll_growth = Rate(
        "The yearly growth of premium and accrual; by default the statutory wage inflation, and 0 under the older rules.",
        "groei van de salarissom",
    )
    years_below_minimum = Whole(
        "The yearly measurements in a row, today's included, at which the policy ratio was below the minimum.",
        "aantal meetmomenten onder het MVEV",
        high=100,
    )

    def build(self, values: dict[str, Any]) -> RecoveryRequest:
        accrual = take_accrual(values)
        sheet, own = split_sheet(values, super().build)
        return RecoveryRequest(sheet, accrual=accrual, **own)
