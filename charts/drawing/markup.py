r"""The markup of page text: parsing, measuring and wrapping it.

Between dollar signs, letters are symbols in italics, and `_d`, `_{cd}` and `^2` are upright
subscripts and superscripts: `$ν = N_d / (A_c f_{cd})$`. Between double asterisks text is bold.
A backslash takes the next character as it is.
"""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from charts.common.errors import InputError, shown
from charts.drawing.geometry import MM_PER_POINT
from charts.drawing.style import SMALLEST_SIZE, TextStyle
from charts.drawing.typefaces import Face, face_for, font, missing_from_fonts

TOKEN = re.compile(r"\\.|\*\*|[_^]\{[^}]*\}|[_^][^$\\]|.", re.DOTALL)
WORD = re.compile(r"(?:\\.|\$(?:\\.|[^$\\])*\$|[^ ])+")
# A no-break space, which keeps a number with its unit.
NO_BREAK_SPACE = "\u00a0"
# The letters of the symbol face are smaller than those of the text face at the same size.
SYMBOL_SCALE, SCRIPT_SCALE = 1.1, 0.75
RISE = {"_": -0.2, "^": 0.36}


class Run(NamedTuple):
    """Characters of one face and size. The size and the rise are in points."""

    text: str
    face: Face
    size: float
    rise: float

    @property
    def space_before(self) -> float:
        """Space before the run, as a share of its size: the tail of an italic f needs it."""
        return 0.13 if self.face == "Symbol" and self.text[0] == "f" else 0.0

    @property
    def width(self) -> float:
        """The width in millimetres, with the space before."""
        points = (
            float(font(self.face).stringWidth(self.text, self.size)) + self.space_before * self.size
        )
        return points * MM_PER_POINT


def literal(text: str) -> str:
    """Markup that prints `text` as it is: for whatever a user wrote."""
    return re.sub(r"([\\$*])", r"\\\1", text)


def equation(symbol: str, value: str) -> str:
    """Markup for `symbol = value`, which no line break splits."""
    return f"${symbol}${NO_BREAK_SPACE}={NO_BREAK_SPACE}{value}"


def sentence(parts: Sequence[str]) -> str:
    """The parts joined by semicolons and closed with a full stop; empty if there are none."""
    return "; ".join(parts) + "." if parts else ""


def unbroken_equations(markup: str) -> str:
    """The markup with no-break spaces round its equals signs."""
    return markup.replace(" = ", f"{NO_BREAK_SPACE}={NO_BREAK_SPACE}")


@lru_cache(maxsize=8192)
def runs(markup: str, style: TextStyle) -> tuple[Run, ...]:
    """The markup split into runs of one face, size and rise."""
    return tuple(
        Run("".join(glyph.text for glyph in glyphs), *face_size_rise)
        for face_size_rise, glyphs in groupby(_glyphs(markup, style), key=lambda glyph: glyph[1:])
    )


def placed_runs(markup: str, style: TextStyle) -> Iterator[tuple[Run, float, float]]:
    """Each run, with its start along and below the baseline, in millimetres."""
    along = 0.0
    for run in runs(markup, style):
        yield run, along + run.space_before * run.size * MM_PER_POINT, -run.rise * MM_PER_POINT
        along += run.width


def plain(markup: str) -> str:
    """The text without its markup: for bookmarks, the terminal and other files."""
    return "".join(character for character, *_ in characters(markup))


@lru_cache(maxsize=8192)
def text_width(markup: str, style: TextStyle) -> float:
    """The width of one line of markup, in millimetres."""
    return sum(run.width for run in runs(markup, style))


def wrap(markup: str, style: TextStyle, width: float) -> list[str]:
    """Lines no wider than `width`, broken at spaces outside formulas and at each newline."""
    space, lines = text_width(" ", style), []
    for paragraph in markup.split("\n"):
        line: list[str] = []
        used, bold = 0.0, False
        for word in WORD.findall(paragraph):
            opening = "**" if bold else ""
            needed = text_width(opening + word, style)
            if line and used + needed > width:
                lines.append(" ".join(line))
                line, used = [], 0.0
            line.append(word if line else opening + word)
            used += needed + space
            bold ^= TOKEN.findall(word).count("**") % 2 == 1
        lines.append(" ".join(line))
    return lines


def characters(markup: str) -> Iterator[tuple[str, bool, bool, float]]:
    """Each character, whether it is a symbol, whether it is bold, and its rise."""
    formula = bold = False
    for token in TOKEN.findall(markup):
        if token == "$":
            formula = not formula
        elif token == "**":
            bold = not bold
        elif len(token) > 1 and token[0] == "\\":
            yield token[1], False, bold, 0.0
        elif len(token) > 1 and formula:
            yield from ((char, False, bold, RISE[token[0]]) for char in token[1:].strip("{}"))
        else:
            yield from ((char, formula and char.isalpha(), bold, 0.0) for char in token)


def _glyphs(markup: str, style: TextStyle) -> Iterator[Run]:
    for character, symbol, bold, rise in characters(markup):
        wanted: Face = "Symbol" if symbol else "Bold" if bold or style.bold else "Text"
        face = face_for(character, wanted)
        if face is None:
            raise InputError(
                f"A title or name on the page has {shown(plain(markup))}, but "
                f"{missing_from_fonts(character)}. Reword it, or ask for no page."
            )
        scale = SCRIPT_SCALE if rise else SYMBOL_SCALE if face == "Symbol" else 1.0
        size = round(max(scale * style.size, SMALLEST_SIZE), 2)
        yield Run(character, face, size, rise * style.size)
