"""Level lines and unsafe regions on a plot. Regions are hatched, to show in black and white."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from charts.drawing import style
from charts.drawing.geometry import Box, Points
from charts.drawing.labels import outwards_from
from charts.drawing.markup import text_width
from charts.drawing.page import Page, text_at
from charts.drawing.plot import Plot
from charts.drawing.style import Pen, TextStyle
from charts.sheets.hand_methods.levels import Level, Region

HATCH, HATCH_SPACING = Pen(0.35, style.SIGNAL), 2.0
OUTLINE = Pen(0.6, style.SIGNAL)
WARNING = TextStyle(8.0, bold=True, colour=style.SIGNAL)
# Millimetres of line for each label.
LABEL_SPACING = 110.0
# Hatching rises to the right, or falls.
RISING, FALLING = -1, 1


class LevelStyle(NamedTuple):
    """How the lines of one level are drawn and labelled. Bold ones are labelled first."""

    pen: Pen
    label: str
    bold: bool = False


def tint(plot: Plot, region: Region) -> None:
    """Fill a region with the colour that means unsafe."""
    for polygon in region:
        plot.page.area(map(plot.place, polygon), style.UNSAFE_TINT)


def hatch(plot: Plot, region: Region, slope: int = RISING) -> None:
    """Hatch and outline a region."""
    if not region:
        return
    _hatch(plot.page, _on_page(plot, region), slope)
    for polygon in region:
        plot.page.area(map(plot.place, polygon), None, OUTLINE)


def label_region(plot: Plot, region: Region, markup: str) -> None:
    """Write `markup` in each part of the region that holds it, as far inside as lines allow."""
    half_width, half_height = text_width(markup, WARNING) / 2, 1.5
    word = text_at(0, 0, markup, WARNING, "centre")
    for part in shapely.get_parts(_on_page(plot, region)):
        left, top, right, bottom = part.bounds
        if right - left < 2 * half_width or bottom - top < 2 * half_height:
            continue
        places = np.mgrid[left:right:1.0, top:bottom:1.0].reshape(2, -1).T
        places = places[plot.labeller.clear_places(word, places)]
        places = places[shapely.contains_xy(part, places)]
        depths = shapely.distance(part.boundary, shapely.points(places))
        plot.labeller.write_first_clear(
            text_at(x, y, markup, WARNING, "centre")
            for x, y in places[np.argsort(-depths, kind="stable")]
            if part.contains(
                shapely.box(x - half_width, y - half_height, x + half_width, y + half_height)
            )
        )


def draw_levels(
    plot: Plot, levels: Sequence[Level], style_of: Callable[[float], LevelStyle]
) -> list[tuple[int, LevelStyle]]:
    """Draw the level lines; return each one's number and style, for `label_levels`."""
    styled = [(style_of(level.value), line) for level in levels for line in level.lines]
    return [(plot.curve(line, level_style.pen), level_style) for level_style, line in styled]


def label_levels(plot: Plot, curves: Sequence[tuple[int, LevelStyle]]) -> None:
    """Label each line that `draw_levels` drew: a long one more than once."""
    for curve, level_style in sorted(curves, key=lambda drawn: not drawn[1].bold):
        length = np.hypot(*np.diff(plot.labeller.curves[curve - 1], axis=0).T).sum()
        count = int(length / LABEL_SPACING) + 1
        font = style.BOLD_LABEL if level_style.bold else style.LABEL
        for place in range(count):
            shares = outwards_from((place + 0.5) / count, (0.5 if count == 1 else 0.35) / count, 40)
            plot.labeller.label(curve, level_style.label, font, shares)


def draw_swatch(page: Page, box: Box, slope: int) -> None:
    """Draw a sample of a hatched region, for a key."""
    page.box(box, style.UNSAFE_TINT)
    _hatch(page, shapely.box(*box), slope)
    page.box(box, None, style.RULE)


def _on_page(plot: Plot, region: Region) -> shapely.Geometry:
    """The region as one shapely geometry, in the page's coordinates."""
    polygons = [
        shapely.Polygon(plot.place(ring), [*map(plot.place, holes)]) for ring, *holes in region
    ]
    return shapely.union_all(shapely.buffer(polygons, 0)) if polygons else shapely.MultiPolygon()


def _hatch(page: Page, area: shapely.Geometry, slope: int) -> None:
    """Draw lines at 45°, set out from the corner of the page so that adjoining regions match."""
    reach = page.width + page.height
    starts = np.arange(-reach, reach, HATCH_SPACING * np.sqrt(2))
    lines = shapely.linestrings(np.add.outer(starts, [0, slope * reach]), [0, reach])
    shapely.prepare(area)
    crossing = shapely.multilinestrings(lines[shapely.intersects(area, lines)])
    pieces = shapely.get_parts(shapely.intersection(crossing, area))
    strokes: list[Points] = [shapely.get_coordinates(piece) for piece in pieces if piece.length > 0]
    if strokes:
        page.lines(strokes, HATCH)
