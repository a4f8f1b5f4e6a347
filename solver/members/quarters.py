"""The quarter turns of a capacity curve, as polylines of rows N, Mx and My."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from solver.arrays import Floats, Ints

# As a share of the chart: a point this close to the chord between its neighbours is not needed.
STRAIGHT = 5e-4
# And one whose estimate is further off than this was not on the right side of a step.
FARTHEST_MOVE = 6e-3
# In radians: points so near to each other place a step well enough.
CLOSE_TURN = 0.011
# In radians: a turn this small that still moves a member's limit is a step.
STEP_TURN = 2e-3


class Quarter(NamedTuple):
    """The lines from the load `centre`, as they turn from the direction `first` to `last`."""

    centre: Floats
    first: Floats
    last: Floats


def _in_plane(line: Floats) -> tuple[Floats, Floats]:
    """The two coordinates that vary along a quarter, and the turn from its start to each point."""
    points = line[:, np.argsort(np.ptp(line, axis=0))[1:]]
    places = points @ (1, 1j)
    return points, np.abs(np.angle(places / places[0]))


def shaping_points(line: Floats) -> Ints:
    """The numbers of the points that a quarter needs to within STRAIGHT, and of those by a step."""
    points, turns = _in_plane(line)
    numbered = shapely.LineString(np.column_stack([points, np.arange(len(line))]))
    simple = shapely.simplify(numbered, STRAIGHT, preserve_topology=False)
    needed = shapely.get_coordinates(simple, include_z=True)[:, 2].astype(np.intp)
    lengths = np.hypot(*np.diff(points, axis=0).T)
    steps = turns[1:][(np.diff(turns) <= STEP_TURN) & (lengths > FARTHEST_MOVE)]
    by_a_step = (np.abs(turns[:, None] - steps) < 3 * CLOSE_TURN).any(axis=1)
    return np.union1d(needed, np.flatnonzero(by_a_step))


def loses_a_step(estimated: Floats, found: Floats) -> bool:
    """Whether a point has moved far, and has no close neighbour on one side."""
    gaps = np.diff(_in_plane(estimated)[1], prepend=0, append=np.pi / 2)
    has_moved = np.abs(found - estimated).max(axis=1) > FARTHEST_MOVE
    return bool((has_moved & (np.maximum(gaps[:-1], gaps[1:]) > CLOSE_TURN)).any())


def joined(quarters: Sequence[Floats]) -> Floats:
    """The quarters end to end, without the points that two of them share."""
    points = np.vstack(quarters)
    moves = np.abs(np.diff(points, axis=0)) > 1e-6 * np.abs(points).max(axis=0)
    return np.asarray(points[np.append(True, moves.any(axis=1))])


def joined_curves(curves: Sequence[Sequence[Quarter]], lines: Sequence[Floats]) -> list[Floats]:
    """The points of each curve, from the `lines` of all their quarters in turn."""
    remaining = iter(lines)
    return [joined([next(remaining) for _ in curve]) for curve in curves]


def with_mirror_image(part: Floats, axis: Floats) -> Floats:
    """A curve that ends where one moment is 0, continued by its mirror image."""
    return joined([part, part[::-1] * (1 - 2 * axis) + 0.0])
