"""The service under waitress, for one person's page on Windows: one process, without slots or queues."""

import sys

from waitress.server import create_server

from service.http.app import create_app
from service.http.settings import Settings

THREADS = 8


def serve_one_person(host: str, port: int, settings: Settings) -> None:
    """Until Ctrl-C."""
    address = f"[{host}]:{port}" if ":" in host else f"{host}:{port}"
    try:
        server = create_server(create_app(settings), listen=address, threads=THREADS)
    except (OSError, ValueError) as error:
        sys.exit(f"ftk cannot listen on {address}: {error}. Choose another --host or --port.")
    print(f"Open http://{address}/ in a browser. Ctrl-C stops the service.", file=sys.stderr, flush=True)
    server.run()
