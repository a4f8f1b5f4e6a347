"""From strain planes to forces. Every result has three rows, N, Mx and My, and a column a plane."""

from dataclasses import replace

import numpy as np

from solver.arrays import Floats, batches
from solver.materials.concrete import StressBlock
from solver.materials.law import Law
from solver.sections.layout import Layout
from solver.sections.narrowing import narrowing_factor
from solver.sections.planes import Planes
from solver.sections.quadrature import integrate_circles, integrate_lines
from solver.sections.section import Section
from solver.sections.shape import Shape

# Edges or bars times planes in one pass: work arrays of this size stay in the processor's cache.
BATCH = 4096


def integrate(section: Section, planes: Planes) -> tuple[Floats, Floats]:
    """The forces of the gross concrete, and those of the steel less any concrete it displaces.

    They are kept apart because, under one plane, any multiple of the steel gives
    concrete + steel factor · steel (Galgoul 1975, §3-1).
    """
    shape, layout, rules = section.shape, section.layout, section.rules
    parts = max(len(shape.edges[0]), len(layout.lines), len(layout.bars) // 4, 4)
    step = max(BATCH // parts, 16)
    concrete, steel = np.zeros((2, 3, len(planes)))
    for batch in batches(len(planes), step):
        some = planes[batch]
        scaled, factor = planes_for_concrete_law(section, some), narrowing_factor(section, some)
        concrete[:, batch] = factor * integrate_shape(shape, rules.concrete, scaled)
        for group in section.groups:
            steel[:, batch] += integrate_layout(group.layout, group.steel.law, some)
        if rules.displaced_concrete:
            steel[:, batch] -= factor * integrate_layout(layout, rules.concrete, scaled)
    return concrete, steel


def planes_for_concrete_law(section: Section, planes: Planes) -> Planes:
    """The planes at which to read the concrete's law: for a block, scaled to εcu at the edge."""
    law = section.rules.concrete
    if not isinstance(law, StressBlock):
        return planes
    edge = planes.at_level(section.shape.extent(planes.direction)[1])
    compressed = edge > 1e-14
    scale = np.where(compressed, law.eps_cu / np.where(compressed, edge, 1.0), 0.0)
    return replace(planes, strain=planes.strain * scale, curvature=planes.curvature * scale)


def integrate_shape(shape: Shape, law: Law, planes: Planes) -> Floats:
    """The forces of a law's stress over a shape."""
    forces = _inside_edges(shape, law, planes) if shape.rings else 0.0
    if len(shape.discs):
        areas = np.pi * shape.discs[:, 2] ** 2 * shape.discs[:, 3]
        forces = forces + _on_circles(shape.discs, areas, law, planes, filled=True)
    return np.asarray(forces)


def integrate_layout(layout: Layout, law: Law, planes: Planes) -> Floats:
    """The forces of a law's stress over bars and smeared steel."""
    forces = np.zeros((3, len(planes)))
    if len(layout.bars):
        centres, areas = layout.bars[:, :2], layout.bars[:, 2]
        forces += _levers(centres, areas) @ law.stress(planes.at(centres))
    if len(layout.lines):
        starts, areas = layout.lines[:, :2], layout.lines[:, 4]
        runs = layout.lines[:, 2:4] - starts
        change = planes.curvature * (runs @ planes.direction)
        mean, moment, _ = integrate_lines(law, planes.at(starts), change)
        forces += _levers(starts, areas) @ mean
        forces[1:] += _levers(runs, areas)[1:] @ moment
    if len(layout.rings):
        forces += _on_circles(layout.rings, layout.rings[:, 3], law, planes, filled=False)
    return forces


def _levers(points: Floats, areas: Floats) -> Floats:
    """The matrix that takes stresses at points to N, Mx and My."""
    return np.array([areas, areas * points[:, 1], areas * points[:, 0]])


def _inside_edges(shape: Shape, law: Law, planes: Planes) -> Floats:
    """The forces inside a polygon, by Green's theorem.

    With v along the direction of the plane and u along its neutral axis, the stress depends on v
    alone, so ∬σ·(1, v, u) du dv = ∮σ·(u, u·v, u²/2) dv.
    """
    (v, dv), (u, du) = shape.edges_along(planes.direction)
    integrals = integrate_lines(law, planes.at_level(v), planes.curvature * dv)
    integrals *= dv
    by_u, by_ut = u * integrals[:2] + du * integrals[1:]
    moment_v = np.add.reduce(v * by_u + dv * by_ut)
    moment_u = np.add.reduce(u * by_u + du * by_ut) / 2
    sine, cosine = planes.direction
    return np.array(
        [
            np.add.reduce(by_u),
            moment_v * cosine - moment_u * sine,
            moment_v * sine + moment_u * cosine,
        ]
    )


def _on_circles(
    circles: Floats, areas: Floats, law: Law, planes: Planes, *, filled: bool
) -> Floats:
    centres, radii = circles[:, :2], circles[:, 2]
    swing = radii[:, None] * planes.curvature
    mean, moment = integrate_circles(law, planes.at(centres), swing, filled=filled)
    forces = _levers(centres, areas) @ mean
    forces[1:] += ((areas * radii) @ moment) * planes.direction[::-1]
    return forces
