"""The coloured figures of the experiment, drawn with half blocks."""

from collections.abc import Sequence

from rich.text import Text
from textual.geometry import Size

Bitmap = Sequence[str]

_COLOURED = "#"
_BLANK = "."
# By whether the upper and the lower pixel are coloured.
_HALF_BLOCKS = {
    (False, False): " ",
    (False, True): "▄",
    (True, False): "▀",
    (True, True): "█",
}
_WIDEST_PAIR = 200  # as in the stylesheet
_COLUMNS_AROUND_FIGURE = 8
_ROWS_AROUND_FIGURES = 14


def figure_text(figure: Bitmap, zoom: int) -> Text:
    """A pixel is half a character cell, which is square.

    Shape alone carries the figure, so it needs no colour.
    """
    rows = []
    for row in figure:
        widened = "".join(pixel * zoom for pixel in row)
        rows += [widened] * zoom
    if len(rows) % 2 == 1:
        rows.append(_BLANK * len(rows[0]))
    lines = []
    for top in range(0, len(rows), 2):
        lines.append(_line(rows[top], rows[top + 1]))
    return Text("\n".join(lines), no_wrap=True)


def _line(upper_row: str, lower_row: str) -> str:
    cells = []
    for upper, lower in zip(upper_row, lower_row, strict=True):
        cells.append(_HALF_BLOCKS[upper == _COLOURED, lower == _COLOURED])
    return "".join(cells)


def common_zoom(figures: Sequence[Bitmap], terminal: Size) -> int:
    """The largest zoom at which each figure fits its card. They share it, as areas are compared."""
    card_width = min(terminal.width, _WIDEST_PAIR) // 2
    pixels_across = card_width - _COLUMNS_AROUND_FIGURE
    pixels_down = 2 * (terminal.height - _ROWS_AROUND_FIGURES)
    limits = []
    for figure in figures:
        width = max(1, len(figure[0]))
        limits.append(pixels_across // width)
        limits.append(pixels_down // len(figure))
    return max(1, min(limits, default=1))
