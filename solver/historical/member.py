"""A section as the hand methods see it: loads are rows ν, μx and μy, and steel is ω."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from solver.arrays import Floats
from solver.historical.biaxial import BiaxialChart, is_met_once
from solver.historical.meridian import Meridian
from solver.historical.uniaxial import UniaxialChart
from solver.sections.arrangements import faces
from solver.sections.layout import Layout
from solver.sections.section import Group, Section
from solver.sections.shape import rectangle
from solver.sections.symmetry import symmetry_of
from solver.ultimate.capacity import resisting_moment, utilisation
from solver.ultimate.design import required_steel
from solver.ultimate.surface import Surface


class Strengths(NamedTuple):
    """The characteristic and design strengths of the concrete and the steel, in MPa."""

    fck: float
    fcd: float
    fyk: float
    fyd: float


@dataclass(frozen=True, eq=False)
class Member:
    """A section with its strengths, solved exactly in the ratios ν, μx, μy and ω.

    Only the proportions of the section's steel count, not its area.
    """

    section: Section
    strengths: Strengths

    @property
    def unit_force(self) -> float:
        """The axial force at ν = 1."""
        return self.section.shape.area * self.strengths.fcd

    @property
    def unit_area(self) -> float:
        """The area of steel at ω = 1."""
        return self.unit_force / self.strengths.fyd

    @cached_property
    def levers(self) -> Floats:
        """The column (1, h, b) that takes rows ν, μx and μy to loads on `surface`."""
        b, h = self.section.shape.size
        return np.array([[1.0], [h], [b]])

    @cached_property
    def surface(self) -> Surface:
        """The interaction surface whose steel factor is ω, and whose N is ν."""
        scale = self.unit_area / self.section.layout.area
        groups = tuple(Group(layout * scale, steel) for layout, steel in self.section.groups)
        return Surface(replace(self.section, groups=groups), self.unit_force)

    def required(self, loads: Floats) -> Floats:
        """The exact ω that each load needs; NaN where no steel serves."""
        return required_steel(self.surface, loads * self.levers).steel_factor

    def utilisation(self, loads: Floats, omega: Floats) -> Floats:
        """The exact utilisation under each load, with its `omega`: 1 is failure."""
        return utilisation(self.surface, loads * self.levers, omega).ratio

    def moment_factor(self, loads: Floats, omega: Floats) -> Floats:
        """The factor on both moments that takes each load to the exact contour at its ν."""
        nu, scaled = loads[0], loads * self.levers
        factor = self._biaxial_chart.reach(nu, scaled * [[0], [1], [1]], omega[None])
        if (left := np.isnan(factor) | (nu > self.greatest_nu(omega))).any():
            moment = resisting_moment(self.surface, scaled[:, left], omega[left]).moment
            factor[left] = moment / np.hypot(*scaled[1:, left])
        return factor

    def diagonal_strength(self, nu: Floats, omega: Floats) -> Floats:
        """The greatest μx = μy, where symmetry gives its neutral axis; NaN where it does not."""
        mu = np.full(nu.size, np.nan)
        if self.has_four_axes:
            some = is_met_once(self.surface, omega) & (nu <= self.greatest_nu(omega))
            if some.any():
                mu[some] = self._diagonal.at_axial_force(nu[some], omega[some])
        return mu

    @cached_property
    def _biaxial_chart(self) -> BiaxialChart:
        return BiaxialChart((self.surface,))

    @cached_property
    def _diagonal(self) -> Meridian:
        b, h = self.section.shape.size
        return Meridian.of(self.surface, np.arctan2(h, b), 1, h)

    def greatest_nu(self, omega: Floats) -> Floats:
        """The greatest ν with each ω: that of uniform compression, or the code's cap."""
        squash: Floats = self.surface.poles(omega)[1][0]
        return np.minimum(squash, self.surface.axial_cap(omega))

    @cached_property
    def charts(self) -> tuple[UniaxialChart, UniaxialChart]:
        """The uniaxial charts about x and about y: one chart twice, if they are alike."""
        about_x = UniaxialChart(self.surface, 1)
        return about_x, about_x if self.has_four_axes else UniaxialChart(self.surface, 2)

    def uniaxial_strengths(self, nu: Floats, omega: Floats) -> Floats:
        """Rows of the greatest μx, and of the greatest μy, each acting alone with ν."""
        about_x, about_y = self.charts
        mu_x = about_x.strength(nu, omega)
        return np.array([mu_x, mu_x if about_y is about_x else about_y.strength(nu, omega)])

    def on_faces(self, share: float) -> "Member":
        """A copy with `share` of the steel along the top and bottom, and the rest on the sides."""
        low, high = self.section.layout.extent(np.eye(2))
        width, height = high - low
        layout = faces(width, height, top=share, bottom=share, left=1 - share, right=1 - share)
        groups = (Group(layout, self.section.groups[0].steel),)
        return replace(self, section=replace(self.section, groups=groups))

    @cached_property
    def on_two_faces(self) -> tuple["Member", "Member"]:
        """Copies with all the steel along the top and bottom, and all along the sides."""
        return self.on_faces(1.0), self.on_faces(0.0)

    def without_axial_cap(self) -> "Member":
        if self.section.rules.axial_cap is None:
            return self
        rules = replace(self.section.rules, axial_cap=None)
        return replace(self, section=replace(self.section, rules=rules))

    @cached_property
    def has_two_axes(self) -> bool:
        """Whether it is symmetric about both x and y."""
        return symmetry_of(self.section).sweep < np.pi

    @cached_property
    def has_four_axes(self) -> bool:
        """Whether it is a rectangle that has four axes of symmetry once stretched to a square."""
        layout, stretch = self.section.layout, 1 / np.array(self.section.shape.size)
        if not (self.is_rectangle and self.has_one_steel) or len(layout.rings):
            return False
        square = Layout(layout.bars * np.r_[stretch, 1], layout.lines * np.r_[stretch, stretch, 1])
        groups = (Group(square, self.section.groups[0].steel),)
        return symmetry_of(Section(rectangle(1, 1), groups, self.section.rules)).sweep < np.pi / 2

    @property
    def has_steel_off_both_axes(self) -> bool:
        """Whether the steel spreads in both x and y, and so gives a cover in each."""
        low, high = self.section.layout.extent(np.eye(2))
        return bool((high > low).all())

    @property
    def has_one_steel(self) -> bool:
        return len({group.steel for group in self.section.groups}) == 1

    @property
    def is_rectangle(self) -> bool:
        """Whether it is a solid rectangle with its sides along the axes."""
        shape = self.section.shape
        return bool(np.isclose(shape.area, np.prod(shape.size), rtol=1e-9, atol=0))

    @property
    def is_round(self) -> bool:
        return not self.section.shape.rings
