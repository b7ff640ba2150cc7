"""Links as lines of text, as JSON, as a table for a mail merge, and as a QR code."""

import json
from collections.abc import Mapping

from pairscale.reports.document import Column, Table, Value
from pairscale.reports.formats.spreadsheets import csv_bytes

_OPEN_LINK = "Anyone (open link)"
_WIDEST_NAME = 24  # a longer name does not push the others' links aside
_BORDERS = (4, 3, 2)  # modules; the standard asks for 4, and scanners manage with 2
_LIGHT_HALVES = {(False, False): "█", (False, True): "▀", (True, False): "▄", (True, True): " "}


def holder_label(name: str) -> str:
    return name or _OPEN_LINK


def links_bytes(urls: Mapping[str, str], form: str) -> bytes:
    """`urls` are by name, with the open link under an empty one."""
    if form == "json":
        links = [{"expert": name or None, "url": url} for name, url in urls.items()]
        return (json.dumps({"links": links}, indent=2) + "\n").encode()
    if form == "csv":
        rows: list[list[Value]] = [[name, url] for name, url in urls.items()]
        return csv_bytes(Table("", (Column("expert"), Column("url")), rows))
    longest = max((len(holder_label(name)) for name in urls), default=0)
    width = min(longest, _WIDEST_NAME)
    lines = [f"{holder_label(name):<{width}}  {url}\n" for name, url in urls.items()]
    return "".join(lines).encode()


def qr_lines(url: str, height: int = 24) -> list[str]:
    """A QR code, to be drawn in white on black. Its border narrows to fit `height` lines."""
    import segno

    try:
        code = segno.make_qr(url, error="L")
    except segno.DataOverflowError:
        return ["This link is too long for a QR code."]
    for border in _BORDERS:
        rows = [[bool(dark) for dark in row] for row in code.matrix_iter(border=border)]
        if len(rows) < 2 * height:
            break
    rows.append([False] * len(rows))  # their number is odd, and a line holds two
    lines = []
    for upper, lower in zip(rows[::2], rows[1::2], strict=True):
        lines.append("".join(_LIGHT_HALVES[halves] for halves in zip(upper, lower, strict=True)))
    return lines
