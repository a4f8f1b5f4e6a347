"""Adaptive sampling of many curves at once, so that no chord strays from its curve."""

from collections.abc import Callable

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.roots import ConvergenceError

# Across the chord. The promise is 1e-4 measured along μ, which on a slope is somewhat more.
CHORD_TOLERANCE = 8e-5
MOST_PIECES, MOST_ROUNDS = 8, 40
# A change of the parameter this small that still moves the point is a true step in the curve.
SMALLEST_STEP = 1e-9
# The same for the angle of a line, along which each point costs a search.
SMALLEST_TURN = 1e-4
# The ends of a step are moved back by this share of that, or rounding could take them across it.
CLEARANCE = 0.02
# The end of a stretch that is not drawn is placed by so many halvings.
HALVINGS = 6


def sample_curves(
    points_at: Callable[[Ints, Floats], Floats],
    count: int,
    start: Floats,
    tolerance: float = CHORD_TOLERANCE,
    *,
    smallest_step: float = SMALLEST_STEP,
    order: int = 2,
    is_drawn: Callable[[Ints, Floats], Bools] | None = None,
) -> list[Floats]:
    """`count` polylines, as rows of points, refined from the parameters in `start`.

    `points_at(curve, parameter)` gives two rows of coordinates. Stretches whose points fail
    `is_drawn(curve, points)` are left out. A chord's sag falls with its length to the power
    `order`: 2 on a smooth curve, and 1 at a corner, which that order reaches in fewer rounds.
    """
    if not count:
        return []
    curve, parameter = np.repeat(np.arange(count), len(start)), np.tile(start, count)
    points = points_at(curve, parameter)
    for _ in range(MOST_ROUNDS):
        chords, sag = _sag_bounds(curve, points, tolerance)
        width = parameter[chords + 1] - parameter[chords]
        coarse = (sag > tolerance) & (width > smallest_step)
        if not coarse.any():
            break
        # The margin saves most curves a round.
        pieces = np.ceil(1.1 * (sag[coarse] / tolerance) ** (1 / order))
        pieces = pieces.clip(2, MOST_PIECES).astype(int)
        before = np.repeat(chords[coarse], pieces - 1)
        rank = np.arange(len(before)) - np.searchsorted(before, before) + 1
        added = parameter[before] + rank * np.repeat(width[coarse] / pieces, pieces - 1)
        points = np.insert(points, before + 1, points_at(curve[before], added), axis=1)
        parameter = np.insert(parameter, before + 1, added)
        curve = np.insert(curve, before + 1, curve[before])
    else:
        raise ConvergenceError("a curve could not be sampled to the tolerance")
    steps, away = chords[sag > tolerance], np.zeros(parameter.size)
    away[steps] -= 1
    away[steps + 1] += 1
    if (ends := np.flatnonzero(away)).size:
        parameter = (parameter + CLEARANCE * smallest_step * away).clip(start[0], start[-1])
        points[:, ends] = points_at(curve[ends], parameter[ends])
    if is_drawn:
        curve, points = _drawn_part(curve, parameter, points, points_at, is_drawn)
    return _polylines(curve, count, points, tolerance)


def _drawn_part(
    curve: Ints,
    parameter: Floats,
    points: Floats,
    points_at: Callable[[Ints, Floats], Floats],
    is_drawn: Callable[[Ints, Floats], Bools],
) -> tuple[Ints, Floats]:
    """The curve and the point of each sample that is drawn, with the ends of what is not."""
    drawn = is_drawn(curve, points)
    chords = np.flatnonzero((drawn[1:] != drawn[:-1]) & (curve[1:] == curve[:-1]))
    inner, outer = chords + ~drawn[chords], chords + drawn[chords]
    wide = np.abs(parameter[inner] - parameter[outer]) > 2 * SMALLEST_TURN
    chords, inner, outer = chords[wide], inner[wide], outer[wide]
    ends, kept, left_out = points[:, inner], parameter[inner], parameter[outer]
    for _ in range(HALVINGS if chords.size else 0):
        middle = (kept + left_out) / 2
        tried = points_at(curve[chords], middle)
        good = is_drawn(curve[chords], tried)
        ends[:, good] = tried[:, good]
        kept, left_out = np.where(good, middle, kept), np.where(good, left_out, middle)
    drawn = np.insert(drawn, chords + 1, True)
    curve = np.insert(curve, chords + 1, curve[chords])
    return curve[drawn], np.insert(points, chords + 1, ends, axis=1)[:, drawn]


def _sag_bounds(curve: Ints, points: Floats, tolerance: float) -> tuple[Ints, Floats]:
    """The first point of each chord that has a length, and how far the curve can be from it.

    A convex arc stays inside the triangle that its chord makes with the chords on either side,
    produced. With turns α and β at its ends, that is at most L·tan((α + β)/2)/2 high, corners
    included. Where there is no chord on one side, it is at most L·tan β.
    """
    steps = np.diff(points, axis=1)
    lengths = np.hypot(*steps)
    chords = np.flatnonzero((curve[1:] == curve[:-1]) & (lengths > 1e-4 * tolerance))
    heading = np.arctan2(*steps[:, chords])
    turns = np.abs((np.diff(heading) + np.pi) % (2 * np.pi) - np.pi)
    turns = np.concatenate([[np.nan], np.where(np.diff(curve[chords]), np.nan, turns), [np.nan]])
    before, after = turns[:-1][: len(chords)], turns[1:][: len(chords)]
    total = np.where(np.isnan(before + after), 4 * np.fmax(before, after), before + after)
    return chords, lengths[chords] * np.tan(np.fmin(total, 2.5) / 2) / 2


def _polylines(curve: Ints, count: int, points: Floats, tolerance: float) -> list[Floats]:
    """Each curve's points, less those that repeat their neighbour."""
    # Rounding clears the noise from coordinates that are zero by symmetry.
    cleaned = np.round(points.T, 9 - int(np.log10(tolerance))) + 0.0
    firsts = np.searchsorted(curve, np.arange(count + 1))
    travelled = np.hypot(*np.diff(cleaned, axis=0, prepend=cleaned[:1]).T).cumsum()
    stretch = (travelled - travelled[firsts[curve]]) // (tolerance / 100)
    kept = np.flatnonzero(np.diff([curve, stretch], prepend=-1).any(axis=0))
    # The last stretch of a curve is given by its end.
    is_last = np.diff(curve[kept], append=count) > 0
    kept[is_last] = firsts[curve[kept[is_last]] + 1] - 1
    return np.split(cleaned[kept], np.searchsorted(kept, firsts[1:-1]))
