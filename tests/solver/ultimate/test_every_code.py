"""Seeded sections under every shipped code and law, judged by the oracle's own ultimate planes.

They include single rows of bars and mixed grades. ABACO_RANDOM_SECTIONS sets how many there are.
"""

import os
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from charts.inputs.codes.files import read_shipped_codes
from charts.inputs.codes.materials import read_materials
from charts.inputs.parsing.node import node_of
from solver.materials.concrete import ParabolaRectangle
from solver.sections.arrangements import perimeter_bars
from solver.sections.layout import Layout
from solver.sections.section import Group, Section
from solver.sections.shape import rectangle
from solver.ultimate.capacity import utilisation
from solver.ultimate.surface import Surface
from tests.oracle_adapter import oracle_of
from tests.specimens import random_section

SECTIONS, PLANES = int(os.environ.get("ABACO_RANDOM_SECTIONS", "40")), 40
LAWS = ("rectangular", "parabola-rectangle", "bilinear")
MOVE = 1e-6
# Beside the pole of a covering block, and one row of bars under the plateau of a parabola.
ONCE_FAILED = (253, 517, 883)
# A seed picks its code by position, so theirs are picked among the codes on which they failed.
CODES_THEN = ("ACI 318-19", "ACI 318M-19", "CEB", "EB-3", "EN 1992", "IS 456", "NB")


@cache
def variants():
    """Each code with each of its concrete laws, and with any inclined branch of its steel."""
    found = []
    for code in read_shipped_codes():
        laws = [law for law in LAWS if law != "bilinear" or code.eps_c3]
        found += [(code, {"concrete_law": law}) for law in laws]
        found += [(code, {"top_branch": "inclined"})] * code.name.count("1992")
    return found


def in_one_row(rng):
    b, h, count = rng.uniform(150, 500), rng.uniform(300, 1500), rng.integers(1, 8)
    even = rng.random() < 0.5
    y = h * (np.linspace(-0.42, 0.42, count) if even else rng.uniform(-0.45, 0.45, count))
    areas = np.ones(count) if even else rng.uniform(0.2, 1, count)
    return rectangle(b, h), [Layout(np.column_stack([0 * y, y, areas / areas.sum()]))]


def round_a_rectangle(rng):
    b, h, cover = rng.uniform(200, 600), rng.uniform(300, 900), rng.uniform(35, 70)
    cage = perimeter_bars(b - 2 * cover, h - 2 * cover, rng.integers(2, 5), rng.integers(2, 7))
    # The top row may be of another grade.
    top = cage.bars[:, 1] == cage.bars[:, 1].max()
    layouts = [cage] if rng.random() < 0.6 else [Layout(cage.bars[top]), Layout(cage.bars[~top])]
    return rectangle(b, h), layouts


def anywhere(rng):
    drawn = random_section(int(rng.integers(10**6)))
    return drawn.shape, [layout * (1 / drawn.layout.area) for layout, _ in drawn.groups]


def section_of(seed):
    rng = np.random.default_rng(seed)
    among = variants()
    if seed in ONCE_FAILED:
        among = [one for one in among if any(part in one[0].name for part in CODES_THEN)]
    # There may be more variants than sections, and every code is to have one.
    stride = 1 if seed in ONCE_FAILED else max(len(among) / SECTIONS, 1)
    code, choices = among[int(seed * stride) % len(among)]
    concrete = rng.choice(list(code.concretes)).item() if code.concretes else {"fck": 25}
    nodes = ({"base": code.name} | choices, concrete, list(code.steels))
    materials = rng.permutation(read_materials(*map(node_of, nodes)))
    shape, layouts = rng.choice([in_one_row, round_a_rectangle, anywhere])(rng)
    area = shape.area * np.exp(rng.uniform(np.log(0.003), np.log(0.07)))
    groups = [
        Group(layout * area, materials[number % len(materials)].steel)
        for number, layout in enumerate(layouts)
    ]
    return Section.about_centroid(shape, groups, materials[0].rules)


def failure_loads(section, seed):
    """The forces of ultimate planes; a quarter of them are bent square to an axis."""
    rng, oracle = np.random.default_rng(seed), oracle_of(section)
    angles = rng.uniform(0, 2 * np.pi, PLANES)
    angles[::4] = rng.integers(0, 4, angles[::4].size) * np.pi / 2
    planes = map(oracle.ultimate, rng.uniform(0.15, 1, PLANES), angles)
    return np.transpose([oracle.forces(plane) for plane in planes])


def move_for(section):
    """One part in a million; less for one row of bars, where the utilisation has a cube root."""
    rules = section.rules
    has_plateau = (
        isinstance(rules.concrete, ParabolaRectangle) and rules.eps_uniform > rules.concrete.eps_c2
    )
    return MOVE / 1000 if has_plateau and np.ptp(section.layout.points[:, 0]) < 1e-9 else MOVE


def with_a_bar_moved(section, rng):
    (layout, steel), *others = section.groups
    bars = layout.bars.copy()
    bars[:1, :2] += move_for(section) * rng.uniform(-1, 1, 2) * section.shape.size
    return replace(section, groups=(Group(replace(layout, bars=bars), steel), *others))


@pytest.mark.filterwarnings("ignore::charts.common.errors.InputWarning")
@pytest.mark.parametrize("seed", sorted({*range(SECTIONS), *ONCE_FAILED}))
def test_no_ultimate_plane_is_carried_with_room_and_slight_moves_change_little(seed):
    section, rng = section_of(seed), np.random.default_rng(seed)
    loads, arms = failure_loads(section, seed), np.array([1, *section.shape.size[::-1]])[:, None]
    size = np.linalg.norm(loads / arms, axis=0)
    moved = loads + move_for(section) * size * arms * rng.uniform(-0.5, 0.5, loads.shape)
    ratios, with_moved_load = np.split(
        utilisation(Surface(section), np.hstack([loads, moved])).ratio, 2
    )
    assert ratios.min() >= 0.9999
    with_moved_bar = utilisation(Surface(with_a_bar_moved(section, rng)), loads).ratio
    assert with_moved_load == pytest.approx(ratios, rel=1e-3)
    assert with_moved_bar == pytest.approx(ratios, rel=1e-3)
