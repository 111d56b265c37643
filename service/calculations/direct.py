"""What the command and `import ftk` share: finding a calculation, refusals as the service gives them, and files."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import orjson

from schemas.core.context import advice, shown
from schemas.tables import Upload
from service.calculations.declaration import PREFIX, Endpoint, FileRoute
from service.calculations.request import parts_of
from service.calculations.routes import all_routes, find_route
from service.calculations.run import write
from service.output.problems import problem_of
from service.output.reply import Answer, chunks_of, whole
from solvency.faults import Fault, InputError


class RefusedError(InputError):
    """A request that has no answer.

    `faults` are values; `errors`, `status` and `mapping` (a draft, or None) are as in the service's problem.
    """

    def __init__(self, faults: Iterable[Fault], problem: dict[str, Any], files: Mapping[str, str]) -> None:
        super().__init__(faults)
        self.args = (self.faults, problem, files)
        self.problem, self._files = problem, files
        self.status: int = problem["status"]
        self.errors: list[dict[str, Any]] = problem["errors"]
        self.mapping = problem.get("mapping")

    def __str__(self) -> str:
        return "\n".join(
            [f"{self.problem['title']}:", *(f"  {_described(error, self._files)}" for error in self.errors)]
        )


def _described(error: dict[str, Any], files: Mapping[str, str]) -> str:
    """One line: the file and the cell, or else the field, and what is wrong."""
    path = error["pointer"][1:].replace("/", ".") + "."
    holders = sorted((part for part in files if path.startswith(f"{part}.")), key=len)
    part = holders[-1] if holders else next((part for part in ("request", "file") if part in files), "")
    cell = [f"{key} {error[key]}" for key in ("sheet", "row", "column") if key in error]
    file = error.get("file") or files.get(part)
    place = [error["parameter"]] if "parameter" in error else [file, *(cell or [error["pointer"]])]
    where = ", ".join(filter(None, place))
    return printable(f"{where}: {error['detail']}" if where else error["detail"])


def printable(text: str) -> str:
    """Users' text without the characters that would steer a terminal."""
    return text if text.isprintable() else "".join(sign if sign.isprintable() else " " for sign in text)


@contextmanager
def refusals(parts: Mapping[str, Upload] | None = None) -> Iterator[None]:
    """Turn what the service would answer with a 4xx into a `RefusedError`, whose text names the files of `parts`."""
    files = {name: part.name for name, part in (parts or {}).items()}
    try:
        yield
    except RefusedError:
        raise
    except (InputError, ArithmeticError, MemoryError) as error:
        problem = orjson.loads(whole(problem_of(error).body))
        faults = error.faults if isinstance(error, InputError) else [Fault(**problem["errors"][0])]
        raise RefusedError(faults, problem, files) from None


def route_named(name: str) -> Endpoint:
    """The calculation whose path is /v1/`name`."""
    route = find_route(PREFIX + name.removeprefix(PREFIX))
    if route is None:
        hint = advice(name, [known.name for known in all_routes().values()])
        raise InputError.of("unknown_path", "", f"There is no calculation {shown(name)}. {hint}")
    return route


def parts_for(route: Endpoint, request: Upload | None, files: list[tuple[str, Upload]]) -> dict[str, Upload]:
    """The parts as a multipart body would have them."""
    main = "file" if isinstance(route, FileRoute) else "request"
    return parts_of(files if request is None else [(main, request), *files])


def upload_of(path: Path) -> Upload:
    """A file on disk."""
    return Upload(path.read_bytes(), path.name)


def format_of(path: Path, route: Endpoint) -> str:
    """The format that a file's extension asks for."""
    form = {"htm": "html", "jsonl": "ndjson"}.get(end := path.suffix[1:].lower(), end)
    if form not in route.formats:
        endings = ", ".join(f".{known}" for known in route.formats)
        detail = f"{route.name} cannot be saved as {shown(path.name)}. Let the name end in one of {endings}."
        raise InputError([Fault("unknown_choice", "", detail, "format")])
    return form


def pieces(route: Endpoint, answer: Answer, form: str) -> Iterator[bytes]:
    """The answer's bytes. A stream that fails half-way raises, where the service can only say so in its last line."""
    yield from chunks_of(write(route, answer, form).body)
    if isinstance(route, FileRoute):
        route.brief(answer.result)


@contextmanager
def whole_file(path: Path) -> Iterator[IO[bytes]]:
    """A file that appears when all of it is written. Until then, and after a failure, an earlier one stays."""
    if path.exists() and not path.is_file():  # such as a pipe
        with path.open("wb") as stream:
            yield stream
        return
    target = path.resolve()
    partial = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with partial.open("wb") as file:
            yield file
        partial.replace(target)
    except OSError as error:
        if error.filename == str(partial):
            error.filename = str(path)
        raise
    finally:
        partial.unlink(missing_ok=True)
