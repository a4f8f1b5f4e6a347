"""The routes of the server, and its guards."""

import json
from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from pathlib import Path
from typing import TypeAlias, get_args

from flask import Flask, Response, abort, request, send_file
from pydantic import ValidationError

from charts.book.library.page import WEB
from charts.common.words import ENGLISH, LANGUAGES, Words, phrases
from charts.drawing.geometry import PAPERS
from charts.drawing.typefaces import Face, font_file
from charts.inputs.loads.layouts import shipped_layouts
from charts.inputs.parsing import limits
from charts.inputs.shipped import shipped
from charts.sheets.registry import KINDS
from charts.web import choices
from charts.web.form import Form
from charts.web.replies import Reply, rendered
from charts.web.tasks import TASKS

Run: TypeAlias = Callable[[str, Form], Generator[Reply, None, None]]

HOST = "127.0.0.1"
# The largest table, in base 64, and the rest of its form.
LARGEST_REQUEST = limits.TABLE_BYTES * 4 // 3 + 2 * limits.YAML_BYTES
STATIC = Path(__file__).parent / "static"
# Types are given, since Windows takes them from its registry, where they may be wrong.
TYPES = {".css": "text/css", ".js": "text/javascript", ".ttf": "font/ttf"}
HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src data:; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


def create_app(port: int, run: Run) -> Flask:
    """The application of a server on this port. `run` gives the replies to a task."""
    app = Flask(__name__, static_folder=None)
    app.config["MAX_CONTENT_LENGTH"] = LARGEST_REQUEST
    # A browser leaves out the usual port.
    hosts = {f"{name}:{port}".removesuffix(":80") for name in (HOST, "localhost")}
    files = {path.name: path for path in (*STATIC.iterdir(), WEB / "page.css")}
    files |= {f"{face}.ttf": font_file(face) for face in get_args(Face)}

    @app.before_request
    def refuse_other_sites() -> None:
        host = request.headers.get("Host")
        if host not in hosts or request.origin not in (None, f"http://{host}"):
            abort(403, f"abaco answers only its own page, at http://{HOST}:{port}/.")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(HEADERS)
        return response

    @app.get("/")
    @app.get("/<any(chart, column):name>")
    def page(name: str = "chart") -> str:
        language = request.args.get("language")
        if language not in LANGUAGES:
            language = request.accept_languages.best_match(LANGUAGES, ENGLISH)
        return _page(name, language)

    @app.get("/static/<name>")
    def static(name: str) -> Response:
        path = files.get(name) or abort(404)
        return send_file(path, TYPES[path.suffix])

    @app.post("/tasks/<name>")
    def task(name: str) -> Response:
        if name not in TASKS:
            abort(404)
        # Another site can send JSON only after asking, and it is never given leave.
        if not request.is_json:
            abort(415)
        try:
            form = Form.model_validate_json(request.get_data())
        except ValidationError:
            abort(400)
        return Response(_lines(run(name, form)), mimetype="application/x-ndjson")

    return app


def _page(name: str, language: str) -> str:
    return rendered(
        f"{name}.html",
        page=name,
        language=language,
        words=Words(language),
        languages={tag: phrases(tag)["language"]["name"] for tag in LANGUAGES},
        papers=list(PAPERS),
        limits=limits,
        programs=list(shipped_layouts()),
        example_loads=shipped("sections", "*.csv")["column"].read_text(encoding="utf-8"),
        choices=choices,
        codes=choices.code_choices(),
        kinds=KINDS,
        phrases=phrases(language)["serve"],
    )


def _lines(replies: Generator[Reply, None, None]) -> Iterator[str]:
    """A line of JSON for each reply. The server closes this when the browser has gone."""
    with closing(replies):
        for reply in replies:
            yield json.dumps(reply) + "\n"
