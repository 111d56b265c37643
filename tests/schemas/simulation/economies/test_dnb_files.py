"""DNB's workbook and CSV in the forms in which they are published, for the economies `set` and `cp2022`."""

import gzip
import io
import json
import zipfile

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from schemas.simulation.economies import dnb_csv

ENGLISH = {
    "1": "1_Statevariable_1", "2": "2_Statevariable_2", "3": "3_Statevariable_3", "4": "4_Equity",
    "5": "5_EU_Price_Inflation", "6": "6_NL", "7": "7_Nominal_interest_rate_par_Phi", "8": "8_Nominal_interest_rate_par_Psi",
}  # fmt: skip
CP2022 = {"model": "cp2022"}


@pytest.fixture(scope="module")
def send(client):
    def call(data, name="set", economy=None, **request):
        request = json.dumps({"seed": 1, "years": 3, "economy": economy or {"model": "set"}} | request)
        return client.post(
            "/v1/scenarios", data={"request": request, "economy.file": (io.BytesIO(data), name)}
        ).json

    return call


@pytest.fixture(scope="module")
def lines(shared):
    """Ten scenarios in eleven blocks, without padding."""
    return [
        line.rstrip(b",") for line in (shared / "data/scenarios/eleven-blocks.csv").read_bytes().splitlines()
    ]


@pytest.fixture(scope="module")
def sheets(shared):
    book = CalamineWorkbook.from_path(shared / "data/scenarios/ten-scenarios.xlsx")
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names if name[0].isdigit()}


@pytest.fixture(scope="module")
def expected(send, lines):
    return send(b"\n".join(lines))


def workbook(sheets):
    data = io.BytesIO()
    with xlsxwriter.Workbook(data) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return data.getvalue()


def model_sheets(sheets, **places):
    """The sheets that cp2022 needs, with other values at some of the 47 places."""
    kept = {
        name: [list(row) for row in rows] for name, rows in sheets.items() if name[:2] in ("0_", "7_", "8_")
    }
    for place, value in places.items():
        kept["0_Parameters"][int(place[1:])][1] = value
    return kept


def zipped(data, name="CP2022 P scenarioset 100K 2026Q3.csv"):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr(name, data)
    return packed.getvalue()


def padded(lines, pad, width=101):
    return b"".join(line + (b"," + pad) * (width - 1 - line.count(b",")) + b"\r\n" for line in lines)


def codes(answer, key="errors"):
    return [item["code"] for item in answer[key]]


def test_the_csv_gives_the_dutch_blocks_and_dnbs_formula(expected, lines):
    def column(first, at):
        return [float(line.split(b",")[at]) for line in lines[first : first + 10]]

    by_year = expected["by_year"]
    assert expected["scenarios"] == 10
    assert by_year["equity_return"]["mean"][2] == pytest.approx(sum(column(30, 1)) / 10 - 0.002, rel=1e-13)
    assert by_year["inflation"]["mean"][3] == pytest.approx(sum(column(50, 2)) / 10, rel=1e-13)
    assert by_year["rate_10"]["mean"][0] == pytest.approx(
        0.024155, abs=5e-7
    )  # as DNB's sheets 7 and 8 give it
    assert "rate_jump_in_year_1" in codes(expected, "warnings")


@pytest.mark.parametrize(
    "write",
    [
        *(
            lambda lines, pad=pad: padded(lines, pad)
            for pad in (b"", b"0", b"NaN", b"#N/A", b"NULL", b"-999")
        ),
        lambda lines: padded(lines, b"0.0", 120),
        lambda lines: padded(lines[:260], b"0"),
        lambda lines: zipped(padded(lines, b"")),
        lambda lines: gzip.compress(padded(lines, b"nan"), 1),
        lambda lines: (
            b"\xef\xbb\xbf" + padded(lines, b"").replace(b",", b";").replace(b".", b",") + b";;;\r\n"
        ),
    ],
)
def test_any_padding_or_packing_gives_the_same(monkeypatch, send, lines, expected, write):
    monkeypatch.setattr(dnb_csv, "PIECE_BYTES", 100_000)
    assert send(write(lines)) == expected


def test_sixty_scenarios_in_eight_blocks_are_not_ten_in_eleven(send, lines):
    sixty = [line for start in range(0, 60, 10) for line in lines[start : start + 10] * 6] + lines[60:260]
    assert len(sixty) == len(lines)
    assert send(padded(sixty, b"0"))["scenarios"] == 60


@pytest.mark.parametrize("pad", [b"", b"0"])
@pytest.mark.parametrize("lost", [slice(0, 1), slice(0, 6), slice(32, 38), slice(554, None)])
def test_a_file_that_lost_rows_is_refused(send, lines, pad, lost):
    kept = list(lines)
    del kept[lost]
    assert codes(send(padded(kept, pad))) == ["ragged_scenarios"]


def test_a_word_among_the_numbers_is_refused_with_its_row(send, lines):
    (error,) = send(padded([*lines[:33], b"x" + lines[33], *lines[34:]], b"0"))["errors"]
    assert (error["code"], error["row"]) == ("ragged_scenarios", 34)


def test_the_dutch_and_the_english_workbook_give_the_same(shared, send, sheets, expected):
    """A workbook keeps 16 digits."""
    dutch = send((shared / "data/scenarios/ten-scenarios.xlsx").read_bytes())
    assert (
        send(zipped(workbook({ENGLISH.get(name.split("_")[0], name): rows for name, rows in sheets.items()})))
        == dutch
    )
    for name, fan in expected["by_year"].items():
        assert dutch["by_year"][name]["mean"] == pytest.approx(fan["mean"], rel=1e-12)


def test_a_risk_neutral_set_is_refused(send, lines, sheets):
    plain, book = padded(lines, b""), workbook(model_sheets(sheets) | {"12_Disconteringsfactor": [[1.0]]})
    for answer in (
        send(padded(lines + lines[30:40], b"0")),
        send(plain, "CP2022 Q scenarioset 100K 2026Q3.csv"),
        send(zipped(plain, "CP2022 Q scenarioset 100K 2026Q3.csv")),
        send(plain, "CP2022_Q_100K.csv"),
        send(zipped(workbook(model_sheets(sheets)), "risk-neutral.xlsx"), economy=CP2022),
        send(book),
        send(book, economy=CP2022),
        send(workbook(model_sheets(sheets)), "cp2022-q-scenarioset-20k-2026q2.xlsx", CP2022),
    ):
        assert codes(answer) == ["risk_neutral_set"]
    assert send(plain, "CP2022 Q3 scenarioset.csv")["scenarios"] == 10


def test_an_example_of_discounting_makes_no_risk_neutral_set(send, sheets):
    book = workbook(model_sheets(sheets) | {"Example discount curve": [[1.0]]})
    assert send(book, economy=CP2022, scenarios=5)["quarter"] == "2024q1"


def test_a_workbook_generates_what_the_built_in_quarter_does(shared, post, send):
    """Within the 0.05 basis points of DNB's solver."""
    found = send(
        (shared / "data/scenarios/dnb-2024q1-parameters.xlsx").read_bytes(), economy=CP2022, scenarios=50
    )
    built_in = post(
        "/v1/scenarios", {"seed": 1, "years": 3, "scenarios": 50, "economy": CP2022 | {"quarter": "2024 Q1"}}
    )
    assert (found["quarter"], found["warnings"]) == ("2024q1", built_in["warnings"])
    for name, fan in built_in["by_year"].items():
        assert found["by_year"][name]["p5"] == pytest.approx(fan["p5"], abs=5e-6)


@pytest.mark.parametrize("change", [{"_45": 0.03}, {"_33": 0.04}], ids=["state", "equity premium"])
def test_another_workbook_is_named_by_its_quarter(send, sheets, change):
    book = workbook(model_sheets(sheets, **change))

    def answer(name, **fields):
        return send(book, name, CP2022 | fields, scenarios=5)

    assert answer("cp2022-p-scenarioset-20k-2026q2.xlsx")["quarter"] == "2026q2"
    assert answer("set.xlsx", quarter="2025Q4")["quarter"] == "2025q4"
    assert codes(answer("set 2026q2.xlsx", quarter="2025Q4")) == ["conflicting_fields"]
    assert "quarter_unknown" in codes(answer("set.xlsx"), "warnings")


@pytest.mark.parametrize(
    "change",
    [
        {"_45": 0},
        {"_21": 0.56},
        {"_21": -0.5},
        {"_29": -1},
        {"_10": -0.5},
        {"_14": -1},
        {"_47": ""},
        {"_3": "x"},
    ],
)
def test_parameters_that_make_no_model_are_refused(send, sheets, change):
    assert set(codes(send(workbook(model_sheets(sheets, **change)), economy=CP2022))) == {"bad_parameters"}


def test_parameters_in_other_places_are_warned_of(send, sheets):
    swapped = model_sheets(sheets, _15=sheets["0_Parameters"][16][1], _16=sheets["0_Parameters"][15][1])
    assert "parameters_do_not_fit_psi" in codes(
        send(workbook(swapped), economy=CP2022, scenarios=5), "warnings"
    )


def test_the_model_needs_a_quarter_or_a_workbook(refused, send, lines):
    assert refused("/v1/scenarios", {"years": 1, "economy": CP2022}) == {"/economy/quarter": "missing"}
    assert refused("/v1/scenarios", {"years": 1, "economy": {"quarter": "2024q1"}}) == {
        "/economy/model": "missing"
    }
    later = {"years": 1, "economy": CP2022 | {"quarter": "2026q3"}}
    assert refused("/v1/scenarios", later) == {"/economy/quarter": "unknown_quarter"}
    assert codes(send(padded(lines, b""), economy=CP2022)) == ["missing_sheet"]


def test_files_are_found_by_their_published_names(tmp_path, monkeypatch, post, lines, sheets, expected):
    monkeypatch.setenv("FTK_DATA_DIR", str(tmp_path))
    monkeypatch.setenv("FTK_CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "CP2022 P scenarioset 100K 2026Q3.zip").write_bytes(zipped(padded(lines, b"0")))
    (tmp_path / "cp2022-p-scenarioset-20k-2026q2.xlsx").write_bytes(workbook(model_sheets(sheets, _45=0.03)))
    request = {"seed": 1, "years": 3}
    economy = {"model": "set", "name": "CP2022 P scenarioset 100K 2026Q3"}
    assert post("/v1/scenarios", request | {"economy": economy}) == expected
    economy = CP2022 | {"name": "cp2022-p-scenarioset-20k-2026q2"}
    assert post("/v1/scenarios", request | {"economy": economy, "scenarios": 5})["quarter"] == "2026q2"
