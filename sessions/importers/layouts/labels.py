"""The titles that tell several parts apart, and so name their experts or criteria."""

import re
from collections.abc import Callable, Sequence

from pairscale.sessions.importers.layouts.words import is_default_sheet_name
from pairscale.sessions.importers.parts import Part, Role, Source

Labeller = Callable[[Part], str]


def _own_sheet(part: Part) -> str:
    name = part.titles.get(Source.SHEET, "")
    return "" if is_default_sheet_name(name) else name


def _title(part: Part) -> str:
    return part.titles.get(Source.PERSON) or part.titles.get(Source.LINE_1, "")


def _sheet_and_title(part: Part) -> str:
    if not _title(part):
        return _own_sheet(part)
    return f"{part.titles.get(Source.SHEET, '')} {_title(part)}".strip()


def _from(source: Source) -> Labeller:
    return lambda part: part.titles.get(source, "")


_LABELLERS = (
    _own_sheet,
    _title,
    _from(Source.CORNER),
    _from(Source.BESIDE),
    _from(Source.SHEET),
    _from(Source.LINE_2),
    _from(Source.LINE_3),
    _from(Source.TOP),
    _sheet_and_title,
)


def distinct_labels(parts: Sequence[Part]) -> list[str] | None:
    """A label for each part, from the first kind of title that tells them all apart."""
    for labeller in _LABELLERS:
        labels = [labeller(part) for part in parts]
        if _are_distinct(labels):
            return labels
    return None


def _are_distinct(labels: Sequence[str]) -> bool:
    return all(labels) and len(set(labels)) == len(labels)


def shared_labels(questions: Sequence[tuple[str, Sequence[Part]]]) -> dict[Part, str] | None:
    """Experts' names that differ within each question, and are the same from one to the next.

    Each question comes with the name of its criterion, which is no part of an expert's name.
    """
    most = max(len(parts) for _, parts in questions)
    for labeller in _LABELLERS:
        by_question = []
        for criterion, parts in questions:
            by_question.append({part: _without(criterion, labeller(part)) for part in parts})
        if not all(_are_distinct(list(labels.values())) for labels in by_question):
            continue
        for labels in (_joined(by_question), _by_own_words(by_question)):
            if len(set(labels.values())) == most:
                return labels
    return None


def _joined(by_question: Sequence[dict[Part, str]]) -> dict[Part, str]:
    joined = {}
    for labels in by_question:
        joined.update(labels)
    return joined


def _by_own_words(by_question: Sequence[dict[Part, str]]) -> dict[Part, str]:
    """ "North: criteria" and "North" are one expert, who goes by the shorter label."""
    keys = {}
    for labels in by_question:
        words = {part: frozenset(re.findall(r"[^\W_]+", label)) for part, label in labels.items()}
        common = frozenset.intersection(*words.values())
        keys.update({part: own - common for part, own in words.items()})
    shortest: dict[frozenset[str], str] = {}
    for part, label in sorted(_joined(by_question).items(), key=lambda item: len(item[1])):
        shortest.setdefault(keys[part], label)
    return {part: shortest[key] for part, key in keys.items()}


def _without(criterion: str, label: str) -> str:
    if not criterion:
        return label
    rest = re.sub(rf"(?i)(?<![^\W_]){re.escape(criterion)}(?![^\W_])", "", label)
    return " ".join(rest.split()).strip(" -–:,_/()")


def told_expert(part: Part) -> str:
    """The name that --role gives its expert, if any."""
    if part.told_role is Role.EXPERT:
        return part.titles.get(Source.PERSON, "")
    return ""


def own_titles(part: Part) -> list[str]:
    sources = (Source.SHEET, Source.PERSON, Source.LINE_1, Source.CORNER, Source.BESIDE)
    return [part.titles[source] for source in sources if source in part.titles]
