"""Serving as part of another site: under a path prefix, or to the pages of other origins (CORS)."""

from collections.abc import Collection, Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from service.http.settings import PATH_PREFIX
from service.output.problems import PREFIX

_EXPOSED = "Content-Disposition, Retry-After, X-FTK-Version, X-FTK-Warnings, X-Request-ID"
_ALLOWED = "Accept, Authorization, Content-Encoding, Content-Type, X-API-Key, X-Request-ID"


def under_prefix(application: WSGIApplication, configured: str) -> WSGIApplication:
    """The prefix is the setting, else X-Forwarded-Prefix, else SCRIPT_NAME. A proxy may strip the first or not."""

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        path = environ.get("PATH_INFO", "")
        if configured and f"{path}/".startswith(f"{configured}/"):
            environ["SCRIPT_NAME"], environ["PATH_INFO"] = configured, path.removeprefix(configured)
        prefix = configured or environ.get("HTTP_X_FORWARDED_PREFIX") or environ.get("SCRIPT_NAME", "")
        found = PATH_PREFIX.match(prefix)
        PREFIX.set(found[0] if found else "")
        return application(environ, start_response)

    return serve


def open_to(application: WSGIApplication, origins: Collection[str]) -> WSGIApplication:
    """Lets pages from these origins read the answers. Flask answers their preflight, which carries no key."""

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        origin = "*" if "*" in origins else environ.get("HTTP_ORIGIN")
        more = [("Vary", "Origin")]
        if origin is not None and origin in origins:
            more += [("Access-Control-Allow-Origin", origin), ("Access-Control-Expose-Headers", _EXPOSED)]
            if environ["REQUEST_METHOD"] == "OPTIONS":
                more += [
                    ("Access-Control-Allow-Methods", "GET, POST"),
                    ("Access-Control-Allow-Headers", _ALLOWED),
                    ("Access-Control-Max-Age", "3600"),
                ]

        def start(line: str, headers: list[tuple[str, str]], exc_info: Any = None) -> Any:
            return start_response(line, headers + more, exc_info)

        return application(environ, start)

    return serve if origins else application
