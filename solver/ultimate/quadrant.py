"""Planes sampled over one quadrant of a surface with two axes of symmetry, with its slopes."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from solver.arrays import Bools, Floats, Ints, batches, broadcast_flat
from solver.sections.symmetry import symmetry_of
from solver.ultimate.mesh import STAGES
from solver.ultimate.normalised import NormalisedSurface, cross

# A little off the axes and the whole stages, where the surface has creases.
SAMPLED_STAGES, SAMPLED_ANGLES = STAGES[2:-1, None] + 1e-3, np.linspace(0.01, np.pi / 2 - 0.01, 14)
PLACES = np.array(broadcast_flat(SAMPLED_STAGES, SAMPLED_ANGLES))
# The change of stage or angle that gives the derivatives.
NUDGE = 1e-6
# The surface is taken to fold where the cosine between its normal and the ray is below this.
EDGE_ON = 1e-3
# Where the steel has yielded, many planes give one force: an area this small has no direction.
COLLAPSED = 1e-7
# Loads set against the places at a time, so that the work stays in the processor's cache.
BATCH = 20
TINY = 1e-100


@dataclass(frozen=True, eq=False)
class Quadrant:
    """The concrete and the steel (2) at each of PLACES (last axis), on the `linear` surface.

    `parts[:, :, 0]` are their points, and `[:, :, 1]` and `[:, :, 2]` the derivatives of those by
    the stage and by the normalised angle. Whatever follows from them is a polynomial in the steel
    factor, and is kept as its terms, from the constant one up.
    """

    parts: Floats

    def faces_outwards(self, steel_factor: Floats) -> Bools:
        """Whether the surface with each steel factor faces away from the origin everywhere."""
        area, size = _at(steel_factor, self._area_squared), _at(steel_factor, self._size_squared)
        facing = _at(steel_factor, self._facing)
        edge_on = facing * np.abs(facing) < EDGE_ON**2 * area * size
        return np.asarray(~(edge_on & (area > (COLLAPSED * size) ** 2)).any(axis=1))

    def grows_with_steel(self, steel_factor: Floats) -> Bools:
        """Whether more steel moves the surface with each steel factor outwards everywhere."""
        area, size = _at(steel_factor, self._area_squared), _at(steel_factor, self._size_squared)
        shrinks = _at(steel_factor, _product(self._normals, self.parts[1:, :, 0])) < 0
        return np.asarray(~(shrinks & (area > (COLLAPSED * size) ** 2)).any(axis=1))

    def nearest_to_rays(self, points: Floats, steel_factor: Floats) -> Ints:
        """The place whose point lies closest to the ray through each of `points`."""
        (concrete, steel), slices = self.parts[:, :, 0], batches(steel_factor.size, BATCH)
        if (steel_factor == steel_factor[0]).all():
            size = np.sqrt(_at(steel_factor[:1], self._size_squared))
            ways = (concrete + steel_factor[0] * steel) / size
            return np.concatenate([(points[:, some].T @ ways).argmax(axis=1) for some in slices])
        loads, parts = np.vstack([points, steel_factor * points]).T, np.vstack([concrete, steel])
        nearest = []
        for some in slices:
            size = np.sqrt(_at(steel_factor[some], self._size_squared))
            nearest.append((loads[some] @ parts / size).argmax(axis=1))
        return np.concatenate(nearest)

    def nearest_steel(self, points: Floats, least: Floats, most: Floats) -> Floats:
        """The steel factor, `least` to `most`, that brings some place closest to each point."""
        (concrete, steel), found = self.parts[:, :, 0], np.empty(least.size)
        squares = self._size_squared
        for some in batches(least.size, BATCH):
            by_concrete, by_steel = 2 * points[:, some].T @ concrete, 2 * points[:, some].T @ steel
            by_steel -= squares[1]
            factor = (by_steel / (2 * squares[2])).clip(least[some, None], most[some, None])
            apart = squares[0] - by_concrete + factor * (factor * squares[2] - by_steel)
            found[some] = factor[np.arange(len(factor)), apart.argmin(axis=1)]
        return found

    @cached_property
    def _size_squared(self) -> Floats:
        return _product(self.parts[:, :, 0], self.parts[:, :, 0]) + TINY

    @cached_property
    def _normals(self) -> Floats:
        """The outward normals, each as long as the area that it stands on."""
        by_stage, by_angle = self.parts[:, :, 1:].transpose(2, 1, 0, 3)
        terms = cross(by_stage[:, :, None], by_angle[:, None])
        return np.array([terms[:, 0, 0], terms[:, 0, 1] + terms[:, 1, 0], terms[:, 1, 1]])

    @cached_property
    def _area_squared(self) -> Floats:
        return _product(self._normals, self._normals)

    @cached_property
    def _facing(self) -> Floats:
        return _product(self._normals, self.parts[:, :, 0])


@lru_cache(maxsize=4)
def quadrant_of(normalised: NormalisedSurface) -> Quadrant | None:
    """The sampled quadrant of a surface; None unless the others mirror it."""
    section = normalised.surface.section
    spread = section.layout.extent(np.eye(2))[1]
    # Bars in one row give a face of no thickness, or a mere line.
    in_one_row = (spread < 1e-6 * max(section.shape.size)).any()
    if in_one_row or not all(symmetry_of(section).mirrored):
        return None
    return Quadrant(normalised.parts_and_slopes(PLACES, NUDGE))


def _product(first: Floats, second: Floats) -> Floats:
    """The terms of the scalar product of two polynomials, whose terms are columns of vectors."""
    terms = np.zeros((len(first) + len(second) - 1, first.shape[-1]))
    for power, products in enumerate(np.einsum("aip,bip->abp", first, second)):
        terms[power : power + len(second)] += products
    return terms


def _at(steel_factor: Floats, terms: Floats) -> Floats:
    """The values of polynomials (columns) at each steel factor (rows)."""
    return steel_factor[:, None] ** np.arange(len(terms)) @ terms
