"""Four funds' solvency tests of 31 December 2024, from what their annual reports print. See docs/trust.md.

No report prints all that the model needs, so the tolerance is not a number: the printed figure must lie between
a mild and a harsh reading of what is left open. The two readings are the same for every fund, and the
figures that fall outside them are listed.
"""

import json

import pytest

TEST = "/v1/solvency-test"
FUNDS = ("tno", "haskoning", "sbz", "bpfbouw")
RISKS = ("s1", "s2", "s3", "s5")  # S6 and S10 go in as printed

# In percent of the provisions, and the required ratio, as docs/trust.md gives them.
DOCUMENTED = {
    "tno": (1.8, 16.5, 4.4, 11.6, 125.1),
    "haskoning": (1.3, 19.7, 3.9, 4.0, 123.3),
    "sbz": (3.7, 9.8, 4.0, 4.7, 114.7),
    "bpfbouw": (2.2, 16.8, 5.8, 7.1, 124.1),
}
HEDGE = 0.2  # a printed hedge is for a small parallel move; the shock is large and differs by maturity
CURRENCIES = 0.25  # a third of the exposure at 35% instead of 20%: reports lump "other currencies"
SHORT = 2.0  # years: reports give one duration, but low ratings are short loans and high yield
BORROWED = 0.3  # reports do not give the debt within property funds
ALTERNATIVES = ("private_equity", "infrastructure", "hedge_funds", "listed_property")

# What those readings do not explain. S5 takes one duration for government bonds and credit alike, where credit is
# shorter; SBZ's S2 is printed for a strategic mix that its report does not give.
UNEXPLAINED = {"haskoning": ["s5"], "sbz": ["s2", "s5"], "bpfbouw": ["s5"]}


@pytest.fixture(scope="module")
def case(shared):
    return lambda name: json.loads((shared / f"data/funds/annual-reports/{name}.json").read_text())


def mild(position):
    if position["class"] in ALTERNATIVES:
        return position | {"class": "unlisted_property"}  # the lowest shock that a fund could give them
    return position | ({"duration": SHORT} if position.get("rating") in ("BB", "NR") else {})


def harsh(position):
    return position | ({"loan_to_value": BORROWED} if position["class"] == "unlisted_property" else {})


def reading(portfolio, change, sign):
    return portfolio | {
        "assets": [change(position) for position in portfolio["assets"]],
        "interest_rate_hedge": min(portfolio["interest_rate_hedge"] - sign * HEDGE, 1.0),
        "currency_exposures": {
            code: amount * (1 + sign * CURRENCIES) for code, amount in portfolio["currency_exposures"].items()
        },
        **({"strategic": reading(portfolio["strategic"], change, sign)} if "strategic" in portfolio else {}),
    }


def figures(answer):
    return answer["equilibrium"]["components"] | {"required_ratio": answer["coverage_ratios"]["required"]}


@pytest.mark.parametrize("fund", FUNDS)
def test_the_printed_figures_lie_between_a_mild_and_a_harsh_reading(post, case, fund):
    given = case(f"{fund}-2024")
    low = figures(post(TEST, reading(given["request"], mild, -1)))
    high = figures(post(TEST, reading(given["request"], harsh, +1)))
    names = (*RISKS, "required_ratio")
    outside = [name for name in names if not low[name] <= given["printed"][name] <= high[name]]
    assert outside == UNEXPLAINED.get(fund, [])


@pytest.mark.parametrize("fund", FUNDS)
def test_the_manual_gives_the_gaps_as_they_are(post, case, fund):
    answer = post(TEST, case(f"{fund}-2024")["request"])
    found = figures(answer)
    shares = [found[name] / answer["technical_provisions"] for name in RISKS]
    percents = [100 * share for share in (*shares, found["required_ratio"])]
    assert percents == pytest.approx(DOCUMENTED[fund], abs=0.05)  # half the last digit


@pytest.mark.parametrize("fund", ["tno", "haskoning", "bpfbouw"])  # SBZ's case has no printed ratio
def test_the_nominal_ratio_is_as_printed(post, case, fund):
    given = case(f"{fund}-2024")
    ratio = post(TEST, given["request"])["coverage_ratios"]["nominal"]
    assert ratio == pytest.approx(given["printed"]["nominal_ratio"], abs=0.0005)  # half the last digit


@pytest.mark.parametrize(
    ("fund", "scenario"), [("tno", "down"), ("haskoning", "up"), ("sbz", "down"), ("bpfbouw", "down")]
)
def test_the_printed_components_give_the_printed_total(post, case, fund, scenario):
    """HaskoningDHV's strategic hedge is 113%, so it loses when rates rise."""
    printed = case(f"{fund}-2024")["printed"]
    components = {name: printed[name] for name in (*RISKS, "s4", "s6", "s10")}
    request = {"rules": "ftk-2015", "components": components, "rate_scenario": scenario}
    total = post("/v1/components/aggregate", request)["total"]
    assert total == pytest.approx(printed["required_own_funds"], abs=2)  # each is rounded to a whole unit


def test_haskoning_s2_with_infrastructure_entered_as_property(post, case):
    given = case("haskoning-2024-s2")
    s2 = post(TEST, given["request"])["actual"]["components"]["s2"]
    assert s2 == pytest.approx(given["printed"]["s2"], abs=1)  # it and the required assets are rounded


def test_haskoning_s2_through_conventions(post, case):
    """Its strategic mix as printed, at the assets that it prints as required."""
    given = case("haskoning-2024")
    request, printed = given["request"], given["printed"]
    answer = post(TEST, request | {"conventions": {"infrastructure": "unlisted_property"}})
    ours = answer["technical_provisions"] + answer["required_own_funds"]
    theirs = request["liabilities"]["value"] + printed["required_own_funds"]
    s2 = answer["equilibrium"]["components"]["s2"] * theirs / ours  # S2 is in proportion to the assets
    assert s2 == pytest.approx(printed["s2"], abs=1)


def test_gazelle_policy_ratio(post, case):
    given = case("gazelle-2021-policy-ratio")
    ratio = post("/v1/coverage-ratios", given["request"])["coverage_ratios"]["policy"]
    # It is rounded to 0.001, and so is each month.
    assert ratio == pytest.approx(given["printed"]["policy_ratio"], abs=0.001)
