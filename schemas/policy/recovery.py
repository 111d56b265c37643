"""The request for a recovery plan."""

from typing import Any

from schemas.core.fields import Amount, Flag, Nested, Rate, Whole
from schemas.curves.curve import curve_field
from schemas.policy.accrual import AccrualSchema, take_accrual
from schemas.policy.fields import ExpectedReturn, YardstickFields, split_sheet, warn_of_no_indexation
from schemas.policy.transition import TransitionSchema
from schemas.standard_model.balance_sheet import ValuedSheetSchema
from solvency.policy import RecoveryRequest


class RecoveryPlanSchema(YardstickFields, ValuedSheetSchema):
    """A balance sheet, with what the fund expects."""

    curve = curve_field()
    term = Whole(
        "Years to recover; by default the longest ordinary term. From the year-ends 2019 to 2022 it may be 12.",
        "hersteltermijn",
        low=1,
        high=100,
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
    exemption = Flag(
        "Whether the fund used the exemption of the year-ends 2019 to 2022: no cut to the minimum, but a floor of 90%. "
        "A term of more than 10 years implies it.",
        "vrijstellingsregeling",
    )
    cross_border = Flag(
        "Whether a sponsor is in another member state, so that the second measurement below the minimum cuts.",
        "bijdragende onderneming in een andere lidstaat",
    )
    spread_years = Whole(
        "The years over which `spread_cut` lets the benefits fall; by default the term.",
        "spreidingstermijn",
        low=1,
        high=100,
    )
    transition = Nested(
        TransitionSchema(), "Gives the bridging plan, with the ordinary plan beside it.", "overbruggingsplan"
    )

    def build(self, values: dict[str, Any]) -> RecoveryRequest:
        warn_of_no_indexation(values, "the plan counts on none")
        accrual = take_accrual(values)
        sheet, own = split_sheet(values, super().build)
        return RecoveryRequest(sheet, accrual=accrual, **own)
