"""Annuity factors and provisions over HTTP, from JSON and from files."""

import csv
import io
import json
import logging

import openpyxl
import pytest

from service.calculations.examples import FOLDER

FACTORS, LIABILITIES = "/v1/annuity-factors", "/v1/liabilities"
MEMBERS = (FOLDER / "members/members.csv").read_text()
AT_SEVEN = {"curve": {"flat_rate": 0}, "timing": "advance", "pension_age": 7, "valuation_date": "2026-01-01"}
AT_SEVEN["lives"] = [{"sex": "male", "age": 7}, {"sex": "female", "age": 7}]
LX, QX = [100 - 10 * age for age in range(10)], [1 / (10 - age) for age in range(10)]
MAN = {"status": "retired", "sex": "male", "age": 65, "old_age_pension": 1000}
VALUED = {"curve": {"flat_rate": 0.04}, "valuation_date": "2026-09-30"}


@pytest.fixture
def upload(client):
    def call(path, request, files, status=200):
        parts = {
            name: (io.BytesIO(data if isinstance(data, bytes) else data.encode()), "file")
            for name, data in files.items()
        }
        response = client.post(path, data={"request": json.dumps(request), **parts})
        assert response.status_code == status, response.text
        return response.json

    return call


def table(header, *columns, delimiter=","):
    return "\n".join(
        [
            header,
            *(delimiter.join(map(str, (age, *row))) for age, row in enumerate(zip(*columns, strict=True))),
        ]
    )


def old_age(answer):
    return [life["old_age"] for life in answer["factors"]]


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def places(problem):
    return [(error.get("row"), error.get("column"), error["code"]) for error in problem["errors"]]


@pytest.mark.parametrize(
    "given",
    [
        {"lx": LX},
        {"lx": [*LX, 0, 0]},
        {"qx": QX},
        {"qx": {"2026": QX, "2025": [0] * 10}},
        {"lx": {"2026": LX}},
    ],
)
def test_tables_in_the_request(post, given):
    assert old_age(post(FACTORS, AT_SEVEN | {"mortality": {"men": given, "women": given}})) == pytest.approx(
        [2, 2]
    )


@pytest.mark.parametrize(
    "text",
    [
        table("age,lx", LX),
        table("", QX),
        table("", LX),
        table("age,lx,dx,qx", LX, [10] * 10, QX),
        table("age,2025,2026", [0] * 10, QX),
        table("age,qx_women,qx_men", QX, QX),
        table("age,2026,2025,note", QX, [0] * 10, ["x"] * 10),
        "\n".join(["qx,age", *(f"{q:.9E},{age:.2E}" for age, q in enumerate(QX))]),
        table("Sterftetafel\n\nLeeftijd;Sterftekans", QX, delimiter=";").replace(".", ",")
        + "\n\nBron: eigen",
    ],
)
def test_a_file_for_each_sex(upload, text):
    assert old_age(
        upload(FACTORS, AT_SEVEN, {"mortality.men": text, "mortality.women": text})
    ) == pytest.approx([2, 2])


def test_one_file_for_both_sexes(upload):
    book, data, level = openpyxl.Workbook(), io.BytesIO(), [0] * 10
    book.active.append(["Toelichting"])
    for name, column in (("qx vrouwen 2026", level), ("qx mannen 2026", QX)):
        sheet = book.create_sheet(name)
        for row in ([None, 2026, 2027], *([age, q, q] for age, q in enumerate(column))):
            sheet.append(row)
    book.save(data)
    for file in (data.getvalue(), table("leeftijd,vrouwen,mannen", level, QX)):
        assert old_age(upload(FACTORS, AT_SEVEN, {"mortality": file})) == pytest.approx([2, 3])
    assert places(upload(FACTORS, AT_SEVEN, {"mortality": table("age,qx", QX)}, 422))[0][2] == "sex_not_named"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (table("age,lx", [100, 90, 95]), (4, "B", "survivors_rise")),
        (table("age,2026,2027", [0.1, 0.2], [0.1, 1.2]), (3, "C", "probability_out_of_range")),
        (table("age,2026,2028", QX, QX), (1, "C", "years_not_consecutive")),
        ("age,qx\n0,0.1\n1,0.1\n3,0.1", (4, "A", "ages_not_consecutive")),
        ("age,qx\n0,0.1\n1,0.1\n2+,0.1", (4, "A", "unreadable_cell")),
        ("age,qx\n0,0.1\n1,0.1\n2,", (4, "B", "missing_cell")),
        (table("age,a,b", QX, QX), (None, None, "no_table")),
        (table("age,qx_women", QX), (None, None, "no_table")),
        ("age,qx\n20,0.1\n21,0.1", (None, None, "no_table")),
    ],
)
def test_a_faulty_table_file(upload, text, expected):
    problem = upload(FACTORS, AT_SEVEN | {"mortality": {"women": {"lx": LX}}}, {"mortality.men": text}, 422)
    assert places(problem) == [expected]
    assert problem["errors"][0]["pointer"] == "/mortality/men"


@pytest.mark.parametrize(
    ("men", "expected"),
    [
        ({"lx": [100, 90, 95]}, {"/lx/2": "survivors_rise"}),
        ({"lx": [0, 0]}, {"/lx": "no_survivors"}),
        ({"qx": [0.1, -0.1]}, {"/qx/1": "probability_out_of_range"}),
        ({"qx": {"2026": [0.1], "2027": [1.1]}}, {"/qx/2027/0": "probability_out_of_range"}),
        ({"qx": {"2026": [0.1], "2028": [0.1]}}, {"/qx": "years_not_consecutive"}),
        ({"qx": {"2026": [0.1], "2027": [0.1, 1]}}, {"/qx/2027": "unequal_lengths"}),
        ({"qx": [0.01] * 140}, {"/qx": "table_too_long"}),
        ({"qx": QX, "lx": LX}, {"/qx": "conflicting_fields"}),
    ],
)
def test_a_faulty_table_in_the_request(refused, men, expected):
    found = refused(FACTORS, AT_SEVEN | {"mortality": {"men": men, "women": {"lx": LX}}})
    assert found == {f"/mortality/men{place}": code for place, code in expected.items()}


def test_setback_and_experience_by_sex(post):
    mortality = {"men": {"lx": LX}, "women": {"lx": LX}, "age_setback": {"men": 2, "women": 0}}
    mortality["experience_factors"] = {"men": 1, "women": {"7": 0, "8": 1}}
    assert old_age(post(FACTORS, AT_SEVEN | {"mortality": mortality})) == pytest.approx([3, 2.5])


def test_named_tables(post, client, tmp_path, monkeypatch):
    monkeypatch.setenv("FTK_DATA_DIR", str(tmp_path))
    request = AT_SEVEN | {"mortality": "own"}
    for lx, expected in ((LX, 2), ([1] * 10, 3)):  # a file that is replaced is read anew
        (tmp_path / "own.csv").write_text(table("age,lx_men,lx_women", lx, lx))
        assert old_age(post(FACTORS, request)) == pytest.approx([expected] * 2)
    (tmp_path / "own.csv").write_text(table("age,lx_men,lx_women", [100, "licensed"], [100, 90]))
    for name, code in (("own", "unusable_table"), ("../own", "unknown_name")):
        response = client.post(FACTORS, json=request | {"mortality": name})
        assert [(error["pointer"], error["code"]) for error in response.json["errors"]] == [
            ("/mortality", code)
        ]
        assert "licensed" not in response.text
        assert str(tmp_path) not in response.text


def test_limits_and_lives_past_the_table(refused):
    assert refused(FACTORS, AT_SEVEN | {"lives": AT_SEVEN["lives"] * 5001}, 413) == {
        "/lives": "too_many_items"
    }
    lives = [{"sex": "female", "age": 116}, {"sex": "male", "age": 116}]
    assert refused(FACTORS, AT_SEVEN | {"lives": lives}) == {"/lives/1/age": "age_past_table"}
    assert refused(FACTORS, AT_SEVEN | {"frequency": 2}) == {"/frequency": "unknown_choice"}


def test_members_times_their_published_factors(post):
    members = [
        MAN | {"count": 2},
        {"status": "survivor", "sex": "female", "birth_date": "1961-09-30", "partner_pension": 500},
        {"status": "deferred", "sex": "male", "age": 35, "old_age_pension": 100, "partner_pension": 70},
    ]
    answer = post(LIABILITIES, VALUED | {"members": members})
    expected = {"active": 0, "deferred": 278.4696 + 154.56154, "retired": 21347.226, "survivor": 6405.79}
    assert {status: part["nominal"] for status, part in answer["by_status"].items()} == pytest.approx(
        expected, rel=3e-7
    )
    assert answer["member_count"] == 4
    assert codes(answer) == {"basis_assumed", "cost_loading_assumed", "mortality_table_outdated"}


def test_a_file_a_dutch_file_and_a_list_agree(post, upload, example):
    request, rows = example("members/basis.json"), list(csv.DictReader(MEMBERS.splitlines()))
    listed = [
        {key: int(cell) if cell.isdecimal() else cell for key, cell in row.items() if cell} for row in rows
    ]
    words = {"active": "Actief", "deferred": "Slaper", "retired": "Gepensioneerd", "survivor": "Nabestaande"}
    dutch = ["Status;Geslacht;Geboortedatum;Ouderdomspensioen (€);Partnerpensioen;Naam"]
    for status, sex, born, *amounts, _ in (row.values() for row in rows):
        cells = [
            words[status],
            "MV"[sex == "female"],
            "-".join(born.split("-")[::-1]),
            *(a and f"€ {a},00" for a in amounts),
        ]
        dutch.append(";".join([*cells, "Renée"]))
    expected = post(LIABILITIES, request | {"members": listed})["cash_flows"]
    for file in (MEMBERS, "\r\n".join(dutch).encode("cp1252")):
        assert upload(LIABILITIES, request, {"members": file})["cash_flows"] == expected


def test_one_call_from_a_membership_file_to_the_verdict(post, upload, example):
    sheet = example("members/balance-sheet.json")
    valued = upload(LIABILITIES, example("members/basis.json"), {"members": MEMBERS})
    verdict = upload("/v1/solvency-test", sheet, {"liabilities.members": MEMBERS})
    by_hand = post("/v1/solvency-test", sheet | {"liabilities": {"cash_flows": valued["cash_flows"]}})
    assert verdict["technical_provisions"] == pytest.approx(valued["technical_provisions"], rel=1e-14)
    assert verdict["required_own_funds"] == by_hand["required_own_funds"]


def test_all_faulty_rows_of_a_file_at_once_and_nothing_echoed(upload, caplog, capfd):
    caplog.set_level(logging.DEBUG)
    rows = [
        "status,sex,birth_date,old_age_pension",
        "active,male,1980-01-01,100",
        "active,male,2031-07-13,100",
        "retired,male,1901-07-13,100",
        "Jansen,male,1980-01-01,100",
        "survivor,female,1950-01-01,87654",
        "active,male,1980-01-01,-87654",
        "active,male,,",
    ]
    problem = upload(LIABILITIES, VALUED, {"members": "\n".join([*rows, rows[1]])}, 422)
    assert places(problem) == [
        (3, "birth_date", "birth_date_in_future"),
        (4, "birth_date", "age_past_table"),
        (5, "status", "unreadable_cell"),
        (6, "old_age_pension", "survivor_with_old_age_pension"),
        (7, "old_age_pension", "out_of_range"),
        (8, "birth_date", "missing"),
        (8, "old_age_pension", "missing"),
    ]
    seen = json.dumps(problem) + caplog.text + "".join(capfd.readouterr())
    assert not [private for private in ("07-13", "Jansen", "87654") if private in seen]


def test_all_faulty_rows_of_a_list_at_once_and_nothing_echoed(client, example):
    undated = {key: value for key, value in MAN.items() if key != "age"}
    members = [
        MAN | {"status": "Jansen"},
        undated | {"birth_date": "2031-07-13"},
        MAN | {"age": 87654},
        MAN | {"old_age_pension": "87654"},
        MAN | {"count": True, "salary": None},
        "Jansen",
        undated | {"birth_date": "07-13-1960"},
        MAN | {"birth_date": "1990-07-13"},
        MAN | {"partner_pensoin": 87654},
        {"age": 40, "old_age_pension": 1},
    ]
    response = client.post(
        "/v1/solvency-test", json=example("fund.json") | {"liabilities": {"members": members}}
    )
    assert [
        (error["pointer"].removeprefix("/liabilities/members/"), error["code"])
        for error in response.json["errors"]
    ] == [
        ("0/status", "unknown_choice"),
        ("1/birth_date", "birth_date_in_future"),
        ("2/age", "age_past_table"),
        ("3/old_age_pension", "wrong_type"),
        ("4/count", "wrong_type"),
        ("4/salary", "wrong_type"),
        ("5", "wrong_type"),
        ("6/birth_date", "bad_date"),
        ("7/birth_date", "conflicting_fields"),
        ("8/partner_pensoin", "unknown_field"),
        ("9/status", "missing"),
        ("9/sex", "missing"),
    ]
    assert not [private for private in ("07-13", "Jansen", "87654") if private in response.text]


@pytest.mark.parametrize(
    ("row", "last"), [("retired,male,150,1", "And 150 more rows"), ("x,male,70,1", "Reading stopped")]
)
def test_many_faulty_rows_give_a_short_answer(upload, row, last):
    errors = upload(
        LIABILITIES, VALUED, {"members": "\n".join(["status,sex,age,old_age_pension", *[row] * 250])}, 422
    )["errors"]
    assert len(errors) == 101
    assert errors[-1]["detail"].startswith(last)


def test_what_members_need(refused, example):
    born = {"status": "active", "sex": "male", "birth_date": "1980-01-01", "old_age_pension": 1}
    assert refused(LIABILITIES, {"curve": VALUED["curve"], "members": [born]}) == {
        "/valuation_date": "missing"
    }
    assert refused(LIABILITIES, VALUED | {"members": []}) == {"/members": "wrong_type"}
    for liabilities, expected in (
        ({"members": [MAN | {"old_age_pension": 0}]}, {"/liabilities/members": "no_liabilities"}),
        ({"members": [MAN], "cash_flows": [1]}, {"/liabilities/members": "conflicting_fields"}),
        ({"cash_flows": [1], "timing": "advance"}, {"/liabilities/timing": "unused_field"}),
    ):
        assert refused("/v1/solvency-test", example("fund.json") | {"liabilities": liabilities}) == expected


def test_an_empty_pension_cell_warns(upload):
    rows = "status,sex,age,old_age_pension,partner_pension,salary\nactive,male,40,{},700,50000"
    for cell, warns in (("", True), ("0", False)):
        assert (
            "pension_assumed" in codes(upload(LIABILITIES, VALUED, {"members": rows.format(cell)}))
        ) is warns


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("OP (mnd);PP\nactief;m;45;100;70", (1, "OP (mnd)", "wrong_unit")),
        (
            "Ouderdomspensioen per maand;PP\nactief;m;45;100;70",
            (1, "Ouderdomspensioen per maand", "wrong_unit"),
        ),
        ("OP;PP (%)\nactief;m;45;100;70", (1, "PP (%)", "wrong_unit")),
        ("OP;PP\n;;jaren;per maand;€\nactief;m;45;100;70", (2, "OP", "wrong_unit")),
        ("OP65;PP\nactief;m;45;100;70", (None, "OP65", "misspelt_column")),
        ("OP;NP_latent\nactief;m;45;100;70", (None, "NP_latent", "misspelt_column")),
        ("OP;PP\nnabestaande;v;70;0;", (2, "PP", "missing")),
        ("OP;PP\nactief;m;45;100;70\nslaper, v, 50, 100, 70", (3, "status", "unreadable_cell")),
    ],
)
def test_no_pension_in_a_file_is_misread_or_left_out(upload, text, fault):
    assert (
        places(upload(LIABILITIES, VALUED, {"members": f"status;geslacht;leeftijd;{text}"}, 422))[0] == fault
    )


def test_yearly_amounts_and_a_blank_count(upload):
    text = "status;geslacht;leeftijd;OP per jaar;aantal\nretired;m;65;1000;\nretired;m;65;1000;2"
    answer = upload(LIABILITIES, VALUED, {"members": text})
    assert answer["technical_provisions"] == pytest.approx(3000 * 10.673613, rel=1e-7)  # the published factor
    assert "count_assumed" in codes(answer)


def test_a_whole_request_for_provisions_serves_as_the_liabilities(post, refused):
    curve = {"zero_rates": [0.04, 0.04]}
    owed = VALUED | {"curve": curve, "inflation": 0.02, "members": [MAN]}
    sheet = {"curve": curve, "liabilities": owed, "assets": [{"class": "cash", "value": 12000}]}
    answer = post("/v1/solvency-test", sheet)
    assert answer["valuation_date"] == VALUED["valuation_date"]
    assert answer["technical_provisions"] == pytest.approx(10673.613, rel=1e-7)  # the published factor
    real = post(LIABILITIES, owed)["real_technical_provisions"]
    assert answer["coverage_ratios"]["real"] == pytest.approx(12000 / real)
    other = {
        "curve": {"zero_rates": [0.04, 0.03]},
        "valuation_date": "2026-01-01",
        "indexation": {"inflation": 0},
    }
    assert refused("/v1/solvency-test", sheet | other) == {
        f"/liabilities/{name}": "conflicting_fields" for name in ("curve", "valuation_date", "inflation")
    }


@pytest.mark.parametrize(
    ("header", "column", "code"),
    [
        ("px", [1 - q for q in QX], "no_table"),
        ("levensverwachting", [5 - age / 2 for age in range(10)], "no_table"),
        ("kans", [1 - q for q in QX], "unclear_table"),
    ],
)
def test_other_columns_of_a_life_table_are_no_mortality(upload, header, column, code):
    files = {"mortality.men": table(f"age,{header}", column), "mortality.women": table("age,lx", LX)}
    assert [error["code"] for error in upload(FACTORS, AT_SEVEN, files, 422)["errors"]] == [code]


def test_chances_of_death_in_percent(upload):
    text = table("leeftijd;sterftekans", [f"{100 * q:.12f}%".replace(".", ",") for q in QX], delimiter=";")
    assert old_age(
        upload(FACTORS, AT_SEVEN, {"mortality.men": text, "mortality.women": text})
    ) == pytest.approx([2, 2])


def test_lives_and_tables_by_age_may_be_files(post, upload):
    named = {"name": "gbm-gbv-1995-2000"}
    factors = {"men": {"20": 0.5, "90": 1}, "women": 0.9}
    lives = [{"sex": "male", "age": 35.5}, {"sex": "female", "age": 70}]
    clean = {"mortality": named | {"experience_factors": factors}, "partner_share": {"20": 0.25, "65": 0.8}}
    files = {
        "lives": "Geslacht;Leeftijd\nM;35,5\nV;70",
        "partner_share": "Leeftijd;Partnerfrequentie (%)\n65;80\n20;25",
        "mortality.experience_factors.men": "20;0,5\n90;1",
    }
    request = VALUED | {"mortality": named | {"experience_factors": {"women": 0.9}}}
    assert (
        upload(FACTORS, request, files)["factors"]
        == post(FACTORS, VALUED | clean | {"lives": lives})["factors"]
    )
    for text, code in (("age,p\n20,0.2\n20,0.3", "repeated_key"), ("age,p\n20,25\n30,1", "share_in_percent")):
        assert upload(FACTORS, request, files | {"partner_share": text}, 422)["errors"][0]["code"] == code


@pytest.mark.parametrize(
    "body", ['{"members": [{"sex": "male" "birth_date": "1961-03-04"}]}', "active;m;1961-03-04"]
)
def test_a_body_that_cannot_be_parsed_shows_no_member(client, body):
    response = client.post(LIABILITIES, data=body)
    assert (response.status_code, "1961" in response.text, "column" in response.text) == (400, False, True)
    assert ("-F request=" in response.text) is not body.startswith("{")
