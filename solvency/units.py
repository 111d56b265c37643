"""Amounts may be in any one unit. A coverage ratio that no fund has shows that they are in two."""

from solvency.arrays import Num
from solvency.journal import UNITS_DIFFER, Journal

LOWEST_RATIO, HIGHEST_RATIO = 0.2, 5.0  # convention


def warn_of_units(nominal: Num, journal: Journal) -> None:
    """For a nominal ratio that comes from amounts."""
    apart = (nominal < LOWEST_RATIO) | (nominal > HIGHEST_RATIO)
    if apart is not False:
        ratio = f" ({nominal:,.1%})" if isinstance(nominal, float) else ""
        detail = (
            f"The nominal coverage ratio{ratio} is not between {LOWEST_RATIO:.0%} and {HIGHEST_RATIO:.0%}, so the assets and "
            "the provisions seem to be in different units, such as euros and millions. All amounts must be in one unit."
        )
        journal.warn(UNITS_DIFFER, detail, apart)
