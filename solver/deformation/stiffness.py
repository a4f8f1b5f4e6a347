"""The stiffness of a section under a strain plane (Rodrigues 2021, §3.7).

A deformation is three rows, ε0, φx and φy, of ε = ε0 + φx·y + φy·x. They do work with N, Mx and My.
"""

import numpy as np

from solver.arrays import Floats
from solver.sections.integrator import integrate
from solver.sections.planes import Planes
from solver.sections.section import Section
from solver.sections.tangent import integrate_tangent

# Enough to take a fibre off a kink, and a bar out of the drop where its displaced concrete cracks.
JUST_BEFORE = 1 - 2e-6
# Over so short a step, only a kink changes a term by this share of the diagonal.
KINK = 1e-4


def planes_of(deformation: Floats) -> Planes:
    """The strain planes of columns of ε0, φx and φy."""
    strain, about_x, about_y = np.reshape(deformation, (3, -1)).astype(float)
    curvature = np.hypot(about_x, about_y)
    # A uniform strain faces +y.
    is_uniform = curvature == 0
    direction = np.array([about_y, about_x + is_uniform]) / (curvature + is_uniform)
    return Planes(strain, curvature, direction)


def deformation_of(planes: Planes) -> Floats:
    """Rows ε0, φx and φy of strain planes."""
    return np.vstack([planes.strain, planes.curvature * planes.direction[::-1]])


def levers(section: Section) -> Floats:
    """The column (1, h/2, b/2), which makes the terms of a deformation, or of a load, alike."""
    b, h = section.shape.size
    return np.array([[1.0], [h / 2], [b / 2]])


def forces_under(section: Section, deformation: Floats) -> Floats:
    """N, Mx and My under each deformation."""
    concrete, steel = integrate(section, planes_of(deformation))
    return concrete + steel


def tangent_stiffness(section: Section, deformation: Floats) -> Floats:
    """The `jacobian` on arriving at each deformation: at a kink of a law, the one before it."""
    here, before = jacobian(section, deformation), jacobian(section, JUST_BEFORE * deformation)
    diagonal = np.sqrt(np.abs(np.einsum("pii->pi", before)))
    at_kink = np.abs(here - before) > KINK * diagonal[:, :, None] * diagonal[:, None, :]
    return np.where(at_kink.any(axis=(1, 2), keepdims=True), before, here)


def jacobian(section: Section, deformation: Floats) -> Floats:
    """∂(N, Mx, My)/∂(ε0, φx, φy), one 3 × 3 matrix for each column of `deformation`.

    Under no strain at all it is that of a compression: concrete may have no stiffness in tension.
    """
    concrete, steel = integrate_tangent(section, planes_of(deformation))
    return concrete + steel


def tangent_ei(section: Section, planes: Planes) -> Floats:
    """The slope dM/dφ at each plane, while N and the direction of the neutral axis are kept."""
    matrices = tangent_stiffness(section, deformation_of(planes))
    turn = planes.direction[::-1].T
    coupling = np.einsum("pi,pi->p", matrices[:, 0, 1:], turn)
    bending = np.einsum("pi,pij,pj->p", turn, matrices[:, 1:, 1:], turn)
    axial = matrices[:, 0, 0]
    return np.asarray(bending - coupling**2 / np.where(axial == 0, np.inf, axial))
