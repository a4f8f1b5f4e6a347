"""The tangent stiffness of a section: the integral of Et·z·zᵀ over it, where z = (1, y, x).

Each smooth span of a law is integrated by itself. The drop of stress at a crack is such a span, so
the integral includes the force that an advancing crack sheds. That span is very short, and its
share of a line is therefore taken from its own strains, never from a difference of two places.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np

from solver.arrays import Floats, Ints
from solver.materials.law import Law, Span
from solver.sections.layout import Layout
from solver.sections.planes import Planes
from solver.sections.quadrature import ARC_NODES, gauss_rule
from solver.sections.section import Section
from solver.sections.shape import Shape

# A modulus is less smooth than its stress, unless that is a polynomial; a graded span's, far less.
EXTRA_NODES, GRADED_NODES, POLYNOMIAL_NODES = 2, 32, 3
EPSILON, TINY = np.finfo(float).eps, 1e-300
# The six terms of z·zᵀ are kept as rows: 1, y, x, y², xy and x². This is their place in a matrix.
MATRIX = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])
# The mean of each over a strip from u = 0, as a share of its value at the strip's end.
ACROSS_A_STRIP = np.array([1, 1, 1 / 2, 1, 1 / 2, 1 / 3])[:, None]

# A coordinate along lines: its value at t = 0, and its change up to t = 1.
_Linear: TypeAlias = tuple[Floats, Floats]


class _Stretch(NamedTuple):
    """The ranges of strain, numbered `which`, that enter a span: their parts in it, and shares."""

    span: Span
    which: Ints
    low: Floats
    high: Floats
    start: Floats
    length: Floats


def integrate_tangent(section: Section, planes: Planes) -> tuple[Floats, Floats]:
    """∂(N, Mx, My)/∂(ε0, φx, φy) of the gross concrete, and of the steel less what it displaces.

    Each has a 3 × 3 matrix for each plane, and they add as the forces of `integrate` do.
    """
    rules = section.rules
    concrete = tangent_of_shape(section.shape, rules.concrete, planes)
    steel = sum(tangent_of_layout(layout, steel.law, planes) for layout, steel in section.groups)
    if rules.displaced_concrete:
        steel = steel - tangent_of_layout(section.layout, rules.concrete, planes)
    return concrete.T[:, MATRIX], np.transpose(steel)[:, MATRIX]


def tangent_of_shape(shape: Shape, law: Law, planes: Planes) -> Floats:
    """The six terms of the tangent of a law over a shape.

    By Green's theorem: Et depends on v alone, so each edge stands for a strip from u = 0.
    """
    total = np.zeros((6, len(planes)))
    if shape.rings:
        (v, dv), (u, du) = shape.edges_along(planes.direction)
        moments, along, across = _on_lines(law, planes, (v, dv), (u, du))
        total += _of_lines(_times(moments, across) * dv, along, across) * ACROSS_A_STRIP
    if len(discs := shape.discs):
        areas = np.pi * discs[:, 2] ** 2 * discs[:, 3]
        total += _of_circles(discs, areas, law, planes, filled=True)
    return _about_axes(total, planes)


def tangent_of_layout(layout: Layout, law: Law, planes: Planes) -> Floats:
    """The six terms of the tangent of a law over bars and smeared steel."""
    bars, lines, rings = layout.bars, layout.lines, layout.rings
    x, y, areas = bars.T
    total = _terms(areas, y, x) @ law.modulus(planes.at(bars[:, :2]))
    if len(lines):
        v, u = _turned(lines[:, :2], planes)
        dv, du = _turned(lines[:, 2:4] - lines[:, :2], planes)
        moments, along, across = _on_lines(law, planes, (v, dv), (u, du))
        total += _about_axes(_of_lines(moments[:3] * lines[:, 4:], along, across), planes)
    if len(rings):
        total += _about_axes(_of_circles(rings, rings[:, 3], law, planes, filled=False), planes)
    return total


def _terms(weight: Floats, v: Floats, u: Floats) -> Floats:
    """The six terms of weight·z·zᵀ, for z = (1, v, u)."""
    by_v, by_u = weight * v, weight * u
    return np.array([weight, by_v, by_u, by_v * v, by_v * u, by_u * u])


def _turned(points: Floats, planes: Planes) -> tuple[Floats, Floats]:
    """v and u of each point (rows): along the direction of each plane, and its neutral axis."""
    sine, cosine = planes.direction
    return points @ planes.direction, points @ np.array([cosine, -sine])


def _about_axes(terms: Floats, planes: Planes) -> Floats:
    """The six terms for z = (1, y, x), from those for z = (1, v, u)."""
    (sine, cosine), (one, v, u, vv, vu, uu) = planes.direction, terms
    vy, uy = cosine * vv - sine * vu, cosine * vu - sine * uu
    vx, ux = sine * vv + cosine * vu, sine * vu + cosine * uu
    first = cosine * v - sine * u, sine * v + cosine * u
    second = cosine * vy - sine * uy, sine * vy + cosine * uy, sine * vx + cosine * ux
    return np.array([one, *first, *second])


def _on_lines(
    law: Law, planes: Planes, along: _Linear, across: _Linear
) -> tuple[Floats, _Linear, _Linear]:
    """∫Et·tᵏ for k from 0 to 3, v and u, along lines on which t rises with the strain to 1."""
    (v, dv), (u, du) = along, across
    falls = dv < 0
    v, u, dv, du = v + falls * dv, u + falls * du, np.abs(dv), np.where(falls, -du, du)
    moments = np.zeros((4, v.size))
    for part in _stretches(law, planes.at_level(v), planes.at_level(v + dv)):
        count = part.span.nodes + EXTRA_NODES * (part.span.nodes > POLYNOMIAL_NODES)
        nodes, weights = _rule(count, part.span.graded)
        own = weights @ law.modulus(part.low + (part.high - part.low) * nodes) * part.length
        # From the powers of the stretch's own parameter to those of t, one factor at a time.
        for power in range(1, 4):
            own[power:] = _times(own[power - 1 :], (part.start, part.length))
        for moment, added in zip(moments, own, strict=True):
            moment[part.which] += added
    return moments.reshape(4, *v.shape), (v, dv), (u, du)


def _times(moments: Floats, factor: _Linear) -> Floats:
    """∫f·factor·tᵏ from the rows ∫f·tᵏ, of which it has one fewer."""
    return factor[0] * moments[:-1] + factor[1] * moments[1:]


def _of_lines(moments: Floats, v: _Linear, u: _Linear) -> Floats:
    """The six terms of Σ∫f·z·zᵀ over lines, from ∫f, ∫f·t and ∫f·t² on each."""
    with_v, with_u = _times(moments, v), _times(moments, u)
    terms = moments, with_v, with_u, _times(with_v, v), _times(with_v, u), _times(with_u, u)
    return np.array([np.add.reduce(term[0]) for term in terms])


def _of_circles(
    circles: Floats, areas: Floats, law: Law, planes: Planes, *, filled: bool
) -> Floats:
    """The six terms for z = (1, v, u) over discs or rings.

    The Gauss points are placed by the angle from the least compressed point.
    """
    (v, u), radii = _turned(circles[:, :2], planes), circles[:, 2:3]
    least, most = planes.at_level(v - radii), planes.at_level(v + radii)
    # The means round each circle of Et times 1, cos, cos² and sin² of that angle.
    means = np.zeros((4, v.size))
    for part in _stretches(law, least, most):
        nodes, weights = _rule(ARC_NODES + EXTRA_NODES, part.span.graded)
        first, last = least.take(part.which), most.take(part.which)
        end = (part.high - first) / np.maximum(last - first, part.high - first)
        sines = np.sqrt(part.start * (1 - part.start)) + np.sqrt(end * (1 - end))
        arc = 2 * np.arctan2(part.length, sines)
        angle = 2 * np.arcsin(np.sqrt(part.start)) + arc * nodes
        cosine, squared_sine = np.cos(angle), np.sin(angle) ** 2
        moduli = law.modulus(first + (last - first) * np.sin(angle / 2) ** 2) * (arc / np.pi)
        if filled:
            moduli *= 2 * squared_sine
        factors = 1.0, cosine, cosine**2, squared_sine
        means[:, part.which] += [weights[0] @ (moduli * factor) for factor in factors]
    mean, by_cosine, by_square, spread = means.reshape(4, *v.shape) * areas[:, None]
    terms, lever = _terms(mean, v, u), -radii * by_cosine
    terms[1] += lever
    terms[3] += 2 * v * lever + radii**2 * by_square
    terms[4] += u * lever
    terms[5] += radii**2 * spread / (3 if filled else 1)
    return np.asarray(terms.sum(axis=1))


def _stretches(law: Law, least: Floats, most: Floats) -> Iterator[_Stretch]:
    """The ranges of strain, flattened, split among the spans in which the stress varies."""
    # A uniform strain gets the least range there is, and so falls in one span.
    least, most = least.ravel(), np.maximum(most, least + (EPSILON * abs(least) + TINY)).ravel()
    for span in law.spans:
        if span.nodes == 1:
            continue
        if (which := np.flatnonzero((most > span.start) & (least < span.end))).size:
            first, last = least.take(which), most.take(which)
            low, high = np.maximum(first, span.start), np.minimum(last, span.end)
            whole = last - first
            yield _Stretch(span, which, low, high, (low - first) / whole, (high - low) / whole)


@cache
def _rule(count: int, graded: bool) -> tuple[Floats, Floats]:
    """A column of nodes ξ on [0, 1], and four rows of weights: for ∫f·ξᵏ with k from 0 to 3."""
    nodes, weights = gauss_rule(GRADED_NODES if graded else count, graded)
    return nodes[:, None], weights * nodes ** np.arange(4)[:, None]
