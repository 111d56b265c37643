"""Curves and cash flows in the forms that DNB, EIOPA, banks and administrations deliver."""

import json
from datetime import date

import pytest

from schemas.tables import TableOptions, Upload, read_cash_flows, read_rates
from schemas.tables.cells.months import month_end
from schemas.tables.mapping import OwnNames
from solvency.faults import InputError
from solvency.journal import Journal

CURVE = {1: 0.03, 2: 0.0325, 10: 0.035}
FLOWS = {1: 10, 2: 20, 3: 60}
EIOPA = ",Euro,Norway\n,EUR_SWP_LLP_20,NO_SWP_LLP_10\nCoupon_freq,1,1\nLLP,20,10\nUFR,3.3,3.3\nVA,,\n"
EIOPA += "1,0.03,0.04\n2,0.0325,0.04\n10,0.035,0.04"


def read(reader, text, columns=None, **how):
    journal = Journal()
    options = TableOptions(valuation_date=date(2026, 9, 30), mapping=OwnNames.of(columns or {}, {}))
    series = reader(Upload(text.encode(), "a.csv"), options, journal, **how)
    warnings = {notice.code: notice.detail for notice in journal.warnings}
    return (
        dict(zip(series.times.tolist(), series.values.tolist(), strict=True)),
        warnings,
        journal.reconciliation[0],
    )


def faults(*arguments, **how):
    with pytest.raises(InputError) as caught:
        read(*arguments, **how)
    return caught.value.faults


@pytest.mark.parametrize(
    ("august", "september"),
    [
        ("2026-08", "2026-09"),
        ("8/2026", "9/2026"),
        ("202608", "202609"),
        ("2026.08", "2026.09"),
        ("2026M08", "2026M09"),
        ("2026MM08", "2026MM09"),
        ("aug-26", "sep-26"),
        ("Aug '26", "Sept. '26"),
        ("augustus 2026", "september 2026"),
        ("2026 August", "2026 September"),
        ("2026-Q2", "2026-Q3"),
        ("2026 2e kwartaal", "2026 3e kwartaal"),
        ("08.2026", "09.2026"),
        ("08/26", "09/26"),
        ("2026_08", "2026_09"),
        ("ultimo aug 2026", "2026 september*"),
        ("2026-08-01", "2026-09-01"),
    ],
)
def test_periods_as_months_in_any_spelling(august, september):
    across = f"Looptijd;{august};{september}\n" + "".join(
        f"{t};0,01;{z}\n".replace(".", ",") for t, z in CURVE.items()
    )
    rows = [
        f"{t};{month};{z if month == september else 0.01}"
        for month in (august, september)
        for t, z in CURVE.items()
    ]
    along = f"periode;1;2;10\n{august};0.01;0.01;0.01\n{september};0.03;0.0325;0.035"
    for text in (across, "\n".join(["looptijd;periode;waarde", *rows]), along):
        assert read(read_rates, text)[0] == CURVE


@pytest.mark.parametrize("text", ["2026-13", "abc-26", "202609", "10-2", "year 2026"])
def test_what_is_no_month(text):
    assert month_end(text) is None


def test_a_month_within_a_header():
    assert read(read_rates, "t;rente aug 2026;rente sep 2026\n1;0,01;0,03\n2;0,01;0,04")[0] == {
        1: 0.03,
        2: 0.04,
    }


def test_the_records_of_dnb_are_in_percent():
    records = [
        {"period": f"{day}T00:00:00", "maturityInYears": t, "value": value, "unit": "x"}
        for day, values in (("2026-08-31", (1, 1, 1)), ("2026-09-30", (3, 3.25, 3.5)))
        for t, value in zip(CURVE, values, strict=True)
    ]
    curve, warnings, file = read(
        read_rates, json.dumps({"_metadata": {"page": 1}, "records": records}, indent=1)
    )
    assert (curve, warnings, file.rows_read, file.rows_used) == (CURVE, {}, 6, 3)
    assert faults(read_rates, '{"records": [{"period": "2026-09-30"}]}')[0].code == "missing_column"


@pytest.mark.parametrize(
    "text",
    [
        "Tenor,Bid,Ask\nON,1%,1%\n1W,1%,1%\n6M,1%,1%\n12M,2.9%,3.1%\n18M,1%,1%\n2Y,3.2%,3.3%\n10Y,3.5%,3.5%",
        "Tenor,Swap bid,Swap mid,Swap offer\nON,1%,1%,1%\n1W,1%,1%,1%\n6M,1%,1%,1%\n"
        "1Y,1%,3%,9%\n18M,1%,1%,1%\n2Y,1%,3.25%,9%\n10Y,1%,3.5%,9%",
        "looptijd;ON;1W;6M;1Y;18M;2Y;10Y\nbied;1%;1%;1%;2,9%;1%;3,2%;3,5%\nlaat;1%;1%;1%;3,1%;1%;3,3%;3,5%",
    ],
)
def test_swap_quotes_are_mids_at_whole_years(text):
    curve, warnings, file = read(read_rates, text, kind="swap")
    assert curve == pytest.approx(CURVE, rel=1e-15)  # the mean rounds once more
    assert ("ON, 1W, 6M, 18M" in warnings["quotes_left_out"], file.left_out[0].rows) == (True, 4)


@pytest.mark.parametrize("header", ["discount_factor", "Disconteringsfactor", "DF", "Discount"])
def test_discount_factors_give_their_zero_rates(header):
    text = f"maturity,{header}\n0,1\n" + "".join(f"{t},{(1 + z) ** -t!r}\n" for t, z in CURVE.items())
    assert read(read_rates, text)[0] == pytest.approx(CURVE, rel=1e-13)  # a power and its root


def test_a_refusal_offers_columns_by_their_headers():
    found = faults(read_rates, EIOPA.replace(",EUR_SWP_LLP_20,NO_SWP_LLP_10\n", ""))
    assert [(f.unknown.text, f.unknown.rows, f.unknown.choices) for f in found[1:]] == [
        ("Euro", 3, ("rate",)),
        ("Norway", 3, ("rate",)),
    ]
    offered = faults(read_rates, EIOPA)[1].unknown.text
    for columns in ({"Euro": "rate"}, {"Norway": None}, {offered: "rate"}):
        assert read(read_rates, EIOPA, columns)[0] == CURVE
    assert faults(read_rates, EIOPA, {"Euro": "rtae"})[0].code == "bad_mapping"


def test_a_mapping_names_the_maturities():
    assert (
        read(read_rates, "A;B;Lt\n7;0,03;1\n8;0,0325;2\n9;0,035;10", {"Lt": "maturity", "B": "rate"})[0]
        == CURVE
    )


@pytest.mark.parametrize(
    ("text", "named"),
    [
        ("jaar;actieven;slapers;gepensioneerden\n1;1;2;7\n2;5;5;10\n3;10;10;40\nTotaal;16;17;57", "slapers"),
        (
            "year,Cash flow OP65,Cash flow OP 67,PP (EUR),Present value\n1,1,2,7,9\n2,5,5,10,18\n3,10,10,40,50",
            "OP 67",
        ),
        ("jaar;1;2;3\nRegeling A;4;5;6\nRegeling B;6;15;54", "Regeling B"),
        ("jaar;ouderdomspensioen;wezenpensioen\n1;9;1\n2;20;\n3;60;", "wezenpensioen"),
        ("jaar;groep;kasstroom\n1;actief;4\n1;slaper;6\n2;actief;20\n3;actief;15\n3;slaper;45", "slaper"),
    ],
)
def test_cash_flows_by_group_or_kind_add_up(text, named):
    flows, warnings, file = read(read_cash_flows, text)
    assert (flows, named in warnings["columns_added"], file.totals[-1].amounts["cash_flow"]) == (
        FLOWS,
        True,
        90,
    )


@pytest.mark.parametrize(
    "header",
    [
        "actieven;slapers;OP;PP",
        "actieven nominaal;slapers nominaal;actieven reëel;slapers reëel",
        "actieven;slapers;premie;x",
    ],
)
def test_columns_that_may_count_twice_are_refused_until_mapped(header):
    text, names = f"jaar;{header}\n1;4;6;7;3\n2;5;15;12;8\n3;20;40;50;10", header.split(";")
    found = faults(read_cash_flows, text)
    assert (found[0].code, [fault.unknown.text for fault in found[1:]]) == ("ambiguous_column", names)
    assert (
        read(read_cash_flows, text, dict(zip(names, ["cash_flow", "cash_flow", None, None], strict=True)))[0]
        == FLOWS
    )


@pytest.mark.parametrize(
    "months", [("2027-09", "2028-09", "2029-09"), ("sep-27", "sep-28", "sep-29"), (202709, 202809, 202909)]
)
def test_a_month_stands_for_its_last_day(months):
    text = "maand;kasstroom\n" + "".join(
        f"{month};{amount}\n" for month, amount in zip(months, FLOWS.values(), strict=True)
    )
    flows, warnings, _ = read(read_cash_flows, text)
    assert (flows, list(warnings)) == (FLOWS, ["month_end_assumed"])


def test_an_amount_like_a_month_is_an_amount():
    assert read(read_cash_flows, "maand;kasstroom\n12;202709\n24;202809")[0] == {1: 202709, 2: 202809}


def test_rows_of_own_groups_add_up_once_the_mapping_says_so():
    text = "jaar;pot;kasstroom\n1;VUT;4\n1;Basis;6\n2;Basis;20\n3;Basis;60"
    assert "group in the mapping" in faults(read_cash_flows, text)[0].detail
    assert read(read_cash_flows, text, {"pot": "group"})[0] == FLOWS


def test_a_spoilt_first_year_does_not_turn_the_table():
    (fault,) = faults(read_cash_flows, "jaar;actieven;slapers;wezen\neen;1;2;7\n2;5;5;10\n3;10;10;40")
    assert (fault.code, fault.row) == ("unreadable_cell", 2)


@pytest.mark.parametrize(
    "text",
    [
        "jaar;kasstroom;OP;PP\n1;10;7;3\n2;20;15;5\n3;60;40;20",
        "jaar;kasstroom;deelnemers\n1;10;900\n2;20;890\n3;60;880",
    ],
)
def test_the_whole_is_read_beside_its_parts_or_a_head_count(text):
    flows, warnings, _ = read(read_cash_flows, text)
    assert (flows, list(warnings)) == (FLOWS, ["unknown_columns"])


@pytest.mark.parametrize(
    "text",
    [
        "jaar;maand;kasstroom\n2027;9;10\n2028;9;20\n2029;9;60",
        "jaar,maand,kasstroom\n2027.0,9.0,10\n2 028,09,20\n2029,9,60",
        "Month,Year,Amount\nSeptember,2027,10\nSeptember,2028,20\nSeptember,2029,60",
        "maand;kasstroom\n09.2027;10\n09.2028;20\n09.2029;60",
    ],
)
def test_a_month_is_not_lost_to_its_year(text):
    flows, warnings, _ = read(read_cash_flows, text)
    assert (flows, list(warnings)) == (FLOWS, ["month_end_assumed"])


def test_a_curve_by_year_and_month_and_a_maturity_that_looks_like_a_month():
    rows = [f"2026,{month},{t},{z if month == 9 else 0.01}" for month in (8, 9) for t, z in CURVE.items()]
    assert read(read_rates, "\n".join(["jaar,maand,looptijd,rente", *rows]))[0] == CURVE
    assert read(read_rates, "maturity,rate\n1,0.03\n10.2027,0.04")[0] == {1: 0.03, 10.2027: 0.04}


@pytest.mark.parametrize(
    "header",
    [
        "Deelnemer;Slaper;Gepensioneerde",
        "Old-age pension;Partner's pension;Orphan's pension",
        "CF_act;CF_slap;CF_pens",
        "Actieven;Slapers;Overig",
        "Basisregeling;Excedentregeling;Nettoregeling",
    ],
)
def test_more_names_of_parts(header):
    assert read(read_cash_flows, f"jaar;{header}\n1;1;2;7\n2;5;6;9\n3;10;10;40")[0] == FLOWS


def test_a_subtotal_is_not_taken_for_the_total():
    rows = "\n1;1;2;3;7\n2;5;5;10;10\n3;10;10;20;40"
    found = faults(read_cash_flows, "jaar;actieven;slapers;totaal;gepensioneerden" + rows)
    assert found[0].code == "ambiguous_column"
    assert read(read_cash_flows, "jaar;actieven;slapers;totaal;OP" + rows)[0] == {1: 3, 2: 10, 3: 20}


@pytest.mark.parametrize(
    ("header", "third"),
    [("Swap bid;Swap ask;Mid", "3%"), ("BidRate;AskRate;Bid-ask spread", "2%"), ("Biedrente;Laatrente;", "")],
)
def test_more_names_of_bid_and_ask(header, third):
    quotes = read(read_rates, f"Tenor;{header}\n1Y;2%;4%;{third}\n2Y;2%;4%;{third}", kind="swap")[0]
    assert quotes == pytest.approx({1: 0.03, 2: 0.03})


def test_discount_factors_in_percent():
    rates = read(read_rates, "jaar;Discount factor (%)\n1;96\n2;92,16")[0]
    assert rates == pytest.approx({1: 1 / 0.96 - 1, 2: 1 / 0.96 - 1})


def test_dnb_s_records_are_in_percent_however_small():
    records = [{"period": "2026-09-30", "maturityInYears": t, "value": z} for t, z in ((1, -0.05), (2, 0.08))]
    assert read(read_rates, json.dumps({"records": records}))[0] == {1: -0.0005, 2: 0.0008}
