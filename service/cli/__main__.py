"""The `ftk` command. Each subcommand imports what it needs, so that all start fast."""

import argparse
import gc
import io
import os
import sys
from pathlib import Path

from service.cli.status import FAILED, fail

_MANY_OBJECTS = 200_000


def main() -> None:
    """Run the command that the arguments name, and exit with its status."""
    # How BLAS shares a product among threads can change its last digits. NumPy reads these on import.
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(name, "1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a pipe on Windows has no Greek letters
    try:
        status = _run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:  # the reader has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = FAILED
    except OSError as error:
        status = fail(f"{error.filename}: {error.strerror}." if error.filename else f"{error}.")
    except KeyboardInterrupt:
        status = fail("Stopped.")
    sys.exit(status)


def _run(words: list[str]) -> int:
    if words[:1] == ["run"]:  # its arguments depend on the calculation
        # Looking for garbage, among the imports and again at the exit, takes a fifth of a single test's time.
        gc.set_threshold(_MANY_OBJECTS)
        from service.cli.run import run

        status = run(words[1:])
        gc.freeze()
        return status
    parser = _parser()
    arguments = parser.parse_args(words)
    if arguments.command == "template":
        return _template(arguments.file, arguments.locale, arguments.force)
    if arguments.command == "openapi":
        from service.http.openapi import openapi_yaml

        sys.stdout.buffer.write(openapi_yaml().encode())
        return 0
    from service.calculations.executors.cores import SettingsError, cores, whole_setting
    from service.runtime.server import serve

    try:
        serve(arguments.host, arguments.port, arguments.workers or whole_setting("FTK_WORKERS", cores()))
    except SettingsError as error:
        parser.error(str(error))
    return 0


def _parser() -> argparse.ArgumentParser:
    from solvency.version import __version__

    parser = argparse.ArgumentParser(prog="ftk", description="The solvency test of Dutch pension funds.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("run", help="do a calculation; `ftk run --help` lists them")
    template = commands.add_parser("template", help="write a workbook to fill in, which `ftk run` takes")
    template.add_argument("file", type=Path, help="where to write it, such as fund.xlsx")
    template.add_argument("--locale", choices=("en", "nl"), default="en", help="its language (en)")
    template.add_argument("--force", action="store_true", help="replace a file that is there")
    serving = commands.add_parser("serve", help="run the service and its page")
    serving.add_argument("--host", default="127.0.0.1", help="the address to listen on (127.0.0.1)")
    serving.add_argument("--port", type=_whole, default=8000, help="the port (8000)")
    serving.add_argument(
        "--workers", type=_whole, help="worker processes (FTK_WORKERS, else one for each core)"
    )
    commands.add_parser("openapi", help="print openapi.yaml")
    return parser


def _whole(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError("give a whole number from 1 to 65535")
    return int(text)


def _template(path: Path, locale: str, force: bool) -> int:
    from service.calculations.direct import whole_file
    from service.output.template import template

    if path.is_file() and not force:
        return fail(f"{path} is there already, and may be filled in. Choose another name, or add --force.")
    with whole_file(path) as file:
        file.write(template(locale))
    return 0


if __name__ == "__main__":
    main()
