"""The curves of one real column: N against each moment, and Mx against My at some forces.

They bound the loads that `check` carries. Unless the ultimate planes give them, each is traced
in quarter turns about a load that is carried, as far as the first load that is not.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.arrays import Floats, Ints, broadcast_flat
from solver.families.contours import contour_family
from solver.families.sampling import sample_curves
from solver.families.uniaxial import FIRST_STAGES
from solver.members.quarters import Quarter, joined_curves, with_mirror_image
from solver.sections.symmetry import symmetry_of
from solver.ultimate.capacity import utilisation
from solver.ultimate.folds import may_fold
from solver.ultimate.mesh import NORMALISED_ANGLES, STAGES
from solver.ultimate.normalised import normalised_surface
from solver.ultimate.surface import Surface

TURNS = np.linspace(0, np.pi / 2, 21)
# The share of the chart that stands for no force on a curve in compression, where γn applies.
TRACE = 1e-9
# The extreme forces on the planes of the mesh, times this, are beyond the surface.
BEYOND = 1.05
N, MX, MY = np.eye(3)
AS_DRAWN = np.ones(1)


class Capacity(NamedTuple):
    """Rows N, Mx and My of each closed curve, and `centred`, the greatest N with no moment.

    The curves of N run from tension up the positive moments, and back down the negative ones.
    Each of the `contours` is at one force.
    """

    n_mx: Floats
    n_my: Floats
    contours: dict[float, Floats]
    centred: float


@dataclass(frozen=True, eq=False)
class RealColumn:
    """A section alone, with its steel as drawn."""

    surface: Surface

    # A bound on a chord's distance from its curve, as a share of the chart: about 0.06 mm in print.
    # Where a curve is smooth, a quarter of that is reached.
    chord_tolerance = 8e-4
    # In radians: a move within so small a turn is a step.
    step_turn = 2e-4

    def extent(self) -> Floats:
        """Roughly the greatest N that is carried with no moment, and the greatest Mx and My."""
        sides = [sense * axis for axis in (MX, MY) for sense in self._senses(axis)]
        rays = [N, *(side + share * N for side in sides for share in (0.4, 0.8))]
        directions = self._bounds[:, None] * np.transpose(rays)
        found = directions * self._reach(0 * directions, directions)
        return np.asarray([found[0, 0], *np.abs(found[1:]).max(axis=1)])

    def capacity(self, levels: Sequence[float], chart: Floats) -> Capacity:
        """Its curves, fine enough for a `chart` that spans so much N, Mx and My."""
        curves, contours = self._curves(levels, chart)
        n_mx, n_my = (
            with_mirror_image(curve, axis) if self.mirrored[int(axis[2])] else curve
            for curve, axis in zip(curves, (MX, MY), strict=True)
        )
        if all(self.mirrored):
            contours = {
                n: with_mirror_image(with_mirror_image(part, MX), MY)
                for n, part in contours.items()
            }
        return Capacity(n_mx, n_my, contours, float(n_mx[n_mx[:, 1] == 0, 0].max()))

    def utilisation(self, load: Floats) -> float:
        """The utilisation that `check` gives one load."""
        return float(utilisation(self.surface, load).ratio[0])

    @cached_property
    def mirrored(self) -> tuple[bool, bool]:
        """Whether the section takes a negative Mx as it does a positive one; and My."""
        return symmetry_of(self.surface.section).mirrored

    @cached_property
    def _bounds(self) -> Floats:
        """An N, an Mx and an My that the section never carries."""
        angles = NORMALISED_ANGLES[: NORMALISED_ANGLES.size // (4 if all(self.mirrored) else 1) + 1]
        stage, angle = broadcast_flat(STAGES[:, None], angles)
        forces = self.surface.forces(stage, normalised_surface(self.surface).direction(angle), 1.0)
        return np.asarray(BEYOND * np.abs(forces).max(axis=1))

    def _senses(self, axis: Floats) -> tuple[int, ...]:
        return (1,) if self.mirrored[int(axis[2])] else (1, -1)

    def _force_quarters(self, axis: Floats) -> list[Quarter]:
        positive = [Quarter(0 * N, -N, axis), Quarter(0 * N, axis + TRACE * N, N)]
        negative = [Quarter(0 * N, N, TRACE * N - axis), Quarter(0 * N, -axis, -N)]
        return positive + negative * (len(self._senses(axis)) - 1)

    def _curves(
        self, levels: Sequence[float], chart: Floats
    ) -> tuple[list[Floats], dict[float, Floats]]:
        """The two curves of N, and each level's contour if it has one, less any mirror images."""
        return self._force_curves(chart), self._contours(levels, chart)

    def _force_curves(self, chart: Floats) -> list[Floats]:
        """The two curves of N: meridians, unless the neutral axis tilts or a branch hides them."""
        surface = self.surface
        if surface.section.rules.has_steps or may_fold(normalised_surface(surface), AS_DRAWN)[0]:
            curves = [self._force_quarters(axis) for axis in (MX, MY)]
            return joined_curves(curves, self._traced([*curves[0], *curves[1]], chart))
        cap = surface.axial_cap(AS_DRAWN)

        def points(curve: Ints, stage: Floats) -> Floats:
            n, *moments = surface.forces(stage, np.array([curve, 1.0 - curve]), 1.0)
            return np.array(
                [np.minimum(n, cap) / chart[0], curve.choose(moments) / chart[1 + curve]]
            )

        lines = sample_curves(points, 2, FIRST_STAGES, self.chord_tolerance, order=1)
        return [line @ [N, axis] * chart for line, axis in zip(lines, (MX, MY), strict=True)]

    def _contours(self, levels: Sequence[float], chart: Floats) -> dict[float, Floats]:
        """From the ultimate planes, since an unsymmetric section's may lie off the N axis."""
        sweep = np.pi / 2 if all(self.mirrored) else 2 * np.pi
        tolerance = self.chord_tolerance * min(chart[1:])
        found = contour_family(self.surface, levels, 1.0, sweep, tolerance)
        return {one.n: np.insert(one.points, 0, one.n, axis=1) for one in found}

    def _traced(self, quarters: Sequence[Quarter], chart: Floats) -> list[Floats]:
        """The rows N, Mx and My of each quarter, sampled in its own plane."""
        centre, first, last = np.transpose(quarters, (1, 2, 0))
        # The two rows that vary on each quarter.
        rows = np.sort(np.argsort(-np.abs(first) - np.abs(last), axis=0)[:2], axis=0)
        # The reach of each line so far, against its place: its quarter's number and its turn.
        places, reaches = np.zeros(0), np.zeros(0)

        def points(quarter: Ints, turn: Floats) -> Floats:
            nonlocal places, reaches
            cosine, sine = np.round([np.cos(turn), np.sin(turn)], 14)
            directions = chart[:, None] * (cosine * first[:, quarter] + sine * last[:, quarter])
            place, order = np.pi * quarter + turn, places.argsort()
            near = np.interp(place, places[order], reaches[order]) if places.size else None
            reach = self._reach(centre[:, quarter], directions, near)
            places, reaches = np.append(places, place), np.append(reaches, reach)
            found = (centre[:, quarter] + reach * directions) / chart[:, None]
            return np.take_along_axis(found, rows[:, quarter], axis=0)

        tolerance, step = self.chord_tolerance, self.step_turn
        lines = sample_curves(points, len(quarters), TURNS, tolerance, smallest_step=step, order=1)
        curves = []
        for number, line in enumerate(lines):
            curves.append(np.tile(centre[:, number], (len(line), 1)))
            curves[-1][:, rows[:, number]] = line * chart[rows[:, number]]
        return curves

    def _reach(self, starts: Floats, directions: Floats, near: Floats | None = None) -> Floats:
        """The multiple of each direction that is carried, which may be known to be `near` some.

        A section's lines start at no load.
        """
        return 1 / utilisation(self.surface, directions).ratio
