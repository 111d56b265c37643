"""The statutory limits on a conversion, each as met or not (Pensioenwet art. 150n and 150o)."""

from dataclasses import dataclass
from typing import Annotated

import numpy as np

from solvency.conversion.capitals import ROUNDING, Capitals
from solvency.conversion.terms import ConversionTerms
from solvency.liabilities.rights import is_drawing


@dataclass(frozen=True, slots=True, kw_only=True)
class Limit:
    """One statutory limit."""

    code: Annotated[
        str,
        "`entry_ratio`, `spreading_period`, `reserves`, `reserve_ceiling`, `shifts`, `floor` or `no_gain_beside_loss`.",
    ]
    met: Annotated[bool, "Whether the conversion keeps to it."]
    value: Annotated[float, "What the detail names."]
    limit: Annotated[float | None, "The bound on that value; absent where the case has none."]
    case: Annotated[str | None, "For `reserves` and `shifts`: which of the law's cases holds."] = None
    detail: Annotated[str, "What is tested."]
    source: Annotated[str, "The article."]


def limits_of(terms: ConversionTerms, capitals: Capitals) -> list[Limit]:
    """In the order of the conversion's steps."""
    return [
        entry_ratio(terms),
        reserves(terms),
        reserve_ceiling(terms),
        spreading_period(terms),
        shifts(terms, capitals),
        floor(terms, capitals),
        no_gain_beside_loss(terms, capitals),
    ]


def _at_least(value: float, bound: float) -> bool:
    return value >= bound - ROUNDING * abs(bound)


def entry_ratio(terms: ConversionTerms) -> Limit:
    """At least 90%."""
    law = terms.law
    return Limit(
        code="entry_ratio",
        met=_at_least(terms.coverage_ratio, law.entry_ratio),
        value=terms.coverage_ratio,
        limit=law.entry_ratio,
        detail="The coverage ratio is at least the limit. Below it, measures come first.",
        source=law.period.source("entry_ratio"),
    )


def _room_in_rights(terms: ConversionTerms) -> float:
    """Below 105%, 5% of the rights' value (art. 150n lid 8)."""
    rule = terms.law.reserves
    return (
        0.0
        if _at_least(terms.coverage_ratio, rule.below_ratio)
        else rule.share_of_rights * terms.all_provisions
    )


def reserves(terms: ConversionTerms) -> Limit:
    """From what exceeds the provisions and the minimum own funds; at a low ratio, from the rights too."""
    surplus = max(terms.assets - terms.set_aside.own_funds - terms.all_provisions, 0.0)
    room = _room_in_rights(terms) or surplus
    return Limit(
        code="reserves",
        met=terms.set_aside.reserves <= room + ROUNDING * terms.assets,
        value=terms.set_aside.reserves,
        limit=room,
        case="from_rights" if _room_in_rights(terms) else "from_surplus",
        detail="The reserve and the compensation together take at most the limit.",
        source=terms.law.period.source("reserves"),
    )


def reserve_ceiling(terms: ConversionTerms) -> Limit:
    """The usual 15% does not bind at the start."""
    reserve, law = terms.set_aside.reserve, terms.law
    return Limit(
        code="reserve_ceiling",
        met=True,
        value=reserve and reserve / (terms.assets - terms.set_aside.own_funds),
        limit=law.reserve_ceiling,
        detail="The reserve's share of all capital with the reserve. It may start above the limit, which binds later.",
        source=law.period.source("reserve_ceiling"),
    )


def spreading_period(terms: ConversionTerms) -> Limit:
    """Longer than ten years only if M exceeds the provisions."""
    period, law = terms.holders.spreading_period, terms.law
    longest = law.spreading_period if _at_least(terms.all_provisions, terms.available) else None
    return Limit(
        code="spreading_period",
        met=longest is None or period <= longest,
        value=period,
        limit=longest,
        detail=f"The spreading period is longer than {law.spreading_period} years only if more is divided than the provisions.",
        source=law.period.source("spreading_period"),
    )


def shifts(terms: ConversionTerms, capitals: Capitals, free_after_reserves: bool = False) -> Limit:
    """Among pensioners; freely above 110%; 5% of the capital from 105%; below that, only to bring pensioners up.

    The 110% counts as the fund stands (art. 150n lid 6), and the band from 105% after the reserves (Besluit uitvoering
    art. 46d lid 3), so a fund may have both. `free_after_reserves` is the other reading of the 110%.
    """
    rule, holders, ratio = terms.law.shifts, terms.holders, terms.ratio_after_reserves
    moves = capitals.final - capitals.by_rule
    gaining, losing = moves > ROUNDING * capitals.by_rule, moves < -ROUNDING * capitals.by_rule
    shifted = float(moves.sum(where=gaining) / terms.available) if gaining.any() else 0.0
    pensioners = is_drawing(holders.status)

    def limit(case: str, met: bool, value: float, bound: float | None, detail: str) -> Limit:
        source = terms.law.period.source("reserves" if case == "up_to_provision" else "shifts")
        return Limit(
            code="shifts", met=met, value=value, limit=bound, case=case, detail=detail, source=source
        )

    if gaining.any() and pensioners[gaining | losing].all():
        detail = "The share of the capital that moves. It stays among pensioners, which is allowed to adjust them equally."
        return limit("among_pensioners", True, shifted, None, detail)
    detail = "The share of the capital that moves is at most the limit."
    limited = limit(
        "limited", _at_least(rule.share_of_capital, shifted), shifted, rule.share_of_capital, detail
    )
    in_band = _at_least(ratio, rule.limited_from_ratio) and _at_least(rule.free_above_ratio, ratio)
    if not _at_least(rule.free_above_ratio, ratio if free_after_reserves else terms.coverage_ratio):
        kept = float(np.min(capitals.final[losing] / capitals.by_rule[losing], initial=1.0))
        about = "The lowest share of the rule's outcome that anyone keeps is at least the limit."
        free = limit("free", _at_least(kept, rule.kept_share), kept, rule.kept_share, about)
        return limited if in_band and limited.met and not free.met else free
    if in_band:
        return limited
    brought_up = pensioners & (capitals.final <= holders.provision * (1.0 + ROUNDING))
    if gaining.any() and _room_in_rights(terms) and brought_up[gaining].all():
        room = max(_room_in_rights(terms) - terms.set_aside.reserves, 0.0) / terms.available
        return limit("up_to_provision", _at_least(room, shifted), shifted, room, detail)
    return limit("none", not gaining.any(), shifted, 0.0, detail)


def floor(terms: ConversionTerms, capitals: Capitals) -> Limit:
    """Everyone gets at least the lower of 95% of the rule's outcome and the provision."""
    least = np.minimum(terms.law.floor * capitals.by_rule, terms.holders.provision)
    short = float((least - capitals.final).sum(where=capitals.final < least * (1.0 - ROUNDING)))
    return Limit(
        code="floor",
        met=not short,
        value=short,
        limit=0.0,
        detail=f"The shortfall on the lower of {terms.law.floor:.0%} of the rule's outcome and the provision.",
        source=terms.law.period.source("floor"),
    )


def no_gain_beside_loss(terms: ConversionTerms, capitals: Capitals) -> Limit:
    """If anyone gets less than the provision, nobody gets more. Compensation stands apart."""
    provision = terms.holders.provision
    gains = capitals.final - provision
    any_loss = bool((gains < -ROUNDING * provision).any())
    beside_loss = float(gains.sum(where=gains > ROUNDING * provision)) if any_loss else 0.0
    return Limit(
        code="no_gain_beside_loss",
        met=not beside_loss,
        value=beside_loss,
        limit=0.0,
        detail="What some get above their provision while others get less than theirs.",
        source="Pensioenwet art. 150o lid 3",
    )
