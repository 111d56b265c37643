"""From an HTTP request's head and body to the reply."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple
from urllib.parse import parse_qsl
from wsgiref.types import WSGIEnvironment

from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from schemas.tables import Upload
from service.calculations.declaration import Endpoint
from service.calculations.request import Call
from service.calculations.run import call_of, check, read_options, run
from service.http.compression import unpacked
from service.http.multipart import is_multipart, split_parts
from service.output.problems import problem_of
from service.output.reply import MEDIA_TYPES, Reply

_PLAIN_ACCEPT = ("", "*/*", MEDIA_TYPES["json"])
_JAVAS_ACCEPT = "text/html, image/gif, image/jpeg"  # HttpURLConnection sends this when nobody chose


class Head(NamedTuple):
    """What matters of a request besides its body."""

    query_string: str = ""
    accept: str = ""
    content_type: str = ""
    scratch: str | None = None  # a folder for temporary files, which goes even if the request is killed


class Runner:
    """Decides where a calculation runs: here, in the thread that took the request."""

    def answer(self, route: Endpoint, head: Head, body: Iterator[bytes], environ: WSGIEnvironment) -> Reply:
        """The reply to a request whose body is still to be read."""
        return answer(route, head, b"".join(body))

    def check(self) -> None:
        """Raise an `UnavailableError` unless calculations can be started."""


def answer(route: Endpoint, head: Head, body: bytes) -> Reply:
    """The reply, which is a problem if anything goes wrong."""
    try:
        call = _call(route, head, body)
        del body  # a large upload is held once
        return run(route, call)
    except Exception as error:
        return problem_of(error)


def refusal(route: Endpoint, head: Head, body: bytes) -> Reply:
    """The problem that reading the request gives, or else an empty 200."""
    try:
        check(route, _call(route, head, body))
    except Exception as error:
        return problem_of(error)
    return Reply(b"")


def _call(route: Endpoint, head: Head, body: bytes) -> Call:
    query, body = read_head(route, head), unpacked(body)
    multipart = is_multipart(head.content_type, body)
    parts = split_parts(head.content_type, body) if multipart else {"": Upload(body, "")}
    return call_of(parts, query, head.scratch)


def read_head(route: Endpoint, head: Head) -> dict[str, Any]:
    """The checked query. Its `format` goes by ?format=, else by Accept, else it is JSON."""
    pairs = parse_qsl(head.query_string, keep_blank_values=True) if head.query_string else ()
    return read_options(route, pairs, _accepted(head.accept, route.formats))


def _accepted(accept: str, formats: Iterable[str]) -> str:
    """Of a media type's parameters, only the quality counts."""
    if accept in _PLAIN_ACCEPT or accept.startswith(_JAVAS_ACCEPT):
        return "json"
    wanted = MIMEAccept([(kind.partition(";")[0], quality) for kind, quality in parse_accept_header(accept)])
    offered = {MEDIA_TYPES[name].partition(";")[0]: name for name in formats}
    return offered.get(wanted.best_match(offered) or "", "json")
