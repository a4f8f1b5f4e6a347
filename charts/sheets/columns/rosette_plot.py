"""The rosette: one octant or quadrant of contours for each axial force, round one origin."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from charts.drawing import style
from charts.drawing.geometry import Box, Points
from charts.drawing.markup import text_width
from charts.drawing.page import Page
from charts.drawing.plot import BOTTOM_ROOM, Plot
from charts.drawing.style import Pen, TextStyle
from charts.sheets.columns.captions import ChartCaptions
from charts.sheets.columns.example import Example
from charts.sheets.columns.family_plot import (
    draw_curves,
    draw_example_lines,
    label_curves,
    round_scales,
    scaled_axis,
)
from solver.families.interpolation import Sector

UP, RIGHT, DOWN, LEFT = (0, 1), (1, 0), (0, -1), (-1, 0)
ARROWS = {UP: "↑", RIGHT: "→", DOWN: "↓", LEFT: "←"}
# The directions of the first and the second moment, clockwise. The small sectors of high ν come
# last, on the left, where they save width.
OCTANTS = (
    *((UP, LEFT), (UP, RIGHT), (RIGHT, UP), (RIGHT, DOWN)),
    *((DOWN, RIGHT), (DOWN, LEFT), (LEFT, DOWN), (LEFT, UP)),
)
# μx runs across the page, as the moment does on every other sheet.
QUADRANTS = ((RIGHT, UP), (RIGHT, DOWN), (LEFT, DOWN), (LEFT, UP))
BORDER = Pen(0.9, style.ACCENT)
SECTOR_LABEL_TYPE, SECTOR_LABEL_HEIGHT = TextStyle(9.5, bold=True, colour=style.ACCENT), 9.4
NUMBER_ROOM, TITLE_ROOM = 6.6, 4.4


@dataclass(frozen=True)
class PlacedSector:
    """A sector in its place in the rosette, with the directions in which its two moments run."""

    sector: Sector
    first: tuple[int, int]
    second: tuple[int, int]
    is_octant: bool
    captions: ChartCaptions

    @cached_property
    def to_plot(self) -> Points:
        """The matrix that takes rows of its two moments to the plot's coordinates."""
        return np.multiply([self.first, self.second], self.captions.axes.factor, dtype=float)

    @cached_property
    def lines(self) -> list[tuple[float, Points]]:
        """The ω and the plotted points of each contour."""
        return [
            (contour.steel_factor, contour.points @ self.to_plot)
            for contour in self.sector.contours
        ]

    @cached_property
    def outline(self) -> Points:
        """Points that bound it on the plot: the origin and the two outermost contours."""
        return np.vstack([np.zeros((1, 2)), *(points for _, points in self.lines[-2:])])

    @cached_property
    def label(self) -> tuple[str, str]:
        """The two lines of its label: its axial force, and the directions of its moments."""
        captions = self.captions
        first, second = map(captions.moment, "12" if self.is_octant else "xy")
        axes = f"{captions.order}{first} {ARROWS[self.first]}   {second} {ARROWS[self.second]}"
        beyond = captions.words("chart.no_curve")
        return captions.level(self.sector.n), axes if self.sector.contours else beyond

    def label_corners(self, scale: float) -> Points:
        """Two opposite corners of its label, clear of curves and borders, in mm from the origin."""
        width = max(map(text_width, self.label, (SECTOR_LABEL_TYPE, style.SMALL))) + 4
        half = np.array([width, SECTOR_LABEL_HEIGHT]) / 2
        along, across = np.array(self.first), np.array(self.second)
        angle = np.radians(29 if self.is_octant else 45)
        outward = np.cos(angle) * along + np.sin(angle) * across
        distance = scale * (self.outline @ outward).max() + half @ np.abs(outward) + 3
        borders = [across, (along - across) / np.sqrt(2) if self.is_octant else along]
        for inward in borders:
            distance = max(distance, (half @ np.abs(inward) + 1.5) / (outward @ inward))
        return np.array([distance * outward - half, distance * outward + half])


def draw_rosette(
    page: Page,
    room: Box,
    sectors: Sequence[Sector],
    example: Example | None,
    captions: ChartCaptions,
    *,
    octants: bool,
) -> Plot:
    """Draw the sectors round one origin, as octants or quadrants, with labels and the example."""
    places = zip(sectors, OCTANTS if octants else QUADRANTS, strict=False)
    placed_sectors = [PlacedSector(sector, *axes, octants, captions) for sector, axes in places]
    plot = _plot(page, room, placed_sectors)
    plot.draw_grids_and_frame()
    _draw_scales(plot, captions, octants)
    _draw_borders(plot, octants)
    drawn = [draw_curves(plot, placed.lines, captions) for placed in placed_sectors]
    for placed in placed_sectors:
        _draw_label(plot, placed)
    if example:
        moments = sorted(example.ratios[1:], reverse=True) if octants else example.ratios[1:]
        for placed in placed_sectors:
            if placed.sector.n in dict(example.readings):
                draw_example_lines(plot, np.array(moments) @ placed.to_plot)
    for curves in drawn:
        label_curves(plot, curves, captions, [0.62 if octants else 0.55] * len(curves))
    return plot


def _plot(page: Page, room: Box, placed_sectors: Sequence[PlacedSector]) -> Plot:
    """The plot, at the largest round scale that holds every curve and every sector's label."""
    frame = room.inset(NUMBER_ROOM + TITLE_ROOM, 4.0, NUMBER_ROOM, BOTTOM_ROOM + 0.5)
    outline = np.vstack([placed.outline for placed in placed_sectors])
    size = np.array([frame.width, frame.height]) - 1
    box = np.array([outline.min(axis=0), outline.max(axis=0)])
    for scale in round_scales(placed_sectors[0].captions.axes.scale_units[0]):
        if ((box[1] - box[0]) * scale > size).any():
            continue
        points = np.vstack(
            [box, *(placed.label_corners(scale) / scale for placed in placed_sectors)]
        )
        if (np.ptp(points, axis=0) * scale <= size).all():
            break
    low, high = points.min(axis=0) - 0.5 / scale, points.max(axis=0) + 0.5 / scale
    x = replace(scaled_axis(low[0], high[0], scale, frame.width, 11), shown=abs)
    y = replace(scaled_axis(low[1], high[1], scale, frame.height, 11), shown=abs)
    spare_x = (frame.width - (x.high - x.low) * scale) / 2
    spare_y = (frame.height - (y.high - y.low) * scale) / 2
    return Plot(page, frame.inset(spare_x, spare_y, spare_x, spare_y), x, y)


def _draw_scales(plot: Plot, captions: ChartCaptions, octants: bool) -> None:
    """Number the frame all round, and write beside each scale what it measures."""
    words, frame = captions.words, plot.frame
    plot.draw_numbers(plot.x.numbers(words), plot.y.numbers(words), all_round=True)
    either = words("chart.either", one=captions.moment("1"), two=captions.moment("2"))
    across, up = (captions.order + (either if octants else captions.moment_title(a)) for a in "xy")
    x, y = plot.place((0, 0))
    x, y = (
        np.clip(x, frame.left + 35, frame.right - 35),
        np.clip(y, frame.top + 35, frame.bottom - 35),
    )
    plot.page.text(x, frame.bottom + 7, f"←  {across}  →", style.BODY, "centre")
    plot.page.text(frame.left - NUMBER_ROOM - 2.6, y, f"←  {up}  →", style.BODY, "centre", 90)


def _draw_borders(plot: Plot, octants: bool) -> None:
    x, y = plot.x, plot.y
    ends = [(x.low, 0.0), (x.high, 0.0), (0.0, y.low), (0.0, y.high)]
    if octants:
        corners = np.array([(across, up) for across in (x.low, x.high) for up in (y.low, y.high)])
        ends += (np.sign(corners) * np.abs(corners).min(axis=1, keepdims=True)).tolist()
    borders = plot.place([[(0, 0), end] for end in ends])
    plot.page.lines(borders, BORDER)
    plot.labeller.avoid(borders)


def _draw_label(plot: Plot, placed: PlacedSector) -> None:
    (left, bottom), (right, top) = plot.place(placed.label_corners(plot.scale[0]) / plot.scale[0])
    box = Box(left, top, right, bottom)
    level, axes = placed.label
    plot.page.box(box, style.WHITE, Pen(0.45, style.ACCENT))
    plot.page.text(box.centre[0], top + 2.9, level, SECTOR_LABEL_TYPE, "centre")
    plot.page.text(box.centre[0], top + 6.6, axes, style.SMALL, "centre")
    plot.labeller.reserve(box.corners)
