import csv
import json
import re
import shlex
from itertools import pairwise
from pathlib import Path

import openpyxl
import pytest
import yaml
from pytest import approx

from charts import api
from charts.commands.main import main
from tests.real_sections import COLUMN, ONE_SIDED, SQUASH

MANUAL = (Path(__file__).parents[3] / "docs" / "sections.md").read_text(encoding="utf-8")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("c.yaml").write_text(yaml.safe_dump(COLUMN))
    Path("loads.csv").write_text("name,N,Mx,My\n=1+1,1000,0,0\n[b]x,5000,10,0\n")


@pytest.mark.parametrize("line", re.findall(r"^abaco (.*)$", MANUAL, re.MULTILINE))
def test_the_commands_of_the_manual_run(line):
    words = shlex.split(line)
    assert main(words) == 0
    for flag, name in pairwise(words):
        assert flag not in ("--out", "--report") or Path(name).stat().st_size > 1000


def test_the_manual_names_every_field():
    names = set()
    designed = api.design(COLUMN, (1000, 0, 0))
    for document in (api.check(COLUMN, (1000, 0, 0)).as_json(), designed.as_json()):
        names |= {*document, *document["results"][0]}
    names |= set(designed.bars[0]._fields)
    assert {name for name in names if not re.search(rf"`{name}`", MANUAL)} == set()


def test_json_is_strict_and_a_failed_load_ends_with_status_1(capsys):
    assert main(["check", "c.yaml", "loads.csv", "--json"]) == 1
    first, second = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)["results"]
    assert (first["name"], first["ok"], first["utilisation"]) == (
        "=1+1",
        True,
        approx(1000 / SQUASH),
    )
    assert (second["ok"], second["m_rd"]) == (False, None)


def test_a_name_stays_text_in_every_output(capsys):
    for name in ("r.csv", "r.xlsx"):
        assert main(["check", "c.yaml", "loads.csv", "--out", name]) == 1
    assert "[b]x" in capsys.readouterr().out
    cell = openpyxl.load_workbook("r.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    row = next(csv.DictReader(Path("r.csv").read_text().splitlines()))
    assert (row["name"], float(row["utilisation"])) == ("'=1+1", approx(1000 / SQUASH))


@pytest.mark.parametrize(
    ("line", "status", "phrase"),
    [
        ("check c.yaml --load=5000,0,0", 1, "beyond the axial limit"),
        ("check c.yaml --load=-2000,0,0 --tension-positive", 0, "The load is carried"),
        ("check one.yaml --load=-400,0,0", 1, "needs another eccentricity"),
        ("design c.yaml --load=500,0,0", 0, "Plain concrete serves"),
        ("design c.yaml --load=0,40,0", 0, "minimum governs"),
        ("design c.yaml --load=9000,0,0", 1, "No steel within the limit serves"),
        ("design one.yaml --load=2512,38,0 --load=0,250,0", 1, "not once the steel"),
        ("diagram c.yaml --kind mx-my --n 9000", 1, "axial limits"),
    ],
)
def test_the_answer_is_in_plain_words(line, status, phrase, capsys):
    Path("one.yaml").write_text(yaml.safe_dump(ONE_SIDED))
    assert main(line.split()) == status
    assert phrase in " ".join(capsys.readouterr().out.split())


def test_a_shipped_name_warns_of_a_file_of_that_name_in_the_folder(capsys):
    Path("loads.csv").rename("column.csv")
    assert main(["check", "c.yaml", "column"]) == 0
    assert "the shipped example, not the column.csv" in capsys.readouterr().err


def test_curves_of_eccentricity_are_tabulated_as_such(capsys):
    assert main(["diagram", "c.yaml", "--kind", "ex-ey", "--n", "1000", "--units", "SI"]) == 0
    row = re.search(r"^Nd = .*", capsys.readouterr().out, re.MULTILINE)[0]
    moments = [load.m_rd for load in api.check(COLUMN, [(1000, 0, 1), (1000, 1, 0)]).results]
    assert [float(cell) for cell in row.split()[-3::2]] == approx(moments, abs=0.5)


def test_control_points_are_listed_once_for_two_sides_that_are_alike(capsys):
    assert main(["diagram", "c.yaml", "--kind", "n-m", "--angle", "0"]) == 0
    text = capsys.readouterr().out
    assert re.search(rf"^0°; 180° +Centred load +{SQUASH:.1f} +0\.0$", text, re.MULTILINE)
    assert text.count("Pure bending") == 1


def test_a_long_table_shows_its_hardest_loads(capsys):
    Path("many.csv").write_text("name,N,Mx,My\n" + "".join(f"L{k},{k},1,0\n" for k in range(200)))
    main(["check", "c.yaml", "many.csv"])
    listed = re.findall(r"^L(\d+)", capsys.readouterr().out, re.MULTILINE)
    assert listed == [str(k) for k in range(199, 174, -1)]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("check c.yaml", "no loads"),
        ("check c.yaml loads.csv --load=1,2,3", "not in both"),
        ("check colunm column", "Did you mean column"),
        ("check bare.yaml loads.csv", "no size"),
        ("check c.yaml loads.csv --out loads.csv", "holds the loads"),
        ("check c.yaml loads.csv --report r.docx", ".pdf"),
        ("check c.yaml loads.csv --length 3000", "--min-eccentricity"),
        ("check c.yaml loads.csv --min-eccentricity --length 3", "for metres"),
        ("check c.yaml loads.csv --state --out r.csv", "cannot be used"),
        ("design c.yaml loads.csv --method chord --report r.pdf", "cannot be used"),
        ("design c.yaml loads.csv --paper A5", "A4"),
    ],
)
def test_bad_usage_gets_one_message_and_loses_nothing(line, message, capsys):
    unsized = COLUMN | {"bars": [{"arrangement": "corners", "axis_distance": 50}]}
    Path("bare.yaml").write_text(yaml.safe_dump(unsized))
    before = {path: path.read_bytes() for path in Path().iterdir()}
    assert main(line.split()) == 2
    printed = capsys.readouterr()
    assert message in printed.err and not printed.out
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(
    ("section", "loads", "warns"),
    [
        ("aci-column", "--load=9e2,50,0", True),
        ("aci-column", "loads.csv", True),
        ("aci-column", "--load=900 kN,50,0", False),
        ("aci-column", "aci-column", False),
        ("c.yaml", "loads.csv", False),
    ],
)
def test_loads_with_no_unit_on_a_section_in_inches_get_a_warning(section, loads, warns, capsys):
    main(["check", section, loads])
    assert ("read in kN and kN.m, not in kip" in capsys.readouterr().err) == warns
