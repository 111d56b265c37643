"""The example requests, which a wheel carries inside this package."""

from pathlib import Path

_HERE = Path(__file__).parent
FOLDER = _HERE / "example_files" if (_HERE / "example_files").is_dir() else _HERE.parent / "examples"
