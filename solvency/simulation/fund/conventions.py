"""Warns of each convention by which a portfolio or a balance sheet is carried forward."""

from collections.abc import Callable, Set

import numpy as np

from solvency.journal import Journal
from solvency.simulation.fund.allocation import Allocation
from solvency.simulation.fund.legs import DERIVATIVE_MATURITY, apart_and_pooled
from solvency.simulation.request import DEFAULT_BOND_DURATION, Fund, Investment, Policy
from solvency.standard_model import BalanceSheet
from solvency.standard_model.defaults import warn_defaults
from solvency.standard_model.risks.s1_interest_rate import SENSITIVE
from solvency.standard_model.risks.s5_credit import spread_rises
from solvency.standard_model.sheet.balance_sheet import BONDS, CREDIT, GOVERNMENT_BONDS
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.valuation import Valuation


def warn_of_mix(classes: Set[str], policy: Investment, journal: Journal) -> None:
    """What a mix by class leaves unsaid."""
    if classes - {"cash"}:
        detail = (
            "A mix is all in euros and passively managed, its property is not borrowed on, and its government bonds "
            "are European and AAA. Give a balance_sheet for a portfolio that needs more own funds than that."
        )
        journal.warn("mix_assumed", detail)
    if policy.bond_duration is None and not classes.isdisjoint(BONDS):
        detail = f"Bonds have a duration of {DEFAULT_BOND_DURATION:g} years. Give bond_duration."
        journal.warn("bond_duration_assumed", detail)
    if policy.credit_rating is None and not classes.isdisjoint(CREDIT):
        detail = "Credit and mortgages in a mix count as unrated, which takes the largest shock. Give credit_rating."
        journal.warn("rating_assumed", detail)


def warn_of_positions(valued: Valuation, allocation: Allocation, hedged: bool) -> None:
    """The solvency test's own warnings, and those of the projection, each with its share of the assets."""
    priced, sheet = valued.policy, valued.sheet
    basis, journal = priced.basis, priced.basis.journal
    risks = {"s1", "s2", "s3", "s4", "s5", "s10", "requirement"} - sheet.own_components.keys()
    warn_defaults(valued, {"value", *({"simplified"} if sheet.model == "simplified" else risks)})

    def share(holdings: list[Holding]) -> str:
        amount = sum(float(np.abs(holding.exposure).sum()) for holding in holdings)
        return f"{amount / float(priced.total):.1%} of the assets"

    def those(applies: Callable[[Holding], object], *classes: str) -> list[Holding]:
        return [one for one in priced.holdings if one.position.asset_class in classes and applies(one)]

    if those(lambda one: one.position.changes, "derivative"):
        detail = (
            "A derivative earns what the exposure does that changes as much in the standard model's shocks; for "
            f"rates, that is one payment in {DERIVATIVE_MATURITY:g} years. An option's premium and curvature are left out."
        )
        journal.warn("derivatives_as_exposures", detail)
    if geared := [one for one in priced.holdings if one.position.exposure is not None]:
        detail = f"An exposure ({share(geared)}) keeps its share, and earns its class's return less the one-year rate."
        journal.warn("exposures_rolled", detail)
    if swaps := those(lambda _: True, "inflation_swap"):
        detail = (
            f"An inflation swap ({share(swaps)}) is an inflation-linked bond, bought with a nominal one that is sold. "
            "Without real rates, or beside a hedge ratio, it pays each year's inflation above the economy's mean."
        )
        journal.warn("inflation_swaps_as_bonds", detail)
    _, pooled = apart_and_pooled(those(lambda _: True, *SENSITIVE))
    if pooled := [one for one in pooled if one.position.asset_class != "derivative"]:
        detail = (
            f"Bonds and swaps ({share(pooled)}) are pooled on key maturities that keep their value, duration and "
            "convexity. Their S5 keeps today's share of the assets."
        )
        journal.warn("bonds_pooled", detail)
    if bonds := those(lambda one: one.cash_flows is None and one.duration is None and not hedged, *BONDS):
        detail = f"Bonds without a duration ({share(bonds)}) earn what one of {DEFAULT_BOND_DURATION:g} years does. Give it."
        journal.warn("bond_duration_assumed", detail)
    left_out = {
        "currencies and their forwards": any(priced.currencies.values()),
        "active management": "s10" in allocation.risks,
        "borrowed property": any(position.loan_to_value for position in priced.portfolio.assets),
        "the spreads of government bonds": those(
            lambda one: any(one.has(rise) for _, _, rise in spread_rises(one, basis)), *GOVERNMENT_BONDS
        ),
    }
    if names := [name for name, held in left_out.items() if held]:
        detail = f"No economy simulates {'; '.join(names)}. The required own funds count that risk, but the paths lack it."
        journal.warn("risks_not_simulated", detail)


def warn_of_sheet(
    fund: Fund, sheet: BalanceSheet, policy: Policy, provisions: float, journal: Journal
) -> None:
    """`sheet` is the fund's balance sheet as this variant takes it."""
    given = fund.balance_sheet
    assert given is not None
    if given.rules is not sheet.rules:
        detail = f"The simulation is under {sheet.rules.id}, whatever the balance sheet's own rules."
        journal.warn("rules_replaced", detail)
    if policy.investment.mix is not None:
        detail = "The policy's mix replaces the balance sheet's positions, with their currencies and hedge."
        journal.warn("positions_replaced", detail)
    if replaced := sorted(given.own_components.keys() - sheet.own_components.keys()):
        detail = f"The request's mix, hedge or insurance_risk takes the place of own_components {', '.join(replaced)}."
        journal.warn("own_components_replaced", detail)
    if sheet.model == "simplified":
        detail = "The simplified model's share of the provisions is required in every year, whatever the own funds."
        journal.warn("simplified_model_kept", detail)
    elif sheet.own_components:
        shares = ", ".join(
            f"{name.upper()} {own / provisions:.1%}" for name, own in sheet.own_components.items()
        )
        detail = (
            f"The fund's own components keep today's share of the provisions ({shares}). They set the required "
            "own funds alone: the paths have the risk of the positions."
        )
        journal.warn("own_components_kept", detail)
    if sheet.other_provisions:
        detail = (
            f"other_provisions ({sheet.other_provisions / provisions:.1%} of the fund's own) keep today's amount, "
            "above and below the line, and are neither indexed nor cut."
        )
        journal.warn("other_provisions_kept", detail)
    if fund.indexes_unconditionally:
        detail = (
            f"Rights follow the scenario's {policy.indexation.yardstick} in full, whatever policy.indexation.rule. "
            f"The provisions count on {sheet.indexation.inflation:.2%} a year from then on."
        )
        journal.warn("indexed_unconditionally", detail)
    elif sheet.indexation.type == "conditional":
        detail = "Indexation follows policy.indexation and the economy, not the balance sheet's own field."
        journal.warn("indexation_from_policy", detail)
