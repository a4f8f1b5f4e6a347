"""Design loads, and the reading of their table: in kN and kN·m with compression positive."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from charts.common.errors import BadValueError, InputError, shown, warn
from charts.inputs.loads.cells import CellReader
from charts.inputs.loads.column_units import column_units
from charts.inputs.loads.columns import (
    force_columns,
    require_one_kind_of_moment,
    sustained_column,
)
from charts.inputs.loads.export import Export, end_signs, read_export
from charts.inputs.loads.finding import read_table
from charts.inputs.loads.grid import Row
from charts.inputs.loads.headers import (
    END_MOMENTS,
    FORCE_UNITS,
    Column,
    parse_column_choices,
)
from charts.inputs.loads.labels import cells_of, chosen_rows, read_labels
from charts.inputs.loads.layouts import open_layout
from charts.inputs.loads.mapping import column_choices, require_units, warn_of_sign
from charts.inputs.loads.table import Table, Wanted
from charts.inputs.parsing.names import choose, normalise_name
from charts.inputs.parsing.numerals import DecimalMark
from charts.inputs.parsing.units import convert, ratio
from solver.arrays import Floats, Ints

DECIMAL_MARKS: dict[str, DecimalMark] = {"point": ".", "comma": ","}
TOTAL_ROW_NAMES = ("total", "totals", "totais", "sum", "soma")


@dataclass(frozen=True, eq=False)
class Loads:
    """Named design loads: N in kN, positive in compression, and Mx and My in kN·m.

    On a member, `ends` (top and bottom, Mx and My, loads) are the end moments, of which `mx` and
    `my` are the greater. `sustained` is the share of each load that lasts; NaN where not given.
    `member_fault` is the message for a fault in those columns, which a section alone does not read.
    A table's loads have their `rows`, and may have their `members` and come from an `export`.
    `unitless` is true if the user wrote no unit with any of them.
    """

    names: tuple[str, ...]
    n: Floats
    mx: Floats
    my: Floats
    ends: Floats | None = None
    sustained: Floats | None = None
    member_fault: str | None = None
    members: tuple[str, ...] | None = None
    rows: Ints | None = None
    export: Export | None = None
    unitless: bool = False

    def __len__(self) -> int:
        return len(self.names)

    @property
    def end_moments(self) -> Floats:
        """The `ends`; or the constant moments, at the top and at the bottom alike."""
        return np.array([[self.mx, self.my]] * 2) if self.ends is None else self.ends

    def label(self, index: int) -> str:
        """What a sentence calls one of the loads."""
        return load_label(self.names[index], self.members[index] if self.members else None)

    def origin(self, index: int) -> dict[str, Any]:
        """The `member` and the `row` of one of the loads; None for what is not known."""
        row = None if self.rows is None else int(self.rows[index])
        return {"member": self.members[index] if self.members else None, "row": row}

    def take(self, which: Ints) -> "Loads":
        """The loads with these numbers, in this order."""
        return Loads(
            tuple(self.names[index] for index in which),
            self.n[which],
            self.mx[which],
            self.my[which],
            None if self.ends is None else self.ends[..., which],
            None if self.sustained is None else self.sustained[which],
            self.member_fault,
            self.members and tuple(self.members[index] for index in which),
            None if self.rows is None else self.rows[which],
            self.export and self.export.take(which),
            self.unitless,
        )


def load_label(name: str, member: str | None) -> str:
    """A load's name, after that of its member if it has one."""
    return f"{member}: {name}" if member and member != name else name


def loads_of(
    names: tuple[str, ...], columns: Mapping[str, Floats], *, tension_positive: bool = False
) -> Loads:
    """Loads from columns by their roles. A force that has none is zero."""
    zero = np.zeros(len(names))
    # Adding zero turns −0 into 0.
    n = (-1 if tension_positive else 1) * columns.get("N", zero) + 0.0
    by_moment = [
        [columns.get(end, columns.get(role, zero)) + 0.0 for end in ends]
        for role, ends in END_MOMENTS.items()
    ]
    ends: Floats = np.array(by_moment).swapaxes(0, 1)
    top, bottom = ends
    greater = np.asarray(np.where(np.abs(top) >= np.abs(bottom), top, bottom), dtype=float)
    has_ends = any(end in columns for pair in END_MOMENTS.values() for end in pair)
    return Loads(
        names, n, greater[0], greater[1], ends if has_ends else None, columns.get("sustained")
    )


def sustained_share(written: object) -> float:
    """The share of a load that lasts: a number from 0 to 1, or a percentage."""
    share = ratio(written)
    if not 0 <= share <= 1:
        raise BadValueError("it must be a share of the load, from 0 to 1. For 60 %, write 0.6")
    return share


def read_loads(
    path: Path | str,
    *,
    columns: str | Mapping[str, str] = "",
    tension_positive: bool = False,
    sheet: str | None = None,
    decimal: str | None = None,
    layout: str | Path | None = None,
    member: str | Iterable[str] = (),
) -> Loads:
    """Read the loads of a CSV or XLSX table.

    `columns` is as `N=-P,Mx=M3,My=-M2`; `decimal` is point or comma; `layout` is `--from`.
    """
    chosen = parse_column_choices(columns)
    mark = DECIMAL_MARKS[choose(decimal, DECIMAL_MARKS, "--decimal")] if decimal else None
    table = read_table(Path(path), Wanted(chosen, open_layout(layout) if layout else None), sheet)
    choices = column_choices(table, chosen, tension_positive=tension_positive)
    found = force_columns(table, choices)
    stated, rows = column_units(table, found, choices)
    if not rows:
        raise table.grid.error("there are no loads under the header.", table.header[0])
    require_units(table, choices, chosen, stated)
    units = FORCE_UNITS | stated
    reader = CellReader([cells_of(rows, one) for one in found.values()], table.grid.delimiter, mark)
    forces = {
        role: choices.get(role, column.heading).sign
        * convert(
            _read_column(table, rows, column, reader, units[role]), units[role], FORCE_UNITS[role]
        )
        for role, column in found.items()
    }
    labels = read_labels(table, rows, chosen, is_stated=bool(layout) or "N" in chosen)
    export = None
    if table.layout:
        signs = end_signs(table, rows, labels, forces, is_stated="N" in chosen)
        forces = {role: signs * values for role, values in forces.items()}
        to_kn = signs * convert(1.0, units["N"], FORCE_UNITS["N"])
        export = read_export(table, rows, labels, choices, chosen, reader.mark, to_kn)
    fault = None
    try:
        require_one_kind_of_moment(table, choices)
        if lasting := sustained_column(table, choices):
            forces["sustained"] = _read_shares(table, rows, lasting)
    except InputError as error:
        fault = str(error)
    loads = replace(
        loads_of(labels.names, forces, tension_positive=tension_positive and "N" not in choices),
        member_fault=fault,
        members=labels.members,
        rows=np.array([number for number, _ in rows]),
        export=export,
        unitless=not stated and reader.is_plain,
    )
    warn_of_sign(table, choices, chosen, loads.n, tension_positive=tension_positive)
    _warn_of_a_total(loads, table)
    patterns = [member] if isinstance(member, str) else list(member)
    return loads.take(chosen_rows(table, labels, patterns)) if patterns else loads


def _warn_of_a_total(loads: Loads, table: Table) -> None:
    number, cells = table.body[-1]
    names = [loads.names[-1], *map(str, cells if table.layout else ())]
    total = next((name for name in names if normalise_name(name) in TOTAL_ROW_NAMES), None)
    if total and len(loads) > 2:
        warn(
            f"{table.grid.place(number)}: {shown(total)} is taken as a load. "
            "If it only adds up the rows above, delete it."
        )


def _read_column(
    table: Table, rows: list[Row], column: Column, reader: CellReader, unit: str
) -> Floats:
    """The values of a column of forces in its own unit: at once, or failing that cell by cell."""
    cells = cells_of(rows, column)
    if (values := reader.plain_column(cells)) is not None:
        return values
    values = np.empty(len(rows))
    for index, cell in enumerate(cells):
        try:
            values[index] = reader.value(cell, unit)
        except BadValueError as fault:
            message = fault.about(
                column.heading.name, cell.strip() if isinstance(cell, str) else cell
            )
            raise table.grid.error(message, rows[index][0], column.position) from None
    return values


def _read_shares(table: Table, rows: list[Row], column: Column) -> Floats:
    """The column of lasting shares, with NaN for an empty cell. A comma in one is decimal."""
    shares = np.full(len(rows), np.nan)
    for index, cell in enumerate(cells_of(rows, column)):
        if not (text := str(cell).strip().replace(",", ".")):
            continue
        in_per_cent = column.heading.unit == "%" and "%" not in text
        try:
            shares[index] = sustained_share(text + " %" * in_per_cent)
        except BadValueError as fault:
            message = fault.about(column.heading.name, cell)
            raise table.grid.error(message, rows[index][0], column.position) from None
    return shares
