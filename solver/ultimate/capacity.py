"""Checking a section. Loads are rows N, Mx and My, in the units of the surface."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats, broadcast_flat, columns
from solver.ultimate.crossings import nearest_on_rays
from solver.ultimate.lines import Crossings, Lines
from solver.ultimate.moment import carried_stretch
from solver.ultimate.normalised import NormalisedSurface, norm, normalised_surface
from solver.ultimate.stages import ultimate_planes
from solver.ultimate.state import Failure
from solver.ultimate.surface import Surface

# A load on the surface is carried, whichever way its utilisation was rounded.
CARRIED = 1 + 1e-8


@dataclass(frozen=True, eq=False)
class Utilisation:
    """The utilisation of each load, and the failure that it is measured to.

    `ratio` is 0 for no load, and infinite where plain concrete carries no part of the load.
    """

    ratio: Floats
    failure: Failure

    @property
    def carried(self) -> Bools:
        """Whether each load is inside the surface or on it."""
        return self.ratio <= CARRIED


@dataclass(frozen=True, eq=False)
class ResistingMoment:
    """The moments, `least` to `moment`, carried at each load's N in the direction of its moment.

    `least` is 0 unless the contour lies off the N axis. Both are NaN where no moment in that
    direction is carried, and where the load has no moment to give a direction.
    """

    moment: Floats
    least: Floats
    failure: Failure


def utilisation(
    surface: Surface, loads: ArrayLike, steel_factor: ArrayLike = 1.0, *, quick: bool = False
) -> Utilisation:
    """Each load divided by the parallel vector that reaches the surface: 1 is failure.

    `steel_factor` multiplies all the section's steel: one number, or one for each load. A `quick`
    utilisation is for the trials of a search: where the surface folds, it may be too low.
    """
    loads, steel_factor = validated_loads(loads, steel_factor)
    normalised = normalised_surface(surface)
    crossings = crossings_of(normalised, loads, steel_factor, quick=quick)
    return utilisation_at(normalised, loads, steel_factor, crossings)


def crossings_of(
    normalised: NormalisedSurface, loads: Floats, steel_factor: Floats, *, quick: bool = False
) -> Crossings:
    """Where the ray of each load meets the surface; NaN for no load."""
    points, crossings = normalised.scaled(loads), Crossings.unknown(steel_factor.size)
    loaded = norm(points) > 0
    rays = Lines.rays(columns(points, loaded), steel_factor[loaded])
    crossings.put(loaded, nearest_on_rays(normalised, rays, quick=quick))
    return crossings


def utilisation_at(
    normalised: NormalisedSurface, loads: Floats, steel_factor: Floats, crossings: Crossings
) -> Utilisation:
    """The utilisation of loads whose rays meet the surface at these crossings."""
    size = norm(normalised.scaled(loads))
    with np.errstate(divide="ignore"):
        by_surface = np.where(size > 0, size / crossings.distance, 0.0)
    ratio = np.maximum(by_surface, loads[0] / normalised.surface.axial_cap(steel_factor))
    forces = loads / np.where(crossings.distance > 0, ratio, np.nan)
    return Utilisation(
        ratio, _failure(normalised, forces, crossings, ratio > by_surface, steel_factor)
    )


def resisting_moment(
    surface: Surface, loads: ArrayLike, steel_factor: ArrayLike = 1.0
) -> ResistingMoment:
    """The moment that the section resists at each load's N, in the direction of its moment.

    `steel_factor` multiplies all the section's steel: one number, or one for each load.
    """
    loads, steel_factor = validated_loads(loads, steel_factor)
    normalised, n = normalised_surface(surface), loads[0]
    bending = np.vstack([np.zeros(n.size), loads[1:]])
    size = norm(normalised.scaled(bending))
    bending /= np.where(size > 0, size, np.nan)
    lines = Lines(loads * [[1], [0], [0]], normalised.scaled(bending), steel_factor)
    entry, exits = _stretch_below_cap(normalised, lines)
    forces = normalised.unscaled(lines.at(exits.distance))
    failure = _failure(normalised, forces, exits, np.zeros(n.size, dtype=bool), steel_factor)
    return ResistingMoment(exits.distance * norm(bending), entry * norm(bending), failure)


def axial_range(surface: Surface) -> tuple[float, float]:
    """The least and the greatest N along the lines of uniform tension and uniform compression.

    They are those of the uniform strains, unless the code's cap or a nearer branch comes first.
    """
    poles = np.hstack(surface.poles(np.ones(1)))
    least, greatest = poles[0] / utilisation(surface, poles).ratio
    return float(least), float(greatest)


def validated_loads(loads: ArrayLike, steel_factor: ArrayLike) -> tuple[Floats, Floats]:
    """The loads as three rows and a steel factor for each, refused unless all are finite."""
    n, mx, my, steel_factor = broadcast_flat(*np.asarray(loads, dtype=float), steel_factor)
    if not np.isfinite([n, mx, my, steel_factor]).all() or (steel_factor < 0).any():
        raise ValueError("Loads must be finite, and amounts of steel finite and not negative")
    return np.array([n, mx, my]), steel_factor


def _stretch_below_cap(normalised: NormalisedSurface, lines: Lines) -> tuple[Floats, Crossings]:
    allowed = lines.start[0] <= CARRIED * normalised.surface.axial_cap(lines.steel_factor)
    allowed &= ~np.isnan(lines.heading[1])
    entry, exits = np.full(len(lines), np.nan), Crossings.unknown(len(lines))
    entry[allowed], found = carried_stretch(normalised, lines[allowed])
    exits.put(allowed, found)
    return entry, exits


def _failure(
    normalised: NormalisedSurface,
    forces: Floats,
    crossings: Crossings,
    capped: Bools,
    steel_factor: Floats,
) -> Failure:
    section = normalised.surface.section
    planes = ultimate_planes(
        section, crossings.stage, normalised.direction(crossings.normalised_angle)
    )
    return Failure(forces, planes, crossings.stage, capped, steel_factor)
