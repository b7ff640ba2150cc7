"""Tables for the terminal, fitted to its width. `room` is always the width in cells.

They are not Rich's own tables, which take seconds over the matrix of 100 objects and would freeze
the app.
"""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from pairscale.reports.document import COLOURS, Column, Table

_SHADES = "░▒▓█"
_GAP = 2
_SHORTEST_BAR = 8
_LONGEST_BAR = 30
_WHOLE_TEXT = 14  # a cell's text is never wrapped to less
_WHOLE_WORD = 10  # a heading's word is never broken to less
# In a table that cannot fit the room anyway, text wraps at these widths.
_WIDEST_FIRST = 24
_WIDEST_OTHER = 16
_MEASURE = Console()


def table_lines(table: Table, room: int) -> Iterator[Text]:
    """The headings and rows. A table too wide goes on below, with its first column repeated."""
    widths, bar_width = column_widths(table, room)
    headings = [Text(column.name, "bold") for column in table.columns]
    rows = cell_texts(table, bar_width)
    for number, group in enumerate(_column_groups(widths, room)):
        if number > 0:
            yield Text()
        yield from _row_lines(headings, table.columns, widths, group)
        yield Text("─" * min(room, _width_of(group, widths)), "dim")
        for row in rows:
            yield from _row_lines(row, table.columns, widths, group)


def is_right_aligned(column: Column) -> bool:
    return bool(column.format) and column.bar is None


def cell_texts(table: Table, bar_width: int) -> list[list[Text]]:
    """Every cell with its shade or bar, row by row. A `bar_width` of 0 leaves the bars out."""
    texts = table.texts()
    # Numbers are padded to one length, so that their bars start in line.
    for index in _barred(table):
        length = max((len(row[index]) for row in texts), default=0)
        for row in texts:
            row[index] = row[index].rjust(length)

    rows = []
    for row, fills in zip(texts, table.fills(), strict=True):
        cells = []
        for text, fill, column in zip(row, fills, table.columns, strict=True):
            cell = Text(text)
            if column.bar is not None and bar_width:
                cell.append(" " + _bar(fill or 0, bar_width), COLOURS[column.bar])
            elif fill is not None and table.chart == "heat":
                cell.append(" " + _shade(fill), COLOURS[0])
            cells.append(cell)
        rows.append(cells)
    return rows


def _bar(fill: float, width: int) -> str:
    length = round(fill * width)
    if length == 0 and fill > 0:
        return "▏"
    return "▇" * length


def _shade(fill: float) -> str:
    darkest = len(_SHADES) - 1
    return _SHADES[round(fill * darkest)] * 2


def _barred(table: Table) -> list[int]:
    return [index for index, column in enumerate(table.columns) if column.bar is not None]


def column_widths(table: Table, room: int) -> tuple[list[int], int]:
    """The width of each column, its bar included, and of the bars. Text wraps; numbers never do."""
    barred = _barred(table)
    gaps = _GAP * (len(table.columns) - 1)
    shortest_bars = (1 + _SHORTEST_BAR) * len(barred)
    text_room = room - gaps - shortest_bars
    widths = _text_widths(table, text_room)
    if not barred:
        return widths, 0
    spare = max(0, text_room - sum(widths))
    bar_width = min(_SHORTEST_BAR + spare // len(barred), _LONGEST_BAR)
    for index in barred:
        widths[index] += 1 + bar_width
    return widths, bar_width


def _text_widths(table: Table, room: int) -> list[int]:
    rows = cell_texts(table, bar_width=0)
    wanted = []
    least = []
    for index, column in enumerate(table.columns):
        content = max((_longest_line(row[index]) for row in rows), default=0)
        wanted.append(_wanted_width(column, content))
        least.append(_least_width(column, content))
    if sum(least) <= room:
        return _squeezed(wanted, least, room)
    return _capped(wanted, least)


def _longest_line(cell: Text) -> int:
    return max(map(cell_len, cell.plain.split("\n")))


def _wanted_width(column: Column, content: int) -> int:
    if column.bar is not None:
        return content  # its heading has the room above the bars too
    return max(content, cell_len(column.name))


def _least_width(column: Column, content: int) -> int:
    longest_word = max(map(cell_len, column.name.split()), default=0)
    heading = min(longest_word, _WHOLE_WORD)
    if column.format or column.is_whole:
        return max(heading, content)
    return max(heading, min(content, _WHOLE_TEXT))


def _squeezed(wanted: list[int], least: list[int], room: int) -> list[int]:
    """Widths that fit the room, taking one cell at a time from the column with most to spare."""
    spare = [width - low for width, low in zip(wanted, least, strict=True)]
    for _ in range(sum(wanted) - room):
        roomiest = spare.index(max(spare))
        spare[roomiest] -= 1
    return [low + more for low, more in zip(least, spare, strict=True)]


def _capped(wanted: list[int], least: list[int]) -> list[int]:
    widths = []
    for index, width in enumerate(wanted):
        widest = _WIDEST_FIRST if index == 0 else _WIDEST_OTHER
        widths.append(max(least[index], min(width, widest)))
    return widths


def _column_groups(widths: list[int], room: int) -> list[list[int]]:
    """The indices of the columns in groups that fit the room, each starting with the first."""
    group = [0]
    groups = [group]
    for index in range(1, len(widths)):
        fits = _width_of([*group, index], widths) <= room
        if len(group) > 1 and not fits:
            group = [0]
            groups.append(group)
        group.append(index)
    return groups


def _width_of(group: list[int], widths: list[int]) -> int:
    gaps = _GAP * (len(group) - 1)
    return gaps + sum(widths[index] for index in group)


def _row_lines(
    cells: Sequence[Text],
    columns: Sequence[Column],
    widths: list[int],
    group: list[int],
) -> Iterator[Text]:
    """One row's cells in a group of columns, on as many lines as they wrap to."""
    wrapped = [_wrapped(cells[index], widths[index]) for index in group]
    for pieces in zip_longest(*wrapped, fillvalue=Text()):
        line = Text(no_wrap=True, overflow="crop")
        for index, piece in zip(group, pieces, strict=True):
            padding = " " * (widths[index] - piece.cell_len)
            gap = " " * _GAP
            if is_right_aligned(columns[index]):
                line.append(padding).append_text(piece).append(gap)
            else:
                line.append_text(piece).append(padding + gap)
        line.rstrip()
        yield line


def _wrapped(cell: Text, width: int) -> list[Text]:
    if cell.cell_len <= width and "\n" not in cell.plain:
        return [cell]
    return list(cell.wrap(_MEASURE, width, overflow="fold"))
