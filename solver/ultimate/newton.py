"""From a plane close to a crossing to the crossing itself, by Newton's method with damping."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from solver.arrays import Floats, Ints
from solver.ultimate.lines import TOLERANCE, Crossings, Lines, TrialPlanes, least_of_each
from solver.ultimate.normalised import NormalisedSurface, norm
from solver.ultimate.stages import PURE_COMPRESSION, PURE_TENSION

MOST_STEPS = 24
# A step may miss by this many times more than the last: crossing a crease often does.
SETBACK = 5.0
# The change of stage or angle that gives the derivatives.
NUDGE = 1e-8
TINY = 1e-300

# The points at trial stages and normalised angles, for the lines that they belong to.
PointsAt: TypeAlias = Callable[[Floats, Floats, Ints], Floats]


def nearest_from(normalised: NormalisedSurface, lines: Lines, starts: TrialPlanes) -> Crossings:
    """The nearest crossing that Newton's method reaches from any trial plane of each line."""

    def points_at(stage: Floats, normalised_angle: Floats, line: Ints) -> Floats:
        direction = normalised.direction(normalised_angle)
        return normalised.points(stage, direction, lines.steel_factor[line])

    return nearest_among(points_at, lines, starts)


def nearest_among(points_at: PointsAt, lines: Lines, starts: TrialPlanes) -> Crossings:
    """The same on any surface, given by its points."""
    place = np.array([starts.stage, starts.normalised_angle])
    distance, which = np.full(starts.line.size, np.nan), np.arange(starts.line.size)
    step, last_miss = np.zeros_like(place), np.full(which.size, np.inf)
    for _ in range(MOST_STEPS):
        if not which.size:
            break
        stage, normalised_angle = trial = place[:, which] + step
        stage.clip(PURE_TENSION + NUDGE, PURE_COMPRESSION, out=stage)
        line = starts.line[which]
        points = points_at(
            np.concatenate([stage, stage - NUDGE, stage]),
            np.concatenate([normalised_angle, normalised_angle, normalised_angle + NUDGE]),
            np.tile(line, 3),
        ).reshape(3, 3, -1)
        # Cracked plain concrete has no size, and no point on a line is smaller than its start.
        size = np.maximum(norm(points), np.abs(lines.start[0, line]) + TINY)
        seen = lines.seen_from(line, points)
        here, before, beside = (seen[:2] / size).swapaxes(0, 1)
        miss = np.where(seen[2, 0] > 0, norm(here), np.inf)
        taken, done = miss < SETBACK * last_miss, miss <= TOLERANCE
        place[:, which[taken]], distance[which[done]] = trial[:, taken], seen[2, 0, done]
        newton = damped_step(here, (here - before) / NUDGE, (beside - here) / NUDGE, damping=1.0)
        step, last_miss = np.where(taken, newton, step / 3), np.where(taken, miss, last_miss)
        going = ~done & step.any(axis=0)
        which, step, last_miss = which[going], step[:, going], last_miss[going]
    nearest, crossings = least_of_each(starts.line, distance, 1), Crossings.unknown(len(lines))
    nearest = nearest[~np.isnan(distance[nearest])]
    crossings.put(starts.line[nearest], Crossings(distance[nearest], *place[:, nearest]))
    return crossings


def damped_step(miss: Floats, first: Floats, second: Floats, *, damping: float) -> Floats:
    """The multiples of two vectors that cancel `miss` in its first two rows, or come closest.

    Levenberg's damping, here (damping · miss)², keeps the step finite where the vectors are
    parallel or vanish, as they do where the steel has yielded.
    """
    (p, q), (a, c), (b, d) = miss[:2], first[:2], second[:2]
    weight, determinant = damping**2 * (p * p + q * q), a * d - b * c
    exact = np.array([b * q - d * p, c * p - a * q])
    downhill = -np.array([a * p + c * q, b * p + d * q])
    divisor = determinant**2 + weight * (a * a + b * b + c * c + d * d + weight)
    return np.asarray((determinant * exact + weight * downhill) / np.maximum(divisor, TINY))
