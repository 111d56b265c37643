"""A year's accrual, and the balance sheet that it comes with."""

from collections.abc import Iterator, Mapping
from typing import Any

from schemas.core.base import exactly_one, one_of, only_with
from schemas.core.context import journal
from schemas.core.fields import Amount, Share
from schemas.core.series import OverTime
from schemas.liabilities.basis import MembersSchema, cash_flows_at, members_at, take_members
from schemas.standard_model.liabilities_field import MemberLiabilities
from schemas.tables import read_cash_flows
from solvency.faults import Fault, InputError
from solvency.liabilities import year_of_accrual
from solvency.policy import Accrual


class AccrualSchema(MembersSchema):
    """A career-average scheme for the active `members`, here or under `liabilities`; or else `cash_flows`."""

    constraints = exactly_one("rate", "cash_flows")

    rate = Share(
        "The old-age pension earned in a year, as a share of salary less franchise, times `part_time`.",
        "opbouwpercentage",
        above=0,
        high=0.1,
    )
    franchise = Amount("The part of the salary that earns no pension; 0 by default.", "franchise")
    partner_pension = Share(
        "The partner's pension as a share of the old-age pension; 0 by default.", "partnerpensioen"
    )
    cash_flows = OverTime(
        Amount(),
        "The expected benefits from one year's new rights, before indexation.",
        "kasstromen van de jaaropbouw",
        today=True,
        from_file=read_cash_flows,
    )
    payroll = Amount("The salaries that go with those cash flows.", "salarissom", above=0)

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        yield from one_of(given, "rate", "cash_flows")
        yield from only_with(given, "rate", "franchise", "partner_pension", "members")
        yield from only_with(given, "cash_flows", "payroll")


def take_accrual(values: dict[str, Any]) -> Accrual | None:
    """Take `accrual` out of a balance sheet's values, before that is built. Shared members are checked once."""
    if isinstance(owed := values.get("liabilities"), MemberLiabilities):
        owed.share_with(values)
    given, day = values.pop("accrual", None), values.get("valuation_date")
    if given is None or "cash_flows" in given:
        return given and Accrual(given["cash_flows"], given.get("payroll"))
    if "members" in given:
        place, membership = "/accrual", take_members(given).on(day, "/accrual", with_salaries=True)
    elif isinstance(owed, MemberLiabilities):
        place, membership = "/liabilities", owed.members.on(day, "/liabilities", with_salaries=True)
        values["liabilities"] = owed.of(membership)
    else:
        raise InputError.of(
            "missing", "/accrual/members", "Give the members with their salaries, here or under liabilities."
        )
    if assumed := [name for name in ("franchise", "partner_pension") if name not in given]:
        journal().warn("accrual_assumed", f"The scheme is taken to have no {' and no '.join(assumed)}.")
    with members_at(place):
        new, payroll = year_of_accrual(
            membership, given["rate"], given.get("franchise", 0.0), given.get("partner_pension", 0.0)
        )
    return Accrual(cash_flows_at(place, new), payroll, new)
