"""What one capacity sheet is about: a column, and the cages that it may have."""

from dataclasses import dataclass, field
from functools import cached_property
from math import ceil, inf
from typing import NamedTuple

import numpy as np

from charts.analysis.member.setup import Setup, setup_of
from charts.inputs.codes.bars import BarSize
from charts.inputs.codes.materials import Materials
from charts.inputs.loads.reader import Loads
from charts.inputs.sections.file import SectionFile
from charts.inputs.sections.member import MemberSpec
from solver.members.column import Column
from solver.sections.shape import Shape
from solver.sections.symmetry import symmetry_of

# A page, or a table, shows so many cages at most.
MOST_CAGES = 8
# It covers the dip of a surface between two contours, as where the second order starts.
PANEL_MARGIN = 0.07
# A sheet holds for every load, so it takes none of the reliefs that a code grants a light one.
ANY_LOAD = Loads(("any",), np.array([inf]), np.zeros(1), np.zeros(1))


@dataclass(frozen=True)
class Cage:
    """The bars of a column, and the section file that has them.

    `counts` are the bars along b and along h of a rectangle, as "2 × 4", and otherwise empty.
    `bars` are x, y and the diameter, in mm about the centroid, and `sizes` name each one.
    `area` is that of them all. `axis_distance` is None where a section file placed the bars.
    """

    name: str
    counts: str
    bars: tuple[tuple[float, ...], ...]
    area: float
    axis_distance: float | None
    file: SectionFile = field(repr=False, compare=False)
    sizes: tuple[BarSize, ...] = field(repr=False, compare=False)
    breaks_a_rule: bool

    @property
    def setup(self) -> Setup | None:
        """Its member by the file's method, which is refused if it does not serve; None if none."""
        return self.file.member and setup_of(self.file, ANY_LOAD)

    @cached_property
    def greatest_force(self) -> float:
        """The N, in newtons, above which the code asks for more steel than this; it may be inf.

        On a member it is the first-order N, before γn.
        """
        force = self.file.materials.greatest_force(self.area, self.file.face_share)
        return force / (setup.load_factor if (setup := self.setup) else 1.0)


class Cover(NamedTuple):
    """An `axis_distance`, or a `cover` to a `link`, in mm; neither where a file placed the bars."""

    axis_distance: float | None = None
    cover: float | None = None
    link: float | None = None

    def to_centre(self, diameter: float) -> float | None:
        """The distance from the face to the centre of a bar of this diameter."""
        if self.cover is None:
            return self.axis_distance
        return self.cover + (self.link or 0.0) + diameter / 2


class Height(NamedTuple):
    """The keys of a member, and its lengths in mm."""

    spec: MemberSpec
    column: Column


@dataclass(frozen=True, eq=False)
class CagedColumn:
    """One section, its materials and its member, with its cages from the lightest to the heaviest.

    `shape` is the concrete about its centroid, and `label` the words for it in an id.
    `written` is the section as the book has it, and `kind` the name of its shape.
    """

    title: str | None
    materials: Materials
    shape: Shape
    kind: str
    label: str
    written: object
    cover: Cover
    member: Height | None
    cages: tuple[Cage, ...]

    @property
    def name(self) -> str:
        """The words of a sheet's id, such as "200x500 C30 CA-50 l2800"."""
        words = [self.label, self.materials.concrete_name or "", self.materials.steel_name]
        if self.member:
            words.append(f"l{self.member.column.length:.0f}")
        return " ".join(words)

    @property
    def cage_groups(self) -> list[list[int]]:
        """The numbers of the cages that share each page or table, divided evenly."""
        count = len(self.cages)
        return [
            part.tolist() for part in np.array_split(np.arange(count), ceil(count / MOST_CAGES))
        ]

    @cached_property
    def is_doubly_symmetric(self) -> bool:
        """Whether every cage takes each moment alike in both senses."""
        symmetries = (symmetry_of(cage.file.section) for cage in self.cages)
        return all(one.left_right and one.top_bottom for one in symmetries)

    @property
    def panel_margin(self) -> float:
        """The share of the moments to keep clear between two contours: none on a convex surface."""
        rules = self.materials.rules
        return PANEL_MARGIN if self.member or rules.reduction or rules.narrowing < 1 else 0.0

    def parameters(self) -> dict[str, object]:
        """Its fields in index.json, in mm."""
        b, h = (round(side, 6) for side in self.shape.size)
        return {
            "code": self.materials.code.name,
            "concrete": self.materials.concrete_name,
            "steel": self.materials.steel_name,
            "section": self.written,
            "shape": self.kind,
            "b": b,
            "h": h,
            **self.cover._asdict(),
            "member": self.member and _member_fields(self.member),
            "cages": [
                {"name": cage.name, "area": round(cage.area, 6), "bars": list(map(list, cage.bars))}
                for cage in self.cages
            ],
        }


def _member_fields(member: Height) -> dict[str, object]:
    """The `member` of a section file, with its lengths in mm."""
    fields = member.spec.model_dump(mode="json", exclude_defaults=True)
    if "effective_length" in fields:
        fields["effective_length"] = dict(
            zip(("mx", "my"), member.column.effective_lengths, strict=True)
        )
    return fields
