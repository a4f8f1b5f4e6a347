"""Pages as SVG, in millimetres: a file that needs no font, or a drawing within HTML."""

from collections.abc import Callable
from functools import cache
from html import escape

from charts.drawing.geometry import MM_PER_POINT
from charts.drawing.markup import placed_runs, runs
from charts.drawing.page import Page, Path, Text
from charts.drawing.style import WHITE
from charts.drawing.typefaces import Face, font, font_file

# The outlines of letters are in thousandths of their size.
EM = 1000
NAMESPACES = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'


def render_svg(page: Page) -> bytes:
    """A page as a file. Letters are outlines, so that the drawing needs no font."""
    texts = (mark for mark in page.marks if isinstance(mark, Text))
    all_runs = (run for text in texts for run in runs(text.markup, text.style))
    letters = sorted({(run.face, letter) for run in all_runs for letter in run.text})
    outlines = "\n".join(_outline(*letter) for letter in letters)
    paper = f'<rect width="{page.width:g}" height="{page.height:g}" fill="{WHITE}"/>'
    size = f'width="{page.width:g}mm" height="{page.height:g}mm"'
    content = f"<defs>\n{outlines}\n</defs>\n{paper}\n{_marks(page, _as_outlines)}"
    drawing = _drawing(page, f"{NAMESPACES} {size}", content)
    return f'<?xml version="1.0" encoding="utf-8"?>\n{drawing}\n'.encode()


def inline_svg(page: Page, label: str) -> str:
    """A page as an element of HTML. Letters stay text, in font families named `abaco-<face>`."""
    return _drawing(page, f'role="img" aria-label="{escape(label)}"', _marks(page, _as_text))


def _drawing(page: Page, attributes: str, content: str) -> str:
    view = f'viewBox="0 0 {page.width:g} {page.height:g}"'
    return f'<svg {attributes} {view} stroke-linejoin="round">{content}</svg>'


def _marks(page: Page, write: Callable[[Text], str]) -> str:
    paths = (mark for mark in page.marks if isinstance(mark, Path))
    clips = dict.fromkeys(path.clip for path in paths if path.clip)
    windows = (
        f'<clipPath id="{_clip_name(box)}"><rect x="{box.left:.2f}" y="{box.top:.2f}" '
        f'width="{box.width:.2f}" height="{box.height:.2f}"/></clipPath>'
        for box in clips
    )
    marks = (write(mark) if isinstance(mark, Text) else _path(mark) for mark in page.marks)
    return "".join([*windows, *marks])


def _clip_name(edges: tuple[float, ...]) -> str:
    """The drawings of one HTML page share their names, so equal names must mean equal boxes."""
    return "clip" + "_".join(f"{edge:.2f}" for edge in edges)


def _path(path: Path) -> str:
    lines = (
        ("M" + "%.2f %.2f " * len(line)) % tuple(line.ravel().tolist())
        for line in path.lines
        if len(line) > 1
    )
    paint = f'fill="{path.fill}" fill-rule="evenodd"' if path.fill else 'fill="none"'
    if pen := path.pen:
        paint += f' stroke="{pen.colour}" stroke-width="{pen.width * MM_PER_POINT:.3f}"'
        if dashes := " ".join(f"{dash * MM_PER_POINT:.3f}" for dash in pen.dashes):
            paint += f' stroke-dasharray="{dashes}"'
    if path.clip:
        paint += f' clip-path="url(#{_clip_name(path.clip)})"'
    return f'<path d="{"".join(lines)}" {paint}/>'


def _as_text(text: Text) -> str:
    spans = (
        f'<tspan x="{x:.2f}" y="{y:.2f}" font-family="abaco-{run.face}" '
        f'font-size="{run.size * MM_PER_POINT:.3f}">{escape(run.text)}</tspan>'
        for run, x, y in placed_runs(text.markup, text.style)
    )
    return f"<text {_place_and_colour(text)}>{''.join(spans)}</text>"


def _as_outlines(text: Text) -> str:
    parts = []
    for run, x, y in placed_runs(text.markup, text.style):
        scale, along = run.size * MM_PER_POINT / EM, 0.0
        parts.append(f'<g transform="translate({x:.3f} {y:.3f}) scale({scale:.6f} {-scale:.6f})">')
        for letter in run.text:
            parts.append(f'<use xlink:href="#{run.face}{ord(letter)}" x="{along:.0f}"/>')
            along += font(run.face).stringWidth(letter, EM)
        parts.append("</g>")
    return f"\n<g {_place_and_colour(text)}>{''.join(parts)}</g>"


def _place_and_colour(text: Text) -> str:
    place = f"translate({text.x:.2f} {text.y:.2f}) rotate({-text.angle:z.2f})"
    return f'transform="{place}" fill="{text.style.colour}"'


@cache
def _outline(face: Face, letter: str) -> str:
    # Books are built without matplotlib, which is slow to import.
    from matplotlib.font_manager import FontProperties
    from matplotlib.path import Path as Outline
    from matplotlib.textpath import TextPath

    verbs = {Outline.MOVETO: "M", Outline.LINETO: "L", Outline.CURVE3: "Q", Outline.CURVE4: "C"}
    steps = []
    if not letter.isspace():
        outline = TextPath((0, 0), letter, EM, FontProperties(fname=font_file(face)))
        for points, code in outline.iter_segments(simplify=False):
            steps.append(
                verbs[code] + " ".join(f"{one:z.1f}" for one in points) if code in verbs else "Z"
            )
    return f'<path id="{face}{ord(letter)}" d="{"".join(steps)}"/>'
