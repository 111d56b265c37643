"""Currency codes and credit ratings."""

from functools import cache
from typing import Any

from schemas.core.base import Field, Json, Reference, wrong_type
from schemas.core.context import shown
from solvency.faults import InputError

# Withdrawn from ISO 4217 since 2004, and so still found on older balance sheets.
_WITHDRAWN = "ANG BGN BYR CUC CYP EEK HRK LTL LVL MRO MTL ROL SIT SKK SLL STD TRL VEB VEF ZMK ZWL"
_NO_CURRENCY = {"XTS", "XXX"}
OTHER_CURRENCIES = ("other_developed", "other_emerging")  # as annual reports print them; each counts as one

# The letter grades of S&P and Fitch, and those of Moody's, by the class that the law puts them in.
_GRADES = {
    "AAA": ["AAA"],
    "AA": ["AA"],
    "A": ["A"],
    "BBB": ["BBB", "BAA"],
    "BB": ["BB", "BA", "B", "CCC", "CAA", "CC", "CA", "C", "RD", "SD", "D"],
}
RATING_CLASSES = {
    grade + notch: name
    for name, grades in _GRADES.items()
    for grade in grades
    for notch in ("", "+", "-", "1", "2", "3")
} | dict.fromkeys(("NR", "WR", "UNRATED", "NOT RATED"), "unrated")


@cache
def currency_codes() -> frozenset[str]:
    """The codes of ISO 4217."""
    import pycountry  # slow to load

    return frozenset({currency.alpha_3 for currency in pycountry.currencies} - _NO_CURRENCY).union(
        _WITHDRAWN.split()
    )


class Currency(Field):
    """An ISO 4217 code. With `foreign`, not the euro; with `others`, also one of OTHER_CURRENCIES."""

    def __init__(
        self,
        description: str = "",
        dutch: str = "",
        *,
        foreign: bool = False,
        others: bool = False,
        **options: Any,
    ) -> None:
        super().__init__(description, dutch, **options)
        self.foreign, self.others = foreign, OTHER_CURRENCIES if others else ()

    def read(self, value: Any) -> str:
        if type(value) is not str:
            raise wrong_type(value, 'a currency code such as "USD"')
        if value.lower() in self.others:
            return value.lower()
        code = value.upper()
        if code not in currency_codes() or not value.isascii():
            detail = f"{shown(value)} is no ISO 4217 code. Give one such as USD, GBP or CNY."
            if self.others:
                detail += f" Several together may be {' or '.join(self.others)}."
            raise InputError.of("unknown_currency", "", detail)
        if self.foreign and code == "EUR":
            raise InputError.of("unknown_currency", "", "The euro carries no currency risk. Leave it out.")
        return code

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "pattern": f"^({'|'.join(('[A-Za-z]{3}', *self.others))})$"}


class Rating(Field):
    """A rating as an agency writes it, read as its class in the law."""

    def read(self, value: Any) -> str:
        if type(value) is not str:
            raise wrong_type(value, 'a rating such as "AA+"')
        rating = RATING_CLASSES.get(value.strip().upper().replace("−", "-").replace("–", "-"))
        if rating is None:
            raise InputError.of(
                "unknown_rating", "", f"{shown(value)} is no rating. Give one such as AA+, Aa2, BBB- or NR."
            )
        return rating

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "examples": ["AAA", "AA+", "Baa2", "NR"]}
