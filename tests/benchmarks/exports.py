"""A whole model's export against the same loads in a plain table: reading, solving and results."""

from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from charts import api
from tests.benchmarks.peers import Row
from tests.benchmarks.reading import cpu_seconds

MEMBERS, CASES, STATIONS = 1000, 20, 5
HEADER = """TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3
,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
"""


def write_tables(folder):
    """An ETABS export, half of whose cases are envelopes, and a plain table of its loads."""
    rng, export, plain = np.random.default_rng(0), [HEADER], ["name,N,Mx,My\n"]
    for member, case in np.ndindex(MEMBERS, CASES):
        n, ends = rng.uniform(100, 2500), rng.normal(0, [[80], [25]], (2, 2))
        name = f"U{case},Combination," if case < CASES / 2 else f"E{case // 2},Combination,"
        name += ("Max", "Min")[case % 2] * (case >= CASES / 2)
        for share in np.linspace(0, 1, STATIONS):
            force, (mx, my) = n - 20 * share, ends @ [1 - share, share]
            export.append(
                f"L{member // 50},C{member % 50},{member},{name},{3 * share:g},"
                f"{-force:.2f},41.00,6.00,0.40,{-my:.2f},{mx:.2f}\n"
            )
            plain.append(f"U{case},{force:.2f},{mx:.2f},{my:.2f}\n")
    for name, lines in (("export", export), ("plain", plain)):
        (folder / f"{name}.csv").write_text("".join(lines), encoding="utf-8")
    return folder / "export.csv", folder / "plain.csv"


def rows():
    with TemporaryDirectory() as folder:
        export, plain = (
            cpu_seconds(lambda path=path: api.check("column", path).as_json())
            for path in write_tables(Path(folder))
        )
    yield Row(
        f"checking {MEMBERS * CASES * STATIONS:,} rows of {MEMBERS:,} members ÷ one plain table",
        f"{export / plain:.2f} ({export:.1f} s, {plain:.1f} s)",
    )
