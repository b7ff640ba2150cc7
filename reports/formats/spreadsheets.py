"""Documents as CSV and XLSX. A name such as =SUM(A1) stays text in both."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from pairscale.reports.document import Block, Drawing, Note, Report, Table, Value
from pairscale.sessions.importers.cells import FORMULA_STARTS

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet

_NOT_IN_SHEET_NAMES = re.compile(r"[\\/*?:\[\]']")
_LONGEST_SHEET_NAME = 27  # Excel allows 31, and a repeated name gets a number
_DECIMALS = re.compile(r"\.(\d)([f%])")
_MEASURED_ROWS = 200
_SHORTEST_TEXT = 10
_WIDEST_COLUMN = 45


def csv_bytes(table: Table) -> bytes:
    """The table in ASCII if that will do, or else in UTF-8 with the mark that Excel needs."""
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(_csv_value(column.name) for column in table.columns)
    for row in table.rows:
        writer.writerow([_csv_value(value) for value in row])
    text = stream.getvalue()
    if text.isascii():
        return text.encode("ascii")
    return text.encode("utf-8-sig")


def _csv_value(value: Value) -> Value:
    # A leading apostrophe keeps a spreadsheet from running text as a formula.
    if isinstance(value, str) and value.startswith(FORMULA_STARTS):
        return "'" + value
    if _is_blank(value):
        return None
    return value


def _is_blank(value: Value) -> bool:
    if isinstance(value, float):
        return not math.isfinite(value)
    return value is None


def xlsx_bytes(report: Report) -> bytes:
    """A workbook with a sheet for each section, and the warnings on the first.

    Each sheet repeats the lead, which says if the data is simulated or sampled.
    """
    book = new_book()
    for index, section in enumerate(report.sections):
        sheet = SheetWriter(book, section.title)
        sheet.add([f"{report.title}: {section.title}"], bold=True)
        for note in report.lead:
            sheet.add([note.text])
        if index == 0:
            for warning in report.warnings:
                sheet.add([warning])
        for block in section.blocks:
            _add_block(sheet, block)
    return book_bytes(book)


def new_book() -> "Workbook":
    """A workbook without any sheet."""
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    return book


def book_bytes(book: "Workbook") -> bytes:
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


class SheetWriter:
    """A new worksheet that is filled row by row. `row` is the number of the last one written."""

    def __init__(self, book: "Workbook", title: str) -> None:
        allowed = _NOT_IN_SHEET_NAMES.sub(" ", title)
        name = allowed[:_LONGEST_SHEET_NAME].strip()
        self.sheet: Worksheet = book.create_sheet(name or "Sheet")
        self.row = 0

    def add(
        self,
        values: Iterable[Value] = (),
        formats: Sequence[str] = (),
        bold: bool = False,
    ) -> None:
        """Write the next row. `formats` holds a `Column.format` for each value, or is empty."""
        from openpyxl.styles import Font

        self.row += 1
        for index, value in enumerate(values):
            if _is_blank(value):
                continue
            cell = self.sheet.cell(self.row, index + 1, value)
            if isinstance(value, str):
                cell.data_type = "s"
                cell.quotePrefix = value.startswith(FORMULA_STARTS)
            elif formats:
                number_format = _excel_format(formats[index])
                if number_format:
                    cell.number_format = number_format
            if bold:
                cell.font = Font(bold=True)

    def add_table(self, table: Table) -> None:
        """Write the table's headings and rows, and widen the sheet's columns to fit them."""
        self.add([column.name for column in table.columns], bold=True)
        formats = [column.format for column in table.columns]
        for row in table.rows:
            self.add(row, formats)
        self._widen_columns(table)

    def _widen_columns(self, table: Table) -> None:
        from openpyxl.utils import get_column_letter

        rows = table.rows[:_MEASURED_ROWS]
        for index, column in enumerate(table.columns):
            lengths = [len(column.text(row[index])) for row in rows]
            longest = max(_SHORTEST_TEXT, len(column.name), *lengths)
            wanted = min(longest + 2, _WIDEST_COLUMN)
            size = self.sheet.column_dimensions[get_column_letter(index + 1)]
            size.width = max(size.width, wanted)


def _excel_format(python_format: str) -> str | None:
    """Such as 0.000 for .3f, or 0% for .0%. None when the format does not fix the decimals."""
    match = _DECIMALS.search(python_format)
    if not match:
        return None
    decimals, style = match.groups()
    zero = format(0, f".{decimals}f")
    if style == "%":
        return zero + "%"
    return zero


def _add_block(sheet: SheetWriter, block: Block) -> None:
    if isinstance(block, Note):
        sheet.add([block.text])
        return
    sheet.add()
    if block.title:
        sheet.add([block.title], bold=True)
    if isinstance(block, Drawing):
        for line in block.lines:
            sheet.add([line])
    else:
        sheet.add_table(block)
        sheet.add([block.note or None])
