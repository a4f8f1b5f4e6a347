"""Check and design under the exports of analysis programs, against the same loads written out."""

import csv
import json
from itertools import product
from pathlib import Path

import pytest
import yaml
from pytest import approx

from charts import api
from charts.commands.main import main

ROOT = Path(__file__).parents[3]
EXPORTS = ROOT / "tests/charts/inputs/loads/exports"
COLUMN = yaml.safe_load((EXPORTS / "column.yaml").read_text())
SLENDER = COLUMN | {"member": {"length": "6 m"}}
ONE_SIDED = {
    "bars": [
        {"at": [x, y], "diameter": size} for x in (-100, 100) for y, size in ((-250, 32), (250, 10))
    ]
}
HEADER = "Story,Column,Output Case,Step Type,Station,P,V2,V3,M2,M3\n,,,,m,kN,kN,kN,kN-m,kN-m\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def etabs(*rows):
    """A table of one column and case. A row is a station, N, Mx and My, and any step and shear."""
    lines = [
        f"L1,C1,U,{step},{station},{-n},{shear},0,{-my},{mx}\n"
        for station, n, mx, my, step, shear in ((*row, "", 0)[:6] for row in rows)
    ]
    Path("etabs.csv").write_text(HEADER + "".join(lines))
    return "etabs.csv"


def ends(n, bottom, top, my=0):
    return {"N": n, "Mx_bottom": bottom, "Mx_top": top, "My": my}


def note(result, name):
    return next((one.text for one in result.notes if one.id == name), "")


@pytest.mark.parametrize(
    ("file", "load", "ratio"),
    [
        ("etabs-sign.csv", (-600, 460, 10), 1.136),
        ("saf-scia.csv", (900, 90, 300), 1.135),
        ("rfem-kip.txt", ("400 kip", "360 kip-ft", "60 kip-ft"), 0.967),
        ("staad.txt", (2600, 140, 15), None),
        ("midas.csv", (1500, 195, 12), None),
        ("sap.csv", ("150.2 tf", "19.5 tf.m", "1.2 tf.m"), None),
        ("robot.csv", ("150.2 tf", "19.5 tf.m", "1.2 tf.m"), None),
        ("etabs-members.csv", (6900, 240, 45), 1.422),
        ("etabs-two-tables.csv", (1500, 95, 12), 0.346),
        ("etabs2016-name.csv", (700, 210, 10), None),
        ("unit-in-format.xlsx", ("300 tf", "20 tf.m", "5 tf.m"), None),
    ],
)
def test_an_export_gives_the_utilisation_of_its_hardest_load(file, load, ratio):
    found, written = api.check(COLUMN, EXPORTS / file), api.check(COLUMN, [load]).governing
    assert found.governing.utilisation == approx(written.utilisation)
    assert ratio is None or round(written.utilisation, 3) == ratio
    assert bool(note(found, "unfactored")) == (file == "sap.csv")


def test_a_table_without_n_needs_its_moment_named(capsys):
    command = ["check", str(EXPORTS / "column.yaml"), str(EXPORTS / "beam-no-n.csv"), "--json"]
    assert main(command) == 2
    assert main([*command, "--columns", "Mx=Mu_max_kNm"]) == 0
    out, err = capsys.readouterr()
    assert [(one["n"], one["mx"]) for one in json.loads(out)["results"]] == [(0, 88.5)]
    assert "N is taken as 0" in err


@pytest.mark.parametrize(("name", "square_inches"), [("#8", 0.79), ("#4", 0.20)])
def test_a_us_bar_name_is_a_size(name, square_inches):
    file = yaml.safe_load((EXPORTS / "us-bar-size.yaml").read_text().replace("#8", name))
    assert api.check(file, (1, 0, 0)).as_provided == approx(8 * square_inches * 25.4**2)


def test_every_output_traces_each_member_to_its_row(capsys):
    command = ["check", str(EXPORTS / "column.yaml"), str(EXPORTS / "etabs-members.csv")]
    assert main([*command, "--json", "--out", "r.csv", "--report", "r.pdf"]) == 1
    document = json.loads(capsys.readouterr().out)
    members = [
        (one["member"], one["governing"], one["row"], one["ok"]) for one in document["members"]
    ]
    assert members == [
        ("C4 (L2)", "ULS1", 4, True),
        ("C4 (L1)", "ULS1", 5, True),
        ("C9 (L1)", "ULS1", 6, False),
    ]
    assert document["export"]["columns"] == {"N": "-P", "Mx": "M3", "My": "-M2"}
    with Path("r.csv").open() as file:
        assert [row["row"] for row in csv.DictReader(file)] == ["4", "5", "6", "7"]
    assert main([*command, "--member", "C4", "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["members"][1]["utilisation"] == approx(
        0.346, abs=5e-4
    )
    assert main([*command, "--member", "17", "--state", "--json"]) == 0
    document = json.loads(capsys.readouterr().out)
    assert (document["results"][0]["row"], document["notes"][0]["id"]) == (5, "layout")


def test_each_member_is_designed_as_it_would_be_alone():
    Path("own.csv").write_text("member,name,N,Mx,My\nA,1,500,300,0\nB,1,99,0,0\nA,2,100,290,0")
    first, second = api.design(COLUMN, "own.csv").members
    alone = api.design(COLUMN, [(100, 290, 0)]).as_design
    assert (first.row, first.as_design, second.as_required) == (4, approx(alone), 0)


@pytest.mark.parametrize(
    ("rows", "loads", "is_constant"),
    [
        (
            [(6, 2000, -150, 0), (0, 2000, 300, 0), (2, 2000, 150, 0)],
            [ends(2000, 300, -150)],
            False,
        ),
        ([(0, 3000, 200, 0), (6, 2800, 50, 0)], [ends(3000, 200, 50)], False),
        ([(0, 300, 400, 0), (6, 100, 50, 0)], [ends(100, 400, 50)], False),
        ([(0, 2000, 50, 9), (3, 2000, 300, 9), (6, 2000, -50, 9)], [ends(2000, 300, 300, 9)], True),
        ([(0, 2000, 300, 0), (3, 2000, 250, 0), (6, 2000, 0, 0)], [ends(2000, 300, 300)], True),
        ([(0, 2000, 300, 0, "", 90), (6, 2000, 0, 0, "", 10)], [ends(2000, 300, 300)], True),
        ([(0, 2000, 300, 0), (0, 2000, -200, 0)], [ends(2000, 300, 300)], True),
    ],
    ids=["straight", "most N", "least N", "peak", "bulge", "unequal shears", "one station"],
)
def test_stations_become_end_moments(rows, loads, is_constant):
    found, expected = api.check(SLENDER, etabs(*rows)), api.check(SLENDER, loads).governing
    (result,) = found.results
    assert result._replace(name="1", member=None, row=None) == approx(expected)
    assert rows[result.row - 3][1] == result.n
    assert ("taken as constant" in note(found, "stations")) == is_constant


def test_an_unsymmetric_column_is_verified_with_both_extremes_of_a_curved_diagram():
    file = COLUMN | ONE_SIDED | {"member": {"length": "6 m", "second_order": "general"}}
    found = api.check(file, etabs((0, 300, -150, 0), (3, 300, 200, 0), (6, 300, -150, 0)))
    assert found.governing.utilisation == approx(
        api.check(file, (300, -150, 0)).governing.utilisation
    )


def test_a_column_is_designed_for_its_least_force_too():
    found = api.design(SLENDER, etabs((0, 300, 400, 0), (6, 100, 50, 0)))
    assert [one.n for one in found.results] == [100]
    assert found.as_design == approx(api.design(SLENDER, [ends(100, 400, 50)]).as_design)


def test_a_cantilever_of_unknown_direction_stands_on_its_worse_end():
    file = COLUMN | {
        "member": {
            "length": "4 m",
            "supports": "cantilever",
            "second_order": "general",
            "creep": 0,
            "sustained": 0,
        }
    }
    Path("robot.csv").write_text(
        "Bar/Node/Case,FX (kN),MY (kNm),MZ (kNm)\n1/ 2/ 3 (C),900,0,0\n1/ 1/ 3 (C),900,300,0"
    )
    upright, turned = api.check(file, [ends(900, 300, 0), ends(900, 0, 300)]).results
    assert api.check(file, "robot.csv").governing.mx_total == approx(upright.mx_total)
    assert upright.mx_total > turned.mx_total


def test_a_peak_that_two_stations_hide_is_refused():
    with pytest.raises(api.InputError, match=r"the shear changes sign.*Export more stations"):
        api.check(SLENDER, etabs((0, 900, 0, 0, "", 60), (6, 900, 0, 0, "", -60)))


def test_stations_that_span_another_length_are_noted():
    found = api.check(SLENDER, etabs((0, 900, 10, 0), (8, 900, 0, 0)))
    assert "span 8000 mm, but the column was verified as 6000 mm long" in note(found, "stations")


@pytest.mark.parametrize("file", [COLUMN, SLENDER], ids=["section", "member"])
def test_the_note_on_an_envelope_gives_its_worst_pairing(file):
    found = api.check(file, etabs((0, 1500, 420, 5, "Max"), (0, 4000, -50, -60, "Min")))
    corners = list(product((1500, 4000), (420, -50), (5, -60)))
    worst = api.check(file, corners).governing.utilisation
    assert [one.name for one in found.results] == ["U Max", "U Min"]
    assert worst > 1.1 * found.governing.utilisation
    assert f"would have a utilisation of {worst:.3f}" in note(found, "envelope")


def test_moments_of_unknown_sign_are_refused_on_an_unsymmetric_section():
    path, file = EXPORTS / "midas.csv", COLUMN | ONE_SIDED
    with pytest.raises(api.InputError, match="signs of the moments of midas are not known"):
        api.check(file, path)
    assert (
        api.check(file, api.read_loads(path, columns="Mx=-Moment-y,My=Moment-z")).results[0].mx
        == -195
    )
