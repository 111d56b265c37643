"""Words, numbers and dates in English or Dutch."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from typing import Self

from solvency.arrays import Num

ABSENT = "–"
_TO_DUTCH = str.maketrans(",.", ".,")
_MONTHS = {
    "en": "January February March April May June July August September October November December",
    "nl": "januari februari maart april mei juni juli augustus september oktober november december",
}


@dataclass(frozen=True, slots=True)
class Language:
    """`t("Assets", "Pensioenvermogen")` picks a text, so that none can lack its translation."""

    code: str = "en"

    def __call__(self, english: str, dutch: str) -> str:
        return dutch if self.code == "nl" else english

    def number(self, value: Num | None, decimals: int = 0, signed: bool = False) -> str:
        """With thousands grouped. What rounds to zero has no sign."""
        if value is None:
            return ABSENT
        value = float(value)
        digits = f"{abs(value):,.{decimals}f}" if abs(value) < 1e15 else f"{abs(value):.3e}"
        sign = "" if not digits.strip("0.,") else "−" if value < 0 else "+" if signed else ""
        return sign + self._marks(digits)

    def percent(self, value: Num | None, decimals: int = 1, signed: bool = False) -> str:
        """A fraction as a percentage."""
        return ABSENT if value is None else self.number(100.0 * value, decimals, signed) + "%"

    def share(self, value: float) -> str:
        """As `percent`, but a small chance is not shown as none."""
        return f"< {self.percent(0.001)}" if 1e-12 < value < 0.0005 else self.percent(value)

    def points(self, value: Num | None, decimals: int = 1) -> str:
        """A change in a ratio, in percentage points."""
        return ABSENT if value is None else self.number(100.0 * value, decimals, signed=True)

    def level(self, chance: float) -> str:
        """The name of a percentile: P2.5 for 0.025."""
        return f"P{self.exact(100.0 * chance)}"

    def count(self, number: int, english: tuple[str, str], dutch: tuple[str, str]) -> str:
        """A number with its noun, each given as (one, several)."""
        return f"{self.number(number)} {self(english[number != 1], dutch[number != 1])}"

    def exact(self, value: float) -> str:
        """Ten significant digits: enough to redo a step."""
        return self._marks(f"{value + 0.0:.10g}").replace("-", "−")

    def date(self, day: date) -> str:
        """30 September 2026."""
        return f"{day.day} {_MONTHS[self.code].split()[day.month - 1]} {day.year}"

    def _marks(self, digits: str) -> str:
        return digits.translate(_TO_DUTCH) if self.code == "nl" else digits


def decimals_apart(ratio: float, limits: Iterable[float]) -> int:
    """The decimals of a percentage at which a ratio below a limit is seen to be below it."""
    above = [limit for limit in limits if limit > ratio + 1e-12]
    apart = (n for n in range(1, 10) if all(f"{ratio:.{n}%}" != f"{limit:.{n}%}" for limit in above))
    return next(apart, 10)


@dataclass(frozen=True, slots=True)
class Amounts:
    """One scale and one number of decimals for all amounts of a report."""

    language: Language
    divisor: float
    decimals: int

    @classmethod
    def like(cls, size: Num, language: Language) -> Self:
        """The scale at which `size` shows five to seven digits."""
        power = max(math.floor(math.log10(abs(float(size)))), -300) if size else 0
        shift = 0 if -3 <= power < 7 else 3 * (power // 3 - 1)
        return cls(language, 10.0**shift, max(4 - power + shift, 0))

    def __call__(self, value: Num | None, signed: bool = False) -> str:
        return self.language.number(None if value is None else value / self.divisor, self.decimals, signed)

    @property
    def unit(self) -> str:
        """For a caption. The service does not know the currency."""
        t = self.language
        if self.divisor == 1.0:
            return t("in the request's unit", "in de eenheid van de invoer")
        return f"× {t.number(self.divisor) if self.divisor > 1.0 else t.exact(self.divisor)}"

    def title(self, name: str = "") -> str:
        """The title of an axis of amounts."""
        t = self.language
        unit = t("unit of the request", "eenheid van de invoer") if self.divisor == 1.0 else self.unit
        return f"{name or t('Amount', 'Bedrag')} ({unit})"
