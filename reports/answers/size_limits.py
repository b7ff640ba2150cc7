"""Keeping the files that are written to be read back within what an import takes."""

import io
import zipfile
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from pairscale.core.errors import PairscaleError
from pairscale.reports.document import Value
from pairscale.sessions.files import MEGABYTE
from pairscale.sessions.importers.sheets.sheet import MOST_BYTES, MOST_CELLS

MOST_SHEET_ROWS = 1_048_576
_CELLS_FOR_A_ROW = 8  # what an import counts for each row, besides its cells
_ROWS_ABOVE = 8  # headings, and a form's instructions
_XML_AROUND_NUMBER = len('<c r="A1" t="n"><v></v></c>')
_XML_AROUND_TEXT = len('<c r="A1" t="inlineStr"><is><t></t></is></c>')

Row = Sequence[Value]


def _least_csv_bytes(row: Row) -> int:
    return len(row) + sum(len(str(value)) for value in row if value is not None)


def _least_xml_bytes(row: Row) -> int:
    size = 0
    for value in row:
        if isinstance(value, str):
            size += _XML_AROUND_TEXT + len(value)
        elif value is not None:
            size += _XML_AROUND_NUMBER + 1
    return size


@dataclass(frozen=True)
class Room:
    """The limits on one kind of file. Each check raises a PairscaleError with the remedy."""

    what: str
    remedy: str
    is_workbook: bool

    def check_least_sizes(self, sizes: Iterable[int]) -> None:
        """A quick first look, from the fewest bytes that each row can take."""
        for total in accumulate(sizes):
            self._check_size(total)

    def rows_that_fit(self, rows: Iterable[Row]) -> list[Row]:
        """All the rows. It stops as soon as they are sure not to fit, before any is written."""
        least_bytes: Callable[[Row], int] = _least_csv_bytes
        if self.is_workbook:
            least_bytes = _least_xml_bytes
        kept = []
        size = 0
        for row in rows:
            kept.append(row)
            size += least_bytes(row)
            self._check_size(size)
            row_count = len(kept) + _ROWS_ABOVE
            if row_count * (len(row) + _CELLS_FOR_A_ROW) > MOST_CELLS:
                raise self._refusal(f"{MOST_CELLS:,} cells")
            if self.is_workbook and row_count > MOST_SHEET_ROWS:
                raise self._refusal(f"{MOST_SHEET_ROWS:,} rows")
        return kept

    def checked(self, data: bytes) -> bytes:
        """The finished file, whose exact size is known only now."""
        self._check_size(len(data))
        if self.is_workbook:
            with zipfile.ZipFile(io.BytesIO(data)) as archive:
                self._check_size(sum(member.file_size for member in archive.infolist()))
        return data

    def _check_size(self, size: int) -> None:
        if size <= MOST_BYTES:
            return
        limit = f"{MOST_BYTES // MEGABYTE} MB"
        if self.is_workbook:
            raise self._refusal(f"{limit} when unpacked")
        raise self._refusal(limit)

    def _refusal(self, limit: str) -> PairscaleError:
        return PairscaleError(
            f"{self.what} would have more than {limit}, so it could not be read back. {self.remedy}"
        )
