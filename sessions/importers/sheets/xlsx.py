"""XLSX files as sheets.

openpyxl's reader is not used: it builds an object for every empty cell before any limit can apply,
and does not tell a formula that gave an empty text from one that was never calculated.
"""

import datetime
import posixpath
import re
from dataclasses import dataclass
from pathlib import Path
from zipfile import ZipFile

from openpyxl.styles.numbers import BUILTIN_FORMATS

from pairscale.sessions.importers.sheets.dates import (
    DAY_ZERO,
    DAY_ZERO_OF_1904,
    Shown,
    shown_by,
)
from pairscale.sessions.importers.sheets.sheet import (
    MOST_CELLS,
    Sheet,
    SheetFiller,
)
from pairscale.sessions.importers.sheets.xlsx_cells import TRUE, Book, CellsReader, StringsReader
from pairscale.sessions.importers.sheets.xml_parts import (
    Attributes,
    elements,
    unpacked_parts,
)
from pairscale.sessions.names import clean

_EAST_ASIAN_DATE_FORMATS = {27, 28, 29, 30, 31, 36, *range(50, 59)}
_NEEDED_PART = re.compile(r"(?!.*(calcChain|drawings/|charts/|pivot|external)).*\.(xml|rels)")


@dataclass(frozen=True)
class _Link:
    kind: str  # such as "worksheet" or "styles"
    part: str


def is_xlsx(archive: ZipFile) -> bool:
    return any(name.startswith("xl/") for name in archive.namelist())


def read_xlsx(path: Path, archive: ZipFile) -> list[Sheet]:
    """Every worksheet, hidden ones too. A damaged file may raise any error."""
    parts = unpacked_parts(path, archive, filter(_NEEDED_PART.fullmatch, archive.namelist()))
    workbook_part = _workbook_part(parts)
    links = _links(parts, workbook_part)
    by_kind = {link.kind: parts.get(link.part) for link in links.values()}
    book = Book(
        strings=_strings(by_kind.get("sharedStrings") or parts.get("xl/sharedStrings.xml")),
        styles=_styles(by_kind.get("styles") or parts.get("xl/styles.xml")),
        day_zero=_day_zero(parts[workbook_part]),
    )
    sheets = []
    room = MOST_CELLS
    for entry in elements(parts[workbook_part], "sheets", "sheet"):
        link = links.get(_link_id(entry))
        if link is None or link.kind != "worksheet":
            continue
        is_hidden = entry.get("state", "visible") != "visible"
        sheet = Sheet(path, clean(entry["name"]), is_hidden=is_hidden)
        filler = SheetFiller(sheet, room)
        CellsReader(book, filler).read(parts.pop(link.part))
        room = filler.finish()
        sheets.append(sheet)
    return sheets


def _workbook_part(parts: dict[str, bytes]) -> str:
    for link in _links(parts, "").values():
        if link.kind == "officeDocument":
            return link.part
    return "xl/workbook.xml"


def _links(parts: dict[str, bytes], source: str) -> dict[str, _Link]:
    """The parts that the part `source` refers to, by their id. "" is the file as a whole."""
    folder, name = posixpath.split(source)
    xml = parts[posixpath.join(folder, "_rels", f"{name}.rels")]
    links = {}
    for entry in elements(xml, "Relationships", "Relationship"):
        target = posixpath.normpath(posixpath.join(folder, entry["Target"]))
        links[entry["Id"]] = _Link(kind=posixpath.basename(entry["Type"]), part=target.lstrip("/"))
    return links


def _link_id(sheet_entry: Attributes) -> str:
    for name, value in sheet_entry.items():
        if name.endswith(" id"):  # strict files have it in another namespace
            return value
    return ""


def _day_zero(workbook: bytes) -> datetime.datetime:
    for properties in elements(workbook, "workbook", "workbookPr"):
        if properties.get("date1904") in TRUE:
            return DAY_ZERO_OF_1904
    return DAY_ZERO


def _styles(xml: bytes | None) -> dict[str, Shown]:
    if not xml:
        return {}
    formats = dict.fromkeys(_EAST_ASIAN_DATE_FORMATS, "m/d")
    formats.update(BUILTIN_FORMATS)
    for entry in elements(xml, "numFmts", "numFmt"):
        formats[int(entry["numFmtId"])] = entry.get("formatCode", "")
    styles = {}
    for number, style in enumerate(elements(xml, "cellXfs", "xf")):
        format_number = int(style.get("numFmtId", 0))
        styles[str(number)] = shown_by(formats.get(format_number, ""))
    return styles


def _strings(xml: bytes | None) -> list[str]:
    reader = StringsReader()
    if xml:
        reader.read(xml)
    return reader.strings
