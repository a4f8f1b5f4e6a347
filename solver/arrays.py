"""The array types of the solver."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.intp]
Bools: TypeAlias = NDArray[np.bool_]
# Many functions at once. It takes trial values, and the number of the function that each is for.
BatchFunction: TypeAlias = Callable[[Floats, Ints], Floats]


def broadcast_flat(*values: ArrayLike) -> list[Floats]:
    """Numbers and arrays, broadcast together and flattened to one length."""
    arrays = np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values))
    return [array.ravel() for array in arrays]


def columns(rows: Floats, which: Ints | Bools) -> Floats:
    """`rows[..., which]`, stored by rows: plain indexing stores it by columns, which is slower."""
    return rows.compress(which, axis=-1) if which.dtype == bool else rows.take(which, axis=-1)


def batches(count: int, size: int) -> list[slice]:
    """Slices that take `count` items, `size` at a time."""
    return [slice(start, start + size) for start in range(0, count, size)]
