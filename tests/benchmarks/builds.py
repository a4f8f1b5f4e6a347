"""The time, memory and size of whole builds and rebuilds, run through the command."""

import os
import subprocess
import sys
import time
from contextlib import suppress
from functools import partial
from itertools import product
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Event, Thread
from typing import NamedTuple

import pikepdf
import psutil
import yaml

from tests.benchmarks.peers import Row, in_rounds

ABACO = [sys.executable, "-c", "from charts.commands.main import run; run()"]
# An installed program does not compile its source at each start.
AS_INSTALLED = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
ARRANGEMENTS = ["corners", "two-faces", "four-faces"] + [
    {"bars_b": bars_b, "bars_h": bars_h}
    for bars_b, bars_h in [(3, 2), (3, 3), (4, 2), (4, 3), (4, 4), (5, 3), (6, 2)]
]
COVERS = [0.05, 0.10, 0.15, 0.20, 0.25]
CHARTS_PER_STEEL = 2 * len(ARRANGEMENTS) * len(COVERS)


class Cost(NamedTuple):
    """Seconds on the clock, and the most bytes that the command and its workers held together."""

    seconds: float
    memory: int


def rows(charts: int = 200) -> list[Row]:
    """The benchmark's rows, for a book of so many charts and for one ten times as large."""
    with TemporaryDirectory() as folder:
        book, large = Path(folder, "office.yaml"), Path(folder, "large.yaml")
        write_book(book, charts)
        write_book(large, 10 * charts)
        start = start_up_ratio()
        one, two = in_rounds(
            *(partial(build, book, "--force", "--jobs", n) for n in "12"), rounds=2
        )
        same = min(build(book, "--jobs", "2").seconds for _ in range(5))
        changed = []
        for cover in (0.06, 0.07, 0.08):
            write_book(book, charts, last_cover=cover)
            changed.append(build(book, "--jobs", "2").seconds)
        pdf = Path(folder, "office", "office.pdf")
        with pikepdf.open(pdf) as document:
            page_size = pdf.stat().st_size / len(document.pages)
        many = build(large, "--jobs", "2")
    full, tenfold = two.seconds, f"{10 * charts:,} charts"
    return [
        Row(f"a full build of {charts} charts, two cores", f"{full:.1f} s"),
        Row("two cores against one", f"{one.seconds / full:.2f} times"),
        Row("a rebuild with nothing changed", f"{same / full:.1%} ({same:.2f} s)"),
        Row(
            "a rebuild with one chart changed", f"{min(changed) / full:.1%} ({min(changed):.1f} s)"
        ),
        Row(f"{tenfold} against {charts}", f"{many.seconds / full:.1f} times"),
        Row(f"memory for {tenfold}, all processes", f"{many.memory / 1e6:.0f} MB"),
        Row("PDF size", f"{page_size / 1e3:.0f} kB a page"),
        Row("abaco --help against importing numpy", f"{start:.1f} times"),
    ]


def write_book(path: Path, charts: int, last_cover: float = COVERS[-1]) -> None:
    """Write a book of half uniaxial charts and half rosettes, in as many steels as it takes."""
    steels = [{"fyk": 500 - 10 * number} for number in range(charts // CHARTS_PER_STEEL)]
    entries = [
        {"type": kind, "steel": dict(steel), "arrangement": bars, "cover_ratio": list(COVERS)}
        for steel, kind, bars in product(steels, ("uniaxial", "rosette"), ARRANGEMENTS)
    ]
    entries[-1]["cover_ratio"][-1] = last_cover
    path.write_text(yaml.safe_dump({"code": "NBR 6118:2023", "charts": entries}))


def build(book: Path, *options: str) -> Cost:
    """The cost of `abaco build` on a book."""
    return cost_of([*ABACO, "build", str(book), "--out", str(book.parent), *options])


def start_up_ratio() -> float:
    """The time of `abaco --help`, divided by that of importing numpy."""
    commands = [*ABACO, "--help"], [sys.executable, "-c", "import numpy"]
    times = [[cost_of(command).seconds for command in commands] for _ in range(9)]
    ours, numpy = map(min, zip(*times, strict=True))
    return ours / numpy


def cost_of(command: list[str]) -> Cost:
    """Run a command, and measure its time and peak memory."""

    def watch() -> None:
        while not ended.wait(0.2):
            with suppress(psutil.Error):
                parent = psutil.Process(process.pid)
                processes = [parent, *parent.children(recursive=True)]
                held.append(sum(member.memory_info().rss for member in processes))

    held, ended, start = [0], Event(), time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, env=AS_INSTALLED)
    Thread(target=watch).start()
    status = process.wait()
    seconds = time.perf_counter() - start
    ended.set()
    if status:
        raise subprocess.CalledProcessError(status, command)
    return Cost(seconds, max(held))
