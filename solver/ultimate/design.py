"""The least steel that carries each load."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats, Ints
from solver.roots import ConvergenceError
from solver.ultimate.capacity import crossings_of, utilisation, utilisation_at, validated_loads
from solver.ultimate.direct import direct_crossings
from solver.ultimate.folds import may_fold
from solver.ultimate.lines import Crossings
from solver.ultimate.normalised import NormalisedSurface, normalised_surface
from solver.ultimate.quadrant import quadrant_of
from solver.ultimate.search import among, first_carried, limit_between
from solver.ultimate.state import Failure
from solver.ultimate.surface import Surface

# More steel on one side can carry less, so these are tried in turn: the force of the steel in
# tension over that of the concrete in compression.
STRENGTH_RATIOS = np.concatenate([[0, 0.03, 0.07], 0.125 * np.sqrt(2) ** np.arange(20)])
# Where the stress block reaches a bar the utilisation jumps up, and may pass 1 a second time.
JUST_BELOW = 1 - np.geomspace(0.16, 0.0025, 7)[:, None]
SEARCH_STEPS, MOST_ROUNDS = 17, 100


@dataclass(frozen=True, eq=False)
class RequiredSteel:
    """The factor on the section's steel: 0 where plain concrete serves, NaN where nothing does.

    `failure` is that of the section with this steel, along the ray of the load.
    """

    steel_factor: Floats
    failure: Failure


def required_steel(
    surface: Surface, loads: ArrayLike, *, most: float | None = None, guess: ArrayLike = np.nan
) -> RequiredSteel:
    """The least factor on the section's steel with which it carries each load.

    No factor above `most` is tried: by default, as much steel as there is concrete. A good `guess`,
    for all the loads or for each, saves a step or two and changes no answer.
    """
    if most is None:
        most = surface.section.shape.area / surface.section.layout.area
    loads, _ = validated_loads(loads, most)
    normalised = normalised_surface(surface)
    steel_factor, crossings = _direct_steel(normalised, loads, most)
    guesses = np.where(steel_factor > 0, steel_factor, guess)
    used = utilisation_at(normalised, loads, steel_factor, crossings)
    # Quick trials can only ask for too little steel, so an answer that is carried is the least.
    for quick in (True, False):
        if (again := ~used.carried).any():
            steel_factor[again] = _least_steel(
                surface, loads[:, again], most, guesses[again], quick=quick
            )
            # A load that no steel carries has no failure, like no load.
            served = np.where(np.isnan(steel_factor), 0.0, loads)
            found = np.nan_to_num(steel_factor)
            crossings.put(again, crossings_of(normalised, served[:, again], found[again]))
            used = utilisation_at(normalised, served, found, crossings)
    return RequiredSteel(steel_factor, used.failure)


def _direct_steel(
    normalised: NormalisedSurface, loads: Floats, most: float
) -> tuple[Floats, Crossings]:
    """The steel factors that Newton's method finds, and the crossings of those surely the least."""
    limits = np.outer((0.0, most), np.ones(loads.shape[1]))
    crossings, steel_factor = direct_crossings(normalised, normalised.scaled(loads), *limits)
    doubtful = ~_holds_lighter(normalised, steel_factor)
    crossings.put(doubtful, Crossings.unknown(doubtful.sum()))
    return steel_factor, crossings


def _holds_lighter(normalised: NormalisedSurface, steel_factor: Floats) -> Bools:
    """Whether the surface with each steel factor has no fold, and holds all those with less."""
    surface, quadrant = normalised.surface, quadrant_of(normalised)
    if not (surface.is_smooth and quadrant and steel_factor.size):
        return np.zeros(steel_factor.size, dtype=bool)
    tried = _steel_factors(surface, steel_factor.max())
    grows = np.append(True, quadrant.grows_with_steel(tried[1:]))
    greatest = tried[np.logical_and.accumulate(grows)][-1]
    return np.asarray((steel_factor <= greatest) & ~may_fold(normalised, steel_factor))


def _steel_factors(surface: Surface, most: float) -> Floats:
    """Those of STRENGTH_RATIOS, up to `most`."""
    tension, compression = surface.poles(np.array([0.0, 1.0]))
    steel_factors = STRENGTH_RATIOS * compression[0, 0] / -tension[0, 1]
    return np.append(steel_factors[steel_factors < most], most)


def _least_steel(
    surface: Surface, loads: Floats, most: float, guesses: Floats, *, quick: bool
) -> Floats:
    steel_factors = _steel_factors(surface, most)

    def ratio(steel_factor: Floats, which: Ints) -> Floats:
        return utilisation(surface, loads[:, which], steel_factor, quick=quick).ratio

    ends, ratios = first_carried(
        ratio, np.broadcast_to(steel_factors[:, None], (steel_factors.size, guesses.size))
    )
    steel_factor, some = ends[1].copy(), np.flatnonzero(ends[1] > 0)
    while some.size:
        steel_factor[some] = limit_between(
            among(ratio, some), ends[:, some], ratios[:, some], guesses[some]
        )
        if not surface.section.rules.has_steps:
            break
        less = JUST_BELOW * steel_factor[some]
        at_less = ratio(less.ravel(), np.tile(some, len(less))).reshape(less.shape)
        serves = (at_less < 1) & (less > ends[0, some])
        again = np.flatnonzero(serves.any(axis=0))
        some, least = some[again], serves.argmax(axis=0)[again]
        ends[1, some], ratios[1, some] = less[least, again], at_less[least, again]
    return np.asarray(steel_factor)


def common_steel(
    surface: Surface, loads: Floats, group: Ints, alone: Floats, start: Floats, most: float
) -> Floats:
    """For each group of loads, the least steel factor from its `start` up that carries them all.

    It is NaN past `most`. `group` numbers the group of each load, and `alone` is what each needs by
    itself. More steel does not always carry a load: unsymmetric steel draws the axis of the surface
    away from one of small eccentricity.
    """
    steel_factor = np.where(start <= most * (1 + 1e-9), start, np.nan)
    normalised, verified = normalised_surface(surface), alone.copy()
    for _ in range(MOST_ROUNDS):
        trial = steel_factor[group]
        doubtful = np.flatnonzero(np.isfinite(trial) & (trial != verified))
        is_heavier = trial[doubtful] > verified[doubtful]
        verified[doubtful] = trial[doubtful]
        doubtful = doubtful[~(is_heavier & _holds_lighter(normalised, trial[doubtful]))]
        if not doubtful.size:
            return steel_factor
        failed = doubtful[~utilisation(surface, loads[:, doubtful], trial[doubtful]).carried]
        if not failed.size:
            return steel_factor
        verified[failed] = _next_carrying(surface, loads[:, failed], trial[failed], most)
        with np.errstate(invalid="ignore"):
            np.maximum.at(steel_factor, group[failed], verified[failed])
    raise ConvergenceError("no one amount of steel was found for all the loads")


def _next_carrying(surface: Surface, loads: Floats, failing: Floats, most: float) -> Floats:
    """The first steel factor above `failing` that carries each load; NaN if none up to `most`."""

    def ratio(trial: Floats, which: Ints) -> Floats:
        return utilisation(surface, loads[:, which], trial).ratio

    ends, ratios = first_carried(ratio, np.linspace(failing, most, SEARCH_STEPS))
    found, some = ends[1].copy(), np.flatnonzero(ends[1] > ends[0])
    no_guess = np.full(some.size, np.nan)
    found[some] = limit_between(among(ratio, some), ends[:, some], ratios[:, some], no_guess)
    return np.asarray(found)
