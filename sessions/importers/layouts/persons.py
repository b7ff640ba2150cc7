"""Whose a part is said to be, rather than only assumed to be."""

from collections.abc import Sequence

from pairscale.sessions.importers.layouts.words import (
    names_computation,
    names_person,
    numbered_person,
    without_person,
)
from pairscale.sessions.importers.parts import Part, Role, Source
from pairscale.sessions.names import folded


def _near_titles(part: Part) -> list[str]:
    return [text for source, text in part.titles.items() if source is not Source.TOP]


def _is_by_person(part: Part) -> bool:
    if part.told_role is Role.EXPERT or any(own.expert for own in part.answers):
        return True
    titles = _near_titles(part)
    if any(map(names_computation, titles)):
        return False
    return Source.PERSON in part.titles or any(map(names_person, titles))


def _person(part: Part) -> str:
    """Such as "Expert 2", or a name after "Expert:"; empty if its titles have neither."""
    if part.told_role is Role.EXPERT or any(own.expert for own in part.answers):
        return ""
    if Source.PERSON in part.titles:
        return part.titles[Source.PERSON]
    persons = [numbered_person(title) for title in _near_titles(part)]
    return " ".join(dict.fromkeys(filter(None, persons)))


def repeated_person(parts: Sequence[Part]) -> str:
    """Someone who has several of these parts, which then are hardly answers to one question."""
    seen = set()
    for person in filter(None, map(_person, parts)):
        if folded(person) in seen:
            return person
        seen.add(folded(person))
    return ""


def are_by_persons(parts: Sequence[Part]) -> bool:
    """Whether each is said to be another person's."""
    return all(map(_is_by_person, parts)) and not repeated_person(parts)


def topics_of(parts: Sequence[Part]) -> list[str] | None:
    """Where people have several parts each, what each part's title says besides its person."""
    if not repeated_person(parts):
        return None
    persons = [_person(part) for part in parts]
    for source in Source:
        topics = [without_person(part.titles.get(source, "")) for part in parts]
        are_distinct = len(set(zip(persons, topics, strict=True))) == len(parts)
        if all(topics) and are_distinct:
            return topics
    return None
