"""An expert's feedback and review, laid out as blocks.

The words and numbers all come from `sessions.interview`.
"""

from dataclasses import dataclass, field

from pairscale.reports.document import PERCENT, WEIGHT, Block, Column, Note, Table, Value
from pairscale.sessions.interview.feedback import Feedback
from pairscale.sessions.interview.own_result import OwnResult, RevealedTruth
from pairscale.sessions.interview.review import AnswerMatrices, ReviewList
from pairscale.sessions.language import speaking, spoken_language
from pairscale.sessions.local_formats import local_number, local_percent

_NAMES = Column("")


@dataclass(frozen=True)
class _LocalColumn(Column):
    """It keeps the language that it was made in, since it is drawn later."""

    language: str = field(default_factory=spoken_language)

    def text(self, value: Value) -> str:
        english = super().text(value)
        if not isinstance(value, float):
            return english
        with speaking(self.language):
            if english.endswith("%"):
                return local_percent(value, places=int(self.format[1:-1]))
            return local_number(english)


def feedback_blocks(feedback: Feedback) -> list[Block]:
    """All of the feedback but its doubts, which are for choosing from."""
    blocks: list[Block] = []
    if feedback.thanks:
        blocks.append(Note(feedback.thanks.text, tone="strong"))
        blocks.append(Note(feedback.thanks.whereabouts, tone="quiet"))
    for note in feedback.notes_on_say:
        blocks.append(Note(note))
    for question in feedback.questions:
        if question.heading:
            blocks.append(Note(question.heading, tone="strong"))
        if question.result:
            blocks += _result_blocks(question.result)
    if feedback.truth:
        blocks += _truth_blocks(feedback.truth)
    return blocks


def _result_blocks(result: OwnResult) -> list[Block]:
    verdict = Note(result.verdict)
    if not result.weights:
        return [verdict]
    if result.sums_to_one:
        values = _LocalColumn(result.heading, format=PERCENT, bar=0)
    else:
        values = _LocalColumn(result.heading, format=".2f", bar=0)
    rows = [(weight.name, weight.value) for weight in result.weights]
    return [verdict, Table("", [_NAMES, values], rows)]


def _truth_blocks(truth: RevealedTruth) -> list[Block]:
    columns = [
        _NAMES,
        _LocalColumn(truth.estimate_heading, format=WEIGHT, bar=0),
        _LocalColumn(truth.truth_heading, format=WEIGHT, bar=1),
        _LocalColumn(truth.error_heading, format=".0%"),
    ]
    rows = [(row.name, row.estimate, row.truth, row.error) for row in truth.estimates]
    return [Table("", columns, rows), Note(truth.summary, tone="strong")]


def review_table(review: ReviewList) -> Table:
    """A row for each of the review's pairs, in their order."""
    columns = [Column(review.answer_heading), Column(review.scale_heading, format="d")]
    if review.question_heading:
        columns.insert(0, Column(review.question_heading))
    if review.reason_heading:
        columns.append(Column(review.reason_heading))
    rows = []
    for pair in review.pairs:
        row: list[Value] = [pair.text, pair.scale]
        if review.question_heading:
            row.insert(0, pair.question_label)
        if review.reason_heading:
            row.append(pair.reason or "")
        rows.append(row)
    return Table("", columns, rows, note=review.note)


def matrix_blocks(answers: AnswerMatrices) -> list[Block]:
    """The question, and a table for each of its matrices."""
    columns = [_NAMES]
    columns += [Column(name, format="d") for name in answers.names]
    blocks: list[Block] = [Note(answers.wording, tone="quiet")]
    for matrix in answers.matrices:
        named_rows = zip(answers.names, matrix.rows, strict=True)
        rows = [(name, *entries) for name, entries in named_rows]
        blocks.append(Table(matrix.title, columns, rows))
    return blocks
