"""What ordinary clients and proxies send without being asked to."""

import gzip
import json
import zlib

import pytest

from benchmarks.load import MULTIPART, multipart, send, simulation
from benchmarks.servers import ROOT
from service.http.app import create_app
from service.http.settings import Settings

TEST, CURVE, BATCH = "/v1/solvency-test", "/v1/term-structure", "/v1/batch/solvency-test"
FUND = (ROOT / "examples/fund.json").read_bytes()
FUNDS = b"id,rules,reported_s3,reported_s4,reported_total\n" + b"a,ftk-2015,30,40,50\n" * 2_000


@pytest.mark.parametrize(
    ("accept", "given"),
    [
        ("text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", "application/json"),  # Java 8
        ("text/html, image/gif, image/jpeg, */*; q=0.2", "application/json"),
        ("application/json, text/plain, */*", "application/json"),  # axios
        ("text/plain, application/json, application/*+json, */*", "application/json"),  # Spring
        ("application/xml", "application/json"),
        ("text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8", "text/html"),
        ("text/csv; charset=utf-8", "text/csv"),
        ('Text/CSV;header=present;charset="UTF-8"', "text/csv"),
        ("application/json;q=0.5, text/csv;charset=utf-8;q=0.9", "text/csv"),
        ("application/json; charset=utf-8, text/html;q=0.1", "application/json"),
        ("text/csv, */*", "text/csv"),
    ],
)
def test_accept(client, example, accept, given):
    assert (
        client.post(CURVE, json=example("term-structure.json"), headers={"Accept": accept}).mimetype == given
    )


@pytest.mark.parametrize("written", ["True", "TRUE", "False"])
def test_a_flag_as_python_and_r_write_it(client, written):
    assert ("explanation" in client.post(f"{TEST}?explain={written}", data=FUND).json) is (written != "False")


@pytest.mark.parametrize(
    ("path", "body", "headers"),
    [
        (TEST, FUND, {"Content_Encoding": "gzip"}),
        (TEST, FUND, {}),
        (TEST, multipart(request=FUND), {"Content_Encoding": "GZIP", **MULTIPART}),
        (TEST, FUND + b" " * 5_000_000, {"Content_Encoding": "gzip"}),
        (BATCH, FUNDS, {"Content_Encoding": "gzip"}),
    ],
    ids=["declared", "undeclared", "multipart", "large", "batch"],
)
def test_a_gzip_body_is_read_as_the_plain_one(server, client, path, body, headers):
    plain = client.post(path, data=body, content_type=headers.get("Content_Type"))
    assert plain.status_code == 200
    assert send(server, path, gzip.compress(body), **headers).getresponse().read() == plain.data


@pytest.mark.parametrize(
    ("body", "encoding", "status", "code"),
    [(gzip.compress(FUND)[:-20], "gzip", 400, "bad_gzip"), (FUND, "br", 415, "unknown_encoding")],
    ids=["cut off", "brotli"],
)
def test_a_body_that_cannot_be_unpacked_is_told_so(server, body, encoding, status, code):
    response = send(server, TEST, body, Content_Encoding=encoding).getresponse()
    assert (response.status, json.load(response)["errors"][0]["code"]) == (status, code)


@pytest.mark.parametrize(
    ("path", "body"),
    [
        (BATCH, FUNDS),
        (f"{BATCH}?format=csv", FUNDS),
        (f"{TEST}?explain=true", FUND),
        (f"{TEST}?format=html", FUND),
    ],
    ids=["stream", "table", "in place", "apart"],
)
def test_a_large_answer_is_compressed_for_those_who_take_that(server, path, body):
    plain, packed = (
        send(server, path, body, Accept_Encoding=way).getresponse() for way in ("gzip;q=0", "br, gzip")
    )
    assert (plain.headers["Content-Encoding"], packed.headers["Content-Encoding"]) == (None, "gzip")
    assert plain.headers["Vary"] == packed.headers["Vary"] == "Accept-Encoding"
    whole, small = plain.read(), packed.read()
    assert gzip.decompress(small) == whole
    assert len(small) < len(whole) / 2


def test_compression_holds_back_no_progress(server):
    connection = send(server, "/v1/monte-carlo?format=ndjson", simulation(200_000), Accept_Encoding="gzip")
    first = zlib.decompressobj(31).decompress(connection.getresponse().read1())
    connection.close()
    assert json.loads(first.splitlines()[0])["progress"] < 0.5


@pytest.mark.parametrize(
    ("origins", "allowed"),
    [
        ((), None),
        (("https://other.example",), None),
        (("https://portal.example",), "https://portal.example"),
        (("*",), "*"),
    ],
)
def test_cors_is_off_unless_the_origin_is_listed(origins, allowed):
    client = create_app(Settings(api_keys=("key",), cors_origins=origins)).test_client()
    origin = {"Origin": "https://portal.example"}
    preflight = client.options(TEST, headers=origin | {"Access-Control-Request-Method": "POST"})
    answers = [client.post(TEST, data=FUND, headers=origin | {"X-API-Key": key}) for key in ("key", "wrong")]
    assert [response.status_code for response in (preflight, *answers)] == [200, 200, 401]
    assert {response.headers.get("Access-Control-Allow-Origin") for response in (preflight, *answers)} == {
        allowed
    }
    assert ("X-API-Key" in preflight.headers.get("Access-Control-Allow-Headers", "")) is bool(allowed)


@pytest.mark.parametrize(
    ("setting", "path", "sent", "prefix"),
    [
        ("", TEST, {}, ""),
        ("/risk/ftk", TEST, {}, "/risk/ftk"),
        ("/risk/ftk", f"/risk/ftk{TEST}", {}, "/risk/ftk"),
        ("", TEST, {"HTTP_X_FORWARDED_PREFIX": "/ftk/"}, "/ftk"),
        ("", TEST, {"SCRIPT_NAME": "/ftk"}, "/ftk"),
        ("", TEST, {"HTTP_X_FORWARDED_PREFIX": "//elsewhere.example"}, ""),
    ],
)
def test_a_problem_keeps_the_path_prefix(setting, path, sent, prefix):
    response = (
        create_app(Settings(path_prefix=setting)).test_client().post(path, json={}, environ_overrides=sent)
    )
    assert response.json["type"] == f"{prefix}/docs#status-422"


def test_and_so_does_one_from_a_process_of_its_own(server):
    response = send(server, BATCH, b"", X_Forwarded_Prefix="/ftk").getresponse()
    assert json.load(response)["type"] == "/ftk/docs#status-400"
