"""What the page at / needs to know: each route with its options, and the examples that fit it."""

import re
from functools import cache
from pathlib import Path, PurePosixPath

import orjson

from schemas.core.base import Json
from schemas.core.output import to_json
from service import examples
from service.calculations.declaration import Endpoint, FileRoute
from service.calculations.routes import all_routes
from service.http.openapi import routes_in_order, takes_template
from service.http.request_schemas import file_parts

TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".ndjson")
# Words in a file's name that tell which field it fills. The first that matches counts.
FILE_NAMES = {
    "swap_rates": "swap",
    "zero_rates": "zero|rts|curve|rente",
    "assets": "holding|position|positie|portfolio|portefeuille|belegging|tpt|tripartite|custodian|bewaar",
    "members": "member|deelnemer",
    "cash_flows": "cash.?flow|kasstro|liabilit|verplichting",
}
MAPPING_NAMES = "mapping|vertaaltabel"


@cache
def example_files() -> dict[str, Path]:
    """The requests and tables in examples/, by their path below it."""
    paths = sorted(path for path in examples.FOLDER.rglob("*") if path.suffix in (".json", *TABLES))
    return {path.relative_to(examples.FOLDER).as_posix(): path for path in paths}


@cache
def _fields_of(name: str) -> frozenset[str] | None:
    """The top-level fields of an example that is one JSON object."""
    document = orjson.loads(example_files()[name].read_bytes()) if name.endswith(".json") else None
    return frozenset(document) if isinstance(document, dict) else None


def _is_attachment(name: str) -> bool:
    return name.endswith((*TABLES, "/mapping.json"))


def _fits(name: str, route: Endpoint) -> bool:
    """A request fits by its fields. A route that reads whole files takes those beside its own example."""
    if _is_attachment(name) and name.endswith(".json"):
        return False
    if isinstance(route, FileRoute):
        return PurePosixPath(name).parent == PurePosixPath(route.example).parent
    if any(name == other.example for other in all_routes().values()):
        return False  # it is that route's own
    given, known = _fields_of(name), route.schema.by_key
    if given is None or not given <= known.keys():
        return False
    filled = {part.partition(".")[0] for part in _attachments(name, route)}
    return {key for key in known if known[key].required} <= given | filled


def _guesses(route: Endpoint) -> list[tuple[str, str]]:
    """(part, pattern), in the order in which to try them on a file's name in lower case."""
    if isinstance(route, FileRoute):
        return [("mapping", MAPPING_NAMES), ("curve.zero_rates", FILE_NAMES["zero_rates"]), ("file", "")]
    ends = {part: part.rpartition(".")[2] for part in route.file_parts}
    by_field = [("mapping", MAPPING_NAMES)] * bool(ends) + [
        (part, end.replace("_", ".?")) for part, end in ends.items()
    ]
    return by_field + [
        (part, words) for end, words in FILE_NAMES.items() for part in ends if ends[part] == end
    ]


def _attachments(name: str, route: Endpoint) -> dict[str, str]:
    """By part, the tables in an example's own folder, which the page sends along with it."""
    folder, found = name.rpartition("/")[0], {}
    for table in example_files() if folder and not isinstance(route, FileRoute) else ():
        if table.startswith(f"{folder}/") and _is_attachment(table):
            parts = (
                part for part, pattern in _guesses(route) if re.search(pattern, PurePosixPath(table).name)
            )
            if part := next(parts, None):
                found[part] = table
    return found


def _entry(route: Endpoint) -> Json:
    names = [
        route.example,
        *(name for name in example_files() if name != route.example and _fits(name, route)),
    ]
    return {
        "path": route.path,
        "tag": route.tag,
        "summary": route.summary,
        "description": route.description,
        "formats": route.formats,
        "whole_file": isinstance(route, FileRoute),
        "takes_workbook": takes_template(route),
        "file_parts": route.file_parts,
        "several_files": [path for path, field in file_parts(route.schema).items() if field.several_files],
        "parameters": {
            key: field.describe(lambda _: {}) | dict(field.metadata)
            for key, field in route.query.by_key.items()
        },
        "guesses": _guesses(route),
        "examples": names,
        "attachments": {name: _attachments(name, route) for name in names},
    }


@cache
def catalogue() -> bytes:
    """The routes, and as `tables` the example files that can fill a field."""
    routes = [_entry(route) for route in routes_in_order()]
    taken = {name for route in routes for name in route["examples"]}
    tables = [name for name in example_files() if _is_attachment(name) and name not in taken]
    return to_json({"routes": routes, "tables": tables})
