"""What each method of indexation allows one fund, before the yardstick's realised growth is known."""

from dataclasses import dataclass, replace

import numpy as np

from solvency.faults import InputError
from solvency.journal import Journal
from solvency.policy.indexation.explanation import (
    explain_catch_up_threshold,
    explain_ladder,
    explain_room,
    explain_statutory,
)
from solvency.policy.indexation.formulas import StatutoryIndexation, ladder_share, transition_room
from solvency.policy.indexation.request import IndexationRequest
from solvency.policy.starting_point import Standing, is_statutory
from solvency.policy.transition import (
    Transition,
    crossing_of,
    warn_of_deadline,
    warn_of_easing,
    warn_of_target,
)
from solvency.policy.yardstick import (
    on_wages,
    own_outlook,
    warn_of_discount_rate,
    warn_of_unused_yardstick,
    warn_of_yardstick,
)
from solvency.series import Series
from solvency.standard_model.full_indexation import Outlook
from solvency.standard_model.sheet.holdings import implied_spread


@dataclass(frozen=True, slots=True, kw_only=True)
class Allowance:
    """A `share` of the yardstick, but no more than `room`; and `catch_up_share` of what lies above its threshold."""

    method: str
    source: str
    expected: float | None  # the yardstick's growth
    share: float = 1.0
    room: float | None = None
    threshold: float | None = None
    full_ratio: float | None = None
    sustainable_rate: float | None = None
    catch_up_threshold: float | None = None
    catch_up_share: float = 1.0
    part_is_doubtful: bool = False  # the law may be read to allow all of the yardstick or nothing


def allowance(request: IndexationRequest, fund: Standing, journal: Journal) -> Allowance:
    """By the fund's promise and the law of its date."""
    sheet = request.sheet
    if sheet.indexation.type == "unconditional":
        warn_of_unused_yardstick(request, journal)
        return Allowance(method="unconditional", source="The fund's promise", expected=_own_inflation(fund))
    if not is_statutory(sheet.rules):
        warn_of_unused_yardstick(request, journal)
        return _ladder(request, fund, journal)
    if request.exempt_as is not None:
        expected = float(own_outlook(request, journal).yearly()[0])
        return Allowance(method="exempt", source="Pensioenwet art. 137 lid 3", expected=expected)
    ordinary = _future_proof(request, fund, journal)
    return (
        ordinary
        if request.transition is None
        else _in_transition(request.transition, ordinary, fund, journal)
    )


def _own_inflation(fund: Standing) -> float | None:
    inflation = fund.sheet.indexation.inflation
    return None if inflation is None else float(inflation)


def _ladder(request: IndexationRequest, fund: Standing, journal: Journal) -> Allowance:
    """Catch-up starts at the threshold for premium discounts (den Butter 2007, section 10.3)."""
    real = fund.provisions.real
    real_ratio = 0.0 if real is None else (float(real) + fund.other) / fund.owed
    if real is None and (request.missed_indexation or request.unrestored_cuts):
        detail = "Catch-up starts at the required ratio, as the real provisions need indexation.inflation."
        journal.warn("catch_up_threshold_assumed", detail)
    share, limit = float(ladder_share(fund.ratio, fund.minimum, fund.target)), max(fund.target, real_ratio)
    if journal.explaining:
        explain_ladder(fund, share, real_ratio, limit, journal)
    return Allowance(
        method="ladder",
        source="Den Butter (2007), table 5",
        expected=_own_inflation(fund),
        share=share,
        threshold=fund.minimum,
        full_ratio=fund.target,
        catch_up_threshold=limit,
    )


def _future_proof(request: IndexationRequest, fund: Standing, journal: Journal) -> Allowance:
    """Pensioenwet art. 137 lid 2: only what the assets above the threshold could pay every year."""
    flows, full_ratio, outlook = (
        fund.benefits,
        fund.full_indexation_ratio(journal),
        own_outlook(request, journal),
    )
    rule = StatutoryIndexation(flows.times, outlook, fund.sheet.rules)
    share = float(rule.share(fund.ratio, flows.values, fund.owed))
    own_ratio = float(rule.full_indexation_ratio(flows.values, fund.owed))
    means, limit = (
        max(fund.ratio - rule.threshold, 0.0) * fund.owed,
        max(own_ratio, fund.target, rule.threshold),
    )
    _warn_of_outlook(request, fund, outlook, share, limit, journal)
    if share < 1.0:
        _warn_of_exemption(fund, journal)
    if journal.explaining and request.transition is None:
        explain_statutory(fund, outlook, means, share, journal)
    if journal.explaining:
        explain_catch_up_threshold(fund, own_ratio, limit, journal)
    return Allowance(
        method="statutory",
        source="Besluit FTK art. 15 lid 4",
        expected=float(outlook.yearly()[0]),
        share=share,
        threshold=rule.threshold,
        full_ratio=full_ratio,
        sustainable_rate=_sustainable_rate(flows, outlook.discount_rate, means),
        catch_up_threshold=limit,
        catch_up_share=rule.catch_up_share,
    )


def _warn_of_exemption(fund: Standing, journal: Journal) -> None:
    stated = fund.sheet.minimum_own_funds
    if stated is not None and stated.reinsured_share == 1.0:
        detail = (
            f"All provisions ({fund.own:,.6g}) are reinsured, yet indexation is held to the statutory limits. "
            "If the fund is fully insured it has none (Pensioenwet art. 137 lid 3): give exempt_as."
        )
        journal.warn("limits_assumed", detail)


def _warn_of_outlook(
    request: IndexationRequest, fund: Standing, outlook: Outlook, share: float, limit: float, journal: Journal
) -> None:
    flows = fund.benefits
    rule = StatutoryIndexation(flows.times, on_wages(request, outlook), fund.sheet.rules)
    full_ratio = float(rule.full_indexation_ratio(flows.values, fund.owed))
    if request.transition is None and share > 0.0 and fund.ratio < full_ratio:
        with_wages = rule.share(fund.ratio, flows.values, fund.owed)
        warn_of_yardstick(request, outlook, f"the share is {with_wages:.1%}", journal)
    elif fund.ratio > limit:
        warn_of_yardstick(request, outlook, f"catch-up starts at {max(full_ratio, fund.target):.2%}", journal)
    if fund.ratio > limit:
        warn_of_discount_rate(request, outlook, f"catch-up starts above {limit:.2%}", journal)
    elif request.transition is None and 0.0 < share < 1.0:
        warn_of_discount_rate(request, outlook, f"the share is less than {share:.1%}", journal)


def _sustainable_rate(flows: Series, discount_rate: float, means: float) -> float | None:
    """The i with Σ CF(t)·((1 + i)^t - 1) / (1 + R)^t = means: a spread s below R has 1 + i = (1 + R) / (1 + R + s)."""
    if means == 0.0:
        return 0.0
    unindexed = float(flows.values @ (1.0 + discount_rate) ** -flows.times)
    spread = implied_spread(flows, np.full(len(flows.times), discount_rate), unindexed + means)
    return None if spread is None else -spread / (1.0 + discount_rate + spread)


def _in_transition(
    transition: Transition, ordinary: Allowance, fund: Standing, journal: Journal
) -> Allowance:
    """The threshold of 110% and the test for ever both lapse. Catch-up is not eased (Pensioenwet art. 150p lid 8)."""
    crossing = crossing_of(transition, fund.sheet, journal)
    law, easing = crossing.law, crossing.easing
    if crossing.today < law.easing.first_day:
        detail = (
            f"The transition eases indexation from {law.easing.first_day}. Leave it out for an earlier date."
        )
        raise InputError.of("not_in_rules", "/transition", detail)
    if easing is None:
        method, source = "bridging_plan", law.period.source("indexation_threshold")
        least, threshold = law.indexation_threshold, crossing.indexation_threshold
    else:
        method, source = "easing", law.period.source("easing" if easing is law.easing else "later_easing")
        least = threshold = easing.threshold
    room = transition_room(fund.ratio, least, threshold, fund.assets, fund.own, fund.other)
    if easing is None:
        warn_of_deadline(crossing, crossing.today, journal)
    if easing is None and room:
        warn_of_target(transition, crossing, journal)
    if min(fund.ratio, fund.nominal) >= least:
        warn_of_easing(crossing, journal)
    if journal.explaining:
        explain_room(fund, least, threshold, room, source, journal)
    return replace(
        ordinary,
        method=method,
        source=source,
        share=1.0,
        room=room,
        threshold=threshold,
        sustainable_rate=None,
        part_is_doubtful=easing is law.later_easing,
    )
