"""Ratings, durations and terms."""

import pytest


def bond(**fields):
    return [{"class": "credit", "value": 120, "rating": "A"} | fields]


@pytest.mark.parametrize(
    ("ratings", "expected"),
    [
        ("AA-,A1,", "A"),
        ("BBB+,Baa2,A-", "BBB"),
        ("AAA,Aa1,BB", "AA"),
        ("AAA,Aaa,BB", "AAA"),
        (",Ba1,", "BB"),
        ("NR,WR,AA", "AA"),
        ("N/A,N/A,N/A", "NR"),
    ],
)
def test_the_worse_of_two_agencies_and_the_second_best_of_three(same, ratings, expected):
    file = f"class,value,duration,S&P,Moody's Rating,Rating Fitch\ngovernment_bonds,120,5,{ratings}\n"
    same([{"class": "government_bonds", "value": 120, "duration": 5, "rating": expected}], file)


def test_a_composite_rating_wins_and_an_internal_one_fills_in(same):
    header = "class,value,duration,Internal rating,S&P,Composite Rating\n"
    same(bond(duration=5), header + "credit,120,5,AAA,BB,A\n")
    same(bond(duration=5), header + "credit,120,5,A,NR,\n")


@pytest.mark.parametrize("header", ["Modified Duration", "Mod Dur", "Effective duration", "OAD"])
def test_a_modified_duration_is_the_spread_duration(same, header):
    # The curve has 3% at ten years.
    same(bond(duration=10.3, spread_duration=10), f"class,value,rating,{header}\ncredit,120,A,10\n")
    file = f"class,value,rating,{header},Spread Duration\ncredit,120,A,10,4\n"
    same(bond(duration=10.3, spread_duration=4), file)


def test_of_several_durations(same):
    same(
        bond(duration=7, spread_duration=6.8),
        "class,value,rating,Duration,Mod Duration\ncredit,120,A,7,6.8\n",
    )
    file = "class,value,rating,Duration,Modified Duration,Effective Duration\ncredit,120,A,0,12,10\n"
    same(bond(duration=10.3, spread_duration=10), file)


@pytest.mark.parametrize("coupon", ["4%", "4", "0.04"])
def test_a_bond_by_its_terms(same, coupon):
    file = f"class,value,rating,Par Value,Coupon,Maturity Date\ncredit,120,A,125,{coupon},2029-09-30\n"
    same(bond(cash_flows=[5, 5, 130]), file)


def test_a_broken_term_with_two_coupons_a_year(same):
    file = "Categorie;Marktwaarde;Rating;Nominaal;Coupon (%);Looptijd;Frequentie\nKrediet;120;A;125;0,2;1,25;halfjaarlijks\n"
    same(bond(cash_flows={"0.25": 0.125, "0.75": 0.125, "1.25": 125.125}), file)


def test_a_foreign_nominal_is_converted_at_the_rate_of_its_two_values(same):
    file = "class,currency,rating,Value EUR,Value Local,Nominal,Coupon,Maturity\ncredit,SEK,A,120,1200,1250,4%,2\n"
    same(bond(currency="SEK", cash_flows=[5, 130]), file)


@pytest.mark.parametrize(
    ("currency", "rate", "nominal"),
    [("SEK", 10, 1250), ("SEK", 0.1, 1250), ("GBP", 0.8, 100), ("GBP", 1.25, 100)],
)
def test_a_foreign_nominal_at_the_file_s_exchange_rate_either_way_round(same, currency, rate, nominal):
    file = f"class,currency,rating,Value EUR,FX Rate,Nominal,Coupon,Maturity\ncredit,{currency},A,120,{rate},{nominal},4%,2\n"
    assert "exchange_rate_assumed" in same(bond(currency=currency, cash_flows=[5, 130]), file)["warned"]


def test_an_inflation_linked_nominal_grows_by_its_index_ratio(same):
    file = (
        "class,rating,value,Nominal,Index Ratio,Coupon,Maturity\ninflation_linked_bonds,A,120,100,1.25,4%,2\n"
    )
    answer = same(bond(cash_flows=[5, 130], **{"class": "inflation_linked_bonds"}), file)
    assert "nominal_passed_over" not in answer["warned"]


@pytest.mark.parametrize("kind", ["credit,SEK", "inflation_linked_bonds,EUR"])
def test_a_nominal_that_cannot_be_used_is_named(send, kind):
    answer = send(f"class,currency,rating,Value EUR,Nominal,Coupon,Maturity\n{kind},A,120,1250,4%,2\n").json
    assert "nominal_passed_over" in {warning["code"] for warning in answer["warnings"]}


def coupons(*cells, header="Coupon"):
    return f"class,value,rating,Nominal,Maturity,{header}\n" + "".join(
        f"credit,40,A,40,1,{cell}\n" for cell in cells
    )


@pytest.mark.parametrize(("cells", "row"), [((0.03, 0.035, 4), 4), ((3, 0.035, 4), 3)])
def test_fractions_among_percentages_are_refused_at_the_odd_cell(refusal, cells, row):
    errors = refusal(coupons(*cells))["errors"]
    assert [(error["code"], error["row"]) for error in errors] == [("ambiguous_percent", row)]


@pytest.mark.parametrize(
    ("header", "remedy"),
    [
        ("Coupon %", {}),
        ("Coupon", {"mapping": {"columns": {"Coupon": "coupon_in_percent"}}}),
        ("Coupon", {"query": "?rates=percent"}),
    ],
)
def test_tiny_coupons_in_percent_are_read_once_that_is_said(same, header, remedy):
    twin = [bond(value=40, cash_flows=[40 + 0.4 * cell])[0] for cell in (0.01, 4)]
    same(twin, coupons(0.01, 4, header=header), **remedy)


def test_a_floater_by_its_terms_keeps_its_spread_risk(same):
    file = "class,value,rating,coupon,coupon type,frequency,maturity\ncredit,120,A,3%,Floating,2,6\n"
    assert "floating_rate_assumed" in same(bond(duration=0.5, spread_duration=6), file)["warned"]


def test_credit_without_a_shock_warns(same):
    file = "class,value,rating,duration,spread duration\ncredit,120,A,5,0\n"
    assert "no_spread_duration" in same(bond(duration=5, spread_duration=0), file)["warned"]


def test_a_bond_without_duration_or_terms_is_refused_at_its_row(refusal):
    errors = refusal("class,value,maturity\ncash,5,\ncredit,120,2031-01-01\n")["errors"]
    assert [(error["code"], error["row"]) for error in errors] == [("missing", 3)]


def test_a_bond_that_is_due_has_no_duration_left(same):
    file = "class,value,rating,nominal,coupon,maturity\ncredit,120,A,120,4%,2026-09-30\n"
    assert "no_spread_duration" in same(bond(duration=0), file)["warned"]


def test_a_zero_among_letters_is_a_step_and_warns(same):
    twin = [*bond(duration=5), *bond(duration=5, rating="AAA")]
    assert (
        "rating_of_zero"
        in same(twin, "class,value,duration,rating\ncredit,120,5,A\ncredit,120,5,0\n")["warned"]
    )


def test_an_exposure_at_the_clean_price_leaves_a_bond_its_terms(same):
    same(
        bond(cash_flows=[5, 130]),
        "class,value,exposure,rating,nominal,coupon,maturity\ncredit,120,118,A,125,4%,2\n",
    )


def test_a_spread_duration_of_zero_beside_a_modified_one_is_a_filler(same):
    file = "class,value,rating,Mod Duration,Spread Duration\ncredit,120,A,5,0\n"
    assert "zero_duration_passed_over" in same(bond(modified_duration=5), file)["warned"]
    same(bond(duration=5, spread_duration=0), file.replace("Mod ", ""))


@pytest.mark.parametrize(
    ("rate_type", "twin", "warning"),
    [
        ("Fixed", {"cash_flows": [5, 130]}, "zero_duration_passed_over"),
        ("Floating", {"duration": 0, "spread_duration": 2}, "floating_rate_assumed"),
        ("", {"duration": 0, "spread_duration": 2}, "floating_rate_assumed"),
    ],
)
def test_a_duration_of_zero_does_not_make_a_long_bond_riskless(same, rate_type, twin, warning):
    file = f"class,value,rating,duration,nominal,coupon,maturity,rate_type\ncredit,120,A,0,125,4%,2,{rate_type}\n"
    assert warning in same(bond(**twin), file)["warned"]
