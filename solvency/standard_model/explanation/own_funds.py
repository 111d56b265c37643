"""The steps to the required and the minimum own funds."""

from typing import Any

from solvency.arrays import Num
from solvency.rules.framework import FixedMinimum, MinimumByRisk
from solvency.standard_model.explanation.risks import explain_risks, explain_s1, explain_total
from solvency.standard_model.explanation.values import (
    OWN_FIGURE,
    PROVISIONS,
    explain_positions,
    given_amount,
    share_of_provisions,
)
from solvency.standard_model.own_funds import minimum
from solvency.standard_model.own_funds.required import Requirement
from solvency.standard_model.sheet.balance_sheet import COMPONENTS, Disability
from solvency.standard_model.sheet.valuation import Valuation

ITERATION = "Regeling Pensioenwet bijlage 3 art. 2"
REQUIRED, MINIMUM = "required_own_funds", "minimum_own_funds"


def explain_requirement(valued: Valuation, required: Requirement) -> None:
    """The model on today's positions, then on any strategic ones, and last at the fixed point."""
    sheet, rules, journal = valued.sheet, valued.sheet.rules, valued.held.basis.journal
    actual = required.actual
    if actual is None:
        assert rules.law.simplified is not None
        share, source = rules.law.simplified.simplified_model, rules.source("simplified_model")
        share_of_provisions(REQUIRED, "The simplified model", share, required.own_funds, source, journal)
        return
    explain_risks(valued, valued.held)
    for name, amount in sheet.own_components.items():
        given_amount(name, f"{name.upper()} as given", amount, journal)
    if "s1" not in sheet.own_components:
        explain_s1(actual.components["s1"], rules, journal)
    today = {name: journal.earlier(name, 0.0) for name in COMPONENTS}
    explain_total(
        "total", today, actual.rate_scenario, sheet.partial_model_addon, actual.total, rules, journal
    )
    if valued.strategic is not None:
        explain_positions(valued.strategic)
        explain_risks(valued, valued.strategic, without=("s6",))
    _explain_equilibrium(valued, required, today)


def _explain_equilibrium(valued: Valuation, required: Requirement, today: dict[str, Any]) -> None:
    basis, profile, result = valued.policy.basis, required.profile, required.equilibrium
    assert profile is not None
    assert result is not None
    step, scenario, inputs = basis.journal.step, result.rate_scenario, dict(today)
    line: dict[str, Any] = {"provisions": PROVISIONS, "assets": basis.name("assets")}
    less, plus = "", ""
    if not profile.addon_inside:
        less, plus, line["addon"] = " - addon", " + addon", profile.addon
    step(
        "scale",
        "The factor on all positions where the iteration ends; the steps below confirm that point",
        f"(provisions + own_funds{less}) / assets",
        profile.assets_at(required.own_funds) / profile.assets,
        ITERATION,
        own_funds=required.own_funds,
        **line,
    )
    if "s1" not in valued.sheet.own_components:
        inputs["s1"] = "equilibrium_s1"
        step(
            "equilibrium_s1",
            f"S1 at that point, with rates {scenario}",
            "max(loss + (scale - 1) * positions_loss, 0)",
            result.components["s1"],
            ITERATION,
            loss=basis.name(f"loss_{scenario}"),
            scale="scale",
            positions_loss=getattr(profile.scaling_loss, scenario),
        )
    for name in profile.scaling:
        inputs[name], links = f"equilibrium_{name}", {"scale": "scale", "amount": basis.name(name)}
        step(
            inputs[name],
            f"{name.upper()} at that point",
            "scale * amount",
            result.components[name],
            ITERATION,
            **links,
        )
    explain_total(
        "equilibrium_total", inputs, scenario, profile.addon, result.total, profile.rules, basis.journal
    )
    if required.flipped:
        description = "Required own funds: where the rate scenario flips"
        formula = f"scale * assets - provisions{plus}"
        step(REQUIRED, description, formula, required.own_funds, ITERATION, scale="scale", **line)
    else:
        description = "Required own funds: the total at the fixed point"
        step(REQUIRED, description, "total", required.own_funds, ITERATION, total="equilibrium_total")


def explain_minimum(valued: Valuation, amount: Num) -> None:
    """The fund's own figure, the law's one share, or each part of art. 11 that the fund has."""
    rules, journal, title = valued.sheet.rules, valued.held.basis.journal, "Minimum own funds"
    given, rule = valued.sheet.minimum_own_funds or minimum.NOTHING_GIVEN, rules.law.minimum
    if given.amount is not None:
        given_amount(MINIMUM, title, amount, journal)
    elif given.share is not None:
        share_of_provisions(MINIMUM, title, given.share, amount, OWN_FIGURE, journal)
    elif isinstance(rule, FixedMinimum):
        source = rules.source("minimum_own_funds_share")
        share_of_provisions(MINIMUM, title, rule.minimum_own_funds_share, amount, source, journal)
    else:
        parts = _explain_article_11(valued, rule)
        journal.step(MINIMUM, title, "sum(parts)", amount, "Besluit FTK art. 11 lid 1", parts=parts)


def _explain_article_11(valued: Valuation, rule: MinimumByRisk) -> list[str]:
    """Returns the names of the steps that add up to the minimum."""
    sheet, links = valued.sheet, {"provisions": PROVISIONS}

    def record(name: str, part: minimum.Part) -> str:
        inputs = {key: links.get(key, value) for key, value in part.inputs.items()}
        step, source = f"minimum_for_{name}", f"Besluit FTK art. 11 lid {part.lid}"
        description = f"The minimum for {name.replace('_', ' ')}"
        valued.held.basis.journal.step(step, description, part.formula, part.amount(), source, **inputs)
        return step

    if sheet.minimum_own_funds and isinstance(disability := sheet.minimum_own_funds.disability, Disability):
        for name, tier in minimum.disability_tiers(disability, rule.minimum_for_disability).items():
            links[name] = record(f"disability_{name}", tier)
    return [record(*item) for item in minimum.article_11(sheet, valued.provisions.value, rule).items()]
