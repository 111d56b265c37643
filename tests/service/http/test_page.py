"""The page at / and the reference at /docs, in Chromium, against a real server."""

import io
import json
import os
import shutil
import subprocess
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

from benchmarks.servers import serving
from service.calculations.routes import all_routes
from service.http.catalogue import example_files
from service.output.problems import TITLES

HOLDINGS = "class;value\nequity_developed;1.500,50\ncash;3.000,25\n"


@pytest.fixture
def fresh(tab, server):
    tab.goto(server.url)
    expect(tab.locator("#run")).to_be_enabled()
    return tab


@pytest.fixture
def page(fresh):
    """With the JSON in view."""
    if not fresh.locator("#request").is_visible():
        fresh.click("#as-json summary")
    return fresh


def choose(page, control, value):
    page.select_option(control, value)
    expect(page.locator("#form")).to_have_attribute("aria-busy", "false")


def run(page, status="Done"):
    page.click("#run")
    expect(page.locator("#run")).to_be_enabled()
    expect(page.locator("#status")).to_contain_text(status, timeout=1000)
    return page.frame_locator("#report")


def drop(page, name, text):
    script = """([name, text]) => {
      const data = new DataTransfer();
      data.items.add(new File([text], name));
      return data;
    }"""
    page.dispatch_event("#drop", "drop", {"dataTransfer": page.evaluate_handle(script, [name, text])})


def download(page, label):
    with page.expect_download() as started:
        page.get_by_role("button", name=f"Download {label}").click()
    return Path(started.value.path()).read_bytes()


def test_take_the_template_drop_it_and_read_the_report(fresh, tmp_path):
    def drop_workbook(book, name):
        book.save(tmp_path / name)
        fresh.set_input_files("#picker", tmp_path / name)

    expect(fresh.locator("#request")).to_be_hidden()
    with fresh.expect_download() as taken:
        fresh.get_by_role("button", name="Nederlands sjabloon").click()
    book = openpyxl.load_workbook(io.BytesIO(Path(taken.value.path()).read_bytes()))
    drop_workbook(book, "portefeuille.xlsx")  # named as a table of holdings would be
    report = fresh.frame_locator("#report")
    expect(report.locator(".verdict")).to_contain_text("Toereikend")
    before = json.loads(download(fresh, "JSON"))
    assert openpyxl.load_workbook(io.BytesIO(download(fresh, "workbook"))).sheetnames

    book["Beleggingen"]["B2"] = "Kern"
    drop_workbook(book, "portefeuille.xlsx")
    fresh.get_by_label("What Kern means").select_option("equity_developed")
    fresh.get_by_role("button", name="Run with this mapping").click()
    expect(fresh.locator("#answer")).to_be_visible()
    assert json.loads(download(fresh, "JSON"))["required_own_funds"] == before["required_own_funds"]

    table = openpyxl.Workbook()
    table.active.append(["class", "value"])
    table.active.append(["cash", 4321])
    drop_workbook(table, "holdings.xlsx")
    expect(fresh.get_by_label("The field that holdings.xlsx fills")).to_have_value("assets")
    expect(report.locator("body")).to_contain_text("4.321")  # in place of the example's sheet


def test_a_solvency_test_from_the_example_to_the_download(page, post, example):
    expect(run(page).locator(".verdict")).to_contain_text("Sufficient")
    assert json.loads(download(page, "JSON")) == post("/v1/solvency-test", example("fund.json"))
    expect(page.locator("#stale")).to_be_hidden()
    page.fill("#request", json.dumps(example("fund.json") | {"coverage_ratio_history": [0.9] * 11}))
    page.select_option("#option-locale", "nl")
    expect(page.locator("#stale")).to_be_visible()
    verdict = run(page).locator(".verdict")
    expect(verdict).to_contain_text("Dekkingstekort")
    expect(verdict).to_have_css(
        "border-left-width", "6px"
    )  # the page's policy lets the report's style through
    assert b"Dekkingstekort" in download(page, "report")


def test_a_route_without_a_report_shows_its_json(page):
    choose(page, "#route", "/v1/components/aggregate")
    page.fill("#request", '{"components": {"s3": 30, "s4": 40}}')
    run(page)
    expect(page.locator("#json")).to_contain_text('"total": 50')
    expect(page.locator("#warnings")).to_contain_text("Today's law")


def test_faults_appear_at_their_fields(page, example):
    request = example("fund.json")
    request["assets"][1]["value"] = "380"
    request["<b>/x"] = 1
    page.fill("#request", json.dumps(request, indent=1))
    run(page, "2 faults")
    expect(page.locator("#marks mark")).to_have_text(['"value": "380"', '"<b>/x": 1'])
    page.get_by_role("button", name="/assets/1/value").click()
    expect(page.locator(".callout")).to_contain_text("380")
    expect(page.locator(".callout")).to_be_in_viewport()
    page.fill("#request", '{\n "rules": oops\n}')
    run(page, "cannot be parsed")
    expect(page.locator("#request-faults button")).to_have_text("line 2")


def test_a_bad_file_is_named_with_its_cell_and_a_good_one_fills_its_field(page):
    drop(page, "holdings.csv", HOLDINGS.replace("3.000,25", "<i>lots</i>"))
    expect(page.locator("#files input")).to_have_value("assets")
    run(page, "1 fault")
    expect(page.locator("#files .faults")).to_contain_text("row 3, column value")
    expect(page.locator("#files .faults")).to_contain_text("<i>lots</i>")
    drop(page, "holdings.csv", HOLDINGS)
    expect(page.locator("#files .faults")).to_be_empty()
    expect(run(page).get_by_role("row", name="Assets 4,500.8")).to_be_visible()


OWN_WORDS = "class;value\nKluis;3000\nKluis;500\n<b>Wereld</b>;1000\n__proto__;7\n"


def test_a_mapping_is_filled_in_sent_back_saved_and_used_again(page, server):
    drop(page, "holdings.csv", OWN_WORDS)
    run(page, "3 faults")
    expect(page.locator("#blanks tr").filter(has_text="Kluis").locator("td").first).to_have_text("2")
    page.get_by_label("What Kluis means").select_option("cash")
    page.get_by_label("What <b>Wereld</b> means").select_option("equity_developed")
    page.get_by_label("What __proto__ means").select_option(
        index=page.locator("#blanks tr:last-child option").count() - 1
    )
    with page.expect_download() as saved:
        page.click("#save-mapping")
    mapping = Path(saved.value.path()).read_text()
    meanings = {"Kluis": "cash", "<b>Wereld</b>": "equity_developed", "__proto__": None}
    assert json.loads(mapping) == {"version": 1, "columns": {}, "labels": {"class": meanings}}
    page.get_by_role("button", name="Run with this mapping").click()
    expect(page.locator("#answer")).to_be_visible()
    assert json.loads(download(page, "JSON"))["assets"] == 4500

    page.goto(server.url)
    expect(page.locator("#run")).to_be_enabled()
    drop(page, "holdings.csv", OWN_WORDS)
    drop(page, "ours.json", mapping)
    expect(page.get_by_label("The field that ours.json fills")).to_have_value("mapping")
    expect(page.locator("#request")).to_be_visible()  # the rest is still the example fund's, which must show
    run(page)
    assert json.loads(download(page, "JSON"))["assets"] == 4500


def test_several_files_for_one_field_are_added_together(page):
    drop(page, "holdings-a.csv", HOLDINGS)
    drop(page, "holdings-b.csv", "class,value\ncash,100\n")
    expect(page.locator("#files li").last).to_contain_text("The 2 files for assets are added together")
    run(page)
    assert json.loads(download(page, "JSON"))["assets"] == 4600.75


def test_a_file_of_unknown_purpose_asks_for_its_field(page):
    drop(page, "export.csv", HOLDINGS)
    run(page, "A file has no field")
    expect(page.locator("#files .faults")).to_contain_text("Name the field")


@pytest.mark.parametrize("filename", [None, """it's; "$(touch x)", positions\\.csv"""])
def test_the_curl_command_gives_the_same_result(page, need, example, tmp_path, filename):
    need(shutil.which("curl"), "curl is not on PATH")
    page.fill(
        "#request", json.dumps(example("fund.json") | {"id": "JSON '$(touch x)' `touch x` \\ é"}, indent=0)
    )
    if filename:
        (tmp_path / filename).write_text(HOLDINGS)
        drop(page, filename, HOLDINGS)
    page.check("#option-explain")
    run(page)
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.click("#as-curl summary")
    page.click("#copy")
    expect(page.locator("#copy")).to_have_text("Copied")
    command = page.evaluate("navigator.clipboard.readText()")
    answer = subprocess.run(["sh", "-c", command], cwd=tmp_path, capture_output=True, check=True).stdout
    assert json.loads(answer) == json.loads(download(page, "JSON"))
    assert os.listdir(tmp_path) == ([filename] if filename else [])


def test_a_batch(page):
    choose(page, "#route", "/v1/batch/solvency-test")
    drop(page, "funds.csv", "id,rules,reported_s3,reported_s4,reported_total\nBakers,ftk-2015,30,40,70\n")
    report = run(page)
    expect(report.locator(".verdict")).to_contain_text("1 row needs attention")
    expect(report.locator("#differs")).to_contain_text("Bakers")
    assert b"Bakers" in download(page, "CSV")
    page.click("#more summary")
    page.fill("#option-tolerance", "a lot")
    run(page, "1 fault")
    expect(page.locator("#option-tolerance")).to_have_attribute("aria-invalid", "true")


def test_a_simulation_runs_once_for_its_progress_and_its_report(page, example):
    choose(page, "#route", "/v1/monte-carlo")
    request = example("monte-carlo/two-mixes.json")
    del request["seed"]
    page.fill("#request", json.dumps(request))
    posts = []
    page.on("request", lambda sent: sent.method == "POST" and posts.append(sent.url))
    report = run(page)
    expect(report.locator("h1")).to_have_text("2 variants compared")
    assert page.locator("#progress").evaluate("bar => bar.value") > 0
    seed = json.loads(download(page, "JSON"))["seed"]
    expect(report.locator("#basis")).to_contain_text(str(seed))
    assert len(posts) == 1


@pytest.mark.parametrize(
    ("path", "name", "size"),
    [
        ("/v1/monte-carlo", "monte-carlo/two-mixes.json", {"scenarios": 50, "years": 5}),
        ("/v1/contracts/linear-rule", "contracts/linear-rule-paths.json", {"paths": 50, "years": 5}),
    ],
)
def test_a_download_has_the_seed_that_was_drawn(page, example, client, path, name, size):
    choose(page, "#route", path)
    request = {key: value for key, value in example(name).items() if key != "seed"} | size
    page.fill("#request", json.dumps(request))
    run(page)
    answer = json.loads(download(page, "JSON"))
    seeded = json.dumps(request | {"seed": answer.get("simulation", answer)["seed"]})
    assert download(page, "CSV") == client.post(f"{path}?format=csv", data=seeded).data


def test_a_simulation_can_be_stopped(page, example):
    choose(page, "#route", "/v1/monte-carlo")
    variants = [{"name": str(number)} for number in range(40)]
    page.fill(
        "#request",
        json.dumps(example("monte-carlo/two-mixes.json") | {"scenarios": 100_000, "variants": variants}),
    )
    page.click("#run")
    expect(page.locator("#status")).to_contain_text("%")
    page.click("#stop")
    expect(page.locator("#status")).to_have_text("Stopped.")
    expect(page.locator("#run")).to_be_enabled()


def test_an_example_brings_the_tables_beside_it(page):
    choose(page, "#example", "files/fund.json")
    expect(page.locator("#files input")).to_have_count(3)
    expect(run(page).locator(".verdict")).to_be_visible()
    choose(page, "#route", "/v1/liabilities")
    choose(page, "#example", "members/basis.json")
    expect(page.locator("#files input")).to_have_value("members")
    run(page)
    expect(page.locator("#json")).to_contain_text("cash_flows")


def test_the_api_key_and_a_path_prefix(tab):
    with serving(FTK_API_KEYS="a-key-of-some-length", FTK_PATH_PREFIX="/risk/ftk") as guarded:
        asked = []
        tab.on("request", lambda request: asked.append(request.url))
        tab.goto(f"{guarded.url}/risk/ftk")
        run(tab, "needs an API key")
        expect(tab.locator("#key")).to_have_attribute("aria-invalid", "true")
        tab.fill("#key", "a-key-of-some-length")
        expect(run(tab).locator(".verdict")).to_be_visible()
        assert '-H "X-API-Key: $FTK_API_KEY"' in tab.text_content("#curl")
        assert "some-length" not in tab.text_content("#curl")

        tab.get_by_role("link", name="API reference").click()
        tab.locator(".opblock-summary", has_text="/v1/components/aggregate").click()
        tab.get_by_role("button", name="Try it out").click()
        tab.get_by_role("button", name="Execute").click()
        expect(tab.locator(".live-responses-table")).to_contain_text("/risk/ftk/docs#status-401")
        assert asked[-1] == f"{guarded.url}/risk/ftk/v1/components/aggregate"
        assert all(url.startswith((f"{guarded.url}/risk/ftk", "data:")) for url in asked)


def test_the_page_fits_a_telephone(page):
    page.set_viewport_size({"width": 360, "height": 740})
    drop(page, "holdings-" + "x" * 80 + ".csv", HOLDINGS)
    expect(run(page).locator(".verdict")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_the_reference_works_without_a_network(tab, server):
    tab.goto(f"{server.url}/docs#status-422")
    expect(tab.locator(".opblock-post")).to_have_count(len(all_routes()))
    expect(tab.locator("#status-422")).to_be_in_viewport()
    for status in (*TITLES, 404, 405, 500):
        expect(tab.locator(f"#status-{status}")).to_have_count(1)
    tab.locator(".opblock-summary", has_text="/v1/components/aggregate").click()
    tab.get_by_role("button", name="Try it out").click()
    tab.get_by_role("button", name="Execute").click()
    expect(tab.locator(".live-responses-table")).to_contain_text("diversification")


def test_the_reference_sends_the_file_that_was_chosen_and_no_other(tab, server):
    tab.goto(f"{server.url}/docs")  # once, as it takes seconds
    for route, part, name, shown in [
        ("batch-solvency-test", "file", "batch/template.csv", "no_iteration"),
        ("term-structure", "curve.zero_rates", "files/curve.csv", "discount_factors"),
    ]:
        block = tab.locator(f".opblock[id$='-{route}']")
        block.locator(".opblock-summary").click()
        block.get_by_role("button", name="Try it out").click()
        block.get_by_label("Request content type").select_option("multipart/form-data")
        block.locator(f"[data-property-name='{part}'] input[type=file]").set_input_files(
            example_files()[name]
        )
        block.get_by_role("button", name="Execute").click()
        expect(block.locator(".live-responses-table")).to_contain_text(shown)


def test_the_page_offers_every_route_and_every_example(client):
    catalogue = client.get("/static/catalogue.json").json
    assert {route["path"] for route in catalogue["routes"]} == set(all_routes())
    offered = {name for route in catalogue["routes"] for name in route["examples"]} | set(catalogue["tables"])
    assert offered == set(example_files())
    for name in offered:
        assert client.get(f"/static/examples/{name}").data == example_files()[name].read_bytes()
    assert client.get("/static/examples/../pyproject.toml").status_code == 404
