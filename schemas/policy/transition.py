"""A fund that expects to convert its rights to the new pension system."""

from typing import Any

from schemas.core.base import Schema
from schemas.core.fields import Date, Flag, Ratio
from solvency.policy import Transition


class TransitionSchema(Schema):
    """The fund files a bridging plan, and not a recovery plan (Pensioenwet art. 150p and 150q)."""

    conversion_date = Date(
        "When the fund expects to convert; at most 2028-01-01.", "invaardatum", required=True
    )
    conversion_ratio = Ratio(
        "The coverage ratio that it needs then: at least 0.90, and without an implementation plan at least 0.95, "
        "which is then the default.",
        "invaardekkingsgraad",
    )
    implementation_plan_filed = Flag(
        "Whether DNB has the implementation plan; false by default.", "implementatieplan ingediend"
    )

    def build(self, values: dict[str, Any]) -> Transition:
        return Transition(**values)
