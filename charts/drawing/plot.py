"""A pair of linear axes on a page: a fine grid under a major one, numbered ticks, curves."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from charts.common.words import Words
from charts.drawing import style
from charts.drawing.geometry import Box, Points
from charts.drawing.labels import Labeller, outwards_from
from charts.drawing.markup import text_width
from charts.drawing.page import Page
from charts.drawing.style import Pen, TextStyle

# The room that the numbers and the titles take, to the left of a plot and below it.
LEFT_ROOM, BOTTOM_ROOM = 13.0, 9.5
FINEST_SPACING = 1.75


@dataclass(frozen=True)
class Axis:
    """A linear axis from `low` to `high`, numbered at every `step` with `shown(value)`."""

    low: float
    high: float
    step: float
    title: str = ""
    shown: Callable[[float], float] = float

    @classmethod
    def covering(cls, values: ArrayLike, title: str = "", steps: int = 8) -> "Axis":
        """An axis with round ends that takes in zero and all the values, in about `steps` steps."""
        low, high = min(float(np.min(values)), 0.0), max(float(np.max(values)), 0.0)
        step = round_step((high - low or 1.0) / steps)
        ends = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
        return cls(ends[0] * step, max(ends[1], ends[0] + 1) * step, step, title)

    @property
    def decimals(self) -> int:
        """The decimal places that the step needs."""
        return max(0, -math.floor(math.log10(self.step) + 1e-9))

    def ticks(self, division: int = 1) -> Points:
        """The multiples of `step / division` that lie on the axis."""
        step = self.step / division
        first, last = math.ceil(self.low / step - 1e-6), math.floor(self.high / step + 1e-6)
        return np.arange(first, last + 1, dtype=float) * step

    def numbers(self, words: Words) -> dict[float, str]:
        """The printed number of each tick, by its value."""
        return {tick: words.number(self.shown(tick), self.decimals) for tick in self.ticks()}

    def fine_ticks(self, length: float) -> Points:
        """The ticks of the finest round division that is legible on an axis `length` mm long."""
        spacing = length * self.step / (self.high - self.low)
        leading = round(self.step / 10 ** math.floor(math.log10(self.step) + 1e-9))
        divisions = {1: (10, 5, 2), 2: (10, 4, 2)}.get(leading, (10, 5))
        return self.ticks(next((n for n in divisions if spacing / n >= FINEST_SPACING), 1))


def round_step(least: float, factors: Iterable[float] = (1, 2, 5, 10)) -> float:
    """The first of `factors`, times a power of ten, that reaches `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in factors if factor * power >= least * (1 - 1e-9))


@dataclass
class Plot:
    """A pair of axes on a page. `frame` is the gridded area, with numbers and titles outside it."""

    page: Page
    frame: Box
    x: Axis
    y: Axis

    @cached_property
    def labeller(self) -> Labeller:
        return Labeller(self.page, self.frame)

    @property
    def scale(self) -> tuple[float, float]:
        """Millimetres for one unit of each axis."""
        x, y = self.x, self.y
        return self.frame.width / (x.high - x.low), self.frame.height / (y.high - y.low)

    def place(self, points: ArrayLike) -> Points:
        """Points converted from the axes' units to page coordinates."""
        (across, up), placed = self.scale, np.array(points, dtype=float)
        placed[..., 0] = (placed[..., 0] - self.x.low) * across + self.frame.left
        placed[..., 1] = (placed[..., 1] - self.y.low) * -up + self.frame.bottom
        return placed

    def draw_axes(self, words: Words, *, fine: bool = True) -> None:
        """Draw the grids, the frame, the numbers and the titles of both axes."""
        self.draw_grids_and_frame(fine=fine)
        page, frame, numbers = self.page, self.frame, self.y.numbers(words)
        self.draw_numbers(self.x.numbers(words), numbers)
        widest = max(text_width(number, style.SMALL) for number in numbers.values())
        page.text(frame.centre[0], frame.bottom + 7, self.x.title, style.BODY, "centre")
        page.text(
            frame.left - widest - 4.4, frame.centre[1], self.y.title, style.BODY, "centre", 90
        )

    def draw_grids_and_frame(self, *, fine: bool = True) -> None:
        """Draw the grids, the lines through zero, and the frame."""
        x, y, frame = self.x, self.y, self.frame
        if fine:
            self.draw_grid(x.fine_ticks(frame.width), y.fine_ticks(frame.height), style.FINE_GRID)
        self.draw_grid(x.ticks(), y.ticks(), style.MAJOR_GRID if fine else style.FINE_GRID)
        xs, ys = ([0.0] if axis.low < 0 < axis.high else [] for axis in (x, y))
        self.draw_grid(xs, ys, style.RULE)
        self.page.box(frame, None, style.FRAME)

    def draw_numbers(
        self, xs: dict[float, str], ys: dict[float, str], *, all_round: bool = False
    ) -> None:
        """Draw the numbers of the ticks below and to the left, or `all_round` the frame."""
        page, frame, sides = self.page, self.frame, 2 if all_round else 1
        for tick, number in xs.items():
            for y in (frame.bottom + 2.8, frame.top - 2.8)[:sides]:
                page.text(self.place((tick, 0))[0], y, number, style.SMALL, "centre")
        for tick, number in ys.items():
            y = self.place((0, tick))[1]
            page.text(frame.left - 1.4, y, number, style.SMALL, "right")
            if all_round:
                page.text(frame.right + 1.4, y, number, style.SMALL)

    def draw_grid(self, xs: Iterable[float], ys: Iterable[float], pen: Pen) -> None:
        """Draw vertical lines at `xs` and horizontal ones at `ys`, across the frame."""
        vertical = [((x, self.y.low), (x, self.y.high)) for x in xs]
        horizontal = [((self.x.low, y), (self.x.high, y)) for y in ys]
        if vertical or horizontal:
            self.page.lines(self.place(vertical + horizontal), pen)

    def curve(self, points: ArrayLike, pen: Pen = style.CURVE) -> int:
        """Draw a curve, and return its number for `label`. Draw all before labelling any."""
        placed = self.place(points)
        self.page.lines([placed], pen, clip=self.frame)
        return self.labeller.add(placed)

    def label(
        self, curve: int, markup: str, near: float = 0.5, font: TextStyle = style.LABEL
    ) -> bool:
        """Label a curve as near as there is room to a share of its length; False if nowhere."""
        return self.labeller.label(curve, markup, font, outwards_from(near, 1.0, 60))

    def point(self, point: ArrayLike, colour: str = style.SIGNAL, *, hollow: bool = False) -> None:
        """Mark a point with a dot of the usual size, filled or hollow."""
        self.dot(point, 0.75, style.WHITE if hollow else colour, Pen(0.7, colour))

    def dot(self, point: ArrayLike, radius: float, fill: str, pen: Pen) -> None:
        """Draw a dot of `radius` mm at a point, and keep labels off it."""
        x, y = self.place(point)
        self.page.dot(x, y, radius, fill, pen)
        self.labeller.reserve(Box.around(x, y, 1).corners)
