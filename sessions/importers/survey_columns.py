"""Which columns of a survey export are pairs, and of what."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, product, takewhile

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.reading import same_name
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import find_name, folded
from pairscale.sessions.problems import ChoiceError, refusal

_VERSUS = re.compile(r"(?i)[\s_.]+(?:vs|versus|v)[\s_.]+|\s+(?:compared (?:to|with)|<->|↔)\s+")
# These also occur in ordinary headings, so they count only where the pairs close a triangle.
_WEAK = [
    re.compile(pattern)
    for pattern in (r"(?i)\s+(?:or|than)\s+", r"_+", r"\s+[-–/:|x]\s+", r"[-/.:]")
]
_NUMBERING = re.compile(r"(?i)^(?:q?\d+(?:[._]\d+)*[.):]|q\d+(?:[._]\d+)*)[\s_]+")
_ABOUT_RESPONDENT = re.compile(
    r".*\b(id|no|nr|number|age|year|respondent|participant|expert|duration|progress|finished|status)\b.*|#"
)
_HEADER_ROWS = 12


@dataclass(frozen=True)
class Survey:
    sheet: Sheet
    header: int  # −1 when there is none
    pairs: dict[int, tuple[str, str]]  # by column
    objects: list[str]
    question: str = ""  # given when the same pairs are asked under several

    @property
    def place(self) -> str:
        return self.sheet.place(
            f"columns {self.sheet.letters(min(self.pairs))} to "
            f"{self.sheet.letters(max(self.pairs))}"
        )


def _splits(heading: str, separator: re.Pattern[str]) -> tuple[str, list[tuple[str, str]]]:
    """The question's own text, and every way in which the rest may be two names."""
    heading = _NUMBERING.sub("", heading)
    framed = re.fullmatch(r"(.*?)\s*\[([^\[\]]+)\]", heading)
    if framed and separator.search(framed[2]):
        context, core = framed[1], framed[2]
    else:
        last = list(separator.finditer(heading))
        lead = re.match(r".*(?:[?:]| -| –) ", heading[: last[-1].start()]) if last else None
        context, core = (lead[0], heading[lead.end() :]) if lead else ("", heading)
    core = core.rstrip("?: ")
    found = [
        (core[: match.start()].strip(), core[match.end() :].strip())
        for match in separator.finditer(core)
    ]
    return context, [
        (first, second)
        for first, second in found
        if first and second and folded(first) != folded(second)
    ]


def _pairs(row: Sequence[str], separator: re.Pattern[str]) -> dict[int, tuple[str, str, str]]:
    """Where a heading splits in several ways, the names that other headings share decide."""
    options = {
        c: split
        for c, text in enumerate(row)
        if len(text) < 700
        and read_cell(text).kind == "text"
        and (split := _splits(text, separator))[1]
    }
    count = Counter(
        folded(name) for _, splits in options.values() for split in splits for name in split
    )
    chosen = [
        max(splits, key=lambda split: min(count[folded(name)] for name in split))
        for _, splits in options.values()
    ]
    return {
        c: (context, *pair)
        for (c, (context, _)), pair in zip(options.items(), _unframed(chosen), strict=True)
    }


def _unframed(pairs: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Words that all headings have around a name, as in "Do you prefer Cost (A) or Risk
    (B)", are no part of it.
    """

    def shared(names: Sequence[str], backwards: bool) -> int:
        columns = zip(
            *(name.split()[:: -1 if backwards else 1][:-1] for name in names), strict=False
        )
        return len(list(takewhile(lambda words: len(set(words)) == 1, columns)))

    def cut(names: Sequence[str], front: int, back: int) -> list[str]:
        return [" ".join(words[front : len(words) - back]) for words in map(str.split, names)]

    sides = [
        [
            cut(names, front, back)
            for front in {0, shared(names, False)}
            for back in {0, shared(names, True)}
        ]
        for names in zip(*pairs, strict=True)
    ]
    # The cut that makes most names coincide; among equals, the one that keeps most.
    ways = (
        [list(zip(firsts, seconds, strict=True)) for firsts, seconds in product(*sides)]
        if pairs
        else [pairs]
    )
    ways = [
        way
        for way in ways
        if all(first and second and folded(first) != folded(second) for first, second in way)
    ]
    return min(
        ways or [pairs],
        key=lambda way: (len({folded(it) for pair in way for it in pair}), -len(str(way))),
    )


def _linked(sheet: Sheet, header: int, pairs: dict[int, tuple[str, str]]) -> list[Survey]:
    """The pairs in groups that share no object."""
    group_of: dict[str, set[str]] = {}
    for pair in pairs.values():
        one, other = (group_of.setdefault(folded(name), {folded(name)}) for name in pair)
        if one is not other:
            one |= other
            group_of.update(dict.fromkeys(other, one))
    found: dict[int, Survey] = {}
    for column, (first, second) in pairs.items():
        survey = found.setdefault(id(group_of[folded(first)]), Survey(sheet, header, {}, []))
        survey.pairs[column] = same_name(first, survey.objects), same_name(second, survey.objects)
    return list(found.values())


def _has_triangle(survey: Survey) -> bool:
    beside: dict[str, set[str]] = {name: set() for name in survey.objects}
    for first, second in survey.pairs.values():
        beside[first].add(second)
        beside[second].add(first)
    return any(beside[first] & beside[second] for first, second in survey.pairs.values())


def _is_remark(
    sheet: Sheet, header: int, column: int, pair: tuple[str, str], count: Counter[str]
) -> bool:
    """Cost_comment beside Cost_Risk: a name that no other column has, over no numbers."""
    cells = (read_cell(sheet.text(row, column)) for row in range(header + 1, len(sheet.rows)))
    return min(count[folded(name)] for name in pair) == 1 and not any(
        cell.kind == "number" for cell in cells
    )


def surveys_by_heading(sheet: Sheet, options: ImportOptions) -> list[Survey]:
    for separator in (_VERSUS, *_WEAK):
        for header, row in enumerate(sheet.rows[: min(_HEADER_ROWS, len(sheet.rows) - 1)]):
            headed = _pairs(row[:20_000], separator)
            count = Counter(folded(name) for _, *pair in headed.values() for name in pair)
            repeats = len({frozenset(map(folded, pair)) for _, *pair in headed.values()}) < len(
                headed
            )
            by_question: dict[str, dict[int, tuple[str, str]]] = {}
            for column, (context, first, second) in headed.items():
                if separator is _VERSUS or not _is_remark(
                    sheet, header, column, (first, second), count
                ):
                    by_question.setdefault(context if repeats else "", {})[column] = (first, second)
            found = [
                replace(it, question=text)
                for text, pairs in by_question.items()
                for it in _linked(sheet, header, pairs)
            ]
            # One "A vs B" is more often a title than a survey, so it needs the coding to be given.
            is_sure = separator is _VERSUS and (len(headed) > 1 or options.answers is not None)
            found = [
                survey
                for survey in found
                if is_sure
                or _has_triangle(survey)
                or all(find_name(name, options.objects) for name in survey.objects)
            ]
            if found:
                return found
    return []


def survey_by_position(sheet: Sheet, options: ImportOptions, fits: Callable[[str], bool]) -> Survey:
    """The pairs of `--objects` row by row (A–B, A–C, …, B–C, …) in columns that stand side
    by side.
    """
    wanted, width = list(combinations(options.objects, 2)), len(sheet.column_numbers)
    answering = [
        r
        for r, row in enumerate(sheet.rows)
        if 2 * sum(map(fits, row)) >= len(wanted) and any(map(fits, row))
    ]
    start = answering[0] if answering else len(sheet.rows)

    def holds_answers(column: int) -> bool:
        texts = [
            text for row in answering if read_cell(text := sheet.text(row, column)).kind != "blank"
        ]
        return 2 * sum(map(fits, texts)) >= len(texts)

    usable = [holds_answers(column) for column in range(width)]
    starts = [
        c for c in range(width - len(wanted) + 1) if answering and all(usable[c : c + len(wanted)])
    ]
    headings = [
        re.sub(r"[_.]|(?<=[a-z])(?=[A-Z])", " ", sheet.text(start - 1, c)).casefold()
        for c in range(width)
    ]
    starts = [
        c
        for c in starts
        if not any(map(_ABOUT_RESPONDENT.fullmatch, headings[c : c + len(wanted)]))
    ] or starts
    if options.first_column:
        starts = [
            c
            for c in range(width - len(wanted) + 1)
            if sheet.letters(c) == options.first_column.upper()
        ]
    if not starts:
        message = (
            f"{len(options.objects)} objects need {len(wanted)} columns of answers side by "
            "side, and there are none. "
            "Check --objects and --answers."
        )
        raise refusal(sheet.path, sheet.place("").rstrip(", "), message)
    if len(starts) > 1:
        choices = {sheet.letters(c): sheet.text(start - 1, c) or "no heading" for c in starts[:20]}
        raise ChoiceError(
            sheet.path,
            "",
            "More than one column could hold the first pair.",
            "first-column",
            choices,
        )
    return Survey(sheet, start - 1, dict(enumerate(wanted, starts[0])), list(options.objects))
