"""The sheet of the exact Parme β, or load-contour exponent, over the steel and the axial force."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple, TypeAlias

import numpy as np

from charts.common.words import Words
from charts.drawing import style
from charts.drawing.geometry import Box
from charts.drawing.markup import literal
from charts.drawing.page import Page, text_at
from charts.drawing.plot import BOTTOM_ROOM, LEFT_ROOM, Axis, Plot, round_step
from charts.drawing.template import PageTemplate
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.spec import OneOrMany
from charts.sheets.columns.chart import ColumnEntry, read_charts
from charts.sheets.columns.example import Example
from charts.sheets.columns.family_plot import draw_example_lines, largest_scale
from charts.sheets.columns.legend import above_note, draw_note, scale_note
from charts.sheets.hand_methods import level_map
from charts.sheets.hand_methods.chart import MapChart, draw_key
from charts.sheets.hand_methods.level_map import LevelStyle
from charts.sheets.hand_methods.levels import (
    Level,
    Region,
    level_lines,
    level_rows,
    multiples,
    region_above,
)
from charts.sheets.sheet import Data
from solver.arrays import Floats
from solver.historical.conditions import exponent_from_beta, parme_beta
from solver.historical.maps import BETA_MAP_TOP, Field, beta_map
from solver.historical.methods import EXPONENTS, METHODS

Lines: TypeAlias = Literal["beta", "exponent"]
# The lines are further apart where the values change fast.
VALUES: dict[Lines, list[float]] = {
    "beta": [*multiples(0.01, 0.3, 0.75), *multiples(0.05, 0.7, 1)],
    "exponent": [*multiples(0.05, 0.5, 1.5), *multiples(0.1, 1.4, 2.5), 2.5, 3, 4],
}
BOLD_STEPS: dict[Lines, float] = {"beta": 0.05, "exponent": 0.5}
USUAL_METHOD = "parme-0.65"


class Entry(ColumnEntry):
    """The exact shape of the contour, hatched where the exponent of `method` is too high."""

    lines: Lines = "beta"
    method: OneOrMany[str] = (USUAL_METHOD,)


class ContourExponentResult(NamedTuple):
    """The level lines of the map, its unsafe region, its upper edge `top`, and the example.

    Points are in the plotted ratios. The example has the exact `beta`, and the uniaxial
    `strengths` μx and μy.
    """

    levels: list[Level]
    unsafe: Region
    top: Floats
    example: Example
    beta: float
    strengths: Floats


@dataclass(frozen=True)
class ContourExponent(MapChart[ContourExponentResult]):
    """The map of a section's exact β or exponent, as `lines` chooses, over ω and ν."""

    lines: Lines

    type = "contour-exponent"

    def parameters(self) -> dict[str, object]:
        return super().parameters() | {"lines": self.lines}

    def heading(self, words: Words) -> str:
        name = words(f"hand_methods.{self.method_key}")
        return literal(self.title or "") or words(f"historical.{self.lines}_title", method=name)

    def solve(self) -> ContourExponentResult:
        member, axes = self.member(), self.axes
        omega, nu, beta = beta_map(member, *axes.omegas[[0, -1]])
        alpha = exponent_from_beta(beta)
        plotted = omega / axes.omega_per_value, nu * axes.factor
        shown = beta if self.lines == "beta" else alpha
        excess = EXPONENTS[self.method](member, nu, omega) - alpha
        middle = self.example_omega
        example = self.example_at(member, 0.6 * member.greatest_nu(np.array([middle]))[0], middle)
        at_example = member, np.array(example.ratios[:1]), np.array([example.omega])
        return ContourExponentResult(
            level_lines(Field(*plotted, shown), VALUES[self.lines]),
            region_above(Field(*plotted, excess), 0.0),
            np.column_stack([row[-1] for row in plotted]),
            example,
            float(parme_beta(*at_example)[0]),
            member.uniaxial_strengths(*at_example[1:])[:, 0],
        )

    def data(self, result: ContourExponentResult) -> Data:
        rows = level_rows(result.levels) * (1, 1, self.axes.omega_per_value, 1 / self.axes.factor)
        return Data([self.lines, "line", "omega", "nu"], rows.tolist())

    def draw(self, result: ContourExponentResult, template: PageTemplate) -> list[Page]:
        words, example = template.words, result.example
        introduction = " ".join(
            [words(f"historical.{self.lines}_lines"), self.captions(words).bar_positions]
        )
        page, room = self.page_with_text(
            template, example, self._example_steps(result, words), introduction.strip()
        )
        meaning = words(
            "historical.key_exponent", rule=words(f"hand_methods.{self.method_key}_alpha")
        )
        meaning += f" {words('historical.nowhere')}" * (not result.unsafe)
        room = draw_key(page, room, [(level_map.RISING, meaning)])
        plot = self._plot(page, above_note(room, ""), result, words)
        level_map.tint(plot, result.unsafe)
        plot.draw_axes(words)
        level_map.hatch(plot, result.unsafe)
        self._draw_top(plot, result.top, words)
        curves = level_map.draw_levels(
            plot, result.levels, lambda value: self._level_style(value, words)
        )
        point = self.axes.value_of(example.omega), self.axes.factor * example.ratios[0]
        draw_example_lines(plot, np.array(point))
        level_map.label_levels(plot, curves)
        level_map.label_region(plot, result.unsafe, words("historical.unsafe"))
        draw_note(page, room, scale_note(plot.scale, words))
        return [page]

    def _plot(self, page: Page, room: Box, result: ContourExponentResult, words: Words) -> Plot:
        frame = room.inset(left=LEFT_ROOM, right=3, top=1, bottom=BOTTOM_ROOM)
        low, high = self.axes.values[0], self.axes.values[-1]
        across = largest_scale(high - low, frame.width)
        x = Axis(low, high, round_step(12 / across), self.captions(words).curve)
        y, up = self.axial_axis(words, result.top[:, 1].max(), frame.height)
        right, top = frame.left + (high - low) * across, frame.bottom - y.high * up
        return Plot(page, frame._replace(right=right, top=top), x, y)

    def _draw_top(self, plot: Plot, top: Floats, words: Words) -> None:
        """Blank out what lies above the map."""
        frame, line = plot.frame, plot.place(top)
        corners = [(frame.right, frame.top), (frame.left, frame.top)]
        plot.page.area([np.vstack([line, corners])], style.WHITE, style.FRAME)
        plot.labeller.avoid([line])
        note = words("historical.nearly_axial", share=round(100 * BETA_MAP_TOP))
        x, y = frame.left + frame.width / 4, (frame.top + line[len(line) // 4, 1]) / 2
        plot.labeller.write_first_clear([text_at(x, y, note, style.NOTE, "centre")])

    def _level_style(self, value: float, words: Words) -> LevelStyle:
        bold = round(value / BOLD_STEPS[self.lines], 6).is_integer()
        return LevelStyle(style.BOLD_CURVE if bold else style.CURVE, words.number(value, 2), bold)

    def _example_steps(self, result: ContourExponentResult, words: Words) -> list[str]:
        example, alpha = result.example, float(exponent_from_beta(np.array(result.beta)))
        ratios = np.array(example.ratios[1:]) / result.strengths
        x, y = (words.number(ratio, 3) for ratio in ratios)
        reading = {"beta": words.number(result.beta, 3), "alpha": words.number(alpha, 2)}
        return [
            words("historical.given_steel", steel=self.steel_text(example, example.omega, words)),
            words("historical.read_beta", **reading),
            words("historical.contour_sum", x=x, y=y, sum=words.number((ratios**alpha).sum(), 2)),
        ]


def sheets(entry: Node, book: Node) -> list[ContourExponent]:
    """One map for each combination of method, materials and section in the entry."""
    node = entry.get("method")
    methods = [item.choose(EXPONENTS) for item in node.items()] if node else [USUAL_METHOD]
    charts, all_sheets = list(read_charts(entry, book, Entry)), []
    for method in dict.fromkeys(methods):
        for section, axes, title in charts:
            if section.shape.is_round:
                raise entry["shape"].error(
                    "contour-exponent is for rectangles: the contour of a round section is a "
                    "circle, or very nearly, with β = 0.707 and an exponent of 2."
                )
            values = tuple(value for value in axes.values if value > 0)
            if len(values) < 2:
                raise (entry.get(axes.curves) or entry).error(
                    f"{axes.curves} needs two values above 0, the ends of its axis: [0.1, 1.0]."
                )
            lines = entry.parse(Entry).lines
            sheet = ContourExponent(section, replace(axes, values=values), title, method, lines)
            sheet.refuse_out_of_range(METHODS[method].broken_limit(sheet.member()), node or entry)
            all_sheets.append(sheet)
    return all_sheets
