"""The rows of the sheet of single values, in sections, from the schemas."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from schemas.workbook.entries import ANY_KEY, Entry, calculations, entries_of
from service.output.template.wording import Wording

# Fields that only repeat another, or that few need. A row that a user adds for one is read all the same.
_LEFT_OUT = re.compile(
    r"curve|liabilities\.(curve.*|valuation_date|inflation|mortality\.name)|damping\.bond_curve(?!\.name|\.flat).*"
    r"|accrual\.(?!(rate|franchise|partner_pension|payroll)$).*|stakes\..*"
)
_FIRST = (
    "id",
    "valuation_date",
    "liabilities.value",
    "liabilities.duration",
    "interest_rate_hedge",
    "interest_rate_hedge_basis",
    "policy_ratio",
)
_CURRENCIES, _YEARS = ("USD", "GBP", "JPY"), ("1", "2", "3")


@dataclass(slots=True)
class FieldRow:
    """One field, and the calculations that take it."""

    entry: Entry
    path: str
    label: str
    note: str
    value: Any
    taken_by: list[str] = field(default_factory=list)


def sections(examples: Mapping[str, Mapping[str, Any]], wording: Wording) -> dict[str, list[FieldRow]]:
    """The rows by heading. A field that two calculations describe alike has one row."""
    rows: dict[tuple[str, str], FieldRow] = {}
    for name, schema in calculations().items():
        for entry in entries_of(schema):
            for row in () if _LEFT_OUT.fullmatch(entry.path) else _rows(entry, name, examples[name], wording):
                rows.setdefault((row.path, entry.field.metadata["description"]), row).taken_by.append(name)
    found: dict[str, list[FieldRow]] = {name: [] for name in wording["sections"]}
    for row in sorted(rows.values(), key=lambda row: (*_FIRST, row.path).index(row.path)):
        found[_section(row, wording["sections"])].append(row)
    return {wording["sections"][name]: rows for name, rows in found.items() if rows}


def _section(row: FieldRow, known: Mapping[str, str]) -> str:
    top = row.path.partition(".")[0]
    if row.path in _FIRST:
        return "fund"
    if "solvency-test" in row.taken_by:
        return top if top in known else "other"
    return f"for {row.taken_by[0]}" if len(row.taken_by) == 1 else "policy"


def _rows(entry: Entry, calculation: str, example: Mapping[str, Any], wording: Wording) -> Iterator[FieldRow]:
    """One row; or for amounts by currency or rates by year, a row for each of some keys."""
    path = entry.path.removesuffix(f".{ANY_KEY}")
    label, given = wording.label(path, entry.field), value_at(example, path)
    note = wording.note([f"{calculation}:{path}", path], entry.field)
    if path == entry.path:
        yield FieldRow(entry, path, label, note, None if isinstance(given, dict) else given)
        return
    values = (
        given if isinstance(given, dict) else {str(i): value for i, value in enumerate(given or (), start=1)}
    )
    by_currency = entry.kind == "amount"
    for number, key in enumerate(dict.fromkeys((*(_CURRENCIES if by_currency else _YEARS), *values))):
        about = f"{note} {wording['more_rows']}" if number == 0 else wording["as_above"]
        suffix = key if by_currency else wording["year"].format(key)
        yield FieldRow(entry, f"{path}.{key}", f"{label}, {suffix}", about, values.get(key))


def value_at(document: Any, path: str) -> Any:
    """What a request holds at a dotted path, if anything."""
    for key in path.split("."):
        document = document.get(key) if isinstance(document, Mapping) else None
    return document
