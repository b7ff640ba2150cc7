"""Surveys that seem to name winners, in a way that cannot be read safely."""

import re
from collections.abc import Sequence
from itertools import pairwise

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.detectors.surveys.graphs import names_in
from pairscale.sessions.importers.detectors.surveys.table import Heading, Table
from pairscale.sessions.importers.detectors.surveys.winner_fields import Couple
from pairscale.sessions.importers.detectors.surveys.winners import side_of
from pairscale.sessions.names import folded
from pairscale.sessions.problems import FileError

_ASKS_FOR_LOSER = re.compile(r"\b(less|least|worse|loser)\b")
_ASKS_FOR_MORE = re.compile(r"confiden|\bsure|certain|comment|remark|reason|\bwhy|\bnote")
_SAMPLED_PAIRS = 60
_SAMPLED_LINES = 60
_SIDE_CODES = (-1, 0, 1, 2)  # a word has the value 0
_MOST_DIRECTIONS = 3  # one side, the other, and equal


def loser_fault(table: Table, couples: Sequence[Couple]) -> FileError | None:
    """The error for a form that asks which object is the lesser one."""
    for heading, winner in couples:
        in_heading = _ASKS_FOR_LOSER.findall(folded(table.heading(winner)))
        in_names = _ASKS_FOR_LOSER.findall(" ".join(heading.pair))
        if len(in_heading) > len(in_names):
            message = (
                "this heading seems to ask for the loser. If it does, reword it to ask for the "
                "winner and add --transpose; if not, only reword it."
            )
            return table.sheet.refusal(*table.cell(table.header, winner), message)
    return None


def unclear_winner_fault(table: Table, question: Sequence[Heading]) -> FileError | None:
    """The error for pairs that alternate with other fields, if one of the two looks like winners.

    Reading only one of the two would be wrong, and nothing says which side a 1 or a 2 is.
    """
    own_fields = [heading.field for heading in question]
    steps = {after - before for before, after in pairwise(own_fields)}
    if steps != {2} or question[0].criterion:
        return None
    own = set()
    for field in own_fields:
        own.update(table.sample(field))
    between = set()
    for field in own_fields[:-1]:
        between.update(table.sample(field + 1))
    own_are_codes = own <= set("0123") and not between.isdisjoint("456789")
    others_are_codes = {"1", "2"} <= between <= set("012") and own <= set("123456789")
    others_are_names = not names_in(question).isdisjoint(map(folded, between))
    if not own or not (own_are_codes or others_are_codes or others_are_names):
        return None
    message = (
        "each pair seems to have one column for the winner and one for the strength, but the "
        'winners are not clear. Write each as the name of the object, or as "equal".'
    )
    return table.sheet.refusal(*table.cell(table.header, own_fields[0]), message)


def direction_fault(
    table: Table, question: Sequence[Heading], read_fields: Sequence[int]
) -> FileError | None:
    """The error for a field such as "+ or −" beside each pair, where no number is below 1."""
    sampled = [heading.field for heading in question[:_SAMPLED_PAIRS]]
    between = [field + 1 for field in sampled[:-1]]
    if not between or not set(between).isdisjoint(read_fields):
        return None
    if _ASKS_FOR_MORE.search(folded(table.heading(between[0]))):
        return None
    for field in sampled:
        cells = map(read_cell, table.sample(field))
        if any(cell.kind == "number" and cell.value < 1 for cell in cells):
            return None
    if not _hold_directions(table, between):
        return None
    message = (
        "each pair seems to have a direction beside it, and it is not clear which object that "
        'favours. Write the name of each winner there, or "equal". If these cells are about '
        "something else, clear them."
    )
    return table.sheet.refusal(*table.cell(table.header, between[0]), message)


def _hold_directions(table: Table, fields: Sequence[int]) -> bool:
    """Whether they hold the same two or three marks, of which a dash may be one."""
    marks: set[str] = set()
    for field in fields:
        marks.update(folded(table.text(line, field)) for line in table.body[:_SAMPLED_LINES])
    marks.discard("")
    are_codes = all(read_cell(mark).value in _SIDE_CODES for mark in marks)
    return are_codes and 2 <= len(marks) <= _MOST_DIRECTIONS


def winner_column_fault(table: Table, headings: Sequence[Heading]) -> FileError | None:
    """The error for a column of winners beside columns of numbers, with a pair in each row."""
    objects = names_in(headings)
    sampled = headings[:_SAMPLED_PAIRS]
    texts = table.sample(sampled[0].field)
    if not any(read_cell(text).kind == "number" for text in texts):
        return None
    for column in table.body[:_SAMPLED_PAIRS]:
        named = 0
        for heading in sampled:
            text = table.text(column, heading.field)
            if text and side_of(text, heading.first, heading.second, objects):
                named += 1
        if 2 * named > len(sampled):
            message = (
                "this column seems to name the winners. Put the two objects in columns of their "
                "own, and head the columns first, second, winner and value."
            )
            return table.sheet.refusal(sampled[0].field, column, message)
    return None
