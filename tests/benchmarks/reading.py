"""How the cost of reading grows with the input, and how soon a file past a limit is refused."""

import tracemalloc
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time
from timeit import repeat
from zipfile import ZIP_DEFLATED, ZipFile

import ezdxf
import numpy as np
import openpyxl

from charts.common.errors import InputError
from charts.inputs.loads.reader import read_loads
from charts.inputs.parsing import limits
from charts.inputs.parsing.yaml_file import read_yaml
from charts.inputs.sections.file import read_section
from tests.benchmarks.peers import Row

MATERIALS = "code: NBR 6118:2023\nconcrete: C30\nsteel: CA-50\n"


def reader_of(path, text, read):
    """Write `text` to `path`, and return a function that reads it.

    Each maker below returns such a function, for an input of `count` items.
    """
    path.write_text(text, encoding="utf-8")
    return lambda: read(path)


def forces(count):
    """Random rows of N, Mx and My."""
    return np.random.default_rng(0).uniform(0, 5000, (count, 3)).round(2).tolist()


def plain_table(path, count):
    """A CSV file of loads."""
    rows = "".join(f"U{at},{n},{mx},{my}\n" for at, (n, mx, my) in enumerate(forces(count)))
    return reader_of(path, "name,N,Mx,My\n" + rows, read_loads)


def decimal_comma_table(path, count):
    """A CSV file of loads with numbers written as 1.250,50."""
    rows = "".join(f"U;{n:,.2f};{mx:,.2f};{my:,.2f}\n" for n, mx, my in forces(count))
    return reader_of(path, "name;N;Mx;My\n" + rows.translate(str.maketrans(",.", ".,")), read_loads)


def workbook(path, count):
    """A workbook of loads."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    for row in [["N", "Mx", "My"], *forces(count)]:
        sheet.append(row)
    book.save(path)
    return lambda: read_loads(path)


def long_workbook(path, count):
    """A workbook with one row repeated in its XML, which is far quicker than writing each."""
    reading = workbook(path, 1)
    with ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    body = b"<row>" + b"<c><v>1250.5</v></c>" * 3 + b"</row>"
    with ZipFile(path, "w", ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data.replace(b"</sheetData>", body * count + b"</sheetData>"))
    return reading


def on_circle(radius, count):
    """Points evenly spaced round a circle."""
    turns = np.linspace(0, 2 * np.pi, count, endpoint=False)
    return (radius * np.column_stack([np.cos(turns), np.sin(turns)])).round(3).tolist()


def section(path, count):
    """A section file with `count` vertices and as many bars."""
    bars = "".join(f"  - {{at: {point}, diameter: 14}}\n" for point in on_circle(4900, count))
    text = f"{MATERIALS}section: {{outline: {on_circle(5000, count)}}}\nbars:\n{bars}"
    return reader_of(path, text, read_section)


def drawing(path, count):
    """A section file that names a DXF drawing with `count` bars."""
    document = ezdxf.new(units=4)
    document.modelspace().add_lwpolyline(on_circle(5000, min(count, 2000)), close=True)
    for point in on_circle(4900, count):
        document.modelspace().add_circle(point, 7)
    document.saveas(path.with_suffix(".dxf"))
    return reader_of(path, f"{MATERIALS}section: {path.with_suffix('.dxf')}", read_section)


def values(path, count):
    """A YAML file with one long list."""
    return reader_of(path, f"key: [{'0.5, ' * count}]", read_yaml)


def nesting(path, count):
    """A YAML file of lists nested `count` deep."""
    return reader_of(path, "[" * count, read_yaml)


def aliases(path, count):
    """A YAML file of `count` levels, each with nine aliases of the one before."""
    levels = "".join(f"k{at + 1}: &k{at + 1} [{f'*k{at}, ' * 9}]\n" for at in range(count))
    return reader_of(path, "k0: &k0 1\n" + levels, read_yaml)


def cpu_seconds(work):
    """The least processor time of three runs, which a busy machine disturbs less than the clock."""
    return min(repeat(work, setup="gc.enable()", timer=process_time, number=1, repeat=3))


def refusal_cost(reading):
    """The seconds and the peak megabytes that it takes to refuse a file."""

    def refused():
        with suppress(InputError):
            reading()
            raise AssertionError("the file was accepted")

    time = cpu_seconds(refused)
    tracemalloc.start()
    refused()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return time, peak / limits.MEGABYTE


GROWTH = (
    ("loads in CSV", plain_table, 100_000),
    ("loads in CSV, written as 1.250,50", decimal_comma_table, 100_000),
    ("loads in XLSX", workbook, 50_000),
    ("vertices and bars in YAML", section, 2000),
    ("vertices and bars in DXF", drawing, 2000),
    ("YAML values", values, 45_000),
)
PAST_LIMITS = (
    ("loads in CSV", plain_table, 510_000),
    ("loads in XLSX", long_workbook, 510_000),
    ("vertices and bars in YAML", section, 5000),
    ("objects in DXF", drawing, 30_000),
    ("YAML values", values, 190_000),
    ("levels of nesting", nesting, 900_000),
    ("levels of ninefold aliases", aliases, 15),
)


def rows():
    """The benchmark's rows: the growth of each reader's time, and the cost of each refusal."""
    with TemporaryDirectory() as folder:
        path = Path(folder) / "input"
        for name, make, size in GROWTH:
            small, large = (cpu_seconds(make(path, count)) for count in (size // 10, size))
            measure = f"Reading {size:,} {name} ÷ a tenth as many"
            yield Row(measure, f"{large / small:.1f} ({large:.2f} s)")
        for name, make, size in PAST_LIMITS:
            time, memory = refusal_cost(make(path, size))
            yield Row(f"Refusing {size:,} {name}", f"{time:.2f} s, {memory:.0f} MB")
