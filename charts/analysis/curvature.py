"""The moment–curvature curve of a section, in kN, m and degrees."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from charts.analysis.results import cells
from charts.analysis.stress_block import without_block
from charts.common.errors import InputError
from charts.common.units import KN, KNM, METRE
from charts.inputs.sections.file import SectionFile
from solver.arrays import Floats
from solver.deformation.bending import Bending, Cause
from solver.deformation.curve import curves_of
from solver.deformation.stiffness import tangent_ei
from solver.sections.planes import Planes, unit_vectors
from solver.ultimate.stages import steel_elongation

# The slope at the start of a curve is taken at this share of its ultimate curvature.
FIRST_SLOPE = 1e-7


class AxialForceError(InputError):
    """The section cannot carry N even unbent, so it has no curve."""


class CurvePoint(NamedTuple):
    """One point of a moment–curvature curve, in 1/m, kN·m, kN·m² and mm.

    `m` is about the neutral axis' direction, and `ei` is the secant from the start of the curve.
    The strains, positive in compression, are those of the most compressed concrete and of the
    steel furthest from it. At a corner of the curve, `ei_tangent` is the slope before it.
    """

    curvature: float
    m: float
    mx: float
    my: float
    ei: float
    ei_tangent: float | None
    strain_concrete: float
    strain_steel: float
    neutral_axis_depth: float | None


@dataclass(frozen=True, eq=False)
class MomentCurvature:
    """The moment–curvature curve of a section under a constant axial force.

    `key_points` are cracking, yield, peak and ultimate; None for one that does not occur.
    `file` has the laws that were used, which are never a stress block.
    """

    file: SectionFile = field(repr=False)
    n: float
    angle: float
    points: list[CurvePoint] = field(repr=False)
    key_points: dict[str, CurvePoint | None]
    failure: Cause
    ductility: float | None
    bilinear: list[CurvePoint] = field(repr=False)
    trilinear: list[CurvePoint] = field(repr=False)

    def at(self, curvature: float) -> CurvePoint:
        """The exact point at any curvature up to failure, in 1/m."""
        last = self.points[-1].curvature
        if not 0 <= curvature <= last:
            raise InputError(
                f"the curvature is {curvature:g}/m, but it must be from 0 to {last:.5g}/m, "
                "where the section fails."
            )
        bending = _bending(self.file, self.n, self.angle)
        return _points(bending, np.array([0.0, curvature, last]) / METRE)[1]

    def plane(self, point: CurvePoint) -> Planes:
        """The strain plane at a point, in mm."""
        direction, curvature = unit_vectors(np.radians([self.angle])), point.curvature / METRE
        top = self.file.section.shape.extent(direction)[1]
        return Planes(point.strain_concrete - curvature * top, np.array([curvature]), direction)

    def as_json(self, at: CurvePoint | None = None) -> dict[str, object]:
        """The fields of `--json`, with any further point among the key points."""
        return {
            "n": self.n,
            "angle": self.angle,
            "failure": self.failure,
            "ductility": self.ductility,
            "key_points": self.key_points | ({"at": at} if at else {}),
            "bilinear": self.bilinear,
            "trilinear": self.trilinear,
            "points": self.points,
        }


def moment_curvature(file: SectionFile, n: float, angle: float = 0.0) -> MomentCurvature:
    """The curve of a section under `n` kN, bent towards `angle`.

    The angle points from the centroid to the compressed side, in degrees from +y towards +x.
    """
    if not (math.isfinite(n) and abs(angle) <= 360):
        raise InputError("N must be a finite force, and the angle from -360 to 360 degrees.")
    file = without_block(file)
    bending = _bending(file, n, angle)
    if not bending.carried[0]:
        tension, compression = (float(limit[0]) / KN for limit in bending.axial_limits)
        raise AxialForceError(
            f"N = {n:g} kN leaves no moment–curvature curve. Unbent, the section carries from "
            f"{tension:.1f} kN to {compression:.1f} kN, compression positive."
        )
    (curve,) = curves_of(bending)
    points = _points(bending, curve.curvature)
    if curve.cause == "axial":
        # The curve turns back here, and its tangent is upright.
        points[-1] = points[-1]._replace(ei_tangent=None)
    places = {
        "cracking": curve.cracking,
        "yield": curve.yielding,
        "peak": curve.peak,
        "ultimate": curve.ultimate,
    }
    return MomentCurvature(
        file=file,
        n=n,
        angle=angle,
        points=points,
        key_points={name: None if at is None else points[at] for name, at in places.items()},
        failure=curve.cause,
        ductility=curve.ductility,
        bilinear=[points[at] for at in curve.bilinear],
        trilinear=[points[at] for at in curve.trilinear],
    )


def _bending(file: SectionFile, n: float, angle: float) -> Bending:
    return Bending.of(file.laws.deforming_section, math.radians(angle), KN * n)


def _points(one: Bending, curvature: Floats) -> list[CurvePoint]:
    """The points at curvatures in 1/mm, which run from zero to the ultimate one."""
    section, bending = one.section, one[np.zeros(curvature.size, dtype=np.intp)]
    planes = bending.planes_at(curvature)
    moment, edge = bending.moment(planes), planes.at_level(np.array(one.levels[1]))
    # Rounding clears the noise from a moment that is zero by symmetry.
    moments = np.round(np.vstack([moment, bending.forces(planes)[1:]]) / KNM, 9)
    tangent = tangent_ei(section, planes)
    unbent = curvature == 0
    tangent[unbent] = tangent_ei(section, one.planes_at(FIRST_SLOPE * curvature[-1:]))
    bent = np.where(unbent, np.nan, curvature)
    secant = np.where(unbent, tangent, (moment - moment[0]) / bent)
    strains = edge, -steel_elongation(section, planes)
    stiffnesses = np.array([secant, tangent]) / (KNM * METRE)
    columns = METRE * curvature, *moments, *stiffnesses, *strains, edge / bent
    return list(map(CurvePoint._make, zip(*map(cells, columns), strict=True)))
