"""The quicker ways to an answer, each against the plain one."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from solver.members.capacity import RealColumn
from solver.members.column import outermost
from solver.members.definite import solve_banded
from solver.members.general import worst_utilisation
from solver.sections.section import AxialCap
from solver.ultimate.capacity import utilisation
from solver.ultimate.surface import Surface
from tests.specimens import beam, square

QUICK = settings(max_examples=30, derandomize=True, deadline=None)


@QUICK
@given(st.integers(0, 1000), st.integers(1, 12), st.sampled_from([3, 5]))
def test_a_band_is_solved_and_judged_as_its_whole_matrix_is(seed, size, width):
    random, apart = np.random.default_rng(seed), np.subtract.outer(range(size), range(size))
    upper = np.triu(random.normal(size=(8, size, size))) * (np.abs(apart) < width)
    matrices = upper + upper.swapaxes(1, 2) + np.arange(8)[:, None, None] * np.eye(size)
    padded, right = np.pad(matrices, ((0, 0), (0, 0), (0, width))), random.normal(size=(size, 8))
    bands = np.array([padded[:, row, row : row + width].T for row in range(size)])
    found, definite = solve_banded(bands, right)
    assert definite.tolist() == (np.linalg.eigvalsh(matrices)[:, 0] > 0).tolist()
    assert np.einsum("pij,jp->ip", matrices, found)[:, definite] == approx(right[:, definite])


@QUICK
@given(st.lists(st.tuples(st.integers(0, 2), st.integers(-3, 3), st.integers(-3, 3)), min_size=1))
def test_the_outermost_moments_are_those_that_no_other_of_their_load_passes(rows):
    sizes = [(load, abs(mx), abs(my)) for load, mx, my in rows]
    expected = [
        number
        for number, own in enumerate(sizes)
        if own not in sizes[:number]
        and not any(
            o != own and o[0] == own[0] and o[1] >= own[1] and o[2] >= own[2] for o in sizes
        )
    ]
    load, *moments = np.transpose(rows)
    assert outermost(np.array(moments, dtype=float), load).tolist() == expected


@pytest.mark.parametrize("section", [square(), beam()], ids=["symmetric", "unsymmetric"])
def test_the_worst_section_is_the_worst_of_all_of_them(section):
    random, surface, steel = np.random.default_rng(0), Surface(section), np.linspace(0.2, 2, 10)
    n, moments = random.uniform(-2e5, 2e6, 10), random.normal(0, 5e7, (2, 9, 10))
    each = [utilisation(surface, [n, *moments[:, k]], steel).ratio for k in range(9)]
    assert worst_utilisation(surface, n, moments, steel) == approx(np.max(each, axis=0))


def test_the_meridians_of_a_capacity_sheet_are_cut_off_by_a_cap_on_n():
    rules = replace(square().rules, axial_cap=AxialCap(0.8, 0.002))
    surface = Surface(replace(square(), rules=rules))
    column = RealColumn(surface)
    found = column.capacity([1e6], column.extent())
    assert found.centred == approx(0.8 * Surface(square()).poles(np.ones(1))[1][0, 0])
    for curve in (found.n_mx, found.n_my):
        assert utilisation(surface, curve.T).ratio == approx(1.0)
        assert utilisation(surface, (curve[1:] + curve[:-1]).T / 2).ratio == approx(1.0, abs=3e-3)
