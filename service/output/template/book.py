"""Writes the template's sheets."""

import json
from collections.abc import Mapping, Sequence
from datetime import date
from io import BytesIO
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_range_abs

from schemas.standard_model.positions import PositionSchema
from schemas.workbook import VERSION, VERSION_FIELD
from schemas.workbook.entries import calculations, entries_of
from schemas.workbook.example import fingerprint
from schemas.workbook.values import EXAMPLE
from service.examples import FOLDER
from service.output.sheets import HEADING, Book, write_row
from service.output.template.rows import FieldRow, sections, value_at
from service.output.template.wording import Wording
from solvency.standard_model.sheet.balance_sheet import ASSET_CLASSES

_FORMATS = {"amount": "#,##0.00", "ratio": "0.000%", "date": "yyyy-mm-dd", "text": "@", "list": "@"}
_INPUT = {"bg_color": "#FFF9E5", "border": 1, "border_color": "#D9D2B8"}
_INDENTED = {"align": "left", "indent": 1}
_GREY = {"font_color": "#5F6B7A"}
_FIRST_COLUMNS = ("name", "class", "value", "currency", "currency_hedge", "duration", "rating")
_RATINGS = ("AAA", "AA", "A", "BBB", "BB", "B", "CCC", "NR")
_CURRENCIES = ("EUR", "USD", "GBP", "JPY", "CHF", "CAD", "AUD", "CNY", "other_developed", "other_emerging")
_ROWS_WITH_LISTS = 2000


class _Column(NamedTuple):
    header: str
    kind: str
    note: str
    choices: Sequence[Any] = ()
    width: float = 14


def write_template(language: str) -> bytes:
    """The guide, the single values, a sheet for each table, and a hidden one with the drop-down lists."""
    file = BytesIO()
    _Template(Book(file), Wording(language)).write()
    return file.getvalue()


def examples() -> dict[str, dict[str, Any]]:
    """The example fund for each calculation. The policy routes add what their own examples have."""
    fund, indexation, plan = (
        json.loads((FOLDER / f"{name}.json").read_bytes()) for name in ("fund", "indexation", "recovery-plan")
    )
    accruing = fund | {"accrual": plan["accrual"]}
    return {
        "solvency-test": fund,
        "premium": accruing,
        "indexation": fund | {"realised_inflation": indexation["realised_inflation"]},
        "recovery-plan": accruing | {"premium": plan["premium"]},
    }


class _Template:
    def __init__(self, book: Book, wording: Wording) -> None:
        self._book, self._wording = book, wording
        self._classes = {name: wording["classes"].get(name, name) for name in ASSET_CLASSES}
        self._lists: dict[tuple[Any, ...], int] = {}  # each list's column on the hidden sheet
        self._fingerprints: dict[str, str] = {}

    def write(self) -> None:
        wording, requests = self._wording, examples()
        self._guide()
        values = self._book.add_sheet(wording.known_as("values"))
        fund = requests["recovery-plan"]
        for part in ("assets", "strategic.assets"):
            self._positions(part, value_at(fund, part))
        self._series("liabilities.cash_flows", "year", "cash_flow", "amount", fund)
        curve = self._series("curve.zero_rates", "maturity", "zero_rate", "ratio", fund)
        kinds = [wording["columns"][name][0] for name in ("zero_rate", "swap_rate")]
        self._drop_down(curve, (0, 1, 0, 1), kinds, strict=False)
        history = [[ratio] for ratio in fund["coverage_ratio_history"]]
        self._table("coverage_ratio_history", [self._column("coverage_ratio", "ratio", width=18)], history)
        self._series("accrual.cash_flows", "year", "cash_flow", "amount", fund)
        self._mapping()
        self._single_values(values, sections(requests, wording))
        lists = self._book.add_sheet(wording.known_as("lists"))
        for choices, column in self._lists.items():
            lists.write_column(0, column, choices)
        lists.hide()
        self._book.workbook.close()

    def _guide(self) -> None:
        wording, style = self._wording, self._book.format
        sheet = self._book.add_sheet(wording.known_as("guide"))
        sheet.hide_gridlines(2)
        sheet.set_column(0, 0, 18)
        sheet.set_column(1, 1, 110)
        write_row(sheet, 0, [(wording["title"].format(VERSION), style(bold=True, font_size=16))])
        sheet.set_row(0, 26)
        sheets = [(wording.known_as("values"), wording["values"])]
        sheets += [(wording.known_as("sheets", part), text) for part, text in wording["sheets"].items()]
        for row, (head, text) in enumerate([*wording["guide"], ("", ""), *sheets], start=2):
            write_row(sheet, row, [(head, style(bold=True)), (text, style(text_wrap=True))])
            sheet.set_row(row, _height(text, 110))

    def _single_values(self, sheet: Any, by_section: Mapping[str, list[FieldRow]]) -> None:
        style, widths = self._book.format, {"label": 38, "field": 36, "value": 22, "note": 80, "only_for": 34}
        for column, width in enumerate(widths.values()):
            sheet.set_column(column, column, width)
        headers = [self._wording.known_as("headers", name).capitalize() for name in widths]
        write_row(sheet, 0, [(header, style(**HEADING)) for header in headers])
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        sheet.hide_gridlines(2)
        row, band = 1, style(bold=True, bg_color="#DDE5F0", font_color="#1F3A5F")
        for heading, fields in by_section.items():
            sheet.merge_range(row, 0, row, len(widths) - 1, heading, band)
            for offset, field in enumerate(fields, start=1):
                self._field(sheet, row + offset, field, widths)
            row += len(fields) + 1
        marks = {VERSION_FIELD: VERSION} | {EXAMPLE + part: mark for part, mark in self._fingerprints.items()}
        for offset, (name, mark) in enumerate(marks.items(), start=1):
            write_row(sheet, row + offset, [(None, None), (name, style(**_GREY)), (mark, style(**_GREY))])
            sheet.set_row(row + offset, None, None, {"hidden": name != VERSION_FIELD})

    def _field(self, sheet: Any, row: int, field: FieldRow, widths: Mapping[str, int]) -> None:
        style, kind = self._book.format, field.entry.kind
        cell = style(**_INPUT, num_format=_FORMATS.get(kind, "General"), align="right", text_wrap=True)
        only_for = "" if len(field.taken_by) == len(calculations()) else ", ".join(field.taken_by)
        small, value = style(**_GREY, text_wrap=True, font_size=9), self._shown(field.value, kind)
        sheet.write_blank(row, 2, None, cell)
        cells = [(field.label, style(text_wrap=True)), (field.path, small), (value, cell)]
        write_row(sheet, row, [*cells, (field.note, style(text_wrap=True, **_INDENTED)), (only_for, small)])
        texts = (field.label, field.path, str(value), field.note, only_for)
        sheet.set_row(row, max(map(_height, texts, widths.values())))
        if type(value) in (int, float):
            self._fingerprints[field.path] = fingerprint([value])
        choices = self._wording["booleans"] if kind == "boolean" else field.entry.choices
        self._drop_down(sheet, (row, 2, row, 2), choices)

    def _shown(self, value: Any, kind: str) -> Any:
        if value is None or kind not in ("date", "boolean", "list"):
            return value
        if kind == "boolean":
            return self._wording["booleans"][not value]
        return date.fromisoformat(value) if kind == "date" else ", ".join(value)

    def _drop_down(
        self, sheet: Any, cells: tuple[int, ...], choices: Sequence[Any], strict: bool = True
    ) -> None:
        """Without `strict`, other words may be typed: the reader knows more, and a mapping adds to them."""
        if choices:
            column = self._lists.setdefault(tuple(choices), len(self._lists))
            source = f"={self._wording.known_as('lists')}!{xl_range_abs(0, column, len(choices) - 1, column)}"
            sheet.data_validation(*cells, {"validate": "list", "source": source, "show_error": strict})

    def _column(self, name: str, kind: str, choices: Sequence[str] = (), width: float = 14) -> _Column:
        header, note = self._wording["columns"][name]
        return _Column(header, kind, note, choices, width)

    def _table(self, part: str, columns: Sequence[_Column], rows: Sequence[Sequence[Any]]) -> Any:
        style = self._book.format
        sheet = self._book.add_sheet(self._wording.known_as("sheets", part))
        formats = [
            style(
                num_format=_FORMATS.get(kind, "General"), **(_INDENTED if kind in ("text", "choice") else {})
            )
            for _, kind, *_ in columns
        ]
        for position, column in enumerate(columns):
            sheet.set_column(position, position, column.width, formats[position])
            size = {"width": 320, "height": 25 + 1.3 * _height(column.note, 45)}
            sheet.write_comment(0, position, column.note, size)
            self._drop_down(sheet, (1, position, _ROWS_WITH_LISTS, position), column.choices, strict=False)
        write_row(sheet, 0, [(column.header, style(**HEADING, align="center")) for column in columns])
        sheet.set_row(0, 48 if columns[len(_FIRST_COLUMNS) :] else 32)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        for number, values in enumerate(rows, start=1):
            write_row(sheet, number, list(zip(values, formats, strict=True)))
        if not columns[len(_FIRST_COLUMNS) :]:  # there is room beside it
            box = {
                "width": 440,
                "height": 150,
                "x_offset": 20,
                "fill": {"color": "#F4F6FA"},
                "line": {"none": True},
            }
            sheet.insert_textbox(1, len(columns), self._wording["sheets"][part], box)
            sheet.set_portrait()
        if numbers := [value for values in rows for value in values if type(value) in (int, float)]:
            self._fingerprints[part] = fingerprint(numbers)
        return sheet

    def _series(self, part: str, time: str, name: str, kind: str, fund: Mapping[str, Any]) -> Any:
        rows = list(enumerate(value_at(fund, part), start=1))
        return self._table(part, [self._column(time, "number"), self._column(name, kind)], rows)

    def _positions(self, part: str, positions: Sequence[Mapping[str, Any]]) -> None:
        wording = self._wording
        entries = [entry for entry in entries_of(PositionSchema()) if not entry.path.startswith("rating.")]
        entries.sort(key=lambda entry: (*_FIRST_COLUMNS, entry.path).index(entry.path))
        lists = {"class": list(self._classes.values()), "rating": _RATINGS, "currency": _CURRENCIES}
        columns = []
        for entry in entries:
            header = wording.position_header(entry.path)
            note = wording.note([f"position.{entry.path.partition('.')[0]}"], entry.field)
            choices = wording["booleans"] if entry.kind == "boolean" else lists.get(entry.path, entry.choices)
            width = (
                31
                if entry.path in ("name", "class")
                else max(11, *(len(word) + 2 for word in header.split()))
            )
            columns.append(_Column(header, entry.kind, note, choices, width))
        named = [{**position, "class": self._classes[position["class"]]} for position in positions]
        rows = [[self._shown(value_at(position, e.path), e.kind) for e in entries] for position in named]
        sheet = self._table(part, columns, rows)
        sheet.freeze_panes(1, 2)
        sheet.repeat_columns(0, 1)
        sheet.fit_to_pages(3, 0)

    def _mapping(self) -> None:
        columns = [
            self._column(
                "field", "text", ("column", "class", "rating", "currency", "country", "status", "sex")
            ),
            self._column("text", "text", width=30),
            self._column("means", "text", [*self._classes.values(), *_FIRST_COLUMNS, "null"], 30),
            self._column("rating", "text", _RATINGS),
        ]
        self._table("mapping", columns, [])


def _height(text: str, width: int) -> float:
    """Of a row that shows a wrapped text, in points."""
    return 15.0 * max(1, -(-len(text) // width)) + 2
