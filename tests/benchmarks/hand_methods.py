"""The sheets of the book `approximate-methods`, against a rosette."""

from functools import partial
from statistics import mean

import yaml

from charts.book.book_file import read_book
from charts.inputs.parsing.node import node_of
from charts.inputs.shipped import CONFIGS
from tests.benchmarks.contours import finish, rosette_seconds
from tests.benchmarks.peers import Row, in_rounds, seconds

BOOK = CONFIGS / "books" / "approximate-methods.yaml"


def rows():
    sheets = read_book(node_of(yaml.safe_load(BOOK.read_bytes()))).sheets
    measures = (partial(seconds, partial(finish, sheet), 1) for sheet in sheets)
    rosette, *times = in_rounds(rosette_seconds, *measures, rounds=3)
    dearest = sheets[times.index(max(times))]
    for measure, time in (
        ("a sheet of `approximate-methods`, in rosettes", mean(times)),
        (f"… the dearest, for `{dearest.method}`", max(times)),
    ):
        yield Row(measure, f"{time / rosette:.1f} ({1e3 * time:.0f} ms)")
