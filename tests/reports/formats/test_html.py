from pairscale.reports.document import Column, Report, Section, Table
from pairscale.reports.formats.html import html


def page_of(table):
    return html(Report("Title", [], [Section("Section", [table])]))


def plot_of(points, chart):
    columns = [Column("x", "d"), Column("y", ".2f")]
    rows = [[x, 0.5] for x in range(points)]
    return page_of(Table("", columns, rows, chart=chart))


def test_a_table_too_wide_goes_on_below_with_its_first_column():
    columns = [Column(f"C{i}") for i in range(15)]
    page = page_of(Table("", columns, [["x"] * 15]))
    assert page.count("<table>") == 2
    assert "<tr><th>C0</th><th>C14</th></tr>" in page


def test_only_a_short_line_has_its_points_marked():
    assert plot_of(9, "lines").count("<circle") == 9
    assert plot_of(10, "lines").count("<circle") == 0


def test_many_points_get_small_markers_and_no_line():
    page = plot_of(101, "points")
    assert page.count('r="1.6"') == 101
    assert "<polyline" not in page
