"""What the page at / needs to know: each route with its options, and the examples that fit it."""

from functools import cache
from pathlib import Path, PurePosixPath

import orjson

from schemas.base import Json
from schemas.output import to_json
from service import examples
from service.openapi import FIRST_TAGS
from service.route import Endpoint, FileRoute
from service.routes import all_routes

TABLES = (".csv", ".tsv", ".xlsx", ".xls", ".ods", ".ndjson")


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


def _fits(name: str, route: Endpoint) -> bool:
    """A request fits by its fields. A route that reads whole files takes those beside its own example."""
    if isinstance(route, FileRoute):
        beside = isinstance(route.example, str) and PurePosixPath(route.example).parent
        return PurePosixPath(name).parent == beside
    if any(name == other.example for other in all_routes().values()):
        return False  # it is that route's own
    given, known = _fields_of(name), route.schema.by_key
    if given is None or not given <= known.keys():
        return False
    lacking = {key for key in known if known[key].required} - given
    return (
        lacking <= {part.partition(".")[0] for part in route.file_parts}
        if _has_tables_beside(name)
        else not lacking
    )


def _has_tables_beside(name: str) -> bool:
    """The page sends the tables in an example's own folder along with it."""
    folder = name.rpartition("/")[0]
    return bool(folder) and any(
        other.startswith(f"{folder}/") and other.endswith(TABLES) for other in example_files()
    )


def _entry(route: Endpoint) -> Json:
    own = [route.example] if isinstance(route.example, str) else []
    return {
        "path": route.path,
        "tag": route.tag,
        "summary": route.summary,
        "description": route.description,
        "formats": route.formats,
        "whole_file": isinstance(route, FileRoute),
        "file_parts": route.file_parts,
        "parameters": {
            key: field.describe(lambda _: {}) | dict(field.metadata)
            for key, field in route.query.by_key.items()
        },
        "examples": own + [name for name in example_files() if name not in own and _fits(name, route)],
        "request": "" if own else orjson.dumps(route.example, option=orjson.OPT_INDENT_2).decode(),
    }


@cache
def catalogue() -> bytes:
    """The routes, and as `tables` the example files that can fill a field."""
    order = {tag: rank for rank, tag in enumerate(FIRST_TAGS)}
    routes = [_entry(route) for route in all_routes().values()]
    routes.sort(key=lambda route: (order.get(route["tag"], len(order)), route["path"].count("/")))
    taken = {name for route in routes for name in route["examples"]}
    tables = [name for name in example_files() if name.endswith(TABLES) and name not in taken]
    return to_json({"routes": routes, "tables": tables})
