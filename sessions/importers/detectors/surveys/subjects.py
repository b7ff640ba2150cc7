"""Which of a heading's two objects the answer is about."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from pairscale.sessions.importers.detectors.surveys.table import Heading, Table

_COMPARED = (
    r"\b(?:compar(?:ed|ing) (?:with|to|against)|(?:in|by) comparison (?:with|to)|relative to|than"
    r"|im vergleich (?:zu[mr]?|mit)|verglichen mit|par rapport (?:à|aux?)|comparée?s? (?:à|aux?)"
    r"|en comparación con|comparad[oa] co[nm]|em comparação com|rispetto a(?:l|lla)?"
    r"|dibanding(?:kan)?(?: dengan)?|по сравнению со?|порівняно з)\b"
)
_ENDS_IN_COMPARED = re.compile(rf"(?i){_COMPARED}(?: (?:the|an?|la|le|el|dem|der))?\W*$")
_NEW_CLAUSE = re.compile(r"(?i)[,:;?\[…]|\.\.\.|\b(?:how|is|are|wie|ist)\b")
_ONLY_A_LINK = re.compile(r"(?i)\W*(?:vs|versus|v|or|and)\W*")
_LESS = r"\b(?:(?<!more or )less|least|worse|weniger|moins|menos|kurang|менее|менш)\b"
# These follow the object that is the yardstick.
_COMPARED_AFTER = "相比|比べ|比較して|より|보다|비해|की तुलना में|kıyasla"
_TELLING = re.compile(rf"(?i){_COMPARED}|{_LESS}|{_COMPARED_AFTER}")
_LONGEST_QUOTE = 120


class _Around(NamedTuple):
    """A heading's words around its two names."""

    before: str
    between: str
    after: str


class Subjects:
    """`headings` have the subject first: Oak, in "Compared with Elm, how tall is Oak?"."""

    def __init__(self, table: Table, headings: Sequence[Heading]) -> None:
        self._table = table
        self._doubtful: set[int] = set()
        self.headings = [self._with_subject_first(heading) for heading in headings]

    def _with_subject_first(self, heading: Heading) -> Heading:
        text = self._table.heading(heading.field)
        if not _TELLING.search(f"{text} {heading.wording}"):
            return heading
        around = _around(text, heading)
        if around is None:
            return heading
        if _starts_with_yardstick(around):
            self._doubtful.add(heading.field)
            return heading._replace(first=heading.second, second=heading.first)
        if _leaves_doubt(around, heading):
            self._doubtful.add(heading.field)
        return heading

    def warnings(self, question: Sequence[Heading], is_transposed: bool) -> list[str]:
        """Says which way the question was read, if its wording could mean the other."""
        doubtful = [heading for heading in question if heading.field in self._doubtful]
        if not doubtful:
            return []
        heading = doubtful[0]
        names = [heading.first, heading.second]
        remedy = "add --transpose"
        if is_transposed:
            names.reverse()
            remedy = "leave out --transpose"
        if len(doubtful) < len(self.headings):
            remedy = f'head it "{heading.second} vs {heading.first}"'
        text = self._table.heading(heading.field)[:_LONGEST_QUOTE]
        return [
            f'"{text}" was read as "{names[0]} vs {names[1]}", so that a ratio of 3 means that '
            f"{names[0]} wins. If that is the wrong way round, {remedy}. "
            "The same goes for the headings like it."
        ]


def _around(text: str, heading: Heading) -> _Around | None:
    """None if the text does not spell out the names."""
    first = _as_word(heading.first)
    second = _as_word(heading.second)
    pattern = rf"(?s)(.*){first}(.*?){second}(.*)"
    # An object called A is not the article.
    match = re.fullmatch(pattern, text) or re.fullmatch(pattern, text, re.IGNORECASE)
    if match is None:
        return None
    return _Around(*match.groups())


def _as_word(name: str) -> str:
    return rf"(?<![A-Za-z0-9]){re.escape(name)}(?![A-Za-z0-9])"


def _starts_with_yardstick(around: _Around) -> bool:
    if not _ENDS_IN_COMPARED.search(around.before) or _ONLY_A_LINK.fullmatch(around.between):
        return False
    return _NEW_CLAUSE.search(around.between) is not None


def _leaves_doubt(around: _Around, heading: Heading) -> bool:
    """ "Oak compared with Elm" and "Is Oak better than Elm?" leave none."""
    words = " ".join([*around, heading.wording])
    if heading.criterion:
        words = words.replace(heading.criterion, "")
    if re.search(_LESS, words, re.IGNORECASE) or re.search(_COMPARED_AFTER, around.between):
        return True
    if re.search(_COMPARED, around.between, re.IGNORECASE):
        return False
    return re.search(_COMPARED, around.before, re.IGNORECASE) is not None
