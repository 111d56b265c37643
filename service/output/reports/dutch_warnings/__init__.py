"""A warning's detail is the API's English text. A Dutch report puts the sentence for its code before it.

The sentences stand in one file for each subject. A code has one, which must be true wherever that code is given.
"""

import tomllib
from collections.abc import Mapping
from importlib.resources import files


def sentences_of(documents: Mapping[str, str]) -> dict[str, str]:
    """From the text of each file, by its name."""
    found: dict[str, str] = {}
    for name, text in documents.items():
        sentences = tomllib.loads(text)
        if twice := sorted(found.keys() & sentences.keys()):
            raise ValueError(f"{name}: another file has a sentence for {', '.join(twice)} too")
        found |= sentences
    return found


DUTCH_WARNINGS = sentences_of(
    {
        path.name: path.read_text(encoding="utf-8")
        for path in files(__name__).iterdir()
        if path.name.endswith(".toml")
    }
)
