"""The tabulated charts against the general searches, which use no table of theirs."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from solver.historical import meridian
from solver.historical.biaxial import BiaxialChart
from solver.historical.member import Member
from solver.roots import ConvergenceError
from solver.sections.arrangements import perimeter_bars
from solver.sections.section import AxialCap
from solver.sections.shape import rectangle
from solver.ultimate.capacity import resisting_moment
from tests.solver.historical.test_methods import EVEN, ROUND, STEPPED, UNEVEN, member
from tests.specimens import BLOCK

CAPPED = Member(
    replace(UNEVEN.section, rules=replace(UNEVEN.section.rules, axial_cap=AxialCap(0.8, 0.002))),
    UNEVEN.strengths,
)
WITH_BLOCK = member(rectangle(300, 600), perimeter_bars(220, 520, 2, 4), BLOCK)
MEMBERS = [UNEVEN, EVEN, ROUND, CAPPED, WITH_BLOCK, STEPPED]


def random_loads(member, count, seed=3):
    """Loads of any sign with ν between the poles, and an ω for each."""
    rng = np.random.default_rng(seed)
    omega = rng.uniform(0.02, 1.5, count)
    tension, compression = member.surface.poles(omega)
    nu = rng.uniform(tension[0], compression[0])
    return np.vstack([nu, rng.uniform(-0.3, 0.3, (2, count))]), omega


def general_moment_factor(member, loads, omega):
    scaled = loads * member.levers
    return resisting_moment(member.surface, scaled, omega).moment / np.hypot(*scaled[1:])


@pytest.mark.parametrize("member", MEMBERS)
def test_uniaxial_strengths_are_those_of_the_solved_planes(member):
    (nu, *_), omega = random_loads(member, 500)
    mx = member.surface.at_axial_force(nu, 0, omega)[1][1]
    my = member.surface.at_axial_force(nu, np.pi / 2, omega)[1][2]
    expected = np.array([mx, my]) / member.levers[1:]
    assert np.abs(member.uniaxial_strengths(nu, omega) - expected).max() < 5e-9


@pytest.mark.parametrize("member", MEMBERS)
def test_the_uniaxial_utilisation_is_the_exact_check(member):
    """The last five are no load, the two poles, and plain concrete with and without strength."""
    (nu, mu, _), omega = random_loads(member, 20)
    nu, mu = np.r_[nu, 0, 1, -0.2, 0.4, 0], np.r_[np.abs(mu), 0, 0, 0, 0.05, 0.05]
    omega = np.r_[omega, 0.5, 0.5, 0.5, 0, 0]
    for chart, loads in zip(member.charts, ([nu, mu, 0 * mu], [nu, 0 * mu, mu]), strict=True):
        exact = member.utilisation(np.array(loads), omega)
        assert chart.utilisation(nu, mu, omega) == approx(exact, rel=1e-7)


@pytest.mark.parametrize("member", MEMBERS)
def test_the_contour_is_that_of_the_general_search(member):
    """The first load is beyond the axial strength."""
    loads, omega = random_loads(member, 30)
    loads[0, 0] = 3.0
    expected = general_moment_factor(member, loads, omega)
    assert member.moment_factor(loads, omega) == approx(expected, rel=1e-7, nan_ok=True)


@settings(max_examples=5)
@given(st.integers(0, 999))
def test_the_biaxial_chart_needs_no_general_search_in_compression(seed):
    loads, omega = random_loads(UNEVEN, 20, seed)
    loads[0] = np.linspace(0, 0.99, 20) * UNEVEN.greatest_nu(omega)
    heading = loads * UNEVEN.levers * [[0], [1], [1]]
    found = BiaxialChart((UNEVEN.surface,)).reach(loads[0], heading, omega[None])
    assert found == approx(general_moment_factor(UNEVEN, loads, omega), rel=1e-7)


def test_a_curve_that_cannot_be_tabulated_is_an_error(monkeypatch):
    monkeypatch.setattr(meridian, "MOST_CELLS", meridian.FIRST_CELLS)
    with pytest.raises(ConvergenceError):
        meridian.Meridian.of(EVEN.surface, 0.0, 1, 600.0)
