"""Bar arrangements, as books and section files write them, and the layouts that they make."""

from abc import ABC, abstractmethod
from difflib import SequenceMatcher
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pydantic import Field

from charts.inputs.parsing import limits
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.spec import Count, Number, Ratio, Spec
from solver.sections import arrangements
from solver.sections.layout import Layout

Share = Annotated[Ratio, Field(ge=0, le=1)]
BarCount = Annotated[Count, Field(ge=2, le=limits.BARS // 8)]
# Allows for shares that were rounded, such as three of 0.33.
SHARE_TOLERANCE = 0.0201


class Outline(NamedTuple):
    """A rectangle or a circle (b = h), and the sides or diameter of its hole if it has one."""

    is_round: bool
    b: float
    h: float
    hole_b: float = 0.0
    hole_h: float = 0.0


class Arrangement(Spec, ABC):
    """A pattern of steel that can be fitted to an outline of any size."""

    @abstractmethod
    def layout(self, outline: Outline, cover_x: float, cover_y: float) -> Layout:
        """The steel, of unit total area, about the centre. Covers run to the bars' centres."""

    def fit_error(self, outline: Outline, cover_x: float, cover_y: float) -> str | None:
        """A message that says why the arrangement does not fit this outline; None if it does."""
        return None

    @property
    def written(self) -> object:
        """The arrangement as a file would write it: its name, or else its keys."""
        names = (name for name, arrangement in NAMED.items() if arrangement == self)
        return next(names, None) or self.model_dump(mode="json", exclude_defaults=True)

    @property
    def name(self) -> str:
        """A short description, from which a sheet's id is made."""
        written = self.written
        if not isinstance(written, dict):
            return str(written)
        if "points" in written:
            return f"{len(written['points'])} points"
        return " ".join(
            value if isinstance(value, str) else f"{key.removeprefix('bars_')}{value}"
            for key, value in written.items()
        )


class OnFaces(Arrangement):
    """An arrangement along the faces of a rectangle.

    In a hollow rectangle, `inner_share` of the steel lines the hole (Galgoul 1975, §6-1).
    """

    inner_share: Annotated[Ratio, Field(ge=0, lt=1)] = 0.5

    @abstractmethod
    def around_rectangle(self, width: float, height: float) -> Layout:
        """The steel, of unit total area, on the sides of a rectangle through its centres."""

    def layout(self, outline: Outline, cover_x: float, cover_y: float) -> Layout:
        outer = self.around_rectangle(outline.b - 2 * cover_x, outline.h - 2 * cover_y)
        if not (outline.hole_b and self.inner_share):
            return outer
        inner = self.around_rectangle(outline.hole_b + 2 * cover_x, outline.hole_h + 2 * cover_y)
        return outer * (1 - self.inner_share) + inner * self.inner_share

    def fit_error(self, outline: Outline, cover_x: float, cover_y: float) -> str | None:
        if outline.is_round:
            return "this arrangement is for rectangles. A round shape takes ring or {bars: 8}."
        layers = 2 if self.inner_share else 1 + 1e-6
        walls = (outline.b - outline.hole_b) / 2, (outline.h - outline.hole_h) / 2
        if outline.hole_b and max(cover_x / walls[0], cover_y / walls[1]) * layers > 1 + 1e-9:
            return (
                "the wall is too thin for this cover. With steel on both its faces the cover is at"
                " most half the wall; with `inner_share: 0` it is less than the whole wall."
            )
        return None


class Faces(OnFaces):
    """Shares of the steel, smeared along each face."""

    top: Share = 0.0
    bottom: Share = 0.0
    left: Share = 0.0
    right: Share = 0.0

    @property
    def shares(self) -> dict[str, float]:
        return {face: getattr(self, face) for face in ("top", "bottom", "left", "right")}

    def around_rectangle(self, width: float, height: float) -> Layout:
        return arrangements.faces(width, height, **self.shares)


class Perimeter(OnFaces):
    """Equal bars, counted along each side with its corners."""

    bars_b: BarCount
    bars_h: BarCount

    @property
    def count(self) -> int:
        """The total number of bars."""
        return 2 * (self.bars_b + self.bars_h) - 4

    def around_rectangle(self, width: float, height: float) -> Layout:
        return arrangements.perimeter_bars(width, height, self.bars_b, self.bars_h)


class Ring(Arrangement):
    """Steel smeared round a circle."""

    def layout(self, outline: Outline, cover_x: float, cover_y: float) -> Layout:
        return arrangements.ring(outline.h - 2 * cover_y)

    def fit_error(self, outline: Outline, cover_x: float, cover_y: float) -> str | None:
        if not outline.is_round:
            return (
                "a ring is for round shapes, such as `shape: circle`. A rectangle takes corners,"
                " two-faces, four-faces or {bars_b: 4, bars_h: 2}."
            )
        if cover_x != cover_y:
            return "a ring has one cover: write one number, not x and y."
        if cover_y >= (outline.h - outline.hole_h) / 2 * (1 - 1e-9):
            return "the ring falls in the hole: the cover must be less than the wall."
        return None


class RingBars(Ring):
    """Equal bars on a circle: one at the top, the top between two, or as resists least."""

    bars: Annotated[Count, Field(ge=3, le=limits.BARS)]
    orientation: Literal["top", "between", "worst"] = "top"

    def layout(self, outline: Outline, cover_x: float, cover_y: float) -> Layout:
        turn = np.pi / self.bars if self.orientation == "between" else 0.0
        return arrangements.ring_bars(outline.h - 2 * cover_y, self.bars, turn)


class Points(Arrangement):
    """Bars at x/b and y/h from the centre, their areas in proportion to their shares."""

    points: Annotated[
        tuple[tuple[Number, Number, Annotated[Ratio, Field(gt=0)]], ...],
        Field(min_length=1, max_length=limits.BARS),
    ]

    def layout(self, outline: Outline, cover_x: float, cover_y: float) -> Layout:
        bars = np.array(self.points) * (outline.b, outline.h, 1)
        return Layout(bars=bars) * float(1 / bars[:, 2].sum())

    def fit_error(self, outline: Outline, cover_x: float, cover_y: float) -> str | None:
        for number, (x, y, _) in enumerate(self.points, start=1):
            if outline.is_round:
                outside = 2 * np.hypot(x, y) >= 1
                in_hole = 2 * np.hypot(x, y) * outline.h <= outline.hole_h
            else:
                outside = 2 * max(abs(x), abs(y)) >= 1
                in_hole = 2 * abs(x) * outline.b <= outline.hole_b
                in_hole &= 2 * abs(y) * outline.h <= outline.hole_h
            if outside or (outline.hole_h and in_hole):
                return (
                    f"point {number}, at [{x:g}, {y:g}], is not inside the concrete. Points are"
                    " x/b and y/h from the centre, so the faces are at ±0.5."
                )
        return None


NAMED: dict[str, Arrangement] = {
    "corners": Perimeter(bars_b=2, bars_h=2),
    "two-faces": Faces(top=0.5, bottom=0.5),
    "four-faces": Faces(top=0.25, bottom=0.25, left=0.25, right=0.25),
    "ring": Ring(),
}
MAPPINGS: tuple[type[Arrangement], ...] = (Perimeter, Faces, RingBars, Points)
WrittenArrangement = (
    Literal["corners", "two-faces", "four-faces", "ring"] | Perimeter | Faces | RingBars | Points
)


def read_arrangement(node: Node) -> Arrangement:
    """The arrangement that a node gives, by its name or by its keys."""
    if not isinstance(node.value, dict):
        return NAMED[node.choose(NAMED)]
    keys = {str(key).lower() for key in node.value}
    exact = (model for model in MAPPINGS if keys <= model.model_fields.keys())
    nearest = next(exact, None) or max(MAPPINGS, key=lambda model: _key_similarity(keys, model))
    arrangement = node.parse(nearest)
    if isinstance(arrangement, Faces):
        total = sum(arrangement.shares.values())
        if abs(total - 1) > SHARE_TOLERANCE:
            raise node.error(
                f"the shares of the faces add up to {total:g}, but must add up to 1,"
                " as in {top: 0.25, bottom: 0.75}."
            )
    return arrangement


def _key_similarity(keys: set[str], model: type[Arrangement]) -> float:
    """A score that is highest for the model whose keys these are, misspelt or not."""
    return sum(
        max(SequenceMatcher(None, key, field).ratio() for field in model.model_fields)
        for key in keys
    )
