"""The steps of the methods of indexation."""

from solvency.formula import formula_of
from solvency.journal import Journal
from solvency.policy.indexation.formulas import (
    future_proof,
    room_above,
)
from solvency.policy.starting_point import Standing
from solvency.standard_model.full_indexation import SOURCE, Outlook
from solvency.standard_model.ratios import ROUNDING


def explain_ladder(fund: Standing, share: float, real_ratio: float, limit: float, journal: Journal) -> None:
    """The share under the older rules, and where catch-up starts."""
    sloping = fund.target > fund.minimum
    journal.step(
        "indexation_share",
        "The share of the yardstick: none at the minimum ratio, all at the required ratio",
        "min(max((ratio - lower) / (upper - lower), 0), 1)"
        if sloping
        else "where(ratio >= max(lower, upper), 1, 0)",
        share,
        "Den Butter (2007), table 5",
        ratio=fund.ratio_step,
        lower="minimum_ratio",
        upper="target_ratio",
    )
    journal.step(
        "catch_up_threshold",
        "Catch-up starts where both the requirement and the real provisions are covered",
        "max(target, real_provisions_ratio)",
        limit,
        "Den Butter (2007), section 10.3",
        target="target_ratio",
        real_provisions_ratio=real_ratio,
    )


def explain_statutory(fund: Standing, outlook: Outlook, means: float, share: float, journal: Journal) -> None:
    """The share that can be granted for ever."""
    flows, step = fund.benefits, journal.step
    step(
        "indexation_means",
        "The assets above the threshold",
        "max(ratio - threshold, 0) * (provisions + other)",
        means,
        fund.sheet.rules.source("indexation_threshold"),
        ratio=fund.ratio_step,
        threshold=future_proof(fund.sheet.rules).indexation_threshold,
        provisions="technical_provisions",
        other=fund.other,
    )
    step(
        "indexation_share",
        "The share of the expected yardstick that those assets pay for ever, at most 1; the next step confirms it",
        "share",
        share,
        "Besluit FTK art. 15 lid 3 and 4",
        share=share,
    )
    index = outlook.grown(flows.times, share)
    step(
        "indexation_share_cost",
        "The value of granting that share every year: the assets above the threshold, unless the share is 1",
        "cash_flows @ ((index - 1) * (1 + equity_return) ** -times)",
        float(flows.values @ ((index - 1.0) * (1.0 + outlook.discount_rate) ** -flows.times)),
        SOURCE,
        cash_flows=flows.values,
        times=flows.times,
        index=index,
        equity_return=outlook.discount_rate,
    )


def explain_catch_up_threshold(fund: Standing, own_ratio: float, limit: float, journal: Journal) -> None:
    """Under the statutory rule, with `own_ratio` the one for full indexation with the fund's yardstick."""
    journal.step(
        "catch_up_threshold",
        "Catch-up may not harm future indexation with the fund's yardstick, nor the required own funds",
        "max(full_indexation, target, threshold)",
        limit,
        fund.sheet.rules.source("catch_up_share"),
        full_indexation=own_ratio,
        target="target_ratio",
        threshold=future_proof(fund.sheet.rules).indexation_threshold,
    )


def explain_room(
    fund: Standing, least: float, threshold: float, room: float, source: str, journal: Journal
) -> None:
    """In the transition."""
    journal.step(
        "indexation_room",
        "The rise that takes the coverage ratio to the threshold, if the policy ratio allows any",
        f"where(policy < least - {ROUNDING}, 0, {formula_of(room_above).text})",
        room,
        source,
        policy=fund.ratio_step,
        least=least,
        threshold=threshold,
        assets="assets",
        provisions="technical_provisions",
        other=fund.other,
    )
