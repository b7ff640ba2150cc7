"""Telling what kind of file a spreadsheet is, by its content."""

from pathlib import Path

from pairscale.sessions.decoding import decode
from pairscale.sessions.files import read_bytes
from pairscale.sessions.importers.sheets.sheet import MOST_BYTES, Sheet
from pairscale.sessions.importers.sheets.text_tables import read_table
from pairscale.sessions.importers.sheets.workbooks import read_workbook
from pairscale.sessions.problems import refusal


def read_sheets(path: Path, encoding: str | None = None) -> tuple[list[Sheet], list[str]]:
    """The sheets of a file, whatever its name says, and notes on how it was decoded."""
    data = read_bytes(path, MOST_BYTES)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(
            path,
            "",
            "this is an old .xls workbook, or one with a password. "
            "To convert it, open it in Excel or "
            "LibreOffice and use Save As, with the type .xlsx or .csv and no password.",
        )
    if data.startswith(b"PK\x03\x04"):
        return read_workbook(path, data), []
    text, note = decode(path, data, encoding)
    return [read_table(path, text)], [note] if note else []
