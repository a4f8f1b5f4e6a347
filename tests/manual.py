"""The pages of the manual, and the files that they tell their reader to save."""

import re
from pathlib import Path

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.DOTALL | re.MULTILINE)


def text_of(page):
    return page.read_text(encoding="utf-8")


def save_files(page):
    """Save in the current folder each YAML block whose first line names its file."""
    for _, block in FENCE.findall(text_of(page)):
        if name := re.match(r"# (\S+\.yaml)\n", block):
            Path(name[1]).write_text(block, encoding="utf-8")
