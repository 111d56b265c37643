"""S1 to S10 on a portfolio as it stands, before the iteration scales it."""

from collections.abc import Callable
from typing import NamedTuple

from service.output.audit.audit import Audit, Figures
from service.output.audit.bonds import Instruments, write_instruments
from service.output.audit.cells import Column, join, text, total_of
from service.output.audit.credit import credit_risk
from service.output.audit.currencies import (
    currency_risk,
)
from service.output.audit.holdings import (
    COMMODITIES,
    Holdings,
    add_class_exposures,
    add_shortfalls,
)
from service.output.audit.liabilities import inflation, members, risk_margin
from service.output.audit.rates import SCENARIOS, scenario_names
from service.output.reports.terms import COMPONENTS
from solvency.rules.framework import InflationShock


class RateLoss(NamedTuple):
    """A rate scenario's loss is (liabilities - assets) · factor. Each is a name; `factor` is empty or starts with *."""

    liabilities: str
    assets: str
    factor: str

    def at(self, scale: str) -> str:
        """The formula, with the assets' change multiplied by `scale`, which is empty or ends with *."""
        loss = f"{self.liabilities}-{scale}{self.assets}"
        return f"({loss}){self.factor}" if self.factor else loss


class Risks(NamedTuple):
    """The names of a portfolio's risks. Without `rates` S1 is among the `fixed`, which do not grow with the assets."""

    rates: dict[str, RateLoss]
    rates_scale: bool
    fixed: dict[str, str]
    scaling: dict[str, str]


def label(audit: Audit, component: str) -> str:
    """Such as S5 Credit."""
    return f"{component.upper()} {audit.t(*COMPONENTS[component])}"


def fixed_risks(audit: Audit, results: Figures) -> dict[str, str]:
    """The fund's own amounts, S6, and S7 to S9, which are 0 by law."""
    t, own = audit.t, audit.sheet.own_components
    fixed = {
        name: audit.input(
            f"own_{name}", label(audit, name) + t(", the fund's own", ", eigen opgave"), own[name]
        )
        for name in COMPONENTS
        if name in own
    }
    if "s6" not in own:
        fixed["s6"] = results.calculate("insurance_risk", label(audit, "s6"), _insurance_risk(audit, results))
    if audit.law.other_risks is not None:
        fixed |= {
            name: audit.parameter(f"other_risks.{name}", label(audit, name), "amount")
            for name in audit.law.other_risks
            if name not in own
        }
    return fixed


def _insurance_risk(audit: Audit, results: Figures) -> str:
    t, risk = audit.t, audit.sheet.insurance_risk
    if risk is not None and risk.share is not None:
        return (
            audit.input(
                "insurance_risk_share",
                t("S6 as a share of the provisions", "S6 als deel van de voorzieningen"),
                risk.share,
                "percent",
            )
            + "*technical_provisions"
        )
    if risk is None or risk.amount is not None:
        return audit.input(
            "insurance_risk_amount",
            t("S6 as an amount", "S6 als bedrag"),
            0.0 if risk is None else risk.amount,
        )
    kind = "without" if risk.partner_pension is False else "with"
    nu = audit.parameter(
        f"process_risk.{kind}_partner_pension",
        t("S6: process risk of one member", "S6: procesrisico van één deelnemer"),
    )
    margin = risk_margin(audit, results) if audit.law.risk_margin_in == "s6" else None
    return f"({total_of(f'{nu}/SQRT({members(audit)})', margin or '0')})*technical_provisions"


def write_risks(holdings: Holdings, fixed: dict[str, str]) -> Risks:
    """Each risk that the fund does not give itself."""
    audit, portfolio, t = holdings.audit, holdings.priced.portfolio, holdings.audit.t
    hedged, sheet = portfolio.interest_rate_hedge is not None, t("Risks", "Risico's")
    instruments = write_instruments(
        holdings, for_rates=not hedged and "s1" not in fixed, for_credit="s5" not in fixed
    )
    figures = Figures(
        audit,
        sheet + holdings.suffix,
        t("The risks of the portfolio as it stands", "De risico's van de portefeuille zoals die is")
        + holdings.suffix,
    )
    rates = {} if "s1" in fixed else _rate_losses(instruments, figures)
    if "s2" not in fixed or "s4" not in fixed:
        add_class_exposures(holdings)
    methods: dict[str, tuple[str, Callable[[], str]]] = {
        "s2": ("equity_risk", lambda: _equity_risk(instruments, sheet)),
        "s3": ("currency_risk", lambda: currency_risk(holdings, figures, sheet)),
        "s4": ("commodity_risk", lambda: _commodity_risk(instruments)),
        "s5": ("credit_risk", lambda: credit_risk(instruments)),
        "s10": ("active_risk", lambda: _active_risk(holdings)),
    }
    scaling = {
        component: figures.calculate(holdings.prefix + name, label(audit, component), method())
        for component, (name, method) in methods.items()
        if component not in fixed
    }
    return Risks(rates=rates, rates_scale=not hedged or portfolio.hedges_assets, fixed=fixed, scaling=scaling)


def _rate_losses(instruments: Instruments, figures: Figures) -> dict[str, RateLoss]:
    holdings, losses = instruments.holdings, {}
    audit, prefix, portfolio, t = holdings.audit, holdings.prefix, holdings.priced.portfolio, holdings.audit.t
    for side, name in scenario_names(audit).items():
        owed, change = f"provisions_change_{side}", instruments.change(side)
        if portfolio.interest_rate_hedge is not None:
            of = (
                t("of the assets", "van het vermogen")
                if portfolio.hedges_assets
                else t("of the liabilities", "van de verplichtingen")
            )
            title = t("Interest rate hedge, ", "Renteafdekking, ") + of + holdings.suffix
            hedge = audit.input(
                f"{prefix}interest_rate_hedge", title, portfolio.interest_rate_hedge, "percent"
            )
            change = f"{hedge}*{owed}" + f"*{prefix}assets/technical_provisions" * portfolio.hedges_assets
        assets = figures.calculate(
            f"{prefix}assets_change_{side}",
            t("Change in the assets, ", "Mutatie van het vermogen, ") + name,
            change,
        )
        losses[side] = RateLoss(owed, assets, _inflation_factor(audit, side))
    if not prefix:  # a strategic portfolio is in a unit of its own
        worst = ",".join(losses[side].at("") for side in SCENARIOS)
        figures.calculate("interest_rate_risk", label(audit, "s1"), f"MAX({worst},0)")
    return losses


def _inflation_factor(audit: Audit, side: str) -> str:
    """Under the rules of 2004, unconditional indexation enlarges a loss."""
    if audit.sheet.indexation.type != "unconditional" or not isinstance(
        audit.law.inflation_risk, InflationShock
    ):
        return ""
    shock = audit.parameter(
        "inflation_shock", audit.t("S1: factor on the inflation", "S1: factor op de inflatie"), "years"
    )
    return f"*(1+{inflation(audit)}{'*' if side == 'up' else '/'}{shock})"


def _net_loss(instruments: Instruments, shock: str, exposure: str, group: str) -> str:
    changes = instruments.given_change(group)
    return f"MAX({shock}*{exposure}{'' if changes == '0' else f'-{changes}'},0)"


def _equity_risk(instruments: Instruments, sheet: str) -> str:
    holdings, t = instruments.holdings, instruments.holdings.audit.t
    audit = holdings.audit
    table = holdings.new_table(
        sheet,
        "groups",
        t("S2 by group", "S2 per groep"),
        name=Column(t("Group", "Groep"), "name"),
        exposure=Column(t("Exposure", "Blootstelling"), "amount"),
        loss=Column(t("Loss, after derivatives", "Verlies, na derivaten"), "amount"),
    )
    for group in audit.law.equity_shocks:
        shock = audit.parameter(
            f"equity_shocks.{group}", t("S2: fall of group ", "S2: daling van groep ") + group.upper()
        )
        row = table.add(name=text(group.upper()))
        row.calculate(
            exposure=holdings.table.total("shocked", "group", "[name]"),
            loss=_net_loss(instruments, shock, "[exposure]", "[name]"),
        )
    correlation = audit.parameter(
        "equity_correlation",
        t("S2: correlation between the groups", "S2: correlatie tussen de groepen"),
        "years",
    )
    return join(f"SUMSQ({table.name}_loss)", table.total("loss"), correlation)


def _commodity_risk(instruments: Instruments) -> str:
    audit, group = instruments.holdings.audit, f'"{COMMODITIES}"'
    shock = audit.parameter(
        "commodity_shock", audit.t("S4: fall of commodities", "S4: daling van grondstoffen")
    )
    return _net_loss(instruments, shock, instruments.holdings.table.total("shocked", "group", group), group)


def _active_risk(holdings: Holdings) -> str:
    if holdings.audit.law.active_risk is not None:
        add_shortfalls(holdings)
    return holdings.table.total("shortfall")
