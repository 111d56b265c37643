"""The steps of a plan: its projection, its measures and what was solved for. Lists run over the years 1 to the term."""

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.recovery.by_year import Projection
from solvency.policy.recovery.formulas import equal_step, released_by_steps
from solvency.policy.recovery.projection import Measures, Outset
from solvency.policy.recovery.request import SpreadCut
from solvency.policy.starting_point import Standing

PLAN = "Besluit FTK art. 16 lid 1 and 2"
_TODAY = {"nominal": "nominal_ratio", "provisions": "technical_provisions"}
_MEANINGS = {
    "critical_coverage_ratio": "The lowest ratio that reaches the target without measures or indexation",
    "yearly_cut": "The level yearly cut that reaches the target",
    "conversion_cut": "The one cut today that reaches the target",
    "extra_premium": "The level extra premium that reaches the target",
}


def explain_projection(plan: Projection, outset: Outset, measures: Measures, journal: Journal) -> None:
    """The roll-forward of assets and provisions, the ratios, and the parts of each year's change."""
    step, other = journal.step, outset.fund.other
    paid_in = (plan.premium + plan.extra_premium)[1:]
    step(
        "projected_assets",
        "The assets at each year's end",
        "opening + paid_in + income - benefits",
        plan.assets[1:],
        PLAN,
        opening=plan.assets[:-1],
        paid_in=paid_in,
        income=plan.investment_income[1:],
        benefits=plan.benefits[1:],
    )
    step(
        "projected_provisions",
        "The provisions at each year's end, on the forward curve",
        "opening * (1 + indexation) * (1 - cut) + interest + accrual - benefits",
        plan.technical_provisions[1:],
        PLAN,
        opening=plan.technical_provisions[:-1],
        indexation=plan.indexation[1:],
        cut=plan.cut[1:],
        interest=plan.interest[1:],
        accrual=plan.accrual[1:],
        benefits=plan.benefits[1:],
    )
    line = {"provisions": "projected_provisions", "other": other}
    opening = plan.coverage_ratio[:-1]
    parts = (
        (
            "premium",
            "paid_in - ratio * accrual",
            {"paid_in": paid_in, "ratio": opening, "accrual": plan.accrual[1:]},
        ),
        ("benefits", "(ratio - 1) * benefits", {"ratio": opening, "benefits": plan.benefits[1:]}),
        ("indexation", "-ratio * cost", {"ratio": opening, "cost": plan.indexation_cost[1:]}),
        ("cuts", "ratio * released", {"ratio": opening, "released": plan.released_by_cuts[1:]}),
        ("interest", "-ratio * interest", {"ratio": opening, "interest": plan.interest[1:]}),
        ("investment_return", "income", {"income": plan.investment_income[1:]}),
    )
    for name, above, inputs in parts:
        description = f"The effect of the {name.replace('_', ' ')} on each year's ratio"
        effect = getattr(plan.change, name)[1:]
        step(
            f"change_{name}",
            description,
            f"({above}) / (provisions + other)",
            effect,
            "Convention",
            **inputs,
            **line,
        )
    step(
        "projected_ratios",
        "The coverage ratio at each year's end; it is also the opening ratio plus the six effects",
        "(assets + other) / (provisions + other)",
        plan.coverage_ratio[1:],
        PLAN,
        assets="projected_assets",
        **line,
    )
    if plan.policy_ratio is not None:
        after_cut = (plan.assets[0] + other) / (
            plan.technical_provisions[0] * (1.0 - measures.cut_at_once) + other
        )
        step(
            "projected_policy_ratios",
            "The policy ratio at each year's end; the first year opens after any immediate cut",
            "length * (opening + closing) / 2 + (1 - length) * last",
            plan.policy_ratio[1:],
            "Convention, for Pensioenwet art. 133a",
            opening=np.concatenate(([after_cut], opening[1:])),
            closing="projected_ratios",
            length=np.diff(outset.table.year_ends),
            last=plan.policy_ratio[:-1],
        )


def explain_top_up(fund: Standing, amount: float, journal: Journal) -> None:
    """Under the older rules."""
    journal.step(
        "top_up",
        "The payment that restores the minimum",
        "max(minimum - nominal, 0) * (provisions + other)",
        amount,
        "Den Butter (2007), chapter 13",
        minimum="minimum_ratio",
        other=fund.other,
        **_TODAY,
    )


def explain_minimum_cut(fund: Standing, count: float, limit: int, cut: float, journal: Journal) -> None:
    """At today's measurement, which is number `count` if it is below the minimum."""
    journal.step(
        "immediate_cut",
        "The cut that restores the minimum, once the policy ratio has been below it for too long",
        "where(policy < minimum, 1, 0) * where(measurements >= limit, 1, 0)"
        " * max(1 - nominal / minimum, 0) * (provisions + other) / provisions",
        cut,
        fund.sheet.rules.source("funding_deficit_years"),
        policy=fund.ratio_step,
        minimum="minimum_ratio",
        measurements=count,
        limit=limit,
        other=fund.other,
        **_TODAY,
    )


def explain_floor_cut(fund: Standing, floor: float, cut: float, source: str, journal: Journal) -> None:
    """Under a bridging plan or the exemption."""
    journal.step(
        "floor_cut",
        "The cut that restores the floor",
        "max(1 - nominal / floor, 0) * (provisions + other) / provisions",
        cut,
        source,
        floor=floor,
        other=fund.other,
        **_TODAY,
    )


def explain_spread_cut(spread: SpreadCut, cut: float, values: Array, steps: Array, journal: Journal) -> None:
    """`values` are those of the benefits, and `steps` the number that each has had."""
    source, description = "Pensioenwet art. 140 lid 1", "The equal step that compounds to today's cut"
    journal.step("spread_step", description, equal_step, spread.step, source, cut=cut, years=spread.years)
    journal.step(
        "spread_release",
        "What the restoring step takes off the provisions: today's cut",
        released_by_steps,
        cut,
        source,
        values=values,
        restoring_step=spread.restoring_step,
        steps=steps,
    )


def explain_solution(
    name: str, value: float, ratios: Array, target: float, source: str, journal: Journal
) -> None:
    """A figure that was solved for, and the `ratios` of the projection with it."""
    description = f"{_MEANINGS[name]}; the next step confirms it"
    journal.step(name, description, "solution", value, source, solution=value)
    journal.step(
        f"{name}_margin",
        "By how much the projection with it passes the target in time",
        "max(ratios) - target",
        float(ratios.max()) - target,
        source,
        ratios=ratios,
        target=target,
    )
