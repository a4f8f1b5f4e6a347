"""A page as a list of marks, which any back end can render and any test can measure."""

import cmath
import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from charts.drawing.geometry import MM_PER_POINT, Box, Points, circle_points
from charts.drawing.markup import text_width, wrap
from charts.drawing.style import BODY, Pen, TextStyle
from charts.drawing.typefaces import CAP_HEIGHT

Align: TypeAlias = Literal["left", "centre", "right"]
SHARE_BEFORE_ANCHOR: dict[Align, float] = {"left": 0.0, "centre": 0.5, "right": 1.0}
LEADING = 1.3


class Path(NamedTuple):
    """Polylines, stroked with `pen`, filled by the even-odd rule with `fill`, or both."""

    lines: tuple[Points, ...]
    pen: Pen | None
    fill: str | None = None
    clip: Box | None = None


class Text(NamedTuple):
    """One line of text, placed by the start of its baseline and turned `angle`° anticlockwise."""

    x: float
    y: float
    markup: str
    style: TextStyle
    angle: float = 0.0

    def corners(self, padding: float = 0.0) -> Points:
        """The corners of the rectangle round the digits, the capitals and any subscript."""
        height = cap_height(self.style)
        depth = 0.4 * height if "_" in self.markup else 0.0
        width = text_width(self.markup, self.style)
        left, top, right, bottom = -padding, -height - padding, width + padding, depth + padding
        turn, start = _turn(self.angle), complex(self.x, self.y)
        corners = (left, top), (right, top), (right, bottom), (left, bottom)
        turned = np.array([start + turn * complex(x, y) for x, y in corners])
        return turned.view(float).reshape(4, 2)


def text_at(
    x: float, y: float, markup: str, style: TextStyle, align: Align = "left", angle: float = 0.0
) -> Text:
    """Text anchored half way up its capitals, at its left end, its centre or its right end."""
    back = SHARE_BEFORE_ANCHOR[align] * text_width(markup, style)
    start = complex(x, y) + _turn(angle) * complex(-back, cap_height(style) / 2)
    return Text(start.real, start.imag, markup, style, angle)


def cap_height(style: TextStyle) -> float:
    """The height of capitals and digits, in millimetres."""
    return CAP_HEIGHT * style.size * MM_PER_POINT


def line_height(style: TextStyle) -> float:
    """The distance between baselines, in millimetres."""
    return LEADING * style.size * MM_PER_POINT


def paragraph_height(markup: str, style: TextStyle, width: float) -> float:
    """The height in millimetres of the markup wrapped to `width`."""
    return len(wrap(markup, style, width)) * line_height(style)


def _turn(angle: float) -> complex:
    """The factor that turns x + iy by `angle`° anticlockwise on the page, where y runs down."""
    return cmath.rect(1.0, -math.radians(angle))


@dataclass
class Page:
    """A page to draw on, in mm from its top left corner. Later marks cover earlier ones."""

    width: float
    height: float
    marks: list[Path | Text] = field(default_factory=list)

    def lines(self, lines: Iterable[ArrayLike], pen: Pen, clip: Box | None = None) -> None:
        """Draw several polylines, cut off at `clip` if given."""
        self.marks.append(Path(_arrays(lines), pen, None, clip))

    def line(self, points: ArrayLike, pen: Pen) -> None:
        """Draw one polyline."""
        self.lines([points], pen)

    def rule(self, left: float, right: float, y: float, pen: Pen) -> None:
        """Draw a horizontal line."""
        self.line([(left, y), (right, y)], pen)

    def area(
        self,
        rings: Iterable[ArrayLike],
        fill: str | None,
        pen: Pen | None = None,
        clip: Box | None = None,
    ) -> None:
        """Draw closed rings, filled or outlined. A ring inside another is a hole."""
        closed = (np.concatenate([ring, ring[:1]]) for ring in _arrays(rings))
        self.marks.append(Path(tuple(closed), pen, fill, clip))

    def box(self, box: Box, fill: str | None, pen: Pen | None = None) -> None:
        """Draw a rectangle, filled or outlined."""
        self.area([box.corners], fill, pen)

    def dot(
        self, x: float, y: float, radius: float, fill: str | None, pen: Pen | None = None
    ) -> None:
        """Draw a circle, filled or outlined."""
        self.marks.append(Path((circle_points(x, y, radius),), pen, fill))

    def text(
        self,
        x: float,
        y: float,
        markup: str,
        style: TextStyle = BODY,
        align: Align = "left",
        angle: float = 0.0,
    ) -> Text:
        """Draw one line of text, with `y` half way up its capitals, and return its mark."""
        text = text_at(x, y, markup, style, align, angle)
        self.marks.append(text)
        return text

    def paragraph(
        self, box: Box, markup: str, style: TextStyle = BODY, align: Align = "left"
    ) -> float:
        """Draw text wrapped to `box` from its top, and return the y where it ends."""
        x, y = box.left + SHARE_BEFORE_ANCHOR[align] * box.width, box.top
        for line in wrap(markup, style, box.width):
            self.text(x, y + line_height(style) / 2, line, style, align)
            y += line_height(style)
        return y


def _arrays(lines: Iterable[ArrayLike]) -> tuple[Points, ...]:
    return tuple(np.asarray(line, dtype=float) for line in lines)
