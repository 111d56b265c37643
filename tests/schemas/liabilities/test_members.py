"""Members, from JSON and from the files that administrations deliver."""

import csv
import json
import logging

import pytest

import ftk
from service.examples import FOLDER

FACTORS, LIABILITIES = "/v1/annuity-factors", "/v1/liabilities"
MEMBERS = (FOLDER / "members/members.csv").read_text()
MAN = {"status": "retired", "sex": "male", "age": 65, "old_age_pension": 1000}
VALUED = {"curve": {"flat_rate": 0.04}, "valuation_date": "2026-09-30"}


def codes(answer):
    return {warning["code"] for warning in answer["warnings"]}


def places(problem):
    return [(error.get("row"), error.get("column"), error["code"]) for error in problem["errors"]]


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
    ("row", "last"), [("retired,male,150,1", "And 150 more rows"), ("retired,male,x,1", "Reading stopped")]
)
def test_many_faulty_rows_give_a_short_answer(upload, row, last):
    errors = upload(
        LIABILITIES, VALUED, {"members": "\n".join(["status,sex,age,old_age_pension", *[row] * 250])}, 422
    )["errors"]
    assert len(errors) == 101
    assert errors[-1]["detail"].startswith(last)


def test_an_unknown_label_in_many_rows_is_one_fault(upload):
    text = "\n".join(["status,sex,age,old_age_pension", *["x,male,70,1"] * 250])
    (error,) = upload(LIABILITIES, VALUED, {"members": text}, 422)["errors"]
    assert "250 rows" in error["detail"]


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


def test_one_call_from_a_membership_file_to_the_verdict(post, upload, example):
    sheet = example("members/balance-sheet.json")
    valued = upload(LIABILITIES, example("members/basis.json"), {"members": MEMBERS})
    verdict = upload("/v1/solvency-test", sheet, {"liabilities.members": MEMBERS})
    by_hand = post("/v1/solvency-test", sheet | {"liabilities": {"cash_flows": valued["cash_flows"]}})
    assert verdict["technical_provisions"] == pytest.approx(valued["technical_provisions"], rel=1e-14)
    assert verdict["required_own_funds"] == by_hand["required_own_funds"]


RETIRED = {"status": "retired", "sex": "male", "birth_date": "1948-03-15"}
ACTIVE = {"status": "active", "sex": "female", "birth_date": "1980-02-29"}
ORPHAN = {"status": "orphan", "sex": "male", "birth_date": "2012-05-01"}
WIDOW = {"status": "survivor", "sex": "female", "birth_date": "1924-05-01"}
HEAD = "Status;M/V;Geb.datum;"


@pytest.mark.parametrize(
    ("text", "twin"),
    [
        (
            "Aanspraak OP 65;ouderdomspensioen_67 (€);OP bedrag;NP_latent\nactief;2;29FEB1980;500;300;200;NULL",
            [
                ACTIVE | {"old_age_pension": op, "pension_age": age}
                for op, age in ((500, 65), (300, 67), (200, 65))
            ],
        ),
        (
            "OP;Pensioenrichtleeftijd\nactief;V;29-02-1980;500;67\nactief;V;29-02-1980;300;0",
            [ACTIVE | {"old_age_pension": 500, "pension_age": 67}, ACTIVE | {"old_age_pension": 300}],
        ),
        (
            "OP;Pensioendatum\nactief;V;29-02-1980;500;01-03-2047",
            [ACTIVE | {"old_age_pension": 500, "pension_age": 67}],
        ),
        (
            "Soort;Bedrag;Eindleeftijd\nactief;V;29-02-1980;OP67;500;999\nactief;V;29-02-1980;Bijz. PP;70;\n"
            "ingegaan;M;15-03-1948;OP;900;80\nwees;M;01-05-2012;WzP;40;18",
            [
                ACTIVE | {"old_age_pension": 500, "pension_age": 67, "ex_partner_pension": 70},
                RETIRED | {"temporary_pension": 900, "end_age": 80},
                ORPHAN | {"kind": "orphan", "amount": 40, "end_age": 18},
            ],
        ),
        (
            "Nr;Soort;Bedrag;Beginleeftijd;Geb.datum partner\nactief;V;29-02-1980;1;OP;500;62;20-01-1970\n"
            "actief;V;29-02-1980;1;PP;300;;\nactief;V;29-02-1980;1;AOP;200;;",
            [
                ACTIVE
                | {"old_age_pension": 500, "partner_pension": 300, "disability_pension": 200}
                | {"pension_age": 62, "partner_birth_date": "1970-01-20"}
            ],
        ),
        (
            "TOP 62-65;AOP;Anw-hiaat\narbeidsongeschikt;V;29-02-1980;500;300;200",
            [
                ACTIVE | {"temporary_pension": 500, "start_age": 62, "end_age": 65},
                ACTIVE | {"disability_pension": 300, "temporary_partner_pension": 200},
            ],
        ),
        (  # an end age that is filled in for all is that of the temporary pension alone
            "OP;TOP;Eindleeftijd\ngepensioneerd;M;15-03-1948;900;0;67",
            [RETIRED | {"old_age_pension": 900}],
        ),
        (
            "OP65;NP_latent\nactief;V;29-02-1980;100;70",
            [ACTIVE | {"old_age_pension": 100, "partner_pension": 70}],
        ),
        ("Survivor pension\nactief;V;29-02-1980;70", [ACTIVE | {"partner_pension": 70}]),
        ("OP;Einddatum\nslaper;V;29-02-1980;500;31-12-2015", [ACTIVE | {"old_age_pension": 500}]),
        (
            "PP;Geboortedatum partner;Geslacht partner\ngepensioneerd;M;15-03-48;700;15-03-24;M\n"
            "gepensioneerd;M;15-03-48;300;01-01-1900;",
            [
                RETIRED | {"partner_pension": 700, "partner_birth_date": "1924-03-15", "partner_sex": "male"},
                RETIRED | {"partner_pension": 300},
            ],
        ),
        (
            "PP\nweduwe;V;01-05-24;700\nuitkeringsgerechtigde;V;01-05-24;300\nwees;M;01-05-12;40",
            [WIDOW | {"partner_pension": 1000}, ORPHAN | {"orphan_pension": 40}],
        ),
        ("OP\ngepensioneerd;M;00-03-1948;900", [RETIRED | {"old_age_pension": 900}]),
        (
            "OP\nactief;X;29-02-1980;500\nactief;;29-02-1980;300",
            [ACTIVE | {"old_age_pension": 400, "sex": sex} for sex in ("male", "female")],
        ),
        (
            "OP;Werkgevernr;Postcode;Deeltijd%;Franchise;Datum in dienst;Naam\n"
            "actief;V;29-02-1980;500;12;1234;80;17545;20050101;A",
            [ACTIVE | {"old_age_pension": 500}],
        ),
        (  # the release valued this file rightly
            "OP;Statuscode;Geslachtscode;Geboortejaar;Soort;Ingangsdatum;Salarisschaal;Postcode4;Age at joining;Valuta\n"
            "actief;V;29-02-1980;500;10;F2;1980;vast;01-01-2005;9;1234;25;EUR",
            [ACTIVE | {"old_age_pension": 500}],
        ),
        *(
            (
                f"OP;{header}\nactief;V;29-02-1980;500;01-03-2047",
                [ACTIVE | {"old_age_pension": 500, "pension_age": 67}],
            )
            for header in ("Datum pensioen", "Ingangsdatum", "NRD", "Pension start date")
        ),
        (
            "TOP;TOP einddatum\ngepensioneerd;M;15-03-1948;500;15-03-2028",
            [RETIRED | {"temporary_pension": 500, "end_age": 80}],
        ),
        (
            "Widow's pension p.a.;Dependant DOB;GESL_PARTNER\ngepensioneerd;1.0;15-03-1948;700;01-01-1960;Dhr",
            [RETIRED | {"partner_pension": 700, "partner_birth_date": "1960-01-01", "partner_sex": "male"}],
        ),
        (
            "Nr;Type;Pensioen\nactief;V;29-02-1980;1;OP;500\nactief;V;29-02-1980;1;LPP;NULL",
            [ACTIVE | {"old_age_pension": 500}],
        ),
        (  # the number of a collective policy
            "OP;Polisnummer;Pensioenleeftijd\nactief;V;29-02-1980;500;7;65\ngepensioneerd;M;15-03-1948;900;7;65",
            [ACTIVE | {"old_age_pension": 500}, RETIRED | {"old_age_pension": 900}],
        ),
    ],
)
def test_an_extract_equals_its_twin(post, upload, text, twin):
    found, expected = (
        upload(LIABILITIES, VALUED, {"members": HEAD + text}),
        post(LIABILITIES, VALUED | {"members": twin}),
    )
    assert found["cash_flows"] == pytest.approx(expected["cash_flows"], rel=1e-12)
    assert found["by_kind"].keys() == expected["by_kind"].keys()


def test_a_row_for_each_right_reconciles_and_counts_people(upload):
    rows = [
        "nummer;status;geslacht;geboortedatum;pensioensoort;bedrag",
        "1;pensioengerechtigde;M;15-03-1948;PP;8400",
        "1;pensioengerechtigde;M;15-03-1948;OP;12000",
        "2;pensioengerechtigde;V;01-05-1950;PP;500",
        "2;wees;V;01-05-2012;wezenpensioen;100",
        "3;overleden;V;01-05-1950;OP;700",
    ]
    request = VALUED | {"mapping": {"labels": {"status": {"overleden": None}}}}
    answer = upload(LIABILITIES, request, {"members": "\n".join(rows)})
    (file,) = answer["reconciliation"]
    assert (answer["member_count"], file["rows_read"], file["rows_used"]) == (3, 5, 4)
    assert {total["group"]: (total["rows"], sum(total["amounts"].values())) for total in file["totals"]} == {
        "retired": (2, 20400),
        "survivor": (1, 500),
        "orphan": (1, 100),
        "all": (4, 21000),
    }


@pytest.mark.parametrize(
    ("text", "column", "mapping"),
    [
        ("OP;Regeling 2006\nactief;m;29-02-1980;100;70", "Regeling 2006", "old_age_pension_65"),
        ("OP;Excedentpensioen\nactief;m;29-02-1980;100;ja", "Excedentpensioen", None),
        ("OP;OP_2014\nactief;m;29-02-1980;100;70", "OP_2014", "old_age_pension"),
        ("OP65;OP67;OP\nactief;m;29-02-1980;100;70;170", "OP", None),
        ("Bedrag\nactief;m;29-02-1980;100", "Bedrag", "old_age_pension"),
        (
            "PP;Gebdat relatie\nactief;m;29-02-1980;100;01-01-1981",
            "Gebdat relatie",
            "partner_birth_date",
        ),
        (
            "OP;OP uit vrijwillige premie\nactief;m;29-02-1980;100;70",
            "OP uit vrijwillige premie",
            "old_age_pension",
        ),
        (
            "OP;Expected retirement date\nactief;m;29-02-1980;100;2047-03-01",
            "Expected retirement date",
            "pension_date",
        ),
        ("OP;Joint life annuity\nactief;m;29-02-1980;100;70", "Joint life annuity", "partner_pension"),
        ("OP;Soort\nactief;m;29-02-1980;100;PP", "Soort", None),
    ],
)
def test_a_doubtful_column_is_refused_until_a_mapping_settles_it(upload, text, column, mapping):
    problem = upload(LIABILITIES, VALUED, {"members": HEAD + text}, 422)
    assert list(problem["mapping"]["columns"]) == [column]
    upload(LIABILITIES, VALUED | {"mapping": {"columns": {column: mapping}}}, {"members": HEAD + text})


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("OP\nactief;m;15-03-24;100", (2, "Geb.datum", "too_young")),
        ("OP\ngepensioneerd;m;15-03-2023;100", (2, "Geb.datum", "too_young")),
        ("OP\nactief;0;15-03-1980;100\nactief;1;15-03-1980;100", (2, "M/V", "unreadable_cell")),
        ("OP;PP ingegaan\ngepensioneerd;m;15-03-1950;100;70", (2, "PP ingegaan", "conflicting_fields")),
        ("OP;Eindleeftijd\ngepensioneerd;m;15-03-1950;100;67", (2, "Eindleeftijd", "pension_never_paid")),
        ("OP;Pensioenleeftijd\nactief;m;15-03-1980;100;804", (2, "Pensioenleeftijd", "out_of_range")),
        ("OP;Pensioendatum\nactief;m;15-03-1980;100;01-01-2005", (2, "Pensioendatum", "out_of_range")),
        (
            "OP;Datum overlijden\ngepensioneerd;m;15-03-1950;100;01-06-2025",
            (2, "Datum overlijden", "conflicting_fields"),
        ),
        ("OP;Valuta\nactief;m;15-03-1980;100;USD", (2, "Valuta", "unreadable_cell")),
        ("OP65\nactief;m;15-03-1980;-100", (2, "OP65", "out_of_range")),
        ("Soort;Bedrag\nactief;m;15-03-1980;;100", (2, "Soort", "missing")),
        ("Soort;Bedrag\nactief;m;15-03-1980;OP;", (2, "Bedrag", "missing")),
        (
            "Nr;Soort;Bedrag\nactief;m;15-03-1980;1;OP;100\nactief;v;15-03-1982;1;PP;70",
            (3, "Nr", "conflicting_fields"),
        ),
    ],
)
def test_what_is_ambiguous_is_refused_at_its_cell(upload, text, fault):
    assert places(upload(LIABILITIES, VALUED, {"members": HEAD + text}, 422))[0] == fault


def test_from_the_example_extract_to_the_verdict(upload, example):
    extract = (FOLDER / "extract/deelnemers.csv").read_text()
    verdict = upload("/v1/solvency-test", example("extract/fund.json"), {"liabilities.members": extract})
    lines = list(csv.DictReader(extract.splitlines()[2:], delimiter=";"))
    total = sum(float(line["OP65"].replace(".", "").replace(",", ".") or 0) for line in lines)
    (file,) = verdict["reconciliation"]
    assert (file["rows_used"], file["totals"][-1]["amounts"]["old_age_pension_65"]) == (
        103,
        pytest.approx(total),
    )


FILES = [
    "Nr;Status;M/V;Geb.datum;OP65;AOP\n7;actief;V;29-02-1980;500;200",
    "status,sex,dob,nr,soort,bedrag,partner dob\nretired,m,1948-03-15,8,OP,900,\nretired,m,1948-03-15,8,PP,700,1950-01-01",
    "status;geslacht;leeftijd;WzP\nwees;m;12;40",
]


def test_several_files_add_up(upload):
    whole = upload(LIABILITIES, VALUED, {"members": FILES})
    parts = [upload(LIABILITIES, VALUED, {"members": file}) for file in FILES]
    assert whole["technical_provisions"] == pytest.approx(
        sum(p["technical_provisions"] for p in parts), rel=1e-12
    )
    assert (whole["member_count"], [file["rows_used"] for file in whole["reconciliation"]]) == (3, [1, 2, 1])


def test_a_fault_among_several_files_names_its_file(upload):
    problem = upload(LIABILITIES, VALUED, {"members": [FILES[0], FILES[2].replace("40", "-40")]}, 422)
    assert [(error["file"], error["row"]) for error in problem["errors"]] == [("file1", 2)]


def test_the_capitals_of_several_files_name_their_file():
    answer = ftk.run(
        "conversion", VALUED | {"assets": 15_000}, {"members": [f.encode() for f in FILES]}, format="csv"
    )
    rows = list(csv.DictReader(answer.decode().splitlines()))
    assert list(rows[0]) == ["file", "row", "member_number", "provision", "capital"]
    assert [(row["row"], row["member_number"]) for row in rows] == [("2", "7"), ("2", "8"), ("2", "")]
    assert sum(float(row["capital"]) for row in rows) == pytest.approx(15_000)
