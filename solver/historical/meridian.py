"""The ν–μ curve of one neutral axis, for any ω, as a chain of parabolas within 10⁻⁹ of it.

The forces of the concrete and of the steel add, so the section is integrated once for all ω.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats, Ints, broadcast_flat
from solver.roots import ConvergenceError
from solver.sections.planes import unit_vectors
from solver.ultimate.stages import PURE_COMPRESSION, PURE_TENSION, ultimate_planes
from solver.ultimate.surface import Surface

TOLERANCE = 1e-9
FIRST_CELLS, FEWEST_PIECES, MOST_PIECES, MOST_ROUNDS = 64, 3, 48, 30
# Each cell of stages holds two parabolas, through its first three points and its last three.
POINTS = np.linspace(0, 1, 5)
# A parabola strays by this share of the third difference of the points.
STRAY = 0.065


def is_smooth(surface: Surface) -> bool:
    """Whether its forces are linear in ω, and its N never falls back as the stage rises."""
    rules = surface.section.rules
    return not (rules.has_steps or rules.phi_depends_on_n or rules.phi_rises_with_strain)


def ratio_parts(surface: Surface, stage: Floats, angle: Floats) -> Floats:
    """Rows ν, μx and μy for the concrete, and for ω = 1, under each ultimate plane.

    The angle is that of the compressed side once the section is stretched to a square.
    """
    b, h = surface.section.shape.size
    towards = unit_vectors(angle) / [[b], [h]]
    planes = ultimate_planes(surface.section, stage, towards / np.hypot(*towards))
    return np.array(surface.parts(planes)) / [[1], [h], [b]]


@dataclass(frozen=True, eq=False)
class Meridian:
    """ν and μ, each with rows for the concrete and for ω = 1, at the ends and middles of parabolas.

    The columns run from pure tension to pure compression.
    """

    nu: Floats
    mu: Floats

    @classmethod
    def of(cls, surface: Surface, angle: float, row: int) -> "Meridian":
        """The curve of a smooth surface at one angle. `row` is 1 for μx and 2 for μy."""
        width = np.full(FIRST_CELLS, (PURE_COMPRESSION - PURE_TENSION) / FIRST_CELLS)
        start = PURE_TENSION + width * np.arange(FIRST_CELLS)
        starts, cells = [], []
        for _ in range(MOST_ROUNDS):
            stages = start[:, None] + width[:, None] * POINTS
            parts = ratio_parts(surface, *broadcast_flat(stages, angle))
            points = np.vstack([parts[:, 0], parts[:, row]]).reshape(4, *stages.shape)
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
