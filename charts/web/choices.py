"""What the lists of a page offer, taken from the shipped files and the kinds of sheet."""

from functools import cache

from charts.common.words import Words
from charts.drawing.markup import plain
from charts.inputs.codes.code import Code
from charts.inputs.codes.files import read_shipped_codes
from charts.sheets.registry import KINDS, module_of
from solver.historical.methods import EXPONENTS, METHODS

# The yield strength, in MPa, that the steel first offered is nearest to.
COMMON_STEEL = 500.0


@cache
def code_choices() -> dict[str, dict[str, object]]:
    """For each code: its lists, the materials that are first chosen, and the keys that it uses."""
    return {
        code.name: {
            "concretes": list(code.classes),
            "steels": list(code.steels),
            "bars": [size.name for size in code.bars],
            "methods": list(code.members.methods),
            "concrete": code.typical_concrete,
            "steel": _common_steel(code),
            "has_charts": code.charts,
            "uses_creep": code.members.creep.model not in ("none", "sustained"),
            "uses_sustained": code.members.creep.model != "none",
            "uses_length": bool(code.columns.eccentricity.length_share),
        }
        for code in read_shipped_codes()
    }


def codes_that(fact: str) -> list[str]:
    """The codes for which this fact of `code_choices` is true."""
    return [name for name, facts in code_choices().items() if facts[fact]]


def kinds_with(key: str) -> list[str]:
    """The kinds of sheet whose entries may have this key."""
    kinds = ((part, kind) for part in KINDS for kind in KINDS[part])
    return [kind for part, kind in kinds if key in module_of(part, kind).Entry.model_fields]


def hand_methods(words: Words) -> list[tuple[str, str, bool]]:
    """Each hand method's name, its label, and whether a rule gives its exponent."""
    labels = (plain(words(f"hand_methods.{name.replace('.', '')}")) for name in METHODS)
    return [
        (name, label[0].upper() + label[1:], name in EXPONENTS)
        for name, label in zip(METHODS, labels, strict=True)
    ]


def _common_steel(code: Code) -> str:
    usual = code.usual_steels or code.steels
    return min(usual, key=lambda name: abs(code.steels[name].fyk - COMMON_STEEL))
