"""A file must give the figures of its twin: the same holdings in JSON, worked out here from the cells."""

import io
import json

import pytest

FUND = {
    "valuation_date": "2026-09-30",
    "curve": {"zero_rates": {"1": 0.02, "10": 0.03, "30": 0.025}},
    "liabilities": {"value": 100, "duration": 18},
    "insurance_risk": {"share": 0.03},
}


@pytest.fixture(scope="session")
def send(client):
    """send(file, …, **fields) is the response to a solvency test with these files as its assets."""

    def call(*files, query="", **fields):
        parts = [file if isinstance(file, bytes) else file.encode() for file in files]
        data = {
            "request": json.dumps(FUND | fields),
            "assets": [(io.BytesIO(part), f"file{number}.csv") for number, part in enumerate(parts, 1)],
        }
        return client.post(f"/v1/solvency-test{query}", data=data, content_type="multipart/form-data")

    return call


@pytest.fixture(scope="session")
def same(send, post):
    """same(twin, file, …) holds the assets and each component against the twin's, and gives the file's answer."""

    def figures(answer):
        return {"assets": answer["assets"], "required": answer["required_own_funds"]} | answer["actual"][
            "components"
        ]

    def call(twin, *files, **fields):
        response = send(*files, **fields)
        assert response.status_code == 200, response.text
        expected = post("/v1/solvency-test", FUND | (twin if isinstance(twin, dict) else {"assets": twin}))
        assert figures(response.json) == pytest.approx(
            figures(expected), rel=1e-10, abs=1e-10
        )  # rounding alone
        return response.json | {"warned": {warning["code"] for warning in response.json["warnings"]}}

    return call


@pytest.fixture(scope="session")
def refusal(send):
    """refusal(file, …) is the problem of a 422, with the `codes` and all the `text` of its errors."""

    def call(*files, **fields):
        response = send(*files, **fields)
        assert response.status_code == 422, response.text
        errors = response.json["errors"]
        return response.json | {
            "codes": [error["code"] for error in errors],
            "text": " ".join(error["detail"] for error in errors),
        }

    return call
