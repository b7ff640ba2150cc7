import pytest
from support import ROOT, session_yaml, write

from pairscale.sessions import aggregate, load
from pairscale.sessions.yaml.writer import session_text, study_text

FROZEN = ROOT / "tests" / "frozen"


def test_names_stay_as_typed_also_when_written_again():
    names = ("NO", "1.10", "010", "12:30", "2024-13-01", "Київ", "null")
    text = session_yaml("{prefer: 1.10, over: NO, value: 3:1}", objects=f"[{', '.join(names)}]")
    study = load(write("e1.yaml", text))
    assert study.names == names
    assert study.sessions[0].comparisons[0].value == 3
    again = write("again.yaml", session_text(study.sessions[0]))
    assert load(again).sessions == study.sessions


@pytest.mark.parametrize(
    "name, modified",
    [
        ("format-1-plain", [0.5302840262, 0.3368616058, 0.1328543681]),
        ("format-1-criteria", [13 / 22, 9 / 22]),
        ("format-1-no-objects", [0.375, 0.125, 0.2, 0.05, 0.25]),
    ],
)
def test_frozen_samples_open_whole(name, modified):
    """These files use every key of format 1. They must never be edited."""
    study = load(FROZEN / name)
    assert study.notes == ()
    assert aggregate(study).modified == pytest.approx(modified, abs=1e-9)
    write("copy/study.yaml", study_text(study))
    for session in study.sessions:
        write(f"copy/{session.path.name}", session_text(session))
    copy = load("copy")
    assert copy == study
    assert copy.sessions == study.sessions


def test_a_plain_study_is_written_byte_for_byte_as_the_frozen_one():
    folder = FROZEN / "format-1-plain"
    study = load(folder)
    assert study_text(study) == (folder / "study.yaml").read_text("utf-8")
    for session in study.sessions:
        assert session_text(session) == session.path.read_text("utf-8")
