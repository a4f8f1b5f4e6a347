"""A contour point and a finished rosette, against the peers, on one core."""

import numpy as np

from charts.book.book_file import read_book
from charts.common.table_export import csv_bytes
from charts.common.words import Words
from charts.drawing.pdf import render_pdf
from charts.drawing.template import PageTemplate
from charts.inputs.parsing.node import node_of
from solver.arrays import broadcast_flat
from solver.families.contours import contour_family
from solver.ultimate.surface import Surface
from tests.benchmarks import peers
from tests.benchmarks.peers import OMEGA, POINTS_TO_A_CURVE, SQUASH, Row, in_rounds, seconds

# Every one of these 88 curves exists, unlike those of a usual rosette at high ν.
LEVELS, OMEGAS = np.arange(8) / 10, np.arange(1, 12) / 10
ROSETTE = {
    "type": "rosette",
    "arrangement": {"bars_b": 3, "bars_h": 3},
    "cover_ratio": 0.10,
    "nu": LEVELS.tolist(),
    "omega": OMEGAS.tolist(),
}


def rows():
    diagram = peers.concreteproperties_section().biaxial_bending_diagram
    meshed = seconds(lambda: diagram(0.4 * SQUASH, 6, progress_bar=False), 1) / 6
    exact = peers.contour_point_seconds("marin")
    fibre, point, adaptive, rosette = in_rounds(
        peers.contour_point_seconds, _point, _adaptive_point, rosette_seconds
    )
    whole = fibre * POINTS_TO_A_CURVE * LEVELS.size * OMEGAS.size
    return [
        Row(
            "a contour point, against structuralcodes (fibre)",
            f"{fibre / point:,.0f} × ({1e6 * point:.1f} µs, {1e3 * fibre:.1f} ms)",
        ),
        Row("… with adaptive sampling", f"{fibre / adaptive:,.0f} ×"),
        Row("… against structuralcodes (exact)", f"{exact / point:,.0f} ×"),
        Row("… against concreteproperties", f"{meshed / point:,.0f} ×"),
        Row(
            "a finished rosette, against 88 × 36 fibre points",
            f"{whole / rosette:.0f} × ({1e3 * rosette:.0f} ms, {whole:.1f} s)",
        ),
    ]


def _point():
    """The peer's job: evenly spaced neutral axes, all round, for each curve of a rosette."""
    angles = np.linspace(0, 2 * np.pi, POINTS_TO_A_CURVE)
    n, steel_factor, angle = broadcast_flat(*np.ix_(LEVELS * SQUASH, OMEGAS / OMEGA, angles))
    return (
        seconds(lambda: Surface(peers.our_section()).at_axial_force(n, angle, steel_factor), 20)
        / n.size
    )


def _adaptive_point():
    def family():
        surface = Surface(peers.our_section(), SQUASH)
        return contour_family(surface, LEVELS, OMEGAS / OMEGA, tolerance=8e-5 * peers.SIDE)

    return seconds(family) / sum(len(contour.points) for contour in family())


def rosette_seconds():
    return sheet_seconds({"code": "NBR 6118:2023", "steel": "CA-50"}, ROSETTE)


def sheet_seconds(book, entry, repeats=5):
    """The time to solve, draw and write the one sheet of an entry."""
    (sheet,) = read_book(node_of({**book, "charts": [entry]})).sheets
    return seconds(lambda: finish(sheet), repeats)


def finish(sheet):
    """The CSV and the PDF of a sheet."""
    result = sheet.solve()
    return csv_bytes(*sheet.data(result)), render_pdf(sheet.draw(result, PageTemplate(Words())))
