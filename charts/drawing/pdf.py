"""Pages as PDF: all vector, with embedded fonts, and the same bytes for the same marks."""

import math
import zlib
from collections.abc import Sequence
from functools import cache, lru_cache, partial
from io import BytesIO
from typing import Any

import numpy as np
from reportlab import rl_config
from reportlab.pdfbase import pdfdoc
from reportlab.pdfgen.canvas import Canvas

from charts.drawing.geometry import MM_PER_POINT, Box, Points
from charts.drawing.markup import runs
from charts.drawing.page import Page, Path, Text
from charts.drawing.style import TextStyle
from charts.drawing.typefaces import Face, font

# Every document embeds these characters in this order, so that a book can keep one copy of a font.
ACCENTED = "ÀÁÂÃÇÉÊÍÓÔÕÚàáâãçéêíóôõúüªº§°±²³·×÷–—‘’“”…‰′″−√≈≤≥→←↑↓Σ\u00a0"
GREEK = "αβγδεζηθκλμνξπρστφχψωΔ"
EMBEDDED_CHARACTERS: dict[Face, str] = {
    "Text": ACCENTED + GREEK,
    "Bold": ACCENTED + GREEK,
    "Symbol": GREEK,
}
# On the figures of a page, zlib's usual 6 takes two thirds longer and saves 1 %.
COMPRESSION = 5


class _Deflate:
    """A filter for reportlab's streams that compresses each font once, however many embed it."""

    pdfname = "FlateDecode"

    @staticmethod
    @lru_cache(maxsize=16)
    def encode(data: str | bytes) -> bytes:
        return zlib.compress(data.encode() if isinstance(data, str) else data, COMPRESSION)


rl_config.useA85 = 0
pdfdoc.PDFZCompress = _Deflate()  # type: ignore[assignment]


def render_pdf(pages: Sequence[Page], title: str = "") -> bytes:
    """The pages as one PDF document."""
    file = BytesIO()
    # Left to itself, reportlab would name Helvetica, which it does not embed.
    first_font: Any = font("Text").fontName
    canvas = Canvas(file, invariant=True, pageCompression=1, initialFontName=first_font)
    canvas.setTitle(title)
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.setCreator("abaco")
    document = canvas._doc  # type: ignore[attr-defined]
    for face, characters in EMBEDDED_CHARACTERS.items():
        font(face).splitString(characters, document)
        font(face).getSubsetInternalName(0, document)
    shown = cache(partial(_show_operators, document))
    for page in pages:
        canvas.setPageSize((page.width / MM_PER_POINT, page.height / MM_PER_POINT))
        canvas.setLineJoin(1)
        for mark in page.marks:
            if isinstance(mark, Text):
                text = shown(mark.markup, mark.style)
                canvas.addLiteral(f"{_start_operators(mark, page.height)} {text} ET")
            else:
                canvas.addLiteral(_path_operators(mark, page.height))
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def _start_operators(text: Text, height: float) -> str:
    """The PDF operators that begin a text: its colour, its direction and its place."""
    cosine, sine = math.cos(math.radians(text.angle)), math.sin(math.radians(text.angle))
    x, y = text.x / MM_PER_POINT, (height - text.y) / MM_PER_POINT
    matrix = f"{cosine:z.4f} {sine:z.4f} {-sine:z.4f} {cosine:z.4f} {x:.2f} {y:.2f}"
    return f"{_colour(text.style.colour)} rg BT {matrix} Tm"


def _show_operators(document: pdfdoc.PDFDocument, markup: str, style: TextStyle) -> str:
    """The PDF operators that show markup in the fonts of a document."""
    parts = []
    for run in runs(markup, style):
        for subset, codes in font(run.face).splitString(run.text, document):
            name = font(run.face).getSubsetInternalName(subset, document)
            shown = f"[{-1000 * run.space_before:z.0f}<{codes.hex()}>]TJ"
            parts.append(f"{name} {run.size:g} Tf {run.rise:.2f} Ts {shown}")
    return " ".join(parts)


def _path_operators(path: Path, height: float) -> str:
    """A path as PDF operators. reportlab's own path objects take ten times as long per point."""
    lines = [line for line in path.lines if len(line) > 1]
    if not lines:
        return ""
    parts = ["q"]
    if path.clip:
        parts.append(_clip_operators(path.clip, height))
    if path.pen:
        dashes = " ".join(f"{dash:g}" for dash in path.pen.dashes)
        parts.append(f"{_colour(path.pen.colour)} RG {path.pen.width:g} w [{dashes}] 0 d")
    if path.fill:
        parts.append(f"{_colour(path.fill)} rg")
    paint = "B*" if path.pen and path.fill else "S" if path.pen else "f*"
    return " ".join([*parts, _polylines(lines, height) + paint, "Q"])


@lru_cache(maxsize=16)
def _clip_operators(box: Box, height: float) -> str:
    return _polylines([box.corners], height) + "h W n"


def _polylines(lines: Sequence[Points], height: float) -> str:
    points = np.concatenate(lines, dtype=float)
    points[:, 1] = height - points[:, 1]
    points /= MM_PER_POINT
    template = "".join("%.2f %.2f m " + "%.2f %.2f l " * (len(line) - 1) for line in lines)
    return template % tuple(points.ravel().tolist())


@cache
def _colour(code: str) -> str:
    return " ".join(f"{byte / 255:.3g}" for byte in bytes.fromhex(code[1:]))
