"""The interaction surface: the design forces of every ultimate plane, for any amount of steel."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats, Ints, broadcast_flat
from solver.materials.concrete import StressBlock
from solver.roots import find_roots
from solver.sections.planes import Planes, unit_vectors
from solver.sections.section import Section
from solver.ultimate.nominal import nominal_parts
from solver.ultimate.reduction import phi_by_force, phi_by_strain
from solver.ultimate.stages import (
    ALL_COMPRESSED,
    PURE_COMPRESSION,
    PURE_TENSION,
    stage_at_depth,
    stage_at_elongation,
    ultimate_planes,
    yield_strain_at,
)

# On N, as a share of the range from pure tension to pure compression.
AXIAL_TOLERANCE = 1e-10
# The table of first guesses: 2⁵ steps of stage, few of them in domain 1 where little changes.
GUESS_STAGES = np.interp(np.arange(33), (0, 1, 4, 10, 25, 32), (0, 0.7, 1, 2, 3, 4))
GUESS_ANGLES = 48


@dataclass(frozen=True)
class Surface:
    """The design forces of a section at failure, in multiples of `unit`.

    A `steel_factor` multiplies all the section's steel: one number, or one for each column.
    """

    section: Section
    unit: float = 1.0

    @cached_property
    def linear(self) -> "Surface":
        """This surface with a φ that the plane alone sets, so that it is linear in the steel.

        The two have the same poles and cap, and each plane's forces lie on the same ray in both.
        """
        rules = self.section.rules
        if not (rules.reduction and rules.phi_depends_on_n):
            return self
        by_strain = replace(rules.reduction, axial_limit=None, bending=None)
        return Surface(replace(self.section, rules=replace(rules, reduction=by_strain)), self.unit)

    @property
    def is_smooth(self) -> bool:
        """Whether it has no steps, and is linear in the steel."""
        return self.linear is self and not self.section.rules.has_steps

    def parts(self, planes: Planes) -> tuple[Floats, Floats]:
        """The design forces of the concrete and of the steel, on a surface that is `linear`."""
        if self.linear is not self:
            raise ValueError("The forces are not linear in the steel where φ depends on N")
        concrete, steel = nominal_parts(self.section, planes)
        phi = phi_by_strain(self.section, planes) if self.section.rules.reduction else 1.0
        factor = 1 / self.unit * phi
        return factor * concrete, factor * steel

    def over_linear(self, planes: Planes, n: Floats, steel_factor: Floats | float) -> Floats:
        """The forces of each plane over those on the `linear` surface, where its N is `n`."""
        by_strain = phi_by_strain(self.section, planes)
        nominal = n * self.unit / by_strain
        return phi_by_force(self.section, planes, nominal, steel_factor) / by_strain

    def at_planes(self, planes: Planes, steel_factor: Floats | float) -> Floats:
        """Rows N, Mx and My under each ultimate plane, without the axial cap."""
        concrete, steel = self.linear.parts(planes)
        forces = concrete + steel_factor * steel
        if self.linear is not self:
            forces *= self.over_linear(planes, forces[0], steel_factor)
        return forces

    def forces(self, stage: Floats, direction: Floats, steel_factor: Floats | float) -> Floats:
        """Rows N, Mx and My at each stage and direction, without the axial cap."""
        return self.at_planes(ultimate_planes(self.section, stage, direction), steel_factor)

    def poles(self, steel_factor: Floats) -> tuple[Floats, Floats]:
        """The forces under uniform tension, and under uniform compression."""
        tension, compression = (c + steel_factor * s for c, s in self._pole_parts)
        return tension, compression

    def axial_cap(self, steel_factor: Floats) -> Floats:
        """The greatest N that the code allows; infinite where it sets none."""
        cap = self.section.rules.axial_cap
        if cap is None:
            return np.full(np.shape(steel_factor), np.inf)
        uniform = Planes.of(cap.strain, 0.0, 0.0)
        if cap.gross_stress:
            force = cap.gross_stress * self.section.shape.area / self.unit
            phi = phi_by_strain(self.section, uniform)[0]
            return np.full(np.shape(steel_factor), cap.share * phi * force)
        concrete, steel = self.linear.parts(uniform)
        return np.asarray(cap.share * (concrete[0, 0] + steel_factor * steel[0, 0]))

    def at_axial_force(
        self, n: ArrayLike, angle: ArrayLike, steel_factor: ArrayLike
    ) -> tuple[Floats, Floats]:
        """The stage at which N = `n`, which lies between the poles, and the forces there."""
        n, angle, steel_factor = broadcast_flat(n, angle, steel_factor)
        direction = unit_vectors(angle)
        tension, compression = self.poles(steel_factor)
        span = compression[0] - tension[0]
        forces = np.empty((3, n.size))

        def excess(stage: Floats, which: Ints) -> Floats:
            found = self.forces(stage, direction.take(which, axis=1), steel_factor[which])
            for row, values in zip(forces, found, strict=True):
                row[which] = values
            return np.asarray((found[0] - n[which]) / span[which])

        guess, slope = self._first_guess(n, angle, steel_factor)
        stage = find_roots(
            excess,
            self._last_dip_below(n, angle, steel_factor),
            PURE_COMPRESSION,
            guess=guess,
            slope=slope / span,
            tolerance=AXIAL_TOLERANCE,
        )
        return stage, forces

    def steps(self, direction: Floats) -> Floats:
        """Rows of stages just after a stress block has reached steel that displaces it."""
        section, law = self.section, self.section.rules.concrete
        if not (section.rules.displaced_concrete and isinstance(law, StressBlock)):
            return np.empty((0, direction.shape[1]))
        depths = section.shape.extent(direction)[1] - section.layout.points @ direction
        return stage_at_depth(section, depths / law.depth_ratio * (1 + 1e-10), direction)

    def to_nearest_step(self, stage: Floats, direction: Floats) -> Floats:
        """How many stages each plane lies from a step; infinite where there is none.

        A step at decompression runs all along the straight line to a code's own squash load.
        """
        if self.section.rules.squash:
            stage = np.minimum(stage, ALL_COMPRESSED)
        return np.asarray(np.abs(self.steps(direction) - stage).min(axis=0, initial=np.inf))

    def dips(self, direction: Floats) -> Floats:
        """Rows of stages just after which N may have fallen back: at a step, and while φ falls."""
        section, steps = self.section, self.steps(direction)
        if not ((reduction := section.rules.reduction) and reduction.rises_with_strain):
            return steps
        yielding = yield_strain_at(section, direction)
        strains = yielding + np.linspace(0, 1, 5)[:, None] * reduction.transition_from(yielding)
        return np.vstack([steps, stage_at_elongation(section, strains, direction)])

    def _last_dip_below(self, n: Floats, angle: Floats, steel_factor: Floats) -> Floats:
        """The last of the `dips` with less than N: of two planes with one N, the deeper counts."""
        low, rules = np.full(n.size, PURE_TENSION), self.section.rules
        if not (rules.has_steps or rules.phi_rises_with_strain):
            return low
        # Many curves are sampled at the same angles, and so have the same planes at their dips.
        angles, back = np.unique(angle, return_inverse=True)
        direction = unit_vectors(angles)
        for stage in self.dips(direction):
            planes = ultimate_planes(self.section, stage, direction)
            concrete, steel = self.linear.parts(planes)
            forces = concrete[0, back] + steel_factor * steel[0, back]
            if self.linear is not self:
                forces *= self.over_linear(planes[back], forces, steel_factor)
            low = np.where(forces < n, np.maximum(low, stage[back]), low)
        return low

    @cached_property
    def _pole_parts(self) -> Floats:
        """For each pole, the forces of the concrete and of the steel, as one column each."""
        stages = np.array([PURE_TENSION, PURE_COMPRESSION])
        planes = ultimate_planes(self.section, stages, unit_vectors(np.zeros(2)))
        return np.array(self.linear.parts(planes)).transpose(2, 0, 1)[..., None]

    @cached_property
    def _axial_table(self) -> tuple[Floats, Floats]:
        angles = np.linspace(0, 2 * np.pi, GUESS_ANGLES + 1)
        angle, stage = broadcast_flat(angles[:, None], GUESS_STAGES)
        concrete, steel = self.linear.parts(
            ultimate_planes(self.section, stage, unit_vectors(angle))
        )
        return concrete[0], steel[0]

    def _first_guess(self, n: Floats, angle: Floats, steel_factor: Floats) -> tuple[Floats, Floats]:
        """The stage and dN/dstage, by binary search in a coarse table of the surface."""
        concrete, steel = self._axial_table
        place = angle * (GUESS_ANGLES / (2 * np.pi))
        whole = np.floor(place)
        share, row = place - whole, whole.astype(np.intp) % GUESS_ANGLES * len(GUESS_STAGES)

        def tabulated(column: Ints) -> Floats:
            here, there = row + column, row + column + len(GUESS_STAGES)
            first, second = (concrete[at] + steel_factor * steel[at] for at in (here, there))
            return np.asarray(first + share * (second - first))

        column = np.zeros(n.size, dtype=np.intp)
        for step in (16, 8, 4, 2, 1):
            column += step * (tabulated(column + step) < n)
        below = tabulated(column)
        slope = np.maximum(tabulated(column + 1) - below, 1e-300) / np.diff(GUESS_STAGES)[column]
        with np.errstate(over="ignore"):
            return GUESS_STAGES[column] + (n - below) / slope, slope
