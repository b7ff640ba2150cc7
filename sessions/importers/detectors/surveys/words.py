"""The file that gives each answer word its value."""

from pathlib import Path
from typing import NamedTuple

from pairscale.core.scales import Kind, value_fault
from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.sheets.containers import read_sheets
from pairscale.sessions.names import folded
from pairscale.sessions.problems import refusal
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import parse, read_text

_SKIP = "skip"


class _Entry(NamedTuple):
    place: str
    word: str
    value: str


def read_words(path: Path, kind: Kind) -> dict[str, float | None]:
    """Answer words, folded, with the value of the first object over the second.

    The file has two columns, or is YAML. A word that stands for no answer has None.
    """
    if path.suffix.lower() in (".yaml", ".yml", ".json"):
        entries = _yaml_entries(path)
    else:
        entries = _table_entries(path)
    words: dict[str, float | None] = {}
    for entry in entries:
        value = _value(path, entry, kind)
        if words.setdefault(folded(entry.word), value) != value:
            message = f'"{entry.word}" is given twice with different values. Keep one.'
            raise refusal(path, entry.place, message)
    if all(value is None for value in words.values()):
        message = "it gives no word a value. Write a word and its value on each line."
        raise refusal(path, "", message)
    return words


def _yaml_entries(path: Path) -> list[_Entry]:
    reader = Reader(path)
    entries = []
    with reader.whole():
        root = parse(path, read_text(path)[0])
        for key, value in reader.entries(root, "Much more: 5"):
            word = reader.text(key, "a word")
            entries.append(_Entry(f"line {key.line}", word, reader.text(value, "a value")))
    return entries


def _table_entries(path: Path) -> list[_Entry]:
    sheets = [sheet for sheet in read_sheets(path)[0] if sheet.rows]
    if not sheets:
        return []
    visible = [sheet for sheet in sheets if not sheet.is_hidden]
    if not visible:
        message = "the only words are on this hidden sheet. Unhide it."
        raise refusal(path, f'sheet "{sheets[0].name}"', message)
    sheet = visible[0]
    entries = []
    for row, number in enumerate(sheet.row_numbers):
        entries.append(_Entry(f"row {number}", sheet.text(row, 0), sheet.text(row, 1)))
    top_value = entries[0].value
    has_headings = read_cell(top_value).kind == "text" and folded(top_value) != _SKIP
    if has_headings:
        return entries[1:]
    return entries


def _value(path: Path, entry: _Entry, kind: Kind) -> float | None:
    cell = read_cell(entry.value)
    if cell.kind == "blank" or folded(entry.value) == _SKIP:
        return None
    fault: str | None = "it must be a number such as 3 or 1/3"
    if cell.kind == "number":
        fault = value_fault(cell.value, kind)
    if fault:
        message = f'"{entry.word}" has the value "{entry.value}", but {fault}.'
        raise refusal(path, entry.place, message)
    return cell.value
