from datetime import date

import numpy as np
import pytest

from schemas.tables import (
    TableOptions,
    Upload,
    read_amounts_by_key,
    read_cash_flows,
    read_numbers,
    read_rates,
)
from schemas.tables.kinds.cash_flows import years_between
from solvency.faults import InputError
from solvency.journal import Journal

DAY = date(2024, 12, 31)
CURVE = {1: 0.03, 2: 0.0325, 10: 0.035}
FLOWS = {1: 100, 2: 1200.5, 3: 300}


def read(reader, text, journal=None, **options):
    found = reader(
        Upload(text.encode(), "a.csv"),
        TableOptions(**{"valuation_date": DAY} | options),
        journal or Journal(),
    )
    return (
        found
        if isinstance(found, list | dict)
        else dict(zip(found.times.tolist(), found.values.tolist(), strict=True))
    )


def fault(*arguments, **options):
    with pytest.raises(InputError) as caught:
        read(*arguments, **options)
    return caught.value.faults[0]


@pytest.mark.parametrize(
    "text",
    [
        "1,0.03\n10,0.035\n2,0.0325",
        "1y,0.03\n24m,0.0325\n10 jaar,0.035",
        "Looptijd (jaren);Rente (%)\n1;3\n2;3,25\n10;3,5",
        "looptijd;rente\njaren;%\n1;3,000\n2;3,250\n10;3,500",
        "looptijd in maanden;rente in bp\n12;300\n24;325\n120;350",
        "Rentes in procenten\n\n1;3\n2;3,25\n10;3,5",
        "RTS met UFR 2,3%\nUFR;2,3%\nPeildatum;31-12-2024\n1;0,03\n2;0,0325\n10;0,035",
        "Peildatum;31-12-2024\nAantal;3\nlooptijd;rente\n1;0,03\n2;0,0325\n10;0,035\nBron: DNB, 2024",
        "31-12-2024\n1;0,03\n2;0,0325\n10;0,035",
        "1;3%\n2;3,25\n10;3,5",
        "rate,maturity\n0.03,1\n0.0325,2\n0.035,10",
        ",maturity,rate\n0,1,0.03\n1,2,0.0325\n2,10,0.035",
        "x,y\n1,0.03\n2,0.0325\n10,0.035",
        "maturity,swap_rate,zero_rate,forward_rate,discount_factor\n1,0.1,0.03,0.1,0.9\n2,0.1,0.0325,0.1,0.8\n10,0.1,0.035,0.1,0.7",
        "1,2,10\n0.03,0.0325,0.035",
        "Curve\n\nlooptijd;1Y;2Y;10Y\nrente %;3;3,25;3,5\n\nBron: DNB",
        "looptijd;30-11-2024;31-12-2024\n1;0,01;0,03\n2;0,01;0,0325\n10;0,01;0,035",
        "%;20241231;20241130\n1;3;1\n2;3,25;1\n10;3,5;1",
        "looptijd;45657;45626\n1;0,03;0,01\n2;0,0325;0,01\n10;0,035;0,01",
        "looptijd;rente 30-11-2024;rente 31-12-2024\n1;0,01;0,03\n2;0,01;0,0325\n10;0,01;0,035",
        "looptijd;rente in %;\n;30-11-2024;31-12-2024\n1;1;3\n2;1;3,25\n10;1;3,5",
        "datum,1,2,10\n2024-11-30,0.01,0.01,0.01\n2024-12-31,0.03,0.0325,0.035",
        "datum,1,2,10\n2024-12-31,0.03,0.0325,0.035",
        "Periode,Looptijd,waarde\n2024-11-30,1 jaar,0.01\n2024-11-30,2 jaar,0.01\n"
        "2024-12-31,1 jaar,0.03\n2024-12-31,2 jaar,0.0325\n2024-12-31,10 jaar,0.035",
    ],
)
def test_layouts_of_a_curve(text):
    assert read(read_rates, text) == CURVE


@pytest.mark.parametrize(
    "text", ["1,0.03\n2,0.04", "1,2\n0.03,0.04", "1y;2y\n3%;4%", "rente\n0,03\n0,04", "0.03\n0.04"]
)
def test_short_curves(text):
    assert read(read_rates, text) == {1: 0.03, 2: 0.04}


@pytest.mark.parametrize(
    ("text", "code", "row"),
    [
        ("1,5.25\n2,5.3\n3,5.4", "rate_in_percent", 3),
        ("1,-0.45\n2,-0.4\n30,0.1", "rate_in_percent", 1),
        ("1,0.03\n2,3.25\n3,0.03", "rate_in_percent", 2),
        ("looptijd,rente (%)\n1,0.03\n2,0.04", "ambiguous_percent", 3),
        ("1,3%\n2,0.04\n3,4%", "ambiguous_percent", 2),
        ("1,60%\n2,4%\n3,4%", "rate_in_percent", 1),
        ("10,0.03\n1,0.03\n10.0,0.04", "repeated_maturity", 3),
        ("0,0.03\n1,0.03\n2,0.03", "maturity_out_of_range", 1),
        ("l,0.03\n2,0.03\n3,0.03", "unreadable_cell", 1),
        ("1,n.v.t.\n2,0.03\n3,0.03", "unreadable_cell", 1),
        ("%;20241231;20241130\nx;3;1\n2;3,25;1\n10;3,5;1", "unreadable_cell", 2),
        ("1,\n2,0.03\n3,0.03", "missing_cell", 1),
        (",0.03\n2,0.03\n3,0.03", "missing_cell", 1),
        ("1,0.03\n2,0.03\n3,", "missing_cell", 3),
        ("1,0.03\n2,-\n3,0.03", "missing_cell", 2),
        ("1,0.03\n2,0.03\ntien,0.03", "unreadable_cell", 3),
        ("maturity,rate\neen,twee\n2,0.03\n3,0.03", "unreadable_cell", 2),
        ("maturity,rate\n1,0,03\n2,0,04\n3,0,05", "too_many_cells", 2),
        ("1,0,03\n2,0,04\n3,0,05", "ambiguous_column", None),
        ("maturity,discount_factor\n1,0.1\n2,0.1", "out_of_range", 2),
        ("maturity,swap_rate\n1,0.01\n2,0.02", "missing_column", None),
        ("looptijd,30-11-2024,31-10-2024\n1,0.01,0.02\n2,0.01,0.02", "date_not_in_file", None),
        ("1,0.032,0.033,0.04", "table_on_one_line", None),
        ("kort,0.01\nmidden,0.02\nlang,0.03", "no_table", None),
        ("rente\n0.01\n\n0.03", "missing_cell", None),
    ],
)
def test_curves_that_are_refused(text, code, row):
    found = fault(read_rates, text)
    assert (found.code, found.row) == (code, row)


def test_the_parameter_settles_percent():
    assert read(read_rates, "1,-0.45\n2,0.1\n3,0.2", rates="percent") == {1: -0.0045, 2: 0.001, 3: 0.002}
    assert read(read_rates, "t,rate (%)\n1,0.03\n2,0.25", rates="fraction") == {1: 0.03, 2: 0.25}
    assert fault(read_rates, "1,3\n2,4\n3,5", rates="fraction").code == "rate_in_percent"


def test_a_repeated_maturity_names_both_rows():
    assert 'row 1 ("12m") and row 3 ("1y")' in fault(read_rates, "12m,0.03\n2y,0.03\n1y,0.04").detail


def test_a_fault_along_a_row_has_the_sheets_own_row_and_column():
    found = fault(read_rates, "Curve\nlooptijd,1,2,3\nrente,0.03,x,0.03")
    assert (found.row, found.column, found.text) == (3, "C", "x")


@pytest.mark.parametrize(
    "text",
    [
        "1,100\n2,1200.5\n3,300\nTotaal,1600.5",
        "jaar;kasstroom\n1;€ 100,00\n2;€ 1.200,50\n3;€ 300,00\n;€ 1.600,50",
        "Jaar;Uitkeringen\n2025;100\n2026;1200,5\n2027;300",
        "2025;100\n2026;1200,5\n2027;300",
        "31-12-2025;100\n31-12-2026;1200,5\n31-12-2027;300",
        "Datum;31-12-2024\ndatum;bedrag\n20251231;100\n20261231;1200,5\n20271231;300",
        "46022,100\n46387,1200.5\n46752,300",
        "jaar;1;2;3;Totaal\nkasstroom;100;1200,5;300;1600,5",
        "2025-12-31,2026-12-31,2027-12-31\n100,1200.5,300",
        "t;OP;NP;Totaal\n1;60;40;100\n2;1200;0,5;1200,5\n3;300;-;300\nTotaal;1560;40,5;1600,5",
        "jaar,kasstroom,contante waarde\n1,100,97\n2,1200.5,1100\n3,300,270",
        "kasstroom\n100\n1.200,5\n300",
        "jaar;kasstroom\n-;EUR\n1;100\n2;1200,5\n3;300",
        "maand;bedrag\n12;100\n24;1200,5\n36;300",
    ],
)
def test_layouts_of_cash_flows(text):
    assert read(read_cash_flows, text) == FLOWS


def test_amounts_that_look_like_day_numbers_are_amounts():
    assert read(read_cash_flows, "31-12-2025;45000\n31-12-2026;46000\n31-12-2027;7") == {
        1: 45000,
        2: 46000,
        3: 7,
    }
    assert read(read_cash_flows, "kasstroom\n45000\n46000\n7") == {1: 45000, 2: 46000, 3: 7}
    assert read(read_cash_flows, "x;45000\n2;46000\n3;7".replace("x", "1")) == {1: 45000, 2: 46000, 3: 7}


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("1;1.000\n2;2.000\n3;500", "ambiguous_decimal_mark"),
        ("100,5\n110,25\n120,75", "ambiguous_decimal_mark"),
        ("2024-06-30,5\n2025-06-30,5\n2026-06-30,5", "cash_flow_in_the_past"),
        ("1,5\n2,5\n200,5.5", "maturity_out_of_range"),
        ("jaar,hoog,laag\n1,5,5\n2,5,5", "ambiguous_column"),
        ("jaar,kasstroom\n1,5\n2,5\n2,5", "repeated_maturity"),
        ("kwartaal,bedrag\n1,5.5\n2,5\n3,5", "missing_column"),
        ("jaar,a,jaar,kasstroom\n1,5,2,5\n2,5,3,5", "repeated_column"),
        ("x;45000\n2;46000\n3;7", "unreadable_cell"),
        ("2025-12-31;\n2026-12-31;5\n2027-12-31;5", "missing_cell"),
        ("kasstroom\n100\n200\n300\n600", "total_or_data"),
    ],
)
def test_cash_flows_that_are_refused(text, code):
    assert fault(read_cash_flows, text).code == code


@pytest.mark.parametrize(
    "text", ["bedrag\n-\n5", "-\n5", "31-12-2025;-\n31-12-2026;5", "datum;bedrag\n31-12-2025;-\n31-12-2026;5"]
)
def test_a_first_amount_of_nothing_keeps_its_year(text):
    assert read(read_cash_flows, text) == {1: 0, 2: 5}


def test_dated_cash_flows_need_the_valuation_date():
    assert (
        fault(read_cash_flows, "20251231,5.5\n20261231,5", valuation_date=None).code
        == "missing_valuation_date"
    )


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("jaar,bedrag\n2025,1\n2026,1", "year_end_assumed"),
        ("01-02-2026,1\n01-02-2027,1", "day_first_assumed"),
        ("jaar,bedrag x € 1.000\n1,1\n2,1", "amounts_not_scaled"),
        ("bedrag\n1\n2", "times_assumed"),
    ],
)
def test_assumptions_are_warned_of(text, code):
    journal = Journal()
    read(read_cash_flows, text, journal)
    assert [warning.code for warning in journal.warnings] == [code]


@pytest.mark.parametrize(
    ("start", "end", "years"),
    [
        (date(2024, 12, 31), date(2074, 12, 31), 50),
        (date(2024, 2, 29), date(2025, 2, 28), 1),
        (date(2023, 2, 28), date(2024, 2, 29), 1),
        (date(2023, 12, 31), date(2024, 6, 30), 182 / 366),
        (date(2021, 1, 29), date(2022, 12, 31), 1 + 336 / 365),
    ],
)
def test_years_between(start, end, years):
    assert years_between(start, end) == years


@pytest.mark.parametrize(
    "text",
    [
        "1.1\n1.125\n1.2",
        "1,1\n1,125\n1,2",
        "1.1,1.125,1.2",
        "110%;112,5%;120%",
        "dekkingsgraad (%)\n110,0\n112,5\n120,0",
        "maand;dekkingsgraad %;beleidsdekkingsgraad %\nnov-24;120;1\nokt-24;112,5;1\nsep-24;110;1",
        "2024-09-30,1.1\n2024-10-31,1.125\n2024-11-30,1.2\n2024-12-31,1.3",
        "maand;2024-09;2024-10;2024-11\ndekkingsgraad;110%;112,5%;120%",
    ],
)
def test_coverage_ratios_come_oldest_first(text):
    assert read(read_numbers, text) == [1.1, 1.125, 1.2]


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("1.1\n\n1.2", "missing_cell"),
        ("n.v.t.\n1.1\n1.2", "unreadable_cell"),
        ("110\n112.5\n120", "rate_in_percent"),
        ("2024-08,1.1\n2024-10,1.1\n2024-11,1.1", "month_missing"),
        ("2024-08,1.1\n2024-09,1.1\n2024-10,1.1", "month_missing"),
        ("2024-10,1.1\n2024-11,1.1\n2024-11,1.1", "repeated_month"),
        ("maand,beleidsdekkingsgraad\n2024-10,1.1\n2024-11,1.1", "missing_column"),
    ],
)
def test_coverage_ratios_that_are_refused(text, code):
    assert fault(read_numbers, text).code == code


@pytest.mark.parametrize(
    "text",
    [
        "USD,1200.5\ngbp,-3",
        "Valuta's\nValuta;Bruto;Netto\nUSD;2.000;1.200,50\nGBP;0;(3)\nTotaal;2.000;1.197,50",
        "USD;GBP\n1200,5;-3",
        "ccy,net\nUSD,1200.5\nGBP,-3",
    ],
)
def test_amounts_by_currency(text):
    assert read(read_amounts_by_key, text) == {"USD": 1200.5, "GBP": -3}


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("USD,1\nGBP,2\nusd,3", "repeated_key"),
        ("USD,x\nGBP,2\nJPY,3", "unreadable_cell"),
        ("dollar,1\nGBP,2\nJPY,3", "unreadable_cell"),
    ],
)
def test_amounts_by_currency_that_are_refused(text, code):
    assert fault(read_amounts_by_key, text).code == code


def test_the_published_files_read_as_they_are(shared):
    paths = sorted((shared / "data/curves").glob("*.csv"))
    assert paths
    for path in paths:
        rows = [line.split(",") for line in path.read_text().split() if line[0].isdigit()]
        journal = Journal()
        curve = read_rates(
            Upload(path.read_bytes(), path.name),
            TableOptions(),
            journal,
            "swap" if "swaps" in path.name else "zero",
        )
        assert (curve.times.tolist(), journal.warnings) == ([float(row[0].rstrip("y")) for row in rows], [])
        assert curve.values.tolist() == [float(row[1]) for row in rows]

    path = shared / "data/funds/cash-flows-by-date.csv"
    flows = read(read_cash_flows, path.read_text(), valuation_date=date(2020, 12, 31))
    assert flows == dict(enumerate(np.loadtxt(path, delimiter=",")[:, 1], start=1))

    path = shared / "data/funds/monthly-coverage-ratios.csv"
    history = read(read_numbers, path.read_text(), valuation_date=date(2023, 12, 31))
    assert history == [float(f"{line.split(',')[2]}e-2") for line in path.read_text().splitlines()[-12:-1]]


@pytest.mark.parametrize(
    ("reader", "text", "row"),
    [
        (read_rates, "o.03\n0.031\n0.032", 1),
        (read_rates, "rente\nl.5%\n1.6%\n1.7%", 2),
        (read_rates, "l;O,03\n2;0,031\n3;0,032", 1),
        (read_cash_flows, "kasstroom\nl00\n200\n400", 2),
        (read_cash_flows, "EUR 1oo\n200\n400", 1),
        (read_numbers, "l.05\n1.06\n1.07", 1),
    ],
)
def test_a_mistyped_first_value_is_no_title(reader, text, row):
    found = fault(reader, text)
    assert (found.code, found.row) == ("unreadable_cell", row)


@pytest.mark.parametrize(
    ("above", "doubtful"),
    [("?", True), ("x100", True), ("Q4 2024", True), ("kasstroom", False), ("€", False)],
)
def test_one_column_says_where_it_starts(above, doubtful):
    journal = Journal()
    assert read(read_cash_flows, f"{above}\n200\n400", journal) == {1: 200, 2: 400}
    warnings = {warning.code: warning.detail for warning in journal.warnings}
    assert '"200" in row 2' in warnings["times_assumed"]
    assert (above in warnings.get("rows_passed_over", "")) is doubtful


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("jaar;kasstroom;extra\n1;1;\n2;2;\n3;3;50\n4;4;\n5;5;", "unknown_columns"),
        ("jaar;uitkering per maand\n1;10\n2;20", "header_remark"),
        ("jaar;kasstroom (%)\n1;10\n2;20", "header_remark"),
    ],
)
def test_what_cash_flows_leave_unused_is_named(text, code):
    journal = Journal()
    read(read_cash_flows, text, journal)
    assert [warning.code for warning in journal.warnings] == [code]
