"""The first point at which a growing load meets the interaction surface.

With two axes of symmetry, one run of Newton's method mostly finds it. Otherwise that starts from
every cell of the mesh that the line passes, and the nearest of its answers is kept. A ray that it
leaves unanswered goes to the slower search that is always bracketed. Where the surface may fold or
step, so that a ray meets it more than once, its cells are then subdivided until no nearer crossing
can be left in them.
"""

import numpy as np

from solver.arrays import Bools, Floats, batches
from solver.roots import ConvergenceError
from solver.sections.shape import Shape
from solver.ultimate.direct import direct_crossings
from solver.ultimate.folds import may_fold
from solver.ultimate.lines import TOLERANCE, Crossings, Lines, TrialPlanes, least_of_each
from solver.ultimate.mesh import MOST_STARTS, mesh_of
from solver.ultimate.newton import nearest_from
from solver.ultimate.normalised import NormalisedSurface, norm
from solver.ultimate.rays import bracket
from solver.ultimate.stages import PURE_COMPRESSION, PURE_TENSION
from solver.ultimate.subdivision import nearest_by_subdivision

# Lines solved at a time: this bounds the memory, whatever the number of loads.
BATCH = 4096
# A step of the stress block this close, in stages, may hide another branch of the surface.
STEP_RANGE = 0.08
# The branches at a step overlap by less than this many stages for each unit of As/Ac.
STEP_WIDTH = 2.0
# In stages: far enough to be on the other side of a step, whatever the rounding.
PAST_STEP = 1e-5
# Two places this close, for their distance from the origin, differ only by rounding.
SAME_PLACE = 1e-6


def nearest_on_lines(normalised: NormalisedSurface, lines: Lines) -> Crossings:
    """The nearest crossing that Newton's method finds on each line; NaN where it finds none."""
    crossings = Crossings.unknown(len(lines))
    for batch in batches(len(lines), BATCH):
        some = lines[batch]
        found = nearest_from(normalised, some, mesh_of(normalised).starts(some))
        if (behind := _behind_steps(normalised, found)).line.size:
            found.keep_nearer(nearest_from(normalised, some, behind))
        crossings.put(batch, found)
    return crossings


def nearest_on_rays(
    normalised: NormalisedSurface, rays: Lines, *, quick: bool = False
) -> Crossings:
    """The nearest crossing of each ray, at a distance of 0 where plain concrete carries nothing.

    A `quick` search always finds a crossing, but may overlook a nearer one in a fold or a step.
    """
    crossings = Crossings.unknown(len(rays))
    for some in batches(len(rays), BATCH):
        crossings.put(some, _on_rays(normalised, rays[some], quick))
    return crossings


def _on_rays(normalised: NormalisedSurface, rays: Lines, quick: bool) -> Crossings:
    found = Crossings.unknown(len(rays))
    if (plain := np.flatnonzero(rays.steel_factor == 0)).size:
        found.distance[plain[~_plain_concrete_resists(normalised, rays.heading[:, plain])]] = 0.0
    for search in (_direct, _at_poles, nearest_on_lines, _bracketed):
        if (unsolved := np.isnan(found.distance)).any():
            found.put(unsolved, search(normalised, rays[unsolved]))
    doubtful = np.isnan(found.distance)
    if not quick:
        doubtful |= may_fold(normalised, rays.steel_factor) | _near_step(normalised, rays, found)
    if doubtful.any():
        found.put(
            doubtful, nearest_by_subdivision(normalised, rays[doubtful], found.only(doubtful))
        )
    if (unsolved := np.isnan(found.distance)).any():
        found.put(unsolved, _across_step(normalised, rays[unsolved]))
    if lost := np.isnan(found.distance).sum():
        raise ConvergenceError(f"{lost} loads were not traced to the interaction surface")
    return found


def _direct(normalised: NormalisedSurface, rays: Lines) -> Crossings:
    return direct_crossings(normalised, rays.heading, rays.steel_factor, rays.steel_factor)[0]


def _near_step(normalised: NormalisedSurface, rays: Lines, found: Crossings) -> Bools:
    """Whether each crossing is so close to a step of the block that a branch may lie behind it."""
    section = normalised.surface.section
    if not section.rules.has_steps:
        return np.zeros(len(rays), dtype=bool)
    direction = normalised.direction(found.normalised_angle)
    steel_ratio = rays.steel_factor * section.layout.area / section.shape.area
    return normalised.surface.to_nearest_step(found.stage, direction) < STEP_WIDTH * steel_ratio


def _at_poles(normalised: NormalisedSurface, rays: Lines) -> Crossings:
    """The crossings of rays that pass through a pole, with a uniform strain as their plane."""
    pulled = rays.heading[0] < 0
    pole = np.where(pulled, *normalised.poles(rays.steel_factor))
    distance = norm(pole)
    hit = norm(pole - distance * rays.heading) < TOLERANCE * distance
    stage = np.where(pulled, PURE_TENSION, PURE_COMPRESSION)
    return Crossings(*np.where(hit, [distance, stage, np.zeros(len(rays))], np.nan))


def _plain_concrete_resists(normalised: NormalisedSurface, headings: Floats) -> Bools:
    """Whether each ray is a compression that acts inside the convex hull of the shape."""
    pushed: Bools = headings[0] > 0
    places = normalised.unscaled(headings[:, pushed])[:0:-1] / headings[0, pushed]
    pushed[pushed] = _inside_hull(normalised.surface.section.shape, places)
    return pushed


def _inside_hull(shape: Shape, places: Floats) -> Bools:
    """Whether each place is inside the hull: seen from there, no corners are half a turn apart."""
    inside = np.zeros(places.shape[1], dtype=bool)
    for x, y, radius, _ in shape.discs:
        inside |= np.hypot(places[0] - x, places[1] - y) < radius * (1 - SAME_PLACE)
    for ring in shape.rings:
        angles = np.sort(np.arctan2(ring[:, :1] - places[0], ring[:, 1:] - places[1]), axis=0)
        gaps = np.diff(angles, axis=0, append=angles[:1] + 2 * np.pi)
        inside |= gaps.max(axis=0) < np.pi - SAME_PLACE
    return inside


def _behind_steps(normalised: NormalisedSurface, found: Crossings) -> TrialPlanes:
    """Trial planes just across each close step of the block, on another branch of the surface."""
    steps = normalised.surface.dips(normalised.direction(found.normalised_angle))
    away = steps - found.stage
    step, line = np.nonzero(np.abs(away) < STEP_RANGE)
    closest = least_of_each(line, np.abs(away[step, line]), MOST_STARTS)
    step, line = step[closest], line[closest]
    stage = steps[step, line] + np.copysign(PAST_STEP, away[step, line])
    return TrialPlanes(line, stage, found.normalised_angle[line])


def _bracketed(normalised: NormalisedSurface, rays: Lines) -> Crossings:
    """The crossings by the bracketed search; NaN where it closed on a jump, and not on the ray."""
    found = bracket(normalised, rays)
    direction = normalised.direction(found.normalised_angle)
    miss = norm(
        normalised.points(found.stage, direction, rays.steel_factor) - rays.at(found.distance)
    )
    return found._replace(
        distance=np.where(miss <= SAME_PLACE * found.distance, found.distance, np.nan)
    )


def _across_step(normalised: NormalisedSurface, rays: Lines) -> Crossings:
    """The crossings on the chord across a step; NaN where the bracketed search ends elsewhere.

    Two steps close together can cancel at the points of a cell, and so hide from the subdivision.
    """
    found = bracket(normalised, rays)
    direction = normalised.direction(found.normalised_angle)
    at_step = normalised.surface.to_nearest_step(found.stage, direction) < PAST_STEP
    return found._replace(distance=np.where(at_step, found.distance, np.nan))
