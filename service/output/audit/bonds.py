"""Bonds, swaps and derivatives: their payments, the spreads that their values imply, and their given changes."""

from dataclasses import dataclass

import numpy as np

from service.output.audit.audit import Audit
from service.output.audit.cells import Column, Row, Table, formula, from_service, given, text, total_of
from service.output.audit.holdings import Holdings, exposure, group_of
from service.output.audit.rates import SCENARIOS, payment_columns, value_payment, zero_rate
from solvency.standard_model.risks.s1_interest_rate import FOLLOW_INFLATION, position_change
from solvency.standard_model.risks.s5_credit import credit_risk
from solvency.standard_model.sheet.balance_sheet import BONDS, SWAPS
from solvency.standard_model.sheet.holdings import Holding

MOST_PAYMENTS = 10_000  # in one portfolio; later positions enter with the service's changes
NEWTON_STEPS = 5  # each about doubles the digits, and the first starts from the service's spread
CREDIT = "S5"
_BEHIND_GIVEN_CHANGES = (
    "flat_rate",
    "curve_zero_rate",
    "rate_factors_up",
    "rate_factors_down",
    "real_factors_up",
    "real_factors_down",
    "ratings_rise",
    "credit_spread_factor",
)


@dataclass
class Instruments:
    """The tables behind a portfolio's positions. `laid_out` has the bonds that formulas can revalue."""

    holdings: Holdings
    payments: Table
    spreads: Table
    changes: Table
    laid_out: list[tuple[Holding, Row]]

    def change(self, scenario: str) -> str:
        """The formula for the positions' change in one rate scenario."""
        return total_of(self.payments.total(f"change_{scenario}"), self.given_change(f'"rate_{scenario}"'))

    def given_change(self, shock: str) -> str:
        """The formula for the changes that were worked out elsewhere, for one group or shock."""
        return self.changes.total("counted", "group", shock)


def write_instruments(holdings: Holdings, for_rates: bool, for_credit: bool) -> Instruments:
    """A bond that is known by its duration has a payment only `for_rates`: where no hedge ratio takes its place."""
    made = Instruments(
        holdings, _payments_table(holdings), _spreads_table(holdings), _changes_table(holdings), []
    )
    for holding, row in holdings.rows:
        position, flows = holding.position, holding.cash_flows
        if position.asset_class == "derivative":
            _derivative(made, holding, row)
        elif position.asset_class not in (*BONDS, *SWAPS):
            continue
        elif position.lines or (
            flows is not None and len(made.payments.rows) + len(flows.times) > MOST_PAYMENTS
        ):
            _by_the_service(made, holding, row, for_rates, for_credit)
        elif position.asset_class == "interest_rate_swap":
            _swap(made, holding, row)
        elif position.asset_class == "inflation_swap":
            if for_rates:
                _inflation_swap(made, holding, row)
        else:
            made.laid_out.append((holding, row))
            if flows is None:
                _by_duration(made, holding, row, for_rates)
            else:
                _by_payments(made, holding, row)
    if made.spreads.rows:
        t, name = holdings.audit.t, made.spreads.name
        moves = f"SUMPRODUCT(ABS({name}_step_{NEWTON_STEPS}-{name}_step_{NEWTON_STEPS - 1}))<1E-7"
        holdings.audit.checks[
            t("The bonds' spreads have settled", "De spreads zijn geconvergeerd") + holdings.suffix
        ] = moves
    return made


def _payments_table(holdings: Holdings) -> Table:
    t = holdings.audit.t
    note = t(
        "Each zero rate is multiplied by its factor; spreads stay. A value with a duration counts as one payment. "
        "The dates of cash flows are fixed, so another maturity needs a new request.",
        "Elke rente wordt met haar factor vermenigvuldigd; spreads blijven gelijk. Een waarde met een duration telt als "
        "één betaling. De data van kasstromen liggen vast: een andere looptijd vraagt een nieuwe berekening.",
    )
    return holdings.new_table(
        t("Payments", "Betalingen"),
        "payments",
        t("S1: the payments of bonds and swaps", "S1: de betalingen van obligaties en swaps"),
        note,
        name=Column(t("Position", "Positie"), "name"),
        time=Column(t("Years", "Jaren"), "years"),
        cash_flow=Column(t("Cash flow", "Kasstroom"), "amount"),
        per_unit=Column(t("Per unit of notional", "Per eenheid hoofdsom"), "factor"),
        **payment_columns(holdings.audit),
    )


def _spreads_table(holdings: Holdings) -> Table:
    t = holdings.audit.t
    steps = {f"step_{k}": Column(t(f"Step {k}", f"Stap {k}"), "rate") for k in range(1, NEWTON_STEPS + 1)}
    return holdings.new_table(
        "Spreads",
        "spreads",
        t(
            "The spread at which a bond's cash flows have its value",
            "De spread waarbij de kasstromen de waarde geven",
        ),
        t(
            "Newton's method, so that a new value gives a new spread.",
            "De methode van Newton, zodat een nieuwe waarde een nieuwe spread geeft.",
        ),
        name=Column(t("Position", "Positie"), "name"),
        step_0=Column("Start", "rate"),
        **steps,
    )


def _changes_table(holdings: Holdings) -> Table:
    t = holdings.audit.t
    note = t(
        "A derivative's changes are the fund's own. Those of summed positions are the service's, from each line's own "
        "terms; they grow with the position.",
        "De mutaties van een derivaat zijn door het fonds opgegeven. Die van opgetelde posities komen van de service, "
        "uit de voorwaarden van elke regel; ze groeien mee met de positie.",
    )
    return holdings.new_table(
        t("Given changes", "Mutaties"),
        "changes",
        t("Changes in value that were worked out elsewhere", "Elders berekende waardemutaties"),
        note,
        name=Column(t("Position", "Positie"), "name"),
        shock=Column(t("Shock", "Schok"), "text"),
        group=Column(t("Counts in", "Telt in"), "text"),
        change=Column(t("Change", "Mutatie"), "amount"),
        size=Column(t("At a size of", "Bij een omvang van"), "amount"),
        counted=Column(t("Change now", "Mutatie nu"), "amount"),
    )


def _derivative(made: Instruments, holding: Holding, position: Row) -> None:
    for shock, change in (holding.position.changes or {}).items():
        row = made.holdings.row_for(made.changes, position)
        row.cells |= {"shock": text(shock), "change": given(change), "group": text(shock)}
        row.calculate(counted="[change]")
        if not shock.startswith("rate_"):
            row.calculate(group=group_of(made.holdings.audit, "[shock]"))


def _by_the_service(
    made: Instruments, holding: Holding, position: Row, for_rates: bool, for_credit: bool
) -> None:
    """Its rating then moves nothing here, and nor does a value that the service worked out."""
    basis, changes = made.holdings.priced.basis, {}
    if for_rates:
        changes = dict(
            zip((f"rate_{side}" for side in SCENARIOS), position_change(holding, basis), strict=True)
        )
    if for_credit and holding.position.asset_class in BONDS:
        changes[CREDIT] = -sum(credit_risk([holding], basis).ratings.values(), 0.0)
    for key in position.cells.keys() & {"rating", "european"}:
        position.cells[key] = text(position.cells[key].content)
    if holding.position.value is None:
        position.cells["value"] = from_service(float(holding.value))
    key = next(key for key in ("notional", "exposure", "value") if key in position.cells)
    size = position.cells[key].content
    for shock, change in changes.items():
        row = made.holdings.row_for(made.changes, position)
        row.cells |= {
            "shock": text(shock),
            "group": text(shock),
            "change": from_service(float(change)),
            "size": from_service(size),
        }
        row.calculate(counted=f"[change]*[position.{key}]/[size]" if size else "[change]")


def guard_given_changes(audit: Audit) -> None:
    """The service's changes hold for its own curve and shocks, so a check watches the sum of those."""
    if not any(table.name.endswith("changes") and table.has("size") for table in audit.layout.tables):
        return
    names, total = audit.layout.names(), 0.0
    watched = [name for name in _BEHIND_GIVEN_CHANGES if name in names]
    for rows, key in map(names.__getitem__, watched):
        total += sum(row.cells[key].content for row in ([rows] if isinstance(rows, Row) else rows))
    if watched:
        label = audit.t(
            "Curve and shocks are those behind the given changes",
            "Curve en schokken zijn die van de elders berekende mutaties",
        )
        audit.checks[label] = f"ABS(SUM({','.join(watched)})-({total:.15G}))<1E-10"


def _one_payment(made: Instruments, position: Row, time: str, worth: str, real: bool) -> None:
    row = made.holdings.row_for(made.payments, position)
    row.calculate(time=time, amount=f"{worth}*(1+[zero_rate])^[time]")
    value_payment(made.holdings.audit, row, real)


def _by_duration(made: Instruments, holding: Holding, row: Row, for_rates: bool) -> None:
    bond = holding.position
    for key in ("duration", "modified_duration", "spread_duration", "spread"):
        if getattr(bond, key) is not None:
            row.cells[key] = given(getattr(bond, key))
    if bond.modified_duration is not None:
        row.calculate(
            duration=f"[modified_duration]*(1+{zero_rate(made.holdings.audit, '[modified_duration]')})"
        )
    if for_rates:
        worth = exposure(row).replace("[", "[position.")
        _one_payment(made, row, "[position.duration]", worth, bond.asset_class in FOLLOW_INFLATION)


def _inflation_swap(made: Instruments, holding: Holding, row: Row) -> None:
    """An indexed payment for a fixed one. The indexed one is worth the fixed one plus the swap's value."""
    swap, fixed_leg = holding.position, "[position.notional]"
    row.cells["maturity"] = (from_service if swap.maturity is None else given)(holding.duration)
    if swap.fixed_rate is not None:
        row.cells["coupon"] = given(swap.fixed_rate)
        fixed_leg += "*((1+[position.coupon])/(1+[zero_rate]))^[time]"
    _one_payment(made, row, "[position.maturity]", f"({fixed_leg}+[position.value])", real=True)
    _one_payment(made, row, "[position.maturity]", f"(0-{fixed_leg})", real=False)


def _schedule(made: Instruments, holding: Holding, position: Row, coupon: str | None) -> None:
    """A row for each payment: the given cash flows, or else each coupon and at the end the notional."""
    assert holding.cash_flows is not None
    times, rows = holding.cash_flows.times.tolist(), []
    for time, amount in zip(times, holding.cash_flows.values.tolist(), strict=True):
        row = made.holdings.row_for(made.payments, position)
        if coupon is None:
            row.cells |= {"time": text(time), "cash_flow": given(amount), "amount": formula("[cash_flow]")}
        else:
            row.cells["time"] = from_service(time)
            row.calculate(
                per_unit=coupon + "+1" * (time == times[-1]), amount="[position.notional]*[per_unit]"
            )
        if "spread" in position.cells:
            row.calculate(spread="[position.spread]")
        value_payment(made.holdings.audit, row, holding.position.asset_class in FOLLOW_INFLATION)
        rows.append(row)
    position.links |= {"payments": rows, "first": rows[0], "last": rows[-1]}


def _swap(made: Instruments, holding: Holding, row: Row) -> None:
    """The yearly fixed leg with the notional at its end, less the floating leg. With no fixed rate it is at par."""
    swap = holding.position
    _schedule(made, holding, row, "[position.coupon]")
    row.calculate(floating_leg="(1+[first.zero_rate])^(1-[first.time])")
    if swap.fixed_rate is None:
        annuity = "SUMPRODUCT(1/(1+[payments.zero_rate])^[payments.time])"
        row.calculate(coupon=f"([floating_leg]-1/(1+[last.zero_rate])^[last.time])/{annuity}")
    else:
        row.cells["coupon"] = given(swap.fixed_rate)
        if swap.value is None:
            row.calculate(value="SUM([payments.value])-[notional]*[floating_leg]")


def _by_payments(made: Instruments, holding: Holding, row: Row) -> None:
    """Of its value, its spread and its nominal, one follows from the others."""
    bond, coupon = holding.position, None
    row.cells["spread"] = given(float(np.ravel(holding.spread_or_zero)[0]))
    if bond.cash_flows is None:
        row.cells |= {"coupon": given(bond.coupon), "notional": given(bond.nominal)}
        coupon = "[position.coupon]" + ("" if bond.frequency in (None, 1) else f"/{bond.frequency:g}")
    _schedule(made, holding, row, coupon)
    if bond.value is None:
        row.calculate(value="SUM([payments.value])")
    elif coupon and (bond.nominal is None or holding.unfit or not bond.value):
        row.calculate(
            notional="[value]/SUMPRODUCT([payments.per_unit]/(1+[payments.zero_rate]+[spread])^[payments.time])"
        )
    else:
        _implied_spread(made, row)


def _implied_spread(made: Instruments, position: Row) -> None:
    """Newton's method on the logarithm of the price, which is convex in the spread."""
    row = made.holdings.row_for(made.spreads, position)
    row.links["payments"], position.links["solved"] = position.links["payments"], row
    row.cells["step_0"] = from_service(position.cells["spread"].content)
    for k in range(NEWTON_STEPS):
        gross = f"(1+[payments.zero_rate]+[step_{k}])"
        worth = f"SUMPRODUCT([payments.amount]/{gross}^[payments.time])"
        slope = f"SUMPRODUCT([payments.time]*[payments.amount]/{gross}^([payments.time]+1))"
        row.calculate(**{f"step_{k + 1}": f"[step_{k}]+LN({worth}/[position.value])*{worth}/{slope}"})
    position.calculate(spread=f"[solved.step_{NEWTON_STEPS}]")
