"""What all reports share: the templates, which escape every value, and the warnings and steps."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from service.output.reports import policy, terms
from service.output.reports.dutch_warnings import DUTCH_WARNINGS
from service.output.reports.language import Language
from solvency.journal import Journal, Step
from solvency.version import __version__

SHORT_LIST = 8
TEMPLATES = Environment(
    loader=PackageLoader("service.output.reports"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
TEMPLATES.globals.update(
    style=Markup(policy.STYLE),
    policy=policy.POLICY,
    version=__version__,
    terms=terms,
    dutch_warnings=DUTCH_WARNINGS,
    zip=zip,
)


def language_of(query: Mapping[str, Any]) -> Language:
    """The language that ?locale= asks for."""
    return Language(query.get("locale", "en"))


def render(name: str, t: Language, journal: Journal, **values: Any) -> bytes:
    """The template `name` as a whole page. It lists the journal's warnings, unless `warnings` names others."""
    page = TEMPLATES.get_template(f"{name}.html").render(
        {"t": t, "journal": journal, "warnings": journal.warnings, "steps": _steps(journal, t)} | values
    )
    return page.encode(errors="replace")


def _steps(journal: Journal, t: Language) -> list[tuple[Step, dict[str, str], str]]:
    """Each step with its inputs and result as text. A long list is written out once, and then referred to."""
    first_seen: dict[bytes, str] = {}

    def written(value: Any, name: str, number: int) -> str:
        values = np.asarray(value, dtype=float)
        if values.ndim == 0:
            return t.exact(float(values))
        if values.size > SHORT_LIST and values.tobytes() in first_seen:
            return first_seen[values.tobytes()]
        first_seen[values.tobytes()] = t(f"{name} of step {number}", f"{name} uit stap {number}")
        return f"[{'; '.join(map(t.exact, values.ravel().tolist()))}]"

    return [
        (
            step,
            {name: written(value, name, number) for name, value in step.inputs.items()},
            written(step.result, step.name, number),
        )
        for number, step in enumerate(journal.steps, 1)
    ]
