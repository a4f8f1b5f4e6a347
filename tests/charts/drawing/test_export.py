"""Pages saved as PDF, SVG and PNG."""

from xml.etree import ElementTree

import pytest

from charts.common.errors import InputError
from charts.drawing.export import render_png, save_pages
from charts.drawing.page import Page
from charts.drawing.svg import inline_svg, render_svg
from tests.charts.drawing.ink import DPI, assert_ink_of_pdf, sample_page


@pytest.fixture
def page():
    return sample_page()


def test_the_picture_has_the_ink_of_the_pdf(page):
    assert_ink_of_pdf(page, render_png(page, DPI))


def test_text_stays_text_in_an_inline_svg():
    page = Page(100, 50)
    page.text(10, 10, "<a>&amp;")
    svg = ElementTree.fromstring(inline_svg(page, '"><a>'))
    assert (svg.get("aria-label"), "".join(svg.itertext())) == ('"><a>', "<a>&amp;")


def test_an_svg_is_the_same_each_time_and_needs_no_font(page):
    assert render_svg(page) == render_svg(page)
    assert not "".join(ElementTree.fromstring(render_svg(page)).itertext()).strip()


def test_several_pictures_are_numbered(page, tmp_path):
    paths = save_pages([page, page], tmp_path / "d0.10.svg")
    assert [path.name for path in paths] == ["d0.10-1.svg", "d0.10-2.svg"]
    assert sorted(tmp_path.iterdir()) == paths


def test_what_cannot_be_saved_gets_a_plain_message(page, tmp_path):
    (tmp_path / "taken.pdf").mkdir()
    with pytest.raises(InputError, match=r"taken\.pdf cannot be written"):
        save_pages([page], tmp_path / "taken.pdf")
    with pytest.raises(InputError, match=r"\.pdf, \.svg or \.png"):
        save_pages([page], tmp_path / "page.jpg")
