"""A fund on its way to the new pension system (Pensioenwet art. 150p and 150q): its dates and its target."""

from calendar import monthrange
from dataclasses import dataclass
from datetime import date, timedelta

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.dated_law import Easing, PlanDates, TransitionLaw, transition_law
from solvency.policy.starting_point import is_statutory
from solvency.standard_model import BalanceSheet

_DAY = timedelta(days=1)


@dataclass(frozen=True, slots=True)
class Transition:
    """What the fund expects. `conversion_ratio` is the coverage ratio that it needs to convert its rights."""

    conversion_date: date
    conversion_ratio: float | None = None
    implementation_plan_filed: bool | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class Crossing:
    """A transition that the law allows, seen from the valuation date."""

    law: TransitionLaw
    today: date
    conversion_date: date
    target: float
    filed: bool

    @property
    def years(self) -> float:
        """Until the conversion, by months: 31 December to 1 July is half a year."""
        return (_in_months(self.conversion_date) - _in_months(self.today)) / 12.0

    @property
    def indexation_threshold(self) -> float:
        """K: under a bridging plan no indexation may take the coverage ratio below this."""
        return max(self.law.indexation_threshold, self.target)

    @property
    def easing(self) -> Easing | None:
        """The easing of Besluit FTK art. 15c that holds for this fund today."""
        for easing in (self.law.easing, self.law.later_easing):
            if easing.covers(self.today) and not (self.filed and easing.unless_plan_filed_on):
                return easing
        return None

    @property
    def plan_year(self) -> int:
        """The year of the plan that starts from this year-end, or else from the next."""
        return (self.today - _DAY).year + 1

    @property
    def plan_dates(self) -> PlanDates | None:
        """Those of that plan, if there is one."""
        return self.law.plans.get(self.plan_year)

    @property
    def implementation_plan_due(self) -> date:
        """The last day to file it."""
        rule, day = self.law.implementation_plan, self.conversion_date
        year, month = divmod(12 * day.year + day.month - 1 - rule.months_before_conversion, 12)
        return max(rule.due, date(year, month + 1, min(day.day, monthrange(year, month + 1)[1])))


def _in_months(day: date) -> float:
    """The end of a month is the start of the next."""
    length = monthrange(day.year, day.month)[1]
    return 12 * day.year + day.month + (1.0 if day.day == length else (day.day - 1) / length)


def crossing_of(transition: Transition, sheet: BalanceSheet, journal: Journal) -> Crossing:
    """Refuse a date or a ratio that the law does not allow."""
    today, end, ratio = sheet.valuation_date, transition.conversion_date, transition.conversion_ratio
    if not is_statutory(sheet.rules):
        raise InputError.of(
            "not_in_rules", "/transition", f"{sheet.rules.id} has no transition. Leave this out."
        )
    if today is None:
        raise InputError.of(
            "missing", "/valuation_date", "The law of the transition goes by date. Give valuation_date."
        )
    law, filed = transition_law(today), bool(transition.implementation_plan_filed)
    if end > law.last_conversion_date:
        detail = f"A fund must convert by {law.last_conversion_date} (Pensioenwet art. 150q lid 3)."
        journal.refuse("conversion_too_late", "/transition/conversion_date", detail)
    elif end <= today:
        detail = f"The transition ends with the conversion. Give a date after the valuation date, {today}."
        journal.refuse("conversion_past", "/transition/conversion_date", detail)
    if ratio is None and filed:
        journal.refuse(
            "missing", "/transition/conversion_ratio", "Give the conversion ratio of the implementation plan."
        )
    elif ratio is not None and ratio < law.floor:
        detail = f"No fund may convert below {law.floor:.0%} (Pensioenwet art. 150o lid 1)."
        journal.refuse("conversion_ratio_too_low", "/transition/conversion_ratio", detail)
    elif ratio is not None and ratio < law.general_target and not filed:
        detail = (
            f"Until the implementation plan is filed the target is at least {law.general_target:.0%} "
            "(Pensioenwet art. 150q lid 5). If it is, set implementation_plan_filed."
        )
        journal.refuse("conversion_ratio_too_low", "/transition/conversion_ratio", detail)
    journal.check()
    return Crossing(
        law=law, today=today, conversion_date=end, target=ratio or law.general_target, filed=filed
    )


def warn_of_target(transition: Transition, crossing: Crossing, journal: Journal) -> None:
    """For an answer that a higher conversion ratio would move."""
    if transition.conversion_ratio is None:
        detail = (
            f"The conversion ratio is taken as the law's general target of {crossing.target:.0%}; "
            "a fund's own is usually higher. Give transition.conversion_ratio."
        )
        journal.warn("conversion_ratio_assumed", detail)


def warn_of_easing(crossing: Crossing, journal: Journal) -> None:
    """For an indexation that the conversion ratio holds back, or would without the easing."""
    easing, later = crossing.easing, crossing.law.later_easing
    if easing is not None and crossing.target > easing.threshold:
        unfiled = (
            easing.unless_plan_filed_on
            and f", by a fund without an implementation plan on {easing.unless_plan_filed_on}"
        )
        detail = (
            f"The decision is taken to be made by {easing.last_day}{unfiled or ''}. It then falls under the easing, whose "
            f"threshold is {easing.threshold:.0%}. Any other must keep the conversion ratio of {crossing.target:.2%}."
        )
        journal.warn("easing_assumed", detail)
    elif easing is None and later.covers(crossing.today) and crossing.target > later.threshold:
        detail = (
            f"The implementation plan is taken to have been filed by {later.unless_plan_filed_on}. If it came later, the "
            f"easing holds, whose threshold is {later.threshold:.0%}: set transition.implementation_plan_filed to false."
        )
        journal.warn("no_easing_assumed", detail)


def warn_of_deadline(crossing: Crossing, filed_on: date, journal: Journal) -> None:
    """For an answer that rests on a bridging plan, which is filed on that day."""
    if not crossing.filed and crossing.implementation_plan_due <= filed_on:
        detail = (
            f"The implementation plan is due on {crossing.implementation_plan_due}. A fund that misses that may file "
            "no bridging plan, and this answer then does not hold (Pensioenwet art. 150p lid 2). "
            "Once it is filed, set transition.implementation_plan_filed."
        )
        journal.warn("implementation_plan_due", detail)
