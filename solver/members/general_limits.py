"""The greatest first-order loads that a pinned column carries by the general method.

The moment is constant along the length. A load is carried if `general_totals` finds it stable and
every section resists its total moments. The other arguments are those of `general_totals`.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Floats, Ints, broadcast_flat
from solver.members.column import Column, FirstOrder
from solver.members.equilibrium import Member, State
from solver.members.general import member_of
from solver.members.path import LoadsAt, PathFollower, Position, Step, load_in_proportion
from solver.members.stations import HALF_PINNED, Stations
from solver.sections.section import Section
from solver.ultimate.capacity import CARRIED, resisting_moment, utilisation
from solver.ultimate.search import last_served
from solver.ultimate.surface import Surface

# A limit is on the safe side by at most this share of itself.
PRECISION = 5e-5
# The sections of so many steps are verified in one call, which costs little more than for one.
STEPS_AT_ONCE = 3


def general_limits(
    section: Section,
    column: Column,
    n: ArrayLike,
    angle: ArrayLike,
    steel_factor: ArrayLike = 1.0,
    *,
    resistance: Surface,
    creep: ArrayLike = 0.0,
    load_factor: float = 1.0,
) -> Floats:
    """The moment M up to which each `n` is carried, with Mx = M cos(angle) and My = M sin(angle).

    NaN where N is not carried with no moment. The arrays are broadcast together and flattened.
    """
    n, angle, steel_factor, creep = broadcast_flat(n, angle, steel_factor, creep)
    member = member_of(section, HALF_PINNED, column.effective_lengths, n, steel_factor, creep)
    direction = np.array([np.cos(angle), np.sin(angle)])
    # The ends have no second order, so the section's own resistance bounds the search.
    moment = resisting_moment(resistance, np.vstack([n, direction]), steel_factor).moment
    centred = utilisation(resistance, np.vstack([n, 0 * direction]), steel_factor).carried
    limits = np.where(centred, np.nan_to_num(moment), np.nan)
    which = np.flatnonzero(centred & (n > 0))
    scale, straight = resistance.unit / load_factor, np.zeros((2, which.size))
    loaded, _ = load_in_proportion(member[which], FirstOrder(scale * n[which], straight, straight))
    standing = which[loaded.share == 1]
    forces, greatest = scale * n[standing], scale * (limits * direction)[:, standing]

    def loads_at(share: Floats, some: Ints) -> FirstOrder:
        return FirstOrder(forces[some], share * greatest[:, some], share * greatest[:, some])

    search = _Search(member[standing], loads_at, resistance, scale)
    limits[standing] *= search.shares_carried(loaded.state.only(loaded.share == 1))
    limits[which[loaded.share < 1]] = np.nan
    return limits


def general_ray_limits(
    section: Section,
    column: Column,
    loads: Floats,
    steel_factor: ArrayLike = 1.0,
    *,
    resistance: Surface,
    creep: ArrayLike = 0.0,
    load_factor: float = 1.0,
    growth: Callable[[Floats], Floats] = np.ones_like,
    stations: Stations = HALF_PINNED,
) -> Floats:
    """The share of each load that is carried, as its rows N, Mx and My grow in proportion.

    The loads are compressive, and the section alone resists them. Under each N, the first-order
    moments are multiplied by `growth(n)`. With one of `stations` alone, it is a model column.
    """
    member = member_of(section, stations, column.effective_lengths, loads[0], steel_factor, creep)
    scale = resistance.unit / load_factor

    def loads_at(share: Floats, which: Ints) -> FirstOrder:
        some = share * loads[:, which]
        moments = scale * some[1:] * growth(some[0])
        return FirstOrder(scale * some[0], moments, moments)

    return _Search(member, loads_at, resistance, scale).shares_carried(member.unloaded())


@dataclass(frozen=True, eq=False)
class _Search:
    """Paths that end where a column is no longer carried. `scale` takes a load to its analysis."""

    member: Member
    loads_at: LoadsAt
    resistance: Surface
    scale: float

    def shares_carried(self, start: State) -> Floats:
        """The share of each path that is carried, from its state at 0; NaN if that is not.

        Stability is followed step by step, and the section is verified at every step. Where it
        fails, its limit lies between that step and the one before.
        """
        count = self.member.creep.size
        carried = Position(start, np.zeros(count)).copy()
        (at_start,) = self._margins([Step(np.arange(count), carried)])
        holds = at_start > 0
        # The share at which the section failed; the margins there and at the last step carried.
        failed, margins = np.zeros(count), np.array([at_start, at_start])
        paths = self._follower(carried, goal=holds.astype(float))
        while paths.going.size:
            steps = [paths.step() for _ in range(STEPS_AT_ONCE) if paths.going.size]
            for (which, position), margin in zip(steps, self._margins(steps), strict=True):
                passes, fails = holds[which] & (margin >= 0), holds[which] & (margin < 0)
                carried.put(which[passes], position.only(passes))
                margins[1, which[passes]], margins[0, which[fails]] = margin[passes], margin[fails]
                failed[which[fails]], holds[which[fails]] = position.share[fails], False
            paths.going = paths.going[holds[paths.going]]
        self._close_in(carried, failed, margins, at_start)
        return np.where(at_start > 0, carried.share, np.nan)

    def _close_in(
        self, carried: Position, failed: Floats, margins: Floats, at_start: Floats
    ) -> None:
        """Move `carried` up to the strength of the section, on the paths where that has `failed`.

        A margin falls ever faster along its path. As a share of that `at_start`, it is therefore
        at least the share by which the load is short of its limit.
        """
        weak, inside = np.flatnonzero(failed), PRECISION / 4

        def margin(share: Floats, some: Ints) -> Floats:
            which, goal = weak[some], carried.share.copy()
            goal[which] = share
            found = self._follower(carried, goal).to_the_end().only(which)
            left = self._margins([Step(which, found)])[0] / at_start[which]
            left[found.share < share] = -1.0
            carried.put(which[left >= 0], found.only(left >= 0))
            return left - inside

        ends = np.array([failed, carried.share])[:, weak]
        margins = margins[:, weak] / at_start[weak] - inside
        last_served(margin, ends, margins, tolerance=inside, precision=inside)

    def _follower(self, start: Position, goal: Floats) -> PathFollower:
        return PathFollower(self.member, self.loads_at, start, lambda at: PRECISION * at, goal)

    def _margins(self, steps: Sequence[Step]) -> list[Floats]:
        """For each step, what its middle sections have left of a utilisation of 1, down to −1.

        The other sections lie between the middle and the ends.
        """
        paths, positions = zip(*steps, strict=True)
        which, member = np.hstack(paths), self.member
        loads = self.loads_at(np.hstack([share for _, share in positions]), which)
        arms = np.hstack([member.deflections(state.deformation)[:, 0] for state, _ in positions])
        forces = np.vstack([loads.n, loads.bottom + loads.n * arms]) / self.scale
        ratio = utilisation(self.resistance, forces, member.steel_factor[which]).ratio
        ends = np.cumsum([some.size for some in paths])
        return np.split(np.maximum(CARRIED - ratio, -1.0), ends[:-1])
