"""The greatest first-order loads that a member carries, by any method.

The moments are constant along the length. A load is carried where `verify_member` says so. Loads
are rows N, Mx and My, in the units of the member's surface. Only `on_lines` takes a cantilever, or
a member with a minimum moment or an imperfection.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats, Ints, broadcast_flat, columns
from solver.members.column import FirstOrder
from solver.members.creep import creep_eccentricity
from solver.members.design import BUCKLED, MemberSteel
from solver.members.general_limits import general_limits, general_ray_limits
from solver.members.loading import Creep, Loading
from solver.members.member import Formula, Member
from solver.members.slenderness import is_slender
from solver.members.stations import one_station
from solver.members.verification import verify_member
from solver.ultimate.capacity import CARRIED, resisting_moment, utilisation
from solver.ultimate.search import last_served
from solver.ultimate.table import UtilisationTable

# A limit is found to this share, in its utilisation or, where that jumps, in its load.
PRECISION = 2e-5
# The demand sought: a little inside, so that whatever meets the tolerance is carried.
AIM = CARRIED - PRECISION / 2
# These moments vanish at the squash load, so a load may be carried beyond one that is not.
VANISHING: tuple[Formula, ...] = ("nominal-curvature", "additional-moment")
# So many steps then look for the first load that fails; otherwise fewer start the search.
STEPS, FEWER_STEPS = 12, 3
# Where a neighbouring line's limit is known, these multiples of it are tried instead.
NEAR = np.array([[0.995], [1.005]])
# Few paths try many steps in one call, which then costs little more than a call for one.
TRIALS_AT_ONCE = 2000
# A jump is placed by passes that each try these shares of what the last one left.
PASSES = [np.linspace(0, 1, count)[:, None] for count in (25, 13, 13, 13, 13, 17)]
# Stands for the growth of the moment in a column that creeps without end.
RUNAWAY = 1e6
# The steel factors about a guess, among which a costly method's steel is interpolated.
ABOUT_GUESS = np.linspace(-0.15, 0.15, 21)


@dataclass(frozen=True, eq=False)
class Limits:
    """The limits of a member with one creep for all loads. `factor` is γn1, on compressive loads.

    Each limit is the first on its way: every load before it is carried too. With the `table` of
    its surface, those of `on_lines` are only estimates.
    """

    member: Member
    creep: Creep
    factor: float = 1.0
    table: UtilisationTable | None = None

    def on_rays(self, loads: Floats, steel_factor: ArrayLike) -> Floats:
        """The load at the limit, on the ray from the origin through each of `loads`."""
        *rows, steel = broadcast_flat(*loads, steel_factor)
        ends = rows / utilisation(self.member.surface, rows, steel).ratio
        which = np.flatnonzero(ends[0] > 0)
        some, steel = ends[:, which], steel[which]
        if self._is_general_alone:
            member, options = self.member, self._general_options
            shares = general_ray_limits(
                member.deforming, member.column, some, steel, growth=self._growth, **options
            )
        elif self._is_plane_model_column:
            shares = self._model_column_shares(some, steel)
        else:
            shares = self._shares(0 * some, some, steel)
        ends[:, which] *= shares / self.factor
        return np.asarray(ends)

    def at_forces(self, n: ArrayLike, angle: ArrayLike, steel_factor: ArrayLike) -> Floats:
        """The moment M up to which each `n` is carried, with Mx = M cos(angle), My = M sin(angle).

        NaN where N is not carried with no moment. The arrays are broadcast and flattened.
        """
        n, angle, steel = broadcast_flat(n, angle, steel_factor)
        member, factor = self.member, np.where(n > 0, self.factor, 1.0)
        n, direction = factor * n, np.array([np.cos(angle), np.sin(angle)])
        if self._is_general_alone:
            grown, options = direction * self._growth(n), self._general_options
            angle = np.arctan2(grown[1], grown[0])
            found = general_limits(member.deforming, member.column, n, angle, steel, **options)
            return np.asarray(found / np.hypot(*grown) / factor)
        moment = resisting_moment(member.surface, np.vstack([n, direction]), steel).moment
        ends = np.vstack([n, np.nan_to_num(moment) * direction])
        # A trace of moment, since a limit on the magnifier needs one to magnify.
        starts = ends * [[1], [PRECISION], [PRECISION]]
        which = np.flatnonzero(self._demand(starts, steel) <= CARRIED)
        shares = np.full(n.size, np.nan)
        shares[which] = self._shares(starts[:, which], ends[:, which], steel[which])
        return np.asarray((PRECISION + (1 - PRECISION) * shares) * moment / factor)

    def on_lines(self, starts: Floats, ends: Floats, near: Floats | None = None) -> Floats:
        """The share that is carried of each line, from a load that is to one that is not.

        The steel is as drawn, and a line is all in compression or all out of it. `near` are the
        shares of neighbouring lines, if known.
        """
        factor, steel = np.where(ends[0] > 0, self.factor, 1.0), np.ones(ends.shape[1])
        return self._shares(factor * starts, factor * ends, steel, near)

    def demand(self, loads: Floats) -> Floats:
        """The `demand` of `verify_member` under each load, with the steel as drawn."""
        factor = np.where(loads[0] > 0, self.factor, 1.0)
        return self._demand(factor * loads, np.ones(factor.size))

    def step_forces(self, greatest: float) -> Floats:
        """Rows of the N just below and just above each at which a centred load turns slender."""
        top = np.array([[self.factor * greatest], [0.0], [0.0]])
        shares = self._about_jumps(0 * top, top, np.ones(1)).reshape(2, 2)
        return np.asarray(greatest * np.unique(shares[shares[:, 1] < 1], axis=0))

    def least_steel(
        self, loads: Floats, least_ratio: float = 0.0, precision: float = PRECISION
    ) -> Floats:
        """The steel factor that `design` finds for each compressive load; NaN if none serves."""
        search = MemberSteel(self.member, _constant(self.factor * loads), self.creep, precision)
        return search.required(least_ratio)

    def required_steel(self, load: Floats, guess: float) -> float:
        """The least steel factor for one compressive load; NaN if none near `guess` serves."""
        if not self.is_costly:
            return float(self.least_steel(load[:, None])[0])
        steel = np.unique(np.maximum(guess + ABOUT_GUESS, 0.0))
        carried = np.maximum.accumulate(self.on_rays(load, steel)[0])
        return float(np.interp(load[0], carried, steel, np.nan, np.nan))

    @property
    def is_costly(self) -> bool:
        """Whether each load needs its real curvatures."""
        return self.member.method.formula in ("general", "model-column")

    @property
    def _is_general_alone(self) -> bool:
        """Whether one path of the general method finds the limit, with no other rule to meet.

        That path verifies only the middle, and creep may overload an unsymmetric column's ends.
        """
        method = self.member.method
        is_plain = method.creep != "eccentricity" or not self.creep.coefficient
        middle_governs = is_plain or all(self.member.mirrored)
        return method.formula == "general" and middle_governs and not method.greatest_magnifier

    @property
    def _is_plane_model_column(self) -> bool:
        """Whether it is a model column that bends under Mx alone, with no other rule to meet."""
        member, method = self.member, self.member.method
        is_plain = method.creep != "eccentricity" and not method.greatest_magnifier
        is_plane = all(member.mirrored) and not member.column.effective_lengths[1]
        return method.formula == "model-column" and is_plain and is_plane

    def _model_column_shares(self, ends: Floats, steel: Floats) -> Floats:
        """The share of each ray that is carried: up to where it turns slender, or on its path."""
        member, station = self.member, one_station(0.5, self.member.method.c)
        on_path = general_ray_limits(
            member.deforming, member.column, ends, steel, stations=station, **self._general_options
        )
        before = self._about_jumps(0 * ends, ends, steel)[0]
        is_stocky = ~self._is_slender(PRECISION * ends, steel)[0]
        return np.asarray(np.maximum(on_path, before * is_stocky))

    def _is_slender(self, loads: Floats, steel: Floats) -> Bools:
        first_order = _constant(self.member.surface.unit * loads)
        return is_slender(Loading(self.member, first_order, steel, self.creep))

    def _growth(self, n: Floats) -> Floats:
        """The factors (2, loads) by which a creep eccentricity raises the first-order moments."""
        if self.member.method.creep != "eccentricity" or not self.creep.coefficient:
            return np.ones((2, n.size))
        unit_arms = _constant(self.member.surface.unit * np.array([n, n, n]))
        added = creep_eccentricity(Loading(self.member, unit_arms, np.ones(n.size), self.creep))
        return np.fmin(1 + added, RUNAWAY)

    @property
    def _general_options(self) -> dict[str, Any]:
        method, (coefficient, sustained) = self.member.method, self.creep
        return {
            "resistance": self.member.surface,
            "creep": coefficient * sustained * (method.creep == "effective"),
            "load_factor": method.gamma_f3,
        }

    def _demand(self, loads: Floats, steel: Floats) -> Floats:
        if not steel.size:
            return np.zeros(0)
        demand = verify_member(self.member, _constant(loads), steel, self.creep, self.table).demand
        return np.clip(demand, 1 / BUCKLED, BUCKLED)

    def _shares(
        self, starts: Floats, ends: Floats, steel: Floats, near: Floats | None = None
    ) -> Floats:
        """The share of each straight path that is carried, from a start that is."""

        def demand(share: Floats, which: Ints) -> Floats:
            start, end = columns(starts, which), columns(ends, which)
            return self._demand(start + share * (end - start), steel[which])

        may_recover = (self.member.method.formula in VANISHING) & (ends[0] > starts[0])
        steps = np.where(may_recover, STEPS, 1 if self.is_costly else FEWER_STEPS)
        even = np.minimum(np.arange(1, steps.max(initial=1) + 1)[:, None] / steps, 1.0)
        if near is not None:
            even = np.vstack([np.minimum(NEAR * near, 1.0), np.ones(steel.size)])
        trials = np.sort(np.vstack([even, self._about_jumps(starts, ends, steel)]), axis=0)
        # The share that fails and the one that is carried, with their demands.
        shares, demands = np.zeros((2, steel.size)), np.zeros((2, steel.size))
        going = np.ones(steel.size, dtype=bool)
        rows = max(TRIALS_AT_ONCE // max(steel.size, 1), 1)
        blocks = np.split(trials, range(rows, len(trials), rows))
        if near is not None and not self.table:
            # Near a known limit, the far end is seldom needed.
            blocks = [trials * (trials < 1), trials[-1:]]
        for block in blocks:
            wanted = going & (np.diff(block, axis=0, prepend=shares[1:]) > 0)
            found = np.zeros(block.shape)
            found[wanted] = demand(block[wanted], np.nonzero(wanted)[1])
            for trial, tried, ratio in zip(block, wanted, found, strict=True):
                which = np.flatnonzero(going & tried)
                going[which] = ratio[which] <= CARRIED
                side = going[which].astype(np.intp)
                shares[side, which], demands[side, which] = trial[which], ratio[which]
        which = np.flatnonzero(~going)
        shares[1, which] = last_served(
            lambda share, some: AIM - demand(share, which[some]),
            shares[:, which],
            AIM - demands[:, which],
            tolerance=PRECISION / 2,
            precision=PRECISION,
        )
        return np.asarray(shares[1])

    def _about_jumps(self, starts: Floats, ends: Floats, steel: Floats) -> Floats:
        """Rows of shares just before and after each plane starts or stops being slender; else 1."""

        def slender(shares: Floats, path: Ints) -> Bools:
            start, end = columns(starts, path)[:, None], columns(ends, path)[:, None]
            loads = start + shares * (end - start)
            found = self._is_slender(loads.reshape(3, -1), np.tile(steel[path], len(shares)))
            return found.reshape(2, len(shares), path.size)

        at_ends = slender(np.array([[PRECISION], [1.0]]), np.arange(steel.size))
        plane, path = np.nonzero(at_ends[:, 0] != at_ends[:, 1])
        low, high, each = np.full(path.size, PRECISION), np.ones(path.size), np.arange(path.size)
        for tried in PASSES if path.size else ():
            trials = low + tried * (high - low)
            changed = slender(trials, path)[plane, :, each] != at_ends[plane, :1, path]
            after = changed.argmax(axis=1)
            low, high = trials[after - 1, each], trials[after, each]
        shares = np.ones((2, 2, steel.size))
        # Clear of the jump, so that rounding cannot take a limit across it.
        shares[plane, 0, path], shares[plane, 1, path] = low * (1 - PRECISION), high
        return shares.reshape(4, -1)


def _constant(loads: Floats) -> FirstOrder:
    return FirstOrder(loads[0], loads[1:], loads[1:])
