"""Methods that turn biaxial bending into one or two uniaxial designs. Galgoul 1975, chapter V.

Loads are rows ν, μx ≥ 0 and μy ≥ 0. The first three methods place their own steel, and give two
rows of ω: that of the top and bottom faces, and that of the sides.
"""

import numpy as np

from solver.arrays import Floats
from solver.historical.member import Member

# β at ν = 0, 0.1 … 1.2 and above. §5-3 c.
MONTOYA_BETAS = (0.6, 0.7, 0.8, 0.9, 0.9, 0.8, 0.7, 0.7, 0.6, 0.6, 0.5, 0.5, 0.4)


def superposition(member: Member, loads: Floats) -> Floats:
    """ω for each moment with the whole of N, on its own two faces. §5-2 a.

    The concrete counts twice.
    """
    nu, mu_x, mu_y = loads
    top_and_bottom, sides = member.on_two_faces
    return np.array([top_and_bottom.charts[0].omega(nu, mu_x), sides.charts[1].omega(nu, mu_y)])


def venezuelan(member: Member, loads: Floats) -> Floats:
    """ω of each pair of faces by superposition, with both eccentricities doubled. §5-2 b."""
    return superposition(member, loads * np.array([[1], [2], [2]]))


def decomposition(member: Member, loads: Floats) -> Floats:
    """ω of each pair of faces, with N and the concrete shared between the chord's ends. §5-2 d.

    A share of the load on the same share of the concrete needs that share of the steel.
    """
    total = loads[1] + loads[2]
    shares = np.divide(loads[1:], total, out=np.full_like(loads[1:], 0.5), where=total > 0)
    return np.asarray(shares * superposition(member, _on_both_axes(loads, total)))


def chord(member: Member, loads: Floats) -> Floats:
    """ω for the worse end of the line through the load that is parallel to the diagonal. §5-2 c."""
    return worse_axis(member, _on_both_axes(loads, loads[1] + loads[2]))


def aas_jakobsen(member: Member, loads: Floats) -> Floats:
    """ω for the resultant moment about one axis: the contour is taken as a circle. §5-3 a."""
    return member.charts[0].omega(loads[0], np.hypot(loads[1], loads[2]))


def montoya(member: Member, loads: Floats) -> Floats:
    """ω for the uniaxial moment μ1 + β·μ2, where μ1 is the larger. §5-3 c.

    It is done again with β raised by 0.1 if ω > 0.6, or lowered by 0.1 if ω < 0.2.
    """
    larger, smaller = loads[1:].max(axis=0), loads[1:].min(axis=0)
    beta = np.interp(loads[0], np.arange(len(MONTOYA_BETAS)) / 10, MONTOYA_BETAS)
    first = member.charts[0].omega(loads[0], larger + beta * smaller)
    beta = beta + np.select([first > 0.6, first < 0.2], [0.1, -0.1])
    return member.charts[0].omega(loads[0], larger + beta * smaller)


def worse_axis(member: Member, loads: Floats) -> Floats:
    """The ω that carries either moment alone."""
    about_x, about_y = member.charts
    if about_x is about_y:
        return about_x.omega(loads[0], loads[1:].max(axis=0))
    return np.maximum(about_x.omega(*loads[:2]), about_y.omega(*loads[::2]))


def _on_both_axes(loads: Floats, mu: Floats) -> Floats:
    return np.array([loads[0], mu, mu])
