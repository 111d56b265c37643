"""The fields of the lognormal economy."""

from typing import Any

from schemas.core.base import Schema
from schemas.core.fields import Rate, Share
from schemas.simulation.economies.fields import model_field
from solvency.simulation.economies import Lognormal


class LognormalEconomySchema(Schema):
    """A flat, constant curve, which bonds and cash earn, and one lognormal return for every other class."""

    model = model_field("lognormal")
    rate = Rate("The rate at every maturity and in every year.", "rente", required=True)
    inflation = Rate("Price inflation.", "prijsinflatie", required=True)
    wage_growth = Rate("As inflation by default.", "looninflatie")
    equity_return = Rate("The arithmetic mean.", "aandelenrendement", required=True)
    equity_volatility = Share("Of the logarithm of 1 + the return.", "volatiliteit", required=True)

    def build(self, values: dict[str, Any]) -> Lognormal:
        del values["model"]
        return Lognormal(**values)
