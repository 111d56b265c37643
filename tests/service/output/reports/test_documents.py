"""What holds for every report: it is inert, it stands alone, and nothing in it overlaps."""

import json
import subprocess
import sys
from urllib.request import urlopen

import pytest

CASES = (
    "fund", "many positions", "files", "members", "flip", "no risk", "simplified",
    "curve", "one year of a curve", "recovery",
    "bridging", "conversion", "economy", "pool", "one payment", "batch", "variants", "feasibility", "one scenario",
)  # fmt: skip
PRINTED_WIDTH = 680  # pixels: A4 less its margins

# A line's box is taller than its letters, so boxes may touch by a few pixels.
FLAWS = """() => {
  const flaws = [], root = document.documentElement;
  if (root.scrollWidth > root.clientWidth) flaws.push("the page is too wide");
  for (const table of matchMedia("print").matches ? document.querySelectorAll("table") : [])
    if (table.offsetWidth > table.parentElement.offsetWidth + 1) flaws.push("too wide: " + table.innerText);
  for (const svg of document.querySelectorAll("svg")) {
    const frame = svg.getBoundingClientRect();
    const texts = [...svg.querySelectorAll("text")].map((text) => [text.textContent, text.getBoundingClientRect()]);
    texts.forEach(([name, a], i) => {
      if (a.left < frame.left - 4 || a.right > frame.right + 4 || a.top < frame.top - 4 || a.bottom > frame.bottom + 4)
        flaws.push("outside its chart: " + name);
      for (const [other, b] of texts.slice(i + 1))
        if (Math.min(a.right, b.right) > Math.max(a.left, b.left) && Math.min(a.bottom, b.bottom) > Math.max(a.top, b.top) + 2)
          flaws.push(`${name} overlaps ${other}`);
    });
  }
  return flaws;
}"""


@pytest.fixture(scope="module", params=CASES)
def shown(request, report, hard_requests):
    """In Dutch, whose words are the longer."""
    return report(*hard_requests[request.param], locale="nl")


def test_a_report_is_inert_and_stands_alone(shown):
    tags = [tag for tag, _ in shown.elements]
    assert "script" not in tags
    assert tags.count("style") == 1
    ids = [attributes["id"] for _, attributes in shown.elements if "id" in attributes]
    assert len(ids) == len(set(ids))
    for _, attributes in shown.elements:
        assert not {"style", "src"} & set(attributes)
        assert attributes.get("href", "data:,") in ("data:,", *(f"#{name}" for name in ids))
    policy = next(found["content"] for _, found in shown.elements if "http-equiv" in found)
    assert policy.startswith("default-src 'none'; style-src 'sha256-")
    assert shown.headers["Content-Security-Policy"] == f"{policy}; frame-ancestors 'none'"


def test_nothing_overlaps_wide_narrow_or_in_print(shown, tab, tmp_path):
    (tmp_path / "report.html").write_text(shown.html, encoding="utf-8")
    tab.goto((tmp_path / "report.html").as_uri())
    for media, width in (("screen", 1400), ("screen", 360), ("print", PRINTED_WIDTH)):
        tab.emulate_media(media=media)
        tab.set_viewport_size({"width": width, "height": 900})
        assert tab.evaluate(FLAWS) == [], (media, width)


def test_names_stay_text_in_html_and_svg(report, hard_requests, odd_name):
    shown = report(*hard_requests["many positions"])
    assert odd_name in shown.text
    assert shown.row(f"{odd_name}299")
    assert ">$a^$ &lt;b&gt;&amp;" in shown.html.partition("Shares by position")[2].partition("</svg>")[0]


def test_another_process_gives_the_same_bytes(report, server, example):
    request = example("fund.json")
    with urlopen(f"{server.url}/v1/solvency-test?format=html", json.dumps(request).encode()) as response:
        assert response.read().decode() == report("solvency-test", request).html


def test_the_service_starts_without_matplotlib():
    code = (
        "import sys, service.http.app; service.http.app.create_app(); sys.exit('matplotlib' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
