"""A portfolio's positions, each on a row with its inputs, and what each is exposed to outside S1 and S5."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from service.output.audit.audit import Audit
from service.output.audit.cells import (
    Column,
    Row,
    Table,
    by_law,
    from_service,
    given,
    text,
    total_of,
)
from service.output.reports.terms import ASSET_CLASSES
from solvency.rules.framework import SpreadRiseByRating
from solvency.standard_model.risks.s10_active_management import active_risk
from solvency.standard_model.sheet.balance_sheet import (
    BONDS,
    EQUITY_AND_PROPERTY,
    GOVERNMENT_BONDS,
    LISTED,
    RATINGS,
    SWAPS,
    Portfolio,
    Position,
)
from solvency.standard_model.sheet.holdings import Basis, Holding
from solvency.standard_model.sheet.like_positions import sum_alike, terms_of
from solvency.standard_model.sheet.settled import (
    counts_as,
    currency_of,
    exposure_of,
    is_european,
    rating_shares,
)
from solvency.standard_model.sheet.valuation import Priced

MOST_APART = 2_000  # a longer list has its like positions summed
PLAIN_CLASSES = (*EQUITY_AND_PROPERTY, "commodities", "cash", "other")  # a row can change from one to another
COMMODITIES, NO_GROUP = "S4", "-"
_AS_GIVEN = ("exposure", "notional", "tracking_error", "expense_ratio", "loan_to_value", "indirect")


@dataclass
class Holdings:
    """One portfolio in the workbook. `prefix` starts its names, and `suffix` ends the titles of its sheets."""

    audit: Audit
    priced: Priced
    prefix: str
    suffix: str
    table: Table

    @property
    def rows(self) -> list[tuple[Holding, Row]]:
        """Each holding with its row."""
        return list(zip(self.priced.holdings, self.table.rows, strict=True))

    def new_table(self, sheet: str, name: str, title: str, note: str = "", /, **columns: Column) -> Table:
        """A table about this portfolio."""
        return self.audit.table(sheet + self.suffix, self.prefix + name, title + self.suffix, note, **columns)

    def row_for(self, table: Table, position: Row) -> Row:
        """A row of another table that belongs to this position, and links to it."""
        row = table.add(name=position.cells["name"])
        row.links["position"] = position
        return row


def write_holdings(audit: Audit, portfolio: Portfolio, strategic: bool) -> Holdings:
    """The inputs of each position. `bonds.py` adds the terms of bonds and swaps."""
    t, positions = audit.t, portfolio.assets
    if len(positions) > MOST_APART and not any(position.lines for position in positions):
        portfolio = replace(portfolio, assets=sum_alike(positions))
    priced = Priced.of(portfolio, Basis.of(audit.sheet, audit.quiet, "/strategic" if strategic else ""))
    prefix, suffix = ("strategic_", t(" (strategic)", " (strategisch)")) if strategic else ("", "")
    note = t(
        "Positions count from 0, as in the request. Where that is silent, the service's default stands here.",
        "Posities tellen vanaf 0, zoals in de invoer. Waar die niets zegt, staat de aanname van de service.",
    )
    if any(position.lines for position in portfolio.assets):
        note += t(
            " Like positions are summed, under the number of the first.",
            " Gelijksoortige posities zijn opgeteld, onder het nummer van de eerste.",
        )
    title = t("The positions", "De posities") + suffix
    table = audit.table(
        t("Holdings", "Beleggingen") + suffix, f"{prefix}holdings", title, note, **_columns(audit)
    )
    for holding in priced.holdings:
        _inputs(audit, holding, table.add())
    return Holdings(audit, priced, prefix, suffix, table)


def _columns(audit: Audit) -> dict[str, Column]:
    t = audit.t
    return {
        "name": Column(t("Position", "Positie"), "name"),
        "class": Column(t("Class", "Categorie"), "text"),
        "value": Column(t("Value", "Waarde"), "amount"),
        "exposure": Column(t("Exposure", "Blootstelling"), "amount"),
        "currency": Column(t("Currency", "Valuta"), "text"),
        "currency_hedge": Column(t("Currency hedge", "Valuta- afdekking"), "percent"),
        "tracking_error": Column("Tracking error", "percent"),
        "expense_ratio": Column(t("Expense ratio", "Kosten"), "percent"),
        "loan_to_value": Column(t("Loan to value", "Geleend deel"), "percent"),
        "indirect": Column("Indirect", "text"),
        "rating": Column("Rating", "text"),
        "european": Column(t("European", "Europees"), "text"),
        "duration": Column("Duration", "years"),
        "modified_duration": Column("Modified duration", "years"),
        "spread_duration": Column("Spread duration", "years"),
        "spread": Column("Spread", "rate"),
        "notional": Column(t("Notional or nominal", "Hoofdsom"), "amount"),
        "coupon": Column(t("Coupon or fixed rate", "Coupon of vaste rente"), "rate"),
        "maturity": Column(t("Maturity", "Looptijd"), "years"),
        "floating_leg": Column(t("Floating leg per unit", "Variabele poot per eenheid"), "factor"),
        "group": Column(t("Group in S2", "Groep in S2"), "text"),
        "shocked": Column(t("Exposure in S2 or S4", "Blootstelling in S2 of S4"), "amount"),
        "unhedged": Column(t("Exposure in S3", "Blootstelling in S3"), "amount"),
        "shortfall": Column(t("Loss in S10", "Verlies in S10"), "amount"),
    }


def _inputs(audit: Audit, holding: Holding, row: Row) -> None:
    position, kind, cells = holding.position, holding.position.asset_class, row.cells
    name = position.name or audit.t(*ASSET_CLASSES.get(kind, (kind, kind)))
    count = len(position.lines.numbers) if position.lines else 1
    cells["name"] = text(f"{holding.number}. {name}" + (f" ({audit.t.number(count)} ×)" if count > 1 else ""))
    cells["class"] = given(kind, PLAIN_CLASSES) if kind in PLAIN_CLASSES else text(kind)
    cells["value"] = given(float(holding.value))
    cells["currency"] = given(currency_of(position))
    if kind != "currency_forward":
        cells["currency_hedge"] = given(position.currency_hedge)
    if kind in LISTED and audit.law.active_risk is not None:
        cells["tracking_error"] = given(0.0)
    if kind == "unlisted_property" and audit.law.property_leverage:
        cells["loan_to_value"] = given(0.0)
    for key in _AS_GIVEN:
        value: Any = getattr(position, key)
        if value is not None and (key != "notional" or kind in (*SWAPS, "currency_forward")):
            cells[key] = given(value)
    if kind in BONDS and len(shares := rating_shares(position)) == 1:
        cells["rating"] = given(next(iter(shares)), RATINGS)
    if kind in GOVERNMENT_BONDS and isinstance(audit.law.credit_risk, SpreadRiseByRating):
        cells["european"] = given(is_european(position))


def exposure(row: Row) -> str:
    """The reference to the amount that takes a position's shocks."""
    return row.or_else("exposure", "[value]")


def group_of(audit: Audit, kind: str) -> str:
    """The formula for the group of a class."""
    if not audit.has("classes"):
        _classes(audit)
    return f"INDEX(classes_group,MATCH({kind},classes_class,0))"


def _classes(audit: Audit) -> None:
    t, groups = audit.t, audit.law.equity_groups
    convention = t(
        "Hedge funds and infrastructure follow a convention.",
        "Hedgefondsen en infrastructuur volgen een conventie.",
    )
    columns = {"class": Column(t("Class", "Categorie"), "name"), "group": Column(t("Group", "Groep"), "text")}
    title, source = (
        t("The group of each class", "De groep van elke categorie"),
        audit.sheet.rules.source("equity_groups"),
    )
    table = audit.table(audit.law_sheet, "classes", title, f"{source}. {convention}", **columns)
    by_class: dict[str, str] = {kind: group.upper() for kind, group in groups.items()} | {
        "commodities": COMMODITIES
    }
    for kind in (*PLAIN_CLASSES, "indirect_property"):
        group = by_class.get(counts_as(Position(kind), audit.sheet.conventions), NO_GROUP)
        table.add(**{"class": text(kind), "group": by_law(group)})


def add_class_exposures(holdings: Holdings) -> None:
    """For S2 and S4. Since 2015 property counts with its borrowed part."""
    audit = holdings.audit
    for holding, row in holdings.rows:
        if holding.position.asset_class in PLAIN_CLASSES:
            kind = 'IF([indirect],"indirect_property",[class])' if "indirect" in row.cells else "[class]"
            geared = "loan_to_value" in row.cells and audit.law.property_leverage
            amount = exposure(row) + "/(1-[loan_to_value])" * geared
            row.calculate(group=group_of(audit, kind), shocked=f'IF([group]="{NO_GROUP}",0,{amount})')


def add_currency_exposures(holdings: Holdings) -> None:
    """For S3: the value that is not hedged, or a forward's notional."""
    for row in holdings.table.rows:
        amount = "[value]*(1-[currency_hedge])" if "currency_hedge" in row.cells else "[notional]"
        row.calculate(unhedged=f'IF([currency]="EUR",0,{amount})')


def add_shortfalls(holdings: Holdings) -> None:
    """For S10: each position's loss against its benchmark, with its costs."""
    audit, t = holdings.audit, holdings.audit.t
    threshold = audit.sheet.conventions.tracking_error_threshold
    for holding, row in holdings.rows:
        if "tracking_error" in row.cells:
            quantile = audit.parameter(
                "active_risk_quantile", t("S10: standard deviations", "S10: standaarddeviaties"), "years"
            )
            loss = f"ABS({exposure(row)})*({total_of(f'{quantile}*[tracking_error]', row.or_else('expense_ratio', '0'))})"
            if threshold:
                least = audit.input(
                    "tracking_error_threshold",
                    t("No S10 below this tracking error", "Geen S10 onder deze tracking error"),
                    threshold,
                    "percent",
                )
                loss = f"IF([tracking_error]>={least},{loss},0)"
            row.calculate(shortfall=loss)
            sizes = np.asarray(exposure_of(terms_of(holding.position)))
            # Long and short lines each fall short, so their sum does not tell.
            if sizes.min() < 0.0 < sizes.max():
                row.cells["tracking_error"] = text(row.cells["tracking_error"].content)
                row.cells["shortfall"] = from_service(
                    float(active_risk([holding.position], holdings.priced.basis).value)
                )
