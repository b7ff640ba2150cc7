"""What an expert is shown of their own answers. Nothing here sees anyone else's."""

import math
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from pairscale.core.graph import least_squares, linked_groups
from pairscale.core.panel import to_vector
from pairscale.core.simulation.replay import comparable, relative_errors
from pairscale.core.trust.consistency import consistency
from pairscale.core.trust.doubts import circles, misfits
from pairscale.reports.document import PERCENT, WEIGHT, Block, Column, Note, Table, Value
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Comparison
from pairscale.sessions.truth import has_truth
from pairscale.sessions.wording import cell_text, consistency_words, sentence, statement

_MOST_DOUBTS = 3
_WORTH_A_LOOK = {"multiplicative": math.log(2), "additive": 2.0}
_CONSISTENCY = {
    "good": "Your answers agree well with each other",
    "fair": "Your answers agree fairly well with each other, with a few tensions",
    "poor": "Some of your answers pull against each other",
}


@dataclass(frozen=True)
class Doubt:
    """A pair that the expert may want to look at again."""

    pair: tuple[str, str]
    text: str


def own_blocks(interview: Interview, index: int) -> list[Block]:
    question, y, kind = (
        interview.questions[index],
        interview.standing(index).y,
        interview.study.kind,
    )
    if not interview.standing(index).linked:
        return [Note("There are no weights yet, since your answers do not link everything.")]
    x = least_squares(y)
    vector, fit = to_vector(x, kind), consistency(y, kind)
    column = (
        Column("Your weight", PERCENT, bar=0)
        if kind == "multiplicative"
        else Column("Your score", ".2f", bar=0)
    )
    rows: list[list[Value]] = [
        [question.names[i], float(vector[i])] for i in np.argsort(-vector, kind="stable")
    ]
    if fit.misfit is None:
        words = (
            "Your answers just link everything, so none of them can be checked against the others."
        )
    elif fit.cr is None:
        words = f"Your answers are typically {fit.misfit:.1f} points away from these scores."
    else:
        words = f"{_CONSISTENCY[consistency_words(fit.cr)]} (consistency ratio {fit.cr:.2f}; up to 0.10 is good)."
    return [Note(words), Table("", [Column(""), column], rows)]


def truth_blocks(interview: Interview) -> list[Block]:
    """Only for a study that is tried alone, and only once every pair has been asked."""
    study, now = interview.study, interview.standing(0)
    truth = np.array([item.truth or np.nan for item in study.objects])
    if (
        not (study.rules.reveal_truth and has_truth(study) and now.finished and now.linked)
        or np.isnan(truth).any()
    ):
        return []
    truth = truth / truth.sum() if study.kind == "multiplicative" else truth
    estimate = comparable(least_squares(now.y), truth, study.kind)
    errors = relative_errors(estimate, truth)
    rows: list[list[Value]] = [
        [study.names[i], float(estimate[i]), float(truth[i]), float(errors[i])]
        for i in np.argsort(-truth)
    ]
    columns = [
        Column(""),
        Column("Your estimate", WEIGHT, bar=0),
        Column("Truth", WEIGHT, bar=1),
        Column("Off by", ".0%"),
    ]
    return [
        Table("", columns, rows),
        Note(f"On average you were off by {errors.mean():.1%}.", "strong"),
    ]


def missing_link(interview: Interview, index: int) -> list[Doubt]:
    """A pair that would join what the answers leave apart."""
    groups = linked_groups(interview.standing(index).y)[:2]
    one, *other = (interview.questions[index].names[group[0]] for group in groups)
    return [
        Doubt((one, name), f"Nothing links {one} with {name} yet. Even a rough answer helps.")
        for name in other
    ]


def doubts(interview: Interview, index: int) -> list[Doubt]:
    """The answers that fit the rest worst, then each answer of any circle."""
    names, now, kind = (
        interview.questions[index].names,
        interview.standing(index),
        interview.study.kind,
    )
    found = [
        Doubt(
            (names[it.u], names[it.v]),
            f"You said {statement(names[it.u], names[it.v], it.given, kind)}. "
            f"The rest imply {statement(names[it.u], names[it.v], it.implied, kind)}.",
        )
        for it in (misfits(now.y)[:_MOST_DOUBTS] if now.linked else [])
        if abs(it.given - it.implied) > _WORTH_A_LOOK[kind]
    ]
    for chain in circles(now.y):
        links = list(zip(chain, (*chain[1:], chain[0]), strict=True))
        u, v = min(links, key=lambda link: now.y[link])
        circle = " over ".join(names[i] for i in (*chain, chain[0]))
        found.append(
            Doubt(
                (names[u], names[v]),
                f"A circle: {circle}. Its weakest link is {names[u]} over {names[v]}.",
            )
        )
    return found


def own_answers(
    interview: Interview, index: int
) -> list[tuple[tuple[str, str], Comparison | None]]:
    """Every pair of a question with its answer, if it has one."""
    question = interview.questions[index]
    given = {
        frozenset(answer.key[1:]): answer
        for answer in interview.session.comparisons
        if answer.under == question.node
    }
    return [(pair, given.get(frozenset(pair))) for pair in combinations(question.names, 2)]


def answer_text(pair: tuple[str, str], answer: Comparison | None, interview: Interview) -> str:
    return (
        sentence(answer, interview.study.kind)
        if answer
        else f"{pair[0]} and {pair[1]}: not asked yet"
    )


def matrix_tables(interview: Interview, index: int) -> list[Table]:
    """The answers in the form of the paper's Tables 3, 2 and 1."""
    names, y, kind = (
        interview.questions[index].names,
        interview.standing(index).y,
        interview.study.kind,
    )
    given = {
        pair: answer
        for pair, answer in own_answers(interview, index)
        if answer and not answer.skipped
    }

    def grade(u: int, v: int) -> Value:
        answer = given.get((names[min(u, v)], names[max(u, v)]))
        return (
            (answer.grade or "typed")
            if answer and (y[u, v] > 0 or (y[u, v] == 0 and u < v))
            else ""
        )

    def scale(u: int, v: int) -> Value:
        return (
            given[names[u], names[v]].scale
            if (names[u], names[v]) in given
            else ""
            if u >= v
            else None
        )

    def value(u: int, v: int) -> Value:
        return (
            cell_text(0.0 if u == v else y[u, v], kind) if u == v or not np.isnan(y[u, v]) else None
        )

    columns = [Column(""), *(Column(name, "d") for name in names)]
    titles = (
        "Row over column, on the unified scale",
        "The grade that you chose, in the winner's row",
        "How many grades the scale had",
    )
    return [
        Table(
            title,
            columns,
            [[name, *(entry(u, v) for v in range(len(names)))] for u, name in enumerate(names)],
        )
        for title, entry in zip(titles, (value, grade, scale), strict=True)
    ]
