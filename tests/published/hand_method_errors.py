"""The hand methods on seeded random sections and loads, against the exact design.

`python -m tests.published.hand_method_errors` prints the figures of docs/hand-methods.md.
"""

from typing import NamedTuple

import numpy as np

from solver.historical import iterations, verification
from solver.historical.direct import direct
from solver.historical.maps import loads_on_contour
from solver.historical.member import Member, Strengths
from solver.historical.methods import METHODS, NEGLIGIBLE, estimate, utilisation_as_placed
from solver.sections.arrangements import faces, perimeter_bars
from solver.sections.shape import rectangle
from tests.specimens import ACI, B500, BLOCK, CA50, CLASS_B, FCD, FYD, GRADE60, NBR, reinforced

STRENGTHS = Strengths(30, FCD, 500, FYD)
# Parabola–rectangle concrete, as Galgoul had it, with and without a limit on the steel's strain.
PARABOLA = [(NBR, steel, STRENGTHS) for steel in (CA50, B500)]
OTHER_LAWS = {
    "class B steel": [(NBR, CLASS_B, STRENGTHS)],
    "rectangular block": [(BLOCK, CA50, STRENGTHS)],
    "ACI 318, factored": [(ACI, GRADE60, Strengths(28, 28, 420, 420))],
}


class Sample(NamedTuple):
    """`loads` need exactly `omega`."""

    member: Member
    loads: np.ndarray
    omega: np.ndarray


class Worst(NamedTuple):
    """`unsafe` is the share of the loads whose steel fails where the method puts it."""

    count: int
    least: float
    greatest: float
    utilisation: float
    unsafe: float


def random_member(rng, materials, even):
    """`even` sections have equal faces and covers in proportion, so that every method applies."""
    b, h = rng.uniform(200, 1000, 2)
    covers = rng.uniform(0.05, 0.20, 2)[[0, 0] if even else [0, 1]]
    counts = rng.integers(2, 6, 2)[[0, 0] if even else [0, 1]]
    size, share = np.array([b, h]) * (1 - 2 * covers), 0.5 if even else rng.uniform(0.2, 0.8)
    layout = perimeter_bars(*size, *counts)
    if rng.random() < 0.4:
        layout = faces(*size, top=share, bottom=share, left=1 - share, right=1 - share)
    rules, steel, strengths = materials
    return Member(reinforced(rectangle(b, h), layout, rules, steel), strengths)


def samples(sections, loads, materials=PARABOLA, seed=1975):
    """ω from 0.2 to 1, any direction, and ν from half the tensile strength to 98 % of the top."""
    rng, found = np.random.default_rng(seed), []
    for number in range(sections):
        member = random_member(rng, materials[number // 2 % len(materials)], even=number % 2 == 0)
        omega = rng.uniform(0.2, 1.0, loads)
        nu = rng.uniform(-0.5 * omega, 0.98 * member.greatest_nu(omega))
        on_contour = loads_on_contour(member, nu, rng.uniform(0, 360, loads), omega)
        found.append(Sample(member, on_contour, omega))
    return found


def worst(name, cases):
    errors, ratios = [], []
    for member, loads, omega in cases:
        found = estimate(METHODS[name], member, loads)
        errors.append((found.omega / omega - 1)[found.in_range])
        ratios.append(utilisation_as_placed(member, loads, found)[found.in_range])
    return _summary(np.concatenate(errors), np.concatenate(ratios))


def iterated(name, cases):
    """Each compressed load's e/h, whether the iteration converged, and its error in the steel."""
    verify = {"eight-points": verification.eight_points}.get(name, verification.successive_errors)
    rows = []
    for member, loads, omegas in cases:
        first = 0.01 * member.strengths.fyd / member.strengths.fcd
        for ratios, omega in zip(np.abs(loads.T[loads[0] > 0]), omegas[loads[0] > 0], strict=True):
            load = ratios * member.levers[:, 0]
            if name == "direct":
                done = direct(member.surface, load, 1000.0)
            else:
                done = iterations.by_verifications(verify, member.surface, load, first)
            eccentricity = np.hypot(*ratios[1:]) / ratios[0]
            rows.append((eccentricity, done.ending != "diverged", done.steel_factor / omega - 1))
    return np.array(rows).T


def _summary(errors, ratios):
    failing = np.mean(ratios > 1 + NEGLIGIBLE)
    return Worst(errors.size, errors.min(), errors.max(), ratios.max(), failing)


def _print_row(label, found):
    least, greatest = (f"{100 * error:+z.1f} %" for error in (found.least, found.greatest))
    cells = [label, found.count, least, greatest, f"{found.utilisation:.3f}"]
    print("|", " | ".join(map(str, [*cells, f"{100 * found.unsafe:.1f} %"])), "|")


def main():
    cases = samples(30, 500)
    for name in METHODS:
        _print_row(f"`{name}`", worst(name, cases))
    for law, materials in OTHER_LAWS.items():
        cases = samples(6, 500, materials)
        for name in ("venezuelan", "chord"):
            _print_row(f"`{name}`, {law}", worst(name, cases))
    for name in ("eight-points", "successive-errors", "direct"):
        eccentricity, converged, error = iterated(name, samples(30, 10))
        bands = [eccentricity < 1, (eccentricity >= 1) & (eccentricity < 5), eccentricity >= 5]
        cells = [f"{np.sum(band & (converged == 0))} of {band.sum()}" for band in bands]
        cells += [f"{100 * extreme(error):+.1f} %" for extreme in (np.nanmin, np.nanmax)]
        print(f"| `{name}` |", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
