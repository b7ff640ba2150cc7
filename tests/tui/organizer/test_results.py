import re
import threading

import pytest
import studies
from piloting import PATIENCE, answering, using
from support import LONG_NAME, ODD_NAMES, answered_study, run_json, stored
from textual import events

from pairscale.core.trees.stopping import rate_all
from pairscale.sessions import load_example


async def test_from_the_papers_weights_down_to_the_tree_of_table_4():
    async with using() as person:
        await person.press("p")
        assert "56.4% ▇" in person.text

        await person.press("2", "down")
        assert "E2 alone" in person.text
        assert "0.7023" in person.text

        await person.press("1", "enter")
        assert "A1 is 1st of 4" in person.text

        await person.press("enter")
        assert "Completeness" in person.text
        assert "22.7%" in person.text

        await person.press("down", "enter")
        assert "Who rates whose trees" in person.text

        await person.press("right", "enter", "slash")
        person.app.post_message(events.Paste("A1–A2, A1–A3, A2–A4"))
        await person.settle()
        await person.press("enter", "enter")
        assert re.search(r"E1 +1 +1 +2\.072 +2\.616 .* 1\.191", person.text)
        await person.press("2")
        assert "7.5*" in person.text


async def test_another_round_reaches_the_expert(paper):
    async with using(paper) as person:
        await person.press("r", "5")
        assert "A1 over A2: 7.5 times" in person.text
        await person.press("m", "a", "enter")
    async with answering(paper, "E2") as person:
        assert "look at this pair again" in person.text
        assert "7.5 times" in person.text


async def test_378_experts_scroll_sort_and_filter():
    folder = stored(answered_study("ABC", [f"E{k}" for k in range(378)]))
    experts = run_json("aggregate", folder)["experts"]
    largest_share = max(experts, key=lambda expert: expert["share"])

    async with using(folder) as person:
        await person.press("r", "s", "ctrl+end")
        assert "E377" in person.text

        await person.press("o", "o")
        first_row = person.lines[5]
        assert first_row.split()[0] == largest_share["name"]

        await person.press("slash", "E", "1", "2", "3", "enter")
        assert re.findall(r"E\d+(?= +\d)", person.text) == ["E123"]


async def test_odd_names_show_as_typed_on_every_tab():
    folder = stored(answered_study(ODD_NAMES, ODD_NAMES))
    async with using(folder, (440, 70)) as person:
        await person.press("r")
        for keys in ["1", "enter", "escape 2", "3", "4", "5", "6", "s", "2", "3"]:
            await person.press(*keys.split())
            for name in ODD_NAMES:
                assert name[:19] in person.text


async def test_keys_work_during_a_computation_and_escape_cancels_it(paper, monkeypatch):
    may_go_on = threading.Event()
    cancelled = threading.Event()

    def stuck_half_way(_panel, _competence, _equal_voice, _effort, progress, _sums):
        progress(0.5)
        may_go_on.wait(PATIENCE)
        try:
            progress(0.6)
        except BaseException:
            cancelled.set()
            raise

    monkeypatch.setattr("pairscale.sessions.analysis.evaluate.solve", stuck_half_way)
    async with using(paper) as person:
        # `person.press` would wait for the computation to end.
        await person.pilot.press("r")
        await person.wait_for("50%")
        await person.pilot.press("3")
        assert "esc cancels" in person.text
        assert person.app.screen.query_one("Tabs").active_tab.label_text == "3 Trust"

        await person.press("escape")
        assert "See results" in person.text
        may_go_on.set()
        await person.wait_until(cancelled.is_set, "the computation to stop")


async def test_a_first_estimate_is_marked_and_then_replaced(paper, monkeypatch):
    may_go_on = threading.Event()

    def slow_unless_quick(panel, competence, effort, progress, equal_voice):
        if not effort.quick:
            may_go_on.wait(PATIENCE)
        return rate_all(panel, competence, effort, progress, equal_voice)

    monkeypatch.setattr("pairscale.core.trees.effort.QUICK_WORK", 1)
    monkeypatch.setattr("pairscale.core.solve.rate_all", slow_unless_quick)
    async with using(paper) as person:
        await person.pilot.press("r")
        await person.wait_for("A1 comes first")
        assert "sampled: a first estimate" in person.lines[0]

        await person.pilot.press("6")
        await person.wait_for("Equal voice")
        await person.pilot.press("ctrl+end", "up", "space")
        await person.wait_for("without E2")
        may_go_on.set()
        await person.wait_until(lambda: "exact" in person.lines[0], "the exact result")
        await person.settle()
        assert re.search(r"A1 +56.4% +52.6%", person.text)


@pytest.mark.parametrize(
    "make, screens",
    [
        (studies.troubled, "r; enter; escape w; escape 2; 3; 4; 6; s; 2; 3; enter; 2; 3"),
        (lambda: load_example("decision"), "r; enter; escape 2; 3; 4; enter; escape 5; 6"),
    ],
)
async def test_nothing_is_below_the_fold(make, screens):
    """Only a list of trees is so long that it has to scroll."""
    async with using(stored(make())) as person:
        for keys in screens.split("; "):
            await person.press(*keys.split())
            widgets = person.app.screen.query("*")
            scrolling = [
                type(widget).__name__
                for widget in widgets
                if widget.is_on_screen and any(widget.scrollbars_enabled)
            ]
            assert scrolling == (["_Grid"] if "Edges" in person.text else []), keys


async def test_long_names_leave_the_winner_and_the_warnings_in_sight():
    names = [f"{letter} {LONG_NAME}" for letter in "ABCDEFG"]
    async with using(stored(answered_study(names, seed=3))) as person:
        await person.press("r")
        assert "comes first" in person.text
        assert "press w" in person.text
        assert len(re.findall(r"\d +[A-G] name00", person.text)) >= 5
