"""DNB's table of all funds, in its long layout."""

import json

import pytest

from schemas.submissions import table_rows

POLICY, REQUIRED = "Beleidsdekkingsgraad ", "Vereiste dekkingsgraad (strategisch) (in percentages) "
LINES = [
    ("Bakkers ", POLICY, "2024-09-30", "129"),
    ("Total Nederland", POLICY, "2024-09-30", "110.5"),
    ("Bakkers ", REQUIRED, "2024-09-30", "112.7"),
    ("Total Nederland", REQUIRED, "2024-09-30", "118"),
    ("Bakkers ", "Totaal beleggingen ", "2024-09-30", "418747"),
    ("Bakkers ", "Premiedekkingsgraad", "2024-09-30", "80"),
    ("Bakkers ", "Vereiste dekkingsgraad (feitelijk)", "2024-09-30", "140"),
    ("Bakkers ", "Kwartaalrendement (in percentages)", "2024-09-30", "-1.2"),
    ("Bakkers ", POLICY, "2024-12-31", "99.1"),
    ("Bakkers ", REQUIRED, "2024-12-31", "112.9"),
    ("Herverzekerd", POLICY, "2024-12-31", ""),
    ("Herverzekerd", REQUIRED, "2024-12-31", ""),
    ("In liquidatie", POLICY, "2024-12-31", "1500"),
    ("In liquidatie", REQUIRED, "2024-12-31", "104"),
]
EXPECTED = [
    ("Bakkers", "2024-09-30", "sufficient"),
    ("Total Nederland", "2024-09-30", "reserve_deficit"),
    ("Bakkers", "2024-12-31", "funding_deficit"),
    ("Herverzekerd", "2024-12-31", None),
    ("In liquidatie", "2024-12-31", "sufficient"),
]


def text(lines=LINES, header="Rapporteur,Post,Periode,waarde"):
    return "\n".join([header, *map(",".join, lines)]) + "\n"


def statuses(answer):
    return [
        (row["id"], row["result"]["valuation_date"], row["result"].get("status")) for row in answer["results"]
    ]


def test_the_published_layout(shared, send):
    (row,) = send((shared / "data/funds/dnb-table-8-18-layout.csv").read_bytes()).json["results"]
    assert (row["id"], row["verdict"], row["result"]["status"]) == (
        "Voorbeeldfonds",
        "computed",
        "sufficient",
    )
    assert row["result"]["coverage_ratios"] == pytest.approx(
        {"policy": 1.29, "required": 1.127, "minimum": 1.04}
    )


def test_each_fund_and_quarter_gets_its_status(send):
    answer = send(text()).json
    assert statuses(answer) == EXPECTED
    assert answer["summary"] == {"rows": 5, "agrees": 0, "differs": 0, "computed": 5, "invalid": 0}
    assert [
        [notice["code"] for notice in row["warnings"] if notice["code"] != "not_checked"]
        for row in answer["results"]
    ] == [
        [],
        [],
        [],
        ["no_status"],
        [],
    ]
    assert "Premiedekkingsgraad" in str(answer["warnings"])
    (file,) = answer["reconciliation"]
    assert (file["rows_read"], file["rows_used"]) == (14, 10)


@pytest.mark.parametrize(
    "respell",
    [
        lambda file: file.replace(",", ";").replace(".", ",").encode("cp1252"),
        lambda file: file.replace(f"Bakkers ,{REQUIRED}", f"BAKKERS.,{REQUIRED}"),
        lambda file: file.replace("2024-09-30", "2024K3").replace("2024-12-31", "2024 Q4"),
        lambda file: file.replace("2024-09-30", "3e kwartaal 2024").replace("2024-12-31", "2024"),
        lambda file: file.replace("2024-09-30", "30-09-2024").replace("2024-12-31", "2024-12-31T00:00:00"),
        lambda file: file.replace(",\n", ",.\n", 1).replace(",\n", ",0\n").replace(",129\n", ",129%\n"),
        lambda file: (
            file.replace("Rapporteur,Post,Periode,waarde", "Table 8.18\nReporter,Item,Period,Value")
            .replace(POLICY, "Policy funding ratio (%)")
            .replace(REQUIRED, "REQUIRED FUNDING RATIO (STRATEGIC)")
        ),
        lambda file: "\n".join(f'"{line}",x'.replace(",", '","', 3) for line in file.splitlines()),
    ],
)
def test_other_spellings_give_the_same(send, respell):
    assert statuses(send(respell(text())).json) == EXPECTED


def test_a_funds_posts_may_lie_far_apart(send, monkeypatch):
    monkeypatch.setattr(table_rows, "RUN", 100)
    lines = [
        (f"F{number}", post, "2024Q4", value)
        for post, value in ((POLICY, "110"), (REQUIRED, "120"))
        for number in range(150)
    ]
    assert [status for _, _, status in statuses(send(text(lines)).json)] == ["reserve_deficit"] * 150


def test_a_reported_status_is_checked(send):
    lines = [
        (fund, "Vermogenspositie", "2024-09-30", "Vrij vermogen") for fund in ("Bakkers", "Total Nederland")
    ]
    assert [row["verdict"] for row in send(text(LINES[:4] + lines)).json["results"]] == ["agrees", "differs"]


@pytest.mark.parametrize(
    ("line", "code"),
    [
        (("X", POLICY, "2024-09-30", "12o"), "unreadable_cell"),
        (("X", POLICY, "2024-09-30", "high"), "unreadable_cell"),
        (("X", POLICY, "autumn", "120"), "unreadable_cell"),
        (("X", REQUIRED, "2024-09-30", "12.7"), "out_of_range"),
        (("X", "Status", "2024-09-30", "fine"), "unreadable_cell"),
        (("Bakkers", POLICY, "2024Q3", "130"), "repeated_key"),
    ],
)
def test_a_faulty_line_costs_its_own_fund_and_quarter_only(send, line, code):
    results = send(text([*LINES, line])).json["results"]
    ((error,),) = [row["errors"] for row in results if row["verdict"] == "invalid"]
    assert (error["code"], error["row"]) == (code, 16)


def test_unknown_posts_are_settled_by_a_mapping(send):
    file = text([("A", "BDG", "2024Q4", "110"), ("A", "VDG", "2024Q4", "120")]).encode()
    assert send(file, status=422).json["mapping"]["labels"]["post"].keys() == {"BDG", "VDG"}
    mapping = json.dumps({"labels": {"post": {"BDG": "policy_ratio", "VDG": "required_ratio"}}}).encode()
    assert statuses(send({"file": file, "mapping": mapping}).json) == [("A", "2024-12-31", "reserve_deficit")]
