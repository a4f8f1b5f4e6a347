"""A method's error, and the exact shape of the contour, over a whole chart."""

from typing import NamedTuple

import numpy as np

from solver.arrays import Floats, broadcast_flat
from solver.historical.conditions import parme_beta
from solver.historical.member import Member
from solver.historical.methods import Method, estimate, relative_error, utilisation_as_placed
from solver.sections.symmetry import symmetry_of

# The nodes of a map of errors, and of a map of β.
LEVELS, DIRECTIONS = 81, 25
OMEGAS, HEIGHTS = 61, 161
# A share of the greatest ν: there the contour is a point, which has no direction and no shape.
ERROR_MAP_TOP = 0.998
# Above this share of the greatest ν the moments are slight, and β changes too fast to be drawn.
BETA_MAP_TOP = 0.95


class Field(NamedTuple):
    """Values at the nodes of a grid. All three arrays have the same two dimensions."""

    x: Floats
    y: Floats
    values: Floats


class ErrorMap(NamedTuple):
    """A method's relative error in ω, over ν and the direction in degrees.

    `as_placed` is the exact utilisation of its steel, for a method that places that itself.
    """

    error: Field
    as_placed: Field | None


def loads_on_contour(member: Member, nu: Floats, degrees: Floats, omega: Floats) -> Floats:
    """The loads that need exactly ω, in the directions tan θ = μy/μx."""
    loads = np.array([nu, np.sin(np.radians(90 - degrees)), np.sin(np.radians(degrees))])
    loads[1:] *= member.moment_factor(loads, omega)
    return loads


def error_maps(method: Method, member: Member, omegas: Floats) -> list[ErrorMap]:
    """For each ω, the method's error for all the loads, from ν = 0 up, that need exactly that."""
    low, tops = max(method.least_nu(member), 0.0), ERROR_MAP_TOP * member.greatest_nu(omegas)
    sweep = np.degrees(symmetry_of(member.section).sweep)
    x, y = np.broadcast_arrays(
        np.linspace(low, tops, LEVELS, axis=1)[:, None], np.linspace(0, sweep, DIRECTIONS)[:, None]
    )
    nu, degrees, exact = broadcast_flat(x, y, omegas[:, None, None])
    loads = loads_on_contour(member, nu, degrees, exact)
    found = estimate(method, member, loads)

    def fields(values: Floats) -> list[Field]:
        return list(map(Field, x, y, values.reshape(x.shape)))

    errors = fields(relative_error(found.omega, exact))
    if not method.places_steel:
        return [ErrorMap(error, None) for error in errors]
    return list(map(ErrorMap, errors, fields(utilisation_as_placed(member, loads, found))))


def beta_map(member: Member, least_omega: float, most_omega: float) -> Field:
    """Parme's β over ω and ν, from ν = 0 to nearly the greatest that each ω carries."""
    omegas = np.linspace(least_omega, most_omega, OMEGAS)
    nu = np.outer(np.linspace(0, BETA_MAP_TOP, HEIGHTS), member.greatest_nu(omegas))
    omega = np.broadcast_to(omegas, nu.shape)
    return Field(omega, nu, parme_beta(member, nu.ravel(), omega.ravel()).reshape(nu.shape))
