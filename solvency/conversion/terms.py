"""What a fund brings to its conversion, and what it chooses."""

from dataclasses import dataclass
from datetime import date
from functools import cached_property

from solvency.conversion.holders import Holders
from solvency.conversion.law import ConversionLaw


@dataclass(frozen=True, slots=True)
class SetAside:
    """Amounts that the rule does not divide."""

    own_funds: float = 0.0
    reserve: float = 0.0
    compensation: float = 0.0

    @property
    def reserves(self) -> float:
        """The reserve and the compensation, which the law limits together."""
        return self.reserve + self.compensation


@dataclass(frozen=True, slots=True)
class Shift:
    """An amount that goes to those who meet all its conditions, or if negative comes from them. Ages are inclusive."""

    amount: float
    group: str | None = None
    status: str | None = None
    from_age: int | None = None
    to_age: int | None = None


@dataclass(frozen=True, eq=False)
class ConversionTerms:
    """`contribution_capital` is P: part of the assets, and outside the rule."""

    law: ConversionLaw
    assets: float
    holders: Holders
    set_aside: SetAside = SetAside()
    contribution_capital: float = 0.0
    shifts: tuple[Shift, ...] = ()
    valuation_date: date | None = None

    @cached_property
    def provisions(self) -> float:
        """ΣV."""
        return float(self.holders.provision.sum())

    @cached_property
    def adjustment_values(self) -> float:
        """ΣA."""
        return float(self.holders.adjustment_value.sum())

    @property
    def all_provisions(self) -> float:
        """ΣV + P."""
        return self.provisions + self.contribution_capital

    @property
    def coverage_ratio(self) -> float:
        """The assets over all provisions."""
        return self.assets / self.all_provisions

    @property
    def ratio_after_reserves(self) -> float:
        """The same without the reserve and the compensation (Besluit uitvoering Pensioenwet art. 46d lid 3)."""
        return (self.assets - self.set_aside.reserves) / self.all_provisions

    @property
    def available(self) -> float:
        """M: the assets less all that is set aside."""
        return self.assets - self.set_aside.own_funds - self.set_aside.reserves

    @property
    def divided(self) -> float:
        """M − P: what the capitals add up to."""
        return self.available - self.contribution_capital
