"""Seeded random shapes, steel, laws and loads. ABACO_RANDOM_SECTIONS sets how many sections."""

import os

import numpy as np
import pytest
from pytest import approx

from solver.ultimate.capacity import resisting_moment, utilisation
from solver.ultimate.design import required_steel
from solver.ultimate.state import strain_state
from solver.ultimate.surface import Surface
from tests.oracle_adapter import oracle_of, planes_of
from tests.specimens import random_loads, random_section, symmetric_section, turned, turned_loads

SECTIONS, LOADS = int(os.environ.get("ABACO_RANDOM_SECTIONS", "27")), 8
AGREEMENT = 1e-5


def assert_ultimate(section, failure, steel_factors):
    """By the oracle, each plane is at a strain limit and gives the forces claimed for it."""
    unbounded = strain_state(section, failure).unbounded
    arms = np.array([1, *section.shape.size[::-1]])
    for i, plane in enumerate(planes_of(failure.planes)):
        if np.isnan(plane.strain):
            continue
        slow = oracle_of(section, steel_factors[i])
        forces = slow.forces(plane)
        if failure.capped[i]:
            forces *= slow.axial_cap() / forces[0]
        miss = np.linalg.norm((forces - failure.forces[:, i]) / arms)
        assert miss < AGREEMENT * np.linalg.norm(forces / arms)
        assert unbounded[i] or slow.severity(plane) == approx(1, abs=1e-9)


@pytest.mark.parametrize("seed", range(SECTIONS))
def test_check_and_design(seed):
    section = random_section(seed)
    surface, loads, as_drawn = Surface(section), random_loads(section, LOADS, seed), np.ones(LOADS)

    checked = utilisation(surface, loads)
    assert checked.failure.forces * checked.ratio == approx(loads)
    assert_ultimate(section, checked.failure, as_drawn)

    resisting, size = resisting_moment(surface, loads), np.hypot(*loads[1:])
    assert_ultimate(section, resisting.failure, as_drawn)
    within = (resisting.least <= size) & (size <= resisting.moment)
    assert list(within[size > 0]) == list(checked.carried[size > 0])
    scaled = np.vstack([loads[0], loads[1:] * resisting.moment / np.where(size > 0, size, 1)])
    met = ~np.isnan(resisting.moment)
    assert resisting.failure.forces[:, met] == approx(scaled[:, met], abs=1e-3)

    most = 0.1 * section.shape.area / section.layout.area
    design = required_steel(surface, loads, most=most)
    assert_ultimate(section, design.failure, design.steel_factor)
    tried, steel = np.nan_to_num(design.steel_factor, nan=most), design.steel_factor > 0
    again = utilisation(surface, loads, tried)
    assert again.ratio[steel] == approx(1, abs=1e-8)
    assert list(again.carried) == list(~np.isnan(design.steel_factor))
    less = np.outer([0.5, 0.99], tried[tried > 0]).ravel()
    assert not utilisation(surface, np.tile(loads[:, tried > 0], 2), less).carried.any()

    angle, scale = 1.0 + seed, 1e-3 if seed % 2 else 1 / 25.4
    redrawn = Surface(turned(section, angle, (37.0, -512.0), scale))
    loads = turned_loads(loads, angle, scale)
    assert utilisation(redrawn, loads).ratio == approx(checked.ratio, rel=1e-7)
    moments = resisting_moment(redrawn, loads).moment / scale**3
    assert moments == approx(resisting.moment, rel=1e-6, nan_ok=True)


@pytest.mark.parametrize("seed", range(SECTIONS // 2))
def test_a_symmetric_section_gives_what_the_searches_find_once_it_is_turned(seed):
    """Turned, it has no mirrors about x and y, so nothing is solved from its quadrant."""
    section = symmetric_section(seed)
    surface, loads = Surface(section), random_loads(section, LOADS, seed)
    redrawn, same_loads = Surface(turned(section, 1.0)), turned_loads(loads, 1.0)

    checked = utilisation(surface, loads)
    assert_ultimate(section, checked.failure, np.ones(LOADS))
    assert checked.ratio == approx(utilisation(redrawn, same_loads).ratio, rel=1e-7)

    design = required_steel(surface, loads)
    assert_ultimate(section, design.failure, design.steel_factor)
    searched = required_steel(redrawn, same_loads).steel_factor
    assert design.steel_factor == approx(searched, rel=1e-6, abs=1e-7, nan_ok=True)
