"""The routes, the guards and the tasks, through Flask's test client."""

import json
import re
from base64 import b64decode, b64encode
from pathlib import Path

import pytest
import yaml

from charts import api
from charts.common.words import LANGUAGES, phrases
from charts.inputs.codes.files import shipped_codes
from charts.inputs.parsing import limits
from charts.inputs.parsing.yaml_file import read_yaml
from charts.web.app import LARGEST_REQUEST, create_app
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


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("page", ["chart", "column"])
def test_a_page_is_in_the_browsers_language_and_offers_every_code(client, page, language):
    response = client.get(f"/{page}", headers={"Accept-Language": language})
    assert f"<title>{phrases(language)['serve'][page]}" in response.text
    assert all(f">{code.name}</option>" in response.text for code in shipped_codes())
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
    assert client.post("/tasks/design", data="{}", content_type="text/plain").status_code == 415
    assert client.post("/tasks/design", json={"language": "../en"}).status_code == 400
    assert client.post("/tasks/design", json={"fields": []}).status_code == 400
    assert client.post("/tasks/other", json={}).status_code == 404
    assert client.get("/static/..%2Fapp.py").status_code == 404
    long = {"CONTENT_LENGTH": str(LARGEST_REQUEST + 1)}
    assert client.post("/tasks/design", json={}, environ_overrides=long).status_code == 413


@pytest.mark.parametrize("task", TASKS)
def test_an_empty_form_gets_a_message(client, task, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "fault in abaco" not in ask(client, task)["error"]["text"]


@pytest.mark.parametrize("is_absolute", [False, True])
def test_no_file_that_a_request_names_is_read(client, tmp_path, monkeypatch, is_absolute):
    monkeypatch.chdir(tmp_path)
    Path("own.yaml").write_text("base: NBR 6118:2023")
    own = str(tmp_path / "own.yaml") if is_absolute else "own.yaml"
    capacity = MATERIALS | {"type": "capacity", "axis_distance": 40}
    books = [
        {"code": own, "tables": [{"type": "k"}]},
        {"code": {"base": own}, "tables": [{"type": "k"}]},
        {"charts": [capacity | {"section": own}]},
        {"charts": [capacity | {"section": own.replace(".yaml", ".dxf")}]},
    ]
    replies = [
        *(ask(client, "open-book", upload=upload(json.dumps(book))) for book in books),
        *(ask(client, "book-pdf", book=book) for book in books),
        ask(client, "preview", fields=CHART | {"code": own}),
        ask(client, "design", fields=COLUMN, options=LOADS | {"from": own}),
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
    error = ask(client, "design", fields=fields, options=LOADS)["error"]
    assert error["field"] == name
    assert error["text"].startswith(message)


def test_a_fault_and_a_doubt_in_the_loads_stand_beside_them(client):
    reply = ask(client, "design", fields=COLUMN, options={"loads": "N,Mx\n100,x"})
    assert reply["error"]["field"] == "loads"
    assert reply["error"]["text"].startswith("loads, line 2, column 2: Mx is x")
    assert [warning["field"] for warning in reply["warnings"]] == ["loads"]


def test_an_export_and_its_options_give_the_steel_of_the_saved_file(client, tmp_path):
    export, fields = EXPORTS / "etabs-members.csv", COLUMN | {"section.b": "20 cm"}
    saved = tmp_path / "column.yaml"
    saved.write_bytes(b64decode(ask(client, "column-yaml", fields=fields)["file"]["content"]))
    design = api.design(saved, api.read_loads(export, member="C4"), min_eccentricity=True)
    options = {"member": "C4", "min-eccentricity": "yes"}
    sent = upload(export.read_text(encoding="utf-8"), export.name)
    reply = ask(client, "design", fields=fields, options=options, upload=sent)
    assert f"{design.as_design / 100:.2f}\u00a0cm²" in reply["verdict"]
    assert "Minimum eccentricity" in reply["verdict"]
    assert "ETABS" in reply["details"]


def test_a_failed_design_says_so_and_a_name_that_cannot_print_only_loses_its_plots(client):
    reply = ask(client, "design", fields=COLUMN, options={"loads": "name,N,Mx,My\n风,9000,1,1"})
    assert "failed" in reply["verdict"]
    assert "No steel within the limit serves" in reply["verdict"]
    assert "<svg" not in reply["details"]
    assert "cannot print" in reply["warnings"][0]["text"]


def test_an_added_sheet_inherits_nothing_that_its_preview_lacked(client):
    book = ask(client, "add-sheet", fields=CHART | {"concrete": "C60"})["book"]
    reply = ask(client, "add-sheet", book=book, fields=CHART | {"concrete": "", "steel": "CA-25"})
    first, second = (line["facts"] for line in reply["contents"])
    assert "CA-50" in first and "C60" in first
    assert "CA-25" in second and "C60" not in second


def test_an_opened_book_keeps_its_keys(client):
    entry = {"type": "uniaxial", "arrangement": "corners", "cover_ratio": [0.1, 0.2], "omega": 1}
    book = {"title": "No", "language": "de", "paper": "A3", "steel": "CA-50", "charts": [entry]}
    book["code"] = {"base": "NBR 6118:2023", "gamma_c": 1.3}
    reply = ask(client, "open-book", upload=upload(yaml.safe_dump(book)))
    assert reply["contents"][0]["facts"].endswith("first of 2 sheets")
    saved = ask(client, "book-yaml", book=reply["book"])["file"]
    assert yaml.safe_load(b64decode(saved["content"])) == book


def test_text_stays_text_in_html():
    assert html_of("<b> **$A_s$**") == "&lt;b&gt; <b><i>A</i></b><b><sub>s</sub></b>"
