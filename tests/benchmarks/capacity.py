"""A capacity sheet of six cages, against the default rosette that it stands in for."""

from functools import partial
from itertools import pairwise, product

import numpy as np

from charts.book.book_file import read_book
from charts.inputs.loads.reader import Loads
from charts.inputs.parsing.node import node_of
from tests.benchmarks.contours import sheet_seconds
from tests.benchmarks.peers import Row, in_rounds

NBR = {"code": "NBR 6118:2023", "steel": "CA-50", "concrete": "C30"}
EUROCODE = {"code": "EN 1992-1-1:2004", "steel": "B500B", "concrete": "C30/37"}
ACI = {"code": "ACI 318-19", "steel": "Grade 60", "concrete": "4000 psi"}
SHEET = {"type": "capacity", "section": {"b": 300, "h": 600}, "axis_distance": 60}
ROSETTE = {
    "type": "rosette",
    "arrangement": {"bars_b": 3, "bars_h": 4},
    "cover_ratio": {"x": 0.2, "y": 0.1},
}
METHODS = [
    (NBR, "curvature", "stiffness"),
    (EUROCODE, "curvature", "stiffness"),
    (ACI, "stiffness"),
]


def rows():
    for book, *methods in METHODS:
        members = [{"member": {"length": 4000, "second_order": name}} for name in methods]
        entries = ROSETTE, *(SHEET | keys for keys in ({}, *members))
        measures = (partial(sheet_seconds, book, entry, 1) for entry in entries)
        rosette, alone, *slender = in_rounds(*measures, rounds=2 if book is ACI else 5)
        yield Row(
            f"a capacity sheet to {book['code']} against a rosette: the section; a member",
            f"{alone / rosette:.1f} ×; {max(slender) / rosette:.1f} × ({max(slender):.1f} s)",
        )
    yield _reading()


def _reading():
    """The hardest load that the printed rule accepts between two panels, on ordinary columns."""
    random, worst, count = np.random.default_rng(0), 0.0, 0
    for (book, *_), side, length in product(METHODS, (200, 300), (2000, 3000, 4500)):
        cages = [{"bars_b": 2, "bars_h": 4, "diameter": size} for size in (12, 22)]
        entry = {"section": {"b": side, "h": 500}, "member": {"length": length}, "cages": cages}
        (sheet,) = read_book(node_of({**book, "charts": [SHEET | entry]})).sheets
        result = sheet.solve()
        for one, about in product(result.cages, pairwise(result.levels)):
            if about[1] not in one.curves.contours:
                continue
            # Just inside the lesser of the two contours, at a force between them.
            margin = sheet.column.panel_margin
            edge = np.vstack([one.curves.contours[level] for level in about]) / (1.001 + margin)
            edge = np.tile(edge[(edge > 0).all(axis=1)], (3, 1))
            edge[:, 0] = random.uniform(*about, len(edge))
            loads = [load for load in edge if one.encloses(load, about, margin)]
            if loads:
                n, mx, my = np.transpose(loads)
                found = one.cage.setup.verify(Loads(("",) * len(loads), n, mx, my))
                worst, count = max(worst, found.demand.max()), count + len(loads)
    measure = f"the greatest utilisation of {count:,} loads at the edge of what a sheet accepts"
    return Row(measure, f"{worst:.3f}")
