"""The fields of equity, property and derivatives by their changes; and the cells that contradict a class."""

from schemas.holdings.classes import Labelled
from schemas.holdings.durations import MONEY_MARKET, stated_duration
from schemas.holdings.kinds import EQUITY
from schemas.holdings.rows import Rows, filled, nonzero
from schemas.holdings.values import DURATIONS
from solvency.standard_model.sheet.balance_sheet import BONDS, DERIVATIVE_SHOCKS, LISTED, SWAPS


def read_assets(rows: Rows, labelled: Labelled) -> None:
    """The fields that are not a bond's or a derivative's, each for the classes that have a use for it."""
    listed, unlisted = rows.of_class(*LISTED, EQUITY), rows.of_class("unlisted_property")
    for field, users in (
        ("currency_hedge", rows.counting & ~rows.of_class("currency_forward")),
        ("tracking_error", listed),
        ("loan_to_value", unlisted),
        ("indirect", unlisted),
    ):
        rows.set(field, rows.read(field, where=users), users)
    active = filled(rows["tracking_error"])
    rows.set("expense_ratio", rows.read("expense_ratio", where=active), active)
    own_pricer = rows.of_class("derivative")
    for field in (f"changes_{shock}" for shock in DERIVATIVE_SHOCKS):
        rows.set(field, rows.read(field, where=own_pricer), own_pricer)
        why = "Only the class derivative takes changes in value."
        rows.refuse(~own_pricer & filled(nonzero(rows.glance(field))), field, "unused_field", why)

    without_duration = ~rows.of_class(*BONDS, *SWAPS, "derivative", "currency_forward")
    long = stated_duration(rows) > MONEY_MARKET
    why = "Its class has no duration, but the row gives one. If it is a bond or a loan, give it that class."
    rows.refuse(without_duration & long, "duration", "unused_field", why, DURATIONS)

    detail = (
        "a fund's own country and currency were taken for those of what it holds. "
        "Give its class in the mapping, or send its Tripartite Template too."
    )
    rows.warn(labelled.pooled & rows.of_class(EQUITY), "fund_not_looked_through", detail)
    detail = "convertible bonds and structured notes count as credit, without the option in them."
    rows.warn(labelled.is_kind("convertible"), "option_in_bond", detail)
