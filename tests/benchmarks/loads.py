"""Many loads on one section: the time against a peer, and the memory."""

import subprocess
import sys
from pathlib import Path

import numpy as np

from solver.ultimate.capacity import resisting_moment, utilisation
from solver.ultimate.design import required_steel
from solver.ultimate.state import strain_state
from solver.ultimate.surface import Surface
from tests.benchmarks import peers
from tests.benchmarks.peers import SIDE, SQUASH, Row, seconds

TIMED, WEIGHED = 10_000, 100_000


def rows():
    calculator, loads = peers.structuralcodes_calculator("fiber"), random_loads(TIMED)
    some = loads[:, :20].T

    def peer_calls():
        for n, mx, my in some:
            calculator.calculate_bending_strength(theta=np.arctan2(my, mx), n=-n)

    peer = seconds(peer_calls, 3) / len(some)
    checking = seconds(lambda: check(loads), 3) / TIMED
    designing = seconds(lambda: design(loads), 1) / TIMED
    return [
        Row(
            f"checking {TIMED:,} loads, per load, against structuralcodes (fibre)",
            f"{peer / checking:,.0f} × ({1e6 * checking:.0f} µs, {1e3 * peer:.1f} ms)",
        ),
        Row(f"designing for {TIMED:,} loads, per load", f"{1e6 * designing:.0f} µs"),
        Row("designing for one load", f"{1e3 * seconds(lambda: design(some[0])):.0f} ms"),
        Row(f"peak memory, checking {WEIGHED:,} loads", f"{_peak_megabytes():.0f} MB"),
    ]


def random_loads(count):
    """ν from −0.3 to 1.1, and moments that point every way."""
    rng = np.random.default_rng(0)
    return SQUASH * np.vstack([rng.uniform(-0.3, 1.1, count), rng.normal(0, SIDE / 8, (2, count))])


def check(loads):
    """All that `abaco check` solves, from a new section."""
    surface = Surface(peers.our_section())
    found = utilisation(surface, loads)
    return found, resisting_moment(surface, loads), strain_state(surface.section, found.failure)


def design(loads):
    return required_steel(Surface(peers.our_section()), loads)


def _peak_megabytes():
    """Of a new process, interpreter included, as Linux counts it."""
    program = (
        "from tests.benchmarks.loads import *; check(random_loads(WEIGHED));"
        "print(Path('/proc/self/status').read_text().split('VmHWM:')[1].split()[0])"
    )
    kilobytes = subprocess.check_output(
        [sys.executable, "-c", program], cwd=Path(__file__).parents[2]
    )
    return int(kilobytes) * 1024 / 1e6
