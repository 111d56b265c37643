"""The requests for annuity factors and for the provisions of a membership."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from schemas.core.attachments import OrFile
from schemas.core.base import Schema
from schemas.core.context import journal
from schemas.core.fields import Choice, Date, ListOf, Nested, Number, Rate
from schemas.curves.curve import curve_field
from schemas.liabilities.basis import BasisSchema, MembersSchema, take_basis, take_members, warn_of_defaults
from schemas.liabilities.members import MembersField
from schemas.tables import TableOptions, Upload
from solvency.arrays import Array
from solvency.curves import Curve, build_curve
from solvency.faults import Fault
from solvency.journal import Journal
from solvency.liabilities import SEXES, ActuarialBasis, Membership
from solvency.liabilities.members import Codes

MAX_LIVES = 10_000


def _valuation_date() -> Date:
    description = "It gives the ages from birth dates, the first year of a table by calendar year, and DNB's curve method."
    return Date(description, "waarderingsdatum")


def _read_lives(upload: Upload, options: TableOptions, journal: Journal) -> list[dict[str, Any]]:
    from schemas.liabilities.member_file import member_columns
    from schemas.tables import read_table

    sex, age = (replace(member_columns()[name], required=True) for name in ("sex", "age"))
    sex = replace(sex, choices={name: sex.choices[name] for name in SEXES})
    table = read_table(upload, (sex, age), options, journal, private=True, max_rows=MAX_LIVES)
    rows = zip(table["sex"].tolist(), table["age"].tolist(), strict=True)
    return [{"sex": SEXES[sex], "age": age} for sex, age in rows]


class LifeSchema(Schema):
    """A person to give the factors of."""

    sex = Choice(SEXES, "The partner is of the other sex.", "geslacht", required=True)
    age = Number("The exact age in years, which may be fractional.", "leeftijd", low=0, required=True)


@dataclass(frozen=True, slots=True)
class AnnuityRequest:
    """The arguments of `annuity_factors`."""

    sexes: Codes
    ages: Array
    basis: ActuarialBasis
    curve: Curve


class AnnuityFactorsSchema(BasisSchema):
    """Lives, with the curve and the basis to value a pension of 1 a year on."""

    curve = curve_field()
    valuation_date = _valuation_date()
    lives = OrFile(
        ListOf(Nested(LifeSchema()), "The people.", "verzekerden", least=1, most=MAX_LIVES, required=True),
        _read_lives,
    )

    def build(self, values: dict[str, Any]) -> AnnuityRequest:
        day, lives = values.get("valuation_date"), values["lives"]
        basis, assumed = take_basis(values)
        warn_of_defaults(basis, assumed)
        return AnnuityRequest(
            np.array([SEXES.index(life["sex"]) for life in lives]),
            np.array([life["age"] for life in lives]),
            replace(basis, valuation_date=day),
            build_curve(values["curve"], day, journal()),
        )


@dataclass(frozen=True, slots=True)
class ValuationRequest:
    """The arguments of `value_members`."""

    membership: Membership
    curve: Curve
    inflation: float | None


class ValuationSchema(MembersSchema):
    """Members to value. The same object serves as a balance sheet's `liabilities`."""

    members = MembersField(required=True)
    curve = curve_field()
    valuation_date = _valuation_date()
    inflation = Rate("The expected yearly inflation, which gives the real provisions.", "verwachte inflatie")

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        return iter(())  # the members are required, so their basis is never unused

    def build(self, values: dict[str, Any]) -> ValuationRequest:
        day = values.get("valuation_date")
        curve = build_curve(values["curve"], day, journal())
        return ValuationRequest(take_members(values).on(day), curve, values.get("inflation"))
