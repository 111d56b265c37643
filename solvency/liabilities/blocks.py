"""Rights that share their kind, status and terms are valued as one block: for the fund, or member by member."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import product
from typing import TypeAlias

import numpy as np

from solvency.arrays import Array, Num
from solvency.faults import LimitError
from solvency.liabilities.age_grid import AgeGrid, needs_splitting
from solvency.liabilities.basis import ActuarialBasis
from solvency.liabilities.cash_flows import add_up, by_time
from solvency.liabilities.members import ALL_STATUSES, EX_PARTNER, UNKNOWN, Codes, Flags, Members
from solvency.liabilities.mortality import FEMALE, MALE, other_sex
from solvency.liabilities.payments import (
    IN_PAYMENT,
    Payments,
    known_couples,
    life_pension,
    orphan_pension,
    own_partner_pension,
    partner_pension,
)
from solvency.liabilities.rights import AFTER_DEATH, FOR_A_PARTNER, Rights, is_bereaved, is_drawing, rights_of
from solvency.series import Series

MAX_TERMS = 2_000  # in one column of pensions; each takes its own pass over the mortality table

# From the times of payments, `[life, k]`, to what each counts for, `[measure, life, k]`: discount factors, say.
Weights: TypeAlias = Callable[[Array], Array]


@dataclass(frozen=True, slots=True, eq=False)
class Block:
    """Rows of a membership with the yearly `amounts` of all their heads."""

    kind: str
    status: int
    rows: Codes
    amounts: Array
    sexes: Codes
    grid: AgeGrid

    @property
    def waits_for_own_death(self) -> bool:
        """Whether it is paid to others once the person in the row has died (latent)."""
        return self.kind in AFTER_DEATH and not is_bereaved(self.status) and self.status != EX_PARTNER

    def cash_flows(self) -> Series:
        """The expected payments of all rows."""
        raise NotImplementedError

    def values(self, sex: int, weights: Weights) -> Array:
        """Σ payment · weight, `[measure, row]`, if all were of this sex and their partners of the other."""
        raise NotImplementedError


@dataclass(frozen=True, slots=True, eq=False)
class OneAge(Block):
    """Rights whose payments follow from one person's sex and age."""

    unit: Callable[[int], Payments]  # by sex, for the ages of the grid

    def cash_flows(self) -> Series:
        parts, size = [], len(self.grid.ages)
        places = self.sexes.astype(np.intp) * size
        totals = sum(
            np.bincount(places + at, self.amounts * share, 3 * size) for at, share in self.grid.shares()
        )
        by_sex = np.reshape(totals, (3, size))
        for sex in (MALE, FEMALE):
            pensions = by_sex[sex] + by_sex[UNKNOWN] / 2.0
            if pensions.any():
                times, each = self.unit(sex)
                parts.append(by_time(times, each * pensions[:, None]))
        return add_up(parts)

    def values(self, sex: int, weights: Weights) -> Array:
        times, each = self.unit(sex)
        factors = (each * weights(times)).sum(axis=-1)
        return self.amounts * sum(factors.take(at, axis=1) * share for at, share in self.grid.shares())


@dataclass(frozen=True, slots=True, eq=False)
class TwoAges(Block):
    """Pensions for a known partner. `sexes` and `grid` are of the life whose end starts the pension."""

    partner_sexes: Codes
    partner_grid: AgeGrid
    couples: Callable[[int, Array, int, Array], tuple[Array, Array, Array]]

    def _shares(self) -> Iterator[tuple[Codes, Num]]:
        """As `AgeGrid.shares`, among the pairs of ages."""
        for (x, of_x), (y, of_y) in product(self.grid.shares(), self.partner_grid.shares()):
            yield x * len(self.partner_grid.ages) + y, of_x * of_y

    def cash_flows(self) -> Series:
        parts, ages, partner_ages = [], self.grid.ages, self.partner_grid.ages
        for sex, partner_sex in product((MALE, FEMALE), repeat=2):
            amounts = self.amounts * _chance_of(sex, partner_sex)[self.sexes, self.partner_sexes]
            if amounts.any():
                size = len(ages) * len(partner_ages)
                pairs = sum(np.bincount(at, amounts * share, size) for at, share in self._shares())
                times, has_died, while_alive = self.couples(sex, ages, partner_sex, partner_ages)
                parts.append(by_time(times, has_died * (np.reshape(pairs, (len(ages), -1)) @ while_alive)))
        return add_up(parts)

    def values(self, sex: int, weights: Weights) -> Array:
        times, has_died, while_alive = self.couples(
            sex, self.grid.ages, other_sex(sex), self.partner_grid.ages
        )
        factors = (has_died * weights(times)) @ while_alive.T
        by_pair = factors.reshape(len(factors), -1)
        return self.amounts * sum(by_pair.take(at, axis=1) * share for at, share in self._shares())


def _chance_of(sex: int, partner_sex: int) -> Array:
    """That a couple is of these sexes, by the two as given. One that is unknown is the opposite of the other."""
    chances = np.zeros((3, 3))
    chances[sex, partner_sex] = 1.0
    if sex != partner_sex:
        chances[sex, UNKNOWN] = chances[UNKNOWN, partner_sex] = 1.0
        chances[UNKNOWN, UNKNOWN] = 0.5
    return chances


def blocks_of(members: Members, basis: ActuarialBasis) -> Iterator[Block]:
    """All rights of a membership that has passed its checks."""
    split = needs_splitting(members.age)
    for rights in rights_of(members, basis):
        amounts, known = rights.amounts * members.count, _has_known_partner(rights, members)
        for rows in _like_rows(amounts > 0.0, members.status, rights.start_age, rights.end_age, known):
            status = int(members.status[rows[0]])
            start_age, end_age = (_of_row(age, rows[0]) for age in (rights.start_age, rights.end_age))
            own = members.sex[rows], AgeGrid(members.age[rows], split)
            common = rights.kind, status, rows, amounts[rows]
            if not _of_row(known, rows[0]):
                formula = _formula(rights.kind, status, basis, start_age, end_age)
                yield OneAge(*common, *own, cache(partial(formula, ages=own[1].ages)))
                continue
            partner = _partners(members, rows)
            first, second = (partner, own) if status == EX_PARTNER else (own, partner)
            yield TwoAges(*common, *first, *second, partial(known_couples, basis, end_age=end_age))


def _formula(
    kind: str, status: int, basis: ActuarialBasis, start_age: float, end_age: float
) -> Callable[..., Payments]:
    """The formula for one unit of this kind of pension, by sex and age."""
    start_age = IN_PAYMENT if is_drawing(status) else start_age
    if kind not in AFTER_DEATH or is_bereaved(status):
        return partial(life_pension, basis, start_age=start_age, end_age=end_age)
    if kind == "orphan":
        return partial(orphan_pension, basis, end_age=end_age)
    if status == EX_PARTNER:
        return partial(own_partner_pension, basis, end_age=end_age)
    basis = replace(basis, partner_share=1.0) if kind == "ex_partner" else basis  # there is one for certain
    return partial(partner_pension, basis, pension_age=start_age, end_age=end_age)


def _has_known_partner(rights: Rights, members: Members) -> Flags | bool:
    """The rows whose pension is for a partner that they name, by an age or as being of their own sex."""
    if rights.kind not in FOR_A_PARTNER or (members.partner_age is None and members.partner_sex is None):
        return False
    known = np.zeros(len(members.age), np.bool_)
    if members.partner_age is not None:
        known |= ~np.isnan(members.partner_age)
    if members.partner_sex is not None:
        known |= (members.partner_sex == members.sex) & (members.sex != UNKNOWN)
    if rights.kind == "ex_partner":  # beside a partner's pension, the row names the present partner
        known &= (members.partner_pension == 0.0) | (members.status == EX_PARTNER)
    return known & ~is_bereaved(members.status)


def _partners(members: Members, rows: Codes) -> tuple[Codes, AgeGrid]:
    """The sexes and ages of known partners. One of the member's own sex is as old, unless the row says otherwise."""
    ages = members.age[rows]
    if members.partner_age is not None:
        ages = np.where(np.isnan(members.partner_age[rows]), ages, members.partner_age[rows])
    sexes = np.full(len(rows), UNKNOWN) if members.partner_sex is None else members.partner_sex[rows]
    return sexes, AgeGrid(ages, needs_splitting(ages))


def _like_rows(held: Flags, status: Codes, *terms: Num | Flags) -> list[Codes]:
    """The rows that hold a right, in groups with the same status and terms."""
    groups: list[Codes] = [
        rows for code in range(len(ALL_STATUSES)) if len(rows := np.flatnonzero(held & (status == code)))
    ]
    for term in filter(np.ndim, terms):
        groups = [alike for rows in groups for alike in _split_by(np.asarray(term)[rows], rows)]
        _check_terms(len(groups))
    return groups


def _split_by(term: Array, rows: Codes) -> list[Codes]:
    distinct, which = np.unique(term, return_inverse=True)
    _check_terms(len(distinct))
    order = np.argsort(which.astype(np.int16), kind="stable")  # small keys sort in linear time
    return np.split(rows[order], np.cumsum(np.bincount(which))[:-1])


def _check_terms(count: int) -> None:
    if count > MAX_TERMS:
        detail = f"One kind of pension is past the limit of {MAX_TERMS:,} different terms. Round the ages."
        raise LimitError.of("too_many_terms", "/members", detail)


def _of_row(term: Num | Flags, row: int) -> float:
    return float(np.asarray(term)[row] if np.ndim(term) else term)
