"""What the trade's names for a holding say: its class, and what else follows from them."""

import re
from dataclasses import dataclass
from functools import cache

from schemas.tables import vocabulary
from schemas.tables.cells.words import key

EQUITY = "equity"  # listed, and the country tells whether developed or emerging
INSTRUMENT = 6  # the rank of cash, swaps and forwards, which are what they are in any mandate


@dataclass(frozen=True, slots=True)
class Kind:
    """One entry of holdings-classes.toml."""

    asset_class: str | None  # None if the label is too wide
    why: str = ""  # it is too wide
    rank: int = 4
    rating: str | None = None
    european: bool | None = None
    by_exposure: bool = False  # a derivative, whose value says nothing of its risk
    signed: bool = False  # whether it is bought or sold does not tell the sign of its exposure
    pooled: bool = False  # its country and currency are the fund's, not those of what it holds


@cache
def kinds() -> dict[str, Kind]:
    """By name. Each asset class is one."""
    found = {}
    for name, entry in vocabulary.words("holdings-classes")["kinds"].items():
        traits = {trait: value for trait, value in entry.items() if trait not in ("labels", "class")}
        found[name] = Kind(None if "why" in entry else entry.get("class", name), **traits)
    return found


def place_of(name: str | None) -> int | None:
    """A kind as the columns have it."""
    return None if name is None else list(kinds()).index(name)


@cache
def _synonyms() -> dict[str, list[str]]:
    words = vocabulary.words("holdings-classes")
    same = {other: word.split() for word, others in words["synonyms"].items() for other in others.split()}
    return same | {filler: [] for filler in words["fillers"].split()}


def _words(label: str) -> frozenset[str]:
    return frozenset(
        word for written in key(label).split("_") for word in _synonyms().get(written, [written])
    )


@cache
def _by_words() -> dict[frozenset[str], str]:
    entries = vocabulary.words("holdings-classes")["kinds"]
    return {_words(label): name for name, entry in entries.items() for label in entry["labels"]}


def kind_of(label: str) -> str | None:
    """The kind whose label has the same words; those that are optional are dropped one by one."""
    if label in kinds():
        return label
    known, words = vocabulary.words("holdings-classes"), _words(label)
    for optional in ("", *known["optional"]):
        words -= {optional}
        if words in _by_words():
            return _by_words()[words]
    return "derivative" if re.search(known["derivatives"], key(label)) else None
