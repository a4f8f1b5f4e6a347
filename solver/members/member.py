"""A member, and the rules by which a code finds its second-order moments.

Whatever differs between the two planes is a column (2, 1): the bending of Mx, then that of My.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from solver.arrays import Floats
from solver.materials.steel import ElasticPlastic, Steel
from solver.members.column import Column
from solver.sections.integrator import integrate, integrate_shape
from solver.sections.planes import Planes
from solver.sections.section import Group, Rules, Section
from solver.sections.symmetry import symmetry_of
from solver.ultimate.surface import Surface

Formula: TypeAlias = Literal[
    "approximate-curvature",
    "nominal-curvature",
    "additional-moment",
    "approximate-stiffness",
    "nominal-stiffness",
    "moment-magnifier",
    "secant-stiffness",
    "model-column",
    "general",
]
Limit: TypeAlias = Literal[
    "eccentricity", "abc", "axial-force", "root-force", "end-moments", "moments-and-force", "depth"
]
Stiffness: TypeAlias = Literal["gross", "with-steel", "by-load"]
CreepModel: TypeAlias = Literal["none", "eccentricity", "effective", "sustained"]
MinimumRule: TypeAlias = Literal["section", "end-moment", "equivalent-moment"]
LesserEnd: TypeAlias = Literal["first-order", "increased", "reversed"]

UNIT_MODULUS = ElasticPlastic(fyd=1.0, es=1.0)


class Method(NamedTuple):
    """A named formula with its constants. charts/inputs/codes/slender.py describes each."""

    formula: Formula
    limit: Limit
    minimum: MinimumRule = "section"
    creep: CreepModel = "none"
    creep_above: float = 0.0
    least_factor: float = 0.4
    reduces_cantilever: bool = False
    uniform_below: float = 0.0
    c: float = 10.0
    c_constant: float | None = None
    c_cantilever: float | None = None
    lever: Literal["effective-depth", "between-bars"] = "effective-depth"
    ramp: tuple[float, float] | None = None
    lesser_end: LesserEnd = "first-order"
    stiffness: Stiffness = "gross"
    greatest_magnifier: float | None = None
    gamma_f3: float = 1.0


class Strengths(NamedTuple):
    """The materials as the formulas take them, in MPa. `ec` is the modulus for buckling.

    `fyd` has any resistance factor `phi_s` in it, and `es` has none.
    """

    fck: float
    fcd: float
    ec: float
    fyk: float
    fyd: float
    es: float
    phi_s: float = 1.0


@dataclass(frozen=True, eq=False)
class Member:
    """A column of the section of `surface`, whose stresses are in MPa and lengths in any unit.

    `deforming` is that section with the laws for deformations. `minimum` and `imperfection` are
    the code's eccentricities in each plane: zero where the loads hold them already. With
    `envelope`, the ellipse through the two minimum moments must be carried too.
    """

    surface: Surface
    deforming: Section
    column: Column
    strengths: Strengths
    method: Method
    minimum: tuple[float, float] = (0.0, 0.0)
    imperfection: tuple[float, float] = (0.0, 0.0)
    envelope: bool = False

    @property
    def section(self) -> Section:
        return self.surface.section

    @cached_property
    def depth(self) -> Floats:
        """The depth of the section in each plane."""
        return by_plane(self.section.shape.size[::-1])

    @cached_property
    def effective_length(self) -> Floats:
        return by_plane(self.column.effective_lengths)

    @cached_property
    def inertia(self) -> Floats:
        """The second moments of the gross concrete."""
        return gross_inertia(self.section)

    @cached_property
    def steel_inertia(self) -> Floats:
        """The second moments of the steel as drawn, about the centroid of the concrete."""
        section, bent = self.section, _unit_bending(self.section)
        elastic = Group(section.layout, Steel(UNIT_MODULUS, 1.0, np.inf))
        rules = Rules(UNIT_MODULUS, 1.0, 1.0)
        forces = integrate(Section(section.shape, (elastic,), rules), bent)[1]
        return np.asarray(np.diag(forces[1:] / bent.curvature)[:, None])

    @cached_property
    def slenderness(self) -> Floats:
        """λ = le/i, of the gross concrete."""
        return np.asarray(self.effective_length / np.sqrt(self.inertia / self.section.shape.area))

    @cached_property
    def mirrored(self) -> tuple[bool, bool]:
        """Whether the section takes a negative Mx as it does a positive one; and My."""
        return symmetry_of(self.section).mirrored


def by_plane(values: tuple[float, ...]) -> Floats:
    """A value for each plane, as a column."""
    return np.array(values, dtype=float)[:, None]


def gross_inertia(section: Section) -> Floats:
    """The second moments of the concrete, for the bending of Mx and of My, as a column."""
    bent = _unit_bending(section)
    forces = integrate_shape(section.shape, UNIT_MODULUS, bent)
    return np.asarray(np.diag(forces[1:] / bent.curvature)[:, None])


def _unit_bending(section: Section) -> Planes:
    """Bending about x and about y, too slight for a unit modulus to yield."""
    return Planes.of(0.0, 1 / sum(section.shape.size), [0.0, np.pi / 2])
