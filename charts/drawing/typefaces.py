"""The fonts: Source Sans 3 for text, and matplotlib's STIX for symbols and as a fallback."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Literal, TypeAlias

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from charts.common.errors import BadValueError, named_characters

Face: TypeAlias = Literal["Text", "Bold", "Symbol", "Fallback"]

# Of the text face, as a share of its size: digits and capitals stand this high.
CAP_HEIGHT = 0.66


def font_file(face: Face) -> Path:
    """The path of a face's TrueType file."""
    if face in ("Text", "Bold"):
        weight = "Regular" if face == "Text" else "Semibold"
        return Path(__file__).parent / "fonts" / f"SourceSans3-{weight}.ttf"
    # Importing matplotlib to ask for its data folder would cost more than drawing a sheet.
    matplotlib = find_spec("matplotlib")
    if matplotlib is None or matplotlib.origin is None:
        raise ModuleNotFoundError("matplotlib, whose fonts the pages use, is not installed")
    name = "STIXGeneralItalic.ttf" if face == "Symbol" else "STIXGeneral.ttf"
    return Path(matplotlib.origin).parent / "mpl-data" / "fonts" / "ttf" / name


@cache
def font(face: Face) -> TTFont:
    """The loaded font of a face, registered with reportlab under the face's name."""
    loaded = TTFont(face, str(font_file(face)))
    # Every document embeds the same subset, which takes longer to cut than a page to write.
    cut = lru_cache(maxsize=8)(loaded.face.makeSubset)
    loaded.face.makeSubset = lambda subset: cut(tuple(subset))  # type: ignore[method-assign]
    pdfmetrics.registerFont(loaded)
    return loaded


@cache
def face_for(character: str, wanted: Face) -> Face | None:
    """The face to print a character in: `wanted` or a fallback, or None if none has it."""
    choices: tuple[Face, ...] = (wanted, "Text", "Fallback")
    return next((face for face in choices if ord(character) in font(face).face.charToGlyph), None)


def unprintable(text: str) -> str:
    """The characters of `text` that no face has."""
    return "".join(dict.fromkeys(char for char in text if face_for(char, "Text") is None))


def check_printable(text: str) -> None:
    """Raise a BadValueError that names the characters of `text` that no face has, if any."""
    if missing := unprintable(text):
        raise BadValueError(missing_from_fonts(missing))


def missing_from_fonts(characters: str) -> str:
    """The clause of a message that says which characters cannot be printed."""
    return (
        f"the fonts cannot print {named_characters(characters)}. "
        "They have Latin, Greek and Cyrillic letters"
    )
