"""Writes openapi.yaml from the routes, their schemas and their result classes."""

from functools import cache
from typing import Any

import orjson
import yaml

from schemas.core.base import Json, Schema
from schemas.core.output_schema import ResultSchemas
from schemas.mapping import MAPPING
from schemas.workbook.request import takes_workbook
from service import examples
from service.calculations.declaration import FILE_SCHEMA, Endpoint, FileRoute
from service.calculations.routes import all_routes
from service.http.readiness import Health
from service.http.reference import TEMPLATE, TEMPLATE_QUERY, RuleIndex, periods_by_id
from service.http.request_schemas import RequestSchemas, describe_part, file_parts
from service.output import problems
from service.output.reply import MEDIA_TYPES
from solvency.journal import Notice, Step
from solvency.reconciliation import Reconciliation
from solvency.rules import RuleSet
from solvency.version import __version__

DESCRIPTION = """\
The solvency test of Dutch pension funds (Financieel Toetsingskader).

Rates and ratios are fractions, and amounts are in any one unit. A series over time is a list for years
1, 2, 3, … or an object from years to values. Results are not rounded, and `warnings` names each default
or estimate that moves them. An error is application/problem+json (RFC 9457) and lists all faults:
400 cannot be parsed, 413 is past a limit, 422 is parsed but wrong, and 503 is too busy.
"""
FIRST_TAGS = ("Solvency test", "Components", "Term structure")
JSON, MULTIPART, BYTES = MEDIA_TYPES["json"], "multipart/form-data", "application/octet-stream"
_TEXT = {"type": "string"}
_KEY = "Needed where the operator has set FTK_API_KEYS."
_SECURITY = {
    "bearer": {"type": "http", "scheme": "bearer", "description": _KEY},
    "apiKey": {"type": "apiKey", "in": "header", "name": "X-API-Key", "description": _KEY},
}


def routes_in_order() -> list[Endpoint]:
    """The most used first."""
    rank = {tag: place for place, tag in enumerate(FIRST_TAGS)}
    return sorted(
        all_routes().values(), key=lambda route: (rank.get(route.tag, len(rank)), route.path.count("/"))
    )


def takes_template(route: Endpoint) -> bool:
    """Whether the filled-in template is a request for it."""
    return not isinstance(route, FileRoute) and takes_workbook(route.schema)


class _Writer:
    def __init__(self) -> None:
        with_files = [r for r in all_routes().values() if r.file_parts and not isinstance(r, FileRoute)]
        self.requests = RequestSchemas({type(route.schema) for route in with_files})
        self.results = ResultSchemas()
        self.examples: Json = {}

    def document(self) -> Json:
        paths = {route.path: {"post": self.post(route)} for route in routes_in_order()}
        paths |= {path: {"get": {"operationId": _name(path), **get}} for path, get in self.gets().items()}
        problem = {problems.MEDIA_TYPE: {"schema": self.results.describe(problems.Problem)}}
        draft = self.results.named["Problem"]["properties"]
        draft["mapping"] = self.requests.describe(MAPPING) | {"description": draft["mapping"]["description"]}
        titles = problems.TITLES | {404: "There is no such thing"}
        return {
            "openapi": "3.1.0",
            "info": {"description": DESCRIPTION, "title": "ftk-solvency", "version": __version__},
            "servers": [{"url": ".", "description": "Where this document came from, under any path prefix."}],
            "security": [{}, *({name: []} for name in _SECURITY)],
            "paths": paths,
            "components": {
                "examples": self.examples,
                "schemas": self.requests.named | self.results.named,
                "responses": {
                    f"Problem{status}": {"description": title, "content": problem}
                    for status, title in titles.items()
                },
                "securitySchemes": _SECURITY,
            },
        }

    def post(self, route: Endpoint) -> Json:
        answers = {
            MEDIA_TYPES[form].partition(";")[0]: {"schema": FILE_SCHEMA if form == "xlsx" else _TEXT}
            for form in route.formats
        }
        answers[JSON] = {"schema": self.result(route.result, route)}
        return {
            "operationId": _name(route.path),
            "tags": [route.tag],
            "summary": route.summary,
            "description": route.description,
            "parameters": self.parameters(route.query),
            "requestBody": {"required": True, "content": self.bodies(route)},
            "responses": _responses(
                "The result, in the format that was asked for", answers, 400, 401, 413, 415, 503
            ),
        }

    def parameters(self, query: Schema) -> list[Json]:
        return [
            {"name": key, "in": "query", "schema": field.describe(self.requests.reference), **field.metadata}
            for key, field in query.by_key.items()
        ]

    def bodies(self, route: Endpoint) -> Json:
        request = self.requests.reference(route.schema)
        bodies = route.request_body(request) if isinstance(route, FileRoute) else {JSON: {"schema": request}}
        if route.file_parts and not isinstance(route, FileRoute):
            parts: Json = {
                "request": self.requests.reference(route.schema, beside_files=True) | {"examples": [{}]}
            }
            fields = file_parts(route.schema) | {"mapping": MAPPING}
            parts |= {name: describe_part(field) for name, field in fields.items()}
            about = "`request` holds the JSON. Any other part fills the field that its dotted name points at."
            bodies[MULTIPART] = {
                "schema": {"type": "object", "description": about, "properties": parts},
                "encoding": {"request": {"contentType": JSON}},
            }
        if takes_template(route):
            about = (
                f"The workbook of {TEMPLATE}, filled in. It may also be the part `request` of a multipart."
            )
            bodies[BYTES] = {"schema": FILE_SCHEMA | {"description": about}}
        name = route.example.removesuffix(".json").replace("/", "-")
        self.examples[name] = {"value": orjson.loads((examples.FOLDER / route.example).read_bytes())}
        bodies[JSON]["examples"] = {name: {"$ref": f"#/components/examples/{name}"}}
        return bodies

    def result(self, kind: type, route: Endpoint | None = None) -> Json:
        """A result with what the service adds to it."""
        added = {"warnings": self.results.describe(list[Notice])}
        if route and route.file_parts:
            added["reconciliation"] = self.results.describe(list[Reconciliation])
        if route and route.explain:
            added["explanation"] = self.results.describe(list[Step])
        if route and "report" in route.query.by_key:
            added["report"] = _TEXT | {"description": "With `report`: the HTML report."}
        notes = {"type": "object", "properties": added, "required": ["warnings"]}
        return {"allOf": [self.results.describe(kind), notes]}

    def gets(self) -> dict[str, Json]:
        health = {JSON: {"schema": self.results.describe(Health)}}
        index, rules = ({JSON: {"schema": self.result(kind)}} for kind in (RuleIndex, RuleSet))
        name = {
            "name": "id",
            "in": "path",
            "required": True,
            "schema": _TEXT | {"enum": list(periods_by_id())},
        }
        # Generators of clients know only the second type.
        workbook = {kind: {"schema": FILE_SCHEMA} for kind in (MEDIA_TYPES["xlsx"], BYTES)}
        return {
            TEMPLATE: _get(
                FIRST_TAGS[0],
                "A workbook to fill in and send as the request (sjabloon)",
                workbook,
                401,
                parameters=self.parameters(TEMPLATE_QUERY),
            ),
            "/v1/rules": _get("Rules", "The rule sets and timelines", index, 401),
            "/v1/rules/{id}": _get(
                "Rules", "Every parameter with its source", rules, 401, 404, parameters=[name]
            ),
            "/health": _get("Service", "Whether the service is up", health, security=[]),
            "/ready": _get("Service", "Whether it can do all its work", health, 503, security=[]),
            "/metrics": _get("Service", "Prometheus metrics", {"text/plain": {"schema": _TEXT}}, 401),
        }


def _get(tag: str, summary: str, content: Json, *errors: int, **more: Any) -> Json:
    return {"tags": [tag], "summary": summary, "responses": _responses(summary, content, *errors), **more}


def _responses(description: str, content: Json, *errors: int) -> Json:
    refusals = {
        str(status): {"$ref": f"#/components/responses/Problem{status}"} for status in sorted({*errors, 422})
    }
    return {"200": {"description": description, "content": content}, **refusals}


def _name(path: str) -> str:
    return (
        path.removeprefix("/v1")
        .removesuffix(".xlsx")
        .strip("/")
        .replace("/", "-")
        .replace("{", "by-")
        .replace("}", "")
    )


@cache
def openapi_yaml() -> str:
    """The OpenAPI 3.1 document."""
    plain = orjson.loads(orjson.dumps(_Writer().document()))  # without shared objects, which YAML would alias
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)  # five times as quick
    return yaml.dump(
        plain, None, dumper, sort_keys=False, allow_unicode=True, width=110, default_flow_style=None
    )
