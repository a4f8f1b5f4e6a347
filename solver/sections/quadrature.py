"""Integrals of stress along straight lines and round circles, split at the kinks of the law."""

from functools import cache, lru_cache
from typing import NamedTuple

import numpy as np

from solver.arrays import Floats
from solver.materials.law import Law

# Enough for a parabola times the width of a disc, over half a turn, to twelve digits.
ARC_NODES = 14
# Stands for no change of strain, so that the divisions below stay finite.
LEVEL = 1e-200


@cache
def gauss_rule(count: int, graded: bool) -> tuple[Floats, Floats]:
    """Nodes on [0, 1] and their weights. Those of a `graded` rule crowd towards 1."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    nodes, weights = (nodes + 1) / 2, weights / 2
    if graded:
        nodes, weights = 1 - nodes**2, 2 * nodes * weights
    return nodes, weights


class LineRule(NamedTuple):
    """The Gauss points of a law along a line, from the places where it passes the `kinks`.

    Those places, times `nodes` and `weights`, give each point and its weight. The stress varies at
    the first `varying` points; at the others it is constant, and part of the weight.
    """

    kinks: Floats
    nodes: Floats
    weights: Floats
    varying: int


@lru_cache(maxsize=64)
def line_rule(law: Law) -> LineRule:
    """The rule that integrates a law's stress, times up to t², along any line."""
    kinks = np.unique([span[:2] for span in law.spans])
    nodes, weights = [], []
    for span in sorted(law.spans, key=lambda span: span.nodes == 1):
        start, end = kinks == span.start, kinks == span.end
        shares, weight = gauss_rule(max(span.nodes, 2), span.graded)
        if span.nodes == 1:
            inside = np.clip([0.0], span.start + 1e-12, span.end - 1e-12)
            weight = weight * law.stress(inside)
        nodes.append(np.outer(1 - shares, start) + np.outer(shares, end))
        weights.append(np.outer(weight, 1.0 * end - start))
    varying = sum(span.nodes for span in law.spans if span.nodes > 1)
    return LineRule(kinks[:, None], np.vstack(nodes), np.vstack(weights), varying)


def integrate_lines(law: Law, start: Floats, change: Floats) -> Floats:
    """Rows ∫σ, ∫σ·t and ∫σ·t² for t from 0 to 1, where the strain is start + change · t."""
    rule, integrals = line_rule(law), np.empty((3, *start.shape))
    start, change = start.ravel(), np.where(change == 0, LEVEL, change).ravel()
    places = ((rule.kinks - start) * (1 / change)).clip(0.0, 1.0)
    t, terms = rule.nodes @ places, rule.weights @ places
    terms[: rule.varying] *= law.stress(start + change * t[: rule.varying])
    zeroth, first, second = rows = integrals.reshape(3, -1)
    np.add.reduce(terms, out=zeroth)
    terms *= t
    np.add.reduce(terms, out=first)
    terms *= t
    np.add.reduce(terms, out=second)
    rows *= np.sign(change)
    return integrals


def integrate_circles(
    law: Law, centre: Floats, swing: Floats, *, filled: bool
) -> tuple[Floats, Floats]:
    """The means of σ and σ·sin α over a ring or a disc, where ε = centre + swing · sin α."""
    swing = np.maximum(swing, LEVEL)
    zeroth, first = np.zeros((2, *centre.shape))
    for span in law.spans:
        low, high = (np.arcsin(((end - centre) / swing).clip(-1, 1)) for end in span[:2])
        nodes, weights = gauss_rule(ARC_NODES + (6 if span.graded else 0), span.graded)
        sine = np.sin(low + (high - low) * nodes[:, None, None])
        stress = law.stress(centre + swing * sine)
        if filled:
            stress *= 2 * (1 - sine * sine)
        zeroth += (high - low) * np.tensordot(weights, stress, 1)
        first += (high - low) * np.tensordot(weights, stress * sine, 1)
    return zeroth / np.pi, first / np.pi
