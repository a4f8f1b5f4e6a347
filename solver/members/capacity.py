"""The curves of one real column: N against each moment, and Mx against My at some forces.

They bound the loads that `check` carries: on the section alone, or first-order on a member. Each is
traced in quarter turns about a load that is carried, as far as the first load that is not.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from solver.arrays import Floats, Ints, broadcast_flat
from solver.families.contours import contour_family
from solver.families.sampling import sample_curves
from solver.families.uniaxial import FIRST_STAGES
from solver.members.limits import PRECISION, Limits
from solver.members.quarters import (
    STEP_TURN,
    Quarter,
    joined_curves,
    loses_a_step,
    shaping_points,
    with_mirror_image,
)
from solver.sections.symmetry import symmetry_of
from solver.ultimate.capacity import CARRIED, utilisation
from solver.ultimate.folds import may_fold
from solver.ultimate.mesh import NORMALISED_ANGLES, STAGES
from solver.ultimate.normalised import normalised_surface
from solver.ultimate.surface import Surface
from solver.ultimate.table import utilisation_table

# A bound on a chord's distance from its curve, as a share of the chart, and the turn in radians
# within which a move is a step. In print, the bounds are about 0.06 mm for a section and 0.3 mm
# for a member; where a curve is smooth, a quarter of that is reached.
SECTION_SAMPLING, MEMBER_SAMPLING = (8e-4, 2e-4), (4e-3, STEP_TURN)
TURNS = np.linspace(0, np.pi / 2, 21)
# The share of the chart that stands for no force on a curve in compression, where γn applies.
TRACE = 1e-9
# The extreme forces on the planes of the mesh, times this, are beyond the surface.
BEYOND = 1.05
# A contour round a load that is this near its limit is too small to be estimated.
BARELY_CARRIED = 0.997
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
    """A section with its steel as drawn, and the `limits` of its member if it has one."""

    surface: Surface
    limits: Limits | None = None

    def extent(self) -> Floats:
        """Roughly the greatest N that is carried with no moment, and the greatest Mx and My."""
        sides = [sense * axis for axis in (MX, MY) for sense in self._senses(axis)]
        rays = [N, *(side + share * N for side in sides for share in (0.4, 0.8))]
        directions = self._bounds[:, None] * np.transpose(rays)
        found = directions * (self._estimate or self)._reach(0 * directions, directions)
        return np.asarray([found[0, 0], *np.abs(found[1:]).max(axis=1)])

    def capacity(self, levels: Sequence[float], chart: Floats) -> Capacity:
        """Its curves, fine enough for a `chart` that spans so much N, Mx and My."""
        if self.limits:
            n_mx, n_my, contours = self._member_curves(self.limits, levels, chart)
        else:
            n_mx, n_my = self._section_curves(chart)
            contours = self._section_contours(levels, chart)
        n_mx, n_my = (
            with_mirror_image(curve, axis) if self.mirrored[int(axis[2])] else curve
            for curve, axis in ((n_mx, MX), (n_my, MY))
        )
        if all(self.mirrored):
            contours = {
                n: with_mirror_image(with_mirror_image(part, MX), MY)
                for n, part in contours.items()
            }
        return Capacity(n_mx, n_my, contours, float(n_mx[n_mx[:, 1] == 0, 0].max()))

    def utilisation(self, load: Floats) -> float:
        """The utilisation that `check` gives one load."""
        if self.limits:
            return float(self.limits.demand(load[:, None])[0])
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

    @cached_property
    def _estimate(self) -> "RealColumn | None":
        """The same member on a table of its surface, if it has one and its method is cheap."""
        limits = self.limits
        table = limits and not limits.is_costly and utilisation_table(self.surface)
        return replace(self, limits=replace(limits, table=table)) if limits and table else None

    def _senses(self, axis: Floats) -> tuple[int, ...]:
        return (1,) if self.mirrored[int(axis[2])] else (1, -1)

    def _force_quarters(self, axis: Floats) -> list[Quarter]:
        positive = [Quarter(0 * N, -N, axis), Quarter(0 * N, axis + TRACE * N, N)]
        negative = [Quarter(0 * N, N, TRACE * N - axis), Quarter(0 * N, -axis, -N)]
        return positive + negative * (len(self._senses(axis)) - 1)

    def _level_quarters(self, level: float) -> list[Quarter]:
        axes = [MX, MY] if all(self.mirrored) else [MX, MY, -MX, -MY, MX]
        return [Quarter(level * N, *ends) for ends in pairwise(axes)]

    def _member_curves(
        self, limits: Limits, levels: Sequence[float], chart: Floats
    ) -> tuple[Floats, Floats, dict[float, Floats]]:
        """The two curves of N, and the contour at each level that is carried with no moment."""
        demands = limits.demand(np.outer(N, levels))
        levels = [level for level, own in zip(levels, demands, strict=True) if own <= CARRIED]
        curves = [*map(self._force_quarters, (MX, MY)), *map(self._level_quarters, levels)]
        is_close = ((demands > BARELY_CARRIED) & (demands <= CARRIED)).any()
        estimate = None if is_close else self._estimate
        quarters = [quarter for curve in curves for quarter in curve]
        lines = (estimate or self)._traced(quarters, chart)
        lines = self._corrected(quarters, lines, chart) if estimate else lines
        n_mx, n_my, *contours = joined_curves(curves, self._with_step_ends(limits, lines))
        return n_mx, n_my, dict(zip(levels, contours, strict=True))

    def _section_curves(self, chart: Floats) -> list[Floats]:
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

        lines = sample_curves(points, 2, FIRST_STAGES, SECTION_SAMPLING[0], order=1)
        return [line @ [N, axis] * chart for line, axis in zip(lines, (MX, MY), strict=True)]

    def _section_contours(self, levels: Sequence[float], chart: Floats) -> dict[float, Floats]:
        """From the ultimate planes, since an unsymmetric section's may lie off the N axis."""
        sweep = np.pi / 2 if all(self.mirrored) else 2 * np.pi
        tolerance = SECTION_SAMPLING[0] * min(chart[1:])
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

        tolerance, step = MEMBER_SAMPLING if self.limits else SECTION_SAMPLING
        lines = sample_curves(points, len(quarters), TURNS, tolerance, smallest_step=step, order=1)
        curves = []
        for number, line in enumerate(lines):
            curves.append(np.tile(centre[:, number], (len(line), 1)))
            curves[-1][:, rows[:, number]] = line * chart[rows[:, number]]
        return curves

    def _corrected(
        self, quarters: Sequence[Quarter], lines: Sequence[Floats], chart: Floats
    ) -> list[Floats]:
        """Estimated lines, with the points that shape them moved onto the limit itself.

        A point beside a step may move to its other side. Unless close neighbours then mark that
        step, its quarter is traced afresh.
        """
        kept = [line[shaping_points(line / chart)] for line in lines]
        counts = [len(line) for line in kept]
        starts = np.repeat([quarter.centre for quarter in quarters], counts, axis=0).T
        directions = np.vstack(kept).T - starts
        found = starts + directions * self._reach(starts, directions, np.ones(sum(counts)))
        lines = np.split(found.T, np.cumsum(counts)[:-1])
        again = [k for k, line in enumerate(lines) if loses_a_step(kept[k] / chart, line / chart)]
        traced = self._traced([quarters[number] for number in again], chart) if again else []
        for number, line in zip(again, traced, strict=True):
            lines[number] = line
        return lines

    def _with_step_ends(self, limits: Limits, lines: list[Floats]) -> list[Floats]:
        """The quarters, with each step at constant N drawn by its two ends alone.

        Rays may miss a small step, and between its ends they find no utilisation of 1.
        """
        # The second quarter ends at the greatest centred load. A step there is the curve's top.
        forces = limits.step_forces(lines[1][-1, 0] * (1 - 5 * PRECISION)).ravel()
        rising = {
            number: line if line[0, 0] < line[-1, 0] else line[::-1]
            for number, line in enumerate(lines)
            if forces.size and line[:, 0].min() < min(forces) < line[:, 0].max()
        }
        if not rising:
            return lines
        starts = np.tile(np.outer(N, forces), len(rising))
        guesses = [
            [np.interp(forces, np.maximum.accumulate(line[:, 0]), row) for row in line.T]
            for line in rising.values()
        ]
        moments = np.hstack(guesses) * (MX + MY)[:, None]
        near = np.ones(starts.shape[1])
        if self._estimate:
            near = self._estimate._reach(starts, moments, near)
        found = starts + moments * self._reach(starts, moments, near)
        lines = list(lines)
        for (number, line), ends in zip(
            rising.items(), np.split(found.T, len(rising)), strict=True
        ):
            apart = np.abs(line[:, :1] / forces - 1).min(axis=1) > 2 * PRECISION
            places = np.searchsorted(np.maximum.accumulate(line[apart, 0]), forces)
            whole = np.insert(line[apart], places, ends, axis=0)
            lines[number] = whole if line is lines[number] else whole[::-1]
        return lines

    def _reach(self, starts: Floats, directions: Floats, near: Floats | None = None) -> Floats:
        """The multiple of each direction that is carried. A section's lines start at no load."""
        if not self.limits:
            return 1 / utilisation(self.surface, directions).ratio
        most = 1 / np.abs(directions / self._bounds[:, None]).max(axis=0)
        shares = None if near is None else near / most
        return np.asarray(most * self.limits.on_lines(starts, starts + most * directions, shares))
