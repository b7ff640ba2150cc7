"""Working out the code page of text that is not UTF-8.

Only what spreadsheets write is considered: among all code pages, a small table is often taken for
a rare one.
"""

import re
import unicodedata

# For each Latin page, the letters beyond ASCII of each language that uses it.
_ALPHABETS = {
    "cp1252": "äöüßé àâæçéèêëîïôœùûüÿ áéíñóúü áâãàçéêíóôõú àèéìòù åäöé åæøé",
    "cp1250": "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ăâîşţ čćđšž",
    "cp1254": "âçğıîöşûü",
    "cp1257": "ąčęėįšųūž āčēģīķļņšūž",
}
_COMMON_LETTERS = {"cp1251": "оеаинтсрвлкмі", "cp1253": "αοτιενσςρηπκμάόίέή"}
_OTHER_PAGES = ["cp1255", "cp1256", "cp932", "gbk", "cp949", "cp950", "cp874"]
_PAGES = [*_ALPHABETS, *_COMMON_LETTERS, *_OTHER_PAGES]

_MOST_BYTES_JUDGED = 1_000_000
_MOST_WORDS_JUDGED = 500
_LEAST_COMMON_SHARE = 0.45
_NO_PART_OF_A_WORD = "SNC"  # Unicode's categories of symbols, numbers and controls


def guess_code_page(data: bytes) -> str | None:
    """The likeliest code page of data that is not valid UTF-8, or None if there is none."""
    if _is_damaged_utf8(data):
        return None
    sample = _words_beyond_ascii(data)
    possible = [page for page in _PAGES if _can_decode(data, page)]
    plausible = _plausible_readings(sample, possible)

    if _is_mostly_not_latin(sample):
        page = _page_by_common_letters(plausible) or _page_by_library(sample, possible)
        if page:
            return page
    for page, text in plausible.items():
        if _is_one_latin_language(text, page):
            return page
    remaining = list(plausible) or possible
    return remaining[0] if remaining else None


def _is_damaged_utf8(data: bytes) -> bool:
    """Text in a code page hardly ever holds several valid UTF-8 sequences for each invalid one."""
    text = data[:_MOST_BYTES_JUDGED].decode("utf-8", "replace")
    valid = len(re.findall("[^\x00-\x7f\ufffd]", text))
    invalid = text.count("\ufffd")
    return invalid > 0 and valid >= 3 * invalid


def _words_beyond_ascii(data: bytes) -> bytes:
    """Only the words with a high byte are judged, since a table's numbers tell nothing."""
    words = re.split(rb"[\x00-\x3f]+", data[:_MOST_BYTES_JUDGED])
    telling = [word for word in words if not word.isascii()]
    distinct = list(dict.fromkeys(telling))
    return b" ".join(distinct[:_MOST_WORDS_JUDGED])


def _can_decode(data: bytes, page: str) -> bool:
    try:
        data.decode(page)
    except UnicodeDecodeError:
        return False
    return True


def _plausible_readings(sample: bytes, pages: list[str]) -> dict[str, str]:
    """The sample's text under each page that makes words of it."""
    readings = {}
    for page in pages:
        text = sample.decode(page, "replace")
        if _reads_like_words(text):
            readings[page] = text
    return readings


def _reads_like_words(text: str) -> bool:
    """A wrong page puts symbols inside words, and capitals after small letters."""
    padded = f" {text} "
    for before, character, after in zip(padded, padded[1:], padded[2:], strict=False):
        if character.isascii() or not before.isalpha():
            continue
        if character.isupper() and before.islower():
            return False
        if after.isalpha() and unicodedata.category(character)[0] in _NO_PART_OF_A_WORD:
            return False
    return True


def _is_mostly_not_latin(sample: bytes) -> bool:
    high_bytes = sum(byte > 127 for byte in sample)
    ascii_letters = len(re.findall(rb"[A-Za-z]", sample))
    return high_bytes > ascii_letters + 2


def _letters_beyond_ascii(text: str) -> list[str]:
    # The Turkish İ would be lowered to an ASCII i with a separate dot.
    lowered = text.replace("İ", "ı").lower()
    return [letter for letter in lowered if letter.isalpha() and not letter.isascii()]


def _page_by_common_letters(readings: dict[str, str]) -> str | None:
    """Letter counts settle Cyrillic and Greek, where a few names are too little for the library."""
    best_page = None
    best_share = _LEAST_COMMON_SHARE
    for page, common_letters in _COMMON_LETTERS.items():
        text = readings.get(page, "")
        letters = _letters_beyond_ascii(text)
        if not letters:
            continue
        common = sum(letter in common_letters for letter in letters)
        beyond_ascii = sum(not character.isascii() for character in text)
        share = common / beyond_ascii
        if share > best_share:
            best_page = page
            best_share = share
    return best_page


def _page_by_library(sample: bytes, pages: list[str]) -> str | None:
    from charset_normalizer import from_bytes

    not_latin = [page for page in pages if page not in _ALPHABETS]
    best = from_bytes(sample, cp_isolation=not_latin or pages).best()
    if not best:
        return None
    return best.encoding


def _is_one_latin_language(text: str, page: str) -> bool:
    letters = set(_letters_beyond_ascii(text))
    alphabets = _ALPHABETS.get(page, "").split()
    return any(letters <= set(alphabet) for alphabet in alphabets)
