"""An economy's percentiles, and its paths as CSV."""

import io
import json
import math
from concurrent.futures import ThreadPoolExecutor
from statistics import NormalDist

import numpy as np
import pytest

from schemas.core.output import to_json
from schemas.scenarios import ScenariosSchema
from solvency.journal import Journal
from solvency.progress import run_to_end
from solvency.scenarios.percentiles import percentiles_by_year

PATH = "/v1/scenarios"
ECONOMIES = [
    {"model": "cp2022", "quarter": "2024q1"},
    {"model": "wilkie"},
    {"model": "palmnet"},
    {"model": "lognormal", "rate": 0.03, "inflation": 0.02, "equity_return": 0.06, "equity_volatility": 0.2},
    {
        "model": "history",
        "equity_returns": [0.1, 0, -0.2],
        "rates": [0.02, 0.03, 0.01],
        "inflation": [0.02, 0.01, 0],
    },
]


@pytest.fixture
def export(client):
    return lambda request, query="": client.post(f"{PATH}?format=csv&{query}", json=request).data


def read_back(client, path, table, request):
    parts = {
        "request": json.dumps(request | {"economy": {"model": "set"}}),
        "economy.file": (io.BytesIO(table), "set.csv"),
    }
    return client.post(path, data=parts).json


def test_lognormal_equity_has_its_closed_form_percentiles(post):
    """Within four standard errors of a 5% quantile."""
    count, normal = 20_000, NormalDist()
    by_year = post(PATH, {"seed": 1, "years": 1, "scenarios": count, "economy": ECONOMIES[3]})["by_year"]
    z = normal.inv_cdf(0.05)
    error = 0.2 * math.sqrt(0.05 * 0.95 / count) / normal.pdf(z)
    assert math.log1p(by_year["equity_return"]["p5"][1]) == pytest.approx(
        math.log(1.06) + 0.2 * z - 0.02, abs=4 * error
    )
    assert by_year["rate_30"]["p5"] == [0.03, 0.03]


@pytest.mark.parametrize("locale", ["en", "nl"])
@pytest.mark.parametrize("economy", ECONOMIES, ids=lambda economy: economy["model"])
def test_the_csv_is_read_back_as_the_same_scenarios(client, post, export, economy, locale):
    request = {"seed": 4, "years": 3, "scenarios": 3, "economy": economy}
    first, again = post(PATH, request), read_back(client, PATH, export(request, f"locale={locale}"), request)
    assert again["by_year"].keys() == first["by_year"].keys()
    for name, fan in first["by_year"].items():
        np.testing.assert_allclose(list(again["by_year"][name].values()), list(fan.values()), atol=1e-14)


def test_a_fund_fares_on_the_exported_paths_as_on_the_economy(client, post, export):
    """Its payments stay on exported maturities."""
    request = {"seed": 4, "years": 3, "scenarios": 20, "economy": ECONOMIES[0]}
    fund = {
        "fund": {"cash_flows": {"12": 100}, "assets": 90},
        "policy": {"investment": {"mix": {"equity_developed": 1}}},
    }
    table = export(request | {"maturities": [9, 11, 12]})
    assert table.startswith(b"scenario,year,rate_1,rate_9,rate_10,rate_11,rate_12,rate_30,inflation,")
    ratios = [
        answer["variants"][0]["by_year"]["coverage_ratio"]["p5"]
        for answer in (
            post("/v1/monte-carlo", request | fund),
            read_back(client, "/v1/monte-carlo", table, request | fund),
        )
    ]
    assert ratios[0] == pytest.approx(ratios[1], rel=1e-12)


@pytest.mark.parametrize("economy", ECONOMIES[:2], ids=lambda economy: economy["model"])
def test_more_scenarios_leave_the_exported_paths_alone(export, economy):
    tables = [
        export({"seed": 9, "years": 1, "scenarios": count, "economy": economy}) for count in (1, 7, 503, 5001)
    ]
    assert all(tables[-1].startswith(table) for table in tables)
    assert tables[-1].splitlines()[-1].startswith(b"5001,1,")


def test_any_executor_gives_the_same_bytes():
    class Threads:
        def map(self, function, tasks):
            with ThreadPoolExecutor(2) as pool:
                yield from pool.map(function, tasks)

    request = ScenariosSchema().parse(
        {"seed": 2, "years": 1, "scenarios": 5200, "economy": ECONOMIES[0]}, Journal()
    )
    alone, together = (
        run_to_end(percentiles_by_year(request, Journal(), executor)) for executor in (None, Threads())
    )
    assert to_json(alone) == to_json(together)


def test_what_cannot_be_drawn_is_refused(refused):
    assert refused(PATH, {"years": 100, "scenarios": 200_000}, 413) == {"/scenarios": "too_much_work"}
    assert refused(PATH, {"years": 4, "economy": ECONOMIES[4]}) == {"/years": "scenarios_too_short"}
    assert refused(PATH, {"years": 4, "maturities": [33]}) == {"/maturities/0": "out_of_range"}
