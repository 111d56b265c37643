"""The fields of a balance sheet that concern its files of holdings."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING, Any

from schemas.core.base import Field, Json, Reference, wrong_type
from schemas.core.context import Attachment, journal, shown
from schemas.core.fields import Amount, ListOf, MapOf, Text
from solvency.faults import InputError
from solvency.rules.loader import Timeline

if TYPE_CHECKING:
    from schemas.holdings.files import HoldingsFiles


@dataclass(frozen=True)
class DevelopedMarkets:
    """The countries whose listed equity counts as developed."""

    countries: tuple[str, ...]


_DEVELOPED_MARKETS = Timeline("developed-markets", DevelopedMarkets)


@dataclass(frozen=True, slots=True)
class _Unsettled:
    """Files that are read, and become positions once the whole balance sheet is."""

    files: "HoldingsFiles"
    position: Field

    def __iter__(self) -> Iterator[Any]:
        return iter(())  # a Portfolio looks at its positions as it is made


class Holdings(Field):
    """A list of positions, or files that hold them. The balance sheet that has it must call `settle`."""

    several_files = True

    def __init__(self, positions: ListOf) -> None:
        super().__init__(positions.metadata["description"], required=positions.required)
        self.positions = positions

    def takes_file(self) -> bool:
        return True

    def read(self, value: Any) -> Any:
        if type(value) is not Attachment:
            return self.positions.read(value)
        from schemas.holdings.files import HoldingsFiles  # slow to load

        files = HoldingsFiles(value.upload, value.options, journal())
        value.locate = files.locate
        return _Unsettled(files, self.positions.item)

    def describe(self, reference: Reference) -> Json:
        return self.positions.describe(reference)


class Country(Field):
    """An ISO 3166 code of two letters."""

    def read(self, value: Any) -> str:
        from schemas.holdings import labels  # slow to load

        if type(value) is not str:
            raise wrong_type(value, 'a country code such as "US"')
        if labels.country(value) != value.upper():
            raise InputError.of(
                "unknown_country", "", f"{shown(value)} is no ISO 3166 code. Give one such as US or KR."
            )
        return value.upper()

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "pattern": "^[A-Za-z]{2}$"}


def stakes_field() -> MapOf:
    """The field `stakes` of a balance sheet."""
    about = "With Tripartite Templates: the value of the stake in each pooled fund, by its code in field 1."
    return MapOf(Text(), Amount(), about, "participaties")


def developed_markets_field() -> ListOf:
    """The field `developed_markets` of a balance sheet."""
    about = "With files of holdings: overrides the countries whose plain equity counts as developed."
    return ListOf(Country(), about, "ontwikkelde markten")


def settle(values: dict[str, Any]) -> None:
    """Turn the files among a balance sheet's values into positions, and take out the fields that serve only them."""
    stakes, developed = values.pop("stakes", {}), values.pop("developed_markets", None)
    assets, strategic = values.get("assets"), values.get("strategic")
    held, planned = type(assets) is _Unsettled, strategic is not None and type(strategic.assets) is _Unsettled
    if not held and stakes:
        raise InputError.of(
            "unused_field", "/stakes", "This counts only with Tripartite Templates as `assets`."
        )
    if not (held or planned):
        if developed is not None:
            journal().warn(
                "unused_field", "developed_markets counts only for files of holdings with countries."
            )
        return
    if developed is None:
        period = _DEVELOPED_MARKETS.on(values.get("valuation_date") or date.today())
        developed = period.countries if period else ()

    def positions(given: _Unsettled, place: str, stakes: dict[str, float]) -> list[Any]:
        if faults := given.files.look_through.unknown(stakes):
            raise InputError(faults).under("/stakes")
        try:
            return given.files.positions(given.position, stakes, developed, journal())
        except InputError as error:
            raise error.under(place) from None

    if held:
        values["assets"] = positions(values["assets"], "/assets", stakes)
    if planned:
        values["strategic"] = replace(
            values["strategic"], assets=positions(values["strategic"].assets, "/strategic/assets", {})
        )
