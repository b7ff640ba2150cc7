"""Headings in any language, whose names are what is left when the shared words are taken away."""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

from pairscale.sessions.importers.detectors.surveys.graphs import (
    in_triangles,
    linked_groups,
    names_in,
)
from pairscale.sessions.importers.detectors.surveys.headings import (
    are_two_names,
    criterion_in,
    shared_length,
    without_numbering,
)
from pairscale.sessions.importers.detectors.surveys.table import Heading

# Thai, Japanese and Chinese have no spaces, and Korean joins its particles to the names.
_UNSPACED = "\u0e00-\u0e7f\u3040-\u30ff\u3400-\u9fff\uac00-\ud7af"
_MARKS = "\u0300-\u036f\u0590-\u05c7\u064b-\u065f\u0900-\u0dff"
_TOKEN = re.compile(rf"(?:[^\W_{_UNSPACED}]|[{_MARKS}])+|\S")
_FEWEST = 3  # the pairs of a triangle
_MOST_LINKS = 4
_MOST_GIVEN_BACK = 4
_DEEPEST = 3
_SHORT_NAME = 2  # characters

_Words = tuple[str, ...]


class _Sentence(NamedTuple):
    field: int
    text: str
    words: _Words  # in lower case; a sign is a word too
    spans: list[tuple[int, int]]  # of the words in the text


class _Cut(NamedTuple):
    """How many words before and after a name are no part of it."""

    front: int
    back: int


def in_sentences(texts: Mapping[int, str]) -> list[Heading]:
    """The pairs among the texts, which are given by field. Some of them close a triangle."""
    sentences = []
    for field, numbered in texts.items():
        text = without_numbering(numbered)
        tokens = list(_TOKEN.finditer(text))
        words = tuple(token[0].casefold() for token in tokens)
        if len(words) >= _FEWEST:
            sentences.append(_Sentence(field, text, words, [token.span() for token in tokens]))
    return sorted(_read(sentences, _DEEPEST))


def _read(sentences: Sequence[_Sentence], depth: int) -> list[Heading]:
    """The pairs of sentences that may have several wordings, and may be no pairs at all."""
    if len(sentences) < _FEWEST:
        return []
    found = _with_one_wording(sentences)
    if depth == 0:
        return found
    if not found:
        by_opening = _in_groups(sentences, depth, from_end=False)
        by_closing = _in_groups(sentences, depth, from_end=True)
        return max(by_opening, by_closing, key=len)
    # A pair outside the triangles may have further words that were taken for part of a name.
    certain = {heading.field for heading in in_triangles(found)}
    others = [sentence for sentence in sentences if sentence.field not in certain]
    by_field = {heading.field: heading for heading in [*found, *_read(others, depth - 1)]}
    return list(by_field.values())


def _in_groups(sentences: Sequence[_Sentence], depth: int, from_end: bool) -> list[Heading]:
    """Reads the sentences apart, by the first or the last word in which they differ."""
    ordered = [sentence.words for sentence in sentences]
    if from_end:
        ordered = [words[::-1] for words in ordered]
    shared = shared_length(ordered)
    groups = defaultdict(list)
    for sentence, words in zip(sentences, ordered, strict=True):
        groups[words[shared : shared + 1]].append(sentence)
    found = []
    for group in groups.values():
        found += _read(group, depth - 1)
    return found


def _with_one_wording(sentences: Sequence[_Sentence]) -> list[Heading]:
    """Tries the commonest inner words as the link between the two names."""
    opening = shared_length([sentence.words for sentence in sentences])
    closing = shared_length([sentence.words[::-1] for sentence in sentences])
    uses: Counter[str] = Counter()
    for sentence in sentences:
        inner = sentence.words[opening + 1 : -closing - 1]
        uses.update(list(dict.fromkeys(inner)))
    best: list[Heading] = []
    best_score = (0, 0)
    for link, count in uses.most_common(_MOST_LINKS):
        if count < _FEWEST:
            break
        headings = _split_at(sentences, link, _Cut(opening, closing))
        closed = in_triangles(headings)
        score = (len(closed), -len(names_in(headings)))
        if closed and score > best_score:
            best = _touching(headings, names_in(closed))
            best_score = score
    return best


def _touching(headings: Sequence[Heading], names: set[str]) -> list[Heading]:
    """The pairs that are linked to these names, directly or through other pairs."""
    groups = linked_groups(headings)
    touching = []
    for group in groups:
        if not names.isdisjoint(names_in(group)):
            touching += group
    return touching


def _split_at(sentences: Sequence[_Sentence], link: str, frame: _Cut) -> list[Heading]:
    splits = _link_positions(sentences, link, frame)
    lefts = {sentence.words[:position] for sentence, position in splits}
    rights = {sentence.words[position + 1 :] for sentence, position in splits}
    cuts = _best_cuts(lefts, rights)
    if cuts is None:
        return []
    left, right = cuts
    ranges = []
    for sentence, position in splits:
        first = range(left.front, position - left.back)
        second = range(position + 1 + right.front, len(sentence.words) - right.back)
        ranges.append((sentence, first, second))
    headings = [_heading(*found) for found in ranges]
    if _lack_a_noun(headings, ranges[0]):
        headings = [_heading(*_with_word_before(*found)) for found in ranges]
    return [heading for heading in headings if are_two_names(heading.first, heading.second)]


def _link_positions(
    sentences: Sequence[_Sentence], link: str, frame: _Cut
) -> list[tuple[_Sentence, int]]:
    """Where the link stands. If a name holds it too, the halves that others share decide."""
    options = []
    uses: Counter[_Words] = Counter()
    for sentence in sentences:
        words = sentence.words
        end = len(words) - frame.back
        positions = [index for index in range(frame.front + 1, end - 1) if words[index] == link]
        halves = {
            index: (words[frame.front : index], words[index + 1 : end])
            for index in positions[:_MOST_LINKS]
        }
        for both in halves.values():
            uses.update(both)
        if halves:
            options.append((sentence, halves))
    chosen = []
    for sentence, halves in options:
        support = {index: min(uses[left], uses[right]) for index, (left, right) in halves.items()}
        chosen.append((sentence, max(support, key=support.__getitem__)))
    return chosen


def _best_cuts(lefts: set[_Words], rights: set[_Words]) -> tuple[_Cut, _Cut] | None:
    """The cuts after which most names stand on both sides of the link; None if none does."""
    best = None
    most = 0
    for left, right in product(_cut_names(lefts).items(), _cut_names(rights).items()):
        left_cut, left_names = left
        right_cut, right_names = right
        on_both_sides = len(left_names & right_names)
        if on_both_sides > most:
            best = (left_cut, right_cut)
            most = on_both_sides
    return best


def _cut_names(halves: set[_Words]) -> dict[_Cut, set[_Words]]:
    """The names that each likely cut leaves, the deepest cut first.

    The last shared words may belong to the names, as where all on one side start with "Red".
    """
    opening = shared_length([words[:-1] for words in halves])
    closing = shared_length([words[:0:-1] for words in halves])
    fronts = range(opening, -1, -1)[:_MOST_GIVEN_BACK]
    backs = range(closing, -1, -1)[:_MOST_GIVEN_BACK]
    names = {}
    for front, back in product(fronts, backs):
        left_over = {words[front : len(words) - back] for words in halves}
        if all(left_over):
            names[_Cut(front, back)] = left_over
    return names


def _lack_a_noun(headings: Sequence[Heading], example: tuple[_Sentence, range, range]) -> bool:
    """Whether the names are the A and B of "Plan A" and "Plan B"."""
    sentence, first, second = example
    if first.start == 0:
        return False
    word = sentence.words[first.start - 1]
    if not word.isalpha() or word != sentence.words[second.start - 1]:
        return False
    is_capitalised = sentence.text[sentence.spans[second.start - 1][0]].isupper()
    return is_capitalised or all(len(name) <= _SHORT_NAME for name in names_in(headings))


def _with_word_before(
    sentence: _Sentence, first: range, second: range
) -> tuple[_Sentence, range, range]:
    return sentence, range(first.start - 1, first.stop), range(second.start - 1, second.stop)


def _heading(sentence: _Sentence, first: range, second: range) -> Heading:
    """The heading whose names are these ranges of words."""
    text = sentence.text
    first_start = sentence.spans[first[0]][0]
    first_end = sentence.spans[first[-1]][1]
    second_start = sentence.spans[second[0]][0]
    second_end = sentence.spans[second[-1]][1]
    wording = f"{text[:first_start]} … {text[second_end:]}".strip(" …")
    return Heading(
        field=sentence.field,
        first=text[first_start:first_end],
        second=text[second_start:second_end],
        wording=" ".join(wording.split()),
        criterion=criterion_in(wording),
    )
