"""The field `mortality`: a name, a file, or a table for each sex; with a setback and experience factors."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, ClassVar

import numpy as np

from schemas.core.base import Field, Json, Reference, Schema, exactly_one, one_of, wrong_type
from schemas.core.context import Attachment, journal, shown
from schemas.core.fields import Choice, MapOf, Nested, Number, Text, Whole, check_count
from schemas.core.series import Numbers
from schemas.liabilities.mortality_limits import MAX_YEAR_COLUMNS, PLURAL, YEAR
from schemas.liabilities.mortality_names import named_mortality
from schemas.tables import read_by_age
from solvency.arrays import Array
from solvency.faults import Fault, InputError
from solvency.liabilities import FEMALE, MALE, LifeTable, Mortality
from solvency.liabilities.mortality import MAX_SETBACK
from solvency.series import Series

MAX_AGES = 200  # in a list; the highest must have no survivors


class WholeKey(Field):
    """A key of an object that is an age or a calendar year."""

    def __init__(self, form: str, what: str) -> None:
        super().__init__()
        self.form, self.what = re.compile(form), what

    def read(self, value: Any) -> int:
        if not self.form.fullmatch(value):
            raise InputError.of("bad_key", "", f"{shown(value)} is not {self.what}.")
        return int(value)

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "pattern": f"^({self.form.pattern})$"}


class ByAge(Field):
    """One number; or a `Series` by age, from a list that starts at age 0, an object by age, or a file."""

    def __init__(self, item: Number, description: str = "", dutch: str = "") -> None:
        super().__init__(description, dutch)
        self.item, self.as_list = item, Numbers(item, least=1, most=MAX_AGES)
        self.as_object = MapOf(WholeKey("1[0-4][0-9]|[0-9]{1,2}", 'a whole age such as "65"'), item)

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> float | Series:
        if type(value) is Attachment:
            value = read_by_age(value.upload, value.options, journal())
        if type(value) is list:
            return Series(np.arange(float(len(value))), self.as_list.read(value))
        if type(value) is dict:
            if not value:
                raise InputError.of("too_few_items", "", "Give at least 1.")
            return Series.of(self.as_object.read(value))
        return float(self.item.read(value))

    def describe(self, reference: Reference) -> Json:
        by_age = self.as_object.describe(reference) | {"minProperties": 1}
        return {"oneOf": [self.item.describe(reference), self.as_list.describe(reference), by_age]}


class BySex(Field):
    """One value for both sexes, or an object with `men` and `women`; read as a pair."""

    def __init__(self, item: Field, description: str = "", dutch: str = "") -> None:
        super().__init__(description, dutch)
        self.item, self.each = item, MapOf(Choice(PLURAL), item)

    def takes_file(self) -> bool:
        return self.item.takes_file()

    def read(self, value: Any) -> tuple[Any, Any]:
        if type(value) is not dict or not value.keys() & PLURAL:
            return (both := self.item.read(value)), both
        each = self.each.read(value)
        if missing := [sex for sex in PLURAL if sex not in each]:
            raise InputError.of("missing", f"/{missing[0]}", "Give both men and women.")
        return each["men"], each["women"]

    def describe(self, reference: Reference) -> Json:
        return {
            "anyOf": [
                self.item.describe(reference),
                self.each.describe(reference) | {"required": list(PLURAL)},
            ]
        }


class TableColumn(Field):
    """`lx` or `qx` from age 0: a list, or an object with a list for each calendar year. It gives a `LifeTable`."""

    def __init__(self, make: Callable[[Array, int | None], LifeTable], description: str, dutch: str) -> None:
        super().__init__(
            f"{description} From age 0: a list, or an object with one for each calendar year.", dutch
        )
        self.make, self.as_list = make, Numbers(Number(), least=1, most=MAX_AGES)
        self.by_year = MapOf(WholeKey(YEAR.pattern, 'a calendar year such as "2026"'), self.as_list)

    def read(self, value: Any) -> LifeTable:
        if type(value) is list:
            return self._made(self.as_list.read(value), None)
        if type(value) is Attachment:
            raise InputError.of("wrong_type", "", "Name the part after the sex alone, as in mortality.men.")
        if type(value) is not dict or not value:
            raise wrong_type(value, "a list from age 0, or an object with such a list for each calendar year")
        check_count(len(value), MAX_YEAR_COLUMNS)
        columns = self.by_year.read(value)
        first = min(columns)
        for year in range(first, first + len(columns)):
            if year not in columns:
                raise InputError.of("years_not_consecutive", "", f"The year {year} is missing.")
            if len(columns[year]) != len(columns[first]):
                raise InputError.of("unequal_lengths", f"/{year}", f"Give as many ages as for {first}.")
        return self._made(np.column_stack([columns[year] for year in sorted(columns)]), first)

    def _made(self, values: Array, first_year: int | None) -> LifeTable:
        try:
            return self.make(values, first_year)
        except InputError as error:
            raise InputError(
                replace(fault, pointer=_in_json(fault.pointer, first_year)) for fault in error.faults
            ) from None

    def describe(self, reference: Reference) -> Json:
        return {
            "oneOf": [
                self.as_list.describe(reference),
                self.by_year.describe(reference) | {"minProperties": 1},
            ]
        }


def _in_json(place: str, first_year: int | None) -> str:
    """From the table's /age/column to the request's /age or /year/age."""
    if not place:
        return place
    _, age, column = place.split("/")
    return f"/{age}" if first_year is None else f"/{first_year + int(column)}/{age}"


class LifeTableSchema(Schema):
    """One sex's table, as `lx` or as `qx`. Nobody outlives its last age."""

    constraints = exactly_one("lx", "qx")

    lx = TableColumn(LifeTable.from_lx, "Survivors.", "aantal levenden")
    qx = TableColumn(LifeTable.from_qx, "Chances of death within a year.", "sterftekansen")

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        return one_of(given, "lx", "qx")

    def build(self, values: dict[str, Any]) -> Any:
        return values.get("lx") or values["qx"]


class LifeTableField(Nested):
    """One sex's table, or a file with it."""

    def __init__(self, sex: int, description: str, dutch: str) -> None:
        super().__init__(LifeTableSchema(), description, dutch)
        self.sex = sex

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> Any:
        if type(value) is Attachment:
            from schemas.liabilities.mortality_files import read_life_table

            return read_life_table(value.upload, value.options, journal(), self.sex)
        return super().read(value)


class TableName(Text):
    """The name of a table, which gives that table."""

    def read(self, value: Any) -> Any:
        return named_mortality(super().read(value))


class MortalitySchema(Schema):
    """A `name`, or `men` and `women`. The setback comes first; the experience factors go by actual age."""

    constraints: ClassVar[Json] = {"oneOf": [{"required": ["name"]}, {"required": list(PLURAL)}]}

    name = TableName("`gbm-gbv-1995-2000`, or a table in the operator's FTK_DATA_DIR.", "overlevingstafel")
    men = LifeTableField(MALE, "The table for men.", "mannen")
    women = LifeTableField(FEMALE, "The table for women.", "vrouwen")
    age_setback = BySex(
        Whole(low=-MAX_SETBACK, high=MAX_SETBACK),
        "People die as if this many years younger. One number, or one each for `men` and `women`.",
        "leeftijdsterugstelling",
    )
    experience_factors = BySex(
        ByAge(Number(low=0, high=10)),
        "Factors on qx: a number, a list from age 0, or an object by age, linear in between. "
        "For both sexes, or under `men` and `women`.",
        "ervaringssterfte",
    )

    def check(self, given: Mapping[str, Any]) -> Iterator[Fault]:
        for sex in PLURAL:
            if "name" in given:
                yield from one_of(given, "name", sex)
            elif sex not in given:
                yield Fault("missing", f"/{sex}", "Give a table for both men and women, or a name.")

    def build(self, values: dict[str, Any]) -> Mortality:
        table: Mortality = values.get("name") or Mortality(values["men"], values["women"])
        if "age_setback" in values:
            table = table.set_back(*values["age_setback"])
        if "experience_factors" in values:
            men, women = (
                f if isinstance(f, Series) else Series.of({0.0: f}) for f in values["experience_factors"]
            )
            table = replace(
                table, men=table.men.with_experience(men), women=table.women.with_experience(women)
            )
        return table


class MortalityField(Nested):
    """A name, an object, or one file with both sexes. It gives a `Mortality`."""

    def __init__(self) -> None:
        description = "A name, or tables. `gbm-gbv-1995-2000` by default, which is too old for today."
        super().__init__(MortalitySchema(), description, "sterftegrondslagen")

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> Any:
        if type(value) is Attachment:
            from schemas.liabilities.mortality_files import read_mortality

            return read_mortality(value.upload, value.options, journal())
        if type(value) is str:
            return named_mortality(value)
        if type(value) is not dict:
            raise wrong_type(value, "the name of a table, or an object with men and women")
        return super().read(value)

    def describe(self, reference: Reference) -> Json:
        return {"oneOf": [TableName().describe(reference), super().describe(reference)]}
