"""A page with every kind of mark, and the comparison of a picture with its PDF."""

from io import BytesIO

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter

from charts.drawing.geometry import Box
from charts.drawing.page import Page
from charts.drawing.pdf import render_pdf
from charts.drawing.style import BLACK, Pen, TextStyle

DPI = 200


def sample_page():
    """A hole, a clipped line, dashes, and turned text with a subscript."""
    page = Page(50.8, 76.2)
    page.area([Box(4, 4, 24, 24).corners, Box(9, 9, 19, 19).corners], BLACK)
    page.lines([[(0, 30), (50, 40)]], Pen(3), clip=Box(10, 25, 30, 45))
    page.line([(4, 70), (46, 70)], Pen(3, dashes=(9, 9)))
    page.text(8, 60, "$μ_x$ = 0,25 ação", TextStyle(16), angle=25)
    return page


def assert_ink_of_pdf(page, png):
    pdf = pypdfium2.PdfDocument(render_pdf([page]))[0].render(scale=DPI / 72).to_pil()
    first, second = (
        np.asarray(
            image.crop((0, 0, 399, 599)).convert("L").filter(ImageFilter.BoxBlur(2)), dtype=float
        )
        for image in (pdf, Image.open(BytesIO(png)))
    )
    assert (first < 128).mean() > 0.05
    assert np.abs(first - second).max() < 128
