import pytest

from pairscale.reports.document import Column, Drawing, Report, Section, Table
from pairscale.reports.formats.markdown import escape, markdown


def written(block):
    return markdown(Report("Title", [], [Section("Section", [block])]))


@pytest.mark.parametrize(
    "text, escaped",
    [
        ("1. Oak", r"1\. Oak"),
        ("- Oak", r"\- Oak"),
        ("1.5 m", "1.5 m"),
        ("a://b", r"a\://b"),
    ],
)
def test_text_makes_no_list_and_no_link(text, escaped):
    assert escape(text) == escaped


def test_a_drawing_cannot_close_its_own_fence():
    assert written(Drawing("", ["````"])).endswith("`````text\n````\n`````\n")


def test_many_points_are_counted_and_not_listed():
    columns = [Column("x", "d"), Column("y", ".2f")]
    rows = [[x, 0.5] for x in range(61)]
    text = written(Table("", columns, rows, chart="points"))
    assert "61 points" in text
    assert "0.50" not in text
