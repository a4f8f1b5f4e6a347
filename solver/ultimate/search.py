"""Searches in the utilisation, as one quantity varies: the moment, or the steel factor.

`ratio` gives the utilisation at trial values, for the loads that they belong to.
"""

import numpy as np

from solver.arrays import BatchFunction, Bools, Floats, Ints
from solver.roots import NARROWEST, find_roots

# How close to 1 a utilisation is brought.
TOLERANCE = 1e-9
# Few loads try many values in one call, which then costs no more than a call for one.
TRIALS_AT_ONCE = 64
ZOOM, MOST_ZOOMS = np.linspace(0, 1, 9)[:, None], 14


def among(ratio: BatchFunction, loads: Ints) -> BatchFunction:
    """The function `ratio` for a subset of the loads, numbered afresh."""
    return lambda values, which: ratio(values, loads[which])


def first_carried(ratio: BatchFunction, trials: Floats) -> tuple[Floats, Floats]:
    """Two values (2, n) between which each load is first carried, and the utilisations at them.

    Each column of `trials` rises. Both values are its first if that serves, and NaN if none does.
    """
    return _scan(ratio, trials, np.arange(trials.shape[1]), MOST_ZOOMS)


def limit_between(
    ratio: BatchFunction, ends: Floats, ratios: Floats, guess: Floats, precision: float = NARROWEST
) -> Floats:
    """The value at which the utilisation is 1, between one that fails and one that is carried.

    Those are `ends[0]` and `ends[1]`. Where the utilisation jumps across 1, at the rim of a fold,
    the answer is on the side that is carried, within `precision` of the greater end.
    """
    return last_served(
        lambda values, which: 1 / ratio(values, which) - 1,
        ends,
        1 / ratios - 1,
        tolerance=TOLERANCE,
        precision=precision,
        guess=guess,
    )


def last_served(
    margin: BatchFunction,
    ends: Floats,
    margins: Floats,
    *,
    tolerance: float,
    precision: float,
    guess: Floats | float = np.nan,
) -> Floats:
    """The value at which a margin runs out, between `ends[0]`, which fails, and `ends[1]`.

    The answer serves: its margin is at least −`tolerance`. The straighter the margin is in the
    value, the sooner it is found. A jump is placed within `precision` of the greater end.
    """
    served, sign = np.array(ends[1]), np.sign(ends[1] - ends[0])
    slope = (margins[1] - margins[0]) / np.abs(ends[1] - ends[0])

    def residual(signed: Floats, which: Ints) -> Floats:
        found = margin(signed * sign[which], which)
        served[which] = np.where(found >= -tolerance, signed * sign[which], served[which])
        return found

    low, high = ends * sign
    given = (guess * sign > low) & (guess * sign < high)
    guess = np.where(given, guess * sign, low - margins[0] / slope)
    find_roots(
        residual,
        low,
        high,
        guess=guess,
        slope=slope,
        tolerance=tolerance,
        allow_steps=True,
        precision=precision,
    )
    return served


def _scan(ratio: BatchFunction, trials: Floats, loads: Ints, zooms: int) -> tuple[Floats, Floats]:
    ratios = _until_carried(ratio, trials, loads)
    carried = ratios <= 1 + TOLERANCE
    first = np.where(carried.any(axis=0), carried.argmax(axis=0), len(trials))
    rows = np.clip([first - 1, first], 0, len(trials) - 1)
    ends, values = np.take_along_axis(trials, rows, 0), np.take_along_axis(ratios, rows, 0)
    ends[:, first == len(trials)] = np.nan
    row, column = np.nonzero(_minima_to_refine(ratios) & (np.arange(len(trials))[:, None] < first))
    if zooms and row.size:
        low, high = trials[np.clip([row - 1, row + 1], 0, len(trials) - 1), column]
        closer, at_them = _scan(ratio, low + ZOOM * (high - low), loads[column], zooms - 1)
        served = np.flatnonzero(~np.isnan(closer[1]))
        served = served[np.unique(column[served], return_index=True)[1]]
        ends[:, column[served]], values[:, column[served]] = closer[:, served], at_them[:, served]
    return ends, values


def _until_carried(ratio: BatchFunction, trials: Floats, loads: Ints) -> Floats:
    """The utilisations down each column; NaN in the rows that were not needed."""
    ratios, unserved, row = np.full(trials.shape, np.nan), np.arange(loads.size), 0
    while unserved.size and row < len(trials):
        rows = slice(row, row + max(TRIALS_AT_ONCE // unserved.size, 1))
        values = trials[rows, unserved]
        found = ratio(values.ravel(), np.tile(loads[unserved], len(values))).reshape(values.shape)
        ratios[rows, unserved] = found
        unserved, row = unserved[(found > 1 + TOLERANCE).all(axis=0)], rows.stop
    return ratios


def _minima_to_refine(ratios: Floats) -> Bools:
    """The local minima that may hide a value below 1: a convex curve falls as it rises."""
    padded = np.pad(ratios, ((1, 1), (0, 0)), mode="reflect")
    before, after = padded[:-2], padded[2:]
    least = (ratios <= before) & (ratios < after)
    least[-1] = ratios[-1] < before[-1]
    rise = np.maximum(before, after) - np.where(least, ratios, 0.0)
    return np.asarray(least & (np.where(least, ratios, 0.0) - 2 * rise < 1))
