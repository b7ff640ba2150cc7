from pathlib import Path

from piloting import using
from studies import OFFICE
from support import stored
from textual import events

from pairscale.sessions import load
from pairscale.sessions.model import Expert


async def test_a_newcomer_creates_answers_and_sees_results():
    async with using() as person:
        await person.press("n", "ctrl+s")
        assert "Give the study a title" in person.text

        await person.press("enter", "T", "tab", "tab")
        person.app.post_message(events.Paste("Rent\tPer month\nLight\n"))
        await person.press("tab")
        await person.type("E1 | 2")
        assert "Each expert answers 1 pair." in person.text

        await person.press("ctrl+s", "r")
        assert "Nobody has answered" in person.text

        await person.press("enter", "a", "E", "1", "enter", "left", "enter", "q", "r")
        assert "comes first with 66.7%" in person.text

    study = load("t")
    assert study.objects[0].description == "Per month"
    assert study.experts == (Expert("E1", 2),)


async def test_the_app_knows_of_an_interview_while_it_lasts(paper):
    async with using(paper) as person:
        await person.press("a")
        await person.type("E4\n")
        assert person.app.sitting.interview.session.expert == "E4"
        await person.press("q")
        assert person.app.sitting is None


async def test_the_study_in_the_current_folder_opens_by_itself(monkeypatch):
    monkeypatch.chdir(stored(OFFICE))
    async with using() as person:
        assert "New office: 4 objects, 0 sessions, in ." in person.text


async def test_without_a_study_it_asks_for_one_and_goes_on(paper):
    async with using() as person:
        await person.press("r")
        await person.type("paper\n")
        assert "56.4%" in person.text


async def test_an_example_is_kept_in_a_folder_before_it_is_edited():
    async with using() as person:
        await person.press("p", "escape", "e")
        assert "Keep it as a study" in person.text
        await person.press("enter")
        assert "Edit The paper's example" in person.lines[0]
    assert len(list(Path().glob("*/study.yaml"))) == 1


async def test_an_example_with_a_truth_opens_on_its_replay():
    async with using() as person:
        await person.press("x", "down", "enter")
        assert "Replay of" in person.lines[0]


async def test_switching_between_dark_and_light():
    async with using() as person:
        await person.press("ctrl+t")
        assert not person.app.current_theme.dark
        await person.press("ctrl+t")
        assert person.app.current_theme.dark
