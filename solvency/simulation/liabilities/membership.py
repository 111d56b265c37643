"""Members age, die, leave, join and make careers by expected values. Source: den Butter (2007), ch. 12 and 13."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

import numpy as np

from solvency.arrays import Array
from solvency.faults import InputError
from solvency.journal import Journal
from solvency.liabilities import (
    ActuarialBasis,
    Membership,
    UnitCashFlows,
    unit_cash_flows,
)
from solvency.liabilities.basis import TIMINGS
from solvency.liabilities.members import ACTIVE, RETIRED, SURVIVOR, UNKNOWN, Members
from solvency.liabilities.mortality import MAX_AGE, MAX_SETBACK
from solvency.liabilities.timing import Timed
from solvency.liabilities.valuation import cash_flows_by_age
from solvency.series import MAX_YEARS
from solvency.simulation.economies.paths import Economy
from solvency.simulation.liabilities.patterns import (
    Benefits,
    Cohorts,
    Patterns,
    add_accrual,
    empty_flows,
    layered,
    on_whole_years,
)

AGES = np.arange(MAX_AGE + MAX_SETBACK + 2)


def _in_bands(rates: dict[int, float]) -> Array:
    """A rate for each age, from the first age of each band."""
    return np.array(list(rates.values()))[np.searchsorted(list(rates), AGES, side="right") - 1]


class Careers(NamedTuple):
    """By age: the chance of leaving, the rise in salary on top of wage growth, and the share of the entrants."""

    leaving: Array
    rises: Array
    entry: Array

    def salary_scale(self) -> Array:
        """The salary at each age, relative to that at birth."""
        return np.concatenate([[1.0], np.cumprod(1.0 + self.rises[:-1])])


# Den Butter (2007), appendix G. It starts at 25; younger members take the figures of that age.
DEN_BUTTER = Careers(
    leaving=_in_bands({0: 0.05, 30: 0.04, 35: 0.03, 40: 0.02, 45: 0.0}),
    rises=_in_bands({0: 0.03, 35: 0.02, 45: 0.01, 55: 0.0}),
    entry=_in_bands(
        {
            0: 0.0,
            25: 0.25,
            26: 0.20,
            27: 0.15,
            28: 0.10,
            29: 0.05,
            31: 0.04,
            32: 0.03,
            34: 0.02,
            37: 0.01,
            41: 0.0,
        }
    ),
)


@dataclass(frozen=True, slots=True)
class Scheme:
    """Career average: each year `accrual_rate` of the salary above the franchise."""

    accrual_rate: float
    franchise: float = 0.0
    partner_pension_share: float = 0.0
    franchise_follows: str = "wages"  # or `prices`


class YearOfAccrual(NamedTuple):
    """At today's wages: the payroll, the new cash flows by age at the year's end, and the sum of those in advance."""

    payroll: float
    by_age: Array
    in_advance: Array


@dataclass(frozen=True, slots=True, eq=False)
class Population(Benefits):
    """Totals by `[status, sex, age]`, and salaries by `[sex, age]`. A survivor's own pension is in `old_age`."""

    heads: Array
    old_age: Array
    partner: Array
    salaries: Array
    basis: ActuarialBasis = field(default_factory=ActuarialBasis)
    scheme: Scheme | None = None  # without one, nothing accrues
    careers: Careers = DEN_BUTTER
    entrants: float | None = None  # a year; else as many as keep the number of actives the same
    cost_loading: float = 0.0
    franchises: Array | None = None  # how many whole franchises the actives use; else one a head
    part_time: float = 1.0  # the actives' mean share of full time, which entrants work too
    exact_rights: Array | None = None  # today's cash flows on whole years, from exact ages and payment dates
    scale: float = 1.0  # of those cash flows over the members' own, where a balance sheet gives their value
    varied: Membership | None = None  # a membership with rights that the totals cannot hold

    @classmethod
    def of(cls, membership: Membership, rights: Array, scheme: Scheme | None, journal: Journal) -> Self:
        """From a membership file and its cash flows. A member between two birthdays is shared between the two ages."""
        members = membership.members.simplified()
        below = members.age.astype(int)
        older, cell = members.age - below, (members.status.astype(int) * 2 + members.sex) * len(AGES) + below

        def summed(per_head: Array | float) -> Array:
            amounts, size = per_head * members.count, 4 * 2 * len(AGES)
            totals = np.bincount(cell, amounts * (1.0 - older), size) + np.bincount(
                cell + 1, amounts * older, size
            )
            return totals.astype(np.float64).reshape(4, 2, -1)

        old_age, partner = summed(members.old_age_pension), summed(members.partner_pension)
        old_age[SURVIVOR], partner[SURVIVOR] = partner[SURVIVOR], 0.0
        salary = np.zeros(len(below)) if members.salary is None else np.nan_to_num(members.salary)
        used = np.minimum(salary / scheme.franchise, 1.0) if scheme and scheme.franchise else 1.0
        worked, heads = members.worked(), summed(1.0)
        actives = float(heads[ACTIVE].sum())
        if scheme is None and (members.status == ACTIVE).any():
            journal.warn("no_accrual", "The active members accrue nothing more. Give fund.accrual.")
        elif scheme is not None:
            detail = (
                "Members leave, join and make careers as in den Butter (2007), and the workforce keeps its size. "
                f"They accrue old-age and partner's pension alone, towards an age of {round(membership.basis.pension_age)}."
            )
            journal.warn("careers_assumed", detail)
        return cls(
            heads,
            old_age,
            partner,
            summed(salary * worked)[ACTIVE],
            membership.basis,
            scheme,
            cost_loading=membership.cost_loading,
            franchises=summed(used * worked)[ACTIVE],
            part_time=float(summed(worked)[ACTIVE].sum()) / actives if actives else 1.0,
            exact_rights=rights,
            varied=None if _is_plain(membership.members) else membership,
        )

    def rights(self, in_advance: bool = False) -> Array:
        """The cash flows of today's rights, by age and years from now; or the part of them that is in advance."""
        unit = self._unit(0, in_advance)
        waiting, drawing = self.old_age[:RETIRED].sum(axis=0), self.old_age[RETIRED:].sum(axis=0)
        flows = (
            waiting[..., None] * unit.old_age
            + drawing[..., None] * unit.in_payment
            + self.partner.sum(axis=0)[..., None] * unit.partner
        )
        by_age: Array = (1.0 + self.cost_loading) * flows.sum(axis=0)
        return by_age

    def _unit(self, year: int, in_advance: bool = False) -> UnitCashFlows:
        """The cash flows per unit of pension as seen `year` years from now, for all `AGES`."""
        # Payments through the year come down to half at each end of it.
        timing = "continuous" if self.basis.frequency > 1 else self.basis.timing
        basis = replace(self.basis, timing="advance" if in_advance else timing, years_on=year)
        padded = np.zeros((4, 2, len(AGES), MAX_YEARS + 1))
        for target, flows in zip(padded, unit_cash_flows(basis), strict=True):
            target[:, : flows.shape[1], : flows.shape[2]] = flows * TIMINGS[timing] if in_advance else flows
        return UnitCashFlows(*padded)

    def patterns(self, years: int, economy: Economy, by_cohort: bool, journal: Journal) -> Patterns:
        accrues = self.scheme is not None and self._working(self.salaries).any()
        if self.scheme is not None and not accrues:
            detail = "No active member under the pension age has a salary. Give one, or leave accrual out."
            raise InputError.of("no_accrual", "/fund/accrual", detail)
        if accrues and self.basis.pension_age % 1:
            detail = f"New rights accrue towards a pension age of {round(self.basis.pension_age)}, the nearest whole one."
            journal.warn("pension_age_rounded", detail)
        rights, heads = self.rights(), self.heads.sum(axis=(0, 1))
        today = self.exact_rights
        if today is None:
            today = np.array([rights.sum(axis=0), self.rights(in_advance=True).sum(axis=0)])
        accruals = self._accruals(years, economy) if accrues else []
        flows, in_advance = layered(
            today, [np.array([one.by_age.sum(axis=0), one.in_advance]) for one in accruals], years
        )
        payroll = np.array([one.payroll for one in (accruals[0], *accruals)]) if accrues else None
        if not by_cohort:
            return Patterns(flows, in_advance, payroll)
        ages = np.flatnonzero(heads)
        cohort_flows = np.zeros((years + 1, len(ages), len(flows)))
        cohort_flows[:, :, 0] = self.scale * self._cohort_rights(rights, journal)[ages, : years + 1].T
        for year, accrual in enumerate(accruals, 1):
            own = empty_flows(len(ages), years)
            add_accrual(own, year, accrual.by_age[np.minimum(ages + year, AGES[-1])])
            cohort_flows[:, :, year] = own[:, : years + 1].T
        return Patterns(
            flows, in_advance, payroll, Cohorts(ages.astype(np.float64), heads[ages], cohort_flows)
        )

    def _cohort_rights(self, plain: Array, journal: Journal) -> Array:
        """Today's rights by age. A whole age's are shared with the next age as its members are."""
        if self.varied is None:
            return plain
        members, rights = self.varied.members.simplified(), np.zeros_like(plain)
        for age, flows in cash_flows_by_age(self.varied).items():
            own = members.age.astype(int) == age
            older = np.average(members.age[own] - age, weights=members.count[own] + 1e-300)
            amounts, _ = on_whole_years(Timed.of(flows, 0.0), journal)
            rights[age : age + 2] += np.outer([1.0 - older, older], amounts)
        return rights

    def _working(self, by_age: Array) -> Array:
        """Nobody works past the pension age."""
        return np.where(round(self.basis.pension_age) > AGES, by_age, 0.0)

    def _accruals(self, years: int, economy: Economy) -> list[YearOfAccrual]:
        """One for each year of the horizon."""
        scheme, careers = self.scheme, self.careers
        assert scheme is not None
        heads, salaries = self._working(self.heads[ACTIVE]), self._working(self.salaries)
        workforce, scale = heads.sum(), careers.salary_scale()
        joining = heads.sum(axis=1, keepdims=True) / workforce * self._working(careers.entry)
        if not joining.any():
            raise InputError.of(
                "out_of_range", "/fund/pension_age", "Members join at 25. Give a higher pension age."
            )
        joining /= joining.sum()
        franchises = heads if self.franchises is None else self._working(self.franchises)
        entry_salaries = scale * salaries.sum() / (heads * scale).sum()
        # The patterns are the same in all scenarios, so the franchise lags wages by its expected pace.
        lag = (1.0 + economy.expected(scheme.franchise_follows)) / (1.0 + economy.expected("wages"))
        generational = any(self.basis.mortality[sex].first_year is not None for sex in (0, 1))
        unit, early, accruals = self._unit(0), self._unit(0, in_advance=True), []
        for year in range(1, years + 1):
            survival = unit.survival[:, :, 1]
            if generational:
                unit, early = self._unit(year), self._unit(year, in_advance=True)
            base = np.maximum(salaries - franchises * scheme.franchise * lag**year, 0.0)
            pensions = _a_year_older(scheme.accrual_rate * (1.0 + self.cost_loading) * base * survival)
            per_unit, in_advance = (
                one.old_age + scheme.partner_pension_share * one.partner for one in (unit, early)
            )
            by_age = np.einsum("sa,sat->at", pensions, per_unit)
            accruals.append(YearOfAccrual(float(salaries.sum()), by_age, np.tensordot(pensions, in_advance)))
            staying = survival * (1.0 - careers.leaving)
            heads = self._working(_a_year_older(heads * staying))
            salaries = self._working(_a_year_older(salaries * staying * (1.0 + careers.rises)))
            franchises = self._working(_a_year_older(franchises * staying))
            entrants = joining * (workforce - heads.sum() if self.entrants is None else self.entrants)
            heads, franchises = heads + entrants, franchises + entrants * self.part_time
            salaries = salaries + entrants * entry_salaries
        return accruals


def _is_plain(members: Members) -> bool:
    """Whether all have lifelong pensions from one pension age, which totals by status, sex and age can hold."""
    own_terms = (members.pension_age, members.partner_age, members.partner_sex, members.first_row)
    simple = members.status.max() <= SURVIVOR and UNKNOWN not in members.sex
    return bool(simple and not members.other_pensions and all(column is None for column in own_terms))


def _a_year_older(by_age: Array) -> Array:
    older = np.zeros_like(by_age)
    older[:, 1:] = by_age[:, :-1]
    return older
