"""The page of `abaco serve`: from a changed field to the redrawn rosette, in Chromium."""

from statistics import median

from tests.benchmarks.contours import sheet_seconds
from tests.benchmarks.peers import Row
from tests.charts.web.serving import browser_tab, redrawn, serving

# What the page opens with.
BOOK = {"code": "NBR 6118:2023", "steel": "CA-50"}
ROSETTE = {"type": "rosette", "arrangement": "four-faces"}
# Each is new to the server, which so has nothing to reuse.
COVERS = (0.06, 0.07, 0.08, 0.09, 0.11, 0.12, 0.13)
# From the input event to the first task after the frame that holds the new sheet, in seconds.
CHANGE = """cover => new Promise(resolve => {
  const result = document.getElementById("result"), start = performance.now();
  const stop = () => resolve((performance.now() - start) / 1000);
  for (const field of document.querySelectorAll("[name^='cover_ratio.']")) {
    field.value = cover;
    field.dispatchEvent(new Event("input", {bubbles: true}));
  }
  new MutationObserver((_, observer) => {
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(stop));
  }).observe(result, {attributeFilter: ["aria-busy"]});
})"""


def rows():
    pairs = []
    with serving() as address, browser_tab() as tab:
        tab.set_viewport_size({"width": 1280, "height": 1300})
        tab.goto(f"{address}?language=en")
        redrawn(tab)
        for cover in COVERS:
            rosette = sheet_seconds(BOOK, ROSETTE | {"cover_ratio": cover}, 3)
            pairs.append((tab.evaluate(CHANGE, cover), rosette))
            assert f"= {cover}" in tab.locator("#sheet").text_content().replace("\u00a0", " ")
    ratio = median(shown / rosette for shown, rosette in pairs)
    shown, rosette = (1e3 * median(times) for times in zip(*pairs, strict=True))
    value = f"{ratio:.1f} rosettes ({shown:.0f} ms, {rosette:.0f} ms)"
    return [Row("a changed field of `abaco serve`, to the redrawn rosette", value)]
