import pytest
from piloting import using
from support import ROOT, stored

from pairscale.reports.glossary import TERMS
from pairscale.sessions import load_example
from pairscale.tui.help import guides
from pairscale.tui.help.screens import GuideScreen

GUIDES = [value for value in vars(guides).values() if isinstance(value, guides.Guide)]


async def test_every_guide_fits_one_screen():
    async with using() as person:
        for guide in GUIDES:
            person.app.push_screen(GuideScreen(guide))
            await person.wait_for(f"Help: {guide.title}")
            await person.settle()
            assert person.app.screen.query_one("ScrollingBlocks").max_scroll_y == 0, guide.title
            person.app.pop_screen()


@pytest.mark.parametrize(
    "keys, title",
    [
        ("question_mark", "Pairscale"),
        ("b question_mark", "Progress"),
        ("o f1", "Opening"),
        ("e f1", "Creating and editing"),
        ("e ctrl+r question_mark", "Criteria"),
        ("r 4 question_mark", "Sensitivity"),
        ("r enter question_mark", "Why it stands"),
        ("r 2 enter s 2 question_mark", "Raters"),
    ],
)
async def test_help_is_about_the_screen_or_tab_in_sight(keys, title):
    async with using(stored(load_example("decision"))) as person:
        await person.press(*keys.split())
        assert f"Help: {title}" in person.lines[0]


def test_the_manual_has_the_same_glossary():
    page = (ROOT / "docs" / "glossary.md").read_text("utf-8")
    rows = [line for line in page.splitlines() if line.startswith("| ") and "| meaning" not in line]
    assert rows == [f"| {term} | {meaning} |" for term, meaning in TERMS.items()]
