"""The check of a member by each simplified method, against that of its section."""

import numpy as np

from charts import api
from tests.benchmarks.peers import Row, seconds
from tests.published.slender import column

LOADS = 2000


def rows():
    drawn = np.random.default_rng(0).uniform((200, -90, -40), (1500, 90, 40), (LOADS, 3))
    loads = api.Loads(tuple(map(str, range(LOADS))), *drawn.T)
    file = column("NBR 6118:2023", 500, 200, 30, "CA-50", 40, 4, 20, length=3600)
    section = {key: value for key, value in file.items() if key != "member"}
    alone = seconds(lambda: api.check(section, loads), 3)
    slowest = max(
        seconds(lambda name=name: api.check(file, loads, second_order=name), 3)
        for name in ("curvature", "stiffness", "coupled")
    )
    measure = f"a member by the slowest simplified method, against its section, {LOADS:,} loads"
    return [Row(measure, f"{slowest / alone:.1f} ×")]
