"""What a page sends, and its fields as the YAML file that a user would have written."""

import re
from collections.abc import Iterator, Mapping
from functools import cache, cached_property
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from pydantic import Base64Bytes, BaseModel, Field, PrivateAttr
from yaml.representer import SafeRepresenter

from charts.common.errors import shown
from charts.common.words import ENGLISH, Language
from charts.drawing.geometry import PaperName
from charts.inputs.parsing.node import Node
from charts.inputs.parsing.yaml_file import read_yaml
from charts.inputs.shipped import shipped

# The names under which the readers are given the fields, the typed loads and the book.
FIELDS, TYPED_LOADS, BOOK = Path("<fields>"), Path("loads"), Path("book.yaml")
FIELD_PLACE = re.compile(rf"{re.escape(FIELDS.name)}(?:, line (\d+))?: ")
PLAIN_NUMBER = re.compile(r"(0|[1-9][0-9]{0,14})(\.[0-9]+)?")


class Upload(BaseModel):
    """A file that the user chose. Its name is only shown."""

    name: str
    content: Base64Bytes

    @property
    def path(self) -> Path:
        return Path(shown(self.name))


class Message(NamedTuple):
    """An error or a warning, and the name of its field; that is empty if it concerns them all."""

    field: str
    text: str


class Form(BaseModel):
    """The state of a page.

    `fields` are named by their keys in a file, as `section.b`; `options` by a command's flags.
    The option `more` is YAML, with the keys that have no field. `entries` are those of the book.
    """

    language: Language = ENGLISH
    paper: PaperName = "A4"
    fields: dict[str, str] = Field(default_factory=dict)
    options: dict[str, str] = Field(default_factory=dict)
    entries: list[dict[str, Any]] = Field(default_factory=list)
    upload: Upload | None = None
    _lines: dict[str, int | None] = PrivateAttr(default_factory=dict)

    @cached_property
    def keys(self) -> dict[str, Any]:
        """The fields that are filled in, nested. `shape.annulus` replaces an earlier `shape`."""
        keys: dict[str, Any] = {}
        for name, text in self.fields.items():
            if text := " ".join(text.split()):
                *outer, key = name.split(".")
                within = keys
                for part in outer:
                    if not isinstance(within.get(part), dict):
                        within[part] = {}
                    within = within[part]
                is_number = key != "title" and PLAIN_NUMBER.fullmatch(text)
                within[key] = yaml.safe_load(text) if is_number else text
        return keys

    @cached_property
    def files(self) -> dict[Path, bytes]:
        """All that the readers may read: what was sent, and the files that come with abaco."""
        return {
            **_shipped_files(),
            **({self.upload.path: self.upload.content} if self.upload else {}),
            TYPED_LOADS: self.options.get("loads", "").encode(),
            FIELDS: (self._fields_yaml + self.options.get("more", "")).encode(),
        }

    @cached_property
    def _fields_yaml(self) -> str:
        """A key to a line, so that the line of a message tells its field."""
        return as_yaml(self.keys) if self.keys else ""

    def read(self) -> Node:
        """Read the fields from their file, and note the line of each."""
        node = read_yaml(FIELDS)
        self._lines = dict(_lines(node))
        return node

    @property
    def loads_path(self) -> Path:
        return self.upload.path if self.upload else TYPED_LOADS

    def placed(self, message: str) -> Message:
        """A reader's message with its field, and without the line of a file that nobody sees."""
        place = FIELD_PLACE.match(message)
        if not place:
            return Message(self._option_of(message), message)
        text, line = message[place.end() :], int(place[1] or 0)
        if line > self._fields_yaml.count("\n"):
            return Message("more", text)
        return Message(self._field_of(text, line), text)

    def _field_of(self, text: str, line: int) -> str:
        """The field at a message's line, or under the key there. One that it names comes first."""
        keys = tuple(f"{key}." for key, at in self._lines.items() if at == line)
        at_line = [name for name in self.fields if f"{name}.".startswith(keys)]
        # A key that is missing has no line.
        named = [
            name
            for name in self.fields
            if re.search(rf"(^|needs ){re.escape(name.split('.')[-1])}[ ,]", text)
        ]
        return [*(name for name in named if name in at_line), *named, *at_line, ""][0]

    def _option_of(self, message: str) -> str:
        """The option whose value a message refuses, or else the loads if it is about them."""
        for flag, text in self.options.items():
            if text and re.search(f"(--|^the ){re.escape(flag)} (is|needs|has) ", message):
                return flag
        if message.startswith((f"{self.loads_path}:", f"{self.loads_path},")):
            return "upload" if self.upload else "loads"
        return ""


def as_yaml(keys: Mapping[str, Any], braces_from: int | None = None) -> str:
    """The keys as the text of a file. From that depth of nesting, a value takes one line."""
    root = SafeRepresenter(sort_keys=False).represent_data(dict(keys))

    def set_style(node: yaml.Node, depth: int) -> None:
        if isinstance(node, yaml.CollectionNode):
            node.flow_style = depth == braces_from
            is_mapping = isinstance(node, yaml.MappingNode)
            for item in node.value:
                set_style(item[1] if is_mapping else item, depth + 1)

    set_style(root, 0)
    return yaml.serialize(root, Dumper=yaml.SafeDumper, allow_unicode=True, width=1000)


def _lines(node: Node, prefix: str = "") -> Iterator[tuple[str, int | None]]:
    for key, child in node.children.items():
        yield f"{prefix}{key}", child.line
        yield from _lines(child, f"{prefix}{key}.")


@cache
def _shipped_files() -> dict[Path, bytes]:
    folders = map(shipped, ("codes", "layouts", "sections"))
    return {path: path.read_bytes() for folder in folders for path in folder.values()}
