"""How a code's own chart books write their axes, symbols and units: `notation:` in a code file."""

from typing import Annotated, Literal, TypeAlias

from pydantic import Field

from charts.common.units import UnitSystem
from charts.inputs.parsing.spec import Number, PrintableText, Ratio, Spec

CurveKind: TypeAlias = Literal["omega", "omega_k", "rho", "p_fck"]

# The curves of a code that lists none. Those of ρ and p/fck are as in ACI SP-17 and SP 16.
USUAL_CURVES: dict[CurveKind, tuple[float, ...]] = {
    "omega": tuple(step / 10 for step in range(11)),
    "omega_k": tuple(step / 10 for step in range(11)),
    "rho": tuple(step / 100 for step in range(1, 9)),
    "p_fck": tuple(step / 50 for step in range(14)),
}
# More than this is a percentage written by mistake.
LARGEST_CURVE: dict[CurveKind, float] = {"omega": 8, "omega_k": 6, "rho": 0.2, "p_fck": 1}


class Symbols(Spec):
    """The code's symbols, each as a formula without its dollar signs, such as `N_d`.

    `spread` is the distance between the outermost bars, over h.
    """

    n: PrintableText = "N_d"
    m: PrintableText = "M_d"
    mx: PrintableText = "M_{xd}"
    my: PrintableText = "M_{yd}"
    concrete_area: PrintableText = "A_c"
    steel_area: PrintableText = "A_s"
    b: PrintableText = "b"
    h: PrintableText = "h"
    diameter: PrintableText = "d"
    cover: PrintableText = "d′"
    spread: PrintableText = "γ"
    fck: PrintableText = "f_{ck}"
    fcd: PrintableText = "f_{cd}"
    fyk: PrintableText = "f_{yk}"
    fyd: PrintableText = "f_{yd}"


class Notation(Spec):
    """The axes, curves, symbols and units of the code's own chart books."""

    symbols: Symbols = Symbols()
    strength: Literal["fcd", "fck", "MPa"] = Field(
        "fcd",
        description="The stress by which the axes divide. With `MPa`, they and `levels` are the "
        "stresses N/Ac and M/(Ac·h)",
    )
    axial: PrintableText | None = Field(
        "ν", description="The letter of the axial ratio; null prints the ratio itself"
    )
    moment: PrintableText | None = Field("μ", description="The same for the moment")
    compression_negative: bool = Field(
        False, description="On the page only: data files keep compression positive"
    )
    curves: CurveKind = Field(
        "omega",
        description="As·fyd/(Ac·fcd), As·fyk/(Ac·fck), As/Ac or 100·As/(Ac·fck), in the order "
        "listed",
    )
    curve_values: tuple[Annotated[Ratio, Field(ge=0)], ...] = Field(
        (),
        description="A chart's default curves. Left out: 0 to 1 for ω, 0.01 to 0.08 for `rho`, 0 "
        "to 0.26 for `p_fck`. They are not inherited where `curves` changes",
    )
    levels: tuple[Number, ...] = Field(
        (0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.4), description="The default axial ratios of a rosette"
    )
    rays: Literal["domains", "steel_stress"] = Field(
        "domains",
        description="Whether the rays of a uniaxial chart mark strains or the steel's stress",
    )
    units: UnitSystem = Field(
        "SI", description="SI is mm and kN; metric is cm and kN; technical is cm, tf and kgf/cm²"
    )

    def divisor(self, fck: float, fcd: float) -> float:
        """The stress by which the axes divide, in MPa."""
        return {"fcd": fcd, "fck": fck, "MPa": 1.0}[self.strength]

    @property
    def default_curves(self) -> tuple[float, ...]:
        """The values of steel on a chart that asks for none, in rising order."""
        return tuple(sorted(set(self.curve_values or USUAL_CURVES[self.curves])))
