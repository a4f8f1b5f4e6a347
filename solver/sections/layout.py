"""Where the steel lies: bars, and steel smeared along lines and rings."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from solver.arrays import Floats
from solver.sections.shape import extent_of


@dataclass(frozen=True, eq=False)
class Layout:
    """The places and areas of steel.

    Rows of `bars` are (x, y, area), of `lines` (x0, y0, x1, y1, area), and of `rings`
    (x, y, radius, area).
    """

    bars: Floats = field(default_factory=lambda: np.empty((0, 3)))
    lines: Floats = field(default_factory=lambda: np.empty((0, 5)))
    rings: Floats = field(default_factory=lambda: np.empty((0, 4)))

    @cached_property
    def area(self) -> float:
        """The area of all the steel."""
        return float(sum(part[:, -1].sum() for part in (self.bars, self.lines, self.rings)))

    @cached_property
    def points(self) -> Floats:
        """The centre of each bar, and both ends of each line."""
        return np.vstack([self.bars[:, :2], self.lines[:, :2], self.lines[:, 2:4]])

    def extent(self, direction: Floats) -> tuple[Floats, Floats]:
        """The lowest and highest level of the steel along each column of `direction`."""
        return extent_of(self.points, self.rings, direction)

    def moved(self, offset: Floats) -> "Layout":
        """The same steel, shifted by (x, y)."""
        return Layout(
            self.bars + np.r_[offset, 0],
            self.lines + np.r_[offset, offset, 0],
            self.rings + np.r_[offset, 0, 0],
        )

    def __mul__(self, factor: float) -> "Layout":
        """The same places with `factor` times the steel."""
        return Layout(
            self.bars * (1, 1, factor),
            self.lines * (1, 1, 1, 1, factor),
            self.rings * (1, 1, 1, factor),
        )

    def __add__(self, other: "Layout") -> "Layout":
        return Layout(
            np.vstack([self.bars, other.bars]),
            np.vstack([self.lines, other.lines]),
            np.vstack([self.rings, other.rings]),
        )
