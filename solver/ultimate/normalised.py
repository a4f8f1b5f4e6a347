"""Coordinates in which every section looks like a square, so that one tolerance serves all."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from solver.arrays import Floats
from solver.materials.law import Polyline
from solver.sections.integrator import integrate_shape
from solver.sections.planes import Planes, unit_vectors
from solver.sections.shape import Shape
from solver.ultimate.stages import ultimate_planes
from solver.ultimate.surface import Surface

# Of three planes, the second has its stage nudged and the third its angle.
NUDGED = np.eye(3)[1:, :, None]


@dataclass(frozen=True, eq=False)
class NormalisedSurface:
    """The surface with lengths divided by the concrete's principal radii of gyration.

    A point is a column N, N·ex, N·ey in these lengths. A normalised angle is that of the compressed
    side in them: in a thin wall, even steps of it give even steps round the contour.
    """

    surface: Surface

    @cached_property
    def _shrink(self) -> Floats:
        return _over_radii(self.surface.section.shape)

    @cached_property
    def _scaling(self) -> Floats:
        scaling = np.eye(3)
        scaling[1:, 1:] = self._shrink[:, ::-1]
        return scaling

    def scaled(self, forces: Floats) -> Floats:
        """Points from rows N, Mx and My."""
        return self._scaling @ forces

    def unscaled(self, points: Floats) -> Floats:
        """Rows N, Mx and My from points."""
        return np.concatenate([points[:1], np.linalg.solve(self._shrink, points[1:])[::-1]])

    def direction(self, normalised_angle: Floats) -> Floats:
        """Unit vectors towards the compressed side, in the section's own lengths."""
        towards = self._shrink @ unit_vectors(normalised_angle)
        return np.asarray(towards / np.sqrt(towards[0] ** 2 + towards[1] ** 2))

    def normalised_angle(self, direction: Floats) -> Floats:
        """The normalised angle of each column of `direction`."""
        return azimuth(np.asarray(np.linalg.solve(self._shrink, direction), dtype=float))

    def points(self, stage: Floats, direction: Floats, steel_factor: Floats) -> Floats:
        """The point of the surface at each stage and direction."""
        return self.scaled(self.surface.forces(stage, direction, steel_factor))

    def parts_and_slopes(self, places: Floats, nudge: Floats | float) -> Floats:
        """The points of the concrete and the steel at rows of stage and normalised angle.

        They are those of the `linear` surface, by part, coordinate, kind and place. The kinds are
        the point, and its derivatives by stage and by angle over a step of `nudge`.
        """
        stage, angle = (places[:, None] + NUDGED * np.asarray(nudge)[..., None]).reshape(2, -1)
        planes = ultimate_planes(self.surface.section, stage, self.direction(angle))
        parts = (self._scaling @ self.surface.linear.parts(planes)).reshape(2, 3, 3, -1)
        parts[:, :, 1:] -= parts[:, :, :1]
        parts[:, :, 1:] /= nudge
        return parts

    def poles(self, steel_factor: Floats) -> tuple[Floats, Floats]:
        """The points of uniform tension and of uniform compression."""
        tension, compression = self.surface.poles(steel_factor)
        return self.scaled(tension), self.scaled(compression)


@lru_cache(maxsize=4)
def normalised_surface(surface: Surface) -> NormalisedSurface:
    """The normalised form of a surface, cached so that its mesh is built once."""
    return NormalisedSurface(surface)


@lru_cache(maxsize=4)
def _over_radii(shape: Shape) -> Floats:
    """The matrix that divides lengths by the principal radii of gyration."""
    reach = 2 * max(shape.size)
    linear = Polyline((-reach, reach), (-reach, reach))
    inertia = integrate_shape(shape, linear, Planes(np.zeros(2), np.ones(2), np.eye(2)))[:0:-1]
    squares, axes = np.linalg.eigh(inertia / shape.area)
    return np.asarray(axes / np.sqrt(squares) @ axes.T)


def azimuth(vectors: Floats) -> Floats:
    """The angle of the last two rows, x and y, from +y towards +x."""
    return np.asarray(np.arctan2(vectors[-2], vectors[-1]))


def norm(points: Floats) -> Floats:
    """The length of each column."""
    return np.sqrt(dot(points, points))


def dot(first: Floats, second: Floats) -> Floats:
    """The scalar product of each two columns."""
    product: Floats = np.add.reduce(first * second)
    return product


def cross(first: Floats, second: Floats) -> Floats:
    """The vector product of each two columns. numpy's own takes several times as long on few."""
    (a, b, c), (x, y, z) = first, second
    return np.array([b * z - c * y, c * x - a * z, a * y - b * x])
