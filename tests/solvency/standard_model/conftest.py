import numpy as np
import pytest


@pytest.fixture
def sheet():
    """A small fund whose figures can be worked out by hand; keywords replace its fields."""
    base = {
        "rules": "ftk-2015",
        "curve": {"flat_rate": 0.04},
        "liabilities": {"value": 100, "duration": 16},
        "assets": [
            {"class": "equity_developed", "value": 50},
            {"class": "government_bonds", "value": 80, "duration": 5},
        ],
    }
    return lambda **fields: base | fields


@pytest.fixture(scope="session")
def random_funds():
    """120 seeded requests, over all rule sets, classes and ways to give the liabilities."""
    return [_fund(np.random.default_rng(seed)) for seed in range(120)]


def _positions(rng):
    u = rng.uniform
    positions = [
        {"class": "equity_developed", "value": u(0, 40), "currency": "USD", "currency_hedge": u(0, 1.2)},
        {
            "class": "equity_developed",
            "value": u(0, 20),
            "tracking_error": u(0, 0.05),
            "expense_ratio": 0.004,
        },
        {"class": "equity_emerging", "value": u(0, 10), "currency": "BRL"},
        {"class": "listed_property", "value": u(0, 10), "currency": "GBP"},
        {"class": "hedge_funds", "value": u(0, 5), "currency": "ZAR"},
        {"class": "unlisted_property", "value": u(0, 15), "loan_to_value": u(0, 0.5), "indirect": u() < 0.5},
        {"class": "commodities", "value": u(0, 6)},
        {
            "class": "government_bonds",
            "value": u(0, 60),
            "duration": u(0, 30),
            "rating": "A+",
            "spread": 0.004,
        },
        {"class": "inflation_linked_bonds", "value": u(0, 15), "duration": u(1, 15)},
        {
            "class": "credit",
            "value": u(9, 11),
            "cash_flows": {"0.5": 0.4, "2.25": 0.4, "4": 10.4},
            "rating": "BBB",
        },
        {"class": "mortgages", "cash_flows": [1, 1, 1, 1, u(1, 9)], "spread": 0.012},
        {"class": "interest_rate_swap", "notional": u(-10, 90), "maturity": int(u(5, 40))},
        {
            "class": "derivative",
            "value": 1,
            "changes": {"rate_up": -0.5, "rate_down": 2, "equity_developed": u(-3, 6)},
        },
        {"class": "other", "value": -u(0, 3)},
        {"class": "equity_developed", "value": u(-1, 1), "exposure": u(-5, 10), "tracking_error": 0.005},
        {"class": "currency_forward", "currency": "USD", "notional": u(-15, 5), "value": u(-1, 1)},
        {
            "class": "inflation_swap",
            "notional": u(-5, 20),
            "maturity": u(1, 30),
            "fixed_rate": 0.02,
            "value": u(-1, 1),
        },
        {"class": "interest_rate_swap", "notional": u(-10, 10), "maturity": u(0.1, 30), "fixed_rate": 0.02},
        {
            "class": "credit",
            "value": u(0, 9),
            "modified_duration": u(1, 25),
            "rating": {"A": 0.7, "NR": 0.3},
            "spread": u(0, 0.02),
        },
        {
            "class": "government_bonds",
            "value": 5,
            "nominal": u(1, 9),
            "coupon": u(0, 0.05),
            "maturity": u(0.1, 9),
            "frequency": 2,
        },
        {"class": "credit", "value": u(0, 5), "coupon": u(0, 0.05), "maturity": u(0.1, 9), "spread": 0.01},
    ]
    return [{"class": "cash", "value": u(30, 60)}] + [position for position in positions if u() < 0.7]


def _fund(rng):
    u = rng.uniform
    fund = {
        "rules": str(rng.choice(["ftk-2004", "ftk-2007", "ftk-2015", "ftk-2015"])),
        "curve": {"zero_rates": {"1": u(-0.01, 0.04), "10": u(0, 0.05), "60": u(0.01, 0.05)}},
        "liabilities": {"value": 100, "duration": u(5, 25)} if u() < 0.5 else {"cash_flows": [u(3, 5)] * 50},
        "assets": _positions(rng),
    }
    extras = {
        "currency_exposures": {"USD": u(-5, 10), "JPY": u(0, 5)},
        "interest_rate_hedge": u(0, 1.3),
        "strategic": {"assets": _positions(rng)},
        "other_provisions": u(0, 20) if u() < 0.5 else {"reinsured": u(0, 30), "members_risk": u(0, 9)},
        "own_components": {"s7": u(0, 2), "s4": u(0, 2)},
        "insurance_risk": {"members": int(u(100, 9000)), "average_age": u(40, 70)},
        "indexation": {"type": str(rng.choice(["conditional", "unconditional"])), "inflation": u(0, 0.02)},
        "minimum_own_funds": {"capital_at_risk": u(0, 90)},
        "partial_model_addon": u(0, 3),
        "conventions": {
            "hedge_funds": "equity_emerging",
            "credit_loss": "revalued",
            "indexed_liabilities": "nominal_factors",
            "tracking_error_threshold": 0.01,
        },
    }
    fund |= {name: value for name, value in extras.items() if u() < 0.3}
    if "interest_rate_hedge" in fund and u() < 0.5:
        fund["interest_rate_hedge_basis"] = "assets"
    return fund
