"""openapi.yaml is current, valid and true."""

import os
from pathlib import Path

import pytest
import schemathesis
import yaml
from hypothesis import HealthCheck, settings
from openapi_spec_validator import validate
from schemathesis.specs.openapi import checks

from service.http.app import create_app
from service.http.openapi import openapi_yaml
from service.http.settings import Settings

DOCUMENT = yaml.safe_load(openapi_yaml())
# FTK_TEST_SCHEMATHESIS=100 is the long run: that many random requests a route, and every boundary of the schemas.
LONG_RUN = int(os.environ.get("FTK_TEST_SCHEMATHESIS", 0))
CONFIG = schemathesis.Config.from_dict(
    {
        "checks": {"negative_data_rejection": {"expected-statuses": [400, 404, 405, 413, 422]}},
        "phases": {"coverage": {"enabled": bool(LONG_RUN)}},
    }
)
API = schemathesis.openapi.from_dict(DOCUMENT, config=CONFIG)
API.app = create_app(Settings())


def test_the_file_is_not_stale():
    written = (Path(__file__).parents[3] / "openapi.yaml").read_text(encoding="utf-8")
    assert written == openapi_yaml(), "run `make openapi`"


def test_it_is_valid_openapi_3_1():
    validate(DOCUMENT)
    assert DOCUMENT["openapi"] == "3.1.0"


def test_every_field_of_a_request_has_a_description_with_its_dutch_term():
    requests = {name: schema for name, schema in DOCUMENT["components"]["schemas"].items() if "Input" in name}
    assert len(requests) > 20
    lacking = [
        f"{name}.{key}"
        for name, schema in requests.items()
        for key, field in schema["properties"].items()
        if " Dutch: " not in field.get("description", "")
    ]
    assert not lacking


# Data that fits the schema may still have no answer, so its acceptance is not checked.
CHECKS = [
    schemathesis.checks.not_a_server_error,
    checks.status_code_conformance,
    checks.content_type_conformance,
    checks.response_schema_conformance,
    checks.negative_data_rejection,
]


@pytest.mark.filterwarnings("ignore")
@API.parametrize()
@settings(max_examples=LONG_RUN or 15, suppress_health_check=list(HealthCheck))
def test_no_5xx_and_no_breach_of_the_document(case):
    judges_rows = case.path.startswith("/v1/batch/")  # a bad row is a verdict there, under status 200
    plain = {"Accept-Encoding": "identity"}  # it asks for gzip, but cannot unpack that over WSGI
    case.call_and_validate(headers=plain, checks=CHECKS[:-1] if judges_rows else CHECKS)
