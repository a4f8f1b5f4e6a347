"""Sydney Santos' sum of curvatures. Agostinho 1986, §III.4, §III.7.2, and Appendices 4 and 5."""

from math import sqrt

from solver.deformation.hinges.baker import confined_strain
from solver.deformation.hinges.hinge import (
    KGF_PER_CM2,
    FirstYield,
    Hinge,
    NotApplicableError,
    Rotation,
    elastic_moment,
    first_yield,
)
from solver.deformation.hinges.states import at_crushing

# The rectangular block of NB-1/78: its stress over fc, and its depth over x.
BLOCK_STRESS, BLOCK_DEPTH = 0.85, 0.8
# What each kind of confining steel adds to fc, in multiples of its ratio times its yield stress.
CONFINING_EFFECT = {"helix": 2.0, "short-stirrups": 2.0, "mesh": 1.7}


def santos(hinge: Hinge) -> Rotation:
    """θp on one side, with plain stirrups: lp times the mean curvature of yield and failure."""
    hinge.require_no_axial_force()
    ec = _modulus(hinge.fc, 19_500)
    elastic = first_yield(hinge, ec)
    concrete_stress = min(elastic.concrete_stress, hinge.fc)
    steel_stress = min(elastic.steel_stress * concrete_stress / elastic.concrete_stress, hinge.fy2)
    yield_moment = elastic_moment(hinge, FirstYield(elastic.depth, concrete_stress, steel_stress))

    steel_force = hinge.area2 * hinge.fy2
    concrete_force = hinge.area * hinge.fy - steel_force
    block = concrete_force / (BLOCK_STRESS * hinge.fc * hinge.b)
    depth = hinge.neutral_axis or block / BLOCK_DEPTH
    # The formula has the compression steel at yield, and grows without bound as that takes over.
    if hinge.area2 and depth < hinge.d2 / 2:
        raise NotApplicableError("no_depth")
    moment = concrete_force * (hinge.d - block / 2) + steel_force * (hinge.d - hinge.d2)

    strain, length = (
        confined_strain(depth / hinge.d, hinge.stirrups),
        santos_length(hinge, yield_moment, moment),
    )
    # Santos adds the curvature at yield, where the other methods subtract it.
    curvatures = concrete_stress / ec / elastic.depth + strain / depth
    return Rotation(curvatures * length / 2, strain, depth, length)


def santos_length(hinge: Hinge, yield_moment: float, moment: float) -> float:
    """The plastic length of Santos, on one side of the hinge.

    It is half of any stretch of constant moment; else that of equation 3-36, and at least d/2.
    """
    if hinge.constant_moment:
        return hinge.constant_moment / 2
    return max((1 - yield_moment / moment) * hinge.shear_span, hinge.d / 2)


def santos_confined(hinge: Hinge) -> Rotation:
    """θp over the whole length of a helix, short stirrups or meshes, by equation 3-6."""
    if (confinement := hinge.confinement) is None:
        raise NotApplicableError("confinement")
    ec = _modulus(hinge.fc, 21_000)
    gain = CONFINING_EFFECT[confinement.kind] * confinement.ratio * confinement.fy
    strain = (hinge.fc + gain) / ec
    depth = hinge.neutral_axis or at_crushing(hinge, strain, BLOCK_DEPTH).depth
    at_yield = hinge.yield_strain / (hinge.d - first_yield(hinge, ec).depth)
    theta = (at_yield + strain / depth) * confinement.length / 2
    return Rotation(theta, strain, depth, confinement.length)


def _modulus(fc: float, coefficient: float) -> float:
    """Ec = coefficient · √fc, both in kgf/cm²."""
    return coefficient * sqrt(fc / KGF_PER_CM2) * KGF_PER_CM2
