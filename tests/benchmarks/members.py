"""Slender columns by the general method, against the section's own check."""

from dataclasses import replace

import numpy as np

from solver.materials.concrete import ParabolaRectangle
from solver.materials.softening import Sargin
from solver.members.column import Column, FirstOrder
from solver.members.general import general_totals, worst_utilisation
from solver.ultimate.surface import Surface
from tests.benchmarks import peers
from tests.benchmarks.loads import check, random_loads
from tests.benchmarks.peers import FCD, SIDE, Row, seconds

LOADS, LENGTH = 1000, 90 * SIDE / 12**0.5
COLUMN = Column(LENGTH, (LENGTH, 0.7 * LENGTH))
# Each law for deformations, with its other arguments.
MODELS = {
    "NBR 6118": (ParabolaRectangle(1.1 * FCD), {"load_factor": 1.1}),
    "EN 1992": (Sargin(0.85 * FCD, 0.0022, 0.0035, 29_000), {"creep": 1.5}),
}


def rows():
    loads = random_loads(LOADS)
    checking = seconds(lambda: check(loads))
    return [_row_of(name, loads, checking) for name in MODELS]


def _row_of(name, loads, checking):
    (law, options), plain = MODELS[name], peers.our_section()
    section = replace(plain, rules=replace(plain.rules, concrete=law))
    options = options | {"resistance": Surface(plain)}
    top = loads[1:] * np.random.default_rng(1).uniform(-1, 1, (2, LOADS))

    def general():
        totals = general_totals(section, COLUMN, FirstOrder(loads[0], top, loads[1:]), **options)
        n, moments = loads[0, totals.stable], totals.moments[..., totals.stable]
        return worst_utilisation(options["resistance"], n, moments, np.ones(n.size))

    checked = seconds(general, 1)
    return Row(
        f"the general method of {name} for {LOADS:,} loads, against their section check",
        f"{checked / checking:.0f} × ({checked:.1f} s)",
    )
