import re
import time
from pathlib import Path

import pytest
from piloting import answering, using
from support import ODD_NAMES, answered_study, session_yaml, stored, write
from textual import events

from pairscale.sessions import load, load_example
from pairscale.sessions.analysis import evaluate as evaluation
from pairscale.sessions.model import Expert


async def test_a_newcomer_creates_answers_and_sees_results():
    async with using() as person:
        await person.press("n", "ctrl+s")
        assert "Give the study a title" in person.text
        await person.press("enter", "T", "tab", "tab")
        person.app.post_message(events.Paste("Rent\tPer month\nLight\n"))
        await person.press("tab")
        await person.type("E1 | 2")
        await person.settle()
        assert "Each expert answers 1 pair." in person.text
        await person.press("ctrl+s", "r")
        assert "Nobody has answered" in person.text
        await person.press("enter", "a", "E", "1", "enter", "left", "enter", "q", "r")
        assert "comes first with 66.7%" in person.text
    study = load("t")
    assert (study.objects[0].description, study.experts) == ("Per month", (Expert("E1", 2),))


async def test_from_the_papers_weights_down_to_the_tree_of_table_4():
    async with using() as person:
        await person.press("p")
        assert "0.5637 ▇" in person.text and "0.5902 ▇" in person.text
        await person.press("2", "down")
        assert "E2 alone" in person.text and "0.7023" in person.text
        await person.press("1", "enter")
        assert "Completeness" in person.text and "22.7%" in person.text
        await person.press("down", "enter")
        assert "Who rates whose trees" in person.text
        await person.press("right", "enter", "slash")
        person.app.post_message(events.Paste("A1–A2, A1–A3, A2–A4"))
        await person.settle()
        await person.press("enter", "enter")
        assert (
            re.search(r"E1 +1 +1 +2\.072 +2\.616 .* 1\.191", person.text) and "7.5*" in person.text
        )
        await person.press("escape", "6")
        assert "How firm each rank is" in person.text and "Leaving out one expert" in person.text


async def test_what_ifs_reuse_the_sums(paper, monkeypatch):
    async with using(paper) as person:
        await person.press("r", "8")
        with monkeypatch.context() as patch:
            patch.setattr("pairscale.core.solve.rate_all", None)
            await person.press("ctrl+end", "up", "space")
            assert "0.5260" in person.text and "-0.0377" in person.text
            await person.press("z", "c")
            await person.type("100\n")
            await person.settle()
            assert person.app.screen.outcome.single.experts[1].share > 0.9
        await person.press("up", "up", "space")
        assert person.app.screen.outcome.objects == ("A1", "A2", "A3")
        await person.press("up", "space", "up", "space")
        assert "At least two objects" in person.text


async def test_another_round_reaches_the_expert(paper):
    async with using(paper) as person:
        await person.press("r", "7")
        assert "A1 over A2: 7.5 times" in person.text
        await person.press("m", "a")
    async with answering(paper, "E2") as person:
        assert "look at this pair again" in person.text and "7.5 times" in person.text


@pytest.mark.parametrize("row, suffix", list(enumerate(["html", "xlsx", "csv", "md", "json"])))
async def test_exporting(paper, row, suffix):
    async with using(paper) as person:
        await person.press(
            "r", "x", *["down"] * row, "enter", "tab", "enter", "down", "enter", "ctrl+s"
        )
    (report,) = Path().glob(f"*.{suffix}")
    assert suffix == "xlsx" or (
        "Expert 1" in report.read_text("utf-8") and "E1" not in report.read_text("utf-8")
    )


async def test_the_board_follows_the_folder():
    write(
        "s/study.yaml",
        "format: pairscale-study/1\ntitle: Trees\nobjects: [Oak, Ash, Elm]\nexperts: [E1, E2]\n",
    )
    async with using(Path("s"), (120, 24)) as person:
        await person.press("b")
        assert "0 of 2 experts done" in person.text
        pairs = ("Oak, over: Ash", "Ash, over: Elm", "Oak, over: Elm")
        write("s/a.yaml", session_yaml(*(f"{{prefer: {pair}, value: 2}}" for pair in pairs)))
        write("s/b.yaml", session_yaml("{prefer: Oak, over: Asj, value: 2}", expert="E2"))
        await person.wait_for("BROKEN")
        assert all(
            it in person.words
            for it in ("1 of 2 experts done", "3/3 0.05 done, good", "BROKEN, line 6")
        )


async def test_editing_asks_about_a_rename_and_about_what_it_would_drop():
    study = "format: pairscale-study/1\ntitle: Trees # ours\nobjects:\n  - Oak\n  - Ash\n  - Elm\n  - Yew # toxic\n"
    write("s/study.yaml", study)
    write("s/a.yaml", session_yaml("{prefer: Oak, over: Ash, value: 2}"))
    async with using(Path("s")) as person:
        await person.press(
            "e",
            "tab",
            "tab",
            "end",
            "s",
            "down",
            "down",
            "down",
            "end",
            *["backspace"] * 4,
            "ctrl+s",
        )
        assert "What became of Oak?" in person.text
        await person.press("enter")
        assert "# toxic" in person.text and Path("s/study.yaml").read_text() == study
        await person.press("down", "enter")
    assert (
        load("s").sessions[0].comparisons[0].prefer == "Oaks"
        and "# ours" in Path("s/study.yaml").read_text()
    )


async def test_editing_the_criteria_shows_their_cost():
    folder = stored(answered_study("XYZ", ()))
    async with using(folder) as person:
        await person.press("e", "ctrl+r", "a", "C", "enter", "a", "L", "enter")
        assert "Each expert answers 7 pairs on 2 criteria" in person.text
        await person.press(
            "up", "e", *["tab"] * 4, "end", "4", "down", "end", "2", "down", "end", "1", "ctrl+s"
        )
        assert "measured figures" in person.text and "answers 4 pairs" in person.text
        await person.press("down", "s", "M", "enter", "d", "down", "enter", "escape", "ctrl+s")
    measured, judged = load(folder).criteria
    assert measured.measured == (("X", 4), ("Y", 2), ("Z", 1)) and (
        judged.name,
        judged.children,
    ) == ("L", ())


async def test_a_decision_and_one_of_its_nodes():
    async with using(stored(load_example("decision"))) as person:
        await person.press("r")
        for key, words in enumerate(
            ("smallest change", "Global", "contributes", "Tips at", "How firm", "Ideal mode"), 1
        ):
            await person.press(str(key))
            assert words in person.text and "SIMULATED" in person.text
        await person.press("2", "ctrl+end", "enter", "3")
        assert (
            "Workspace" in person.lines[0]
            and "SIMULATED" in person.lines[0]
            and "Agreement" in person.text
        )


async def test_378_experts_scroll_sort_and_filter():
    async with using(stored(answered_study("ABC", [f"E{k}" for k in range(378)]))) as person:
        await person.press("r", "3", "ctrl+end")
        assert "E377" in person.text
        await person.press("o", "o")
        top = max(person.app.screen.outcome.single.experts, key=lambda expert: expert.share)
        assert person.lines[5].split()[0] == top.name
        await person.press("slash", "E", "1", "2", "3", "enter")
        assert re.findall(r"E\d+(?= +\d)", person.text) == ["E123"]


async def test_odd_names_show_as_typed_on_every_tab():
    async with using(stored(answered_study(ODD_NAMES, ODD_NAMES)), (440, 70)) as person:
        await person.press("b")
        assert all(name in person.text for name in ODD_NAMES)
        await person.press("escape", "r")
        for key in "12345678":
            await person.press(key)
            assert all(name in person.text for name in ODD_NAMES)


async def test_opening_a_survey_asks_for_its_coding():
    write("survey.csv", "A vs B,A vs C,B vs C\n-4,-2,2\n")
    async with using() as person:
        await person.press("o", "down", "enter")
        assert "cannot be guessed" in person.words
        await person.press("down", "enter")
        assert "A over B: 4 times" in person.words
        await person.press("t")
        assert "B over A: 4 times" in person.words
        await person.press("enter")
        assert "B comes first" in person.text
        await person.press("escape", "k", "enter")
    assert load("survey").sessions[0].comparisons[0].prefer == "B"


async def test_keys_work_during_a_computation_and_escape_cancels_it(paper, monkeypatch):
    ended = []

    def endless(*arguments):
        try:
            for _ in range(3000):
                arguments[4](0.5)
                time.sleep(0.01)
        except BaseException as error:
            ended.append(error)
            raise

    monkeypatch.setattr(evaluation, "solve", endless)
    async with using(paper) as person:
        await person.pilot.press("r")
        await person.wait_for("50%")
        await person.pilot.press("3")
        assert "esc cancels" in person.text and person.app.screen.pane.label == "Shares"
        await person.press("escape")
        assert "See results" in person.text
    assert len(ended) == 1
