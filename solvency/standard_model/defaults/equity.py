"""The defaults of equity, property and active management."""

from dataclasses import replace

from solvency.arrays import Num, magnitude, only_if
from solvency.rules.framework import Framework
from solvency.standard_model.defaults.declaration import (
    OfPortfolio,
    OfPositions,
    OfSheet,
    states,
    unless_as_held,
    with_conventions,
)
from solvency.standard_model.risks.s10_active_management import active_parts
from solvency.standard_model.sheet.balance_sheet import (
    AS_PRIVATE_EQUITY,
    LISTED,
    BalanceSheet,
    Portfolio,
    Position,
)
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.settled import exposure_of
from solvency.standard_model.sheet.valuation import Priced, Valuation

LARGE = 0.02  # of the assets: more than receivables usually are
USUAL_THRESHOLD = 0.01  # the tracking error below which funds charge no S10


def _has_s10(law: Framework) -> bool:
    return law.active_risk is not None


def _sets_indirect_apart(law: Framework) -> bool:
    return law.equity_groups["indirect_property"] != law.equity_groups["unlisted_property"]


def _active_only_in_held(valued: Valuation) -> Num:
    if any(states("tracking_error", LISTED, valued.policy.portfolio)):
        return 0.0
    parts = active_parts(valued.sheet.portfolio.assets, valued.held.basis)
    return sum([only_if(error + costs > 0.0, size) for size, error, costs in parts], 0.0)


def _strategic_as_active(valued: Valuation) -> BalanceSheet:
    """The mean tracking error and costs of the listed positions held, on the strategic ones."""
    sheet, strategic = valued.sheet, valued.policy.portfolio
    parts = active_parts(sheet.portfolio.assets, valued.held.basis)
    listed = sum(magnitude(exposure_of(one)) for one in sheet.portfolio.assets if one.asset_class in LISTED)
    error, costs = (sum(part[0] * part[index] for part in parts) / listed for index in (1, 2))
    positions = [
        one._replace(tracking_error=error, expense_ratio=costs) if one.asset_class in LISTED else one
        for one in strategic.assets
    ]
    conventions = replace(sheet.conventions, tracking_error_threshold=None)
    return replace(sheet, strategic=replace(strategic, assets=positions), conventions=conventions)


def _class_is_open(holding: Holding, valued: Valuation) -> bool:
    return getattr(valued.sheet.conventions, holding.position.asset_class) is None


def _without_class(priced: Priced, valued: Valuation) -> Num:
    amount: Num = 0.0
    for holding in priced.holdings:
        if holding.position.asset_class in AS_PRIVATE_EQUITY and _class_is_open(holding, valued):
            amount = amount + holding.total(magnitude(holding.exposure))
    return amount


def with_more_equity(priced: Priced, amount: Num) -> Portfolio:
    """The portfolio with this much more exposure to developed equity, at the same value."""
    more = Position("equity_developed", 0.0, exposure=amount)
    return replace(priced.portfolio, assets=[*priced.portfolio.assets, more])


DEFAULTS = (
    OfPortfolio(
        code="counted_as_private_equity",
        subject="s2",
        amount=_without_class,
        detail="The law has no shock for infrastructure and hedge funds{of}; that of private equity is used. "
        "Give conventions.infrastructure or conventions.hedge_funds.",
        alternative="Infrastructure counts as unlisted property, and hedge funds as developed equity.",
        instead=with_conventions(infrastructure="unlisted_property", hedge_funds="equity_developed"),
    ),
    OfPositions(
        code="other_without_risk",
        subject="s2",
        classes=("other",),
        applies=lambda other: other.value > 0.0,
        counts=lambda amount, priced, _: amount > LARGE * priced.total,
        detail="Positions of class other{of} bear no risk but that of their currency. Give them their own class, "
        "unless they are receivables.",
        alternative="They are developed equity.",
        change=with_more_equity,
    ),
    OfPositions(
        code="loan_to_value_assumed",
        subject="s2",
        under=lambda law: law.property_leverage,
        classes=("unlisted_property",),
        without="loan_to_value",
        detail="Unlisted property{of} counts as free of debt. Give its loan_to_value, even if that is 0.",
        alternative="30% of it is borrowed.",
        fields={"loan_to_value": 0.3},
    ),
    OfPositions(
        code="unused_field",
        subject="s2",
        under=lambda law: not law.property_leverage,
        classes=("unlisted_property",),
        given="loan_to_value",
        applies=lambda held: held.position.loan_to_value != 0.0,
        detail="{rules} has no use for the loan_to_value of unlisted property{of}.",
    ),
    OfPositions(
        code="direct_property_assumed",
        subject="s2",
        under=_sets_indirect_apart,
        classes=("unlisted_property",),
        without="indirect",
        detail="Unlisted property{of} counts as held directly, which has the lower shock. Give indirect.",
        alternative="It is held through funds.",
        fields={"indirect": True},
    ),
    OfPositions(
        code="unused_field",
        subject="s2",
        under=lambda law: not _sets_indirect_apart(law),
        classes=("unlisted_property",),
        applies=lambda held: bool(held.position.indirect),
        detail="{rules} has no use for indirect: such property{of} counts as any that is unlisted.",
    ),
    OfPositions(
        code="no_tracking_error",
        subject="s10",
        under=_has_s10,
        classes=LISTED,
        without="tracking_error",
        counts=unless_as_held("tracking_error", LISTED),
        detail="Listed equity and property with no tracking_error{of} count as passively managed, and add "
        "nothing to S10. Give it, even if it is 0.",
        alternative="They have a tracking error of 2%.",
        fields={"tracking_error": 0.02},
    ),
    OfSheet(
        code="strategic_without_tracking_error",
        subject="s10",
        when=lambda has: has.strategic,
        under=_has_s10,
        amount=_active_only_in_held,
        detail="Positions held{of} have a tracking_error, but the strategic ones have none, so the requirement "
        "has no S10. Give it in strategic too.",
        alternative="The strategic portfolio is as actively managed as the positions held.",
        instead=_strategic_as_active,
    ),
    OfPositions(
        code="expense_ratio_assumed",
        subject="s10",
        under=_has_s10,
        classes=LISTED,
        given="tracking_error",
        applies=lambda held: held.position.expense_ratio is None and held.position.tracking_error != 0.0,
        detail="Actively managed positions{of} have no costs in S10. Give their expense_ratio.",
        alternative="They cost 0.5% a year.",
        fields={"expense_ratio": 0.005},
    ),
    OfPositions(
        code="no_tracking_error_threshold",
        subject="s10",
        under=_has_s10,
        classes=LISTED,
        applies=lambda held: (
            (error := held.position.tracking_error) is not None and 0.0 < error < USUAL_THRESHOLD
        ),
        counts=lambda _, priced, valued: valued.sheet.conventions.tracking_error_threshold is None,
        warns=False,
        detail="Positions with a tracking error below 1%{of} count in S10. Give conventions.tracking_error_threshold.",
        alternative="They do not, as is usual among funds.",
        instead=with_conventions(tracking_error_threshold=USUAL_THRESHOLD),
    ),
    OfPositions(
        code="unused_field",
        subject="s10",
        under=lambda law: not _has_s10(law),
        classes=LISTED,
        given="tracking_error",
        detail="{rules} has no S10, so it has no use for the tracking_error of positions{of}.",
    ),
)
