"""Slender sheets by the general method, against a section's rosette."""

from tests.benchmarks.contours import rosette_seconds, sheet_seconds
from tests.benchmarks.peers import Row

STEELS = {"NBR 6118:2023": "CA-50", "EN 1992-1-1:2004": "B500B"}
CHART = {"arrangement": "corners", "cover_ratio": 0.1, "slenderness": 90, "second_order": "general"}


def rows():
    rosette = rosette_seconds()
    for code in STEELS:
        sheet = _sheet_seconds("uniaxial", code)
        yield Row(
            f"a uniaxial sheet by the general method of {code}, against a section rosette",
            f"{sheet / rosette:.0f} × ({sheet:.1f} s)",
        )
    yield Row("… a rosette", f"{_sheet_seconds('rosette', code):.1f} s")


def _sheet_seconds(kind, code):
    return sheet_seconds({"code": code, "steel": STEELS[code]}, {"type": kind, **CHART}, 1)
