"""One column in abaco and in its peers: 400 × 400 mm, 8 bars, ω = 0.5, C30, CA-50, NBR 6118."""

import time
import warnings
from typing import NamedTuple

import numpy as np

from solver.materials.concrete import ParabolaRectangle
from solver.materials.steel import ElasticPlastic, Steel
from solver.sections.arrangements import perimeter_bars
from solver.sections.section import Group, Rules, Section
from solver.sections.shape import rectangle

SIDE, AXIS_DISTANCE, OMEGA = 400.0, 40.0, 0.5
FCD, FYD, ES = 30 / 1.4, 500 / 1.15, 210_000.0
SQUASH = SIDE**2 * FCD
POINTS_TO_A_CURVE = 36
LAYOUT = perimeter_bars(*[SIDE - 2 * AXIS_DISTANCE] * 2, 3, 3) * (OMEGA * SQUASH / FYD)


class Row(NamedTuple):
    measure: str
    value: str


def seconds(work, repeats=5):
    """The least time of several runs, after one to warm the caches."""
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def in_rounds(*measures, rounds=5):
    """The least result of each measure. They take turns, so that a busy spell falls on them all."""
    return list(map(min, *([measure() for measure in measures] for _ in range(rounds))))


def contour_point_seconds(integrator="fiber"):
    """structuralcodes' time for one point of a contour at ν = 0.4."""
    solve = structuralcodes_calculator(integrator).calculate_mm_interaction_domain
    return seconds(lambda: solve(-0.4 * SQUASH, POINTS_TO_A_CURVE), 1) / POINTS_TO_A_CURVE


def our_section():
    steel = Steel(ElasticPlastic(FYD, ES), FYD / ES, 0.010)
    rules = Rules(ParabolaRectangle(0.85 * FCD), eps_cu=0.0035, eps_uniform=0.002)
    return Section(rectangle(SIDE, SIDE), (Group(LAYOUT, steel),), rules)


def structuralcodes_calculator(integrator="fiber"):
    """`fiber` or `marin`. All bars share one material: one each would slow it threefold."""
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials import constitutive_laws as laws
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.sections import BeamSection

    concrete = GenericMaterial(2400, laws.ParabolaRectangle(0.85 * FCD, -0.002, -0.0035))
    steel = GenericMaterial(7850, laws.ElasticPlastic(ES, FYD, eps_su=0.010))
    geometry = RectangularGeometry(SIDE, SIDE, concrete, concrete=True)
    for x, y, area in LAYOUT.bars:
        geometry = add_reinforcement(geometry, (x, y), 2 * np.sqrt(area / np.pi), steel)
    return BeamSection(geometry, integrator=integrator).section_calculator


def concreteproperties_section():
    from concreteproperties import stress_strain_profile as laws
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import rectangular_section

    ultimate = laws.EurocodeParabolicUltimate(0.85 * FCD, 0.002, 0.0035, n=2)
    with warnings.catch_warnings(action="ignore"):
        concrete = Concrete("C30", 2.4e-6, laws.ConcreteLinear(30_000), "grey", ultimate, 0.0)
    steel = SteelBar("CA-50", 7.85e-6, laws.SteelElasticPlastic(FYD, ES, 0.010), "black")
    geometry = rectangular_section(SIDE, SIDE, concrete).shift_section(-SIDE / 2, -SIDE / 2)
    for x, y, area in LAYOUT.bars:
        geometry = add_bar(geometry, area, steel, x, y)
    return ConcreteSection(geometry)
