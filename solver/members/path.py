"""A column loaded step by step, for as long as it stays in stable equilibrium."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.members.column import FirstOrder
from solver.members.equilibrium import Member, State
from solver.roots import ConvergenceError

MAX_STEPS = 400
# As a share of the path: a step so short is never halved again.
LEAST_STEP = 1e-6
# A long step may fail only for its length. After this many successes it is tried again, from near.
RETRY_AFTER = 3

# The loads at some shares of the paths with these numbers.
LoadsAt: TypeAlias = Callable[[Floats, Ints], FirstOrder]


class Position(NamedTuple):
    """A stable state on each path, and the share of the path at which it is."""

    state: State
    share: Floats

    def only(self, which: Ints | Bools) -> "Position":
        """The positions on some of the paths."""
        return Position(self.state.only(which), self.share[which])

    def put(self, which: Ints, positions: "Position") -> None:
        """Overwrite the positions on some of the paths."""
        self.state.put(which, positions.state)
        self.share[which] = positions.share

    def copy(self) -> "Position":
        return self.only(np.arange(self.share.size))


class Step(NamedTuple):
    """The numbers of some paths, and the position to which each has come."""

    which: Ints
    position: Position


class PathFollower:
    """A member whose loads are taken along their paths, from `start` towards the share `goal`.

    A path ends when a step no longer than `precision(share)` finds no stable equilibrium. `going`
    numbers the others. `reached` is the last position, and `lost` the share of the last failure.
    """

    def __init__(
        self,
        member: Member,
        loads_at: LoadsAt,
        start: Position,
        precision: Callable[[Floats], Floats],
        goal: Floats | float = 1.0,
    ) -> None:
        self._member, self._loads_at, self._precision = member, loads_at, precision
        self._goal = np.full(start.share.size, goal)
        self._length, self._streak = np.ones(start.share.size), np.zeros(start.share.size)
        self._steps = 0
        self.reached, self.lost = start.copy(), self._goal.copy()
        self.going: Ints = np.flatnonzero(start.share < goal)

    def step(self) -> Step:
        """Try one step on each path that is going, and return those that found an equilibrium."""
        which, (state, reached) = self.going, self.reached.only(self.going)
        share = np.minimum(reached + self._length[which], self._goal[which])
        loads, taken = self._loads_at(share, which), share - reached
        found, passed, undecided = self._member[which].equilibrium(loads, state)
        self._steps += 1
        if self._steps > MAX_STEPS or (undecided & (taken <= LEAST_STEP)).any():
            raise ConvergenceError(
                "the equilibrium of a slender column was neither found nor ruled out"
            )
        step = Step(which[passed], Position(found, share).only(passed))
        self.reached.put(*step)
        self.lost[which[~passed]] = share[~passed]
        self._streak[which] = np.where(passed, self._streak[which] + 1, 0)
        self._length[which] = taken * 2.0 ** np.sign(self._streak[which] - RETRY_AFTER)
        is_long = taken > np.maximum(self._precision(reached), LEAST_STEP)
        self.going = which[np.where(passed, share < self._goal[which], undecided | is_long)]
        return step

    def to_the_end(self) -> Position:
        """The last stable position on every path."""
        while self.going.size:
            self.step()
        return self.reached


def load_in_proportion(member: Member, loads: FirstOrder) -> tuple[Position, Floats]:
    """How far each load goes as it grows from nothing, and the share at which it then fails.

    Its moments are in proportion to N. One that does not go all the way has its end to 1 %.
    """

    def loads_at(share: Floats, which: Ints) -> FirstOrder:
        return FirstOrder(*(share * part for part in loads.only(which)))

    def precision(share: Floats) -> Floats:
        return np.minimum((1 - share) / 8, share / 100)

    unloaded = Position(member.unloaded(), np.zeros(loads.n.size))
    paths = PathFollower(member, loads_at, unloaded, precision)
    return paths.to_the_end(), paths.lost
