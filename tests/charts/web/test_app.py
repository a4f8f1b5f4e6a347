"""The routes, the guards and the tasks, through Flask's test client."""

import json
import re
from base64 import b64decode, b64encode
from html import unescape
from io import BytesIO
from itertools import combinations
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import yaml

from charts import api
from charts.book.book_file import read_book
from charts.book.plan import cache_key
from charts.common.words import LANGUAGES, phrases
from charts.inputs.codes.files import read_shipped_codes
from charts.inputs.parsing import limits
from charts.inputs.parsing.node import node_of
from charts.inputs.parsing.yaml_file import parse_yaml, read_yaml
from charts.inputs.sections.file import read_section
from charts.sheets.registry import KINDS
from charts.web.app import LARGEST_REQUEST, create_app
from charts.web.choices import code_choices
from charts.web.form import Form
from charts.web.replies import html_of
from charts.web.tasks import TASKS, perform

HOME = "http://127.0.0.1:8118"
EXPORTS = Path(__file__).parents[1] / "inputs/loads/exports"
MATERIALS = {"code": "NBR 6118:2023", "concrete": "C30", "steel": "CA-50"}
COLUMN = MATERIALS | {
    "section.b": "25 cm",
    "section.h": "500",
    "bars.arrangement": "corners",
    "bars.axis_distance": "45",
}
CHART = MATERIALS | {"type": "uniaxial", "arrangement": "two-faces", "cover_ratio": "0.10"}
LOADS = {"loads": "name,N,Mx,My\nwind,1500,100,10"}


def run_here(task, form):
    replies = []
    perform(task, form, replies.append)
    yield from replies


@pytest.fixture(scope="module")
def client():
    app = create_app(8118, run_here)
    app.config["SERVER_NAME"] = HOME.removeprefix("http://")
    return app.test_client()


def ask(client, task, **form):
    """The last reply to a task."""
    return json.loads(client.post(f"/tasks/{task}", json=form).text.splitlines()[-1])


def upload(content, name="office.yaml"):
    return {"name": name, "content": b64encode(content.encode()).decode()}


def options_of(name, page):
    return re.search(rf'<select name="{name}".*?</select>', page, re.DOTALL)[0]


def saved(reply):
    return b64decode(reply["file"]["content"])


def test_every_kind_of_sheet_is_on_offer(client):
    offered = re.findall(r'value="([^"]+)"', options_of("type", client.get("/").text))
    assert offered == [*KINDS["charts"], *KINDS["tables"]]


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("page", ["chart", "column"])
def test_a_page_is_in_the_browsers_language_and_offers_every_code(client, page, language):
    response = client.get(f"/{page}", headers={"Accept-Language": language})
    assert f"<title>{phrases(language)['serve'][page]}" in response.text
    codes = [one.name for one in read_shipped_codes() if one.charts or page == "chart"]
    assert re.findall(r">([^<]+)</option>", options_of("code", response.text)) == codes
    assert response.headers["Content-Security-Policy"].startswith("default-src 'self';")
    for path in re.findall(r'"(/static/[^"]+)"', response.text):
        with client.get(path) as file:
            assert file.status_code == 200


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Origin": HOME}, 200),
        ({"Host": "localhost:8118", "Origin": "http://localhost:8118"}, 200),
        ({"Host": "other.invalid:8118"}, 403),
        ({"Host": "other.invalid:8118", "Origin": "http://other.invalid:8118"}, 403),
        ({"Host": "127.0.0.1:8119"}, 403),
        ({"Origin": "http://other.invalid"}, 403),
        ({"Origin": "http://127.0.0.1:8119"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_only_its_own_host_and_origin_are_answered(client, headers, status):
    assert client.get("/", headers=headers).status_code == status
    assert client.post("/tasks/open-book", json={}, headers=headers).status_code == status


def test_a_request_of_the_wrong_form_is_refused(client):
    assert client.post("/tasks/column", data="{}", content_type="text/plain").status_code == 415
    assert client.post("/tasks/column", json={"language": "../en"}).status_code == 400
    assert client.post("/tasks/column", json={"fields": []}).status_code == 400
    assert client.post("/tasks/other", json={}).status_code == 404
    assert client.get("/static/..%2Fapp.py").status_code == 404
    long = {"CONTENT_LENGTH": str(LARGEST_REQUEST + 1)}
    assert client.post("/tasks/column", json={}, environ_overrides=long).status_code == 413


@pytest.mark.parametrize("task", sorted(TASKS.keys() - {"list-entries"}))
def test_an_empty_form_gets_a_message(client, task, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "fault in abaco" not in ask(client, task)["error"]["text"]


@pytest.mark.parametrize("is_absolute", [False, True])
def test_no_file_that_a_request_names_is_read(client, tmp_path, monkeypatch, is_absolute):
    monkeypatch.chdir(tmp_path)
    Path("own.yaml").write_text("base: NBR 6118:2023")
    own = str(tmp_path / "own.yaml") if is_absolute else "own.yaml"
    capacity = MATERIALS | {"type": "capacity", "axis_distance": 40}
    entries = [
        CHART | {"code": own},
        CHART | {"code": {"base": own}},
        capacity | {"section": own},
        capacity | {"section": own.replace(".yaml", ".dxf")},
    ]
    books = [{"charts": [entry]} for entry in entries]
    replies = [
        *(ask(client, "open-book", upload=upload(json.dumps(book))) for book in books),
        *(ask(client, "book-pdf", entries=[entry]) for entry in entries),
        ask(client, "preview", options={"more": yaml.safe_dump(entries[0])}),
        ask(client, "preview", fields=CHART | {"code": own}),
        ask(client, "column", fields=COLUMN, options=LOADS | {"from": own}),
    ]
    assert all("which the page does not read" in reply["error"]["text"] for reply in replies)
    assert read_yaml(own).value == {"base": "NBR 6118:2023"}


def test_an_upload_has_the_limit_of_its_file(client):
    reply = ask(client, "open-book", upload=upload("#" * (limits.YAML_BYTES + 1)))
    assert reply["error"]["text"] == "office.yaml: the file is larger than the limit of 1 MB."


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("section.h", "5 kN", "h is 5 kN, but"),
        ("section.b", "", "b is missing"),
        ("section.b", "250\nh: 1", "b is 250 h: 1, but"),
        ("bars.axis_distance", "20 cm", "axis_distance is 200 mm, but"),
        ("member.length", "3", "length is 3 mm, but"),
        ("steel", "CA-55", "steel is CA-55"),
    ],
)
def test_a_message_names_its_field(client, name, text, message):
    fields = COLUMN | {name: text}
    error = ask(client, "column", fields=fields, options=LOADS)["error"]
    assert error["field"] == name
    assert error["text"].startswith(message)


@pytest.mark.parametrize(
    ("fields", "options", "name"),
    [
        ({"code": "AS 3600:2018"}, {}, "member.length"),
        ({"code": "CSA A23.3-19"}, {}, "member.sustained"),
        ({"member.length": ""}, {"member": "C1"}, "member"),
        ({"member.length": ""}, {"min-eccentricity": "yes", "length": "3"}, "length"),
    ],
)
def test_a_message_on_a_member_or_an_option_finds_its_field(client, fields, options, name):
    member = {"member.length": "4 m", "member.sustained": ""}
    code = code_choices()[fields.get("code", COLUMN["code"])]
    fields = COLUMN | member | fields | {key: code[key] for key in ("concrete", "steel")}
    assert ask(client, "column", fields=fields, options=LOADS | options)["error"]["field"] == name


def test_a_typed_key_has_its_own_messages_and_never_silently_beats_a_field(client):
    for more in ("omega: [1, x]", "steel: CA-25", "Steel: CA-25"):
        reply = ask(client, "preview", fields=CHART, options={"more": more})
        assert reply["error"]["field"] == "more"


def test_a_fault_and_a_doubt_in_the_loads_stand_beside_them(client):
    reply = ask(client, "column", fields=COLUMN, options={"loads": "N,Mx\n100,x"})
    assert reply["error"]["field"] == "loads"
    assert reply["error"]["text"].startswith("loads, line 2, column 2: Mx is x")
    assert [warning["field"] for warning in reply["warnings"]] == ["loads"]


def test_an_export_and_its_options_give_the_steel_of_the_saved_file(client, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    export, fields = EXPORTS / "etabs-members.csv", COLUMN | {"section.b": "20 cm"}
    Path("saved.yaml").write_bytes(saved(ask(client, "column-yaml", fields=fields)))
    design = api.design("saved.yaml", api.read_loads(export, member="C4"), min_eccentricity=True)
    options = {"member": "C4", "min-eccentricity": "yes"}
    sent = upload(export.read_text(encoding="utf-8"), export.name)
    reply = ask(client, "column", fields=fields, options=options, upload=sent)
    assert f"{design.as_design / 100:.2f}\u00a0cm²" in reply["verdict"]
    assert "Minimum eccentricity" in reply["verdict"]
    assert "ETABS" in reply["details"]
    table = saved(ask(client, "column-table", fields=fields, options=options, upload=sent))
    heads, *rows = openpyxl.load_workbook(BytesIO(table)).active.values
    areas = [row[heads.index("as_design")] for row in rows]
    assert areas == pytest.approx([one.as_design for one in design.results], rel=1e-5)


@pytest.mark.parametrize(
    "section",
    [
        {"section.b": "30 cm", "section.h": "50 cm", "bars.arrangement.bars_b": "2"},
        {"section.shape": "hollow", "section.b": "45 cm", "section.h": "60 cm"}
        | {"section.wall": "14 cm", "bars.arrangement.bars_b": "3"},
        {"section.shape": "circle", "section.d": "45 cm", "bars.arrangement.bars": "8"},
        {"section.shape": "L", "section.b": "50 cm", "section.h": "50 cm", "bars.count": ""}
        | {"section.bw": "20 cm", "section.hf": "20 cm"},
    ],
    ids=["rectangle", "hollow", "circle", "L"],
)
def test_the_fields_of_a_bar_choice_give_its_very_bars(client, section):
    fields = MATERIALS | {"bars.axis_distance": "4 cm"} | section
    if "bars.arrangement.bars_b" in fields:
        fields["bars.arrangement.bars_h"] = "4"
    options = {"loads": "N,Mx,My\n2000,200,40"}
    design = api.design(Form(fields=fields).keys, [(2000, 200, 40)])
    details = ask(client, "column", fields=fields, options=options)["details"]
    buttons = [json.loads(unescape(one)) for one in re.findall("data-fields='(.*?)'", details)]
    assert any(choice.counts for choice in design.bars)
    for choice, changed in zip(design.bars, buttons, strict=True):
        file = read_section(node_of(Form(fields=fields | changed).keys))
        rows = file.section.layout.bars[:, :2] + file.origin
        placed = [[x, y, bar.diameter] for (x, y), bar in zip(rows, file.bars, strict=True)]
        assert sorted(np.round(placed, 2).tolist()) == sorted(np.round(choice.bars, 2).tolist())


def test_a_failed_design_says_so_and_a_name_that_cannot_print_only_loses_its_plots(client):
    reply = ask(client, "column", fields=COLUMN, options={"loads": "name,N,Mx,My\n风,9000,1,1"})
    assert "failed" in reply["verdict"]
    assert "No steel within the limit serves" in reply["verdict"]
    assert "at the limit" in reply["section"]
    assert "<svg" not in reply["details"]
    assert "cannot print" in reply["warnings"][0]["text"]


def book_of(client, entries, **head):
    content = saved(ask(client, "book-yaml", entries=[one["keys"] for one in entries], **head))
    return read_book(parse_yaml(content.decode(), Path("saved.yaml")))


def test_an_entry_gives_the_same_sheets_in_any_company(client):
    forms = [
        CHART | {"concrete": "C60"},
        CHART | {"concrete": "", "steel": "CA-25"},
        {"type": "k", "code": "EN 1992-1-1:2004"},
        {"type": "carneiro"},
        {"type": "carneiro", "steel": "CA-24"},
        {"type": "k", "code": "EB-3/67", "steel": "CA-24"},
    ]
    entries = [ask(client, "new-entry", fields=one)["entries"][0] for one in forms]
    alone = [book_of(client, [entry]).sheets for entry in entries]
    for first, second in combinations(range(len(forms)), 2):
        together = book_of(client, [entries[first], entries[second]]).sheets
        assert cache_key(together) == cache_key(alone[first] + alone[second])


def test_an_opened_book_is_saved_as_the_same_book(client):
    entry = {"type": "uniaxial", "arrangement": "corners", "cover_ratio": [0.1, 0.2], "omega": 1}
    book = {"title": "No", "language": "de", "paper": "A3", "Steel": "CA-50"}
    book["code"] = {"base": "NBR 6118:2023", "gamma_c": 1.3}
    book |= {
        "charts": [entry, {"Type": "Rotation", "concrete": "C30"}],
        "tables": [{"type": "carneiro"}],
    }
    reply = ask(client, "open-book", upload=upload(yaml.safe_dump(book)))
    assert reply["entries"][0]["facts"].endswith("first of 2 sheets")
    head = {"language": "de", "paper": "A3", "options": {"title": "No"}}
    assert reply["head"] == {"title": "No", "language": "de", "paper": "A3"}
    again = book_of(client, reply["entries"], **head)
    assert cache_key(again) == cache_key(read_book(node_of(book)))


def test_text_stays_text_in_html():
    assert html_of("<b> **$A_s$**") == "&lt;b&gt; <b><i>A</i></b><b><sub>s</sub></b>"
