"""Mortality tables, from JSON and from files."""

import io

import openpyxl
import pytest

FACTORS, LIABILITIES = "/v1/annuity-factors", "/v1/liabilities"
AT_SEVEN = {"curve": {"flat_rate": 0}, "timing": "advance", "pension_age": 7, "valuation_date": "2026-01-01"}
AT_SEVEN["lives"] = [{"sex": "male", "age": 7}, {"sex": "female", "age": 7}]
LX, QX = [100 - 10 * age for age in range(10)], [1 / (10 - age) for age in range(10)]
VALUED = {"curve": {"flat_rate": 0.04}, "valuation_date": "2026-09-30"}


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
        ("age,qx\n0,0.1\n1,0.1\ntwo,0.1", (4, "A", "unreadable_cell")),
        ("age,qx\n0,0.1\n1,0.1\n2,", (4, "B", "missing_cell")),
        (table("age,a,b", QX, QX), (None, None, "no_table")),
        (table("age,qx_women", QX), (None, None, "no_table")),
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


MEN, WOMEN = ([round(level * 1.1**age, 6) for age in range(100)] for level in (0.00004, 0.00003))
BOTH = (("Mannen", MEN), ("Vrouwen", WOMEN))
LIVES = VALUED | {"lives": [{"sex": "male", "age": 45}, {"sex": "female", "age": 70.5}]}
TITLE = "Netherlands, {} \tLast modified: 01 Jan 2025;  Methods Protocol: v6 (2017)\n\n"


def lines(header, rows):
    return "\n".join([header, *rows])


def dutch(number):
    return f"{number:.6f}".replace(".", ",")


def hmd_life_table(sex, chances):
    rows = (
        f"  {year}  {age:>9}{'+' if age == 99 else ' '}  0.1  {q * worse:.6f}  0.50  1000  10  995  9000  9.00"
        for year, worse in ((2021, 1.1), (2022, 1))
        for age, q in enumerate(chances)
    )
    return lines(
        TITLE.format(f"Life tables (period 1x1), {sex}")
        + "  Year   Age   mx   qx   ax   lx   dx   Lx   Tx   ex",
        rows,
    )


OPEN_DATA = "ID;Geslacht;LeeftijdOp31December;Perioden;Sterftekans_1"
FORMS = {
    "a column for the sex": lines(
        "age,sex,qx", (f"{age},{sex},{q[age]:f}" for age in range(100) for sex, q in ((1, MEN), (2, WOMEN)))
    ),
    "qx and qy from 18": lines("x,qx,qy", (f"{age},{MEN[age]:f},{WOMEN[age]:f}" for age in range(18, 100))),
    "per mille": lines(
        "Leeftijd;Mannen per 1.000;Vrouwen (‰)",
        (f"{a};{dutch(1000 * MEN[a])};{dutch(1000 * WOMEN[a])}" for a in range(100)),
    ),
    "a row of units": lines(
        "Leeftijd;Mannen;Vrouwen\njaren;‰;‰",
        (f"{a}\xa0jaar;{dutch(1000 * MEN[a])};{dutch(1000 * WOMEN[a])}" for a in range(100)),
    ),
    "percent, and an open age": lines(
        "age,men %,women %", (f"{a}{'+' * (a == 99)},{100 * MEN[a]:f},{100 * WOMEN[a]:f}" for a in range(100))
    ),
    "StatLine": lines(
        "Geslacht;Leeftijd (op 31 december);Perioden;Sterftekans (kans);Levenden (aantal);Levensverwachting (jaar)",
        [
            *(
                f"{sex};{age} jaar{' of ouder' * (age == 99)};{period};{dutch(q * worse)};100000;80,1"
                for sex, chances in (("Totaal mannen en vrouwen", MEN), *BOTH)
                for age, q in enumerate(chances)
                for period, worse in (("2019 tot 2024", 1.2), ("2022", 1.1), ("2023*", 1))
            ),
            "Bron: CBS",
        ],
    ),
    "StatLine, open data": lines(
        OPEN_DATA,
        (
            f"{100 * at + age};{sex};{age} jaar;2023;{q[age]:f}"
            for at, (sex, q) in enumerate(BOTH)
            for age in range(100)
        ),
    ),
    "StatLine, pivoted": lines(
        "Levensverwachting\nGeslacht;Mannen;Mannen;Vrouwen;Vrouwen\n"
        "Onderwerp;Sterftekans;Levensverwachting;Sterftekans;Levensverwachting\nLeeftijd;kans;jaar;kans;jaar",
        (f"{age} jaar;{dutch(MEN[age])};80,1;{dutch(WOMEN[age])};83,1" for age in range(100)),
    ),
    "StatLine, sexes across and a period down": lines(
        ";Onderwerp;Sterftekans;Sterftekans\n;Geslacht;Mannen;Vrouwen\nLeeftijd;Perioden;kans;kans",
        [*(f"{a} jaar;2023;{dutch(MEN[a])};{dutch(WOMEN[a])}" for a in range(100)), "Bron: CBS"],
    ),
    **{
        header: lines(header, (f"{a};{dutch(per * MEN[a])};{dutch(per * WOMEN[a])}" for a in range(100)))
        for header, per in (
            ("x/y;q(x);q(y)", 1),
            ("x;1000q_x;1000q_y", 1000),
            ("Attained age;Men, deaths per 1,000;Women, deaths per thousand", 1000),
        )
    },
    "M/V and periods": lines(
        "M/V,Periods,Attained age,Mortality rate",
        (f"{sex},2023,{age},{q[age]:f}" for age in range(100) for sex, q in (("V", WOMEN), ("M", MEN))),
    ),
    "HMD, death rates": lines(
        TITLE.format("Death rates (period 1x1),") + "  Year    Age    Female    Male    Total",
        [
            *(
                f"  2022  {a}  {WOMEN[a] / (1 - WOMEN[a] / 2):.14f}  {MEN[a] / (1 - MEN[a] / 2):.14f}  0.1"
                for a in range(100)
            ),
            "  2022  100+  .  .  .",
        ],
    ),
}


@pytest.mark.parametrize("form", [*FORMS, "HMD, life tables"])
def test_a_table_as_it_is_published_equals_its_twin(post, upload, form):
    files = {"mortality": FORMS.get(form)}
    if form not in FORMS:
        files = {
            "mortality.men": hmd_life_table("Males", MEN),
            "mortality.women": hmd_life_table("Females", WOMEN),
        }
    twin = post(FACTORS, LIVES | {"mortality": {"men": {"qx": MEN}, "women": {"qx": WOMEN}}})
    for found, expected in zip(upload(FACTORS, LIVES, files)["factors"], twin["factors"], strict=True):
        assert found == pytest.approx(expected, rel=1e-11)


def test_row_numbers_are_never_the_ages(upload):
    coded = lines(OPEN_DATA, (f"{age};3000;{10010 + 100 * age};2023JJ00;{MEN[age]:f}" for age in range(100)))
    problem = upload(FACTORS, LIVES, {"mortality": coded}, 422)
    assert {(error["row"], error["text"]) for error in problem["errors"]} == {(2, "10010")}


def test_a_projection_with_a_row_for_each_year_and_own_names(post, upload):
    years = {str(year): [q * 0.9 ** (year - 2026) for q in MEN] for year in (2026, 2027, 2028)}
    text = lines(
        "G,J,L,K", (f"{s},{y},{a},{q!r}" for s in "AB" for y, qx in years.items() for a, q in enumerate(qx))
    )
    mapping = {"columns": {"G": "sex", "J": "year", "L": "age", "K": "qx"}}
    problem = upload(FACTORS, LIVES | {"mapping": mapping}, {"mortality": text}, 422)
    assert list(problem["mapping"]["labels"]["sex"]) == ["A", "B"]
    mapping["labels"] = {"sex": {"A": "male", "B": "female"}}
    twin = post(FACTORS, LIVES | {"mortality": {"men": {"qx": years}, "women": {"qx": years}}})
    assert old_age(upload(FACTORS, LIVES | {"mapping": mapping}, {"mortality": text})) == pytest.approx(
        old_age(twin)
    )


@pytest.mark.parametrize(
    ("sex", "age", "status"),
    [("female", 18, 200), ("female", 17.9, 422), ("male", 21, 200), ("male", 20, 422)],
)
def test_only_a_life_that_needs_a_younger_age_is_refused(upload, sex, age, status):
    """A man's partner is three years younger."""
    request, files = LIVES | {"lives": [{"sex": sex, "age": age}]}, {"mortality": FORMS["qx and qy from 18"]}
    assert [e["code"] for e in upload(FACTORS, request, files, status).get("errors", ())] == [
        "age_before_table"
    ] * (status > 200)
    members = [{"status": "active", "sex": "male", "age": 19, "old_age_pension": 1}]
    upload("/v1/liabilities", VALUED | {"members": members}, files)


def test_a_file_of_the_other_sex_or_of_another_subject_is_refused(upload):
    women = hmd_life_table("Females", WOMEN)
    assert (
        places(upload(FACTORS, LIVES, {"mortality.men": women, "mortality.women": women}, 422))[0][2]
        == "wrong_sex"
    )
    deaths = FORMS["HMD, death rates"].replace("Death rates", "Deaths")
    assert places(upload(FACTORS, LIVES, {"mortality": deaths}, 422))[0][2] == "no_table"
