"""Scenario sets in the request, as tables, and in DNB's form."""

import io
import json

import numpy as np
import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from schemas.simulation.economies import dnb_csv, named_sets
from schemas.simulation.economies.dnb_blocks import DUTCH_NAMES, Block
from solvency.journal import Journal
from solvency.simulation.economies import ScenarioSet
from solvency.simulation.economies.random_streams import Streams

PATH = "/v1/monte-carlo"
REQUEST = {
    "seed": 1,
    "years": 2,
    "rules": "ftk-2015",
    "fund": {"cash_flows": {"12": 100}, "assets": 80},
    "policy": {"investment": {"mix": {"equity_developed": 1}}},
}
PATHS = {
    "zero_rates": {
        "1": [[0.01, 0.02, 0.03], [0.01, 0.0, -0.01]],
        "10": [[0.02, 0.03, 0.04], [0.02, 0.01, 0.005]],
    },
    "inflation": [[0.02, 0.03], [0.01, 0.0]],
    "equity_returns": [[0.1, 0.2], [-0.3, 0.05]],
}
TABLE = """scenario,year,rate_1,rate_10,inflation,equity_return
2,2,-0.01,0.005,0.0,0.05
1,0,0.01,0.02,,
1,1,0.02,0.03,0.02,0.1
1,2,0.03,0.04,0.03,0.2
2,0,0.01,0.02,,
2,1,0.0,0.01,0.01,-0.3
"""
NAMES = list(DUTCH_NAMES.values())[1:]
V, EQUITY, PRICES, PHI, PSI = (
    DUTCH_NAMES[Block[name]] for name in ("V", "EQUITY", "DUTCH_PRICES", "PHI", "PSI")
)


def dnb_blocks(scenarios=3, years=60):
    """A made-up set in DNB's form: a flat continuous rate of 2% + the first state."""
    generator, times = np.random.default_rng(1), np.arange(1.0, 101)[:, None]
    states = [
        np.hstack([np.zeros((scenarios, 1)), generator.normal(0, 0.005, (scenarios, years))])
        for _ in range(3)
    ]
    paths = [
        generator.normal(mean, spread, (scenarios, years))
        for mean, spread in ((0.06, 0.15), (0.05, 0.01), (0.02, 0.01))
    ]
    blocks = [*states, *paths, -0.02 * times * np.ones(years + 1), -times * [1, 0, 0]]
    return {name: block.round(10) for name, block in zip(NAMES, blocks, strict=True)}


def as_csv(blocks):
    return "".join(
        ",".join(map(repr, row)) + "\n" for block in blocks.values() for row in block.tolist()
    ).encode()


def as_workbook(blocks):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as workbook:
        workbook.add_worksheet("0_Parameters").write_row(0, 0, ["Parameter", "Waarde"])
        for name, block in blocks.items():
            sheet = workbook.add_worksheet(name)
            for number, row in enumerate(block.tolist()):
                sheet.write_row(number, 0, row)
    return data.getvalue()


@pytest.fixture
def upload(client):
    def send(data, **changes):
        request = json.dumps(REQUEST | {"economy": {"model": "set"}} | changes)
        return client.post(PATH, data={"request": request, "economy.file": (io.BytesIO(data), "set")}).json

    return send


@pytest.fixture
def data_dir(tmp_path, monkeypatch):
    (tmp_path / "data").mkdir()
    monkeypatch.setenv("FTK_DATA_DIR", str(tmp_path / "data"))
    monkeypatch.setenv("FTK_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "data"


def test_paths_in_the_request_give_the_ratios_worked_out_on_paper(post):
    answer = post(PATH, REQUEST | {"economy": {"model": "set", "paths": PATHS}})
    ratios = [0.8 * 1.1 * 1.2 * 1.04**10, 0.8 * 0.7 * 1.05 * 1.005**10]
    assert answer["scenarios"] == 2
    assert answer["variants"][0]["by_year"]["coverage_ratio"]["mean"][2] == pytest.approx(
        np.mean(ratios), rel=1e-13
    )


@pytest.mark.parametrize("text", [TABLE, TABLE.replace(",", ";").replace(".", ",").replace("year", "Jaar")])
def test_a_table_in_any_order_gives_the_same(post, upload, text):
    assert upload(text.encode()) == post(PATH, REQUEST | {"economy": {"model": "set", "paths": PATHS}})


@pytest.mark.parametrize(
    ("text", "code", "said"),
    [
        (TABLE.replace("1,1,0.02,0.03,0.02,0.1\n", ""), "ragged_scenarios", "Scenario 1 lacks year 1"),
        (TABLE.replace("2,2,-0.01,0.005,0.0,0.05\n", ""), "ragged_scenarios", "Scenario 2 lacks year 2"),
        (TABLE.replace("2,2,", "2,1,"), "ragged_scenarios", "twice"),
        (TABLE.replace("2,2,", "2,2027,"), "out_of_range", "Count years from 0"),
        (TABLE.replace("0.03,0.2", "0.03,"), "missing", "equity_return"),
        (TABLE.replace("-0.3", "-30"), "rate_in_percent", "0.05"),
        (TABLE.replace("rate_10", "rate_33"), "misspelt_column", "rate_33"),
    ],
)
def test_a_faulty_table_is_refused_by_name(upload, text, code, said):
    (error,) = upload(text.encode())["errors"]
    assert (error["pointer"], error["code"]) == ("/economy/file", code)
    assert said in error["detail"]


def test_ragged_or_short_paths_are_refused(refused):
    def faults(years=2, **changes):
        return refused(
            PATH, REQUEST | {"years": years, "economy": {"model": "set", "paths": PATHS | changes}}
        )

    assert faults(inflation=[[0.02, 0.03], [0.01]]) == {"/economy/paths/inflation/1": "ragged_scenarios"}
    assert faults(zero_rates={"5": PATHS["inflation"]}) == {"/economy/paths/zero_rates/5": "ragged_scenarios"}
    assert faults(years=3) == {"/years": "scenarios_too_short"}


def test_dnbs_csv_and_workbook_give_the_ratios_worked_out_on_paper(upload):
    blocks = dnb_blocks()
    answer = upload(as_csv(blocks))
    assets = 80 * (1 + blocks[EQUITY][:, :2] - 0.002).prod(axis=1)
    provisions = 100 * np.exp(-10 * (0.02 + blocks[V][:, 2]))
    by_year = answer["variants"][0]["by_year"]
    assert by_year["coverage_ratio"]["mean"][2] == pytest.approx((assets / provisions).mean(), rel=1e-12)
    assert by_year["missed_indexation"]["mean"][1] == pytest.approx(
        (1 - 1 / (1 + blocks[PRICES][:, 0])).mean()
    )
    assert upload(as_workbook(blocks)) == answer


def test_only_dnbs_form_can_make_the_statutory_test(upload):
    test = {"fund": {"population": "average", "coverage_ratio": 1.2}, "feasibility": {}}
    for file, from_dnb in ((as_csv(dnb_blocks()), True), (TABLE.encode(), False)):
        reasons = upload(file, **test)["variants"][0]["pension_result"]["why_not_statutory"]
        assert ("not_dnb_scenarios" in str(reasons)) != from_dnb


def test_a_ragged_dnb_set_is_refused_with_its_row(upload):
    lines = as_csv(dnb_blocks()).splitlines(keepends=True)
    lines[10] = lines[10].rpartition(b",")[0] + b"\n"
    (error,) = upload(b"".join(lines))["errors"]
    assert (error["code"], error["row"]) == ("ragged_scenarios", 11)
    assert upload(b"".join(lines[1:]))["errors"][0]["code"] == "ragged_scenarios"


def test_dnbs_own_parameters_give_its_curve(shared, upload):
    """The set of 2024 Q1 without its paths. The four rates are model-computed, to a ten-thousandth of a percent."""
    path = shared / "data/scenarios/dnb-2024q1-parameters.xlsx"
    workbook = CalamineWorkbook.from_path(path)
    phi, psi = (np.array(workbook.get_sheet_by_name(name).to_python()) for name in (PHI, PSI))
    today = [
        row[1]
        for row in workbook.get_sheet_by_name("0_Parameters").to_python()
        if row[0] in ("v0", "r0", "π0")
    ]
    found = ScenarioSet.of_dnb(
        phi, psi, tuple(np.full((1, 2), x) for x in today), np.zeros((1, 1)), np.zeros((1, 1))
    )
    rates = found.draw(Streams(0, 0, 1, 1), frozenset()).curves.whole(0, [0, 9, 29, 49])[:, 0]
    assert rates == pytest.approx([0.033393, 0.024155, 0.021994, 0.018659], abs=5e-7)
    assert upload(path.read_bytes())["errors"][0]["code"] == "missing_sheet"


@pytest.mark.parametrize(("suffix", "write"), [(".csv", as_csv), (".xlsx", as_workbook)])
def test_a_named_set_is_parsed_once_and_its_cache_can_be_thrown_away(
    data_dir, monkeypatch, post, upload, suffix, write
):
    monkeypatch.setattr(dnb_csv, "PIECE_BYTES", 5000)  # so that this small CSV is read as a large one is
    file, parsed, parse = data_dir / f"dnb{suffix}", [], named_sets.read_set
    monkeypatch.setattr(named_sets, "read_set", lambda *given: parsed.append(1) or parse(*given))
    file.write_bytes(write(dnb_blocks()))
    request, expected = REQUEST | {"economy": {"model": "set", "name": "dnb"}}, upload(file.read_bytes())
    assert post(PATH, request) == post(PATH, request) == expected
    assert len(parsed) == 1
    assert isinstance(named_sets.named_set("dnb", Journal()).inflation.base, np.memmap)
    next((data_dir.parent / "cache").rglob("phi.npy")).write_bytes(b"")
    assert post(PATH, request) == expected
    file.write_bytes(write(dnb_blocks(scenarios=4)))
    assert post(PATH, request)["scenarios"] == 4
    assert len(list((data_dir.parent / "cache").rglob("phi.npy"))) == 1


def test_a_named_set_needs_no_cache_and_cannot_leave_its_folder(data_dir, post, refused):
    (data_dir / "own.csv").write_text(TABLE)
    (data_dir.parent / "outside.csv").write_text(TABLE)
    (data_dir.parent / "cache").write_text("a file, where the folder should be")
    assert post(PATH, REQUEST | {"economy": {"model": "set", "name": "own"}})["scenarios"] == 2
    outside = REQUEST | {"economy": {"model": "set", "name": "../outside.csv"}}
    assert refused(PATH, outside) == {"/economy/name": "unknown_name"}


@pytest.mark.parametrize(
    ("today", "codes"),
    [("0.01,0.02,0,0", set()), ("0.01,0.02,,0.3", {"unused_field"}), ("0.01,0.04,,", {"starts_differ"})],
)
def test_year_0_holds_the_same_rates_and_nothing_else(client, today, codes):
    table = TABLE.replace("2,0,0.01,0.02,,", f"2,0,{today}").encode()
    parts = {
        "request": json.dumps(REQUEST | {"economy": {"model": "set"}}),
        "economy.file": (io.BytesIO(table), "set.csv"),
    }
    warnings = client.post(PATH, data=parts).json["warnings"]
    assert {warning["code"] for warning in warnings} & {"unused_field", "starts_differ"} == codes
