"""Each limit holds on a real server whose processes may take 1.5 GB and 60 seconds of processor time each."""

import gzip
import io
import json
import shutil
import sys
import zipfile

import pytest
import xlsxwriter

from benchmarks.load import MULTIPART, multipart, send, simulation
from benchmarks.servers import ROOT, serving
from schemas.core import limits
from schemas.liabilities.requests import MAX_LIVES
from schemas.standard_model.balance_sheet import MAX_POSITIONS
from schemas.submissions.request import MAX_ROWS
from schemas.tables import limits as table_limits
from service.http.body import MAX_BODY_BYTES
from service.http.multipart import MAX_PARTS

TEST, CURVE, BATCH = "/v1/solvency-test", "/v1/term-structure", "/v1/batch/solvency-test"


def changed(name, **fields):
    return json.dumps(json.loads((ROOT / "examples" / name).read_text()) | fields).encode()


def parts(*named):
    return multipart(**dict(named))


def workbook(row=0, column=2):
    book = xlsxwriter.Workbook(data := io.BytesIO())
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, [1, 0.02])
    sheet.write(row, column, 1)
    book.close()
    return data


def bomb():
    with zipfile.ZipFile(data := workbook(), "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:  # noqa: SIM117
        with archive.open("xl/worksheets/sheet2.xml", "w") as member:
            for _ in range(table_limits.MAX_UNZIPPED_BYTES // 2**20 + 1):
                member.write(b" " * 2**20)
    return data.getvalue()


def cash(count):
    return changed("fund.json", assets=[{"class": "cash", "value": 1}] * count)


def unlike(count):
    """Positions that cannot be summed."""
    equity = {"class": "equity_developed", "value": 1, "currency": "USD"}
    return changed("fund.json", assets=[equity | {"currency_hedge": n / count} for n in range(count)])


PAST_A_LIMIT = {
    "declared size": (TEST, lambda: b"", {"Content_Length": str(MAX_BODY_BYTES + 1)}),
    "chunked size": (TEST, lambda: (b" " * 2**20 for _ in range(MAX_BODY_BYTES // 2**20 + 1)), {}),
    "unpacked size": (TEST, lambda: gzip.compress(b" " * 2**20) * (MAX_BODY_BYTES // 2**20 + 1), {}),
    "JSON size": (TEST, lambda: b" " * limits.MAX_JSON_BYTES + b"{}", {}),
    "containers": (TEST, lambda: b"[" + b"[]," * 20_000_000 + b"[]]", {}),
    "nesting": (TEST, lambda: b"[" * 1_000_000, {}),
    "fields": (TEST, lambda: json.dumps(dict.fromkeys(range(limits.MAX_FIELDS + 1), 0)).encode(), {}),
    "positions": (TEST, lambda: cash(MAX_POSITIONS + 1), {}),
    "explained positions": (f"{TEST}?explain=true", lambda: unlike(limits.MAX_EXPLAINED_POSITIONS + 1), {}),
    "parts": (TEST, lambda: parts(*((f"p{i}", b"1") for i in range(MAX_PARTS + 1))), MULTIPART),
    "unzipped size": (CURVE, lambda: parts(("curve.zero_rates", bomb())), MULTIPART),
    "one far cell": (
        CURVE,
        lambda: parts(("curve.zero_rates", workbook(1_000_000, 16_000).getvalue())),
        MULTIPART,
    ),
    "cells": (CURVE, lambda: parts(("curve.zero_rates", b"1,0.02\n" * 5_000_000)), MULTIPART),
    "batch rows": (BATCH, lambda: b"id,reported_s1,reported_total\n" + b"a,1,1\n" * (MAX_ROWS + 1), {}),
    "batch lines": (BATCH, lambda: b"{}\n" * (MAX_ROWS + 1), {}),
    "lives": (
        "/v1/annuity-factors",
        lambda: changed("annuity-factors.json", lives=[{"sex": "male", "age": 40}] * (MAX_LIVES + 1)),
        {},
    ),
    "scenario-years": ("/v1/monte-carlo", lambda: simulation(200_000, 70), {}),
    "paths": (
        "/v1/contracts/linear-rule",
        lambda: changed("contracts/linear-rule-paths.json", paths=1_000_000),
        {},
    ),
}


@pytest.fixture(scope="module")
def capped(need):
    need(shutil.which("prlimit"), "prlimit is not on the PATH")
    with serving(
        command=["prlimit", f"--data={1500 * 2**20}", "--cpu=60", sys.executable, "-m", "service.cli"]
    ) as server:
        yield server


@pytest.mark.parametrize("limit", PAST_A_LIMIT)
def test_past_a_limit_is_a_413_that_names_it(capped, limit):
    path, body, headers = PAST_A_LIMIT[limit]
    response = send(capped, path, body(), **headers).getresponse()
    (error,) = json.load(response)["errors"]
    assert (response.status, error["code"] == "out_of_memory") == (413, False), error
    assert any(character.isdigit() for character in error["detail"])


def test_as_many_positions_as_the_limit_are_answered(capped):
    assert json.load(send(capped, TEST, cash(MAX_POSITIONS)).getresponse())["assets"] == MAX_POSITIONS
