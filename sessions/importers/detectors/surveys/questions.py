"""Which pairs of a survey belong to one question."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence

from pairscale.core.panel import MOST_OBJECTS
from pairscale.sessions.importers.detectors.surveys.graphs import (
    has_repeats,
    linked_groups,
    names_in,
)
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.names import folded

Question = list[Heading]
_TRIANGLE = 3


def questions_of(headings: Sequence[Heading], objects: Sequence[str]) -> list[Question]:
    """The pairs by question. Those of exactly `objects`, each asked once, are never split."""
    by_criterion = defaultdict(list)
    for heading in headings:
        by_criterion[folded(heading.criterion)].append(heading)
    wanted = set(map(folded, objects))
    questions = []
    for same_criterion in by_criterion.values():
        for group in _by_wording(same_criterion):
            if names_in(group) == wanted and not has_repeats(group):
                questions.append(group)
            else:
                questions += _complete_questions(group) or [group]
    return sorted(questions)


def _by_wording(headings: Sequence[Heading]) -> list[Question]:
    """Wordings tell questions apart only where pairs come again: one question may have many."""
    if not has_repeats(headings):
        return linked_groups(headings)
    by_wording = defaultdict(list)
    for heading in headings:
        by_wording[heading.wording].append(heading)
    groups = []
    for same_wording in by_wording.values():
        groups += linked_groups(same_wording)
    return groups


def _complete_questions(headings: Question) -> list[Question]:
    """Questions that share objects, follow each other and each ask all their pairs; or none.

    Anything less regular is one question with pairs left out.
    """
    runs = []
    start = 0
    while start < len(headings):
        end = _end_of_complete_run(headings, start)
        run = headings[start:end]
        has_own_wording = run[0].wording != headings[start - 1].wording
        if len(run) < _TRIANGLE and not has_own_wording:
            return []
        runs.append(run)
        start = end
    if all(len(run) < _TRIANGLE for run in runs):
        return []
    if _each_has_own_wording(runs):
        return runs
    if any(len(run) < _TRIANGLE for run in runs):
        return []
    # Small sets that overlap in rings are the blocks of one design.
    links = sum(len(names_in(run)) - 1 for run in runs)
    has_no_ring = links == len(names_in(headings)) - 1
    if has_no_ring or has_repeats(headings):
        return runs
    return []


def _end_of_complete_run(headings: Question, start: int) -> int:
    """Where the longest run from `start` ends that has each pair of its objects once."""
    pairs: set[frozenset[str]] = set()
    names: set[str] = set()
    end = start
    for index in range(start, len(headings)):
        pair = headings[index].pair
        if pair in pairs or len(names) > MOST_OBJECTS:
            break
        pairs.add(pair)
        names |= pair
        if len(pairs) == math.comb(len(names), 2):
            end = index + 1
    return end


def _each_has_own_wording(runs: Sequence[Question]) -> bool:
    wordings = set()
    for run in runs:
        if any(heading.wording != run[0].wording for heading in run):
            return False
        wordings.add(run[0].wording)
    return len(wordings) == len(runs)


def with_line_above(table: Table, headings: Sequence[Heading]) -> list[Heading]:
    """Takes the wording from labels that each stand over several headings, as merged cells do."""
    if any(heading.wording for heading in headings):
        return list(headings)
    label = ""
    labelled = []
    for heading in headings:
        label = table.text(table.header - 1, heading.field) or label
        labelled.append(heading._replace(wording=label))
    labels = {heading.wording for heading in labelled}
    are_codes = len(labels) == len(headings)  # Q1, Q2, Q3
    if are_codes:
        return list(headings)
    return labelled


def wordings_of(question: Question) -> list[str]:
    """The question's wordings, of which those that differ only in numbers or names are one."""
    wordings: dict[str, str] = {}
    for heading in question:
        key = folded(heading.wording)
        for name in sorted(heading.pair, key=len, reverse=True):
            if name in key:
                key = re.sub(rf"\b{re.escape(name)}\b", "", key)
        wordings.setdefault(re.sub(r"[\W\d]", "", key), heading.wording.strip(" :-–_()[]"))
    return [wording for wording in wordings.values() if wording]
