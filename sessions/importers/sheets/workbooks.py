"""XLSX files as sheets."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterable
from pathlib import Path

from pairscale.sessions.importers.sheets.sheet import MOST_BYTES, MOST_CELLS, UNCALCULATED, Sheet
from pairscale.sessions.names import clean
from pairscale.sessions.problems import FileError, refusal


def _cell_text(value: object) -> str:
    if isinstance(value, datetime.time):  # what Excel makes of 1:3
        return f"{value.hour}:{value.minute}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return "" if value is None else str(value)


def read_workbook(path: Path, data: bytes) -> list[Sheet]:
    from openpyxl import load_workbook

    sheets, room = [], MOST_CELLS
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(member.file_size for member in archive.infolist()) > MOST_BYTES:
            raise refusal(
                path,
                "",
                "unpacked, it is larger than the limit of 50 MB. Keep only the comparisons.",
            )
        parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
        has_unstored = any(re.search(rb"</(\w+:)?f>(?!\s*<(\w+:)?v>[^<])", part) for part in parts)
        with warnings.catch_warnings(action="ignore"):
            values = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            formulas = load_workbook(io.BytesIO(data), read_only=True) if has_unstored else None
            for page in values.worksheets:
                page.reset_dimensions()
                rows: Iterable[Iterable[str]] = (
                    map(_cell_text, row) for row in page.iter_rows(values_only=True)
                )
                if formulas:
                    formulas[page.title].reset_dimensions()
                    rows = map(_marked, rows, formulas[page.title].iter_rows(values_only=True))
                sheets.append(Sheet(path, clean(page.title)))
                room = sheets[-1].fill(rows, room)
    except FileError:
        raise
    except Exception:  # openpyxl has no error of its own for a damaged file, and raises anything
        raise refusal(
            path, "", "this is not a readable .xlsx workbook. Open it and save it as .xlsx or .csv."
        ) from None
    return sheets


def _marked(stored: Iterable[str], written: Iterable[object]) -> list[str]:
    """A formula without a stored value must not pass for a blank."""
    return [
        text or (UNCALCULATED if str(source).startswith("=") else "")
        for text, source in zip(stored, written, strict=False)
    ]
