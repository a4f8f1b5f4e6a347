"""A reinforced section, and the rules of the code that it is judged by."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, reduce
from operator import add
from typing import NamedTuple

import numpy as np

from solver.arrays import Floats
from solver.materials.concrete import StressBlock
from solver.materials.law import Law
from solver.materials.steel import Steel
from solver.sections.layout import Layout
from solver.sections.shape import Shape

# Stands for a steel that yields only beyond the tension-controlled strain.
LEAST_TRANSITION = 1e-4


@dataclass(frozen=True)
class StrengthReduction:
    """A code's φ in compression and in tension, and how it passes from one to the other.

    It rises over a `transition` of steel strain beyond yield, or up to a `fixed_strain`. Two rules
    make it depend on N. From a mean stress of `axial_limit` to balance, it may not pass a straight
    line in N. With `bending`, it goes by N alone, through a value in pure bending that falls from
    `tension`: the three numbers are the x/d at which that fall starts and ends, and its last φ.
    """

    compression: float
    tension: float
    transition: float
    fixed_strain: float | None = None
    axial_limit: float | None = None
    bending: tuple[float, float, float] | None = None

    def transition_from(self, yield_strain: Floats | float) -> Floats | float:
        """The strain beyond yield at which the section is tension-controlled."""
        if self.fixed_strain is None:
            return self.transition
        return np.maximum(self.fixed_strain - yield_strain, LEAST_TRANSITION)

    @property
    def rises_with_strain(self) -> bool:
        """Whether the code has a tension-controlled strain: φ is not constant, nor by N alone."""
        return self.compression != self.tension and self.bending is None


@dataclass(frozen=True)
class AxialCap:
    """A limit on N: `share` of the force at a uniform `strain`. ACI 318-19, 22.4.2.

    With a `gross_stress`, it is that share of this stress over the concrete, whatever the steel.
    """

    share: float
    strain: float
    gross_stress: float | None = None


@dataclass(frozen=True)
class SquashLoad:
    """The concrete's stress and the steel's strain under centred load. AS 3600:2018, 10.6.2.2."""

    stress: float
    steel_strain: float


@dataclass(frozen=True)
class Rules:
    """All that a code says of the ultimate state of one concrete.

    `eps_uniform` is the strain in pure compression, and that of pivot C; a code without that
    pivot sets it to `eps_cu`. `narrowing` is the factor on a stress block whose zone clearly
    narrows towards its edge; `circle_narrowing` takes its place in a circle.
    """

    concrete: Law
    eps_cu: float
    eps_uniform: float
    displaced_concrete: bool = False
    narrowing: float = 1.0
    reduction: StrengthReduction | None = None
    axial_cap: AxialCap | None = None
    circle_narrowing: float | None = None
    squash: SquashLoad | None = None

    @property
    def phi_depends_on_n(self) -> bool:
        """Whether φ depends on the axial force, and so on the amount of steel under one plane."""
        return bool(self.reduction and (self.reduction.axial_limit or self.reduction.bending))

    @property
    def phi_rises_with_strain(self) -> bool:
        """Whether the code has a tension-controlled strain."""
        return bool(self.reduction and self.reduction.rises_with_strain)

    @property
    def has_steps(self) -> bool:
        """Whether the forces jump as a stress block reaches steel that displaces it."""
        return self.displaced_concrete and isinstance(self.concrete, StressBlock)


class Group(NamedTuple):
    """Reinforcement of one steel."""

    layout: Layout
    steel: Steel


@dataclass(frozen=True, eq=False)
class Section:
    """A concrete shape with its centroid at the origin, its steel, and the code's rules."""

    shape: Shape
    groups: tuple[Group, ...]
    rules: Rules

    @classmethod
    def about_centroid(cls, shape: Shape, groups: Iterable[Group], rules: Rules) -> "Section":
        """A section from parts drawn in any origin."""
        offset = -shape.centroid
        moved = tuple(Group(layout.moved(offset), steel) for layout, steel in groups)
        return cls(shape.moved(offset), moved, rules)

    @cached_property
    def layout(self) -> Layout:
        """The steel of all the groups."""
        return reduce(add, [group.layout for group in self.groups] or [Layout()])
