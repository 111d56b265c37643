"""Futures, forwards and swaps in a custodian's list. None is ever counted as riskless."""

import pytest

CASH = {"class": "cash", "value": 120}
DOLLARS = [{"class": "equity_developed", "value": 40, "currency": "USD"}, {"class": "cash", "value": 81}]


def swap(notional, value=-2, **fields):
    return {
        "class": "interest_rate_swap",
        "value": value,
        "notional": notional,
        "maturity": 25,
        "fixed_rate": 0.03,
    } | fields


def test_futures_by_their_exposure_or_notional(same):
    file = """Instrument type,Country,Market value,Exposure,Notional,Long/Short,Duration,Rating
Equity index future,US,0.5,20,,Long,,
Equity index future,US,0,,5,Short,,
Index option,US,1,-3,50,Long,,
Bond future,DE,0,30,,Long,8,AAA
Cash,,119.5,,,,,
"""
    twin = [
        {"class": "equity_developed", "value": 12},
        {"class": "government_bonds", "value": 30, "duration": 8, "rating": "AAA"},
        {"class": "cash", "value": 79},
    ]
    same(twin, file)


def test_protection_bought_takes_credit_risk_away_and_no_rate_risk(same):
    file = "class,value,exposure,duration,rating\ncredit,120,,5,BBB\nCDS,0,-60,5,BBB\n"
    same([{"class": "credit", "value": 120, "duration": 5, "spread_duration": 2.5, "rating": "BBB"}], file)


@pytest.mark.parametrize(
    ("headers", "rows"),
    [
        ("notional,b,c,d", "FX Forward,1,USD,-25,,,"),
        ("notional,Buy/Sell,c,d", "FX Forward,1,USD,25,Sell,,"),
        ("notional,b,c,d", "FX Forward,-25,USD,-25,,,\nFX Forward,26,EUR,26,,,"),
        ("nominal,Local value,c,d", "FX Forward,-25,USD,-30,-30,,\nFX Forward,26,EUR,26,26,,"),
        ("Buy Currency,Buy Amount,Sell Currency,Sell Amount", "FX Forward,1,EUR,EUR,26,USD,30"),
    ],
)
def test_a_currency_forward(same, headers, rows):
    file = f"class,value,currency,{headers}\nequity_developed,40,USD,,,,\ncash,80,EUR,,,,\n{rows}\n"
    same({"assets": DOLLARS, "currency_exposures": {"USD": -25}}, file)


@pytest.mark.parametrize(
    ("headers", "rows", "twin"),
    [
        ("notional,End date,Fixed rate,x", "IRS,-2,50,30-09-2051,3%,", swap(50)),
        ("Nominal,Maturity,Coupon,Pay/Receive", "IRS,-2,50,25,3,Pay", swap(-50)),
        ("notional,maturity,coupon,x", "Payer swap,-2,50,25,3%,", swap(-50)),
        ("notional,maturity,coupon,Leg type", "IRS,48,50,25,3%,Fixed\nIRS,-50,-50,25,2%,Floating", swap(50)),
        (
            "notional,maturity,fixed_rate,x",
            "Inflation swap,-2,50,25,3%,",
            swap(50) | {"class": "inflation_swap"},
        ),
    ],
)
def test_a_swap(same, headers, rows, twin):
    same([CASH, twin], f"class,value,{headers}\ncash,120,,,,\n{rows}\n")


def test_a_swap_that_starts_later_is_one_to_its_end_less_one_to_its_start(same):
    file = "class,value,notional,start date,maturity,fixed rate\ncash,120,,,,\nIRS,-2,50,2031-09-30,2051-09-30,3%\n"
    same([CASH, swap(50), swap(-50, 0, maturity=5)], file)


@pytest.mark.parametrize(
    ("headers", "row", "cause"),
    [
        ("country,x", "Equity future,0,US,", "never riskless"),
        ("country,exposure", "Equity future,0,US,0", "never riskless"),
        ("country,notional", "Equity option,1,US,50", "never riskless"),
        ("exposure,x", "Future,0,10,", "what the contract is on"),
        ("notional,maturity", "Swaption,3,50,10", "cannot shock"),
        ("notional,maturity", "Swap,3,50,10", "interest, inflation"),
        ("notional,x", "IRS,3,50,", "end date"),
        ("maturity,x", "IRS,3,10,", "notional"),
        ("notional,Rate type", "IRS,3,50,Floating", "no fixed leg"),
        ("currency,x", "FX forward,1,USD,", "notional"),
        ("currency,notional", "FX forward,1,EUR,-25", "no leg in another currency"),
        ("Buy currency,Sell currency", "FX forward,1,USD,JPY", "two foreign currencies"),
        ("exposure,duration", "CDS,0,-60,5", "rating"),
    ],
)
def test_what_cannot_be_shocked_is_refused_by_name(refusal, headers, row, cause):
    text = refusal(f"name,class,value,{headers}\nBank,cash,120,,\nDeal 7,{row}\n")["text"]
    assert cause in text
    assert "Deal 7" in text


def test_a_future_in_a_cash_mandate_is_not_cash(refusal):
    assert (
        "cannot shock"
        in refusal("Asset class,Security type,value\nCash,Deposit,120\nCash,Future,0\n")["text"]
    )


def test_a_derivative_by_its_changes(same):
    file = "class,value,changes.rate_up,changes.rate_down,changes.commodities\ncash,120,0,0,0\nSwaption,3,-2,6,-\n"
    same([CASH, {"class": "derivative", "value": 3, "changes": {"rate_up": -2, "rate_down": 6}}], file)


def test_legs_that_do_not_say_which_is_fixed_never_cancel_in_silence(refusal, same):
    file = "class,value,notional,maturity,coupon\ncash,120,,,\nIRS,{},50,25,3%\nIRS,{},-50,25,2%\n"
    assert set(refusal(file.format(60, -50))["codes"]) == {"ambiguous_legs"}
    twin = [CASH, swap(50), swap(-50, 0, fixed_rate=0.02)]
    assert "swaps_cancel" in same(twin, file.format(-2, 0))["warned"]


def test_an_exposure_that_may_be_a_weight_warns(same):
    twin = [{"class": "private_equity", "value": 1}, {"class": "cash", "value": 119}]
    assert "small_exposure" in same(twin, "class,value,exposure\nprivate_equity,120,1\n")["warned"]


@pytest.mark.parametrize("header", ["P/R", "Fixed leg"])
def test_a_paid_swap_with_its_rate_in_bare_percent(same, header):
    swap = {"class": "interest_rate_swap", "value": 1, "notional": -20, "maturity": 10, "fixed_rate": 0.025}
    file = f"Type;Marktwaarde;Hoofdsom;Looptijd;Vaste rente;{header}\nKas;120;;;;\nRenteswap;1;20;10;2,5;P\n"
    same([{"class": "cash", "value": 120}, swap], file)


def test_a_receiver_swap_that_has_lost_much_is_still_one(same):
    swap = {"class": "interest_rate_swap", "value": -46, "notional": 50, "maturity": 40, "fixed_rate": 0}
    file = "class,value,notional,maturity,fixed_rate\ncash,150,,,\nIRS,-46,50,40,0\n"
    same([{"class": "cash", "value": 150}, swap], file)


def test_a_forward_by_the_values_of_its_legs(same, refusal):
    file = "class,currency,value\ncash,USD,120\nFX Forward,USD,-30\nFX Forward,EUR,31\n"
    forward = {"class": "currency_forward", "value": 1, "currency": "USD", "notional": -30}
    same([{"class": "cash", "value": 120, "currency": "USD"}, forward], file)
    assert "missing" in refusal(file.replace("EUR,31", "GBP,31"))["codes"]  # these may be two net results


def test_a_negative_quantity_makes_a_future_short(same):
    shares = {"class": "equity_developed", "value": 120}
    file = "class,value,exposure,Quantity\nDM Equity,120,,900\nDM Equity Future,0,20,-3\n"
    same([shares, shares | {"value": 0, "exposure": -20}], file)


@pytest.mark.parametrize("row", ["Equity Option,US,1,0,0", "Bond Future,DE,0,30,0"])
def test_zeros_in_empty_cells_do_not_make_a_derivative_riskless(refusal, row):
    assert (
        "never riskless" in refusal(f"class,country,value,exposure,duration\ncash,,120,0,0\n{row}\n")["text"]
    )


def test_legs_without_types_or_signs_are_not_two_swaps(refusal):
    file = "class,value,nominal,maturity,coupon\nCash,122,,,\nIRS,48,50,25,2.75\nIRS,-50,50,25,2.1\n"
    assert "ambiguous_legs" in refusal(file)["codes"]


@pytest.mark.parametrize(("header", "cell"), [("Pay Leg", "Fixed"), ("Positie", "Betaler")])
def test_a_column_that_says_who_pays_is_not_passed_over(refusal, same, header, cell):
    file = f"class,value,notional,Tenor,Swap Rate,{header}\nCash,120,,,,\nIRS,1,20,10,2.5%,{cell}\n"
    assert header in refusal(file)["mapping"]["columns"]
    swap = {"class": "interest_rate_swap", "value": 1, "notional": -20, "maturity": 10, "fixed_rate": 0.025}
    mapping = {"columns": {header: "direction"}, "labels": {"direction": {"Fixed": "short"}}}
    same([{"class": "cash", "value": 120}, swap], file, mapping=mapping)


def test_a_payer_by_name_does_not_receive_in_silence(refusal, same):
    file = "name,class,value,notional,maturity,coupon\nBank,cash,120,,,\n{},IRS,-2,{},25,3%\n"
    assert set(refusal(file.format("EUR 25Y Payer", 50))["codes"]) == {"ambiguous_side"}
    same([CASH, swap(-50)], file.format("EUR 25Y Payer", -50))
    same([CASH, swap(50)], file.format("EUR 25Y Receiver", 50))


def test_a_bare_rate_that_may_be_a_percentage_warns(same):
    file = "class,value,notional,maturity,coupon\ncash,120,,,\nIRS,1,50,25,{}\n"
    assert (
        "rates_taken_as_fractions"
        in same([CASH, swap(50, 1, fixed_rate=0.125)], file.format("0.1250"))["warned"]
    )
    assert "rates_taken_as_fractions" not in same([CASH, swap(50, 1)], file.format(0.03))["warned"]
