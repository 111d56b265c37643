import io

import pytest

PATH = "/v1/term-structure/fit"


@pytest.mark.parametrize("model", ["nelson-siegel", "svensson"])
def test_the_explanation_redoes_the_fit(post, example, replay, model):
    request = example("curve-fit.json") | {"model": model}
    answer = post(PATH + "?explain=true", request)
    steps = replay(answer["explanation"])
    assert answer["maturities"] == list(map(float, request["zero_rates"]))
    gaps = steps["zero_rates"] - list(request["zero_rates"].values())
    assert answer["residuals"] == pytest.approx(gaps, abs=1e-12)  # rounding
    assert ("tau2" in answer["parameters"]) == (model == "svensson")


def test_whole_years_past_the_given_rates_are_warned_of(post):
    request = {
        "model": "nelson-siegel",
        "zero_rates": {"0.25": 0.02, "10": 0.045},
        "tau1": 1.8,
        "max_maturity": 30,
    }
    answer = post(PATH, request)
    assert answer["maturities"] == list(range(1, 31))
    assert answer["zero_rates"][9] == pytest.approx(0.045, abs=1e-15)
    assert {warning["code"] for warning in answer["warnings"]} == {"hump_left_out", "fit_extrapolated"}


def test_rates_from_a_file_with_several_dates(client):
    file = b"looptijd;30-11-2024;31-12-2024\n1;1%;2%\n10;1%;3%"
    parts = {
        "model": "nelson-siegel",
        "tau1": "2",
        "valuation_date": "2024-12-31",
        "zero_rates": (io.BytesIO(file), "a.csv"),
    }
    assert client.post(PATH, data=parts).json["zero_rates"] == pytest.approx([0.02, 0.03], abs=1e-15)


def test_refusals_point_at_the_field(refused):
    request = {"model": "svensson", "zero_rates": [0.01, 0.02, 0.03], "tau1": 2, "tau2": 2}
    assert refused(PATH, request) == {"/zero_rates": "too_few_points", "/tau2": "equal_time_constants"}
    assert refused(PATH, {"zero_rates": [5.25], "tau1": 0}).keys() == {"/model", "/zero_rates/0", "/tau1"}
