"""Breakdowns of required own funds as Dutch funds printed them in their annual reports of 2021 to 2024."""

import csv
import io
import json

import pytest

PATH = "/v1/batch/solvency-test"


@pytest.fixture(scope="module")
def published(shared):
    return (shared / "data/funds/published-breakdowns.csv").read_text()


def as_json(published, factor=1.0):
    rows = []
    for line in csv.DictReader(io.StringIO(published)):
        reported = {
            name.removeprefix("reported_"): float(x)
            for name, x in line.items()
            if name.startswith("reported_")
        }
        rows.append({"id": line["id"], "reported": reported | {"total": reported["total"] * factor}})
    return json.dumps(rows)


def test_all_51_agree(client, published):
    for body in (published, as_json(published)):
        summary = client.post(f"{PATH}?rules=ftk-2015", data=body).json["summary"]
        assert summary == {"rows": 51, "agrees": 51, "differs": 0, "computed": 0, "invalid": 0}


def test_none_agrees_with_a_total_that_is_two_percent_off(client, published):
    assert (
        client.post(f"{PATH}?rules=ftk-2015", data=as_json(published, 1.02)).json["summary"]["differs"] == 51
    )
