"""A coloured figure as a picture inside the page. Compressed, it leaves no cells to count."""

import base64
import struct
import zlib
from collections.abc import Sequence
from functools import lru_cache

Bitmap = tuple[str, ...]

_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_PALETTE = bytes([0, 0, 0, 0xD9, 0x5F, 0x2B])  # the colour stands out on light and on dark
_CLEAR_BACKGROUND = b"\0"
_NO_FILTER = b"\0"
_BITS = 8
_WITH_PALETTE = 3


def common_canvas(figures: Sequence[Bitmap]) -> tuple[int, int]:
    """The width and height that all share. Areas are compared, so the zoom must be the same."""
    width = max(len(figure[0]) for figure in figures)
    height = max(len(figure) for figure in figures)
    return max(1, width), height


@lru_cache(maxsize=256)
def figure_address(figure: Bitmap, canvas: tuple[int, int]) -> str:
    """A `data:` address with the figure in the middle of the canvas."""
    width, height = canvas
    above = (height - len(figure)) // 2
    below = height - len(figure) - above
    pixels = bytearray()
    for row in [*[""] * above, *figure, *[""] * below]:
        pixels += _NO_FILTER + bytes(pixel == "#" for pixel in row.center(width))
    chunks = [
        _chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, _BITS, _WITH_PALETTE, 0, 0, 0)),
        _chunk(b"PLTE", _PALETTE),
        _chunk(b"tRNS", _CLEAR_BACKGROUND),
        _chunk(b"IDAT", zlib.compress(pixels, level=9)),
        _chunk(b"IEND", b""),
    ]
    return "data:image/png;base64," + base64.b64encode(_SIGNATURE + b"".join(chunks)).decode()


def _chunk(kind: bytes, data: bytes) -> bytes:
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))
