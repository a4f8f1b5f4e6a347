"""The ν–μ curve of one neutral axis, for any ω, as a chain of parabolas within 10⁻⁹ of it.

The forces of the concrete and of the steel add, so the section is integrated once for all ω.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats, Ints
from solver.roots import ConvergenceError
from solver.sections.planes import unit_vectors
from solver.ultimate.stages import PURE_COMPRESSION, PURE_TENSION, ultimate_planes
from solver.ultimate.surface import Surface

TOLERANCE = 1e-9
FIRST_CELLS, FEWEST_PIECES, MOST_PIECES, MOST_CELLS = 64, 3, 48, 100_000
# Each cell of stages holds two parabolas, through its first three points and its last three.
POINTS = np.linspace(0, 1, 5)
# A parabola strays by this share of the third difference of the points.
STRAY = 0.065


def has_no_dips(surface: Surface) -> bool:
    """Whether it is smooth, and its N never falls back with φ as the stage rises."""
    return surface.is_smooth and not surface.section.rules.phi_rises_with_strain


@dataclass(frozen=True, eq=False)
class Meridian:
    """ν and μ, each with rows for the concrete and for ω = 1, at the ends and middles of parabolas.

    The columns run from pure tension to pure compression.
    """

    nu: Floats
    mu: Floats

    @classmethod
    def of(cls, surface: Surface, angle: float, row: int, lever: float) -> "Meridian":
        """The curve at one angle of a surface with no dips: μ is its moment in `row` ÷ `lever`."""
        width = np.full(FIRST_CELLS, (PURE_COMPRESSION - PURE_TENSION) / FIRST_CELLS)
        start = PURE_TENSION + width * np.arange(FIRST_CELLS)
        starts, cells = [], []
        while start.size <= MOST_CELLS:
            stages = start[:, None] + width[:, None] * POINTS
            direction = unit_vectors(np.full(stages.size, angle))
            planes = ultimate_planes(surface.section, stages.ravel(), direction)
            parts = np.array(surface.parts(planes))
            points = np.vstack([parts[:, 0], parts[:, row] / lever]).reshape(4, *stages.shape)
            excess = np.abs(np.diff(points, 3)).max(axis=(0, 2)) * (STRAY / TOLERANCE)
            close = excess <= 1
            starts.append(start[close])
            cells.append(points[:, close])
            if close.all():
                chain = np.hstack(cells)[:, np.argsort(np.hstack(starts))]
                table = np.hstack([chain[..., :-1].reshape(4, -1), chain[:, -1, -1:]])
                return cls(table[:2], table[2:])
            pieces = np.ceil(1.1 * np.cbrt(excess[~close])).clip(FEWEST_PIECES, MOST_PIECES)
            start, width = _split(start[~close], width[~close], pieces.astype(np.intp))
        raise ConvergenceError("a uniaxial chart could not be tabulated to its tolerance")

    def at_axial_force(self, nu: Floats, omega: Floats) -> Floats:
        """μ at each ν and ω; that of the nearer pole where ν is beyond it."""
        place = self._crossing(lambda at: _total(self.nu, at, omega) - nu, nu.size)
        return _on_parabola(self.mu, *place, omega)

    def utilisation(self, nu: Floats, mu: Floats, omega: Floats) -> Floats:
        """Each load (ν, μ ≥ 0) over the parallel vector that reaches the curve of its ω."""
        place = self._crossing(
            lambda at: mu * _total(self.nu, at, omega) - nu * _total(self.mu, at, omega), nu.size
        )
        reach = np.hypot(*(_on_parabola(rows, *place, omega) for rows in (self.nu, self.mu)))
        with np.errstate(divide="ignore"):
            return np.asarray(np.hypot(nu, mu) / reach)

    def _crossing(self, excess: Callable[[Ints], Floats], count: int) -> tuple[Ints, Floats]:
        """Where each `excess` rises past zero: a parabola's middle, and from −1 to 1 about that."""
        middle = 2 * last_not_above(lambda at: excess(2 * at), self.nu.shape[1] // 2, count) + 1
        value, slope, bow = _parabola(excess, middle)
        divisor = slope + np.sqrt(np.maximum(slope * slope - 4 * bow * value, 0.0))
        return middle, (-2 * value / np.maximum(divisor, 1e-200)).clip(-1, 1)


def last_not_above(excess: Callable[[Ints], Floats], length: int, count: int) -> Ints:
    """The last place in `range(length)` at which each of `count` rising functions is ≤ 0, or 0."""
    place = np.zeros(count, dtype=np.intp)
    while length > 1:
        half = length // 2
        place += half * (excess(place + half) <= 0)
        length -= half
    return place


def _split(start: Floats, width: Floats, pieces: Ints) -> tuple[Floats, Floats]:
    """The starts and widths of cells, each cut into its number of equal pieces."""
    cell = np.repeat(np.arange(pieces.size), pieces)
    rank, width = np.arange(cell.size) - np.searchsorted(cell, cell), (width / pieces)[cell]
    return start[cell] + rank * width, width


def _total(rows: Floats, at: Ints, omega: Floats) -> Floats:
    return np.asarray(rows[0].take(at) + omega * rows[1].take(at))


def _parabola(values: Callable[[Ints], Floats], middle: Ints) -> tuple[Floats, Floats, Floats]:
    """a, b and c of a + b·t + c·t² through the values at `middle` + t, for t = −1, 0 and 1."""
    before, here, after = values(middle - 1), values(middle), values(middle + 1)
    return here, (after - before) / 2, (after + before) / 2 - here


def _on_parabola(rows: Floats, middle: Ints, t: Floats, omega: Floats) -> Floats:
    value, slope, bow = _parabola(lambda at: _total(rows, at, omega), middle)
    return value + t * (slope + t * bow)
