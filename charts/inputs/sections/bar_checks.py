"""Checks that the steel of a section lies in its concrete, and that its sizes are plausible."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import shapely

from charts.inputs.parsing.node import Node
from charts.inputs.sections.bars import THINNEST_BAR, Reinforcement
from charts.inputs.sections.concrete import Concrete
from charts.inputs.sections.dxf.curve import LARGEST_BAR
from charts.inputs.sections.outlines import SIDES_PER_QUADRANT, closed_region, point_text
from solver.arrays import Floats
from solver.sections.shape import Shape

# In mm: steel whose centre is nearer to a face was probably placed in cm.
LEAST_AXIS_DISTANCE = 10.0
USUAL_STEEL_RATIOS = (0.0003, 0.12)


def check_steel(entries: Sequence[Reinforcement], concrete: Concrete, node: Node) -> None:
    """Refuse steel outside the concrete; warn of overlaps, thin cover and unlikely areas."""
    region = closed_region(concrete.shape)
    owners = [entry for entry in entries for _ in entry.layout.bars]
    bars = np.vstack([entry.layout.bars for entry in entries])
    # An area may stand for a bundle or a whole layer, so only a diameter gives a bar a size.
    radii = np.array([(entry.diameter or 0.0) / 2 for entry in owners])
    if owners:
        _check_positions(bars[:, :2], radii, owners, concrete)
        _check_overlaps(bars[:, :2], radii, owners, concrete.unit)
    for entry in entries:
        _check_smeared(entry, region)
    if entries[0].sized:
        _check_areas(entries, concrete, node)


def distances_to_face(centres: Floats, shape: Shape) -> Floats:
    """The distance from each row of x, y to the nearest face."""
    points = shapely.points(centres)
    return _faces(shape).query_nearest(points, return_distance=True, all_matches=False)[1]


@lru_cache(maxsize=4)
def _faces(shape: Shape) -> shapely.STRtree:
    parts = shapely.get_parts(closed_region(shape))
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_rings(parts)]
    edges = np.vstack([np.stack([ring[:-1], ring[1:]], axis=1) for ring in rings])
    return shapely.STRtree(np.asarray(shapely.linestrings(edges)))


def _check_positions(
    centres: Floats, radii: Floats, owners: Sequence[Reinforcement], concrete: Concrete
) -> None:
    region, unit = closed_region(concrete.shape), concrete.unit
    for index in np.flatnonzero(~shapely.contains_xy(region, centres))[:1]:
        left, bottom, right, top = shapely.bounds(region) / unit
        raise owners[index].node.error(
            f"{_bar(index, centres, unit)} is outside the concrete, which has x from {left:.6g} "
            f"to {right:.6g} and y from {bottom:.6g} to {top:.6g}"
            + (", and has holes." if shapely.get_num_interior_rings(region) else ".")
        )
    covers = distances_to_face(centres, concrete.shape)
    for index in np.flatnonzero(covers < radii * (1 - 1e-3))[:1]:
        raise owners[index].node.error(
            f"{_bar(index, centres, unit)} sticks out of the concrete: it is {2 * radii[index]:g} "
            f"mm across, and {_cover_message(covers[index])}"
        )
    for index in np.flatnonzero(covers < LEAST_AXIS_DISTANCE * (1 - 1e-3))[:1]:
        owners[index].node.warn(
            f"{_bar(index, centres, unit)} has hardly any cover: {_cover_message(covers[index])}"
        )


def _cover_message(depth: float) -> str:
    hint = f" A bare number is in mm: for centimetres, write {depth:.3g} cm."
    return f"its centre is {depth:.3g} mm from a face.{hint * bool(depth < LEAST_AXIS_DISTANCE)}"


def _check_overlaps(
    centres: Floats, radii: Floats, owners: Sequence[Reinforcement], unit: float
) -> None:
    places = centres[:, 0] + 1j * centres[:, 1]
    for index in range(1, len(places)):
        least_spacing = np.maximum(0.99 * (radii[:index] + radii[index]), 1e-6)
        for other in np.flatnonzero(np.abs(places[:index] - places[index]) < least_spacing)[:1]:
            owners[index].node.warn(
                f"{_bar(index, centres, unit)} overlaps {_bar(other, centres, unit)} and both are "
                "counted. Where two rows meet at a corner, end one of them a bar short."
            )
            return


def _check_smeared(entry: Reinforcement, region: shapely.Geometry) -> None:
    lines = [shapely.LineString([line[:2], line[2:4]]) for line in entry.layout.lines]
    discs = [shapely.Point(x, y).buffer(r, SIDES_PER_QUADRANT) for x, y, r, _ in entry.layout.rings]
    for path in lines + [disc.exterior for disc in discs]:
        if not shapely.contains_properly(region, path):
            raise entry.node.error(
                "this arrangement runs outside the concrete, since it is fitted to the box round "
                "the section. Place the bars in rows: {from: [x, y], to: [x, y], count: 3}."
            )
        if (depth := shapely.distance(shapely.boundary(region), path)) < 0.99 * LEAST_AXIS_DISTANCE:
            entry.node.warn(f"the steel has hardly any cover: {_cover_message(float(depth))}")
            return


def _check_areas(entries: Sequence[Reinforcement], concrete: Concrete, node: Node) -> None:
    area = sum(entry.layout.area for entry in entries)
    share = area / concrete.shape.area
    statement = f"the steel, {area:.6g} mm², is {100 * share:.3g} % of the concrete"
    if share >= 1:
        raise node.error(f"{statement}. Check the units: a bare size is in mm, and an area in mm².")
    for entry in entries:
        each = entry.layout.area / max(len(entry.layout.bars), 1)
        if each < np.pi * THINNEST_BAR**2 / 4:
            entry.node.warn(
                f"area is {each:g} mm², less than any bar has. If you mean cm², write {each:g} cm2."
            )
            return
        if (entry.diameter or 0) > LARGEST_BAR:
            entry.node.warn(
                f"diameter is {entry.diameter:g} mm, more than any bar has. Is it the area?"
            )
            return
    if not USUAL_STEEL_RATIOS[0] <= share <= USUAL_STEEL_RATIOS[1]:
        node.warn(
            f"{statement}. A bare area is in mm²: it is that of each bar, or of all smeared steel."
        )


def _bar(index: int, centres: Floats, unit: float) -> str:
    """A bar as a message names it: its number and its position."""
    return f"bar {index + 1}, at {point_text(centres[index] / unit)},"
