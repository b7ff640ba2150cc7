from pathlib import Path

import pytest
from study_files import ANSWERS, STUDY, load_error
from support import session_yaml, write

from pairscale.core.cautions import Topic
from pairscale.sessions import load
from pairscale.sessions.folder.load import load_definition, load_paths, scan
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.problems import FileError


def test_every_problem_is_found_in_one_go():
    two_errors = ("{prefer: Oak, over: X, value: 2}", "{prefer: Oak, over: Elm, value: no}")
    newer = session_yaml(*ANSWERS, expert="E2").replace("session/1", "session/2")
    write("s/a.yaml", session_yaml(*two_errors))
    write("s/b.yaml", newer)
    problems = scan([Path("s")]).problems
    assert [(problem.path.name, problem.place) for problem in problems] == [
        ("a.yaml", "line 6"),
        ("a.yaml", "line 7"),
        ("b.yaml", "line 1"),
    ]
    assert "newer" in problems[2].message


def test_what_was_not_read_is_said():
    write("s/study.yaml", STUDY)
    write("s/b.yaml.txt", "")
    session = write("s/a.yaml", session_yaml(*ANSWERS))
    study = load_paths([session], ImportOptions(transpose=True))
    assert [caution.topic for caution in study.cautions] == [Topic.UNREAD_INPUT] * 3
    assert "study.yaml was not read" in study.warnings[0]
    assert "b.yaml.txt is not read" in study.warnings[1]
    assert "do not apply to sessions" in study.warnings[2]


def test_a_study_without_a_title_is_named_after_its_folder():
    write("Parks/a.yaml", session_yaml(*ANSWERS, study=""))
    assert load("Parks").title == "Parks"
    assert load("Parks/a.yaml").title == "Study"


def test_an_empty_folder_is_no_study():
    Path("s").mkdir()
    assert "no study.yaml and no session files" in load_error("s")


@pytest.mark.parametrize(
    "name, words",
    [("study.yaml", "this is a session"), ("table.csv", "answers are kept in a study folder")],
)
def test_an_interview_needs_a_definition(name, words):
    path = write(name, session_yaml(*ANSWERS))
    with pytest.raises(FileError, match=words):
        load_definition(path)
