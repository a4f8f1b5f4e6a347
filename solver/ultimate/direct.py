"""Loads on a surface with two axes of symmetry: one run of Newton's method for each.

It starts from the nearest plane of the sampled quadrant. Under one plane the forces are linear in
the steel, so the same steps find the steel too. What it leaves unanswered goes to the searches.
"""

import numpy as np

from solver.arrays import Floats, columns
from solver.ultimate.lines import TOLERANCE, Crossings, Lines
from solver.ultimate.newton import NUDGE, SETBACK, damped_step
from solver.ultimate.normalised import NormalisedSurface, cross, dot, norm
from solver.ultimate.quadrant import PLACES, Quadrant, quadrant_of
from solver.ultimate.stages import PURE_COMPRESSION, PURE_TENSION

MOST_STEPS = 10
LEAST_PLACE = np.array([[PURE_TENSION + NUDGE], [0.0]])
MOST_PLACE = np.array([[PURE_COMPRESSION], [np.pi / 2]])
NUDGES = np.array([[-NUDGE], [NUDGE]])


def direct_crossings(
    normalised: NormalisedSurface, points: Floats, least: Floats, most: Floats
) -> tuple[Crossings, Floats]:
    """A crossing of the ray through each point, NaN if none was found, and its steel factor.

    That is the one from `least` to `most` with which the surface comes closest to the point.
    """
    found, steel_factor = Crossings.unknown(least.size), least.copy()
    # A ray along the N axis meets the surface at a pole, where it has no slopes.
    bent = np.flatnonzero(norm(points[1:]) > 2 * TOLERANCE * np.abs(points[0]))
    if not (normalised.surface.is_smooth and bent.size and (quadrant := quadrant_of(normalised))):
        return found, steel_factor
    n, x, y = points[:, bent]
    mirrored = np.array([n, np.abs(x), np.abs(y)])
    distance, stage, angle, steel_factor[bent] = _in_quadrant(
        normalised, quadrant, mirrored, least[bent], most[bent]
    )
    angle = np.where(y < 0, np.pi - angle, angle)
    found.put(bent, Crossings(distance, stage, np.where(x < 0, -angle, angle)))
    return found, steel_factor


def _in_quadrant(
    normalised: NormalisedSurface, quadrant: Quadrant, points: Floats, least: Floats, most: Floats
) -> Floats:
    """Rows of distance, stage, normalised angle and steel factor, for points in the quadrant."""
    is_free, found = (least < most).any(), np.full((4, least.size), np.nan)
    found[3] = quadrant.nearest_steel(points, least, most) if is_free else least
    nearest = quadrant.nearest_to_rays(points, found[3])
    which, trial, parts = (
        np.arange(least.size),
        columns(PLACES, nearest),
        columns(quadrant.parts, nearest),
    )
    axes, given = Lines.rays(points, least).axes, np.array([norm(points), least, most])
    place, step, last_miss = trial, np.zeros_like(trial), np.full(least.size, np.inf)
    for _ in range(MOST_STEPS):
        concrete, steel = np.einsum("ajn,pjsn->pasn", columns(axes, which), parts)
        (load, least, most), factor = columns(given, which), found[3, which]
        if is_free:
            factor += _steel_to_reach(concrete + factor * steel, steel[:, 0], load)
            factor = factor.clip(least, most)
        seen = concrete + factor * steel
        distance = seen[2, 0].copy()
        # Cracked plain concrete has no size.
        seen /= np.maximum(norm(seen[:, 0]), 1e-30 * load)
        here, slopes = seen[:2, 0], seen[:2, 1:] - seen[:2, :1] * seen[2, 1:]
        miss = np.where(distance > 0, norm(here), np.inf)
        taken, done = miss < SETBACK * last_miss, miss <= TOLERANCE
        if is_free:
            done &= (distance >= (1 - TOLERANCE) * load) | (factor == most)
            done &= (distance <= (1 + TOLERANCE) * load) | (factor == least)
            found[3, which[taken]] = factor[taken]
        if done.any():
            found[:, which[done]] = np.array([distance, *trial, factor])[:, done]
        if not (going := np.flatnonzero(~done)).size:
            break
        newton = damped_step(here, slopes[:, 0], slopes[:, 1], damping=1.0)
        place, step = columns(np.where(taken, [trial, newton], [place, step / 3]), going)
        which, last_miss = which[going], np.where(taken, miss, last_miss)[going]
        trial = (place + step).clip(LEAST_PLACE, MOST_PLACE)
        parts = normalised.parts_and_slopes(trial, NUDGES)
    return found


def _steel_to_reach(seen: Floats, steel: Floats, load: Floats) -> Floats:
    """The change of steel factor that takes the tangent plane through a point `load` ahead."""
    normal = cross(seen[:, 2], seen[:, 1])
    gap, growth = normal[2] * load - dot(normal, seen[:, 0]), dot(normal, steel)
    return np.asarray(gap / np.where(growth > 0, growth, np.inf))
