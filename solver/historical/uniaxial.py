"""The uniaxial chart that every hand method reads, read without error.

With two axes of symmetry the neutral axis is known, and more steel never carries less. One curve
then serves all the loads of a map. Where a step or φ makes it dip, each load is solved instead.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from solver.arrays import BatchFunction, Floats, Ints
from solver.historical.biaxial import is_met_once
from solver.historical.meridian import Meridian, has_no_dips
from solver.roots import find_roots
from solver.ultimate.capacity import utilisation
from solver.ultimate.surface import Surface

TOLERANCE = 1e-7


@dataclass(frozen=True, eq=False)
class UniaxialChart:
    """The exact strength and design of a section in bending about one axis.

    The steel factor of `surface` is ω, and its N is ν. `row` is 1 for Mx and 2 for My.
    """

    surface: Surface
    row: int

    @property
    def angle(self) -> float:
        """The direction of the compressed side, in radians from +y."""
        return (self.row - 1) * np.pi / 2

    @property
    def lever(self) -> float:
        """The moment at μ = 1."""
        return float(self.surface.section.shape.size[2 - self.row])

    def strength(self, nu: Floats, omega: Floats) -> Floats:
        """The greatest μ at each ν and ω; 0 where ν alone is too much."""
        tension, compression = self.surface.poles(omega)
        inside = (nu > tension[0]) & (nu < compression[0])
        nu, omega, mu = nu[inside], omega[inside], np.zeros(nu.size)
        if has_no_dips(self.surface):
            mu[inside] = self._meridian.at_axial_force(nu, omega)
        else:
            forces = self.surface.at_axial_force(nu, self.angle, omega)[1]
            mu[inside] = forces[self.row] / self.lever
        return mu.clip(0)

    def utilisation(self, nu: Floats, mu: Floats, omega: Floats) -> Floats:
        """The utilisation under each ν with its μ: 1 is failure."""
        ratio, once = nu / self.surface.axial_cap(omega), is_met_once(self.surface, omega)
        if once.any():
            on_meridian = self._meridian.utilisation(nu[once], mu[once], omega[once])
            ratio[once] = np.maximum(ratio[once], on_meridian)
        if not once.all():
            loads = np.zeros((3, nu.size))
            loads[0], loads[self.row] = nu, mu * self.lever
            ratio[~once] = utilisation(self.surface, loads[:, ~once], omega[~once]).ratio
        return ratio

    def omega(self, nu: Floats, mu: Floats) -> Floats:
        """The least ω that carries each ν with its μ."""

        def margin(omega: Floats, which: Ints) -> Floats:
            return self.strength(nu[which], omega) - mu[which]

        return least_omega(margin, self._omega_for_axial_force(nu), self.surface, slope=0.35)

    @cached_property
    def _meridian(self) -> Meridian:
        return Meridian.of(self.surface, self.angle, self.row, self.lever)

    def _omega_for_axial_force(self, nu: Floats) -> Floats:
        """The least ω that carries ν alone: both poles, and a code's cap on N, are linear in ω."""
        ends = np.array([0.0, 1.0])
        tension, compression = self.surface.poles(ends)
        limits = np.array([tension[0], compression[0], self.surface.axial_cap(ends)])
        plain, with_steel = limits[np.isfinite(limits[:, 0])].T[:, :, None]
        return np.asarray(((nu - plain) / (with_steel - plain)).max(axis=0).clip(0))


def least_omega(margin: BatchFunction, low: Floats, surface: Surface, *, slope: float) -> Floats:
    """The ω, from `low` up, at which `margin` reaches zero; NaN if it has not by As = Ac.

    `slope` is about the rate at which the margin rises with ω.
    """
    most = surface.section.shape.area / surface.section.layout.area
    omega, which = np.where(low <= most, low, np.nan), np.flatnonzero(low <= most)
    shortfall = -margin(low[which], which)
    which, shortfall = which[shortfall > TOLERANCE], shortfall[shortfall > TOLERANCE]
    omega[which] = np.nan
    possible = margin(np.full(which.size, most), which) >= 0
    which, shortfall = which[possible], shortfall[possible]
    omega[which] = find_roots(
        lambda trial, unsolved: margin(trial, which[unsolved]),
        low[which],
        most,
        guess=low[which] + shortfall / slope,
        slope=slope,
        tolerance=TOLERANCE,
        allow_steps=True,
    )
    return omega
