"""The steps of a discount on the premium."""

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.premium.answer import Discount
from solvency.policy.premium.formulas import largest_refund
from solvency.policy.starting_point import Standing, is_statutory
from solvency.series import Series

PAPER = "Den Butter (2007), section 10.3"


def explain_discount(discount: Discount, fund: Standing, journal: Journal) -> None:
    """The threshold, and the refund if one is allowed."""
    source = fund.sheet.rules.source("premium_discount_years") if is_statutory(fund.sheet.rules) else PAPER
    journal.step(
        "discount_threshold_ratio",
        "The ratio from which a discount is possible",
        "max(limits)",
        discount.threshold_ratio,
        source,
        limits=["target_ratio", "future_indexation_ratio"]
        if "future_indexation" in discount.conditions
        else ["target_ratio"],
    )
    journal.step(
        "discount_threshold",
        "The assets at that ratio",
        "ratio * (provisions + other) - other",
        discount.threshold,
        source,
        ratio="discount_threshold_ratio",
        provisions="technical_provisions",
        other=fund.other,
    )
    if discount.allowed:
        journal.step(
            "largest_refund",
            "What could be paid back",
            largest_refund,
            discount.largest_refund,
            "Convention",
            policy=fund.ratio_step,
            nominal="nominal_ratio",
            threshold="discount_threshold_ratio",
            owed=fund.owed,
        )


def explain_real_limit(fund: Standing, flows: Series, rates: Array, ratio: float, journal: Journal) -> None:
    """Under the older rules."""
    journal.step(
        "future_indexation_ratio",
        "The ratio at which the assets equal the real provisions",
        "(cash_flows @ (1 + real_rates) ** -times + other) / (provisions + other)",
        ratio,
        PAPER,
        cash_flows=flows.values,
        times=flows.times,
        real_rates=rates,
        provisions="technical_provisions",
        other=fund.other,
    )


def explain_statutory_limit(
    fund: Standing, flows: Series, cost_per_unit: Array, threshold: float, ratio: float, journal: Journal
) -> None:
    """Since 2015."""
    journal.step(
        "future_indexation_ratio",
        "The ratio at which the conditional part of the yardstick's growth can be granted for ever",
        "threshold + cash_flows @ cost_per_unit / (provisions + other)",
        ratio,
        "Pensioenwet art. 129 lid 1 onder b; Besluit FTK art. 15 lid 3",
        threshold=threshold,
        cash_flows=flows.values,
        cost_per_unit=cost_per_unit,
        provisions="technical_provisions",
        other=fund.other,
    )
