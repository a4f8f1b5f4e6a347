"""Reads the `concrete` and `steel` of a file, and checks them against its code."""

import math
import re
from collections.abc import Callable, Iterable

from charts.common.errors import InputError, listed, shown
from charts.inputs.codes.code import Code
from charts.inputs.codes.files import names_a_file, read_code, read_named_file, read_shipped_codes
from charts.inputs.codes.formulas import value_at
from charts.inputs.codes.grades import Grade
from charts.inputs.codes.steel import check_grade, diagram_of
from charts.inputs.codes.strengths import (
    PLAUSIBLE_FCK,
    Material,
    customary_name,
    in_customary_unit,
    unit_hint,
)
from charts.inputs.parsing.names import any_of, did_you_mean, find, same_grade
from charts.inputs.parsing.node import Node, node_of
from charts.inputs.parsing.spec import PrintableText, Spec, Stress

CYLINDER_CLASS = re.compile(r"c[- ]?(\d{1,6}(?:[.,]\d)?)(?: ?/ ?(\d{1,3}))?", re.IGNORECASE)
CUBE_OVER_CYLINDER = (1.1, 1.35)
# Lets the ends of a range be typed in other units, to four figures.
RANGE_TOLERANCE = 1e-3


class OwnConcrete(Spec):
    """A concrete given by its strength, instead of one of the code's classes."""

    fck: Stress
    name: PrintableText | None = None


class OwnSteel(Grade):
    """A steel given by its strength, instead of one of the code's grades."""

    name: PrintableText | None = None


def choose_concrete(code: Code, node: Node) -> tuple[str, float]:
    """The name and fck of a class, of `{fck: ...}`, or of a strength alone."""
    if isinstance(node.value, dict):
        own = node.parse(OwnConcrete)
        name, fck, node = own.name, own.fck, node["fck"]
    elif name := find(node.value, code.concretes):
        fck = code.concretes[name]
    elif str(node.value)[:1].isdigit():
        fck = node.parse(Stress)
    else:
        name, fck = _cylinder_class(code, node)
    _check_range(code, fck, node)
    _warn_of_si_edition(code, fck, node)
    for known, strength in code.concretes.items():
        if math.isclose(strength, fck):
            return name or known, strength
    return name or customary_name(fck, code.notation.units, "concrete"), fck


def choose_steel(code: Code, node: Node) -> tuple[str, Grade]:
    """The name and grade of a steel of the code, of `{fyk: ...}`, or of a file of those keys."""
    if names_a_file(node):
        node = read_named_file(node)
    elif not isinstance(node.value, dict):
        name = _steel_name(code, node)
        return name, code.steels[name]
    own = node.parse(OwnSteel)
    grade = Grade.model_validate(own.model_dump(exclude={"name"}, exclude_defaults=True))
    check_grade(code, grade, node)
    if "top_branch" in code.overrides and code.top_branch == "inclined":
        _require_hardening(code, grade, node)
    low, high = code.fyk_range or (grade.fyk, grade.fyk)
    if not _within(grade.fyk, low, high):
        node["fyk"].warn(
            f"fyk is {grade.fyk:.5g} MPa, but {code.name} covers {low:.4g} to {high:.4g} MPa."
        )
    strength = customary_name(grade.fyk, code.notation.units, "steel")
    return own.name or f"{strength} {(grade.steel_class or '').upper()}".strip(), grade


def _steel_name(code: Code, node: Node) -> str:
    names = _steel_names(code)
    if spelling := find(node.value, names):
        return names[spelling]
    choices = f"{any_of(list(code.steels))}; or " if code.steels else ""
    raise node.error(
        f"{node.name} is {shown(node.value)}, but under {code.name} "
        f"it must be {choices}{{fyk: ...}}.{_other_codes_hint(node, 'steel', _steel_names)}"
        + did_you_mean(same_grade(node.value, code.steels))
    )


def _steel_names(code: Code) -> dict[str, str]:
    """The name of each steel, under itself and under each of its aliases."""
    return {alias: name for name, grade in code.steels.items() for alias in (name, *grade.aliases)}


def _other_codes_hint(
    node: Node, material: Material, names_in: Callable[[Code], Iterable[str]]
) -> str:
    """A sentence, after a space, that names the shipped codes with this material; or nothing."""
    codes = [code.name for code in read_shipped_codes() if find(node.value, names_in(code))]
    return f" {shown(node.value)} is a {material} of {listed(codes, 'and')}." if codes else ""


def _require_hardening(code: Code, grade: Grade, node: Node) -> None:
    if diagram_of(code, grade) == "flat":
        classes = [name for name, kind in code.steel_classes.items() if kind.k]
        raise node.error(f"an inclined top branch needs the steel's class: {any_of(classes)}.")


def _cylinder_class(code: Code, node: Node) -> tuple[str | None, float]:
    """The name and fck of a class such as C30 or C30/37 that the code does not list as written."""
    written, classes = shown(node.value), any_of(list(code.concretes))

    def refusal(hint: str = "") -> InputError:
        others = _other_codes_hint(node, "concrete", lambda other: other.concretes)
        return node.error(
            f"{node.name} is {written}, but under {code.name} it must be {classes}; or "
            f"{{fck: ...}}.{others}{hint}"
        )

    match = CYLINDER_CLASS.fullmatch(written)
    if match is None:
        raise refusal()
    if code.specimen == "cube":
        raise refusal(" Its strengths are those of cubes, not of cylinders.")
    fck, cube = float(match[1].replace(",", ".")), match[2]
    if cube and not CUBE_OVER_CYLINDER[0] * fck <= int(cube) <= CUBE_OVER_CYLINDER[1] * fck:
        raise refusal()
    if fck in code.concretes.values():
        return None, fck
    for name in code.concretes:
        if not cube and name.endswith(f"/{fck:g}") and fck <= code.strength_range[1]:
            raise refusal(f" Did you mean {name}, whose cubes reach {fck:g} MPa?")
    return f"C{fck:g}", fck


def _check_range(code: Code, fck: float, node: Node) -> None:
    low, high = code.strength_range
    if _within(fck, low, high):
        return
    ends = (customary_name(end, code.notation.units, "concrete") for end in (low, high))
    message = (
        f"{node.name} is {shown(node.value)}, but {code.name} covers fck from {' to '.join(ends)}"
    )
    # The laws still hold below the range, and a modified code is the user's own.
    if code.modified and PLAUSIBLE_FCK[0] <= fck < low:
        node.warn(f"{message}.")
        return
    is_bare = isinstance(node.value, int | float)
    hint = unit_hint(fck, low, high) if is_bare else ""
    if not hint and PLAUSIBLE_FCK[0] <= fck < low:
        hint = (
            f". To assess a weaker one, override the code with fck_range: [{fck:.4g}, {high:.4g}]"
        )
    raise node.error(f"{message}{hint}.")


def _within(value: float, low: float, high: float) -> bool:
    return low * (1 - RANGE_TOLERANCE) <= value <= high * (1 + RANGE_TOLERANCE)


def _warn_of_si_edition(code: Code, fck: float, node: Node) -> None:
    """Warn where an fck in whole MPa suggests that the SI edition of the code was meant.

    The rules never change with the unit that is written.
    """
    if code.si_edition is None or "block_depth" in code.overrides or not fck.is_integer():
        return
    value, unit = in_customary_unit(fck, code.notation.units, "concrete")
    other = read_code(node_of(code.si_edition, "si_edition"))
    here, there = value_at(code.block_depth, fck), value_at(other.block_depth, fck)
    if here != there:
        node.warn(
            f"{fck:g} MPa is taken as {value:.0f} {unit}, for which {code.name} gives a block "
            f"depth of {here:.3f}. For SI units and {there:.3f}, write code: {other.name}."
        )
