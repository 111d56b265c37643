"""The flat columns of a table of submissions, each with the field of a JSON row that it stands for."""

from typing import NamedTuple

from schemas.core.attachments import OrFile
from schemas.core.fields import ListOf, MapOf, Nested, Number
from schemas.standard_model.balance_sheet import BalanceSheetSchema
from schemas.submissions.submission import ReportedSchema
from schemas.tables import Column
from schemas.tables.columns.table import Kind
from solvency.rules import rule_sets
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES, BONDS, RATINGS
from solvency.submissions import AMOUNTS, RATIOS, STATUSES

ONLY_IN_JSON = ("interest_rate_swap", "derivative")  # known, so that they are refused and not passed over


class Holding(NamedTuple):
    """The position that a column of values stands for, and the columns of its duration and spread."""

    asset_class: str
    rating: str | None = None
    duration: str | None = None
    spread: str | None = None


def _holdings() -> dict[str, Holding]:
    found = {}
    for kind in ASSET_CLASSES:
        duration = f"{kind}_duration" if kind in BONDS else None
        spread = f"{kind}_spread" if kind in ("credit", "mortgages") else None
        if kind not in ONLY_IN_JSON:
            found[kind] = Holding(kind, None, duration, spread)
        if kind == "credit":
            found |= {
                f"credit_{rating.lower()}": Holding(kind, rating, duration, spread) for rating in RATINGS
            }
    return found


HOLDINGS = _holdings()

# The numbers of a balance sheet: the kind of cell, and the path of the field whose range holds.
_INPUTS: dict[str, tuple[Kind, str]] = {
    "flat_rate": ("rate", "curve.flat_rate"),
    "inflation": ("rate", "indexation.inflation"),
    "interest_rate_hedge": ("ratio", "interest_rate_hedge"),
    "liabilities": ("amount", "liabilities.value"),
    "liabilities_duration": ("years", "liabilities.duration"),
    "other_provisions": ("amount", "other_provisions"),
    **dict.fromkeys((*HOLDINGS, *ONLY_IN_JSON), ("amount", "assets.value")),
    **{held.duration: ("years", "assets.duration") for held in HOLDINGS.values() if held.duration},
    **{held.spread: ("rate", "assets.spread") for held in HOLDINGS.values() if held.spread},
    "currency": ("amount", "currency_exposures"),
    "members": ("integer", "insurance_risk.members"),
    "insurance_risk_share": ("rate", "insurance_risk.share"),
    "minimum_own_funds_share": ("rate", "minimum_own_funds.share"),
}

_DUTCH = {
    "flat_rate": ("rente", "rekenrente", "vaste rekenrente"),
    "inflation": ("inflatie",),
    "interest_rate_hedge": ("renteafdekking",),
    "liabilities": (
        "technische voorzieningen",
        "verplichtingen",
        "pensioenverplichtingen",
        "technical provisions",
    ),
    "liabilities_duration": ("duratie verplichtingen", "duratie technische voorzieningen"),
    "other_provisions": ("overige voorzieningen",),
    "equity_developed": ("aandelen ontwikkeld", "aandelen ontwikkelde markten"),
    "equity_emerging": ("aandelen opkomend", "aandelen opkomende markten"),
    "listed_property": ("beursgenoteerd vastgoed",),
    "unlisted_property": ("niet-beursgenoteerd vastgoed",),
    "hedge_funds": ("hedgefondsen",),
    "infrastructure": ("infrastructuur",),
    "commodities": ("grondstoffen",),
    "government_bonds": ("staatsobligaties",),
    "government_bonds_duration": ("duratie staatsobligaties",),
    "inflation_linked_bonds": ("inflatieobligaties",),
    "inflation_linked_bonds_duration": ("duratie inflatieobligaties",),
    "credit": ("bedrijfsobligaties",),
    "credit_duration": ("duratie bedrijfsobligaties",),
    "mortgages": ("hypotheken",),
    "mortgages_duration": ("duratie hypotheken",),
    "cash": ("liquide middelen", "kas"),
    "other": ("overig", "overige beleggingen"),
    "currency": ("valuta",),
    "members": ("deelnemers", "aantal deelnemers"),
    "reported_diversification": ("gerapporteerd diversificatie",),
    "reported_total": ("gerapporteerd totaal",),
    "reported_required_own_funds": ("gerapporteerd vereist eigen vermogen", "gerapporteerd vev"),
    "reported_technical_provisions": ("gerapporteerd technische voorzieningen",),
    "reported_minimum_own_funds": ("gerapporteerd minimaal vereist eigen vermogen", "gerapporteerd mvev"),
    "reported_coverage_ratio": ("gerapporteerd dekkingsgraad",),
    "reported_policy_ratio": ("gerapporteerd beleidsdekkingsgraad",),
    "reported_real_ratio": ("gerapporteerd reële dekkingsgraad",),
    "reported_required_ratio": ("gerapporteerd vereiste dekkingsgraad",),
    "reported_minimum_ratio": ("gerapporteerd minimaal vereiste dekkingsgraad",),
    **{f"reported_s{number}": (f"gerapporteerd s{number}",) for number in range(1, 11)},
}
_DUTCH_STATUSES = (("vrij vermogen", "toereikend"), ("reservetekort",), ("dekkingstekort",))

COLUMNS = (
    Column("id", "text", ("kenmerk",)),
    Column("valuation_date", "date", ("date", "datum", "peildatum", "waarderingsdatum")),
    Column("rules", "choice", ("regelgeving",), choices={rules.id: () for rules in rule_sets()}),
    *(
        Column(name, kind, _DUTCH.get(name, ()), coded=name == "currency")
        for name, (kind, _) in _INPUTS.items()
    ),
    *(Column(f"reported_{name}", "amount", _DUTCH[f"reported_{name}"]) for name in AMOUNTS),
    *(Column(f"reported_{name}", "ratio", _DUTCH[f"reported_{name}"]) for name in RATIOS),
    Column(
        "reported_status",
        "choice",
        ("gerapporteerd status",),
        choices=dict(zip(STATUSES, _DUTCH_STATUSES, strict=True)),
    ),
)


def _field_at(path: str) -> Number:
    field: object = Nested(_SHEET)
    for key in path.split("."):
        assert isinstance(field, Nested)
        field = field.schema.by_key[key]
        field = field.field if isinstance(field, OrFile) else field
        field = (
            field.item if isinstance(field, ListOf) else field.values if isinstance(field, MapOf) else field
        )
    assert isinstance(field, Number)
    return field


_SHEET = BalanceSheetSchema()
_RANGES = {name: _field_at(path) for name, (_, path) in _INPUTS.items()} | {
    f"reported_{name}": field for name, field in ReportedSchema().by_key.items() if isinstance(field, Number)
}


def range_of(column: str) -> Number | None:
    """The field that checks this column's numbers; None for a column of text, dates or choices."""
    return _RANGES.get("currency" if column.startswith("currency_") else column)


def is_input(column: str) -> bool:
    """Whether a value in this column gives its row a balance sheet."""
    return column != "flat_rate" and (column in _INPUTS or column.startswith("currency_"))
