"""Straight paths of loading, and the points at which they meet the interaction surface."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats, Ints, columns
from solver.ultimate.normalised import azimuth, norm

# How far a point found may lie off its line, as a share of its distance from the origin.
TOLERANCE = 1e-10
# A crossing is nearer than another only by more than this share of its distance.
GAIN = 1e-6


@dataclass(frozen=True, eq=False)
class Lines:
    """Straight paths of loading in normalised coordinates, each with its own `steel_factor`.

    Each runs from a column of `start` along a unit column of `heading`. A ray is a line that starts
    at the origin.
    """

    start: Floats
    heading: Floats
    steel_factor: Floats

    @classmethod
    def rays(cls, points: Floats, steel_factor: Floats) -> "Lines":
        """The rays from the origin through points."""
        return cls(np.zeros_like(points), points / norm(points), steel_factor)

    @cached_property
    def axes(self) -> Floats:
        """Three unit vectors for each line: round the N axis, towards compression, and ahead."""
        angle, (n, x, y) = azimuth(self.heading), self.heading
        sine, cosine = np.sin(angle), np.cos(angle)
        round_axis = [np.zeros_like(n), cosine, -sine]
        return np.array([round_axis, [x * sine + y * cosine, -n * sine, -n * cosine], self.heading])

    @property
    def weights(self) -> Floats:
        """For each axis and line, the row that takes (concrete, steel, 1) to a place on it."""
        axes, at_start = self.axes, (self.axes * self.start).sum(axis=1, keepdims=True)
        return np.hstack([axes, axes * self.steel_factor, -at_start]).mT

    def at(self, distance: Floats) -> Floats:
        """The point this far along each line."""
        return self.start + self.heading * distance

    def seen_from(self, which: Ints, points: Floats) -> Floats:
        """Points (3, …, n) along the axes of the lines numbered `which`, from their starts."""
        start = self.start.take(which, axis=1).reshape(3, *[1] * (points.ndim - 2), which.size)
        seen: Floats = np.einsum("ijn,j...n->i...n", self.axes.take(which, axis=2), points - start)
        return seen

    def __len__(self) -> int:
        return self.steel_factor.size

    def __getitem__(self, which: Ints | Bools | slice) -> "Lines":
        some = np.arange(len(self))[which]
        return Lines(
            *(columns(part, some) for part in (self.start, self.heading, self.steel_factor))
        )


class TrialPlanes(NamedTuple):
    """Planes from which to search, any number for each line."""

    line: Ints
    stage: Floats
    normalised_angle: Floats


class Crossings(NamedTuple):
    """How far along each line the surface lies, and the plane there; NaN where none is known."""

    distance: Floats
    stage: Floats
    normalised_angle: Floats

    @classmethod
    def unknown(cls, count: int) -> "Crossings":
        """So many crossings, none of them found yet."""
        return cls(*np.full((3, count), np.nan))

    def only(self, which: Ints | Bools | slice) -> "Crossings":
        """Some of the crossings."""
        return Crossings(*(row[which] for row in self))

    def put(self, which: Ints | Bools | slice, found: "Crossings") -> None:
        """Store crossings that were found for some of the lines."""
        for row, values in zip(self, found, strict=True):
            row[which] = values

    def keep_nearer(self, others: "Crossings") -> None:
        """Take those of the `others` that are nearer, or that stand where none was known."""
        nearer = (others.distance < self.distance * (1 - GAIN)) | np.isnan(self.distance)
        self.put(nearer, others.only(nearer))


def least_of_each(line: Ints, values: Floats, count: int) -> Ints:
    """The indices of the `count` least values of each line."""
    order = np.lexsort((values, line))
    ordered = line[order]
    return order[np.arange(line.size) - np.searchsorted(ordered, ordered) < count]
