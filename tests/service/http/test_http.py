"""The conventions that hold on every route."""

import io
import json

import pytest

from service.calculations.executors.cores import SettingsError
from service.calculations.routes import all_routes
from service.http.app import create_app
from service.http.settings import Settings
from solvency import __version__

TEST = "/v1/solvency-test"


@pytest.fixture
def body(example):
    return json.dumps(example("fund.json"))


@pytest.mark.parametrize(
    "kind", [None, "application/x-www-form-urlencoded", "text/plain", "multipart/form-data"]
)
def test_the_body_decides_its_format(client, body, kind):
    assert client.post(TEST, data=body, content_type=kind).data == client.post(TEST, data=body).data


@pytest.mark.parametrize("path", all_routes())
def test_every_example_answers_with_warnings_and_the_same_bytes(client, example, path):
    given = all_routes()[path].example
    first, second = (client.post(path, json=example(given)) for _ in range(2))
    assert (first.status_code, first.headers["X-FTK-Version"]) == (200, __version__)
    assert isinstance(first.json["warnings"], list)
    assert first.data == second.data


@pytest.mark.parametrize(
    ("method", "path", "status", "said"),
    [
        ("POST", "/v1/solvency_test", 404, "Did you mean /v1/solvency-test?"),
        ("GET", "/v1/rules/ftk-2016", 404, "Did you mean ftk-2015?"),
        ("GET", "/static/..%2Fapp.py", 404, "no such path"),
        ("GET", TEST, 405, "Use POST"),
        ("POST", TEST, 400, "empty"),
        ("POST", f"{TEST}?explian=true", 422, "Did you mean explain?"),
        ("POST", f"{TEST}?explain=1", 422, "true or false"),
        ("POST", f"{TEST}?explain=true&explain=false", 422, "more than once"),
        ("POST", f"{TEST}?format=pdf", 422, "json"),
        ("POST", "/v1/term-structure?format=csv&explain=true", 422, "no place"),
        ("GET", "/v1/rules?all=true", 422, "no parameter"),
    ],
)
def test_every_error_is_a_problem(client, method, path, status, said):
    response = client.open(path, method=method)
    assert (response.status_code, response.mimetype, response.json["status"]) == (
        status,
        "application/problem+json",
        status,
    )
    assert said in response.json["errors"][0]["detail"]
    assert response.headers["X-FTK-Version"] == __version__


def test_a_body_past_the_limit_is_refused_by_its_declared_length(client):
    response = client.post(TEST, data="{}", environ_overrides={"CONTENT_LENGTH": str(2**30)})
    assert (response.status_code, response.json["errors"][0]["code"]) == (413, "body_too_large")


def test_a_fault_in_the_service_shows_no_traceback_and_logs_no_message(client, body, monkeypatch, capfd):
    monkeypatch.setattr("service.calculations.run.result_json", lambda *_: {}["a member's name"])
    response = client.post(TEST, data=body)
    assert (response.status_code, response.mimetype) == (500, "application/problem+json")
    logged = capfd.readouterr().out
    assert "KeyError" in logged
    assert "member" not in logged + response.text


@pytest.mark.parametrize("query", ["format=csv", "format=csv&locale=nl", ""])
def test_a_curve_in_csv_is_read_back_to_the_last_digits(client, post, example, query):
    request = example("term-structure.json")
    table = client.post(f"/v1/term-structure?{query}", json=request, headers={"Accept": "text/csv"})
    assert table.mimetype == "text/csv"
    again = client.post(
        "/v1/term-structure", data={"curve.zero_rates": (io.BytesIO(table.data), "curve.csv")}
    )
    assert again.json["zero_rates"] == pytest.approx(
        post("/v1/term-structure", request)["zero_rates"], rel=1e-14
    )


def test_a_table_names_its_warnings_in_a_header(client):
    response = client.post("/v1/term-structure?format=csv", json={"curve": {"swap_rates": {"50": 0.02}}})
    assert response.headers["X-FTK-Warnings"] == "method_assumed"


def test_parts_may_be_json_or_single_values(client, post, example):
    fund = example("fund.json")
    parts = {
        "valuation_date": fund.pop("valuation_date"),
        "insurance_risk.share": str(fund.pop("insurance_risk")["share"]),
    }
    parts["assets"] = (io.BytesIO(json.dumps(fund.pop("assets")).encode()), "assets.json")
    assert client.post(TEST, data={"request": json.dumps(fund), **parts}).json == post(
        TEST, example("fund.json")
    )


@pytest.mark.parametrize(
    ("name", "pointer", "code"),
    [
        ("assets", "/assets", "conflicting_fields"),
        ("strategic.asset", "/strategic/asset", "unknown_field"),
        ("assets.99.cash_flows", "/assets/99/cash_flows", "unknown_part"),
        ("other_provisions", "/other_provisions", "wrong_type"),
    ],
)
def test_a_part_that_fits_nowhere_is_refused(client, body, name, pointer, code):
    (error,) = client.post(TEST, data={"request": body, name: (io.BytesIO(b"1,2\n"), "a.csv")}).json["errors"]
    assert (error["pointer"], error["code"]) == (pointer, code)


def test_a_fault_that_the_model_finds_in_a_file_names_its_row(client, example):
    fund = {key: value for key, value in example("fund.json").items() if key != "assets"}
    holdings = b"class,value,duration\ncash,5000,\ngovernment_bonds,100,\n"
    (error,) = client.post(
        TEST, data={"request": json.dumps(fund), "assets": (io.BytesIO(holdings), "h.csv")}
    ).json["errors"]
    assert (error["pointer"], error["row"], error["column"]) == ("/assets/1/duration", 3, "duration")


@pytest.mark.parametrize(
    "data",
    [b"--x\r\nContent-Disposition: form-data; name=request\r\n\r\n{", b"--x\r\n\r\n\r\n--x--", b"oops"],
)
def test_broken_multipart_cannot_be_parsed(client, data):
    assert client.post(TEST, data=data, content_type="multipart/form-data; boundary=x").status_code == 400


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({}, 401),
        ({"X-API-Key": ""}, 401),
        ({"X-API-Key": "firs"}, 401),
        ({"X-API-Key": "fïrst"}, 401),
        ({"Authorization": "Basic first"}, 401),
        ({"X-API-Key": "first"}, 200),
        ({"Authorization": "Bearer second"}, 200),
    ],
)
def test_api_keys_guard_all_but_health_and_the_pages(monkeypatch, body, headers, status):
    monkeypatch.setenv("FTK_API_KEYS", "first, second")
    client = create_app().test_client()
    assert client.post(TEST, data=body, headers=headers).status_code == status
    assert {client.get(path, headers=headers).status_code for path in ("/v1/rules", "/metrics")} == {status}
    assert {client.get(path).status_code for path in ("/health", "/docs", "/openapi.yaml")} == {200}


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("FTK_API_KEYS", " , "),
        ("FTK_HEAVY_SLOTS", "0"),
        ("FTK_SIDE_SLOTS", "many"),
        ("FTK_SIMULATION_PROCESSES", "1.5"),
        ("FTK_DATA_DIR", __file__),
        ("FTK_QUEUE_LENGTH", "-1"),
        ("FTK_CORS_ORIGINS", "portal.example.org"),
        ("FTK_PATH_PREFIX", "ftk"),
    ],
)
def test_a_setting_that_cannot_be_used_stops_the_start(monkeypatch, name, value):
    monkeypatch.setenv(name, value)
    with pytest.raises(SettingsError, match=name):
        Settings.from_environment()


@pytest.mark.parametrize(("given", "kept"), [("abc-1", True), ('x"y z', False)])
def test_one_log_line_with_the_request_id_and_no_payload(client, body, capfd, given, kept):
    with client.post(f"{TEST}?sheet=secret", data=body, headers={"X-Request-ID": given}) as response:
        request_id = response.headers["X-Request-ID"]
    line = json.loads(capfd.readouterr().out)
    assert (request_id == given) is kept
    assert line.keys() == {"time", "event", "request_id", "method", "route", "status", "ms"}
    assert (line["request_id"], line["route"], line["status"]) == (request_id, TEST, 200)


def test_a_draft_mapping_keeps_the_nulls_that_the_request_gave(client, example):
    fund = {key: value for key, value in example("fund.json").items() if key != "assets"}
    request = json.dumps(fund | {"mapping": {"columns": {"Memo": None}}})
    holdings = (io.BytesIO(b"class,value,Memo\nKluis,5000,x\n"), "h.csv")
    draft = client.post(TEST, data={"request": request, "assets": holdings}).json["mapping"]
    assert draft == {"version": 1, "columns": {"Memo": None}, "labels": {"class": {"Kluis": ""}}}
