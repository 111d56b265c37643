"""One row of a batch, as JSON."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from schemas.core.context import journal
from schemas.core.fields import Amount, Choice, Nested, Number
from schemas.core.limits import MAX_AMOUNT
from schemas.standard_model.balance_sheet import BalanceSheetSchema, PartialBalanceSheetSchema
from schemas.standard_model.sheet_parts import ComponentsSchema
from solvency.faults import Fault
from solvency.journal import Notice
from solvency.standard_model import COMPONENTS, BalanceSheet
from solvency.submissions import STATUSES
from solvency.submissions.figures import STATUS_RATIOS

WITHOUT_BALANCE_SHEET = frozenset(("id", "valuation_date", "rules", "curve", "policy_ratio", "reported"))
NOTHING_TO_CHECK = (
    "Give a balance sheet, at least one of the reported components s1 to s10, "
    "or the reported policy_ratio and required_ratio."
)
CHECKABLE = (*COMPONENTS, *STATUS_RATIOS)  # without a balance sheet
UNUSED_CURVE = Notice("unused_field", "Without a balance sheet, the row's curve is not used.")


class ReportedSchema(ComponentsSchema):
    """What the fund reported. A ratio in percent is taken here, as that is one of the mistakes to find."""

    diversification = Amount("The total less the plain sum.", "diversificatie-effect", low=-MAX_AMOUNT)
    total = Amount("The components joined.", "totaal")
    required_own_funds = Amount("Required own funds.", "vereist eigen vermogen")
    technical_provisions = Amount("The provisions at the fund's risk.", "technische voorzieningen")
    minimum_own_funds = Amount("Minimum own funds.", "minimaal vereist eigen vermogen")
    coverage_ratio = Number("The nominal ratio.", "dekkingsgraad", low=0)
    policy_ratio = Number("The mean of 12 month-ends.", "beleidsdekkingsgraad", low=0)
    real_ratio = Number("The real ratio, plain or statutory.", "reële dekkingsgraad", low=0)
    required_ratio = Number("The ratio at the required own funds.", "vereiste dekkingsgraad", low=0)
    minimum_ratio = Number("The ratio at the minimum own funds.", "minimaal vereiste dekkingsgraad", low=0)
    status = Choice(STATUSES, "The status.", "vermogenspositie")


class Submission(NamedTuple):
    """A row. With reported figures alone, its sheet has no liabilities."""

    sheet: BalanceSheet
    reported: dict[str, Any]


class SubmissionSchema(PartialBalanceSheetSchema):
    """A whole balance sheet with what the fund reported, or its reported components or ratios alone."""

    reported = Nested(ReportedSchema(), "The figures to check.", "gerapporteerde cijfers")

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        reported = given.get("reported", {})
        if (
            isinstance(reported, dict)
            and "policy_ratio" not in given
            and reported.keys().isdisjoint(CHECKABLE)
        ):
            yield Fault("missing", "", NOTHING_TO_CHECK)

    def build(self, values: dict[str, Any]) -> Submission:
        reported = values.pop("reported", {})
        if "liabilities" not in values:
            if values.pop("curve", None):
                journal().warn(UNUSED_CURVE.code, UNUSED_CURVE.detail)
            if "policy_ratio" in values:
                reported.setdefault("policy_ratio", values["policy_ratio"])
        return Submission(super().build(values), reported)


class WholeSubmissionSchema(BalanceSheetSchema, SubmissionSchema):
    """A row with a balance sheet, which is read as the single test reads it."""


class SharedCurveSubmissionSchema(WholeSubmissionSchema):
    """The same, where the request has a curve for all rows."""

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        return super().check({"curve": None, **given})
