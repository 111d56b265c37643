"""A warning's detail is the API's English text. A Dutch report puts the sentence for its code before it.

The sentences stand in one file for each subject.
"""

import tomllib
from importlib.resources import files

DUTCH_WARNINGS: dict[str, str] = {
    code: sentence
    for path in sorted(files(__name__).iterdir(), key=lambda path: path.name)
    if path.name.endswith(".toml")
    for code, sentence in tomllib.loads(path.read_text(encoding="utf-8")).items()
}
