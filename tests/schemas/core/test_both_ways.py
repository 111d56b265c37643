"""A request with a file is read thoroughly, and one without it the quick way. Both must give one answer."""

import io
import json

import pytest

from service import examples
from service.calculations.routes import all_routes
from solvency import Journal

PATH = "/v1/monte-carlo"


@pytest.mark.parametrize(("hedge", "status"), [({"interest_rate_hedge": 0.5}, 200), ({}, 422)])
def test_a_policy_s_hedge_stands_in_for_durations_with_or_without_a_file(client, hedge, status):
    def request(**liabilities):
        sheet = {
            "curve": {"flat_rate": 0.03},
            "assets": [{"class": "government_bonds", "value": 120}],
        } | liabilities
        run = {"valuation_date": "2025-12-31", "years": 2, "scenarios": 3, "seed": 1}
        return json.dumps(run | {"fund": {"balance_sheet": sheet}, "policy": {"investment": hedge}})

    plain = client.post(PATH, data=request(liabilities={"cash_flows": {"1": 50, "10": 60}}))
    flows = (io.BytesIO(b"year,amount\n1,50\n10,60\n"), "flows.csv")
    filed = client.post(PATH, data={"request": request(), "fund.balance_sheet.liabilities.cash_flows": flows})
    assert (plain.status_code, filed.status_code) == (status, status)
    part = "variants" if status == 200 else "errors"
    assert plain.json[part] == filed.json[part]


@pytest.mark.parametrize("path", [path for path in all_routes() if "/batch/" not in path])
def test_each_example_is_read_alike(path):
    route = all_routes()[path]
    document, journals = (examples.FOLDER / route.example).read_text(encoding="utf-8"), (Journal(), Journal())
    for thorough, journal in enumerate(journals):
        route.schema.parse(json.loads(document), journal, bool(thorough))
    assert journals[0].warnings == journals[1].warnings
