"""Objects, experts, figures and words as the lines that an organizer types: "name | detail"."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.editing.study_changes import renamed
from pairscale.sessions.model import GRADE_WORDS, Criterion, Expert, Object
from pairscale.sessions.names import clean, find_name, named
from pairscale.sessions.numbers import number_text, typed_number
from pairscale.sessions.wording import OwnWords

_BAR = " | "
_BAR_OR_TAB = re.compile(r"\t| \|(?: |$)")  # a pasted spreadsheet has tabs


def objects_text(objects: Sequence[Object]) -> str:
    """A line for each object, with its description."""
    return "\n".join(_line(item.name, item.description) for item in objects)


def typed_objects(
    text: str, before: Sequence[Object], renames: Mapping[str, str]
) -> tuple[Object, ...]:
    """The objects that the lines list. Those of `before` keep their truths and figures.

    `renames` leads from old names to new ones.
    """
    known = {}
    for item in before:
        name = renames.get(item.name, item.name)
        known[name] = renamed(item, name)
    objects = []
    for name, description in _names_and_details(text, list(known)):
        item = known.get(name, Object(name))
        objects.append(replace(item, description=description))
    return tuple(objects)


def experts_text(experts: Sequence[Expert]) -> str:
    """A line for each expert, with any competence."""
    lines = []
    for expert in experts:
        if expert.competence:
            lines.append(_line(expert.name, number_text(expert.competence)))
        else:
            lines.append(expert.name)
    return "\n".join(lines)


def typed_experts(text: str, before: Sequence[Expert] = ()) -> tuple[Expert, ...]:
    """The experts that the lines list. Only the names in `before` may have a bar in them.

    Those of `before` keep their former names.
    """
    known = {expert.name: expert for expert in before}
    experts = []
    for name, detail in _names_and_details(text, list(known)):
        competence = None
        if detail:
            competence = typed_number(detail, f"The competence of {name}")
        known_as = find_name(name, known) or name
        expert = known.get(known_as, Expert(name))
        experts.append(replace(expert, name=name, competence=competence))
    return tuple(experts)


def figures_text(criterion: Criterion, names: Sequence[str]) -> str:
    """A line for each of the objects `names`, with its measured figure or room for one."""
    figures = {name: number_text(figure) for name, figure in criterion.measured}
    return "\n".join(name + _BAR + figures.get(name, "") for name in names)


def typed_figures(text: str, names: Sequence[str]) -> tuple[tuple[str, float], ...]:
    """The name and the figure from each line that has one. `names` are the study's objects."""
    figures = []
    for name, detail in _names_and_details(text, names):
        if detail:
            figure = typed_number(detail, f"The figure of {name}")
            figures.append((name, figure))
    return tuple(figures)


def grade_words_text(own_words: OwnWords) -> str:
    """A line for each grade that the study rewords."""
    return "\n".join(_line(usual, own) for usual, own in own_words)


def typed_grade_words(text: str) -> OwnWords:
    """The usual word and the study's own from each line."""
    words = {}
    for typed, own in _names_and_details(text, GRADE_WORDS):
        if not own:
            raise PairscaleError(
                f'Under Grade words, "{typed}" needs a bar between spaces and then your own word: '
                "weakly | a little"
            )
        usual = named(typed, GRADE_WORDS, "usual grade words")
        if usual in words:
            raise PairscaleError(f'Under Grade words, "{usual}" has two lines. Keep one.')
        words[usual] = own
    return tuple(words.items())


def _line(name: str, detail: str) -> str:
    if not detail:
        return name
    return name + _BAR + detail


def _names_and_details(text: str, known_names: Sequence[str]) -> list[tuple[str, str]]:
    found = []
    for line in text.splitlines():
        if line.strip():
            name, detail = _split_line(line.strip(), known_names)
            found.append((clean(name), clean(detail)))
    return found


def _split_line(line: str, known_names: Sequence[str]) -> tuple[str, str]:
    """Part a line at its first bar or tab, unless that lies inside a known name."""
    for name in known_names:
        if "|" in name and (line + _BAR).startswith(name + _BAR):
            return name, line[len(name + _BAR) :]
    name, *detail = _BAR_OR_TAB.split(line, maxsplit=1)
    return name, "".join(detail)
