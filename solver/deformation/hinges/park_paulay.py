"""θp = (φu − φy)·lp on one side, with each author's lp. Agostinho 1986, §III.6 and §III.7.

Each length goes with its author's strain at failure. Sawyer has none there, and takes 3.5 ‰.
"""

from math import sqrt

from solver.deformation.hinges import baker
from solver.deformation.hinges.hinge import INCH, PSI, Hinge, NotApplicableError, Rotation
from solver.deformation.hinges.santos import santos_length
from solver.deformation.hinges.states import State, aci_crushing, aci_yield


def with_baker_length(hinge: Hinge) -> Rotation:
    """θp with Baker's plastic length: equation 3-35 with stirrups, and 3-33 without."""
    if not hinge.stirrups:
        strain, length = baker.STRAIN_AT_L2, baker.unconfined_length(hinge)
        return _rotation(hinge, strain, _crushing_state(hinge, strain), length)
    strain, crushed = _confined_crushing_state(hinge)
    factor = baker.k1_k3(hinge.fc, cold_worked=hinge.cold_worked)
    length = baker.confined_length(hinge.shear_span / hinge.d, crushed.depth, factor)
    return _rotation(hinge, strain, crushed, length)


def with_santos_length(hinge: Hinge) -> Rotation:
    """θp with the plastic length of Santos, and Baker's strain for confined concrete."""
    strain, crushed = _confined_crushing_state(hinge)
    length = santos_length(hinge, aci_yield(hinge).moment, crushed.moment)
    return _rotation(hinge, strain, crushed, length)


def with_corley_length(hinge: Hinge) -> Rotation:
    """θp with Corley's plastic length and strain: equations 3-37 and 3-38, in inches and ksi."""
    confining = _confining_ratio(hinge) * hinge.stirrup_fy / (1000 * PSI)
    strain = _unconfined_strain(hinge) + (confining / 20) ** 2
    length = hinge.d / 2 + 0.2 * sqrt(hinge.d * INCH) * hinge.shear_span / hinge.d
    return _rotation(hinge, strain, _crushing_state(hinge, strain), length)


def with_mattock_length(hinge: Hinge) -> Rotation:
    """θp with Mattock's plastic length and strain: equations 3-39 and 3-40.

    The 0.005 z printed there is taken for 0.05 z, from memory of Park and Paulay (1975). Mattock
    offered his length as a simpler form of Corley's, which is 0.5 d + 0.05 z at d = 16 in.
    """
    strain = _unconfined_strain(hinge) + 0.2 * _confining_ratio(hinge)
    length = hinge.d / 2 + 0.05 * hinge.shear_span
    return _rotation(hinge, strain, _crushing_state(hinge, strain), length)


def with_sawyer_length(hinge: Hinge) -> Rotation:
    """θp with Sawyer's plastic length, d/4 + 0.075 z, and a strain of 3.5 ‰."""
    strain, length = baker.STRAIN_AT_L2, hinge.d / 4 + 0.075 * hinge.shear_span
    return _rotation(hinge, strain, _crushing_state(hinge, strain), length)


def _rotation(hinge: Hinge, strain: float, crushed: State, length: float) -> Rotation:
    if crushed.curvature * (hinge.d - crushed.depth) <= hinge.yield_strain:
        raise NotApplicableError("no_yield")
    theta = (crushed.curvature - aci_yield(hinge).curvature) * length
    return Rotation(theta, strain, crushed.depth, length)


def _unconfined_strain(hinge: Hinge) -> float:
    # Equations 3-38 and 3-40 print 0.002 b/z. The 0.02 is from memory of Park and Paulay (1975).
    return 0.003 + 0.02 * hinge.b / hinge.shear_span


def _confining_ratio(hinge: Hinge) -> float:
    """Corley's ratio of confining steel: the stirrups, and the compression steel they hold."""
    return hinge.stirrups + hinge.rho2 if hinge.stirrups else 0.0


def _crushing_state(hinge: Hinge, strain: float) -> State:
    state = aci_crushing(hinge, strain)
    depth = hinge.neutral_axis or state.depth
    return State(strain / depth, depth, state.moment)


def _confined_crushing_state(hinge: Hinge) -> tuple[float, State]:
    """Baker's strain for confined concrete, and the section crushed at it.

    The strain depends on x, which is taken from the section crushed at 3.5 ‰.
    """
    kx = _crushing_state(hinge, baker.STRAIN_AT_L2).depth / hinge.d
    strain = baker.confined_strain(kx, hinge.stirrups)
    return strain, _crushing_state(hinge, strain)
