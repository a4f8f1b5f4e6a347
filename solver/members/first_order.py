"""From the loads on a member to its first-order cases: with the imperfection, or the minimum."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats, Ints
from solver.members.column import FirstOrder
from solver.members.loading import Loading
from solver.members.member import Member, by_plane
from solver.members.slenderness import is_slender

NO_PLANE = -1
# As a share of N · h: a moment that only gives a sense to a column with none of its own.
NUDGE = 1e-12


class FirstOrderCases(NamedTuple):
    """The first-order cases of some loads, and the number of each one's `load`.

    `raised` is the plane whose moment the minimum replaced, and `leaning` the one that took the
    imperfection; NO_PLANE if none. `low` tells, by load, where both planes are below the minimum.
    """

    loads: FirstOrder
    load: Ints
    raised: Ints
    leaning: Ints
    low: Bools


def inclination(length: float, basic: float, reference: float, least_share: float) -> float:
    """θ = θ0 √(reference/l), from `least_share` of θ0 to the whole.

    NBR 6118, 11.3.3.4.2; EN 1992-1-1:2004, 5.2(5).
    """
    return basic * float(np.clip(np.sqrt(reference / length), least_share, 1.0))


def first_order_cases(member: Member, loads: FirstOrder) -> FirstOrderCases:
    """The cases to verify, each with the imperfection or the minimum in one plane at a time.

    A minimum that is magnified stands for the imperfection. Both senses are taken, unless the
    section is alike on both sides.
    """
    loading = Loading(member, loads, np.ones(loads.n.size))
    pressed, minimum = loads.n > 0, by_plane(member.minimum) * loading.n
    leans = member.method.minimum == "section" and any(member.imperfection)
    below = loading.equivalent < minimum
    raised = (loading.greater < minimum) & (member.method.minimum != "section")
    if member.method.minimum == "equivalent-moment":
        raised |= below & is_slender(loading)
    parts = [(loads, ~(pressed & leans), NO_PLANE, NO_PLANE)]
    for plane in (0, 1):
        for sense in (1,) if member.mirrored[plane] else (1, -1):
            sign = sense * loading.sign[plane]
            if leans:
                moved = _shifted(loads, plane, sign * loading.n * member.imperfection[plane])
                parts.append((moved, pressed, NO_PLANE, plane))
            top, bottom = loads.top.copy(), loads.bottom.copy()
            top[plane] = bottom[plane] = sign * minimum[plane]
            parts.append((FirstOrder(loads.n, top, bottom), raised[plane], plane, NO_PLANE))
    variants, taken, *planes = zip(*parts, strict=True)
    # One column for each variant of each load, of which those that apply are kept.
    kept = np.flatnonzero(taken)
    part, load = np.divmod(kept, loads.n.size)
    raised_in, leaning_in = np.array(planes)[:, part]
    cases = FirstOrderCases(
        _joined(variants).only(kept), load, raised_in, leaning_in, below[0] & below[1]
    )
    for plane in (0, 1):
        if not member.mirrored[plane]:
            cases = _with_other_sense(cases, plane, float(member.depth[plane, 0]))
    return cases


def _with_other_sense(cases: FirstOrderCases, plane: int, depth: float) -> FirstOrderCases:
    """The cases, and again in the negative sense those whose end moments favour neither."""
    n, top, bottom = cases.loads
    tied = np.flatnonzero((top[plane] + bottom[plane] == 0) & (n > 0))
    again = _shifted(cases.loads.only(tied), plane, -NUDGE * depth * n[tied])
    load, raised, leaning = (np.append(row, row[tied]) for row in cases[1:4])
    return FirstOrderCases(_joined([cases.loads, again]), load, raised, leaning, cases.low)


def _shifted(loads: FirstOrder, plane: int, moment: Floats) -> FirstOrder:
    added = np.outer(np.arange(2) == plane, moment)
    return FirstOrder(loads.n, loads.top + added, loads.bottom + added)


def _joined(parts: Sequence[FirstOrder]) -> FirstOrder:
    return FirstOrder(*(np.concatenate(rows, axis=-1) for rows in zip(*parts, strict=True)))
