"""The ultimate strain planes, numbered by one parameter: the stage.

| stage | domains     | the plane turns about                        |
|-------|-------------|----------------------------------------------|
| 0–1   | 1           | A: the steel at its limit; all in tension    |
| 1–2   | 2           | A, while the compressed edge rises to εcu    |
| 2–3   | 3, 4 and 4a | B: the edge at εcu, while x grows to h       |
| 3–4   | 5           | C, until the strain is uniform               |

NBR 6118, Figure 17.1; EN 1992-1-1:2004, Figure 6.1; Galgoul 1975, Figure 8.
"""

from functools import reduce

import numpy as np

from solver.arrays import Floats
from solver.sections.planes import Planes
from solver.sections.section import Section

PURE_TENSION, EDGE_UNSTRAINED, EDGE_CRUSHED, ALL_COMPRESSED, PURE_COMPRESSION = map(float, range(5))

# Stands for a steel with no strain limit. It moves no curve by more than 1e-8 in μ.
UNLIMITED_STRAIN = 10.0
# Steel within this share of the greatest depth counts, more or less, as extreme tension steel.
ONE_LAYER = 0.02


def ultimate_planes(section: Section, stage: Floats, direction: Floats) -> Planes:
    """The ultimate strain plane for each stage and column of `direction`."""
    eps_cu, eps_uniform = section.rules.eps_cu, section.rules.eps_uniform
    bottom, top = section.shape.extent(direction)
    height = top - bottom
    pivots = _steel_pivots(section, top, direction)
    least_limit = min(limit for limit, _ in pivots)
    edge = np.interp(stage, (0, 1, 2, 3, 4), (-least_limit, 0, eps_cu, eps_cu, eps_uniform))

    about_a = reduce(np.minimum, [(edge + limit) / depth for limit, depth in pivots])
    least_x = _depth_at_crushing(pivots, eps_cu)
    about_b = eps_cu / (least_x + np.maximum(stage - EDGE_CRUSHED, 0) * (height - least_x))
    about_c = (PURE_COMPRESSION - stage) * eps_cu / height
    curvature = np.where(
        stage <= EDGE_CRUSHED, about_a, np.where(stage <= ALL_COMPRESSED, about_b, about_c)
    )
    return Planes(edge - curvature * top, curvature, direction)


def stage_at_depth(section: Section, x: Floats, direction: Floats) -> Floats:
    """The stage whose neutral axis lies `x` > 0 below the compressed edge."""
    eps_cu, eps_uniform = section.rules.eps_cu, section.rules.eps_uniform
    bottom, top = section.shape.extent(direction)
    height = top - bottom
    pivots = _steel_pivots(section, top, direction)
    least_x = _depth_at_crushing(pivots, eps_cu)

    shallow, deep = np.minimum(x, least_x), np.maximum(x, height)
    with np.errstate(divide="ignore"):
        edges = [limit * shallow / np.maximum(depth - shallow, 0) for limit, depth in pivots]
    about_a = np.minimum.reduce(edges) / eps_cu
    about_b = (np.clip(x, least_x, height) - least_x) / (height - least_x)
    about_c = 1 - eps_uniform / (eps_cu * (deep / height - 1) + eps_uniform)
    return np.asarray(EDGE_UNSTRAINED + about_a + about_b + about_c)


def stage_at_elongation(section: Section, elongation: Floats, direction: Floats) -> Floats:
    """The stage at which the edge crushes with the furthest steel at this strain in tension."""
    depth = section.shape.extent(direction)[1] - section.layout.extent(direction)[0]
    eps_cu = section.rules.eps_cu
    return stage_at_depth(section, depth * eps_cu / (eps_cu + elongation), direction)


def steel_elongation(section: Section, planes: Planes) -> Floats:
    """The strain of the steel furthest from the compressed edge, positive in tension."""
    return -planes.at_level(section.layout.extent(planes.direction)[0])


def yield_strain_at(section: Section, direction: Floats) -> Floats | float:
    """The yield strain of the extreme tension steel, for each column of `direction`.

    Where steels of several grades are all but equally far from the compressed edge, it passes from
    that of the furthest to the greatest, so that it does not jump as the neutral axis turns.
    """
    if len(grades := {steel.yield_strain for _, steel in section.groups}) == 1:
        return grades.pop()
    strains = np.array([[steel.yield_strain] for _, steel in section.groups])
    top = section.shape.extent(direction)[1]
    depths = np.array([top - layout.extent(direction)[0] for layout, _ in section.groups])
    in_layer = np.maximum(1 - (1 - depths / depths.max(axis=0)) / ONE_LAYER, 0.0)
    return np.asarray(strains.min() + (in_layer * (strains - strains.min())).max(axis=0))


def _steel_pivots(section: Section, top: Floats, direction: Floats) -> list[tuple[float, Floats]]:
    """The strain limit of each group, and the depth of its lowest steel."""
    return [
        (min(steel.strain_limit, UNLIMITED_STRAIN), top - layout.extent(direction)[0])
        for layout, steel in section.groups
    ]


def _depth_at_crushing(pivots: list[tuple[float, Floats]], eps_cu: float) -> Floats:
    """x where the steel and the concrete reach their limits together."""
    depths = [depth * (eps_cu / (eps_cu + limit)) for limit, depth in pivots]
    return reduce(np.maximum, depths)
