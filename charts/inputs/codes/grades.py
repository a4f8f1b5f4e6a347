"""A steel as a file describes it: its strength, and the shape of its diagram."""

from itertools import pairwise
from typing import Annotated, Self, TypeAlias

from pydantic import ConfigDict, Field, field_validator, model_validator

from charts.common.errors import BadValueError
from charts.inputs.codes.formulas import between
from charts.inputs.codes.strengths import Modulus, SteelStrength
from charts.inputs.parsing.spec import Number, PrintableText, Ratio, Spec, Stress

MOST_POINTS = 100
Elongation: TypeAlias = Annotated[Ratio, between(0.002, 0.3)]
PartialFactor: TypeAlias = Annotated[Number, between(1, 3)]
Hardening: TypeAlias = Annotated[Number, between(1, 2)]


class ColdWorkedCurve(Spec):
    """A rounded diagram: ε = σ/Es + `coefficient` · (σ/fyd − `onset`)^`power`, up to fyd."""

    onset: Annotated[Ratio, between(0.3, 0.95)] = 0.7
    coefficient: Annotated[Number, Field(gt=0)] = 0.823
    power: Annotated[Number, between(1, 10)] = 5.0

    @model_validator(mode="after")
    def _check_plastic_strain(self) -> Self:
        if not 0.0001 <= self.coefficient * (1 - self.onset) ** self.power <= 0.01:
            raise BadValueError("it must give a plastic strain from 0.0001 to 0.01 at fyd")
        return self


class Knee(Spec):
    """A corner of the diagram: σ = `stress` · fyd, at ε = `elastic` · fyd/Es + `plastic`.

    `elastic` defaults to `stress`. The last corner has a `stress` of 1.
    """

    stress: Annotated[Ratio, between(0.1, 1)]
    elastic: Annotated[Ratio, between(0.1, 2)] | None = None
    plastic: Annotated[Ratio, between(0, 0.02)] = 0.0


class SteelClass(Spec):
    """The shape of a steel's diagram. With no keys, it is elastic and then flat.

    `k` and `eps_uk` give the inclined top branch, which rises from fyd towards k · fyd at εuk.
    """

    cold_worked: ColdWorkedCurve | None = None
    knees: Annotated[tuple[Knee, ...], Field(max_length=MOST_POINTS)] = ()
    k: Hardening | None = None
    eps_uk: Elongation | None = None

    @model_validator(mode="after")
    def _check_one_shape(self) -> Self:
        if (self.k is None) != (self.eps_uk is None):
            raise BadValueError("it must give k and eps_uk together")
        if sum(map(bool, (self.cold_worked, self.knees, self.k))) > 1:
            raise BadValueError("it must give only one of cold_worked, knees and k")
        if self.knees and self.knees[-1].stress != 1:
            raise BadValueError("its knees must end at stress: 1")
        return self


class Grade(Spec):
    """A steel: its characteristic strength, and whatever differs from the code's diagram."""

    model_config = ConfigDict(populate_by_name=True)

    fyk: SteelStrength
    steel_class: PrintableText | None = Field(
        None, alias="class", description="One of the code's `steel_classes`"
    )
    curve: Annotated[tuple[tuple[Ratio, Stress], ...], Field(max_length=MOST_POINTS)] = Field(
        (),
        description="The design diagram, as [strain, stress] points: neither γs nor φs is "
        "applied. It is flat after the last point, and the same in compression",
    )
    es: Modulus | None = None
    eps_su: Elongation | None = None
    fyk_compression: SteelStrength | None = Field(
        None, description="A lower strength in compression, for a code with `charts: false`"
    )
    gamma_s: PartialFactor | None = Field(None, description="Its own partial factor")
    fyd: SteelStrength | None = Field(
        None, description="A tabulated design strength, in place of fyk/γs"
    )

    @field_validator("curve")
    @classmethod
    def _check_rising(
        cls, curve: tuple[tuple[float, float], ...]
    ) -> tuple[tuple[float, float], ...]:
        points = curve[1:] if curve[:1] == ((0, 0),) else curve
        if curve and not points:
            raise BadValueError("it must have a point beyond the origin")
        for (strain, stress), (next_strain, next_stress) in pairwise(((0.0, 0.0), *points)):
            if next_strain <= strain or next_stress < stress:
                raise BadValueError(
                    "its points [strain, stress] must rise in strain, and not fall in stress"
                )
        if points and points[-1][0] > 0.3:
            raise BadValueError("its strains must be plain numbers. For 10 ‰, write 0.010")
        return points

    @model_validator(mode="after")
    def _check_one_shape(self) -> Self:
        if self.curve and (self.steel_class or self.es):
            raise ValueError("a steel with a curve takes no class and no es. Keep one.")
        if self.fyd and self.gamma_s:
            raise ValueError("fyd and gamma_s both give the design strength. Keep one.")
        if self.fyd and self.fyd > self.fyk:
            raise ValueError(f"fyd is {self.fyd:g} MPa, but it may not pass fyk.")
        return self


class ListedGrade(Grade):
    """One of a code's own steels, with any other names that it goes by."""

    aliases: tuple[PrintableText, ...] = ()
