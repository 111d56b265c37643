"""The law of the transition, and the exceptions for recovery plans. Their files are in `rules/timelines/`."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date

from solvency.rules import RuleSet
from solvency.rules.loader import Timeline


@dataclass(frozen=True)
class Easing:
    """Indexation from a lower ratio, for decisions on these days."""

    first_day: date
    last_day: date
    threshold: float
    unless_plan_filed_on: date | None = None  # it is not for a fund that had filed its plan by then

    def covers(self, day: date) -> bool:
        """Whether a decision of that day falls under it."""
        return self.first_day <= day <= self.last_day


@dataclass(frozen=True)
class ImplementationPlanDue:
    """The later of a day and some months before the conversion."""

    due: date
    months_before_conversion: int


@dataclass(frozen=True)
class PlanDates:
    """The dates of one year's bridging plan."""

    starts_from: date
    file_by: date
    floor_by: date


@dataclass(frozen=True)
class TransitionLaw:
    """What holds for a fund on its way to the new pension system."""

    period: RuleSet
    premium_repealed_from: date
    last_conversion_date: date
    floor: float
    general_target: float
    indexation_threshold: float
    easing: Easing
    later_easing: Easing
    implementation_plan: ImplementationPlanDue
    plans: Mapping[int, PlanDates]


@dataclass(frozen=True)
class Exemption:
    """A longer term and no cut to the minimum, in return for a floor."""

    year_ends: tuple[date, ...]
    term: int
    floor: float


@dataclass(frozen=True)
class RecoveryExceptions:
    """Where a recovery plan departs from its rule set."""

    period: RuleSet
    cross_border_measurements: int
    exemption: Exemption


_TRANSITION = Timeline("transition", TransitionLaw)
_EXCEPTIONS = Timeline("recovery-exceptions", RecoveryExceptions)


def transition_law(day: date) -> TransitionLaw:
    """As it holds on the day."""
    law = _TRANSITION.on(day)
    assert law is not None
    return law


def recovery_exceptions(day: date) -> RecoveryExceptions:
    """As they hold on the day."""
    law = _EXCEPTIONS.on(day)
    assert law is not None
    return law
