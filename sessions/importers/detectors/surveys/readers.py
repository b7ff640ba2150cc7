"""The ways in which a line of headings may name pairs."""

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.graphs import (
    in_triangles,
    linked_groups,
    names_in,
)
from pairscale.sessions.importers.detectors.surveys.heading_lines import (
    SAMPLED_ROWS,
)
from pairscale.sessions.importers.detectors.surveys.headings import (
    VERSUS,
    WEAK_SEPARATORS,
    naming_objects,
    separated,
)
from pairscale.sessions.importers.detectors.surveys.levels import Reader, Texts
from pairscale.sessions.importers.detectors.surveys.lone_pair import (
    with_winner_and_strength,
)
from pairscale.sessions.importers.detectors.surveys.sentences import in_sentences
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.names import folded

LETTER = re.compile(r"[^\W\d_]")
_WORD = re.compile(r"[^\W\d_]+")


def readers_for(options: ImportOptions) -> list[Reader]:
    """The ways to read headings, the surest first."""
    readers: list[Reader] = [partial(with_versus, fewest=2)]
    for separator in WEAK_SEPARATORS:
        readers.append(partial(_with_weak_separator, separator=separator, objects=options.objects))
    if options.objects and not options.first_column:
        readers.append(partial(_with_objects, objects=options.objects))
    # With both options the user has named the objects, whatever the sentences call them.
    if not (options.objects and options.answers):
        readers.append(_with_sentences)
    # One "A vs B" is more often a title than a survey, so it needs the coding to be given.
    if options.answers is not None:
        readers.append(partial(with_versus, fewest=1))
    readers.append(with_winner_and_strength)
    return readers


def with_versus(table: Table, texts: Texts, fewest: int) -> list[Heading]:
    headings = separated(texts, VERSUS)
    if len(headings) < fewest:
        return []
    return _without_further_words(headings, texts)


def _without_further_words(headings: list[Heading], texts: Texts) -> list[Heading]:
    """Reads anew the pairs outside all triangles: "Elm (Price)" may be Elm under a wording."""
    closed = {heading.field for heading in in_triangles(headings)}
    by_field = {heading.field: heading for heading in headings}
    loose = {field: texts[field] for field in by_field if field not in closed}
    for heading in in_triangles(in_sentences(loose)):
        criterion = by_field[heading.field].criterion
        by_field[heading.field] = heading._replace(criterion=criterion or heading.criterion)
    return list(by_field.values())


def _with_weak_separator(
    table: Table, texts: Texts, separator: re.Pattern[str], objects: Sequence[str]
) -> list[Heading]:
    wanted = set(map(folded, objects))
    headings = separated(texts, separator)
    if in_triangles(headings):
        headings = _without_further_words(headings, texts)
    kept = []
    for group in linked_groups(_without_remarks(table, headings)):
        if in_triangles(group) or names_in(group) <= wanted:
            kept += group
    return sorted(kept)


def _with_objects(table: Table, texts: Texts, objects: Sequence[str]) -> list[Heading]:
    headings = naming_objects(texts, objects)
    if len(names_in(headings)) < len(objects) or len(headings) < len(objects) - 1:
        return []
    return headings


def _with_sentences(table: Table, texts: Texts) -> list[Heading]:
    worded = {field: text for field, text in texts.items() if LETTER.search(text)}
    headings = _without_remarks(table, in_sentences(_without_prose(worded)))
    are_only_numbers = not any(map(LETTER.search, names_in(headings)))
    if are_only_numbers:  # as in dates, and in the codes Q1_2_3
        return []
    return headings


def _without_remarks(table: Table, headings: Sequence[Heading]) -> list[Heading]:
    """Drops Cost_comment beside Cost_Risk: a name that no other field has, over no numbers."""
    uses: Counter[str] = Counter()
    for heading in headings:
        uses.update(heading.pair)
    kept = []
    for heading in headings:
        is_shared = all(uses[name] > 1 for name in heading.pair)
        if is_shared or has_numbers(table, heading):
            kept.append(heading)
    return kept


def has_numbers(table: Table, heading: Heading) -> bool:
    return any(read_cell(text).kind == "number" for text in table.sample(heading.field))


def _without_prose(texts: dict[int, str]) -> dict[int, str]:
    """Of a very long line, the texts whose words all come again.

    The names of a large survey do come again, and splitting all of the rest would take long.
    """
    if len(texts) <= SAMPLED_ROWS:
        return texts
    words = {field: set(_WORD.findall(text.casefold())) for field, text in texts.items()}
    uses: Counter[str] = Counter()
    for own in words.values():
        uses.update(own)
    lone = {word for word, count in uses.items() if count == 1}
    kept = {}
    for field, text in texts.items():
        if lone.isdisjoint(words[field]):
            kept[field] = text
    # Where only a few are dropped, those may be pairs with an object that is asked about once.
    if 2 * len(kept) > len(texts):
        return texts
    return kept
