"""A hinge file: a rectangular member, its steel and its shear span."""

import math
from dataclasses import dataclass, replace
from typing import Annotated, Literal, TypeAlias

from pydantic import AfterValidator, Field

from charts.common.errors import BadValueError
from charts.common.units import KN, UnitSystem
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.spec import Area, Force, Length, Ratio, Spec, Stress, Title
from charts.inputs.sections.law_specs import ConcreteStress, SteelModulus, SteelStrain, SteelStress
from solver.deformation.hinges.hinge import Confinement, Hardening, Hinge

# No cage of stirrups or helix takes up more of the concrete than this.
GREATEST_CONFINEMENT = 0.1
GREATEST_STEEL_RATIO, LEAST_STEEL_RATIO = 0.1, 0.0005


def _check_volume_ratio(ratio: float) -> float:
    if not 0 <= ratio <= GREATEST_CONFINEMENT:
        hint = f". For {ratio:g} %, write {ratio:g}%" if 0 < ratio <= 10 else ""
        raise BadValueError(f"it must be from 0 to {GREATEST_CONFINEMENT}{hint}")
    return ratio


def _check_size(length: float) -> float:
    if not 50 <= length <= 100_000:
        raise BadValueError("it must be from 50 mm to 100 m. A bare number is in mm")
    return length


VolumeRatio: TypeAlias = Annotated[Ratio, AfterValidator(_check_volume_ratio)]
Size: TypeAlias = Annotated[Length, AfterValidator(_check_size)]


class Rectangle(Spec):
    """The width and depth of the member. For a T, give the width of the compressed side."""

    b: Size
    h: Size


class HingeConcrete(Spec):
    """The concrete's cylinder strength, which is used with no partial factor."""

    fc: ConcreteStress


class HardeningSpec(Spec):
    """Strain hardening: the strain at the end of the yield plateau, and the slope after it."""

    eps_sh: SteelStrain
    esh: Annotated[Stress, Field(ge=0, le=20_000)]


class HingeSteel(Spec):
    """The steel of the bars. Its strength is used with no partial factor."""

    fy: SteelStress
    es: SteelModulus = 200_000.0
    cold_worked: bool = False
    hardening: HardeningSpec | None = None


class TensionSteel(Spec):
    """A layer of bars: its area, and the depth of its centre below the compressed face."""

    area: Annotated[Area, Field(gt=0)]
    depth: Annotated[Length, Field(gt=0)]


class CompressionSteel(TensionSteel):
    """The bars near the compressed face. `fy` defaults to that of the tension steel."""

    fy: SteelStress | None = None


class Stirrups(Spec):
    """The stirrups: `ratio` is their volume over that of the concrete inside them."""

    ratio: VolumeRatio
    fy: SteelStress | None = None


class ConfinementSpec(Stirrups):
    """Steel that confines the compressed zone: its `ratio` by volume, and its whole `length`."""

    type: Literal["helix", "short-stirrups", "mesh"]
    length: Size


class HingeMember(Spec):
    """What the hinges of one member share. Strengths are used as they are, with no factor."""

    title: Title = ""
    units: UnitSystem = Field("SI", description="The units in which results are shown")
    section: Rectangle
    concrete: HingeConcrete
    steel: HingeSteel


class HingeBars(Spec):
    """The reinforcement at one hinge."""

    tension_steel: TensionSteel
    compression_steel: CompressionSteel | None = None
    stirrups: Stirrups | None = None
    confinement: ConfinementSpec | None = None


class HingeSpec(HingeBars, HingeMember):
    """A plastic hinge. Its strengths are used as they are, with no partial factor."""

    shear_span: Size = Field(description="From the hinge to the point of no moment")
    constant_moment: Size | None = Field(
        None,
        description="The whole length of a stretch of constant moment; Santos' lp is half of it",
    )
    n: Annotated[Force, Field(ge=0)] = Field(0.0, description="An axial compression")
    neutral_axis: Annotated[Length, Field(gt=0)] | None = Field(
        None,
        description="Its depth at failure, where known. Every method but Mattock's then uses it",
    )


@dataclass(frozen=True)
class HingeFile:
    """The validated contents of a hinge file. Results are shown in `units`."""

    hinge: Hinge
    title: str
    units: UnitSystem


def read_hinge(node: Node) -> HingeFile:
    """Validate a hinge file, and return the solver's hinge, in N and mm."""
    spec = node.parse(HingeSpec)
    hinge = replace(
        read_hinge_section(spec, node, spec, node),
        shear_span=spec.shear_span,
        constant_moment=spec.constant_moment or 0.0,
        n=KN * spec.n,
        neutral_axis=spec.neutral_axis,
    )
    _check_loading(hinge, node)
    return HingeFile(hinge, spec.title, spec.units)


def read_hinge_section(member: HingeMember, root: Node, bars: HingeBars, node: Node) -> Hinge:
    """The hinge of a `member` read from `root`, with `bars` from `node`, and no shear span yet."""
    hinge = _hinge(member, bars)
    _check_bars(hinge, node)
    if hinge.hardening and hinge.hardening.strain < hinge.yield_strain:
        raise root["steel"]["hardening"].error(
            f"eps_sh is {hinge.hardening.strain:g}, but it must be at least the yield strain, "
            f"which is {hinge.yield_strain:.4g}."
        )
    return hinge


def _hinge(spec: HingeMember, bars: HingeBars) -> Hinge:
    steel, top, stirrups, core = spec.steel, bars.compression_steel, bars.stirrups, bars.confinement
    hardening = steel.hardening
    return Hinge(
        b=spec.section.b,
        h=spec.section.h,
        d=bars.tension_steel.depth,
        area=bars.tension_steel.area,
        d2=top.depth if top else 0.0,
        area2=top.area if top else 0.0,
        fc=spec.concrete.fc,
        fy=steel.fy,
        fy2=top.fy if top and top.fy else steel.fy,
        es=steel.es,
        cold_worked=steel.cold_worked,
        hardening=Hardening(hardening.eps_sh, hardening.esh) if hardening else None,
        stirrups=stirrups.ratio if stirrups else 0.0,
        stirrup_fy=stirrups.fy if stirrups and stirrups.fy else steel.fy,
        confinement=Confinement(core.type, core.ratio, core.fy or steel.fy, core.length)
        if core
        else None,
        shear_span=math.nan,
    )


def _check_bars(hinge: Hinge, node: Node) -> None:
    if not hinge.h / 2 < hinge.d < hinge.h:
        raise node["tension_steel"]["depth"].error(
            f"depth is {hinge.d:g} mm, but it runs from the compressed face, and must be between "
            f"h/2 and h, which is {hinge.h:g} mm."
        )
    if hinge.d2 >= hinge.h / 2:
        raise node["compression_steel"]["depth"].error(
            f"depth is {hinge.d2:g} mm, but it runs from the compressed face, and must be below "
            f"h/2, which is {hinge.h / 2:g} mm."
        )
    for key, ratio, least in (
        ("tension_steel", hinge.rho, LEAST_STEEL_RATIO),
        ("compression_steel", hinge.rho2, 0.0),
    ):
        if not least <= ratio <= GREATEST_STEEL_RATIO:
            raise node[key]["area"].error(
                f"area is {100 * ratio:.3g} % of b·d, but it must be from {100 * least:g} % to "
                f"{100 * GREATEST_STEEL_RATIO:g} %. A bare number is in mm²."
            )


def _check_loading(hinge: Hinge, node: Node) -> None:
    if hinge.neutral_axis and not hinge.d / 50 <= hinge.neutral_axis < hinge.d:
        raise node["neutral_axis"].error(
            f"neutral_axis is {hinge.neutral_axis:g} mm, but it must be between d/50 and d, "
            f"which is {hinge.d:g} mm."
        )
    if hinge.shear_span < hinge.d:
        raise node["shear_span"].error(
            f"shear_span is {hinge.shear_span:g} mm, but it must be at least d, which is "
            f"{hinge.d:g} mm: a deeper member forms no flexural hinge."
        )
    if hinge.axial_ratio >= 1:
        raise node["n"].error(
            f"n is {hinge.n / KN:g} kN, but {hinge.n / hinge.axial_ratio / KN:.0f} kN crushes "
            "the member."
        )
