from datetime import date

import numpy as np
import pytest

from schemas.tables import (
    Column,
    Table,
    TableOptions,
    Upload,
    limits,
    read_chunks,
    read_grid,
    read_table,
)
from schemas.tables.formats import delimited
from solvency.faults import InputError, LimitError
from solvency.journal import Journal

FUNDS = [
    Column("id", "text"),
    Column("liabilities", "amount", ("technische voorzieningen",)),
    Column("equity_developed", "amount"),
    Column("flat_rate", "rate"),
    Column("hedge", "ratio"),
    Column("members", "integer"),
    Column("valuation_date", "date"),
    Column("currency", "amount", coded=True),
]
MEMBERS = [
    Column("sex", "choice", ("geslacht",), required=True, choices={"male": ("m",), "female": ("v",)}),
    Column("pension", "amount", required=True),
    Column("name", "text"),
]


def read(text, columns=FUNDS, private=False, **options):
    journal = Journal()
    table = read_table(
        Upload(text.encode(), "a.csv"), columns, TableOptions(**options), journal, private=private
    )
    return table, {warning.code: warning.detail for warning in journal.warnings}


def faults(*arguments, **options):
    with pytest.raises(InputError) as caught:
        read(*arguments, **options)
    return caught.value.faults


def chunks(text, **options):
    return list(read_chunks(Upload(text.encode(), "a.csv"), FUNDS, TableOptions(), Journal(), **options))


@pytest.fixture
def small_blocks(monkeypatch):
    monkeypatch.setattr(delimited, "BLOCK_BYTES", 300)


def test_a_table_among_titles_blanks_and_notes():
    table, warnings = read(
        "Fondsen 2024\nPeildatum;31-12-2024\n\n;ID;Technische Voorzieningen (€);;Currency USD;Plaats\n"
        ";A;1.355,90;;-;Utrecht\n;;;;;\n;B;;;(5);\n\n;Bron: DNB, 2024\n"
    )
    assert table["id"].tolist() == ["A", "B"]
    np.testing.assert_array_equal(table["liabilities"], [1355.9, np.nan])
    assert table["currency_usd"].tolist() == [0, -5]
    assert table.empty["liabilities"].tolist() == [False, True]
    assert table.rows.tolist() == [5, 7]
    assert table.unknown == ("Plaats",)
    assert table.finest_digit(["liabilities", "currency_usd"]).tolist() == [0.01, 1]
    assert "row 9" in warnings["rows_passed_over"]
    fault = table.fault(0, "liabilities", "code", "detail")
    assert (fault.row, fault.column, fault.text) == (5, "Technische Voorzieningen (€)", "1.355,90")


def test_all_unreadable_cells_are_reported_at_once():
    found = faults("id,liabilities,members\nA,12x,1\nB,5,2.5\nC,#N/A,3")
    assert [(f.code, f.row, f.column, f.text) for f in found] == [
        ("unreadable_cell", 2, "liabilities", "12x"),
        ("unreadable_cell", 3, "members", "2.5"),
        ("unreadable_cell", 4, "liabilities", "#N/A"),
    ]


def test_a_private_table_echoes_no_cell():
    found = faults("sex,pension\nJansen,1\nm,12secret\nv,1,Pietersen\nm,1.000", MEMBERS, private=True)
    assert [fault.row for fault in found] == [2, 3, 4, 5]
    assert not any(word in repr(found) for word in ("Jansen", "secret", "Pietersen"))
    table, _ = read("sex,pension\nm,123", MEMBERS, private=True)
    assert table.fault(0, "pension", "code", "detail").text is None


@pytest.mark.parametrize("delimiter", ",;")
def test_only_values_like_a_thousand_are_refused_with_the_parameter(delimiter):
    text = "id;liabilities\nA;1.000\nB;2.500\nC;7".replace(";", delimiter)
    (fault,) = faults(text)
    assert (fault.code, fault.parameter, fault.text) == ("ambiguous_decimal_mark", "decimal", "1.000")
    assert read(text, decimal="comma")[0]["liabilities"].tolist() == [1000, 2500, 7]
    assert read(text, decimal="point")[0]["liabilities"].tolist() == [1, 2.5, 7]
    with pytest.raises(InputError, match="decimal=comma"):
        chunks(text)


@pytest.mark.parametrize(("sign", "value"), [("0,5", 1000), ("0.5", 1), ("2.000.000", 1000), ("0.125", 1)])
def test_the_last_cell_of_a_long_file_settles_the_first(small_blocks, sign, value):
    table, _ = read("id;liabilities;equity_developed\nA;1.000;\n" + "B;7;\n" * 500 + f"C;;{sign}")
    assert table["liabilities"][0] == value


def test_mixed_decimal_marks_leave_a_thousand_unread():
    found = faults("id;liabilities\nA;1,5\nB;2,5\nC;3.5\nD;1.000")
    assert [(f.code, f.row) for f in found] == [("mixed_decimal_marks", 4), ("ambiguous_decimal_mark", 5)]


def test_a_mark_that_changes_further_down_leaves_a_thousand_unread(small_blocks):
    table = Table.join(chunks("id;liabilities\n" + "A;1,5\n" * 300 + "B;2.5\nC;1.000\n"))
    assert [found[0].code for found in table.faults.values()] == [
        "mixed_decimal_marks",
        "ambiguous_decimal_mark",
    ]


def test_a_decimal_comma_in_a_comma_file_is_not_taken_for_a_delimiter():
    assert faults("id,liabilities\nA,1\nB,1,5")[0].code == "too_many_cells"


def test_percent_by_cell_header_or_parameter():
    assert read("id;flat_rate\nA;3,25%\nB;0,02")[0]["flat_rate"].tolist() == [0.0325, 0.02]
    assert read("id;flat_rate (%)\nA;3,25%\nB;2")[0]["flat_rate"].tolist() == [0.0325, 0.02]
    assert read("id;flat_rate in bp\nA;325")[0]["flat_rate"].tolist() == [0.0325]
    table, warnings = read("id;flat_rate;hedge\nA;3,25;60", rates="percent")
    assert (table["flat_rate"][0], table["hedge"][0]) == (0.0325, 0.6)
    assert "read_as_percent" in warnings
    assert faults("id;hedge\nA;0,6", rates="percent")[0].code == "ambiguous_percent"


def test_the_day_comes_first_unless_the_file_shows_otherwise(small_blocks):
    start = "id,valuation_date\nA,01/02/2024\n" + "B,2024-01-01\n" * 100
    table, warnings = read(start)
    assert (table["valuation_date"][0], list(warnings)) == (date(2024, 2, 1), ["day_first_assumed"])
    for last, first in (("31/12/2024", date(2024, 2, 1)), ("12/31/2024", date(2024, 1, 2))):
        table, warnings = read(f"{start}C,{last}")
        assert (table["valuation_date"][0], warnings) == (first, {})


@pytest.mark.parametrize(
    "header", ["equity_develope", "equity_devleoped", "liabilitys", "curency_usd", "currency_us"]
)
def test_a_header_one_slip_from_a_known_one_is_refused(header):
    header = header.replace("liabilitys", "Liabilitis")
    (fault,) = faults(f"id,{header}\nA,1")
    assert (fault.code, fault.column) == ("misspelt_column", header)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("sex,geslacht,pension\nm,m,1", "repeated_column"),
        ("sex,salary\nm,1", "missing_column"),
        ("m,1\nv,2", "no_header"),
        ("sex,pension\n\nTotaal,0", "no_rows"),
        ("sex,pensionm,1v,2", "table_on_one_line"),
        (" \n,,\n", "empty_file"),
        ("sex,pension\nm,1\nv", "missing_cell"),
        ("sex,pension\nm,1\nsex,pension\nv,2", "unreadable_cell"),
        ("sex,pension\nm,1\nsomething in the middle\nv,2", "unreadable_cell"),
        ("sex,pension\nm,1\n,5", "missing_cell"),
        ('sex,pension,name\nm,1,"A\nv,2,B\nm,3,C', "unclosed_quote"),
        ("%PDF-1.7\nsex,pension", "not_a_table"),
    ],
)
def test_refusals(text, code):
    assert faults(text, MEMBERS)[0].code == code


@pytest.mark.parametrize(
    "total",
    ["Totaal,30,", "TOTAL:,31,", "som,30,", "Mannen totaal,30,", ",30,Totaal", ",30,", "m,30,Totaal mannen"],
)
def test_a_total_row_is_left_out_and_named(total):
    table, warnings = read(f"sex,pension,name\nm,10,A\nv,20,B\n{total}", MEMBERS)
    assert table["pension"].tolist() == [10, 20]
    assert "total: row 4" in warnings["rows_passed_over"]


def test_subtotals_are_left_out():
    table, _ = read(
        "id,liabilities\nA,1\nB,2\nTotaal groep 1,3\nC,4\nD,5\nSubtotaal,9\nTotaal alle fondsen,12"
    )
    assert table["id"].tolist() == list("ABCD")


def test_a_total_is_known_by_its_sum_across_blocks(small_blocks):
    table, _ = read("id,liabilities\n" + "A,1.5\n" * 400 + "Totaal van alles,600.0")
    assert len(table) == 400


def test_a_name_with_total_in_it_is_data():
    table, _ = read("id,liabilities\nA,10\nB,20\nTotal Pensioenfonds Nederland,25\nTotalEnergies,55")
    assert len(table) == 4
    table, warnings = read("sex,pension,name\nm,10,A\nv,20,Total", MEMBERS)
    assert (len(table), list(warnings)) == (2, ["total_counted"])


@pytest.mark.parametrize("quote", ["", '"', 'x"'])
def test_chunks_hold_each_row_once_and_a_fault_costs_one_row(small_blocks, quote):
    lines = [f"{quote}f{i}{quote},{'oops' if i % 100 == 50 else i}" for i in range(1000)]
    parts = chunks("\r\n".join(["id,liabilities", *lines]), rows=250)
    table = Table.join(parts)
    assert max(map(len, parts)) <= 250
    assert table.rows.tolist() == list(range(2, 1002))
    assert list(table.faults) == list(range(50, 1000, 100))
    assert np.nansum(table["liabilities"]) == sum(range(1000)) - sum(table.faults)
    assert table.text(777, "liabilities") == "777"


def test_reading_stops_after_a_hundred_faults():
    assert [f.code for f in faults("id,members\n" + "A,1x\n" * 500)] == ["unreadable_cell"] * 100 + [
        "too_many_faults"
    ]


@pytest.mark.parametrize("end", [b"", b"\n"])
def test_as_many_rows_as_the_limit_are_read(monkeypatch, end):
    monkeypatch.setattr(limits, "MAX_ROWS", 3)
    table = read_table(
        Upload(b"age\n1\n2" + end, "a.csv"), [Column("age", "years")], TableOptions(), Journal()
    )
    assert table["age"].tolist() == [1, 2]


@pytest.mark.parametrize(("limit", "size"), [("MAX_BYTES", 20), ("MAX_ROWS", 5), ("MAX_COLUMNS", 1)])
def test_limits(monkeypatch, limit, size):
    monkeypatch.setattr(limits, limit, size)
    with pytest.raises(LimitError, match=f"limit of {size} "):
        read("id,members\n" + "A,1\n" * 10)


def test_a_grid_leaves_out_blank_rows_and_columns():
    grid = read_grid(Upload(b";age;;2024;2025\n\n;0;;0,002;1,000\n;1;;x", "a.csv"), TableOptions())
    assert (grid.shape, grid.row(0), grid.column(0)) == ((3, 3), ["age", "2024", "2025"], ["age", "0", "1"])
    assert grid.numbers([1], slice(1, None)).tolist() == [[0.002, 1.0]]
    with pytest.raises(InputError) as caught:
        grid.numbers(slice(1, None))
    assert [(f.code, f.row, f.column) for f in caught.value.faults] == [
        ("unreadable_cell", 4, "D"),
        ("missing_cell", 4, "E"),
    ]


@pytest.mark.parametrize(("other", "value"), [("12,5", 1000), ("12.5%", 1), ("0.97", 1)])
def test_a_column_that_is_passed_over_can_settle_the_decimal_mark(other, value):
    assert read(f"id;liabilities;weight\nA;1.000;{other}")[0]["liabilities"][0] == value


def test_a_code_with_a_point_settles_nothing():
    assert faults("id;liabilities;account\nA;1.000;10.01")[0].code == "ambiguous_decimal_mark"


def test_a_split_number_shows_though_it_pushes_out_only_an_empty_cell():
    (fault,) = faults("id,liabilities,members\nA,1,\nB,1,5,\nC,2,")
    assert (fault.code, fault.row) == ("too_many_cells", 3)
    assert len(read("id,liabilities\nA,1,\nB,2,")[0]) == 2


def test_a_row_of_units_below_the_header():
    table, warnings = read("id;liabilities;flat_rate\n-;x € 1.000;in %\nA;5;3,25")
    assert (table["flat_rate"].tolist(), list(warnings)) == ([0.0325], ["amounts_not_scaled"])


def test_a_second_table_does_not_hide_the_first():
    assert faults("sex,pension\nm,1\n\nsex,pension,name\nv,2,B", MEMBERS)[0].row == 4


def test_short_rows_and_remarks_in_headers_are_warned_of():
    assert list(read("id,liabilities (USD),members\nA,1,2\nB,1")[1]) == ["header_remark", "short_rows"]


def test_totals_above_their_groups_are_left_out():
    text = "sex,pension,name\nm,30,Totaal mannen\nm,10,A\nm,20,B\nv,7,Totaal vrouwen\nv,7,C\nv,7,Total Return"
    assert read(text, MEMBERS)[0]["name"].tolist() == ["A", "B", "C", "Total Return"]


def test_rows_without_ids_that_happen_to_add_up_are_data():
    assert len(read("id,liabilities\n,100\n,200\n,300")[0]) == 3


@pytest.mark.parametrize("row", ["B,12x", "Fonds De Eik,onbekend", "B,#N/A"])
def test_a_spoilt_last_row_is_no_footnote(row):
    assert faults(f"id,liabilities\nA,1\n\n{row}")[0].row == 4
