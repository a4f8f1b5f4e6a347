"""A page as a matplotlib figure, from which a PNG is made."""

from collections.abc import Iterator

import numpy as np
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.text import Text as TextArtist
from matplotlib.transforms import Affine2D, Bbox, Transform, TransformedBbox

from charts.drawing.geometry import MM_PER_INCH, Points
from charts.drawing.markup import placed_runs
from charts.drawing.page import Page, Path, Text
from charts.drawing.typefaces import font_file


def figure_of(page: Page) -> Figure:
    """A matplotlib figure of the page's size, with all its marks."""
    figure = Figure(figsize=(page.width / MM_PER_INCH, page.height / MM_PER_INCH))
    to_inches = Affine2D().translate(0, -page.height).scale(1 / MM_PER_INCH, -1 / MM_PER_INCH)
    transform = to_inches + figure.dpi_scale_trans
    for order, mark in enumerate(page.marks):
        for artist in _text_artists(mark) if isinstance(mark, Text) else _patches(mark, transform):
            artist.set(transform=transform, zorder=order)
            figure.add_artist(artist)
    return figure


def _text_artists(text: Text) -> Iterator[TextArtist]:
    cosine, sine = np.cos(np.radians(text.angle)), np.sin(np.radians(text.angle))
    for run, along, below in placed_runs(text.markup, text.style):
        yield TextArtist(
            text.x + along * cosine + below * sine,
            text.y - along * sine + below * cosine,
            run.text,
            color=text.style.colour,
            fontproperties=FontProperties(fname=font_file(run.face), size=run.size),
            rotation=text.angle,
            rotation_mode="anchor",
            parse_math=False,
        )


def _patches(path: Path, transform: Transform) -> Iterator[PathPatch]:
    lines = [line for line in path.lines if len(line) > 1]
    if not lines:
        return
    outlines = map(Outline, _wound_for_holes(lines) if path.fill else lines)
    patch = PathPatch(Outline.make_compound_path(*outlines), snap=False, joinstyle="round")
    patch.set(facecolor=path.fill or "none", edgecolor="none", linewidth=0)
    if pen := path.pen:
        # matplotlib measures dashes in line widths.
        dashes = (0, [dash / pen.width for dash in pen.dashes]) if pen.dashes else "solid"
        patch.set(edgecolor=pen.colour, linewidth=pen.width, linestyle=dashes)
    if path.clip:
        patch.set_clip_box(TransformedBbox(Bbox.from_extents(*_extents(path.clip)), transform))
    yield patch


def _extents(box: tuple[float, float, float, float]) -> tuple[float, float, float, float]:
    left, top, right, bottom = box
    return left, bottom, right, top


def _wound_for_holes(rings: list[Points]) -> Iterator[Points]:
    """The rings, each running against the one around it: matplotlib fills by winding number."""
    outlines = [Outline(ring) for ring in rings]
    for ring, own in zip(rings, outlines, strict=True):
        depth = sum(other is not own and other.contains_path(own) for other in outlines)
        x, y = ring.T
        anticlockwise = x @ np.roll(y, -1) > y @ np.roll(x, -1)
        yield ring if anticlockwise == (depth % 2 == 0) else ring[::-1]
