"""`ftk run` as a person and a script use it."""

import json
import subprocess
import sys

import pytest

from benchmarks.servers import ROOT
from service.calculations.routes import all_routes
from service.examples import FOLDER

FUND = FOLDER / "fund.json"


def test_a_terminal_gets_a_few_lines_and_a_pipe_gets_json(command):
    answer = json.loads(command("run", "solvency-test", FUND)[1])
    lines = command("run", "solvency-test", FUND, terminal=True)[1].decode().splitlines()
    shown = dict(line.split(maxsplit=1) for line in lines[: lines.index("")])
    assert shown["status"] == answer["status"]
    assert shown["required_own_funds"] == f"{answer['required_own_funds']:,.2f}"
    assert shown["coverage_ratios.required"] == f"{answer['coverage_ratios']['required']:.1%}"
    assert all(any(warning["code"] in line for line in lines) for warning in answer["warnings"])


@pytest.mark.parametrize("route", all_routes().values(), ids=lambda route: route.name)
def test_each_calculation_is_listed_and_its_help_gives_an_example_that_runs(command, route):
    assert f"  {route.name} " in command("run", "--help")[1].decode()
    assert f"ftk run {route.name} --example" in command("run", route.name, "--help")[1].decode()
    example = command("run", route.name, "--example")[1]
    status, text, errors = command("run", route.name, "-", stdin=example, terminal=True)
    assert (status, errors) == (0, "")
    assert text.count(b"\n") > 2


@pytest.mark.parametrize(
    ("name", "start"), [("a.json", b"{"), ("a.HTML", b"<!doctype"), ("a.csv", b"field,"), ("a.xlsx", b"pk")]
)
def test_the_extension_chooses_the_format(command, tmp_path, name, start):
    status, printed, _ = command("run", "solvency-test", FUND, "-o", tmp_path / name)
    assert (status, printed) == (0, b"")
    assert (tmp_path / name).read_bytes().lower().startswith(start)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_a_table_leaves_its_warnings_on_standard_error(command):
    codes = [
        warning["code"]
        for warning in json.loads(command("run", "premium", FOLDER / "premium.json")[1])["warnings"]
    ]
    errors = command("run", "premium", FOLDER / "premium.json", "--format", "csv")[2]
    assert codes
    assert all(code in errors for code in codes)


def test_a_refusal_leaves_the_earlier_file(command, tmp_path):
    (report := tmp_path / "report.html").write_text("last month's")
    assert command("run", "solvency-test", "-", "-o", report, stdin=b"{}")[0] == 2
    assert (report.read_text(), list(tmp_path.iterdir())) == ("last month's", [report])


def test_a_batch_that_fails_half_way_leaves_no_file(command, tmp_path, monkeypatch):
    from service.output.batch import batch
    from solvency.faults import LimitError

    def runs(*arguments, check=batch.check, count=iter(range(9))):  # noqa: B008
        if next(count) == 2:
            raise LimitError.of("too_many_rows", "", "Too many.")
        return check(*arguments)

    monkeypatch.setattr(batch, "check", runs)
    rows = b"id,reported_s1,reported_s2,reported_total,rules\n" + b"a,3,4,5,ftk-2015\n" * 300_000
    status, _, errors = command("run", "batch/solvency-test", "-", "-o", tmp_path / "out.ndjson", stdin=rows)
    assert (status, "Too many." in errors, list(tmp_path.iterdir())) == (2, True, [])


def test_an_error_names_its_file_and_cell(command, tmp_path, example):
    (tmp_path / "holdings.csv").write_text("class,value\ncash,10\ncash,ten\x1b[2J\n")
    request = {key: value for key, value in example("fund.json").items() if key != "assets"}
    words = ("run", "solvency-test", "-", f"assets={tmp_path / 'holdings.csv'}")
    status, _, errors = command(*words, stdin=json.dumps(request).encode())
    assert status == 2
    assert "holdings.csv, row 3, column value" in errors
    assert "\x1b" not in errors


def test_a_field_takes_a_value_as_well_as_a_file(command):
    printed = command("run", "term-structure", "curve.flat_rate=0.03", "max_maturity=2")[1]
    assert json.loads(printed)["zero_rates"] == pytest.approx([0.03, 0.03], rel=1e-14)


@pytest.mark.parametrize(
    ("words", "status", "says"),
    [
        (["solvency", FUND], 2, "solvency-test"),
        (["solvency-test", FUND, "--explian"], 2, "explain"),
        (["solvency-test", FUND, "--locale", "de"], 2, "nl"),
        (["solvency-test", FUND, "-o", "report.pdf"], 2, ".html"),
        (["solvency-test", FUND, "-o", FUND], 2, "is an input"),
        (["solvency-test", FUND, FUND], 2, "one request"),
        (["solvency-test", "-", "assets=-"], 2, "Standard input"),
        (["components/s4", FUND, "--check"], 2, "no verdict"),
        (["solvency-test", "absent.json"], 1, "absent.json"),
        (["solvency-test", FUND, "mapping=absent.csv"], 1, "absent.csv"),
        (["solvency-test", FUND, "-o", "absent/report.html"], 1, "report.html"),
    ],
)
def test_a_mistake_says_what_is_wrong(command, words, status, says):
    ended, printed, errors = command("run", *words)
    assert (ended, printed) == (status, b"")
    assert says in errors


def test_check_gives_3_for_a_deficit_and_for_a_submission_that_differs(command, example):
    def status(calculation, request):
        return command("run", calculation, "-", "--check", stdin=json.dumps(request).encode())[0]

    poor = example("fund.json") | {"coverage_ratio_history": [0.9] * 11}
    assert (status("solvency-test", example("fund.json")), status("solvency-test", poor)) == (0, 3)
    # 3² + 4² = 5², as S3 and S4 are uncorrelated.
    rows = [
        [{"rules": "ftk-2015", "reported": {"s3": 3000, "s4": 4000, "total": total}}]
        for total in (5000, 7000)
    ]
    assert [status("batch/solvency-test", row) for row in rows] == [0, 3]


def test_a_simulation_shows_its_progress_on_standard_error_alone(command):
    words = ("run", "monte-carlo", FOLDER / "monte-carlo/two-mixes.json")
    (_, plain, quiet), (_, printed, bar) = command(*words), command(*words, "--progress")
    assert (printed, quiet) == (plain, "")
    assert "%|" in bar


WITHOUT_UNIX = """
import os, signal, sys
for name in ("fork", "forkpty", "register_at_fork", "sched_getaffinity", "setsid", "setpgid", "killpg", "nice", "getuid"):
    delattr(os, name)
for name in ("SIGKILL", "SIGHUP", "SIGALRM", "SIGUSR1", "alarm"):
    delattr(signal, name)
for name in ("fcntl", "resource", "pwd", "grp", "termios", "flask", "werkzeug", "gunicorn"):
    sys.modules[name] = None
import ftk
print(len(ftk.calculations()))
print(ftk.run("solvency-test", "examples/fund.json")["required_own_funds"])
ftk.run("batch/solvency-test", "examples/batch/template.csv").save(sys.argv[1])
print(len(ftk.run("solvency-test", "examples/fund.json", format="html")) > 0)
curve = ftk.run("term-structure", {"curve": {"flat_rate": 0.03}}, format="xlsx")
print(round(ftk.run("term-structure", files={"curve.zero_rates": curve}, sheet="series")["zero_rates"][9], 12))
print(ftk.run("monte-carlo", "examples/monte-carlo/two-mixes.json")["variants"][0]["summary"])
"""


def test_nothing_needs_unix_or_a_web_framework(tmp_path, post, example):
    ran = subprocess.run(
        [sys.executable, "-c", WITHOUT_UNIX, tmp_path / "a.xlsx"], cwd=ROOT, capture_output=True, text=True
    )
    assert ran.returncode == 0, ran.stderr
    required = post("/v1/solvency-test", example("fund.json"))["required_own_funds"]
    simulated = post("/v1/monte-carlo", example("monte-carlo/two-mixes.json"))["variants"][0]["summary"]
    lines = ran.stdout.splitlines()
    assert lines[:4] == [str(len(all_routes())), str(required), "True", "0.03"]
    assert json.loads(lines[4].replace("'", '"')) == simulated


@pytest.mark.parametrize("locale", ["en", "nl"])
def test_the_template_gives_the_example_funds_answer_and_is_not_overwritten(command, tmp_path, locale):
    book = tmp_path / "fund.xlsx"
    assert command("template", book, "--locale", locale)[0] == 0
    from_book, from_json = (
        json.loads(command("run", "solvency-test", request)[1]) for request in (book, FUND)
    )
    # A cell keeps 16 digits.
    assert from_book["required_own_funds"] == pytest.approx(from_json["required_own_funds"], rel=1e-12)
    assert (command("template", book)[0], command("template", book, "--force")[0]) == (1, 0)
