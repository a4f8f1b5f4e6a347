"""The curves of one real member, in its first-order loads.

They are first traced on a table of its surface, if it has one. The points that shape them are then
found again on the surface itself.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from solver.arrays import Floats
from solver.members.capacity import MX, MY, N, RealColumn
from solver.members.limits import PRECISION, Limits
from solver.members.quarters import STEP_TURN, Quarter, joined_curves, loses_a_step, shaping_points
from solver.ultimate.capacity import CARRIED
from solver.ultimate.table import utilisation_table

# A contour round a load that is this near its limit is too small to be estimated.
BARELY_CARRIED = 0.997
# An estimated utilisation this near to 1 does not tell whether a load is carried.
DOUBTFUL = 0.02


@dataclass(frozen=True, eq=False)
class RealMember(RealColumn):
    """A section with its steel as drawn, and the `limits` of its member."""

    limits: Limits

    # About 0.3 mm in print.
    chord_tolerance, step_turn = 4e-3, STEP_TURN

    def extent(self) -> Floats:
        return RealColumn.extent(self._estimate or self)

    def utilisation(self, load: Floats) -> float:
        return float(self.limits.demand(load[:, None])[0])

    @cached_property
    def _estimate(self) -> "RealMember | None":
        """The same member on a table of its surface, if it has one and its method is cheap."""
        table = None if self.limits.is_costly else utilisation_table(self.surface)
        return replace(self, limits=replace(self.limits, table=table)) if table else None

    def _curves(
        self, levels: Sequence[float], chart: Floats
    ) -> tuple[list[Floats], dict[float, Floats]]:
        centred = np.outer(N, levels)
        demands = (self._estimate or self).limits.demand(centred)
        if self._estimate and (np.abs(demands - 1) < DOUBTFUL).any():
            demands = self.limits.demand(centred)
        levels = [level for level, own in zip(levels, demands, strict=True) if own <= CARRIED]
        curves = [*map(self._force_quarters, (MX, MY)), *map(self._level_quarters, levels)]
        is_close = ((demands > BARELY_CARRIED) & (demands <= CARRIED)).any()
        estimate = None if is_close else self._estimate
        quarters = [quarter for curve in curves for quarter in curve]
        lines = (estimate or self)._traced(quarters, chart)
        lines = self._corrected(quarters, lines, chart) if estimate else lines
        n_mx, n_my, *contours = joined_curves(curves, self._with_step_ends(lines))
        return [n_mx, n_my], dict(zip(levels, contours, strict=True))

    def _level_quarters(self, level: float) -> list[Quarter]:
        axes = [MX, MY] if all(self.mirrored) else [MX, MY, -MX, -MY, MX]
        return [Quarter(level * N, *ends) for ends in pairwise(axes)]

    def _corrected(
        self, quarters: Sequence[Quarter], lines: Sequence[Floats], chart: Floats
    ) -> list[Floats]:
        """Estimated lines, with the points that shape them moved onto the limit itself.

        A point beside a step may move to its other side. Unless close neighbours then mark that
        step, its quarter is traced afresh.
        """
        kept = [line[shaping_points(line / chart)] for line in lines]
        counts = [len(line) for line in kept]
        starts = np.repeat([quarter.centre for quarter in quarters], counts, axis=0).T
        directions = np.vstack(kept).T - starts
        found = starts + directions * self._reach(starts, directions, np.ones(sum(counts)))
        lines = np.split(found.T, np.cumsum(counts)[:-1])
        again = [k for k, line in enumerate(lines) if loses_a_step(kept[k] / chart, line / chart)]
        traced = self._traced([quarters[number] for number in again], chart) if again else []
        for number, line in zip(again, traced, strict=True):
            lines[number] = line
        return lines

    def _with_step_ends(self, lines: list[Floats]) -> list[Floats]:
        """The quarters, with each step at constant N drawn by its two ends alone.

        Rays may miss a small step, and between its ends they find no utilisation of 1.
        """
        # The second quarter ends at the greatest centred load. A step there is the curve's top.
        forces = self.limits.step_forces(lines[1][-1, 0] * (1 - 5 * PRECISION)).ravel()
        rising = {
            number: line if line[0, 0] < line[-1, 0] else line[::-1]
            for number, line in enumerate(lines)
            if forces.size and line[:, 0].min() < min(forces) < line[:, 0].max()
        }
        if not rising:
            return lines
        starts = np.tile(np.outer(N, forces), len(rising))
        guesses = [
            [np.interp(forces, np.maximum.accumulate(line[:, 0]), row) for row in line.T]
            for line in rising.values()
        ]
        moments = np.hstack(guesses) * (MX + MY)[:, None]
        near = np.ones(starts.shape[1])
        if self._estimate:
            near = self._estimate._reach(starts, moments, near)
        found = starts + moments * self._reach(starts, moments, near)
        lines = list(lines)
        for (number, line), ends in zip(
            rising.items(), np.split(found.T, len(rising)), strict=True
        ):
            apart = np.abs(line[:, :1] / forces - 1).min(axis=1) > 2 * PRECISION
            places = np.searchsorted(np.maximum.accumulate(line[apart, 0]), forces)
            whole = np.insert(line[apart], places, ends, axis=0)
            lines[number] = whole if line is lines[number] else whole[::-1]
        return lines

    def _reach(self, starts: Floats, directions: Floats, near: Floats | None = None) -> Floats:
        most = 1 / np.abs(directions / self._bounds[:, None]).max(axis=0)
        shares = None if near is None else near / most
        return np.asarray(most * self.limits.on_lines(starts, starts + most * directions, shares))
