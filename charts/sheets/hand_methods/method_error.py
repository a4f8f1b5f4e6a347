"""The sheet of one hand method's error, over the axial force and the direction of the load."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, get_args

import numpy as np

from charts.common.words import Words
from charts.drawing import style
from charts.drawing.geometry import Box
from charts.drawing.markup import literal
from charts.drawing.page import Page
from charts.drawing.plot import BOTTOM_ROOM, LEFT_ROOM, Axis, Plot
from charts.drawing.template import PageTemplate
from charts.inputs.codes.notation import CurveKind
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.spec import OneOrMany
from charts.sheets.columns.axes import ChartAxes
from charts.sheets.columns.chart import ColumnEntry, read_charts
from charts.sheets.columns.example import Example
from charts.sheets.hand_methods.chart import EXAMPLE_DIRECTION, MapChart, draw_key
from charts.sheets.hand_methods.error_panel import Panel, draw_panel, error_panel, percent
from charts.sheets.hand_methods.level_map import FALLING, RISING
from charts.sheets.hand_methods.levels import level_rows
from charts.sheets.sheet import Data
from solver.historical.maps import Field, error_maps
from solver.historical.methods import METHODS, NEGLIGIBLE, estimate

PANELS = 3
HEADING_HEIGHT = 5.6


class Entry(ColumnEntry):
    """A hand method's error in the steel, with one panel for each exact amount of steel."""

    method: OneOrMany[str]


class MethodErrorResult(NamedTuple):
    """The panels of a sheet, and the example of the middle one with the method's ω for it."""

    panels: list[Panel]
    example: Example
    estimate: float


@dataclass(frozen=True)
class MethodError(MapChart[MethodErrorResult]):
    """The maps of one hand method's error in the steel, with a panel for each exact ω."""

    type = "method-error"

    def heading(self, words: Words) -> str:
        name = words(f"hand_methods.{self.method_key}")
        return literal(self.title) if self.title else words("historical.error_title", method=name)

    def solve(self) -> MethodErrorResult:
        member, method, omegas = self.member(), METHODS[self.method], self.axes.omegas.tolist()
        maps = error_maps(method, member, self.axes.omegas)
        middle = len(maps) // 2
        example = self.example_at(member, self._example_nu(maps[middle].error), omegas[middle])
        found = estimate(method, member, np.array(example.ratios)[:, None])
        panels = [error_panel(*pair, self.axes.factor) for pair in zip(maps, omegas, strict=True)]
        return MethodErrorResult(panels, example, float(found.omega[0]))

    def data(self, result: MethodErrorResult) -> Data:
        rows = np.vstack(
            [np.insert(level_rows(panel.levels), 0, panel.omega, axis=1) for panel in result.panels]
        )
        rows[:, 3] /= self.axes.factor
        return Data(["omega", "error", "line", "nu", "theta"], rows.tolist())

    def draw(self, result: MethodErrorResult, template: PageTemplate) -> list[Page]:
        words = template.words
        introduction = self._introduction(result, words)
        page, room = self.page_with_text(
            template, result.example, self._example_steps(result, words), introduction
        )
        room = draw_key(page, room, list(self._key_entries(result, words)))
        boxes = room.rows(*[1] * len(result.panels), gap=0.5)
        point = np.array([self.axes.factor * result.example.ratios[0], _direction(result.example)])
        for number, (panel, box) in enumerate(zip(result.panels, boxes, strict=True)):
            plot = self._plot(page, box, panel, words)
            self._draw_panel_heading(plot, panel, words)
            draw_panel(plot, panel, point if number == len(boxes) // 2 else None, words)
        return [page]

    def _example_nu(self, error: Field) -> float:
        """The ν at which the method is least safe in the example's direction.

        The lowest and the highest axial forces are left out.
        """
        row = np.abs(error.y[:, 0] - EXAMPLE_DIRECTION).argmin()
        nu = error.x[row]
        usual = (nu > max(nu[0], 0.2 * nu[-1])) & (nu < 0.7 * nu[-1])
        least = np.nan_to_num(error.values[row, usual], nan=np.inf).argmin()
        return round(float(nu[usual][least]), 2)

    def _plot(self, page: Page, box: Box, panel: Panel, words: Words) -> Plot:
        frame = box.inset(left=LEFT_ROOM - 2, right=2, top=HEADING_HEIGHT, bottom=BOTTOM_ROOM - 0.5)
        top, sweep = panel.corners[1].tolist()
        x, across = self.axial_axis(words, top, frame.width)
        y = Axis(0, round(sweep), 10, "$θ$ (°)")
        height = math.floor(10 * frame.height / sweep) * sweep / 10
        frame = frame._replace(right=frame.left + x.high * across, bottom=frame.top + height)
        if y.high % y.step:
            page.text(frame.left - 1.4, frame.top, words.number(y.high, 0), style.SMALL, "right")
        return Plot(page, frame, x, y)

    def _draw_panel_heading(self, plot: Plot, panel: Panel, words: Words) -> None:
        captions, y = self.captions(words), plot.frame.top - 3.0
        least, greatest = (percent(error, words) for error in (panel.least, panel.greatest))
        exact = {"curve": captions.curve, "value": captions.curve_value(panel.omega)}
        step = words.number(100 * panel.step, 0, up_to=1)
        heading = words("historical.panel", **exact, least=least, greatest=greatest, step=step)
        plot.page.text(plot.frame.left, y, heading, style.BODY)
        across, up = words.number(plot.scale[0] / 10, 0, up_to=1), round(10 * plot.scale[1])
        scale = words("historical.panel_scale", unit=words.number(0.1, 1), across=across, up=up)
        plot.page.text(plot.frame.right, y, scale, style.NOTE, "right")

    def _introduction(self, result: MethodErrorResult, words: Words) -> str:
        captions = self.captions(words)
        ratios = {"x": captions.moment("x"), "y": captions.moment("y")}
        is_octant = bool(result.panels[0].corners[1, 1] < 90)
        sentences = [
            words(f"hand_methods.{self.method_key}_rule"),
            words("historical.error_lines", **ratios),
            words("historical.octant") * is_octant,
            captions.bar_positions,
        ]
        return " ".join(filter(None, sentences))

    def _key_entries(self, result: MethodErrorResult, words: Words) -> Iterator[tuple[int, str]]:
        nowhere = " " + words("historical.nowhere")
        too_little = any(panel.too_little for panel in result.panels)
        failing = any(panel.failing for panel in result.panels)
        yield RISING, words("historical.key_short") + nowhere * (not too_little)
        if METHODS[self.method].places_steel:
            yield FALLING, words("historical.key_failing") + nowhere * (not failing)

    def _example_steps(self, result: MethodErrorResult, words: Words) -> list[str]:
        example, error = result.example, result.estimate / result.example.omega - 1
        verdict = words("historical.is_unsafe" if error < -NEGLIGIBLE else "historical.is_safe")
        theta = words.number(_direction(example), 0)
        return [
            words("historical.exact_steel", steel=self.steel_text(example, example.omega, words)),
            words(
                "historical.method_steel", steel=self.steel_text(example, result.estimate, words)
            ),
            words(
                "historical.read_error", theta=theta, error=percent(error, words), verdict=verdict
            ),
        ]


def sheets(entry: Node, book: Node) -> list[MethodError]:
    """The error sheets of each combination of method, materials and section in the entry."""
    if "method" not in entry:
        raise entry.error("method-error needs a method, such as `method: superposition`.")
    methods = dict.fromkeys(node.choose(METHODS) for node in entry["method"].items())
    charts, all_sheets = list(read_charts(entry, book, Entry)), []
    for method in methods:
        for section, axes, title in charts:
            for values in _panel_values(entry, axes):
                sheet = MethodError(section, replace(axes, values=values), title, method)
                sheet.refuse_out_of_range(
                    METHODS[method].broken_limit(sheet.member()), entry["method"]
                )
                all_sheets.append(sheet)
    return all_sheets


def _panel_values(entry: Node, axes: ChartAxes) -> Sequence[tuple[float, ...]]:
    """The steel of each sheet's panels: the entry's values in threes, or three of the code's."""
    values = tuple(value for value in axes.values if value > 0)
    if not values:
        raise entry[axes.curves].error(
            f"{axes.curves} needs a value above 0: errors are shares of it."
        )
    if not any(kind in entry for kind in get_args(CurveKind)):
        places = {round(share * len(values)) - 1 for share in (0.2, 0.5, 1.0)}
        values = tuple(values[place] for place in sorted(places) if place >= 0)
    return [values[start : start + PANELS] for start in range(0, len(values), PANELS)]


def _direction(example: Example) -> float:
    """The direction of the example's moment, in degrees."""
    return math.degrees(math.atan2(example.ratios[2], example.ratios[1]))
