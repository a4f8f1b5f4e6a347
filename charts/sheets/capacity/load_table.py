"""The load table that opens a book: the greatest centred load of each section, cage and height."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from charts.common.units import KN
from charts.drawing import style
from charts.drawing.flow import Flow
from charts.drawing.page import Page
from charts.drawing.table import Column, Row, Table
from charts.drawing.template import PageTemplate
from charts.figures.material_labels import code_label, concrete_label, name_label
from charts.sheets.capacity.captions import BREAKS_A_RULE, BY_LEAST_STEEL, Captions
from charts.sheets.capacity.column import CagedColumn


class Listed(NamedTuple):
    """A column, the centred load that each of its cages carries, in kN, and its sheet's page."""

    column: CagedColumn
    strengths: Sequence[float]
    page: int


def centred_strengths(table: Iterable[Sequence[str]]) -> list[float]:
    """The greatest N with no moment of each cage, from the rows of the sheet's CSV."""
    centred = (row for row in table if row[3] == row[4] == "0")
    by_cage = groupby(centred, key=lambda row: row[0])
    return [max(float(row[2]) for row in rows) for _, rows in by_cage]


def load_table_pages(listed: Sequence[Listed], template: PageTemplate) -> list[Page]:
    """The pages of the table: a block for each section and its cages, with a row for each sheet."""
    words = template.words
    codes = list(dict.fromkeys(code_label(one.column.materials.code, words) for one in listed))
    title, subtitle = words("capacity.load_table"), words("capacity.load_table_detail")
    flow = Flow(template, title, subtitle, codes[0] * (len(codes) == 1))
    keys = ["load_table_help"]
    keys += ["load_table_member"] * any(one.column.member for one in listed)
    keys += ["load_table_alone"] * (not all(one.column.member for one in listed))
    keys += ["by_least_steel"] * any(
        cage.greatest_force / KN < strength
        for one in listed
        for cage, strength in zip(one.column.cages, one.strengths, strict=True)
    )
    keys += ["breaks_a_rule"] * any(
        cage.breaks_a_rule for one in listed for cage in one.column.cages
    )
    marks = {"mark": BY_LEAST_STEEL, "rule_mark": BREAKS_A_RULE}
    flow.paragraph(" ".join(words(f"capacity.{key}", **marks) for key in keys))
    blocks: dict[tuple[str, object], list[Listed]] = {}
    for one in listed:
        captions, materials = Captions(one.column, words), one.column.materials
        parts = [captions.name, name_label(materials.steel_name, words), captions.cover]
        parts += [code_label(materials.code, words)] * (len(codes) > 1)
        blocks.setdefault((" · ".join(parts), one.column.cages), []).append(one)
    for (heading, _), block in blocks.items():
        flow.heading(heading)
        for table in _tables(block, template):
            flow.table(table, last_together=min(len(block), 12))
    return flow.pages


def _tables(block: Sequence[Listed], template: PageTemplate) -> Iterator[Table]:
    """A column for each cage, in as many tables as they need."""
    words, cages = template.words, block[0].column.cages
    captions = Captions(block[0].column, words)
    unit, area = captions.units.force.name, captions.units.area
    group = words("capacity.load_table_unit", unit=unit, **captions.symbols)
    for numbers in block[0].column.cage_groups:
        heads = [
            f"{captions.cage_name(cages[k])}\n{area.text(cages[k].area, words)}" for k in numbers
        ]
        columns = [
            *(Column(words(f"capacity.{key}"), "left") for key in ("concrete", "height")),
            *(Column(head, group=group) for head in heads),
            Column(words("capacity.page")),
        ]
        rows = []
        for column, strengths, page in block:
            loads = [
                captions.centred_load(strengths[k], column.cages[k].greatest_force / KN)
                for k in numbers
            ]
            labels = concrete_label(column.materials, words), Captions(column, words).height
            rows.append(Row([*labels, *loads, str(page)]))
        heights = len({row.cells[1] for row in rows})
        yield Table(columns, rows, style.BODY, band=heights if 1 < heights < len(rows) else 5)
