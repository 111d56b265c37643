"""The `ftk` command."""

import argparse
import sys

from service.calculations.executors.cores import SettingsError, cores, whole_setting
from solvency.version import __version__


def _whole(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError("give a whole number from 1 to 65535")
    return int(text)


def main() -> None:
    """Run the command that the arguments name."""
    parser = argparse.ArgumentParser(
        prog="ftk", description="The solvency test of Dutch pension funds, as a service."
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True)
    serving = commands.add_parser("serve", help="run the service")
    serving.add_argument("--host", default="127.0.0.1", help="the address to listen on (127.0.0.1)")
    serving.add_argument("--port", type=_whole, default=8000, help="the port (8000)")
    serving.add_argument(
        "--workers", type=_whole, help="worker processes (FTK_WORKERS, else one for each core)"
    )
    commands.add_parser("openapi", help="print openapi.yaml")
    arguments = parser.parse_args()
    if arguments.command == "openapi":
        from service.http.openapi import openapi_yaml

        sys.stdout.buffer.write(openapi_yaml().encode())
        return
    from service.runtime.server import serve

    try:
        serve(arguments.host, arguments.port, arguments.workers or whole_setting("FTK_WORKERS", cores()))
    except SettingsError as error:
        parser.error(str(error))


if __name__ == "__main__":
    main()
