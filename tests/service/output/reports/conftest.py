import io
import json
from html.parser import HTMLParser

import pytest
from werkzeug.datastructures import MultiDict

from service.examples import FOLDER

# Markup, a template, a formula for matplotlib, a control character, another script, and no place to break.
ODD_NAME = '$a^$ <b>&"{{7*7}}{0}</text></svg><script>x</script>\x01 年金 ' + "W" * 120


class Report(HTMLParser):
    """A report as a browser reads it: its words, its elements and the rows of its tables."""

    def __init__(self, response):
        super().__init__()
        assert (response.status_code, response.mimetype) == (200, "text/html"), response.text
        self.html, self.headers = response.text, response.headers
        self.elements, self.rows, self._pieces, self._in_cell = [], [], [], False
        self.feed(self.html)
        self.text = " ".join("".join(self._pieces).split())

    def handle_starttag(self, tag, attributes):
        self.elements.append((tag, dict(attributes)))
        if tag == "tr":
            self.rows.append([])
        if tag in ("th", "td"):
            self.rows[-1].append("")
            self._in_cell = True
        if tag not in ("b", "bdi", "code", "small"):
            self._pieces.append(" ")

    def handle_endtag(self, tag):
        if tag in ("th", "td"):
            self.rows[-1][-1] = " ".join(self.rows[-1][-1].split())
            self._in_cell = False

    def handle_data(self, data):
        self._pieces.append(data)
        if self._in_cell:
            self.rows[-1][-1] += data

    def row(self, name):
        return next(row[1:] for row in self.rows if row[0] == name)

    @staticmethod
    def number(cell):
        return float(cell.replace(",", "").replace("−", "-").rstrip("%"))


@pytest.fixture(scope="session")
def report(client):
    """report(path, request, **query) is the parsed HTML report. A tuple of (part, file) stands for examples."""

    def call(path, request, **query):
        body = request if isinstance(request, str) else json.dumps(request)
        if isinstance(request, tuple):
            body = MultiDict(
                (part, (io.BytesIO((FOLDER / name).read_bytes()), name)) for part, name in request
            )
        return Report(client.post(f"/v1/{path}", data=body, query_string={"format": "html", **query}))

    return call


@pytest.fixture(scope="session")
def sheet():
    """Equity of 50 loses 30%, and the hedge takes all rate risk away; keywords replace fields."""

    def build(assets=130.0, unit=1.0, **fields):
        positions = [
            {"class": "equity_developed", "value": 50 * unit},
            {"class": "cash", "value": (assets - 50) * unit},
        ]
        return {
            "rules": "ftk-2015",
            "curve": {"flat_rate": 0.04},
            "liabilities": {"value": 100 * unit, "duration": 16},
            "assets": positions,
            "interest_rate_hedge": 1,
        } | fields

    return build


@pytest.fixture(scope="session")
def odd_name():
    return ODD_NAME


@pytest.fixture(scope="session")
def hard_requests(example, sheet):
    """By name: (path, request) for each report, at its most awkward."""
    many = [{"class": "equity_developed", "value": 1e9 + i, "name": f"{ODD_NAME}{i}"} for i in range(300)]
    changes = {"rate_up": -12, "rate_down": -12, "equity_developed": -20}
    flipping = sheet() | {
        "assets": [
            {"class": "government_bonds", "value": 100, "duration": 16},
            {"class": "derivative", "value": 25, "changes": changes},
        ]
    }
    del flipping["interest_rate_hedge"]
    submissions = example("batch/submissions.json")
    mixes = example("monte-carlo/two-mixes.json") | {"scenarios": 50, "years": 5}
    variants = [{"name": f"{ODD_NAME}{i}", "group": f"{ODD_NAME}{i // 15}"} for i in range(30)]
    annuity = example("contracts/annuity-figure-3.json")
    shifts = [{"amount": -2e7}, {"amount": 2e7, "status": "retired"}]
    return {
        "fund": ("solvency-test", example("fund.json")),
        "many positions": (
            "solvency-test",
            sheet(unit=3e9, id=ODD_NAME, partial_model_addon=1e9, own_components={"s9": 2e9})
            | {"assets": many},
        ),
        "files": (
            "solvency-test",
            (
                ("request", "custodian/fund.json"),
                ("mapping", "custodian/mapping.json"),
                ("assets", "custodian/holdings.csv"),
                ("assets", "tripartite/portfolio.csv"),
            ),
        ),
        "members": (
            "solvency-test",
            (("request", "extract/fund.json"), ("liabilities.members", "extract/deelnemers.csv")),
        ),
        "flip": ("solvency-test", flipping),
        "no risk": ("solvency-test", sheet() | {"assets": [{"class": "cash", "value": 60}]}),
        "simplified": ("solvency-test", sheet(140, rules="ftk-2004", model="simplified")),
        "curve": ("term-structure", example("term-structure.json")),
        "one year of a curve": ("term-structure", {"curve": {"flat_rate": 0}, "max_maturity": 1}),
        "recovery": (
            "recovery-plan",
            example("recovery-plan.json") | {"id": ODD_NAME, "years_below_minimum": 6},
        ),
        "bridging": ("recovery-plan", example("bridging-plan.json")),
        "conversion": ("conversion", example("conversion.json") | {"shifts": shifts}),
        "economy": ("scenarios", example("scenarios/cp2022.json") | {"scenarios": 20, "years": 3}),
        "pool": ("contracts/variable-annuity", example("contracts/annuity-pool.json")),
        "one payment": ("contracts/variable-annuity", annuity | {"payments": 1, "percentiles": [0.3]}),
        "batch": ("batch/solvency-test", [row | {"id": ODD_NAME} for row in submissions] + [{ODD_NAME: 1}]),
        "variants": ("monte-carlo", mixes | {"variants": variants, "selection": {}}),
        "feasibility": (
            "monte-carlo",
            example("monte-carlo/initial-feasibility.json") | {"scenarios": 50, "years": 12},
        ),
        "one scenario": (
            "monte-carlo",
            mixes | {"scenarios": 1, "years": 1, "variants": [{"name": ODD_NAME}]},
        ),
    }
