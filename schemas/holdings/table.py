"""A list of holdings, as the positions that a JSON request would give."""

from dataclasses import replace
from typing import Any

import numpy as np

from schemas.tables import limits
from schemas.tables.cells.numerals import is_dash
from schemas.tables.columns.reader import open_body
from schemas.tables.columns.table import Column, Table
from schemas.tables.upload import TableOptions, Upload
from solvency.faults import Fault
from solvency.journal import Journal
from solvency.standard_model.sheet.balance_sheet import DERIVATIVE_SHOCKS

# Only names that leave no doubt: "aandelen", "vastgoed" and "obligaties" each cover classes with different shocks.
CLASSES = {
    "equity_developed": (
        "aandelen ontwikkelde markten",
        "aandelen ontwikkeld",
        "aandelen volwassen markten",
        "aandelen mature markets",
        "developed equity",
        "equity developed markets",
        "developed markets equity",
    ),
    "equity_emerging": (
        "aandelen opkomende markten",
        "aandelen opkomend",
        "aandelen emerging markets",
        "emerging equity",
        "equity emerging markets",
        "emerging markets equity",
    ),
    "listed_property": (
        "beursgenoteerd vastgoed",
        "vastgoed beursgenoteerd",
        "genoteerd vastgoed",
        "listed real estate",
    ),
    "private_equity": ("niet-beursgenoteerde aandelen", "aandelen niet-beursgenoteerd"),
    "hedge_funds": ("hedgefondsen", "hedge fondsen", "hedgefunds", "hedge fund"),
    "infrastructure": ("infrastructuur",),
    "unlisted_property": (
        "niet-beursgenoteerd vastgoed",
        "vastgoed niet-beursgenoteerd",
        "niet-genoteerd vastgoed",
        "direct vastgoed",
        "unlisted real estate",
    ),
    "commodities": ("grondstoffen",),
    "government_bonds": ("staatsobligaties", "staatsobligatie", "staatsleningen", "government bond"),
    "inflation_linked_bonds": (
        "inflatiegerelateerde obligaties",
        "inflatie-gerelateerde obligaties",
        "inflatieobligaties",
        "indexleningen",
        "inflation linked bond",
    ),
    "credit": (
        "bedrijfsobligaties",
        "bedrijfsobligatie",
        "krediet",
        "kredieten",
        "credits",
        "corporate bonds",
    ),
    "mortgages": ("hypotheken",),
    "interest_rate_swap": ("renteswap", "renteswaps", "interest rate swaps"),
    "derivative": ("derivaat", "derivaten", "derivatives"),
    "cash": ("liquide middelen", "liquiditeiten", "kas", "kasgeld"),
    "other": ("overig", "overige"),
}
_CHANGES = "changes_"  # a derivative's `changes` are one column each, such as changes.rate_up

COLUMNS = (
    Column(
        "class",
        "choice",
        ("categorie", "beleggingscategorie", "asset_class", "klasse", "activaklasse", "category", "soort"),
        required=True,
        choices=CLASSES,
    ),
    Column(
        "value", "amount", ("marktwaarde", "waarde", "market_value", "bedrag", "amount", "actuele_waarde")
    ),
    Column("name", "text", ("naam", "omschrijving", "description")),
    Column("currency", "text", ("valuta", "munt", "ccy")),
    Column("currency_hedge", "ratio", ("valuta_afdekking", "valutahedge", "afdekking_valuta", "fx_hedge")),
    Column("tracking_error", "rate"),
    Column("expense_ratio", "rate", ("kostenratio", "lopende_kosten", "ter")),
    Column("loan_to_value", "ratio", ("ltv",)),
    Column("indirect", "boolean"),
    Column("duration", "years", ("duratie", "rentegevoeligheid")),
    Column("rating", "text", ("kredietwaardigheid", "credit_rating", "kredietrating")),
    Column("european", "boolean", ("europees", "europese")),
    Column("spread", "rate", ("kredietopslag", "renteopslag", "credit_spread")),
    Column("spread_duration", "years", ("spreadduratie",)),
    Column("notional", "amount", ("hoofdsom",)),
    Column("maturity", "years", ("looptijd",)),
    Column("fixed_rate", "rate", ("vaste_rente",)),
    *(Column(_CHANGES + shock, "amount") for shock in DERIVATIVE_SHOCKS),
)


class Positions(list[dict[str, Any]]):
    """The positions of a file, which remember their cells. An empty cell is a field left out."""

    def __init__(self, table: Table) -> None:
        super().__init__({} for _ in range(len(table)))
        self._table = table
        classes = list(CLASSES)
        for name, values in table.columns.items():
            filled = np.flatnonzero(~table.empty[name])
            for index, value in zip(filled.tolist(), values[filled].tolist(), strict=True):
                # A dash is 0 as a value, and elsewhere says that the field does not apply.
                if (
                    name != "value"
                    and (value == 0 or isinstance(value, str))
                    and is_dash(table.text(index, name))
                ):
                    continue
                if name.startswith(_CHANGES):
                    self[index].setdefault("changes", {})[name.removeprefix(_CHANGES)] = value
                else:
                    self[index][name] = (
                        classes[value] if name == "class" else value.upper() if name == "currency" else value
                    )

    def locate(self, fault: Fault) -> Fault:
        """A fault at /3/duration or /3, with the sheet, row, column and text that it stands for."""
        index, *field = fault.pointer.removeprefix("/").split("/")
        if not index.isdecimal() or int(index) >= len(self):
            return fault
        found = self._table.fault(int(index), "_".join(field), fault.code, fault.detail)
        return replace(found, pointer=fault.pointer, parameter=fault.parameter)


def read_positions(upload: Upload, options: TableOptions, journal: Journal) -> Positions:
    """One position for each row, with the field names of the JSON form."""
    body = open_body(upload, COLUMNS, options, journal, max_cells=limits.MAX_HOLDINGS_CELLS)
    return Positions(body.whole(upload.name, journal))
