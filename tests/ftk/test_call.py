"""`ftk.run` with Python's own values."""

import copy
import html
import json
import pickle
import subprocess
import sys
from datetime import date
from decimal import Decimal

import numpy as np
import pandas as pd
import pytest

import ftk
from benchmarks.servers import ROOT
from service.examples import FOLDER
from solvency import InputError

SHEET = {
    "valuation_date": "2026-09-30",
    "curve": {"flat_rate": 0.03},
    "liabilities": {"value": 3, "duration": 20},
}
# Each amount could be thousands in a Dutch file.
ASSETS = [
    {"class": "equity_developed", "value": 1.125},
    {"class": "credit", "value": 2.375, "duration": 5.125},
]


@pytest.fixture(scope="module")
def expected(post):
    return post("/v1/solvency-test", SHEET | {"assets": ASSETS})


def test_a_dataframe_gives_what_its_rows_give(expected):
    frame = pd.DataFrame(ASSETS)
    for holdings in (frame, frame.set_index("class"), frame.set_axis([7, 3])):
        by_files = ftk.run("solvency-test", SHEET, files={"assets": holdings})
        assert by_files["equilibrium"] == expected["equilibrium"]
        assert ftk.run("solvency-test", SHEET | {"assets": holdings}) == by_files


def test_a_series_is_read_by_its_index():
    rates = pd.Series({1: 0.01, 10: 0.02, 30: 0.03})
    for given in (
        rates,
        rates.rename("rate").rename_axis("maturity"),
        rates.to_dict(),
        dict(zip(rates.index.values, rates, strict=True)),
    ):
        curve = ftk.run("term-structure", {"curve": {"zero_rates": given, "method": "dnb-2005"}})
        assert [curve["zero_rates"][year - 1] for year in rates.index] == pytest.approx(
            list(rates), rel=1e-14
        )


def test_a_file_may_be_a_path_bytes_or_open(tmp_path, expected):
    (path := tmp_path / "holdings.csv").write_text(
        "class,value,duration\nequity_developed,1.1250,\ncredit,2.375,5.125\n"
    )
    with path.open("rb") as opened:
        for file in (path, str(path), path.read_bytes(), opened):
            assert ftk.run("solvency-test", SHEET, {"assets": file})["equilibrium"] == expected["equilibrium"]


def test_dates_and_numpy_values_are_taken(expected):
    request = {
        "valuation_date": date(2026, 9, 30),
        "curve": {"flat_rate": Decimal("0.03")},
        "liabilities": {"value": np.int64(3), "duration": np.float32(20)},
        "assets": tuple(ASSETS),
    }
    assert ftk.run("solvency-test", request) == expected
    assert ftk.run("solvency-test", request | {"valuation_date": pd.Timestamp("2026-09-30")}) == expected


@pytest.mark.parametrize("rate", [float("nan"), 4, True, "0.03"])
def test_the_input_is_checked(rate):
    with pytest.raises(InputError) as refusal:
        ftk.run("solvency-test", SHEET | {"assets": ASSETS, "curve": {"flat_rate": rate}})
    assert [fault.pointer for fault in refusal.value.faults] == ["/curve/flat_rate"]
    assert "/curve/flat_rate" in str(refusal.value)
    assert pickle.loads(pickle.dumps(refusal.value)).errors == refusal.value.errors


def test_an_unknown_option_or_calculation_is_refused():
    with pytest.raises(ftk.RefusedError, match="explain"):
        ftk.run("solvency-test", SHEET, explian=True)
    with pytest.raises(ftk.RefusedError, match="recovery-plan"):
        ftk.run("recovery", SHEET)


def test_the_answer_is_a_dict_that_saves_and_shows_itself(tmp_path, client):
    request = SHEET | {"assets": ASSETS, "id": '"><script>'}
    answer = ftk.run("solvency-test", request)
    assert (
        json.loads(json.dumps(answer))
        == pickle.loads(pickle.dumps(answer))
        == copy.deepcopy(answer)
        == answer
    )
    answer.save(tmp_path / "rapport.html", locale="nl")
    assert (tmp_path / "rapport.html").read_bytes() == client.post(
        "/v1/solvency-test?format=html&locale=nl", json=request
    ).data
    assert (
        html.escape(client.post("/v1/solvency-test?format=html", json=request).text) in answer._repr_html_()
    )
    assert "<script>" not in ftk.run("coverage-ratios", request)._repr_html_()
    assert answer.table("iterations") == answer["iterations"]


def test_a_saved_simulation_is_the_same_run(tmp_path, example):
    request = {key: value for key, value in example("monte-carlo/two-mixes.json").items() if key != "seed"}
    shares = []
    answer = ftk.run("monte-carlo", request, progress=shares.append)
    answer.save(tmp_path / "again.json")
    assert json.loads((tmp_path / "again.json").read_text()) == answer
    assert shares
    assert shares == sorted(shares)


def test_a_batch_takes_a_dataframe_and_saves_twice(tmp_path):
    funds = pd.DataFrame(
        {"id": ["a", "b"], "reported_s3": 3000.0, "reported_s4": 4000.0, "reported_total": [5000, 7000]}
    )
    answer = ftk.run("batch/solvency-test", funds, rules="ftk-2015")
    assert [row["verdict"] for row in answer["results"]] == ["agrees", "differs"]
    answer.save(tmp_path / "verdicts.csv")
    assert list(pd.read_csv(tmp_path / "verdicts.csv")["verdict"]) == ["agrees", "differs"]


@pytest.mark.parametrize("name", ["service.py", "schemas/__init__.py"])
def test_a_users_own_module_of_the_same_name_is_named(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text("print('the user's own')")
    code = f"import sys; sys.path.append({str(ROOT)!r}); import ftk"
    ran = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True)
    assert ran.stderr.splitlines()[-1].startswith(f"ImportError: {tmp_path / name} hides")


def test_the_example_in_the_docstring_runs(monkeypatch, post, example):
    monkeypatch.chdir(FOLDER.parent)
    *lines, last = (line.strip() for line in ftk.__doc__.splitlines() if line.startswith("    "))
    exec("\n".join(lines), names := {})
    assert eval(last, names) == post("/v1/solvency-test", example("fund.json"))["required_own_funds"]
