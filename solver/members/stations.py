"""The stations of a column, and how their curvatures add up to deflections.

The deflection v is measured from the line of the axial force, and −v″ = curvature. It is a parabola
over each element of three stations, and the curvatures are summed by Simpson's rule.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.arrays import Floats

ELEMENTS = 16
# ∫v′² over an element of unit length, from the deflections at its ends and its middle.
ELEMENT_STIFFNESS = np.array([[7, -8, 1], [-8, 16, -8], [1, -8, 7]]) / 3
SIMPSON = np.array([1, 4, 1]) / 6
# The parabola through those three, at each quarter of the element.
AT_QUARTERS = np.array([[8, 0, 0], [3, 6, -1], [0, 8, 0], [-1, 6, 3], [0, 0, 8]]) / 8


@dataclass(frozen=True, eq=False)
class Stations:
    """The stations that deflect, on a length of 1: stiffness · v = weights · curvature.

    That length is the share `span` of an effective length. `interpolation` takes the deflections
    of the stations to those of the sections to be verified, which are at `section_heights`.
    """

    heights: Floats
    weights: Floats
    stiffness: Floats
    span: float
    section_heights: Floats
    interpolation: Floats

    @cached_property
    def influence(self) -> Floats:
        """The deflection of each station (rows) for a unit curvature at each (columns)."""
        return np.asarray(np.linalg.solve(self.stiffness, np.diag(self.weights)))

    @cached_property
    def bands(self) -> Floats:
        """The terms of `stiffness` on its diagonal and the two beyond, a row for each station."""
        padded = np.pad(self.stiffness, ((0, 0), (0, 2)))
        return np.column_stack([np.diagonal(padded, offset) for offset in range(3)])


def _of_elements(ends: Floats, *, fixed: bool) -> Stations:
    """The stations of elements between `ends`. The bottom is pinned, or `fixed` against turning."""
    count = len(ends) - 1
    heights, sections = (
        np.interp(np.arange(parts * count + 1) / parts, np.arange(count + 1), ends)
        for parts in (2, 4)
    )
    weights, stiffness = np.zeros(heights.size), np.zeros((heights.size, heights.size))
    interpolation = np.zeros((sections.size, heights.size))
    for element, length in enumerate(np.diff(ends)):
        own = slice(2 * element, 2 * element + 3)
        weights[own] += SIMPSON * length
        stiffness[own, own] += ELEMENT_STIFFNESS / length
        interpolation[4 * element : 4 * element + 5, own] = AT_QUARTERS
    free, span = (slice(0, -1), 0.5) if fixed else (slice(1, -1), 1.0)
    return Stations(
        heights[free], weights[free], stiffness[free, free], span, sections, interpolation[:, free]
    )


def one_station(height: float, c: float) -> Stations:
    """A critical section alone, whose deflection is le²/c times its curvature."""
    heights = np.array([height])
    return Stations(heights, np.ones(1), np.array([[c]]), 1.0, heights, np.ones((1, 1)))


PINNED = _of_elements(np.linspace(0, 1, ELEMENTS + 1), fixed=False)
# The upper half of PINNED, for a column that bends alike above and below its middle.
HALF_PINNED = _of_elements(np.linspace(0, 1, ELEMENTS // 2 + 1), fixed=True)
# The stations crowd at the base, where the steel yields over a short length.
CANTILEVER = _of_elements(np.linspace(0, 1, ELEMENTS + 1) ** 2, fixed=True)
