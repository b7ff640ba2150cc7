"""Bytes to text, for every file that people save by hand."""

import codecs
import re
from pathlib import Path

from pairscale.sessions.code_pages import guess_code_page
from pairscale.sessions.problems import FileError, line_place, refusal

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_BYTES_SEARCHED_FOR_ZEROS = 2000
_RETURNS_BEFORE_LINE_FEED = re.compile("\r(?<!\r\r)\r*+\n")


def decode(path: Path, data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text of the file at `path`, and a note when its code page had to be worked out.

    An encoding that the data itself shows counts before `encoding`.
    """
    certain_encoding = _evident_encoding(data) or encoding
    note = None
    try:
        text = _decoded(data, certain_encoding or "utf-8")
    except LookupError:
        message = f'"{encoding}" is not a known encoding. Try cp1252, cp1251 or utf-8.'
        raise refusal(path, "", message) from None
    except ValueError as error:
        page = None if certain_encoding else guess_code_page(data)
        if page is None:
            raise _unreadable(path, data, error) from None
        text = data.decode(page)
        note = (
            f"{path.name} is not UTF-8 and was read as {page}. "
            "If names look wrong, give --encoding."
        )
    return _tidied(path, text), note


def _decoded(data: bytes, encoding: str) -> str:
    """One emoji makes a text four times as large, so the usual tidying is done on its bytes."""
    if encoding in ("utf-8", "utf-8-sig") and b"\r\r" not in data:
        data = data.replace(b"\r\n", b"\n")
    return data.decode(encoding)


def _evident_encoding(data: bytes) -> str | None:
    """The encoding shown by a byte order mark or, for UTF-16 without one, by its many zeros."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:_BYTES_SEARCHED_FOR_ZEROS]
    if start.count(0) <= len(start) // 8:
        return None
    zeros_first = start[0::2].count(0)
    zeros_second = start[1::2].count(0)
    if zeros_second > zeros_first:
        return "utf-16-le"
    return "utf-16-be"


def _unreadable(path: Path, data: bytes, error: ValueError) -> FileError:
    position = getattr(error, "start", 0)  # not every codec says where
    decoded = getattr(error, "object", data)
    line = decoded[:position].count(b"\n") + 1
    message = "this is not readable text. Save it as UTF-8, or name its encoding with --encoding."
    return refusal(path, line_place(line), message)


def _tidied(path: Path, text: str) -> str:
    """Without marks or padding at either end, and with one kind of line end."""
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise refusal(path, "", "this is not a text file. Save it as CSV, XLSX or YAML.")
    text = _RETURNS_BEFORE_LINE_FEED.sub("\n", text)
    return text.replace("\r", "\n")
