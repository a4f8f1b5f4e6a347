"""The stable equilibrium of a deflected column, by Newton's method on all its strain planes.

Equilibrium is stable where the second variation of the energy is positive: every section has a
definite tangent, and so has the column once N acts on its deflections. That one test finds limit
points, and bifurcations into any shape in either plane.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats, Ints, columns
from solver.deformation.creep import response_with_creep
from solver.deformation.stiffness import levers
from solver.members.column import FirstOrder
from solver.members.definite import inverses, solve_banded
from solver.members.stations import Stations
from solver.sections.section import Section

# On the last correction, as a share of the strains. It is applied, so far less error is left.
TOLERANCE = 1e-5
# Whole steps may cycle about a kink of a law, so the later ones are halved.
WHOLE_STEPS, MAX_ITERATIONS = 12, 60
# A strain that shows that the iteration has run away, for want of an equilibrium.
RUNAWAY_STRAIN = 1.0


class State(NamedTuple):
    """The deformation and forces (3, stations, loads), and the inverse tangents (3, 3, …)."""

    deformation: Floats
    forces: Floats
    flexibility: Floats

    def only(self, which: Ints | Bools) -> "State":
        """The states of some of the loads."""
        return State._make(columns(part, which) for part in self)

    def put(self, which: Ints, states: "State") -> None:
        """Overwrite the states of some of the loads."""
        for part, new in zip(self, states, strict=True):
            part[..., which] = new


class Attempt(NamedTuple):
    """The states reached, which count only where `stable`. An `undecided` one ran out of steps."""

    state: State
    stable: Bools
    undecided: Bools


@dataclass(frozen=True, eq=False)
class Member:
    """A column divided into stations, with a steel factor and a creep ratio φef for each load.

    The section's laws are those for deformations. They are followed as drawn, with no unloading
    and no strain limit: strength is for the resistance surface to judge.
    """

    section: Section
    stations: Stations
    effective_lengths: tuple[float, float]
    steel_factor: Floats
    creep: Floats

    def __getitem__(self, which: Ints | Bools) -> "Member":
        return replace(self, steel_factor=self.steel_factor[which], creep=self.creep[which])

    def unloaded(self) -> State:
        """The state under no load."""
        one = self._state_at(np.zeros((3, 1, self.creep.size)))[0]
        return State(*(part.repeat(self.stations.heights.size, axis=-2) for part in one))

    def deflections(self, deformation: Floats) -> Floats:
        """The lever arms (2, stations, loads) by which N adds to Mx and My."""
        return np.asarray(self._lengths**2 * (self.stations.influence @ deformation[1:]))

    def equilibrium(self, loads: FirstOrder, start: State) -> Attempt:
        """The equilibrium next to `start`. A load is given up at its first unstable trial."""
        found = State(*(part.copy() for part in start))
        stable, undecided = np.zeros((2, loads.n.size), dtype=bool)
        which, state, arms = np.arange(loads.n.size), start, levers(self.section)[:, None]
        sound, moments = np.ones(which.size, dtype=bool), loads.at(self.stations.heights)
        first_order = np.concatenate([np.broadcast_to(loads.n, moments[:1].shape), moments])
        for iteration in range(MAX_ITERATIONS):
            step, definite = self._newton_step(first_order, state)
            moved = state.deformation + step
            change, strain = (np.abs(part * arms).max(axis=(0, 1)) for part in (step, moved))
            sound &= definite & (strain < RUNAWAY_STRAIN)
            done = sound & (change <= TOLERANCE * strain) & (iteration > 0)
            if done.any():
                balanced = State(moved, self._applied(first_order, moved), state.flexibility)
                found.put(which[done], balanced.only(done))
                stable[which[done]] = True
            going = sound & ~done
            which, first_order = which[going], columns(first_order, going)
            if not which.size:
                break
            trial = moved if iteration < WHOLE_STEPS else moved - step / 2
            state, sound = self[which]._state_at(columns(trial, going))
        undecided[which] = True
        return Attempt(found, stable, undecided)

    @property
    def _lengths(self) -> Floats:
        return np.array([[[self.stations.span * length]] for length in self.effective_lengths])

    def _state_at(self, deformation: Floats) -> tuple[State, Bools]:
        """The states under these deformations, and whether all their sections are stable."""
        shape = deformation.shape[1:]
        steel_factor, creep = (np.tile(part, shape[0]) for part in (self.steel_factor, self.creep))
        forces, tangents = response_with_creep(
            self.section, deformation.reshape(3, -1), steel_factor, creep
        )
        flexibility, definite = inverses(tangents.reshape(3, 3, *shape))
        state = State(deformation, forces.reshape(3, *shape), flexibility)
        return state, np.asarray(definite.all(axis=0))

    def _applied(self, first_order: Floats, deformation: Floats) -> Floats:
        """N, Mx and My at each station of the deflected column, from those of the straight one."""
        forces = first_order.copy()
        forces[1:] += first_order[0] * self.deflections(deformation)
        return forces

    def _newton_step(self, first_order: Floats, state: State) -> tuple[Floats, Bools]:
        """The change of deformation, and whether the column's tangent is definite.

        With the planes eliminated, the unknowns are the deflections, each over its length. Those
        of the planes that bend alternate, so that the matrix is a narrow band.
        """
        stations, (_, count, loads) = self.stations, first_order.shape
        planes = 2 if self.effective_lengths[1] else 1
        lengths, bending = self._lengths[:planes], slice(1, 1 + planes)
        weighted = lengths * stations.weights[:, None]
        lacking = self._applied(first_order, state.deformation) - state.forces
        at_fixed_arms = np.einsum("ijsl,jsl->isl", state.flexibility, lacking)
        per_deflection = state.flexibility[:, bending] * (first_order[0] * lengths)
        softening = weighted[:, None] * per_deflection[bending]
        bands = np.zeros((count, planes, 2 * planes + 1, loads))
        bands[:, :, ::planes] = stations.bands[:, None, :, None]
        for plane in range(planes):
            bands[:, plane, : planes - plane] -= softening[plane, plane:].swapaxes(0, 1)
        right = (weighted * at_fixed_arms[bending]).swapaxes(0, 1).reshape(planes * count, loads)
        added, definite = solve_banded(bands.reshape(planes * count, 2 * planes + 1, loads), right)
        by_arms = np.einsum("ipsl,spl->isl", per_deflection, added.reshape(count, planes, loads))
        return at_fixed_arms + by_arms, definite
