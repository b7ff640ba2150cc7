import pytest
from interviews import saved_answers, study_of
from piloting import answering
from support import LONG_NAME, ODD_NAMES, stored

from pairscale.sessions.figure_study import figure_study
from pairscale.sessions.model import Object, Rules, Study


def pixels_in(text):
    return 2 * text.count("█") + text.count("▀") + text.count("▄")


async def test_clicking_a_card_makes_it_win():
    async with answering(stored(study_of(["Oak", "Ash"]))) as person:
        await person.press("left", "5")
        await person.click(person.marker.right)
        assert f"{person.marker.right} over {person.marker.left}: strongly" in person.text


async def test_odd_names_and_long_descriptions_survive_resizing_and_themes():
    objects = tuple(Object(name, "word " * 150) for name in ODD_NAMES)
    async with answering(stored(Study("[b]T", objects)), "[@click=app.quit]E") as person:
        for size in [(80, 24), (30, 8), (80, 24)]:
            await person.pilot.resize_terminal(*size)
            await person.press("left", "ctrl+t")
        for part in ("[b]T · [@click=app.quit]E", "times)", "Detail", "q quit"):
            assert part in person.text

        await person.pilot.resize_terminal(200, 50)
        seen_on_cards = ""
        for _ in range(6):
            await person.press("left")
            seen_on_cards += person.text
            await person.press("enter")
        for name in ODD_NAMES:
            assert name in seen_on_cards
            assert name in person.text

        await person.press("r")
        assert LONG_NAME in person.text
        assert "[/]" in person.text


async def test_page_down_reaches_the_end_of_a_long_description():
    objects = (Object("Oak", "word " * 150 + "finally"), Object("Ash"))
    async with answering(stored(Study("T", objects))) as person:
        assert "finally" not in person.text
        await person.press("pagedown", "pagedown", "pagedown")
        assert "finally" in person.text


@pytest.mark.parametrize("reveal", [False, True])
async def test_figures_show_every_pixel_and_the_truth_only_to_someone_alone(reveal):
    study = figure_study(3, rules=Rules(scale=5, fixed_scale=True, reveal_truth=reveal))
    truth = {item.name: item.truth for item in study.objects}
    folder = stored(study)
    async with answering(folder) as person:
        for _ in range(3):
            assert pixels_in(person.text) == truth[person.marker.left] + truth[person.marker.right]
            assert "scale of 5 grades" in person.text
            await person.press("f")
            assert "Truth" not in person.text
            await person.press("escape", "up", "left", "enter")
        assert ("Truth" in person.text) == reveal
    assert {answer.scale for answer in saved_answers(folder)} == {5}
