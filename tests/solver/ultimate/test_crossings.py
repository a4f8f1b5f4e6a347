"""Where a ray meets the surface: with no hint from this solver, and where it does so twice."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from solver.roots import ConvergenceError
from solver.sections.layout import Layout
from solver.sections.planes import unit_vectors
from solver.sections.shape import rectangle
from solver.ultimate import newton
from solver.ultimate.capacity import resisting_moment, utilisation
from solver.ultimate.stages import ultimate_planes
from solver.ultimate.state import strain_state
from solver.ultimate.surface import Surface
from tests.oracle_adapter import oracle_of
from tests.specimens import (
    ACI,
    GRADE60,
    MATERIALS,
    NBR,
    PEAK,
    random_loads,
    random_section,
    reinforced,
    square,
)

UNCAPPED = replace(ACI, axial_cap=None)


def with_bars_at(levels, areas, rules):
    """200 × 500, with bars on its vertical axis."""
    bars = np.column_stack([np.zeros(len(levels)), levels, areas])
    return reinforced(rectangle(200, 500), Layout(bars), rules, GRADE60)


@pytest.mark.parametrize("seed", range(len(MATERIALS)))
def test_both_searches_find_the_crossing_that_the_oracle_finds(seed, monkeypatch):
    section = random_section(seed)
    surface, slow, loads = Surface(section), oracle_of(section), random_loads(section, 2, seed)
    expected = approx([slow.utilisation(load) for load in loads.T], rel=1e-6)
    assert utilisation(surface, loads).ratio == expected
    monkeypatch.setattr(newton, "MOST_STEPS", 0)
    assert utilisation(surface, loads).ratio == expected


@pytest.mark.parametrize("seed", [16, 25, 50])
def test_the_nearer_branch_of_a_fold_governs(seed):
    """No point of the surface is inside the limit, and those of outer branches are beyond it."""
    surface, rng = Surface(random_section(seed)), np.random.default_rng(0)
    points = surface.forces(rng.uniform(1, 4, 500), unit_vectors(rng.uniform(0, 7, 500)), 1.0)
    ratios = utilisation(surface, points).ratio
    assert ratios.min() > 1 - 1e-7
    assert ratios.max() > 1 + 1e-4


@pytest.mark.parametrize("angle", [0.0, 0.02, 0.6])
def test_the_nearer_branch_governs_where_the_block_reaches_a_bar(angle):
    surface = Surface(square(UNCAPPED, GRADE60))
    stages = np.linspace(2.05, 3.2, 200)
    points = surface.forces(stages, unit_vectors(np.full(200, angle)), 1.0)
    ratios = utilisation(surface, points).ratio
    assert ratios.min() > 1 - 1e-7
    assert 1 + 1e-4 < ratios.max() < 1.01
    size = np.hypot(*points[1:])
    assert (resisting_moment(surface, points).moment < size * (1 + 1e-7)).all()


def test_a_load_in_the_plane_of_a_degenerate_face_stops_at_its_start():
    """There the block just covers the section."""
    levels, areas, peak = np.array([200.0, -200.0]), np.array([400.0, 1500.0]), ACI.concrete.peak
    angle = np.radians(np.arange(5, 180, 10))
    height = 200 * np.sin(angle) + 500 * np.abs(np.cos(angle))
    depths = height / 2 - np.outer(levels, np.cos(angle))
    bars = areas[:, None] * (np.minimum(600 * (1 - 0.85 * depths / height), 420) - peak)
    loads = 0.65 * np.array([peak * 200 * 500 + bars.sum(axis=0), levels @ bars, 0 * angle])
    surface = Surface(with_bars_at(levels, areas, UNCAPPED))
    assert utilisation(surface, loads).ratio == approx(1, abs=3e-6)


def test_in_a_gap_between_branches_the_block_covers_part_of_the_bar():
    """Heavy steel just below the block makes the step at the upper bar open, not overlap."""
    rules = replace(UNCAPPED, concrete=replace(ACI.concrete, depth_ratio=0.65))
    peak, x, covered = rules.concrete.peak, 100 / 0.65, np.array([0.1, 0.5, 0.9])
    upper = 2000 * (600 * (1 - 100 / x) - covered * peak)
    lower, concrete = 20_000 * 600 * (1 - 125 / x), peak * 200 * 100
    forces = [concrete + upper + lower, 200 * concrete + 150 * upper + 125 * lower, 0 * covered]
    section = with_bars_at([150, 125], [2000, 20_000], rules)
    found = utilisation(Surface(section), 0.65 * np.array(forces))
    assert found.ratio == approx(1, abs=1e-8)
    assert strain_state(section, found.failure).depth == approx(x)


@pytest.mark.parametrize("rules", [NBR, UNCAPPED])
def test_a_surface_with_a_tear_is_an_error_and_not_a_result(rules, monkeypatch):
    """Under ACI 318 too, since this tear is not at a step of the block."""

    def torn(section, stage, direction):
        beyond = np.where(stage > 2.2, np.maximum(stage, 2.9), stage)
        return ultimate_planes(section, beyond, direction)

    for module in ("surface", "normalised"):
        monkeypatch.setattr(f"solver.ultimate.{module}.ultimate_planes", torn)
    with pytest.raises(ConvergenceError):
        utilisation(Surface(square(rules)), (0.5 * PEAK * 400**2, 3e8, 1e8))


def test_many_loads_give_what_each_gives_alone():
    surface = Surface(square())
    loads, steel_factors = random_loads(surface.section, 4200, 0), np.linspace(0, 2, 4200)
    together = utilisation(surface, loads, steel_factors).ratio
    for i in (1, 31, 32, 4095, 4096, 4199):
        assert utilisation(surface, loads[:, i], steel_factors[i]).ratio == approx(
            together[i], rel=1e-9
        )
