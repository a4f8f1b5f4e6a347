"""The hand methods that are checks. To design by one is to find the ω that just meets it.

Loads are rows ν, μx ≥ 0 and μy ≥ 0.
"""

from collections.abc import Callable

import numpy as np

from solver.arrays import Floats, Ints
from solver.historical.member import Member
from solver.historical.reductions import worse_axis
from solver.historical.uniaxial import least_omega

# The exponent of a load contour, from the member, ν and ω.
Exponent = Callable[[Member, Floats, Floats], Floats | float]
# The left side of a check "≤ 1", from the loads and ω.
Demand = Callable[[Floats, Floats], Floats]


def bresler(member: Member, loads: Floats) -> Floats:
    """ω by Bresler's 1/N ≥ 1/N1 + 1/N2 − 1/N0. Galgoul 1975, §5-2 e; Carneiro 1967, part III."""
    return _reciprocal(member, loads, np.add)


def carneiro(member: Member, loads: Floats) -> Floats:
    """ω by Carneiro 1967, part III: each eccentricity alone, with the force 2N/(1 + N/N0).

    At N = 0 this becomes his rule for simple bending: twice each moment.
    """
    return _reciprocal(member, loads, lambda first, second: 2 * np.maximum(first, second))


def load_contour(exponent: Exponent, member: Member, loads: Floats) -> Floats:
    """ω by (Mx/Mx0)^α + (My/My0)^α ≤ 1; Mx0 and My0 are the uniaxial strengths at the same N."""

    def demand(some: Floats, omega: Floats) -> Floats:
        alpha = exponent(member, some[0], omega)
        ratios = some[1:] / member.uniaxial_strengths(some[0], omega)
        return np.asarray((ratios**alpha).sum(axis=0) ** (1 / alpha))

    return _design(demand, member, loads)


def nbr6118_exponent(member: Member, nu: Floats, omega: Floats) -> float:
    """The load contour's α of NBR 6118, 17.2.5: 1.2 for a rectangle, and 1 for other shapes."""
    return 1.2 if member.is_rectangle else 1.0


def en1992_exponent(member: Member, nu: Floats, omega: Floats) -> Floats | float:
    """The load contour's α of EN 1992-1-1:2004, 5.8.9(4), by N/NRd with NRd = Ac·fcd + As·fyd."""
    if member.is_round:
        return 2.0
    return np.asarray(np.interp(nu / (1 + omega), (0.1, 0.7, 1.0), (1.0, 1.5, 2.0)))


def is456_exponent(member: Member, nu: Floats, omega: Floats) -> Floats:
    """The load contour's α of IS 456:2000, 39.6.

    It follows Pu/Puz, where Puz = 0.45·fck·(Ag − As) + 0.75·fy·As.
    """
    fck, fcd, fyk, fyd = member.strengths
    steel_ratio = omega * fcd / fyd
    squash = (0.45 * fck * (1 - steel_ratio) + 0.75 * fyk * steel_ratio) / fcd
    return np.asarray(np.interp(nu / squash, (0.2, 0.8), (1.0, 2.0)))


def parme_exponent(member: Member, nu: Floats, omega: Floats) -> Floats:
    """The load contour's α from the section's exact β, as if read off a chart without error."""
    return exponent_from_beta(parme_beta(member, nu, omega))


def parme_beta(member: Member, nu: Floats, omega: Floats) -> Floats:
    """Parme's β: Mx/Mx0 at the point of the exact contour where it equals My/My0."""
    strengths = member.uniaxial_strengths(nu, omega)
    bends = (strengths > 0).all(axis=0)
    beta = np.full(nu.size, np.nan)
    beta[bends] = member.diagonal_strength(nu[bends], omega[bends]) / strengths[0, bends]
    left = bends & np.isnan(beta)
    beta[left] = member.moment_factor(np.vstack([nu, strengths])[:, left], omega[left])
    return beta


def exponent_from_beta(beta: Floats) -> Floats:
    """α of the contour that passes through (β, β). Galgoul 1975, §5-3 b."""
    return np.asarray(np.log(0.5) / np.log(beta))


def _reciprocal(
    member: Member, loads: Floats, combine: Callable[[Floats, Floats], Floats]
) -> Floats:
    """ω by a reciprocal-load formula, which `combine`s the utilisations N/N1 and N/N2.

    A code's cap on N is no part of the formula.
    """
    uncapped = member.without_axial_cap()

    def demand(some: Floats, omega: Floats) -> Floats:
        first, second = (
            chart.utilisation(some[0], mu, omega)
            for chart, mu in zip(uncapped.charts, some[1:], strict=True)
        )
        return np.asarray(combine(first, second) - some[0] / uncapped.greatest_nu(omega))

    return _design(demand, member, loads)


def _design(demand: Demand, member: Member, loads: Floats) -> Floats:
    """The least ω at which `demand` is 1, sought upwards from what each moment needs alone."""

    def margin(omega: Floats, which: Ints) -> Floats:
        """1/demand − 1, which is −1 for a section with no strength in bending."""
        with np.errstate(divide="ignore", invalid="ignore"):
            found = np.nan_to_num(1 / demand(loads[:, which], omega)) - 1
        return np.where(loads[1:, which].any(axis=0), found, 0.0)

    return least_omega(margin, worse_axis(member, loads), member.surface, slope=1.0)
