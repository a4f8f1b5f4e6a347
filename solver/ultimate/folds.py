"""Whether the interaction surface may fold, so that a ray meets it more than once.

A section with two axes of symmetry seldom has a fold. Any other is always taken to have some,
since its folds can be patches too small for any sampling of the planes to find.
"""

import numpy as np

from solver.arrays import Bools, Floats
from solver.ultimate.normalised import NormalisedSurface
from solver.ultimate.quadrant import quadrant_of

# Steel factors are tested in this many steps to each doubling.
STEPS_PER_DOUBLING = 4


def may_fold(normalised: NormalisedSurface, steel_factor: Floats) -> Bools:
    """Whether the surface with each steel factor may fold. That of plain concrete never does."""
    quadrant, reinforced = quadrant_of(normalised), steel_factor > 0
    if quadrant is None:
        return reinforced
    steps = STEPS_PER_DOUBLING * np.log2(steel_factor[reinforced])
    tested, place = np.unique([np.floor(steps), np.ceil(steps)], return_inverse=True)
    folds = ~quadrant.faces_outwards(2 ** (tested / STEPS_PER_DOUBLING))
    reinforced[reinforced] = folds[place.reshape(2, -1)].any(axis=0)
    return reinforced
