"""The methods that magnify the first-order moment by a stiffness.

Each returns the size of the total moment at the critical section; NaN where the column buckles.
"""

import numpy as np

from solver.arrays import Bools, Floats
from solver.deformation.secant import Secant
from solver.members.loading import Loading

# The c0 of a constant first-order moment, or of the one equivalent to the ends.
CONSTANT_MOMENT = 8.0
STIFFNESS_REDUCTION = 0.75


def approximate_stiffness(loading: Loading) -> Floats:
    """The root of Md,tot = αb M1/[1 − λ² ν/(120 κ)], κ = 32 (1 + 5 Md,tot/(h N)) ν.

    NBR 6118, 15.8.3.3.3, for a rectangle.
    """
    h, length = loading.member.depth, loading.member.effective_length
    n, first = loading.n, loading.equivalent
    a, b, c = 5 * h, h**2 * n - n * length**2 / 320 - 5 * h * first, -n * h**2 * first
    total = (np.sqrt(b**2 - 4 * a * c) - b) / (2 * a)
    nu = loading.record("nu", loading.nu)
    loading.record("kappa", 32 * (1 + 5 * total / (h * np.where(n > 0, n, np.inf))) * nu)
    return np.asarray(total)


def secant_stiffness(loading: Loading, slender: Bools) -> Floats:
    """Md,tot = αb M1/[1 − N le²/(10 EI)], with the (EI)sec of 15.3.1. NBR 6118, 15.8.3.3.4.

    A plane that is not `slender` keeps its first-order moment. So does a section that does not
    carry N, which has no secant.
    """
    member, stiffness = loading.member, np.full(slender.shape, np.nan)
    for plane in np.flatnonzero(slender.any(axis=1)):
        which = slender[plane]
        pairs, index = np.unique(
            [loading.n[which], loading.steel_factor[which]], axis=1, return_inverse=True
        )
        secant = Secant(member.section, member.deforming, member.method.gamma_f3, plane * np.pi / 2)
        stiffness[plane, which] = secant.stiffness(*pairs)[index.ravel()]
    loading.record("nu", loading.nu)
    loading.record("ei", stiffness)
    unit = member.section.shape.area * member.depth**2 * member.strengths.fcd
    loading.record("kappa", stiffness / unit)
    share = np.nan_to_num(loading.n * member.effective_length**2 / (member.method.c * stiffness))
    return np.asarray(loading.equivalent * loading.record("magnifier", 1 / _margin(share)))


def nominal_stiffness(loading: Loading) -> Floats:
    """MEd = M0Ed [1 + β/(NB/N − 1)], with EI = Kc Ecd Ic + Es Is. EN 1992-1-1:2004, 5.8.7."""
    member, strengths = loading.member, loading.member.strengths
    k1 = loading.record("k1", np.sqrt(strengths.fck / 20))
    nu = loading.record("nu", loading.nu)
    k2 = loading.record("k2", np.minimum(nu * member.slenderness / 170, 0.20))
    kc = loading.record("kc", k1 * k2 / (1 + loading.effective_creep))
    stiffness = kc * _concrete_stiffness(loading) + _steel_stiffness(loading)
    share = _share_of_critical(loading, stiffness)
    beta = loading.record("beta", np.pi**2 / CONSTANT_MOMENT)
    magnifier = loading.record("magnifier", 1 + beta * share / _margin(share))
    return np.asarray(loading.equivalent * magnifier)


def moment_magnifier(loading: Loading) -> Floats:
    """Mc = δ M2, with δ = Cm/[1 − Pu/(0.75 Pc)] ≥ 1. ACI 318-19, 6.6.4.5."""
    stiffness = _short_term_stiffness(loading)
    lasting = loading.record("sustained", loading.creep.sustained)
    share = _share_of_critical(loading, stiffness / (1 + lasting)) / STIFFNESS_REDUCTION
    delta = loading.record("magnifier", np.maximum(loading.moment_factor / _margin(share), 1.0))
    return np.asarray(delta * loading.greater)


def _short_term_stiffness(loading: Loading) -> Floats:
    """(EI)eff (1 + βdns), by option (a), (b) or (c) of ACI 318-19, 6.6.4.4.4."""
    member, gross = loading.member, _concrete_stiffness(loading)
    if member.method.stiffness == "gross":
        return 0.4 * gross
    if member.method.stiffness == "with-steel":
        return np.asarray(0.2 * gross + _steel_stiffness(loading))
    # Table 6.6.3.1.1(b).
    strengths, rho, n = member.strengths, loading.steel_ratio, loading.n
    stress = 0.85 * strengths.fck * (1 - rho) + strengths.fyk * rho
    squash = loading.record("po", stress * member.section.shape.area)
    eccentricity = loading.greater / (np.where(n > 0, n, np.inf) * member.depth)
    share = (0.80 + 25 * rho) * (1 - eccentricity - 0.5 * n / squash)
    return np.asarray(loading.record("inertia_share", np.clip(share, 0.35, 0.875)) * gross)


def _concrete_stiffness(loading: Loading) -> Floats:
    member = loading.member
    modulus = loading.record("ec", member.strengths.ec)
    return np.asarray(modulus * loading.record("inertia", member.inertia))


def _steel_stiffness(loading: Loading) -> Floats:
    inertia = loading.record("steel_inertia", loading.steel_factor * loading.member.steel_inertia)
    return np.asarray(loading.member.strengths.es * inertia)


def _share_of_critical(loading: Loading, stiffness: Floats) -> Floats:
    """N over the Euler load π² EI/le²."""
    with np.errstate(divide="ignore", invalid="ignore"):
        critical = np.pi**2 * loading.record("ei", stiffness) / loading.member.effective_length**2
        return np.asarray(loading.n / loading.record("critical_force", critical))


def _margin(share: Floats) -> Floats:
    """1 less a share of the buckling load; NaN from that load on."""
    return np.where(share < 1, 1 - share, np.nan)
