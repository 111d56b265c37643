import shutil

import pytest
from playwright.sync_api import expect, sync_playwright


@pytest.fixture(scope="module")
def browser(need):
    """The Chromium on PATH. It lasts one module, as Playwright's event loop would get in other tests' way."""
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    need(path, "Chromium is not on PATH")
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def tab(browser):
    """A page that fails its test on a script error, a breach of its policy, or a request to another host."""
    trouble = []
    with browser.new_context(viewport={"width": 1400, "height": 900}) as context:
        page = context.new_page()
        page.set_default_timeout(60_000)
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("console", lambda line: "Content Security Policy" in line.text and trouble.append(line.text))
        local = ("http://127.0.0.1:", "data:", "blob:", "file:")
        page.on("request", lambda request: request.url.startswith(local) or trouble.append(request.url))
        yield page
    assert trouble == []
