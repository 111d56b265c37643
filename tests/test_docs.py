"""The README's answer is the real one, and the manual's links lead somewhere."""

import json
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def test_the_readme_shows_the_real_answer(post, example):
    shown = json.loads(re.search(r"```json\n(.*?)```", PAGES[0].read_text(), re.DOTALL)[1])
    answer = post("/v1/solvency-test", example("fund.json"))
    assert shown.pop("status") == answer["status"]
    for key, value in shown.items():
        assert answer[key] == pytest.approx(value, rel=1e-12)  # processors differ in the last digits


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings
            ]


def test_the_readme_lists_every_page_and_operations_every_setting():
    assert all(f"docs/{page.name}" in PAGES[0].read_text() for page in PAGES[1:])
    source = "".join(
        path.read_text() for package in ("service", "schemas") for path in ROOT.glob(f"{package}/**/*.py")
    )
    listed = re.findall(r"^\| `(FTK_\w+)`", (ROOT / "docs/operations.md").read_text(), re.MULTILINE)
    assert set(re.findall(r'"(FTK_\w+)"', source)) == set(listed)
