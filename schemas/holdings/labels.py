"""The currency, country or rating behind a label, as the market writes them."""

import gettext
import re
from functools import cache

from schemas.tables import vocabulary
from schemas.tables.cells.words import folded, key
from solvency.standard_model.sheet.balance_sheet import RATINGS

SUPRANATIONAL, NO_COUNTRY = "XA", "XX"  # the second is the world, or not said


def _codes(subject: str) -> dict[str, list[str]]:
    found: dict[str, list[str]] = vocabulary.words("holdings-codes")[subject]
    return found


def _iso_names(standard: str, names: dict[str, str]) -> dict[str, str]:
    """Codes by the key of their English name, and of the Dutch one."""
    import pycountry

    dutch = gettext.translation(standard, pycountry.LOCALES_DIR, ["nl"], fallback=True).gettext
    return {key(word): code for name, code in names.items() for word in (dutch(name), name)}


@cache
def currency_codes() -> frozenset[str]:
    """The codes of ISO 4217."""
    import pycountry  # slow to load

    current, known = {one.alpha_3 for one in pycountry.currencies}, _codes("iso_4217")
    return frozenset(current.difference(known["no_currency"]).union(known["withdrawn"]))


def is_currency(code: str) -> bool:
    """Whether ISO 4217 has this code. The usual ones are known without loading all."""
    return code in _codes("currencies") or code in currency_codes()


@cache
def _market_currencies() -> dict[str, str]:
    own = {folded(word): code for code, words in _codes("currencies").items() for word in words}
    return {code.lower(): code for code in currency_codes()} | own


@cache
def _currency_names() -> dict[str, str]:
    import pycountry

    known = (one for one in pycountry.currencies if one.alpha_3 in currency_codes())
    return _iso_names("iso4217", {one.name: one.alpha_3 for one in known})


def currency(text: str) -> str | None:
    """The ISO code for a code, a sign or a name: CNY for CNH, GBP for GBp, EUR for €."""
    return _market_currencies().get(folded(text)) or _currency_names().get(key(text))


@cache
def _countries() -> dict[str, str]:
    import pycountry

    fields = ("official_name", "common_name", "name", "alpha_3", "alpha_2")
    names = {
        name: one.alpha_2
        for field in fields
        for one in pycountry.countries
        if (name := getattr(one, field, ""))
    }
    own = {key(word): code for code, words in _codes("countries").items() for word in (code, *words)}
    return _iso_names("iso3166-1", names) | own


def country(text: str) -> str | None:
    """The ISO code for a code or a name; `developed` or `emerging` for a region."""
    return _countries().get(key(text))


def is_european(code: str) -> bool | None:
    """Whether a country's government is European; None for what is no country."""
    if code in (NO_COUNTRY, "developed"):
        return None
    return code in vocabulary.words("holdings-codes")["europe"]["countries"].split()


@cache
def grades() -> dict[str, str]:
    """The agencies' grades in capitals, each with the class that the law puts it in."""
    notches = ("", "+", "-", "1", "2", "3")
    return {
        grade + notch: name
        for name, letters in _codes("grades").items()
        for grade in letters
        for notch in (("",) if name == "unrated" else notches)
    }


def _tight(text: str) -> str:
    return folded(text).replace(" ", "").replace("−", "-").replace("–", "-")


@cache
def _ratings() -> tuple[dict[str, str], re.Pattern[str]]:
    words = vocabulary.words("holdings-codes")["ratings"]
    known = {_tight(grade): name for grade, name in grades().items()}
    known |= {_tight(word): name for name in RATINGS for word in words[name]}
    letters = "|".join(map(re.escape, sorted(map(_tight, grades()), key=len, reverse=True)))
    return known, re.compile(rf"(?:\(p\))?({letters})(?:{words['marks']}){{0,3}}")


def rating(text: str) -> str | None:
    """The class in the law of a grade with its marks, a credit quality step or words such as `below BBB`."""
    known, marked = _ratings()
    text = re.sub(r"^(?:cqs)?([0-9])(?:[.,]0+)?$", r"\1", _tight(text))  # a step: CQS 2, or 2.0
    if match := marked.fullmatch(text):
        return known[match[1]]
    if text not in known and 1 < len(parts := re.split(r"/(?!\*)", text)) <= 3:  # Baa3/BB+/BBB-
        classes = [rating(part) for part in parts]
        if None not in classes:
            rated = [name for name in RATINGS[:-1] for _ in range(classes.count(name))]
            return rated[:2][-1] if rated else "unrated"
    return known.get(text)
