"""Loads on a surface with two axes of symmetry: one run of Newton's method for each.

It starts from the nearest plane of the sampled quadrant. Under one plane the forces are linear in
the steel, so the same steps find the steel too. What it leaves unanswered goes to the searches.
"""

import numpy as np

from solver.arrays import Floats
from solver.ultimate.lines import TOLERANCE, Crossings, Lines
from solver.ultimate.newton import NUDGE, SETBACK, damped_step
from solver.ultimate.normalised import NormalisedSurface, cross, dot, norm
from solver.ultimate.quadrant import PLACES, quadrant_of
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
    if not (normalised.surface.is_smooth and least.size and (quadrant := quadrant_of(normalised))):
        return found, steel_factor
    mirrored = np.vstack([points[0], np.abs(points[1:])])
    if is_free := (least < most).any():
        steel_factor = quadrant.nearest_steel(mirrored, least, most)
    nearest = quadrant.nearest_to_rays(mirrored, steel_factor)
    which, trial, parts = np.arange(least.size), PLACES[:, nearest], quadrant.parts[..., nearest]
    axes, size = Lines.rays(mirrored, least).axes, norm(points)
    place, step, last_miss = trial, np.zeros_like(trial), np.full(least.size, np.inf)
    for _ in range(MOST_STEPS):
        concrete, steel = np.einsum("ajn,pjsn->pasn", axes.take(which, axis=2), parts)
        factor, load = steel_factor[which], size[which]
        if is_free:
            factor += _steel_to_reach(concrete + factor * steel, steel[:, 0], load)
            factor = factor.clip(least[which], most[which])
        seen = concrete + factor * steel
        distance = seen[2, 0].copy()
        # Cracked plain concrete has no size.
        seen /= np.maximum(norm(seen[:, 0]), 1e-30 * load)
        here, slopes = seen[:2, 0], seen[:2, 1:] - seen[:2, :1] * seen[2, 1:]
        miss = np.where(distance > 0, norm(here), np.inf)
        taken, done = miss < SETBACK * last_miss, miss <= TOLERANCE
        if is_free:
            done &= (distance >= (1 - TOLERANCE) * load) | (factor == most[which])
            done &= (distance <= (1 + TOLERANCE) * load) | (factor == least[which])
            steel_factor[which[taken | done]] = factor[taken | done]
        if done.any():
            found.put(which[done], Crossings(distance[done], *trial[:, done]))
            if done.all():
                break
        newton = damped_step(here, slopes[:, 0], slopes[:, 1], damping=1.0)
        place, step = np.where(taken, [trial, newton], [place, step / 3])[..., ~done]
        which, last_miss = which[~done], np.where(taken, miss, last_miss)[~done]
        trial = (place + step).clip(LEAST_PLACE, MOST_PLACE)
        parts = normalised.parts_and_slopes(trial, NUDGES)
    turned = np.where(points[2] < 0, np.pi - found.normalised_angle, found.normalised_angle)
    return found._replace(normalised_angle=np.where(points[1] < 0, -turned, turned)), steel_factor


def _steel_to_reach(seen: Floats, steel: Floats, load: Floats) -> Floats:
    """The change of steel factor that takes the tangent plane through a point `load` ahead."""
    normal = cross(seen[:, 2], seen[:, 1])
    gap, growth = normal[2] * load - dot(normal, seen[:, 0]), dot(normal, steel)
    return np.asarray(gap / np.where(growth > 0, growth, np.inf))
