"""DNB's table of all funds, with a line for each fund, period and post. Each fund's period becomes one row."""

import re
from functools import partial

import numpy as np

from schemas.submissions.columns import columns
from schemas.submissions.unknown_columns import number_in
from schemas.tables import Table, vocabulary
from schemas.tables.cells.dates import read_texts
from schemas.tables.cells.months import month_end
from schemas.tables.cells.words import folded, key
from solvency.faults import Fault, InputError
from solvency.journal import Journal
from solvency.rules import rule_sets, select_rules
from solvency.submissions import STATUSES, Submissions
from solvency.submissions.figures import LARGEST_RATIO
from solvency.submissions.rows import RowWarnings, alike

SUBJECT = "submissions_dnb"
_MOST_LISTED = 30


def read_dnb_table(table: Table, journal: Journal) -> Submissions:
    """One run, in the order in which the funds' periods first appear."""
    if "value" not in table:
        raise InputError(
            [
                Fault("missing_column", "", "The header lacks the column waarde or value."),
                *table.header_faults(),
            ]
        )
    posts = _posts(table, journal)
    days = _days(table["period"])
    places: dict[tuple[str, object], int] = {}
    funds = (folded(name).rstrip(".") for name in table["id"])
    periods = [day or text for day, text in zip(days.tolist(), table["period"], strict=True)]
    row_of = np.array([places.setdefault(pair, len(places)) for pair in zip(funds, periods, strict=True)])
    first_lines, size = np.unique(row_of, return_index=True)[1], len(places)
    lines_of: dict[tuple[int, str], int] = {}
    run = Submissions(
        ids=[name or None for name in table["id"][first_lines].tolist()],
        dates=days[first_lines],
        rules=np.zeros(size, np.intp),
        reported={name: np.full(size, np.nan) for name in _posts_read()},
        finest_digit=np.zeros(size),
        warnings=RowWarnings(size),
        locate=partial(_located, table, lines_of),
        from_dnb=True,
    )
    for line, faults in table.faults.items():
        run.errors.setdefault(int(row_of[line]), faults)
    for row in np.flatnonzero(np.isnat(run.dates) & run.valid()).tolist():
        detail = "Give the period as a date such as 2024-12-31, or a quarter such as 2024Q4."
        run.errors[row] = [table.fault(first_lines[row], "period", "unreadable_cell", detail)]
    for line in np.flatnonzero(posts != "").tolist():
        row, name = int(row_of[line]), posts[line]
        try:
            _report(table, line, name, run.reported[name], row)
        except InputError as error:
            run.errors.setdefault(row, []).extend(error.faults)
        lines_of[row, name] = line
    _select_rules(run)
    table.reconcile(journal, left_out={"a post that says nothing of the status": posts == ""})
    return run


def _posts_read() -> dict[str, str]:
    forms: dict[str, str] = vocabulary.words(SUBJECT)["posts"]
    return forms


def _meaning(post: str) -> str:
    ending = vocabulary.words(SUBJECT)["words"]["ending"]
    return next(
        (name for name, form in _posts_read().items() if re.fullmatch(f"({form}){ending}", key(post))), ""
    )


def _posts(table: Table, journal: Journal) -> np.ndarray:
    """The reported figure that each line gives, or an empty name."""
    meanings = {post: _meaning(post) for post in dict.fromkeys(table["post"])}
    if not any(meanings.values()):
        why = "None of the posts is a coverage ratio that is known."
        raise InputError(table.label_faults("post", np.ones(len(table), np.bool_), why, list(_posts_read())))
    if others := [post[:80] for post, name in meanings.items() if post and not name]:
        listed = "; ".join(others[:_MOST_LISTED]) + ("; …" if others[_MOST_LISTED:] else "")
        journal.warn(
            "posts_passed_over",
            f"The status follows from the ratios, so these posts were not used: {listed}.",
        )
    return np.array([meanings[post] for post in table["post"]], object)


def _days(periods: np.ndarray) -> np.ndarray:
    """The last day of each period; NaT for what is none."""
    texts = list(dict.fromkeys(periods))
    days = dict(zip(texts, read_texts([_last_day(text) for text in texts])[0], strict=True))
    return np.array([days[text] for text in periods], "datetime64[D]")


def _last_day(period: str) -> str:
    if re.fullmatch("[0-9]{4}", period):
        return f"{period}-12-31"
    if spelt := re.fullmatch(vocabulary.words(SUBJECT)["words"]["quarter"], key(period)):
        return month_end(f"{spelt['before'] or spelt['after']}q{spelt['first'] or spelt['last']}") or period
    return month_end(period) or period


def _report(table: Table, line: int, name: str, reported: np.ndarray, row: int) -> None:
    value = _status(table, line) if name == "status" else _ratio(table, line)
    if not np.isnan(reported[row] + value) and reported[row] != value:
        detail = f"An earlier line gives this fund another {name} for this period. Keep one."
        raise InputError([table.fault(line, "value", "repeated_key", detail)])
    reported[row] = np.fmax(reported[row], value)


def _ratio(table: Table, line: int) -> float:
    """DNB prints percentages, and leaves out what does not apply with a dot, a dash or a 0."""
    value = float(table["value"][line])
    if np.isnan(value):
        text = table.text(line, "value")
        if key(text) in vocabulary.words(SUBJECT)["words"]["no_value"]:
            return np.nan
        if text.endswith("%") and not np.isnan(share := number_in(text, table)):
            return share
        detail = "Give a percentage such as 112.7, and name a decimal mark that is in doubt with ?decimal=."
        raise InputError([table.fault(line, "value", "unreadable_cell", detail)])
    if value < 0.0:
        raise InputError([table.fault(line, "value", "out_of_range", "Give a ratio of at least 0.")])
    return round(value / 100.0, 12) if value > LARGEST_RATIO else value or np.nan


def _status(table: Table, line: int) -> float:
    text = key(table.text(line, "value"))
    for status, others in columns()["reported_status"].choices.items():
        if text in map(key, (status, *others)):
            return STATUSES.index(status)
    if not text:
        return np.nan
    raise InputError([table.fault(line, "value", "unreadable_cell", f"Give one of {', '.join(STATUSES)}.")])


def _select_rules(run: Submissions) -> None:
    for rows in alike(run.dates.view(np.int64), np.flatnonzero(run.valid())):
        journal = Journal()
        run.rules[rows] = rule_sets().index(select_rules(None, run.dates[rows[0]].item(), journal))
        run.warnings.add(journal.warnings, rows)


def _located(table: Table, lines_of: dict[tuple[int, str], int], row: int, fault: Fault) -> Fault:
    """A fault in a reported figure, at the line that gave it."""
    return table.fault(lines_of[row, fault.pointer.rpartition("/")[2]], "value", fault.code, fault.detail)
