"""A section whose concrete has crept: every strain of its law is multiplied by 1 + φef.

EN 1992-1-1:2004, 5.8.6(4). The concrete feels each plane divided by that factor, so each plane may
have its own.
"""

import numpy as np

from solver.arrays import Floats, batches
from solver.deformation.stiffness import planes_of
from solver.sections.integrator import integrate_layout, integrate_shape
from solver.sections.planes import Planes
from solver.sections.section import Section
from solver.sections.tangent import MATRIX, tangent_of_layout, tangent_of_shape

# Planes in one pass, so that the work arrays stay in the processor's cache. The forces of a shape
# take fewer, since they hold every Gauss point of its law at once.
BATCH, SHAPE_BATCH = 2048, 512


def response_with_creep(
    section: Section, deformation: Floats, steel_factor: Floats, creep: Floats
) -> tuple[Floats, Floats]:
    """The forces (3, planes) and their tangents (3, 3, planes), under columns of ε0, φx and φy."""
    planes = planes_of(deformation)
    forces, tangents = np.empty((3, len(planes))), np.empty((3, 3, len(planes)))
    for some in batches(len(planes), BATCH):
        forces[:, some], tangents[..., some] = _response(
            section, planes[some], steel_factor[some], 1 + creep[some]
        )
    return forces, tangents


def _response(
    section: Section, planes: Planes, steel_factor: Floats, stretch: Floats
) -> tuple[Floats, Floats]:
    law = section.rules.concrete
    felt = Planes(planes.strain / stretch, planes.curvature / stretch, planes.direction)
    forces = np.hstack(
        [
            integrate_shape(section.shape, law, felt[some])
            for some in batches(len(felt), SHAPE_BATCH)
        ]
    )
    tangents = tangent_of_shape(section.shape, law, felt) / stretch
    for layout, steel in section.groups:
        forces += steel_factor * integrate_layout(layout, steel.law, planes)
        tangents += steel_factor * tangent_of_layout(layout, steel.law, planes)
    if section.rules.displaced_concrete:
        forces -= steel_factor * integrate_layout(section.layout, law, felt)
        tangents -= steel_factor / stretch * tangent_of_layout(section.layout, law, felt)
    return forces, tangents[MATRIX]
