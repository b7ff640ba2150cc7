"""Documents as Rich renderables. Users' text only ever goes in as `Text`, so it is never markup."""

from collections.abc import Sequence

from rich.console import Console, ConsoleOptions, Group, RenderableType, RenderResult
from rich.text import Text

from pairscale.reports.document import COLOURS, Block, Drawing, Note, Report, Table
from pairscale.reports.formats.terminal_charts import plot, stacked_bars
from pairscale.reports.formats.terminal_tables import table_lines

_TONES = {
    "plain": "",
    "strong": "bold",
    "warning": f"bold {COLOURS[0]}",
    "quiet": "dim",
}


def report_view(report: Report) -> Group:
    """The whole report but for its warnings. The first section goes without a heading."""
    parts: list[RenderableType] = [Text(report.title, "bold"), blocks_view(report.lead)]
    for index, section in enumerate(report.sections):
        parts.append(Text())
        if index > 0 and section.title:
            parts.append(Text(section.title, "bold underline"))
            parts.append(Text())
        parts.append(blocks_view(section.blocks))
    return Group(*parts)


def blocks_view(blocks: Sequence[Block]) -> Group:
    """Blocks with a blank line between them, but for notes that follow each other."""
    parts: list[RenderableType] = []
    before = None
    for block in blocks:
        both_are_notes = isinstance(before, Note) and isinstance(block, Note)
        if before is not None and not both_are_notes:
            parts.append(Text())
        parts.append(_block_view(block))
        before = block
    return Group(*parts)


def _block_view(block: Block) -> RenderableType:
    if isinstance(block, Note):
        return _note_view(block)
    if isinstance(block, Drawing):
        lines = [Text(line, overflow="fold") for line in block.lines]
        return Group(Text(block.title, "bold"), *lines)
    return _FittedTable(block)


def _note_view(note: Note) -> Text:
    style = _TONES[note.tone]
    if note.tone == "warning":
        return Text(f"! {note.text}", style)
    return Text(note.text, style)


class _FittedTable:
    """A table or chart that fits itself to the width it is given."""

    def __init__(self, table: Table) -> None:
        self._table = table

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        table = self._table
        room = options.max_width
        if table.title:
            yield Text(table.title, "bold")
        if not table.rows:
            yield Text("Nothing to show.", "dim")
        elif table.chart == "stack":
            yield from stacked_bars(table, room)
        elif table.is_plot:
            yield from plot(table, room)
        else:
            yield from table_lines(table, room)
        if table.note:
            yield Text(table.note, "dim")
