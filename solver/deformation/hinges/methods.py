"""Every method, with the sides of the hinge that it counts and the range in which it was tried.

Macchi's method is missing: it is a pair of experimental curves with no formula, and the copy of
Agostinho 1986 that was read lacks its figures. His trilinear theory (§II.4) needs those curves.
"""

from collections.abc import Callable
from typing import Literal, NamedTuple, TypeAlias

from solver.deformation.hinges import park_paulay
from solver.deformation.hinges.baker import baker, baker_amarakone
from solver.deformation.hinges.hinge import Hinge, NotApplicableError, Reason, Rotation
from solver.deformation.hinges.mattock import mattock
from solver.deformation.hinges.santos import santos, santos_confined

Quantity: TypeAlias = Literal[
    "fc", "fy", "d", "span", "kx", "d2", "stirrups", "confinement", "axial"
]


class Range(NamedTuple):
    """The values of one quantity over which a method was tested.

    `span` is z/d; `kx` is x/d and `d2` is d′/x, at failure; `axial` is N over its limit.
    """

    quantity: Quantity
    low: float
    high: float


class Method(NamedTuple):
    """A formula for the plastic rotation, the `sides` of the hinge it counts, and its ranges."""

    name: str
    rotation: Callable[[Hinge], Rotation]
    sides: Literal[1, 2]
    ranges: tuple[Range, ...]
    doubtful: bool = False


class Estimate(NamedTuple):
    """A method's answer: a `rotation` with the ranges that the hinge is `outside`, or why none."""

    method: Method
    rotation: Rotation | None
    outside: tuple[Range, ...] = ()
    reason: Reason | None = None


def sampaio(hinge: Hinge) -> Rotation:
    """The plastic rotation by Sampaio's formula, as printed in Agostinho 1986, equation 3-5.

    One of its two exponents looks misprinted.
    """
    hinge.require_no_axial_force()
    if not hinge.stirrups:
        raise NotApplicableError("stirrups")
    coefficient = 0.04e-3 if hinge.cold_worked else 0.14e-5
    return Rotation(coefficient / (100 * hinge.stirrups) * hinge.shear_span / hinge.d)


# The extent of the tests in Agostinho's Tables 7-6, 7-7 and 7-4, rounded outwards. In the first,
# x/d is kept to the beams whose steel yields.
CEB_BEAMS = (
    Range("fc", 18, 45),
    Range("fy", 250, 600),
    Range("span", 2.6, 6.9),
    Range("kx", 0.05, 0.7),
    Range("stirrups", 0, 0.016),
    Range("axial", 0, 0),
)
MATTOCK_BEAMS = (
    Range("fc", 23, 43),
    Range("fy", 310, 420),
    Range("d", 250, 510),
    Range("span", 2.7, 11.1),
    Range("kx", 0.18, 0.53),
)
CONFINED_BEAMS = (
    Range("fc", 22, 34),
    Range("fy", 500, 560),
    Range("kx", 0.28, 0.64),
    Range("confinement", 0.01, 0.067),
    Range("axial", 0, 0.24),
)
BOTH_SERIES = (*CEB_BEAMS[:2], Range("span", 2.6, 11.1), *CEB_BEAMS[3:])

METHODS = (
    Method("baker", baker, 1, CEB_BEAMS),
    Method("baker-amarakone", baker_amarakone, 1, CEB_BEAMS),
    Method("sampaio", sampaio, 1, (), doubtful=True),
    Method("santos", santos, 1, (*CEB_BEAMS, Range("d2", 0, 1))),
    Method("santos-confined", santos_confined, 2, CONFINED_BEAMS),
    Method("mattock", mattock, 1, MATTOCK_BEAMS),
    Method("park-paulay-baker", park_paulay.with_baker_length, 1, BOTH_SERIES),
    Method("park-paulay-santos", park_paulay.with_santos_length, 1, BOTH_SERIES),
    Method("park-paulay-corley", park_paulay.with_corley_length, 1, BOTH_SERIES),
    Method("park-paulay-mattock", park_paulay.with_mattock_length, 1, BOTH_SERIES),
    Method("park-paulay-sawyer", park_paulay.with_sawyer_length, 1, BOTH_SERIES),
)


def estimate(method: Method, hinge: Hinge) -> Estimate:
    """Apply one method to a hinge, and check the hinge against the method's tested ranges."""
    try:
        rotation = method.rotation(hinge)
    except NotApplicableError as error:
        return Estimate(method, None, reason=error.reason)
    if rotation.theta <= 0 or (rotation.depth or 0.0) > hinge.h:
        return Estimate(method, None, reason="no_ductility")
    values = quantities(hinge, rotation)
    outside = (one for one in method.ranges if not one.low <= values[one.quantity] <= one.high)
    return Estimate(method, rotation, tuple(outside))


def quantities(hinge: Hinge, rotation: Rotation) -> dict[Quantity, float]:
    """The hinge's value of each quantity that a `Range` may limit."""
    return {
        "fc": hinge.fc,
        "fy": hinge.fy,
        "d": hinge.d,
        "span": hinge.shear_span / hinge.d,
        "kx": (rotation.depth or 0.0) / hinge.d,
        "d2": hinge.d2 / rotation.depth if hinge.area2 and rotation.depth else 0.0,
        "stirrups": hinge.stirrups,
        "confinement": hinge.confinement.ratio if hinge.confinement else 0.0,
        "axial": hinge.axial_ratio,
    }
