"""The nearest crossing of a line with a folded or broken surface, by subdividing its cells.

A cell of stages and angles is dropped once its points, with a margin for what lies between them,
are seen to miss the line short of the nearest crossing known. The others are quartered. This needs
no smoothness, so it also serves faces of no thickness, and the gaps at the steps of a stress block.
"""

from typing import NamedTuple

import numpy as np

from solver.arrays import Bools, Floats, Ints, batches
from solver.roots import ConvergenceError
from solver.ultimate.lines import GAIN, Crossings, Lines, TrialPlanes, least_of_each
from solver.ultimate.mesh import NORMALISED_ANGLES, STAGES, mesh_of
from solver.ultimate.newton import nearest_from
from solver.ultimate.normalised import NormalisedSurface, cross, norm

# The last cells are a billionth of a stage across. Newton's method is tried after some halvings.
HALVINGS, NEWTON_AFTER, NEWTON_STARTS = 27, (2, 6, 12), 4
# The nearest cells that are followed for each line; and for one on which those lead to nothing.
MOST_CELLS, CROWDED_CELLS = 48, 2048
# Lines solved at a time.
BATCH = 256
# Between its points, a cell strays by at most this share of their second difference.
STRAY = 0.5
# As shares of the distance: round-off, and the size of a cell that counts as a point.
ROUND_OFF, POINT = 1e-13, 1e-6
# A cell whose second differences are below this share of its width is flat. The known crossing is
# the only one in such a cell, if it lies within so many widths of its centre.
FLAT, BESIDE = 0.05, 0.6
SECOND_DIFFERENCES = np.vstack([np.kron([1, -2, 1], np.eye(3)), np.kron(np.eye(3), [1, -2, 1])])
SIDES = np.array([np.kron([-1, 0, 1], np.ones(3)), np.kron(np.ones(3), [-1, 0, 1])]) / 3
QUARTERS = np.array([[0, 0, 1, 1], [0, 1, 0, 1]])
# Of the 5 × 5 points of a cell's quarters, those that the cell itself lacks.
NEW_POINTS = np.nonzero((np.indices((5, 5)) % 2).any(axis=0))


class Cells(NamedTuple):
    """Ranges of stage and angle (two rows), each with 3 × 3 points along the axes of its line.

    No point of a cell strays further than `margin` from those: so a step does not widen it.
    """

    line: Ints
    corner: Floats
    size: Floats
    points: Floats
    margin: Floats

    def only(self, which: Ints) -> "Cells":
        """Some of the cells."""
        return Cells._make(part.take(which, axis=-1) for part in self)

    @property
    def centres(self) -> Floats:
        """The stage and the angle at the middle of each cell."""
        return self.corner + self.size / 2

    @property
    def sides(self) -> tuple[Floats, Floats]:
        """The mean change of a point across each cell, with the stage and with the angle."""
        by_stage, by_angle = (SIDES @ self.points.reshape(3, 9, -1)).swapaxes(0, 1)
        return by_stage, by_angle


def nearest_by_subdivision(
    normalised: NormalisedSurface, lines: Lines, known: Crossings
) -> Crossings:
    """The `known` crossings, with any that are nearer in their place. NaN stands for none."""
    found = known.only(np.arange(len(lines)))
    for some in batches(len(lines), BATCH):
        found.put(some, _subdivide(normalised, lines[some], found.only(some), MOST_CELLS))
    # Where a whole ring of planes gives almost one force, its cells can crowd out the right one.
    for line in np.flatnonzero(np.isnan(found.distance))[:, None]:
        found.put(line, _subdivide(normalised, lines[line], found.only(line), CROWDED_CELLS))
    return found


def _subdivide(
    normalised: NormalisedSurface, lines: Lines, found: Crossings, most: int
) -> Crossings:
    cells = _cells_of_mesh(normalised, lines)
    furthest = 2 * np.hypot(*mesh_of(normalised).bounds(lines.steel_factor)) - np.minimum(
        normalised.poles(lines.steel_factor)[0][0], 0
    )
    for halving in range(HALVINGS + 1):
        if halving:
            cells = _quartered(normalised, lines, cells)
        limit = np.fmin(found.distance * (1 - GAIN), furthest)
        cells = cells.only(_may_cross(cells, limit[cells.line]))
        left = np.flatnonzero(~(_next_to(cells, found) & _is_flat(cells)))
        nearest = cells.points[2].min(axis=(0, 1))[left]
        cells = cells.only(left[least_of_each(cells.line[left], nearest, most)])
        if not cells.line.size:
            return found
        if halving in NEWTON_AFTER:
            others = cells.only(np.flatnonzero(~_next_to(cells, found)))
            first = others.only(least_of_each(others.line, others.points[2, 1, 1], NEWTON_STARTS))
            starts = TrialPlanes(first.line, *first.centres)
            found.keep_nearer(nearest_from(normalised, lines, starts))
    found.keep_nearer(_in_last_cells(normalised, cells, len(lines)))
    return found


def _cells_of_mesh(normalised: NormalisedSurface, lines: Lines) -> Cells:
    """The blocks of 2 × 2 cells of the mesh that each line passes close to."""
    mesh, width = mesh_of(normalised), NORMALISED_ANGLES.size
    line, block = mesh.blocks_near(lines)
    row, column = np.divmod(block, width // 2)
    up, along = np.indices((3, 3))[..., None]
    nodes = (2 * row + up) * width + 2 * column + along
    points = lines.seen_from(line, mesh.points(nodes, lines.steel_factor[line]))
    corner = np.array([STAGES[2 * row], NORMALISED_ANGLES[2 * column]])
    size = np.array([STAGES[2 * row + 2], NORMALISED_ANGLES[2 * column + 2]]) - corner
    return Cells(line, corner, size, points, norm(np.ptp(points, axis=(1, 2))))


def _quartered(normalised: NormalisedSurface, lines: Lines, cells: Cells) -> Cells:
    stage, angle = cells.corner[:, None] + cells.size[:, None] * np.linspace(0, 1, 5)[:, None]
    up, along = NEW_POINTS
    direction = normalised.direction(angle.ravel()).reshape(2, 5, -1)[:, along].reshape(2, -1)
    steel_factor = np.tile(lines.steel_factor[cells.line], up.size)
    points = normalised.points(stage[up].ravel(), direction, steel_factor)
    grid = np.empty((3, 5, 5, cells.line.size))
    grid[:, ::2, ::2] = cells.points
    grid[:, up, along] = lines.seen_from(cells.line, points.reshape(3, up.size, -1))
    quarters = [grid[:, row : row + 3, column : column + 3] for row, column in 2 * QUARTERS.T]
    corners = cells.corner[:, None] + QUARTERS[..., None] * cells.size[:, None] / 2
    return Cells(
        np.tile(cells.line, 4),
        corners.reshape(2, -1),
        np.tile(cells.size / 2, 4),
        np.concatenate(quarters, axis=-1),
        np.tile(cells.margin / 2, 4),
    )


def _may_cross(cells: Cells, limit: Floats) -> Ints:
    """The cells that no direction parts from their line, between its start and `limit`.

    The directions tried are across the cell's two sides as the line sees them, square to the cell,
    along those sides, and the line's own axes.
    """
    by_stage, by_angle = cells.sides
    ways = [
        *(side[[1, 0, 2]] * [[-1], [1], [0]] for side in (by_stage, by_angle)),
        cross(by_stage, by_angle),
        *(side * [[1], [1], [0]] for side in (by_stage, by_angle)),
        *np.eye(3)[..., None].repeat(limit.size, axis=2),
    ]
    left = np.arange(limit.size)
    for way in ways:
        own = way.take(left, axis=1)
        along, bend = _along(own, cells.points.take(left, axis=3))
        length, end = norm(own), own[2] * limit[left]
        margin = np.minimum(STRAY * bend, length * cells.margin[left])
        margin += ROUND_OFF * length * limit[left]
        low, high = along.min(axis=0) - margin, along.max(axis=0) + margin
        left = left[(low <= np.maximum(end, 0)) & (high >= np.minimum(end, 0))]
    return left


def _along(way: Floats, points: Floats) -> tuple[Floats, Floats]:
    """Each cell's nine points measured along a vector, and their greatest second differences."""
    along = np.einsum("ip,ijkp->jkp", way, points).reshape(9, -1)
    bends = np.abs(SECOND_DIFFERENCES @ along)
    return along, bends[:3].max(axis=0) + bends[3:].max(axis=0)


def _next_to(cells: Cells, found: Crossings) -> Bools:
    """Whether each cell holds the plane of its line's known crossing, or is beside it."""
    stage, angle = np.array(found[1:])[:, cells.line] - cells.centres
    apart = np.abs([stage, (angle + np.pi) % (2 * np.pi) - np.pi])
    return np.asarray((apart < BESIDE * cells.size).all(axis=0))


def _is_flat(cells: Cells) -> Bools:
    """Whether each cell is so nearly a parallelogram, seen along its line, that it has no fold."""
    flat = np.ones(cells.line.size, dtype=bool)
    for side, other in (cells.sides, cells.sides[::-1]):
        across = side[[1, 0, 2]] * [[-1], [1], [0]]
        along, bend = _along(across, cells.points)
        twist = np.abs(along[0] - along[2] - along[6] + along[8])
        flat &= bend + twist / 2 < FLAT * np.abs((across * other).sum(axis=0))
    return flat


def _in_last_cells(normalised: NormalisedSurface, cells: Cells, count: int) -> Crossings:
    """The nearest crossing in cells that have shrunk to a point, or to the chord across a step."""
    points = cells.points.reshape(3, 9, -1)
    mean, spread = points.mean(axis=1), norm(np.ptp(points, axis=1))
    wide = spread > POINT * mean[2]
    if (wide & ~_holds_step(normalised, cells)).any():
        raise ConvergenceError("a load was not traced to the interaction surface")
    # The plane through a cell's points, by least squares, gives the distance where the line is.
    offsets = (points - mean[:, None]).T
    slopes = np.linalg.pinv(offsets[..., :2], rcond=1e-4) @ offsets[..., 2:]
    distance = mean[2] - (slopes[..., 0] * mean[:2].T).sum(axis=1)
    distance = distance.clip(points[2].min(axis=0), points[2].max(axis=0))
    nearest, crossings = least_of_each(cells.line, distance, 1), Crossings.unknown(count)
    crossings.put(cells.line[nearest], Crossings(distance[nearest], *cells.centres[:, nearest]))
    return crossings


def _holds_step(normalised: NormalisedSurface, cells: Cells) -> Bools:
    """Whether a step of the stress block runs through each cell: only a step leaves a true gap."""
    stage, angle = cells.centres
    return normalised.surface.to_nearest_step(stage, normalised.direction(angle)) < 1e-5
