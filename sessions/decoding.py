"""Bytes to text, for every file that people save by hand."""

import codecs
import re
import unicodedata
from pathlib import Path

from pairscale.sessions.problems import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# Only what spreadsheets write: among all code pages, a small table is often taken for a rare one.
_LATIN_PAGES = ["cp1252", "cp1250", "cp1254", "cp1257"]
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp932", "gbk", "cp949", "cp950", "cp874"]


def decode(path: Path, data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and a note when its code page had to be worked out."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if marked is None and data[:2000].count(0) > len(data[:2000]) // 8:
        marked = "utf-16-le" if data[1:2000:2].count(0) > data[:2000:2].count(0) else "utf-16-be"
    note = None
    try:
        text = data.decode(marked or encoding or "utf-8")
    except LookupError:
        raise refusal(path, "", f'"{encoding}" is not a known encoding. Try cp1252, cp1251 or utf-8.') from None
    except ValueError as error:
        page = None if marked or encoding else _code_page(data)
        if page is None:
            line = data[: getattr(error, "start", 0)].count(b"\n") + 1
            message = "this is not readable text. Save it as UTF-8, or name its encoding with --encoding."
            raise refusal(path, f"line {line}", message) from None
        text = data.decode(page)
        note = f"{path.name} is not UTF-8 and was read as {page}. If names look wrong, give --encoding."
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise refusal(path, "", "this is not a text file. Save it as CSV, XLSX or YAML.")
    return re.sub("\r*\n|\r", "\n", text), note


def _code_page(data: bytes) -> str | None:
    """Judged on the words with a high byte only, since a table's numbers tell nothing."""
    from charset_normalizer import from_bytes

    words = list(dict.fromkeys(word for word in re.split(rb"[\x00-\x3f]+", data[:1_000_000]) if not word.isascii()))
    sample = b" ".join(words[:500])
    high, latin = sum(byte > 127 for byte in sample), len(re.findall(rb"[A-Za-z]", sample))
    pages = [page for page in (_OTHER_PAGES if high > latin + 2 else []) + _LATIN_PAGES if _fits(data, page)]
    plausible = [page for page in pages if _reads_like_words(sample.decode(page, "replace"))] or pages
    if not plausible or plausible[0] in ("cp1252", "cp1251"):
        return next(iter(plausible), None)
    best = from_bytes(sample, cp_isolation=plausible).best()
    return best.encoding if best else plausible[0]


def _fits(data: bytes, page: str) -> bool:
    try:
        data.decode(page)
    except UnicodeDecodeError:
        return False
    return True


def _reads_like_words(text: str) -> bool:
    """A wrong page puts symbols inside words, and capitals after small letters."""
    return not any(
        not character.isascii()
        and before.isalpha()
        and (
            (character.isupper() and before.islower())
            or (after.isalpha() and unicodedata.category(character)[0] in "SNC")
        )
        for before, character, after in zip(" " + text, text, text[1:] + " ", strict=False)
    )
