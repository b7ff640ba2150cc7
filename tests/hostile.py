"""Studies whose names would be formulas, scripts or markup if a format let them."""

from dataclasses import replace

from support import answered_study

from pairscale.sessions.model import Criterion

HOSTILE = ("=SUM(A1)", "<script>alert(1)</script>", "a|b *c* [d](e)", "@x")


def hostile_study():
    study = answered_study(HOSTILE, HOSTILE)
    return replace(study, title=HOSTILE[0], question=HOSTILE[1])


def hostile_decision():
    """The same names as criteria too, with the same answers under each and under the goal."""
    criteria = tuple(Criterion(name) for name in HOSTILE)
    study = replace(hostile_study(), criteria=criteria)
    nodes = [(), *((name,) for name in HOSTILE)]
    sessions = []
    for session in study.sessions:
        answers = []
        for node in nodes:
            answers += [replace(answer, under=node) for answer in session.comparisons]
        sessions.append(study.new_session(session.expert, tuple(answers)))
    return replace(study, sessions=tuple(sessions))
