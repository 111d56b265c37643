"""DNB's published zero curves, rebuilt from their inputs."""

import csv

import numpy as np

BASIS_POINT = 1e-4
NODES = (*range(1, 11), 12, 15, 20, 25, 30, 40, 50)


def largest_gap(post, request, published):
    rates = post("/v1/term-structure", request)["zero_rates"]
    return max(abs(rates[int(year) - 1] - rate) for year, rate in published.items()) / BASIS_POINT


def quotes(shared, name):
    with (shared / "data/curves" / name).open() as file:
        return {year.removesuffix("y"): float(rate) for year, rate in csv.reader(file)}


def test_30_september_2026_from_its_17_nodes(post, example):
    """DNB table 1.3.1, typed into the example. It prints tenths of a basis point, which extension magnifies."""
    published = dict(enumerate(example("fund.json")["curve"]["zero_rates"], 1))
    assert (len(published), published[1], published[100]) == (100, 0.03368, 0.02468)
    request = {"curve": {"zero_rates": {str(year): published[year] for year in NODES}, "method": "dnb-2023"}}
    assert largest_gap(post, request, published) < 0.2


def test_30_september_2026_from_the_swap_rates_that_it_implies(post, example):
    published = dict(enumerate(example("fund.json")["curve"]["zero_rates"], 1))
    factors = np.array([(1 + rate) ** -year for year, rate in published.items()])
    swaps = {str(year): (1 - factors[year - 1]) / factors[:year].sum() for year in NODES}
    assert (
        largest_gap(post, {"valuation_date": "2026-09-30", "curve": {"swap_rates": swaps}}, published) < 0.2
    )


def test_29_march_2019(post, shared):
    """The quotes are proxies for DNB's own."""
    curve = {"swap_rates": quotes(shared, "swaps-2019-03-29.csv"), "ufr": 0.023}
    assert (
        largest_gap(
            post, {"valuation_date": "2019-03-29", "curve": curve}, quotes(shared, "dnb-zero-2019-03-29.csv")
        )
        < 1
    )


def test_29_january_2021(post, shared):
    """The proxy quotes lack 40 and 50 years."""
    curve = {"swap_rates": quotes(shared, "swaps-2021-01-29.csv"), "ufr_2015": 0.018, "ufr_2019": 0.016}
    assert (
        largest_gap(
            post, {"valuation_date": "2021-01-29", "curve": curve}, quotes(shared, "dnb-zero-2021-01-29.csv")
        )
        < 5
    )
