"""The steel that reading `nbr6118-ca50` by hand gives ordinary columns, against exact designs."""

import json
import math
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np
import pikepdf

from charts import api
from solver.materials.concrete import ParabolaRectangle
from solver.materials.steel import ElasticPlastic, Steel
from solver.sections.arrangements import perimeter_bars
from solver.sections.section import Group, Rules, Section
from solver.sections.shape import rectangle
from solver.ultimate.design import required_steel
from solver.ultimate.surface import Surface
from tests.benchmarks.peers import ES, FYD, Row

# In millimetres: the effective length, and the range of the greatest spacing of the bars along h.
LENGTH, SPACINGS = 2800.0, (150, 250)
STEEL_RATIOS = 0.004, 0.04


class Column(NamedTuple):
    """A rectangular column in millimetres and MPa, with the ratios of its total design forces."""

    b: float
    h: float
    fck: int
    axis_distance: float
    spacing: float
    nu: float
    mu_x: float
    mu_y: float

    @property
    def force(self):
        """Ac·fcd, in newtons."""
        return self.b * self.h * self.fck / 1.4

    def bars_along_h(self, counts):
        """The fewest of `counts` that keep its spacing, or else the most."""
        needed = math.ceil((self.h - 2 * self.axis_distance) / self.spacing) + 1
        return min((count for count in counts if count >= needed), default=max(counts))


def ordinary_columns(seed=0):
    """Random columns of a building, without end."""
    random = np.random.default_rng(seed)
    while True:
        b = 10.0 * random.integers(14, 41)
        h = 10.0 * round(b * random.uniform(1, 5) / 10)
        distance, nu = random.uniform(40, min(50, b / 3)), random.uniform(0.4, 1.1)
        moments = [nu * (random.uniform(0, 0.2) + second_order(side, nu)) for side in (h, b)]
        fck = int(random.choice([25, 30, 35, 40]))
        yield Column(b, h, fck, distance, random.uniform(*SPACINGS), nu, *moments)


def second_order(side, nu):
    """e2 over the side, by the approximate curvature of NBR 6118, 15.8.3.3.2; none to λ = 35."""
    is_slender = LENGTH * math.sqrt(12) / side > 35
    return is_slender * (LENGTH / side) ** 2 / 10 * 0.005 / max(nu + 0.5, 1)


def exact_omega(column, bars_h):
    """The ω of an exact design of the column itself, in millimetres and newtons."""
    b, h, distance = column.b, column.h, column.axis_distance
    bars = perimeter_bars(b - 2 * distance, h - 2 * distance, 2, bars_h) * (column.force / FYD)
    steel = Steel(ElasticPlastic(FYD, ES), FYD / ES, 0.010)
    rules = Rules(ParabolaRectangle(0.85 * column.fck / 1.4), eps_cu=0.0035, eps_uniform=0.002)
    surface = Surface(Section(rectangle(b, h), (Group(bars, steel),), rules))
    load = column.force * np.array([column.nu, column.mu_x * h, column.mu_y * b])
    return required_steel(surface, load).steel_factor[0]


class Rosette(NamedTuple):
    """A rosette of the built book, with two bars along b: its cover ratios, sectors and CSV."""

    bars_h: int
    x: float
    y: float
    levels: list[float]
    data: Path

    def reading(self, column):
        """ω as a ruler gives it, linear between two sectors; NaN if the sheet has none."""
        above = int(np.searchsorted(self.levels, column.nu))
        if not 0 < above < len(self.levels):
            return math.nan
        levels = self.levels[above - 1 : above + 1]
        return np.interp(column.nu, levels, [self._in_sector(nu, column) for nu in levels])

    def _in_sector(self, nu, column):
        """ω along a radius between two curves; within the innermost, that curve's."""
        rows = csv_rows(self.data)
        rows, angle = rows[rows[:, 0] == nu], math.atan2(column.mu_y, column.mu_x)
        omegas, radii = np.unique(rows[:, 1]), []
        for omega in omegas:
            mu_x, mu_y = rows[rows[:, 1] == omega, 2:].T
            radii.append(np.interp(angle, np.arctan2(mu_y, mu_x), np.hypot(mu_x, mu_y)))
        return np.interp(math.hypot(column.mu_x, column.mu_y), radii, omegas, right=math.nan)


@cache
def csv_rows(path):
    return np.loadtxt(path, delimiter=",", skiprows=1)


def rosettes_of(folder):
    """The rosettes of a built book that have their bars along the two long faces."""
    for sheet in json.loads((folder / "index.json").read_bytes())["sheets"]:
        if sheet["type"] != "rosette":
            continue
        bars, cover = sheet["arrangement"], sheet["cover_ratio"]
        bars = {"bars_b": 2, "bars_h": 2} if bars == "corners" else bars
        x, y = (cover["x"], cover["y"]) if isinstance(cover, dict) else (cover, cover)
        if isinstance(bars, dict) and bars["bars_b"] == 2:
            yield Rosette(bars["bars_h"], x, y, sheet["nu"], folder / sheet["data"])


def hand_reading(column, bars_h, rosettes):
    """ω from the manual's sheet: both cover ratios at least the column's, and together least."""
    x, y = column.axis_distance / column.b, column.axis_distance / column.h
    fitting = [one for one in rosettes if one.bars_h == bars_h and one.x >= x and one.y >= y]
    nearest = min(fitting, key=lambda one: (round(one.x + one.y, 6), one.x), default=None)
    return nearest.reading(column) if nearest else math.nan


def excesses(rosettes):
    """The share by which each ordinary column's reading exceeds its exact steel; NaN for none."""
    counts = {rosette.bars_h for rosette in rosettes}
    for column in ordinary_columns():
        bars_h = column.bars_along_h(counts)
        exact = exact_omega(column, bars_h)
        if STEEL_RATIOS[0] <= exact * column.fck / 1.4 / FYD <= STEEL_RATIOS[1]:
            yield hand_reading(column, bars_h, rosettes) / exact - 1


def rows(count=2000):
    """The benchmark's rows, for so many columns."""
    with TemporaryDirectory() as out:
        book = api.build("nbr6118-ca50", out=out, jobs=1).books[0]
        with pikepdf.open(book.pdf) as document:
            pages = len(document.pages)
        excess = np.fromiter(excesses(list(rosettes_of(book.folder))), float, count)
    least, median, high = np.nanpercentile(excess, [0, 50, 95])
    read = np.isfinite(excess).mean()
    return [
        Row(f"of {count:,} ordinary columns, read in nbr6118-ca50", f"{read:.1%}"),
        Row("their excess of steel, median", f"{median:.1%}"),
        Row("… 95th centile", f"{high:.1%}"),
        Row("… least", f"{least:.1%}"),
        Row("the pages of that book", f"{pages}"),
    ]
