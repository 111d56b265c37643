"""A fund's own headers and labels, and the one refusal that lists what is unknown."""

from dataclasses import replace
from datetime import date

import numpy as np
import pytest

from schemas.tables import Column, TableOptions, Upload, read_table
from schemas.tables.formats import delimited
from schemas.tables.mapping import OwnNames
from solvency.faults import InputError, draft_mapping
from solvency.journal import Journal

CLASS = Column(
    "class",
    "choice",
    ("categorie",),
    required=True,
    choices={"equity": ("aandelen",), "credit": (), "cash": ("kas",)},
    implied={"high yield": {"class": "credit", "rating": "BB"}},
)
COLUMNS = (
    CLASS,
    Column("value", "amount", ("waarde",), alike_if_absent="^mw_"),
    Column("local_value", "amount", patterns=("waarde_lokaal",)),
    Column("rating", "label", several=True, alike="rating", alike_cells="[ABC]{1,3}[-+]?"),
    Column("name", "text"),
    Column("number", "key"),
    Column("spread", "rate"),
    Column("duration", "years", lenient=True),
    Column("maturity", "years_or_date"),
    Column("born", "date", past=True),
    Column("pension", "amount", patterns=("op_?(?P<tag>[0-9]{2})",), several=True),
    Column("harmless", "unused", ("isin",), patterns=("rating_date",)),
)


def read(text, columns=None, labels=None, wanted=COLUMNS, journal=None, **how):
    options = TableOptions(valuation_date=date(2026, 9, 30), mapping=OwnNames.of(columns or {}, labels or {}))
    return read_table(Upload(text.encode(), "a.csv"), wanted, options, journal or Journal(), **how)


def faults(*arguments, **how):
    with pytest.raises(InputError) as caught:
        read(*arguments, **how)
    return caught.value.faults


def blanks(found):
    return [(f.unknown.field, f.unknown.text, f.unknown.rows) for f in found if f.unknown]


def ratings(table):
    return [table.labels["rating"][code] if code >= 0 else None for code in table["rating"]]


def test_the_mapping_wins_over_the_vocabulary():
    table = read(
        "Soort;waarde;MW_EUR;Opmerking;name\nkas;1;10;x;A\nWereld;2;20;y;B",
        {"soort": "class", "MW_EUR": "value", "Opmerking": None, "name": None},
        {"class": {"wereld ": "equity", "Kas": "credit"}},
    )
    assert (table["class"].tolist(), table["value"].tolist()) == ([1, 0], [10, 20])
    assert ("name" in table, table.unknown, table.mapped) == (False, (), {"class", "value"})


def test_a_label_fills_only_what_its_row_leaves_empty():
    labels = {"class": {"HY": {"class": "credit", "rating": "B", "spread": 0.035, "maturity": "2030-01-01"}}}
    table = read("class;rating;maturity\nHY;;\nHY;A;5\nhigh yield;;\nkas;;", labels=labels)
    assert (table["class"].tolist(), ratings(table)) == ([1, 1, 1, 2], ["B", "A", "BB", None])
    np.testing.assert_array_equal(table["spread"], [0.035, 0.035, np.nan, np.nan])
    assert table["maturity_date"].tolist() == [date(2030, 1, 1), None, None, None]


def test_labels_of_another_column_may_give_a_required_one():
    labels = {"name": {"Fonds A": {"class": "equity"}}}
    assert read("name;value\nFonds A;1", labels=labels)["class"].tolist() == [0]
    assert [(f.code, f.row) for f in faults("name;value\nFonds A;1\nFonds B;2", labels=labels)] == [
        ("missing_cell", 3)
    ]


def test_signs_count_in_a_mapping():
    assert ratings(read("class;rating\nkas;A-\nkas;A+", labels={"rating": {"A-": "BBB"}})) == ["BBB", "A+"]


def test_one_refusal_lists_each_unknown_header_and_label_once(monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 300)
    text = "categorie;MW_EUR;Oordeel;Plaats\n" + "Rendement 1;1;AA-;\n" * 150 + "kas;2;;Delft\nOverlay;5;A;"
    found = faults(text)
    assert blanks(found) == [
        (None, "MW_EUR", 152),
        (None, "Oordeel", 151),
        (None, "Plaats", 1),
        ("class", "Rendement 1", 150),
        ("class", "Overlay", 1),
    ]
    assert [fault.unknown.choices[0] for fault in found[:2]] == ["value", "rating"]
    draft = draft_mapping(found)
    assert blanks(faults(text, draft["columns"], draft["labels"])) == blanks(found)  # a blank settles nothing
    draft["columns"] |= {"MW_EUR": "value", "Oordeel": "rating"}
    draft["labels"]["class"] = {"Rendement 1": "equity", "Overlay": "cash"}
    assert read(text, draft["columns"], draft["labels"])["value"].sum() == 157


def test_a_header_of_own_words_only_gets_its_blanks():
    found = faults("Overzicht\nSoort;Bedrag\nx;1")
    assert (found[0].code, blanks(found)) == (
        "no_header",
        [(None, "Soort", 1), (None, "Bedrag", 1), ("class", "x", 1)],
    )


@pytest.mark.parametrize(
    ("columns", "labels", "said"),
    [
        ({"waarde": "valeu"}, {}, "Did you mean value"),
        ({}, {"class": {"x": "equty"}}, "Did you mean equity"),
        ({}, {"class": {"x": {"class": "cash", "ratng": "A"}}}, "Did you mean rating"),
        ({}, {"class": {"x": {"class": "cash", "spread": "wide"}}}, "cannot be read"),
    ],
)
def test_a_slip_in_the_mapping_is_refused(columns, labels, said):
    (fault,) = faults("class;waarde\nkas;1", columns, labels)
    assert (fault.code, said in fault.detail) == ("bad_mapping", True)


def test_a_private_table_names_labels_but_no_person():
    text = "class;value\nkas;1\n" + "Slaper;1\n" * 2 + "Jansen;1\n" + "15-03-1948;1\n" * 2
    found = faults(text, private=True)
    assert (len(found), blanks(found)) == (3, [("class", "Slaper", 2)])
    assert "Jansen" not in repr(found)
    assert "1948" not in repr(found)


def test_patterns_tags_and_repeats():
    table = read(
        "class;Waarde (lokaal);Waarde (EUR);OP65;OP 67;pension;Extra;ISIN;Rating date\nkas;1;2;3;4;5;6;x;y",
        {"Extra": "pension_65"},
    )
    assert (table["local_value"][0], table["value"][0], table.unknown) == (1, 2, ())
    assert {name: table[name][0] for name in table.named("pension")} == {
        "pension_65": 3,
        "pension_67": 4,
        "pension": 5,
        "pension_65#2": 6,
    }


def test_groups_take_their_class_from_above_and_reconcile(monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 200)
    text = (
        "class;name;value\naandelen;;\n"
        + ";A;2\n" * 100
        + "Totaal aandelen;;200\nkas;B;5\n;C;6\nOud;D;9\nTotaal;;220"
    )
    journal, wanted = Journal(), (replace(CLASS, from_above=True), *COLUMNS[1:])
    table = read(text, labels={"class": {"Oud": None}}, wanted=wanted, journal=journal)
    assert table["class"].tolist() == [0] * 100 + [2, 2]
    assert "101 rows" in next(w.detail for w in journal.warnings if w.code == "taken_from_above")
    table.reconcile(
        journal,
        (list(CLASS.choices), table["class"]),
        {"value": table["value"]},
        {"twice": table["value"] == 6},
    )
    (file,) = journal.reconciliation
    assert (file.rows_read, file.rows_used) == (106, 101)
    assert sorted(out.first_rows for out in file.left_out) == [[2], [103, 107], [105], [106]]
    assert [(t.group, t.rows, t.amounts["value"]) for t in file.totals] == [
        ("equity", 100, 200),
        ("cash", 1, 5),
        ("all", 101, 205),
    ]


def test_a_class_that_only_sounds_like_a_total_is_not_left_out():
    text = "class;value\nkas;1\nkas;2\nTotal Portfolio Overlay;50"
    assert blanks(faults(text)) == [("class", "Total Portfolio Overlay", 1)]
    assert len(read(text, labels={"class": {"Total Portfolio Overlay": "cash"}})) == 3


def test_a_lenient_cell_is_a_fault_only_where_it_is_needed():
    table = read("class;duration\nkas;perpetual\ncredit;long\ncredit;N/A")
    assert table.unreadable("duration").tolist() == [True, True, False]
    assert [fault.row for fault in table.cell_faults("duration", table["class"] == 1)] == [3]


def test_a_term_is_years_or_a_date():
    table = read("class;maturity\nkas;6m\nkas;30.09.2036\nkas;49948\nkas;NULL\nkas;9999-12-31")
    np.testing.assert_array_equal(table["maturity"], [0.5, *[np.nan] * 4])
    assert table["maturity_date"].tolist() == [None, date(2036, 9, 30), date(2036, 9, 30), None, None]


def test_keys_tell_cells_apart():
    keys = read(f"class;number\nkas;01\nkas;1\nkas;\nkas;{'x' * 50}a\nkas;{'x' * 50}b\nkas;01")["number"]
    assert (keys[:3].tolist(), len(set(keys.tolist()))) == ([b"01", b"1", b""], 5)


@pytest.mark.parametrize(
    ("text", "day", "warning"),
    [
        ("1948-03-15 23:59:59.9999999", "1948-03-15", None),
        ("1948-03-15T00:00:00+01:00", "1948-03-15", None),
        ("15MAR1948:00:00:00", "1948-03-15", None),
        ("3/15/1948 12:00:00 AM", "1948-03-15", None),
        ("15-mrt-48", "1948-03-15", "century_assumed"),
        ("30-09-26", "2026-09-30", "century_assumed"),
        ("31-10-26", "1926-10-31", "century_assumed"),
        ("00-03-1948", "1948-03-15", "day_assumed"),
        ("19480000", "1948-07-01", "day_assumed"),
        ("15-00-1948", "1948-07-01", "day_assumed"),
        ("0000-00-00", "NaT", None),
        ("00-00-00", "NaT", None),
        ("0", "NaT", None),
        ("1948", "1948-07-01", "day_assumed"),
        ("\\N", "NaT", None),
    ],
)
def test_birth_dates(text, day, warning):
    journal = Journal()
    assert str(read(f"class;born\nkas;{text}", journal=journal)["born"][0]) == day
    assert [notice.code for notice in journal.warnings] == ([warning] if warning else [])


def test_a_short_end_year_lies_ahead_and_an_end_date_needs_its_day():
    assert read("class;maturity\nkas;30-09-76")["maturity_date"][0] == date(2076, 9, 30)
    assert faults("class;maturity\nkas;00-09-2036")[0].code == "unreadable_cell"


def test_a_groups_subtotal_is_left_out_wherever_it_stands(monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 200)
    wanted, journal = (replace(CLASS, from_above=True, required=False), *COLUMNS[1:]), Journal()
    above, below = "aandelen;;200\n" + ";A;2\n" * 100, "credit;B;3\n;C;4\n;;7\n"
    table = read(f"class;name;value\n{above}{below}kas;D;5\n;E;2\n;F;3", wanted=wanted, journal=journal)
    assert (table["value"].sum(), table.text(100, "name")) == (217, "B")
    assert table.about.left_out == {"a group's subtotal": [2, 105]}
    assert len(read("class;value\nkas;5\n;2\n;3", wanted=wanted, journal=journal)) == 3
    assert journal.warnings[-1].code == "total_counted"


@pytest.mark.parametrize(
    "rows",
    [
        "aandelen;;\n;A;50\nkas;;\n;C;70",
        "aandelen;A;20\n;B;30\n;;50\nkas;C;70\n;;70\n;;120",
        "aandelen;A;20\n;B;30\nkas;C;70\n;;120",
        "aandelen;A;20\naandelen;B;30\naandelen;;50\nkas;C;70\nkas;;70",
        "aandelen;Aandelen;50\n;A;20\n;B;30\nkas;Kas;70\n;C;30\n;D;40",
        "aandelen;A;20\nkas;B;50\nkas;;50",
        "aandelen;;20\naandelen;;40\naandelen;;60",
    ],
)
def test_grouped_layouts_count_each_position_once(rows):
    wanted = (replace(CLASS, from_above=True, required=False), *COLUMNS[1:])
    assert read(f"class;name;value\n{rows}", wanted=wanted)["value"].sum() == 120


@pytest.mark.parametrize(
    "text",
    [
        "Oms;Indeling;waarde\na;Wereld;1\nb;Wereld;2\nc;Rendement;3",
        "Oms;Indeling;Groep;MW_1\na;Wereld;x;1\nb;kas;x;2\nc;Rendement;x;3\nd;Wereld;x;4",
    ],
)
def test_one_refusal_has_the_labels_of_a_column_that_is_not_known_yet(text):
    found = faults(text)
    draft = draft_mapping(found)
    assert (draft["columns"]["Indeling"], draft["labels"]) == ("", {"class": {"Wereld": "", "Rendement": ""}})
    assert [fault.unknown.rows for fault in found if fault.unknown and fault.unknown.field] == [2, 1]


def test_a_private_table_shows_no_words_on_a_guess():
    assert "Jansen" not in repr(faults("Wie;waarde\nJansen;1\nJansen;2", private=True))


def test_labels_are_counted_past_the_last_fault_that_is_listed(monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 2000)
    found = faults("class;value\n" + "Wereld;x\n" * 1000 + "Laatste;1")
    assert {f.unknown.text: f.unknown.rows for f in found if f.unknown} == {"Wereld": 1000, "Laatste": 1}
    assert len(found) == 100 + 2 + 1
