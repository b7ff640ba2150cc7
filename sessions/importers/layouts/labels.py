"""The titles that tell several parts apart, and so name their experts or criteria."""

import re
from collections.abc import Callable, Sequence

from pairscale.sessions.importers.layouts.words import is_default_sheet_name, names_person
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
        labels: dict[Part, str] = {}
        are_distinct = True
        for criterion, parts in questions:
            own = [_without(criterion, labeller(part)) for part in parts]
            are_distinct = are_distinct and _are_distinct(own)
            labels.update(zip(parts, own, strict=True))
        if are_distinct and len(set(labels.values())) == most:
            return labels
    return None


def _without(criterion: str, label: str) -> str:
    if not criterion:
        return label
    rest = re.sub(rf"(?i)(?<!\w){re.escape(criterion)}(?!\w)", "", label)
    return " ".join(rest.split()).strip(" -–:,_/()")


def told_expert(part: Part) -> str:
    """The name that --role gives its expert, if any."""
    if part.told_role is Role.EXPERT:
        return part.titles.get(Source.PERSON, "")
    return ""


def is_by_person(part: Part) -> bool:
    """Whether the part is said to be someone's, rather than only assumed to be."""
    if part.told_role is Role.EXPERT or Source.PERSON in part.titles:
        return True
    if any(own.expert for own in part.answers):
        return True
    near = [text for source, text in part.titles.items() if source is not Source.TOP]
    return any(names_person(text) for text in near)
