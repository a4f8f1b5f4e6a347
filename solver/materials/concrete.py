"""The design laws of concrete. None carries tension."""

from dataclasses import dataclass

import numpy as np

from solver.arrays import Floats
from solver.materials.law import Law, Polyline, Span


@dataclass(frozen=True)
class ParabolaRectangle(Law):
    """Concrete whose stress rises on a parabola to its peak at εc2, and then stays flat.

    σ = peak · [1 − (1 − ε/εc2)ⁿ]. NBR 6118, 8.2.10.1; EN 1992, 3.1.7.
    """

    peak: float
    eps_c2: float = 0.002
    exponent: float = 2.0

    def stress(self, strain: Floats) -> Floats:
        if self.exponent == 2:
            # The same, in two thirds of the time.
            rising: Floats = strain.clip(0.0, self.eps_c2)
            return (2 * self.eps_c2 - rising) * rising * (self.peak / self.eps_c2**2)
        short_of_peak: Floats = (1 - strain * (1 / self.eps_c2)).clip(0.0, 1.0)
        return self.peak * (1 - short_of_peak**self.exponent)

    def modulus(self, strain: Floats) -> Floats:
        short_of_peak = 1 - strain / self.eps_c2
        rising = (short_of_peak > 0) & (strain >= 0)
        slope = self.exponent * np.where(rising, short_of_peak, 1.0) ** (self.exponent - 1)
        return np.where(rising, self.peak / self.eps_c2 * slope, 0.0)

    @property
    def spans(self) -> tuple[Span, ...]:
        is_parabola = self.exponent == 2
        rising = Span(0.0, self.eps_c2, nodes=3 if is_parabola else 10, graded=not is_parabola)
        return rising, Span(self.eps_c2, np.inf, nodes=1)


@dataclass(frozen=True)
class StressBlock(Law):
    """A uniform stress over `depth_ratio` of the neutral-axis depth.

    The codes define the block by depth, whatever the strain at the compressed edge. `stress` is
    the law when that strain is `eps_cu`, and the integrator scales each plane to match.
    """

    peak: float
    depth_ratio: float
    eps_cu: float

    @property
    def threshold(self) -> float:
        """The strain at the foot of the block, when the edge is at `eps_cu`."""
        return (1 - self.depth_ratio) * self.eps_cu

    def stress(self, strain: Floats) -> Floats:
        return np.where(strain > self.threshold, self.peak, 0.0)

    @property
    def spans(self) -> tuple[Span, ...]:
        return (Span(self.threshold, np.inf, nodes=1),)


def bilinear(peak: float, eps_c3: float) -> Law:
    """Concrete that rises straight to its peak at εc3, then stays flat. EN 1992:2004, Fig. 3.4."""
    return Polyline((0.0, eps_c3), (0.0, peak))
