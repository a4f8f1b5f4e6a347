"""Checking a member: every section of every first-order case, in biaxial bending."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats, Ints, columns
from solver.members.column import FirstOrder, greatest_by_load, outermost
from solver.members.first_order import NO_PLANE, FirstOrderCases, first_order_cases
from solver.members.loading import Creep
from solver.members.member import Member, by_plane
from solver.members.second_order import SecondOrder, second_order
from solver.sections.planes import unit_vectors
from solver.ultimate.capacity import CARRIED, utilisation
from solver.ultimate.table import UtilisationTable

# In degrees, round the ellipse of minimum moments; and those directions (Mx, My), off its axes.
ENVELOPE_STEP = 15
ELLIPSE = unit_vectors(np.radians([a for a in range(0, 360, ENVELOPE_STEP) if a % 90]))[::-1]
# Stands for the section of a point on that ellipse, which belongs to no one section.
ON_ELLIPSE = -1


class Points(NamedTuple):
    """Pairs of moments to verify, with the `case` and the `section` that each comes from."""

    moments: Floats
    case: Ints
    section: Ints

    def only(self, which: Ints | Bools) -> "Points":
        """Some of the points."""
        return Points(columns(self.moments, which), self.case[which], self.section[which])


class Verification(NamedTuple):
    """For each load its `worst` point, with that point's utilisation, and its `greatest` moments.

    A load that is not `stable` has an infinite `ratio`, and NaN for its greatest moments. `excess`
    is as in `SecondOrder`. `found` has a column for each of the `cases`.
    """

    worst: Points
    ratio: Floats
    greatest: Floats
    stable: Bools
    excess: Floats
    cases: FirstOrderCases
    found: SecondOrder

    @property
    def demand(self) -> Floats:
        """The utilisation, or the magnifier over its limit if that is greater."""
        return np.maximum(self.ratio, self.excess)

    @property
    def carried(self) -> Bools:
        """Whether each load is carried, and allowed."""
        return self.demand <= CARRIED


def verify_member(
    member: Member,
    loads: FirstOrder,
    steel_factor: ArrayLike = 1.0,
    creep: Creep | None = None,
    table: UtilisationTable | None = None,
) -> Verification:
    """Verify a member under first-order loads, with its minimum moment and its imperfection.

    With the `table` of its surface, the utilisation is only an estimate.
    """
    count = loads.n.size
    factors = np.broadcast_to(np.asarray(steel_factor, dtype=float), count)
    cases = first_order_cases(member, loads)
    found = second_order(member, cases.loads, factors[cases.load], creep and creep.only(cases.load))
    stable, excess = np.ones(count, dtype=bool), greatest_by_load(found.excess, cases.load, count)
    stable[cases.load[~found.totals.stable]] = False

    parts = zip(*_points(member, cases, np.nan_to_num(found.totals.moments)), strict=True)
    points = Points(*(np.concatenate(rows, axis=-1) for rows in parts))
    # A table is read sooner than the points are sorted.
    if all(member.mirrored) and not table:
        points = points.only(outermost(points.moments, cases.load[points.case]))
    load = cases.load[points.case]
    forces = np.vstack([loads.n[load], points.moments])
    ratios = table(forces) if table else utilisation(member.surface, forces, factors[load]).ratio
    ratio, *greatest = (
        greatest_by_load(row, load, count) for row in (ratios, *np.abs(points.moments))
    )
    # The first point of each load that has its greatest utilisation.
    worst, governing = np.full(count, load.size), np.flatnonzero(ratios == ratio[load])
    np.minimum.at(worst, load[governing], governing)
    ratio, totals = np.where(stable, ratio, np.inf), np.where(stable, greatest, np.nan)
    return Verification(points.only(worst), ratio, totals, stable, excess, cases, found)


def _points(member: Member, cases: FirstOrderCases, totals: Floats) -> Iterator[Points]:
    """The sections of each case; those below the minimum, raised to it; and any ellipse."""
    section, case = np.indices(totals.shape[1:]).reshape(2, -1)
    points = Points(totals.reshape(2, -1), case, section)
    yield points
    minimum = by_plane(member.minimum) * cases.loads.n[case]
    below = (np.abs(points.moments) < minimum) & (cases.raised[case] == NO_PLANE)
    for plane in np.flatnonzero(below.any(axis=1)):
        for sense in (1,) if member.mirrored[plane] else (1, -1):
            some = points.only(below[plane])
            own = np.where(some.moments[plane] < 0, -1.0, 1.0)
            some.moments[plane] = sense * own * minimum[plane, below[plane]]
            yield some
    if member.envelope and cases.low.any():
        yield _ellipse(member, cases, totals)


def _ellipse(member: Member, cases: FirstOrderCases, totals: Floats) -> Points:
    """The ellipse whose semi-axes are the total moments of the minimum in each plane.

    NBR 6118, 15.3.2. Where a load is above the minimum in one plane, its own cases enclose it.
    """
    _, first_case = np.unique(cases.load, return_index=True)
    low = np.flatnonzero(cases.low)
    least = by_plane(member.minimum) * cases.loads.n[first_case]
    # By sense, positive first, then by plane and load.
    axes = np.array([least, least])
    for plane in (0, 1):
        own = np.flatnonzero(cases.raised == plane)
        negative = (cases.loads.top[plane, own] < 0) & (not member.mirrored[plane])
        sizes = np.abs(totals[plane][:, own]).max(axis=0)
        np.maximum.at(axes[:, plane], (negative.astype(np.intp), cases.load[own]), sizes)
    ways = ELLIPSE[:, ~(np.array(member.mirrored)[:, None] & (ELLIPSE < 0)).any(axis=0)]
    semi_axes = axes[(ways < 0).astype(np.intp), [[0], [1]]][..., low]
    case = np.tile(first_case[low], ways.shape[1])
    return Points(
        (ways[..., None] * semi_axes).reshape(2, -1), case, np.full(case.size, ON_ELLIPSE)
    )
