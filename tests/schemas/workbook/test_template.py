"""The template as a request. Its answers are held against those for the same content in JSON."""

import json
import shutil
import subprocess
from datetime import date
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest

from schemas.standard_model.positions import PositionSchema
from schemas.workbook.entries import entries_of
from service.output.template import template
from service.output.template.book import examples, write_template
from service.output.template.rows import sections, value_at
from service.output.template.wording import Wording

KEPT = Path(__file__).parents[2] / "kept"
TEST = "/v1/solvency-test"


def figures(answer):
    return {name: value for name, value in answer.items() if name not in ("reconciliation", "warnings")}


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


class Edited:
    """The English template, as another library than ours changes and saves it."""

    def __init__(self, **values):
        self.book = openpyxl.load_workbook(BytesIO(template("en")))
        for path, value in values.items():
            self.cell(path.replace("__", ".")).value = value

    def cell(self, path):
        return next(row[2] for row in self.book["Fund"].iter_rows() if row[1].value == path)

    def fill(self, name, *rows):
        del self.book[name]
        sheet = self.book.create_sheet(name)
        for row in rows:
            sheet.append(row)

    def saved(self):
        self.book.save(file := BytesIO())
        return file.getvalue()


@pytest.mark.parametrize(
    ("language", "route"), [*(("en", route) for route in examples()), ("nl", "recovery-plan")]
)
def test_the_template_is_the_example_fund(client, post, language, route):
    answer, plain = (
        client.post(f"/v1/{route}", data=template(language)).json,
        post(f"/v1/{route}", examples()[route]),
    )
    assert (figures(answer), codes(answer)) == (figures(plain), codes(plain))


def test_it_has_the_same_bytes_each_time():
    assert write_template("nl") == template("nl")


def test_it_reads_the_same_after_libreoffice_saved_it(client, need, tmp_path):
    need(shutil.which("soffice"), "LibreOffice")
    (tmp_path / "fund.xlsx").write_bytes(template("nl"))
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    subprocess.run(
        [*command, "--convert-to", "ods", "fund.xlsx"], cwd=tmp_path, check=True, capture_output=True
    )
    assert (
        client.post(TEST, data=(tmp_path / "fund.ods").read_bytes()).json
        == client.post(TEST, data=template("nl")).json
    )


@pytest.mark.parametrize("language", ["en", "nl"])
def test_the_first_version_keeps_its_meaning(client, post, language):
    """A fund keeps its workbook. The files in tests/kept never change."""
    answer = client.post(TEST, data=(KEPT / f"template-1-{language}.xlsx").read_bytes()).json
    assert figures(answer) == figures(post(TEST, json.loads((KEPT / "template-1.json").read_text())))


def test_each_field_has_a_note_and_a_dutch_one():
    english, dutch = (
        {
            (row.path, *row.taken_by): row.note
            for rows in sections(examples(), Wording(language)).values()
            for row in rows
        }
        for language in ("en", "nl")
    )
    assert all(english.values())
    assert (
        sum(english[row] == dutch[row] for row in english) < len(english) / 10
    )  # a new field starts in English
    assets = openpyxl.load_workbook(BytesIO(template("nl")))["Beleggingen"]
    assert all(cell.comment.text for cell in assets[1])
    assert len(assets.data_validations.dataValidation) >= 3


def test_an_edited_workbook_is_that_request(client, post):
    edited = Edited(
        valuation_date=date(2025, 12, 31),
        insurance_risk__share=None,
        insurance_risk__members=5000,
        insurance_risk__partner_pension="no",
        indexation__inflation="2,5%",
        developed_currencies="USD, JPY",
        curve__flat_rate=0.025,
        liabilities__value=3000,
        liabilities__duration=17.5,
    )
    edited.fill("Curve", ["maturity", "zero rate"])
    edited.fill("Cash flows")
    plain = examples()["solvency-test"] | {
        "valuation_date": "2025-12-31",
        "insurance_risk": {"members": 5000, "partner_pension": False},
        "indexation": {"type": "conditional", "inflation": 0.025},
        "developed_currencies": ["USD", "JPY"],
        "curve": {"flat_rate": 0.025},
        "liabilities": {"value": 3000, "duration": 17.5},
    }
    assert figures(client.post(TEST, data=edited.saved()).json) == figures(post(TEST, plain))


def test_own_tables_with_a_mapping_swap_quotes_and_a_further_part(client, post):
    edited = Edited()
    edited.fill("Assets", ["Report of 30 September"], ["Indeling", "MW_EUR"], ["Wereld", 5000])
    edited.fill("Curve", ["maturity", "swap rate"], [1, 0.03], [50, 0.025])
    edited.fill("History")
    edited.book.create_sheet("My notes")
    for row in (
        ["column", "Indeling", "class"],
        ["column", "MW_EUR", "value"],
        ["class", "Wereld", "equity_developed"],
    ):
        edited.book["Mapping"].append(row)
    parts = {
        "request": (BytesIO(edited.saved()), "fund.xlsx"),
        "coverage_ratio_history": (BytesIO(b"1.1\n1.2"), "h"),
    }
    answer = client.post(TEST, data=parts).json
    plain = examples()["solvency-test"] | {
        "assets": [{"class": "equity_developed", "value": 5000}],
        "curve": {"swap_rates": {"1": 0.03, "50": 0.025}},
        "coverage_ratio_history": [1.1, 1.2],
    }
    assert figures(answer) == figures(post(TEST, plain))
    said = {warning["code"]: warning["detail"] for warning in answer["warnings"]}
    assert ("Strategic, Cash flows." in said["example_left"], "My notes" in said["sheets_passed_over"]) == (
        True,
        True,
    )


@pytest.mark.parametrize(
    ("path", "value", "code"),
    [
        ("insurance_risk.share", 3.2, "share_in_percent"),
        ("insurance_risk.amount", 10, "conflicting_fields"),
        ("liabilities.value", "1.000", "ambiguous_decimal_mark"),
        ("liabilities.value", "=1/0", "unreadable_cell"),
        ("valuation_date", "ultimo", "unreadable_cell"),
        ("rules", "ftk-2030", "unknown_choice"),
        ("template_version", 2, "unknown_version"),
    ],
)
def test_an_error_names_the_cell_of_a_single_value(client, path, value, code):
    edited = Edited(**{path: value})
    (error,) = client.post(TEST, data=edited.saved()).json["errors"]
    cell = edited.cell("insurance_risk.share" if code == "conflicting_fields" else path)
    assert (error["code"], error["sheet"], error["row"]) == (code, "Fund", cell.row)
    assert error["detail"].startswith(f"Sheet Fund, cell {cell.coordinate}: ")


def test_errors_name_the_cells_of_all_tables(client):
    edited = Edited()
    edited.book["Assets"]["C4"], edited.book["Curve"]["B7"] = "12x", "three"
    places = {
        error["detail"].partition(":")[0] for error in client.post(TEST, data=edited.saved()).json["errors"]
    }
    assert {"Sheet Assets, cell C4", "Sheet Curve, cell B7"} <= places
    edited.book["Assets"]["C4"], edited.book["Curve"]["B7"] = 85, 0.036
    edited.book["Strategic"]["E3"] = 50  # a currency hedge of 5,000%
    (error,) = client.post(TEST, data=edited.saved()).json["errors"]
    assert error["detail"].startswith("Sheet Strategic, cell E3: ")


def test_a_hidden_sheet_counts_and_a_part_does_not_replace_a_sheet_in_silence(client):
    edited = Edited()
    edited.book["Strategic"].sheet_state = "hidden"
    assert figures(client.post(TEST, data=edited.saved()).json) == figures(
        client.post(TEST, data=template("en")).json
    )
    edited.book["Assets"]["C2"] = 721
    parts = {
        "request": (BytesIO(edited.saved()), "fund.xlsx"),
        "assets": (BytesIO(b"class,value\ncash,1"), "a"),
    }
    assert [(e["code"], e["sheet"]) for e in client.post(TEST, data=parts).json["errors"]] == [
        ("conflicting_fields", "Assets")
    ]


def test_another_workbook_is_no_request(refused):
    edited = Edited()
    del edited.book["Fund"]
    assert refused(TEST, edited.saved(), 400) == {"": "not_a_request_workbook"}


def test_a_simulation_takes_the_workbook_as_its_balance_sheet(client, post):
    request = {"years": 2, "scenarios": 10, "seed": 1}
    parts = {"request": json.dumps(request), "fund.balance_sheet": (BytesIO(template("en")), "fund.xlsx")}
    plain = post("/v1/monte-carlo", request | {"fund": {"balance_sheet": examples()["solvency-test"]}})
    assert figures(client.post("/v1/monte-carlo", data=parts).json) == figures(plain)
    parts["fund.balance_sheet"] = (BytesIO(Edited(insurance_risk__share=3.2).saved()), "fund.xlsx")
    (error,) = client.post("/v1/monte-carlo", data=parts).json["errors"]
    assert (error["pointer"], error["sheet"]) == ("/fund/balance_sheet/insurance_risk/share", "Fund")


@pytest.mark.parametrize(("language", "sheet"), [("en", "Assets"), ("nl", "Beleggingen")])
def test_each_column_and_class_of_the_assets_is_its_field(client, post, language, sheet):
    bond = {"value": 40, "rating": "AA"}
    positions = [
        *(
            {"class": name, "value": 100}
            for name in ("listed_property", "hedge_funds", "infrastructure", "other")
        ),
        {"class": "equity_developed", "value": 0, "exposure": 300},
        {"class": "unlisted_property", "value": 90, "loan_to_value": 0.2, "indirect": True},
        bond | {"class": "credit", "coupon": 0.04, "nominal": 39, "frequency": 2, "end_date": "2031-03-15"},
        bond | {"class": "inflation_linked_bonds", "modified_duration": 8, "european": False},
        bond | {"class": "mortgages", "duration": 8, "spread_duration": 5, "spread": 0.012},
        {"class": "inflation_swap", "notional": 200, "maturity": 20, "fixed_rate": 0.021},
        {"class": "currency_forward", "currency": "USD", "notional": -50},
        {
            "class": "derivative",
            "value": 3,
            "changes": {"rate_down": 9, "rate_up": -2, "equity_developed": 7},
        },
    ]
    book, wording = openpyxl.load_workbook(BytesIO(template(language))), Wording(language)
    paths = {wording.position_header(entry.path): entry.path for entry in entries_of(PositionSchema())}
    for position in positions:
        named = position | {"class": wording["classes"].get(position["class"], position["class"])}
        book[sheet].append([value_at(named, paths[cell.value]) for cell in book[sheet][1]])
    book.save(file := BytesIO())
    plain = examples()["solvency-test"]
    plain["assets"] += positions
    assert figures(client.post(TEST, data=file.getvalue()).json) == figures(post(TEST, plain))


def test_a_part_replaces_the_example_and_what_is_left_of_that_is_named(client):
    edited = Edited(minimum_own_funds__disability=2)
    parts = {
        "request": (BytesIO(edited.saved()), "fund.xlsx"),
        "assets": (BytesIO(b"class,value\ncash,5000"), "a"),
        "curve.swap_rates": (BytesIO(b"year,rate\n1,3%\n50,3%"), "c"),
    }
    answer = client.post(TEST, data=parts).json
    left = next(warning["detail"] for warning in answer["warnings"] if warning["code"] == "example_left")
    assert (answer["assets"], "example_replaced" in codes(answer)) == (5000, True)
    assert f"{edited.cell('minimum_own_funds.capital_at_risk').coordinate} (" in left
    assert [word in left for word in ("Strategic", "Curve", "disability")] == [True, False, False]


def test_sheets_as_a_user_leaves_them(client, post):
    edited = Edited(curve__flat_rate="2,5%")
    for (rate,) in edited.book["Curve"]["B2:B101"]:
        rate.value = None
    edited.book["History"]["A12"].number_format = "General"
    edited.fill("Assets", ["class", "value"], ["Rendement", 5000])
    edited.book["Mapping"].append(["categorie", "Rendement", "cash"])
    plain = {"curve": {"flat_rate": 0.025}, "assets": [{"class": "cash", "value": 5000}]}
    answer = client.post(TEST, data=edited.saved()).json
    assert figures(answer) == figures(post(TEST, examples()["solvency-test"] | plain))


def test_a_cleared_sheet_points_at_the_cells_that_go_with_it(client):
    edited = Edited()
    edited.fill("Strategic", ["class", "value"])
    (error,) = client.post(TEST, data=edited.saved()).json["errors"]
    assert f"{edited.cell('strategic.interest_rate_hedge').coordinate} (" in error["detail"]


@pytest.mark.parametrize(
    ("row", "column"),
    [
        (["class", "Rendement", "kredit"], "B"),
        (["column", "name", "valeu"], "B"),
        (["klas", "a", "cash"], "A"),
    ],
)
def test_a_fault_in_the_mapping_names_its_own_cell(client, row, column):
    edited = Edited()
    edited.book["Mapping"].append(row)
    (error,) = client.post(TEST, data=edited.saved()).json["errors"]
    assert error["detail"].startswith(f"Sheet Mapping, cell {column}2: ")
