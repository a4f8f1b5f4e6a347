"""One column of 40 loads, from its file to its bar choices and notes, against a peer."""

import numpy as np

from charts import api
from tests.benchmarks.peers import (
    AXIS_DISTANCE,
    SIDE,
    Row,
    contour_point_seconds,
    in_rounds,
    seconds,
)

LOADS = 40
BARS = {"arrangement": {"bars_b": 3, "bars_h": 3}, "axis_distance": AXIS_DISTANCE, "diameter": 20}
COLUMN = {"section": {"b": SIDE, "h": SIDE}, "bars": [BARS]}
NBR = {"code": "NBR 6118:2023", "concrete": "C30", "steel": "CA-50"}
ACI = {"code": "ACI 318-19", "concrete": "4500 psi", "steel": "Grade 60"}


def rows():
    drawn = np.random.default_rng(0).uniform((300, -170, -170), (3000, 170, 170), (LOADS, 3))
    loads = api.Loads(tuple(map(str, range(LOADS))), *drawn.T)
    peer, designing = in_rounds(
        lambda: LOADS * contour_point_seconds(),
        lambda: seconds(lambda: api.design(NBR | COLUMN, loads), 10),
    )
    yield Row(
        f"designing a column of {LOADS} loads with its bar choices, against {LOADS} fibre points",
        f"{peer / designing:.1f} × ({1e3 * designing:.0f} ms, {1e3 * peer:.0f} ms)",
    )
    stepped = seconds(lambda: api.design(ACI | COLUMN, loads), 2)
    yield Row("… under ACI 318, whose surface has steps", f"{1e3 * stepped:.0f} ms")
