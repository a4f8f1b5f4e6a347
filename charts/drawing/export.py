"""Saving pages as PDF, SVG or PNG files."""

from collections.abc import Sequence
from io import BytesIO
from pathlib import Path

from charts.common.errors import InputError
from charts.common.files import save_bytes
from charts.drawing.page import Page
from charts.drawing.pdf import render_pdf
from charts.drawing.svg import render_svg

PAGE_SUFFIXES = (".pdf", ".svg", ".png")
PNG_DPI = 300


def save_pages(pages: Sequence[Page], path: Path, title: str = "") -> list[Path]:
    """Save pages in the format of the path's suffix, and return the paths written.

    Several pictures go to name-1.svg, name-2.svg and so on.
    """
    suffix = path.suffix.lower()
    if suffix not in PAGE_SUFFIXES:
        raise InputError(f"{path}: a drawing is saved as .pdf, .svg or .png.")
    if suffix == ".pdf":
        save_bytes(path, render_pdf(pages, title))
        return [path]
    numbered = [path.with_stem(f"{path.stem}-{number + 1}") for number in range(len(pages))]
    paths = numbered if len(pages) > 1 else [path]
    for page, target in zip(pages, paths, strict=True):
        save_bytes(target, render_svg(page) if suffix == ".svg" else render_png(page))
    return paths


def render_png(page: Page, dpi: float = PNG_DPI) -> bytes:
    """A page as PNG."""
    # Books are built without matplotlib, which is slow to import.
    import matplotlib.style

    from charts.drawing.figure import figure_of

    file = BytesIO()
    with matplotlib.style.context(["default", {"path.simplify": False}]):
        figure_of(page).savefig(file, format="png", dpi=dpi, metadata={"Software": "abaco"})
    return file.getvalue()
