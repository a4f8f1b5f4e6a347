"""A code's bars: their sizes, and its rules for placing them in a column."""

import math
from typing import Annotated, Any

from pydantic import Field, GetJsonSchemaHandler, model_validator
from pydantic_core import CoreSchema

from charts.inputs.codes.formulas import between
from charts.inputs.parsing.spec import Area, Count, Length, Number, PrintableText, Ratio, Spec
from charts.inputs.parsing.units import quantity

# Where abaco places bars itself: the greatest spacing, in mm, if the code sets none, and the
# fewest in a circle, since the strength of fewer depends too much on how the cage is turned.
USUAL_SPACING, USUAL_IN_CIRCLE = 300.0, 6


class BarRules(Spec):
    """The rules for the bars of a column. The default clear spacing is abaco's own."""

    least_clear: Annotated[Length, between(10, 200)] = Field(
        40.0, description="The least clear spacing"
    )
    clear_diameters: Annotated[Number, between(0, 5)] = Field(
        1.5, description="The clear spacing is also at least this many diameters"
    )
    greatest_spacing: Annotated[Length, between(100, 2000)] | None = Field(
        None, description="The greatest spacing, between centres"
    )
    spacing_sides: Annotated[Number, between(0.5, 10)] | None = Field(
        None, description="The spacing is also at most this many times the least side"
    )
    least_diameter: Annotated[Length, between(0, 40)] = Field(0.0, description="The thinnest bar")
    diameter_share: Annotated[Ratio, between(0.02, 0.5)] | None = Field(
        None, description="The greatest diameter, as a share of the least side"
    )
    least_count: Annotated[Count, between(0, 12)] = Field(
        0, description="The fewest bars in a column"
    )
    least_in_circle: Annotated[Count, between(0, 12)] = Field(
        0, description="The fewest bars in a round column"
    )
    side_ratio: Annotated[Ratio, between(0, 0.015)] = Field(
        0.0, description="The least area of the bars along each side of a rectangle, over Ac"
    )
    clause: PrintableText | None = None

    @property
    def placed_in_circle(self) -> int:
        """The fewest bars that abaco places in a circle."""
        return max(self.least_in_circle, USUAL_IN_CIRCLE)

    @property
    def for_any_member(self) -> "BarRules":
        """The rules that also hold outside a column: those of the clear spacing."""
        return BarRules(least_clear=self.least_clear, clear_diameters=self.clear_diameters)

    def clear(self, diameter: float) -> float:
        """The least clear spacing of bars of this diameter."""
        return max(self.least_clear, self.clear_diameters * diameter)

    def widest(self, thickness: float) -> float:
        """The greatest spacing in a column whose least side is `thickness`; it may be inf."""
        return min(self.greatest_spacing or math.inf, (self.spacing_sides or math.inf) * thickness)

    def widest_placed(self, thickness: float) -> float:
        """The greatest spacing at which abaco places bars in such a column."""
        return min(self.widest(thickness), self.greatest_spacing or USUAL_SPACING)

    def thickest(self, thickness: float) -> float:
        """The greatest diameter in a column whose least side is `thickness`."""
        return (self.diameter_share or math.inf) * thickness


class BarSize(Spec):
    """A bar's diameter, with its name and area where they do not follow from that."""

    name: PrintableText
    diameter: Annotated[Length, between(2, 80)]
    area: Annotated[Area, between(3, 5100)]

    @model_validator(mode="before")
    @classmethod
    def _with_defaults(cls, written: Any) -> Any:
        keys = written if isinstance(written, dict) else {"diameter": written}
        if "diameter" not in keys:
            return keys
        diameter = quantity(keys["diameter"], "mm")
        return {"name": f"Ø{diameter:g}", "area": math.pi * diameter**2 / 4, **keys}

    @classmethod
    def __get_pydantic_json_schema__(
        cls, schema: CoreSchema, handler: GetJsonSchemaHandler
    ) -> dict[str, Any]:
        keys = handler.resolve_ref_schema(handler(schema))
        return {"anyOf": [keys["properties"]["diameter"], keys | {"required": ["diameter"]}]}
