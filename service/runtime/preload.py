"""Imported once by the process that children are forked from, so that each starts warm."""

from importlib import import_module

from schemas.standard_model.codes import currency_codes
from service.calculations.routes import all_routes
from service.output.reports import warm_up

all_routes()
currency_codes()
for module in ("service.runtime.isolation", "scipy.optimize", "scipy.special"):
    import_module(module)
warm_up()
