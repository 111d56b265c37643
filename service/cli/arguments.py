"""The arguments and the help of `ftk run`, which follow from a calculation's declaration."""

import argparse
import re
import sys
import textwrap
from pathlib import Path
from typing import NamedTuple

from schemas.core.fields import Choice, Flag
from schemas.tables import Upload
from service import examples
from service.calculations.declaration import Endpoint
from service.calculations.direct import upload_of
from service.calculations.routes import all_routes

USAGE = "ftk run {} [REQUEST] [FIELD=FILE ...] [options]"
STATUSES = "The exit status is 0 for an answer, 2 for a refused request, 3 for a failed --check, and else 1."
TEXT = "text"

_PART = re.compile(r"([A-Za-z_][\w.]*)=(.+)", re.DOTALL)
_FILE_NAME = re.compile(r"^@|[/\\]|\.[A-Za-z]\w{1,5}$")
_WIDTH = 100


class Arguments(NamedTuple):
    """One command line. `query` has the flags that the service takes as query parameters."""

    request: str | None
    parts: list[tuple[str, str]]
    query: dict[str, str]
    output: Path | None
    check: bool
    progress: bool
    example: bool


def overview() -> str:
    """The help of `ftk run` itself."""
    routes = sorted(all_routes().values(), key=lambda route: (route.tag != "Solvency test", route.tag))
    lines = [f"  {route.name:28}{route.summary}" for route in routes]
    ending = ["", "`ftk run CALCULATION --help` gives its options and an example.", STATUSES]
    return "\n".join([f"usage: {USAGE.format('CALCULATION')}", "", "calculations:", *lines, *ending])


def parse(route: Endpoint, words: list[str]) -> Arguments:
    """A flag that the calculation lacks goes into the query too, whose check knows the nearest name."""
    parser = _parser(route)
    switches = {_flag(name): name for name, field in route.query.by_key.items() if isinstance(field, Flag)}
    spelt_out = [word for word in words if "=" in word and word.partition("=")[0] in switches]
    given, unknown = parser.parse_known_intermixed_args([word for word in words if word not in spelt_out])
    query = {name: value for name in route.query.by_key if (value := getattr(given, name)) is not None}
    for word in spelt_out + [word for word in unknown if word.startswith("-")]:
        name, _, value = word.partition("=")
        query[name.lstrip("-").replace("-", "_")] = value
    matches = {word: None if Path(word).is_file() else _PART.fullmatch(word) for word in given.inputs}
    requests = [word for word in given.inputs if not matches[word]]
    if not unknown and not given.example and (len(requests) > 1 or not given.inputs):
        parser.error("give one request, and each further file as FIELD=FILE; - is standard input")
    return Arguments(
        request=requests[0] if requests else None,
        parts=[(found[1], found[2]) for word in given.inputs if (found := matches[word])],
        query=query,
        output=None if given.output in (None, "-") else Path(given.output),
        check=given.check,
        progress=sys.stderr.isatty() if given.progress is None else given.progress,
        example=given.example,
    )


def file_upload(word: str) -> Upload:
    """A file by its name, or standard input."""
    return (
        Upload(sys.stdin.buffer.read(), "standard input")
        if word == "-"
        else upload_of(Path(word).expanduser())
    )


def part_upload(word: str) -> Upload:
    """What follows FIELD=: a file, or else a single value such as a date."""
    if word == "-" or (word[0] not in "[{" and (_FILE_NAME.search(word) or Path(word).is_file())):
        return file_upload(word.removeprefix("@"))
    return Upload(word.encode(errors="replace"), "")


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _parser(route: Endpoint) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog=f"ftk run {route.name}",
        usage=USAGE.format(route.name),
        description=f"{route.summary}\n\n{textwrap.fill(route.description, _WIDTH)}".replace("%", "%%"),
        epilog=_epilog(route),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    about = "the request (- is standard input), and a file or a value for any of its fields"
    parser.add_argument("inputs", nargs="*", metavar="REQUEST, FIELD=FILE", help=about)
    parser.add_argument(
        "-o", "--output", metavar="FILE", help="save the answer, in the format of the file's extension"
    )
    about = "the form of the answer; by default text at a terminal, and else JSON"
    parser.add_argument("--format", metavar="|".join([TEXT, *route.formats]), help=about)
    for name, field in route.query.by_key.items():
        names = dict.fromkeys([_flag(name), f"--{name}"])
        about = field.metadata["description"].replace("%", "%%")
        if isinstance(field, Flag):
            parser.add_argument(*names, action="store_const", const="true", help=about)
        elif name != "format":
            choices = "|".join(field.choices) if isinstance(field, Choice) else "VALUE"
            parser.add_argument(*names, metavar=choices, help=about)
    about = "exit with 3 unless the verdict is good" if route.passes else argparse.SUPPRESS
    parser.add_argument("--check", action="store_true", help=about)
    about = "show the progress of long work; by default at a terminal"
    parser.add_argument("--progress", action=argparse.BooleanOptionalAction, help=about)
    parser.add_argument("--example", action="store_true", help="print an example request")
    return parser


def _epilog(route: Endpoint) -> str:
    command, file = f"  ftk run {route.name}", (examples.FOLDER / route.example).name
    saved = "report.html" if "html" in route.formats else "answer.xlsx"
    lines = [
        "example:",
        f"{command} --example > {file}",
        f"{command} {file}",
        f"{command} {file} -o {saved}",
        "",
    ]
    if route.file_parts:
        lines += [textwrap.fill(f"A file can fill {', '.join(route.file_parts)}.", _WIDTH), ""]
    return "\n".join([*lines, STATUSES])
