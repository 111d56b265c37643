"""`ftk serve`: gunicorn where there is fork, and waitress elsewhere."""

import ipaddress
import os
import sys

from service.http.settings import Settings


def is_loopback(host: str) -> bool:
    """Whether only this machine can reach the address."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def serve(host: str, port: int, workers: int) -> None:
    """Serve until stopped. On SIGTERM, gunicorn lets running requests finish."""
    settings = Settings.from_environment()
    if not settings.api_keys and not is_loopback(host):
        print(
            f"Warning: anyone who can reach {host}:{port} can use this service. Set FTK_API_KEYS.",
            file=sys.stderr,
        )
    if hasattr(os, "fork"):
        from service.runtime.master import Server

        Server(host, port, workers, settings).run()
    else:
        from service.runtime.desktop import serve_one_person

        serve_one_person(host, port, settings)
