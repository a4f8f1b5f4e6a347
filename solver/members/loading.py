"""A member under first-order loads, in the terms that the codes' formulas use."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats, Ints
from solver.members.column import FirstOrder
from solver.members.member import Member, by_plane


class Creep(NamedTuple):
    """The creep coefficient, and the share of each load that lasts: one number, or one a load."""

    coefficient: float = 0.0
    sustained: Floats | float = 1.0

    def only(self, which: Ints) -> "Creep":
        """The creep of some of the loads."""
        share = self.sustained
        return self._replace(sustained=share[which]) if isinstance(share, np.ndarray) else self


@dataclass(frozen=True, eq=False)
class Loading:
    """Loads on a member, in the units of its section. Arrays are (loads) or (2, loads).

    `quantities` collects the intermediate values of a method, in the order of its calculation.
    """

    member: Member
    loads: FirstOrder
    steel_factor: Floats
    creep: Creep = field(default_factory=Creep)
    quantities: dict[str, Floats] = field(default_factory=dict)

    def record(self, name: str, value: ArrayLike) -> Floats:
        """Keep a quantity under its name, and return it for each plane and load."""
        self.quantities[name] = np.full(self.loads.top.shape, value, float)
        return self.quantities[name]

    @cached_property
    def n(self) -> Floats:
        """The compression; zero under tension, which gives no relief."""
        return np.maximum(self.loads.n, 0.0)

    @property
    def nu(self) -> Floats:
        """ν = N/(Ac fcd)."""
        return self.n / (self.member.section.shape.area * self.member.strengths.fcd)

    @property
    def steel_ratio(self) -> Floats:
        """ρ = As/Ac."""
        return self.steel_factor * self.member.section.layout.area / self.member.section.shape.area

    @property
    def omega(self) -> Floats:
        """ω = As fyd/(Ac fcd)."""
        return self.steel_ratio * self.member.strengths.fyd / self.member.strengths.fcd

    @property
    def effective_creep(self) -> Floats:
        """φef = φ M0Eqp/M0Ed. EN 1992-1-1:2004, 5.8.4. Zero where creep is taken another way."""
        applies = self.member.method.creep == "effective"
        return np.full_like(self.n, applies * self.creep.coefficient) * self.creep.sustained

    @cached_property
    def sign(self) -> Floats:
        """The sign of the greater end moment; positive where neither is greater."""
        return np.where(self.loads.top + self.loads.bottom < 0, -1.0, 1.0)

    @cached_property
    def greater(self) -> Floats:
        """The size of the greater end moment."""
        return np.maximum(np.abs(self.loads.top), np.abs(self.loads.bottom))

    @cached_property
    def lesser(self) -> Floats:
        """The other end moment: positive in single curvature."""
        return np.minimum(self.sign * self.loads.top, self.sign * self.loads.bottom)

    @cached_property
    def end_ratio(self) -> Floats:
        """The lesser end moment over the greater; 1 where they are too small to tell the shape."""
        member = self.member
        minimum = by_plane(member.minimum) * (member.method.minimum != "section")
        least = np.maximum(minimum, member.method.uniform_below * member.depth)
        telling: Bools = (self.greater > 0) & (self.greater >= least * self.n)
        return np.where(telling, self.lesser / np.where(telling, self.greater, 1.0), 1.0)

    @cached_property
    def moment_factor(self) -> Floats:
        """αb or Cm: the constant moment that is equivalent to the ends, over the greater of them.

        NBR 6118, 15.8.2; EN 1992-1-1:2004, (5.32); ACI 318-19, 6.6.4.5.3; IS 456, 39.7.1.
        """
        method = self.member.method
        if not self.member.column.cantilever:
            return np.maximum(0.6 + 0.4 * self.end_ratio, method.least_factor)
        at_base = np.abs(self.loads.bottom) >= np.abs(self.loads.top)
        at_mid_height = (1 + self.end_ratio) / 2
        reduced = np.clip(0.8 + 0.2 * at_mid_height, 0.85, 1.0)
        return np.where(at_base & method.reduces_cantilever, reduced, 1.0)

    @property
    def equivalent(self) -> Floats:
        """The size of the equivalent constant moment."""
        return self.moment_factor * self.greater
