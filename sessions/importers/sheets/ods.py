"""The .ods files of LibreOffice as sheets, through odfdo.

The format writes a run of equal cells or rows once, with a count, and most sheets end in a million
empty rows. Only the filled ones are unfolded.
"""

import datetime
import io
import re
from fractions import Fraction
from pathlib import Path
from zipfile import ZipFile

from odfdo import Document, Element

from pairscale.sessions.importers.sheets.dates import DAY_ZERO, Shown, stored_number_text
from pairscale.sessions.importers.sheets.sheet import (
    MOST_BYTES,
    MOST_CELLS,
    MOST_COLUMNS,
    UNCALCULATED,
    Sheet,
    SheetFiller,
    too_many_cells,
    too_many_columns,
)
from pairscale.sessions.names import clean
from pairscale.sessions.problems import refusal

_MOST_NODES = 1_000_000  # tags and attributes, which odfdo all keeps in memory
_TOO_LARGE = "it is too large for an .ods file. Save it as .xlsx, or its comparisons as .csv."
_CELLS = "table:table-cell | table:covered-table-cell"
_TEXT_PIECES = (
    "text:p | text:p//text() | text:p//text:s | text:p//text:tab | text:p//text:line-break"
)
_HIDING_STYLES = "//style:style[style:table-properties/@table:display='false']"
_NUMBER_KINDS = ("float", "percentage", "currency")
_DAY = datetime.timedelta(days=1)
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_DOTTED_DATE = re.compile(r"\d\d?[.,]\d\d?\.?")
_MONTH_AND_YEAR = re.compile(r"\D+(\d\d|\d{4})")
_LARGEST_DENOMINATOR = 24 * 60
_DAYS_TOLERANCE = 1e-6


def read_ods(path: Path, data: bytes) -> list[Sheet]:
    """Every sheet, hidden ones too. A damaged file may raise any error."""
    _check_size(path, ZipFile(io.BytesIO(data)))
    content = Document(io.BytesIO(data)).content.root
    hiding_styles = {
        style.attributes["style:name"] for style in content.get_elements(_HIDING_STYLES)
    }
    day_zero = _day_zero(content)
    room = MOST_CELLS
    sheets = []
    for table in content.get_elements("//office:spreadsheet/table:table"):
        name = clean(table.attributes.get("table:name", ""))
        is_hidden = table.attributes.get("table:style-name") in hiding_styles
        sheet = Sheet(path, name, is_hidden=is_hidden)
        filler = SheetFiller(sheet, room)
        _fill(filler, table, day_zero)
        room = filler.finish()
        sheets.append(sheet)
    return sheets


def _check_size(path: Path, archive: ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
        raise refusal(path, "", _TOO_LARGE)
    xml = archive.read("content.xml")
    if xml.count(b"<") + xml.count(b"=") > _MOST_NODES:
        raise refusal(path, "", _TOO_LARGE)
    # Only a document type can declare entities, which may expand without bound.
    if b"<!DOCTYPE" in xml or b"\0" in xml:
        raise ValueError("no spreadsheet program writes this XML")


def _day_zero(content: Element) -> datetime.datetime:
    setting = content.get_element("//table:null-date[@table:date-value]")
    if setting is None:
        return DAY_ZERO
    return datetime.datetime.fromisoformat(setting.attributes["table:date-value"])


def _fill(filler: SheetFiller, table: Element, day_zero: datetime.datetime) -> None:
    next_number = 1
    for row in table.get_elements("descendant::table:table-row[not(ancestor::table:table-row)]"):
        numbers = _run(next_number, row.attributes.get("table:number-rows-repeated"))
        next_number = numbers.stop
        texts = _row_texts(filler.sheet, row, numbers.start, day_zero)
        if not texts:
            continue
        if len(numbers) * len(texts) > MOST_CELLS:
            raise too_many_cells(filler.sheet.path)
        is_hidden = row.attributes.get("table:visibility", "visible") != "visible"
        columns = list(texts)
        values = list(texts.values())
        for number in numbers:
            filler.add_row(number, columns, values, is_hidden)


def _run(start: int, count: str | None) -> range:
    return range(start, start + max(int(count or 1), 1))


def _row_texts(
    sheet: Sheet,
    row: Element,
    number: int,
    day_zero: datetime.datetime,
) -> dict[int, str]:
    """The filled cells, by column."""
    texts: dict[int, str] = {}
    next_column = 0
    for cell in row.get_elements(_CELLS):
        attributes = cell.attributes
        columns = _run(next_column, attributes.get("table:number-columns-repeated"))
        next_column = columns.stop
        text = _cell_text(attributes, _display(cell), day_zero)
        if not text:
            continue
        if columns.stop > MOST_COLUMNS:
            raise too_many_columns(sheet, number, MOST_COLUMNS)
        texts.update(dict.fromkeys(columns, text))
    return texts


def _display(cell: Element) -> str:
    """odfdo's own text of a cell would hold its comment, and its links as Markdown."""
    pieces: list[str] = []
    for piece in cell.xpath(_TEXT_PIECES):
        if isinstance(piece, str):
            pieces.append(piece)
        else:
            pieces.append(" ")
    return "".join(pieces)


def _cell_text(cell: dict[str, str], display: str, day_zero: datetime.datetime) -> str:
    """`display` is what the cell shows, with a space for each paragraph, even an empty one."""
    kind = cell.get("office:value-type")
    if kind in _NUMBER_KINDS and "office:value" in cell:
        return stored_number_text(float(cell["office:value"]), Shown.NUMBER, day_zero)
    if kind == "date":
        moment = datetime.datetime.fromisoformat(cell["office:date-value"])
        days = (moment.replace(tzinfo=None) - day_zero) / _DAY
        return stored_number_text(_unrounded(days), _date_shown(display.strip()), day_zero)
    if kind == "time":
        days = _duration_in_days(cell["office:time-value"])
        return stored_number_text(_unrounded(days), Shown.TIME, day_zero)
    if kind == "boolean":
        return str(cell.get("office:boolean-value") == "true")
    is_stored = bool(display) or "office:string-value" in cell
    if "table:formula" in cell and not is_stored:
        return UNCALCULATED
    return cell.get("office:string-value") or display.strip()


def _date_shown(display: str) -> Shown:
    if _DOTTED_DATE.fullmatch(display):
        return Shown.DOTTED_DATE
    if _MONTH_AND_YEAR.fullmatch(display):
        return Shown.MONTH
    return Shown.DATE


def _duration_in_days(text: str) -> float:
    """PT02H40M00S as 0.111."""
    match = _DURATION.fullmatch(text)
    if match is None:
        raise ValueError(f"{text} is not a duration")
    days, hours, minutes, seconds = (float(part) for part in match.groups("0")[1:])
    duration = datetime.timedelta(days=days, hours=hours, minutes=minutes, seconds=seconds)
    if match[1]:
        return -duration / _DAY
    return duration / _DAY


def _unrounded(days: float) -> float:
    """1/7 again, after it was stored as a time of day with rounded seconds."""
    fraction = float(Fraction(days).limit_denominator(_LARGEST_DENOMINATOR))
    if abs(fraction - days) < _DAYS_TOLERANCE:
        return fraction
    return days
