import csv
import io
import json

import numpy as np
import pytest

PATH = "/v1/monte-carlo"
REQUEST = {
    "seed": 2,
    "scenarios": 5200,  # more than one chunk
    "years": 3,
    "rules": "ftk-2015",
    "fund": {"cash_flows": {"1": 5, "2": 5, "30": 100}, "coverage_ratio": 1.1},
    "policy": {"investment": {"mix": {"equity_developed": 0.5, "cash": 0.5}, "interest_rate_hedge": 0.5}},
    "variants": [{"name": "=as, is"}, {"name": "indexed", "policy": {"indexation": {"rule": "full"}}}],
}


@pytest.fixture(scope="module")
def table(client):
    def call(request, **query):
        response = client.post(PATH, data=json.dumps(request), query_string={"format": "csv", **query})
        assert response.status_code == 200, response.text
        delimiter = ";" if query.get("locale") else ","
        return list(csv.DictReader(io.StringIO(response.data.decode("utf-8-sig")), delimiter=delimiter))

    return call


def test_the_paths_give_the_answers_percentiles_and_roll_forward(table, post):
    rows, answer = table(REQUEST | {"paths": True}), post(PATH, REQUEST)
    assert [row["variant"] for row in rows[:: 5200 * 4]] == ["'=as, is", "indexed"]
    found = {
        name: np.array([row[name] for row in rows], float).reshape(2, 5200, 4) for name in list(rows[0])[1:]
    }
    assert (found["scenario"][1, :, 0] == np.arange(1, 5201)).all()
    for number, variant in enumerate(answer["variants"]):
        for name, fan in variant["by_year"].items():
            np.testing.assert_allclose(np.percentile(found[name][number], 5, axis=0), fan["p5"], atol=1e-14)
    assets = found["assets"]
    np.testing.assert_allclose(assets / found["technical_provisions"], found["coverage_ratio"], rtol=1e-14)
    np.testing.assert_allclose(
        assets[..., :-1] * (1 + found["investment_return"][..., 1:]) - found["benefits"][..., 1:],
        assets[..., 1:],
    )
    np.testing.assert_allclose(found["indexation"][1], np.maximum(found["inflation"][1], 0), atol=1e-15)


def test_the_first_paths_are_the_same_in_json_and_in_dutch(table, post):
    request = REQUEST | {
        "paths": 2,
        "scenarios": 9,
        "fund": {"population": "old", "assets": 1e9},
        "feasibility": {},
    }
    paths, rows = post(PATH, request)["variants"][0]["paths"], table(request, locale="nl", table="paths")
    assert len(rows) == 2 * 2 * 4
    assert {name: [float(row[name].replace(",", ".")) for row in rows[:8]] for name in paths} == paths
    assert len(set(paths["pension_result"])) == 2


def test_csv_is_otherwise_by_year(table, client):
    small = REQUEST | {"scenarios": 9}
    assert table(small) == table(small | {"paths": True}, table="variants.by_year")
    assert len(table(small)) == 2 * 4
    response = client.post(PATH, json=small, query_string={"format": "csv", "table": "paths"})
    assert '"paths": true' in response.json["errors"][0]["detail"]


def test_too_many_paths_are_refused(refused):
    assert refused(PATH, REQUEST | {"paths": True, "scenarios": 200_000}, 413) == {"/paths": "too_much_work"}
    assert refused(f"{PATH}?format=xlsx", REQUEST | {"paths": True, "years": 4}, 413) == {
        "/paths": "too_much_work"
    }
