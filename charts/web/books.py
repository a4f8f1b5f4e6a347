"""The tasks of "Make a chart".

The browser keeps the book as a list of entries. Each has its own materials, so that it gives the
same sheets in any company.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from charts.book.book_file import Book, read_book
from charts.book.build import build_books
from charts.book.options import Progress
from charts.book.plan import Plan, slug
from charts.common.errors import InputError
from charts.common.files import save_bytes
from charts.common.words import Words
from charts.drawing.markup import plain
from charts.inputs.codes.files import read_code
from charts.inputs.parsing.names import find
from charts.inputs.parsing.node import Node, node_of
from charts.inputs.parsing.text import only_files
from charts.inputs.parsing.yaml_file import read_yaml
from charts.sheets.entry import inherited
from charts.sheets.registry import KINDS
from charts.web.form import BOOK, Form, as_yaml
from charts.web.replies import Reply, Send, download, rendered

MATERIALS = ("code", "concrete", "steel")


def preview(form: Form, send: Send) -> Reply:
    """The pages of the first sheet that the fields describe."""
    plan = Plan(_book_of(form.read(), form))
    sheet_id, sheet = next(iter(plan.sheets.items()))
    template = plan.template(sheet_id)
    shown = {
        "pages": sheet.draw(sheet.solve(), template),
        "title": plain(sheet.listing(template.words).title),
        "count": _count(plan.book, template.words),
    }
    return {"sheet": rendered("sheet.html", **shown)}


def new_entry(form: Form, send: Send) -> Reply:
    """The entry that the fields describe."""
    return {"entries": [_described(form.read(), form)]}


def list_entries(form: Form, send: Send) -> Reply:
    """The book's entries again, described in the page's language."""
    return {"entries": [_described(node_of(entry), form) for entry in form.entries]}


def open_book(form: Form, send: Send) -> Reply:
    """The head and the entries of an uploaded book."""
    if form.upload is None:
        raise InputError("There is no file. Choose the YAML file of a book.")
    file = read_yaml(form.upload.path)
    book = read_book(file)
    entries = (entry for part in KINDS if part in file for entry in file[part].items())
    return {
        "head": {"title": book.title or "", "language": book.language, "paper": book.paper},
        "entries": [_described(_with_materials(entry, file), form) for entry in entries],
    }


def book_yaml(form: Form, send: Send) -> Reply:
    """The book's file, once it is known to be valid."""
    content = _file(form)
    with only_files(form.files | {BOOK: content}):
        read_book(read_yaml(BOOK))
    return download(f"{_file_name(form)}.yaml", content)


def book_pdf(form: Form, send: Send) -> Reply:
    """The book, built in the current folder, where its sheets are kept for the next time."""

    class Sent(Progress):
        def advanced(self, done: int, total: int) -> None:
            send({"progress": {"done": done, "total": total}})

    content = _file(form)
    save_bytes(BOOK, content)
    with only_files(form.files | {BOOK: content}):
        (built,) = build_books([BOOK], Path("output"), jobs=1, progress=Sent()).books
    assert built.pdf
    return download(f"{_file_name(form)}.pdf", built.pdf.read_bytes())


def _part(entry: Node) -> str:
    kind = entry.get("type")
    return "tables" if kind and find(kind.value, KINDS["tables"]) else "charts"


def _book_of(entry: Node, form: Form) -> Book:
    """The book of one entry."""
    head = {"language": form.language, "paper": form.paper}
    return read_book(node_of(head | {_part(entry): [entry]}, "the book"))


def _with_materials(entry: Node, book: Node) -> Node:
    """The entry, with the materials that it takes from its book."""
    materials = {key: node for key in MATERIALS if (node := inherited(key, entry, book))}
    if find(entry["type"].value, ["carneiro"]):
        code = materials.get("code")
        # In a book of another code, these tables keep to their own.
        if code is None or read_code(code).beam.table != "carneiro":
            return entry
    others = {key: value for key, value in entry.value.items() if not find(key, MATERIALS)}
    return node_of(materials | others)


def _described(entry: Node, form: Form) -> dict[str, Any]:
    """An entry's keys, its line in the list of the book, and the fields that edit each key."""
    book, words = _book_of(entry, form), Words(form.language)
    first = book.sheets[0].listing(words)
    codes = [one.code.name for one in book.sheets[0].materials_used[:1]]
    facts = [*map(plain, [first.arrangement, first.cover, first.materials]), *codes]
    keys = {"type": book.sheets[0].type}
    keys |= {key: value for key, value in entry.value.items() if not find(key, ["type"])}
    return {
        "keys": keys,
        "part": _part(entry),
        "title": plain(first.title),
        "facts": " · ".join(filter(None, [*facts, _count(book, words)])),
        "editing": [
            {"fields": _fields(key, keys), "yaml": as_yaml({key: keys[key]}, braces_from=1)}
            for key in keys
        ],
    }


def _count(book: Book, words: Words) -> str:
    return words("serve.sheet_count", count=len(book.sheets)) if len(book.sheets) > 1 else ""


def _fields(key: str, entry: dict[str, Any]) -> dict[str, str | None]:
    """The text of each field that would give this key of an entry."""
    value, choice = entry[key], {}
    if key == "shape" and isinstance(value, dict):
        choice = {key: next(iter(value))}
    elif key == "arrangement" and isinstance(value, dict):
        choice = {key: "bars"}
    elif key == "cover_ratio" and isinstance(value, float):
        shape = str(entry.get("shape", "rectangle"))
        value = {"x": value, "y": value} if "rectangle" in shape else value
    return choice | dict(_flattened(key, value))


def _flattened(name: str, value: object) -> Iterator[tuple[str, str | None]]:
    """Each field's name and text. That of a list is None, since no field holds one."""
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _flattened(f"{name}.{key}", inner)
    elif value is not None:
        yield name, None if isinstance(value, list) else str(value)


def _file(form: Form) -> bytes:
    """The book's file. The commonest value of a material that all entries give stands on top."""
    head = {"title": _title(form), "language": form.language, "paper": form.paper}
    shared = {}
    for key in MATERIALS:
        values = [entry.get(key) for entry in form.entries]
        # An entry with no code has Carneiro's, and would take nothing from the book.
        if values and all(values) and all("code" in entry for entry in form.entries):
            shared[key] = max(values, key=values.count)
    parts: dict[str, list[Any]] = {part: [] for part in KINDS}
    for entry in form.entries:
        own = {key: value for key, value in entry.items() if value != shared.get(key)}
        parts[_part(node_of(entry))].append(own)
    keys = head | shared | parts
    return as_yaml({key: value for key, value in keys.items() if value}, braces_from=3).encode()


def _title(form: Form) -> str:
    return form.options.get("title", "").strip()


def _file_name(form: Form) -> str:
    return slug(_title(form) or BOOK.stem)
