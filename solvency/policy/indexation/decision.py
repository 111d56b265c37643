"""How much indexation one fund may grant this year."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from solvency.journal import Journal
from solvency.policy.indexation.explanation import LADDER_SOURCE, explain_decision, explain_statutory
from solvency.policy.indexation.formulas import (
    Grant,
    StatutoryIndexation,
    catch_up,
    ladder_share,
    next_backlog,
)
from solvency.policy.indexation.request import IndexationDecision, IndexationRequest
from solvency.policy.starting_point import Standing, is_statutory, standing
from solvency.policy.yardstick import parameters_of, price_outlook
from solvency.series import Series
from solvency.standard_model import BalanceSheet
from solvency.standard_model.full_indexation import Outlook
from solvency.standard_model.sheet.holdings import implied_spread


class Room(NamedTuple):
    """What a method allows, before the yardstick is known."""

    method: str
    share: float
    expected: float | None
    threshold: float | None = None
    full_ratio: float | None = None
    sustainable_rate: float | None = None
    catch_up_threshold: float | None = None
    catch_up_share: float = 1.0


def decide_indexation(request: IndexationRequest, journal: Journal | None = None) -> IndexationDecision:
    """The ladder under the older rules; since 2015 Pensioenwet art. 137 and Besluit FTK art. 15."""
    journal, sheet, backlog = journal or Journal(), request.sheet, request.missed_indexation
    fund = standing(sheet, journal)
    if sheet.indexation.type == "unconditional":
        room = Room("unconditional", 1.0, _own_inflation(sheet))
    else:
        room = (
            _statutory(request, fund, journal)
            if is_statutory(sheet.rules)
            else _ladder(request, fund, journal)
        )
    if request.wage_forecast is not None and (room.method != "statutory" or request.yardstick != "wages"):
        journal.warn(
            "unused_field", "wage_forecast serves only the statutory rule with wages as the yardstick."
        )
    if request.yardstick == "wages" and room.method != "statutory":
        detail = "yardstick serves only the statutory rule. Give the growth of wages as realised_inflation."
        journal.warn("unused_field", detail)
    realised = _realised(request, room, journal)
    extra = 0.0
    if room.catch_up_threshold is not None:
        extra = float(catch_up(fund.ratio, room.catch_up_threshold, backlog, room.catch_up_share))
    granted = missed = after = None
    if realised is not None:
        granted = room.share * max(realised, 0.0)
        factor = float(Grant(room.share, granted, extra).factor)
        missed = max(float(next_backlog(backlog, realised, factor)), 0.0)
        if room.method != "unconditional":  # those provisions hold the expected indexation already
            other = sheet.other_provisions
            after = float((fund.test.assets + other) / (fund.provisions.value * factor + other))
    ratios = fund.test.coverage_ratios
    if room.method == "statutory" and ratios.policy is not None and room.full_ratio is not None:
        ratios = replace(ratios, statutory_real=ratios.policy / room.full_ratio)
    decision = IndexationDecision(
        sheet.id,
        sheet.rules.id,
        sheet.valuation_date,
        room.method,
        ratios,
        room.threshold,
        room.full_ratio,
        room.sustainable_rate,
        room.share,
        realised,
        granted,
        room.catch_up_threshold,
        extra,
        missed,
        after,
    )
    if journal.explaining:
        explain_decision(decision, fund, room.catch_up_share, backlog, journal)
    return decision


def _own_inflation(sheet: BalanceSheet) -> float | None:
    return None if sheet.indexation.inflation is None else float(sheet.indexation.inflation)


def _realised(request: IndexationRequest, room: Room, journal: Journal) -> float | None:
    realised = request.realised_inflation
    if realised is None and room.expected is None:
        journal.warn(
            "no_yardstick", "Only the share is known. Give realised_inflation for the indexation itself."
        )
    elif realised is None:
        detail = f"The yardstick is taken to have grown as expected, by {room.expected:.2%}. Give realised_inflation."
        journal.warn("realised_inflation_assumed", detail)
        return room.expected
    elif realised < 0.0:
        journal.warn("falling_yardstick", "The yardstick fell. Rights are not lowered for that.")
    return realised


def _ladder(request: IndexationRequest, fund: Standing, journal: Journal) -> Room:
    """Catch-up starts at the threshold for premium discounts (den Butter 2007, section 10.3)."""
    share, real = float(ladder_share(fund.ratio, fund.minimum, fund.target)), fund.provisions.real
    real_ratio = 0.0 if real is None else float(real + fund.sheet.other_provisions) / fund.owed
    if real is None and request.missed_indexation:
        detail = "Catch-up starts at the required ratio, as the real provisions need indexation.inflation."
        journal.warn("catch_up_threshold_assumed", detail)
    limit = max(fund.target, real_ratio)
    if journal.explaining:
        sloping = fund.target > fund.minimum
        journal.step(
            "indexation_share",
            "The share of the yardstick: none at the minimum ratio, all at the required ratio",
            "min(max((ratio - lower) / (upper - lower), 0), 1)"
            if sloping
            else "where(ratio >= max(lower, upper), 1, 0)",
            share,
            LADDER_SOURCE,
            ratio=fund.ratio_step,
            lower="minimum_ratio",
            upper="target_ratio",
        )
        journal.step(
            "catch_up_threshold",
            "Catch-up starts where both the requirement and the real provisions are covered",
            "max(target, real_provisions_ratio)",
            limit,
            "Den Butter (2007), section 10.3",
            target="target_ratio",
            real_provisions_ratio=real_ratio,
        )
    return Room("ladder", share, _own_inflation(fund.sheet), fund.minimum, fund.target, None, limit)


def _statutory(request: IndexationRequest, fund: Standing, journal: Journal) -> Room:
    sheet, flows, full_ratio = fund.sheet, fund.benefits, fund.full_indexation_ratio(journal)
    outlook = price_outlook(sheet, journal)
    if request.yardstick == "wages":
        outlook = Outlook.statutory(parameters_of(sheet, journal), "wages", request.wage_forecast)
        if request.wage_forecast is None:
            detail = "The law takes the CPB's forecasts of wages for the first years. Give wage_forecast."
            journal.warn("no_wage_forecast", detail)
    rule = StatutoryIndexation(flows.times, outlook, sheet.rules)
    share = float(rule.share(fund.ratio, flows.values, fund.owed))
    own_ratio = float(rule.full_indexation_ratio(flows.values, fund.owed))
    means = max(fund.ratio - rule.threshold, 0.0) * fund.owed
    limit = max(own_ratio, fund.target, rule.threshold)
    if journal.explaining:
        explain_statutory(fund, outlook, means, share, journal)
        journal.step(
            "catch_up_threshold",
            "Catch-up may not harm future indexation with the fund's yardstick, nor the required own funds",
            "max(full_indexation, target, threshold)",
            limit,
            sheet.rules.source("catch_up_share"),
            full_indexation=own_ratio,
            target="target_ratio",
            threshold=rule.threshold,
        )
    rate = _sustainable_rate(flows, outlook.discount_rate, means)
    expected = float(outlook.yearly()[0])
    return Room("statutory", share, expected, rule.threshold, full_ratio, rate, limit, rule.catch_up_share)


def _sustainable_rate(flows: Series, discount_rate: float, means: float) -> float | None:
    """The i with Σ CF(t)·((1 + i)^t - 1) / (1 + R)^t = means: a spread s below R has 1 + i = (1 + R) / (1 + R + s)."""
    if means == 0.0:
        return 0.0
    unindexed = float(flows.values @ (1.0 + discount_rate) ** -flows.times)
    spread = implied_spread(flows, np.full(len(flows.times), discount_rate), unindexed + means)
    return None if spread is None else -spread / (1.0 + discount_rate + spread)
