"""A code's φ, its cap on N and its squash load: their keys, and the solver's rules for them."""

from typing import Annotated, Literal, Self, TypeAlias

from pydantic import Field, model_validator

from charts.common.errors import BadValueError
from charts.inputs.codes.formulas import ByStrength, between, value_at
from charts.inputs.codes.strengths import SteelStrength
from charts.inputs.parsing.spec import Length, PrintableText, Ratio, Spec
from solver.sections.section import AxialCap, SquashLoad, StrengthReduction

Transverse: TypeAlias = Literal["tied", "spiral"]
Share: TypeAlias = Annotated[Ratio, between(0.3, 1)]
Strain: TypeAlias = Annotated[Ratio, between(0.0005, 0.02)]
DepthRatio: TypeAlias = Annotated[Ratio, between(0.1, 0.9)]


class BendingPhi(Spec):
    """φ set by N alone, as in AS 3600.

    It runs in straight lines from `tension` in pure tension, through its value in pure bending, to
    `tied` or `spiral` at balance. In pure bending it falls from `tension` to `least` between the
    two x/d of `depths`.
    """

    least: Share
    depths: tuple[DepthRatio, DepthRatio]

    @model_validator(mode="after")
    def _check_rising(self) -> Self:
        if self.depths[0] >= self.depths[1]:
            raise BadValueError("its depths must run from the lower x/d to the higher")
        return self


class Phi(Spec):
    """The strength reduction factor φ, which rises with the strain of the outermost steel."""

    tied: Share = Field(0.65, description="φ of a tied column in compression")
    spiral: Share = Field(0.75, description="The same with a spiral. Left out, it is `tied`")
    short: Share | None = Field(None, description="The same where `short_column` is true")
    tension: Share = Field(
        0.90, description="φ of a tension-controlled section. Left out, φ does not rise"
    )
    transition: Strain = Field(
        0.003, description="The strain beyond yield at which φ reaches `tension`"
    )
    tension_controlled: Strain | None = Field(
        None, description="A fixed strain at which it does, in place of `transition`"
    )
    axial_limit: Annotated[Ratio, between(0.01, 0.3)] | None = Field(
        None,
        description="From a nominal N of this · fck · Ac to balance, φ is at most a straight line "
        "from `tension` to its value in compression",
    )
    bending: BendingPhi | None = None

    @property
    def rises_with_strain(self) -> bool:
        """Whether the code has a tension-controlled strain."""
        return self.rule(1.0, "tied", short=False).rises_with_strain

    def controlled_strain(self, yield_strain: float) -> float:
        """The strain of the outermost steel from which a section is tension-controlled."""
        return self.tension_controlled or yield_strain + self.transition

    def rule(self, fck: float, transverse: Transverse, *, short: bool) -> StrengthReduction:
        """The solver's φ for this concrete and kind of column."""
        bending = self.bending
        return StrengthReduction(
            self.short if short and self.short else getattr(self, transverse),
            self.tension,
            self.transition,
            self.tension_controlled,
            self.axial_limit and self.axial_limit * fck,
            (*bending.depths, bending.least) if bending else None,
        )


class ThinCap(Spec):
    """A lower cap for thin tied columns.

    Below a least side of `side`, the share falls in a straight line towards `at_zero`. A chart has
    no size: it takes the full share, and says so.
    """

    side: Annotated[Length, Field(gt=0), between(0, 1000)]
    at_zero: Annotated[Ratio, between(0, 1)]


class Cap(Spec):
    """The greatest N, as a share of the squash load, for `tied` and for `spiral` columns."""

    tied: Share = 0.80
    spiral: Share = 0.85
    steel_stress: SteelStrength = Field(
        550.0, description="The greatest stress of the steel in that load"
    )
    of: Literal["squash-load", "concrete"] = Field(
        "squash-load", description="With `concrete`, the shares are of fcd · Ac, whatever the steel"
    )
    thin: ThinCap | None = None
    symbol: PrintableText = Field("P_o", description="The symbol of the squash load")

    def share(self, transverse: Transverse, side: float) -> float:
        """The share for a column whose least side is `side`, in mm."""
        if transverse == "spiral":
            return self.spiral
        if self.thin is None or side >= self.thin.side:
            return self.tied
        return self.thin.at_zero + (self.tied - self.thin.at_zero) * side / self.thin.side

    def rule(self, share: float, fcd: float, es: float, eps_uniform: float) -> AxialCap:
        """The solver's cap, for a share of either kind."""
        strain = min(self.steel_stress / es, eps_uniform)
        return AxialCap(share, strain, fcd if self.of == "concrete" else None)


class Squash(Spec):
    """A code's own squash load, which a straight line joins to decompression.

    The concrete is at `stress` · fck/γc, and the steel at `steel_strain`.
    """

    stress: Annotated[ByStrength, between(0.3, 1)]
    steel_strain: Strain

    def rule(self, fck: float, gamma_c: float) -> SquashLoad:
        """The solver's squash load for this concrete."""
        return SquashLoad(value_at(self.stress, fck) * fck / gamma_c, self.steel_strain)
