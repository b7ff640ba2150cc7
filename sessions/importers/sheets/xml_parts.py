"""The XML inside .xlsx files, unpacked and parsed within limits."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from xml.parsers import expat
from zipfile import ZipFile

from pairscale.sessions.files import MEGABYTE
from pairscale.sessions.importers.sheets.sheet import MOST_BYTES
from pairscale.sessions.problems import refusal

Attributes = dict[str, str]

_MOST_DEPTH = 200
_MOST_COLLECTED = 200_000  # Excel allows 65,490 styles
_MOST_BYTES_SCANNED = 600 * MEGABYTE
# Cells and rows of an .xlsx sheet with nothing but a style. One stays if the next has no address,
# since that is placed by counting on from it.
_EMPTY_CELLS = re.compile(rb'(?:<c r="[^<>]*+(?:(?<=/)>|></c>)(?=<c r="|</row>))++')
_EMPTY_ROWS = re.compile(rb'(?:<row r="[^<>]*+(?:(?<=/)>|></row>)(?=<row r="))++')
# Without addresses they still take up places, so a run of them becomes one that says how many.
_UNPLACED = rb'<%b(?: (?!r=)\w++="[^<>"]*+")*+ ?(?:/>|></%b>)'
_UNPLACED_CELL = _UNPLACED % (b"c", b"c")
_UNPLACED_ROW = _UNPLACED % (b"row", b"row")
_UNPLACED_CELLS = re.compile(_UNPLACED_CELL + b"(?:%b){3,}+" % _UNPLACED_CELL)
_UNPLACED_ROWS = re.compile(_UNPLACED_ROW + b"(?:%b){3,}+" % _UNPLACED_ROW)
_RUN_LENGTH = "run-length"
_TOO_LARGE = (
    f"unpacked, it is larger than the limit of {MOST_BYTES // MEGABYTE} MB. "
    "Keep only the comparisons, or save their sheet as .csv."
)


def unpacked_parts(path: Path, archive: ZipFile, names: Iterable[str]) -> dict[str, bytes]:
    """The content of the named members, without empty cells, which count toward no limit."""
    members = [archive.getinfo(name) for name in names]
    if sum(member.file_size for member in members) > _MOST_BYTES_SCANNED:
        raise refusal(path, "", _TOO_LARGE)
    parts = {}
    size = 0
    for member in members:
        pieces = []
        for piece in _pieces(archive, member.filename):
            size += len(piece)
            if size > MOST_BYTES:
                raise refusal(path, "", _TOO_LARGE)
            pieces.append(piece)
        parts[member.filename] = b"".join(pieces)
    return parts


def _pieces(archive: ZipFile, name: str) -> Iterator[bytes]:
    with archive.open(name) as member:
        piece = member.read(MEGABYTE)
        while piece:
            piece = _EMPTY_CELLS.sub(b"", piece)
            piece = _EMPTY_ROWS.sub(b"", piece)
            piece = _UNPLACED_CELLS.sub(partial(_as_one, "c"), piece)
            yield _UNPLACED_ROWS.sub(partial(_as_one, "row"), piece)
            piece = member.read(MEGABYTE)


def _as_one(name: str, run: re.Match[bytes]) -> bytes:
    length = run[0].count(f"<{name}".encode())
    return f'<{name} {_RUN_LENGTH}="{length}"/>'.encode()


def run_length(attributes: Attributes) -> int:
    """How many places a cell or a row without an address takes up in `unpacked_parts`."""
    if _RUN_LENGTH not in attributes:
        return 1
    return max(int(attributes[_RUN_LENGTH]), 1)


class PartReader:
    """Goes through XML element by element, and keeps only what a subclass takes from it.

    Elements are named without their namespace. An attribute that has one is named "namespace name".
    """

    def __init__(self) -> None:
        self.parents: list[str] = []  # of the element that starts or ends, the outermost first

    def start(self, name: str, attributes: Attributes) -> None:
        """An element starts."""

    def text(self, text: str) -> None:
        """Some text stands in the last of `parents`."""

    def end(self, name: str) -> None:
        """An element ends."""

    def read(self, xml: bytes) -> None:
        """Raises ValueError or ExpatError for XML that no spreadsheet program writes."""
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_doctype
        parser.StartElementHandler = self._enter
        parser.CharacterDataHandler = self.text
        parser.EndElementHandler = self._leave
        parser.Parse(xml, True)

    def _enter(self, full_name: str, attributes: Attributes) -> None:
        if len(self.parents) > _MOST_DEPTH:
            raise ValueError("the XML is nested too deeply")
        name = full_name.rpartition(" ")[2]
        self.start(name, attributes)
        self.parents.append(name)

    def _leave(self, full_name: str) -> None:
        self.end(self.parents.pop())


def _refuse_doctype(*details: object) -> None:
    """Only a document type can declare entities, which may expand without bound."""
    raise ValueError("the XML declares a document type")


class _Collector(PartReader):
    def __init__(self, parent: str, name: str) -> None:
        super().__init__()
        self._parent = parent
        self._name = name
        self.found: list[Attributes] = []

    def start(self, name: str, attributes: Attributes) -> None:
        if name == self._name and self.parents[-1] == self._parent:
            self.found.append(attributes)
        if len(self.found) > _MOST_COLLECTED:
            raise ValueError(f"the XML has too many {name} elements")


def elements(xml: bytes, parent: str, name: str) -> list[Attributes]:
    """The attributes of each element `name` that stands directly in a `parent`."""
    collector = _Collector(parent, name)
    collector.read(xml)
    return collector.found
