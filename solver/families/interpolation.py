"""The error of reading a rosette: between its curves, and then between two of its sectors."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from solver.arrays import Bools, Floats, Ints, broadcast_flat
from solver.families.contours import Contour

# So many of the worst points of each gap are verified at a time.
VERIFIED_AT_ONCE = 4


class ContourSource(Protocol):
    """The contours of a section or of a member, through the angle `sweep`."""

    @property
    def steel_factors(self) -> Floats:
        """Those of the curves, in rising order."""

    @property
    def sweep(self) -> float:
        """An octant, a quadrant or the whole turn, in radians."""

    @property
    def sampling(self) -> tuple[int, int]:
        """Into how many parts the error's measure divides a gap, and an octant."""

    def contours(self, levels: Sequence[float]) -> list[Contour]:
        """One contour for each N in `levels` and each steel factor that carries it."""

    def moments(self, n: Floats, angle: Floats, steel_factor: Floats) -> Floats:
        """Rows Mx and My of a point of each contour; NaN where there is none."""

    def at_limit(self, loads: Floats, steel_factor: Floats) -> Bools:
        """Whether each of those points is on the limit, and not behind a nearer branch."""

    def centred_excess(self, low: float, high: float) -> float:
        """The greatest excess between two forces for a load with no moment, inside every curve."""

    def required_steel(self, loads: Floats, guesses: Floats) -> Floats:
        """The exact steel factor for each load (rows N, Mx and My), which is near its guess."""


class Sector(NamedTuple):
    """The contours of one axial force, from the least steel to the most."""

    n: float
    contours: Sequence[Contour]


class InterpolationError(NamedTuple):
    """The most by which a reading exceeds the exact steel factor, and falls short of it."""

    excess: float
    shortfall: float


class GapError(NamedTuple):
    """The errors between two sectors; NaN if no load there can be read.

    `on_curves` is for loads that need the steel of a curve, and shrinks with the gap. `anywhere`
    also has those halfway between two curves, and shrinks only with closer curves too.
    """

    on_curves: InterpolationError
    anywhere: InterpolationError


def gap_errors(source: ContourSource, gaps: Sequence[tuple[Sector, Sector]]) -> list[GapError]:
    """The worst errors in reading exact points between each two sectors, as a user would."""
    drawn, (parts, directions) = source.steel_factors, source.sampling
    steel_factors = np.concatenate([drawn, (drawn[:-1] + drawn[1:]) / 2])
    angles = np.linspace(0, source.sweep, round(source.sweep / (np.pi / 4)) * directions + 1)
    share, steel, angle = broadcast_flat(
        *np.ix_(np.arange(1, parts) / parts, steel_factors, angles)
    )
    ends = np.array([(lower.n, upper.n) for lower, upper in gaps])
    n, angle, steel = broadcast_flat(ends[:, :1] + share * np.diff(ends), angle, steel)
    loads = np.vstack([n, source.moments(n, angle, steel)])

    readings = []
    for gap, moments in zip(gaps, loads[1:].T.reshape(len(gaps), -1, 2), strict=True):
        below, above = (read_steel_factor(source, sector, moments) for sector in gap)
        readings.append(below + share * (above - below))
    errors = np.ravel(readings) - steel
    on_curves = np.where(np.isin(steel, drawn), errors, np.nan)
    signed = np.array([[on_curves, -on_curves], [errors, -errors]])
    worst = _worst_at_limit(source, loads, steel, signed.reshape(2, 2, len(gaps), -1))
    worst[:, 0] = np.maximum(worst[:, 0], [source.centred_excess(*gap) for gap in ends])
    return [
        GapError(*(InterpolationError(*sides) for sides in kinds))
        for kinds in np.moveaxis(worst, -1, 0).tolist()
    ]


def _worst_at_limit(source: ContourSource, loads: Floats, steel: Floats, errors: Floats) -> Floats:
    """The greatest of `errors` (…, gaps, points), at least 0, among the points on the limit.

    To verify a point is dear, so only the worst are.
    """
    numbers = np.arange(steel.size).reshape(errors.shape[-2:])
    verified, count = np.zeros(steel.size, dtype=bool), VERIFIED_AT_ONCE
    while True:
        order = _greatest(errors, count)
        worst = np.take_along_axis(errors, order, axis=-1)
        points = order + numbers[:, :1]
        doubtful = (worst > 0) & ~verified[points] & ~verified[points[..., :1]]
        if not doubtful.any():
            return np.asarray(np.maximum(worst[..., 0], 0.0))
        which = np.unique(points[doubtful])
        verified[which] = source.at_limit(loads[:, which], steel[which])
        errors = np.where(np.isin(numbers, which[~verified[which]]), np.nan, errors)
        count *= 4


def _greatest(values: Floats, count: int) -> Ints:
    """The places of the greatest values along the last axis, in falling order. NaN comes last."""
    some = np.argpartition(-values, min(count, values.shape[-1] - 1))[..., :count]
    return np.take_along_axis(some, np.argsort(-np.take_along_axis(values, some, -1)), -1)


def read_steel_factor(source: ContourSource, sector: Sector, moments: Floats) -> Floats:
    """The steel factor at each row (Mx, My), interpolated along a radius between two curves.

    Inside the curve of the chart's least steel it is that steel. It is NaN wherever else no two
    curves enclose the point.
    """
    reading, curves = np.full(len(moments), np.nan), sector.contours
    if not curves or len(source.steel_factors) < 2:
        return reading
    is_whole = source.sweep > np.pi
    centre = curves[0].points.mean(axis=0) if is_whole else np.zeros(2)
    angle, radius = _polar(moments, centre)
    period = 2 * np.pi if is_whole else None
    # Rising angles are looked up several times faster.
    order = angle.argsort()
    angle, radius = angle[order], radius[order]
    radii = np.array(
        [np.interp(angle, *_polar(curve.points, centre), period=period) for curve in curves]
    )
    steel_factors = np.array([curve.steel_factor for curve in curves])
    if steel_factors[0] == source.steel_factors[0]:
        reading[order[radius <= radii[0]]] = steel_factors[0]
    inner, point = np.nonzero((radius > radii[:-1]) & (radius <= radii[1:]))
    inside, outside = radii[inner, point], radii[inner + 1, point]
    share = (radius[point] - inside) / (outside - inside)
    # Where curves cross, two pairs enclose a point: the one with more steel counts.
    np.fmax.at(reading, order[point], steel_factors[inner] + share * np.diff(steel_factors)[inner])
    return reading


def _polar(points: Floats, centre: Floats) -> tuple[Floats, Floats]:
    x, y = points[:, 0] - centre[0], points[:, 1] - centre[1]
    return np.arctan2(y, x), np.sqrt(x * x + y * y)
