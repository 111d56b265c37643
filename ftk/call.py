"""`ftk.run`, and the answer that it gives."""

import html
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from datetime import date
from pathlib import Path
from typing import Any, Literal, TypeAlias, overload

import orjson

from ftk.uploads import Document, File, upload, without_files
from service.calculations.declaration import Endpoint, FileRoute
from service.calculations.direct import format_of, parts_for, pieces, refusals, route_named, whole_file
from service.calculations.routes import all_routes
from service.calculations.run import calculate, call_of, read_options
from service.output.spreadsheets import table_named
from service.output.tables import SUMMARY, tables_of
from solvency.progress import Progress

Option: TypeAlias = str | float | date | None
Files: TypeAlias = Mapping[str, File | Sequence[File] | Document]


class Answer(dict[str, Any]):
    """The service's JSON as a dict, which also writes the other formats. A notebook shows its report."""

    def __init__(self, route: Endpoint, write: Callable[[Mapping[str, Option]], Iterator[bytes]]) -> None:
        super().__init__(orjson.loads(b"".join(write({}))))
        self._route, self._write = route, write

    def save(self, path: str | os.PathLike[str], **options: Option) -> None:
        """Write it in the format of the file's extension, with options such as `locale="nl"`."""
        target = Path(path).expanduser()
        with refusals(), whole_file(target) as file:
            file.writelines(self._write({"format": format_of(target, self._route), **options}))

    def table(self, name: str) -> list[dict[str, Any]]:
        """The rows of one of its tables, as `pandas.DataFrame` takes them."""
        with refusals():
            return table_named(name, tables_of(self)).rows

    def _repr_html_(self) -> str:
        if "html" in self._route.formats:
            page = b"".join(self._write({"format": "html"})).decode()
            # In a frame of its own, the report's style leaves the notebook alone.
            return f'<iframe srcdoc="{html.escape(page)}" sandbox style="width:100%;height:50em;border:0"></iframe>'
        rows = [(row["field"], row["value"]) for row in self.table(SUMMARY)] or list(self.items())
        rows += [(warning["code"], warning["detail"]) for warning in self["warnings"]]
        cells = (
            f"<tr><th>{html.escape(name)}</th><td>{html.escape(str(value))}</td></tr>" for name, value in rows
        )
        return f"<table>{''.join(cells)}</table>"

    def __reduce__(self) -> tuple[Any, ...]:
        return dict, (dict(self),)  # a copy or a pickle keeps the figures alone


def calculations() -> dict[str, str]:
    """The names that `run` takes, with what each does."""
    return {route.name: route.summary for route in all_routes().values()}


@overload
def run(
    calculation: str,
    request: Document | File | None = None,
    files: Files | None = None,
    *,
    format: Literal["json"] = "json",
    progress: Progress | None = None,
    **options: Option,
) -> Answer: ...
@overload
def run(
    calculation: str,
    request: Document | File | None = None,
    files: Files | None = None,
    *,
    format: Literal["csv", "html", "ndjson", "xlsx"],
    progress: Progress | None = None,
    **options: Option,
) -> bytes: ...
def run(
    calculation: str,
    request: Document | File | None = None,
    files: Files | None = None,
    *,
    format: str = "json",
    progress: Progress | None = None,
    **options: Option,
) -> Answer | bytes:
    """Do a calculation, named by its route's path after /v1/. A refusal is a `RefusedError`.

    `request` is the JSON as Python values, or a file. `files` fills fields by their dotted paths, each with a path,
    bytes or a DataFrame. `options` are the query parameters, such as `explain=True`. A `format` other than JSON
    gives bytes. A simulation calls `progress` with the share that is done.
    """
    with refusals():
        route = route_named(calculation)
        query = _query(route, {"format": format, **options})
        named = [(name, one) for name, given in (files or {}).items() for one in _each(given)]
        request = without_files(request, named)
        main = None if request is None else upload(request, "request")
        parts = parts_for(route, main, [(name, upload(content, name)) for name, content in named])
    with refusals(parts):
        unused = [answer := calculate(route, call_of(dict(parts), query), progress or (lambda share: None))]

        def write(more: Mapping[str, Option]) -> Iterator[bytes]:
            kept = {name: options[name] for name in options.keys() - {"explain", "report"}}
            asked = _query(route, kept | dict(more)) if more else query
            if isinstance(route, FileRoute):  # a stream serves once
                return pieces(
                    route,
                    unused.pop() if unused else calculate(route, call_of(dict(parts), asked)),
                    asked["format"],
                )
            return pieces(route, answer._replace(query=asked), asked["format"])

        return Answer(route, write) if format == "json" else b"".join(write({}))


def _query(route: Endpoint, options: Mapping[str, Option]) -> dict[str, Any]:
    texts = {
        name: str(value).lower() if isinstance(value, bool) else str(value) for name, value in options.items()
    }
    return read_options(route, [(name, text) for name, text in texts.items() if options[name] is not None])


def _each(given: Any) -> list[Any]:
    """A list of files is several for one field. A list of numbers or objects is JSON."""
    several = isinstance(given, list | tuple) and given and not isinstance(given[0], Mapping | int | float)
    return list(given) if several else [given]
