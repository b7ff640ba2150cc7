from pathlib import Path

from rich.cells import cell_len
from rich.style import Style

from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.tui.organizer.opening.sheet_window import PartMark, SheetWindow


def drawn(sheet, rows, left=0, width=40, marks=()):
    window = SheetWindow(sheet, marks, rows, left, width)
    lines = [window.heading(Style()), *(window.line(row, Style(), range(0)) for row in rows)]
    return [line.plain for line in lines]


def filled(*rows):
    sheet = Sheet(Path("table.csv"))
    sheet.fill(rows)
    return sheet


def test_cells_keep_their_addresses_and_parts_their_numbers():
    sheet = filled([], ["", "x", "", "1", "3"], [], ["", "y", "", "", "1"])
    mark = PartMark(12, Area("", 2, 3, 4, 4), ("[", "]"), Style())
    assert drawn(sheet, range(2), marks=[mark]) == [
        "  B      D   E   ",
        "2 x   12[1   3  ]",
        "4 y   12[    1  ]",
    ]
    assert drawn(sheet, range(1), left=2, marks=[mark])[1] == "2 12…3  ]"


def test_wide_and_long_texts_stay_in_their_columns():
    sheet = filled(["日本語のとても長い見出しです", "x" * 30_000], ["0.33333333", "\x1b[31mred"])
    lines = drawn(sheet, range(2))
    assert {cell_len(line) for line in lines} == {30}
    assert lines[2].split() == ["2", "0.33333333", "red"]


class CountedRows:
    """A million rows of 20,000 cells, which notes the rows that are looked at."""

    def __init__(self):
        self.row = ["1"] * 20_000
        self.seen = set()

    def __len__(self):
        return 1_000_000

    def __getitem__(self, index):
        self.seen.add(index)
        return self.row


def test_only_the_window_is_looked_at():
    rows = CountedRows()
    numbers = {"row_numbers": range(1, 1_000_001), "column_numbers": range(20_000)}
    sheet = Sheet(Path("huge.csv"), rows=rows, **numbers)
    mark = PartMark(1, Area("", 1, 0, 1_000_000, 19_999), ("[", "]"), Style())
    lines = drawn(sheet, range(999_998, 1_000_000), left=19_998, marks=[mark])
    assert lines == ["          ACOE ACOF ", " 999999 1…1    1   ]", "1000000 1…1    1   ]"]
    assert rows.seen == {999_998, 999_999}
