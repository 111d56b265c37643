"""Currency codes and credit ratings in JSON, which takes only the official spellings."""

from typing import Any

from schemas.core.base import Field, Json, Reference, wrong_type
from schemas.core.context import shown
from schemas.holdings.labels import currency_codes as currency_codes
from schemas.holdings.labels import grades, is_currency
from solvency.choices import OTHER_CURRENCIES
from solvency.faults import InputError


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
        if not is_currency(code) or not value.isascii():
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
        rating = grades().get(value.strip().upper().replace("−", "-").replace("–", "-"))
        if rating is None:
            raise InputError.of(
                "unknown_rating", "", f"{shown(value)} is no rating. Give one such as AA+, Aa2, BBB- or NR."
            )
        return rating

    def describe(self, reference: Reference) -> Json:
        return {"type": "string", "examples": ["AAA", "AA+", "Baa2", "NR"]}
