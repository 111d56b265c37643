"""The calculations. Each module here has a tuple `ROUTES`."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules

from service.calculations.declaration import Endpoint


@cache
def all_routes() -> dict[str, Endpoint]:
    """Every POST route, by its path."""
    modules = [import_module(f"{__name__}.{found.name}") for found in iter_modules(__path__)]
    return {route.path: route for module in modules for route in module.ROUTES}
