"""What today's abaco makes of a release's files, and the public names that it has."""

import csv
import inspect
import json
from contextlib import chdir, redirect_stdout
from io import StringIO
from typing import NamedTuple

import typer

from charts import api
from charts.commands.main import _application, main
from charts.schemas import schema_of

FILE_KINDS = ("book", "code", "section", "beam", "hinge", "redistribution")
# These fields must stay, but their values may change: wording, sampling and searches.
FREE = {"note", "reason", "refusal", "text", "steps", "points", "curves", "trace", "bars"}
# Attributes of results that docs/api.md names, and that are not JSON fields too.
DOCUMENTED = {"books", "library", "folder", "sheets", "redone", "names"}


class Observed(NamedTuple):
    """`printed` is each command's JSON, and `ranges` the ends of each column of each CSV file."""

    printed: dict
    book: object
    index: dict
    ranges: dict

    @property
    def answers(self):
        return settled(self.printed) | {"book.yaml": self.ranges}


def observe(release, out):
    lines = (release / "commands.txt").read_text(encoding="utf-8").splitlines()
    with chdir(release):
        printed = {line: _json_of(line) for line in lines}
    (book,) = api.build(release / "book.yaml", out=out, jobs=1).books
    index = read_json(book.folder / "index.json")
    ranges = {sheet["id"]: _ranges(book.folder / sheet["data"]) for sheet in index["sheets"]}
    return Observed(printed, book, index, ranges)


def public_names(observed):
    fields = {}
    for line, document in observed.printed.items():
        fields.setdefault(f"abaco {line.split()[0]} --json", set()).update(by_path(document, "[]"))
    known = DOCUMENTED.union(
        observed.index, *map(_keys, fields.values()), observed.index["sheets"][0]
    )
    groups = {
        "charts.api": _api_names(known, type(observed.book)),
        **_flags(),
        **{name: {".".join(path) for path in paths} for name, paths in fields.items()},
        **{f"keys of a {kind} file": _file_keys(schema_of(kind)) for kind in FILE_KINDS},
    }
    return {group: sorted(names) for group, names in groups.items()}


def by_path(value, item=None, path=()):
    """Each value by its path, with … for a list or a mapping.

    A list's items all go by the name `item`, or else by their numbers.
    """
    if isinstance(value, list):
        parts = [(item or str(number), part) for number, part in enumerate(value)]
    elif isinstance(value, dict):
        parts = value.items()
    else:
        return {path: value}
    found = {path: "…"} if path else {}
    for key, part in parts:
        found |= by_path(part, item, (*path, key))
    return found


def settled(value, free=FREE):
    """Without the free fields, and to nine figures."""
    if isinstance(value, dict):
        return {key: settled(part, free) for key, part in value.items() if key not in free}
    if isinstance(value, list):
        return [settled(part, free) for part in value]
    return float(f"{value:.9g}") if isinstance(value, float) else value


def read_json(path):
    return json.loads(path.read_text(encoding="utf-8"))


def _json_of(line):
    with redirect_stdout(StringIO()) as out:
        status = main([*line.split(), "--json"])
    assert status == 0, line
    return json.loads(out.getvalue())


def _ranges(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        columns = list(zip(*csv.reader(file), strict=True))
    return {head: _ends(cells) for head, *cells in columns}


def _ends(cells):
    try:
        values = [float(cell) for cell in cells if cell]
    except ValueError:
        values = cells
    return [min(values), max(values)] if values else []


def _keys(paths):
    """The key points are entries of a mapping, not attributes."""
    return {path[-1] for path in paths if "key_points" not in path[:-1]}


def _api_names(known, *more_types):
    names, things = set(api.__all__), [getattr(api, name) for name in api.__all__]
    for function in filter(inspect.isfunction, things):
        for place, one in enumerate(inspect.signature(function).parameters.values()):
            if one.kind in (one.POSITIONAL_OR_KEYWORD, one.KEYWORD_ONLY):
                names.add(f"{function.__name__}({one.name}=)")
            if one.kind != one.KEYWORD_ONLY:
                names.add(f"{function.__name__}: argument {place + 1} is {one.name}")
    for kind in (*filter(inspect.isclass, things), *more_types):
        attributes = set(dir(kind)).union(*map(inspect.get_annotations, kind.__mro__))
        names |= {f"{kind.__name__}.{name}" for name in attributes & known}
    return names


def _flags():
    top = typer.main.get_command(_application([]))
    commands = {"abaco": top} | {f"abaco {name}": one for name, one in top.commands.items()}
    return {
        name: {flag for one in command.params for flag in one.opts if flag.startswith("-")}
        for name, command in commands.items()
    }


def _file_keys(schema):
    return {path[-1] for path in by_path(schema) if path[-2:-1] == ("properties",)}
