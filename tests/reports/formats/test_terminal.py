import io

import pytest
from rich.cells import cell_len
from rich.console import Console
from support import LONG_NAME

from pairscale.reports.document import Column, Table
from pairscale.reports.formats.terminal import blocks_view


def shown(table, width):
    stream = io.StringIO()
    Console(file=stream, width=width, color_system=None).print(blocks_view([table]))
    return stream.getvalue().splitlines()


@pytest.mark.parametrize("width", [40, 80])
def test_long_text_wraps_and_numbers_stay_whole(width):
    columns = [Column("Object"), Column("Weight", ".4f", bar=0)]
    lines = shown(Table("", columns, [[LONG_NAME, 0.75], ["東京" * 30, 0.25]]), width)
    text = "".join(lines)
    assert max(map(cell_len, lines)) <= width
    assert text.count("東") == 30
    assert "0.7500" in text
    assert "0.2500" in text


def test_a_table_too_wide_goes_on_below_with_its_first_column():
    columns = [Column("Of"), Column("A", ".4f"), Column("B", ".4f"), Column("C", ".4f")]
    table = Table("", columns, [["x", 0.1, 0.2, 0.3]])
    assert shown(table, 20) == [
        "Of       A       B",
        "──────────────────",
        "x   0.1000  0.2000",
        "",
        "Of       C",
        "──────────",
        "x   0.3000",
    ]


def test_a_tiny_weight_still_has_a_bar_and_zero_has_none():
    table = Table("", [Column("Weight", ".3f", bar=0)], [[1.0], [0.001], [0.0]])
    assert shown(table, 80)[2:] == ["1.000 " + "▇" * 30, "0.001 ▏", "0.000"]


def test_a_table_without_rows_says_so():
    assert shown(Table("", [Column("Object")], []), 80) == ["Nothing to show."]


def test_a_plot_of_many_points_labels_only_some_and_passes_over_an_empty_series():
    columns = [Column("x", "d"), Column("Some", ".2f"), Column("None", ".2f")]
    rows = [[x, x / 10, None] for x in range(17)]
    lines = shown(Table("", columns, rows, chart="lines"), 80)
    assert lines[-2].split() == ["0", "2", "4", "6", "8", "10", "12", "14", "16"]
