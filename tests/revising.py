"""Experts who answer rounds, with the stamps that an interview would leave."""

from dataclasses import replace
from datetime import datetime, timedelta
from itertools import count

from studies import OFFICE, ratios, with_answers

from pairscale.sessions.folder.reading.name_matching import Matcher
from pairscale.sessions.interview.history import History
from pairscale.sessions.model import Comparison, Revision, Round, Stamp

_MINUTES = count()


def asking(study, number, *pairs):
    revisions = [Revision((one, other), number, under) for under, one, other in pairs]
    return replace(study, revise=(*study.revise, *revisions))


def answered(study, expert, *answers):
    """The study after these answers, each in the round in which its pair is being asked."""
    sessions = {session.expert: session for session in study.sessions}
    given = sessions.get(expert, study.new_session(expert)).comparisons
    rounds = Matcher(study).rounds()
    for answer in answers:
        time = datetime(2026, 1, 1) + timedelta(minutes=next(_MINUTES))
        stamp = Stamp(at=f"{time.isoformat()}Z", round=rounds.get(answer.key, 1))
        given = History(lambda _: True).record(given, answer, stamp).answers
    sessions[expert] = study.new_session(expert, given)
    return replace(study, sessions=tuple(sessions.values()))


def first_round():
    study = replace(OFFICE, objects=OFFICE.objects[:3])
    study = with_answers(
        study,
        Finance=ratios(study.names, [4, 4, 2]),
        Sales=ratios(study.names, [1 / 2, 2, 3]),
        Legal=ratios(study.names, [2, 3, 2]),
        Design=ratios(study.names, [1, 2, 2]),
    )
    return answered(study, "Legal", Comparison("Rent", "Light", value=3, reason="=SUM(A1)"))


def second_round():
    """Finance moves and so tips the winner, Sales keeps, Legal withdraws, and Design is due."""
    study = asking(first_round(), 2, ((), "Rent", "Commute"))
    study = replace(study, rounds=(Round(2, "Finance and Sales differ."),))
    moved = Comparison("Commute", "Rent", value=3, reason="Sales [b]convinced[/] me")
    study = answered(study, "Finance", moved)
    study = answered(study, "Sales", Comparison("Commute", "Rent", value=2))
    return answered(study, "Legal", Comparison("Rent", "Commute", reason="Not my field"))
