"""The texts that the source marks. Run this to bring the catalogues up to date with them."""

from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract_from_dir
from babel.messages.pofile import read_po, write_po

from pairscale.sessions.language import CATALOGUES, ENGLISH
from pairscale.sessions.model import LANGUAGES

ROOT = Path(__file__).parent.parent
TRANSLATED = [code for code in LANGUAGES if code != ENGLISH]
SOURCES = ("sessions", "reports", "tui", "web", "cli")
METHODS = [("**.py", "python")]
KEYWORDS = {**DEFAULT_KEYWORDS, "later": None}


def marked_texts():
    template = Catalog()
    for folder in SOURCES:
        found = extract_from_dir(
            ROOT / folder, METHODS, keywords=KEYWORDS, comment_tags=["Translators:"]
        )
        for file, line, text, comments, context in found:
            place = (f"{folder}/{file}", line)
            template.add(text, locations=[place], auto_comments=comments, context=context)
    return template


def read_catalogue(code):
    with (CATALOGUES / f"{code}.po").open("rb") as file:
        return read_po(file, abort_invalid=True)


def write_catalogue(code, catalogue):
    with (CATALOGUES / f"{code}.po").open("wb") as file:
        write_po(file, catalogue, width=100, ignore_obsolete=True, include_lineno=False)


def update_catalogues():
    template = marked_texts()
    for code in TRANSLATED:
        catalogue = read_catalogue(code)
        catalogue.update(template, update_creation_date=False)
        write_catalogue(code, catalogue)


if __name__ == "__main__":
    update_catalogues()
