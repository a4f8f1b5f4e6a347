"""What a task sends to its page: drawings as SVG, text as HTML, and files to be saved."""

from base64 import b64encode
from collections.abc import Callable
from functools import cache
from itertools import groupby
from typing import Any, TypeAlias

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from charts.drawing.markup import characters
from charts.drawing.page import Page
from charts.drawing.svg import inline_svg

Reply: TypeAlias = dict[str, Any]
Send: TypeAlias = Callable[[Reply], None]


def download(name: str, content: bytes) -> Reply:
    """The reply that has the browser save a file."""
    return {"file": {"name": name, "content": b64encode(content).decode()}}


def rendered(template: str, **values: object) -> str:
    """One of the templates, filled in. Every value is escaped."""
    return _templates().get_template(template).render(values)


@cache
def _templates() -> Environment:
    loader = PackageLoader("charts.web")
    templates = Environment(loader=loader, autoescape=True, undefined=StrictUndefined)
    templates.filters |= {"html": html_of, "svg": svg_of}
    return templates


def html_of(markup: str) -> Markup:
    """The markup of a page's text as HTML."""
    parts = []
    for (symbol, bold, rise), same in groupby(characters(markup), key=lambda one: one[1:]):
        part = escape("".join(character for character, *_ in same))
        for tag, applies in {"i": symbol, "sub": rise < 0, "sup": rise > 0, "b": bold}.items():
            part = Markup("<{0}>{1}</{0}>").format(tag, part) if applies else part
        parts.append(part)
    return Markup().join(parts)


def svg_of(page: Page, label: str) -> Markup:
    """A page as a drawing within HTML, with `label` for those who cannot see it."""
    return Markup(inline_svg(page, label))
