"""The pages of `abaco serve` and of a library, as a browser shows them."""

from io import BytesIO
from pathlib import Path

from PIL import Image, ImageOps

from charts import api
from charts.drawing import style
from tests.charts.web.serving import browser_tab, redrawn, serving
from tests.manual import DOCS, save_files

WINDOW = {"width": 1280, "height": 1300}


def served(name):
    with serving() as address, browser_tab() as tab:
        tab.set_viewport_size(WINDOW)
        tab.goto(f"{address}{name}?language=en")
        redrawn(tab)
        return _framed(tab.screenshot(full_page=True))


def library():
    """The library of the first walk's book, choosing a cage for a load."""
    save_files(DOCS / "walk-book.md")
    index = api.build(Path(), jobs=1).library
    with browser_tab() as tab:
        tab.set_viewport_size(WINDOW)
        tab.goto(f"{index.resolve().as_uri()}#cage")
        tab.select_option("#cage-form [name=size]", label="300 × 500 mm")
        for name, value in {"n": "2400", "mx": "190", "my": "70"}.items():
            tab.fill(f"#cage-form [name={name}]", value)
        tab.locator(":focus").blur()
        tab.wait_for_selector("#cage-plots svg")
        height = tab.locator("#cage-exact").bounding_box()["y"]
        return _framed(tab.screenshot(clip={"x": 0, "y": 0, **WINDOW, "height": height}))


def _framed(png):
    return ImageOps.expand(Image.open(BytesIO(png)).convert("RGB"), 1, style.SHADE)
