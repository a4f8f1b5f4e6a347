"""A load with moments about both axes, as a design in each plane: Carneiro's part III."""

import math
from dataclasses import replace

import numpy as np

from charts.analysis.beam.code_beam import beam_of
from charts.analysis.beam.equilibrium import BiaxialPart
from charts.analysis.beam.solution import Solution
from charts.common.units import KN, KNM
from charts.inputs.beam_file import BeamLoad, Member
from solver.beams.biaxial import MOMENT_FACTOR, biaxial_utilisation, equal_forces


def solutions_for(member: Member, load: BeamLoad) -> list[Solution]:
    """The design of the bottom and the top; and under a moment `my`, that of the sides."""
    if not load.my:
        return [Solution(member, load)]
    if not load.m:
        return _both_planes(member, BiaxialPart(load, 1.0))
    if member.biaxial == "venezuelan" or load.n <= 0:
        return _both_planes(member, BiaxialPart(load, MOMENT_FACTOR))
    return _by_equal_forces(member, load)


def _by_equal_forces(member: Member, load: BeamLoad) -> list[Solution]:
    """Both planes by Carneiro's equal forces, or by doubled moments if that steel is too little.

    His rule raises N, and so falls short where N relieves the tension steel. For 30 × 50 cm of
    180 kgf/cm² and CA-50A, under 80 tf with 13 and 8 tf·m, it leaves a utilisation of 1.06.
    """

    def steel_for(factor: float) -> float:
        planes = _both_planes(member, BiaxialPart(load, factor, math.inf))
        return sum(filter(math.isfinite, (sum(one.provided) for one in planes)))

    beam = beam_of(member.materials, member.profile)
    part = BiaxialPart(load, *equal_forces(beam, KN * load.n, steel_for))
    planes = _both_planes(member, part)
    if not all(one.ok for one in planes):
        return planes
    areas = [area for one in planes for area in one.bottom_and_top(*one.provided)]
    forces = np.array([KN * load.n, KNM * load.m, KNM * load.my])
    ratio = biaxial_utilisation(beam, member.side_distance, areas, forces)
    if ratio <= 1:
        return planes
    return _both_planes(member, BiaxialPart(load, MOMENT_FACTOR, rejected_utilisation=ratio))


def _both_planes(member: Member, part: BiaxialPart) -> list[Solution]:
    """The upright section and the one on its side, each under its own share of the load."""
    (name, n, m, my), factor = part.load, part.factor
    n *= factor if part.centred_strength else 1.0
    on_its_side = replace(member, profile=member.profile.on_its_side(member.side_distance))
    return [
        Solution(member, BeamLoad(name, n, factor * m), part),
        Solution(on_its_side, BeamLoad(name, n, factor * my), part._replace(sideways=True)),
    ]
