from support import run

from pairscale.sessions import load
from pairscale.sessions.model import Revision


def test_revise_marks_the_disputed_pairs(paper):
    assert run("revise", paper, "--disputed", "1").exit_code == 0
    assert run("revise", paper, "--pair", "a3", "A4").exit_code == 0
    assert load(paper).revise == (
        Revision(("A1", "A2"), round=2),
        Revision(("A3", "A4"), round=3),
    )
