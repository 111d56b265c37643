"""Which column is the value, and which cells a class passes over."""

import pytest

YEN = [{"class": "equity_developed", "value": 50, "currency": "JPY"}, {"class": "cash", "value": 70}]


@pytest.mark.parametrize(
    ("local", "euros"),
    [
        ("Market Value (local)", "Market Value (EUR)"),
        ("Market Value", "Market Value Base"),
        ("Local Market Value", "Market Value"),
        ("MarketValueLocal", "BaseMarketValue"),
        ("Marktwaarde in lokale valuta", "Marktwaarde in euro"),
        ("Market Value (USD)", "MV EUR"),
    ],
)
def test_the_value_in_euros_counts(same, local, euros):
    same(YEN, f"class,currency,{local},{euros}\nequity_developed,JPY,8100,50\ncash,EUR,70,70\n")
    same(YEN, f"class,currency,{euros},{local}\nequity_developed,JPY,50,8100\ncash,EUR,70,70\n")


def test_a_local_value_alone_counts_only_for_a_position_in_euros(same, refusal):
    same([{"class": "cash", "value": 120}], "class,currency,Market Value (local)\ncash,EUR,120\n")
    problem = refusal("class,currency,Market Value (local)\ncash,EUR,70\nequity_developed,JPY,8100\n")
    assert [(error["code"], error["row"], error["text"]) for error in problem["errors"]] == [
        ("not_in_euros", 3, "8100")
    ]
    assert refusal("class,Market Value (local)\ncash,70\n")["codes"] == ["not_in_euros"]
    assert refusal("class,Market Value (USD)\ncash,70\n")["codes"] == ["not_in_euros"]
    assert refusal("class,Base Currency,value\ncash,USD,70\ncash,USD,50\n")["codes"] == ["not_in_euros"]


def test_the_mapping_wins_over_the_column_in_euros(same):
    file = "class,Market Value (EUR),Ours\ncash,999,120\n"
    same([{"class": "cash", "value": 120}], file, mapping={"columns": {"Ours": "value"}})


def test_the_position_s_own_currency_wins_over_that_of_the_report(same):
    same(YEN, "class,Currency,Local Currency,value\nequity_developed,EUR,JPY,50\ncash,EUR,EUR,70\n")


@pytest.mark.parametrize(
    ("headers", "cells", "warns"),
    [
        ("Market Value,Accrued Interest", "118,2", True),
        ("Clean Market Value,Accrued Interest", "118,2", False),
        ("Market Value,Accrued Interest,Total Market Value", "118,2,120", False),
        ("Marktwaarde incl. opgelopen rente,Opgelopen rente", "120,2", False),
        ("Market Value,Clean Value,Accrued Interest", "120,118,2", False),
        ("Market Value Base,Market Value Local,Accrued Interest Local", "118,236,4", True),
    ],
)
def test_accrued_interest_counts_once(same, headers, cells, warns):
    twin = [{"class": "credit", "value": 120, "duration": 5, "rating": "A", "currency": "USD"}]
    answer = same(twin, f"class,duration,rating,currency,{headers}\ncredit,5,A,USD,{cells}\n")
    assert ("accrued_interest_added" in answer["warned"]) == warns


def test_cells_that_a_class_has_no_use_for_are_passed_over(same):
    file = """class,value,duration,spread duration,rating,maturity,coupon,nominal,exposure,ltv,ter,tracking error,country
equity_developed,50,0.00,0,Buy,N/A,0,1200,0,0,0.2%,,Nowhere
cash,10,0.08,0,A+,Overnight,3%,10,10,0,0,0,
mortgages,60,5.2,5.2,A,Perpetual,Var,58,60,65%,0.3%,1%,NL
"""
    twin = [
        {"class": "equity_developed", "value": 50},
        {"class": "cash", "value": 10},
        {"class": "mortgages", "value": 60, "duration": 5.2, "rating": "A"},
    ]
    same(twin, file)


@pytest.mark.parametrize(
    ("file", "code", "column"),
    [
        ("class,value,duration\nequity_developed,120,7\n", "unused_field", "duration"),
        ("class,value,Mod. Duration\ncash,120,3\n", "unused_field", "Mod. Duration"),
        ("class,value,changes.rate_up\ncash,120,3\n", "unused_field", "changes.rate_up"),
        ("class,value,notional\nequity_developed,0,15\n", "missing", "notional"),
        ("class,value,duration\ncredit,120,long\n", "unreadable_cell", "duration"),
        ("class,value,duration\ncredit,,4\n", "missing", "value"),
    ],
)
def test_what_contradicts_the_class_is_refused_at_its_cell(refusal, file, code, column):
    assert [(e["code"], e["row"], e["column"]) for e in refusal(file)["errors"]] == [(code, 2, column)]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Marktwaarde derivaten", "5"),
        ("Klasse X", "BBB+"),
        ("Eigen rating 2026", "3"),
        ("Denom", "USD"),
        ("Valuta van het stuk", "Dollar"),
        ("Hedged", "50%"),
        ("Gross exposure", "7"),
    ],
)
def test_an_unknown_column_that_may_carry_money_or_risk_is_refused(refusal, same, header, cell):
    file = f"class,value,duration,{header}\ncredit,120,5,{cell}\n"
    assert header in refusal(file)["mapping"]["columns"]
    same([{"class": "credit", "value": 120, "duration": 5}], file, mapping={"columns": {header: None}})


def test_a_file_without_a_known_value_lists_its_headers(refusal):
    problem = refusal("class,Saldo\ncash,120\n")
    assert problem["codes"][0] == "missing_column"
    assert "Saldo" in problem["mapping"]["columns"]


def test_a_short_position(same):
    twin = [{"class": "equity_developed", "value": 40}, {"class": "cash", "value": 80}]
    file = "class,value\nequity_developed,50\nequity_developed,-10\ncash,80\n"
    assert "short_positions" in same(twin, file)["warned"]
    same(twin, "class,value,Long/Short\nequity_developed,50,L\nequity_developed,10,S\ncash,80,L\n")


def test_two_month_ends_in_one_file_are_refused_but_older_appraisals_warn(refusal, same):
    file = "Date,Name,class,value\n2026-08-31,{},cash,50\n2026-09-30,B,cash,70\n"
    assert refusal(file.format("B"))["codes"] == ["several_dates"]
    assert "holdings_of_other_date" in same([{"class": "cash", "value": 120}], file.format("A"))["warned"]


@pytest.mark.parametrize("header", ["Market Value (orig. ccy)", "Marktwaarde (lokaal x 1.000)", "Value ($)"])
def test_a_header_that_says_another_currency_is_never_read_as_euros(refusal, header):
    assert refusal(f"class;currency;{header}\ncash;USD;130\n")["codes"] == ["not_in_euros"]


def test_a_plain_value_beside_exchange_rates_warns(same):
    file = "class,currency,Market Value,FX Rate\nequity_developed,JPY,50,162\ncash,EUR,70,1\n"
    assert "values_taken_as_euros" in same(YEN, file)["warned"]


@pytest.mark.parametrize("header", ["EUR equivalent", "Tegenwaarde EUR", "In euro's", "Total in EUR"])
def test_an_equivalent_in_euros_wins_over_the_amount(same, header):
    same(
        [{"class": "cash", "value": 120, "currency": "USD"}], f"class,ccy,amount,{header}\ncash,USD,140,120\n"
    )


def test_nameless_classes_may_be_valued_on_different_days(same):
    twin = [{"class": "cash", "value": 100}, {"class": "private_equity", "value": 20}]
    file = "class,value,date\ncash,100,2026-09-30\nprivate_equity,20,2026-06-30\n"
    assert "holdings_of_other_date" in same(twin, file)["warned"]


@pytest.mark.parametrize("header", ["Underlying Currency", "Valuta belegging"])
def test_the_currency_of_what_is_held_wins(same, header):
    same(
        [{"class": "cash", "value": 120, "currency": "USD"}],
        f"class,valuta,{header},value\ncash,EUR,USD,120\n",
    )
