"""The request for a contract's balance sheet at market value."""

from collections.abc import Iterable, Mapping
from typing import Any

from schemas.core.base import Schema
from schemas.core.fields import Choice, Number, Rate, Ratio, Share
from solvency.contracts.value_based.terms import SOLVABLE, ContractTerms, term_faults
from solvency.faults import Fault
from solvency.series import MAX_YEARS

UNKNOWNS = ("equity_share", "indexation", "cap")


class ValueBasedSchema(Schema):
    """A stylised fund with one payment, worth 100 today. Rates compound continuously."""

    contract = Choice(
        SOLVABLE,
        "`current`: a nominal guarantee, steered by the premium. `combi`: the guarantee matched, the rest in "
        "equity. `soft_real`: no guarantee, and a fixed premium.",
        "huidig contract, combicontract, zacht reëel contract",
        required=True,
    )
    rate = Rate("The risk-free rate, compounded continuously.", "risicovrije rente", required=True)
    horizon = Number("Years until the payment.", "looptijd", low=0.01, high=MAX_YEARS, required=True)
    volatility = Share("The yearly volatility of equity.", "volatiliteit", required=True)
    equity_share = Share(
        "The share of the assets in equity. For `combi` it only sets the required level.",
        "aandeel zakelijke waarden",
    )
    equity_return = Rate(
        "Equity's expected arithmetic return, for the required level.", "verwacht rendement zakelijke waarden"
    )
    indexation = Rate("`current`: the yearly ambition, compounded continuously.", "indexatieambitie", low=0.0)
    confidence = Share(
        "The chance that the required level still covers the liability after a year; by default 0.975.",
        "zekerheidsmaat",
        low=0.5,
        below=1.0,
    )
    assets = Number(
        "The investments for a liability of 100: 126.2 for a coverage ratio of 126.2%. By default the required level.",
        "beleggingen",
        low=10.0,
        high=1000.0,
    )
    floor = Share(
        "`soft_real`: members bear what lies below this coverage ratio; by default 0.8.", "ondergrens"
    )
    cap = Ratio(
        "`soft_real`: members get what lies above this ratio; by default 1.35.", "bovengrens", low=1.0
    )
    solve_for = Choice(
        UNKNOWNS,
        "The field to work out, which is then left out: the `equity_share` at which `assets` is the required "
        "level, the `indexation` at which increases and discounts cancel, or the `cap` that makes the floor fair.",
        "op te lossen grootheid",
    )

    def check(self, given: Mapping[str, Any]) -> Iterable[Fault]:
        known = given.get("contract") in tuple(SOLVABLE) and given.get("solve_for") in (None, *UNKNOWNS)
        return term_faults(given) if known else ()

    def build(self, values: dict[str, Any]) -> ContractTerms:
        return ContractTerms(**values)
