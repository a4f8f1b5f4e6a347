"""Tables of results as CSV and XLSX. Text stays text: no spreadsheet takes it for a formula."""

import csv
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple, TypeAlias, cast

from charts.common.errors import InputError, listed, shown
from charts.common.files import atomic_write

Cell: TypeAlias = float | str | bool | None
Rows: TypeAlias = Iterable[Sequence[Cell]]

TABLE_SUFFIXES = (".xlsx", ".csv")
NUMBER = "%.9g"
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
ROWS_AT_ONCE = 2000


class CsvStyle(NamedTuple):
    """How a CSV file is written: its separator, its decimal mark and its encoding."""

    separator: str
    decimal_mark: str
    encoding: str


PLAIN_CSV = CsvStyle(",", ".", "utf-8")
# Excel takes a file for UTF-8 only if it has a byte-order mark, and where its decimal mark is a
# comma it splits a line at semicolons.
EXCEL_CSV = {"point": CsvStyle(",", ".", "utf-8-sig"), "comma": CsvStyle(";", ",", "utf-8-sig")}


def csv_style(excel: str | None) -> CsvStyle:
    """The style for an Excel whose decimal mark is `point` or `comma`; for None, the plain one."""
    if excel is None:
        return PLAIN_CSV
    if style := EXCEL_CSV.get(excel.strip().lower()):
        return style
    raise InputError(
        f"excel is {shown(excel)}, but it must be {listed(EXCEL_CSV)}: the decimal mark that "
        "your Excel shows."
    )


def save_table(path: Path, columns: Sequence[str], rows: Rows, excel: str | None = None) -> None:
    """Write a table as CSV or XLSX, as the suffix says. None and NaN are empty cells."""
    suffix, style = path.suffix.lower(), csv_style(excel)
    if suffix not in TABLE_SUFFIXES:
        raise InputError(f"{path}: a table is saved as .csv or .xlsx.")
    with atomic_write(path) as draft:
        if suffix == ".xlsx":
            _write_workbook(draft, columns, rows)
        else:
            with draft.open("w", encoding=style.encoding, newline="") as file:
                file.writelines(_csv_text(columns, rows, style))


def csv_bytes(columns: Sequence[str], rows: Rows, style: CsvStyle = PLAIN_CSV) -> bytes:
    """A table as the bytes of a CSV file."""
    return "".join(_csv_text(columns, rows, style)).encode(style.encoding)


def csv_rows(data: bytes, style: CsvStyle) -> Iterator[list[str]]:
    """The cells of a file from `csv_bytes`, its header first, with points for decimal marks."""
    lines = data.decode(style.encoding).splitlines()
    for cells in csv.reader(lines, delimiter=style.separator):
        yield [cell.replace(style.decimal_mark, ".") for cell in cells]


def _csv_text(columns: Sequence[str], rows: Rows, style: CsvStyle) -> Iterator[str]:
    """The text of a CSV file, in blocks of lines. The csv module would take twice as long."""
    remaining = iter(rows)
    block: list[Sequence[Cell]] = [columns]
    while block:
        texts = [_csv_column(cells, style) for cells in zip(*block, strict=True)]
        yield "\n".join(map(style.separator.join, zip(*texts, strict=True))) + "\n"
        block = list(islice(remaining, ROWS_AT_ONCE))


def _csv_column(cells: tuple[Cell, ...], style: CsvStyle) -> Iterable[str]:
    """The text of each cell. A column of one type is written at once, several times faster."""
    types = set(map(type, cells))
    if types == {str}:
        return map({cell: _csv_cell(cell, style) for cell in set(cells)}.__getitem__, cells)
    if types == {float} and math.isfinite(sum(cast(tuple[float, ...], cells))):
        # The columns that name a curve repeat a few values.
        few = tuple(set(cells)) if cells[:1] == cells[1:2] else cells
        numbers = f"{NUMBER} " * len(few) % few
        texts = numbers.replace("-0 ", "0 ").replace(".", style.decimal_mark).split()
        return texts if few is cells else map(dict(zip(few, texts, strict=True)).__getitem__, cells)
    return [_csv_cell(cell, style) for cell in cells]


def _csv_cell(cell: Cell, style: CsvStyle = PLAIN_CSV) -> str:
    if isinstance(cell, str):
        text = f"'{cell}" if cell.lstrip(" ").startswith(FORMULA_STARTS) else cell
        is_bare = set(text).isdisjoint(f'{style.separator}"\r\n')
        return text if is_bare else '"' + text.replace('"', '""') + '"'
    if isinstance(cell, bool):
        return str(cell).lower()
    if cell is None or math.isnan(cell):
        return ""
    return (NUMBER % (cell + 0.0)).replace(".", style.decimal_mark)


def _write_workbook(path: Path, columns: Sequence[str], rows: Rows) -> None:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    def text(value: str, font: Font | None = None) -> object:
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("\ufffd", value))
        cell.data_type = "s"
        if font:
            cell.font = font
        return cell

    def stored(cell: Cell) -> object:
        if isinstance(cell, str):
            return text(cell)
        return cell if cell is None or math.isfinite(cell) else _csv_cell(cell) or None

    # Opened first: a workbook that is abandoned half written complains as it is collected.
    with path.open("wb") as file:
        workbook = Workbook(write_only=True)
        workbook.properties.creator = "abaco"
        sheet = workbook.create_sheet("abaco")
        sheet.freeze_panes = "A2"
        for number, column in enumerate(columns, 1):
            sheet.column_dimensions[get_column_letter(number)].width = max(13, len(column) + 3)
        header = [text(column, Font(bold=True)) for column in columns]
        for row in chain([header], ([stored(cell) for cell in row] for row in rows)):
            sheet.append(row)
        workbook.save(file)
