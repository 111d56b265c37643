"""A member extract as an administration delivers it. No fault or total shows a member's data."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from functools import cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from schemas.liabilities.member_ages import HIGHEST_TERM_AGE
from schemas.liabilities.member_pay import FACTORS, SALARIES, UNREADABLE
from schemas.liabilities.member_pensions import (
    FOR_LIFE_FROM,
    IN_PAYMENT_KIND,
    Columns,
    ages_of,
    is_given,
    kind_of,
    with_a_column_for_each_kind,
)
from schemas.liabilities.member_rows import MemberRows
from schemas.liabilities.people import number_codes
from schemas.tables import Column, Table, TableOptions, Upload, read_each, read_table, vocabulary
from schemas.tables.cells.words import key
from schemas.tables.columns.origin import Origin
from schemas.tables.mapping import Fields
from solvency.faults import Fault, InputError, Unknown
from solvency.journal import Journal
from solvency.liabilities.members import (
    ALL_STATUSES,
    DISABLED,
    ORPHAN,
    RETIRED,
    SURVIVOR,
    UNKNOWN,
    Codes,
    Flags,
)
from solvency.liabilities.rights import FOR_A_PARTNER

_IN_PAYMENT = len(ALL_STATUSES)  # the vocabulary's last status
_NO_DATE = np.datetime64("1900-01-01")  # what databases write for none
_AGES_IN_LABELS = range(55, 71)
_STANDS_IN = {"member_number": "number", "pension_date": "start_date"}


@cache
def member_columns() -> dict[str, Column]:
    """The vocabulary, in which the labels of `kind` and the partner's columns follow from others."""
    columns = {column.name: column for column in vocabulary.columns("members")}
    pensions = {kind: columns[f"{kind}_pension"] for kind in columns["kind"].choices}
    labels = {
        kind: (*columns["kind"].choices[kind], column.name, *column.aliases)
        for kind, column in pensions.items()
    }
    with_age: dict[str, Fields] = {
        f"{word}{space}{age}": {"kind": kind, field: age}
        for kind, field in (("old_age", "pension_age"), ("partner", "pension_age"), ("temporary", "end_age"))
        for word in (kind, *pensions[kind].aliases[:5])
        for space in ("", " ")
        for age in _AGES_IN_LABELS
    }
    return columns | {
        **{column.name: _with_words_around(column) for column in pensions.values()},
        "kind": replace(columns["kind"], choices=labels, implied=with_age),
        **{
            f"partner_{name}": _like_the_members(columns[f"partner_{name}"], columns[name])
            for name in ("birth_date", "age", "sex")
        },
    }


def _like_the_members(column: Column, own: Column) -> Column:
    """So that `geb.datum partner` and `spouse DOB` are read, and the partner's sex has the member's labels."""
    words, names = (
        vocabulary.words("members")["of_the_partner"]["words"],
        (own.name, *own.aliases, *own.vague),
    )
    aliases = [alias for word in words for name in names for alias in (f"{name} {word}", f"{word} {name}")]
    return replace(column, aliases=aliases, choices=own.choices)


def _with_words_around(column: Column) -> Column:
    """So that `aanspraak OP65 (EUR)` is read as `OP65`."""
    around = vocabulary.words("members")["around_pensions"]
    words, names = "|".join(around["words"]), "|".join(map(key, (column.name, *column.aliases)))
    patterns = [
        f"(?:(?:{words})_)*(?:{core})(?:_(?:{words}))*{around['units']}" for core in (names, *column.patterns)
    ]
    return replace(column, patterns=patterns)


def read_member_files(upload: Upload, options: TableOptions, journal: Journal) -> list[MemberRows]:
    """The rows of each file, with their totals by status in the journal."""
    return read_each(upload, lambda file: _rows_of_file(file, options, journal))


def _rows_of_file(upload: Upload, options: TableOptions, journal: Journal) -> MemberRows:
    table = read_table(
        upload, list(member_columns().values()), options, journal, private=True, keep_faults=True
    )
    faults = [(index, fault) for index, found in table.faults.items() for fault in found]
    if of_the_file := [*_missing_columns(table), *_doubled_columns(table), *_sex_as_0_and_1(table, options)]:
        raise InputError([*of_the_file, *(fault for _, fault in faults)])
    columns = with_a_column_for_each_kind(_columns(table, options.valuation_date))
    columns["status"] = _statuses(columns)
    _warn(columns, journal)
    if not faults:
        table.reconcile(journal, by=(ALL_STATUSES, columns["status"]), amounts=_totalled(columns))
    return MemberRows(
        columns=columns,
        faults=faults,
        unreadable=table.faulty,
        locate=partial(_in_file, table.origin, table.rows),
        row_numbers=table.rows,
        file=upload.name,
        salary_header=table.origin.label(table.origin.positions["salary"])
        if "salary" in table.origin.positions
        else None,
    )


def _in_file(origin: Origin, rows: Codes, index: int, field: str, code: str, detail: str) -> Fault:
    position = origin.positions.get(field, origin.positions.get(_STANDS_IN.get(field, "")))
    return origin.fault(code, detail, int(rows[index]), position)


def _missing_columns(table: Table) -> Iterator[Fault]:
    has_pension = any(map(kind_of, table.columns)) or any(name in table for name in ("amount", *SALARIES))
    needed = {
        "sex": "sex" in table,
        "age or birth_date": "age" in table or "birth_date" in table,
        "old_age_pension or partner_pension": has_pension or "kind" in table,
        "kind, which says what the amount is": "kind" in table or "amount" not in table,
        "amount, which goes with the kind": "amount" in table or "kind" not in table,
    }
    for names in (missing := [names for names, there in needed.items() if not there]):
        detail = f"The header lacks the column {names}. Add it, or name it in the mapping."
        yield Fault("missing_column", "", detail, sheet=table.origin.sheet)
    if "amount" in table and "kind" not in table:
        yield _blank(
            table,
            "amount",
            "unclear_column",
            "may be any kind of pension",
            ("old_age_pension", "partner_pension"),
        )
    yield from table.header_faults() if missing else ()
    for name in table.columns:
        if (ages := ages_of(name)) and (len(ages) > 2 or max(ages) > HIGHEST_TERM_AGE):
            yield _blank(
                table, name, "out_of_range", f"is mapped to {name}, which does not end in one or two ages", ()
            )


def _doubled_columns(table: Table) -> Iterator[Fault]:
    """Pensions of one kind add up, so a column with their total would count them twice."""
    for total in table.columns:
        parts = [table[name] for name in table.columns if name != total and kind_of(name) == kind_of(total)]
        if kind_of(total) and parts and not ages_of(total) and total not in table.mapped:
            amounts = np.nan_to_num(table[total])
            telling = len(parts) > 1 or np.count_nonzero(amounts) > 1
            if (
                telling
                and amounts.any()
                and np.allclose(amounts, np.nansum(parts, axis=0), rtol=0.0, atol=len(parts))
            ):
                why = "is in every row the sum of the other such columns, and would count them twice"
                yield _blank(table, total, "unclear_column", why, (f"{kind_of(total)}_pension",))


def _blank(table: Table, name: str, code: str, why: str, choices: tuple[str, ...]) -> Fault:
    """A fault in a header that was recognised, with its blank in the mapping."""
    header = table.origin.label(table.origin.positions[name])
    detail = f'The column "{header[:60]}" {why}. Say in the mapping what it is, or null to pass it over.'
    unknown = Unknown(header, rows=int((~table.empty[name]).sum()), choices=choices)
    return Fault(code, "", detail, sheet=table.origin.sheet, column=header, unknown=unknown)


def _sex_as_0_and_1(table: Table, options: TableOptions) -> list[Fault]:
    """ISO 5218 makes these unknown and male, but without any 2 they are likelier two sexes."""
    texts = table.about.labels["sex"].texts if "sex" in table else []
    if "0" not in texts or "1" not in texts or "2" in texts or options.mapping.has_label("sex", "0"):
        return []
    rows = np.isin(table.codes["sex"], [texts.index("0"), texts.index("1")])
    return table.label_faults("sex", rows, "A file with 0 and 1 but no 2 does not say which sex is which.")


def _columns(table: Table, day: date | None) -> dict[str, NDArray[Any]]:
    """Without the values that administrations write for none."""
    columns = dict(table.columns)
    columns["sex"] = np.where(table.empty["sex"], np.int8(UNKNOWN), table["sex"])
    for name in {*SALARIES, *FACTORS} & columns.keys():
        if table.about.fields[name].column.lenient:
            columns[name + UNREADABLE] = table.unreadable(name)
    for name, short in table.short_years.items():
        columns[f"{name}#short_year"] = short
    for name in {"pension_age", "start_age", "end_age", "partner_age"} & columns.keys():
        none = (table[name] == 0.0) | ((name == "end_age") & (table[name] >= FOR_LIFE_FROM))
        columns[name] = np.where(none, np.nan, table[name])
    for name in {"partner_birth_date", "pension_date", "end_date", "death_date"} & columns.keys():
        columns[name] = np.where(table[name] <= _NO_DATE, np.datetime64("NaT"), table[name])
    if "start_date" in table and "pension_date" not in table:
        ahead = table["start_date"] > np.datetime64(day or date.today())
        columns["pension_date"] = np.where(ahead, table["start_date"], np.datetime64("NaT"))
    if "number" in table:
        columns.setdefault("member_number", table["number"])
    return columns


def _statuses(columns: Columns) -> Codes:
    """Who is only said to draw a pension has the status that goes with its kind."""
    status = columns["status"]
    if not (status == _IN_PAYMENT).any():
        return status

    def holds(*kinds: str) -> Flags:
        return is_given(columns, *kinds, above=0.0)

    own = holds("old_age", "temporary") & (status == _IN_PAYMENT)
    if (
        "amount" in columns and "member_number" in columns
    ):  # a pensioner's other rights have rows of their own
        people = number_codes(columns["member_number"])
        own = np.isin(people, people[own]) & ~holds(IN_PAYMENT_KIND)
    cases = [own, holds("disability"), holds(*FOR_A_PARTNER, IN_PAYMENT_KIND), holds("orphan")]
    by_kind = np.select(cases, [RETIRED, DISABLED, SURVIVOR, ORPHAN], RETIRED)
    return np.where(status == _IN_PAYMENT, by_kind, status).astype(np.int8)


def _totalled(columns: Columns) -> dict[str, NDArray[Any]]:
    """The file's amounts by field, for all heads of a row."""
    counts = np.nan_to_num(columns["count"], nan=1.0) if "count" in columns else None
    totals = {} if counts is None else {"count": counts}
    for name, column in columns.items():
        if kind_of(name) or name in SALARIES:
            field, amounts = name.partition("#")[0], column if counts is None else column * counts
            totals[field] = np.nansum([totals[field], amounts], axis=0) if field in totals else amounts
    return totals


def _warn(columns: Columns, journal: Journal) -> None:
    if "count" in columns and (lacking := int(np.isnan(columns["count"]).sum())):
        journal.warn("count_assumed", f"The count is 1 where it is lacking: in {lacking:,} of the rows.")
    if "birth_date" not in columns and not (columns["age"] % 1.0 > 0.0).any():
        detail = f"All {len(columns['age']):,} rows have a whole age, and are valued as on a birthday."
        journal.warn("birthdays_assumed", f"{detail} If the ages are rounded down, give birth dates.")
