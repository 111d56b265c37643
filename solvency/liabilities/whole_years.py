"""The cash flows of one unit of pension by whole ages and years, for a projection."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solvency.arrays import Array
from solvency.liabilities.basis import ActuarialBasis
from solvency.liabilities.mortality import FEMALE, MALE
from solvency.liabilities.payments import IN_PAYMENT, life_pension, partner_pension


class UnitCashFlows(NamedTuple):
    """Each is indexed `[sex, age, t]`: what one unit of pension is expected to pay t = 0, 1, 2, … years on."""

    old_age: Array  # from the pension age, or at once for those past it
    partner: Array  # to the partner, after the member's death
    in_payment: Array  # from today for life: a retired member's or a survivor's own pension
    survival: Array  # tPx


def unit_cash_flows(basis: ActuarialBasis) -> UnitCashFlows:
    """Yearly cash flows for every sex (MALE, FEMALE) and whole age, for a projection by whole years.

    The pension age is rounded to a whole one, and the frequency is 1. Only `arrears` pays nothing at t = 0.
    Ages past a sex's table have zeros.
    """
    basis = replace(basis, frequency=1, pension_age=float(round(basis.pension_age)))
    size = max(basis.mortality.men.end_age, basis.mortality.women.end_age)
    flows = UnitCashFlows(*np.zeros((4, 2, size, size + 1)))
    for sex in (MALE, FEMALE):
        ages = np.arange(float(basis.mortality[sex].end_age))
        for target, payments in (
            (flows.old_age, life_pension(basis, sex, ages, basis.pension_age)),
            (flows.partner, partner_pension(basis, sex, ages, basis.pension_age)),
            (flows.in_payment, life_pension(basis, sex, ages, IN_PAYMENT)),
        ):
            rows, columns = np.nonzero(payments.amounts)
            years = np.broadcast_to(payments.times, payments.amounts.shape)[rows, columns]
            target[sex, rows, years.astype(np.intp)] = payments.amounts[rows, columns]
        flows.survival[sex, : len(ages)] = basis.cohorts(sex).survival(ages, np.arange(size + 1.0))
    return flows
