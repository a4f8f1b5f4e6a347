"""Our rotations for Agostinho's beams: beside his tables, and beside the measurements.

They are in radians, and None where a method gives no number.
"""

from dataclasses import replace
from functools import cache
from statistics import mean, median, stdev
from typing import NamedTuple

from solver.deformation.hinges.baker import baker_amarakone, confined_length
from solver.deformation.hinges.hinge import INCH, KGF_PER_CM2, PSI, Confinement, Hardening, Hinge
from solver.deformation.hinges.methods import METHODS, estimate
from tests.published.agostinho_tables import CEB_BEAMS, CONFINED_BEAMS, MATTOCK_BEAMS
from tests.published.figures import Figure

METHOD = {method.name: method for method in METHODS}
TONNE_FORCE = 9806.65

# Rows whose printed result does not follow from their printed data.
INCONSISTENT = {
    "baker-amarakone": {"IC-8", "IC-9", "IC-15", "IC-16"},
    "santos": {"Paris-A2", "Paris-H2", "IC-9", "IC-10", "IC-14"},
    "mattock": {"D4"},
}


class Scatter(NamedTuple):
    """Of measured ÷ predicted, over the `count` beams for which the method gives a number."""

    method: str
    series: str
    count: int
    mean: float
    deviation: float
    median: float
    least: float
    below_one: int


def ceb_hinge(row):
    """The table has no column for the stirrups' steel or the kind of steel. The stirrups are taken
    as strong as the bars, and bars above 4000 kgf/cm² as cold-worked."""
    b, d, fc, fy = 10 * row.b, 10 * row.d, row.fc * KGF_PER_CM2, row.fy * KGF_PER_CM2
    area, area2 = (index / 100 * b * d * fc / fy for index in (row.w, row.w2))
    return Hinge(
        b=b,
        h=10 * row.h,
        d=d,
        d2=10 * row.h - d,
        area=area,
        area2=area2,
        fc=fc,
        fy=fy,
        fy2=fy,
        es=2.1e6 * KGF_PER_CM2,
        shear_span=10 * row.span / (row.loads + 1),
        constant_moment=10 * row.span / 3 if row.loads == 2 else 0.0,
        cold_worked=row.fy > 4000,
        stirrups=row.p,
        stirrup_fy=fy,
    )


def mattock_hinge(row):
    """The table gives no stirrups, so the other methods count none."""
    b, d = 6 * INCH, row.d * INCH
    return Hinge(
        b=b,
        h=row.h * INCH,
        d=d,
        d2=row.h * INCH - d,
        area=row.p * b * d,
        area2=row.p2 * b * d,
        fc=row.fc * PSI,
        fy=row.fy * PSI,
        fy2=row.fy2 * PSI,
        es=row.es * 1e6 * PSI,
        shear_span=row.z * INCH,
        hardening=Hardening((row.fy - row.f0) / (row.esh * 1e6), row.esh * 1e6 * PSI),
    )


def confined_hinge(row):
    """His program gives all ten the factor of a helix, the plain beams and the meshes too."""
    fyw = row.fyw * KGF_PER_CM2
    return Hinge(
        b=10 * row.b,
        h=10 * row.h,
        d=10 * row.d,
        d2=10 * (row.h - row.d),
        area=100 * row.area,
        area2=100 * row.area2,
        fc=row.fc * KGF_PER_CM2,
        fy=row.fy * KGF_PER_CM2,
        fy2=fyw,
        es=row.es * 1e6 * KGF_PER_CM2,
        shear_span=10 * row.length,
        n=row.force * TONNE_FORCE,
        confinement=Confinement("helix", row.wt, fyw, 10 * row.length),
        neutral_axis=10 * row.x2,
    )


def baker_amarakone_table():
    """Table 7-8, 2θp: our x and εc2, with his εc1, his k1·k3 = 0.5 and his z/d = 6."""

    def theta(hinge):
        found = baker_amarakone(hinge)
        plastic = found.strain - _listed_strain_at_l1(found.depth / hinge.d, hinge.yield_strain)
        return plastic * confined_length(6, found.depth, 0.5) / found.depth

    return [Figure(row.name, row.baker, None, 2 * theta(_as_he_fed_it(row))) for row in CEB_BEAMS]


def _listed_strain_at_l1(kx, yield_strain):
    """εc1 as Appendix 2 finds it, from a neutral axis that is not in equilibrium.

    At x/d = 0.36 and fy = 500 MPa it gives 0.42 ‰ for the parabola's 1.63 ‰, and so more rotation.
    """
    elastic_kx = kx * 0.001 / yield_strain
    if elastic_kx >= 0.002 / (0.002 + yield_strain):
        return 0.002
    return yield_strain * elastic_kx / (1 - elastic_kx)


def santos_table():
    """Table 7-11, 2θp."""
    thetas = (_theta("santos", _as_he_fed_it(row)) for row in CEB_BEAMS)
    return [
        Figure(row.name, row.santos, None, theta and 2 * theta)
        for row, theta in zip(CEB_BEAMS, thetas, strict=True)
    ]


def mattock_table():
    """Table 7-10, θtu."""
    return [
        Figure(r.name, r.mattock, None, _theta("mattock", mattock_hinge(r))) for r in MATTOCK_BEAMS
    ]


def confined_table():
    """Tables 7-3 and 7-5, θp."""
    return [
        Figure(row.name, row.santos / 1000, None, _theta("santos-confined", confined_hinge(row)))
        for row in CONFINED_BEAMS
    ]


@cache
def scatter():
    """Each method as the command applies it: true stirrup ratios, and each beam's own z/d."""
    one_side = [method.name for method in METHODS if method.sides == 1]
    series = {
        "CEB": [(ceb_hinge(row), row.measured) for row in CEB_BEAMS],
        "Mattock": [(mattock_hinge(row), row.measured) for row in MATTOCK_BEAMS],
        "Agostinho": [(confined_hinge(row), row.measured / 1000) for row in CONFINED_BEAMS],
    }
    ratios = {}
    for name, beams in series.items():
        for hinge, measured in beams:
            for method in ["santos-confined"] if name == "Agostinho" else one_side:
                if theta := _theta(method, hinge):
                    ratios.setdefault((method, name), []).append(measured / theta)
    rows = (
        Scatter(*key, len(r), mean(r), stdev(r), median(r), min(r), sum(one < 1 for one in r))
        for key, r in ratios.items()
    )
    return sorted(rows, key=lambda row: list(METHOD).index(row.method))


def scatter_table():
    """The rows of the table in docs/rotation.md."""
    return [
        f"| `{row.method}` | {row.series} | {row.count} | {row.mean:.2f} | "
        f"{100 * row.deviation / row.mean:.0f} % | {row.median:.2f} | {row.least:.2f} | "
        f"{row.below_one} |"
        for row in scatter()
    ]


def _as_he_fed_it(row):
    """He gives Baker's formula the stirrups' ratio where it wants their percentage."""
    return replace(ceb_hinge(row), stirrups=row.p / 100)


def _theta(method, hinge):
    rotation = estimate(METHOD[method], hinge).rotation
    return rotation and rotation.theta


if __name__ == "__main__":
    print("\n".join(scatter_table()))
