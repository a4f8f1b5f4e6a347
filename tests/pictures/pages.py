"""Printed pages as pictures: sheets of books, calculation sheets, and the manual's own figures."""

from contextlib import redirect_stderr, redirect_stdout
from io import StringIO

import pypdfium2
from PIL import Image, ImageOps

from charts import api
from charts.book.export import open_book
from charts.book.plan import make_assumptions
from charts.commands.main import main
from charts.drawing import style
from charts.drawing.pdf import render_pdf
from tests.manual import DOCS, save_files

# In pixels: twice the width of a page of the manual, for sharp type on a fine screen.
FULL_WIDTH, SHEET_WIDTH, GAP = 1760, 1190, 20


def figure(draw):
    return _rendered(render_pdf([draw()]), 1, FULL_WIDTH)


def sheet(name, sheet_id):
    """The first page of a shipped book's sheet."""
    plan = open_book(name)
    chosen = plan.sheets[sheet_id]
    return _in_a_row(render_pdf(chosen.draw(chosen.solve(), plan.template(sheet_id))), 1)


def assumptions(name):
    plan = open_book(name)
    (pdf,) = make_assumptions(plan.materials[:1], plan.template(), slender=False)
    return _in_a_row(pdf, 1)


def report(command, *numbers):
    """These pages of a command's calculation sheet."""
    with redirect_stdout(StringIO()), redirect_stderr(StringIO()) as errors:
        status = main([*command.split(), "--report", "report.pdf"])
    assert status == 0, errors.getvalue()
    return _in_a_row("report.pdf", *numbers)


def book(page, *numbers):
    """These pages of the book that a page of the manual builds."""
    save_files(DOCS / page)
    (built,) = api.build(".", jobs=1).books
    return _in_a_row(built.pdf, *numbers)


def _rendered(pdf, number, width):
    page = pypdfium2.PdfDocument(pdf)[number - 1]
    return page.render(scale=width / page.get_width()).to_pil()


def _in_a_row(pdf, *numbers):
    """Pages side by side, each with an edge that shows against a white screen."""
    width = min(SHEET_WIDTH, FULL_WIDTH // len(numbers))
    pages = [ImageOps.expand(_rendered(pdf, number, width), 2, style.SHADE) for number in numbers]
    pitch = pages[0].width + GAP
    row = Image.new("RGB", (pitch * len(pages) - GAP, pages[0].height), style.WHITE)
    for place, page in enumerate(pages):
        row.paste(page, (place * pitch, 0))
    return row
