from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from solver.materials.steel import ElasticPlastic, Steel
from solver.sections.arrangements import perimeter_bars
from solver.sections.shape import rectangle
from solver.ultimate.capacity import utilisation
from solver.ultimate.design import common_steel, required_steel
from solver.ultimate.search import first_carried, limit_between
from solver.ultimate.state import strain_state
from solver.ultimate.surface import Surface
from tests.specimens import (
    ACI,
    FYD,
    GRADE60,
    PEAK,
    beam,
    random_loads,
    random_section,
    reinforced,
    square,
)

SQUARE = Surface(square())
STEEL, PLAIN = SQUARE.section.layout.area, PEAK * 400**2


def test_axial_loads():
    loads = [[-1000 * FYD, PLAIN + 420 * 2000], [0, 0], [0, 0]]
    assert STEEL * required_steel(SQUARE, loads).steel_factor == approx([1000, 2000])


def test_a_beam_by_the_closed_form():
    x = 150
    force = 17 / 21 * PEAK * 200 * x
    surface = Surface(beam(area=1.0))
    design = required_steel(surface, (0, force * (450 - 99 / 238 * x), 0))
    assert design.steel_factor == approx(force / FYD)
    assert strain_state(surface.section, design.failure).depth == approx(x)


def test_plain_concrete_serves():
    loads = np.transpose([(0, 0, 0), (PLAIN, 0, 0), (PLAIN / 2, 1e7, 1e7)])
    assert list(required_steel(SQUARE, loads).steel_factor) == [0, 0, 0]


def test_the_slightest_tension_needs_steel():
    assert STEEL * required_steel(SQUARE, (-1e-3, 0, 0)).steel_factor == approx(1e-3 / FYD)


def test_nothing_within_the_bound_serves():
    pulls = -FYD * np.array([0.99, 1.01])
    zeros = np.zeros(2)
    unbounded = required_steel(SQUARE, (400**2 * pulls, zeros, zeros))
    assert STEEL * unbounded.steel_factor == approx([0.99 * 400**2, np.nan], nan_ok=True)
    assert np.isnan(unbounded.failure.stage[1])
    bounded = required_steel(SQUARE, (2 * STEEL * pulls, zeros, zeros), most=2)
    assert bounded.steel_factor == approx([1.98, np.nan], nan_ok=True)


def test_tension_steel_alone_cannot_pass_the_moment_of_the_concrete():
    limit = 17 / 21 * (1 - 99 / 238) * PEAK * 200 * 450**2
    assert np.isnan(required_steel(Surface(beam()), (0, 1.001 * limit, 0)).steel_factor)


def test_the_axial_cap_may_govern():
    n = 0.8 * 0.65 * (0.85 * 28 * (400**2 - 3000) + 420 * 3000)
    design = required_steel(Surface(square(ACI, GRADE60)), (n, 1e6, 0))
    assert STEEL * design.steel_factor == approx(3000)
    assert design.failure.capped[0]


@pytest.mark.parametrize("fc_share", [0.8, 1.1])
@pytest.mark.parametrize("short_of_limit", [0.99, 0.9999])
def test_the_least_steel_where_more_carries_less(fc_share, short_of_limit):
    """With Grade 100 bars, φ·Mn falls once the section stops being tension-controlled."""
    stress = fc_share * ACI.concrete.peak
    rules = replace(ACI, concrete=replace(ACI.concrete, peak=stress))
    surface = Surface(beam(1.0, rules, Steel(ElasticPlastic(690, 200_000), 0.00345)))
    block = short_of_limit * 0.85 * 450 * 3 / (6 + 3.45)
    force = stress * 200 * block
    load = (0, 0.9 * force * (450 - block / 2), 0)
    assert required_steel(surface, load).steel_factor == approx(force / 690)


def test_symmetric_steel_near_the_centre_can_carry_less_than_plain_concrete():
    """Compressed bars at mid-depth take N from the concrete, and so lessen its moment."""
    surface = Surface(reinforced(rectangle(400, 400), perimeter_bars(320, 2, 2, 2) * 1600))
    x = 0.55 * 400
    n = 17 / 21 * PEAK * 400 * x
    load = np.array([[n], [0.9999 * n * (200 - 99 / 238 * x)], [0.0]])
    assert required_steel(surface, load).steel_factor == 0
    assert not utilisation(surface, load, 1.0).carried
    assert np.isnan(common_steel(surface, load, np.array([0]), np.zeros(1), np.ones(1), 2.0))


def test_the_least_steel_where_a_step_of_the_block_gives_a_second_answer():
    surface = Surface(random_section(134))
    load = random_loads(surface.section, 8, 134)[:, 2:3]
    steel_factors = required_steel(surface, load).steel_factor * np.linspace(0.9, 1.1, 101)
    carried = utilisation(surface, np.tile(load, 101), steel_factors).carried
    assert carried.argmax() == 50
    assert not carried[50:].all()


@pytest.mark.parametrize("guess", [0.0, 0.7, 1e9])
def test_a_guess_changes_no_answer(guess):
    load = (1e6, 2e8, 1e8)
    steel_factor = required_steel(SQUARE, load, guess=guess).steel_factor
    assert utilisation(SQUARE, load, steel_factor).ratio == approx(1, abs=2e-9)


def test_a_narrow_dip_between_two_trials_is_found():
    def ratio(x, _):
        return 0.9999 + (x - 2.3) ** 2

    ends, ratios = first_carried(ratio, np.arange(6.0)[:, None])
    assert limit_between(ratio, ends, ratios, np.array([np.nan])) == approx(2.29)


def test_at_a_jump_the_answer_is_on_the_side_that_is_carried():
    def ratio(x, _):
        return np.where(x < 2.5, 1.01, 0.99)

    found = limit_between(ratio, *first_carried(ratio, np.arange(6.0)[:, None]), np.array([np.nan]))
    assert 2.5 <= found[0] < 2.5 + 1e-12


def test_steel_that_does_not_carry_every_load_of_a_group_is_raised_until_it_does():
    loads = np.array([PLAIN + 420 * np.array([2000, 3000, 1000]), np.zeros(3), np.zeros(3)])
    group, unknown = np.array([0, 0, 1]), np.full(3, np.nan)
    found = common_steel(SQUARE, loads, group, unknown, np.array([0.1, 0.1]), 9.0)
    assert found * STEEL == approx([3000, 1000])
