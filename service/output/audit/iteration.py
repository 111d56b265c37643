"""The law's iteration, a row for each step, and its limit."""

from typing import NamedTuple

from service.output.audit.audit import Audit, Figures
from service.output.audit.cells import Column, Row, text, total_of
from service.output.audit.holdings import Holdings
from service.output.audit.rates import SCENARIOS, scenario_names
from service.output.audit.risks import Risks
from solvency.standard_model.own_funds.risk_profile import TIE
from solvency.standard_model.sheet.balance_sheet import COMPONENTS

SOURCE = "Regeling Pensioenwet bijlage 3 art. 2"
LAST_STEPS = 10  # in which a cycle shows


class Iterated(NamedTuple):
    """The model on today's assets and at the limit, and the formula for the own funds there."""

    first: Row
    limit: Row
    own_funds: str


def write_iteration(holdings: Holdings, risks: Risks, steps: int) -> Iterated:
    """Hold the provisions plus the total, and apply the model again."""
    audit, t, prefix = holdings.audit, holdings.audit.t, holdings.prefix
    sheet, addon = t("Iteration", "Iteratie"), _addon(audit)
    outside = f"-{addon}" if addon != "0" and audit.sheet.conventions.addon == "after" else ""
    note = t(
        "Each step holds the provisions plus the last total, and scales all positions to that. The last row is the limit.",
        "Elke stap houdt de voorzieningen plus het vorige totaal aan, en schaalt alle posities daarnaar. "
        "De laatste regel is de limiet.",
    )
    title = t("The square-root formula, iterated", "De wortelformule, geïtereerd")
    table = holdings.new_table(sheet, "iteration", title, f"{SOURCE}. {note}", **_columns(audit))
    for step in range(steps + 1):
        row = table.add(step=text(step + 1 if step < steps else t("Limit", "Limiet")))
        row.links["last"] = table.rows[step - 1]
        row.calculate(assets=f"technical_provisions+[last.total]{outside}" if step else "assets")
        _apply_model(audit, row, risks, prefix, addon)
    *_, last, limit = table.rows
    title = t("Where the iteration ends", "Waar de iteratie eindigt") + holdings.suffix
    figures = Figures(audit, t("Risks", "Risico's") + holdings.suffix, title)
    moved = "ABS([last.total]-[before.total])<=1E-11*technical_provisions"
    settled = figures.calculate(
        f"{prefix}settled",
        t("It has settled", "Zij is geconvergeerd"),
        moved,
        "text",
        last=last,
        before=table.rows[-3],
    )
    ends = settled
    if risks.rates and risks.rates_scale:
        ends = f"OR({settled},{_flip(holdings, risks, figures, settled, table.rows)})"
    audit.checks[
        t("The iteration has reached its limit", "De iteratie heeft haar limiet bereikt") + holdings.suffix
    ] = ends
    return Iterated(
        first=table.rows[0],
        limit=limit,
        own_funds="[limit.assets]-technical_provisions" + outside.replace("-", "+"),
    )


def _columns(audit: Audit) -> dict[str, Column]:
    t = audit.t
    return {
        "step": Column(t("Step", "Stap"), "text"),
        "assets": Column(t("Assets", "Vermogen"), "amount"),
        "scale": Column(t("Scale", "Schaal"), "factor"),
        **{
            f"loss_{side}": Column(t("Loss, ", "Verlies, ") + name, "amount")
            for side, name in scenario_names(audit).items()
        },
        "scenario": Column("Scenario", "text"),
        **{name: Column(name.upper(), "amount") for name in COMPONENTS},
        "root": Column(t("Square root", "Wortel"), "amount"),
        "total": Column(t("Total", "Totaal"), "amount"),
    }


def _addon(audit: Audit) -> str:
    amount = audit.sheet.partial_model_addon
    return (
        audit.input(
            "partial_model_addon",
            audit.t("Add-on of a partial model", "Opslag van een partieel model"),
            amount,
        )
        if amount
        else "0"
    )


def _apply_model(audit: Audit, row: Row, risks: Risks, prefix: str, addon: str) -> None:
    row.calculate(scale=f"[assets]/{prefix}assets", **risks.fixed)
    row.calculate(**{component: f"[scale]*{name}" for component, name in risks.scaling.items()})
    if risks.rates:
        row.calculate(
            **{f"loss_{side}": loss.at("[scale]*" * risks.rates_scale) for side, loss in risks.rates.items()}
        )
        row.calculate(
            scenario=f'IF([loss_down]-[loss_up]+{TIE:G}*technical_provisions>=0,"down","up")',
            s1='MAX(IF([scenario]="down",[loss_down],[loss_up]),0)',
        )
    else:
        own = audit.sheet.own_rate_scenario or "down"
        row.calculate(
            scenario=audit.input(
                "own_rate_scenario",
                audit.t("Its rate scenario", "Het rentescenario daarvan"),
                own,
                "text",
                SCENARIOS,
            )
        )
    squares = ",".join(f"[{name}]" for name in COMPONENTS if name in row.cells)
    products = "+".join(f"{rho}*[{one}]*[{other}]" for (one, other), rho in _correlations(audit).items())
    row.calculate(root=f"SQRT(SUMSQ({squares})+2*({products}))", total=total_of("[root]", addon))


def _correlations(audit: Audit) -> dict[tuple[str, str], str]:
    """For each correlated pair, the formula for ρ in a row's scenario."""
    stated, found = audit.law.correlations, {}
    for pair in sorted({*stated["up"], *stated["down"]}):
        one, other = pair.split("_")
        label = audit.t("Correlation of {} and {}, ", "Correlatie van {} en {}, ").format(
            one.upper(), other.upper()
        )
        up, down = (
            audit.parameter(f"correlations.{side}.{pair}", label + scenario_names(audit)[side], "years")
            if pair in stated[side]
            else "0"
            for side in SCENARIOS
        )
        found[one, other] = f'IF([scenario]="down",{down},{up})'
    return found


def _flip(holdings: Holdings, risks: Risks, figures: Figures, settled: str, rows: list[Row]) -> str:
    """The total jumps where the binding scenario flips. If the steps cycle around that point, it is the limit."""
    t, prefix, limit, (up, down) = holdings.audit.t, holdings.prefix, rows[-1], risks.rates.values()
    both = 'COUNTIF([latest.scenario],"up")*COUNTIF([latest.scenario],"down")>0'
    label = t(
        "Or it cycles around the point where the scenario flips",
        "Of zij pendelt rond het punt waar het scenario omslaat",
    )
    cycles = figures.calculate(
        f"{prefix}cycles", label, f"AND(NOT({settled}),{both})", "text", latest=rows[-LAST_STEPS - 1 : -1]
    )
    owed, held = (f"({down[side]}{down.factor}-{up[side]}{up.factor})" for side in (0, 1))
    limit.calculate(
        assets=f"IF({cycles},{prefix}assets*{owed}/{held},{limit.cells['assets'].content})",
        scenario=f'IF({cycles},"up",{limit.cells["scenario"].content})',
    )
    return cycles
