"""The law's limits on a conversion, as typed values."""

from dataclasses import dataclass
from datetime import date

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.dated_law import transition_law
from solvency.rules.loader import RuleSet, Timeline


@dataclass(frozen=True)
class RoomForReserves:
    """What a fund with a low coverage ratio may take from the rights."""

    below_ratio: float
    share_of_rights: float


@dataclass(frozen=True)
class RoomForShifts:
    """How far a fund may depart from the rule's outcome."""

    free_above_ratio: float
    kept_share: float
    limited_from_ratio: float
    share_of_capital: float


@dataclass(frozen=True)
class ConversionLaw:
    """One period of the timeline `conversion`, which gives each figure's article."""

    period: RuleSet
    spreading_period: int
    entry_ratio: float
    reserves: RoomForReserves
    reserve_ceiling: float
    shifts: RoomForShifts
    floor: float


_LAW = Timeline("conversion", ConversionLaw)


def conversion_law(day: date | None, journal: Journal) -> ConversionLaw:
    """The law of a day on which a fund may convert; without a day, the latest."""
    periods = list(_LAW.periods.values())
    first, latest = periods[0], periods[-1]
    if day is None:
        journal.warn(
            "rules_assumed", f"The latest law, {latest.period.id}, is used. Give valuation_date to choose."
        )
        return latest
    law, transition = _LAW.on(day), transition_law(day)
    if law is None or day > transition.last_conversion_date:
        detail = (
            f"A fund can convert from {first.period.valid_from} through {transition.last_conversion_date} "
            f"({transition.period.source('last_conversion_date')}). Give a date in that period."
        )
        raise InputError.of("date_not_allowed", "/valuation_date", detail)
    return law
