"""The mirror symmetries of a section."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats
from solver.sections.section import Section

MIRRORS = ([[-1, 0], [0, 1]], [[1, 0], [0, -1]], [[0, 1], [1, 0]])


class Symmetry(NamedTuple):
    """Whether a section is the same when mirrored left to right, top to bottom, and diagonally."""

    left_right: bool
    top_bottom: bool
    diagonal: bool

    @property
    def mirrored(self) -> tuple[bool, bool]:
        """Whether it carries Mx, and My, alike with either sign."""
        return self.top_bottom, self.left_right

    @property
    def sweep(self) -> float:
        """The angle of contour from which mirrors give the rest: an octant, a quadrant or all."""
        if not (self.left_right and self.top_bottom):
            return 2 * np.pi
        return np.pi / 4 if self.diagonal else np.pi / 2


@lru_cache(maxsize=16)
def symmetry_of(section: Section) -> Symmetry:
    """The symmetries of the concrete and of each steel together."""
    alike = np.logical_and.reduce([_same_rows(table) for table in _features(section)])
    return Symmetry(*alike.tolist())


def _features(section: Section) -> Iterator[Floats]:
    """Tables of pure numbers that describe the section, in no order of rows.

    Each has a first axis of four: as it is drawn, and then in each of MIRRORS.
    """
    length = max(section.shape.size)
    scale = np.array([np.eye(2), *MIRRORS]) / length

    def places(rows: Floats, *sizes: Floats) -> Floats:
        table = np.empty((len(scale), len(rows), 2 + len(sizes)))
        table[..., :2] = rows[:, :2] @ scale
        for column, size in enumerate(sizes, 2):
            table[..., column] = size
        return table

    def segments(starts: Floats, runs: Floats, *sizes: Floats) -> Floats:
        """The middle, and three products that are the same from either end."""
        x, y = (runs @ scale).transpose(2, 0, 1)
        return places(starts + runs / 2, x * x, x * y, y * y, *sizes)

    if section.shape.rings:
        yield segments(*section.shape.edges)
    if len(discs := section.shape.discs):
        yield places(discs, discs[:, 2] * discs[:, 3] / length)
    area = section.layout.area
    for steel in dict.fromkeys(group.steel for group in section.groups):
        layouts = [group.layout for group in section.groups if group.steel == steel]
        layout = sum(layouts[1:], layouts[0])
        if len(bars := layout.bars):
            yield places(bars, bars[:, 2] / area)
        if len(lines := layout.lines):
            yield segments(lines[:, :2], lines[:, 2:4] - lines[:, :2], lines[:, 4] / area)
        if len(rings := layout.rings):
            yield places(rings, rings[:, 2] / length, rings[:, 3] / area)


def _same_rows(table: Floats) -> Bools:
    """Whether each mirror of a table has the same rows as the table."""
    # Unrelated weights give different rows different keys, which rounding cannot reorder.
    keys = table @ np.sqrt([2.0, 3.0, 5.0, 7.0, 11.0, 13.0][: table.shape[2]])
    ordered = table[np.arange(len(table))[:, None], keys.argsort()]
    return np.asarray(np.abs(ordered[1:] - ordered[0]).max(axis=(1, 2)) < 1e-10)
