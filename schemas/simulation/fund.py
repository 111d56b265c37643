"""The fund of a simulation: cash flows, members, a named population or a balance sheet."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

import numpy as np

from schemas.core.base import Schema, one_of, only_with
from schemas.core.context import journal
from schemas.core.fields import Amount, Choice, Nested, Rate, Ratio, Share, Whole
from schemas.core.series import OverTime
from schemas.liabilities.basis import BASIS_FIELDS, MEMBERS_ONLY, MembersSchema, cash_flows_at, take_members
from schemas.policy.accrual import AccrualSchema
from schemas.simulation.overrides import SOURCES, share_reading, shared
from schemas.simulation.values import NumberOrName
from schemas.standard_model.balance_sheet import BalanceSheetSchema
from schemas.standard_model.sheet_parts import InsuranceRiskSchema, MinimumOwnFundsSchema
from schemas.tables import read_cash_flows
from solvency.faults import Fault, InputError
from solvency.liabilities.members import ACTIVE
from solvency.liabilities.mortality import MAX_AGE, MAX_SETBACK
from solvency.series import Series
from solvency.simulation import Fund
from solvency.simulation.economies.paths import Economy
from solvency.simulation.liabilities.balance_sheet import PLACE, sheet_cash_flows, with_curve
from solvency.simulation.liabilities.membership import Population, Scheme
from solvency.simulation.liabilities.model_funds import POPULATIONS, population
from solvency.simulation.liabilities.patterns import Benefits, CashFlows, placed
from solvency.standard_model import BalanceSheet

_SCHEME = {"rate": "accrual_rate", "franchise": "franchise", "partner_pension": "partner_pension_share"}
_SCHEME |= {"franchise_follows": "franchise_follows"}
_OF_PEOPLE = (*sorted(MEMBERS_ONLY), "age_setback")
_ACCRUAL = AccrualSchema().by_key


class SimulationAccrualSchema(Schema):
    """Each year's new rights: a career-average scheme where there are members, or else `cash_flows`."""

    rate, franchise, partner_pension = _ACCRUAL["rate"], _ACCRUAL["franchise"], _ACCRUAL["partner_pension"]
    franchise_follows = Choice(("wages", "prices"), "Wages by default.", "indexering van de franchise")
    cash_flows = _ACCRUAL["cash_flows"]
    payroll = _ACCRUAL["payroll"]

    def __init__(self) -> None:
        super().__init__()
        share_reading(self, "cash_flows")


@dataclass(frozen=True, slots=True)
class FundInput:
    """A fund that waits for the request's date, which its members need."""

    values: dict[str, Any]

    @property
    def balance_sheet(self) -> BalanceSheet | None:
        """The balance sheet, if the fund was given as one."""
        return self.values.get("balance_sheet")

    def on(self, day: date | None, economy: Economy) -> Fund:
        """The fund on that date. Variants with the same liabilities get the same `Benefits`."""
        values = dict(self.values)
        accrual = values.pop("accrual", {})
        given = {name: values.pop(name) for name in (*SOURCES, *_OF_PEOPLE) if name in values}
        if (sheet := self.balance_sheet) is not None:
            given["balance_sheet"] = shared(lambda: with_curve(sheet, economy), "curve", sheet)
        named = sorted((given | {f"accrual.{name}": value for name, value in accrual.items()}).items())
        benefits = shared(
            lambda: _benefits(dict(given), accrual, day), *(part for pair in named for part in pair)
        )
        return Fund(benefits, balance_sheet=given.get("balance_sheet"), **values)


def _of_sheet(sheet: BalanceSheet, accrual: dict[str, Any]) -> Benefits:
    rights, liabilities = sheet_cash_flows(sheet, journal()), sheet.liabilities
    if liabilities is None or liabilities.membership is None or "cash_flows" in accrual:
        return CashFlows(rights, accrual.get("cash_flows"), accrual.get("payroll"))
    members = liabilities.membership.members
    if accrual and (members.salary is None or np.isnan(members.salary[members.status == ACTIVE]).any()):
        detail = "New rights accrue on the salary. Give every active member one, or give the accrual as cash_flows."
        raise InputError.of("missing", f"{PLACE}/liabilities/members", detail)
    assert liabilities.cash_flows is not None
    assert sheet.curve is not None
    years = np.flatnonzero(rights[0])
    scaled = sheet.curve.present_value(Series(years.astype(np.float64), rights[0, years]))
    found = Population.of(liabilities.membership, rights, _scheme(accrual), journal())
    return replace(found, scale=scaled / sheet.curve.present_value(liabilities.cash_flows))


def _terms(accrual: dict[str, Any]) -> dict[str, Any]:
    return {_SCHEME[name]: value for name, value in accrual.items()}


def _scheme(accrual: dict[str, Any]) -> Scheme | None:
    return Scheme(**_terms(accrual)) if accrual else None


def _benefits(given: dict[str, Any], accrual: dict[str, Any], day: date | None) -> Benefits:
    if "balance_sheet" in given:
        return _of_sheet(given["balance_sheet"], accrual)
    if "cash_flows" in given:
        return CashFlows(given["cash_flows"], accrual.get("cash_flows"), accrual.get("payroll"))
    setback = given.pop("age_setback", 0)
    if "population" in given:
        named = population(given.pop("population"))
        assert named.scheme is not None
        basis = replace(
            named.basis, valuation_date=day, **{name: given[name] for name in BASIS_FIELDS if name in given}
        )
        basis = replace(basis, mortality=_set_back(basis.mortality, setback))
        basis.note_doubts(journal())
        scheme, loading = replace(named.scheme, **_terms(accrual)), given.get("cost_loading", 0.0)
        return replace(named, basis=basis, scheme=scheme, cost_loading=loading)
    members = take_members(given)
    members = replace(
        members, basis=replace(members.basis, mortality=_set_back(members.basis.mortality, setback))
    )
    membership = members.on(day, "/fund", with_salaries=bool(accrual))
    rights = placed(cash_flows_at("/fund", membership), membership, journal())
    return Population.of(membership, rights, _scheme(accrual), journal())


def _set_back(mortality: Any, years: int) -> Any:
    table = mortality.set_back(years, years)
    if max(table.men.end_age, table.women.end_age) > MAX_AGE + MAX_SETBACK + 1:
        detail = (
            f"With the table's own setback, people would live past {MAX_AGE + MAX_SETBACK}. Give fewer years."
        )
        raise InputError.of("out_of_range", "/fund/age_setback", detail)
    return table


def _lists_members(sheet: Any) -> bool:
    liabilities = sheet.get("liabilities") if type(sheet) is dict else None
    return type(liabilities) is dict and "members" in liabilities


class SimulationFundSchema(MembersSchema):
    """One of `cash_flows`, `members`, `population` and `balance_sheet`; and `assets` or `coverage_ratio` to start from."""

    cash_flows = OverTime(
        Amount(),
        "The expected benefits from today's rights, before indexation.",
        "uitkeringskasstromen",
        today=True,
        from_file=read_cash_flows,
    )
    population = Choice(POPULATIONS, "PALMNET's stationary fund, or one of den Butter's three.", "modelfonds")
    balance_sheet = Nested(
        BalanceSheetSchema(hedged_elsewhere=True),
        "As in the solvency test. It gives the assets and the portfolio too.",
        "balans",
    )
    age_setback = Whole(
        "Members die as if this many years younger, on top of their table.",
        "leeftijdsterugstelling",
        low=-MAX_SETBACK,
        high=MAX_SETBACK,
    )
    accrual = Nested(SimulationAccrualSchema(), "None by default; a population has its own.", "jaaropbouw")
    costs = Share("Each year's costs, as a share of payroll; 0.", "uitvoeringskosten")
    assets = Amount("Today's assets.", "pensioenvermogen")
    coverage_ratio = NumberOrName(
        Ratio(),
        ("required",),
        "Today's nominal ratio, or `required` for the required ratio.",
        "begindekkingsgraad",
    )
    coverage_ratio_rate = Rate(
        "A fixed rate at which that ratio values the rights, in place of the curve.", "rekenrente"
    )
    insurance_risk = Nested(
        InsuranceRiskSchema(),
        "S6, which stays today's share of the provisions.",
        "verzekeringstechnisch risico",
    )
    minimum_own_funds = Nested(
        MinimumOwnFundsSchema(),
        "It stays today's share of the provisions.",
        "minimaal vereist eigen vermogen",
    )
    missed_indexation = Share(
        "How far today's rights lie below fully indexed ones, as a share; for the feasibility test, since 2015.",
        "indexatieachterstand",
        high=0.9,
    )
    past_cuts = Share(
        "The share by which rights have been cut, likewise.", "doorgevoerde kortingen", high=0.9
    )

    def __init__(self) -> None:
        super().__init__()
        share_reading(self, "cash_flows", "members", "balance_sheet", "mortality", "partner_share")

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from one_of(given, *SOURCES)
        yield from one_of(given, "assets", "coverage_ratio", required="balance_sheet" not in given)
        yield from only_with(given, "coverage_ratio", "coverage_ratio_rate")
        if given.get("coverage_ratio") == "required" and "coverage_ratio_rate" in given:
            yield Fault(
                "unused_field", "/coverage_ratio_rate", "The required ratio is on the curve. Leave this out."
            )
        people, accrual = "members" in given or "population" in given, given.get("accrual")
        if not people:
            yield from only_with(given, "members", *_OF_PEOPLE)
        if type(insured := given.get("insurance_risk")) is dict and insured.keys().isdisjoint(
            ("amount", "share", "members")
        ):
            yield Fault("missing", "/insurance_risk", "Give one of amount, share and members.")
        if type(accrual) is not dict:
            return
        people = people or (_lists_members(given.get("balance_sheet")) and "cash_flows" not in accrual)
        for name in ("cash_flows", "payroll") if people else _SCHEME:
            if name in accrual:
                other = "rate, franchise and partner_pension" if people else "cash_flows and payroll"
                yield Fault(
                    "unused_field", f"/accrual/{name}", f"For a fund that is given this way, give {other}."
                )
        needed = "rate" if people else "cash_flows"
        if needed not in accrual and "population" not in given:
            yield Fault("missing", f"/accrual/{needed}", f"Give {needed}, or leave accrual out.")

    def build(self, values: dict[str, Any]) -> FundInput:
        return FundInput(values)
