"""What a code says of slender columns: the keys under `members` in its file."""

import math
from collections.abc import Callable
from typing import Annotated, Literal, TypeAlias, get_args

from pydantic import Field

from charts.inputs.codes.formulas import between
from charts.inputs.parsing.spec import Length, Number, PrintableText, Ratio, Spec
from solver.members.member import CreepModel, Formula, LesserEnd, Limit, MinimumRule, Stiffness

MethodName: TypeAlias = Literal["curvature", "stiffness", "coupled", "general"]
METHOD_NAMES: tuple[MethodName, ...] = get_args(MethodName)
ModulusName: TypeAlias = Literal[
    "initial", "mean", "mean-cube-root", "root-psi", "root-mpa", "root-4500"
]
Slenderness: TypeAlias = Annotated[Number, between(0, 1000)]
Divisor: TypeAlias = Annotated[Number, between(4, 16)]

PSI = 0.45359237 * 9.80665 / 25.4**2
MODULI: dict[ModulusName, Callable[[float], float]] = {
    # Eci, with granite or gneiss. NBR 6118, 8.2.8.
    "initial": lambda fck: 5600 * fck**0.5 if fck <= 50 else 21500 * (fck / 10 + 1.25) ** (1 / 3),
    # Ecm. EN 1992-1-1:2004, Table 3.1; and the 2023 edition, 5.1.4.
    "mean": lambda fck: 22000 * ((fck + 8) / 10) ** 0.3,
    "mean-cube-root": lambda fck: 9500 * (fck + 8) ** (1 / 3),
    # Ec. ACI 318-19 and ACI 318M-19, 19.2.2.1.
    "root-psi": lambda fck: 57000 * math.sqrt(fck * PSI),
    "root-mpa": lambda fck: 4700 * math.sqrt(fck),
    # Ec. CSA A23.3-19, 8.6.2.3, or 8.6.2.2 at 2300 kg/m³ where that is less.
    "root-4500": lambda fck: min(4500 * math.sqrt(fck), 3300 * math.sqrt(fck) + 6900),
}


class MethodRule(Spec):
    """One method for the second order: its formula, its range of use and its constants."""

    formula: Formula
    clause: PrintableText | None = None
    up_to: Slenderness | None = Field(None, description="The greatest slenderness λ")
    symmetric: bool = Field(False, description="It needs a symmetric section")
    rectangle: bool = Field(False, description="It needs a rectangle")
    least_steel: Annotated[Ratio, between(0, 0.03)] = Field(
        0.0, description="The least As/Ac that it needs"
    )
    c: Divisor = Field(10.0, description="The divisor in e2 = le²/c · 1/r")
    c_constant: Divisor | None = Field(None, description="c under a nearly constant moment")
    c_cantilever: Divisor | None = Field(None, description="c in a cantilever")
    lever: Literal["effective-depth", "between-bars"] = Field(
        "effective-depth",
        description="Nominal curvature divides εyd by 0.45 d, or by half the distance between the "
        "bars",
    )
    ramp: tuple[Slenderness, Slenderness] | None = Field(
        None, description="The two values of λ between which e2 grows from none to all"
    )
    lesser_end: LesserEnd = Field(
        "first-order",
        description="The lesser end moment stays, is `increased` by half the second-order moment, "
        "or is `reversed` as in EN 1992-1-1:2023, (O.13)",
    )
    stiffnesses: tuple[Stiffness, ...] = Field(
        get_args(Stiffness), description="The values that a member's `ei` may take"
    )


class SlendernessLimit(Spec):
    """The slenderness up to which the second order is ignored, and the equivalent moment."""

    formula: Limit = Field(
        "eccentricity",
        description="That of NBR 6118, EN 1992, its German annex, NTC 2018, ACI 318, CSA A23.3 or "
        "IS 456, in the order listed",
    )
    least_factor: Annotated[Ratio, between(0, 1)] = Field(
        0.4, description="The least αb or Cm, by which the greater end moment is multiplied"
    )
    reduces_cantilever: bool = Field(
        False, description="A cantilever takes an αb from 0.85 to 1, instead of 1"
    )
    uniform_below: Annotated[Ratio, between(0, 0.5)] = Field(
        0.0, description="The e/h below which the moment counts as constant along the column"
    )
    clause: PrintableText | None = None


class Imperfection(Spec):
    """The initial lean θ = `inclination` · √(`reference`/l), which gives e = θ le/2.

    θ stays between `least_share` times `inclination`, and `inclination` itself.
    """

    inclination: Annotated[Ratio, between(0, 0.02)] = 0.005
    reference: Annotated[Length, between(500, 50_000)] = 4000.0
    least_share: Annotated[Ratio, between(0, 1)] = 2 / 3
    clause: PrintableText | None = None


class CreepRule(Spec):
    """How creep is counted, and the values taken for a member that gives none."""

    model: CreepModel = Field(
        "none",
        description="Creep as an added `eccentricity`, as the `effective` coefficient φef, or as "
        "the `sustained` share βdns that lowers EI",
    )
    above: Slenderness = Field(0.0, description="The slenderness λ above which creep counts")
    coefficient: Annotated[Number, between(0.1, 8)] | None = Field(
        None, description="The default creep coefficient φ"
    )
    effective: Annotated[Number, between(0.1, 8)] | None = Field(
        None, description="The default φef"
    )
    sustained: Annotated[Ratio, between(0.1, 1)] | None = Field(
        None, description="The default share of the load that is sustained"
    )
    clause: PrintableText | None = None


class GreatestSlenderness(Spec):
    """The most slender column that the code allows."""

    slenderness: Slenderness | None = Field(None, description="The greatest λ")
    light: Annotated[Ratio, between(0, 1)] = Field(
        0.0, description="The ν below which that limit does not apply"
    )
    factor_above: Annotated[Number, between(20, 1000)] | None = Field(
        None, description="Above this λ, the loads are multiplied by γn1 = λ ÷ this"
    )
    length_ratio: Annotated[Number, between(1, 1000)] | None = Field(
        None, description="The greatest length, over the least side"
    )
    cantilever_ratio: Annotated[Number, between(1, 1000)] | None = Field(
        None, description="The greatest l · D/b² of a cantilever"
    )
    clause: PrintableText | None = None


class GreatestMagnifier(Spec):
    """The total moment may not pass `ratio` times the first-order one."""

    ratio: Annotated[Number, between(1, 10)]
    clause: PrintableText | None = None


class Sway(Spec):
    """The clause on frames that sway, and whether the code's methods take a cantilever."""

    cantilever: bool = True
    clause: PrintableText | None = None


class Deformation(Spec):
    """The concrete as it is taken for deformations."""

    modulus: ModulusName = Field(
        "mean",
        description="That of NBR 6118, EN 1992:2004, EN 1992:2023, ACI 318, ACI 318M or CSA "
        "A23.3, in the order listed",
    )
    gamma_ce: Annotated[Number, between(1, 3)] = Field(
        1.0, description="The divisor of that modulus"
    )
    law: Literal["raised-parabola", "sargin", "sargin-cube-root"] = Field(
        "raised-parabola",
        description="That of NBR 6118, EN 1992:2004 or EN 1992:2023, in the order listed",
    )
    clause: PrintableText | None = None


class Members(Spec):
    """A code's methods for the second order of a column. Without any, it takes no `member`."""

    usual: MethodName = Field("curvature", description="The method taken when a member names none")
    curvature: MethodRule | None = None
    stiffness: MethodRule | None = None
    coupled: MethodRule | None = None
    general: MethodRule | None = None
    limit: SlendernessLimit = SlendernessLimit()
    minimum: MinimumRule = Field(
        "section",
        description="What the minimum moment is a lower bound on: the moment of each `section`, "
        "the greater `end-moment`, or the `equivalent-moment`",
    )
    imperfection: Imperfection | None = None
    creep: CreepRule = CreepRule()
    greatest: GreatestSlenderness = GreatestSlenderness()
    magnifier: GreatestMagnifier | None = None
    sway: Sway = Sway()
    deformation: Deformation = Deformation()

    @property
    def methods(self) -> dict[MethodName, MethodRule]:
        """The methods that the code has, by name."""
        return {name: rule for name in METHOD_NAMES if (rule := getattr(self, name))}


def sargin_strains(fck: float, *, cube_root: bool) -> tuple[float, float]:
    """εc1 and εcu1. EN 1992-1-1:2004, Table 3.1; with `cube_root`, the 2023 edition, 5.1.6."""
    fcm = fck + 8
    if cube_root:
        peak, ultimate = 0.7 * fcm ** (1 / 3), 2.8 + 14 * (1 - fcm / 108) ** 4
    else:
        peak, ultimate = 0.7 * fcm**0.31, 2.8 + 27 * ((98 - fcm) / 100) ** 4
    return min(peak, 2.8) / 1000, min(ultimate, 3.5) / 1000
