"""Each method's own condition, checked at its answer by the independent integrator."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from solver.historical.conditions import exponent_from_beta, parme_beta
from solver.historical.member import Member, Strengths
from solver.historical.methods import METHODS, Estimate, estimate, utilisation_as_placed
from solver.sections.arrangements import equal_bars, faces, perimeter_bars, ring
from solver.sections.section import Group
from solver.sections.shape import circle, rectangle
from tests.oracle_adapter import oracle_of
from tests.specimens import ACI, BLOCK, CA25, FCD, FYD, GRADE60, beam, reinforced

STRENGTHS = Strengths(30, FCD, 500, FYD)


def member(shape, layout, *materials, strengths=STRENGTHS):
    return Member(reinforced(shape, layout, *materials), strengths)


UNEVEN = member(rectangle(300, 600), perimeter_bars(220, 520, 2, 4))
EVEN = member(rectangle(300, 600), perimeter_bars(240, 480, 3, 3))
ROUND = member(circle(500), ring(400))
HOLLOW = member(rectangle(900, 900).without(rectangle(500, 500)), perimeter_bars(800, 800, 4, 4))
STEPPED = member(
    rectangle(400, 500),
    perimeter_bars(280, 380, 3, 3),
    ACI,
    GRADE60,
    strengths=Strengths(28, 28, 420, 420),
)
LOAD = np.array([0.6, 0.14, 0.07])


def omega_by(name, member, load=LOAD):
    return estimate(METHODS[name], member, np.array(load, dtype=float)[:, None]).omega[0]


def oracle_and_load(member, omega, load=LOAD):
    return oracle_of(member.surface.section, omega), load * member.levers[:, 0] * member.unit_force


def moment_ratios(member, omega, load=LOAD):
    oracle, (n, mx, my) = oracle_and_load(member, omega, load)
    return mx / oracle.at_axial_force(n, 0)[1], my / oracle.at_axial_force(n, np.pi / 2)[2]


def is456_exponent(omega):
    steel = omega * FCD / FYD
    return 1 + (0.6 * FCD / (0.45 * 30 * (1 - steel) + 0.75 * 500 * steel) - 0.2) / 0.6


@pytest.mark.parametrize(
    ("name", "member", "exponent"),
    [
        ("carneiro-linear", UNEVEN, lambda _: 1),
        ("parme-0.65", UNEVEN, lambda _: 1.609),
        ("nbr6118", UNEVEN, lambda _: 1.2),
        ("nbr6118", HOLLOW, lambda _: 1),
        ("en1992", UNEVEN, lambda omega: 1 + 0.5 * (0.6 / (1 + omega) - 0.1) / 0.6),
        ("en1992", ROUND, lambda _: 2),
        ("is456", UNEVEN, is456_exponent),
    ],
)
def test_a_load_contour_is_just_met(name, member, exponent):
    omega = omega_by(name, member)
    assert sum(r ** exponent(omega) for r in moment_ratios(member, omega)) == approx(1, abs=3e-5)


def test_bresler_and_carneiro_are_just_met():
    for name, combine in ("bresler", sum), ("carneiro", lambda both: 2 * max(both)):
        omega = omega_by(name, UNEVEN)
        oracle, load = oracle_and_load(UNEVEN, omega)
        alone = [oracle.utilisation(load * keep) for keep in ((1, 1, 0), (1, 0, 1))]
        squash = 0.85 + omega * 420 / FYD
        assert combine(alone) - LOAD[0] / squash == approx(1, abs=1e-6)


def test_carneiro_doubles_each_moment_in_simple_bending():
    load = np.array([0, 0.08, 0.05])
    assert max(moment_ratios(UNEVEN, omega_by("carneiro", UNEVEN, load), load)) == approx(0.5)


@pytest.mark.parametrize(
    ("name", "load", "mu"),
    [
        ("chord", (0.6, 0.14, 0.07), 0.21),
        ("aas-jakobsen", (0.6, 0.16, 0.12), 0.20),
        ("montoya", (0.45, 0.08, 0.12), 0.12 + 0.85 * 0.08),
        ("montoya", (0.45, 0.2, 0.12), 0.2 + 0.95 * 0.12),
        ("montoya", (0.45, 0.1, 0.05), 0.1 + 0.75 * 0.05),
        ("montoya", (1.3, 0.1, 0.05), 0.1 + 0.5 * 0.05),
    ],
)
def test_the_equivalent_uniaxial_moment(name, load, mu):
    equivalent = np.array([load[0], mu, 0])
    assert moment_ratios(EVEN, omega_by(name, EVEN, load), equivalent)[0] == approx(1)


def test_the_chord_takes_the_weaker_axis():
    both = np.array([0.6, 0.21, 0.21])
    about_x, about_y = moment_ratios(UNEVEN, omega_by("chord", UNEVEN), both)
    assert max(about_x, about_y) == approx(1)
    assert about_x != approx(about_y, abs=0.01)


@pytest.mark.parametrize("member", [UNEVEN, EVEN])
def test_parme_beta_lies_on_the_exact_contour(member):
    beta = parme_beta(member, np.array([0.4]), np.array([0.5]))[0]
    strengths = 1 / np.array(moment_ratios(member, 0.5, np.array([0.4, 1, 1])))
    oracle, load = oracle_and_load(member, 0.5, np.r_[0.4, beta * strengths])
    assert oracle.utilisation(load) == approx(1, abs=1e-6)
    assert omega_by("parme", member, np.r_[0.4, beta * strengths]) == approx(0.5, abs=1e-5)


def test_a_circle_has_an_exponent_of_two():
    assert exponent_from_beta(parme_beta(ROUND, np.array([0.4]), np.array([0.5]))) == approx([2])


@pytest.mark.parametrize("name", METHODS)
def test_loads_with_closed_forms(name):
    """No load, plain concrete, an axial force beyond it, and one beyond any steel."""
    loads = np.array([(0, 0, 0), (0.4, 0.005, -0.005), (1.27, 0, 0), (99, 0.1, 0.1)]).T
    found = estimate(METHODS[name], EVEN, loads)
    axial = 0.42 * FYD / 420 * (2 if name in ("superposition", "venezuelan") else 1)
    nothing = np.nan if name == "bresler" else 0
    assert found.omega == approx([nothing, 0, axial, np.nan], nan_ok=True)


@pytest.mark.parametrize(
    "member",
    [
        UNEVEN,
        member(rectangle(300, 600), perimeter_bars(220, 520, 2, 4), BLOCK),
        STEPPED,
    ],
)
def test_the_uniaxial_chart_is_the_exact_design(member):
    rng = np.random.default_rng(7)
    nu, mu = rng.uniform(-0.4, 1.3, 12), rng.uniform(0, 0.25, 12) * (np.arange(12) > 3)
    for chart, loads in zip(member.charts, ([nu, mu, 0 * mu], [nu, 0 * mu, mu]), strict=True):
        assert chart.omega(nu, mu) == approx(member.required(np.array(loads)), abs=1e-6)


@settings(max_examples=8)
@given(st.sampled_from(list(METHODS)), st.floats(0.2, 1.2), st.floats(0, 0.2), st.floats(0, 0.2))
def test_signs_and_the_order_of_the_moments_do_not_matter(name, nu, first, second):
    loads = np.array([(nu, first, second), (nu, -second, first), (nu, first, -second)]).T
    omega = estimate(METHODS[name], EVEN, loads).omega
    assert omega[1:] == approx([omega[0]] * 2, abs=1e-6)


def two_steels():
    section = EVEN.section
    groups = (*section.groups, Group(perimeter_bars(100, 200, 2, 2), CA25))
    return Member(replace(section, groups=groups), STRENGTHS)


@pytest.mark.parametrize(
    ("name", "member", "limit"),
    [
        ("chord", ROUND, "rectangle"),
        ("bresler", HOLLOW, "rectangle"),
        ("en1992", HOLLOW, "rectangle_or_round"),
        ("nbr6118", Member(beam(), STRENGTHS), "two_axes"),
        ("montoya", UNEVEN, "four_axes"),
        ("aas-jakobsen", member(rectangle(300, 600), perimeter_bars(220, 520, 2, 2)), "four_axes"),
        ("superposition", member(rectangle(300, 600), equal_bars([(0, 99), (0, -99)])), "off_axes"),
        ("is456", two_steels(), "one_steel"),
    ],
)
def test_a_section_out_of_range_gets_no_number(name, member, limit):
    assert METHODS[name].broken_limit(member) == limit
    assert np.isnan(omega_by(name, member))


def test_a_load_out_of_range_gets_no_number():
    loads = np.array([[-0.1, 0, 0.139, 0.141], [0.1] * 4, [0.1] * 4])
    for name, first in ("chord", 0), ("montoya", 1), ("en1992", 1), ("bresler", 3):
        found = estimate(METHODS[name], EVEN, loads)
        assert list(found.in_range) == list(found.omega > 0) == [i >= first for i in range(4)]


@pytest.mark.parametrize(("member", "tolerance"), [(UNEVEN, 1e-6), (STEPPED, 2e-4)])
def test_steel_is_checked_on_the_faces_where_the_method_puts_it(member, tolerance):
    """A surface with steps is interpolated, since there are more shares than its table has."""
    share = np.linspace(0.1, 0.2, 30)
    found = Estimate(np.full(30, 0.5), np.full(30, True), 0.5 * np.array([share, 1 - share]))
    ratio = utilisation_as_placed(member, np.repeat(LOAD[:, None], 30, axis=1), found)
    top, side = share[7], 1 - share[7]
    width, height = 2 * member.section.layout.points.max(axis=0)
    layout = faces(width, height, top=top, bottom=top, left=side, right=side)
    groups = (Group(layout, member.section.groups[0].steel),)
    placed = Member(replace(member.section, groups=groups), member.strengths)
    oracle, load = oracle_and_load(placed, 0.5)
    assert ratio[7] == approx(oracle.utilisation(load), rel=tolerance)
