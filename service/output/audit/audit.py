"""What the parts of the workbook share: the fund, the language, and the sheets of inputs and parameters."""

from collections.abc import Sequence
from functools import reduce
from operator import getitem
from typing import Any

from service.output.audit.cells import (
    Cell,
    Column,
    Layout,
    Look,
    Row,
    Table,
    Target,
    by_law,
    formula,
    given,
    text,
)
from service.output.reports.language import Language
from solvency.journal import Journal
from solvency.standard_model import BalanceSheet


class Figures:
    """A table of single figures, each with a defined name."""

    def __init__(self, audit: "Audit", sheet: str, title: str, note: str = "", source: str = "") -> None:
        t = audit.t
        columns = {
            "label": Column(t("Figure", "Grootheid"), "name"),
            "value": Column(t("Value", "Waarde"), "amount"),
            "name": Column(t("Name", "Naam"), "note"),
            "source": Column(source or t("Source", "Bron"), "note"),
        }
        self._names, self.table = (
            audit.layout.figures,
            audit.layout.place(sheet, Table("", title, columns, note)),
        )

    def add(
        self,
        name: str,
        label: str,
        cell: Cell,
        look: Look = "amount",
        source: str = "",
        **links: Row | Sequence[Row],
    ) -> str:
        """Add the figure, unless it is there already, and give its name."""
        if name not in self._names:
            row = self.table.add(label=text(label), value=cell._replace(look=look), name=text(name))
            row.links.update(links)
            if source:
                row.cells["source"] = text(source)
            self._names[name] = Target(row, "value")
        return name

    def calculate(
        self,
        name: str,
        label: str,
        content: str,
        look: Look = "amount",
        source: str = "",
        **links: Row | Sequence[Row],
    ) -> str:
        """The same for a formula."""
        return self.add(name, label, formula(content), look, source, **links)


class Audit:
    """One workbook in the making."""

    def __init__(self, sheet: BalanceSheet, t: Language) -> None:
        self.sheet, self.law, self.t, self.layout = sheet, sheet.rules.law, t, Layout()
        self.quiet = Journal()  # the test has given its warnings
        self.checks: dict[str, str] = {}  # what must hold for the formulas to be right, and the test of it
        self.summary_sheet, self.result_sheet = t("Summary", "Samenvatting"), t("Own funds", "Eigen vermogen")
        self.input_sheet, self.law_sheet = t("Inputs", "Invoer"), "Parameters"
        self.layout.sheets = {name: [] for name in (self.summary_sheet, self.result_sheet, self.input_sheet)}
        self.inputs = Figures(self, self.input_sheet, t("Single inputs", "Losse invoer"))
        self.parameters = Figures(
            self,
            self.law_sheet,
            t(f"The parameters of {sheet.rules.id}", f"De parameters van {sheet.rules.id}"),
        )

    def input(
        self, name: str, label: str, value: Any, look: Look = "amount", choices: Sequence[str] = ()
    ) -> str:
        """The name of a single input of the request."""
        return self.inputs.add(name, label, given(value, choices), look)

    def parameter(self, path: str, label: str, look: Look = "percent") -> str:
        """The name of a figure in the rules, such as `equity_shocks.a`, which is listed with its article."""
        rules, (name, *keys) = self.sheet.rules, path.split(".")
        value = reduce(getitem, keys, rules.parameters[name].value)
        return self.parameters.add(path.replace(".", "_"), label, by_law(value), look, rules.source(name))

    def table(self, sheet: str, name: str, title: str, note: str = "", /, **columns: Column) -> Table:
        """A new table, under the others on that sheet."""
        return self.layout.place(sheet, Table(name, title, columns, note))

    def has(self, name: str) -> bool:
        """Whether a table of this name has been made."""
        return any(table.name == name for table in self.layout.tables)
