"""The least and the most steel of a beam: `minimum_steel` and `maximum_steel` under `beam:`."""

from typing import Annotated, Literal

from pydantic import Field

from charts.inputs.codes.formulas import ByStrength, between
from charts.inputs.parsing.spec import Number, PrintableText, Ratio, Spec, Stress


class Relief(Spec):
    """The least steel need not be more than `factor` times the steel that the load needs."""

    factor: Annotated[Number, between(1, 3)]
    clause: PrintableText | None = None


class TensionFlange(Spec):
    """A flange in tension counts as web when the least steel is found."""

    web_widths: Annotated[Number, between(1, 10)] = Field(
        description="The greatest width that counts, in widths of the web"
    )
    always: bool = Field(
        False, description="In every beam, and not only in a statically determinate one"
    )
    clause: PrintableText | None = None
    relief: Relief | None = None


class NarrowWeb(Spec):
    """Another least `ratio`, for a web in tension whose bw/b is `below` the value given."""

    below: Annotated[Ratio, between(0.1, 1)]
    ratio: Annotated[ByStrength, between(0, 0.01)]


class AxialTension(Spec):
    """Under axial tension, the steel at fyk must carry the load that cracks the section."""

    clause: PrintableText | None = None


class MinimumSteel(Spec):
    """The least tension steel of a beam: the greatest of the amounts that are given."""

    area: Literal["effective", "web", "tension", "gross", "uncompressed"] = Field(
        "effective",
        description="The area A of these rules: bw · d (`effective`), bw · h (`web`), the mean "
        "width in tension times d (`tension`), the whole section (`gross`), or that "
        "less the overhangs of a compressed flange (`uncompressed`)",
    )
    ratio: Annotated[ByStrength, between(0, 0.01)] = Field(
        0.0, description="As ≥ this · A. A table here goes by fyk"
    )
    stress: Annotated[Stress, between(0, 5)] = Field(0.0, description="As ≥ this · A/fyk")
    root_fck: Annotated[Number, between(0, 1)] = Field(
        0.0, description="As ≥ this · √fck · A/fyk, in MPa"
    )
    fctm: Annotated[Number, between(0, 1)] = Field(0.0, description="As ≥ this · fctm · A/fyk")
    fctd: Annotated[Number, between(0, 2)] = Field(0.0, description="As ≥ this · fctd · A/fyd")
    greatest_fyk: Annotated[Stress, between(200, 2000)] | None = Field(
        None, description="The greatest fyk that counts in those rules"
    )
    cracking_moment: Annotated[Number, between(0, 2)] = Field(
        0.0, description="The steel must carry a moment of this · W · fctm"
    )
    flexural_lever: Annotated[Ratio, between(0.5, 1)] | None = Field(
        None, description="As ≥ W · fctm,fl/(z · fyd), where z is this · h"
    )
    narrow_web: NarrowWeb | None = None
    tension_flange: TensionFlange | None = None
    axial_tension: AxialTension | None = None


class MaximumSteel(Spec):
    """The most steel of a beam, over Ac: on `each` face, and on `both` together."""

    each: Annotated[Ratio, between(0.01, 0.2)] | None = None
    both: Annotated[Ratio, between(0.01, 0.2)] | None = None
