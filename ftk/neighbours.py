"""The packages beside this one have common names, which a user's own modules may take."""

from importlib.util import find_spec
from pathlib import Path


def check_neighbours() -> None:
    """Say in one line which module hides one of ours, before an import fails in a puzzling way."""
    home = Path(__file__).resolve().parents[1]
    for name in ("solvency", "schemas", "service"):
        spec = find_spec(name)
        origin = spec and spec.origin
        if not origin or Path(origin).resolve().parent != home / name:
            raise ImportError(
                f"{origin or f'Another {name}'} hides the package {name} that ftk needs: "
                "rename it, or start Python in another folder."
            )
