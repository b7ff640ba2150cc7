from dataclasses import replace
from pathlib import Path

import pytest
from accidents import CARS, OAK_ASH, downloads, trees, values
from study_files import STUDY, edit_study, finish, load_error
from support import run, run_json, session_yaml, write

from pairscale.core import PairscaleError
from pairscale.sessions import load
from pairscale.sessions.folder.editing.edit import plan_edit
from pairscale.sessions.folder.load import load_definition
from pairscale.sessions.folder.paths import study_path


def test_the_named_file_is_asked_and_the_other_study_is_untouched():
    named = downloads()
    assert len(finish(named, "E1")) == 3
    assert finish(named, "E1") == []
    assert finish(Path("Downloads/study.yaml"), "E1") == []
    assert values("Downloads/study.yaml") == [7]

    found = run_json("aggregate", named)
    assert found["objects"] == ["Oak", "Ash", "Elm"]
    assert "and not compose.yaml, e1-22249aa6.yaml and study.yaml" in found["warnings"][0]
    assert run("check", named).stdout == "1 session read; 0 errors, 1 warning.\n"


def test_an_edit_goes_into_the_named_file():
    named = downloads()
    edit_study(named, question="Which is taller?")
    before = load_definition(study_path(load(named)))
    plan_edit(before, replace(before, simulated=True)).save()
    assert load(named).question == "Which is taller?"
    assert load(named).simulated
    assert Path("Downloads/study.yaml").read_text() == CARS


def test_a_folder_with_two_studies_asks_for_the_file():
    folder = downloads().parent
    assert "Name the file that you mean" in load_error(folder)
    with pytest.raises(PairscaleError, match="Name the file that you mean"):
        load_definition(folder)


def test_a_named_session_goes_with_its_own_study():
    downloads()
    session = write("Downloads/mine.yaml", session_yaml(OAK_ASH))
    assert load_definition(session).title == "Trees"
    Path("Downloads/study (1).yaml").unlink()
    assert len(finish(session, "E1")) == 2


def test_a_broken_named_file_does_not_give_way_to_the_one_beside_it():
    named = downloads()
    write(named, STUDY + "experts: [\n")
    assert "study (1).yaml, line" in load_error(named)
    with pytest.raises(PairscaleError, match=r"study \(1\)"):
        load_definition(named)


def test_in_its_own_folder_a_study_still_refuses_a_stray_session():
    trees(e1=session_yaml(OAK_ASH, study="Cars"))
    assert 'belongs to the study "Cars"' in load_error("s/study.yaml")
    with pytest.raises(PairscaleError, match="belongs to the study"):
        finish(Path("s"), "E1")


@pytest.mark.parametrize(
    "stem, maker",
    [
        ("study (Finance's conflicted copy 2026-03-01)", "Dropbox"),
        ("study (In Konflikt stehende Kopie von E1 2026-03-01)", "Dropbox"),
        ("study (conflicted copy 2026-03-01 093612)", "Nextcloud"),
        ("study_conflict-20260301-093612", "Nextcloud"),
        ("study.sync-conflict-20260301-093612-ABCDEF7", "Syncthing"),
        ("study-DESKTOP-4F2K9", "OneDrive"),
        ("study-finance", "OneDrive"),
        ("study 2", "iCloud"),
        ("study [Conflict]", "Google Drive"),
        ("study(1)", "a second download"),
    ],
)
def test_a_conflicted_copy_of_the_study_is_named_and_stops_no_expert(stem, maker):
    folder = trees(**{stem: STUDY.replace("Elm", "Elm, Fir")})
    message = load_error(folder)
    assert maker in message
    assert message.endswith("objects: Fir here, but nothing in study.yaml")
    assert run("aggregate", folder, "--skip-invalid").exit_code == 1
    assert len(finish(folder, "E1")) == 3


def test_a_copy_that_says_the_same_is_only_warned_of():
    study = load(trees(**{"study 2": STUDY}))
    assert len(study.warnings) == 1
    assert "says the same as study.yaml" in study.warnings[0]
