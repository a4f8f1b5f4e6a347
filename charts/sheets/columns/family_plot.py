"""What all design charts draw alike: round scales, labelled curves, the example's lines."""

import math
from collections.abc import Iterator, Sequence
from statistics import median_low
from typing import NamedTuple

import numpy as np

from charts.drawing import style
from charts.drawing.geometry import Points
from charts.drawing.labels import outwards_from
from charts.drawing.plot import Axis, Plot, round_step
from charts.sheets.columns.axes import TENTH
from charts.sheets.columns.captions import ChartCaptions

# Millimetres for 0.1, or for another round value, largest first.
ROUND_SCALES = (
    *(500, 400, 300, 250, 200, 150, 120, 100, 80, 70, 60, 50, 45, 40, 35, 30, 28, 25),
    *(22, 20, 18, 16, 15, 14, 12, 10, 9, 8, 7, 6, 5, 4, 3, 2.5, 2, 1.5, 1, 0.5, 0.2),
)
# A curve smaller than this, in millimetres, is a point and is not drawn.
SMALLEST_CURVE = 0.5


class DrawnCurve(NamedTuple):
    """A curve that is drawn but not yet labelled. `number` is the one that the plot gave it."""

    omega: float
    number: int
    bold: bool


def round_scales(unit: float = TENTH) -> Iterator[float]:
    """The scales at which a ruler can read `unit`, in millimetres for 1, largest first."""
    return (scale * (1 / unit) for scale in ROUND_SCALES)


def largest_scale(span: float, length: float, unit: float = TENTH) -> float:
    """The largest round scale at which `span` units fit in `length` millimetres."""
    return next(scale for scale in round_scales(unit) if span * scale <= length)


def scaled_axis(low: float, high: float, scale: float, length: float, spacing: float) -> Axis:
    """An axis that takes in `low` to `high` and grows, by whole fine steps, to fill `length`.

    Its numbers stand at least `spacing` millimetres apart. An end at zero stays there.
    """
    step = round_step(spacing / scale)
    fine = np.diff(Axis(0, step, step).fine_ticks(step * scale))[0]
    spare = length / scale - (high - low)
    start = low - (spare / 2 if low else 0)
    first = min(math.ceil(start / fine - 1e-9), math.floor(low / fine + 1e-9))
    end = first * fine + length / scale
    last = math.floor(end / fine + 1e-9) * fine
    if last < high:
        return Axis(start, start + length / scale, step)
    return Axis(first * fine, last, step)


def draw_curves(
    plot: Plot, curves: Sequence[tuple[float, Points]], captions: ChartCaptions
) -> list[DrawnCurve]:
    """Draw the curve of each (ω, points), with those of round values in bold."""
    drawn, bold_values = [], _bold_values(captions.axes.values)
    for omega, points in curves:
        bold = captions.axes.value_of(omega) in bold_values
        (x, y), (across, up) = points.T, plot.scale
        if max((x.max() - x.min()) * across, (y.max() - y.min()) * up) > SMALLEST_CURVE:
            pen = style.BOLD_CURVE if bold else style.CURVE
            drawn.append(DrawnCurve(omega, plot.curve(points, pen), bold))
    return drawn


def label_curves(
    plot: Plot, drawn: Sequence[DrawnCurve], captions: ChartCaptions, places: Sequence[float]
) -> None:
    """Label each curve with its value, near its one of `places`, a share of its length.

    Bold curves are labelled first. The outermost also gets the symbol, as in ω = 1.0.
    """
    for index in sorted(range(len(drawn)), key=lambda index: (not drawn[index].bold, -index)):
        curve, shares = drawn[index], outwards_from(places[index], 0.5, 16)
        value, font = (
            captions.curve_value(curve.omega),
            style.BOLD_CURVE_LABEL if curve.bold else style.CURVE_LABEL,
        )
        texts = [f"{captions.curve} = {value}"] * (index == len(drawn) - 1) + [value]
        placed = any(plot.labeller.label(curve.number, text, font, shares) for text in texts)
        if curve.bold and not placed:
            # Where curves crowd, a bold label may cover thin ones: it is clear whose it is.
            thin = [other.number for other in drawn if not other.bold]
            plot.labeller.label(curve.number, value, font, shares, over=thin)


def draw_example_lines(plot: Plot, point: Points, foot: float = 0.0) -> None:
    """Draw the example's point, with lines to it from the vertical axis and from y = `foot`."""
    x, y = point
    lines = plot.place([[(x, foot), (x, y)], [(max(plot.x.low, 0), y), (x, y)]])
    plot.page.lines(lines, style.TRACE)
    plot.labeller.avoid(lines)
    plot.point(point)


def _bold_values(values: Sequence[float]) -> Sequence[float]:
    """The values to draw in bold: the round ones, or every other one if too few are round."""
    if len(values) < 5:
        return values
    every = float(median_low(np.diff(values))) * (
        10 if len(values) > 50 else 5 if len(values) > 9 else 2
    )
    round_ones = [value for value in values if abs(math.remainder(value, every)) < 1e-6 * every]
    return round_ones if len(round_ones) > 1 else values[::2]
