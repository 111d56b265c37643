"""The bases on which rights are valued."""

from typing import NamedTuple


class Discounting(NamedTuple):
    """Cash flows grow by `growth` a year and are discounted at k·z + `shift`, or at `shift` alone if `fixed`.

    z is the scenario's zero rate and k the standard model's factor: `shock` is 0 for none, 1 up and 2 down.
    """

    shock: int = 0
    shift: float = 0.0
    fixed: bool = False
    growth: float = 0.0


NOMINAL, UP, DOWN = Discounting(), Discounting(shock=1), Discounting(shock=2)


def at_fixed_rate(rate: float) -> Discounting:
    """Discounting that ignores the market."""
    return Discounting(shift=rate, fixed=True)
