"""The hand methods by name, each with its range, and how each compares with the exact design."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats
from solver.historical import conditions, reductions
from solver.historical.biaxial import BiaxialChart
from solver.historical.conditions import load_contour
from solver.historical.member import Member

# A shortfall below 0.1 % is within the rounding of any hand calculation.
NEGLIGIBLE = 1e-3
# Shares of steel between which the strength of a method's own layout is interpolated.
SHARES = np.linspace(0, 1, 21)
CUSTOMARY_BETA = 0.65

SECTION_LIMITS: dict[str, Callable[[Member], bool]] = {
    "one_steel": lambda member: member.has_one_steel,
    "rectangle": lambda member: member.is_rectangle,
    "rectangle_or_round": lambda member: member.is_rectangle or member.is_round,
    "two_axes": lambda member: member.has_two_axes,
    "four_axes": lambda member: member.has_four_axes,
    "off_axes": lambda member: member.has_steel_off_both_axes,
}
# The least ν of each limit on the load.
LOAD_LIMITS: dict[str, Callable[[Member], float]] = {
    "any_load": lambda member: -np.inf,
    "no_tension": lambda member: 0.0,
    "compression": lambda member: 0.1 * member.strengths.fck / member.strengths.fcd,
}
SYMMETRIC = ("one_steel", "two_axes")
RECTANGULAR = ("rectangle", *SYMMETRIC)
WITH_FOUR_FACES = (*RECTANGULAR, "off_axes")


@dataclass(frozen=True)
class Method:
    """A hand method, with its range as keys of `SECTION_LIMITS` and `LOAD_LIMITS`.

    `design` gives ω, or one row of it for each pair of faces if the method places the steel.
    """

    design: Callable[[Member, Floats], Floats]
    section_limits: tuple[str, ...]
    load_limit: str = "any_load"
    places_steel: bool = False

    def broken_limit(self, member: Member) -> str | None:
        """The key of the first limit on the section that `member` breaks; None if it keeps all."""
        return next((key for key in self.section_limits if not SECTION_LIMITS[key](member)), None)

    def least_nu(self, member: Member) -> float:
        """The least ν for which the method holds."""
        return LOAD_LIMITS[self.load_limit](member)


# The load contours whose exponent is given by a rule, and so may be too high.
EXPONENTS: dict[str, conditions.Exponent] = {
    "parme-0.65": lambda *_: conditions.exponent_from_beta(np.array(CUSTOMARY_BETA)),
    "carneiro-linear": lambda *_: 1.0,
    "nbr6118": conditions.nbr6118_exponent,
    "en1992": conditions.en1992_exponent,
    "is456": conditions.is456_exponent,
}
CONTOURS = {name: partial(load_contour, exponent) for name, exponent in EXPONENTS.items()}

METHODS = {
    "superposition": Method(reductions.superposition, WITH_FOUR_FACES, places_steel=True),
    "venezuelan": Method(reductions.venezuelan, WITH_FOUR_FACES, places_steel=True),
    "chord": Method(reductions.chord, RECTANGULAR),
    "decomposition": Method(reductions.decomposition, WITH_FOUR_FACES, places_steel=True),
    "bresler": Method(conditions.bresler, RECTANGULAR, "compression"),
    "aas-jakobsen": Method(reductions.aas_jakobsen, (*RECTANGULAR, "four_axes")),
    "parme": Method(partial(load_contour, conditions.parme_exponent), RECTANGULAR),
    "parme-0.65": Method(CONTOURS["parme-0.65"], RECTANGULAR),
    "montoya": Method(reductions.montoya, (*RECTANGULAR, "four_axes"), "no_tension"),
    "carneiro": Method(conditions.carneiro, RECTANGULAR, "no_tension"),
    "carneiro-linear": Method(CONTOURS["carneiro-linear"], RECTANGULAR),
    "nbr6118": Method(CONTOURS["nbr6118"], SYMMETRIC),
    "en1992": Method(CONTOURS["en1992"], ("rectangle_or_round", *SYMMETRIC), "no_tension"),
    "is456": Method(CONTOURS["is456"], SYMMETRIC, "no_tension"),
}


class Estimate(NamedTuple):
    """A hand method's ω for each load: NaN out of range, and where no steel meets the method.

    `faces` has the ω of the top and bottom, and of the sides, for a method that places its steel.
    """

    omega: Floats
    in_range: Bools
    faces: Floats | None = None


def estimate(method: Method, member: Member, loads: Floats) -> Estimate:
    """Design each load by a hand method. Loads are rows ν, μx and μy, of any sign."""
    in_range = (loads[0] >= method.least_nu(member) - 1e-12) & (method.broken_limit(member) is None)
    parts = np.full((2 if method.places_steel else 1, in_range.size), np.nan)
    if in_range.any():
        parts[:, in_range] = method.design(member, in_first_quadrant(loads)[:, in_range])
    return Estimate(parts.sum(axis=0), in_range, parts if method.places_steel else None)


def in_first_quadrant(loads: Floats) -> Floats:
    """The loads with both moments made positive."""
    return np.vstack([loads[0], np.abs(loads[1:])])


def relative_error(omega: Floats, exact: Floats) -> Floats:
    """ω/exact − 1: negative where steel is missing, and infinite where none was needed."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(omega == exact, 0.0, omega / exact - 1)


def utilisation_as_placed(member: Member, loads: Floats, found: Estimate) -> Floats:
    """The exact utilisation under each load of a method's steel, placed as the method says."""
    ratio, some = np.full(found.omega.size, np.nan), found.omega >= 0
    if found.faces is None:
        ratio[some] = member.utilisation(loads[:, some], found.omega[some])
    else:
        ratio[some] = _on_faces(member, loads[:, some], found.faces[:, some])
    return ratio


def _on_faces(member: Member, loads: Floats, faces: Floats) -> Floats:
    """The utilisation with rows of ω for the top and bottom, and for the sides."""
    omega, chart = faces.sum(axis=0), BiaxialChart(tuple(m.surface for m in member.on_two_faces))
    by_surface = 1 / chart.reach(np.zeros(omega.size), loads * member.levers, faces)
    ratio = np.maximum(by_surface, loads[0] / chart.surfaces[0].axial_cap(omega))
    if (left := np.isnan(ratio)).any():
        ratio[left] = _between_shares(member, loads[:, left], faces[:, left])
    return np.asarray(ratio)


def _between_shares(member: Member, loads: Floats, faces: Floats) -> Floats:
    """The same by the general search, which takes one layout at a time: many are interpolated."""
    omega = faces.sum(axis=0)
    share = np.divide(faces[0], omega, out=np.zeros(omega.size), where=omega > 0)
    nodes, ratio = min(np.unique(share), SHARES, key=len), np.zeros(omega.size)
    for node, own in zip(nodes, np.eye(len(nodes)), strict=True):
        weight = np.interp(share, nodes, own)
        if (near := weight > 0).any():
            checked = member.on_faces(node).utilisation(loads[:, near], omega[near])
            ratio[near] += weight[near] * checked
    return ratio
