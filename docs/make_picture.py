"""Makes docs/report.png, the README's picture: the top of the report on examples/fund.json.

Run `python -m docs.make_picture`. It needs Chromium on PATH.
"""

import shutil
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

from service.examples import FOLDER
from service.http.app import create_app
from service.http.settings import Settings

PICTURE = Path(__file__).with_name("report.png")
WIDTH = 1056  # pixels: the report at its widest


def main() -> None:
    chromium = (
        shutil.which("chromium") or shutil.which("chromium-browser") or sys.exit("Chromium is not on PATH.")
    )
    client = create_app(Settings()).test_client()
    report = client.post("/v1/solvency-test?format=html", data=(FOLDER / "fund.json").read_bytes())
    if report.status_code != 200:
        sys.exit(report.text)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_page(viewport={"width": WIDTH, "height": 1000}, device_scale_factor=1.5)
        page.set_content(report.text)
        bottom = page.locator("#assumptions").evaluate("table => table.getBoundingClientRect().bottom")
        page.screenshot(
            path=PICTURE, full_page=True, clip={"x": 0, "y": 0, "width": WIDTH, "height": bottom + 15}
        )
    print(f"Wrote {PICTURE}")


if __name__ == "__main__":
    main()
