"""The keys of each law under `laws:` in a section file, and the solver's law that they make.

Whatever is left out comes from the code's design law, so a bare name changes only the shape.
"""

from typing import Annotated, Literal, NamedTuple, TypeAlias

from pydantic import Field

from charts.inputs.parsing.spec import Number, Ratio, Spec, Stress
from solver.materials.concrete import ParabolaRectangle
from solver.materials.hardening import Chai, chiorean
from solver.materials.law import Law, Polyline
from solver.materials.softening import Hognestad, Saenz
from solver.materials.steel import ElasticPlastic, Steel
from solver.materials.tension import CarreiraChu, VecchioCollins, linear_tension

MOST_POINTS = 100

ConcreteStrain: TypeAlias = Annotated[Ratio, Field(ge=0.0005, le=0.05)]
SteelStrain: TypeAlias = Annotated[Ratio, Field(ge=0.001, le=0.5)]
ConcreteStress: TypeAlias = Annotated[Stress, Field(ge=1, le=300)]
SteelStress: TypeAlias = Annotated[Stress, Field(ge=50, le=3000)]
ConcreteModulus: TypeAlias = Annotated[Stress, Field(ge=1000, le=100_000)]
SteelModulus: TypeAlias = Annotated[Stress, Field(ge=20_000, le=300_000)]
Point: TypeAlias = tuple[
    Annotated[Ratio, Field(ge=0, le=0.05)], Annotated[Stress, Field(ge=0, le=300)]
]
# A law's constants by their keys, with the defaults filled in.
Constants: TypeAlias = dict[str, float]


class InconsistentLawError(ValueError):
    """A law's constants contradict each other, or one that it needs is missing."""


class CompressionLaw(NamedTuple):
    """The solver's law for concrete in compression, and the constants that define it."""

    law: Law
    constants: Constants


class CompressionLawSpec(Spec):
    """The keys that the formulas for concrete in compression share."""

    fc: ConcreteStress | None = None
    eps_c2: ConcreteStrain | None = None
    eps_cu: ConcreteStrain | None = None

    def constants(self, code: Constants, *, softens: bool) -> Constants:
        """fc, εc2 and εcu, by default the code's. A law that `softens` needs εc2 below εcu."""
        values = _with_defaults(self, code, "fc", "eps_c2", "eps_cu")
        if values["eps_c2"] > values["eps_cu"] or (
            softens and values["eps_c2"] == values["eps_cu"]
        ):
            raise _out_of_order(values, "eps_c2", "eps_cu")
        return values


class ParabolaSpec(CompressionLawSpec):
    """σ = fc · [1 − (1 − ε/εc2)ⁿ], then flat. If the code has none, εc2 is 0.002 and n is 2."""

    law: Literal["parabola-rectangle"]
    exponent: Annotated[Number, Field(ge=1, le=4)] | None = None

    def build(self, code: Constants) -> CompressionLaw:
        """The parabola-rectangle law, and its constants with the defaults filled in."""
        values = self.constants(code, softens=False) | _with_defaults(self, code, "exponent")
        law = ParabolaRectangle(values["fc"], values["eps_c2"], values["exponent"])
        return CompressionLaw(law, values)


class HognestadSpec(CompressionLawSpec):
    """A parabola to fc at εc2, then a line that loses the share `softening` of fc by εcu."""

    law: Literal["hognestad"]
    softening: Annotated[Ratio, Field(ge=0, le=0.8)] = 0.15

    def build(self, code: Constants) -> CompressionLaw:
        """The Hognestad law, and its constants with the defaults filled in."""
        values = self.constants(code, softens=True) | {"softening": self.softening}
        return CompressionLaw(Hognestad(*values.values()), values)


class SaenzSpec(CompressionLawSpec):
    """σ = Ec·ε / [1 + (Ec·εc2/fc − 2)·η + η²], with η = ε/εc2. `ec` defaults to 2 fc/εc2."""

    law: Literal["saenz"]
    ec: ConcreteModulus | None = None

    def build(self, code: Constants) -> CompressionLaw:
        """The Saenz law, and its constants with the defaults filled in."""
        values = self.constants(code, softens=False)
        secant = values["fc"] / values["eps_c2"]
        values["ec"] = self.ec or 2 * secant
        if not secant <= values["ec"] <= 8 * secant:
            raise InconsistentLawError(
                f"ec is {values['ec']:g} MPa, but it must be from 1 to 8 times fc/eps_c2, "
                f"which is {secant:.0f} MPa."
            )
        return CompressionLaw(Saenz(*values.values()), values)


class PointsSpec(Spec):
    """Straight lines through [strain, stress] points, with one peak. The last strain is εcu."""

    law: Literal["points"] = "points"
    points: Annotated[tuple[Point, ...], Field(min_length=1, max_length=MOST_POINTS)]

    def build(self, code: Constants) -> CompressionLaw:
        """The polyline through the points, and its fc, εc2 and εcu."""
        points = self.points if self.points[0] == (0, 0) else ((0.0, 0.0), *self.points)
        strains, stresses = zip(*points, strict=True)
        if list(strains) != sorted(set(strains)):
            raise InconsistentLawError("the strains of the points must rise, starting from [0, 0].")
        peak = stresses.index(max(stresses))
        rising, falling = list(stresses[: peak + 1]), list(stresses[peak:])
        if not peak or rising != sorted(set(rising)) or falling != sorted(falling, reverse=True):
            raise InconsistentLawError(
                "the stresses of the points must rise to one peak, then stay or fall."
            )
        if strains[-1] < 0.0005 or stresses[peak] < 1:
            raise InconsistentLawError(
                "the points must reach a strain of 0.0005 and a stress of 1 MPa."
            )
        values = {"fc": stresses[peak], "eps_c2": strains[peak], "eps_cu": strains[-1]}
        return CompressionLaw(Polyline(strains, stresses), values)


class NoTensionSpec(Spec):
    """Concrete that carries no tension."""

    law: Literal["none"]


class TensionLawSpec(Spec):
    """The keys that the laws for concrete in tension share."""

    fct: Annotated[Stress, Field(ge=0.1, le=15)] | None = None
    ec: ConcreteModulus | None = None

    def constants(self, concrete: Constants) -> Constants:
        """fct and Ec, by default those of `concrete`."""
        if self.fct is None and "fct" not in concrete:
            raise InconsistentLawError(
                "fct is missing. It has a default only for cylinder strengths up to 50 MPa."
            )
        return _with_defaults(self, concrete, "fct", "ec")


class LinearSpec(TensionLawSpec):
    """σ = Ec·ε up to fct, then nothing."""

    law: Literal["linear"]

    def build(self, concrete: Constants) -> tuple[Law, Constants]:
        """The linear law for tension, and its constants with the defaults filled in."""
        values = self.constants(concrete)
        return linear_tension(**values), values


class CarreiraChuSpec(TensionLawSpec):
    """σ = fct · β·η / (β − 1 + η^β), with η = ε·Ec/fct. Its first slope is Ec·β/(β − 1)."""

    law: Literal["carreira-chu"]
    beta: Annotated[Number, Field(ge=1.1, le=6)] = 2.0

    def build(self, concrete: Constants) -> tuple[Law, Constants]:
        """The Carreira–Chu law, and its constants with the defaults filled in."""
        values = self.constants(concrete) | {"beta": self.beta}
        return CarreiraChu(**values), values


class VecchioCollinsSpec(TensionLawSpec):
    """σ = Ec·ε up to fct, then α·fct / (1 + √(500 ε))."""

    law: Literal["vecchio-collins"]
    alpha: Annotated[Ratio, Field(gt=0, le=1)] = 1.0

    def build(self, concrete: Constants) -> tuple[Law, Constants]:
        """The Vecchio–Collins law, and its constants with the defaults filled in."""
        values = self.constants(concrete) | {"alpha": self.alpha}
        return VecchioCollins(**values), values


class SteelLawSpec(Spec):
    """The keys that the laws for steel share."""

    fy: SteelStress | None = None
    es: SteelModulus | None = None
    eps_su: SteelStrain | None = None


class ElasticPlasticSpec(SteelLawSpec):
    """Steel that is elastic up to fy, then flat."""

    law: Literal["elastic-plastic"]

    def build(self, code: Constants) -> tuple[Steel, Constants]:
        """The elastic-plastic steel, and its constants with the defaults filled in."""
        values = _with_defaults(self, code, "fy", "es", "eps_su")
        return _steel(ElasticPlastic(values["fy"], values["es"]), values, "eps_su"), values


class ChioreanSpec(SteelLawSpec):
    """Steel that hardens along a line from yield to fy2 at εsy2, then at the slope Esh2.

    `fy2` defaults to 1.05 fy, and `eps_su` to 0.025.
    """

    law: Literal["chiorean"]
    fy2: SteelStress | None = None
    eps_sy2: SteelStrain = 0.015
    esh2: Annotated[Stress, Field(ge=0, le=20_000)] = 100.0

    def build(self, code: Constants) -> tuple[Steel, Constants]:
        """The steel under the Chiorean law, and its constants with the defaults filled in."""
        defaults = code | {"fy2": 1.05 * (self.fy or code["fy"]), "eps_su": 0.025}
        values = _with_defaults(self, defaults, "fy", "es", "fy2", "eps_sy2", "esh2", "eps_su")
        if values["fy2"] < values["fy"]:
            raise _out_of_order(values, "fy", "fy2")
        return _steel(chiorean(**values), values, "eps_sy2", "eps_su"), values


class ChaiSpec(SteelLawSpec):
    """Steel that is flat to εsh, then hardens along a curve that levels off at fsu and εsu.

    `eps_sh` defaults to 5 fy/Es, `eps_su` to 0.12 and `fsu` to 1.5 fy.
    """

    law: Literal["chai"]
    eps_sh: SteelStrain | None = None
    fsu: SteelStress | None = None

    def build(self, code: Constants) -> tuple[Steel, Constants]:
        """The steel under the Chai law, and its constants with the defaults filled in."""
        fy, es = _with_defaults(self, code, "fy", "es").values()
        defaults = code | {"eps_sh": 5 * fy / es, "eps_su": 0.12, "fsu": 1.5 * fy}
        values = _with_defaults(self, defaults, "fy", "es", "eps_sh", "eps_su", "fsu")
        if values["fsu"] < fy:
            raise _out_of_order(values, "fy", "fsu")
        return _steel(Chai(**values), values, "eps_sh", "eps_su"), values


def _with_defaults(spec: Spec, defaults: Constants, *keys: str) -> Constants:
    """The spec's value for each key, or the default where it has none."""
    return {key: defaults[key] if (own := getattr(spec, key)) is None else own for key in keys}


def _steel(law: Law, values: Constants, *rising: str) -> Steel:
    """The solver's steel, once the strains named in `rising` follow yield in that order."""
    strains = {"fy/es": values["fy"] / values["es"]} | values
    for first, second in zip(("fy/es", *rising), rising, strict=False):
        if strains[first] >= strains[second]:
            raise _out_of_order(strains, first, second)
    return Steel(law, strains["fy/es"], values["eps_su"])


def _out_of_order(values: Constants, lesser: str, greater: str) -> InconsistentLawError:
    return InconsistentLawError(
        f"{greater} is {values[greater]:.5g}, but it must be above {lesser}, "
        f"which is {values[lesser]:.5g}."
    )
