"""The bootstrap in QuantLib, as a peer for the tests and the benchmark."""

import QuantLib as ql


def quantlib_zero_rates(maturities, rates, years):
    """Annual zero rates for 1 to `years`: log-linear discount factors, whole-year periods, no calendar."""
    today, calendar, count = ql.Date(15, 1, 2026), ql.NullCalendar(), ql.SimpleDayCounter()
    ql.Settings.instance().evaluationDate = today
    index = ql.IborIndex(
        "annual", ql.Period(1, ql.Years), 0, ql.EURCurrency(), calendar, ql.Unadjusted, False, count
    )
    helpers = [
        ql.SwapRateHelper(
            rate, ql.Period(int(maturity), ql.Years), calendar, ql.Annual, ql.Unadjusted, count, index
        )
        for maturity, rate in zip(maturities, rates, strict=True)
    ]
    curve = ql.PiecewiseLogLinearDiscount(today, helpers, count, ql.IterativeBootstrap(1e-15))
    curve.enableExtrapolation()
    return [curve.zeroRate(float(year), ql.Compounded, ql.Annual).rate() for year in range(1, years + 1)]
