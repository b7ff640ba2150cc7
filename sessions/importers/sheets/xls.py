"""The .xls files of Excel up to 2003 as sheets."""

import datetime
import io
from itertools import compress
from pathlib import Path

import xlrd
from xlrd.biffh import XLRDError
from xlrd.compdoc import CompDoc
from xlrd.sheet import Cell
from xlrd.sheet import Sheet as Page

from pairscale.sessions.importers.sheets.dates import (
    DAY_ZERO,
    DAY_ZERO_OF_1904,
    Shown,
    shown_by,
    stored_number_text,
)
from pairscale.sessions.importers.sheets.other_formats import PASSWORD, refuse_other_office_file
from pairscale.sessions.importers.sheets.sheet import MOST_CELLS, UNCALCULATED, Sheet, SheetFiller
from pairscale.sessions.names import clean
from pairscale.sessions.problems import refusal

_WITHOUT_VALUE = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
# The record of the author as the library xlwt writes it. That calculates nothing, and stores an
# empty text as the value of each formula.
_XLWT_SIGNATURE = b"\x5c\x00\x70\x00None    "


def read_xls(path: Path, data: bytes) -> list[Sheet]:
    """Every worksheet, hidden ones too. A damaged file may raise any error."""
    _check_short_streams(data)
    book = _opened(path, data)
    is_calculated = _XLWT_SIGNATURE not in data
    sheets = []
    room = MOST_CELLS
    for index in range(book.nsheets):
        page = book.sheet_by_index(index)
        sheet = Sheet(path, clean(page.name), is_hidden=page.visibility != 0)
        filler = SheetFiller(sheet, room)
        for row in range(page.nrows):
            columns, texts = _filled_cells(book, page, row)
            if not is_calculated:
                texts = [text or UNCALCULATED for text in texts]
            if columns:
                filler.add_row(row + 1, columns, texts, _is_hidden(page, row))
        room = filler.finish()
        sheets.append(sheet)
        book.unload_sheet(index)
    return sheets


def _check_short_streams(data: bytes) -> None:
    """Raises ValueError where a small file's sectors form a loop, which xlrd follows for ever."""
    container = CompDoc(data, logfile=io.StringIO())
    next_sectors = container.SSAT
    shortest_long_stream = container.min_size_std_stream  # type: ignore[attr-defined]
    for stream in container.dirlist:
        is_workbook = stream.name.lower() in ("workbook", "book")
        if not is_workbook or stream.tot_size >= shortest_long_stream:
            continue
        seen = set()
        sector = stream.first_SID
        while sector >= 0:
            if sector in seen:
                raise ValueError("the sectors of the workbook form a loop")
            seen.add(sector)
            sector = next_sectors[sector]


def _opened(path: Path, data: bytes) -> xlrd.Book:
    try:
        return xlrd.open_workbook(
            file_contents=data,
            logfile=io.StringIO(),  # or it prints its doubts among our results
            formatting_info=True,  # for hidden rows and number formats
            on_demand=True,
            ragged_rows=True,
        )
    except XLRDError as error:
        if "encrypted" in str(error):  # xlrd tells its errors apart by their words alone
            raise refusal(path, "", PASSWORD) from None
        refuse_other_office_file(path, data)
        raise


def _filled_cells(book: xlrd.Book, page: Page, row: int) -> tuple[list[int], list[str]]:
    """The columns of a row that hold a value, and their texts."""
    kinds = page.row_types(row)
    columns = []
    texts = []
    for column in compress(range(len(kinds)), kinds):
        if kinds[column] not in _WITHOUT_VALUE:
            columns.append(column)
            texts.append(_cell_text(book, page.cell(row, column)))
    return columns, texts


def _is_hidden(page: Page, row: int) -> bool:
    return row in page.rowinfo_map and bool(page.rowinfo_map[row].hidden)


def _cell_text(book: xlrd.Book, cell: Cell) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        return stored_number_text(float(cell.value), Shown.NUMBER, DAY_ZERO)
    if cell.ctype == xlrd.XL_CELL_DATE:
        return stored_number_text(float(cell.value), _date_shown(book, cell), _day_zero(book))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(int(cell.value), "#VALUE!")
    return str(cell.value)


def _date_shown(book: xlrd.Book, cell: Cell) -> Shown:
    style = book.xf_list[cell.xf_index or 0]
    number_format = book.format_map[style.format_key].format_str
    if not number_format:  # one of the built-in formats that depend on the country
        return Shown.DATE
    return shown_by(number_format)


def _day_zero(book: xlrd.Book) -> datetime.datetime:
    if book.datemode:
        return DAY_ZERO_OF_1904
    return DAY_ZERO
