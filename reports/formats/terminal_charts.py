"""Stacked bars and plots for the terminal. `room` is always the width in cells."""

from rich.cells import cell_len
from rich.console import RenderableType
from rich.table import Table as RichTable
from rich.text import Text

from pairscale.reports.document import Table, Value, series_colour

# Series differ in shape too, for a terminal without colours.
_PATTERNS = "█▒▓░▚▞▀▄"
_MARKERS = "●○+x*#@%"
_WIDEST_CHART = 100
_ROOM_FOR_TOTAL = 10
_PLOT_HEIGHT = 15
_LOW_PLOT_HEIGHT = 11
_MOST_POINTS_ALL_TICKED = 10
_X_TICK_STEPS = 8


def stacked_bars(table: Table, room: int) -> list[RenderableType]:
    """A labelled bar for each row, with a piece for each series, and then the legend."""
    labels = [str(row[0]) for row in table.rows]
    stacks = []
    for row in table.rows:
        stacks.append([_number_or_zero(value) for value in row[1:]])
    label_width = min(max(map(cell_len, labels)), room // 3)
    bar_room = min(room, _WIDEST_CHART) - label_width - _ROOM_FOR_TOTAL
    longest = max(map(sum, stacks)) or 1

    grid = RichTable.grid(padding=(0, 1))
    grid.add_column(width=label_width, overflow="fold")
    for label, values in zip(labels, stacks, strict=True):
        line = _stacked_bar(values, scale=bar_room / longest)
        total = table.columns[1].text(sum(values))
        line.append(f" {total}")
        grid.add_row(Text(label), line)
    return [grid, _legend(table, _PATTERNS)]


def _number_or_zero(value: Value) -> float:
    if isinstance(value, float):
        return value
    return 0.0


def _stacked_bar(values: list[float], scale: float) -> Text:
    line = Text()
    for index in range(len(values)):
        # Each piece's end is rounded, not its length, so that the errors do not add up.
        end = round(sum(values[: index + 1]) * scale)
        piece = _symbol(_PATTERNS, index) * (end - line.cell_len)
        line.append(piece, series_colour(index))
    return line


def plot(table: Table, room: int) -> list[RenderableType]:
    """The legend, and then every series on one pair of axes."""
    import plotext

    plotext.clear_figure()
    plotext.theme("clear")
    plotext.limit_size(False, False)
    height = _LOW_PLOT_HEIGHT if table.is_low else _PLOT_HEIGHT
    plotext.plot_size(min(room, _WIDEST_CHART), height)
    # The first series is drawn last, to lie on top.
    for index in reversed(range(len(table.columns) - 1)):
        _draw_series(table, index)
    _draw_axes(table)
    drawn = plotext.build().rstrip("\n")
    return [_legend(table, _MARKERS), Text.from_ansi(drawn, no_wrap=True, overflow="crop")]


def _draw_series(table: Table, index: int) -> None:
    import plotext

    column = index + 1
    rows = [row for row in table.rows if row[column] is not None]
    if not rows:
        return
    xs = [row[0] for row in rows]
    ys = [row[column] for row in rows]
    hex_digits = series_colour(index).removeprefix("#")
    colour = tuple(bytes.fromhex(hex_digits))
    if table.chart == "lines":
        plotext.plot(xs, ys, color=colour, marker="braille")
    plotext.scatter(xs, ys, color=colour, marker=_symbol(_MARKERS, index))


def _draw_axes(table: Table) -> None:
    import plotext

    x_column = table.columns[0]
    x_ticks = table.numbers([0])
    if len(x_ticks) > _MOST_POINTS_ALL_TICKED:
        step = (len(x_ticks) - 1) // _X_TICK_STEPS
        x_ticks = x_ticks[::step]
    plotext.xticks(x_ticks, [x_column.text(x) for x in x_ticks])
    y_ticks = table.y_ticks()
    plotext.ylim(y_ticks[0], y_ticks[-1])
    if table.is_low:
        y_ticks = [y_ticks[0], y_ticks[-1]]  # those between would not fall on a line
    else:
        plotext.xlabel(x_column.name)
    plotext.yticks(y_ticks, [f"{y:.3g}" for y in y_ticks])


def _legend(table: Table, symbols: str) -> Text:
    keys = []
    for index, column in enumerate(table.columns[1:]):
        symbol = (_symbol(symbols, index), series_colour(index))
        keys.append(Text.assemble(symbol, " ", column.name))
    return Text("   ").join(keys)


def _symbol(symbols: str, index: int) -> str:
    return symbols[index % len(symbols)]
