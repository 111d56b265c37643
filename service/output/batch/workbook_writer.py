"""The answer as a workbook: a summary, a row for each fund, each finding, and each error."""

from collections import Counter
from collections.abc import Iterator
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, Any

import numpy as np

from service.output.batch.batch import Batch
from service.output.batch.layout import FIGURES, SCENARIOS, errors_text, leading, place_of
from service.output.reports import terms
from service.output.reports.language import Language
from service.output.sheets import HEADING, Book, Listing, write_row
from solvency.rules import rule_sets
from solvency.submissions import FIELDS, RATIOS, STATUSES, VERDICTS, Verdicts
from solvency.submissions.figures import RATIO_TOLERANCE
from solvency.version import __version__

_PIECE = 2**20
_LARGE = 10_000  # a row with an amount this large shows no decimals
_MARKED = {"bg_color": "#FFC7CE", "font_color": "#9C0006"}
_COLOURS = {
    "agrees": {"bg_color": "#C6EFCE", "font_color": "#006100"},
    "differs": _MARKED,
    "computed": {"bg_color": "#E7ECF2"},
    "invalid": {"bg_color": "#FFEB9C", "font_color": "#7F4F00"},
}
_TITLES = {
    **terms.FIGURES,
    "assets": ("Assets", "Pensioenvermogen"),
    "own_funds": ("Own funds", "Eigen vermogen"),
    "surplus": ("Surplus", "Overschot"),
    **{name: tuple(f"{name.upper()} {word}" for word in words) for name, words in terms.COMPONENTS.items()},
}
_MEANINGS = {
    "agrees": (
        "Each figure checked is within the tolerance.",
        "Elk getoetst cijfer ligt binnen de tolerantie.",
    ),
    "differs": (
        "At least one is not: see the sheet Findings.",
        "Minstens één niet: zie het blad Bevindingen.",
    ),
    "computed": ("Nothing was reported that can be checked.", "Er is niets gerapporteerd dat te toetsen is."),
    "invalid": (
        "The row cannot be tested: see the sheet Errors.",
        "De rij is niet te toetsen: zie het blad Fouten.",
    ),
}


def write_workbook(batch: Batch) -> Iterator[bytes]:
    """The whole workbook is made first, in temporary files, so a late error still gets its own status."""
    file = TemporaryFile()  # noqa: SIM115
    with TemporaryDirectory(dir=batch.scratch) as folder:
        writer = _Writer(Book(file, folder), batch)
        for run in batch:
            writer.add(run)
        writer.close()
    return _pieces(file)


def _pieces(file: IO[bytes]) -> Iterator[bytes]:
    with file:
        file.seek(0)
        yield from iter(lambda: file.read(_PIECE), b"")


class _Writer:
    def __init__(self, book: Book, batch: Batch) -> None:
        self.book, self.batch, self.t = book, batch, Language(batch.locale)
        t = self.t
        self.summary = book.add_sheet(t("Summary", "Samenvatting"))
        fund = [(t("No.", "Nr."), 9.0), (t("Fund", "Fonds"), 32.0)]
        cause = t("Likely cause", "Waarschijnlijke oorzaak")
        columns = [
            *fund,
            (t("Verdict", "Oordeel"), 16),
            (cause, 26),
            (t("Rules", "Regelgeving"), 13),
            (t("Date", "Datum"), 13),
            ("Status", 16),
            *((title := t(*_TITLES[name]), max(13, 3 + max(map(len, title.split())))) for name in FIGURES),
            (t("Rate scenario", "Rentescenario"), 15),
            (t("Same id as no.", "Zelfde kenmerk als nr."), 11),
            (t("Warnings and errors", "Waarschuwingen en fouten"), 80),
        ]
        self.funds = Listing(book, t("Funds", "Fondsen"), columns, frozen=3)
        self.funds.sheet.fit_to_pages(3, 0)
        self.funds.sheet.repeat_columns(0, 1)
        amounts = [t("Reported", "Gerapporteerd"), t("Computed", "Berekend"), t("Difference", "Verschil")]
        columns = [
            *fund,
            (t("Figure", "Cijfer"), 30),
            *((title, 17) for title in amounts),
            (cause, 26),
            ("Details", 100),
        ]
        self.findings = Listing(book, t("Findings", "Bevindingen"), columns, frozen=2)
        columns = [
            *fund,
            (t("Where", "Waar"), 34),
            (t("Cell", "Cel"), 14),
            (t("What to change", "Wat moet anders"), 100),
        ]
        self.errors = Listing(book, t("Errors", "Fouten"), columns, frozen=2)
        self.warned: Counter[str] = Counter()
        self.first_details: dict[str, str] = {}
        self.styles = {
            (name, large, marked): book.format(
                num_format="0.0%" if name in RATIOS else "#,##0" if large else "#,##0.00",
                **(_MARKED if marked else {}),
            )
            for name in (*FIGURES, *FIELDS)
            for large in (False, True)
            for marked in (False, True)
        }

    def add(self, run: Verdicts) -> None:
        """The rows of one run, on each sheet."""
        given, t, style = run.given, self.t, self.book.format
        plain, wrapped, dated = (
            style(),
            style(text_wrap=True),
            style(num_format=t("yyyy-mm-dd", "dd-mm-yyyy"), align="center"),
        )
        counted = style(align="center")
        figures = np.array([run.figures[name] for name in FIGURES]).T
        large = (np.abs(figures) >= _LARGE).any(axis=1).tolist()
        found = run.findings
        main = {int(found.rows[at]): found.causes[found.which[at]].code for at in leading(found)}
        codes = [
            ", ".join(dict.fromkeys(notice.code for notice in notices)) for notices in given.warnings.lists
        ]
        for place, count in enumerate(np.bincount(given.warnings.which).tolist()):
            details = {notice.code: notice.detail for notice in given.warnings.lists[place] if count}
            self.warned.update(dict.fromkeys(details, count))
            self.first_details = details | self.first_details
        for index, day in enumerate(given.dates.tolist()):
            fund = [(run.first_row + index, counted), (given.ids[index], plain)]
            verdict, faults = VERDICTS[run.verdicts[index]], given.errors.get(index, [])
            differing = self._add_findings(run, index, fund, large[index]) if index in main else set()
            status, down = run.figures["status"][index], run.figures["down"][index]
            numbers = zip(FIGURES, figures[index].tolist(), strict=True)
            if "required_own_funds" in differing and np.isnan(run.figures["required_own_funds"][index]):
                differing.add("total")  # with components alone, that is what it was held against
            self.funds.add(
                [
                    *fund,
                    (t(*terms.VERDICTS[verdict]), style(**_COLOURS[verdict])),
                    (t(*terms.CAUSES[main[index]]) if index in main else None, plain),
                    (None if faults else rule_sets()[given.rules[index]].id, plain),
                    (day, dated),
                    (
                        None if np.isnan(status) else self._status(STATUSES[int(status)]),
                        self.styles["status", False, "status" in differing],
                    ),
                    *((value, self.styles[name, large[index], name in differing]) for name, value in numbers),
                    (None if np.isnan(down) else SCENARIOS[int(down)], counted),
                    (run.same_id_as_row.get(index), style(align="center", **_COLOURS["invalid"])),
                    (errors_text(faults) or codes[given.warnings.which[index]], plain),
                ]
            )
            for fault in faults:
                self.errors.add(
                    [*fund, (place_of(fault), plain), (fault.text, plain), (fault.detail, wrapped)]
                )

    def _status(self, status: str) -> str:
        return self.t(*terms.STATUSES[status])

    def _add_findings(self, run: Verdicts, index: int, fund: list[tuple[Any, Any]], large: bool) -> set[str]:
        """List a row's findings, and give their fields."""
        plain, findings = self.book.format(), run.findings_of(index)
        for finding in findings:
            values = [
                self._status(x) if isinstance(x, str) else x for x in (finding.reported, finding.computed)
            ]
            # Enough decimals that no difference shows as 0.
            coarse = large and abs(finding.difference or 0.0) >= 10.0
            self.findings.add(
                [
                    *fund,
                    (self.t(*_TITLES[finding.field]), plain),
                    *((value, self.styles[finding.field, coarse, False]) for value in values),
                    (finding.difference, self.styles[finding.field, coarse, True]),
                    (self.t(*terms.CAUSES[finding.cause]), self.book.format(align="left", indent=1)),
                    (finding.likely_cause, plain),
                ]
            )
        return {finding.field for finding in findings}

    def close(self) -> None:
        """Fill in the summary, and pack the file."""
        for listing in (self.funds, self.findings, self.errors):
            listing.close()
        sheet = self.summary
        sheet.hide_gridlines(2)
        sheet.set_row(0, 28)
        for column, width in enumerate((34, 11, 11, 100)):
            sheet.set_column(column, column, width)
        for row, cells in enumerate(self._summary()):
            write_row(sheet, row, cells)
        self.book.workbook.close()

    def _summary(self) -> Iterator[list[tuple[Any, Any]]]:
        t, style, tally = self.t, self.book.format, self.batch.tally
        summary, plain, note = tally.summary, style(), style(text_wrap=True, align="left", indent=1)

        def heading(title: str, last: str = " ") -> list[tuple[Any, Any]]:
            left, right = style(**HEADING), style(**HEADING, align="right")
            return [
                (title, left),
                (t("Rows", "Rijen"), right),
                (t("Share", "Aandeel"), right),
                (last, style(**HEADING, align="left", indent=1)),
            ]

        def counted(count: int) -> list[tuple[Any, Any]]:
            return [(count, style(num_format="#,##0")), (count / summary.rows, style(num_format="0.0%"))]

        yield [(t("Validation of submissions", "Validatie van rapportages"), style(bold=True, font_size=16))]
        amount, points = t.exact(100 * self.batch.tolerance), t.exact(100 * RATIO_TOLERANCE)
        text = t(
            f"An amount agrees within {amount}% of the total or two units of its row's finest digit; "
            f"a ratio within {points} points.",
            f"Een bedrag klopt binnen {amount}% van het totaal of twee eenheden van het fijnste cijfer; "
            f"een ratio binnen {points} punt.",
        )
        yield [(text, plain)]
        text = t(
            "The sheet Funds shows the computed figures. Red marks those that the fund reported otherwise.",
            "Het blad Fondsen toont de berekende cijfers. Rood is wat het fonds anders heeft gerapporteerd.",
        )
        yield [(text, plain)]
        yield []
        yield heading(t("Verdict", "Oordeel"))
        for verdict in VERDICTS:
            label = (t(*terms.VERDICTS[verdict]), style(**_COLOURS[verdict]))
            yield [label, *counted(getattr(summary, verdict)), (t(*_MEANINGS[verdict]), note)]
        yield [
            (t("All rows", "Alle rijen"), style(bold=True, top=1)),
            (summary.rows, style(bold=True, top=1, num_format="#,##0")),
        ]
        if tally.causes:
            yield from ([], heading(t("Likely cause", "Waarschijnlijke oorzaak")))
            yield from (
                [(t(*terms.CAUSES[code]), plain), *counted(count)] for code, count in tally.causes.items()
            )
        if self.warned or self.batch.journal.warnings:
            yield from ([], heading(t("Warning", "Waarschuwing")))
            for notice in self.batch.journal.warnings:
                yield [
                    (notice.code, plain),
                    (t("file", "bestand"), style(align="right")),
                    (None, None),
                    (notice.detail, note),
                ]
            for code, count in self.warned.most_common():
                yield [(code, plain), *counted(count), (self.first_details[code], note)]
        yield from ([], [(f"ftk-solvency {__version__}", style(font_color="#666666"))])
