"""Naming the files that are not read, and what to give instead."""

import json
import re
import zlib
from pathlib import Path
from zipfile import ZipFile

from pairscale.sessions.problems import refusal

_AS_TABLE = "Save the comparisons as a table in .csv or .xlsx."
_FROM_DOCUMENT = "Copy its table into a spreadsheet, and save that as .xlsx or .csv."
_FROM_MODEL = "Copy its comparison matrices into a spreadsheet, and save that as .xlsx or .csv."

ARCHIVE = "this is a compressed archive. Unpack it, and give the table or workbook inside."
PASSWORD = (
    "this file is protected by a password. "
    "Open it and use Save As, with the type .xlsx or .csv and no password."
)
_JSON = f"this is JSON, which is not read. {_AS_TABLE}"
_XML = f"this is XML, which is not read. {_AS_TABLE}"
_HTML = (
    "this is a web page (HTML), which is not read. "
    "Open it in Excel or LibreOffice and use Save As, with the type .xlsx or .csv."
)
_XML_SPREADSHEET = (
    "this is a spreadsheet in plain XML, which is not read. "
    "Open it and use Save As, with the type .xlsx or .csv."
)
_PDF = f"this is a PDF document, which is not read. {_FROM_DOCUMENT}"
_WORD = f"this is a Word document, which is not read. {_FROM_DOCUMENT}"
_SLIDES = f"this is a presentation, which is not read. {_FROM_DOCUMENT}"
_WRITER = f"this is a LibreOffice text document, which is not read. {_FROM_DOCUMENT}"
_PICTURE = "this is a picture. Type its table into a spreadsheet, and save that as .xlsx or .csv."
_XLSB = "this is a binary .xlsb workbook, which is not read. Use Save As, with the type .xlsx."
_NUMBERS = "this is an Apple Numbers or Pages file, which is not read. Export it to Excel or CSV."
_SUPER_DECISIONS = f"this is a SuperDecisions model, which is not read. {_FROM_MODEL}"
_EXPERT_CHOICE = f"this is an Expert Choice model, which is not read. {_FROM_MODEL}"
_DATABASE = f"this is a database, such as an Expert Choice model, which is not read. {_FROM_MODEL}"
_R_DATA = "this is R data, which is not read. In R, save the table with write.csv()."
_SPSS = "this is SPSS data, which is not read. In SPSS, export it as CSV or Excel."
_STATA = "this is Stata data, which is not read. In Stata, save it with export delimited."
_MATLAB = "this is MATLAB data, which is not read. In MATLAB, save it with writematrix()."
_NUMPY = "this is a NumPy array, which is not read. Save it with numpy.savetxt()."
_PARQUET = f"this is a Parquet file, which is not read. {_AS_TABLE}"

# These models are scripts and archives with no published signature, so the name has to tell.
_BY_SUFFIX = {".sdmod": _SUPER_DECISIONS, ".ahpz": _EXPERT_CHOICE, ".ahps": _EXPERT_CHOICE}
_R_STARTS = (b"RDX2\n", b"RDX3\n", b"RDA2\nA\n", b"RDA3\nA\n", b"X\n\x00\x00\x00")
_GZIP_START = b"\x1f\x8b"
_BY_START = (
    ((b"%PDF-",), _PDF),
    ((b"{\\rtf1",), _WORD),
    ((b"\x89PNG", b"\xff\xd8\xff", b"GIF89a"), _PICTURE),
    ((b"$FL2@(#)", b"$FL3@(#)"), _SPSS),
    ((b"<stata_dta>",), _STATA),
    ((b"MATLAB 5.0 MAT-file", b"MATLAB 7.3 MAT-file"), _MATLAB),
    ((b"\x93NUMPY",), _NUMPY),
    ((b"PAR1\x15",), _PARQUET),
    ((b"SQLite format 3\x00", b"\x00\x01\x00\x00Standard "), _DATABASE),
    (_R_STARTS, _R_DATA),
    ((_GZIP_START, b"\xfd7zXZ", b"BZh91AY&SY", b"7z\xbc\xaf", b"Rar!\x1a"), ARCHIVE),
)
_BY_MEMBER = {
    "word/document.xml": _WORD,
    "ppt/presentation.xml": _SLIDES,
    "xl/workbook.bin": _XLSB,
    "Index/Document.iwa": _NUMBERS,
}
_BY_MIMETYPE = {b"opendocument.text": _WRITER, b"opendocument.presentation": _SLIDES}
_BY_STREAM = {"EncryptedPackage": PASSWORD, "WordDocument": _WORD, "PowerPoint Document": _SLIDES}

_LENGTH_JUDGED = 200_000
_ENCRYPTED_FLAG = 1
_JSON_START = re.compile(r'(\[\s*)*\{\s*"[^"\n]*"\s*:|\[\s*\[\s*[-\d"]')
_XML_DECLARATION = re.compile(r"<\?xml\s|<!doctype\s", re.IGNORECASE)
_OPENING_TAG = re.compile(r"<(!--|[\w:.-]+)[\s>]")
_HTML_TAG = re.compile(r"<(!doctype html|html|body|table)[\s>]", re.IGNORECASE)
_SPREADSHEET_NAMESPACE = re.compile(r"office:spreadsheet|opendocument\.spreadsheet")


def refuse_other_file(path: Path, data: bytes) -> None:
    """Refuse a file whose first bytes or suffix show that it holds no table."""
    suffix = path.suffix.lower()
    if suffix in _BY_SUFFIX:
        raise refusal(path, "", _BY_SUFFIX[suffix])
    if data.startswith(_GZIP_START) and _unpacked_start(data).startswith(_R_STARTS):
        raise refusal(path, "", _R_DATA)
    for starts, message in _BY_START:
        if data.startswith(starts):
            raise refusal(path, "", message)


def _unpacked_start(data: bytes) -> bytes:
    gzip_stream = zlib.decompressobj(wbits=zlib.MAX_WBITS + 16)
    try:
        return gzip_stream.decompress(data, max_length=16)
    except zlib.error:
        return b""


def refuse_other_archive(path: Path, archive: ZipFile) -> None:
    """Refuse a ZIP file that has a password, or is another program's document."""
    for member in archive.infolist():
        if member.flag_bits & _ENCRYPTED_FLAG:
            raise refusal(path, "", PASSWORD)
        if member.filename in _BY_MEMBER:
            raise refusal(path, "", _BY_MEMBER[member.filename])
    if b"encryption-data" in _member_start(archive, "META-INF/manifest.xml"):
        raise refusal(path, "", PASSWORD)
    mimetype = _member_start(archive, "mimetype")
    for mark, message in _BY_MIMETYPE.items():
        if mark in mimetype:
            raise refusal(path, "", message)


def _member_start(archive: ZipFile, name: str) -> bytes:
    if name not in archive.namelist():
        return b""
    with archive.open(name) as member:
        return member.read(_LENGTH_JUDGED)


def refuse_other_office_file(path: Path, data: bytes) -> None:
    """Refuse a file in the container of old Office documents by the streams that it names."""
    for stream, message in _BY_STREAM.items():
        if stream.encode("utf-16-le") in data:
            raise refusal(path, "", message)


def refuse_other_text(path: Path, text: str) -> None:
    """Refuse JSON, XML and HTML, but not a table whose first cell only starts like them."""
    start = text[:_LENGTH_JUDGED].lstrip()
    if _is_json(start, is_whole=len(text) <= _LENGTH_JUDGED):
        raise refusal(path, "", _JSON)
    end = text[-_LENGTH_JUDGED:].rstrip()
    if not _is_markup(start, end):
        return
    if _HTML_TAG.search(start) and not start.startswith("<?xml"):
        raise refusal(path, "", _HTML)
    if _SPREADSHEET_NAMESPACE.search(start):
        raise refusal(path, "", _XML_SPREADSHEET)
    raise refusal(path, "", _XML)


def _is_json(start: str, is_whole: bool) -> bool:
    if not start.startswith(("{", "[")):
        return False
    try:
        _, length = json.JSONDecoder().raw_decode(start)
    except (ValueError, RecursionError):
        return not is_whole and _JSON_START.match(start) is not None
    rest = start[length:].strip(" ")
    has_a_value_a_line = rest.startswith("\n" + start[0])
    return has_a_value_a_line or not rest.strip()


def _is_markup(start: str, end: str) -> bool:
    if _XML_DECLARATION.match(start):
        return True
    opening = _OPENING_TAG.match(start)
    if opening is None:
        return False
    closings = (f"</{opening[1].lower()}>", "</html>", "</body>", "</table>")
    return end.lower().endswith(closings)
