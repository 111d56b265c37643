"""The defaults of bonds: their ratings, spreads and terms."""

from dataclasses import replace

from solvency.arrays import Mask, Num, where
from solvency.rules.framework import Framework, SpreadFactor, SpreadRiseByRating
from solvency.standard_model.defaults.declaration import OfPositions, with_conventions
from solvency.standard_model.risks.s5_credit import credit_risk
from solvency.standard_model.sheet.balance_sheet import BONDS, CREDIT, GOVERNMENT_BONDS, Portfolio, Position
from solvency.standard_model.sheet.holdings import Holding
from solvency.standard_model.sheet.like_positions import changed, terms_of
from solvency.standard_model.sheet.settled import currency_of, is_european, rating_shares
from solvency.standard_model.sheet.valuation import Priced, Valuation

FLOATING = 1.0  # years: credit with a shorter duration may well pay a floating rate
OVERSEAS = 0.1  # of AAA government bonds in euros: few issuers outside Europe borrow in them


def _by_rating(law: Framework) -> bool:
    return isinstance(law.credit_risk, SpreadRiseByRating)


def _feels_spreads(bond: Holding) -> Mask:
    return bond.spread_duration is None or bond.spread_duration != 0.0


def _taken_as(rating: str, bond: Holding) -> Mask:
    return rating in rating_shares(bond.position) and _feels_spreads(bond)


def _foreign_aaa_of_unknown_issuer(bond: Holding) -> Mask:
    return bond.position.european is None and currency_of(bond.position) != "EUR" and _taken_as("AAA", bond)


def _other_issuers(priced: Priced, amount: Num) -> Portfolio:
    positions = [
        one._replace(european=not is_european(one))
        if one.european is None and currency_of(one) != "EUR"
        else one
        for one in priced.portfolio.assets
    ]
    return replace(priced.portfolio, assets=positions)


def _euro_aaa_of_unknown_issuer(bond: Holding) -> Mask:
    return bond.position.european is None and currency_of(bond.position) == "EUR" and _taken_as("AAA", bond)


def _some_overseas(priced: Priced, amount: Num) -> Portfolio:
    def partly(bond: Position) -> Position:
        shares = rating_shares(bond)
        if (
            bond.asset_class not in GOVERNMENT_BONDS
            or bond.european is not None
            or currency_of(bond) != "EUR"
        ):
            return bond
        # The rest of the AAA share is free of credit risk, so it needs no rating.
        return bond._replace(european=False, rating={**shares, "AAA": OVERSEAS * shares.get("AAA", 0.0)})

    return replace(priced.portfolio, assets=list(map(partly, priced.portfolio.assets)))


def _in_aaa(bond: Holding) -> Num:
    return bond.exposure * rating_shares(bond.position)["AAA"]


def _floating_for_three_years(priced: Priced, amount: Num) -> Portfolio:
    def longer(bond: Holding) -> Position:
        position, duration = bond.position, bond.duration
        if (
            position.asset_class not in CREDIT
            or duration is None
            or terms_of(position).spread_duration is not None
        ):
            return position
        assert bond.spread_duration is not None
        return changed(position, {"spread_duration": where(duration < FLOATING, 3.0, bond.spread_duration)})

    return replace(priced.portfolio, assets=list(map(longer, priced.holdings)))


def _implies_its_spread(bond: Holding) -> bool:
    terms = terms_of(bond.position)
    return terms.value is not None and (terms.cash_flows is not None or terms.nominal is not None)


def _linear_loss(amount: Num, priced: Priced, valued: Valuation) -> Mask:
    by_duration = [bond for bond in priced.holdings if bond.cash_flows is None]
    return (
        valued.sheet.conventions.credit_loss is None and credit_risk(by_duration, priced.basis).value != 0.0
    )


DEFAULTS = (
    OfPositions(
        code="government_rating_assumed",
        subject="s5",
        under=_by_rating,
        classes=GOVERNMENT_BONDS,
        without="rating",
        applies=lambda bond: _taken_as("AAA", bond),
        detail="Government bonds in euros with no rating{of} count as AAA, which few issuers are. Give their rating.",
        alternative="They are rated AA.",
        fields={"rating": "AA"},
    ),
    OfPositions(
        code="rating_assumed",
        subject="s5",
        under=_by_rating,
        classes=BONDS,
        without="rating",
        applies=lambda bond: _taken_as("unrated", bond),
        detail="Credit, mortgages and government bonds outside the euro with no rating{of} count as unrated, "
        "which takes the largest shock. Give their rating.",
        alternative="They are rated BBB.",
        fields={"rating": "BBB"},
    ),
    OfPositions(
        code="european_assumed",
        subject="s5",
        under=_by_rating,
        classes=GOVERNMENT_BONDS,
        given="currency",
        applies=_foreign_aaa_of_unknown_issuer,
        size=_in_aaa,
        detail="AAA government bonds outside the euro{of} are free of credit risk only if their currency is "
        "European. Give european.",
        alternative="Their issuers are not where their currencies suggest.",
        change=_other_issuers,
    ),
    OfPositions(
        code="euro_issuer_assumed",
        subject="s5",
        under=_by_rating,
        classes=GOVERNMENT_BONDS,
        applies=_euro_aaa_of_unknown_issuer,
        size=_in_aaa,
        warns=False,
        detail="AAA government bonds in euros{of} count as European, and so as free of credit risk. Give european.",
        alternative="A tenth of them are of issuers outside Europe.",
        change=_some_overseas,
    ),
    OfPositions(
        code="spread_duration_assumed",
        subject="s5",
        classes=CREDIT,
        without="spread_duration",
        applies=lambda bond: bond.duration is not None and bond.duration < FLOATING,
        detail="Credit with a duration below a year{of} takes that as its spread duration, which is far too "
        "short for a floating rate. Give spread_duration.",
        alternative="Its spread duration is 3 years.",
        change=_floating_for_three_years,
    ),
    OfPositions(
        code="credit_loss_linear",
        subject="s5",
        classes=BONDS,
        applies=lambda bond: bond.cash_flows is None,
        counts=_linear_loss,
        warns=False,
        detail="Bonds without cash flows{of} lose their spread duration times the rise. Give conventions.credit_loss.",
        alternative="They are revalued, as one payment at that duration.",
        instead=with_conventions(credit_loss="revalued"),
    ),
    OfPositions(
        code="no_government_spread",
        subject="s5",
        under=lambda law: isinstance(law.credit_risk, SpreadFactor),
        classes=GOVERNMENT_BONDS,
        without="spread",
        applies=lambda bond: bond.spread is None and _feels_spreads(bond),
        detail="Under {rules}, government bonds with no spread{of} have no credit risk. Give their spread.",
        alternative="Their spread is 0.5%.",
        fields={"spread": 0.005},
    ),
    OfPositions(
        code="spread_assumed",
        subject="value",
        classes=CREDIT,
        applies=lambda bond: bond.cash_flows is not None and bond.spread is None,
        detail="The cash flows of credit{of} are priced on the risk-free curve. Give a spread, or both their "
        "size and their value.",
        alternative="Its spread is 1%.",
        fields={"spread": 0.01},
    ),
    OfPositions(
        code="spread_replaced",
        subject="value",
        classes=BONDS,
        given="spread",
        applies=_implies_its_spread,
        detail="Bonds with cash flows and a value{of} take the spread that those imply, not the one given.",
    ),
    OfPositions(
        code="nominal_passed_over",
        subject="s1",
        classes=BONDS,
        given="nominal",
        size=lambda bond: bond.unfit,
        detail="The nominal of some bonds{of} does not fit their value, so their cash flows are scaled to the "
        "value. Give both in euros, the value with accrued interest.",
    ),
    OfPositions(
        code="frequency_assumed",
        subject="s1",
        classes=BONDS,
        given="coupon",
        applies=lambda bond: terms_of(bond.position).frequency is None,
        warns=False,
        detail="Bonds with a coupon{of} pay it once a year. Give frequency.",
        alternative="They pay twice a year.",
        fields={"frequency": 2.0},
    ),
)
