"""The cost of a point of the moment–curvature curve, beside structuralcodes."""

import numpy as np

from solver.deformation.bending import Bending
from solver.deformation.curve import curves_of
from solver.deformation.stiffness import tangent_ei
from tests.benchmarks.peers import SQUASH, Row, our_section, seconds, structuralcodes_calculator

N = 0.4 * SQUASH


def our_curve():
    """All that the command solves: the failure, the key points, the samples and their slopes."""
    section = our_section()
    (curve,) = curves_of(Bending.of(section, 0.0, N))
    each = Bending.of(section, 0.0, np.full(len(curve.curvature), N))
    tangent_ei(section, each.planes_at(curve.curvature))
    return curve


def rows():
    """The peer is handed our curvatures, so it is spared the search for yield and failure."""
    curve, calculator = our_curve(), structuralcodes_calculator("fiber")
    curvatures = curve.curvature[1:]

    def their_curve():
        return calculator.calculate_moment_curvature(theta=0.0, n=-N, chi=-curvatures)

    difference = np.abs(np.abs(their_curve().m_y) - curve.moment[1:]).max() / curve.moment[-1]
    ours = seconds(our_curve, repeats=40) / len(curve.curvature)
    theirs = seconds(their_curve, repeats=3) / len(curvatures)
    value = (
        f"{theirs / ours:.0f} times faster ({1e6 * ours:.0f} µs against {1e3 * theirs:.1f} ms; "
        f"the moments differ by {100 * difference:.2f} % at most)"
    )
    measure = "a point of the moment–curvature curve, against structuralcodes' fibre integrator"
    return [Row(measure, value)]


if __name__ == "__main__":
    print(*rows(), sep="\n")
