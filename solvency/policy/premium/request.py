"""What a premium is asked for, and what the indexation matrix makes of it (den Butter 2007, section 9.2)."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Annotated, NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.choices import Checked, OneOf
from solvency.curves import Curve
from solvency.journal import Journal
from solvency.liabilities import Membership
from solvency.policy.premium.formulas import ambition_rate, real_rate
from solvency.policy.starting_point import is_statutory
from solvency.policy.yardstick import YARDSTICKS
from solvency.series import Series
from solvency.standard_model import BalanceSheet

# The kind of indexation in each category. E has an unconditional part too.
CATEGORIES = {
    "A": "none",
    "B": "none",
    "C": "conditional",
    "D": "conditional",
    "E": "conditional",
    "F": "unconditional",
}
_USUAL_CATEGORY = {"none": "A", "conditional": "D", "unconditional": "F"}


@dataclass(frozen=True, slots=True)
class Accrual:
    """The expected benefits, without indexation, of the rights earned in one year."""

    cash_flows: Series
    payroll: float | None = None
    membership: Membership | None = None  # the new rights that the cash flows were projected from


@dataclass(frozen=True, slots=True)
class Costs:
    """A year's costs of administration: the sum of these three."""

    amount: float = 0.0
    share_of_single_premium: float = 0.0
    share_of_payroll: float = 0.0


@dataclass(frozen=True, slots=True)
class Damping(Checked):
    """`moving_average` of today's and the `past_curves`, `per_year` of them a year; or `expected_return`.

    With the latter, safe bonds earn the forward rates of `bond_curve`, and `final_pay` needs no loading for prices.
    """

    method: Annotated[str, OneOf("moving_average", "expected_return")]
    past_curves: Sequence[Curve] = ()
    per_year: int = 1
    expected_return: float | Series | None = None
    bond_curve: Curve | None = None
    final_pay: bool | None = None


@dataclass(frozen=True, slots=True)
class PremiumRequest(Checked):
    """With `required_ratio` the sheet needs no liabilities or assets, and no discount is worked out."""

    sheet: BalanceSheet
    accrual: Accrual
    costs: Costs | None = None
    category: Annotated[str | None, OneOf(*CATEGORIES)] = None
    ambition: float | None = None
    unconditional_share: float | None = None
    real_rate: float | None = None
    required_ratio: float | None = None
    damping: Damping | None = None
    missed_indexation: float | None = None
    unrestored_cuts: float | None = None
    premium: float | None = None
    yardstick: Annotated[str | None, YARDSTICKS] = None
    wage_forecast: Series | None = None
    yardstick_rate: float | None = None
    discount_rate: float | None = None


class Promise(NamedTuple):
    """The indexation that is promised. `guaranteed` is the yearly rate of its unconditional part."""

    category: str
    guaranteed: float
    ambition: float
    inflation: float | None
    real_rate: float | None

    @property
    def conditional(self) -> bool:
        """Whether some of the indexation is an aim that depends on the fund's means."""
        return CATEGORIES[self.category] == "conditional"

    def guaranteed_rates(self, nominal: Array) -> Array:
        """The rates that price the unconditional rights."""
        if self.category == "F":
            return self.real_rates(nominal)
        return np.asarray(real_rate(nominal, self.guaranteed)) if self.guaranteed else nominal

    def real_rates(self, nominal: Array) -> Array:
        """The rates that price fully indexed rights."""
        if self.real_rate is not None:
            return np.full_like(nominal, self.real_rate)
        return np.asarray(real_rate(nominal, self.inflation or 0.0))

    def ambition_rates(self, nominal: Array) -> Array:
        """The rates that also price the ambition's share of the conditional part."""
        return np.asarray(
            ambition_rate(self.guaranteed_rates(nominal), self.real_rates(nominal), self.ambition)
        )

    def applied_to(self, sheet: BalanceSheet) -> BalanceSheet:
        """The balance sheet whose provisions hold the unconditional part."""
        if self.category in ("E", "F"):
            return replace(
                sheet, indexation=replace(sheet.indexation, type="unconditional", inflation=self.guaranteed)
            )
        return replace(sheet, indexation=replace(sheet.indexation, type=CATEGORIES[self.category]))


def read_promise(request: PremiumRequest, journal: Journal) -> Promise:
    """The category decides what must be funded; whatever does not fit it is refused."""
    indexation, refuse = request.sheet.indexation, journal.refuse
    category = request.category or _USUAL_CATEGORY[indexation.type]
    kind, ambition, share = CATEGORIES[category], request.ambition, request.unconditional_share
    inflation = None if indexation.inflation is None else float(indexation.inflation)
    if kind != "conditional" and ambition not in (None, float(category == "F")):
        detail = f"Category {category} has no conditional indexation. Set indexation.type to conditional, or leave this out."
        refuse("conflicting_fields", "/ambition", detail)
    if (category == "E") != (share is not None):
        detail = "Category E, and no other, takes the share of the inflation that is granted unconditionally."
        refuse("missing" if share is None else "conflicting_fields", "/unconditional_share", detail)
    if request.real_rate is not None and category not in ("C", "D", "F"):
        detail = "A real rate serves categories C, D and F only. Name one, or leave this out."
        refuse("conflicting_fields", "/real_rate", detail)
    elif request.real_rate is not None and category == "F" and request.damping is not None:
        detail = (
            "One real rate for all of the premium leaves nothing to damp. Give indexation.inflation instead."
        )
        refuse("conflicting_fields", "/real_rate", detail)
    if inflation is None and _needs_inflation(request, category):
        detail = "Indexation is priced on the expected inflation, such as 0.02."
        refuse("missing", "/indexation/inflation", detail)
    journal.check()
    if kind == "conditional" and ambition is None:
        journal.warn(
            "ambition_assumed", "The premium pays for none of the conditional indexation. Give ambition."
        )
    guaranteed = (inflation or 0.0) * (1.0 if category == "F" else share or 0.0)
    return Promise(
        category=category,
        guaranteed=guaranteed,
        ambition=ambition or 0.0,
        inflation=inflation,
        real_rate=request.real_rate,
    )


def _needs_inflation(request: PremiumRequest, category: str) -> bool:
    """For the provisions of E and F; and without a real rate, for what is priced or for the real provisions."""
    tested = request.required_ratio is None
    if category == "E" or (category == "F" and tested):
        return True
    if CATEGORIES[category] == "none" or request.real_rate is not None:
        return False
    return category == "F" or bool(request.ambition) or (tested and not is_statutory(request.sheet.rules))
