"""Fields that the contracts' simulations share."""

from typing import Any

from schemas.core.fields import ListOf, Share, Whole
from solvency.contracts.sampling import DEFAULT_LEVELS, MAX_PATH_YEARS
from solvency.faults import InputError


class Levels(ListOf):
    """The levels of percentiles, as an ascending tuple."""

    def __init__(self) -> None:
        default = ", ".join(map(str, DEFAULT_LEVELS))
        description = f"The percentiles to give, as fractions; by default {default}."
        super().__init__(Share(low=0.0001, high=0.9999), description, "percentielen", least=1, most=25)

    def read(self, value: Any) -> tuple[float, ...]:
        levels = super().read(value)
        for index, level in enumerate(levels):
            if level in levels[:index]:
                raise InputError.of("repeated_item", f"/{index}", f"{level:g} is already in the list.")
        return tuple(sorted(levels))


def paths_field(description: str) -> Whole:
    """The number of paths. Its limit depends on the years, so the calculation holds it to that."""
    return Whole(f"{description} At most {MAX_PATH_YEARS:,} paths × years.", "aantal scenario's", low=1)


def seed_field() -> Whole:
    """The seed of a simulation."""
    return Whole("Fixes the random draws. Without it, one is drawn and returned.", "startwaarde")
