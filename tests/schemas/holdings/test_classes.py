"""The class of a row, from its labels and its country."""

import pytest


def test_the_country_parts_equity_and_says_which_government_is_european(same):
    file = """Asset Class,Country,Currency,Market Value,Duration,Rating
Equity,Japan,JPY,30,,
Equity,ZA,ZAc,10,,
Government Bond,Noorwegen,USD,50,12,AAA
Government Bond,CAN,EUR,30,7,AAA
"""
    bond = {"class": "government_bonds", "rating": "AAA"}
    twin = [
        {"class": "equity_developed", "value": 30, "currency": "JPY"},
        {"class": "equity_emerging", "value": 10, "currency": "ZAR"},
        bond | {"value": 50, "duration": 12, "currency": "USD", "european": True},
        bond | {"value": 30, "duration": 7, "european": False},
    ]
    same(twin, file)


@pytest.mark.parametrize(
    ("country", "fields", "expected"),
    [
        ("KR", {}, "equity_emerging"),
        ("KR", {"developed_markets": ["kr"]}, "equity_developed"),
        ("US", {"developed_markets": ["KR"]}, "equity_emerging"),
        ("GR", {}, "equity_emerging"),
        ("GR", {"valuation_date": "2012-12-31"}, "equity_developed"),
    ],
)
def test_developed_markets_are_dated_and_can_be_replaced(send, country, fields, expected):
    answer = send(f"class,country,value\nEquity,{country},120\n", **fields).json
    assert answer["reconciliation"][0]["totals"][0]["group"] == expected


def test_the_country_of_risk_and_an_emerging_region_win_over_the_domicile(same):
    file = """Asset Class,Country,Country of Risk,Region,Market Value
Equity,NL,China,,40
Equity,IE,,Emerging Markets,30
Equity,,,North America,50
"""
    same([{"class": "equity_emerging", "value": 70}, {"class": "equity_developed", "value": 50}], file)


def test_a_usual_class_implies_a_rating_unless_the_row_has_one(same):
    file = """Asset class;Market value;Duration;Fitch
High Yield;30;3;
High Yield;20;3;BBB-
Emerging Market Debt;25;6;
Residential mortgages;25;8;AA
Money market funds;20;0,1;AAA
"""
    twin = [
        {"class": "credit", "value": 30, "duration": 3, "rating": "BB"},
        {"class": "credit", "value": 20, "duration": 3, "rating": "BBB"},
        {"class": "credit", "value": 25, "duration": 6, "rating": "NR"},
        {"class": "mortgages", "value": 25, "duration": 8, "rating": "AA"},
        {"class": "cash", "value": 20},
    ]
    same(twin, file)


def test_of_two_columns_the_more_telling_label_decides(same):
    file = """Asset Class,Security Type,Market Value,Duration,Exposure
Emerging Market Equity,Common Stock,20,,
Emerging Market Equity,Cash,5,,
Emerging Market Equity,Future,0,,4
Emerging Market Equity,ORD,3,,
Private Equity,Fund,10,,
Real Estate,REIT,7,,
Fixed Income,Corporate Bond,35,5,
Inflation Linked Bonds,Government Bond,40,9,
"""
    twin = [
        {"class": "equity_emerging", "value": 27},
        {"class": "cash", "value": 1},
        {"class": "private_equity", "value": 10},
        {"class": "listed_property", "value": 7},
        {"class": "credit", "value": 35, "duration": 5},
        {"class": "inflation_linked_bonds", "value": 40, "duration": 9},
    ]
    assert "unknown_instrument_type" in same(twin, file)["warned"]


def test_the_rows_of_a_group_take_its_class(same):
    file = "Soort;Naam;Marktwaarde\nPrivate equity;;\n;A;20\n;B;30\nKas;Bank;70\n"
    answer = same([{"class": "private_equity", "value": 50}, {"class": "cash", "value": 70}], file)
    assert "taken_from_above" in answer["warned"]


def test_one_refusal_lists_all_that_is_too_wide_or_unknown(refusal, same):
    file = """Categorie;Marktwaarde;Valuta;Duratie;Rating;Opmerking
Aandelen;10;EUR;;;x
Aandelen;10;EUR;;;x
Vastgoed;20;EUR;;;x
Rendement;30;EUR;;;x
Krediet;25;EUR;4;Prima;x
Kas;25;Gulden;;Prima;x
"""
    problem = refusal(file)
    blanks = {
        (e["unknown"].get("field"), e["unknown"]["text"]): e["unknown"]["rows"] for e in problem["errors"]
    }
    assert blanks == {
        ("class", "Aandelen"): 2,
        ("class", "Vastgoed"): 1,
        ("class", "Rendement"): 1,
        ("rating", "Prima"): 1,
        ("currency", "Gulden"): 1,
        (None, "Opmerking"): 6,
    }
    labels = {
        "class": {"Aandelen": "equity_developed", "Vastgoed": "listed_property", "Rendement": "hedge_funds"},
        "rating": {"Prima": "A+"},
        "currency": {"Gulden": "EUR"},
    }
    twin = [
        {"class": "equity_developed", "value": 20},
        {"class": "listed_property", "value": 20},
        {"class": "hedge_funds", "value": 30},
        {"class": "credit", "value": 25, "duration": 4, "rating": "A"},
        {"class": "cash", "value": 25},
    ]
    same(twin, file, mapping={"labels": labels})


def test_a_mapping_of_labels_holds_for_every_column_of_that_kind(same):
    file = "Asset class,Instrument type,Local currency,Value,Duration,Moody's\nFixed income,T17,Greenback,120,4,Top\n"
    labels = {
        "class": {"T17": {"class": "credit"}},
        "currency": {"Greenback": "USD"},
        "rating": {"Top": "AA"},
    }
    twin = [{"class": "credit", "value": 120, "duration": 4, "rating": "AA", "currency": "USD"}]
    same(twin, file, mapping={"labels": labels})


def test_an_equity_fund_by_its_domicile_warns(same):
    answer = same([{"class": "equity_developed", "value": 120}], "class,country,value\nEquity ETF,IE,120\n")
    assert "fund_not_looked_through" in answer["warned"]


def test_a_government_bond_from_overseas_is_not_aaa_for_being_in_euros(same):
    twin = [{"class": "government_bonds", "value": 120, "duration": 6, "rating": "NR"}]
    answer = same(twin, "class,country,currency,value,duration\nGovernment bond,BR,EUR,120,6\n")
    assert "overseas_government_unrated" in answer["warned"]


def test_two_levels_of_classes_each_on_a_first_row(same):
    file = (
        "Asset Class,Sub Class,Value\nEquity,Developed Markets,20\n,,31\n,Emerging Markets,10\n,,5\n"
        "Real Estate,Listed,7\n,Non-listed,9\n,,4\nCash,,55\n"
    )
    values = {
        "equity_developed": 51,
        "equity_emerging": 15,
        "listed_property": 7,
        "unlisted_property": 13,
        "cash": 55,
    }
    answer = same([{"class": name, "value": value} for name, value in values.items()], file)
    assert "unknown_instrument_type" not in answer["warned"]


def test_a_country_tells_more_than_a_region_as_the_sub_class(same):
    same(
        [{"class": "equity_emerging", "value": 120}], "class,Sub Class,Country,value\nEquity,Europe,TR,120\n"
    )


@pytest.mark.parametrize(
    ("header", "cell", "european"),
    [
        ("Ctry", "US", False),
        ("Geography", "Canada", False),
        ("Land", "EMU", True),
        ("Location", "Vault", True),
    ],
)
def test_other_words_for_where_a_government_is(same, header, cell, european):
    twin = {"class": "government_bonds", "value": 120, "duration": 5, "rating": "AAA", "european": european}
    same([twin], f"class,value,duration,rating,{header}\ngovernment_bonds,120,5,AAA,{cell}\n")


def test_a_refusal_has_the_ratings_and_countries_of_rows_without_a_class(refusal):
    file = "class,value,duration,rating,country\nMatching,60,5,Matig,Atlantis\ncredit,60,5,Matig,NL\n"
    problem = refusal(file)
    blanks = {"class": {"Matching": ""}, "rating": {"Matig": ""}, "country": {"Atlantis": ""}}
    assert problem["mapping"]["labels"] == blanks
    assert problem["text"].count('"Matig"') == 1
    assert '"Matig" in 2 rows' in problem["text"]
