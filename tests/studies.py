"""Small studies with fixed answers, each of which takes the reports down another path."""

from dataclasses import replace
from itertools import combinations

import numpy as np

from pairscale.sessions import load_example
from pairscale.sessions.model import Comparison, Criterion, Expert, Object, Study
from pairscale.sessions.questions import questions

OFFICE = Study(
    "New office",
    (
        Object("Rent", "Monthly cost with utilities"),
        Object("Commute", "Median door-to-door time"),
        Object("Light"),
        Object("Space"),
    ),
)


def with_answers(study, **answers):
    """The study with a session for each keyword, which names the expert."""
    sessions = [study.new_session(name, tuple(given)) for name, given in answers.items()]
    return replace(study, sessions=tuple(sessions))


def ratios(names, values):
    """Direct values for the pairs, row by row. A shorter list leaves the last pairs out."""
    pairs = zip(combinations(names, 2), values, strict=False)
    return [Comparison(first, second, value=value) for (first, second), value in pairs]


def noisy_answers(names, seed):
    values = np.random.default_rng(seed).uniform(0.3, 4, len(names) ** 2)
    return ratios(names, values.round(2).tolist())


def messy():
    """Careful, erratic, all-equal, stopped early, unlinked and absent experts."""
    names = OFFICE.names
    return with_answers(
        replace(OFFICE, experts=(Expert("Careful", 2),)),
        Careful=ratios(names, [2.1, 4.3, 7.7, 1.9, 3.7, 2.3]),
        Erratic=ratios(names, [0.2, 7.1, 0.35, 0.45, 6.3, 0.15]),
        Flat=ratios(names, [1] * 6),
        Early=ratios(names, [0.7, 2.9, 5.3, 3.1]),
        Unlinked=ratios(names, [3.3]),
        Absent=[],
    )


def troubled():
    """Five laptops: one careful expert, one random, one all-equal and two who stopped early."""
    study = Study(
        "Laptops for the team",
        tuple(map(Object, ["Price", "Battery", "Screen", "Weight", "Keyboard"])),
    )
    names = study.names
    return with_answers(
        study,
        Careful=ratios(names, [2, 3, 5, 7, 2, 3, 4, 2, 2, 2]),
        Random=ratios(names, [1 / 7, 4, 1 / 3, 8, 1 / 5, 6, 1 / 2, 1 / 9, 3, 1 / 6]),
        Equal=ratios(names, [1] * 10),
        Early=ratios(names, [1 / 2, 3, 4, 6, 4, 5]),
        Earlier=ratios(names, [2, 4, 4]),
    )


def additive():
    names = OFFICE.names[:3]
    study = Study("Scores", OFFICE.objects[:3], kind="additive")
    return with_answers(study, E1=ratios(names, [1, 4.2, 2]), E2=ratios(names, [-1.5, 2, 3.1]))


def pooled():
    """Only together do the answers link the objects."""
    return with_answers(
        replace(OFFICE, objects=OFFICE.objects[:3]),
        E1=[Comparison("Rent", "Commute", value=2)],
        E2=[Comparison("Light", "Commute", value=3)],
    )


def lone_expert():
    return with_answers(OFFICE, E1=noisy_answers(OFFICE.names, seed=1))


def two_objects():
    study = replace(OFFICE, objects=OFFICE.objects[:2])
    return with_answers(study, E1=[Comparison("Rent", "Commute", value=3)])


def many_experts():
    """More than any default list shows."""
    study = replace(OFFICE, objects=OFFICE.objects[:3])
    answers = {f"E{seed}": noisy_answers(study.names, seed) for seed in range(1, 23)}
    return with_answers(study, **answers)


def methods_at_odds():
    """One blunder tips the ordinary method, and the modified one resists it."""
    study = replace(OFFICE, objects=OFFICE.objects[:3])
    return with_answers(
        study,
        E1=ratios(study.names, [1.5, 6.1, 4]),
        E2=ratios(study.names, [1.4, 5.5, 4.1]),
        E3=ratios(study.names, [0.12, 6, 3.9]),
    )


def unfinished_decision():
    """The example decision, with nobody's answers on Commute."""
    study = load_example("decision")
    sessions = []
    for session in study.sessions:
        kept = [answer for answer in session.comparisons if answer.under != ("Commute",)]
        sessions.append(replace(session, comparisons=tuple(kept)))
    return replace(study, sessions=tuple(sessions))


FACTORS = Study(
    "Site factors",
    objects=(),
    criteria=(
        Criterion("Cost", children=(Criterion("Rent"), Criterion("Tax"), Criterion("Other"))),
        Criterion("Comfort", children=(Criterion("Light", "At the desks"), Criterion("Other"))),
        Criterion("Safety"),
    ),
)


def weighed_factors(study=FACTORS, experts=3):
    """Criteria without objects. The leaves lie at two depths, and two of them share a name."""
    answers = {}
    for number in range(1, experts + 1):
        given = []
        for place, question in enumerate(questions(study)):
            for answer in noisy_answers(question.names, seed=10 * number + place):
                given.append(replace(answer, under=question.node))
        answers[f"E{number}"] = given
    return with_answers(study, **answers)
