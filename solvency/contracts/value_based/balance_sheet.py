"""A pension contract as a balance sheet at market value: Broeders and Rijsbergen (2011), section 5.

The liability is one payment, worth 100 today. Rates compound continuously, and the mix is rebalanced continuously.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields, replace
from statistics import NormalDist
from typing import Annotated, Any, Literal

from solvency.contracts.value_based.options import balancing_log_strike, call, exercise_chances, put
from solvency.faults import Fault, InputError
from solvency.journal import Journal

PAPER = "Broeders and Rijsbergen (2011)"
LIABILITY = 100.0
PAPERS_CHOICE = {"confidence": 0.975, "floor": 0.8, "cap": 1.35}
SOLVABLE = {"current": ("equity_share", "indexation"), "combi": (), "soft_real": ("equity_share", "cap")}


@dataclass(frozen=True, slots=True)
class ContractTerms:
    """The field named by `solve_for` is left out. Without `assets`, the fund holds the required level."""

    contract: Literal["current", "combi", "soft_real"]
    rate: float
    horizon: float
    volatility: float
    equity_share: float | None = None
    equity_return: float | None = None
    indexation: float | None = None
    confidence: float | None = None
    assets: float | None = None
    floor: float | None = None
    cap: float | None = None
    solve_for: Literal["equity_share", "indexation", "cap"] | None = None


@dataclass(frozen=True, slots=True, kw_only=True)
class MarketValueSheet:
    """Assets, increases and the levy on the left; liabilities, discounts, the reward and own funds on the right."""

    contract: Annotated[str, "The contract that was valued."]
    assets: Annotated[float, "The investments (beleggingen), for a nominal liability of 100."]
    premium_increases: Annotated[float, "A put struck at the nominal payment (premieverhoging)."] = 0.0
    solidarity_levy: Annotated[
        float | None, "`soft_real`: the put spread that the young bear (solidariteitsheffing)."
    ] = None
    liabilities: Annotated[float, "100; for `soft_real`, assets + levy − reward."] = LIABILITY
    premium_discounts: Annotated[float, "A call struck at the indexed payment (premiekorting)."] = 0.0
    solidarity_reward: Annotated[
        float | None, "`soft_real`: the call spread that the young receive (solidariteitsvergoeding)."
    ] = None
    own_funds: Annotated[float, "The market value of the conditional rights (eigen vermogen)."]
    total: Annotated[float, "The sum of either side."]
    required_assets: Annotated[
        float | None,
        "The assets that cover the liability in a year at the confidence; needs `equity_return`.",
    ] = None
    equity_share: Annotated[float, "Of all assets: as given or solved, and for `combi` the surplus's share."]
    portfolio_volatility: Annotated[float, "The equity share times equity's volatility."]
    matching_portfolio: Annotated[float | None, "`combi`: the bonds that match the guarantee."] = None
    return_portfolio: Annotated[float | None, "`combi`: the rest, in equity."] = None
    nominal_payment: Annotated[float, "The payment at the horizon that is worth 100 today."]
    indexation: Annotated[float | None, "The yearly indexation ambition, as given or solved."] = None
    indexed_payment: Annotated[float | None, "The payment at the horizon with that indexation."] = None
    indexed_liability: Annotated[float | None, "Its value today."] = None
    floor: Annotated[float | None, "`soft_real`: the coverage ratio below which members are cut."] = None
    cap: Annotated[float | None, "`soft_real`: the ratio above which they get more, as given or solved."] = (
        None
    )


def value_contract(terms: ContractTerms, journal: Journal) -> MarketValueSheet:
    """The balance sheet, after solving for the one term that was left open, if any."""
    terms = _settle(terms, journal)
    share = _largest_equity_share(terms) if terms.solve_for == "equity_share" else terms.equity_share
    required = None
    if share is not None and terms.equity_return is not None:
        required = _required_assets(terms, share, journal)
    assets = terms.assets if terms.assets is not None else _given(required)

    if terms.contract == "combi":
        lines = _combi(terms, assets, journal)
        share = lines["return_portfolio"] / assets
    else:
        share = _given(share)
        deviation = share * terms.volatility * math.sqrt(terms.horizon)
        lines = (_current if terms.contract == "current" else _soft_real)(terms, assets, deviation, journal)
    return MarketValueSheet(
        contract=terms.contract,
        assets=assets,
        total=assets + lines.get("premium_increases", 0.0) + lines.get("solidarity_levy", 0.0),
        required_assets=required,
        equity_share=share,
        portfolio_volatility=share * terms.volatility,
        nominal_payment=LIABILITY * math.exp(terms.rate * terms.horizon),
        **lines,
    )


def _given(value: float | None) -> float:
    """A term that `_settle` has required or filled in."""
    assert value is not None
    return value


def _needed(given: Mapping[str, Any]) -> dict[str, str]:
    """The optional terms that this contract cannot do without, each with the reason."""
    contract, solved, needed = given["contract"], given.get("solve_for"), {}
    if solved == "equity_share":
        needed["assets"] = "The equity share is solved so that the required level equals these assets."
        needed["equity_return"] = "The required level depends on it."
    elif "assets" not in given:
        needed["equity_return"] = needed["equity_share"] = "The required level needs it; or give assets."
    if contract != "combi" and solved != "equity_share":
        needed["equity_share"] = "The options' values depend on it."
    if contract == "current" and solved != "indexation":
        needed["indexation"] = "Premium discounts start at the indexed payment."
    return needed


def term_faults(given: Mapping[str, Any]) -> Iterator[Fault]:
    """Faults in which terms are given together. `contract` must be a known one."""
    contract, solved = given["contract"], given.get("solve_for")
    if solved is not None and solved not in SOLVABLE[contract]:
        options = " or ".join(SOLVABLE[contract]) or "nothing"
        yield Fault("conflicting_fields", "/solve_for", f"The contract {contract} solves for {options}.")
        return
    if solved in given:
        yield Fault("conflicting_fields", f"/{solved}", f"Leave {solved} out: solve_for asks for it.")
    for name, reason in _needed(given).items():
        if name not in given:
            yield Fault("missing", f"/{name}", f"Give {name}. {reason}")


def _settle(terms: ContractTerms, journal: Journal) -> ContractTerms:
    """Refuse what is missing, fill in the paper's choices, and warn of what will not be used."""
    given = {
        field.name: value for field in fields(terms) if (value := getattr(terms, field.name)) is not None
    }
    if faults := list(term_faults(given)):
        raise InputError(faults)

    solved = terms.solve_for
    used = set(_needed(given))
    if terms.equity_return is not None and (terms.equity_share is not None or solved == "equity_share"):
        used |= {"equity_share", "equity_return", "confidence"}
    if terms.contract == "soft_real":
        used |= {"floor", "cap"}
    for name in ("equity_share", "equity_return", "confidence", "indexation", "floor", "cap"):
        if name in given and name not in used:
            journal.warn("unused_field", f"{name} does not change this {terms.contract} contract's values.")
    defaults: dict[str, Any] = {
        name: value
        for name, value in PAPERS_CHOICE.items()
        if name in used and name != solved and name not in given
    }
    for name, value in defaults.items():
        journal.warn(f"{name}_assumed", f"{name} is taken as {value}, as in {PAPER}. Give it to choose.")
    return replace(terms, **defaults)


def _required_assets(terms: ContractTerms, share: float, journal: Journal) -> float:
    """100·exp(r − μ + σ²/2 + σ·Φ⁻¹(confidence)), with the portfolio's μ and σ over one year (the appendix)."""
    premium, risk = share * (_given(terms.equity_return) - terms.rate), share * terms.volatility
    z = NormalDist().inv_cdf(_given(terms.confidence))
    required = LIABILITY * math.exp(-premium + risk**2 / 2 + risk * z)
    if journal.explaining:
        journal.step(
            "required_assets",
            "The assets that still cover the liability after a year; z is the normal percentile at the confidence",
            "100 * exp(-w * (equity_return - rate) + (w * volatility) ** 2 / 2 + w * volatility * z)",
            required,
            f"{PAPER}, appendix",
            w=share,
            equity_return=terms.equity_return,
            rate=terms.rate,
            volatility=terms.volatility,
            z=z,
        )
    return required


def _largest_equity_share(terms: ContractTerms) -> float:
    """ln(required / 100) = a·w² + b·w. Of two shares that need these assets, the larger."""
    assets = _given(terms.assets)
    a = terms.volatility**2 / 2
    b = (
        terms.volatility * NormalDist().inv_cdf(_given(terms.confidence))
        - _given(terms.equity_return)
        + terms.rate
    )
    c = math.log(assets / LIABILITY)
    roots = [1.0] if a == b == c == 0.0 else []
    if (discriminant := b * b + 4 * a * c) >= 0.0:
        half = -(b + math.copysign(math.sqrt(discriminant), b)) / 2  # this form loses no digits
        roots += [top / bottom for top, bottom in ((half, a), (-c, half)) if bottom != 0.0]
    feasible = [root for root in roots if -1e-12 <= root <= 1.0 + 1e-12]
    if not feasible:
        shares = [0.0, 1.0] + ([-b / (2 * a)] if 0.0 < -b < 2 * a else [])
        levels = [_required_assets(terms, share, Journal()) for share in shares]
        raise InputError.of(
            "no_solution",
            "/assets",
            f"No equity share from 0 to 1 requires assets of {assets:g}: the required level stays between "
            f"{min(levels):.6g} and {max(levels):.6g}. Give assets in that range, or change the confidence.",
        )
    return min(max(0.0, *feasible), 1.0)


def _option(name: str, kind: str, assets: float, strike: float, deviation: float, journal: Journal) -> float:
    """Value a put or a call, and record the step."""
    receive, pay = (assets, strike) if kind == "call" else (strike, assets)
    value = call(assets, strike, deviation) if kind == "call" else put(assets, strike, deviation)
    if journal.explaining:
        chance_received, chance_paid = exercise_chances(receive, pay, deviation)
        journal.step(
            name,
            f"A {kind} on the assets, struck at {strike:.6g} in today's value: n1 = Φ(d) and n2 = Φ(d − s), "
            "with d = log(receive / pay) / s + s / 2 and s the portfolio's volatility times √horizon",
            "receive * n1 - pay * n2",
            value,
            f"{PAPER}, section 5; Black and Scholes (1973)",
            receive=receive,
            pay=pay,
            s=deviation,
            n1=chance_received,
            n2=chance_paid,
        )
    return value


def _balance(name: str, put_strike: float, deviation: float, journal: Journal) -> float:
    """The log strike, relative to the assets, of the call that pays for the put."""
    if deviation == 0.0 and put_strike < 1.0:
        journal.warn(
            "solution_not_unique",
            f"Without risk both options are worthless over a range of values. This {name} is the limit as risk goes to 0.",
        )
    return balancing_log_strike(math.log(put_strike), deviation)


def _current(terms: ContractTerms, assets: float, deviation: float, journal: Journal) -> dict[str, Any]:
    """Own funds = assets + put − 100 − call (tables 1 to 3)."""
    if terms.solve_for != "indexation":
        indexation = _given(terms.indexation)
    elif assets < LIABILITY:
        raise InputError.of(
            "no_solution",
            "/solve_for" if terms.assets is None else "/assets",
            f"With assets of {assets:g}, below the liability of 100, premium increases are worth more than "
            "discounts even without indexation. Give assets of 100 or more.",
        )
    else:
        log_strike = _balance("indexation", LIABILITY / assets, deviation, journal)
        indexation = (log_strike + math.log(assets / LIABILITY)) / terms.horizon
    indexed = LIABILITY * math.exp(indexation * terms.horizon)
    increases = _option("premium_increases", "put", assets, LIABILITY, deviation, journal)
    discounts = _option("premium_discounts", "call", assets, indexed, deviation, journal)
    own_funds = assets + increases - LIABILITY - discounts
    if journal.explaining:
        journal.step(
            "own_funds",
            "All assets less all liabilities, at market value",
            "assets + increases - 100 - discounts",
            own_funds,
            f"{PAPER}, section 5",
            assets=assets,
            increases="premium_increases",
            discounts="premium_discounts",
        )
    return {
        "premium_increases": increases,
        "premium_discounts": discounts,
        "own_funds": own_funds,
        "indexation": indexation,
        "indexed_liability": indexed,
        "indexed_payment": indexed * math.exp(terms.rate * terms.horizon),
    }


def _combi(terms: ContractTerms, assets: float, journal: Journal) -> dict[str, Any]:
    """The guarantee is matched and the rest is in equity, so the premium never moves (table 4)."""
    surplus = assets - LIABILITY
    if surplus < 0.0:
        raise InputError.of(
            "guarantee_not_funded",
            "/confidence" if terms.assets is None else "/assets",
            f"Assets of {assets:g} cannot match a guarantee worth 100. Give assets of 100 or more.",
        )
    if journal.explaining:
        description = "What is left after matching the guarantee"
        journal.step("own_funds", description, "assets - 100", surplus, f"{PAPER}, table 4", assets=assets)
    return {"matching_portfolio": LIABILITY, "return_portfolio": surplus, "own_funds": surplus}


def _soft_real(terms: ContractTerms, assets: float, deviation: float, journal: Journal) -> dict[str, Any]:
    """The ambition is the assets' forward value. The young take the result between floor and cap (table 5)."""
    floor = _given(terms.floor)
    if terms.solve_for != "cap":
        cap = _given(terms.cap)
    elif floor < 1e-6:
        raise InputError.of(
            "no_solution",
            "/floor",
            "With a floor of 0 the young bear every loss, which no cap pays for. Give a floor of 0.000001 or more.",
        )
    else:  # the two options at the forward are worth the same, so the outer two must be
        cap = math.exp(_balance("cap", floor, deviation, journal))
    at_forward = _option("option_at_forward", "call", assets, assets, deviation, journal)
    levy = at_forward - _option("put_at_floor", "put", assets, floor * assets, deviation, journal)
    reward = at_forward - _option("call_at_cap", "call", assets, cap * assets, deviation, journal)
    if journal.explaining:
        for name, value, outer in (("levy", levy, "put_at_floor"), ("reward", reward, "call_at_cap")):
            journal.step(
                f"solidarity_{name}",
                "The spread from the forward value, where a put and a call are worth the same",
                "inner - outer",
                value,
                f"Convention; {PAPER} give no formula for table 5",
                inner="option_at_forward",
                outer=outer,
            )
    return {
        "solidarity_levy": levy,
        "solidarity_reward": reward,
        "liabilities": assets + levy - reward,
        "own_funds": 0.0,
        "floor": floor,
        "cap": cap,
    }
