import io
import json
import os
import sys
from pathlib import Path
from unittest.mock import Mock

import numpy as np
import pytest
from hypothesis import settings

from benchmarks.servers import serving
from service.cli.__main__ import main
from service.http.app import create_app
from service.http.settings import Settings

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def need():
    """need(condition, reason) skips a test that this machine cannot run. In CI it fails instead."""

    def check(condition, reason):
        if not condition:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)

    return check


@pytest.fixture(scope="session")
def shared(need):
    """The folder of published data that the project may not ship."""
    folder = ROOT.parent / "shared"
    need((folder / "cases").is_dir(), "the published data in ../shared is absent")
    return folder


@pytest.fixture(scope="session")
def example():
    """example("fund.json") is a fresh copy of that request."""
    return lambda name: json.loads((ROOT / "examples" / name).read_text())


@pytest.fixture(scope="session")
def client():
    return create_app(Settings()).test_client()


@pytest.fixture(scope="session")
def post(client):
    """post(path, request) is the JSON of an answer that must be a 200."""

    def call(path, request):
        response = client.post(path, data=json.dumps(request))
        assert response.status_code == 200, response.text
        return response.json

    return call


@pytest.fixture(scope="session")
def refused(client):
    """refused(path, request) is {pointer: code} of an answer that must have the status."""

    def call(path, request, status=422):
        response = client.post(
            path, data=request if isinstance(request, str | bytes) else json.dumps(request)
        )
        assert (response.status_code, response.mimetype) == (status, "application/problem+json"), (
            response.text
        )
        return {error["pointer"]: error["code"] for error in response.json["errors"]}

    return call


@pytest.fixture(scope="session")
def server():
    """A real `ftk serve`, with `url`."""
    with serving(workers=1) as running:
        yield running


@pytest.fixture(scope="session")
def replay():
    """replay(steps) redoes an explanation from its formulas, and gives {name: result}.

    Linked inputs come from the replayed steps, not from the recorded values, and each result must match.
    """
    functions = {
        "sum": np.sum, "sqrt": np.sqrt, "exp": np.exp, "log": np.log, "abs": np.abs, "where": np.where, "len": len,
        "max": lambda *a: np.max(a[0] if len(a) == 1 else np.broadcast_arrays(*a), axis=0),
        "min": lambda *a: np.min(a[0] if len(a) == 1 else np.broadcast_arrays(*a), axis=0),
    }  # fmt: skip

    def run(steps):
        results = {}
        for step in steps:
            assert step["name"] not in results
            assert step["source"]
            inputs = dict(step["inputs"])
            for name, link in step["from_steps"].items():
                inputs[name] = results[link] if isinstance(link, str) else [results[one] for one in link]
            inputs = {name: np.array(value, dtype=float) for name, value in inputs.items()}
            value = results[step["name"]] = eval(step["formula"], {"__builtins__": {}, **functions}, inputs)
            # Rounding alone: a difference of large inputs is as exact as those inputs.
            size = max([1.0, *(np.abs(given).max(initial=0) for given in inputs.values())])
            np.testing.assert_allclose(
                value, step["result"], rtol=1e-9, atol=1e-12 * size, err_msg=step["name"]
            )
        return results

    return run


@pytest.fixture
def command(monkeypatch, capfdbinary):
    """command("run", ...) is (exit status, standard output, standard error) of `ftk`, run in this process."""

    def call(*words, stdin=b"", terminal=False):
        with monkeypatch.context() as patch:
            patch.setattr(sys, "argv", ["ftk", *map(str, words)])
            patch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
            patch.setattr(sys.stdout, "isatty", lambda: terminal)
            patch.setattr("signal.signal", lambda *_: None)
            patch.setattr("service.cli.__main__.gc", Mock())
            with pytest.raises(SystemExit) as end:
                main()
        output, errors = capfdbinary.readouterr()
        return end.value.code, output, errors.decode()

    return call
