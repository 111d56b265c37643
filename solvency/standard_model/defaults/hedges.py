"""The defaults of interest rate risk: the hedge ratio, swaps and derivatives, and negative rates."""

from dataclasses import replace
from functools import lru_cache

from solvency.arrays import Mask, Num, any_negative, magnitude, only_if
from solvency.curves import Curve
from solvency.curves.curve import NodeCurve
from solvency.standard_model.defaults.declaration import OfPortfolio, OfPositions, OfSheet
from solvency.standard_model.sheet.balance_sheet import (
    ASSET_CLASSES,
    SWAPS,
    BalanceSheet,
    Portfolio,
    Position,
)
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.like_positions import terms_of
from solvency.standard_model.sheet.provisions import Provisions
from solvency.standard_model.sheet.valuation import Priced, Valuation

RATE_CHANGES = {"rate_up": "rate_down", "rate_down": "rate_up"}  # each, and the other


def _has_hedge(priced: Priced) -> bool:
    return priced.portfolio.interest_rate_hedge is not None


def _rate_size(holding: Holding) -> Num:
    """A swap's notional, or a derivative's rate changes."""
    changes = holding.position.changes
    if changes is None:
        return terms_of(holding.position).notional
    return sum([magnitude(change) for name, change in changes.items() if name in RATE_CHANGES], 0.0)


def _mirrored(priced: Priced, amount: Num) -> Portfolio:
    def both(position: Position) -> Position:
        given = position.changes or {}
        mirror = {RATE_CHANGES[name]: -change for name, change in given.items() if name in RATE_CHANGES}
        return position._replace(changes={**mirror, **given}) if mirror else position

    return replace(priced.portfolio, assets=list(map(both, priced.portfolio.assets)))


def _unvalued(holding: Holding) -> bool:
    """Whether a position that gives no value lacks the terms to price it too."""
    if holding.position.asset_class == "interest_rate_swap":
        return terms_of(holding.position).fixed_rate is None
    has_exposure = holding.position.exposure is not None
    return has_exposure or holding.position.asset_class in ("inflation_swap", "currency_forward")


def _with_debt(priced: Priced, notional: Num) -> Portfolio:
    return replace(priced.portfolio, assets=[*priced.portfolio.assets, Position("other", -0.02 * notional)])


def _basis_is_open(portfolio: Portfolio) -> bool:
    return portfolio.interest_rate_hedge is not None and portfolio.interest_rate_hedge_basis is None


def _hedged_on_liabilities(valued: Valuation) -> Num:
    for portfolio in (valued.policy.portfolio, valued.held.portfolio):
        if _basis_is_open(portfolio):
            return (portfolio.interest_rate_hedge or 0.0) * valued.provisions.value
    return 0.0


def _hedged_on_assets(valued: Valuation) -> BalanceSheet:
    def changed(portfolio: Portfolio) -> Portfolio:
        return (
            replace(portfolio, interest_rate_hedge_basis="assets") if _basis_is_open(portfolio) else portfolio
        )

    sheet = valued.sheet
    return replace(
        sheet, portfolio=changed(sheet.portfolio), strategic=sheet.strategic and changed(sheet.strategic)
    )


def _strategic_as_hedged(valued: Valuation) -> BalanceSheet:
    held = valued.sheet.portfolio
    strategic = replace(
        valued.policy.portfolio,
        interest_rate_hedge=held.interest_rate_hedge,
        interest_rate_hedge_basis=held.interest_rate_hedge_basis,
    )
    return replace(valued.sheet, strategic=strategic)


def _meets_negative_rates(item: Holding | Provisions, curve: Curve) -> Mask:
    if item.zero_rates is not None:
        return bool(item.zero_rates.min() < 0.0)
    return item.duration is not None and curve.zero_rate(item.duration) < 0.0


@lru_cache(maxsize=64)
def _is_never_negative(curve: Curve) -> bool:
    return isinstance(curve, NodeCurve) and not any_negative(curve.growths)


def _on_negative_rates(priced: Priced, valued: Valuation) -> Num:
    curve, owed = priced.basis.curve, valued.provisions
    if _is_never_negative(curve):
        return 0.0
    amount = only_if(priced is valued.held and _meets_negative_rates(owed, curve), owed.value)
    for holding in () if _has_hedge(priced) else priced.holdings:
        amount = amount + holding.total(
            only_if(_meets_negative_rates(holding, curve), magnitude(holding.exposure))
        )
    return amount


DEFAULTS = (
    OfPositions(
        code="replaced_by_hedge",
        subject="s1",
        when=lambda has: has.hedge_ratio,
        classes=(*SWAPS, "derivative"),
        size=_rate_size,
        counts=lambda _, priced, valued: _has_hedge(priced),
        detail="interest_rate_hedge takes the place of the swaps' notionals and the derivatives' rate changes{of}. "
        "Give the hedge ratio with them in it, or leave it out.",
        alternative="The positions' own rate risk counts, and no hedge ratio.",
        change=lambda priced, _: replace(priced.portfolio, interest_rate_hedge=None),
    ),
    OfPositions(
        code="rate_change_assumed",
        subject="s1",
        classes=("derivative",),
        applies=lambda held: len(RATE_CHANGES.keys() & (held.position.changes or {}).keys()) == 1,
        size=_rate_size,
        counts=lambda _, priced, valued: not _has_hedge(priced),
        detail="Derivatives give only one of rate_up and rate_down{of}, so the other counts as 0. Give both.",
        alternative="The other is its mirror image.",
        change=_mirrored,
    ),
    OfPositions(
        code="value_assumed",
        subject="value",
        classes=ASSET_CLASSES,
        without="value",
        applies=_unvalued,
        counts=lambda _, priced, valued: priced is valued.held,
        detail="Swaps, forwards and futures with no value count as worth 0 on their notional or exposure{of}. "
        "Give their value, or an interest rate swap's fixed_rate.",
        alternative="They stand at a loss of 2% of it.",
        change=_with_debt,
    ),
    OfPositions(
        code="inflation_swap_rate_assumed",
        subject="s1",
        classes=("inflation_swap",),
        without="fixed_rate",
        size=_rate_size,
        counts=lambda _, priced, valued: not _has_hedge(priced),
        detail="The fixed leg of inflation swaps{of} counts as worth their notional. Give their fixed_rate.",
        alternative="It is 2%.",
        fields={"fixed_rate": 0.02},
    ),
    OfSheet(
        code="hedge_on_liabilities",
        subject="s1",
        amount=_hedged_on_liabilities,
        warns=False,
        detail="interest_rate_hedge covers a share of the liabilities{of}, not of the coverage ratio. "
        "Give interest_rate_hedge_basis.",
        alternative="It is a hedge of the coverage ratio.",
        instead=_hedged_on_assets,
    ),
    OfSheet(
        code="strategic_without_hedge",
        subject="s1",
        when=lambda has: has.strategic and has.hedge_ratio,
        amount=lambda valued: _has_hedge(valued.held) and not _has_hedge(valued.policy),
        detail="The strategic portfolio gives no interest_rate_hedge, so its own positions set its rate risk. "
        "Give it in strategic too.",
        alternative="It has the hedge ratio of the positions held.",
        instead=_strategic_as_hedged,
    ),
    OfPortfolio(
        code="negative_rates",
        subject="s1",
        amount=_on_negative_rates,
        detail="Liabilities and positions{of} meet a negative rate. It is multiplied like any other, so `up` "
        "lowers it and `down` raises it.",
    ),
)
