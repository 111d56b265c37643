"""Self-contained, printable HTML reports: a module and a template of the same name for each."""

from collections.abc import Callable
from importlib import import_module
from pkgutil import iter_modules
from typing import Any


def report(name: str) -> Callable[[Any], bytes]:
    """The writer in the module `name`. It is imported on first use, as matplotlib is slow to load."""

    def write(answer: Any) -> bytes:
        page: bytes = import_module(f"{__name__}.{name}").write(answer)
        return page

    return write


def warm_up() -> None:
    """Import every report and compile its template, so that a process forked from this one need not."""
    for module in iter_modules(__path__):
        import_module(f"{__name__}.{module.name}")
    templates = import_module(f"{__name__}.frame").TEMPLATES
    for name in templates.list_templates(["html"]):
        templates.get_template(name)
