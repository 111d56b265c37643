"""The steps to the coverage ratios."""

from solvency.standard_model.explanation.values import PROVISIONS, given_amount
from solvency.standard_model.ratios import (
    POLICY_MONTHS,
    CoverageRatios,
    coverage_ratio,
    mean_ratio,
    ratio_at,
    statutory_real_ratio,
)
from solvency.standard_model.sheet.valuation import Valuation


def explain_ratios(valued: Valuation, ratios: CoverageRatios) -> None:
    """Each ratio that the answer has."""
    journal, history = valued.held.basis.journal, valued.sheet.coverage_ratio_history
    step, line = journal.step, {"provisions": PROVISIONS, "other": valued.sheet.other_provisions}
    description, source = "The nominal coverage ratio", "Pensioenwet art. 1: dekkingsgraad"
    step("nominal_ratio", description, coverage_ratio, ratios.nominal, source, assets="assets", **line)
    if ratios.real is not None:
        description = "The real coverage ratio, on the provisions with full indexation"
        indexed = line | {"provisions": valued.provisions.real}
        step("real_ratio", description, coverage_ratio, ratios.real, "Convention", assets="assets", **indexed)
    if history is not None:
        months = {"history": list(history)[-(POLICY_MONTHS - 1) :], "nominal": "nominal_ratio"}
        step("policy_ratio", "The policy ratio", mean_ratio, ratios.policy, "Pensioenwet art. 133a", **months)
    elif ratios.policy is not None:
        given_amount("policy_ratio", "The policy ratio as given", ratios.policy, journal)
    if ratios.statutory_real is not None:
        step(
            "statutory_real_ratio",
            "The real coverage ratio as the law defines it",
            statutory_real_ratio,
            ratios.statutory_real,
            "Pensioenwet art. 133b; Regeling Pensioenwet art. 7",
            policy="policy_ratio",
            full_indexation="full_indexation_ratio",
        )
    for name, ratio, article in (("required", ratios.required, 132), ("minimum", ratios.minimum, 131)):
        if ratio is not None:
            description, source = f"The {name} coverage ratio", f"Pensioenwet art. {article}"
            step(f"{name}_ratio", description, ratio_at, ratio, source, own_funds=f"{name}_own_funds", **line)
