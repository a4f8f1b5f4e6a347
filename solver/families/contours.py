"""Contours of the interaction surface at constant N, as curves of (Mx, My)."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats, Ints, broadcast_flat
from solver.families.boundary import needs_tracing, traced_contours
from solver.families.peak_axial import contour_above_squash_load
from solver.families.sampling import CHORD_TOLERANCE, sample_curves
from solver.ultimate.surface import AXIAL_TOLERANCE, Surface

FIRST_STEP = np.pi / 32


class Contour(NamedTuple):
    """The rows (Mx, My) of one contour, with its axial force and its steel factor."""

    n: float
    steel_factor: float
    points: Floats


def contour_family(
    surface: Surface,
    levels: ArrayLike,
    steel_factors: ArrayLike,
    sweep: float = 2 * np.pi,
    tolerance: float = CHORD_TOLERANCE,
) -> list[Contour]:
    """One contour for each N in `levels` and each steel factor that can carry it.

    Each starts with the top compressed and runs towards the right side, through `sweep`. Steel
    adds to the forces of one plane, not to a contour, so each is solved afresh (Galgoul §3-4).
    """
    n, steel_factor = broadcast_flat(np.reshape(levels, (-1, 1)), steel_factors)
    tension, compression = surface.poles(steel_factor)
    slack = 10 * AXIAL_TOLERANCE * (compression[0] - tension[0])
    allowed = n <= surface.axial_cap(steel_factor) + slack
    between = np.flatnonzero(allowed & (n > tension[0] + slack) & (n < compression[0] - slack))

    def moments(curve: Ints, angle: Floats) -> Floats:
        which = between[curve]
        return surface.at_axial_force(n[which], angle, steel_factor[which])[1][1:]

    start = np.linspace(0, sweep, round(sweep / FIRST_STEP) + 1)
    sampled = sample_curves(moments, len(between), start, tolerance)
    found: dict[int, Floats] = dict(zip(between.tolist(), sampled, strict=True))
    if sweep > np.pi:
        for which in np.flatnonzero(allowed & (n >= compression[0] - slack)).tolist():
            loop = contour_above_squash_load(surface, n[which], steel_factor[which], tolerance)
            if loop is not None:
                found[which] = loop
    found = _on_nearer_branches(surface, found, n, steel_factor, start, tolerance)
    for pole in (tension, compression):
        for which in np.flatnonzero(allowed & (np.abs(n - pole[0]) <= slack)).tolist():
            found.setdefault(which, np.round(pole[1:, which], 13)[None] + 0.0)
    return [Contour(float(n[i]), float(steel_factor[i]), found[i]) for i in sorted(found)]


def _on_nearer_branches(
    surface: Surface,
    contours: dict[int, Floats],
    n: Floats,
    steel_factor: Floats,
    angles: Floats,
    tolerance: float,
) -> dict[int, Floats]:
    """The contours, by number, with those that a nearer branch may cut into traced anew."""
    which = np.array(list(contours), dtype=np.intp)
    forces = [
        np.concatenate([np.full((1, len(contours[one])), n[one]), contours[one].T]) for one in which
    ]
    again = np.flatnonzero(needs_tracing(surface, forces, steel_factor[which]))
    # The middle of its box is inside a contour. Only a whole one can lie off the N axis.
    centres = (
        np.reshape([forces[one].min(axis=1) + forces[one].max(axis=1) for one in again], (-1, 3)).T
        / 2
    )
    centres[1:] *= angles[-1] > np.pi
    traced = traced_contours(surface, centres, steel_factor[which[again]], angles, tolerance)
    contours = contours | dict(zip(which[again].tolist(), traced, strict=True))
    return {one: points for one, points in contours.items() if len(points)}


def mirrored_octant(points: Floats) -> Floats:
    """The whole first quadrant, from the octant that ends on its diagonal."""
    return np.vstack([points, points[-2::-1, ::-1]])
