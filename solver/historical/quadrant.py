"""Where lines meet an interaction surface that has two axes of symmetry, and no step or fold.

Such a surface is met once, in the load's own quadrant. A table gives a plane so close to it that
one step of Newton's method is usually enough: a map needs thousands of them.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.arrays import Bools, Floats, Ints, broadcast_flat
from solver.historical.meridian import is_smooth, last_not_above, ratio_parts
from solver.ultimate.folds import may_fold
from solver.ultimate.newton import NUDGE, damped_step
from solver.ultimate.normalised import norm, normalised_surface
from solver.ultimate.stages import PURE_COMPRESSION, PURE_TENSION
from solver.ultimate.surface import Surface

STAGES = np.interp(np.arange(129), (0, 2, 8, 36, 104, 128), (0, 0.5, 1, 2, 3, 4))
ANGLES = np.linspace(0, np.pi / 2, 33)
LOWEST, HIGHEST = np.array([[[PURE_TENSION + NUDGE], [0.0]], [[PURE_COMPRESSION], [np.pi / 2]]])
# A point this close to its line, for its distance along it, is taken to the line by the tangent.
CLOSE = 1e-6
MOST_STEPS = 12


def is_met_once(surface: Surface, omega: Floats) -> Bools:
    """Whether the surface with each ω has two axes of symmetry, and no step or fold."""
    if not is_smooth(surface):
        return np.zeros(omega.size, dtype=bool)
    return (omega > 0) & ~may_fold(normalised_surface(surface), omega)


@dataclass(frozen=True, eq=False)
class Quadrant:
    """The surface for μx ≥ 0 and μy ≥ 0 of a section whose steel is a sum of layouts.

    Each of `surfaces` has one layout. They have the same concrete, and the same ultimate planes.
    """

    surfaces: tuple[Surface, ...]

    def reach(self, nu: Floats, heading: Floats, omegas: Floats) -> Floats:
        """The multiple of each `heading` that leads from (ν, 0, 0) to the surface, with no cap.

        `omegas` has a row for each layout. The answer is NaN where the general search is needed.
        """
        size, found = norm(heading), np.full(nu.size, np.nan)
        once = [is_met_once(surface, omegas.sum(axis=0)) for surface in self.surfaces]
        if (some := np.all([size > 0, *once], axis=0)).any():
            unit = heading[:, some] / size[some]
            found[some] = self._distance(nu[some], unit, omegas[:, some]) / size[some]
        return found

    def _parts(self, stage: Floats, angle: Floats) -> Floats:
        """Rows ν, μx and μy for the concrete, and then for ω = 1 of each layout."""
        first, *others = (ratio_parts(surface, stage, angle) for surface in self.surfaces)
        return np.concatenate([first, *(parts[1:] for parts in others)])

    def _distance(self, nu: Floats, heading: Floats, omegas: Floats) -> Floats:
        """How far the surface lies along each unit heading; NaN where Newton's method fails."""
        axes, amounts = _axes(heading), np.vstack([np.ones(nu.size), omegas])
        origin = axes[:, 0] * nu
        distance, which = np.full(nu.size, np.nan), np.arange(nu.size)

        def seen(place: Floats, which: Ints) -> Floats:
            points = np.einsum("kin,kn->in", self._parts(*place), amounts.take(which, axis=1))
            along = np.einsum("ain,in->an", axes.take(which, axis=2), points)
            return np.asarray(along - origin.take(which, axis=1))

        place = self._first_guess(axes, origin, amounts)
        here = seen(place, which)
        for _ in range(MOST_STEPS):
            nudged = np.hstack([place - [[NUDGE], [0]], place + [[0], [NUDGE]]])
            before, beside = np.hsplit(seen(nudged, np.tile(which, 2)), 2)
            slopes = (here - before) / NUDGE, (beside - here) / NUDGE
            place = (place + damped_step(here, *slopes, damping=1.0)).clip(LOWEST, HIGHEST)
            here = seen(place, which)
            step = damped_step(here, *slopes, damping=1.0)
            ahead = step[0] * slopes[0][2] + step[1] * slopes[1][2]
            done = norm(np.vstack([here[:2], ahead])) < CLOSE * here[2]
            distance[which[done]] = (here[2] + ahead)[done]
            which, place, here = which[~done], place[:, ~done], here[:, ~done]
            if not which.size:
                break
        return distance

    @cached_property
    def _table(self) -> Floats:
        """A row of all the parts for each plane, angle by angle."""
        angle, stage = broadcast_flat(ANGLES[:, None], STAGES)
        return np.ascontiguousarray(self._parts(stage, angle).reshape(-1, stage.size).T)

    def _first_guess(self, axes: Floats, origin: Floats, amounts: Floats) -> Floats:
        """Rows of stage and angle at which each line meets the table."""
        count = amounts.shape[1]
        weights = np.einsum("ain,kn->anki", axes[:2], amounts).reshape(2, count, -1)

        def miss(axis: int, row: Ints) -> Floats:
            tabulated = self._table.take(row, axis=0)
            return np.asarray(np.einsum("nk,nk->n", tabulated, weights[axis]) - origin[axis])

        def level_with_line(meridian: Ints) -> tuple[Floats, Floats]:
            """The sideways miss, and the stage, where each meridian passes its line."""
            first = meridian * STAGES.size
            cell = last_not_above(lambda at: miss(0, first + at), STAGES.size - 1, count)
            row = first + cell
            share = _share(miss(0, row), miss(0, row + 1))
            aside = (1 - share) * miss(1, row) + share * miss(1, row + 1)
            return aside, STAGES[cell] + share * np.diff(STAGES)[cell]

        meridian = last_not_above(lambda at: level_with_line(at)[0], ANGLES.size - 1, count)
        (left, stage), (right, next_stage) = map(level_with_line, (meridian, meridian + 1))
        share = _share(left, right)
        return np.array([stage + share * (next_stage - stage), (meridian + share) * ANGLES[1]])


def _axes(heading: Floats) -> Floats:
    """Three unit vectors for each unit heading: towards compression, towards μy, and ahead."""
    n, angle = heading[0], np.arctan2(heading[2], heading[1])
    sine, cosine = np.sin(angle), np.cos(angle)
    up = [np.hypot(*heading[1:]), -n * cosine, -n * sine]
    return np.array([up, [np.zeros(n.size), -sine, cosine], heading])


def _share(before: Floats, after: Floats) -> Floats:
    """The share of a cell at which a value that rises across it is zero."""
    return (-before / np.maximum(after - before, 1e-200)).clip(0, 1)
