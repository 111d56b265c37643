"""Bootstrapping 17 swaps and reading 100 rates, against QuantLib doing the same from scratch."""

import json

import numpy as np

from benchmarks.quantlib_curve import quantlib_zero_rates
from benchmarks.servers import ROOT
from benchmarks.timing import best_times, report
from solvency import CurveInput, Series, build_curve


def main():
    given = json.loads((ROOT / "examples/term-structure.json").read_text())["curve"]["swap_rates"]
    quotes, years = {float(year): rate for year, rate in given.items()}, np.arange(1.0, 101)

    def ours():
        return build_curve(CurveInput(swap_rates=Series.of(quotes), method="dnb-2005")).zero_rates(years)

    def theirs():
        return quantlib_zero_rates(quotes.keys(), quotes.values(), 100)

    np.testing.assert_allclose(ours(), theirs(), rtol=0, atol=1e-12)
    own, peer = best_times(ours, theirs, calls=30)
    report(
        "Bootstrap: times as fast as QuantLib",
        peer / own,
        f"{own * 1e6:.0f} µs and {peer * 1e3:.1f} ms",
        at_least=40,
    )


if __name__ == "__main__":
    main()
