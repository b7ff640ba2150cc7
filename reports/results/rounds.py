"""Before against after, for one round: who moved, and what it did to the result."""

from dataclasses import replace

from pairscale.core.phrases import counted, listed
from pairscale.core.progress import Progress
from pairscale.reports.answers.new_round import pairs_text
from pairscale.reports.document import Block, Column, Note, Section, Table, Value
from pairscale.reports.results.reasons import answer_text, first_rows
from pairscale.reports.results.weights import change_blocks
from pairscale.sessions.analysis.outcome import Outcome
from pairscale.sessions.analysis.round_answers import Change
from pairscale.sessions.analysis.round_effect import (
    AgreementShift,
    RoundEffect,
    round_effects,
    winners,
)
from pairscale.sessions.questions import node_label

NO_REPLY = Note("Nobody has answered in this round yet.", "strong")
_CHANGES: tuple[Change, ...] = ("moved", "withdrew", "new", "kept")
_MOST_NAMES = 5


def round_sections(outcome: Outcome, most: int | None, progress: Progress) -> list[Section]:
    """One for each round after the first. `most` limits the rows of its list of answers."""
    sections = []
    for effect in round_effects(outcome, progress):
        blocks = [*asked_notes(effect), *effect_blocks(effect)]
        if effect.replies:
            table = replace(replies_table(effect), title="Who moved, and who did not")
            blocks.append(first_rows(table, most))
        if most is None and len(effect.waiting) > _MOST_NAMES:
            blocks.append(replace(turnout_table(effect), title="Who has answered"))
        sections.append(Section(f"Round {effect.number}: before and after", blocks))
    return sections


def asked_notes(effect: RoundEffect) -> list[Block]:
    """What the experts were asked, told and shown."""
    notes: list[Block] = []
    if effect.pairs:
        notes.append(Note(f"Asked again: {pairs_text(effect.pairs)}.", "quiet"))
    else:
        notes.append(Note("The study no longer has the pairs of this round.", "quiet"))
    if effect.told.message:
        notes.append(Note(f"Message: {' '.join(effect.told.message.split())}", "quiet"))
    if effect.told.shared:
        shared = counted(len(effect.told.shared), "earlier answer", "earlier answers")
        notes.append(Note(f"Shared with the experts, without names: {shared}.", "quiet"))
    return notes


def effect_blocks(effect: RoundEffect) -> list[Block]:
    """Who answered, and what became of the winner, the agreement and the weights."""
    if not effect.replies:
        return [NO_REPLY, Note(_turnout_text(effect))]
    blocks: list[Block] = [
        Note(_winner_text(effect), "strong"),
        Note(_turnout_text(effect)),
        Note(_changes_text(effect)),
    ]
    blocks += [Note(_agreement_text(effect, shift)) for shift in effect.agreements]
    if effect.after.ranking:
        blocks.append(_weights_table(effect))
    return [*blocks, *(Note(text, "quiet") for text in _caveats(effect))]


def _turnout_text(effect: RoundEffect) -> str:
    experts = counted(len(effect.turnout), "expert", "experts")
    text = f"{len(effect.answered):,} of {experts} answered in this round."
    if not effect.is_open:
        return f"{text} It is no longer asked."
    if effect.waiting:
        return f"{text} Still to finish it: {listed(effect.waiting, _MOST_NAMES)}."
    return text


def _changes_text(effect: RoundEffect) -> str:
    groups = {
        "Moved": effect.who("moved"),
        "Withdrew an answer": effect.who("withdrew"),
        "Gave a first answer": effect.who("new"),
        "Changed nothing": effect.kept_all,
    }
    sentences = []
    for what, experts in groups.items():
        if experts:
            sentences.append(f"{what}: {listed(experts, _MOST_NAMES)}.")
    return " ".join(sentences)


def _winner_text(effect: RoundEffect) -> str:
    before = winners(effect.before)
    after = winners(effect.after)
    if not before and not after:
        return "There is no overall result, before this round or after it."
    if not before:
        return f"There was no result before this round. First place goes to {listed(after)}."
    if not after:
        return f"There is no result after this round. First place was with {listed(before)}."
    if set(before) == set(after):
        return f"First place stays with {listed(after)}."
    return f"First place passes from {listed(before)} to {listed(after)}."


def _agreement_text(effect: RoundEffect, shift: AgreementShift) -> str:
    subject = "Agreement"
    if effect.after.parts:
        subject = f"Agreement under {node_label(shift.node)}"
    # Compared as they are shown, so that the figures never belie the verb.
    before = f"{shift.before or 0:z.2f}"
    after = f"{shift.after or 0:z.2f}"
    if shift.before is None and shift.after is None:
        return f"{subject} cannot be measured, before or after."
    if shift.before is None:
        return f"{subject} is {after} out of 1, and could not be measured before."
    if shift.after is None:
        return f"{subject} was {before} out of 1, and can no longer be measured."
    if before == after:
        return f"{subject} stays at {after} out of 1."
    verb = "rose" if shift.after > shift.before else "fell"
    if min(float(before), float(after)) < 0:
        return f"{subject} {verb} from {before} to {after}: 1 is full, 0 chance, and less opposed."
    return f"{subject} {verb} from {before} to {after} out of 1."


def _weights_table(effect: RoundEffect) -> Table:
    (table,) = change_blocks(effect.after, effect.before)
    assert isinstance(table, Table)
    name, before, after, moved = table.columns
    return replace(table, columns=[name, before, replace(after, name="After"), moved])


def _caveats(effect: RoundEffect) -> list[str]:
    """What else than a change of mind lies between the two results."""
    before = effect.before
    after = effect.after
    caveats = []
    if effect.newcomers:
        caveats.append(
            f"New in this round: {listed(effect.newcomers, _MOST_NAMES)}. "
            "The questions that they began in it count in After, but not in Before."
        )
    if effect.left_out:
        caveats.append(f"Left out of both results: {listed(effect.left_out, _MOST_NAMES)}.")
    if effect.caps_answers:
        caveats.append("The scale type ends at 9 times, so earlier answers above that count as 9.")
    if before.ranking and after.ranking and before.pooled != after.pooled:
        caveats.append(
            "One of the two results is pooled, and so by the ordinary method. "
            "Part of the difference may come from that."
        )
    if "sampled" in (before.computed, after.computed):
        caveats.append("Trees were sampled, so a very small difference may be chance.")
    return caveats


def replies_table(effect: RoundEffect) -> Table:
    """A row for each answer of the round, those that moved first."""
    kind = effect.after.study.kind
    has_reasons = any(reply.after.reason for reply in effect.replies)
    rows = []
    for reply in sorted(effect.replies, key=lambda reply: _CHANGES.index(reply.change)):
        before = "no answer"
        if reply.before:
            before = answer_text(reply.before, kind)
        row: list[Value] = [reply.expert, reply.change, before, answer_text(reply.after, kind)]
        if has_reasons:
            row.append(reply.after.reason)
        rows.append(row)
    columns = [Column("Expert"), Column("Change"), Column("Before"), Column("After")]
    if has_reasons:
        columns.append(Column("Reason"))
    return Table("", columns, rows)


def turnout_table(effect: RoundEffect) -> Table:
    """A row for each expert who is asked."""
    rows: list[list[Value]] = []
    for one in effect.turnout:
        counts = [one.count(change) for change in _CHANGES]
        rows.append([one.expert, len(one.replies), one.due, *counts])
    columns = [Column("Expert"), Column("Answered", "d"), Column("Still due", "d")]
    columns += [Column(change.capitalize(), "d") for change in _CHANGES]
    return Table("", columns, rows, "The figures count pairs.")
