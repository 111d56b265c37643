"""The three rules, and the motion of the surplus that follows from them. Rates compound continuously."""

from dataclasses import dataclass

from solvency.arrays import Num, maximum
from solvency.contracts.sampling import DEFAULT_LEVELS

PAPER = "van Ewijk and Teulings (2007)"


@dataclass(frozen=True, slots=True)
class Line:
    """A quantity as a function of x, the surplus above its floor: at_floor + slope·x."""

    at_floor: float
    slope: float
    stops_at_floor: bool = True

    def at(self, x: Num) -> Num:
        """Below the floor the fund acts as on it: no equity, the highest premium and the lowest benefit."""
        return self.at_floor + self.slope * (maximum(x, 0.0) if self.stops_at_floor else x)


@dataclass(frozen=True, slots=True)
class LinearRule:
    """A fund and its rule, with x = S − Smin:  dx = (a − k·x)·dt + g·σ·x·dW."""

    surplus: float  # S, as a share of the real liabilities
    equity_multiplier: float  # g
    adjustment_rate: float  # b
    base_premium: float  # P*
    catch_up_premium: float  # I
    minimum_benefit: float  # U*
    premium_income_ratio: float  # Q
    equity_premium: float  # π
    volatility: float  # σ
    real_rate: float  # ρ
    surplus_floor: float = 0.0  # Smin
    intrinsic_value: float | None = None  # X
    percentiles: tuple[float, ...] = DEFAULT_LEVELS
    years: int | None = None
    paths: int | None = None
    seed: int | None = None

    @property
    def excess(self) -> float:
        """x today."""
        return self.surplus - self.surplus_floor

    @property
    def inflow(self) -> float:
        """a = ρ·Smin + I·Q, the surplus's growth per year at the floor."""
        return _sum(self.real_rate * self.surplus_floor, self.catch_up_premium * self.premium_income_ratio)

    @property
    def reversion(self) -> float:
        """k = b·(1 − P*)·Q − ρ − g·π, the speed at which the surplus is pulled back."""
        paid_out = self.adjustment_rate * (1.0 - self.base_premium) * self.premium_income_ratio
        return _sum(paid_out, -self.real_rate, -self.equity_multiplier * self.equity_premium)

    @property
    def variance_rate(self) -> float:
        """g²σ²."""
        return (self.equity_multiplier * self.volatility) ** 2

    def margin(self, multiple: float) -> float:
        """2k + multiple·g²σ², whose sign says which long-run moments exist."""
        return _sum(2 * self.reversion, multiple * self.variance_rate)

    def lines(self) -> dict[str, Line]:
        """The surplus, and the rules: equity g·x, premium P* + I − b·x, benefit (1 + b·x)·U* (section 10)."""
        return {
            "surplus": Line(self.surplus_floor, 1.0, stops_at_floor=False),
            "equity": Line(0.0, self.equity_multiplier),
            "premium": Line(self.base_premium + self.catch_up_premium, -self.adjustment_rate),
            "benefit": Line(self.minimum_benefit, self.adjustment_rate * self.minimum_benefit),
        }

    def today(self) -> dict[str, float]:
        """Those four at today's surplus."""
        return {name: float(line.at(self.excess)) for name, line in self.lines().items()} | {
            "surplus": self.surplus
        }


def _sum(*terms: float) -> float:
    """Terms that cancel but for rounding give 0: a verdict must not hang on the last bit."""
    total = sum(terms)
    return 0.0 if abs(total) < 1e-13 * max(map(abs, terms)) + 1e-30 else total
