"""Both pages, driven in Chromium, give what the commands give."""

import json
import re
from pathlib import Path

import pytest
import yaml

from charts import api
from charts.commands.main import main
from charts.drawing.svg import render_svg
from tests.charts.drawing.ink import DPI, assert_ink_of_pdf, sample_page
from tests.charts.web.serving import CHROMIUM, browser_tab, redrawn, serving

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium: apt-get install chromium")
expect = pytest.importorskip("playwright.sync_api").expect

TITLE = "</script><b>Office</b>"
BOOK = {
    "title": TITLE,
    "language": "pt-BR",
    "paper": "A4",
    "code": "EN 1992-1-1:2004",
    "steel": "B500B",
    "charts": [{"type": "uniaxial", "shape": "circle", "arrangement": "ring", "cover_ratio": 0.15}],
}
COLUMN = """
code: NBR 6118:2023
concrete: C30
steel: CA-50
section: {b: 300, h: 500}
bars: [{arrangement: {bars_b: 2, bars_h: 4}, axis_distance: 45}]
member: {length: 3 m}
"""
PASTED = "name\tN\tMx\tMy\n<i>wind</i>\t1750\t165,5\t40\n"


@pytest.fixture(scope="module")
def session():
    with serving() as address, browser_tab() as tab:
        yield address, tab


@pytest.fixture
def opened(session, tmp_path, monkeypatch):
    """Opens a page. An error in a script, or a request to another address, fails the test."""
    address, tab = session
    monkeypatch.chdir(tmp_path)
    faults = []
    tab.on("pageerror", lambda error: faults.append(error))
    tab.on("console", lambda message: faults.append(message.text))
    tab.on("request", lambda sent: address in sent.url or faults.append(sent.url))

    def open_page(path):
        tab.goto(address + path)
        redrawn(tab)
        return tab

    yield open_page
    tab.unroute_all()
    tab.evaluate("sessionStorage.clear()")
    assert faults == []


def field(tab, name):
    return tab.locator(f"main [name='{name}']")


def downloaded(tab, button):
    with tab.expect_download(timeout=120_000) as download:
        tab.locator(button).press("Enter")
    return Path(download.value.path()).read_bytes()


def test_a_book_made_on_the_page_is_that_of_the_command(opened):
    tab = opened("?language=pt-BR")
    expect(tab.locator("#sheet")).to_contain_text("NBR 6118:2023")
    for name, value in {"type": "uniaxial", "code": BOOK["code"], "shape": "circle"}.items():
        field(tab, name).select_option(value)
    field(tab, "cover_ratio").fill("0,15")
    field(tab, "title").fill(TITLE)
    redrawn(tab)
    expect(tab.locator("#sheet")).to_contain_text(BOOK["code"])
    tab.locator("#add").press("Enter")
    expect(tab.locator("#contents li")).to_have_count(1)

    Path("book.yaml").write_text(yaml.safe_dump(BOOK))
    assert main(["build", "book.yaml", "--jobs=1"]) == 0
    assert downloaded(tab, "#book-pdf") == Path("output/book/book.pdf").read_bytes()

    Path("saved.yaml").write_bytes(downloaded(tab, "#book-yaml"))
    tab.locator("#contents .remove").press("Enter")
    expect(tab.locator("#book-pdf")).to_be_disabled()
    field(tab, "title").fill("")
    tab.locator("#file").set_input_files("saved.yaml")
    expect(field(tab, "title")).to_have_value(TITLE)
    assert downloaded(tab, "#book-pdf") == Path("output/book/book.pdf").read_bytes()


def test_an_entry_is_edited_in_the_fields_and_loses_no_key(opened):
    entry = {"type": "uniaxial", "arrangement": {"bars_b": 2, "bars_h": 3}, "omega": [0, 0.5]}
    book = {"code": {"base": "IS 456:2000", "gamma_c": 1.4}, "steel": "Fe 415"}
    book |= {"charts": [entry | {"cover_ratio": 0.1}], "tables": [{"type": "k"}]}
    Path("book.yaml").write_text(yaml.safe_dump(book))
    tab = opened("?language=en")
    tab.locator("#file").set_input_files("book.yaml")
    expect(tab.locator("#contents li")).to_have_count(2)
    tab.locator("#contents .edit").first.press("Enter")
    expect(field(tab, "code")).to_be_hidden()
    expect(field(tab, "arrangement.bars_h")).to_have_value("3")
    field(tab, "cover_ratio.y").fill("0.2")
    tab.locator("#replace").press("Enter")
    book["charts"] = [entry | {"shape": "rectangle", "cover_ratio": {"x": 0.1, "y": 0.2}}]
    saved = yaml.safe_load(downloaded(tab, "#book-yaml"))
    assert saved == book | {"language": "en", "paper": "A4"}


def test_no_answer_to_earlier_fields_is_shown_or_saved(opened):
    tab = opened("column?language=en")
    held, downloads = [], []
    tab.route("**/tasks/*", lambda route: held.append(route))
    tab.on("download", lambda download: downloads.append(download))

    def request(number):
        for _ in range(3000):
            if len(held) > number:
                return held[number]
            tab.wait_for_timeout(10)
        pytest.fail(f"The page made only {len(held)} requests.")

    def answer(route, **reply):
        route.fulfill(body=json.dumps({"warnings": [], **reply}) + "\n")

    tab.locator("#column-yaml").press("Enter")
    saving = request(0)
    field(tab, "section.b").fill("30 cm")
    earlier = request(1)
    field(tab, "section.b").fill("31 cm")
    answer(saving, file={"name": "old.yaml", "content": ""})
    answer(earlier, verdict="old", warnings=[{"field": "section.b", "text": "old"}])
    assert request(2).request.post_data_json["fields"]["section.b"] == "31 cm"
    expect(tab.locator("#verdict.stale")).to_contain_text("Provide")
    expect(tab.locator(".warning")).to_have_count(0)
    answer(request(2), verdict="new")
    redrawn(tab)
    expect(tab.locator("#verdict:not(.stale)")).to_have_text("new")
    expect(tab.locator("#details")).to_be_empty()
    assert downloads == []


def test_a_column_designed_on_the_page_is_that_of_the_command(opened):
    tab = opened("column?language=en")
    expect(tab.locator("#verdict")).to_contain_text("Provide")
    field(tab, "section.b").fill("30 kN")
    expect(field(tab, "section.b")).to_have_accessible_description(re.compile("^b is 30 kN, but"))
    expect(tab.locator("#verdict")).to_be_empty()
    for name, text in {"section.b": "30 cm", "member.length": "3 m", "loads": PASTED}.items():
        field(tab, name).fill(text)
    redrawn(tab)

    Path("column.yaml").write_text(COLUMN)
    Path("loads.csv").write_text(PASTED)
    design = api.design("column.yaml", "loads.csv")
    expect(tab.locator("#verdict")).to_contain_text(f"As = {design.as_design / 100:.2f} cm²")
    expect(tab.locator("#verdict")).to_contain_text("<i>wind</i>")
    expect(tab.locator(".plots svg[role=img]")).to_have_count(2)
    assert main(["design", "column.yaml", "loads.csv", "--report", "column.pdf"]) == 0
    assert downloaded(tab, "#column-pdf") == Path("column.pdf").read_bytes()

    tab.set_viewport_size({"width": 360, "height": 700})
    assert tab.evaluate("document.documentElement.scrollWidth") == 360

    tab.locator("#details button").last.press("Enter")
    redrawn(tab)
    expect(tab.locator("#verdict")).to_contain_text(f"{design.bars[-1].utilisation:.3f}")
    Path("column.yaml").write_bytes(downloaded(tab, "#column-yaml"))
    assert main(["check", "column.yaml", "loads.csv", "--report", "column.pdf"]) == 0
    assert downloaded(tab, "#column-pdf") == Path("column.pdf").read_bytes()


def test_an_exported_svg_has_the_ink_of_the_pdf(session):
    page, tab = sample_page(), session[1].context.browser.new_page()
    tab.set_content(f'<body style="margin: 0; zoom: {DPI / 96}">{render_svg(page).decode()}')
    assert_ink_of_pdf(page, tab.screenshot())
