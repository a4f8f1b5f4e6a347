"""The level lines and regions of a map, from values on a grid."""

import math
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias, cast

import numpy as np
from contourpy import contour_generator

from solver.arrays import Floats, Ints
from solver.historical.maps import Field

# A line that spans less than this share of both sides of the map is an artefact of the grid.
SHORTEST_LINE = 0.02

# Polygons, each as its outline and then its holes.
Region: TypeAlias = list[list[Floats]]


class Level(NamedTuple):
    """The lines, as rows of points, along which the field has one value."""

    value: float
    lines: list[Floats]


def level_lines(field: Field, values: Iterable[float]) -> list[Level]:
    """The lines along which the field has each value, without the tiny loops of a sharp ridge."""
    generator = contour_generator(*field, line_type="Separate")
    shortest, levels = SHORTEST_LINE * np.array([np.ptp(field.x), np.ptp(field.y)]), []
    for value in values:
        lines = cast(list[Floats], generator.lines(value))
        levels.append(
            Level(value, [line for line in lines if (np.ptp(line, axis=0) > shortest).any()])
        )
    return [level for level in levels if level.lines]


def level_rows(levels: Iterable[Level]) -> Floats:
    """A row for each point: its level, the number of its line in that level, x and y."""
    blocks = [
        np.column_stack([np.full((len(line), 2), (level.value, number)), line])
        for level in levels
        for number, line in enumerate(level.lines, start=1)
    ]
    return np.vstack([np.empty((0, 4)), *blocks])


def region_above(field: Field, value: float) -> Region:
    """The polygons in which the field exceeds `value`."""
    filled = contour_generator(*field, fill_type="OuterOffset").filled(value, np.inf)
    polygons = zip(*cast(tuple[list[Floats], list[Ints]], filled), strict=True)
    return [np.split(points, offsets[1:-1]) for points, offsets in polygons]


def multiples(step: float, low: float, high: float) -> list[float]:
    """The multiples of `step` that lie strictly between `low` and `high`."""
    counts = range(math.floor(low / step + 1e-9) + 1, math.ceil(high / step - 1e-9))
    return [round(count * step, 9) for count in counts]
