"""Text as it is compared, and the words for a cell that holds nothing."""

import re
import unicodedata
from functools import lru_cache

LONGEST_NAME = 200  # characters of a header or a label that count

# What databases and statistics programs write for an empty cell. Excel's #N/A is an error, not one of these.
_NULLS = frozenset(
    ("", "null", "(null)", "<null>", "\\n", "na", "n/a", "n.a.", "<na>", "nvt", "n.v.t.", "n.v.t")
)


def is_null(text: str) -> bool:
    """Whether a cell is empty, or says so."""
    return text.lower() in _NULLS


def key(text: str) -> str:
    """Text as the vocabulary compares it: `Reële  Waarde` and `reele_waarde` both give `reele_waarde`."""
    return _key(text[:LONGEST_NAME])


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text.casefold())
    plain = "".join(sign for sign in plain if not unicodedata.combining(sign))
    return "_".join(re.findall(r"[^\W_]+|%", plain))


def folded(text: str) -> str:
    """Text as a mapping compares it: signs count, so that `A-` is not `A+`, but letter case and spacing do not."""
    return " ".join(unicodedata.normalize("NFC", text[:LONGEST_NAME]).casefold().split())
