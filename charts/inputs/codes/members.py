"""What a code says of columns and beams, beyond the strength of a section."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field

from charts.inputs.codes.bars import BarRules
from charts.inputs.codes.beam_steel import MaximumSteel, MinimumSteel
from charts.inputs.codes.formulas import ByStrength, between
from charts.inputs.codes.strengths import SteelStrength
from charts.inputs.parsing.spec import Area, Length, Number, PrintableText, Ratio, Spec

ConcreteLaw: TypeAlias = Literal["parabola-rectangle", "rectangular", "bilinear"]


class Eccentricity(Spec):
    """The minimum eccentricity of a column: `constant` + `depth_share` · h + `length_share` · l."""

    constant: Annotated[Length, between(0, 200)] = 0.0
    depth_share: Annotated[Ratio, between(0, 0.2)] = 0.0
    length_share: Annotated[Ratio, between(0, 0.02)] = 0.0
    least: Annotated[Length, between(0, 200)] = Field(0.0, description="A lower bound on that sum")
    greatest: Annotated[Length, between(1, 200)] | None = Field(
        None, description="An upper bound on that sum"
    )
    added: bool = Field(
        False, description="Add it to the load's own eccentricity, instead of taking the greater"
    )
    envelope: bool = Field(
        False,
        description="The section must carry the whole ellipse through the two minimum moments",
    )
    slender_only: bool = Field(False, description="The code asks for it only in slender columns")


class ThinColumns(Spec):
    """The smallest column allowed, and the factor γn on the forces of a thin one."""

    side: Annotated[Length, between(0, 500)] = Field(
        0.0, description="The least side below which γn applies"
    )
    factor_per_cm: Annotated[Ratio, between(0, 0.2)] = Field(
        0.0, description="γn is 1, plus this for each cm short of `side`"
    )
    least_side: Annotated[Length, between(0, 500)] = Field(
        0.0, description="No column may be thinner"
    )
    least_area: Annotated[Area, between(0, 250_000)] = Field(
        0.0, description="No column may be smaller"
    )
    clause: PrintableText | None = None

    def factor(self, thickness: float) -> float:
        """γn for a least side in mm."""
        return 1 + self.factor_per_cm * max(self.side - thickness, 0.0) / 10


class EarlyLoading(Spec):
    """The `alpha_cc` that holds unless the design load comes late. It only raises a note."""

    alpha_cc: Annotated[Ratio, between(0.3, 1)]
    clause: PrintableText | None = None


class FaceSteel(Spec):
    """The least steel in each half of a compressed section: top, bottom, left and right."""

    min_ratio: Annotated[Ratio, between(0, 0.015)] = Field(0.0, description="As a share of Ac")
    min_force_share: Annotated[Ratio, between(0, 0.5)] = Field(
        0.0, description="Its As · fyd is at least this share of N"
    )
    greatest_fyd: SteelStrength | None = Field(
        None, description="The greatest fyd that counts towards that force"
    )


class Columns(Spec):
    """The code's rules for columns: limits of steel, bars and minimum eccentricity."""

    min_ratio: Annotated[ByStrength, between(0, 0.03)] = Field(
        0.0, description="The least As/Ac. A table here goes by fyk"
    )
    min_ratio_added: Annotated[ByStrength, between(0, 0.01)] = Field(
        0.0, description="Added to `min_ratio`. A table here goes by fck"
    )
    min_force_share: Annotated[Ratio, between(0, 1)] = Field(
        0.0, description="As · fyd is at least this share of N"
    )
    max_ratio: Annotated[Ratio, between(0.01, 0.2)] | None = Field(
        None, description="The greatest As/Ac"
    )
    max_outside_laps: Annotated[Ratio, between(0.005, 0.2)] | None = Field(
        None,
        description="Where `max_ratio` includes laps, the As/Ac at which proposed cages end. "
        "Without it they end at `max_ratio`, or else at 4 %",
    )
    each_face: FaceSteel | None = None
    bars: BarRules = BarRules()
    eccentricity: Eccentricity = Eccentricity()
    thin: ThinColumns | None = None
    early_loading: EarlyLoading | None = None


class SecantStiffness(Spec):
    """The constants of the secant stiffness κ, as in NBR 6118, 15.3.1."""

    peak: Annotated[Number, between(0.5, 2)] = Field(
        1.10, description="The peak stress of the law for deformations, over fcd"
    )
    gamma_f3: Annotated[Number, between(1, 2)] = Field(
        1.1, description="The divisor of N and of the resisting moment"
    )


class FlangeStrain(Spec):
    """The mean strain of a compressed flange may not pass εc2. It only raises a note."""

    clause: PrintableText | None = None


class Beam(Spec):
    """The code's rules for beams: its design table, the limit of x/d and the limits of steel."""

    table: Literal["kc-ks", "mu-omega", "rho-rn", "kr-rho", "pt", "k-z", "alpha-xi", "carneiro"] = (
        Field("mu-omega", description="The coefficients in which the code's table is written")
    )
    concrete_law: ConcreteLaw | None = Field(
        None,
        description="The law of beam tables, unless a user overrides the code's `concrete_law`",
    )
    concretes: tuple[PrintableText, ...] = Field(
        (), description="The classes that head the columns of the table"
    )
    depth_limit: Annotated[ByStrength, between(0.1, 1)] = Field(1.0, description="The greatest x/d")
    strain_beyond_elastic: Annotated[Ratio, between(0, 0.02)] = Field(
        0.0, description="The tension steel must yield, and reach a strain of fyd/Es plus this"
    )
    balanced_share: Annotated[Ratio, between(0.3, 1)] | None = Field(
        None, description="x is at most this share of the depth at which the steel just yields"
    )
    lever_limit: Annotated[Ratio, between(0.8, 1)] | None = Field(
        None,
        description="The greatest z/d in beam tables and `abaco beam`; section checks ignore it",
    )
    ductile_up_to: Annotated[Ratio, between(0, 1)] | None = Field(
        None,
        description="A section check notes too great an x/d where N is at most this share of fck "
        "· Ac",
    )
    flange_strain: FlangeStrain | None = None
    load_factor: Annotated[Number, between(1, 3)] = Field(
        1.0, description="The single factor of safety on the loads that the sheets state"
    )
    minimum_steel: MinimumSteel = MinimumSteel()
    maximum_steel: MaximumSteel = MaximumSteel()
