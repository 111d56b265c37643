"""A long list is summed, and keeps its figures."""

import pytest

from benchmarks.holdings import custodian_report
from schemas.holdings import files


@pytest.fixture(scope="module")
def report():
    return custodian_report(400, scale=130.0)


@pytest.fixture
def summing(monkeypatch):
    return lambda: monkeypatch.setattr(files, "MOST_APART", 100)


def numbers(answer):
    drivers = answer["drivers"]
    return [
        answer["assets"],
        *answer["actual"]["components"].values(),
        *answer["equilibrium"]["components"].values(),
        *(one[ratio] for one in drivers["sensitivities"] for ratio in ("coverage_ratio", "required_ratio")),
        *(one["required_ratio"] for one in answer["assumptions"]),
    ]


def test_summing_changes_no_figure(send, report, summing, replay):
    apart = send(report, query="?explain=true").json
    summing()
    summed = send(report, query="?explain=true").json
    assert numbers(summed) == pytest.approx(numbers(apart), rel=1e-9)  # an implied spread is solved to 1e-9
    assert summed["reconciliation"] == apart["reconciliation"]
    assert len(summed["drivers"]["actual"]["positions"]) < 100 < len(apart["drivers"]["actual"]["positions"])
    assert replay(summed["explanation"])["required_own_funds"] == pytest.approx(summed["required_own_funds"])
    assert send(report, query="?format=html").status_code == 200


@pytest.mark.parametrize(("cell", "code"), [("400", "out_of_range"), ("-1", "out_of_range"), ("", "missing")])
def test_a_fault_in_a_summed_row_points_at_that_row(refusal, summing, cell, code):
    summing()
    file = "class,value,duration\n" + "credit,1,5\n" * 150 + f"credit,1,{cell}\n" + "credit,1,5\n" * 9
    assert [(error["code"], error["row"]) for error in refusal(file)["errors"]] == [(code, 152)]


def test_the_reconciliation_has_the_file_s_rows_and_totals(send):
    file = "Categorie;Land;Marktwaarde\nAandelen;US;30,25\n;BR;10\n;NL;9,75\nKas;;70\nTotaal;;120\n"
    (found,) = send(file).json["reconciliation"]
    assert (found["rows_read"], found["rows_used"]) == (5, 4)
    assert [(total["group"], total["rows"], total["amounts"]["value"]) for total in found["totals"]] == [
        ("equity_developed", 2, 40),
        ("equity_emerging", 1, 10),
        ("cash", 1, 70),
        ("all", 4, 120),
    ]
