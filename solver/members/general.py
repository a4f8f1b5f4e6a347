"""The general method: the total moments of a column, from its real curvatures in both planes.

NBR 6118, 15.8.3.2; EN 1992-1-1:2004, 5.8.6. Forces are in the units of the resistance surface.
"""

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats, broadcast_flat
from solver.members.column import Column, FirstOrder, Totals, greatest_by_load, outermost
from solver.members.equilibrium import Member
from solver.members.path import load_in_proportion
from solver.members.stations import CANTILEVER, PINNED, Stations
from solver.sections.section import Section
from solver.sections.symmetry import symmetry_of
from solver.ultimate.capacity import CARRIED, utilisation
from solver.ultimate.surface import Surface

# Loads in one pass, which bounds the memory.
BATCH = 2000
# As its materials yield, even a stocky column loses stability a little short of its strength. From
# this utilisation up, that is a failure of the section if the first-order forces are too much.
NEARLY_EXHAUSTED = 0.9


def general_totals(
    section: Section,
    column: Column,
    loads: FirstOrder,
    steel_factor: ArrayLike = 1.0,
    *,
    resistance: Surface,
    creep: ArrayLike = 0.0,
    load_factor: float = 1.0,
) -> Totals:
    """The total moments along a column, whose `section` has the laws for deformations.

    `steel_factor` and `creep`, which is φef, are one number or one for each load. The deflections
    are those under the loads divided by `load_factor`, γf3. Tension gets no relief from them.

    A load with no stable equilibrium buckles, unless a section exhausts its `resistance` first.
    It then counts as `stable`, and its moments, with the last stable deflections, fail the check.
    """
    stations = CANTILEVER if column.cantilever else PINNED
    member = member_of(section, stations, column.effective_lengths, loads.n, steel_factor, creep)
    return totals_of(member, loads, resistance, load_factor)


def member_of(
    section: Section,
    stations: Stations,
    effective_lengths: tuple[float, float],
    n: Floats,
    steel_factor: ArrayLike,
    creep: ArrayLike,
) -> Member:
    """A member with a steel factor and a φef for each `n`, refused if a number has no meaning."""
    _, steel_factor, creep = broadcast_flat(n, steel_factor, creep)
    sizes = np.r_[effective_lengths, steel_factor, creep]
    if not (np.isfinite(sizes) & (sizes >= 0)).all():
        raise ValueError("Lengths, amounts of steel and creep must be finite and not negative")
    return Member(section, stations, effective_lengths, steel_factor, creep)


def totals_of(member: Member, loads: FirstOrder, resistance: Surface, load_factor: float) -> Totals:
    """The total moments at the sections of a member, as `general_totals` describes them."""
    if not all(np.isfinite(part).all() for part in loads):
        raise ValueError("Loads must be finite")
    stations = member.stations
    moments = loads.at(stations.section_heights).astype(float)
    stable, compressed = np.ones(loads.n.size, dtype=bool), np.flatnonzero(loads.n > 0)
    for start in range(0, compressed.size, BATCH):
        which = compressed[start : start + BATCH]
        some = loads.only(which)
        analysed = FirstOrder(*(part * (resistance.unit / load_factor) for part in some))
        (state, reached), lost = load_in_proportion(member[which], analysed)
        first_order = moments[..., which]
        moments[..., which] += some.n * (
            stations.interpolation @ member.deflections(state.deformation)
        )
        short, ended = reached < 1, which[reached < 1]
        stable[ended] = _exhausted_first(
            resistance,
            some.n[short],
            first_order[..., short],
            moments[..., ended],
            member.steel_factor[ended],
            lost[short],
        )
    return Totals(stations.section_heights, np.where(stable, moments, np.nan), stable)


def worst_utilisation(surface: Surface, n: Floats, moments: Floats, steel_factor: Floats) -> Floats:
    """The greatest utilisation among the sections of each load, from their moments."""
    pairs, load = moments.reshape(2, -1), np.tile(np.arange(n.size), moments.shape[1])
    if all(symmetry_of(surface.section).mirrored):
        kept = outermost(pairs, load)
        pairs, load = pairs[:, kept], load[kept]
    ratio = utilisation(surface, np.vstack([n[load], pairs]), steel_factor[load]).ratio
    return greatest_by_load(ratio, load, n.size)


def _exhausted_first(
    resistance: Surface,
    n: Floats,
    first_order: Floats,
    moments: Floats,
    steel_factor: Floats,
    lost: Floats,
) -> Bools:
    """Whether a section failed before the share `lost` of each load, at which stability did."""
    if not n.size:
        return np.zeros(0, dtype=bool)
    # The ends and every fourth section between are enough to name the cause.
    ratio = worst_utilisation(resistance, n, moments[:, ::4], steel_factor)
    overloaded = worst_utilisation(resistance, n, first_order[:, [0, -1]], steel_factor) > CARRIED
    return (ratio > CARRIED) & (ratio * lost >= np.where(overloaded, NEARLY_EXHAUSTED, 1.0))
