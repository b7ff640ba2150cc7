"""A report's plots as a PNG or SVG for publication."""

import io
import warnings
from importlib.util import find_spec
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.reports.document import COLOURS, Report, Table


def check_plot_file(path: Path) -> None:
    """Before any work is done."""
    if path.suffix.lower() not in (".png", ".svg"):
        raise PairscaleError(f"A plot is a .png or an .svg file. Rename {path}.")
    if find_spec("matplotlib") is None:
        raise PairscaleError(
            "Plot files need matplotlib. Add it with `.venv/bin/pip install matplotlib`, or under pipx with "
            "`pipx inject pairscale matplotlib`."
        )


def figure_bytes(report: Report, path: Path) -> bytes:
    from matplotlib.figure import Figure
    from matplotlib.ticker import MaxNLocator

    blocks = (block for section in report.sections for block in section.blocks)
    plots = [
        block for block in blocks if isinstance(block, Table) and block.chart in ("lines", "points")
    ]
    if not plots:
        raise PairscaleError("There is nothing to plot. Give at least two values of --delta.")
    figure = Figure(figsize=(7, 0.8 + 3.2 * len(plots)), layout="constrained")
    figure.suptitle(
        "\n".join([report.title, *(note.text for note in report.lead)]),
        fontsize=9,
        parse_math=False,
    )
    for axes, table in zip(figure.subplots(len(plots), squeeze=False)[:, 0], plots, strict=True):
        for i, column in enumerate(table.columns[1:]):
            ys = [
                value if isinstance(value := row[i + 1], float) else float("nan")
                for row in table.rows
            ]
            axes.plot(
                table.numbers([0]),
                ys,
                label=column.name,
                color=COLOURS[i],
                linestyle=("-", "--")[i] if table.chart == "lines" else "",
                marker="os"[i],
                markersize=2 if len(ys) > 100 else 5,
                fillstyle=("full", "none")[i],
            )
        axes.set(
            title=table.title, xlabel=table.columns[0].name, ylabel=table.y_name, ylim=(0, None)
        )
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(axis="y", alpha=0.3)
        axes.legend(framealpha=0.9)
    stream = io.BytesIO()
    with warnings.catch_warnings(
        action="ignore", category=UserWarning
    ):  # a title's glyph that the font lacks
        figure.savefig(stream, format=path.suffix.lower()[1:], dpi=300)
    return stream.getvalue()
