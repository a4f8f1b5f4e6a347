"""Labels set along curves, each where it touches no other curve and no other text."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from charts.drawing.geometry import Box, Points
from charts.drawing.markup import text_width
from charts.drawing.page import Page, Text, cap_height, text_at
from charts.drawing.style import WHITE, TextStyle

# Points as x + iy, which one product turns.
Places: TypeAlias = NDArray[np.complex128]

# The side of a cell of the raster, in millimetres.
CELL = 0.2
FREE, TAKEN = 0, -1
# The white margin of a label, and the gap between that and anything else.
HALO, CLEARANCE = 0.3, 0.15


@dataclass
class Labeller:
    """Places labels in `frame` so that they touch no curve and no other text.

    `cells` is a raster of the frame that holds the number of the curve through each cell, or
    FREE, or TAKEN.
    """

    page: Page
    frame: Box
    cells: NDArray[np.int16] = field(init=False)
    curves: list[Points] = field(default_factory=list)

    def __post_init__(self) -> None:
        size = (int(self.frame.width / CELL) + 1, int(self.frame.height / CELL) + 1)
        self.cells = np.zeros(size, dtype=np.int16)
        self.cells[[0, -1], :] = self.cells[:, [0, -1]] = TAKEN

    def add(self, curve: Points) -> int:
        """Record a curve, and return its number."""
        self.curves.append(evenly_spaced(curve, CELL / 1.5))
        cells = self._cells_of(_places(self.curves[-1]))
        self.cells.put(cells, np.where(self.cells.take(cells) == FREE, len(self.curves), TAKEN))
        return len(self.curves)

    def avoid(self, lines: Iterable[Points]) -> None:
        """Keep labels off these lines."""
        for line in lines:
            self.cells.put(self._cells_of(_places(evenly_spaced(line, CELL / 1.5))), TAKEN)

    def reserve(self, corners: Points) -> None:
        """Keep labels out of a rectangle, turned or not."""
        sides = corners[1::2] - corners[0]
        if not sides[0, 1] and not sides[1, 0]:
            ends = np.unravel_index(self._cells_of(_places(corners[::2])), self.cells.shape)
            self.cells[tuple(slice(min(end), max(end) + 1) for end in ends)] = TAKEN
            return
        shares = _grid(*(int(1.5 * math.hypot(*side) / CELL) + 2 for side in sides.tolist()))
        middle = complex(*corners[1] + corners[3]) / 2
        self.cells.put(self._cells_of(_places(shares @ sides) + middle), TAKEN)

    def write(self, text: Text, *, on_white: bool = True) -> None:
        """Draw text, and keep later labels off it."""
        if on_white:
            self.page.area([text.corners(HALO)], WHITE)
        self.page.marks.append(text)
        self.reserve(text.corners(HALO + 2.5 * CLEARANCE))

    def write_first_clear(self, choices: Iterable[Text], *, on_white: bool = True) -> bool:
        """Draw the first of `choices` that touches nothing, and return whether there was one."""
        for text in choices:
            if self.is_clear(text.corners(HALO + CLEARANCE)):
                self.write(text, on_white=on_white)
                return True
        return False

    def is_clear(self, corners: Points) -> bool:
        """Whether a rectangle, turned or not, touches nothing."""
        first, second, _, last = _places(corners).tolist()
        along, across = second - first, last - first
        places = _rectangle(abs(along), abs(across)) * (along / abs(along))
        return not self.cells.take(self._cells_of(places + (second + last) / 2)).any()

    def clear_places(self, text: Text, places: Points) -> NDArray[np.bool_]:
        """Whether level text, moved from the origin to each place, would touch nothing."""
        marks = np.pad(self.cells != FREE, (1, 0)).cumsum(0, np.int32).cumsum(1, np.int32)
        corners = text.corners(HALO + CLEARANCE)
        (left, top), (right, bottom) = (
            np.unravel_index(self._cells_of(_places(places + corner)), self.cells.shape)
            for corner in (corners.min(axis=0), corners.max(axis=0))
        )
        right, bottom = right + 1, bottom + 1
        return np.asarray(
            marks[right, bottom] + marks[left, top] == marks[left, bottom] + marks[right, top]
        )

    def label(
        self,
        number: int,
        markup: str,
        style: TextStyle,
        shares: Sequence[float],
        over: Sequence[int] = (),
    ) -> bool:
        """Label a curve at the first of these shares of its length that has room; False if none.

        The label may interrupt the curves whose numbers are in `over`.
        """
        curve = _places(self.curves[number - 1])
        half_width = text_width(markup, style) / 2 + HALO + CLEARANCE
        half_height = cap_height(style) * (0.9 if "_" in markup else 0.5) + HALO + CLEARANCE
        reach = int(half_width / (CELL / 1.5)) + 1
        rectangle = _rectangle(2 * half_width, 2 * half_height)
        # One flag for each number, and a last one for TAKEN.
        is_open = np.zeros(len(self.curves) + 2, dtype=bool)
        is_open.put([FREE, number, *over], True)
        for share in shares:
            if not reach <= (place := int(share * (len(curve) - 1))) < len(curve) - reach:
                continue
            centre, chord = curve.item(place), curve.item(place + reach) - curve.item(place - reach)
            if abs(chord) <= 1.96 * half_width:
                continue
            cells = self._cells_of(rectangle * (chord / abs(chord)) + centre)
            if is_open.take(self.cells.take(cells)).all():
                angle = readable_angle(chord.real, chord.imag)
                self.write(text_at(centre.real, centre.imag, markup, style, "centre", angle))
                return True
        return False

    def _cells_of(self, places: Places) -> NDArray[np.intp]:
        """The number of each place's cell. Those beyond the frame fall on its taken border."""
        from_corner = (places - complex(self.frame.left, self.frame.top)).view(float)
        whole = (from_corner / CELL).astype(np.intp)
        cells = np.ravel_multi_index((whole[::2], whole[1::2]), self.cells.shape, mode="clip")
        return np.asarray(cells)


def readable_angle(dx: float, dy: float) -> float:
    """The angle in degrees of text along a direction on the page, never upside down."""
    return 90 - (90 - math.degrees(math.atan2(-dy, dx))) % 180


def evenly_spaced(curve: Points, step: float) -> Points:
    """A curve resampled at equal distances of at most `step`."""
    places, distance = _places(curve), np.zeros(len(curve))
    np.abs(places[1:] - places[:-1]).cumsum(out=distance[1:])
    steps = int(distance[-1] / step) + 1
    spaced = np.interp(np.arange(steps + 1) * (distance[-1] / steps), distance, places)
    return np.asarray(spaced).view(float).reshape(-1, 2)


def outwards_from(share: float, reach: float = 0.5, count: int = 20) -> list[float]:
    """Shares of a curve's length to try, nearest to `share` first."""
    steps = [step * (reach / count) for step in range(1, count + 1)]
    return [share, *(share + side * step for step in steps for side in (1, -1))]


def _places(points: Points) -> Places:
    return np.ascontiguousarray(points, dtype=float).view(complex)[:, 0]


@lru_cache(maxsize=256)
def _rectangle(width: float, height: float) -> Places:
    """Places that cover a rectangle round the origin, closer together than cells."""
    counts = (2 * int(side / 2 / CELL * 1.3) + 3 for side in (width, height))
    return _places(_grid(*counts) * (width, height))


@lru_cache(maxsize=256)
def _grid(along: int, across: int) -> Points:
    """So many rows and columns of points, over a unit square round the origin."""
    shares = np.meshgrid(np.linspace(-0.5, 0.5, along), np.linspace(-0.5, 0.5, across))
    return np.stack(shares, axis=-1).reshape(-1, 2)
