"""Many symmetric systems at once, each with the test of whether it is positive definite.

The last axis of every array counts the systems. Where one is not definite, its answer is void.
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from solver.arrays import Bools, Floats

# A pivot below this share of its diagonal term is round-off.
LEAST_PIVOT = 1e-11


def solve_banded(bands: Floats, right: Floats) -> tuple[Floats, Bools]:
    """The solutions, and which matrices are definite. `bands[i, k]` is the term (i, i + k)."""
    size, width, count = bands.shape
    upper = np.zeros((size + width, 2 * width - 1, count))
    solution, multiples = np.zeros((size + width, count)), np.empty((size, width - 1, count))
    upper[:size, :width], solution[:size] = bands, right
    # A view of each row's terms, shifted to line up with those of each row below it.
    shifted = sliding_window_view(upper[:, 1:], width - 1, axis=1).transpose(0, 1, 3, 2)[:, :-1]
    pivots, changed = upper[:size, 0], upper[:, : width - 1]
    with np.errstate(all="ignore"):
        for row, multiple in enumerate(multiples):
            below = slice(row + 1, row + width)
            np.divide(upper[row, 1:width], pivots[row], out=multiple)
            changed[below] -= multiple[:, None] * shifted[row]
            solution[below] -= multiple * solution[row]
        solution[:size] /= pivots
        for row in reversed(range(size)):
            solution[row] -= np.add.reduce(multiples[row] * solution[row + 1 : row + width])
        definite = (pivots > LEAST_PIVOT * np.abs(bands[:, 0])).all(axis=0)
    return np.where(definite, solution[:size], 0.0), np.asarray(definite)


def inverses(matrices: Floats) -> tuple[Floats, Bools]:
    """The inverses of 3 × 3 matrices, which fill the first two axes, and which are definite."""
    (a, b, c), (_, d, e), (_, _, f) = matrices
    ab, ac, bc, minor = c * e - b * f, b * e - c * d, b * c - a * e, a * d - b * b
    cofactors = np.array([[d * f - e * e, ab, ac], [ab, a * f - c * c, bc], [ac, bc, minor]])
    determinant = a * cofactors[0, 0] + b * ab + c * ac
    definite = (a > 0) & (minor > LEAST_PIVOT * np.abs(a * d))
    definite &= determinant > LEAST_PIVOT * np.abs(a * d * f)
    return cofactors / np.where(definite, determinant, np.inf), definite
