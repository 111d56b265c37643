"""How much indexation one fund may grant this year."""

from dataclasses import replace
from typing import NamedTuple

from solvency.journal import Journal
from solvency.policy.deficit import below
from solvency.policy.indexation.arrears import CatchUp, decide_catch_up
from solvency.policy.indexation.explanation import (
    explain_deposit,
    explain_granted,
    explain_missed,
    explain_ratio_after,
)
from solvency.policy.indexation.formulas import (
    deposit_rise,
    next_backlog,
    ratio_after,
    share_of_growth,
    within_room,
)
from solvency.policy.indexation.methods import Allowance, allowance
from solvency.policy.indexation.request import IndexationDecision, IndexationRequest
from solvency.policy.starting_point import Standing, is_statutory, standing
from solvency.standard_model import CoverageRatios


class _Deposit(NamedTuple):
    rise: float = 0.0
    used: float = 0.0


def decide_indexation(request: IndexationRequest, journal: Journal | None = None) -> IndexationDecision:
    """The ladder under the older rules; since 2015 Pensioenwet art. 137, or the easier rule of the transition."""
    journal, sheet = journal or Journal(), request.sheet
    fund = standing(sheet, journal)
    _check(request, fund, journal)
    allowed = allowance(request, fund, journal)
    realised = _realised(request, allowed, journal)
    granted = None if realised is None else _granted(allowed, realised, journal)
    extra = decide_catch_up(request, allowed, granted or 0.0, fund, journal)
    deposit, missed, after = _Deposit(), None, None
    if realised is not None and granted is not None:
        raised = _raised_provisions(request, granted, extra, fund)
        deposit = _from_deposit(request, realised, granted, raised, fund, journal)
        missed = _still_missed(request, realised, (1.0 + granted) * (1.0 + deposit.rise), extra, journal)
        if allowed.method != "unconditional":  # those provisions hold the expected indexation already
            after = _ratio_after(fund, raised, deposit, journal)
    cuts, held = request.unrestored_cuts, request.indexation_deposit
    return IndexationDecision(
        id=sheet.id,
        rules=sheet.rules.id,
        valuation_date=sheet.valuation_date,
        method=allowed.method,
        coverage_ratios=_ratios(fund, allowed),
        threshold=allowed.threshold,
        full_indexation_ratio=allowed.full_ratio,
        sustainable_rate=allowed.sustainable_rate,
        share=_share(allowed, realised or 0.0),
        realised_inflation=realised,
        indexation=granted,
        catch_up_threshold=allowed.catch_up_threshold,
        catch_up=extra.rise,
        missed_indexation=missed,
        coverage_ratio_after=after,
        assumptions=fund.test.assumptions,
        room=allowed.room,
        catch_up_budget=extra.budget,
        cuts_restored=None if cuts is None else extra.for_cuts,
        unrestored_cuts=None if cuts is None else max(cuts - (1.0 - cuts) * extra.for_cuts, 0.0),
        deposit_indexation=None if held is None else deposit.rise,
        deposit_left=None if held is None else held - deposit.used,
    )


def _check(request: IndexationRequest, fund: Standing, journal: Journal) -> None:
    if not is_statutory(request.sheet.rules) or request.sheet.indexation.type == "unconditional":
        of_article_137 = {
            "transition": request.transition,
            "exempt_as": request.exempt_as,
            "indexation_deposit": request.indexation_deposit,
        }
        for name, given in of_article_137.items():
            detail = "This concerns only conditional indexation under the rules of 2015. Leave it out."
            journal.refuse("not_in_rules", f"/{name}", detail, where=given is not None)
    if below(fund.own, request.arrears_provisions or 0.0):
        detail = f"This is a part of the technical provisions, which are {fund.own:,.6g}."
        journal.refuse("out_of_range", "/arrears_provisions", detail)
    journal.check()


def _realised(request: IndexationRequest, allowed: Allowance, journal: Journal) -> float | None:
    realised = request.realised_inflation
    if realised is None and allowed.expected is None:
        journal.warn(
            "no_yardstick", "Only the share is known. Give realised_inflation for the indexation itself."
        )
    elif realised is None and (request.yardstick != "fixed" or allowed.expected != request.yardstick_rate):
        detail = f"The yardstick is taken to have grown as expected, by {allowed.expected:.2%}. Give realised_inflation."
        journal.warn("realised_inflation_assumed", detail)
    elif realised is not None and realised < 0.0:
        journal.warn("falling_yardstick", "The yardstick fell. Rights are not lowered for that.")
    return allowed.expected if realised is None else realised


def _granted(allowed: Allowance, realised: float, journal: Journal) -> float:
    room = allowed.room
    granted = share_of_growth(allowed.share, realised) if room is None else within_room(room, realised)
    if allowed.part_is_doubtful and 0.0 < granted < realised:
        detail = (
            f"There is room for {granted:.2%} of the {realised:.2%}. Besluit FTK art. 15c lid 3 of 2025 bars indexation "
            f"if it takes the ratio below {allowed.threshold:.0%}, which this part does not. Read as all or nothing, "
            "the easing allows none."
        )
        journal.warn("part_of_indexation_assumed", detail)
    if journal.explaining:
        explain_granted(realised, room, granted, allowed.source, journal)
    return granted


def _share(allowed: Allowance, realised: float) -> float:
    if allowed.room is None:
        return allowed.share
    return allowed.room / realised if allowed.room < realised else float(allowed.room > 0.0)


def _raised_provisions(request: IndexationRequest, granted: float, extra: CatchUp, fund: Standing) -> float:
    return (1.0 + granted) * (fund.own + extra.rise * (request.arrears_provisions or fund.own))


def _from_deposit(
    request: IndexationRequest,
    realised: float,
    granted: float,
    provisions: float,
    fund: Standing,
    journal: Journal,
) -> _Deposit:
    """It pays nothing while the policy ratio is below the minimum (Besluit FTK art. 15a lid 5)."""
    held = request.indexation_deposit
    if not held or below(fund.ratio, fund.minimum):
        return _Deposit()
    rise = deposit_rise(held, provisions, realised, granted)
    if journal.explaining:
        explain_deposit(held, provisions, realised, rise, journal)
    return _Deposit(rise=rise, used=min(rise * provisions, held))


def _still_missed(
    request: IndexationRequest, realised: float, factor: float, extra: CatchUp, journal: Journal
) -> float:
    backlog, factor = request.missed_indexation or 0.0, factor * (1.0 + extra.for_missed_indexation)
    missed = max(float(next_backlog(backlog, realised, factor)), 0.0)
    if journal.explaining:
        explain_missed(backlog, realised, factor, missed, journal)
    return missed


def _ratio_after(fund: Standing, raised: float, deposit: _Deposit, journal: Journal) -> float:
    ratio = ratio_after(fund.assets, raised, deposit.used, fund.other)
    if journal.explaining:
        explain_ratio_after(fund, raised, deposit.used, ratio, journal)
    return ratio


def _ratios(fund: Standing, allowed: Allowance) -> CoverageRatios:
    """With the statutory real ratio, which the test leaves out of an undated sheet."""
    ratios = fund.test.coverage_ratios
    if is_statutory(fund.sheet.rules) and ratios.policy is not None and allowed.full_ratio is not None:
        return replace(ratios, statutory_real=ratios.policy / allowed.full_ratio)
    return ratios
