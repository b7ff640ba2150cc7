"""Documents as Markdown."""

import re
from collections.abc import Iterator

from pairscale.reports.document import Block, Drawing, Note, Report

_MOST_PLOTTED_ROWS = 60


def escape(text: str) -> str:
    """Text that stays text: no HTML, link, emphasis, formula, list or new table cell."""
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = re.sub(r"([\\`*_\[\]|#~$])", r"\\\1", text)
    return re.sub(r"^(\d+(?=[.)] )|(?=[-+] ))", r"\1\\", text).replace("://", "\\://")


def _lines(block: Block) -> Iterator[str]:
    if isinstance(block, Note):
        yield {"strong": "**{}**", "warning": "> **{}**"}.get(block.tone, "{}").format(
            escape(block.text)
        )
        return
    if block.title:
        yield from (f"### {escape(block.title)}", "")
    if isinstance(block, Drawing):
        fence = "`" * max(
            [3, *(len(run) + 1 for line in block.lines for run in re.findall("`+", line))]
        )
        yield from (fence + "text", *block.lines, fence)
        return
    if block.chart == "points" and len(block.rows) > _MOST_PLOTTED_ROWS:
        yield f"{len(block.rows):,} points; the HTML, CSV and XLSX formats show them."
        return
    yield "| " + " | ".join(escape(column.name) for column in block.columns) + " |"
    yield "|" + "|".join("---:" if column.format else "---" for column in block.columns) + "|"
    for row in block.texts():
        yield "| " + " | ".join(map(escape, row)) + " |"
    if block.note:
        yield from ("", escape(block.note))


def markdown(report: Report) -> str:
    parts = [f"# {escape(report.title)}"]
    parts += [
        "\n".join(_lines(note))
        for note in (*report.lead, *(Note(text, "warning") for text in report.warnings))
    ]
    for section in report.sections:
        parts += [
            f"## {escape(section.title)}",
            *("\n".join(_lines(block)) for block in section.blocks),
        ]
    return "\n\n".join(parts) + "\n"
