"""The field `members`: a JSON list or a file. Nothing about a member is logged or echoed."""

from typing import Any

from schemas.core.base import Field, Json, Reference, Schema
from schemas.core.context import Attachment, journal
from schemas.core.fields import Amount, Choice, Date, Number, check_count
from schemas.liabilities.member_ages import HIGHEST_TERM_AGE
from schemas.liabilities.member_list import MemberNumber, read_member_list
from schemas.liabilities.member_rows import MAX_COUNT, MemberRows
from solvency.faults import InputError
from solvency.liabilities import SEXES
from solvency.liabilities.checks import MOST_WORKED
from solvency.liabilities.members import ALL_STATUSES, KINDS

MAX_LISTED_MEMBERS = 1_000_000  # in JSON; a file may hold as many rows as any table


def _term_age(description: str, dutch: str) -> Number:
    return Number(description, dutch, low=0, high=HIGHEST_TERM_AGE)


class MemberSchema(Schema):
    """A member, or `count` alike; or with `kind` and `amount`, one right. Amounts are a year, per head."""

    status = Choice(
        ALL_STATUSES,
        "A `survivor` or an `orphan` draws a pension after a member's death; an `ex_partner` still waits for it.",
        "actief, slaper, gepensioneerd, nabestaande, arbeidsongeschikt, wees, gewezen partner",
        required=True,
    )
    sex = Choice((*SEXES, "unknown"), "`unknown` counts as half of each.", "geslacht", required=True)
    age = Number(
        "The exact age on the valuation date, in years. Give this or `birth_date`.", "leeftijd", low=0
    )
    birth_date = Date("It needs the valuation date.", "geboortedatum")
    old_age_pension = Amount("Accrued, or in payment; 0 by default.", "ouderdomspensioen")
    partner_pension = Amount(
        "Payable after the member's death, or a survivor's own; 0 by default.", "partnerpensioen"
    )
    ex_partner_pension = Amount("The same for a former partner.", "bijzonder partnerpensioen")
    orphan_pension = Amount(
        "An orphan's own, or payable to a child after the member's death.", "wezenpensioen"
    )
    disability_pension = Amount(
        "In payment, until `end_age` or the pension age.", "arbeidsongeschiktheidspensioen"
    )
    temporary_pension = Amount("On the person's own life, until `end_age`.", "tijdelijk ouderdomspensioen")
    temporary_partner_pension = Amount(
        "A partner's pension until that partner's `end_age`.", "tijdelijk partnerpensioen"
    )
    kind = Choice(KINDS, "The kind of `amount`, in a row for each right.", "pensioensoort")
    amount = Amount("A pension of that kind.", "bedrag")
    member_number = MemberNumber("Rows with the same number are one person.", "deelnemersnummer")
    pension_age = _term_age("This row's own; by default that of the request.", "pensioenleeftijd")
    pension_date = Date("In place of `pension_age`.", "pensioendatum")
    start_age = _term_age(
        "Of a `temporary_pension` that has not begun; in a row without one, the pension age.",
        "ingangsleeftijd",
    )
    end_age = _term_age(
        "Of the row's temporary pensions. In a row without any, it makes its pension temporary.",
        "eindleeftijd",
    )
    end_date = Date("In place of `end_age`.", "einddatum")
    partner_age = Number(
        "Of a known partner, in place of the age gap and the share.", "leeftijd partner", low=0
    )
    partner_birth_date = Date("In place of `partner_age`.", "geboortedatum partner")
    partner_sex = Choice((*SEXES, "unknown"), "By default the other sex.", "geslacht partner")
    count = Number("How many such members there are; 1 by default.", "aantal", low=0, high=MAX_COUNT)
    salary = Amount("An active member's, at full time, for the accrual.", "pensioengevend voltijdsalaris")
    part_time = Number(
        "The share of full time that an active member works; 1 by default.",
        "deeltijdfactor",
        low=0,
        high=MOST_WORKED,
    )


class MembersField(Field):
    """It gives the `MemberRows` of the list, or of each file."""

    several_files = True
    row = MemberSchema()

    def __init__(self, required: bool) -> None:
        description = (
            "The members, as a list or as files, which add up. Nothing about them is logged or echoed."
        )
        super().__init__(description, "deelnemersbestand", required=required)

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> list[MemberRows]:
        if type(value) is Attachment:
            from schemas.liabilities.member_file import read_member_files

            return read_member_files(value.upload, value.options, journal())
        if type(value) is not list or not value:
            raise InputError.of("wrong_type", "", "Give a list of at least one member, or a file.")
        check_count(len(value), MAX_LISTED_MEMBERS)
        return [read_member_list(value, self.row.by_key)]

    def describe(self, reference: Reference) -> Json:
        return {"type": "array", "items": reference(self.row), "minItems": 1, "maxItems": MAX_LISTED_MEMBERS}
