"""`ftk run`: one calculation, from files to a file or the terminal."""

import json
import signal
import sys
from contextlib import ExitStack
from pathlib import Path

from service import examples
from service.calculations.declaration import Endpoint
from service.calculations.direct import (
    RefusedError,
    format_of,
    parts_for,
    pieces,
    refusals,
    route_named,
    whole_file,
)
from service.calculations.executors.cores import SettingsError
from service.calculations.run import calculate, call_of, read_options
from service.cli.arguments import TEXT, Arguments, file_upload, overview, parse, part_upload
from service.cli.progress import progress_bar
from service.cli.status import NOT_PASSED, REFUSED, fail
from service.cli.summary import summary_text, warnings_text
from service.output.problems import UnavailableError
from solvency.faults import Fault, InputError

_DRAFT = "Fill in the blanks of this mapping, save it as mapping.json, and add mapping=mapping.json:"


def run(words: list[str]) -> int:
    """The exit status."""
    if not words or words[0].startswith("-"):
        asked = words[:1] in (["-h"], ["--help"])
        print(overview(), file=sys.stdout if asked else sys.stderr)
        return 0 if asked else REFUSED
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that half a file is cleared away
    try:
        with refusals():
            route = route_named(words[0])
            return _run(route, parse(route, words[1:]))
    except RefusedError as error:
        draft = f"\n\n{_DRAFT}\n{json.dumps(error.mapping, indent=2)}" if error.mapping else ""
        return fail(f"{error}{draft}", REFUSED)
    except UnavailableError as error:
        return fail(error.fault.detail)
    except SettingsError as error:
        return fail(str(error))


def _run(route: Endpoint, arguments: Arguments) -> int:
    if arguments.example:
        sys.stdout.buffer.write((examples.FOLDER / route.example).read_bytes())
        return 0
    form = _format(route, arguments)
    query = read_options(route, (arguments.query | {"format": "json" if form == TEXT else form}).items())
    _refuse_mistakes(route, arguments, form)
    request = None if arguments.request is None else file_upload(arguments.request)
    parts = parts_for(route, request, [(name, part_upload(word)) for name, word in arguments.parts])
    with refusals(parts), ExitStack() as stack:
        output = stack.enter_context(whole_file(arguments.output)) if arguments.output else sys.stdout.buffer
        progress = stack.enter_context(progress_bar(route, arguments.progress))
        answer = calculate(route, call_of(parts, query), progress)
        if form == TEXT:
            text = summary_text(route, answer)
        if form != TEXT or arguments.output:
            output.writelines([text.encode()] if form == TEXT else pieces(route, answer, form))
    if form == TEXT and not arguments.output:
        sys.stdout.write(text)
    elif form not in (TEXT, "json", "ndjson"):
        sys.stderr.write(warnings_text(answer))  # a table has no place for them, and a report may go unread
    if arguments.check and route.passes and (not route.passes(answer.result) or answer.journal.in_doubt):
        return NOT_PASSED
    return 0


def _format(route: Endpoint, arguments: Arguments) -> str:
    if "format" in arguments.query:
        return arguments.query["format"]
    if arguments.output:
        return format_of(arguments.output, route)
    if "table" in arguments.query:
        return "csv"
    wants_all = "explain" in arguments.query or "report" in arguments.query
    return TEXT if sys.stdout.isatty() and not wants_all else "json"


def _refuse_mistakes(route: Endpoint, arguments: Arguments, form: str) -> None:
    """What only a command line can get wrong."""
    inputs = [
        word.removeprefix("@") for word in (arguments.request, *(word for _, word in arguments.parts)) if word
    ]
    output, faults = arguments.output, []
    if arguments.check and route.passes is None:
        faults.append(Fault("unknown_parameter", "", f"{route.name} gives no verdict to check.", "check"))
    if inputs.count("-") > 1:
        faults.append(Fault("conflicting_fields", "", "Standard input can be only one of the files."))
    if output and output.is_file() and any(Path(word).is_file() and output.samefile(word) for word in inputs):
        faults.append(
            Fault("conflicting_fields", "", f"{output} is an input. Choose another name.", "output")
        )
    if form == "xlsx" and not output and sys.stdout.isatty():
        faults.append(Fault("missing_field", "", "A workbook needs a file. Add -o answer.xlsx.", "output"))
    if faults:
        raise InputError(faults)
