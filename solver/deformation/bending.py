"""A section bent further and further under a constant axial force (Rodrigues 2021, §4.4).

At each curvature one unknown is left, the strain of the compressed edge, and N fixes it.
"""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats, Ints, broadcast_flat
from solver.materials.key_strains import cracking_strain, softening_strain
from solver.maxima import find_maxima
from solver.roots import find_roots
from solver.sections.integrator import integrate
from solver.sections.planes import Planes, unit_vectors
from solver.sections.section import Section
from solver.ultimate.stages import EDGE_CRUSHED, PURE_COMPRESSION, PURE_TENSION, ultimate_planes

Cause: TypeAlias = Literal["steel", "concrete", "axial"]

# On N, as a share of the forces that the plane calls up.
TOLERANCE = 1e-12
# The last plane of a curve has its edge at εcu. A root is found sooner inside its bracket.
BEYOND_FAILURE = 1.02
CRACK_STEPS = np.linspace(1.0, 0.0, 25)[:, None]


class Ultimate(NamedTuple):
    """The last plane of each curve, and why it ends: the steel, the concrete, or the loss of N."""

    planes: Planes
    causes: list[Cause]


@dataclass(frozen=True, eq=False)
class Bending:
    """A section to be bent under constant axial forces: a curve for each `n` and `steel_factor`.

    The neutral axis keeps its direction, and `angle` points to the compressed side. The laws are
    followed as they are drawn, with no unloading, and without the code's φ or its cap on N.
    """

    section: Section
    angle: float
    n: Floats
    steel_factor: Floats

    @classmethod
    def of(
        cls, section: Section, angle: float, n: ArrayLike, steel_factor: ArrayLike = 1.0
    ) -> "Bending":
        """The curves for numbers or arrays of N and of the steel factor."""
        return cls(section, angle, *broadcast_flat(n, steel_factor))

    def __getitem__(self, which: Ints) -> "Bending":
        return replace(self, n=self.n[which], steel_factor=self.steel_factor[which])

    @cached_property
    def direction(self) -> Floats:
        return unit_vectors(np.array([self.angle]))

    @cached_property
    def levels(self) -> tuple[float, float]:
        """The levels of the stretched edge and of the compressed one."""
        bottom, top = self.section.shape.extent(self.direction)
        return float(bottom[0]), float(top[0])

    @property
    def height(self) -> float:
        return self.levels[1] - self.levels[0]

    @cached_property
    def axial_limits(self) -> tuple[Floats, Floats]:
        """N under the ultimate uniform tension, and under the ultimate uniform compression."""
        _, concrete, steel = _poles(self.section)
        return self.steel_factor * steel[0], concrete[1] + self.steel_factor * steel[1]

    @property
    def carried(self) -> Bools:
        """Whether the unbent section carries each N. The other methods need it to carry all."""
        tension, compression = self.axial_limits
        margin = 1e-9 * (compression - tension)
        return (self.n > tension + margin) & (self.n < compression - margin)

    def forces(self, planes: Planes) -> Floats:
        """N, Mx and My, under one plane for each curve."""
        concrete, steel = integrate(self.section, planes)
        return concrete + self.steel_factor * steel

    def moment(self, planes: Planes) -> Floats:
        """The moment about the axis through the centroid that is parallel to the neutral axis."""
        return np.asarray(self.direction[::-1, 0] @ self.forces(planes)[1:])

    def planes_at(self, curvature: Floats) -> Planes:
        """The plane of each curve at its `curvature`, which is at most the ultimate one."""
        return self._balanced(curvature, np.full(curvature.size, np.nan))[0]

    def curvature_at(self, moment: Floats) -> Floats:
        """The curvature at which each curve reaches its `moment`, which it must."""
        ultimate = self.ultimate().planes
        last, top = np.abs(self.moment(ultimate)), np.array(self.levels[1])
        # Each plane is sought from the last one found on its curve, and the slope to that.
        tried, edge = ultimate.curvature.copy(), ultimate.at_level(top)
        slope = (edge - self.n / self._axial_stiffness) / tried

        def excess(curvature: Floats, which: Ints) -> Floats:
            change = curvature - tried[which]
            planes, found = self[which]._balanced(curvature, edge[which] + slope[which] * change)
            reached = planes.at_level(top)
            slope[which] = (reached - edge[which]) / np.where(change == 0, np.inf, change)
            tried[which], edge[which] = curvature, reached
            return (found - moment[which]) / last[which]

        # About where the steel yields, and the curve is half as steep as its secant.
        guess = np.minimum(ultimate.curvature / 2, self.section.rules.eps_cu / self.height)
        steepness = moment / last / guess / 2
        return find_roots(
            excess, 0.0, ultimate.curvature, guess=guess, slope=steepness, tolerance=1e-9
        )

    def ultimate(self) -> Ultimate:
        """The end of each curve: the most curved plane within the strain limits that carries N."""
        tension, compression = self.axial_limits
        peaks, short_of_limit = np.empty(self.n.size), np.empty(self.n.size, dtype=bool)

        def excess(stage: Floats, which: Ints) -> Floats:
            planes = self._ultimate_planes(stage)
            limit = planes.at_level(np.array(self.levels[1]))
            peaks[which], greatest = self._peak_axial(limit, planes.curvature, which)
            short_of_limit[which] = limit - peaks[which] > 1e-6 * np.abs(limit)
            return np.asarray(greatest / (compression - tension)[which])

        share = (self.n - tension) / (compression - tension)
        stage = find_roots(
            excess,
            np.full(self.n.size, PURE_TENSION),
            PURE_COMPRESSION,
            guess=1.3 + 2 * share,
            slope=0.5,
            tolerance=TOLERANCE,
        )
        causes: list[Cause] = [
            "axial" if short else "steel" if reached < EDGE_CRUSHED else "concrete"
            for short, reached in zip(short_of_limit, stage, strict=True)
        ]
        return Ultimate(self._planes(peaks, self._ultimate_planes(stage).curvature), causes)

    @property
    def _axial_stiffness(self) -> Floats:
        """Roughly N over the strain, under a uniform compression."""
        return self.axial_limits[1] / self.section.rules.eps_uniform

    def _balanced(self, curvature: Floats, near: Floats) -> tuple[Planes, Floats]:
        """The planes of `planes_at` and their moments, from edge strains `near` them if known."""
        low, high = self._bracket(curvature)
        tension, compression = self.axial_limits
        bent = np.minimum(curvature * self.height / self.section.rules.eps_cu + 1e-3, 1.0)
        scale, forces = np.abs(self.n) + bent * (compression - tension), np.empty((3, low.size))

        def excess(edge: Floats, which: Ints) -> Floats:
            concrete, steel = integrate(self.section, self._planes(edge, curvature[which]))
            forces[:, which] = found = concrete + self.steel_factor[which] * steel
            return np.asarray((found[0] - self.n[which]) / scale[which])

        # As if the section were elastic under N, and half of it compressed by the bending.
        stiffness = self._axial_stiffness
        guess = np.where(np.isnan(near), self.n / stiffness + curvature * self.height / 3, near)
        edge = find_roots(
            excess, low, high, guess=guess, slope=stiffness / scale, tolerance=TOLERANCE
        )
        return self._planes(edge, curvature), self.direction[::-1, 0] @ forces[1:]

    def _ultimate_planes(self, stage: Floats) -> Planes:
        return ultimate_planes(self.section, stage, self.direction.repeat(stage.size, axis=1))

    def _planes(self, edge: Floats, curvature: Floats) -> Planes:
        direction = self.direction.repeat(edge.size, axis=1)
        return Planes(edge - curvature * self.levels[1], curvature, direction)

    def _excess(self, edge: Floats, curvature: Floats, which: Ints) -> Floats:
        """The axial force less N, for the curves `which`. `edge` may have rows of trials."""
        concrete, steel = integrate(self.section, self._planes(*broadcast_flat(edge, curvature)))
        by_concrete, by_steel = concrete[0].reshape(edge.shape), steel[0].reshape(edge.shape)
        return np.asarray(by_concrete + self.steel_factor[which] * by_steel - self.n[which])

    @cached_property
    def _softening(self) -> float | None:
        return softening_strain(self.section.rules.concrete)

    def _peak_axial(
        self, limit: Floats, curvature: Floats, which: Ints, enough: float = np.inf
    ) -> tuple[Floats, Floats]:
        """The edge strain, up to `limit`, with the most excess of N or `enough`; and the excess."""
        peak, greatest = limit.copy(), self._excess(limit, curvature, which)
        if self._softening is None:
            return peak, greatest
        before = self._excess(limit - 1e-9, curvature, which)
        past = np.flatnonzero((limit > self._softening) & (before > greatest))
        peak[past], greatest[past] = find_maxima(
            lambda edge, open_: self._excess(edge, curvature[past[open_]], which[past[open_]]),
            self._softening,
            limit[past],
            precision=1e-10,
            enough=enough,
        )
        return peak, greatest

    def _bracket(self, curvature: Floats) -> tuple[Floats, Floats]:
        """Strains of the edge either side of the root that steady loading arrives at.

        Softening adds a root beyond the peak of N, and concrete in tension may add roots with
        deeper cracks. The one wanted is the nearest to the strains where nothing softens.
        """
        rules, every = self.section.rules, np.arange(self.n.size)
        low = np.full(every.size, _poles(self.section)[0][0])
        high = np.full(every.size, BEYOND_FAILURE * rules.eps_cu)
        if self._softening is not None:
            short = np.flatnonzero(self._excess(high, curvature, every) < 0)
            if short.size:
                high[short] = self._peak_axial(high[short], curvature[short], short, enough=0.0)[0]
        if cracking := cracking_strain(rules.concrete):
            trials = np.minimum(curvature * self.height * CRACK_STEPS - cracking, high)
            below = self._excess(trials, curvature, every) <= 0
            first = np.where(below.any(axis=0), below.argmax(axis=0), len(trials))
            bounds = np.vstack([high, trials, low])
            high, low = bounds[first, every], bounds[first + 1, every]
        return low, high


@lru_cache(maxsize=4)
def _poles(section: Section) -> tuple[Floats, Floats, Floats]:
    """Under ultimate uniform tension and compression: the strains, and N of concrete and steel."""
    stages = np.array([PURE_TENSION, PURE_COMPRESSION])
    planes = ultimate_planes(section, stages, unit_vectors(np.zeros(2)))
    concrete, steel = integrate(section, planes)
    return planes.strain, concrete[0], steel[0]
