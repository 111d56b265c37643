"""The pages for a browser, and the files that they load. Nothing comes from the network."""

from collections.abc import Callable
from importlib.resources import files

from werkzeug.exceptions import NotFound

from service.http.catalogue import catalogue, example_files
from service.output.reply import MEDIA_TYPES, Reply
from service.output.reports.policy import STYLE_SOURCE

# A report shown inside the page is bound by the page's policy too, so that names the report's style sheet.
POLICY = (
    f"default-src 'none'; script-src 'self'; style-src 'self' {STYLE_SOURCE}; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_TYPES = {"js": "text/javascript; charset=utf-8", "css": "text/css; charset=utf-8"}
_SWAGGER = ("swagger-ui-bundle.js", "swagger-ui.css")


def _page(name: str) -> Reply:
    page = files("service.http").joinpath("static", name).read_bytes()
    return Reply(page, MEDIA_TYPES["html"], headers=(("Content-Security-Policy", POLICY),))


def _asset(name: str) -> Reply:
    folder = (
        files("flask_swagger_ui").joinpath("dist")
        if name in _SWAGGER
        else files("service.http").joinpath("static")
    )
    kind = _TYPES.get(name.rpartition(".")[2])
    found = next((path for path in folder.iterdir() if path.name == name), None)
    if kind is None or found is None:
        raise NotFound
    return Reply(found.read_bytes(), kind)


def _example(name: str) -> Reply:
    path = example_files().get(name)
    if path is None:
        raise NotFound
    return Reply(path.read_bytes(), MEDIA_TYPES.get(path.suffix[1:], "application/octet-stream"))


VIEWS: dict[str, Callable[..., Reply]] = {
    "/": lambda: _page("index.html"),
    "/docs": lambda: _page("docs.html"),
    "/static/catalogue.json": lambda: Reply(catalogue()),
    "/static/examples/<path:name>": _example,
    "/static/<name>": _asset,
}
