"""Loads, before the server listens, all that the calculations would load on first use."""

from contextlib import suppress
from importlib import import_module
from pkgutil import walk_packages

from schemas.standard_model.codes import currency_codes
from service import examples
from service.calculations.executors import scheduler_address
from service.calculations.routes import all_routes
from service.http.answer import Head, answer, refusal
from service.http.openapi import openapi_yaml
from service.output.reply import whole
from service.output.reports import warm_up
from service.output.template import template
from solvency.rules import rule_sets

LIBRARIES = (
    "encodings.cp437",
    "encodings.cp1252",
    "encodings.utf_16",
    "numpy.random",
    "python_calamine",
    "scipy.integrate",
    "scipy.ndimage",
    "scipy.optimize",
    "scipy.special",
)


def preload() -> None:
    """Every worker and every request's process is forked from this one, and so starts warm."""
    for library in LIBRARIES:
        import_module(library)
    if scheduler_address():
        with suppress(ImportError):  # a simulation will say so
            import_module("distributed")
    for package in ("solvency", "schemas", "service.output", "service.calculations"):
        for module in walk_packages(import_module(package).__path__, f"{package}."):
            import_module(module.name)
    rule_sets()  # the timelines were read on import; a file that does not fit stops the start
    openapi_yaml()
    currency_codes()
    warm_up()
    for language in ("en", "nl"):
        template(language)
    for route in all_routes().values():  # fills the caches of rules and vocabularies
        respond = refusal if route.heavy else answer  # a simulation would start processes
        whole(respond(route, Head(), (examples.FOLDER / route.example).read_bytes()).body)
