from interviews import answer, sitting_on, study_of
from support import session_yaml, stored, write

from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.interview.sitting import Sitting

SAY = "Your answers count in full only when finished: 2 pairs to go."


def test_the_farewell_says_how_much_is_saved_and_where():
    with sitting_on(study_of("ABC")) as sitting:
        path = sitting.store.path
        assert sitting.farewell() == "Nothing was answered, so nothing was saved."
        answer(sitting.interview)
        assert sitting.farewell().startswith("The last answers could NOT be saved. Copy this")
        sitting.save()
        go_on = f"1 of 3 answers is saved in {path}. {SAY} Run the same command to go on."
        assert sitting.farewell() == go_on
        answer(sitting.interview)
        answer(sitting.interview)
        sitting.save()
        assert sitting.farewell() == f"3 of 3 answers are saved in {path}. Thank you."


def test_the_farewell_names_the_copy_of_a_hand_written_file():
    folder = stored(study_of(["Oak", "Ash", "Elm"]))
    write(folder / "e1.yaml", session_yaml("{skip: [Oak, Ash]}  # ask Jo", study="T"))
    with Sitting(load_definition(folder), "E1") as sitting:
        answer(sitting.interview)
        sitting.save()
        assert f"with its comments, is in {sitting.store.backup}. Your" in sitting.farewell()
