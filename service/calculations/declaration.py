"""A calculation as it is declared, once for all doors: its schema, its function and the forms of its answer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from schemas.core.attachments import file_fields
from schemas.core.base import Field, Json, Schema
from schemas.core.fields import Flag, Text
from schemas.core.query import query_schema
from service.calculations.request import Call
from service.output.reply import Body, Writer
from service.output.spreadsheets import write_csv, write_workbook
from service.output.tables import SUMMARY
from solvency.journal import Journal

PREFIX = "/v1/"
FILE_SCHEMA = {"type": "string", "format": "binary"}


@dataclass(frozen=True, kw_only=True)
class Endpoint:
    """What every calculation declares. `example` names a file in examples/."""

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
    passes: Callable[[Any], bool] | None = None  # of the result, for `ftk run --check`

    @property
    def name(self) -> str:
        """What the command and `ftk.run` call it."""
        return self.path.removeprefix(PREFIX)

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
        return query_schema(self.formats, self.explain, bool(self.file_parts), self._parameters())

    def _parameters(self) -> dict[str, Field]:
        return dict(self.parameters)


@dataclass(frozen=True, kw_only=True)
class Route(Endpoint):
    """One JSON request, one result. Its tables come as CSV and as a workbook, unless `writers` has its own.

    With `progress`, `calculate` is a generator that yields the share done and returns the result.
    """

    calculate: Callable[[Any, Journal], Any]
    writers: Mapping[str, Writer] = field(default_factory=dict)
    progress: bool = False
    table: str = SUMMARY  # the one that CSV gives, unless ?table= names another

    @cached_property
    def formats(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(["json", *["ndjson"] * self.progress, *self.writers, "csv", "xlsx"]))

    def writer(self, form: str) -> Writer:
        """Who writes an answer that is not JSON. A writer of CSV leaves other values of ?table= to `write_csv`."""
        general: dict[str, Writer] = {"csv": partial(write_csv, default=self.table), "xlsx": write_workbook}
        return self.writers.get(form) or general[form]

    def _parameters(self) -> dict[str, Field]:
        more: dict[str, Field] = {
            "table": Text(
                "For CSV: the table to give, such as `summary` or `warnings`. A wrong name lists them all."
            )
        }
        if "html" in self.writers:
            about = (
                "Adds `report` to a JSON result, or to NDJSON's last line: the HTML report of that same run."
            )
            more["report"] = Flag(about)
        return {**self.parameters, **more}


@dataclass(frozen=True, kw_only=True)
class FileRoute(Endpoint):
    """A file of many rows, which are read, calculated and written in a stream. `schema` describes one row."""

    open: Callable[[Call], Any]  # the stream, which one writer uses up
    writers: Mapping[str, Callable[[Any], Body]]
    brief: Callable[[Any], Any]  # the stream, cut down to a result that a person can read
    request_body: Callable[[Json], Json]  # OpenAPI's `content`, given the reference to `schema`

    @property
    def formats(self) -> tuple[str, ...]:
        return tuple(self.writers)

    @property
    def file_parts(self) -> list[str]:
        return ["file"]
