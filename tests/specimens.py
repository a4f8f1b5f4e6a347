"""Sections for the solver's tests, in N and mm: a few plain ones, and seeded random ones."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from solver.materials.concrete import ParabolaRectangle, StressBlock, bilinear
from solver.materials.steel import ColdWorked, ElasticPlastic, Steel, through_points
from solver.sections.arrangements import equal_bars, perimeter_bars, ring, ring_bars
from solver.sections.layout import Layout
from solver.sections.section import AxialCap, Group, Rules, Section, StrengthReduction
from solver.sections.shape import Shape, circle, polygon, rectangle

FCD, FYD = 30 / 1.4, 500 / 1.15
PEAK = 0.85 * FCD

CA50 = Steel(ElasticPlastic(FYD, 210_000), FYD / 210_000, 0.010)
CA25 = Steel(ElasticPlastic(FYD / 2, 210_000), FYD / 420_000, 0.010)
CLASS_B = Steel(ColdWorked(FYD, 210_000), FYD / 210_000 + 0.002, 0.010)
B500 = Steel(ElasticPlastic(FYD, 200_000), FYD / 200_000)
INCLINED = Steel(through_points([(FYD / 200_000, FYD), (0.045, 466.0)]), FYD / 200_000, 0.045)
FE415 = Steel(through_points([(0.00144, 288.7), (0.00192, 324.8), (0.0038, 360.9)]), 0.0038)
GRADE60 = Steel(ElasticPlastic(420, 200_000), 0.0021)

NBR = Rules(ParabolaRectangle(PEAK), 0.0035, 0.002)
BLOCK = Rules(StressBlock(PEAK, 0.8, 0.0035), 0.0035, 0.002, narrowing=0.9)
ACI = Rules(
    StressBlock(0.85 * 28, 0.85, 0.003),
    eps_cu=0.003,
    eps_uniform=0.003,
    displaced_concrete=True,
    reduction=StrengthReduction(0.65, 0.9, 0.003),
    axial_cap=AxialCap(0.8, 0.003),
)

# Each concrete, with the steels that a section of it may mix.
MATERIALS = {
    "parabola": (NBR, (CA50, CA25)),
    "class B": (NBR, (CLASS_B, CA50)),
    "C70": (Rules(ParabolaRectangle(42.5, 0.002416, 1.43744), 0.002656, 0.002416), (CA50, CA25)),
    "C90": (Rules(ParabolaRectangle(54.6, 0.0026, 1.4), 0.0026, 0.0026), (CA50, CLASS_B)),
    "no strain limit": (NBR, (B500, CA50)),
    "bilinear": (Rules(bilinear(FCD, 0.00175), 0.0035, 0.00175), (INCLINED, B500)),
    "displaced": (replace(NBR, displaced_concrete=True), (FE415, B500)),
    "block": (BLOCK, (CA50, CA25)),
    "ACI": (ACI, (GRADE60, B500)),
}

_HALF = [(100, 0), (100, 400), (300, 400), (300, 500)]
TEE = polygon(_HALF + [(-x, y) for x, y in reversed(_HALF)])


def reinforced(shape, layout, rules=NBR, steel=CA50):
    return Section.about_centroid(shape, [Group(layout, steel)], rules)


def square(rules=NBR, steel=CA50):
    """400 × 400, with eight bars at a cover ratio of 0.10, and ω = 0.5."""
    area = 0.5 * 400 * 400 * FCD / FYD
    return reinforced(rectangle(400, 400), perimeter_bars(320, 320, 3, 3) * area, rules, steel)


def beam(area=1000.0, rules=NBR, steel=CA50):
    """200 × 500, with one row of two bars at a depth of 450."""
    bars = equal_bars([(-60, -200), (60, -200)]) * area
    return reinforced(rectangle(200, 500), bars, rules, steel)


def turned(section, angle, shift=(0.0, 0.0), scale=1.0):
    """The section redrawn: turned from +y towards +x, moved, and in another unit of length."""
    turn = scale * np.array([[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]])

    def redrawn(rows, points, *factors):
        places = [rows[:, 2 * i : 2 * i + 2] @ turn + shift for i in range(points)]
        return np.hstack([*places, rows[:, 2 * points :] * factors])

    shape, area = section.shape, scale**2
    shape = Shape(tuple(redrawn(r, 1) for r in shape.rings), redrawn(shape.discs, 1, scale, 1))
    groups = [
        Group(
            Layout(
                redrawn(layout.bars, 1, area),
                redrawn(layout.lines, 2, area),
                redrawn(layout.rings, 1, scale, area),
            ),
            steel,
        )
        for layout, steel in section.groups
    ]
    return Section.about_centroid(shape, groups, section.rules)


def turned_loads(loads, angle, scale=1.0):
    n, mx, my = np.asarray(loads) * scale**2
    sine, cosine = scale * np.sin(angle), scale * np.cos(angle)
    return np.array([n, mx * cosine - my * sine, mx * sine + my * cosine])


def random_section(seed):
    """Any shape, with one or two groups of steel in it. The seeds take the materials in turn."""
    rng = np.random.default_rng(seed)
    rules, steels = list(MATERIALS.values())[seed % len(MATERIALS)]
    shape, region = _random_shape(rng)
    area = shape.area * np.exp(rng.uniform(np.log(0.002), np.log(0.06)))
    groups = [
        Group(_random_layout(rng, shape, region) * (area * rng.uniform(0.4, 1)), steel)
        for steel in steels[: rng.choice([1, 1, 2])]
    ]
    return Section.about_centroid(shape, groups, rules)


def symmetric_section(seed):
    """A rectangle, a box, an I or a circle, with steel that has the same two axes of symmetry."""
    rng = np.random.default_rng(seed)
    rules, steels = list(MATERIALS.values())[seed % len(MATERIALS)]
    b, h = np.exp(rng.uniform(np.log(150), np.log([900, 2500])))
    kind = rng.choice(["rectangle", "rectangle", "rectangle", "box", "I", "circle"])
    shape, reach = rectangle(b, h), rng.uniform(0.2 if kind == "rectangle" else 0.8, 0.95, 2)
    if kind == "box":
        shape = shape.without(rectangle(0.7 * b, 0.7 * h))
    if kind == "I":
        notch = np.array([(1, -1), (1, -0.7), (0.3, -0.7), (0.3, 0.7), (1, 0.7), (1, 1)])
        shape = polygon(np.vstack([notch, -notch]) * (b / 2, h / 2))
    bars = rng.integers(2, 6), 2 if kind == "I" else rng.integers(2, 6)
    layouts = [perimeter_bars(*reach * (b, h), *bars), perimeter_bars(*0.9 * reach * (b, h), 2, 2)]
    if kind == "circle":
        shape, layouts = circle(b), [ring_bars(reach[0] * b, 2 * bars[0]), ring(0.6 * b)]
    area = shape.area * np.exp(rng.uniform(np.log(0.002), np.log(0.06)))
    groups = [Group(layout * area, steel) for layout, steel in zip(layouts, steels, strict=True)]
    return Section.about_centroid(shape, groups[: rng.choice([1, 1, 2])], rules)


def random_loads(section, count, seed):
    """Loads in every direction; one in eight lacks N, one Mx, one My, and one both moments."""
    rng = np.random.default_rng(seed)
    b, h = section.shape.size
    eccentricity = np.exp(rng.uniform(np.log(0.01), np.log(0.3), count))
    moments = rng.normal(size=(2, count)) * eccentricity * [[h], [b]]
    loads = np.vstack([rng.uniform(-0.6, 1.3, count), moments]) * PEAK * section.shape.area
    loads[0, 1::8] = loads[1, 3::8] = loads[2, 5::8] = loads[1:, 7::8] = 0
    return loads


def _random_shape(rng):
    """A shape, and the region of it where bars may go."""
    kind = rng.choice(["star", "star", "hollow", "angle", "wall", "rectangle", "round"])
    if kind == "round":
        inner = rng.choice([0, 300])
        shape = circle(600).without(circle(inner)) if inner else circle(600)
        return shape, shapely.Point(0, 0).buffer(280) - shapely.Point(0, 0).buffer(inner / 2 + 20)
    b, h = rng.uniform(200, 900, 2) if kind != "wall" else (150, rng.uniform(2000, 6000))
    outline = np.array([(0, 0), (b, 0), (b, h), (0, h)])
    if kind == "angle":
        t = rng.uniform(80, 150)
        outline = np.array([(0, 0), (2 * b, 0), (2 * b, t), (t, t), (t, 2 * h), (0, 2 * h)])
    if kind in ("star", "hollow"):
        count = rng.integers(4, 11)
        angles = (np.arange(count) + rng.uniform(0, 0.7, count)) * 2 * np.pi / count
        outline = (rng.uniform(0.4, 1, count) * [b * np.cos(angles), h * np.sin(angles)]).T
    holes = [outline * rng.uniform(0.3, 0.6)] if kind == "hollow" else []
    return polygon(outline, holes), shapely.Polygon(outline, holes).buffer(-20)


def _random_layout(rng, shape, region):
    """Scattered bars, one bar, a row, a smeared line, or a ring; of unit area."""
    places = rng.uniform(region.bounds[:2], region.bounds[2:], (2000, 2))
    places = places[shapely.contains_xy(region, *places.T)]
    kind = rng.choice(["bars", "bars", "bars", "bar", "row", "smeared"])
    if kind == "smeared" and len(shape.discs):
        return ring(500)
    if kind in ("row", "smeared"):
        ends = next(p for p in pairwise(places) if region.covers(shapely.LineString(p)))
        if kind == "smeared":
            return Layout(lines=np.array([[*ends[0], *ends[1], 1.0]]))
        return equal_bars(np.linspace(*ends, rng.integers(2, 6)))
    count = 1 if kind == "bar" else rng.integers(3, 13)
    areas = rng.uniform(0.3, 1, count)
    return Layout(bars=np.column_stack([places[:count], areas / areas.sum()]))
