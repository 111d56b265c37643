"""A whole solvency test of a custodian's report, against the time that the csv module needs just to iterate over it."""

import csv
import io
from collections import deque

import numpy as np

import ftk
from benchmarks.timing import best_times, report

ROWS = 50_000
FUND = {
    "valuation_date": "2026-09-30",
    "curve": {"zero_rates": {"1": 0.02, "10": 0.03, "30": 0.025}},
    "liabilities": {"value": 2e10, "duration": 18},
    "insurance_risk": {"share": 0.03},
}
MARKETS = [("NL", "EUR"), ("DE", "EUR"), ("US", "USD"), ("GB", "GBP"), ("JP", "JPY"), ("BR", "BRL")]
RATINGS = [("AAA", "Aaa"), ("AA-", "Aa2"), ("A", "A3"), ("BBB+", "Baa1"), ("BB", "Ba2")]
KINDS = {
    ("Equity", "Common Stock"): 0.43,
    ("Fixed Income", "Government Bond"): 0.15,
    ("Fixed Income", "Corporate Bond"): 0.35,
    ("Derivatives", "Interest Rate Swap"): 0.02,
    ("Derivatives", "FX Forward"): 0.02,
    ("Cash", "Deposit"): 0.03,
}
OTHER_FIGURES = (
    "Quantity", "Price", "FX Rate", "Book Value", "Cost", "Unrealised Gain", "Weight", "Yield", "Convexity", "DV01",
    "OAS", "ESG Score",
)  # fmt: skip
OTHER_TEXTS = ("SEDOL", "CUSIP", "Ticker", "Issuer", "Sector", "Industry", "Manager", "Custodian", "Exchange")


def custodian_report(rows, scale=2.5e10, by_terms=0.25):
    """A made-up report in 40 columns. Each bond has its own duration; a share `by_terms` has only its terms."""
    random = np.random.default_rng(rows)

    def drawn(options, chances=None):
        return np.array(options)[random.choice(len(options), rows, p=chances)].T

    def written(numbers, decimals=2, where=True):
        return np.where(where, [f"{number:.{decimals}f}" for number in numbers.tolist()], "")

    wide, fine = drawn(list(KINDS), list(KINDS.values()))
    (country, currency), (letters, moodys) = drawn(MARKETS), drawn(RATINGS)
    bond, swap, forward = wide == "Fixed Income", fine == "Interest Rate Swap", fine == "FX Forward"
    currency = np.where(forward, "USD", np.where(swap, "EUR", currency))
    size = random.uniform(0.1, 1.9, rows) * scale / rows
    value, rate = np.where(swap | forward, 0.01, 1.0) * size, np.where(currency == "EUR", 1.0, 1.25)
    days = random.integers(400, 30 * 365, rows)
    duration, has_duration = (
        days / 365 * random.uniform(0.6, 0.9, rows),
        bond & (random.random(rows) >= by_terms),
    )
    digits = 2 if scale > 1e6 else 6
    columns = {
        "Valuation Date": ["2026-09-30"] * rows,
        "Account": [f"M{number % 40:03}" for number in range(rows)],
        "ISIN": [f"XS{number:010}" for number in range(rows)],
        "Security Name": [f"Made-up issuer {number}" for number in range(rows)],
        "Asset Class": wide,
        "Security Type": fine,
        "Country": country,
        "Currency": currency,
        "Market Value (local)": written(value * rate, digits),
        "Market Value (EUR)": written(value, digits),
        "Nominal": written(size * rate * random.uniform(0.95, 1.05, rows), digits, bond),
        "Notional": written(np.where(forward, -size, 5 * size), digits, swap | forward),
        "Coupon (%)": written(random.uniform(2, 5, rows), 3, bond | swap),
        "Maturity Date": np.where(bond | swap, (np.datetime64("2026-09-30") + days).astype(str), ""),
        "Modified Duration": written(duration, 4, has_duration),
        "Spread Duration": written(duration * 0.98, 4, has_duration),
        "S&P Rating": np.where(bond, letters, "NR"),
        "Moody's Rating": np.where(bond, moodys, "NR"),
        "Fitch Rating": np.where(bond, np.roll(letters, 1), "NR"),
    }
    columns |= dict.fromkeys(OTHER_FIGURES, written(size)) | dict.fromkeys(OTHER_TEXTS, columns["Account"])
    lines = zip(*(np.asarray(column).tolist() for column in columns.values()), strict=True)
    return "\n".join(map(",".join, [columns, *lines])).encode()


def main():
    small, large = custodian_report(ROWS), custodian_report(10 * ROWS)

    def floor():
        deque(csv.reader(io.TextIOWrapper(io.BytesIO(small), "utf-8", newline="")), maxlen=0)

    def test(data, **options):
        return lambda: ftk.run("solvency-test", FUND, files={"assets": data}, **options)

    theirs, ours, tenfold = best_times(floor, test(small), test(large), rounds=3)
    report(
        "50,000 holdings in 40 columns: time / csv's",
        ours / theirs,
        f"{ours:.2f} s against {theirs:.2f} s",
        at_most=8,
    )
    report("500,000 holdings: time / that of 50,000", tenfold / ours, f"{tenfold:.1f} s", at_most=12)
    (explained,) = best_times(test(large, explain=True), rounds=1)
    report("500,000 holdings, explained: time / plain", explained / tenfold, f"{explained:.1f} s")


if __name__ == "__main__":
    main()
