"""The exact interaction surface, read for thousands of loads at once.

With two axes of symmetry, and no step or fold, a line meets it once, in the load's own quadrant.
A table then gives a plane so close that Newton's method ends in two steps.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.arrays import Bools, Floats, Ints, broadcast_flat
from solver.historical.meridian import has_no_dips, last_not_above
from solver.ultimate.folds import may_fold
from solver.ultimate.lines import Lines, TrialPlanes
from solver.ultimate.newton import nearest_among
from solver.ultimate.normalised import NormalisedSurface, norm, normalised_surface
from solver.ultimate.stages import ultimate_planes
from solver.ultimate.surface import Surface

STAGES = np.interp(np.arange(129), (0, 2, 8, 36, 104, 128), (0, 0.5, 1, 2, 3, 4))
NORMALISED_ANGLES = np.linspace(0, np.pi / 2, 33)
ASIDE, UP = 0, 1


def is_met_once(surface: Surface, omega: Floats) -> Bools:
    """Whether the surface with each ω has steel, two axes of symmetry, and no dip or fold."""
    if not has_no_dips(surface):
        return np.zeros(omega.size, dtype=bool)
    return (omega > 0) & ~may_fold(normalised_surface(surface), omega)


@dataclass(frozen=True, eq=False)
class BiaxialChart:
    """The surface of a section whose steel is a sum of layouts, each with its own ω.

    Each of `surfaces` has one layout. They have the same concrete, and the same ultimate planes.
    """

    surfaces: tuple[Surface, ...]

    def reach(self, n: Floats, heading: Floats, omegas: Floats) -> Floats:
        """The multiple of each `heading` that leads from (N, 0, 0) to the surface, with no cap.

        `omegas` has a row for each layout. The answer is NaN where the general search is needed.
        """
        heading = self._normalised.scaled(np.vstack([heading[0], np.abs(heading[1:])]))
        size, omega, found = norm(heading), omegas.sum(axis=0), np.full(n.size, np.nan)
        some = np.all([size > 0, *(is_met_once(each, omega) for each in self.surfaces)], axis=0)
        if not some.any():
            return found
        lines = Lines(np.outer((1, 0, 0), n[some]), heading[:, some] / size[some], omega[some])
        amounts = np.vstack([np.ones(n.size), omegas])[:, some]

        def points(stage: Floats, normalised_angle: Floats, line: Ints) -> Floats:
            parts = self._parts(stage, normalised_angle)
            return np.asarray(np.einsum("pin,pn->in", parts, amounts.take(line, axis=1)))

        found[some] = nearest_among(points, lines, self._starts(lines, amounts)).distance
        return np.asarray(found / size)

    @cached_property
    def _normalised(self) -> NormalisedSurface:
        return normalised_surface(self.surfaces[0])

    def _parts(self, stage: Floats, normalised_angle: Floats) -> Floats:
        """The points of the concrete, and then those of each layout at ω = 1."""
        direction = self._normalised.direction(normalised_angle)
        planes = ultimate_planes(self.surfaces[0].section, stage, direction)
        concrete, steel = zip(*(surface.parts(planes) for surface in self.surfaces), strict=True)
        return np.array([self._normalised.scaled(part) for part in (concrete[0], *steel)])

    @cached_property
    def _table(self) -> Floats:
        """A row of all the parts for each plane, meridian by meridian."""
        angle, stage = broadcast_flat(NORMALISED_ANGLES[:, None], STAGES)
        return np.ascontiguousarray(self._parts(stage, angle).reshape(-1, stage.size).T)

    def _starts(self, lines: Lines, amounts: Floats) -> TrialPlanes:
        """The plane at which each line meets the table, by a search along each meridian tried."""
        count, axes = len(lines), lines.axes[:2]
        weights = np.einsum("ain,pn->anpi", axes, amounts, order="C").reshape(2, count, -1)
        at_start = (axes * lines.start).sum(axis=1)

        def miss(axis: int, row: Ints) -> Floats:
            tabulated = self._table.take(row, axis=0)
            return np.asarray(np.einsum("nk,nk->n", tabulated, weights[axis]) - at_start[axis])

        def level_with_line(meridian: Ints) -> tuple[Floats, Floats]:
            """The sideways miss, and the stage, where each meridian passes its line."""
            first = meridian * STAGES.size
            cell = last_not_above(lambda at: miss(UP, first + at), STAGES.size - 1, count)
            row = first + cell
            share = _share(miss(UP, row), miss(UP, row + 1))
            aside = (1 - share) * miss(ASIDE, row) + share * miss(ASIDE, row + 1)
            return aside, STAGES[cell] + share * np.diff(STAGES)[cell]

        cells = NORMALISED_ANGLES.size - 1
        meridian = last_not_above(lambda at: level_with_line(at)[0], cells, count)
        (left, stage), (right, next_stage) = map(level_with_line, (meridian, meridian + 1))
        share = _share(left, right)
        angle = (meridian + share) * NORMALISED_ANGLES[1]
        return TrialPlanes(np.arange(count), stage + share * (next_stage - stage), angle)


def _share(before: Floats, after: Floats) -> Floats:
    """The share of a cell at which a value that rises across it is zero."""
    return (-before / np.maximum(after - before, 1e-200)).clip(0, 1)
