"""The curves, control points and worked examples of one capacity sheet, in kN and kN·m."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import shapely

from charts.analysis.control_points import decompression_at
from charts.common.rounding import significant
from charts.common.units import KN, KN_KNM, UNITS, Units
from charts.drawing.plot import round_step
from charts.sheets.capacity.column import ANY_LOAD, Cage, CagedColumn
from solver.arrays import Floats
from solver.families.control_points import PointName, control_points
from solver.members.capacity import Capacity, RealColumn
from solver.members.limits import Limits
from solver.members.member_capacity import RealMember
from solver.ultimate.surface import Surface

# A page shows contours at so many forces.
LEVELS = 6
# The steps between those forces, in the code's unit, times a power of ten.
LEVEL_STEPS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
# The top force is at most this share of the heaviest cage's centred load.
TOP_LEVEL = 0.92
# A member's lowest force, in steps. It is not 0, where γn and the minimum moment would not show.
LOWEST_LEVEL = 0.2
# The example's moment lies at this angle from Mx on the page, and its force so far up a step.
EXAMPLE_ANGLE, EXAMPLE_SHARE = np.radians(35), 0.4
# Tried in turn: the share by which its moments can be misread and still give the same cage, and
# the number of the lightest cage that it may read.
EXAMPLE_DEMANDS = ((0.07, 1), (0.025, 1), (0.05, 0))


class CageCapacity(NamedTuple):
    """The curves of a cage, its control points, and the N above which it is too little steel.

    `points` has the forces of the section alone, for each direction of bending in degrees.
    """

    cage: Cage
    curves: Capacity
    points: dict[int, dict[PointName, Floats]]
    greatest_force: float

    def encloses(self, load: Floats, levels: Sequence[float], margin: float) -> bool:
        """Whether a reader finds a load inside its solid curves, by a `margin` at two `levels`.

        With two axes of symmetry, the curves of N must enclose it too.
        """
        n, mx, my = load
        curves = self.curves
        if max(levels) > self.greatest_force or not set(levels) <= curves.contours.keys():
            return False
        marks = [(curves.n_mx[:, :2], (n, mx)), (curves.n_my[:, ::2], (n, my))]
        marks *= len(self.points) == 2
        wider = (1 + margin) * mx, (1 + margin) * my
        marks += [(curves.contours[level][:, 1:], wider) for level in levels]
        return all(
            len(line) > 3 and shapely.contains_xy(shapely.Polygon(line), *at) for line, at in marks
        )


class Example(NamedTuple):
    """A round load, the levels about its N, the cage read for it, and that cage's utilisation."""

    load: Floats
    levels: tuple[float, float]
    cage: Cage
    utilisation: float


class CageGroup(NamedTuple):
    """The cages that share a page, and their example."""

    cages: list[CageCapacity]
    example: Example | None


class Solution(NamedTuple):
    """The forces at which contours are drawn, and the cages of a sheet in groups."""

    levels: list[float]
    groups: list[CageGroup]

    @property
    def cages(self) -> list[CageCapacity]:
        return [cage for group in self.groups for cage in group.cages]


def solve_column(column: CagedColumn) -> Solution:
    """Every curve and figure of a column's sheet."""
    units = UNITS[column.materials.code.notation.units]
    real = {cage.name: _real_column(cage) for cage in column.cages}
    chart = real[column.cages[-1].name].extent()
    levels = _levels(chart[0] / KN, units, has_member=column.member is not None)
    # The heaviest first, while its surface is cached.
    solved = [_solve_cage(cage, real[cage.name], levels, chart) for cage in column.cages[::-1]]
    solved.reverse()
    groups = []
    for numbers in column.cage_groups:
        cages, example = [solved[number] for number in numbers], None
        if found := _example_load(cages, levels, chart / KN_KNM[:, 0], column):
            load, _, cage = found
            example = Example(*found, real[cage.name].utilisation(KN_KNM[:, 0] * load))
        groups.append(CageGroup(cages, example))
    return Solution(levels, groups)


def _real_column(cage: Cage) -> RealColumn:
    if not (setup := cage.setup):
        return RealColumn(Surface(cage.file.section))
    creep = setup.creep(ANY_LOAD)
    return RealMember(setup.member.surface, Limits(setup.member, creep, setup.load_factor))


def _levels(greatest: float, units: Units, *, has_member: bool) -> list[float]:
    """Evenly spaced forces, round in the code's unit, up to near the `greatest`."""
    most = TOP_LEVEL * greatest / units.force.size / (LEVELS - 1)
    power = round_step(most, (1, 10)) / 10
    step = max(power * factor for factor in LEVEL_STEPS if power * factor <= most * (1 + 1e-9))
    steps = [LOWEST_LEVEL * has_member, *range(1, LEVELS)]
    return [significant(step * count) * units.force.size for count in steps]


def _solve_cage(
    cage: Cage, real: RealColumn, levels: Sequence[float], chart: Floats
) -> CageCapacity:
    found, scale = real.capacity([KN * level for level in levels], chart), KN_KNM[:, 0]
    contours = {
        level: found.contours[KN * level] / scale
        for level in levels
        if KN * level in found.contours
    }
    curves = Capacity(found.n_mx / scale, found.n_my / scale, contours, found.centred / KN)
    angles = [
        angle + turn
        for angle, mirrored in zip((0, 90), real.mirrored, strict=True)
        for turn in (0, 180)[: 1 if mirrored else 2]
    ]
    unstrained = decompression_at(cage.file.materials.code)
    named = control_points(real.surface, np.radians(angles).tolist(), unstrained)
    points = [{name: forces / scale for name, forces in one.items()} for one in named]
    return CageCapacity(
        cage, curves, dict(zip(angles, points, strict=True)), cage.greatest_force / KN
    )


def _example_load(
    cages: Sequence[CageCapacity], levels: Sequence[float], chart: Floats, column: CagedColumn
) -> tuple[Floats, tuple[float, float], Cage] | None:
    """A round load between two levels, well clear of the curves, and the cage that it reads."""
    units, clear = UNITS[column.materials.code.notation.units], column.panel_margin
    sizes = np.array([units.force.size, units.moment.size, units.moment.size])
    towards = chart[1:] * (np.cos(EXAMPLE_ANGLE), np.sin(EXAMPLE_ANGLE))

    def reading(load: Floats, about: tuple[float, float]) -> int:
        return next(
            (k for k, one in enumerate(cages) if one.encloses(load, about, clear)), len(cages)
        )

    # From the middle of the chart downwards, and from a middling cage inwards.
    trials = [
        (sizes * [significant(value, 2) for value in [n, *(share * towards)] / sizes], about)
        for about in reversed(list(pairwise(levels))[: LEVELS // 2])
        for n in [about[0] + EXAMPLE_SHARE * (about[1] - about[0])]
        for share in np.linspace(0.9, 0.1, 33)
    ]
    for margin, lightest in EXAMPLE_DEMANDS:
        for load, about in trials:
            if lightest <= (read := reading(load, about)) <= len(cages) // 2:
                moved = (load * (1, factor, factor) for factor in (1 - margin, 1 + margin))
                if all(reading(near, about) == read for near in moved):
                    return load, about, cages[read].cage
    return None
