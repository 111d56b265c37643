"""Rows in a table. Those that give the same inputs under the same rules are tested as one array."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain

import numpy as np

from schemas.core.limits import MAX_AMOUNT
from schemas.standard_model.codes import Currency
from schemas.submissions import dnb_table
from schemas.submissions.columns import ONLY_IN_JSON, columns
from schemas.submissions.defaults import Defaults
from schemas.submissions.table_advice import located, reworded
from schemas.submissions.table_checks import CellChecks
from schemas.submissions.table_sheets import balance_sheet, shapes
from schemas.submissions.unknown_columns import check_unknown_columns
from schemas.tables import Table, TableOptions, Upload, read_chunks, vocabulary
from schemas.tables.cells.spans import shown
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.reconciliation import Total
from solvency.rules import rule_sets, select_rules
from solvency.submissions import AMOUNTS, Group, Submissions
from solvency.submissions.figures import Flags, Indices
from solvency.submissions.rows import RowWarnings, alike

RUN = 15_000  # rows

_CURRENCY = Currency(foreign=True, others=True)


def read_table_rows(
    upload: Upload, options: TableOptions, defaults: Defaults, journal: Journal, most: int
) -> Iterator[Submissions]:
    """CSV or a workbook, in runs: with a row for each fund, or in the long layout of DNB's table."""
    wide, long = tuple(columns().values()), vocabulary.columns(dnb_table.SUBJECT)
    tables = read_chunks(upload, wide, options, journal, rows=RUN, max_rows=most, joined=True, forms=[long])
    first = next(tables)
    if "post" in first:
        return iter([dnb_table.read_dnb_table(Table.join([first, *tables]), journal)])
    check_unknown_columns(first)
    return (_read_run(table, defaults) for table in _reconciled(chain(iter([first]), tables), journal))


def _reconciled(tables: Iterator[Table], journal: Journal) -> Iterator[Table]:
    """The tables. After the last, the journal has the count of their rows and the sum of each column of amounts."""
    count, sums = 0, Counter[str]()
    for table in tables:
        count += len(table)
        for name in table.decimals:
            sums[name] += float(table[name].sum(where=np.abs(table[name]) <= MAX_AMOUNT))  # type: ignore[assignment]
        yield table
    table.reconcile(journal)
    entry = journal.reconciliation.pop()
    rows_read = entry.rows_read - len(table) + count
    journal.reconciliation.append(
        replace(entry, rows_read=rows_read, rows_used=count, totals=[Total("all", count, dict(sums))])
    )


def _currencies(table: Table) -> dict[str, str]:
    """The code of each column of exposures."""
    codes, faults = {}, []
    for column in table.columns:
        if column.startswith("currency_") and column not in ONLY_IN_JSON:
            try:
                codes[column] = _CURRENCY.read(column.removeprefix("currency_").upper())
            except InputError as error:
                header = table.origin.label(table.origin.positions[column])
                faults.append(replace(error.faults[0], sheet=table.origin.sheet, column=header))
    if faults:
        raise InputError(faults)
    return codes


def _ids(table: Table) -> list[str | None]:
    """Straight from the cells: as a column of text, each different id would be looked up as a label."""
    if (position := table.origin.positions.get("id")) is None:
        return [None] * len(table)
    return [shown(text) or None for block in table.blocks for text in block.column(position).texts()]


def _read_run(table: Table, defaults: Defaults) -> Submissions:
    size, currencies = len(table), _currencies(table)
    undated = np.full(size, "NaT", "datetime64[D]")
    run = Submissions(
        ids=_ids(table),
        dates=table["valuation_date"].copy() if "valuation_date" in table else undated,
        rules=np.zeros(size, np.intp),
        reported={},
        finest_digit=table.finest_digit(f"reported_{name}" for name in AMOUNTS),
        warnings=RowWarnings(size),
        errors=table.faults,
        locate=partial(located, table),
        reword=reworded,
    )
    cells = CellChecks(table, run)
    run.reported = cells.reported()
    cells.check(defaults.has_curve)
    curves: dict[Curve | None, int] = {None: 0}
    places = _settle_dates(table, run, defaults, cells.has_sheet & ~cells.filled("flat_rate"), curves)
    keys = (shapes(table, run.dates) * len(curves) + places) * len(rule_sets()) + run.rules
    by_place = list(curves)
    for rows in alike(keys, np.flatnonzero(cells.has_sheet & run.valid())):
        rules, curve = rule_sets()[run.rules[rows[0]]], by_place[places[rows[0]]]
        day = run.dates[rows[0]].item()
        run.groups.append(Group(rows, partial(balance_sheet, table, currencies, rules, curve, day)))
    return run


def _settle_dates(
    table: Table, run: Submissions, defaults: Defaults, shares_curve: Flags, curves: dict[Curve | None, int]
) -> Indices:
    """Give each row its date and its rules. Returns the place in `curves` of its shared curve, else 0."""
    sets, places = rule_sets(), np.zeros(len(run), np.intp)
    named = table["rules"].astype(np.int64) if "rules" in table else np.full(len(run), -1)
    days = np.where(np.isnat(run.dates), np.iinfo(np.int32).min, run.dates.view(np.int64))
    for rows in alike(days * (len(sets) + 1) + named, np.flatnonzero(run.valid())):
        first, journal = rows[0], Journal()
        name, day = defaults.fill(
            sets[named[first]].id if named[first] >= 0 else None, run.dates[first].item()
        )
        run.dates[rows], run.rules[rows] = day, sets.index(select_rules(name, day, journal))
        run.warnings.add(journal.warnings, rows)
        if len(rows := rows[shares_curve[rows]]):
            shared = defaults.curve(day)
            run.refuse(shared.faults, rows)
            run.warnings.add(shared.warnings, rows)
            places[rows] = curves.setdefault(shared.curve, len(curves))
    return places
