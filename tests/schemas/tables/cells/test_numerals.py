"""Expected values are Python's own reading of the plain decimal, so all comparisons are exact."""

import random
from datetime import date, timedelta
from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from schemas.tables import Column, TableOptions, Upload, read_table
from schemas.tables.cells import dates
from schemas.tables.cells.numerals import Style, read_column, read_one
from schemas.tables.cells.problems import Problem
from schemas.tables.cells.spans import Cells, Shapes
from solvency.journal import Journal


@pytest.mark.parametrize(
    ("text", "kind", "mark", "value"),
    [
        ("1.355,90", "amount", None, 1355.9),
        ("1,355.90", "amount", None, 1355.9),
        ("€ 1 355,90", "amount", None, 1355.9),
        ("1\u202f355,90\xa0€", "amount", None, 1355.9),
        ("1'355.90", "amount", None, 1355.9),
        ("EUR -1.000.000", "amount", None, -1e6),
        ("€ 1.355,-", "amount", None, 1355),
        ("(500)", "amount", None, -500),
        ("€ (500)", "amount", None, -500),
        ("500-", "amount", None, -500),
        ("−500", "amount", None, -500),
        ("-", "amount", None, 0),
        ("€ -", "amount", None, 0),
        ("1.000", "amount", "comma", 1000),
        ("1.000", "amount", "point", 1),
        ("0.125", "amount", None, 0.125),
        ("1234.567", "amount", None, 1234.567),
        ("1,23E+09", "amount", None, 1.23e9),
        ("3,25%", "rate", None, 0.0325),
        ("(0.5%)", "rate", None, -0.005),
        ("45 bp", "rate", None, 0.0045),
        (",5", "number", None, 0.5),
        ("10y", "years", None, 10),
        ("10Y", "years", None, 10),
        ("10 jaar", "years", None, 10),
        ("6m", "years", None, 0.5),
    ],
)
def test_forms(text, kind, mark, value):
    assert read_one(text, Style(kind, mark))[::2] == (value, Problem.NONE)


@pytest.mark.parametrize(
    "text",
    ["1.00.0", "1,2,3", "12 34", "1.000 000", "--5", "-(5)", "(5", "5)", "nan", "inf", "1e999", "1_000", "0x10",
     "١٢", "5%", "10m", "5k", "$5", "1-2", "0.000.001", "TRUE", "1,5,-", "."],
)  # fmt: skip
@pytest.mark.parametrize("mark", ["point", "comma", None])
def test_what_is_no_amount_is_refused(text, mark):
    assert read_one(text, Style("amount", mark))[2] > Problem.EMPTY


PIECES = [*"0123456789" * 3, *".,.,-+() %€e\xa0", "000", "E-05", "e+12", "y", "12345678901234567", "9" * 17]


@pytest.mark.parametrize("kind", ["amount", "rate", "years"])
@pytest.mark.parametrize("mark", ["point", "comma", None])
@pytest.mark.parametrize("tidy", [False, True])
def test_a_column_reads_as_its_cells_do(kind, mark, tidy):
    draw = random.Random(1)
    texts = ["".join(draw.choices(PIECES, k=draw.randrange(7))).strip() for _ in range(0 if tidy else 3000)]
    for number in (draw.uniform(-1, 1) * 10 ** draw.randint(-25, 25) for _ in range(500)):
        texts += [repr(number), f"{number:.18e}", f"{number:.3f}".replace(".", ","), f"\x01{number!r}"]
    style = Style(kind, mark)
    expected = zip(*(read_one(text, style) for text in texts), strict=True)
    for fast, careful in zip(read_column(Shapes.of(Cells.of(texts)), style), expected, strict=True):
        np.testing.assert_array_equal(fast, careful)


@given(st.lists(st.text("ab é", max_size=45), min_size=1, max_size=400))
def test_grouping_cells_loses_none(texts):
    distinct, which = Cells.of(texts).distinct()
    assert [distinct[i] for i in which] == [text.strip() for text in texts]


LOCALES = {
    "plain": ("", ".", ","),
    "English": (",", ".", ","),
    "Dutch": (".", ",", ";"),
    "Dutch, ungrouped": ("", ",", "\t"),
    "Dutch, quoted": (".", ",", ","),
    "French": ("\u202f", ",", ";"),
    "spaced": (" ", ",", ";"),
    "Swiss": ("’", ".", ";"),
}


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("seed", range(5))
def test_numbers_written_in_a_locale_come_back(locale, seed):
    thousands, mark, delimiter = LOCALES[locale]
    draw = random.Random(seed)
    numbers = [
        Decimal(draw.randint(-(10**size), 10**size)).scaleb(-draw.randrange(5))
        for size in [*range(1, 19)] * 10
    ]
    lines = [f"id{delimiter}bedrag"]
    for i, number in enumerate(numbers):
        text = f"{abs(number):,f}".translate({ord(","): thousands, ord("."): mark})
        text = draw.choice(["-{}", "−{}", "({})", "{}-"]).format(text) if number < 0 else text
        text = draw.choice(["{}", "€ {}", "{} €", " {} "]).format(text)
        lines.append(f'r{i}{delimiter}"{text}"' if delimiter in text else f"r{i}{delimiter}{text}")
    columns = [Column("id", "text"), Column("bedrag", "amount")]
    table = read_table(Upload("\n".join(lines).encode(), "a.csv"), columns, TableOptions(), Journal())
    assert table["bedrag"].tolist() == [float(number) for number in numbers]
    assert table.decimals["bedrag"].tolist() == [-number.as_tuple().exponent for number in numbers]


@pytest.mark.parametrize(
    "write",
    [
        date.isoformat,
        "{:%d-%m-%Y}".format,
        "{0.day}/{0.month}/{0.year}".format,
        "{:%m/%d/%Y}".format,
        "{:%Y%m%d}".format,
        "{:%d.%m.%Y} 0:00".format,
        "{:%Y-%m-%d}T23:59:59".format,
        "{:%d %b %Y}".format,
        lambda day: str((day - date(1899, 12, 30)).days),
    ],
)
def test_dates_come_back(write):
    days = [date(1930, 1, 1) + timedelta(days) for days in range(0, 50_000, 37)]
    found, guessed = dates.read_texts([write(day) for day in days])
    assert (found.tolist(), guessed) == (days, False)


def test_what_is_no_date_is_not_read_as_one():
    texts = [
        "30-02-2024",
        "2023-02-29",
        "2024-13-01",
        "31-12-24",
        "1960",
        "00-01-2024",
        "20241301",
        "1 foo 2024",
    ]
    assert np.isnat(dates.read_texts(texts)[0]).all()
