import re

import studies
from piloting import using
from study_files import finish
from support import run_json, stored


async def test_other_experts_and_competences_reuse_the_sums(paper, monkeypatch):
    async with using(paper) as person:
        await person.press("r", "6")
        monkeypatch.setattr("pairscale.core.solve.rate_all", None)

        await person.press("ctrl+end", "up", "space")
        assert re.search(r"A1 +56.4% +52.6% +-3.8", person.text)

        await person.press("z", "c")
        await person.type("100\n")
        await person.press("2")
        share = re.search(r"E2 +([\d.]+)%", person.text)[1]
        assert float(share) > 90


async def test_objects_can_be_left_out_until_two_remain(paper):
    async with using(paper) as person:
        await person.press("r", "6", "ctrl+end", "up", "up", "up", "space", "1")
        weighed = re.findall(r"(A\d) +[\d.]+%", person.text)
        assert weighed == ["A1", "A2", "A3"]

        await person.press("6", "up", "space", "up", "space")
        assert "At least two objects" in person.text


async def test_a_warnings_remedy_is_one_key_and_can_be_kept():
    folder = stored(studies.troubled())
    async with using(folder) as person:
        await person.press("r", "w")
        assert "--" not in person.text
        await person.press("down", "enter")
        assert "what-if" in person.lines[0]
        assert "Price comes first with 41.0%" in person.text
        assert not run_json("aggregate", folder)["settings"]["drop_all_equal"]

        await person.press("k")
        assert "what-if" not in person.lines[0]
        assert run_json("aggregate", folder)["settings"]["drop_all_equal"]

        await person.press("escape", "r")
        assert "Choices in force, as saved: without all-equal experts." in person.words
        await person.press("6", "n")
        assert re.search(r"Price +41.0% +30.6% +-10.4", person.text)


async def test_leaving_offers_to_keep_the_what_ifs(paper):
    async with using(paper) as person:
        await person.press("r", "6", "space", "escape", "enter")
        assert "See results" in person.text
        assert not run_json("aggregate", paper)["settings"]["equal_voice"]

        await person.press("r", "6", "space", "escape", "down", "enter")
        assert "See results" in person.text
        assert run_json("aggregate", paper)["settings"]["equal_voice"]


async def test_an_owners_own_key_is_replaced_only_after_asking(paper):
    study_file = paper / "study.yaml"
    study_file.write_text(study_file.read_text() + "analysis: see the wiki\n")
    async with using(paper) as person:
        await person.press("r", "6", "space", "k")
        assert 'the key "analysis"' in person.text
        await person.press("enter")
    assert "see the wiki" in study_file.read_text()


async def test_saved_choices_that_leave_no_result_do_not_lock_the_organizer_out(paper):
    study_file = paper / "study.yaml"
    study_file.write_text(study_file.read_text() + "analysis: {max_cr: 0}\n")
    async with using(paper) as person:
        await person.press("r")
        assert "leaves nobody" in person.words
        await person.press("enter", "k")
        assert "56.4%" in person.text
    assert "max_cr" not in study_file.read_text()


async def test_a_remedy_from_one_question_changes_the_whole_decision():
    async with using(stored(studies.weighed_factors())) as person:
        await person.press("r", "2", "enter", "w", "enter")
        assert "2 experts" in person.text
        await person.press("escape", "1")
        assert "without experts above CR 0.2" in person.words


async def test_scale_types_come_in_turn_and_one_can_be_kept(paper):
    async with using(paper) as person:
        await person.press("r", "6", "down", "down", "down", "down", "space")
        assert re.search(r"A1 +56.4% +52.0% +-4.4", person.text)
        await person.press("space", "k")
        assert run_json("aggregate", paper)["settings"]["scale_type"] == "power"

        await person.press("space", "space", "space", "space")
        assert "Scale type: linear" in person.text
        assert re.search(r"A1 +56.4% +56.4%", person.text)


async def test_the_methods_tab_follows_the_what_ifs(paper):
    async with using(paper) as person:
        await person.press("r", "7")
        assert "does not depend on the method" in person.text
        assert "does not depend on the scale type" in person.text
        assert re.search(r"A1 +0.5637 +0.5902 +0.5908", person.text)

        await person.press("6", "ctrl+end", "space", "7")
        without = run_json("aggregate", paper, "--methods", "--without-expert", "E3")
        assert f"{without['methods']['median'][0]:.4f}" in person.text


async def test_new_answers_are_announced_and_taken_in_under_the_same_what_ifs(paper):
    async with using(paper) as person:
        await person.press("r", "6", "ctrl+end", "space", "1")
        assert "2 experts" in person.text and "NEW ANSWERS" not in person.text

        finish(paper, "E4")
        await person.wait_for("NEW ANSWERS")
        assert "2 experts" in person.text
        await person.press("u")
        wanted = run_json("aggregate", paper, "--without-expert", "E3")["group"]["modified"]
        assert "3 experts" in person.text and f"{max(wanted):.1%}" in person.text
        assert "NEW ANSWERS" not in person.text

        await person.press("k", "w")
        assert run_json("aggregate", paper)["settings"]["without_experts"] == ["E3"]


async def test_new_answers_reach_an_open_question_of_a_decision():
    folder = stored(studies.weighed_factors())
    async with using(folder) as person:
        await person.press("r", "2", "enter")
        assert "3 experts" in person.text
        finish(folder, "E9")
        await person.wait_for("NEW ANSWERS")
        await person.press("u")
        await person.wait_for("4 experts")
        assert "NEW ANSWERS" not in person.text
        await person.press("escape", "1")
        assert "4 experts" in person.text and "NEW ANSWERS" not in person.text
