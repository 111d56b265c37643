"""A client that openapi-python-client generates from the document calls every route, with every kind of body."""

import importlib
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from benchmarks.servers import ROOT
from service.http.catalogue import catalogue
from service.http.openapi import openapi_yaml

DOCUMENT = yaml.safe_load(openapi_yaml())
ROUTES = {route["path"]: route for route in json.loads(catalogue())["routes"]}
WITH_FILES = {  # each example once
    name: path
    for path, route in reversed(ROUTES.items())
    for name, files in route["attachments"].items()
    if files
}


class Generated:
    def __init__(self, url):
        self.client = self.module("client").Client(url, raise_on_unexpected_status=True)
        self.models, self.File = self.module("models"), self.module("types").File

    def module(self, name):
        return importlib.import_module(f"generated_client.{name}")

    def call(self, path, **arguments):
        """The parsed answer, which holds all that was sent, and fits the document."""
        ((_, operation),) = DOCUMENT["paths"][path].items()
        name = ".".join((operation["tags"][0].lower(), operation["operationId"]))
        function = self.module(f"api.{name}".replace(" ", "_").replace("-", "_")).sync_detailed
        response = function(client=self.client, **arguments)
        assert response.parsed is not None
        if hasattr(response.parsed, "to_dict"):
            assert response.parsed.to_dict() == json.loads(response.content)
        if response.status_code == 200 and response.headers["Content-Type"] == "application/json":
            check(
                operation["responses"]["200"]["content"]["application/json"]["schema"],
                response.parsed.to_dict(),
            )
        return response.parsed

    def model(self, schema, document):
        check(schema, document)
        return getattr(self.models, schema["$ref"].rpartition("/")[2]).from_dict(document)

    def body_class(self, path, kind):
        name = DOCUMENT["paths"][path]["post"]["operationId"].title().replace("-", "")
        return getattr(self.models, f"{name}{kind}Body")

    def file(self, name):
        return self.File(io.BytesIO((ROOT / "examples" / name).read_bytes()), Path(name).name)


def check(schema, document):
    Draft202012Validator(schema | {"components": DOCUMENT["components"]}).validate(document)


def body_schema(path, media_type):
    return DOCUMENT["paths"][path]["post"]["requestBody"]["content"][media_type]["schema"]


@pytest.fixture(scope="module")
def api(server, tmp_path_factory):
    folder = tmp_path_factory.mktemp("client")
    (folder / "openapi.yaml").write_text(openapi_yaml(), encoding="utf-8")
    (folder / "config.json").write_text('{"post_hooks": []}')  # they only format the code
    command = [
        sys.executable,
        "-m",
        "openapi_python_client",
        "generate",
        "--path",
        "openapi.yaml",
        "--meta",
        "none",
    ]
    command += ["--config", "config.json", "--output-path", "generated_client", "--fail-on-warning"]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        patch.setattr(
            os, "environ", {name: value for name, value in os.environ.items() if "proxy" not in name.lower()}
        )
        yield Generated(server.url)


@pytest.mark.parametrize("path", [path for path, route in ROUTES.items() if not route["whole_file"]])
def test_each_route_with_its_example(api, example, post, path):
    request, explained = example(ROUTES[path]["examples"][0]), "explain" in ROUTES[path]["parameters"]
    options = {"explain": True} if explained else {}
    answer = api.call(path, body=api.model(body_schema(path, "application/json"), request), **options)
    assert answer.to_dict() == post(path + "?explain=true" * explained, request)


@pytest.mark.parametrize(("name", "path"), WITH_FILES.items())
def test_each_example_that_comes_with_files(api, example, path, name):
    parts = body_schema(path, "multipart/form-data")["properties"]
    files = {
        part.replace(".", "_"): [api.file(file)] if parts[part]["type"] == "array" else api.file(file)
        for part, file in ROUTES[path]["attachments"][name].items()
    }
    body = api.body_class(path, "Files")(request=api.model(parts["request"], example(name)), **files)
    assert isinstance(api.call(path, body=body).warnings, list)


def test_the_batch_as_json_as_a_part_and_as_the_body(api, example, post):
    path, name = "/v1/batch/solvency-test", "batch/submissions.json"
    for fitting in (
        example(name)[:3],
        {"submissions": example(name)[:3]},
    ):  # the fourth row is wrong on purpose
        check(body_schema(path, "application/json"), fitting)
    listed = api.body_class(path, "Json").from_dict({"submissions": example(name)})
    for body in (listed, api.body_class(path, "Files")(file=api.file(name)), api.file(name)):
        assert api.call(path, body=body).summary.to_dict() == post(path, example(name))["summary"]


def test_the_template_is_fetched_and_sent_back(api):
    workbook = api.call("/v1/template.xlsx", locale=api.models.TemplateLocale("nl"))
    assert api.call("/v1/solvency-test", body=workbook).status == "sufficient"


def test_a_refusal_gives_a_draft_mapping_that_can_be_sent_back(api, example):
    path = "/v1/solvency-test"
    fund = example("fund.json")
    del fund["assets"]
    request = api.model(body_schema(path, "multipart/form-data")["properties"]["request"], fund)

    def send():
        holdings = [
            api.File(io.BytesIO(b"class,value\n%b,3000\n" % label), "h.csv") for label in (b"cash", b"Kluis")
        ]
        return api.call(path, body=api.body_class(path, "Files")(request=request, assets=holdings))

    request.mapping = send().mapping
    request.mapping.labels["class"]["Kluis"] = "cash"
    answer = send()
    assert (answer.assets, sum(file.rows_used for file in answer.reconciliation)) == (6000, 2)


@pytest.mark.parametrize("path", [path for path, methods in DOCUMENT["paths"].items() if "get" in methods])
def test_each_get(api, path):
    answer = api.call(path, **({"id": api.models.RulesByIdId("ftk-2015")} if "{id}" in path else {}))
    assert not isinstance(answer, api.models.Problem)
