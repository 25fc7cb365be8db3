"""The files exchanged with the engine: a record a line, fields between tabs, children indented by a tab."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Iterator

SIGNATURE = "fpso-exchange"
VERSION = "1"
END = "end"
ESCAPES = [("%", "%25"), ("\t", "%09"), ("\n", "%0A"), ("\r", "%0D")]


@dataclass
class Record:
    name: str
    fields: list[str]
    children: list[Record] = field(default_factory=list)

    def add(self, name: str, *values: str | float) -> Record:
        """Adds a child and returns it."""
        self.children.append(Record(name, [str(value) for value in values]))
        return self.children[-1]

    def all(self, name: str) -> list[Record]:
        return [child for child in self.children if child.name == name]

    def texts(self, name: str) -> list[str]:
        """The first field of each child of this name."""
        return [child.fields[0] for child in self.all(name)]


def new_file() -> Record:
    return Record(SIGNATURE, [VERSION])


def write(file: Record) -> str:
    return "\n".join([_line(file), *_lines(file, ""), END, ""])


def parse(text: str) -> Record:
    """Raises ValueError with the cause, as a clause."""
    lines = [line for line in (line.rstrip("\r") for line in text.split("\n")) if line]
    file = _record(lines[0] if lines else "")
    if file.name != SIGNATURE or not file.fields:
        raise ValueError("it is not an exchange file")
    if file.fields[0] != VERSION:
        raise ValueError(f"it is in exchange format {file.fields[0]}, not {VERSION}")
    if lines[-1] != END:
        raise ValueError("it is cut short")
    parents = [file]
    for number, line in enumerate(lines[1:-1], 2):
        depth = len(line) - len(line.lstrip("\t"))
        if depth >= len(parents):
            raise ValueError(f"record {number} is indented too far")
        record = _record(line[depth:])
        parents[depth].children.append(record)
        parents[depth + 1:] = [record]
    return file


def _lines(parent: Record, indent: str) -> Iterator[str]:
    for child in parent.children:
        yield indent + _line(child)
        yield from _lines(child, indent + "\t")


def _line(record: Record) -> str:
    fields = record.fields
    for letter, escape in ESCAPES:
        fields = [text.replace(letter, escape) for text in fields]
    return "\t".join([record.name, *fields])


def _record(line: str) -> Record:
    name, *fields = line.split("\t")
    for letter, escape in reversed(ESCAPES):
        fields = [text.replace(escape, letter) for text in fields]
    return Record(name, fields)
