"""Going on after the answers were saved outside the study's folder."""

import shutil
from pathlib import Path

import pytest
from accidents import ASH_ELM, OAK_ASH, downloads, names_in, trees, values
from interviews import answer
from study_files import finish
from support import session_yaml, write

from pairscale.core import PairscaleError
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.sitting import Sitting
from pairscale.sessions.user_state import STATE_VARIABLE


def sitting_in(path="s"):
    return Sitting(load_definition(Path(path)), "E1")


def rescue(sitting):
    sitting.store.save_elsewhere(Path("spare"), sitting.interview.session)
    return sitting.store.path


def one_answer_elsewhere(path="s"):
    with sitting_in(path) as sitting:
        answer(sitting.interview)
        return rescue(sitting)


def test_the_answers_come_back_once():
    trees()
    spare = one_answer_elsewhere()
    with sitting_in() as sitting:
        assert sitting.notices == [
            "The answers that you saved elsewhere are now in the study's folder."
        ]
    assert len(values()) == 1
    assert names_in("spare/set-aside") == [spare.name]
    with sitting_in() as sitting:
        assert (sitting.notices, sitting.warning) == ([], None)


def test_an_answer_that_was_undone_elsewhere_stays_undone():
    trees(e1=session_yaml(OAK_ASH, ASH_ELM))
    with sitting_in() as sitting:
        sitting.interview.undo()
        rescue(sitting)
    with sitting_in():
        assert values() == [2]


def test_answers_given_in_both_places_are_all_kept():
    trees()
    one_answer_elsewhere()
    write("s/e1.yaml", session_yaml("{skip: [Oak, Ash]}", ASH_ELM, "{skip: [Oak, Elm]}"))
    with sitting_in() as sitting:
        assert "these are kept too" in sitting.notices[1]
        assert sitting.interview.progress()[0] == 3


def test_a_spare_that_is_gone_is_missed_unless_it_was_moved_into_the_study():
    trees()
    spare = one_answer_elsewhere()
    shutil.move(spare, "away.yaml")
    with sitting_in() as sitting:
        assert "is not there now" in sitting.warning.text
    shutil.move("away.yaml", "s")
    with sitting_in() as sitting:
        assert sitting.warning is None
        assert sitting.interview.progress() == (1, 3)


def test_a_second_window_cannot_take_the_spare_away():
    trees()
    with sitting_in() as sitting:
        answer(sitting.interview)
        rescue(sitting)
        with pytest.raises(PairscaleError, match="already answering"):
            sitting_in()


def test_two_studies_may_use_one_spare_folder():
    named = downloads()
    one_answer_elsewhere(named)
    with sitting_in("Downloads/study.yaml") as sitting:
        rescue(sitting)
    assert len(finish(named, "E1")) == 2
    assert finish(Path("Downloads/study.yaml"), "E1") == []


def test_without_a_place_for_the_note_nothing_false_is_promised(monkeypatch):
    monkeypatch.setenv(STATE_VARIABLE, str(write("a-file", "x") / "state"))
    trees()
    with sitting_in() as sitting:
        answer(sitting.interview)
        rescue(sitting)
        assert sitting.farewell().endswith("To go on, first copy the file into that folder.")


def test_a_single_answer_is_not_counted_in_the_plural():
    downloads()
    with sitting_in("Downloads/study.yaml") as sitting:
        assert sitting.farewell() == f"Your answer is saved in {sitting.store.path}. Thank you."
