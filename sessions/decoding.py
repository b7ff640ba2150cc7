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
_ALPHABETS = {
    "cp1252": "äöüßé àâæçéèêëîïôœùûüÿ áéíñóúü áâãàçéêíóôõú àèéìòù åäöé åæøé",
    "cp1250": "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ăâîşţ čćđšž",
    "cp1254": "âçğıîöşûü",
    "cp1257": "ąčęėįšųūž āčēģīķļņšūž",
}
_COMMON_LETTERS = {"cp1251": "оеаинтсрвлкмі", "cp1253": "αοτιενσςρηπκμάόίέή"}
_OTHER_PAGES = ["cp1255", "cp1256", "cp932", "gbk", "cp949", "cp950", "cp874"]


def decode(path: Path, data: bytes, encoding: str | None = None) -> tuple[str, str | None]:
    """The text, and a note when its code page had to be worked out."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if marked is None and data[:2000].count(0) > len(data[:2000]) // 8:
        marked = "utf-16-le" if data[1:2000:2].count(0) > data[:2000:2].count(0) else "utf-16-be"
    note = None
    try:
        text = data.decode(marked or encoding or "utf-8")
    except LookupError:
        raise refusal(
            path, "", f'"{encoding}" is not a known encoding. Try cp1252, cp1251 or utf-8.'
        ) from None
    except ValueError as error:
        page = None if marked or encoding or _is_damaged_utf8(data) else _code_page(data)
        if page is None:
            line = data[: getattr(error, "start", 0)].count(b"\n") + 1
            message = (
                "this is not readable text. Save it as UTF-8, or name its encoding with --encoding."
            )
            raise refusal(path, f"line {line}", message) from None
        text = data.decode(page)
        note = f"{path.name} is not UTF-8 and was read as {page}. If names look wrong, give --encoding."
    text = text.lstrip("\ufeff").rstrip("\x00\x1a")
    if "\x00" in text:
        raise refusal(path, "", "this is not a text file. Save it as CSV, XLSX or YAML.")
    return re.sub("\r*\n|\r", "\n", text), note


def _is_damaged_utf8(data: bytes) -> bool:
    """Text in a code page hardly ever holds several valid UTF-8 sequences for each invalid one."""
    text = data[:1_000_000].decode("utf-8", "replace")
    return len(re.findall("[^\x00-\x7f\ufffd]", text)) >= 3 * text.count("\ufffd") > 0


def _code_page(data: bytes) -> str | None:
    """Judged on the words with a high byte only, since a table's numbers tell nothing."""
    from charset_normalizer import from_bytes

    words = list(
        dict.fromkeys(
            word for word in re.split(rb"[\x00-\x3f]+", data[:1_000_000]) if not word.isascii()
        )
    )
    sample = b" ".join(words[:500])
    pages = [page for page in (*_ALPHABETS, *_COMMON_LETTERS, *_OTHER_PAGES) if _fits(data, page)]
    texts = {page: sample.decode(page, "replace") for page in pages}
    letters = {
        page: [it for it in text.replace("İ", "ı").lower() if it.isalpha() and not it.isascii()]
        for page, text in texts.items()
        if _reads_like_words(text)
    }
    if sum(byte > 127 for byte in sample) > len(re.findall(rb"[A-Za-z]", sample)) + 2:
        # Letter counts settle Cyrillic and Greek, for which a few names are too little for the library.
        common = {
            page: sum(it in _COMMON_LETTERS[page] for it in found)
            / sum(not it.isascii() for it in texts[page])
            for page, found in letters.items()
            if page in _COMMON_LETTERS and found
        }
        if max(common.values(), default=0) > 0.45:
            return max(common, key=lambda page: common[page])
        if best := from_bytes(
            sample, cp_isolation=[page for page in pages if page not in _ALPHABETS] or pages
        ).best():
            return best.encoding
    one_language = (
        page
        for page in letters
        if any(set(letters[page]) <= set(it) for it in _ALPHABETS.get(page, "").split())
    )
    return next(one_language, None) or next(iter(letters or pages), None)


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
