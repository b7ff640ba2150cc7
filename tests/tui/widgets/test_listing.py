import pytest
from interviews import CIRCLE, study_of
from piloting import answering
from support import stored

from pairscale.reports.document import Column, Table
from pairscale.tui.widgets.row_order import Sorting, next_sorting, row_order

TABLE = Table(
    "", [Column("Expert"), Column("CR", ".2f")], [("E10", 0.1), ("e2", None), ("Jo", 0.3)]
)


@pytest.mark.parametrize(
    ("typed", "sorting", "order"),
    [
        ("", None, [0, 1, 2]),
        ("E", None, [0, 1]),
        ("0.3", None, []),
        ("", Sorting(0, descending=False), [1, 0, 2]),
        ("", Sorting(1, descending=False), [0, 2, 1]),
        ("", Sorting(1, descending=True), [2, 0, 1]),
    ],
)
def test_text_filters_names_sort_naturally_and_gaps_come_last(typed, sorting, order):
    assert row_order(TABLE, typed, sorting) == order


def test_sorting_goes_through_the_columns_and_back():
    by_name = next_sorting(TABLE, None)
    by_number = next_sorting(TABLE, by_name)
    assert by_name == Sorting(0, descending=False)
    assert by_number == Sorting(1, descending=True)
    assert next_sorting(TABLE, by_number) is None


async def test_a_second_click_on_a_heading_turns_the_order_round():
    async with answering(stored(study_of(given=CIRCLE))) as person:
        await person.press("r")
        await person.click("Answer")
        assert "Answer▲" in person.text
        await person.click("Answer")
        assert "Answer▼" in person.text
        await person.press("enter")
        assert "C over A" in person.text


async def test_escape_clears_the_filter_before_it_leaves():
    async with answering(stored(study_of(given=CIRCLE))) as person:
        await person.press("r", "slash")
        await person.type("weak\n")
        assert "A over B" not in person.text
        await person.press("escape")
        assert "A over B" in person.text
        assert "your answers" in person.text
