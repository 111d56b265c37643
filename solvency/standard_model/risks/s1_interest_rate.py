"""S1, interest rate risk: each zero rate is multiplied by its factor, once up and once down."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array, Mask, Num, any_negative
from solvency.curves import Curve
from solvency.faults import InputError
from solvency.rules import RuleSet
from solvency.series import YEARS, Series, is_yearly
from solvency.standard_model.sheet.balance_sheet import BONDS, NO_DURATION, Indexation, Portfolio
from solvency.standard_model.sheet.holdings import Basis, Holding, discounted
from solvency.standard_model.sheet.provisions import Provisions, expected_inflation

SENSITIVE = frozenset((*BONDS, "interest_rate_swap", "derivative"))


class UpDown(NamedTuple):
    """A figure in each of the two rate scenarios."""

    up: Num
    down: Num


@dataclass(slots=True)
class RateRisk:
    """The changes in value. A hedge ratio's part stays as the assets are scaled; the positions' does not."""

    liabilities: UpDown
    hedge: UpDown
    positions: UpDown
    inflation_factor: UpDown

    def fixed_loss(self) -> UpDown:
        """The part of each scenario's loss that does not depend on the size of the assets."""
        owed, hedge, factor = self.liabilities, self.hedge, self.inflation_factor
        return UpDown((owed.up - hedge.up) * factor.up, (owed.down - hedge.down) * factor.down)

    def scaling_loss(self) -> UpDown:
        """The part that grows with the assets."""
        held, factor = self.positions, self.inflation_factor
        return UpDown(-held.up * factor.up, -held.down * factor.down)


NONE, ONE = UpDown(0.0, 0.0), UpDown(1.0, 1.0)


@dataclass(frozen=True, slots=True, eq=False)
class RateFactors:
    """The factors by maturity: linear between whole years, constant below 1 and past the table."""

    source: str
    up: list[float]
    down: list[float]
    yearly: Array  # rows: unchanged, up, down; a column for each of YEARS

    def at(self, time: Num) -> UpDown:
        """The factors of one maturity, or of an array of them."""
        if isinstance(time, np.ndarray):
            return UpDown(np.interp(time, YEARS, self.yearly[1]), np.interp(time, YEARS, self.yearly[2]))
        up, down = self.up, self.down
        if time >= len(up):
            return UpDown(up[-1], down[-1])
        past = time - 1.0 if time > 1.0 else 0.0
        i = int(past)
        share = past - i
        return UpDown(up[i] + share * (up[i + 1] - up[i]), down[i] + share * (down[i + 1] - down[i]))

    def rows(self, times: Array) -> Array:
        """Three rows of factors for these times: unchanged, up and down."""
        if is_yearly(times):
            return self.yearly[:, : len(times)]
        return np.array([np.ones_like(times), *self.at(times)])


@cache
def rate_factors(rules: RuleSet, real: bool = False) -> RateFactors:
    """The nominal factors, or the real ones where the rules have them."""
    name = "real_rate_factors" if real and "real_rate_factors" in rules else "rate_factors"
    up, down = rules[name]["up"], rules[name]["down"]
    yearly = np.array([np.interp(YEARS, YEARS[: len(row)], row) for row in ([1.0], up, down)])
    return RateFactors(rules.source(name), up, down, yearly)


def payment_change(value: Num, duration: Num, zero_rate: Num, moved_rate: Num) -> Num:
    """The change in one payment at `duration` as its rate moves from z to z': value·(((1 + z) / (1 + z'))^D - 1)."""
    change: Num = value * (((1.0 + zero_rate) / (1.0 + moved_rate)) ** duration - 1.0)
    return change


def inflation_factor(indexation: Indexation, rules: RuleSet) -> UpDown:
    """Under the rules of 2004, unconditional indexation enlarges a loss: 1 + 1.3·i up, 1 + i / 1.3 down."""
    if indexation.type != "unconditional" or "inflation_shock" not in rules:
        return ONE
    inflation, shock = expected_inflation(indexation), rules["inflation_shock"]
    return UpDown(1.0 + inflation * shock, 1.0 + inflation / shock)


def liability_change(provisions: Provisions, indexation: Indexation, basis: Basis) -> UpDown:
    """The change in the provisions. Unconditionally indexed ones take the real factors (convention)."""
    factors = rate_factors(basis.rules, indexation.type == "unconditional")
    if provisions.cash_flows is not None and provisions.zero_rates is not None:
        return _revalue(provisions.cash_flows, provisions.zero_rates, 0.0, factors, basis, None)
    if provisions.duration is None:
        raise InputError.of("missing", "/liabilities/duration", NO_DURATION)
    return _shift(provisions.value, provisions.duration, factors, basis, None)


def position_change(holding: Holding, basis: Basis) -> UpDown:
    """The change in a bond, a swap or a derivative."""
    position = holding.position
    if position.asset_class == "derivative":
        changes = position.changes or {}
        if ("rate_up" in changes) != ("rate_down" in changes):
            detail = "A derivative gives one of rate_up and rate_down, so the other counts as 0. Give both."
            basis.journal.warn("rate_change_assumed", detail)
        return UpDown(changes.get("rate_up", 0.0), changes.get("rate_down", 0.0))
    factors = rate_factors(basis.rules, position.asset_class == "inflation_linked_bonds")
    if holding.cash_flows is not None and holding.zero_rates is not None:
        return _revalue(
            holding.cash_flows, holding.zero_rates, holding.spread or 0.0, factors, basis, holding
        )
    if position.duration is None:
        basis.journal.refuse("missing", basis.pointer(holding.number, "duration"), NO_DURATION)
        return NONE
    return _shift(holding.value, position.duration, factors, basis, holding)


def rate_risk(
    owed: UpDown, factor: UpDown, portfolio: Portfolio, holdings: Sequence[Holding], basis: Basis
) -> RateRisk:
    """The liabilities' change against the positions', or against the share that a hedge ratio offsets."""
    share = portfolio.interest_rate_hedge
    if share is not None:
        risk = RateRisk(owed, UpDown(share * owed.up, share * owed.down), NONE, factor)
    else:
        up: Num = 0.0
        down: Num = 0.0
        for holding in holdings:
            if holding.position.asset_class in SENSITIVE:
                change = position_change(holding, basis)
                up, down = up + change.up, down + change.down
        risk = RateRisk(owed, NONE, UpDown(up, down), factor)
    if basis.journal.explaining:
        _explain(risk, share, holdings, basis)
    return risk


def _shift(value: Num, duration: Num, factors: RateFactors, basis: Basis, holding: Holding | None) -> UpDown:
    rate, k = basis.curve.zero_rate(duration), factors.at(duration)
    negative = rate < 0.0
    if negative is not False:
        warn_negative(negative & (value != 0.0), basis)
    change = UpDown(
        payment_change(value, duration, rate, k.up * rate),
        payment_change(value, duration, rate, k.down * rate),
    )
    if basis.journal.explaining:
        formula = "value * (((1 + zero_rate) / (1 + factor * zero_rate)) ** duration - 1)"
        linked = value if holding else "technical_provisions"
        _explain_change(
            change, k, formula, factors, basis, holding, value=linked, duration=duration, zero_rate=rate
        )
    return change


def _revalue(
    flows: Series, rates: Array, spread: Num, factors: RateFactors, basis: Basis, holding: Holding | None
) -> UpDown:
    if any_negative(rates):
        warn_negative(True, basis)
    if not spread and is_yearly(flows.times):
        values = _shocked_factors(basis.curve, factors)[:, : len(rates)] @ flows.values
    else:
        values = np.asarray(discounted(flows, factors.rows(flows.times) * rates + spread))
    today, up, down = values.tolist()
    change = UpDown(up - today, down - today)
    if basis.journal.explaining:
        formula = "cash_flows @ ((1 + factor * zero_rates + spread) ** -times - (1 + zero_rates + spread) ** -times)"
        inputs = {"cash_flows": flows.values, "times": flows.times, "zero_rates": rates, "spread": spread}
        _explain_change(change, factors.at(flows.times), formula, factors, basis, holding, **inputs)
    return change


@lru_cache(maxsize=64)
def _shocked_factors(curve: Curve, factors: RateFactors) -> Array:
    """Discount factors by year, in three rows: unchanged, up and down. They serve every fund on this curve."""
    return (1.0 + factors.yearly * curve.zero_rates(YEARS)) ** -YEARS


def warn_negative(negative: Mask, basis: Basis) -> None:
    """Name the convention for negative rates."""
    detail = "A negative rate is multiplied like any other, so `up` lowers it and `down` raises it."
    basis.journal.warn("negative_rates", detail, negative)


def _explain_change(
    change: UpDown,
    k: UpDown,
    formula: str,
    factors: RateFactors,
    basis: Basis,
    holding: Holding | None,
    **inputs: object,
) -> None:
    name = basis.name(f"position_{holding.number}") if holding else "liabilities"
    for scenario, result, factor in zip(UpDown._fields, change, k, strict=True):
        description = f"The change in {holding.title if holding else 'the provisions'} with rates {scenario}"
        basis.journal.step(
            f"{name}_{scenario}", description, formula, result, factors.source, factor=factor, **inputs
        )


def _explain(risk: RateRisk, share: Num | None, holdings: Sequence[Holding], basis: Basis) -> None:
    journal, source = basis.journal, basis.rules.source("rate_factors")
    sensitive = [holding for holding in holdings if holding.position.asset_class in SENSITIVE]
    for i, scenario in enumerate(UpDown._fields):
        owed, name = f"liabilities_{scenario}", basis.name(f"assets_{scenario}")
        description, change = (
            f"The change in the assets with rates {scenario}",
            risk.hedge[i] + risk.positions[i],
        )
        if share is not None:
            journal.step(
                name, description, "hedge * liabilities", change, source, hedge=share, liabilities=owed
            )
        else:
            priced = [
                basis.name(f"position_{h.number}_{scenario}")
                for h in sensitive
                if h.position.asset_class != "derivative"
            ]
            given = [
                position_change(h, basis)[i] for h in sensitive if h.position.asset_class == "derivative"
            ]
            journal.step(
                name,
                description,
                "sum(positions) + sum(derivatives)",
                change,
                source,
                positions=priced,
                derivatives=given,
            )
        journal.step(
            basis.name(f"loss_{scenario}"),
            f"The loss with rates {scenario}",
            "(liabilities - assets) * inflation_factor",
            risk.fixed_loss()[i] + risk.scaling_loss()[i],
            source,
            liabilities=owed,
            assets=name,
            inflation_factor=risk.inflation_factor[i],
        )
