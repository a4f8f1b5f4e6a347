"""From first-order loads to the total moments, by any method."""

from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from solver.arrays import Bools, Floats
from solver.members import curvatures, magnifiers
from solver.members.column import FirstOrder, Totals
from solver.members.creep import creep_eccentricity
from solver.members.general import general_totals
from solver.members.loading import Creep, Loading
from solver.members.member import Formula, Member, by_plane
from solver.members.model_column import model_column_totals
from solver.members.slenderness import is_slender

ADDED: dict[Formula, Callable[[Loading], Floats]] = {
    "approximate-curvature": curvatures.approximate_curvature,
    "nominal-curvature": curvatures.nominal_curvature,
    "additional-moment": curvatures.additional_moment,
}
MAGNIFIED: dict[Formula, Callable[[Loading], Floats]] = {
    "approximate-stiffness": magnifiers.approximate_stiffness,
    "nominal-stiffness": magnifiers.nominal_stiffness,
    "moment-magnifier": magnifiers.moment_magnifier,
}
# These codes keep the total moment from falling below the greater end moment.
AT_LEAST_THE_END: tuple[Formula, ...] = (
    *("approximate-curvature", "approximate-stiffness", "secant-stiffness", "additional-moment"),
)


class SecondOrder(NamedTuple):
    """The total moments of each load, and how they were found.

    `slender` (2, loads) tells the planes that took a second-order moment. `excess` is the
    magnifier over the code's limit on it: above 1 the load is not allowed; 0 with no limit.
    `quantities` (2, loads) are in the section's own units, in the order of the calculation.
    """

    totals: Totals
    slender: Bools
    excess: Floats
    quantities: dict[str, Floats]


def second_order(
    member: Member, loads: FirstOrder, steel_factor: ArrayLike = 1.0, creep: Creep | None = None
) -> SecondOrder:
    """The total moments under loads that hold any imperfection already.

    Loads and totals are in the units of the member's surface. `steel_factor` is one number, or one
    for each load. But for the general method, the sections are the bottom, the critical one and
    the top.
    """
    unit, method = member.surface.unit, member.method
    factors = np.broadcast_to(np.asarray(steel_factor, dtype=float), loads.n.shape)
    loading = Loading(member, _scaled(loads, unit), factors, creep or Creep())
    loading.record("greater_end", loading.sign * loading.greater)
    loading.record("lesser_end", loading.sign * loading.lesser)
    loading.record("end_ratio", loading.end_ratio)
    if method.creep == "effective":
        loading.record("effective_creep", loading.effective_creep)
    if method.formula != "general":
        loading.record("moment_factor", loading.moment_factor)
    slender = is_slender(loading)
    loading, lasts = _with_creep(loading)
    totals = _general(loading) if method.formula == "general" else _simplified(loading, slender)
    stable = totals.stable & lasts
    moments = np.where(stable, totals.moments, np.nan)
    loading.record("total", np.abs(moments).max(axis=1))
    totals = Totals(totals.heights, moments / unit, stable)
    return SecondOrder(totals, slender, _excess(loading, slender), loading.quantities)


def _scaled(loads: FirstOrder, factor: float) -> FirstOrder:
    return FirstOrder(loads.n * factor, loads.top * factor, loads.bottom * factor)


def _with_creep(loading: Loading) -> tuple[Loading, Bools]:
    """The loads with any creep eccentricity, and whether each survives its creep."""
    member, (n, top, bottom) = loading.member, loading.loads
    counts = member.slenderness.max() > member.method.creep_above * (1 + 1e-9)
    if member.method.creep != "eccentricity" or not counts:
        return loading, np.ones(n.shape, dtype=bool)
    added = loading.sign * loading.n * creep_eccentricity(loading)
    lasts, added = np.isfinite(added).all(axis=0), np.nan_to_num(added)
    crept = replace(loading, loads=FirstOrder(n, top + added, bottom + added))
    crept.record("with_creep", crept.greater)
    if member.method.formula != "general":
        crept.record("factor_with_creep", crept.moment_factor)
    return crept, np.asarray(lasts)


def _general(loading: Loading) -> Totals:
    member, unit = loading.member, loading.member.surface.unit
    totals = general_totals(
        member.deforming,
        member.column,
        _scaled(loading.loads, 1 / unit),
        loading.steel_factor,
        resistance=member.surface,
        creep=loading.effective_creep,
        load_factor=member.method.gamma_f3,
    )
    return totals._replace(moments=totals.moments * unit)


def _simplified(loading: Loading, slender: Bools) -> Totals:
    """The two ends, and a critical section that takes the total moments of both planes at once."""
    member, (_, top, bottom) = loading.member, loading.loads
    formula, cantilever = member.method.formula, member.column.cantilever
    first = loading.record("equivalent", loading.equivalent)
    if formula in ADDED:
        added = loading.record("second_moment", np.where(slender, ADDED[formula](loading), 0.0))
        total = first + added
        top, bottom = _ends(loading, slender, added)
    elif formula in MAGNIFIED:
        total = MAGNIFIED[formula](loading)
    elif formula == "secant-stiffness":
        total = magnifiers.secant_stiffness(loading, slender)
    else:
        total = _model(loading, slender)
    if formula in AT_LEAST_THE_END or cantilever:
        total = np.maximum(total, loading.greater)
    critical = loading.sign * np.where(slender, total, loading.greater if cantilever else first)
    critical = np.where(slender.any(axis=0), critical, bottom if cantilever else (top + bottom) / 2)
    loading.record("critical", critical)
    heights = np.array([0.0, 0.0 if cantilever else 0.5, 1.0])
    stable = ~np.isnan(critical.sum(axis=0))
    return Totals(heights, np.stack([bottom, critical, top], axis=1), stable)


def _ends(loading: Loading, slender: Bools, added: Floats) -> tuple[Floats, Floats]:
    """The top and bottom moments, where a braced column's lesser end takes half of M2.

    It is `increased` in British practice, and `reversed` by EN 1992-1-1:2023, (O.13).
    """
    member, (_, top, bottom) = loading.member, loading.loads
    if member.method.lesser_end == "first-order" or member.column.cantilever:
        return top, bottom
    lesser = loading.lesser
    if member.method.lesser_end == "increased":
        changed = lesser + np.copysign(added / 2, lesser)
    else:
        changed = lesser - added / 2 - 2 * loading.n * by_plane(member.imperfection)
    changed = np.where(slender & (np.abs(changed) > np.abs(lesser)), changed, lesser)
    end = loading.record("lesser_end_total", loading.sign * changed)
    at_top = loading.sign * top < loading.sign * bottom
    return np.where(at_top, end, top), np.where(at_top, bottom, end)


def _model(loading: Loading, slender: Bools) -> Floats:
    """The size of the model column's total moment, in each plane that is slender."""
    member, unit = loading.member, loading.member.surface.unit
    total = loading.equivalent.copy()
    for planes in ((True, False), (False, True), (True, True)):
        which = np.flatnonzero(np.equal(slender.T, planes).all(axis=1))
        if not which.size:
            continue
        along_x, along_y = member.effective_length[:, 0] * planes
        found = model_column_totals(
            member.deforming,
            member.column._replace(effective_lengths=(along_x, along_y)),
            loading.n[which] / unit,
            (loading.sign * loading.equivalent)[:, which] / unit,
            loading.steel_factor[which],
            resistance=member.surface,
            creep=loading.effective_creep[which],
            load_factor=member.method.gamma_f3,
            c=member.method.c,
        )
        total[:, which] = np.abs(found.moments[:, 0]) * unit
    loading.record("divisor", member.method.c)
    loading.record("second_moment", total - loading.equivalent)
    return total


def _excess(loading: Loading, slender: Bools) -> Floats:
    greatest = loading.member.method.greatest_magnifier
    if greatest is None:
        return np.zeros(loading.n.shape)
    bent = slender & (loading.greater > 0)
    growth = loading.quantities["total"] / np.where(bent, loading.greater, np.inf)
    return np.asarray(np.nan_to_num(growth).max(axis=0) / greatest)
