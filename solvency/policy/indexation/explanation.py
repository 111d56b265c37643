"""The steps of an indexation decision."""

from solvency.journal import Journal
from solvency.policy.indexation.formulas import (
    future_proof,
)
from solvency.policy.indexation.request import IndexationDecision
from solvency.policy.starting_point import Standing
from solvency.standard_model.full_indexation import SOURCE, Outlook

LADDER_SOURCE = "Den Butter (2007), table 5"


def explain_statutory(fund: Standing, outlook: Outlook, means: float, share: float, journal: Journal) -> None:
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
        other=fund.sheet.other_provisions,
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


def explain_decision(
    decision: IndexationDecision, fund: Standing, part: float, backlog: float, journal: Journal
) -> None:
    step, statutory = journal.step, decision.method == "statutory"
    if decision.catch_up_threshold is not None:
        step(
            "catch_up",
            "Catch-up: a part of what lies above its threshold, at most what was missed",
            "max(min(part * (ratio - threshold), ratio / threshold - 1, missed), 0)",
            decision.catch_up,
            fund.sheet.rules.source("catch_up_share") if statutory else "Convention",
            part=part,
            ratio=fund.ratio_step,
            threshold="catch_up_threshold",
            missed=backlog,
        )
    if decision.indexation is None:
        return
    step(
        "indexation",
        "This year's indexation",
        "share * max(realised, 0)",
        decision.indexation,
        {"statutory": "Besluit FTK art. 15 lid 4", "ladder": LADDER_SOURCE}.get(
            decision.method, "The fund's promise"
        ),
        share=journal.earlier("indexation_share", 1.0),
        realised=decision.realised_inflation,
    )
    granted = {"indexation": "indexation", "catch_up": journal.earlier("catch_up", 0.0)}
    step(
        "missed_indexation",
        "The rise that would still restore fully indexed rights",
        "max((1 + missed) * (1 + realised) / ((1 + indexation) * (1 + catch_up)) - 1, 0)",
        decision.missed_indexation,
        "Convention",
        missed=backlog,
        realised=decision.realised_inflation,
        **granted,
    )
    if decision.coverage_ratio_after is not None:
        step(
            "coverage_ratio_after",
            "The nominal ratio once the rights have been raised",
            "(assets + other) / (provisions * (1 + indexation) * (1 + catch_up) + other)",
            decision.coverage_ratio_after,
            "Pensioenwet art. 1: dekkingsgraad",
            assets="assets",
            provisions="technical_provisions",
            other=fund.sheet.other_provisions,
            **granted,
        )
