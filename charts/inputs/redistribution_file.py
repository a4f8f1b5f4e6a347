"""A redistribution file: a continuous beam, its loads, and the moments chosen at its hinges."""

from dataclasses import dataclass
from string import ascii_uppercase
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import AfterValidator, Field

from charts.common.errors import BadValueError
from charts.common.units import KN, KNM, METRE, UnitSystem
from charts.inputs.hinge_file import HingeBars, HingeMember, Rectangle, Size, read_hinge_section
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.spec import (
    Force,
    InSchemaAs,
    Length,
    LineLoad,
    Moment,
    OneOrMany,
    PrintableText,
    Ratio,
    Spec,
    Stiffness,
)
from solver.deformation.hinges.continuous_beam import PointLoad
from solver.deformation.hinges.hinge import Hinge
from solver.deformation.hinges.methods import METHODS

MOST_SPANS, MOST_POINT_LOADS = 12, 20
SUPPORT_NAMES = ascii_uppercase
# A kN·m² in the solver's N·mm². A kN/m is a N/mm already.
KNM2 = KNM * METRE
# In kN, kN/m and kN·m: beyond any beam, and far short of overflow.
GREATEST_LOAD = 1e9
# In MPa: only to catch a stiffness in the wrong unit, which would hide the rotation needed.
USUAL_MODULUS = 30_000.0
END_MOMENTS = {"pinned": 0.0, "fixed": None}


def _check_hogging(moment: float) -> float:
    if not -GREATEST_LOAD <= moment < 0:
        raise BadValueError("it must be a hogging moment, which is negative")
    return moment


def _check_share(share: float) -> float:
    if not 0 <= share < 1:
        hint = f". For {share:g} %, write {share:g}%" if 1 <= share < 100 else ""
        raise BadValueError(f"it must be at least 0 and below 1{hint}")
    return share


class PointLoadSpec(Spec):
    """A downward force within a span."""

    at: Length = Field(description="From the left support of the span")
    force: Annotated[Force, Field(gt=0, le=GREATEST_LOAD)]


class SpanSpec(Spec):
    """One span, between the centres of its supports. Its loads act downwards."""

    length: Size
    load: Annotated[LineLoad, Field(ge=0, le=GREATEST_LOAD)] = 0.0
    point_loads: Annotated[OneOrMany[PointLoadSpec], Field(max_length=MOST_POINT_LOADS)] = ()
    stiffness: Stiffness | None = Field(
        None, description="EI; left out, that of the least stiff hinge, cracked"
    )
    clear_length: Size | None = Field(None, description="Between the faces of the supports")


class Ends(Spec):
    """Each end is `pinned`, `fixed`, or has the negative moment of an overhang."""

    left: Annotated[Any, InSchemaAs(Literal["pinned", "fixed"] | Moment)] = "pinned"
    right: Annotated[Any, InSchemaAs(Literal["pinned", "fixed"] | Moment)] = "pinned"


class SupportHingeSpec(HingeBars):
    """A hinge over a support, with its negative `moment` or the share by which that is reduced."""

    support: PrintableText = Field(description="A, B, C and so on, from the left")
    redistribution: Annotated[Ratio, AfterValidator(_check_share)] | None = None
    moment: Annotated[Moment, AfterValidator(_check_hogging)] | None = None


class RedistributionSpec(HingeMember):
    """A continuous beam under one arrangement of its loads at failure."""

    spans: Annotated[OneOrMany[SpanSpec], Field(max_length=MOST_SPANS)]
    ends: Ends = Ends()
    hinges: OneOrMany[SupportHingeSpec]
    method: PrintableText = Field(
        "baker",
        description="The capacity that gives the verdict",
        examples=[method.name for method in METHODS],
    )


class GivenSpan(NamedTuple):
    """A span in N and mm. `stiffness` is None where the file has none."""

    length: float
    clear_length: float
    stiffness: float | None
    load: float
    point_loads: tuple[PointLoad, ...]


class SupportHinge(NamedTuple):
    """A hinge over a support, numbered from 0. It has a `redistribution` or a `moment` in N·mm."""

    support: int
    section: Hinge
    redistribution: float | None
    moment: float | None
    node: Node


@dataclass(frozen=True)
class RedistributionFile:
    """The validated contents of a redistribution file. `ends` are moments, or None where fixed."""

    title: str
    units: UnitSystem
    spans: tuple[GivenSpan, ...]
    ends: tuple[float | None, float | None]
    hinges: tuple[SupportHinge, ...]
    method: str


def read_redistribution(node: Node) -> RedistributionFile:
    """Validate a redistribution file, and return its beam in N and mm."""
    spec = node.parse(RedistributionSpec)
    spans = tuple(
        _span(one, place, spec.section)
        for one, place in zip(spec.spans, node["spans"].items(), strict=True)
    )
    ends = _end_moment(node, "left"), _end_moment(node, "right")
    hinges: dict[int, SupportHinge] = {}
    for one, place in zip(spec.hinges, node["hinges"].items(), strict=True):
        support = _support(place["support"], len(spans), ends)
        if support in hinges:
            raise place["support"].error(f"support {SUPPORT_NAMES[support]} has two hinges.")
        if (one.redistribution is None) == (one.moment is None):
            raise place.error("a hinge needs either a redistribution or a moment, and not both.")
        section, moment = (
            read_hinge_section(spec, node, one, place),
            one.moment and KNM * one.moment,
        )
        hinges[support] = SupportHinge(support, section, one.redistribution, moment, place)
    names = [method.name for method in METHODS]
    method = node["method"].choose(names) if "method" in node else spec.method
    in_order = tuple(hinges[support] for support in sorted(hinges))
    return RedistributionFile(spec.title, spec.units, spans, ends, in_order, method)


def _span(spec: SpanSpec, node: Node, section: Rectangle) -> GivenSpan:
    length, clear, depth = spec.length, spec.clear_length or spec.length, section.h
    if length < 2 * depth:
        raise node["length"].error(
            f"length is {length:g} mm, but a beam spans at least twice its depth, {2 * depth:g} mm."
        )
    if not length / 2 <= clear <= length:
        raise node["clear_length"].error(
            f"clear_length is {clear:g} mm, but it must be from half the length to all of it, "
            f"which is {length:g} mm."
        )
    gross = USUAL_MODULUS * section.b * depth**3 / 12 / KNM2
    if spec.stiffness is not None and not gross / 100 <= spec.stiffness <= 10 * gross:
        raise node["stiffness"].error(
            f"stiffness is {spec.stiffness:g} kN·m², but the uncracked rectangle has about "
            f"{gross:.3g}, and it must be from 0.01 to 10 times that. A bare number is in kN·m²."
        )
    for index, (at, _) in enumerate(loads := [(one.at, one.force) for one in spec.point_loads]):
        if not length / 200 <= at < length:
            raise (
                node["point_loads"]
                .items()[index]
                .error(
                    f"at is {at:g} mm, but a point load must be clear of the supports, within the "
                    f"span of {length:g} mm. A bare number is in mm."
                )
            )
    points = tuple(PointLoad(at, KN * force) for at, force in loads)
    return GivenSpan(length, clear, spec.stiffness and KNM2 * spec.stiffness, spec.load, points)


def _end_moment(root: Node, side: str) -> float | None:
    node = root["ends"].get(side) if "ends" in root else None
    if node is None:
        return END_MOMENTS["pinned"]
    if isinstance(node.value, str) and node.value[:1].isalpha():
        return END_MOMENTS[node.choose(END_MOMENTS)]
    return KNM * float(node.parse(Annotated[Moment, AfterValidator(_check_hogging)]))


def _support(node: Node, spans: int, ends: tuple[float | None, float | None]) -> int:
    """The number of the support that a hinge names."""
    support = SUPPORT_NAMES.index(node.choose(SUPPORT_NAMES[: spans + 1]))
    for side, end, moment in zip(("left", "right"), (0, spans), ends, strict=True):
        if support == end and moment is not None:
            raise node.error(
                f"support {SUPPORT_NAMES[end]} is an end that is free to turn, so it forms no "
                f"hinge. If it is restrained, write ends: {{{side}: fixed}}."
            )
    return support
