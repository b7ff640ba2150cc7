"""Documents as Rich renderables. Users' text only ever goes in as `Text`, so it is never markup."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from rich.cells import cell_len
from rich.console import Console, ConsoleOptions, Group, RenderableType, RenderResult
from rich.table import Table as RichTable
from rich.text import Text

from pairscale.reports.document import (
    COLOURS,
    Block,
    Column,
    Drawing,
    Note,
    Report,
    Table,
    round_ticks,
)

_TONES = {"plain": "", "strong": "bold", "warning": f"bold {COLOURS[0]}", "quiet": "dim"}
_SHADES, _PATTERNS, _MARKERS = " ░▒▓█", "█▒▓░▚▞▀▄", "●○+x*#@%"
_PLOT_HEIGHT, _WIDEST_CHART, _GAP = 15, 100, 2
_MEASURE = Console()


def bar(fill: float, width: int) -> str:
    return "▇" * round(fill * width) or "▏" * (fill > 0)


def cell_texts(table: Table, bar_width: int) -> list[list[Text]]:
    rows, all_texts = [], table.texts()
    barred = [i for i, column in enumerate(table.columns) if column.bar is not None]
    digits = {i: max((len(texts[i]) for texts in all_texts), default=0) for i in barred}
    for texts, fills in zip(all_texts, table.fills(), strict=True):
        cells = [Text(text.rjust(digits.get(i, 0))) for i, text in enumerate(texts)]
        for cell, fill, column in zip(cells, fills, table.columns, strict=True):
            if column.bar is not None and bar_width:
                cell.append(" " + bar(fill or 0, bar_width), COLOURS[column.bar])
            elif fill is not None and table.chart == "heat":
                cell.append(" " + _SHADES[1 + round(fill * 3)] * 2, COLOURS[0])
        rows.append(cells)
    return rows


def column_widths(table: Table, room: int) -> tuple[list[int], int]:
    """The width of each column and of the bars. Long text wraps; numbers never do."""
    rows = cell_texts(table, 0)
    content = [max((row[i].cell_len for row in rows), default=0) for i in range(len(table.columns))]
    barred = [i for i, column in enumerate(table.columns) if column.bar is not None]
    widths = [
        max(content[i], cell_len(column.name) * (i not in barred))
        for i, column in enumerate(table.columns)
    ]
    least = [
        max(
            content[i] if column.format else min(content[i], 14),
            min(10, max(map(cell_len, column.name.split() or [""]))),
        )
        for i, column in enumerate(table.columns)
    ]
    room -= _GAP * (len(widths) - 1) + 9 * len(barred)
    for _ in range(sum(widths) - room if sum(least) <= room else 0):
        widths[max(range(len(widths)), key=lambda i: widths[i] - least[i])] -= 1
    if sum(least) > room:
        widths = [
            max(low, min(width, 24 if i == 0 else 16))
            for i, (low, width) in enumerate(zip(least, widths, strict=True))
        ]
    bar_width = 8 + min(22, max(0, room - sum(widths)) // len(barred)) if barred else 0
    return [width + (bar_width + 1) * (i in barred) for i, width in enumerate(widths)], bar_width


def _grids(table: Table, room: int) -> Iterator[Text]:
    """A table too wide for the screen goes on below, with its first column repeated.

    Not Rich's own table, which takes seconds over the matrix of 100 objects and would freeze the app.
    """
    widths, bar_width = column_widths(table, room)
    rows, parts = cell_texts(table, bar_width), [[0]]
    for index in range(1, len(widths)):
        if len(parts[-1]) > 1 and sum(widths[i] + _GAP for i in parts[-1]) + widths[index] > room:
            parts.append([0])
        parts[-1].append(index)

    def lines(cells: Sequence[Text], part: list[int]) -> Iterator[Text]:
        wrapped = [
            [cells[i]] if cells[i].cell_len <= widths[i] else _wrapped(cells[i], widths[i])
            for i in part
        ]
        for pieces in zip_longest(*wrapped, fillvalue=Text()):
            line = Text(no_wrap=True, overflow="crop")
            for i, piece in zip(part, pieces, strict=True):
                space = " " * (widths[i] - piece.cell_len)
                before, after = (space, "") if is_right_aligned(table.columns[i]) else ("", space)
                line.append(before).append_text(piece).append(after + " " * _GAP)
            line.rstrip()
            yield line

    for part in parts:
        yield from [Text()] * (part is not parts[0])
        yield from lines([Text(column.name, "bold") for column in table.columns], part)
        yield Text("─" * min(room, sum(widths[i] + _GAP for i in part) - _GAP), "dim")
        for row in rows:
            yield from lines(row, part)


def is_right_aligned(column: Column) -> bool:
    return bool(column.format) and column.bar is None


def _wrapped(cell: Text, width: int) -> list[Text]:
    return list(cell.wrap(_MEASURE, width, overflow="fold"))


def _legend(table: Table, symbols: str) -> Text:
    keys = (
        Text.assemble((symbols[i % len(symbols)], COLOURS[i % len(COLOURS)]), " ", column.name)
        for i, column in enumerate(table.columns[1:])
    )
    return Text("   ").join(keys)


def _stack(table: Table, room: int) -> Iterator[RenderableType]:
    parts = [
        [value if isinstance(value, float) else 0.0 for value in row[1:]] for row in table.rows
    ]
    label_width = min(max(cell_len(str(row[0])) for row in table.rows), room // 3)
    scale = (min(room, _WIDEST_CHART) - label_width - 10) / (max(map(sum, parts)) or 1)
    grid = RichTable.grid(padding=(0, 1))
    grid.add_column(width=label_width, overflow="fold")
    for row, values in zip(table.rows, parts, strict=True):
        line = Text()
        for i in range(len(values)):
            length = round(sum(values[: i + 1]) * scale) - line.cell_len
            line.append(_PATTERNS[i % len(_PATTERNS)] * length, COLOURS[i % len(COLOURS)])
        grid.add_row(Text(str(row[0])), line.append(f" {table.columns[1].text(sum(values))}"))
    yield from (grid, _legend(table, _PATTERNS))


def _plot(table: Table, room: int) -> Iterator[RenderableType]:
    import plotext

    plotext.clear_figure()
    plotext.theme("clear")
    plotext.limit_size(False, False)
    plotext.plot_size(min(room, _WIDEST_CHART), _PLOT_HEIGHT)
    for i in reversed(range(len(table.columns) - 1)):
        points = [(row[0], row[i + 1]) for row in table.rows if row[i + 1] is not None]
        if points:
            colour = tuple(bytes.fromhex(COLOURS[i % len(COLOURS)][1:]))
            if table.chart == "lines":
                plotext.plot(*zip(*points, strict=True), color=colour, marker="braille")
            plotext.scatter(
                *zip(*points, strict=True), color=colour, marker=_MARKERS[i % len(_MARKERS)]
            )
    xs = table.numbers([0])
    ticks = xs[:: max(1, (len(xs) - 1) // 8)] if len(xs) > 10 else xs
    plotext.xticks(ticks, [table.columns[0].text(x) for x in ticks])
    ys = table.numbers(range(1, len(table.columns))) or [0.0]
    up = round_ticks(min(0.0, *ys), max(ys))
    plotext.ylim(up[0], up[-1])
    plotext.yticks(up, [f"{y:.3g}" for y in up])
    plotext.xlabel(table.columns[0].name)
    yield _legend(table, _MARKERS)
    yield Text.from_ansi(plotext.build().rstrip("\n"), no_wrap=True, overflow="crop")


class _Drawn:
    """A table or chart that fits itself to the width it is given."""

    def __init__(self, table: Table) -> None:
        self._table = table

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        table = self._table
        if table.title:
            yield Text(table.title, "bold")
        draw = {"stack": _stack, "lines": _plot, "points": _plot}.get(table.chart or "", _grids)
        yield from (
            draw(table, options.max_width) if table.rows else [Text("Nothing to show.", "dim")]
        )
        if table.note:
            yield Text(table.note, "dim")


def renderable(block: Block) -> RenderableType:
    if isinstance(block, Note):
        return Text(("! " if block.tone == "warning" else "") + block.text, _TONES[block.tone])
    if isinstance(block, Drawing):
        return Group(
            Text(block.title, "bold"), *(Text(line, overflow="fold") for line in block.lines)
        )
    return _Drawn(block)


def blocks_view(blocks: Sequence[Block]) -> Group:
    """Blocks with a blank line between them, but for notes that follow each other."""
    parts: list[RenderableType] = []
    for before, block in zip([None, *blocks], blocks, strict=False):
        if before is not None and not (isinstance(before, Note) and isinstance(block, Note)):
            parts.append(Text())
        parts.append(renderable(block))
    return Group(*parts)


def report_view(report: Report) -> Group:
    parts: list[RenderableType] = [Text(report.title, "bold"), blocks_view(report.lead)]
    for index, section in enumerate(report.sections):
        heading = [Text(section.title, "bold underline"), Text()] if index and section.title else []
        parts += [Text(), *heading, blocks_view(section.blocks)]
    return Group(*parts)
