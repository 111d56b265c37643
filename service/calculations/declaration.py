"""What a route is: a schema, a calculation and the forms of its answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from schemas.core.attachments import file_fields
from schemas.core.base import Field, Json, Schema
from schemas.core.fields import Flag
from schemas.core.query import query_schema
from service.calculations.request import Call as Call
from service.output.reply import MEDIA_TYPES as MEDIA_TYPES
from service.output.reply import Answer as Answer
from service.output.reply import Body as Body
from service.output.reply import Reply as Reply
from service.output.reply import Writer
from service.output.reply import whole as whole
from solvency.journal import Journal

FILE_SCHEMA = {"type": "string", "contentMediaType": "application/octet-stream"}


@dataclass(frozen=True, kw_only=True)
class Endpoint:
    """What every POST route declares. `example` names a file in examples/."""

    path: str
    tag: str
    summary: str
    description: str
    schema: Schema
    result: type
    example: str
    explain: bool = False
    heavy: Callable[[Any], bool] | None = None  # it gets the JSON, before it is checked
    slow: bool = False  # not heavy, but too slow to run among single tests
    parameters: Mapping[str, Field] = field(default_factory=dict)

    @property
    def formats(self) -> tuple[str, ...]:
        """The values of ?format=, the default first."""
        raise NotImplementedError

    @property
    def file_parts(self) -> list[str]:
        """The names of the parts that may be tables."""
        return list(file_fields(self.schema))

    @cached_property
    def query(self) -> Schema:
        """The schema of the query parameters."""
        return query_schema(self.formats, self.explain, bool(self.file_parts), self.parameters)


@dataclass(frozen=True, kw_only=True)
class Route(Endpoint):
    """One JSON request, one result.

    With `progress`, `calculate` is a generator that yields the share done and returns the result.
    """

    calculate: Callable[[Any, Journal], Any]
    writers: Mapping[str, Writer] = field(default_factory=dict)
    progress: bool = False
    table: str = "summary"  # the one that CSV gives, unless ?table= names another

    @cached_property
    def formats(self) -> tuple[str, ...]:
        return ("json", *(("ndjson",) if self.progress else ()), *self.writers)

    @cached_property
    def query(self) -> Schema:
        about = "Adds `report` to a JSON result, or to NDJSON's last line: the HTML report of that same run."
        more = {"report": Flag(about)} if "html" in self.writers else {}
        return query_schema(self.formats, self.explain, bool(self.file_parts), {**self.parameters, **more})


@dataclass(frozen=True, kw_only=True)
class FileRoute(Endpoint):
    """A route that reads its body and writes its answer itself. `schema` describes one row."""

    respond: Callable[[Call], Reply]
    answers_in: tuple[str, ...]
    request_body: Callable[[Json], Json]  # OpenAPI's `content`, given the reference to `schema`

    @property
    def formats(self) -> tuple[str, ...]:
        return self.answers_in

    @property
    def file_parts(self) -> list[str]:
        return ["file"]
