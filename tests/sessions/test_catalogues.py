"""Every marked text has a whole translation in each language, and the interview marks them all."""

import ast
import io
import re
from functools import cache
from gettext import GNUTranslations
from string import Formatter

import pytest
from babel.messages.mofile import write_mo
from catalogues import KEYWORDS, ROOT, TRANSLATED, marked_texts, read_catalogue
from rich.cells import cell_len

from pairscale.sessions.catalogue import Catalogue
from pairscale.sessions.language import CATALOGUES
from pairscale.sessions.model import GRADE_WORDS

PLURAL_FORMS = {"uk": 3, "ru": 3, "es": 2, "pt": 2, "fr": 2, "de": 2, "id": 1, "zh": 1}
WIDEST_HELP_LINE = 72
WIDEST_GRADE_WORD = 19
template = cache(marked_texts)


def forms(texts):
    return [texts] if isinstance(texts, str) else list(texts)


def placeholders(text):
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def fault_of(marked, catalogue, plural_forms):
    found = catalogue.get(marked.id, marked.context)
    if found is None or found.id != marked.id or not all(forms(found.string)):
        return "missing"
    if found.fuzzy:
        return "fuzzy"
    if marked.pluralizable and len(found.string) != plural_forms:
        return "plural forms"
    wanted = placeholders(forms(marked.id)[-1])
    if any(placeholders(form) != wanted for form in forms(found.string)):
        return "placeholders"
    return None


@pytest.mark.parametrize("code", TRANSLATED)
def test_every_text_is_translated(code):
    catalogue = read_catalogue(code)
    faults = {}
    for marked in list(template())[1:]:
        fault = fault_of(marked, catalogue, PLURAL_FORMS[code])
        if fault:
            faults[marked.id] = fault
    assert faults == {}, "run `make translations`, and translate these"
    assert len(catalogue) == len(template())
    assert catalogue.num_plurals == PLURAL_FORMS[code]
    assert "made by an AI model" in catalogue.header_comment

    words = [catalogue.get(word, "grade").string for word in GRADE_WORDS]
    assert len(set(words)) == len(words)
    assert max(map(cell_len, words)) <= WIDEST_GRADE_WORD
    (keys,) = [message.string for message in catalogue if "move the marker" in message.id]
    assert max(map(cell_len, keys.splitlines())) <= WIDEST_HELP_LINE


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"string": ("{count}", "", "{count}")}, "missing"),
        ({"flags": {"fuzzy"}}, "fuzzy"),
        ({"string": ("{count}", "{count}")}, "plural forms"),
        ({"string": ("{count}", "{number}", "{count}")}, "placeholders"),
    ],
)
def test_a_fault_is_noticed(change, fault):
    catalogue = read_catalogue("uk")
    vars(catalogue.get("{count} more")).update(change)
    assert fault_of(template().get("{count} more"), catalogue, 3) == fault


@pytest.mark.parametrize("code", TRANSLATED)
def test_a_catalogue_is_read_as_babel_and_gettext_read_it(code):
    compiled = io.BytesIO()
    write_mo(compiled, read_catalogue(code))
    compiled.seek(0)
    theirs = GNUTranslations(compiled)
    ours = Catalogue(CATALOGUES / f"{code}.po")
    for marked in list(template())[1:]:
        assert renderings(ours, marked) == renderings(theirs, marked)


def renderings(translations, marked):
    counts = (0, 1, 2, 5, 11, 21, 112)
    if marked.pluralizable and marked.context:
        return [translations.npgettext(marked.context, *marked.id, n) for n in counts]
    if marked.pluralizable:
        return [translations.ngettext(*marked.id, n) for n in counts]
    if marked.context:
        return translations.pgettext(marked.context, marked.id)
    return translations.gettext(marked.id)


def test_an_unfinished_translation_stays_english(tmp_path):
    entries = [
        'msgid ""\nmsgstr "Plural-Forms: nplurals=1; plural=0;\\n"',
        '#, fuzzy\nmsgid "one"\nmsgstr "guess"',
        'msgid "two"\nmsgstr ""',
        '#~ msgid "three"\n#~ msgstr "old"',
        'msgid "four"\nmsgstr ""\n"a \\"b\\""\n"c"',
    ]
    path = tmp_path / "xx.po"
    path.write_text("\n\n".join(entries), newline="\r\n")
    found = [Catalogue(path).gettext(text) for text in ("one", "two", "three", "four")]
    assert found == ["one", "two", "three", 'a "b"c']
    assert Catalogue(path).ngettext("pair", "pairs", 2) == "pairs"


def test_there_is_a_catalogue_for_each_language_and_nothing_compiled():
    assert {path.name for path in CATALOGUES.iterdir()} == {f"{code}.po" for code in TRANSLATED}


def unmarked_sentences(node):
    if isinstance(node, ast.Assert):
        return []
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return []
    if isinstance(node, ast.Call) and ast.unparse(node.func) in {*KEYWORDS, "AssertionError"}:
        return []
    if isinstance(node, ast.Constant) and re.search(r"[A-Za-z]{2} [a-z]", str(node.value)):
        return [node.value]
    found = []
    for child in ast.iter_child_nodes(node):
        found += unmarked_sentences(child)
    return found


def test_the_interview_has_no_unmarked_sentence():
    found = []
    for path in sorted((ROOT / "sessions" / "interview").glob("*.py")):
        found += unmarked_sentences(ast.parse(path.read_text("utf-8")))
    only_for_the_organizer = [
        "That did not work",
        " (esc cancels)",
        "This study has no pair to ask about, so it has no interview.",
    ]
    assert set(found) == {*only_for_the_organizer, "    pairscale ask "}
