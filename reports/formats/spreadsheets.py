"""Documents as CSV and XLSX. A name such as =SUM(A1) stays text in both."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from pairscale.reports.document import Drawing, Note, Report, Table, Value
from pairscale.sessions.importers.pair_lists import FORMULA_STARTS

if TYPE_CHECKING:
    from openpyxl import Workbook
    from openpyxl.worksheet.worksheet import Worksheet


def _defined(value: Value) -> Value:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def csv_bytes(table: Table) -> bytes:
    """UTF-8 with the mark that Excel needs. A leading apostrophe keeps a spreadsheet from running text."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(
        [
            "'" + value
            if isinstance(value, str) and value.startswith(FORMULA_STARTS)
            else _defined(value)
            for value in row
        ]
        for row in ([column.name for column in table.columns], *table.rows)
    )
    text = stream.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


class SheetWriter:
    """A worksheet that is filled row by row."""

    def __init__(self, book: "Workbook", title: str) -> None:
        name = re.sub(r"[\\/*?:\[\]']", " ", title)[:27].strip() or "Sheet"
        self.sheet: Worksheet = book.create_sheet(name)
        self.row = 0

    def add(
        self, values: Iterable[Value] = (), formats: Sequence[str] = (), bold: bool = False
    ) -> None:
        from openpyxl.styles import Font

        self.row += 1
        for column, value in enumerate(values, 1):
            if _defined(value) is None:
                continue
            cell = self.sheet.cell(self.row, column, value)
            if isinstance(value, str):
                cell.data_type = "s"
                cell.quotePrefix = value.startswith(FORMULA_STARTS)
            elif formats and (digits := re.search(r"\.(\d)([f%])", formats[column - 1])):
                cell.number_format = ("0." + "0" * int(digits[1])).rstrip(".") + digits[2].replace(
                    "f", ""
                )
            if bold:
                cell.font = Font(bold=True)

    def add_table(self, table: Table) -> None:
        from openpyxl.utils import get_column_letter

        self.add((column.name for column in table.columns), bold=True)
        for row in table.rows:
            self.add(row, [column.format for column in table.columns])
        for index, column in enumerate(table.columns):
            longest = max(
                len(column.name), *(len(column.text(row[index])) for row in table.rows[:200]), 10
            )
            size = self.sheet.column_dimensions[get_column_letter(index + 1)]
            size.width = max(size.width, min(longest + 2, 45))


def new_book() -> "Workbook":
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.worksheets[0])
    return book


def book_bytes(book: "Workbook") -> bytes:
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


def xlsx_bytes(report: Report) -> bytes:
    """A sheet for each section. Each repeats the lead, which says if the data is simulated or sampled."""
    book = new_book()
    for index, section in enumerate(report.sections):
        page = SheetWriter(book, section.title)
        page.add([f"{report.title}: {section.title}"], bold=True)
        for block in (
            *report.lead,
            *(Note(text) for text in report.warnings if not index),
            *section.blocks,
        ):
            if isinstance(block, Note):
                page.add([block.text])
                continue
            page.add()
            if block.title:
                page.add([block.title], bold=True)
            if isinstance(block, Drawing):
                for line in block.lines:
                    page.add([line])
            else:
                page.add_table(block)
                page.add([block.note or None])
    return book_bytes(book)
