"""The figures of signs: a section's axes, a column's end moments, and the programs' local axes."""

from itertools import groupby

import numpy as np
import shapely

from charts import api
from charts.drawing import style
from charts.drawing.dimensions import draw_arrow, draw_chain
from charts.drawing.markup import literal
from charts.drawing.style import Pen, TextStyle
from charts.figures.section import View, draw_concrete, draw_steel
from charts.inputs.loads.layouts import shipped_layouts
from charts.inputs.sources import open_section
from solver.sections.shape import rectangle
from tests.pictures.sections import KEY, MATERIALS, cells

B, H, AXIS_DISTANCE = 360, 500, 55
COLUMN = MATERIALS | {
    "section": {"b": B, "h": H},
    "bars": [{"arrangement": "corners", "axis_distance": AXIS_DISTANCE, "diameter": 32}],
}
AXIS, LOAD = Pen(0.4, style.MUTED), TextStyle(7.5, colour=style.SIGNAL)
# The caption of each load, in kN and kN·m.
LOADS = {
    "**A positive $M_x$**\ncompresses the top": (1000, 150, 0),
    "**A positive $M_y$**\ncompresses the right side": (1000, 0, 115),
    "**Both:** the angle $α$ points\nto the compressed side": (1000, 150, 85),
}
# The moments at the bottom and at the top, and whether the column is a cantilever.
END_MOMENTS = {
    "Same sign: single curvature": (30, 60, False),
    "Opposite signs: double curvature": (-45, 60, False),
    "A cantilever, fixed at the bottom": (60, 20, True),
}


def axes():
    """The section's sizes, and the zone that the solver finds compressed under each load."""
    page, boxes = cells(4, 1, 50)
    section = open_section(COLUMN).section
    views = [View.filling(box.inset(7, 7, 9, 14), section.shape) for box in boxes]
    captions = ["**$N$ is positive**\nin compression", *LOADS]
    results = [None, *api.check(COLUMN, list(LOADS.values())).results]
    for box, view, caption, result in zip(boxes, views, captions, results, strict=True):
        draw_concrete(page, view, section.shape)
        if result:
            page.area([view.place(_compressed_zone(result))], style.COMPRESSED)
        page.area(view.outlines(section.shape), None, style.FRAME)
        draw_steel(page, view, section.layout)
        _draw_axes(page, view, "$x$", "$y$")
        if result:
            _draw_load(page, view, result)
        page.paragraph(box.inset(top=43.5, right=2), caption, style.SMALL, "centre")
    (left, top), (right, bottom) = views[0].place([(-B / 2, H / 2), (B / 2, -H / 2)])
    draw_chain(page, [left, right], ["$b$"], bottom + 4.6, reach=-3.8)
    draw_chain(page, [top, bottom], ["$h$"], left - 2.6, upright=True, reach=1.8)
    bar = bottom - AXIS_DISTANCE * views[0].scale
    draw_chain(page, [bar, bottom], [""], right + 2.6, upright=True, reach=-4.4)
    page.text(right + 4, (bar + bottom) / 2, "$d$′", style.LABEL)
    _draw_angle(page, views[-1], results[-1].neutral_axis_angle)
    return page


def _towards(degrees):
    """Unit vectors at these angles from +y towards +x."""
    return np.stack([np.sin(np.radians(degrees)), np.cos(np.radians(degrees))], axis=-1)


def _compressed_zone(result):
    along = _towards(result.neutral_axis_angle)
    concrete, across = shapely.box(-B / 2, -H / 2, B / 2, H / 2), along[::-1] * (H, -H)
    edge = (shapely.get_coordinates(concrete) @ along).max() * along
    neutral = edge - result.neutral_axis_depth * along
    band = shapely.Polygon([neutral - across, neutral + across, edge + across, edge - across])
    return shapely.get_coordinates(concrete & band)


def _draw_axes(page, view, right, up, font=style.SMALL):
    (x, y), (side, top) = view.origin, view.place((B / 2, H / 2))
    draw_arrow(page, (x, y), (side + 4, y), AXIS)
    draw_arrow(page, (x, y), (x, top - 4), AXIS)
    page.text(side + 4.7, y, right, font)
    page.text(x + 1.2, top - 3.8, up, font)
    page.dot(x, y, 0.5, style.WHITE, style.RULE)


def _draw_load(page, view, result):
    x, y = view.place(1000 * np.array([result.my, result.mx]) / result.n)
    page.dot(x, y, 0.8, style.SIGNAL)
    page.text(x - 1.9, y - 1.9, "$N$", LOAD, "centre")


def _draw_angle(page, view, angle):
    pen = Pen(0.5, style.ACCENT)
    draw_arrow(page, view.origin, view.place(0.6 * H * _towards(angle)), pen)
    page.line(view.place(0.15 * H * _towards(np.linspace(0, angle))), pen)
    x, y = view.place(0.2 * H * _towards(angle / 2))
    page.text(x, y, "$α$", TextStyle(7.5, colour=style.ACCENT), "centre")


def end_moments():
    """Each column as it bends, seen with +y to the right, beside the diagram of its Mx."""
    page, boxes = cells(3, 1, 52)
    for box, (caption, (bottom, top, cantilever)) in zip(boxes, END_MOMENTS.items(), strict=True):
        page.text(box.centre[0], box.bottom - 1.5, f"**{caption}**", style.SMALL, "centre")
        column, diagram = box.inset(top=6, bottom=11).columns(2, 3)
        _draw_bent_column(page, column, bottom, top, cantilever)
        x = diagram.centre[0] - 4
        foot, head = (x + bottom / 7, diagram.bottom), (x + top / 7, diagram.top)
        page.area([[(x, diagram.bottom), foot, head, (x, diagram.top)]], style.TINT, style.RULE)
        page.line([(x, diagram.bottom), (x, diagram.top)], Pen(1.2, style.MUTED))
        page.text(x + 2, diagram.top - 2.8, literal(f"Mx_top = {top}"), KEY, "centre")
        label = literal(f"Mx_bottom = {bottom}".replace("-", "−"))
        page.text(x + 2, diagram.bottom + 2.8, label, KEY, "centre")
    return page


def _draw_bent_column(page, box, bottom, top, cantilever):
    """Draw the elastic line, with the compressed face shaded: it is the concave one."""
    z, half, x = np.linspace(0, 1, 201), 1.6, box.centre[0] - 1
    moments = bottom + (top - bottom) * z
    sway = bottom * z**2 / 2 + (top - bottom) * z**3 / 6
    sway -= 0 if cantilever else z * sway[-1]
    sway *= (4 if cantilever else 1.2 if bottom * top < 0 else 2.6) / np.abs(sway).max()
    axis = np.column_stack([x + sway, box.bottom - z * box.height])

    def strip(points, one, other):
        return np.vstack([np.add(points, (one, 0)), np.add(points[::-1], (other, 0))])

    page.area([strip(axis, -half, half)], style.TINT)
    for sign in (-1, 1):
        if (compressed := axis[sign * moments > 0]).size:
            page.area([strip(compressed, 0, sign * half)], style.COMPRESSED)
    page.area([strip(axis, -half, half)], None, style.FRAME)
    page.line([(x, box.bottom), (x, box.top)], style.LEVEL_LINE)
    ground = box.bottom + (0 if cantilever else 2.4)
    if not cantilever:
        page.area([[(x, box.bottom), (x - 1.5, ground), (x + 1.5, ground)]], None, style.RULE)
        wall, tip = x - half - 2.4, x - half
        page.area(
            [[(tip, box.top), (wall, box.top - 1.5), (wall, box.top + 1.5)]], None, style.RULE
        )
        page.line([(wall - 0.7, box.top - 2.2), (wall - 0.7, box.top + 2.2)], style.FRAME)
    page.rule(x - 3.5, x + 3.5, ground, style.FRAME)
    hatches = [[(x + dx, ground), (x + dx - 1, ground + 1)] for dx in np.arange(-2.5, 4)]
    page.lines(hatches, style.HAIRLINE)
    draw_arrow(page, (axis[-1, 0], box.top - 6), (axis[-1, 0], box.top), Pen(0.7, style.SIGNAL))
    page.text(axis[-1, 0] + 1, box.top - 4.6, "$N$", LOAD)
    draw_arrow(page, (x + 3, box.bottom - 4), (x + 7.5, box.bottom - 4), AXIS)
    page.text(x + 8, box.bottom - 4.2, "$y$", style.SMALL)


def local_axes():
    """The section with the local axes of each shipped layout that states them."""

    def directions(layout):
        return layout.axes.right, layout.axes.up

    known = sorted((one for one in shipped_layouts().values() if one.axes), key=directions)
    groups = [(key, [one.name for one in ones]) for key, ones in groupby(known, directions)]
    groups.sort(key=lambda group: group[1])
    page, boxes = cells(len(groups), 1, 32)
    for box, (names, programs) in zip(boxes, groups, strict=True):
        view = View.filling(box.inset(top=6, bottom=6), rectangle(B, H))
        draw_concrete(page, view, rectangle(B, H), style.FRAME)
        _draw_axes(page, view, *(name.replace("-", "−") for name in names), KEY)
        page.text(box.centre[0], box.bottom - 2, ", ".join(programs), style.SMALL, "centre")
    return page
