"""Pages saved as PDF, SVG and PNG."""

from io import BytesIO
from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
from PIL import Image, ImageFilter

from charts.common.errors import InputError
from charts.drawing.export import render_png, save_pages
from charts.drawing.geometry import Box
from charts.drawing.page import Page
from charts.drawing.pdf import render_pdf
from charts.drawing.style import BLACK, Pen, TextStyle
from charts.drawing.svg import inline_svg, render_svg
from tests.charts.web.serving import CHROMIUM, browser_tab


@pytest.fixture
def page():
    """A hole, a clipped line, dashes, and turned text with a subscript."""
    page = Page(50.8, 76.2)
    page.area([Box(4, 4, 24, 24).corners, Box(9, 9, 19, 19).corners], BLACK)
    page.lines([[(0, 30), (50, 40)]], Pen(3), clip=Box(10, 25, 30, 45))
    page.line([(4, 70), (46, 70)], Pen(3, dashes=(9, 9)))
    page.text(8, 60, "$μ_x$ = 0,25 ação", TextStyle(16), angle=25)
    return page


def svg_as_png(page, dpi):
    with browser_tab() as tab:
        tab.set_content(f'<body style="margin: 0; zoom: {dpi / 96}">{render_svg(page).decode()}')
        return tab.screenshot()


NEEDS_CHROMIUM = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium")


@pytest.mark.parametrize("as_png", [render_png, pytest.param(svg_as_png, marks=NEEDS_CHROMIUM)])
def test_the_picture_has_the_ink_of_the_pdf(page, as_png):
    pdf = pypdfium2.PdfDocument(render_pdf([page]))[0].render(scale=200 / 72).to_pil()
    first, second = (
        np.asarray(
            image.crop((0, 0, 399, 599)).convert("L").filter(ImageFilter.BoxBlur(2)), dtype=float
        )
        for image in (pdf, Image.open(BytesIO(as_png(page, 200))))
    )
    assert (first < 128).mean() > 0.05
    assert np.abs(first - second).max() < 128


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
