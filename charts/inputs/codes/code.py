"""A design code: the keys of its file. docs/code-file.md lists them."""

from collections.abc import Iterable
from functools import reduce
from typing import Annotated, Any, Literal, TypeAlias

from pydantic import Field

from charts.common.words import ENGLISH, Language
from charts.inputs.codes.bars import BarSize
from charts.inputs.codes.formulas import ByStrength, StressByStrength, between
from charts.inputs.codes.grades import (
    ColdWorkedCurve,
    Elongation,
    ListedGrade,
    PartialFactor,
    SteelClass,
)
from charts.inputs.codes.members import Beam, Columns, ConcreteLaw, SecantStiffness
from charts.inputs.codes.notation import Notation
from charts.inputs.codes.reduction import Cap, Phi, Share, Squash, Transverse
from charts.inputs.codes.slender import Members
from charts.inputs.codes.strengths import ConcreteStrength, Modulus, SteelStrength
from charts.inputs.parsing.spec import OneOrMany, PrintableText, Spec

Factor: TypeAlias = Literal["gamma_c", "alpha_cc", "eta_c", "phi_c"]
Topic: TypeAlias = Literal[
    "hypotheses",
    "factors",
    "concrete",
    "block",
    "steel",
    "strains",
    "column_steel",
    "eccentricity",
    "ductility",
]
ShareByStrength: TypeAlias = Annotated[ByStrength, between(0.3, 1)]
StrainByStrength: TypeAlias = Annotated[ByStrength, between(0.0005, 0.03)]
# One wording, or one for each language.
Wording: TypeAlias = PrintableText | dict[Language, PrintableText]

# Keys that select among the code's own alternatives: setting one does not depart from the code.
CHOICES = ("concrete_law", "top_branch", "transverse", "strength", "short_column")


class FactorSymbols(Spec):
    """The code's symbols for its factors, each as a formula without its dollar signs."""

    gamma_c: PrintableText = "γ_c"
    gamma_s: PrintableText = "γ_s"
    alpha_cc: PrintableText = "α_{cc}"
    eta_c: PrintableText = "η_c"
    phi_c: PrintableText = "φ_c"
    phi_s: PrintableText = "φ_s"
    block_depth: PrintableText = "λ"
    eps_yd: PrintableText = "ε_{yd}"
    x: PrintableText = "x"
    d: PrintableText = "d"


class CodeFile(Spec):
    """A design code, or what differs from its `base`. With a base, any key may be left out."""

    name: PrintableText = ""
    aliases: tuple[PrintableText, ...] = ()
    base: str | dict[str, Any] | None = None
    si_edition: PrintableText | None = None
    charts: bool = True

    gamma_c: PartialFactor = 1.0
    gamma_s: PartialFactor = 1.0
    alpha_cc: Share = 1.0
    eta_c: ShareByStrength = 1.0
    phi_c: Share = 1.0
    phi_s: Share = 1.0
    fcd: StressByStrength | None = None
    fctd: StressByStrength | None = None
    fcd_includes: tuple[Factor, ...] = ("gamma_c",)
    strength: Literal["factored", "nominal"] = "factored"
    transverse: Transverse = "tied"
    short_column: bool = False
    phi: Phi | None = None
    axial_cap: Cap | None = None
    squash: Squash | None = None

    specimen: Literal["cylinder", "cube"] = "cylinder"
    concretes: dict[PrintableText, ConcreteStrength] = Field(default_factory=dict)
    typical_concrete: PrintableText | None = None
    fck_range: tuple[ConcreteStrength, ConcreteStrength] | None = None
    concrete_law: ConcreteLaw = "parabola-rectangle"
    eps_c2: StrainByStrength = 0.002
    eps_c3: StrainByStrength = ((50.0, 0.00175), (90.0, 0.0023))
    eps_cu: StrainByStrength = 0.0035
    exponent: Annotated[ByStrength, between(1, 4)] = 2.0
    block_depth: ShareByStrength = 0.8
    block_stress: ShareByStrength = 1.0
    narrowing: Share = 1.0
    circle_narrowing: Share | None = None
    pivot: bool = True
    displaced_concrete: bool = False

    es: Modulus = 200_000.0
    eps_su: Elongation | None = None
    top_branch: Literal["horizontal", "inclined"] = "horizontal"
    eps_ud_share: Share | Literal["1/gamma_s"] = 0.9
    fyk_range: tuple[SteelStrength, SteelStrength] | None = None
    steel_classes: dict[PrintableText, SteelClass] = Field(
        default_factory=lambda: {"A": SteelClass(), "B": SteelClass(cold_worked=ColdWorkedCurve())}
    )
    steels: dict[PrintableText, ListedGrade] = Field(default_factory=dict)
    usual_steels: OneOrMany[PrintableText] | None = None

    columns: Columns = Columns()
    members: Members = Members()
    bars: tuple[BarSize, ...] = ()
    other_bars: tuple[BarSize, ...] = ()
    beam: Beam = Beam()
    secant_stiffness: SecantStiffness | None = None

    notation: Notation = Notation()
    nominal_notation: Notation | None = None
    factor_symbols: FactorSymbols = FactorSymbols()
    clauses: dict[Topic, PrintableText] = Field(default_factory=dict)
    notes: dict[str, dict[Language, PrintableText]] = Field(default_factory=dict)
    unconfirmed: dict[str, Wording | None] = Field(default_factory=dict)


class Code(CodeFile):
    """A design code, ready for use: its file merged with its bases.

    `base` names the code at the bottom of a user's bases: a shipped one, or a file with no base.
    `layers` are the keys that the user wrote, the innermost first. `overrides` are those that
    change a rule, as `columns.max_ratio`. `former_names` are those of its bases, where a user gave
    it a new one.
    """

    base: str | None = None
    layers: tuple[dict[str, Any], ...] = ()
    overrides: dict[str, Any] = Field(default_factory=dict)
    former_names: tuple[str, ...] = ()
    modified_since_named: bool = False

    def __hash__(self) -> int:
        return hash((self.name, *self.overrides))

    @property
    def modified(self) -> bool:
        """Whether it departs from its base, beyond choosing among the base's alternatives."""
        return any(key not in CHOICES for key in self.overrides)

    @property
    def strength_range(self) -> tuple[float, float]:
        """The lowest and the highest fck that the code covers, in MPa."""
        return self.fck_range or (min(self.concretes.values()), max(self.concretes.values()))

    @property
    def classes(self) -> dict[str, float]:
        """The fck of each of the code's concretes that lies within its range, by name."""
        low, high = self.strength_range
        return {name: fck for name, fck in self.concretes.items() if low <= fck <= high}

    @property
    def source(self) -> str | dict[str, Any]:
        """What to write under `code:` to get this code again, with no other file."""
        if not self.layers:
            return self.name
        return reduce(lambda base, layer: {"base": base, **layer}, self.layers)

    def unconfirmed_rules(self, language: Language = ENGLISH) -> list[str]:
        """The rules of this code that no source has confirmed, each as a phrase."""
        return [in_language(rule, language) for rule in self.unconfirmed.values() if rule]

    def cite(self, clause: str | None) -> str:
        """A clause after the name of the code that numbers it; with no clause, this code's name.

        `clause` is one of `clauses`, or the `clause` of any rule of this code.
        """
        if not clause:
            return self.name
        return clause if names_its_code(clause, self.former_names) else f"{self.name}, {clause}"


def in_language(wording: Wording, language: Language) -> str:
    """The text in this language, or else in English, or else in the first that is given."""
    if isinstance(wording, str):
        return wording
    return wording.get(language) or wording.get(ENGLISH) or next(iter(wording.values()), "")


def names_its_code(clause: str, names: Iterable[str]) -> bool:
    """Whether a clause already begins with one of these names of codes."""
    return any(f"{clause}, ".startswith(f"{name}, ") for name in names)
