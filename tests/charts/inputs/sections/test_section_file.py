"""Section files, against areas and centroids in closed form."""

import math
import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

from charts.common.errors import InputError, InputWarning
from charts.inputs.parsing.node import node_of
from charts.inputs.parsing.yaml_file import parse_yaml
from charts.inputs.sections.file import read_section

pytestmark = pytest.mark.filterwarnings("error::charts.common.errors.InputWarning")

MATERIALS = "code: NBR 6118:2023\nconcrete: C30\nsteel: CA-50\n"
RECTANGLE = "{shape: rectangle, b: 200, h: 500}"
CORNERS = "{arrangement: corners, axis_distance: 40, diameter: 16}"
BAR_16 = math.pi * 64


def read(section=RECTANGLE, *bars, head=MATERIALS):
    """The section is on line 4, and its bars from line 6."""
    entries = "".join(f"  - {entry}\n" for entry in bars or [CORNERS])
    return read_section(parse_yaml(f"{head}section: {section}\nbars:\n{entries}", Path("s.yaml")))


def refusal(*parts, **options):
    with pytest.raises(InputError) as caught:
        read(*parts, **options)
    return str(caught.value)


def bars_of(file):
    """In the file's own coordinates."""
    return file.section.layout.moved(file.origin).bars


def polygon(outline, holes=()):
    return f"{{shape: polygon, outline: {outline}, holes: {list(holes)}}}"


def test_the_section_of_the_manual_in_any_spelling():
    for head in (MATERIALS, "Code: nbr6118:2023\nCONCRETE: c30/37\nsteel: CA-50A\n"):
        file = read(
            "{shape: Rectangle, b: 20 cm, h: 0,5 m}",
            "{arrangement: {bars_b: 2, bars_h: 4}, axis_distance: 40, diameter: 16}",
            head=head,
        )
        expected = [(x, y, BAR_16) for x in (-60, 60) for y in (-210, -70, 70, 210)]
        assert np.array(sorted(bars_of(file).tolist())) == approx(np.array(expected))
        assert (file.section.shape.area, file.materials.fck, file.materials.fyk) == (1e5, 30, 500)
        assert file.sized


@pytest.mark.parametrize(
    ("section", "bar", "parts"),
    [
        ("{shape: circle, d: 400}", [0, 0], [(math.pi * 200**2, 0, 0)]),
        ("{shape: annulus, d: 400, d_inner: 200}", [0, 150], [(math.pi * 30_000, 0, 0)]),
        ("{shape: hollow, b: 400, h: 600, wall: 100}", [0, 250], [(160_000, 0, 0)]),
        ("{shape: hollow, b: 400, h: 600, wall: {x: 50, y: 100}}", [0, 250], [(120_000, 0, 0)]),
        ("{shape: t, b: 800, h: 600, bw: 200, hf: 100}", [0, 0], [(8e4, 0, 250), (1e5, 0, -50)]),
        (
            "{shape: L, b: 800, h: 600, bw: 200, hf: 100}",
            [-300, 0],
            [(8e4, 0, -250), (1e5, -300, 50)],
        ),
        ("{shape: U, b: 800, h: 600, bw: 200, hf: 100}", [300, 0], [(8e4, 0, -250), (2e5, 0, 50)]),
        ("{shape: I, b: 400, h: 600, bw: 100, hf: 100}", [0, 0], [(120_000, 0, 0)]),
        (
            "{shape: I, b: 400, h: 600, bw: 100, hf: 100, b_bottom: 600, hf_bottom: 200}",
            [0, 0],
            [(4e4, 0, 250), (3e4, 0, 50), (12e4, 0, -200)],
        ),
    ],
)
def test_named_shapes_are_the_sum_of_their_parts(section, bar, parts):
    file = read(section, f"{{at: {bar}, diameter: 16}}")
    areas, *centres = np.array(parts).T
    assert file.section.shape.area == approx(areas.sum())
    assert file.origin == approx(centres @ areas / areas.sum(), abs=1e-9)
    assert file.section.shape.centroid == approx([0, 0], abs=1e-9)
    assert bars_of(file)[0, :2] == approx(bar, abs=1e-9)


BOX = [[0, 0], [1000, 0], [1000, 600], [0, 600]]
HOLE = [[200, 200], [600, 200], [600, 400], [200, 400]]


@pytest.mark.parametrize(
    "section",
    [
        polygon(BOX, [HOLE]),
        polygon(BOX[::-1], [HOLE]),
        polygon([*BOX, BOX[0]], [HOLE[::-1]]),
        polygon([*BOX, BOX[0], HOLE[0], *HOLE[::-1]]),
        polygon([*BOX[:3], [600, 600], *HOLE[1::-1], *HOLE[:1:-1], [600, 600], BOX[3]]),
    ],
    ids=["hole", "clockwise", "closed", "slit from a corner", "slit along a side of the hole"],
)
def test_one_box_girder_drawn_in_five_ways(section):
    file = read(section, "{at: [100, 100], diameter: 16}")
    assert file.section.shape.area == approx(520_000)
    assert file.origin == approx([(6e5 * 500 - 8e4 * 400) / 52e4, 300])
    assert len(file.section.shape.rings) == 2


@pytest.mark.parametrize("angle", np.linspace(0.1, 6, 12).round(2))
def test_a_slit_along_an_edge_survives_the_rounding_of_any_turn(angle):
    outline = [*BOX[:3], [600, 600], *HOLE[1::-1], *HOLE[:1:-1], [600, 600], BOX[3]]
    turn = np.array([[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]])
    *corners, bar = (np.array([*outline, [600, 500]]) @ turn + 1e5).tolist()
    file = read(polygon(corners), f"{{at: {bar}, diameter: 16}}")
    assert file.section.shape.area == approx(520_000)


def test_a_slit_through_the_middle_takes_no_concrete_away():
    file = read(polygon([*BOX, [0, 0], [750, 450], [0, 0]]))
    assert file.section.shape.area == approx(600_000)


def test_rodrigues_2021_multicell_in_metres_with_hairline_slits():
    outline = [[0, 0], [2.5, 0], [2.5, 1.4], [2.2001, 1.4], [2.2001, 0.3], [1.4, 0.3], [1.4, 1.1]]
    outline += [[2.2, 1.1], [2.2, 1.4], [1.1001, 1.4], [1.1001, 0.3], [0.3, 0.3], [0.3, 1.1]]
    outline += [[1.1, 1.1], [1.1, 1.4], [0, 1.4], [0, 0]]
    row = "{from: [0.046, 1.354], to: [2454 mm, 1.354], count: 10, diameter: 32}"
    file = read(polygon(outline), row, head=MATERIALS + "coordinates_in: m\n")
    assert file.section.shape.area == approx(2500 * 1400 - 2 * (800 * 800 + 0.1 * 1100))
    assert bars_of(file)[:, 0] == approx(np.linspace(46, 2454, 10))


def test_an_arrangement_follows_a_polygon_to_its_origin():
    far = (np.array(BOX) + 5e8).tolist()
    file = read(polygon(far), "{arrangement: corners, axis_distance: {x: 40, y: 5 cm}, area: 200}")
    assert np.abs(file.section.layout.bars) == approx(np.tile([460, 250, 200], (4, 1)))


def test_each_steel_is_one_group_and_each_bar_keeps_its_number():
    file = read(
        RECTANGLE,
        "{at: [0, 200], diameter: 16}",
        "{from: [-50, 0], to: [50, 0], count: 2, area: 0.5 cm2, steel: CA-60}",
        "{at: [0, -200], diameter: 20, steel: ca50}",
    )
    assert [materials.fyk for materials in file.steels] == [500, 600]
    assert file.bars == (("1", 16, 0), ("4", 20, 0), ("2", None, 1), ("3", None, 1))
    assert bars_of(file)[:, 2] == approx([BAR_16, math.pi * 100, 50, 50])
    assert file.section.groups[1].steel == file.steels[1].steel != file.materials.steel


def test_the_area_of_smeared_steel_is_its_total():
    faces = read(RECTANGLE, "{arrangement: two-faces, axis_distance: 40, area: 1000}")
    ring = read("{shape: circle, d: 400}", "{arrangement: ring, axis_distance: 40, area: 1000}")
    assert faces.section.layout.lines[:, [1, 4]].tolist() == [[210, 500], [-210, 500]]
    assert ring.section.layout.rings.tolist() == [[0, 0, 160, 1000]]


def test_bars_without_sizes_are_equal():
    file = read(RECTANGLE, "{arrangement: corners, axis_distance: 40}", "{at: [0, 0]}")
    assert not file.sized
    assert bars_of(file)[:, 2] == approx([0.2] * 5)


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("{shape: rectangle, b: 0.3, h: 500}", "for metres, write 0.3 m"),
        ("{shape: rectangle, b: -200, h: 500}", "b is -200, but it must be above 0"),
        ("{shape: rectangel, b: 200, h: 500}", "Did you mean rectangle?"),
        ("{shape: circle, diameter: 400}", "diameter is not a key of section. Use shape or d"),
        ("{shape: T, b: 800, h: 600, bw: 200}", "hf is missing from section"),
        ("{shape: annulus, d: 400, d_inner: 400}", "d_inner is 400 mm, but it must be less than d"),
        ("{shape: hollow, b: 400, h: 600, wall: 200}", "less than half of b"),
        ("{shape: U, b: 400, h: 600, bw: 200, hf: 100}", "less than half of b"),
        ("{shape: I, b: 400, h: 600, bw: 100, hf: 300}", "the depth of both flanges is 600 mm"),
        ("20x50", "it must be a shape with its sizes"),
        (
            polygon([[0, 0], [300, 0], [0, 500], [300, 500]]),
            "edge 2, from [300, 0] to [0, 500], crosses edge 4, from [300, 500] to [0, 0].",
        ),
        (
            polygon([[0, 0], [200, 200], [400, 400], [400, 0], [200, 200], [0, 400]]),
            "edge 1, from [0, 0] to [200, 200], meets edge 4",
        ),
        (polygon([*BOX, BOX[0], *HOLE, HOLE[0]]), "go round a hole the other way"),
        (polygon(BOX + BOX), "the outline crosses itself"),
        (polygon([[0, 0], [100, 100], [300, 300]]), "encloses no area"),
        (polygon(HOLE, [BOX]), "hole 1 is not wholly inside the outline"),
        (polygon(BOX, [HOLE, HOLE[:3]]), "hole 2 meets hole 1"),
        (polygon([[0, 0], [0.3, 0], [0.3, 0.6]]), "add `coordinates_in: m`"),
    ],
)
def test_concrete_that_is_refused(section, message):
    said = refusal(section)
    assert said.startswith("s.yaml, line 4: ")
    assert message in said


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{at: [160, 460], diameter: 16}", "bar 5, at [160, 460], is outside the concrete"),
        ("{from: [0, 0], to: [0, 300], count: 3, area: 50}", "bar 7, at [0, 300], is outside"),
        ("{at: [96, 0], diameter: 16}", "bar 5, at [96, 0], sticks out of the concrete"),
        ("{arrangement: corners, axis_distance: 4, diameter: 16}", "for centimetres, write 4 cm"),
        ("{arrangement: corners, axis_distance: 100, area: 50}", "less than half the side"),
        ("{arrangement: corners, diameter: 16}", "axis_distance is missing"),
        ("{arrangement: ring, axis_distance: 40, area: 500}", "a ring is for round shapes"),
        ("{arrangement: two-faces, axis_distance: 40, diameter: 16}", "Give its total area"),
        ("{arrangement: {points: [[0, 0, 1], [0, 0.2, 2]]}, diameter: 16}", "unequal shares"),
        ("{at: [0, 0], diameter: 1.6}", "If you mean 1.6 cm"),
        ("{at: [0, 0], diameter: 16, area: 200}", "both a diameter and an area"),
        ("{at: [0, 0]}", "no diameter or area, while others have"),
        ("{at: [0, 0], diameter: 16, steel: CA-55}", "steel is CA-55, but"),
        ("{at: [0, 0], diameter: 16, steel: [CA-50, CA-60]}", "it must be one steel"),
        ("{from: [0, 0], to: [0, 0], count: 3, area: 50}", "the row ends where it begins"),
        ("{from: [0, 0], count: 3, area: 50}", "to is missing"),
        ("{x: 0, y: 0}", "it must have `at`"),
        ("{from: [0, 0], to: [0, 9], count: 2000, area: 1}", "past the limit of 2,000 bars"),
    ],
)
def test_bars_that_are_refused(entry, message):
    said = refusal(RECTANGLE, CORNERS, entry)
    assert said.startswith("s.yaml, line 7: ")
    assert message in said


def test_steel_in_a_hole_or_beside_a_web_is_refused():
    assert "outside the concrete" in refusal(polygon(BOX, [HOLE]), "{at: [300, 300], area: 99}")
    assert "outside" in refusal("{shape: annulus, d: 400, d_inner: 200}", "{at: [0, 0], area: 99}")
    tee = "{shape: T, b: 800, h: 600, bw: 200, hf: 100}"
    assert "runs outside" in refusal(tee, "{arrangement: two-faces, axis_distance: 40}")


def test_materials_that_are_refused():
    assert "steel is missing" in refusal(head=MATERIALS.replace("steel: CA-50\n", ""))
    assert "concrete is missing" in refusal(head=MATERIALS.replace("concrete: C30\n", ""))
    assert "fck is 30000, but" in refusal(head=MATERIALS.replace("C30", "{fck: 30000}"))


def test_too_many_vertices():
    turns = np.linspace(0, 2 * np.pi, 2001, endpoint=False)
    outline = 300 * np.column_stack([np.cos(turns), np.sin(turns)])
    file = {"code": "NBR 6118:2023", "concrete": "C30", "section": {"outline": outline}}
    with pytest.raises(InputError, match="past the limit of 2,000 vertices"):
        read_section(node_of(file))


@pytest.mark.parametrize(
    ("parts", "message"),
    [
        (("{b: 20, h: 50}", "{at: [0, 0], area: 50}"), "write 20 cm and 50 cm"),
        ((RECTANGLE, "{arrangement: corners, axis_distance: 4}"), "write 4 cm"),
        ((RECTANGLE, "{arrangement: two-faces, axis_distance: 4}"), "write 4 cm"),
        ((RECTANGLE, "{at: [0, 0], area: 2.01}"), "write 2.01 cm2"),
        ((RECTANGLE, "{arrangement: two-faces, axis_distance: 40, area: 16}"), "0.016 %"),
        (
            (RECTANGLE, CORNERS, "{at: [60, 210], area: 50}"),
            r"bar 5, at \[60, 210\], overlaps bar 2",
        ),
    ],
)
def test_likely_mistakes_are_warned_of(parts, message):
    with pytest.warns(InputWarning, match=message):
        read(*parts)


def test_the_examples_of_the_manual_are_read_without_a_warning():
    manual = Path(__file__).parents[4] / "docs" / "section-file.md"
    examples = re.findall("(?s)```yaml\n(.*?)```", manual.read_text(encoding="utf-8"))
    assert [len(read_section(parse_yaml(text, manual)).bars) for text in examples] == [8, 16, 7]
