"""The request for a fund under the linear rule."""

from typing import Any

from schemas.contracts.sampling import Levels, paths_field, seed_field
from schemas.core.base import Schema
from schemas.core.fields import Number, Rate, Ratio, Share, Whole
from solvency.contracts.linear_rule import LinearRule
from solvency.series import MAX_YEARS


class LinearRuleSchema(Schema):
    """A fund and its rule. The surplus is a share of the real liabilities; rates compound continuously."""

    surplus = Ratio(
        "S: today's real coverage ratio less 1, so 0.05 for 105%.",
        "overschotreserve",
        low=-1.0,
        high=4.0,
        required=True,
    )
    surplus_floor = Share(
        "Smin: the surplus at which the fund holds no equity.", "ondergrens", low=-1.0, required=True
    )
    equity_multiplier = Number(
        "g: the holding in equity per unit of surplus above the floor.",
        "beleggingsparameter",
        low=0.0,
        high=10.0,
        required=True,
    )
    adjustment_rate = Number(
        "b: by how much a unit of surplus lowers the premium, and raises the benefit as a share of its minimum.",
        "aanpassingsparameter",
        low=0.0,
        high=100.0,
        required=True,
    )
    base_premium = Share("P*: as a share of wages.", "basispremie", required=True)
    catch_up_premium = Share(
        "I: the extra premium at the floor, as a share of wages.", "maximale inhaalpremie", required=True
    )
    minimum_benefit = Share(
        "U*: the benefit at the floor, as a share of the average wage.", "minimale uitkering", required=True
    )
    premium_income_ratio = Share(
        "Q: premium income over assets.", "premie-inkomen gedeeld door vermogen", required=True
    )
    equity_premium = Rate(
        "π: equity's expected return above the risk-free rate.",
        "risicopremie",
        low=0.0,
        high=0.2,
        required=True,
    )
    volatility = Share("σ: the yearly volatility of equity.", "volatiliteit", required=True)
    real_rate = Rate("ρ: the real risk-free rate.", "reële rente", required=True)
    intrinsic_value = Share(
        "X: the fund's own worth to newcomers, as a share of the real liabilities; by default −Smin.",
        "intrinsiek voordeel",
        low=-1.0,
    )
    percentiles = Levels()
    years = Whole("Simulate this many years; 50 if only paths is given.", "horizon", low=1, high=MAX_YEARS)
    paths = paths_field("Simulate this many paths; 10,000 if only years is given.")
    seed = seed_field()

    def build(self, values: dict[str, Any]) -> LinearRule:
        return LinearRule(**values)
