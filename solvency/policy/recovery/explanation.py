"""The steps of a projection. Lists run over the years 1 to the term."""

import numpy as np

from solvency.journal import Journal
from solvency.policy.recovery.by_year import Projection
from solvency.policy.recovery.projection import Measures, Outset

PLAN = "Besluit FTK art. 16 lid 1 and 2"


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
