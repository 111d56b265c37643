"""A contract's balance sheet at market value."""

from dataclasses import dataclass
from typing import Annotated

from solvency.contracts.value_based.terms import LIABILITY


@dataclass(frozen=True, slots=True, kw_only=True)
class MarketValueSheet:
    """Assets, increases and the levy on the left; liabilities, discounts, the reward and own funds on the right."""

    contract: Annotated[str, "The contract that was valued."]
    assets: Annotated[float, "The investments (beleggingen), for a nominal liability of 100."]
    premium_increases: Annotated[float, "A put struck at the nominal payment (premieverhoging)."] = 0.0
    solidarity_levy: Annotated[
        float | None, "`soft_real`: the put spread that the young bear (solidariteitsheffing)."
    ] = None
    liabilities: Annotated[float, "100; for `soft_real`, assets + levy − reward."] = LIABILITY
    premium_discounts: Annotated[float, "A call struck at the indexed payment (premiekorting)."] = 0.0
    solidarity_reward: Annotated[
        float | None, "`soft_real`: the call spread that the young receive (solidariteitsvergoeding)."
    ] = None
    own_funds: Annotated[float, "The market value of the conditional rights (eigen vermogen)."]
    total: Annotated[float, "The sum of either side."]
    required_assets: Annotated[
        float | None,
        "The assets that cover the liability in a year at the confidence; needs `equity_return`.",
    ] = None
    equity_share: Annotated[float, "Of all assets: as given or solved, and for `combi` the surplus's share."]
    portfolio_volatility: Annotated[float, "The equity share times equity's volatility."]
    matching_portfolio: Annotated[float | None, "`combi`: the bonds that match the guarantee."] = None
    return_portfolio: Annotated[float | None, "`combi`: the rest, in equity."] = None
    nominal_payment: Annotated[float, "The payment at the horizon that is worth 100 today."]
    indexation: Annotated[float | None, "The yearly indexation ambition, as given or solved."] = None
    indexed_payment: Annotated[float | None, "The payment at the horizon with that indexation."] = None
    indexed_liability: Annotated[float | None, "Its value today."] = None
    floor: Annotated[float | None, "`soft_real`: the coverage ratio below which members are cut."] = None
    cap: Annotated[float | None, "`soft_real`: the ratio above which they get more, as given or solved."] = (
        None
    )
