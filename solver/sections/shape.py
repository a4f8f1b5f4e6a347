"""The concrete of a section: polygons and true circles, solid or cut out."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats


@dataclass(frozen=True, eq=False)
class Shape:
    """An area of concrete, bounded by polygons and true circles.

    `rings` run anticlockwise round concrete and clockwise round holes, without closing. Each row of
    `discs` is x, y, radius, and +1 for concrete or −1 for a hole.
    """

    rings: tuple[Floats, ...] = ()
    discs: Floats = field(default_factory=lambda: np.empty((0, 4)))

    @cached_property
    def edges(self) -> tuple[Floats, Floats]:
        """The start of every edge, and the vector to its end."""
        starts = np.vstack([np.empty((0, 2)), *self.rings])
        ends = np.vstack([np.empty((0, 2)), *(np.roll(ring, -1, axis=0) for ring in self.rings)])
        return starts, ends - starts

    def edges_along(self, direction: Floats) -> Floats:
        """The starts and the runs of the edges (rows) along each direction, and then across it."""
        levels = self._edges_and_turned @ direction
        return levels.reshape(2, 2, len(self.edges[0]), direction.shape[1])

    @cached_property
    def _edges_and_turned(self) -> Floats:
        edges = np.vstack(self.edges)
        return np.vstack([edges, edges[:, ::-1] * (-1, 1)])

    @cached_property
    def _parts(self) -> tuple[Floats, Floats]:
        """The signed areas and centroids of the discs, and of a fan of triangles."""
        starts, runs = self.edges
        apex = starts[:1]
        arms = starts - apex
        triangles = (arms[:, 0] * runs[:, 1] - arms[:, 1] * runs[:, 0]) / 2
        circles = np.pi * self.discs[:, 2] ** 2 * self.discs[:, 3]
        centres = np.vstack([apex + (2 * arms + runs) / 3, self.discs[:, :2]])
        return np.concatenate([triangles, circles]), centres

    @cached_property
    def area(self) -> float:
        return float(self._parts[0].sum())

    @cached_property
    def centroid(self) -> Floats:
        areas, centres = self._parts
        return areas @ centres / self.area

    @cached_property
    def size(self) -> tuple[float, float]:
        """The width b and depth h of the box round the shape."""
        low, high = self.extent(np.eye(2))
        return float(high[0] - low[0]), float(high[1] - low[1])

    def extent(self, direction: Floats) -> tuple[Floats, Floats]:
        """The lowest and highest level reached along each unit vector, a column of `direction`."""
        return extent_of(self.edges[0], self.discs, direction)

    @cached_property
    def without_holes(self) -> "Shape":
        """The shape with its holes filled in."""
        rings = tuple(ring for ring in self.rings if Shape((ring,))._parts[0].sum() > 0)
        return Shape(rings, self.discs[self.discs[:, 3] > 0])

    def area_above(self, levels: Floats, direction: Floats) -> Floats:
        """The area beyond each row of `levels`, with a column for each column of `direction`."""
        (start, rise), (_, across) = self.edges_along(direction)
        # By Green's theorem the area is −∮ h du, where h is the height above the level, or zero.
        first = start[:, None] - levels
        last = first + rise[:, None]
        low, high = np.minimum(first, last), np.maximum(np.maximum(first, last), 0.0)
        heights = np.where(low < 0, high**2 / np.where(low < 0, high - low, 1.0), low + high) / 2
        area = -(across[:, None] * heights).sum(axis=0)
        for x, y, radius, sign in self.discs:
            half = np.arccos(((levels - (x, y) @ direction) / radius).clip(-1, 1))
            area += sign * radius**2 * (half - np.sin(2 * half) / 2)
        return np.asarray(area)

    def moved(self, offset: Floats) -> "Shape":
        """The same shape, shifted by (x, y)."""
        return Shape(tuple(ring + offset for ring in self.rings), self.discs + np.r_[offset, 0, 0])

    def without(self, hole: "Shape") -> "Shape":
        """This shape with another, which lies inside it, cut out."""
        rings = self.rings + tuple(ring[::-1] for ring in hole.rings)
        return Shape(rings, np.vstack([self.discs, hole.discs * (1, 1, 1, -1)]))


def extent_of(points: Floats, circles: Floats, direction: Floats) -> tuple[Floats, Floats]:
    """The lowest and highest level of points (x, y) and circles (x, y, radius, …)."""
    levels = points @ direction
    if len(circles):
        centres, radii = circles[:, :2] @ direction, circles[:, 2:3]
        levels = np.vstack([levels, centres - radii, centres + radii])
    return np.minimum.reduce(levels), np.maximum.reduce(levels)


def polygon(outline: ArrayLike, holes: Sequence[ArrayLike] = ()) -> Shape:
    """A polygon with holes, in any origin and winding."""
    ring = np.asarray(outline, dtype=float)
    shape = Shape((ring if Shape((ring,)).area > 0 else ring[::-1],))
    for hole in holes:
        shape = shape.without(polygon(hole))
    return shape


def rectangle(b: float, h: float) -> Shape:
    """A rectangle b wide and h deep, centred on the origin."""
    return polygon(np.array([(-b, -h), (b, -h), (b, h), (-b, h)]) / 2)


def circle(diameter: float) -> Shape:
    """A circle centred on the origin."""
    return Shape(discs=np.array([[0.0, 0.0, diameter / 2, 1.0]]))
