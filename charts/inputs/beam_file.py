"""A beam file: its materials, its section, where its steel lies, and its loads."""

import math
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NamedTuple, TypeAlias

from pydantic import Field

from charts.inputs.codes.choices import OwnConcrete, OwnSteel
from charts.inputs.codes.materials import Materials, read_materials
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.spec import (
    Force,
    InSchemaAs,
    Moment,
    OneOrMany,
    Ratio,
    Spec,
    Title,
)
from charts.inputs.sections.shapes import Rectangle, Size, TShape
from solver.beams.profile import Profile

MOST_LOADS = 1000
# In kN and kN·m: beyond any beam, and far short of overflow.
LOAD_BOUNDS = Field(ge=-1e9, le=1e9)

BiaxialRule: TypeAlias = Literal["venezuelan", "carneiro"]


class AxisDistances(Spec):
    """The distance from each face to the centre of its steel. Only a load with My needs `sides`."""

    bottom: Size
    top: Size
    sides: Size | None = None


class LoadSpec(Spec):
    """One design load, at the centroid of the concrete."""

    name: Title = ""
    m: Annotated[Moment, LOAD_BOUNDS] = Field(
        0.0, alias="M", description="Positive where it compresses the top"
    )
    n: Annotated[Force, LOAD_BOUNDS] = Field(
        0.0, alias="N", description="At the centroid; positive in compression"
    )
    my: Annotated[Moment, LOAD_BOUNDS] = Field(
        0.0, alias="My", description="Under EB-3/67 only; positive where it compresses the right"
    )


class BeamSpec(Spec):
    """A beam to be designed by the table procedure of its code."""

    title: Title = ""
    code: Annotated[Any, InSchemaAs(str | dict[str, Any])]
    concrete: Annotated[Any, InSchemaAs(str | OwnConcrete)]
    steel: Annotated[Any, InSchemaAs(str | OwnSteel)]
    section: Annotated[Any, InSchemaAs(Rectangle | TShape)]
    axis_distance: Size | AxisDistances
    loads: Annotated[OneOrMany[LoadSpec], Field(max_length=MOST_LOADS)]
    depth_limit: Annotated[Ratio, Field(ge=0.05, lt=1)] | None = Field(
        None, description="The greatest x/d, where it is less than the code's"
    )
    column: bool = Field(False, description="Give each face half the least steel of a column")
    determinate: bool | None = Field(
        None, description="Whether the beam is statically determinate, as a cantilever is"
    )
    symmetric: bool = Field(False, description="Give opposite faces the same steel")
    biaxial: BiaxialRule = Field("venezuelan", description="The rule for a load with M and My")


class BeamLoad(NamedTuple):
    """One design load of a beam, in kN and kN·m at the centroid.

    A positive `n` compresses the section, a positive `m` its top, and `my` its right side.
    """

    name: str
    n: float
    m: float
    my: float = 0.0


@dataclass(frozen=True)
class Member:
    """A beam to be designed: its materials, and its section with the depths of its steel.

    `depth_limit` is the user's own greatest x/d. A `column` also takes purely axial loads.
    `determinate` is None where the file does not say. `side_distance` is the axis distance of
    the steel on the sides, which only a load with `my` needs.
    """

    materials: Materials
    profile: Profile
    depth_limit: float = math.inf
    column: bool = False
    determinate: bool | None = None
    symmetric: bool = False
    biaxial: BiaxialRule = "venezuelan"
    side_distance: float = math.nan


def follows_carneiro(materials: Materials) -> bool:
    """Whether the code designs beams by Carneiro's tables and procedure."""
    return materials.code.beam.table == "carneiro"


@dataclass(frozen=True)
class BeamFile:
    """The validated contents of a beam file.

    `section_materials` have the concrete law of a section check, which may not be the table's.
    """

    title: str
    member: Member
    loads: tuple[BeamLoad, ...]
    section_materials: Materials


def read_beam(node: Node) -> BeamFile:
    """Validate a beam file, and return its member and its loads."""
    spec = node.parse(BeamSpec)
    section_materials = _materials(node)
    materials, profile = beam_materials(section_materials, node["code"]), _profile(node, spec)
    loads = tuple(
        BeamLoad(load.name or str(number), load.n, load.m, load.my)
        for number, load in enumerate(spec.loads, start=1)
    )
    for load, load_node in zip(loads, node["loads"].items(), strict=True):
        if load.n and profile.overhang:
            _check_axial_force(materials, profile, load_node)
        if load.my:
            _check_biaxial(materials, profile, load_node)
    if spec.symmetric and materials.grade.fyk_compression and not follows_carneiro(materials):
        raise node["symmetric"].error(
            "symmetric is true, but this steel has an fyk_compression, which only Carneiro's "
            "procedure applies to equal steel. Leave out one of the two."
        )
    if spec.depth_limit and spec.depth_limit > materials.depth_limit:
        node["depth_limit"].warn(
            f"depth_limit is {spec.depth_limit:g}, beyond the {materials.depth_limit:.3f} that "
            f"{materials.code.name} allows these materials in bending. The code's limit holds."
        )
    member = Member(
        materials,
        profile,
        spec.depth_limit or math.inf,
        spec.column,
        spec.determinate,
        spec.symmetric,
        spec.biaxial,
        _side_distance(node["axis_distance"], spec, profile),
    )
    return BeamFile(spec.title, member, loads, section_materials)


def beam_materials(materials: Materials, node: Node) -> Materials:
    """The materials under the concrete law of the code's beam table.

    Carneiro's tables take only the rectangular block: another law is refused at `node`.
    """
    materials = materials.for_beams()
    if follows_carneiro(materials) and materials.code.concrete_law != "rectangular":
        raise node.error(
            f"concrete_law is {materials.code.concrete_law}, but Carneiro's tables and procedure "
            "rest on the rectangular block. Leave it out."
        )
    return materials


def _materials(node: Node) -> Materials:
    for material in (node["concrete"], node["steel"]):
        if isinstance(material.value, list):
            raise material.error(f"{material.name} is a list, but a beam has one {material.name}.")
    (materials,) = read_materials(node["code"], node["concrete"], node["steel"])
    return materials


def _profile(node: Node, spec: BeamSpec) -> Profile:
    section, distances = node["section"], spec.axis_distance
    is_tee = "shape" in section and section["shape"].choose(["rectangle", "T"]) == "T"
    shape = section.parse(TShape) if is_tee else section.parse(Rectangle)
    bottom, top = (
        (distances.bottom, distances.top)
        if isinstance(distances, AxisDistances)
        else [distances] * 2
    )
    if max(bottom, top) >= shape.h / 2:
        raise node["axis_distance"].error(
            f"axis_distance is {max(bottom, top):g} mm, but it must be less than half of h, "
            f"{shape.h / 2:g} mm. It runs from each face to the centre of its own steel."
        )
    if isinstance(shape, TShape):
        return Profile(shape.bw, shape.h, shape.h - bottom, top, shape.b - shape.bw, shape.hf)
    return Profile(shape.b, shape.h, shape.h - bottom, top)


def _side_distance(node: Node, spec: BeamSpec, profile: Profile) -> float:
    """The axis distance of the steel on the sides; NaN where no load needs it."""
    if not any(load.my for load in spec.loads):
        return math.nan
    written = spec.axis_distance
    distance = written.sides if isinstance(written, AxisDistances) else written
    if distance is None:
        raise node.error(
            "a load has My, but axis_distance has no sides. Write {bottom, top, sides}."
        )
    if distance >= profile.b / 2:
        raise node.error(
            f"axis_distance is {distance:g} mm at the sides, but under My it must be less than "
            f"half of b, {profile.b / 2:g} mm."
        )
    return distance


def _check_biaxial(materials: Materials, profile: Profile, load: Node) -> None:
    """Refuse a moment My that Carneiro's part III does not cover."""
    if not follows_carneiro(materials):
        raise load.error(
            f"this load has My, but the beam table of {materials.code.name} bends in one plane. "
            "Write M for that plane, or use `abaco design` for both."
        )
    if profile.overhang:
        raise load.error(
            "this load has My, but Carneiro gives his rules for biaxial bending only for "
            "rectangles. Design the web as a rectangle."
        )


def _check_axial_force(materials: Materials, tee: Profile, load: Node) -> None:
    """Refuse an axial force on a T-section that the table procedure cannot design for it."""
    if follows_carneiro(materials):
        raise load.error(
            "this load has an axial force, but Carneiro gives his procedure for one only for "
            "rectangles. Design the web as a rectangle, with the moment about its own centre."
        )
    if tee.d_prime >= tee.centroid_depth:
        raise load.error(
            f"this load has an axial force, at the centroid, {tee.centroid_depth:.4g} mm below the "
            "top. The top steel must lie above that: give it a smaller axis_distance."
        )
