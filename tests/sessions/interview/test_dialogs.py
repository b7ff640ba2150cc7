from pathlib import Path

import pytest
from interviews import CIRCLE, answer, interview_on, saved_answers, sitting_on, study_of

from pairscale.core import PairscaleError
from pairscale.sessions.interview import dialogs
from pairscale.sessions.interview.marker import Marker


def test_a_value_is_asked_for_as_a_ratio_or_a_difference():
    marker = Marker("A", "B")
    ratio = dialogs.value_dialog(marker, "multiplicative")
    difference = dialogs.value_dialog(marker, "additive")
    assert ratio.text == "How many times A over B? Below 1, B wins."
    assert difference.text == "By how many points A over B? Below 0, B wins."


@pytest.mark.parametrize(
    ("typed", "preview"), [("1/4", "B over A: 4 times. Enter records it."), ("0", ""), ("x", "")]
)
def test_what_a_value_will_record(typed, preview):
    assert dialogs.value_preview(Marker("A", "B"), "multiplicative", typed) == preview


def test_zero_is_a_difference_but_no_ratio():
    assert dialogs.checked_value("additive", "0") == 0
    with pytest.raises(PairscaleError, match="That is no answer: a ratio must be above 0"):
        dialogs.checked_value("multiplicative", "0")


def test_a_finished_question_is_ticked():
    menu = dialogs.question_menu(interview_on(study_of(given=CIRCLE)))
    assert menu.entries == ("✓ 3/3  Goal: Which matters more?",)


def test_the_rescue_dialog_opens_with_the_reason():
    dialog = dialogs.rescue_dialog(PairscaleError("The disk is full."))
    assert dialog.text.startswith("The disk is full.\n\nYour answers are kept")


def test_a_rescue_needs_a_folder_and_saves_there():
    with sitting_on(study_of()) as sitting:
        answer(sitting.interview)
        with pytest.raises(PairscaleError, match="Type the name of a file or folder"):
            dialogs.rescue(sitting, "''")
        assert dialogs.rescue(sitting, "'spare'").parent == Path("spare")
    assert len(saved_answers("spare")) == 1
