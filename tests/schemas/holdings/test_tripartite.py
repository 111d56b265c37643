"""FinDatEx's Tripartite Template: its CIC codes, its legs and its look-through."""

import pytest

from tests.workbooks import WRITERS

FIELDS = {
    "portfolio": "1", "base": "4", "nav": "5", "day": "6", "cic": "12", "id": "14", "group": "16", "name": "17",
    "side": "17b", "nominal": "19", "currency": "21", "local": "22", "value": "24", "exposure": "28", "type": "32",
    "coupon": "33", "frequency": "38", "end": "39", "country": "52", "step": "59", "on": "67", "on_country": "86",
    "on_step": "89", "duration": "90", "credit": "92", "origin": "95", "expected_end": "143", "expected": "144",
    "expected_credit": "145",
}  # fmt: skip
CASH = {"class": "cash", "value": 120}
ACCOUNT = {"cic": "XT72", "value": 120}


def cells(*lines, **every):
    usual = {"portfolio": "P", "base": "EUR", "day": "2026-09-30", "currency": "EUR"} | every
    headers = [f"{number}_Any_wording" for number in FIELDS.values()]
    return [headers, *([(usual | line).get(field, "") for field in FIELDS] for line in lines)]


def template(*lines, **every):
    return "".join(";".join(map(str, row)) + "\n" for row in cells(*lines, **every))


CODES = {
    "XT03": "other", "NL11": "government_bonds", "XL21": "credit", "XL22": "credit", "XL52": "credit", "IE64": "credit",
    "US31": "equity_developed", "IN31": "equity_emerging", "NL32": "listed_property", "XL31": "private_equity",
    "XT39": "private_equity", "LU41": "equity_developed", "XL42": "credit", "XL43": "cash", "XL45": "unlisted_property",
    "XL46": "hedge_funds", "XL47": "private_equity", "XL48": "infrastructure", "XT71": "cash", "XT84": "mortgages",
    "XT81": "credit", "XT91": "unlisted_property", "IE45": "listed_property", "XT45": "unlisted_property",
    "GB47": "equity_developed", "GB48": "equity_developed", "XT73": "cash", "XT74": "cash", "XL12": "government_bonds",
}  # fmt: skip


@pytest.mark.parametrize("code", CODES)
def test_the_class_of_a_cic(send, code):
    answer = send(template({"cic": code, "value": 120, "duration": 0.5})).json
    assert answer["reconciliation"][0]["totals"][0] == {
        "group": CODES[code],
        "rows": 1,
        "amounts": {"value": 120},
    }


BONDS = (
    {
        "cic": "FR11",
        "value": 50,
        "type": "Inflation_linked",
        "country": "FR",
        "step": 1,
        "duration": 10,
        "end": "9999-12-31",
    },
    {"cic": "XL11", "value": 30, "country": "AU", "step": 0, "duration": 10, "credit": 9},
    {
        "cic": "XL21",
        "value": 40,
        "step": 9,
        "nominal": 40,
        "coupon": 0.2,
        "frequency": 2,
        "end": "2027-09-30",
    },
)
BOND_TWINS = [
    {"class": "inflation_linked_bonds", "value": 50, "rating": "AA", "duration": 10.3, "spread_duration": 10},
    {
        "class": "government_bonds",
        "value": 30,
        "rating": "AAA",
        "european": False,
        "duration": 10.3,
        "spread_duration": 9,
    },
    {"class": "credit", "value": 40, "rating": "NR", "cash_flows": {"0.5": 0.04, "1": 40.04}},
]


def test_bonds_by_their_durations_or_terms(same):
    same(BOND_TWINS, template(*BONDS))


def test_as_a_workbook(same):
    same(BOND_TWINS, WRITERS["xlsx"]({"TPT": cells(*BONDS)}))


def test_the_portfolio_s_currency_date_and_net_assets(refusal, same):
    assert refusal(template(ACCOUNT, base="USD"))["codes"] == ["not_in_euros"]
    warned = same([CASH], template(ACCOUNT, day="2026-06-30", nav=150))["warned"]
    assert warned >= {"holdings_of_other_date", "net_assets_differ", "whole_portfolio"}


def test_a_liability_is_negative(same):
    same([CASH], template(ACCOUNT | {"value": 125}, {"cic": "XT09", "value": 5, "side": "L"}))


def test_futures_and_options_are_on_their_underlying(same):
    lines = (
        {"cic": "USA1", "value": 0, "exposure": 10, "country": "US", "on_country": "BR"},
        {"cic": "DEA1", "value": 0, "exposure": 20},
        {"cic": "DEC1", "value": 1, "exposure": -5, "country": "DE"},
        {
            "cic": "DEA2",
            "value": 0,
            "exposure": 30,
            "step": 2,
            "on_step": 0,
            "on_country": "DE",
            "duration": 10,
        },
        {"cic": "USA5", "value": 0, "exposure": 4},
        {"cic": "XTD4", "value": 7, "exposure": 6, "on": "NL32", "group": "T"},
        {"cic": "XTD4", "value": -6, "exposure": -6, "on": "NL32", "group": "T", "type": "Floating"},
    )
    twin = [
        {"class": "equity_emerging", "value": 10},
        {"class": "equity_developed", "value": 15},
        {"class": "government_bonds", "value": 30, "rating": "AAA", "duration": 10.3},
        {"class": "commodities", "value": 4},
        {"class": "listed_property", "value": 6},
        {"class": "cash", "value": 57},
    ]
    same(twin, template(ACCOUNT, *lines))


@pytest.mark.parametrize("values", [(-25, 26), (0, 1)], ids=["gross", "net"])
def test_a_forward_by_its_legs(same, values):
    legs = (
        {"cic": "XTE2", "group": "F", "currency": "USD", "value": values[0], "nominal": -30, "exposure": -25},
        {"cic": "XTE2", "group": "F", "currency": "GBP", "value": values[1], "nominal": 22, "exposure": 26},
    )
    twin = {"assets": [{"class": "cash", "value": 121}], "currency_exposures": {"USD": 15, "GBP": 26}}
    same(twin, template(ACCOUNT | {"value": 80}, ACCOUNT | {"value": 40, "currency": "USD"}, *legs))


def legs(fixed, other="Floating", **every):
    leg = {"cic": "XTD1", "group": "S", "end": "2051-09-30"} | every
    return (
        leg | {"type": "Fixed", "coupon": 3, "nominal": 50, "exposure": fixed, "value": -2, "duration": 10},
        leg | {"type": other, "coupon": 2, "nominal": 50, "exposure": -fixed, "value": 0, "duration": 0},
    )


SWAP = {"class": "interest_rate_swap", "value": -2, "maturity": 25, "fixed_rate": 0.03}


@pytest.mark.parametrize("fixed", [50, -50])
def test_a_swap_by_its_legs(same, fixed):
    same([CASH, SWAP | {"notional": fixed}], template(ACCOUNT, *legs(fixed)))
    linked = SWAP | {"class": "inflation_swap", "notional": -fixed}
    same([CASH, linked], template(ACCOUNT, *legs(fixed, "Inflation_linked")))
    same([CASH, linked], template(ACCOUNT, *legs(fixed, "Inflation_linked", cic="XTD9")))


def test_legs_without_a_type_count_by_their_durations(same):
    twin = [
        {"class": "cash", "value": 68},
        {"class": "government_bonds", "value": 50, "duration": 10.3, "rating": "AAA"},
    ]
    same(twin, template(ACCOUNT, *(leg | {"type": ""} for leg in legs(50))))


def test_a_cross_currency_swap_has_both_risks(same):
    fixed, floating = legs(50, cic="XTD3")
    twin = {"assets": [CASH, SWAP | {"notional": -50}], "currency_exposures": {"USD": 50}}
    same(twin, template(ACCOUNT, fixed | {"exposure": -50}, floating | {"exposure": 50, "currency": "USD"}))


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([{"cic": "XL44"}], "counts as what it holds"),
        ([{"cic": "XTB6", "exposure": 9}], "cannot shock"),
        ([{"cic": "XTE1", "exposure": 9}], "cannot shock"),
        ([{"cic": "XTD4", "exposure": 9}], "what the contract is on"),
        ([{"cic": "DEA1"}], "never riskless"),
        ([{"cic": "XTF1", "exposure": -9, "credit": 4, "step": 1}], "rating of the debt"),
        ([{"cic": "bond?"}], "mapping"),
        (legs(50)[1:], "no fixed leg"),
        ([leg | {"exposure": 50} for leg in legs(50)], "same sign"),
        ([leg | {"type": "", "duration": ""} for leg in legs(50)], "which leg"),
    ],
)
def test_what_cannot_be_shocked_is_refused_by_name(refusal, lines, cause):
    text = refusal(template(ACCOUNT, *lines, value=1, name="Deal 7"))["text"]
    assert cause in text
    assert "Deal 7" in text


@pytest.mark.parametrize("meaning", ["hedge_funds", {"class": "hedge_funds"}])
def test_a_mapping_settles_a_code_and_a_derivative_keeps_its_exposure(same, meaning):
    file = template(
        ACCOUNT, {"cic": "XL44", "value": 10, "exposure": 99}, {"cic": "XTD9", "value": 0, "exposure": 5}
    )
    twin = [{"class": "cash", "value": 115}, {"class": "hedge_funds", "value": 15}]
    same(twin, file, mapping={"labels": {"cic": {"XL44": meaning, "XTD9": meaning}}})


POOL = template({"cic": "US31", "value": 750}, {"cic": "XT72", "value": 250}, portfolio="POOL", nav=1000)
FORTY_IN_POOL = [{"class": "equity_developed", "value": 30}, {"class": "cash", "value": 130}]
STAKE = {"cic": "XL44", "id": "POOL", "value": 40}


def test_a_stake_scales_a_pooled_fund(same, refusal):
    answer = same(FORTY_IN_POOL, template(ACCOUNT), POOL, stakes={"POOL": 40})
    assert answer["reconciliation"][1]["totals"][-1]["amounts"] == {"value": 1000, "counted": 40}
    errors = refusal(POOL, stakes={"POEL": 40})["errors"]
    assert [(error["code"], error["pointer"]) for error in errors] == [("unknown_portfolio", "/stakes/POEL")]


@pytest.mark.parametrize("holder", [template(ACCOUNT, STAKE), "ISIN,class,value\nX,cash,120\nPOOL,Fund,40\n"])
def test_a_fund_s_line_is_the_stake_in_its_template(same, refusal, holder):
    first = same(FORTY_IN_POOL, holder, POOL)["reconciliation"][0]
    assert (first["rows_read"], first["rows_used"], first["left_out"][0]["first_rows"]) == (2, 1, [3])
    assert refusal(holder, POOL, stakes={"POOL": 40})["codes"] == ["conflicting_fields"]


def test_funds_within_funds(same):
    middle = template(STAKE | {"value": 400}, ACCOUNT | {"value": 100}, portfolio="MIDDLE")
    same(
        FORTY_IN_POOL, template(ACCOUNT | {"value": 110}, STAKE | {"id": "MIDDLE", "value": 50}), POOL, middle
    )


@pytest.mark.parametrize("own_line", [[], [STAKE], [STAKE | {"origin": "POOL"}]])
def test_a_fund_and_its_look_through_lines_count_once(same, own_line):
    lines = ({"cic": "US31", "value": 30, "origin": "POOL"}, ACCOUNT | {"value": 10, "origin": "POOL"})
    assert (
        "net_assets_differ"
        not in same(FORTY_IN_POOL, template(ACCOUNT, *own_line, *lines, nav=160))["warned"]
    )


def test_nothing_counts_twice(refusal):
    embedded = template(ACCOUNT, {"cic": "US31", "value": 30, "origin": "POOL"})
    assert refusal(embedded, POOL)["codes"] == ["counted_twice"]
    assert refusal(POOL, POOL.replace("09-30", "06-30"))["codes"] == ["counted_twice"]
    circle = (template(ACCOUNT, STAKE), template(ACCOUNT, STAKE | {"id": "P"}, portfolio="POOL"))
    assert refusal(*circle)["codes"] == ["funds_in_a_circle"]


def test_a_fault_names_its_file(refusal):
    errors = refusal(POOL, template(ACCOUNT, {"cic": "XL21", "value": 5, "duration": 400}))["errors"]
    assert [(error["file"], error["row"], error["text"]) for error in errors] == [("file2.csv", 3, "400")]


@pytest.mark.parametrize("group", ["", "G"])
def test_legs_with_unsigned_amounts_take_the_sign_of_their_values(same, group):
    leg = {"cic": "XLD1", "group": group, "nominal": 50, "end": "2051-09-30"}
    legs = leg | {"value": -48, "type": "Fixed", "coupon": 2.75}, leg | {"value": 50, "type": "Floating"}
    swap = {"class": "interest_rate_swap", "value": 2, "notional": -50, "maturity": 25, "fixed_rate": 0.0275}
    same([CASH, swap], template(ACCOUNT, *legs))

    sold = {"cic": "XLE2", "group": group, "currency": "USD", "value": -30, "exposure": 30}
    bought = {"cic": "XLE2", "group": group, "value": 31, "exposure": 31}
    forward = {"class": "currency_forward", "value": 1, "currency": "USD", "notional": -30}
    same([CASH | {"currency": "USD"}, forward], template(ACCOUNT | {"currency": "USD"}, sold, bought))


def test_field_95_may_give_the_fund_by_its_name(same):
    fund = {"cic": "LU41", "id": "LU01", "name": "Pool A", "value": 30}
    line = {"cic": "BR31", "id": "BR01", "origin": "Pool A", "value": 30}
    same([CASH, {"class": "equity_emerging", "value": 30}], template(ACCOUNT, fund, line))


def test_step_9_on_a_bond_future_is_no_rating_of_the_state(same):
    future = {"cic": "DEA2", "value": 0, "exposure": 30, "duration": 8, "step": 9}
    twin = {"class": "government_bonds", "value": 0, "exposure": 30, "modified_duration": 8}
    assert any("rating" in code for code in same([CASH, twin], template(ACCOUNT, future))["warned"])


def test_a_word_before_the_numbers(same):
    same([CASH], "TPT_4_Currency;TPT_12_CIC;TPT_24_Value;TPT_26_Weight\nEUR;XT72;120;1\n")


# What follows holds the reader to the fields' definitions in FinDatEx's TPT 6 and 7. The curve has 3% at ten years.
TEN_YEARS = {"cic": "XL21", "value": 120, "step": 2, "duration": 10}
TWIN = {"class": "credit", "value": 120, "rating": "A", "duration": 10.3, "spread_duration": 10}


def test_variable_legs_are_never_cash(same, refusal):
    step_up, floating = legs(50)
    step_up["type"] = "Variable"
    bond = {"class": "government_bonds", "value": 50, "duration": 10.3, "rating": "AAA"}
    same([{"class": "cash", "value": 68}, bond], template(ACCOUNT, step_up, floating))
    for duration in ("", 0):
        assert refusal(template(ACCOUNT, step_up | {"duration": duration}, floating))["codes"] == [
            "ambiguous_legs"
        ]
    against_fixed = same([CASH, SWAP | {"notional": 50}], template(ACCOUNT, *legs(50, "Variable")))
    assert "floating_rate_assumed" in against_fixed["warned"]


def test_a_variable_bond_without_durations_counts_by_its_terms(same):
    line = TEN_YEARS | {"duration": "", "type": "Variable", "coupon": 4, "nominal": 125, "end": "2029-09-30"}
    twin = {"class": "credit", "value": 120, "rating": "A", "cash_flows": [5, 5, 130]}
    assert "variable_rate_assumed" in same([twin], template(line))["warned"]
    same([twin], template(line | {"type": "Fixed", "end": "2056-09-30", "expected_end": "2029-09-30"}))


@pytest.mark.parametrize(
    ("fields", "spread_duration"),
    [
        ({"duration": 18, "credit": 17, "expected": 10, "expected_credit": 9}, 9),
        ({"credit": 8, "expected": 0, "expected_credit": 0}, 8),
        ({"credit": -8}, 8),
    ],
    ids=["the expected ones win", "but not as fillers", "a sign is dropped"],
)
def test_the_durations_that_count(same, fields, spread_duration):
    same([TWIN | {"spread_duration": spread_duration}], template(TEN_YEARS | fields))


@pytest.mark.parametrize(
    ("fields", "european"),
    [
        ({"country": "XA"}, False),
        ({"cic": "LU12"}, False),
        ({"country": "EU"}, True),
        ({"cic": "LU12", "country": "EU"}, True),
    ],
)
def test_a_supranational_issuer_is_not_european(same, fields, european):
    twin = TWIN | {"class": "government_bonds", "rating": "AAA", "european": european}
    answer = same([twin], template(TEN_YEARS | {"cic": "XL11", "step": 0} | fields))
    # Regeling Pensioenwet art. 24: 60 basis points for AAA, unless it is a European government's.
    assert answer["actual"]["components"]["s5"] == pytest.approx(0 if european else 120 * 10 * 0.006)


@pytest.mark.parametrize("code", ["XT73", "XT74", "XT75"])
def test_a_long_deposit_is_credit(same, code):
    same([TWIN], template(TEN_YEARS | {"cic": code}))
    same([CASH], template(TEN_YEARS | {"cic": code, "duration": 0.5}))


@pytest.mark.parametrize("pvbp", [0.045, -0.045, 45, 4500])
def test_a_derivative_s_pvbp_is_no_duration(send, refusal, pvbp):
    line = {"cic": "XTF1", "value": 0, "exposure": 50, "on_step": 3, "end": "2031-09-30"}
    assert send(template(ACCOUNT, line | {"credit": 4.5})).status_code == 200
    problem = refusal(template(ACCOUNT, line | {"credit": pvbp}))
    assert "Give the spread duration in years" in problem["text"]
    assert problem["errors"][0]["text"] == str(pvbp)
