"""The named shapes, the arrangements and the entries of `bars`, each read from its own caption."""

import numpy as np
import yaml

from charts.drawing import style
from charts.drawing.dimensions import draw_chain
from charts.drawing.geometry import Box
from charts.drawing.markup import literal
from charts.drawing.page import Page
from charts.drawing.style import TextStyle
from charts.figures.section import View, draw_concrete, draw_steel
from charts.inputs.parsing.node import node_of
from charts.inputs.sections.shapes import SHAPES
from charts.inputs.sources import open_section
from charts.sheets.columns.section import read_chart_sections
from charts.sheets.columns.sketch import draw_thumbnail

WIDTH, MARGIN = 150.0, 4.0
KEY = TextStyle(7.5, bold=True, colour=style.ACCENT)
MATERIALS = {"code": "NBR 6118:2023", "concrete": "C30", "steel": "CA-50"}

# Each size: its value, the side on which it is dimensioned, and where along that side it starts.
# Sides are measured from the left and from the bottom.
BOX = {"b": (400, "bottom", 0), "h": (500, "left", 0)}
SIZES = {
    "rectangle": BOX,
    "circle": {"d": (500, "bottom", 0)},
    "annulus": {"d": (500, "bottom", 0), "d_inner": (300, "top", 100)},
    "hollow": BOX | {"wall": (90, "top", 0)},
    "T": {
        "b": (500, "top", 0),
        "h": (500, "left", 0),
        "bw": (160, "bottom", 170),
        "hf": (120, "right", 380),
    },
    "L": BOX | {"bw": (140, "top", 0), "hf": (140, "right", 0)},
    "U": BOX | {"bw": (110, "top", 0), "hf": (120, "right", 0)},
    "I": {
        "b": (460, "top", 0),
        "h": (500, "left", 0),
        "bw": (120, "middle", 170),
        "hf": (100, "right", 400),
        "b_bottom": (340, "bottom", 60),
    },
}
ARRANGEMENTS = [
    ("corners", "rectangle"),
    ("two-faces", "rectangle"),
    ("four-faces", "rectangle"),
    ("{bars_b: 3, bars_h: 4}", "rectangle"),
    ("{top: 0.25, bottom: 0.75}", "rectangle"),
    ("ring", "circle"),
    ("{bars: 6}", "circle"),
    ("{bars: 6, orientation: between}", "{annulus: 0.6}"),
    ("{bars_b: 4, bars_h: 4}", "{hollow_rectangle: 0.25}"),
    ("{points: [[0, 0.4, 1], [-0.3, -0.4, 2], [0.3, -0.4, 2]]}", "rectangle"),
]
BARS = [
    ("{b: 400, h: 600}", "at: [100, 200]"),
    ("{b: 400, h: 600}", "from: [-150, -250]\nto: [150, -250]\ncount: 4"),
    ("{b: 400, h: 600}", "arrangement: corners\naxis_distance: 50"),
    ("{shape: L, b: 600, h: 600, bw: 200, hf: 200}", "axis_distance: 45"),
]


def cells(columns, rows, height):
    """A figure's page, and its cells row by row."""
    page = Page(WIDTH, rows * height + 2 * MARGIN)
    area = Box(0, 0, page.width, page.height).inset(*[MARGIN] * 4)
    return page, [cell for row in area.rows(*[1] * rows) for cell in row.columns(*[1] * columns)]


def shapes():
    page, boxes = cells(4, 2, 41)
    for box, (name, sizes) in zip(boxes, SIZES.items(), strict=True):
        spec = SHAPES[name](shape=name, **{key: size[0] for key, size in sizes.items()})
        concrete = spec.concrete()
        view = View.filling(box.inset(7, 7.5, 7, 12), concrete)
        page.text(box.centre[0], box.bottom - 3.2, f"shape: {name}", KEY, "centre")
        draw_concrete(page, view, concrete, style.FRAME)
        for key, size in sizes.items():
            _dimension(page, view, concrete, literal(key), *size)
    return page


def _dimension(page, view, concrete, label, size, side, start):
    low, high = concrete.extent(np.eye(2))
    (left, bottom), (right, top) = view.place([low, high])
    upright = side in ("left", "right")
    ends = view.place(low + np.array([[start], [start + size]]))[:, int(upright)]
    # The lines of a circle's size run to its middle.
    further = (bottom - top) / 2 - 2 if concrete.discs.size else 0
    level, reach = {
        "bottom": (bottom + 4.6, -3.8 - further),
        "top": (top - 2.6, 1.8 + further),
        "left": (left - 2.6, 1.8),
        "right": (right + 4.6, -3.8),
        "middle": ((top + bottom) / 2, 0),
    }[side]
    draw_chain(page, sorted(ends), [label], level, upright=upright, reach=reach)


def arrangements():
    page, boxes = cells(5, 2, 33)
    for box, (arrangement, shape) in zip(boxes, ARRANGEMENTS, strict=True):
        entry = yaml.safe_load(f"{{arrangement: {arrangement}, shape: {shape}}}")
        entry["cover_ratio"] = 0.06 if "hollow" in shape else 0.1
        (section,) = read_chart_sections(node_of(entry))
        draw_thumbnail(page, box.inset(2, 1, 2, 12), section)
        caption = box.inset(top=22.5)
        written = "{points: […]}" if "points" in arrangement else arrangement
        below = page.paragraph(caption, _unbroken(written), KEY._replace(size=6.5), "centre")
        if shape != "rectangle":
            page.paragraph(
                caption._replace(top=below), f"shape: {_unbroken(shape)}", style.LABEL, "centre"
            )
    return page


def _unbroken(text):
    """The text as markup, in which a line may break only after a comma."""
    return literal(text.replace(": ", ":\N{NO-BREAK SPACE}"))


def bars():
    page, boxes = cells(4, 1, 39)
    for box, (shape, entry) in zip(boxes, BARS, strict=True):
        written = {"section": yaml.safe_load(shape), "bars": [yaml.safe_load(entry)]}
        section = open_section(MATERIALS | written, sized=False).section
        view = View.filling(box.inset(3, 1, 3, 12), section.shape)
        draw_concrete(page, view, section.shape, style.FRAME)
        draw_steel(page, view, section.layout, largest_bar=0.7)
        if "[" in entry:
            x, y = view.origin
            page.dot(x, y, 0.45, style.WHITE, style.RULE)
            page.text(x, y + 2.2, "[0, 0]", style.LABEL, "centre")
        page.paragraph(box.inset(top=29), literal(entry), KEY, "centre")
    return page
