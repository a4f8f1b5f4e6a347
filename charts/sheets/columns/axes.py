"""What a chart plots: the code's own ratios, and how they follow from ν, μ and ω."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil, floor
from typing import Annotated, get_args

import numpy as np
from pydantic import Field

from charts.inputs.codes.materials import Materials
from charts.inputs.codes.notation import LARGEST_CURVE, CurveKind
from charts.inputs.parsing.limits import CURVES_PER_CHART
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.spec import OneOrMany, Ratio, Spec
from solver.arrays import Floats

# More than this is a force written by mistake.
LARGEST_LEVEL = 9
TENTH = 0.1
# Where more curves than this would be added to the code's own, they stand twice as far apart.
FEW_CURVES = 5
# As/Ac outside laps, for a code that sets no limit.
CUSTOMARY_GREATEST_RATIO = 0.04


# The values from `start` to `to`, a `step` apart.
class Steps(Spec):
    start: Ratio = Field(default=0.0, alias="from")
    to: Ratio
    step: Annotated[Ratio, Field(gt=0)]


WrittenSeries = Steps | OneOrMany[Ratio]


def read_series(node: Node, least: float, most: float) -> tuple[float, ...]:
    """The values of a number, a list or `{from, to, step}`, in rising order without repeats.

    Each must lie from `least` to `most`.
    """
    if isinstance(node.value, dict):
        steps = node.parse(Steps)
        if steps.to < steps.start:
            raise node.error(
                f"{node.name} runs from {steps.start:g} down to {steps.to:g}: swap them."
            )
        count = floor(min((steps.to - steps.start) / steps.step + 1e-9, CURVES_PER_CHART)) + 1
        values = [steps.start + index * steps.step for index in range(count)]
    else:
        values = list(node.parse(OneOrMany[Ratio]))
    if len(values) > CURVES_PER_CHART:
        raise node.error(f"{node.name} has more values than the limit of {CURVES_PER_CHART:,}.")
    for value in values:
        if not least <= value <= most:
            hint = f" For {value:g} %, write {value / 100:g}." if 0 < value / 100 <= most else ""
            raise node.error(
                f"{node.name} has {value:g}, but each must be from {least:g} to {most:g}.{hint}"
            )
    return tuple(sorted({round(value, 9) + 0.0 for value in values}))


@dataclass(frozen=True)
class ChartAxes:
    """The quantities that a chart plots, and the values of steel for which it has curves.

    `curves` names the steel ratio in which `values` are given.
    """

    materials: Materials
    curves: CurveKind
    values: tuple[float, ...]

    @cached_property
    def factor(self) -> float:
        """The factor from ν and μ to the plotted values: fcd/fck where the code divides by fck."""
        materials = self.materials
        return materials.fcd / materials.code.notation.divisor(materials.fck, materials.fcd)

    @property
    def in_mpa(self) -> bool:
        """Whether the axes are stresses, and not ratios."""
        return self.materials.code.notation.strength == "MPa"

    @property
    def scale_units(self) -> tuple[float, float]:
        """The plotted moment and the plotted force that take a round number of millimetres."""
        return (1.0, 10.0) if self.in_mpa else (TENTH, TENTH)

    @cached_property
    def omega_per_value(self) -> float:
        """The factor from the curves' own steel ratio to ω."""
        materials = self.materials
        steel_ratio_per_value = {
            "omega": materials.fcd / materials.fyd,
            "omega_k": materials.fck / materials.fyk,
            "rho": 1.0,
            "p_fck": materials.fck / 100,
        }
        return steel_ratio_per_value[self.curves] / steel_ratio_per_value["omega"]

    @property
    def omegas(self) -> Floats:
        """The ω of each curve."""
        return np.multiply(self.values, self.omega_per_value, dtype=float)

    def plotted(self, points: Floats) -> Floats:
        """Rows of (ν, μ) as points of the chart, which has the moment across and the force up."""
        return self.factor * points[..., ::-1]

    def value_of(self, omega: float) -> float:
        """ω as the steel ratio with which the curves are labelled."""
        return round(omega / self.omega_per_value, 9)


def to_greatest_steel(axes: ChartAxes) -> ChartAxes:
    """The axes with curves added, up to the code's most steel outside laps in every concrete."""
    materials, values = axes.materials, axes.values
    columns = materials.code.columns
    ratio = columns.max_outside_laps or columns.max_ratio or CUSTOMARY_GREATEST_RATIO
    if len(values) < 2:
        return axes
    weakest = min(one.fcd for one in materials.classes())
    greatest = min(axes.value_of(ratio * materials.fyd / weakest), LARGEST_CURVE[axes.curves])
    missing, step = greatest - values[-1], values[-1] - values[-2]
    if missing > FEW_CURVES * step:
        step *= 2
    added = range(1, ceil(missing / step - 1e-6) + 1)
    return replace(axes, values=(*values, *(round(values[-1] + k * step, 9) for k in added)))


def curve_keys(entry: Node) -> list[CurveKind]:
    """The keys by which an entry chooses its curves."""
    return [kind for kind in get_args(CurveKind) if kind in entry]


def read_axes(entry: Node, materials: Materials) -> ChartAxes:
    """The axes of a chart, with the curves that the entry asks for or else the code's own."""
    given = curve_keys(entry)
    if len(given) > 1:
        raise entry[given[1]].error(f"{given[0]} and {given[1]} both choose the curves. Keep one.")
    notation = materials.code.notation
    if not given:
        return ChartAxes(materials, notation.curves, notation.default_curves)
    kind = given[0]
    if kind == "rho" and materials.concrete_name is None:
        raise entry[kind].error(
            "curves of rho hold for one concrete. Name it, as in `concrete: C30`."
        )
    return ChartAxes(materials, kind, read_series(entry[kind], 0, LARGEST_CURVE[kind]))


def read_levels(entry: Node, axes: ChartAxes) -> tuple[float, ...]:
    """The values of ν that the entry asks for, or else the code's own.

    An entry gives them as `nu`, or as `levels` of the code's own axial ratio.
    """
    if "nu" in entry and "levels" in entry:
        raise entry["levels"].error("nu and levels both choose the sectors. Keep one.")
    if node := entry.get("nu"):
        return read_series(node, -LARGEST_LEVEL, LARGEST_LEVEL)
    levels = axes.materials.code.notation.levels
    if node := entry.get("levels"):
        largest = LARGEST_LEVEL * (axes.factor if axes.in_mpa else 1)
        levels = read_series(node, -largest, largest)
    return tuple(level / axes.factor for level in sorted(set(levels)))
