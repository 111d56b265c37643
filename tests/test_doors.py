"""The service, the command and `import ftk` give the same answer to every example, and the same refusal."""

import json
from io import BytesIO

import pytest

import ftk
from service.examples import FOLDER
from service.http.catalogue import catalogue, example_files

ROUTES = json.loads(catalogue())["routes"]
CALLS = [(route, name) for route in ROUTES for name in route["examples"]]


def quick(name):
    """The example's bytes; a simulation with few scenarios and variants, and a seed."""
    data = (FOLDER / name).read_bytes()
    request = json.loads(data) if name.endswith(".json") else None
    if not isinstance(request, dict) or "scenarios" not in request:
        return data
    fewer = {"variants": request["variants"][:2]} if "variants" in request else {}
    request.pop("selection", None)  # it names variants that are gone
    return json.dumps(request | {"scenarios": 16, "seed": 1} | fewer).encode()


@pytest.fixture
def doors(client, command, tmp_path):
    """doors(route, name, **query) is what the service, the command and Python give for an example."""

    def call(route, name, **query):
        request = tmp_path / name.rpartition("/")[2]
        request.write_bytes(quick(name))
        files = {part: FOLDER / file for part, file in route["attachments"][name].items()}
        parts = {"file" if route["whole_file"] else "request": request} | files
        form = {part: (BytesIO(path.read_bytes()), path.name) for part, path in parts.items()}
        served = client.post(route["path"], data=form, query_string=query)
        assert served.status_code == 200, served.text
        calculation = route["path"].removeprefix("/v1/")
        flags = [f"--{flag}={value}" for flag, value in query.items()]
        status, printed, errors = command(
            "run", calculation, request, *map("{0[0]}={0[1]}".format, files.items()), *flags
        )
        assert status == 0, errors
        return served, printed, ftk.run(calculation, request, files, **query)

    return call


@pytest.mark.parametrize(("route", "name"), CALLS, ids=[f"{route['path']}:{name}" for route, name in CALLS])
def test_the_same_json(doors, route, name):
    served, printed, answer = doors(route, name)
    assert printed == served.data
    assert answer == served.json


@pytest.mark.parametrize("form", ["csv", "xlsx"])
@pytest.mark.parametrize("route", ROUTES, ids=lambda route: route["path"])
def test_the_same_tables(doors, route, form):
    served, printed, written = doors(route, route["examples"][0], format=form, locale="nl")
    assert served.data == printed == written


def test_the_same_report_and_steps(doors):
    route = next(route for route in ROUTES if route["path"] == "/v1/solvency-test")
    served, printed, written = doors(route, "fund.json", format="html", explain="true")
    assert served.data == printed == written


def test_every_example_is_tried():
    tried = {name for _, name in CALLS} | {
        file for route, name in CALLS for file in route["attachments"][name].values()
    }
    assert {name for name in example_files() if name.endswith(".json")} <= tried


@pytest.mark.parametrize(
    "body",
    [
        b'{"curve": {"flat_rate": 4}, "assets": [{"class": "equity", "value": true}]}',
        b'{"curve": {"flat_rate": NaN}}',
        b'{"id": "a", "id": "b"}',
        b'{"curve": ',
    ],
)
def test_the_same_refusal(client, command, body):
    problem = client.post("/v1/solvency-test", data=body).json
    with pytest.raises(ftk.RefusedError) as refusal:
        ftk.run("solvency-test", body)
    assert (refusal.value.status, refusal.value.errors) == (problem["status"], problem["errors"])
    status, printed, errors = command("run", "solvency-test", "-", stdin=body)
    assert (status, printed) == (2, b"")
    assert all(f"{error['detail']}" in errors and error["pointer"] in errors for error in problem["errors"])
