"""Documents as Markdown."""

import re
from collections.abc import Iterable

from pairscale.reports.document import Block, Column, Drawing, Note, Report, Table

_MOST_PLOTTED_ROWS = 60
_MARKUP = re.compile(r"([\\`*_\[\]|#~$])")
# What comes before the ".", ")", "-" or "+" that would make the text an item of a list.
_BEFORE_LIST_MARK = re.compile(r"^(\d+(?=[.)] )|(?=[-+] ))")


def markdown(report: Report) -> str:
    """The whole document. Charts become tables of their numbers."""
    paragraphs = [f"# {escape(report.title)}"]
    for note in report.lead:
        paragraphs.append(_note(note))
    for warning in report.warnings:
        paragraphs.append(_note(Note(warning, "warning")))
    for section in report.sections:
        paragraphs.append(f"## {escape(section.title)}")
        for block in section.blocks:
            paragraphs += _paragraphs(block)
    return "\n\n".join(paragraphs) + "\n"


def escape(text: str) -> str:
    """Text that stays text: no HTML, link, emphasis, formula, list or new table cell."""
    text = text.replace("&", "&amp;")
    text = text.replace("<", "&lt;")
    text = text.replace(">", "&gt;")
    text = _MARKUP.sub(r"\\\1", text)
    text = _BEFORE_LIST_MARK.sub(r"\1\\", text)
    return text.replace("://", "\\://")


def _paragraphs(block: Block) -> list[str]:
    if isinstance(block, Note):
        return [_note(block)]
    paragraphs = []
    if block.title:
        paragraphs.append(f"### {escape(block.title)}")
    if isinstance(block, Drawing):
        paragraphs.append(_drawing(block))
    elif block.chart == "points" and len(block.rows) > _MOST_PLOTTED_ROWS:
        paragraphs.append(f"{len(block.rows):,} points; the HTML, CSV and XLSX formats show them.")
    else:
        paragraphs.append(_table(block))
        if block.note:
            paragraphs.append(escape(block.note))
    return paragraphs


def _note(note: Note) -> str:
    text = escape(note.text)
    if note.tone == "strong":
        return f"**{text}**"
    if note.tone == "warning":
        return f"> **{text}**"
    return text


def _drawing(drawing: Drawing) -> str:
    """A code block, whose fence is longer than any run of backticks inside it."""
    fence = "```"
    while any(fence in line for line in drawing.lines):
        fence += "`"
    return "\n".join([fence + "text", *drawing.lines, fence])


def _table(table: Table) -> str:
    headings = _row(column.name for column in table.columns)
    alignments = "|".join(_alignment(column) for column in table.columns)
    rows = [_row(texts) for texts in table.texts()]
    return "\n".join([headings, f"|{alignments}|", *rows])


def _alignment(column: Column) -> str:
    return "---:" if column.format else "---"


def _row(texts: Iterable[str]) -> str:
    cells = " | ".join(escape(text) for text in texts)
    return f"| {cells} |"
