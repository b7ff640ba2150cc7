import re
import threading

from piloting import PATIENCE, answering, using
from support import ODD_NAMES, answered_study, run_json, stored
from textual import events


async def test_from_the_papers_weights_down_to_the_tree_of_table_4():
    async with using() as person:
        await person.press("p")
        assert "0.5637 ▇" in person.text
        assert "0.5902 ▇" in person.text

        await person.press("2", "down")
        assert "E2 alone" in person.text
        assert "0.7023" in person.text

        await person.press("1", "enter")
        assert "Completeness" in person.text
        assert "22.7%" in person.text

        await person.press("down", "enter")
        assert "Who rates whose trees" in person.text

        await person.press("right", "enter", "slash")
        person.app.post_message(events.Paste("A1–A2, A1–A3, A2–A4"))
        await person.settle()
        await person.press("enter", "enter")
        assert re.search(r"E1 +1 +1 +2\.072 +2\.616 .* 1\.191", person.text)
        assert "7.5*" in person.text

        await person.press("escape", "6")
        assert "How firm each rank is" in person.text
        assert "Leaving out one expert" in person.text


async def test_another_round_reaches_the_expert(paper):
    async with using(paper) as person:
        await person.press("r", "7")
        assert "A1 over A2: 7.5 times" in person.text
        await person.press("m", "a")
    async with answering(paper, "E2") as person:
        assert "look at this pair again" in person.text
        assert "7.5 times" in person.text


async def test_378_experts_scroll_sort_and_filter():
    folder = stored(answered_study("ABC", [f"E{k}" for k in range(378)]))
    experts = run_json("aggregate", folder)["experts"]
    largest_share = max(experts, key=lambda expert: expert["share"])

    async with using(folder) as person:
        await person.press("r", "3", "ctrl+end")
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
        for tab in "12345678":
            await person.press(tab)
            for name in ODD_NAMES:
                assert name in person.text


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
        assert person.app.screen.query_one("Tabs").active_tab.label_text == "3 Shares"

        await person.press("escape")
        assert "See results" in person.text
        may_go_on.set()
        await person.wait_until(cancelled.is_set, "the computation to stop")
