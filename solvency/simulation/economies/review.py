"""What several economies refuse or warn of."""

from solvency.journal import Journal
from solvency.simulation.economies.paths import Curves

LARGEST_QUIET_MOVE = 0.01  # of the mean 10-year rate, in year 1


def check_horizon(years: int, length: int, journal: Journal) -> None:
    """Refuse a horizon past the `length` of the economy's data."""
    if years > length:
        detail = f"The economy has {length} years and the horizon {years}. Shorten the horizon."
        journal.refuse("scenarios_too_short", "/years", detail)


def warn_of_rate_jump(curves: Curves, journal: Journal) -> None:
    """DNB's sets before 2024 Q4 have a steep fall in year 1, which hands long bonds a gain that no market offers."""
    today, next_year = (float(curves.whole(year, [9]).mean()) for year in (0, 1))
    if abs(next_year - today) > LARGEST_QUIET_MOVE:
        detail = (
            f"The mean 10-year rate {'falls' if next_year < today else 'rises'} from {today:.2%} to {next_year:.2%} "
            "in year 1, and the provisions and long bonds jump with it. That is in the curves as published, "
            "which are not smoothed. The economy cp2022 has no such jump when it starts from a curve."
        )
        journal.warn("rate_jump_in_year_1", detail)


def warn_of_wages_as_prices(journal: Journal) -> None:
    """For an economy that was given no wages."""
    journal.warn("wage_growth_assumed", "Wages grow as prices do. Give economy.wage_growth.")


def warn_of_stand_ins(model: str, missing: frozenset[str], journal: Journal) -> None:
    """Say which holdings an economy has no returns of its own for."""
    as_equity = sorted(missing - {"equity", "credit", "real_rate"})
    if as_equity:
        names = ", ".join(as_equity).replace("_", " ")
        journal.warn(
            "returns_as_equity", f"The {model} economy has no returns for {names}; equity's are used."
        )
    if missing & {"credit", "real_rate"}:
        detail = f"In the {model} economy, credit and inflation-linked bonds earn what government bonds do."
        journal.warn("returns_as_government_bonds", detail)
