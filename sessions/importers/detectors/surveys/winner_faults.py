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
_SAMPLED_PAIRS = 60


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
