"""The links and pictures of the manual exist, and its walks work as they are written."""

import re
import shlex
import tomllib
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

import pytest

from charts.commands.main import main
from tests.manual import DOCS, FENCE, ROOT, save_files, text_of
from tests.pictures.catalogue import PICTURES
from tests.validation.markdown import anchor

README = ROOT / "README.md"
PAGES = [README, *sorted(DOCS.glob("*.md"))]


def prose_of(page):
    return FENCE.sub("", text_of(page))


def links_of(page):
    """The file and the anchor of each link and picture."""
    for target in re.findall(r'(?:\]\(|src=")([^)"]+)', prose_of(page)):
        path, _, place = target.partition("#")
        yield (page.parent / path).resolve() if path else page.resolve(), place


def anchors_of(page):
    return set(map(anchor, re.findall(r"^#+ (.+)$", prose_of(page), re.MULTILINE)))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_each_link_reaches_a_file_and_a_heading(page):
    broken = [
        f"{path.name}#{place}"
        for path, place in links_of(page)
        if not path.exists() or (place and place not in anchors_of(path))
    ]
    assert broken == []


def test_the_readme_links_to_every_page():
    assert {page.resolve() for page in PAGES[1:]} <= {path for path, _ in links_of(README)}


def test_the_modules_that_the_manual_runs_exist():
    modules = re.findall(r"python -m (tests[\w.]*\w)", "\n".join(map(text_of, PAGES)))
    assert modules
    assert [module for module in modules if not find_spec(module)] == []


def test_the_manual_shows_every_picture_and_the_script_draws_it():
    shown = {
        path.name for page in PAGES for path, _ in links_of(page) if path.parent.name == "images"
    }
    assert shown == {path.name for path in (DOCS / "images").iterdir()}
    # The first is written by hand, and the second by the validation.
    assert shown == {"layers.svg", "column-tests.png", *(f"{name}.png" for name in PICTURES)}


@pytest.fixture
def abaco(tmp_path, monkeypatch, capsys):
    """Runs a command in an empty folder and returns its output. It must succeed with no warning."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "100")

    def run(line):
        words = shlex.split(line, comments=True)
        if words[0] == "build":
            # A shipped book is only opened: its build takes long, and has a test of its own.
            words = [*words, "--jobs=1"] if Path(words[1]).exists() else ["export", *words[1:]]
        assert main(words) == 0, line
        output, errors = capsys.readouterr()
        assert "Warning" not in errors
        return output

    return run


def pattern_of(shown):
    """Matches the lines shown, where a line of … stands for any that are left out."""
    return "(?:.*\n)+".join(map(re.escape, re.split("(?m)^…\n", shown)))


def assert_prints(block, abaco):
    command, shown = block.removeprefix("$ abaco ").split("\n", 1)
    printed = abaco(command).replace("\N{NO-BREAK SPACE}", " ")
    assert re.fullmatch(pattern_of(shown), printed), printed


@pytest.mark.parametrize("name", ["walk-book.md", "walk-column.md", "walk-export.md"])
def test_a_walk_shows_what_its_commands_print_and_its_files_hold(name, abaco):
    save_files(DOCS / name)
    blocks = FENCE.findall(text_of(DOCS / name))
    assert sum(language == "text" for language, _ in blocks) >= 2
    for language, block in blocks:
        if language == "text":
            assert_prints(block, abaco)
        else:
            (file,) = Path().glob(f"*.{language}")
            assert re.search(pattern_of(block), text_of(file))
    for promised in re.findall(r"[\w/]+\.(?:pdf|xlsx|html)", text_of(DOCS / name)):
        assert Path(promised).stat().st_size > 1000


@pytest.mark.parametrize("name", ["beams", "curvature", "hand-methods", "rotation", "sections"])
def test_a_page_of_reference_shows_real_output(name, abaco):
    blocks = [
        block for kind, block in FENCE.findall(text_of(DOCS / f"{name}.md")) if kind == "text"
    ]
    assert blocks
    for block in blocks:
        assert_prints(block, abaco)


@pytest.mark.parametrize(
    ("page", "promised"),
    [
        ("README.md", []),
        ("docs/inicio-rapido.md", ["output/pilares/pilares.pdf", "memoria.pdf"]),
    ],
)
def test_a_quick_start_works_without_a_warning(page, promised, abaco):
    save_files(ROOT / page)
    commands = re.findall(r"^(?:\./run )?abaco (?!serve)(.*)$", text_of(ROOT / page), re.MULTILINE)
    assert commands
    for command in commands:
        abaco(command)
    for path in promised:
        assert path in text_of(ROOT / page)
        assert Path(path).read_bytes().startswith(b"%PDF")


def test_the_files_that_the_manual_names_exist():
    paths = re.findall(
        r"`((?:charts|solver|configs|tests|docs)/[\w./-]+)`", "".join(map(text_of, PAGES))
    )
    assert paths
    assert [path for path in paths if not (ROOT / path).exists()] == []


def test_the_picture_of_the_layers_is_the_import_contract():
    contracts = tomllib.loads(text_of(ROOT / "pyproject.toml"))["tool"]["importlinter"]["contracts"]
    layers = [layer.split(" | ") for one in contracts for layer in one.get("layers", [])]
    boxes = re.findall(
        r'y="(\d+)" font-weight="bold">(\w+)', text_of(ROOT / "docs/images/layers.svg")
    )
    assert [[name for _, name in row] for _, row in groupby(boxes, lambda box: box[0])] == layers
