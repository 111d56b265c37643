"""From an HTTP request's head and body to the reply."""

from typing import Any, NamedTuple
from urllib.parse import parse_qsl

from werkzeug.datastructures import MIMEAccept
from werkzeug.http import parse_accept_header

from schemas.tables import Upload
from service.calculations.declaration import Endpoint
from service.calculations.run import call_of, read_options, run
from service.http.multipart import is_multipart, split_parts
from service.output.problems import problem_of
from service.output.reply import MEDIA_TYPES, Reply

PLAIN_ACCEPT = ("", "*/*", MEDIA_TYPES["json"])


class Head(NamedTuple):
    """What matters of a request besides its body."""

    query_string: str = ""
    accept: str = ""
    content_type: str = ""
    scratch: str | None = None  # a folder for temporary files, which goes even if the request is killed


def answer(route: Endpoint, head: Head, body: bytes) -> Reply:
    """The reply, which is a problem if anything goes wrong."""
    try:
        query, _ = read_head(route, head)
        multipart = is_multipart(head.content_type, body)
        parts = split_parts(head.content_type, body) if multipart else {"": Upload(body, "")}
        del body  # a large upload is held once
        return run(route, call_of(parts, query, head.scratch))
    except Exception as error:
        return problem_of(error)


def read_head(route: Endpoint, head: Head) -> tuple[dict[str, Any], str]:
    """The checked query, and the format of the answer: by ?format=, else by Accept, else JSON."""
    accepted = None
    if head.accept not in PLAIN_ACCEPT:
        offered = {MEDIA_TYPES[name].partition(";")[0]: name for name in route.formats}
        accepted = offered.get(parse_accept_header(head.accept, MIMEAccept).best_match(offered) or "")
    pairs = parse_qsl(head.query_string, keep_blank_values=True) if head.query_string else ()
    query = read_options(route, pairs, accepted or "json")
    return query, query["format"]
