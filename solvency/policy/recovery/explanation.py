"""The explanation of a recovery plan. Lists run over the years 1 to the term."""

import numpy as np

from solvency.arrays import Array
from solvency.journal import Journal
from solvency.policy.recovery.projection import Measures, Outset, Projection
from solvency.policy.starting_point import Standing, is_statutory

PLAN = "Besluit FTK art. 16 lid 1 and 2"
_SOLUTIONS = {
    "critical_coverage_ratio": (
        "The lowest ratio that recovers without measures",
        "Pensioenwet art. 138 lid 2",
    ),
    "yearly_cut": ("The level yearly cut that recovers", "Pensioenwet art. 134 and 138"),
    "extra_premium": ("The level extra premium that recovers", "Pensioenwet art. 138"),
}


def explain_at_once(measures: Measures, fund: Standing, measurements: int, journal: Journal) -> None:
    """The cut or the top-up that restores the minimum today."""
    rules = fund.sheet.rules
    today = {
        "nominal": "nominal_ratio",
        "minimum": "minimum_ratio",
        "provisions": "technical_provisions",
        "other": fund.sheet.other_provisions,
    }
    if is_statutory(rules):
        journal.step(
            "immediate_cut",
            "The cut that restores the minimum, once the policy ratio has been below it for too long",
            "where(policy < minimum, 1, 0) * where(measurements >= limit, 1, 0)"
            " * max(1 - nominal / minimum, 0) * (provisions + other) / provisions",
            measures.immediate_cut,
            rules.source("funding_deficit_years"),
            policy=fund.ratio_step,
            measurements=measurements,
            limit=rules.law.funding_deficit_years,
            **today,
        )
    else:
        formula = "max(minimum - nominal, 0) * (provisions + other)"
        source = "Den Butter (2007), chapter 13"
        journal.step(
            "top_up", "The payment that restores the minimum", formula, measures.top_up, source, **today
        )


def explain_projection(plan: Projection, outset: Outset, measures: Measures, journal: Journal) -> None:
    """The roll-forward of assets and provisions, the ratios, and the parts of each year's change."""
    step, other = journal.step, outset.fund.sheet.other_provisions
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
            plan.technical_provisions[0] * (1.0 - measures.immediate_cut) + other
        )
        step(
            "projected_policy_ratios",
            "The policy ratio at each year's end; the first year opens after any immediate cut",
            "(opening + closing) / 2",
            plan.policy_ratio[1:],
            "Convention, for Pensioenwet art. 133a",
            opening=np.concatenate(([after_cut], opening[1:])),
            closing="projected_ratios",
        )


def explain_solution(name: str, value: float, ratios: Array, target: float, journal: Journal) -> None:
    """A figure that was solved for, and the projected ratios that confirm it."""
    description, source = _SOLUTIONS[name]
    journal.step(name, f"{description}; the next step confirms it", "solution", value, source, solution=value)
    journal.step(
        f"{name}_margin",
        "By how much the projection with it passes the target within the term",
        "max(ratios) - target",
        float(ratios.max()) - target,
        source,
        ratios=ratios,
        target="target_ratio",
    )
