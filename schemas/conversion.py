"""The request for a conversion to personal capitals."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from schemas.core.base import Schema, exactly_one, one_of
from schemas.core.context import journal
from schemas.core.fields import Amount, Choice, Date, ListOf, Nested, Text, Whole
from schemas.core.limits import MAX_AMOUNT
from schemas.core.series import OverTime
from schemas.curves.curve import curve_field
from schemas.liabilities.basis import MembersSchema, take_members
from schemas.liabilities.member_rows import MemberRows
from solvency.conversion.holders import Group, holders_of_groups, holders_of_members
from solvency.conversion.law import conversion_law
from solvency.conversion.terms import ConversionTerms, SetAside, Shift
from solvency.curves import build_curve
from solvency.faults import Fault, InputError
from solvency.liabilities.members import ALL_STATUSES
from solvency.series import MAX_YEARS

MAX_GROUPS, MAX_SHIFTS = 10_000, 200


class SetAsideSchema(Schema):
    """Amounts that are taken from the assets before the rule divides the rest; each 0 by default."""

    own_funds = Amount(
        "The new scheme's minimum own funds, and any operational reserve.", "minimaal vereist eigen vermogen"
    )
    reserve = Amount("The first filling of the reserve.", "solidariteitsreserve, risicodelingsreserve")
    compensation = Amount("For the end of the uniform accrual. It is not divided here.", "compensatiedepot")


class ConversionGroupSchema(Schema):
    """One person or many, with payments on a basis that is the same for men and women."""

    id = Text("A name of your own; unique.", "groep", required=True)
    cash_flows = OverTime(
        Amount(),
        "The expected payments from today's rights.",
        "uitkeringskasstromen",
        today=True,
        required=True,
    )
    timing = Choice(
        ("advance", "arrears"),
        "Whether a payment at a whole year opens the next year, or closes the last. By default `arrears` for "
        "payments at year-ends only, if any group has those in a row; else `advance`.",
        "prenumerando, postnumerando",
    )
    status = Choice(ALL_STATUSES, "For `by_status`, and for shifts among pensioners.", "status")
    age = Whole("For `by_age`.", "leeftijd", high=MAX_YEARS)

    def build(self, values: dict[str, Any]) -> Group:
        return Group(**values)


class ShiftSchema(Schema):
    """An amount for all who meet the conditions given, in proportion to the rule's outcome; without any, for everyone."""

    amount = Amount("Negative for what is taken.", "verschuiving", low=-MAX_AMOUNT, required=True)
    group = Text("The `id` of one of the request's groups.", "groep")
    status = Choice(ALL_STATUSES, "Only those with this status.", "status")
    from_age = Whole("The lowest whole age.", "vanaf leeftijd", high=MAX_YEARS)
    to_age = Whole("The highest whole age.", "tot en met leeftijd", high=MAX_YEARS)

    def build(self, values: dict[str, Any]) -> Shift:
        return Shift(**values)


@dataclass(frozen=True, slots=True)
class ConversionRequest:
    """The terms, and the rows of each member file, whose numbers go with a capital for each."""

    terms: ConversionTerms
    members: list[MemberRows] | None


class ConversionSchema(MembersSchema):
    """A fund on the day of its conversion, with `members` and their basis or with `groups`."""

    constraints = exactly_one("members", "groups")

    curve = curve_field()
    valuation_date = Date("The day of the conversion, or of a trial calculation.", "invaardatum")
    assets = Amount("All the fund's assets.", "pensioenvermogen", required=True)
    groups = ListOf(
        Nested(ConversionGroupSchema()), "In place of members.", "groepen", least=1, most=MAX_GROUPS
    )
    spreading_period = Whole(
        "N, in years; by default the law's 10. With 1, all gain in proportion to their provision.",
        "spreidingstermijn",
        low=1,
        high=100,
    )
    set_aside = Nested(SetAsideSchema(), "What the rule does not divide.", "afzonderingen")
    contribution_capital = Amount(
        "P: the part of the assets that belongs to contribution schemes, with their guarantees, and stays outside "
        "the rule; 0 by default.",
        "kapitaal uit premieovereenkomsten",
    )
    shifts = ListOf(
        Nested(ShiftSchema()),
        "Departures from the rule's outcome. They add up to 0.",
        "verschuivingen",
        most=MAX_SHIFTS,
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        yield from super().check(given)
        yield from one_of(given, "members", "groups")

    def build(self, values: dict[str, Any]) -> ConversionRequest:
        day, aside = values.get("valuation_date"), values.get("set_aside", {})
        law, curve = conversion_law(day, journal()), build_curve(values["curve"], day, journal())
        period, rows = values.get("spreading_period", law.spreading_period), values.get("members")
        if rows is None:
            _check_unique(values["groups"])
            holders = holders_of_groups(values["groups"], curve, period, journal())
        else:
            holders = holders_of_members(take_members(values).on(day), curve, period, journal())
        if "own_funds" not in aside:
            detail = "Nothing is kept for the new scheme's minimum own funds, which raises every capital."
            journal().warn("own_funds_assumed", f"{detail} Give set_aside.own_funds.")
        terms = ConversionTerms(
            law=law,
            assets=values["assets"],
            holders=holders,
            set_aside=SetAside(**aside),
            contribution_capital=values.get("contribution_capital", 0.0),
            shifts=tuple(values.get("shifts", ())),
            valuation_date=day,
        )
        return ConversionRequest(terms, rows)


def _check_unique(groups: list[Group]) -> None:
    first: dict[str, int] = {}
    faults = [
        Fault(
            "repeated_item",
            f"/groups/{index}/id",
            f"Group {first[group.id]} has this id too. Give each its own.",
        )
        for index, group in enumerate(groups)
        if first.setdefault(group.id, index) != index
    ]
    if faults:
        raise InputError(faults)
