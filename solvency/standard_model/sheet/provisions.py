"""The technical provisions: the value of the liabilities, nominal and fully indexed."""

from typing import NamedTuple

from solvency.arrays import Array, Num, any_negative
from solvency.faults import InputError
from solvency.series import Series
from solvency.standard_model.risks.s6_insurance import risk_margin
from solvency.standard_model.sheet.balance_sheet import BalanceSheet, Indexation
from solvency.standard_model.sheet.holdings import Basis

SOURCE = "Pensioenwet art. 126; Besluit FTK art. 2"


class Provisions(NamedTuple):
    """L, with the cash flows that are worth L or else its duration. `real` is absent without inflation."""

    value: Num
    real: Num | None
    duration: Num | None = None
    cash_flows: Series | None = None
    zero_rates: Array | None = None


def expected_inflation(indexation: Indexation) -> Num:
    """The inflation, where unconditional indexation cannot do without it."""
    if indexation.inflation is None:
        detail = "Unconditional indexation needs the expected inflation, such as 0.02."
        raise InputError.of("missing", "/indexation/inflation", detail)
    return indexation.inflation


def value_provisions(sheet: BalanceSheet, basis: Basis) -> Provisions:
    """L = Σ CF(t)·(1 + z(t))^-t, or the value given; under the rules of 2004 times 1 + the risk margin."""
    given, inflation = sheet.liabilities, sheet.indexation.inflation
    loading: Num = 1.0
    if basis.rules["risk_margin_in"] == "provisions" and sheet.insurance_risk is not None:
        loading = 1.0 + risk_margin(sheet.insurance_risk, basis)
    if given is not None and given.cash_flows is not None:
        provisions = _from_cash_flows(given.cash_flows, given.value, float(loading), sheet.indexation, basis)
    elif given is not None and given.value is not None:
        value, real = given.value * loading, None
        if inflation is not None and given.duration is not None:
            indexed = sheet.indexation.type == "unconditional"
            real = value if indexed else value * (1.0 + inflation) ** given.duration
        provisions = Provisions(value, real, given.duration)
    else:
        raise InputError.of("missing", "/liabilities", "Give the liabilities: a value, or cash flows.")
    if basis.journal.explaining:
        _explain(provisions, given.value, loading, basis)
    return provisions


def _from_cash_flows(
    flows: Series, value: Num | None, loading: float, indexation: Indexation, basis: Basis
) -> Provisions:
    times, amounts, real = flows.times, flows.values, None
    if any_negative(amounts):
        basis.journal.warn("negative_cash_flows", "Negative cash flows of the liabilities count as income.")
    rates, factors = basis.curve.zero_rates(times), basis.curve.discount_factors(times)
    indexed = indexation.type == "unconditional"
    if indexed:
        amounts = amounts * (1.0 + expected_inflation(indexation)) ** times
    worth = float(amounts @ factors)
    if not worth > 0.0:
        detail = "These cash flows are worth nothing, or less. Give benefits as positive amounts."
        raise InputError.of("no_liabilities", "/liabilities/cash_flows", detail)
    total = (worth if value is None else float(value)) * loading
    if total != worth:
        amounts = amounts * (total / worth)
    if indexation.inflation is not None:
        real = total if indexed else float(amounts * (1.0 + indexation.inflation) ** times @ factors)
    return Provisions(total, real, None, Series(times, amounts), rates)


def _explain(provisions: Provisions, given: Num | None, loading: Num, basis: Basis) -> None:
    step, name, flows = basis.journal.step, "technical_provisions", provisions.cash_flows
    if flows is None:
        margin = basis.journal.earlier("risk_margin", loading - 1.0)
        step(
            name,
            "The provisions as given",
            "value * (1 + risk_margin)",
            provisions.value,
            SOURCE,
            value=given,
            risk_margin=margin,
        )
    else:
        step(
            name,
            "The provisions: the benefits, after any unconditional indexation, scaling and risk margin",
            "cash_flows @ (1 + zero_rates) ** -times",
            provisions.value,
            SOURCE,
            cash_flows=flows.values,
            times=flows.times,
            zero_rates=provisions.zero_rates,
        )
