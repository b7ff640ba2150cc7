"""Telling what kind of file a spreadsheet is, by its content."""

import io
from pathlib import Path
from zipfile import ZipFile

from pairscale.sessions.decoding import decode
from pairscale.sessions.files import read_bytes
from pairscale.sessions.importers.sheets import other_formats
from pairscale.sessions.importers.sheets.sheet import (
    MOST_BYTES,
    MOST_CELLS,
    MOST_ROWS,
    Sheet,
    too_many_cells,
)
from pairscale.sessions.importers.sheets.text_tables import table_rows
from pairscale.sessions.problems import FileError, refusal

_ZIP_START = b"PK\x03\x04"
_OLD_OFFICE_START = b"\xd0\xcf\x11\xe0"
# An export counts its rows and cells, but not its times and values, which may all differ.
_ROOM_FOR_TEXTS = 8_000_000
_DAMAGED = (
    "this is not a readable workbook; it may be damaged or cut short. "
    "Open it in Excel or LibreOffice and use Save As, with the type .xlsx or .csv."
)


def read_sheets(path: Path, encoding: str | None = None) -> tuple[list[Sheet], list[str]]:
    """The sheets of a file, whatever its name says, and notes on how it was decoded."""
    data = read_bytes(path, MOST_BYTES)
    other_formats.refuse_other_file(path, data)
    if data.startswith((_ZIP_START, _OLD_OFFICE_START)):
        return _read_workbook(path, data), []

    line_ends = max(data.count(b"\n"), data.count(b"\r"))
    if line_ends > MOST_ROWS:  # so many would be costly even to decode
        raise too_many_cells(path)
    text, note = decode(path, data, encoding)
    del data  # up to 50 MB that the cells can use
    other_formats.refuse_other_text(path, text)
    sheet, rows = table_rows(path, text)
    del text
    sheet.fill(rows, MOST_CELLS + _ROOM_FOR_TEXTS)
    if note:
        return [sheet], [note]
    return [sheet], []


def _read_workbook(path: Path, data: bytes) -> list[Sheet]:
    # These load openpyxl and xlrd, which a table in text need not wait for.
    from pairscale.sessions.importers.sheets.xls import read_xls
    from pairscale.sessions.importers.sheets.xlsx import is_xlsx, read_xlsx

    try:
        if data.startswith(_OLD_OFFICE_START):
            return read_xls(path, data)
        archive = ZipFile(io.BytesIO(data))
        other_formats.refuse_other_archive(path, archive)
        if is_xlsx(archive):
            return read_xlsx(path, archive)
        if "content.xml" in archive.namelist():
            return _read_ods(path, data)
    except FileError:
        raise
    except Exception:  # the libraries raise almost anything for a damaged file
        raise refusal(path, "", _DAMAGED) from None
    raise refusal(path, "", other_formats.ARCHIVE)


def _read_ods(path: Path, data: bytes) -> list[Sheet]:
    from pairscale.sessions.importers.sheets.ods import read_ods  # odfdo is slow to load

    return read_ods(path, data)
