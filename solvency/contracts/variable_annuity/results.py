"""What a variable annuity pays. Within one object every list has the length of `years`."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np
from numpy.typing import NDArray

from solvency.arrays import Array
from solvency.contracts.sampling import Percentile


@dataclass(frozen=True, slots=True, eq=False)
class MaximumDecline:
    """The largest fixed decline under one reading of Pensioenwet art. 63a."""

    values: Annotated[Array, "At the request's equity premium; by horizon, from 0 years after entry."]
    exceeded: Annotated[bool, "Whether the decline lies above it at any horizon."]
    statutory_values: Annotated[
        Array | None, "The same at `statutory_equity_premium`, as the law means it."
    ] = None
    statutory_exceeded: Annotated[bool, "Whether the decline lies above that at any horizon."] = False


@dataclass(frozen=True, slots=True, eq=False)
class Payments:
    """One member's payments, given that the member is alive."""

    first_payment: Annotated[float, "A year's payment, made on entry (eerste uitkering)."]
    fixed_payment: Annotated[float, "What the capital buys without risk or decline (vastgestelde uitkering)."]
    years: Annotated[NDArray[np.int64], "When each payment is made, in years from today."]
    survival: Annotated[Array, "The chance to be alive for each payment; 1 for a fixed term."]
    expected_payment: Annotated[Array, "The mean of each year's payment (verwachte uitkering)."]
    standard_deviation: Annotated[Array, "The standard deviation of each year's payment."]
    percentiles: Annotated[tuple[Percentile, ...], "Percentiles of each year's payment, lowest first."]
    equity_share: Annotated[
        Array, "The pool's expected share in equity after each year's payments; 0 once nothing is left."
    ]
    recovery_capacity: Annotated[
        Array, "The pool's expected Λ after each year's payments (herstelcapaciteit); 0 once nothing is left."
    ]
    shock_share: Annotated[Array, "q: the share of a shock that reaches the payment 0, 1, 2, … years off."]
    exposure_by_horizon: Annotated[
        Array, "On entry, the equity share of the capital for the payment 0, 1, 2, … years off: q·w/Λ."
    ]
    decline: Annotated[Array, "The fixed decline into each payment from the one before (vaste daling)."]
    maximum_flat: Annotated[MaximumDecline, "The legal maximum read as min(w, 35%)·premium."]
    maximum_by_horizon: Annotated[MaximumDecline, "The legal maximum read as q·min(w/Λ, 35%)·premium."]


@dataclass(frozen=True, slots=True, eq=False)
class VariableAnnuity(Payments):
    """The payments of the request's own member, and those of the others in the pool."""

    equivalent_exposure: Annotated[
        float | None,
        "The equity share that gives the same first payment without smoothing, at a level expected payment. "
        "Absent if none from 0 to 1 does, or if all do.",
    ]
    rules: Annotated[str, "The period of the law that gave the maximum decline."]
    method: Annotated[str, "`closed_form` or `simulation`."]
    paths: Annotated[int | None, "The number of simulated paths."]
    seed: Annotated[int | None, "The seed that gives this simulation again."]
    pool: Annotated[tuple[Payments, ...] | None, "The other members, in the request's order."]
    statutory_equity_premium: Annotated[
        float | None, "The statutory parameter for equity returns, after costs, less the risk-free rate."
    ] = None
    statutory_maximum_decline: Annotated[
        float | None, "35% of that: the most that the law allows under any investment policy."
    ] = None
