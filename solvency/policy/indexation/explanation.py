"""The steps of an indexation: what each method allows, and what is granted."""

from solvency.formula import formula_of
from solvency.journal import Journal
from solvency.policy.indexation.formulas import (
    affordable_rise,
    arrears,
    deposit_rise,
    future_proof,
    next_backlog,
    ratio_after,
    room_above,
    share_of_growth,
    within_room,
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


def explain_granted(
    realised: float, room: float | None, granted: float, source: str, journal: Journal
) -> None:
    """A share of the yardstick, or in the transition as much of it as there is room for."""
    formula = share_of_growth if room is None else within_room
    limit = (
        {"share": journal.earlier("indexation_share", 1.0)} if room is None else {"room": "indexation_room"}
    )
    journal.step("indexation", "This year's indexation", formula, granted, source, realised=realised, **limit)


def explain_budget(fund: Standing, part: float, budget: float, source: str, journal: Journal) -> None:
    """The amount for catch-up."""
    journal.step(
        "catch_up_budget",
        "What catch-up may use: a part of what lies above its threshold",
        "max(min(part * (ratio - threshold), ratio / threshold - 1), 0) * (provisions + other)",
        budget,
        source,
        part=part,
        ratio=fund.ratio_step,
        threshold="catch_up_threshold",
        provisions="technical_provisions",
        other=fund.other,
    )


def explain_catch_up(
    missed: float, cuts: float, provisions: float, most: float, rise: float, source: str, journal: Journal
) -> None:
    """The arrears, and the rise that the budget pays for."""
    step, links = journal.step, {"budget": "catch_up_budget", "arrears": "arrears"}
    description = "The rise that makes up for the past"
    step("arrears", description, arrears, arrears(missed, cuts), source, missed=missed, cuts=cuts)
    step("catch_up", "Catch-up", affordable_rise, rise, source, provisions=provisions, most=most, **links)


def explain_deposit(held: float, provisions: float, realised: float, rise: float, journal: Journal) -> None:
    """What a deposit adds."""
    inputs = {"deposit": held, "provisions": provisions, "realised": realised, "indexation": "indexation"}
    journal.step(
        "deposit_indexation",
        "The rise from the deposit",
        deposit_rise,
        rise,
        "Besluit FTK art. 15a",
        **inputs,
    )


def explain_missed(backlog: float, realised: float, factor: float, missed: float, journal: Journal) -> None:
    """After rights were multiplied by `factor`."""
    journal.step(
        "missed_indexation",
        "The rise that would still restore fully indexed rights, after all of this year's",
        f"max({formula_of(next_backlog).text}, 0)",
        missed,
        "Convention",
        backlog=backlog,
        yardstick=realised,
        factor=factor,
    )


def explain_ratio_after(
    fund: Standing, raised: float, from_deposit: float, ratio: float, journal: Journal
) -> None:
    """With the provisions `raised` by the fund's own means."""
    journal.step(
        "coverage_ratio_after",
        "The nominal ratio once indexation and catch-up have raised the provisions",
        ratio_after,
        ratio,
        "Pensioenwet art. 1: dekkingsgraad",
        assets="assets",
        raised_provisions=raised,
        from_deposit=from_deposit,
        other=fund.other,
    )
