"""The request for a variable annuity."""

from collections.abc import Container, Iterator, Mapping
from datetime import date
from typing import Any, get_args

import numpy as np

from schemas.contracts.sampling import Levels, paths_field, seed_field
from schemas.core.base import Field, Json, Reference, Schema, exactly_one, one_of
from schemas.core.context import journal
from schemas.core.fields import Amount, Choice, Date, ListOf, Nested, Number, Rate, Share, Whole
from schemas.core.series import OverTime
from schemas.liabilities.mortality import MortalityField
from solvency.contracts.variable_annuity import AnnuityTerms, Member
from solvency.contracts.variable_annuity.terms import DeclineRule, policy_faults
from solvency.faults import Fault, InputError
from solvency.liabilities import SEXES, ActuarialBasis, Mortality, built_in_table
from solvency.liabilities.mortality import valuation_year
from solvency.series import MAX_YEARS

MAX_POOL = 200
MAX_ENTRY_YEAR = 100


class Decline(Field):
    """The name of a rule, one rate, or a rate for each year."""

    rule, rate = Choice(get_args(DeclineRule)), Rate(high=0.2)
    by_year = OverTime(rate)

    def read(self, value: Any) -> Any:
        if type(value) is str:
            return self.rule.read(value)
        if type(value) not in (list, dict):
            return self.rate.read(value)
        series = self.by_year.read(value)
        if not np.array_equal(series.times, np.arange(1, len(series.times) + 1)):
            raise InputError.of(
                "gap_in_years", "", "Give a decline for each of the years 1, 2, 3, …, without gaps."
            )
        return series.values

    def describe(self, reference: Reference) -> Json:
        single = [self.rule.describe(reference), self.rate.describe(reference)]
        return {"oneOf": [*single, *self.by_year.describe(reference)["oneOf"]]}


class AnnuitantLifeSchema(Schema):
    """The person on whose life the payments depend."""

    sex = Choice(SEXES, "Selects the mortality table.", "geslacht", required=True)
    age = Number("The exact age on entry, which may be fractional.", "leeftijd", low=0, required=True)


class AnnuitantSchema(Schema):
    """Capital, and for how long it is paid out."""

    constraints = exactly_one("payments", "life")

    capital = Amount(
        "The capital of one person, or of a whole cohort.", "pensioenkapitaal", low=1e-6, required=True
    )
    payments = Whole(
        "A fixed number of yearly payments, the first on entry.",
        "aantal jaaruitkeringen",
        low=1,
        high=MAX_YEARS,
    )
    life = Nested(
        AnnuitantLifeSchema(), "Yearly payments for life, the first on entry.", "levenslange uitkering"
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        return one_of(given, "payments", "life")


class PoolMemberSchema(AnnuitantSchema):
    """Somebody who shares the investment results."""

    entry_year = Whole(
        "Years until this member buys in at the fair price; by default 0.",
        "toetredingsjaar",
        high=MAX_ENTRY_YEAR,
    )


class VariableAnnuitySchema(AnnuitantSchema):
    """A variable annuity that starts today."""

    rate = Rate("The risk-free rate.", "projectierente", required=True)
    equity_premium = Rate(
        "Equity's expected return above the risk-free rate.", "risicopremie", low=0.0, high=0.2, required=True
    )
    volatility = Share("The yearly volatility of equity.", "volatiliteit", required=True)
    exposure = Share(
        "ω, the equity exposure of distant payments. Under a constant or life-cycle policy: today's equity share.",
        "risico-exposure",
        required=True,
    )
    smoothing_years = Whole(
        "N: the years over which a shock is spread; 1, the default, for none.",
        "spreidingsperiode",
        low=1,
        high=30,
    )
    smoothing = Choice(
        ("linear", "geometric"),
        "The share of a shock that reaches the payment h years off: `linear`, the default, min(h, N) / N; or 1 − (1 − 1/N)^h.",
        "spreidingsmethode",
    )
    compounding = Choice(
        ("annual", "continuous"),
        "How the rate, the premium and the decline compound, and how often the mix is rebalanced; `annual` by default.",
        "oprenting",
    )
    decline = Decline(
        "`level`, the default, keeps the expected payment level. `maximum_flat` and `maximum_by_horizon` are the two readings "
        "of the legal maximum. Or give one rate, or rates for years 1, 2, 3, …, of which the last continues. "
        "A negative rate is a fixed rise.",
        "vaste daling",
    )
    investment_policy = Choice(
        ("sustainable", "constant", "life_cycle"),
        "`sustainable`, the default, holds the recovery capacity times ω in equity. The other two are simulated.",
        "beleggingsbeleid",
    )
    final_exposure = Share("The equity share at which a life cycle ends.", "aandelenpercentage aan het eind")
    life_cycle_years = Whole(
        "The years in which a life cycle gets there, in equal steps; by default one less than until the last payment.",
        "afbouwperiode",
        low=1,
        high=MAX_YEARS,
    )
    pool = ListOf(
        Nested(PoolMemberSchema()),
        "Others who share the results, from today or later.",
        "toedelingskring",
        most=MAX_POOL,
    )
    mortality = MortalityField()
    valuation_date = Date(
        "Selects the law, by default today's, and the year of a mortality table by calendar year.",
        "ingangsdatum",
    )
    percentiles = Levels()
    paths = paths_field(
        "Simulate this many paths, under any policy; 10,000 by default where there is no closed form."
    )
    seed = seed_field()

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        yield from policy_faults(given.get("investment_policy"), given)
        pool = given.get("pool")
        people = [given, *(pool if isinstance(pool, list) else ())]
        if "mortality" in given and not any(isinstance(one, dict) and "life" in one for one in people):
            yield Fault(
                "unused_field", "/mortality", "This counts only with a life. Give one, or leave this out."
            )

    def build(self, values: dict[str, Any]) -> AnnuityTerms:
        own: Json = {name: values.pop(name) for name in ("capital", "payments", "life") if name in values}
        people = {"": own} | {f"/pool/{index}": other for index, other in enumerate(values.pop("pool", ()))}
        member, *pool = _members(people, values.pop("mortality", None), values.get("valuation_date"))
        terms = AnnuityTerms(member, pool=tuple(pool), **values)
        _warn_of_defaults(terms, values)
        return terms


def _warn_of_defaults(terms: AnnuityTerms, given: Container[str]) -> None:
    """Name the terms that were left out, where another choice would change the payments."""
    later, smoothed = terms.years > 1, terms.smoothing_years > 1
    at_risk = later and terms.exposure > 0.0
    moves = {
        "compounding": later,
        "decline": later,
        "smoothing_years": at_risk,
        "smoothing": at_risk and smoothed,
        "investment_policy": at_risk and smoothed,
    }
    if assumed := [f"{name} {getattr(terms, name)}" for name in moves if moves[name] and name not in given]:
        journal().warn(
            "terms_assumed", f"These defaults are used: {', '.join(assumed)}. Give the contract's own."
        )
    if "valuation_date" not in given:
        journal().warn("rules_assumed", "The statutory limits are today's. Give valuation_date to choose.")


def _members(
    people: dict[str, dict[str, Any]], mortality: Mortality | None, day: date | None
) -> list[Member]:
    """The members at these pointers. An entrant's mortality starts in the calendar year of entry."""
    table = mortality or built_in_table()
    if any("life" in person for person in people.values()):
        if mortality is None:
            journal().warn("basis_assumed", f"The mortality table {table.name} is used. Give the fund's own.")
        ActuarialBasis(table, day).note_doubts(journal())

    members: list[Member] = []
    faults: list[Fault] = []
    for place, person in people.items():
        capital, entry = person["capital"], person.get("entry_year", 0)
        if "payments" in person:
            members.append(Member.for_term(capital, person["payments"], entry))
            continue
        life = person["life"]
        lives = table[SEXES.index(life["sex"])]
        cohorts = lives.cohorts(None if day is None else valuation_year(day) + entry)
        try:
            members.append(Member.for_life(capital, cohorts, life["age"], entry))
        except InputError as error:
            faults += error.under(f"{place}/life").faults
    if faults:
        raise InputError(faults)
    return members
