"""Where one sex's figures stand in a mortality file.

The ages run down a column. Sexes and calendar years stand side by side in the headers, or in columns of their own.
"""

import re
from dataclasses import dataclass, replace
from datetime import date
from functools import cache
from itertools import pairwise

from schemas.liabilities.mortality_limits import MAX_YEAR_COLUMNS, PLURAL, YEAR
from schemas.tables import Grid, TableOptions, vocabulary
from schemas.tables.cells.spans import shown
from schemas.tables.cells.words import key
from solvency.faults import InputError, Unknown
from solvency.liabilities import FEMALE, MALE, SEXES
from solvency.liabilities.mortality import MAX_AGE, valuation_year

_TITLE_ROWS = 50
_WHOLE_NUMBER = re.compile(r"[0-9]{1,3}(?:[.,]0+)?(?:[eE][+-]?0+)?(?= ?[a-z]*$)")


def pattern(name: str) -> str:
    """One of the vocabulary's regular expressions."""
    found: str = vocabulary.words("mortality")["patterns"][name]
    return found


@cache
def _words_for(name: str) -> frozenset[str]:
    return frozenset((name, *vocabulary.words("mortality")["columns"][name].get("aliases", ())))


def _words(header: str) -> list[str]:
    """With `q(x)`, `q_x` and `1000qx` as the one word qx, `LeeftijdOp31December` as four, and no words that say nothing."""
    header = re.sub(
        "(?<=[a-z]{2})(?=[A-Z][a-z])|(?<=[a-z]{2})(?=[0-9]+[A-Z][a-z])|(?<=[0-9])(?=[A-Z][a-z])",
        " ",
        header[:200],
    )
    text = re.sub("(?<![a-z])([lqmpedt])_?([xy])(?![a-z])", r"_\1\2", key(header))
    return [word for word in text.split("_") if word and not re.fullmatch(pattern("filler"), word)]


def sex_of(text: str) -> int | None:
    """The one sex that a header or a sheet's name speaks of."""
    words, sexes = set(_words(text)), vocabulary.words("mortality")["sexes"]
    found = [sex for sex in (MALE, FEMALE) if not words.isdisjoint(sexes[PLURAL[sex]])]
    if not found and words & {"ly", "qy"}:  # the actuaries' letter for a woman's age
        return FEMALE
    return found[0] if len(found) == 1 else None


def kind_of(header: str) -> str | None:
    """`lx`, `qx` or `mx`, if a header says so."""
    words = set(_words(header))
    return next((kind for kind in ("lx", "qx", "mx") if words & _words_for(kind)), None)


def _names(header: str, field: str) -> bool:
    """Whether a header is that of the ages, the sex or the year: `Leeftijd (op 31 december)`."""
    if "_".join(words := _words(header)) in _words_for(field):
        return True
    first, *rest = words or [""]
    of_figures = (
        first == "x" or kind_of(header) or sex_of(header) is not None or any(map(YEAR.fullmatch, rest))
    )
    return first in _words_for(field) and not of_figures


def whole_age(text: str) -> int | None:
    """Of `65`, `65,0` or `65 jaar`; and of an open last age, such as `99+` or `99 jaar of ouder`."""
    text = " ".join(text.lower().split())
    if match := re.fullmatch(pattern("open_age"), text):
        return int(match["age"])
    return int(re.split("[.,eE]", match[0])[0]) if (match := _WHOLE_NUMBER.match(text)) else None


def _numbers_rows(header: str) -> bool:
    return bool(re.fullmatch(pattern("row_numbers"), key(header)))


def first_age_cell(grid: Grid, options: TableOptions) -> tuple[int, int] | None:
    """The row and the column where the ages start: under a header that names them, else at a 0 with a 1 below it.

    Row numbers run like that too, so a column that is headed as those is never taken.
    """
    columns = [
        [shown(text) for text in grid.cells(slice(_TITLE_ROWS), [column]).texts()]
        for column in range(min(grid.shape[1], MAX_YEAR_COLUMNS + 1))
    ]
    runs, coded = [], []
    for column, texts in enumerate(columns):
        numbers_rows = False
        for row, (text, below) in enumerate(pairwise(texts)):
            header = options.mapping.header(text)
            numbers_rows |= _numbers_rows(header)
            if _names(header, "age"):
                aged = [
                    at
                    for at, cell in enumerate(texts[row + 1 : row + 3], row + 1)
                    if whole_age(cell) is not None
                ]
                if aged:
                    return aged[0], column
                coded += [(row + 1, column)] if re.fullmatch(pattern("age_code"), below) else []
            age = None if numbers_rows else whole_age(text)
            if age is not None and age < MAX_AGE and whole_age(below) == age + 1:
                runs.append((age > 0, column, row))
    if coded:
        return coded[0]
    # Further right, a run that starts above 0 could be anything.
    return next(((row, column) for above_0, column, row in sorted(runs) if not (above_0 and column)), None)


@dataclass(frozen=True, slots=True)
class Layout:
    """`rows` hold the ages from the first on. Several `columns`, or several lists of rows, are calendar years."""

    age_column: int
    rows: list[list[int]]
    columns: list[int]
    header: str  # of the first of those columns
    title: str  # all that stands above the headers, and that header before any mapping
    first_year: int | None
    period: str | None  # the year that was chosen from the past
    names_sex: bool
    passed_over: list[str]


def find_layout(grid: Grid, options: TableOptions, sex: int) -> Layout:
    """For one sex."""
    if (start := first_age_cell(grid, options)) is None:
        raise InputError.of("no_table", "", "No column holds the ages, such as 0, 1, 2, … Head it with age.")
    top, left = start
    if re.fullmatch(pattern("age_code"), shown(grid.text(top, left))):
        detail = "This is a code, not an age. Download the table with its labels, such as 65 jaar."
        raise InputError([grid.fault(top, left, "unreadable_cell", detail)])
    written, headers = _headers(grid, top, left, options)
    beside = [
        i for i, text in enumerate(written) if i != left and (headers[i] or (not text and grid.text(top, i)))
    ]
    sex_column, year_column = (
        next((i for i in beside if _names(headers[i], name)), None) for name in ("sex", "year")
    )
    if year_column is not None and not re.search("[0-9]{4}", grid.text(top, year_column)):
        year_column = None  # the unit of a life expectancy
    beside = [i for i in beside if i not in (sex_column, year_column) and not _numbers_rows(headers[i])]
    stacked = sex_column is not None or year_column is not None
    if sex_column is None and not any(sex_of(headers[i]) is not None for i in beside):
        headers = _with_rows_above(grid, top, headers, beside)
    columns, first_year = _value_columns(grid, top, headers, beside, sex, stacked)
    rows = [row for row, text in enumerate(grid.column(left)) if row >= top and text]
    while not (grid.text(rows[-1], columns[0]) or whole_age(grid.text(rows[-1], left)) is not None):
        rows.pop()  # a note below the table
    if sex_column is not None:
        rows = _rows_of_sex(grid, rows, sex_column, options, sex)
    by_year, period = [rows], None
    if year_column is not None and first_year is None:
        by_year, first_year, period = _rows_by_year(grid, rows, year_column, options)
    header = headers[columns[0]]
    return Layout(
        age_column=left,
        rows=by_year,
        columns=columns,
        header=header,
        title=" ".join([*(text for row in range(top - 1) for text in grid.row(row)), written[columns[0]]]),
        first_year=first_year,
        period=period,
        names_sex=sex_column is not None or sex in (sex_of(grid.sheet or ""), _sex_among(header, headers)),
        passed_over=[
            written[i] or "one without a header"
            for i in beside
            if i not in columns and _sex_among(headers[i], headers) != 1 - sex
        ],
    )


def _headers(grid: Grid, top: int, left: int, options: TableOptions) -> tuple[list[str], list[str]]:
    """As written, and as the mapping has them. A row of units below them joins them."""
    written = grid.row(top - 1) if top else [""] * grid.shape[1]
    units = [""] * len(written)
    if (
        top > 1
        and _names(options.mapping.header(grid.text(top - 2, left)), "age")
        and not _names(written[left], "age")
    ):
        written, units = grid.row(top - 2), written
    mapped = [options.mapping.header(text) for text in written]
    headers = [f"{name} {unit}".strip() for name, unit in zip(mapped, units, strict=True)]
    return written, [
        "" if text and not name else header
        for text, name, header in zip(written, mapped, headers, strict=True)
    ]


def _with_rows_above(grid: Grid, top: int, headers: list[str], beside: list[int]) -> list[str]:
    """A pivot table names the sex and the subject some rows up, over each column or over the first of several."""
    above = [grid.row(row) for row in range(max(top - 5, 0), top - 1)]
    if not any({MALE, FEMALE} <= {sex_of(row[i]) for i in beside} for row in above):
        return headers
    joined = list(headers)
    for row in above:
        text = ""
        for i in beside:
            text = row[i] or text
            joined[i] = f"{joined[i]} {text}".strip()
    return joined


def _sex_among(header: str, headers: list[str]) -> int | None:
    """Beside qy, qx is for men."""
    twins = {women for men, women in (("qx", "qy"), ("lx", "ly")) if men in _words(header)}
    if sex_of(header) is None and any(twins.intersection(_words(other)) for other in headers):
        return MALE
    return sex_of(header)


def _value_columns(
    grid: Grid, top: int, headers: list[str], beside: list[int], sex: int, stacked: bool
) -> tuple[list[int], int | None]:
    """The columns with this sex's figures, and the calendar year of the first if there are several."""
    own = [i for i in beside if _sex_among(headers[i], headers) == sex]
    own = own or [i for i in beside if _sex_among(headers[i], headers) is None]
    own = [i for i in own if not re.search(pattern("other_kinds"), "_".join(_words(headers[i])))]
    years = sorted((int(word), i) for i in own for word in key(headers[i]).split("_") if YEAR.fullmatch(word))
    if len({i for _, i in years}) > 1:
        for expected, (year, column) in enumerate(years, start=years[0][0]):
            if year != expected:
                detail = f"The year {expected} belongs here."
                raise InputError([grid.fault(top - 1, column, "years_not_consecutive", detail)])
        return [column for _, column in years], years[0][0]
    # Statistical offices round their survivors, and print the years lived as Lx.
    for kind in ("qx", "lx", "mx") if stacked else ("lx", "qx", "mx"):
        if named := [i for i in own if kind_of(headers[i]) == kind]:
            own = named
            break
    if len(own) == 1:
        return own, None
    detail = (
        f"It is not clear which column is for {PLURAL[sex]}. Beside the ages, give one column lx or qx, "
        "columns such as qx_men and qx_women, or one for each calendar year; or name it so in the mapping."
    )
    raise InputError.of("no_table", "", detail)


def _rows_of_sex(grid: Grid, rows: list[int], column: int, options: TableOptions, sex: int) -> list[int]:
    """Rows for both sexes together are passed over."""
    sexes, texts = vocabulary.words("mortality")["sexes"], grid.column(column)
    meanings, faults = {}, []
    for row in rows:
        if (text := texts[row]) not in meanings:
            label = options.mapping.label("sex", text)
            meanings[text] = sex_of(sexes["codes"].get(label, label))
            both = not set(key(label).split("_")).isdisjoint((*sexes["both"], *sexes["men"]))
            if meanings[text] is None and not both and (label or not text):
                fault = grid.fault(
                    row, column, "unreadable_cell", "This is no sex. Say what it means in the mapping."
                )
                faults.append(
                    replace(fault, unknown=Unknown(text, "sex", texts.count(text), SEXES) if text else None)
                )
    if faults:
        raise InputError(faults[:20])
    if own := [row for row in rows if meanings[texts[row]] == sex]:
        return own
    raise InputError.of("wrong_sex", "", f"The file has no rows for {PLURAL[sex]}.")


def _rows_by_year(
    grid: Grid, rows: list[int], column: int, options: TableOptions
) -> tuple[list[list[int]], int | None, str | None]:
    """A projection's rows for each year, with its first year; or else the rows of the latest period, with its name."""
    texts, periods = grid.column(column), dict[str, list[int]]()
    for row in rows:
        periods.setdefault(texts[row], []).append(row)
    spans = {text: [int(year) for year in re.findall("(?<![0-9])[12][0-9]{3}", text)] for text in periods}
    if undated := [text for text, years in spans.items() if not years]:
        raise InputError(
            [grid.fault(periods[undated[0]][0], column, "unreadable_cell", "This is no calendar year.")]
        )
    ordered = sorted(periods, key=lambda text: (spans[text][-1] - (len(spans[text]) > 1), -len(spans[text])))
    if len(ordered) == 1 or spans[ordered[-1]][-1] < int(
        valuation_year(options.valuation_date or date.today())
    ):
        return [periods[ordered[-1]]], None, ordered[-1]
    first = spans[ordered[0]][0]
    for expected, text in enumerate(ordered, start=first):
        if spans[text] != [expected]:
            detail = f"The year {expected} belongs here."
            raise InputError([grid.fault(periods[text][0], column, "years_not_consecutive", detail)])
    return [periods[text] for text in ordered], first, None
