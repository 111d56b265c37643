"""Imported once by the process that children are forked from, so that each starts warm."""

from importlib import import_module

from schemas.standard_model.codes import currency_codes
from service.reports import warm_up
from service.routes import all_routes

all_routes()
currency_codes()
for module in ("service.isolation", "scipy.optimize", "scipy.special"):
    import_module(module)
warm_up()
