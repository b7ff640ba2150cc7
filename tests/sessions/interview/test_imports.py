import subprocess
import sys

from support import ROOT


def modules_loaded_by(*modules):
    program = f"import sys, {', '.join(modules)}; print(*sys.modules)"
    printed = subprocess.check_output([sys.executable, "-c", program], text=True)
    return set(printed.split())


def test_the_words_need_no_front_end():
    files = (ROOT / "sessions" / "interview").glob("[a-z]*.py")
    modules = [f"pairscale.sessions.interview.{path.stem}" for path in files]
    assert not modules_loaded_by(*modules) & {"textual", "rich", "pairscale.reports"}


def test_the_first_pair_loads_no_words_that_come_later():
    later = ("dialogs", "doubts", "feedback", "help", "own_result", "reasons", "review")
    unwanted = {f"pairscale.sessions.interview.{name}" for name in later}
    assert not modules_loaded_by("pairscale.tui.expert.interview") & unwanted
