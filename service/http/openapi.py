"""Writes openapi.yaml from the routes, their schemas and their result classes."""

from functools import cache
from inspect import cleandoc
from typing import Any, cast

import orjson
import yaml
from apispec import APISpec
from apispec.ext.marshmallow import MarshmallowPlugin

from schemas.core.base import Field, Json, Schema
from schemas.core.output_schema import ResultSchemas
from service.calculations import examples
from service.calculations.declaration import FILE_SCHEMA, Endpoint, FileRoute, Route
from service.calculations.routes import all_routes
from service.http.readiness import Health
from service.http.reference import RuleIndex, periods_by_id
from service.output import problems
from service.output.reply import MEDIA_TYPES
from solvency.journal import Notice, Step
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


class _Writer:
    def __init__(self) -> None:
        self.plugin = MarshmallowPlugin(
            lambda schema: _class_of(schema).__name__.removesuffix("Schema") + "Input"
        )
        info = {"description": DESCRIPTION}
        self.spec = APISpec("ftk-solvency", __version__, "3.1.0", [self.plugin], info=info)
        self.results = ResultSchemas()
        self.seen: dict[str, type[Schema]] = {}
        self.converter = cast(Any, self.plugin.converter)
        self.converter.attribute_functions = [lambda field, **_: self.property(field)]

    def property(self, field: Field) -> Json:
        default = (
            {} if not isinstance(field.load_default, str | int | float) else {"default": field.load_default}
        )
        return field.describe(self.reference) | default | dict(field.metadata)

    def reference(self, schema: Schema) -> Json:
        reference: Json = self.converter.resolve_nested_schema(schema)
        self.seen[reference["$ref"].rpartition("/")[2]] = type(schema)
        return reference

    def result(self, kind: type, explain: bool = False, report: bool = False) -> Json:
        """A result with what the service adds to it."""
        added = {"warnings": self.results.describe(list[Notice])}
        if explain:
            added["explanation"] = self.results.describe(list[Step])
        if report:
            added["report"] = {"type": "string", "description": "With `report`: the HTML report."}
        return {
            "allOf": [
                self.results.describe(kind),
                {"type": "object", "properties": added, "required": ["warnings"]},
            ]
        }

    def post(self, route: Endpoint) -> Json:
        name = route.example.removesuffix(".json").replace("/", "-")
        if name not in self.spec.components.examples:
            value = orjson.loads((examples.FOLDER / route.example).read_bytes())
            self.spec.components.example(name, {"value": value})
        request = self.reference(route.schema)
        content = (
            route.request_body(request) if isinstance(route, FileRoute) else self.content(route, request)
        )
        content[MEDIA_TYPES["json"]]["examples"] = {name: {"$ref": f"#/components/examples/{name}"}}
        answers: Json = {MEDIA_TYPES[form].partition(";")[0]: {} for form in route.formats}
        result = self.result(route.result, route.explain, "report" in route.query.by_key)
        answers[MEDIA_TYPES["json"]] = {"schema": result}
        streams = isinstance(route, Route) and route.progress
        return {
            "operationId": _name(route.path),
            "tags": [route.tag],
            "summary": route.summary,
            "description": route.description,
            "parameters": [
                {"name": key, "in": "query", "schema": field.describe(self.reference), **field.metadata}
                for key, field in route.query.by_key.items()
            ],
            "requestBody": {"required": True, "content": content},
            "responses": {
                "200": {
                    "description": "The result"
                    + (", in NDJSON after lines of progress." if streams else "."),
                    "content": answers,
                },
                **_errors(400, 401, 413, 422, 503),
            },
        }

    def content(self, route: Endpoint, request: Json) -> Json:
        content: Json = {MEDIA_TYPES["json"]: {"schema": request}}
        if route.file_parts:
            parts = {"request": request | {"examples": [{}]}, **dict.fromkeys(route.file_parts, FILE_SCHEMA)}
            about = "`request` holds the JSON. Any other part fills the field that its dotted name points at."
            content["multipart/form-data"] = {
                "schema": {"type": "object", "description": about, "properties": parts},
                "encoding": {"request": {"contentType": MEDIA_TYPES["json"]}},
            }
        return content

    def get(self, path: str, tag: str, summary: str, content: Json, *errors: int, **more: Any) -> None:
        responses = {"200": {"description": summary, "content": content}, **_errors(*errors, 422)}
        operation = {
            "operationId": _name(path),
            "tags": [tag],
            "summary": summary,
            "responses": responses,
            **more,
        }
        self.spec.path(path, operations={"get": operation})

    def write(self) -> Json:
        json, order = MEDIA_TYPES["json"], {tag: rank for rank, tag in enumerate(FIRST_TAGS)}
        for route in sorted(all_routes().values(), key=lambda route: order.get(route.tag, len(order))):
            self.spec.path(route.path, operations={"post": self.post(route)})
        self.get(
            "/v1/rules",
            "Rules",
            "The rule sets and timelines",
            {json: {"schema": self.result(RuleIndex)}},
            401,
        )
        name = {"name": "id", "in": "path", "required": True, "schema": {"enum": list(periods_by_id())}}
        content = {json: {"schema": self.result(RuleSet)}}
        self.get(
            "/v1/rules/{id}", "Rules", "Every parameter with its source", content, 401, 404, parameters=[name]
        )
        health = {json: {"schema": self.results.describe(Health)}}
        self.get("/health", "Service", "Whether the service is up", health, security=[])
        self.get("/metrics", "Service", "Prometheus metrics, over all workers", {"text/plain": {}}, 401)
        problem = {problems.MEDIA_TYPE: {"schema": self.results.describe(problems.Problem)}}
        for status, title in (problems.TITLES | {404: "There is no such thing"}).items():
            self.spec.components.response(f"Problem{status}", {"description": title, "content": problem})
        about = "Needed where the operator has set FTK_API_KEYS."
        self.spec.components.security_scheme(
            "bearer", {"type": "http", "scheme": "bearer", "description": about}
        )
        key = {"type": "apiKey", "in": "header", "name": "X-API-Key", "description": about}
        self.spec.components.security_scheme("apiKey", key)
        document: Json = self.spec.to_dict()
        named = document["components"]["schemas"]
        for title, schema in self.seen.items():
            named[title] |= {
                "description": cleandoc(schema.__doc__ or "").split(" It builds ")[0],
                **schema.constraints,
            }
        named |= self.results.named
        first = {
            "openapi": document["openapi"],
            "info": document["info"],
            "security": [{}, {"bearer": []}, {"apiKey": []}],
        }
        return first | document


def _class_of(schema: Any) -> type:
    return schema if isinstance(schema, type) else type(schema)


def _name(path: str) -> str:
    return path.removeprefix("/v1").strip("/").replace("/", "-").replace("{", "by-").replace("}", "")


def _errors(*statuses: int) -> Json:
    return {str(status): {"$ref": f"#/components/responses/Problem{status}"} for status in statuses}


@cache
def openapi_yaml() -> str:
    """The OpenAPI 3.1 document."""
    plain = orjson.loads(orjson.dumps(_Writer().write()))  # without shared objects, which YAML would alias
    return yaml.safe_dump(plain, sort_keys=False, allow_unicode=True, width=110, default_flow_style=None)
