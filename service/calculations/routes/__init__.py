"""The calculations. Each module here has a tuple `ROUTES`, and so appears at every door."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from service.calculations.declaration import Endpoint

_MOST_USED = "standard_model"


def _modules() -> list[str]:
    return [found.name for found in iter_modules(__path__)]


def _routes(modules: list[str]) -> Iterator[Endpoint]:
    for module in modules:
        yield from import_module(f"{__name__}.{module}").ROUTES


@cache
def all_routes() -> dict[str, Endpoint]:
    """Every POST route, by its path."""
    return {route.path: route for route in _routes(_modules())}


def find_route(path: str) -> Endpoint | None:
    """One route. It imports no more modules than it must, so that a command starts fast."""
    return next((route for route in _routes([_MOST_USED, *_modules()]) if route.path == path), None)
