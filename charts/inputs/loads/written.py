"""Design loads that are written on the command line."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from charts.common.errors import BadValueError, InputError, shown
from charts.inputs.loads.headers import LOAD_UNITS
from charts.inputs.loads.reader import Loads, loads_of
from charts.inputs.parsing.units import quantity


def parse_loads(written: Sequence[str], *, tension_positive: bool = False) -> Loads:
    """Read the loads of `--load` options: each `N,Mx,My`, or `N;Mx;My` with decimal commas."""
    forces = np.array([_parse_load(text) for text in written]).reshape(-1, 3).T
    names = tuple(str(number) for number in range(1, len(written) + 1))
    columns = dict(zip(LOAD_UNITS, forces, strict=True))
    loads = loads_of(names, columns, tension_positive=tension_positive)
    return replace(loads, unitless=not re.search("[A-DF-Z]", "".join(written), re.IGNORECASE))


def _parse_load(text: str) -> list[float]:
    parts = text.strip("()[] ").split(";" if ";" in text else ",")
    # In `100,5, 20` the first comma is probably decimal.
    if len(parts) != len(LOAD_UNITS) or (
        ";" not in text and ", " in text and re.search(r"\d,\d", text)
    ):
        raise InputError(
            f"--load is {shown(text)}, but it must be three numbers, as in --load=1200,85.5,0 "
            'or, with decimal commas, --load="1200;85,5;0".'
        )
    forces = []
    for (role, unit), part in zip(LOAD_UNITS.items(), parts, strict=True):
        try:
            forces.append(quantity(part, unit))
        except BadValueError as fault:
            raise InputError(f"--load={shown(text)}: {fault.about(role, part.strip())}") from None
    return forces
