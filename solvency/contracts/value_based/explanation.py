"""The steps from a contract's terms to its balance sheet."""

from solvency.contracts.value_based.options import call, exercise_chances
from solvency.contracts.value_based.required_level import percentile
from solvency.contracts.value_based.results import MarketValueSheet
from solvency.contracts.value_based.terms import LIABILITY, PAPER, ContractTerms, settled
from solvency.journal import Journal


def explain(terms: ContractTerms, sheet: MarketValueSheet, journal: Journal) -> None:
    """For terms in which nothing is left open."""
    if sheet.required_assets is not None:
        journal.step(
            "required_assets",
            "The assets that still cover the liability after a year; z is the normal percentile at the confidence",
            "100 * exp(-w * (equity_return - rate) + (w * volatility) ** 2 / 2 + w * volatility * z)",
            sheet.required_assets,
            f"{PAPER}, appendix",
            w=terms.equity_share,
            equity_return=terms.equity_return,
            rate=terms.rate,
            volatility=terms.volatility,
            z=percentile(terms),
        )
    if terms.contract == "current":
        _explain_current(terms, sheet, journal)
    elif terms.contract == "soft_real":
        _explain_soft_real(terms, sheet, journal)
    else:
        description, source = "What is left after matching the guarantee", f"{PAPER}, table 4"
        journal.step("own_funds", description, "assets - 100", sheet.own_funds, source, assets=sheet.assets)


def _explain_current(terms: ContractTerms, sheet: MarketValueSheet, journal: Journal) -> None:
    _option("premium_increases", "put", sheet.assets, LIABILITY, terms.deviation, journal)
    _option(
        "premium_discounts", "call", sheet.assets, settled(sheet.indexed_liability), terms.deviation, journal
    )
    journal.step(
        "own_funds",
        "All assets less all liabilities, at market value",
        "assets + increases - 100 - discounts",
        sheet.own_funds,
        f"{PAPER}, section 5",
        assets=sheet.assets,
        increases="premium_increases",
        discounts="premium_discounts",
    )


def _explain_soft_real(terms: ContractTerms, sheet: MarketValueSheet, journal: Journal) -> None:
    assets = sheet.assets
    _option("option_at_forward", "call", assets, assets, terms.deviation, journal)
    _option("put_at_floor", "put", assets, settled(terms.floor) * assets, terms.deviation, journal)
    _option("call_at_cap", "call", assets, settled(terms.cap) * assets, terms.deviation, journal)
    for name, value, outer in (
        ("solidarity_levy", sheet.solidarity_levy, "put_at_floor"),
        ("solidarity_reward", sheet.solidarity_reward, "call_at_cap"),
    ):
        journal.step(
            name,
            "The spread from the forward value, where a put and a call are worth the same",
            "inner - outer",
            value,
            f"Convention; {PAPER} give no formula for table 5",
            inner="option_at_forward",
            outer=outer,
        )


def _option(name: str, kind: str, assets: float, strike: float, deviation: float, journal: Journal) -> None:
    receive, pay = (assets, strike) if kind == "call" else (strike, assets)
    chance_received, chance_paid = exercise_chances(receive, pay, deviation)
    journal.step(
        name,
        f"A {kind} on the assets, struck at {strike:.6g} in today's value: n1 = Φ(d) and n2 = Φ(d − s), "
        "with d = log(receive / pay) / s + s / 2 and s the portfolio's volatility times √horizon",
        "receive * n1 - pay * n2",
        call(receive, pay, deviation),
        f"{PAPER}, section 5; Black and Scholes (1973)",
        receive=receive,
        pay=pay,
        s=deviation,
        n1=chance_received,
        n2=chance_paid,
    )
