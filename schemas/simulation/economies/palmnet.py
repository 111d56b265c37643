"""The fields of PALMNET's economy."""

from typing import Any

from schemas.core.base import Schema
from schemas.core.context import journal
from schemas.core.fields import Number, Rate, Share
from schemas.simulation.economies.fields import Persistence, model_field
from solvency.simulation.economies import Palmnet


class PalmnetEconomySchema(Schema):
    """The economy of van Rooij, Siegmann and Vlaar (2004). The defaults are the paper's."""

    model = model_field("palmnet")
    rate = Rate("The rate that the flat curve returns to; 0.0475.", "evenwichtsrente", above=0)
    initial_rate = Rate("Today's rate; `rate` by default.", "beginrente", above=0)
    rate_persistence = Persistence("Of the logarithm of the rate; 0.75.", "persistentie")
    rate_volatility = Share("Of the logarithm of the rate; 0.15.", "rentevolatiliteit")
    equity_premium = Rate("Over the expected rate; 0.03.", "aandelenrisicopremie")
    equity_volatility = Share("Of the logarithmic shock; 0.18.", "aandelenvolatiliteit")
    correlation = Number("Between the two shocks; 0.", "correlatie", low=-1, high=1)
    inflation = Rate("0.0175.", "prijsinflatie")
    wage_growth = Rate("0.03.", "looninflatie")

    def build(self, values: dict[str, Any]) -> Palmnet:
        del values["model"]
        economy = Palmnet(**values)
        if left_out := [name for name in self.by_key if name not in (*values, "model", "initial_rate")]:
            assumed = ", ".join(f"{name} {getattr(economy, name):g}" for name in left_out)
            journal().warn(
                "economy_assumed", f"These are the paper's figures of 2004: {assumed}. Give your own."
            )
        if "initial_rate" not in values:
            detail = f"Today's rate is the one that it returns to, {economy.rate:.2%}. Give initial_rate."
            journal().warn("initial_rate_assumed", detail)
        return economy
