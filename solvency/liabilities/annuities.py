"""Annuity factors: the value of one unit of yearly pension (den Butter 2007, section 5.1)."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from solvency.arrays import Array
from solvency.curves import Curve
from solvency.journal import Journal
from solvency.liabilities.basis import ActuarialBasis
from solvency.liabilities.checks import age_problems, partner_problems
from solvency.liabilities.members import Codes
from solvency.liabilities.mortality import FEMALE, MALE
from solvency.liabilities.payments import life_pension, partner_pension
from solvency.liabilities.row_faults import refuse_rows

CHUNK = 500  # lives at a time, which bounds the memory that monthly payments take


@dataclass(frozen=True, slots=True)
class Factors:
    """The factors of one life."""

    old_age: Annotated[float, "The value of 1 a year from the pension age on (ouderdomspensioen)."]
    partner: Annotated[float, "The value of 1 a year to the partner after death (latent partnerpensioen)."]
    life_expectancy: Annotated[float, "The complete expectation of life, in years (levensverwachting)."]


@dataclass(frozen=True, slots=True)
class AnnuityFactors:
    """Annuity factors (actuariële factoren)."""

    factors: Annotated[list[Factors], "One for each life, in the request's order."]


def annuity_factors(
    sexes: Codes, ages: Array, basis: ActuarialBasis, curve: Curve, journal: Journal | None = None
) -> AnnuityFactors:
    """Old age: Σ DF(t)·tPx from the pension age on. Partner: Σ DF(t)·(1 - tPx)·tPy. `sexes` holds MALE or FEMALE."""
    partners = partner_problems(sexes, ages, basis, needed=basis.partner_share != 0.0)
    refuse_rows([*age_problems(sexes, ages, basis.mortality), *partners], "/lives")
    basis.note_doubts(journal or Journal())
    figures = np.empty((len(ages), 3))
    for sex in (MALE, FEMALE):
        lives = np.flatnonzero(sexes == sex)
        for start in range(0, len(lives), CHUNK):
            rows = lives[start : start + CHUNK]
            figures[rows, 0] = life_pension(basis, sex, ages[rows], basis.pension_age).value(curve)
            figures[rows, 1] = partner_pension(basis, sex, ages[rows], basis.pension_age).value(curve)
            figures[rows, 2] = basis.cohorts(sex).life_expectancy(ages[rows])
    return AnnuityFactors([Factors(*row) for row in figures.tolist()])
