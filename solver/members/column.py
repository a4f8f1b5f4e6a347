"""A column of constant section, its first-order loads, and the total moments that they cause.

Arrays of moments have the rows Mx and My, and a last axis of loads. They are internal moments,
signed as in a section, so end moments of the same sign bend the column in single curvature.
"""

from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats, Ints, columns


class Column(NamedTuple):
    """The real length, and the effective lengths for the bending of Mx and of My.

    A column is pinned at both ends, or else a `cantilever` that is fixed at the bottom.
    """

    length: float
    effective_lengths: tuple[float, float]
    cantilever: bool = False


class FirstOrder(NamedTuple):
    """Axial forces, and the moments at the top and at the bottom, which vary linearly between."""

    n: Floats
    top: Floats
    bottom: Floats

    def only(self, which: Ints | Bools) -> "FirstOrder":
        """Some of the loads."""
        return FirstOrder._make(columns(part, which) for part in self)

    def at(self, heights: Floats) -> Floats:
        """The moments (2, heights, loads) at shares of the length from the bottom."""
        share = heights[:, None]
        return np.asarray((1 - share) * self.bottom[:, None] + share * self.top[:, None])


class Totals(NamedTuple):
    """The moments (2, sections, loads), second order included, at the sections to be verified.

    `heights` are those of the sections, as shares of the length from the bottom. A load that is not
    `stable` has no equilibrium, and its moments are NaN.
    """

    heights: Floats
    moments: Floats
    stable: Bools


def greatest_by_load(sizes: Floats, load: Ints, count: int) -> Floats:
    """For each of `count` loads, the greatest of the `sizes` that have its number in `load`."""
    greatest = np.zeros(count)
    np.maximum.at(greatest, load, sizes)
    return greatest


def outermost(moments: Floats, load: Ints) -> Ints:
    """The pairs of moments that no other of the same `load` passes in size in both planes.

    On a section with two axes of symmetry, only these can govern.
    """
    mx, my = np.abs(moments)
    order = np.lexsort((-my, -mx, load))
    # Complex numbers are ordered by their real part first, so each load starts afresh.
    keys = (load + 1j * my)[order]
    return np.sort(order[np.diff(np.maximum.accumulate(keys), prepend=-1) != 0])
