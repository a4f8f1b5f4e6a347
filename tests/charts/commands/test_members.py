import json
from pathlib import Path

import pytest
import yaml

from charts.commands.main import main
from tests.published.slender import column

EXAMPLE = ["slender-column", "slender-column"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def written(length, **keys):
    file = column("NBR 6118:2023", 500, 200, 30, "CA-50", 40, 4, 20, length=length, **keys)
    Path("c.yaml").write_text(yaml.safe_dump(file))
    return "c.yaml"


@pytest.mark.parametrize("job", ["check", "design"])
def test_the_json_has_the_slenderness_and_the_totals(job, capsys):
    assert main([job, *EXAMPLE, "--json", "--second-order", "stiffness"]) == 0
    document = json.loads(capsys.readouterr().out)
    first = document["results"][0]
    assert document["member"]["second_order"] == "stiffness"
    assert first["slenderness_my"] == pytest.approx(3600 * 12**0.5 / 200)
    assert first["stable"] and first["mx_total"] == pytest.approx(1300 * (0.015 + 0.03 * 0.5))


def test_a_column_that_buckles_is_not_carried(capsys):
    assert main(["check", written("8 m", second_order="general"), "--load=900,0,0"]) == 1
    assert "NOT carried: buckles" in capsys.readouterr().out


def test_a_method_out_of_its_range_names_the_clause_and_those_that_serve(capsys):
    assert main(["check", written("6 m"), "--load=900,0,0"]) == 2
    message = capsys.readouterr().err
    assert "c.yaml, line" in message and "15.8.3.3.2" in message and "coupled or general" in message


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("N,Mx,My,Mx_top,Mx_bottom\n900,30,5,30,-10", "t.csv, line 1: both Mx and Mx_top"),
        ("N,Mx,My,sustained\n900,30,5,600", "from 0 to 1"),
    ],
)
def test_a_fault_in_the_columns_of_a_member_does_not_stop_a_section(table, message, capsys):
    Path("t.csv").write_text(table)
    assert main(["check", "column", "t.csv"]) == 0
    assert main(["check", "slender-column", "t.csv"]) == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("file", ["column", "slender-column"])
def test_one_end_may_be_chosen_as_the_moment(file, capsys):
    assert main(["check", file, EXAMPLE[1], "--json", "--columns", "Mx=Mx_top,My=My_bottom"]) == 0
    first = json.loads(capsys.readouterr().out)["results"][0]
    assert (first["mx"], first["my"]) == (30, -6)
