"""Where a list ends, and where the next one in the same columns starts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pairscale.sessions.importers.cells import is_summary, read_cell
from pairscale.sessions.importers.detectors.lists.table import SAMPLE_ROWS, PairTable, is_number
from pairscale.sessions.importers.parts import Certainty

_Key = tuple[str, ...]


@dataclass
class _Run:
    """Rows with a pair each, that nothing parts."""

    rows: list[int]
    is_titled: bool  # some text stands between it and the run before


class _Gathered:
    """The runs that make one list."""

    def __init__(self, table: PairTable) -> None:
        self.table = table
        self.rows: list[int] = []
        self.names: set[str] = set()
        self.passed_over: list[int] = []  # rows below it that look like answers
        self._keys: set[_Key] = set()
        self._keyed_rows = 0

    def add(self, rows: Sequence[int]) -> None:
        self.rows += rows
        self.names.update(self.table.names_in(rows))

    def goes_on_with(self, run: _Run) -> bool:
        """Whether the run is more of this list, and not a second answer or another question."""
        rows = run.rows[:SAMPLE_ROWS]
        is_labelled = any(self.table.text(rows[0], key) for key in ("expert", "criterion"))
        if is_labelled and not run.is_titled:
            return True
        has_other_names = self.names.isdisjoint(self.table.names_in(rows))
        if has_other_names and "criterion" not in self.table.columns:
            return not run.is_titled and len(rows) == 1
        self._keys.update(_keys(self.table, self.rows[self._keyed_rows :]))
        self._keyed_rows = len(self.rows)
        repeated = sum(key in self._keys for key in _keys(self.table, rows))
        return 2 * repeated <= len(rows)


def _keys(table: PairTable, rows: Sequence[int]) -> Iterator[_Key]:
    expert = ""
    for row in rows:
        expert = table.text(row, "expert") or expert
        yield (expert, table.text(row, "criterion"), *table.folded_pair(row))


def lists_within(tables: Sequence[PairTable]) -> list[PairTable]:
    """The lists in tables that reach as far as they might, each with only its own rows."""
    found = []
    for table in _joined(tables):
        if table.is_export:
            rows = [row for row in table.rows if not table.repeats_headings(row)]
            found.append(replace(table, rows=rows))
        else:
            found += _divided(table)
    return [table for table in found if table.rows]


def _joined(tables: Sequence[PairTable]) -> list[PairTable]:
    """Tables under the same headings as one, since headings may be repeated within a list."""
    joined: list[PairTable] = []
    latest: dict[int, int] = {}  # by the column of first names
    for table in tables:
        index = latest.get(table.columns["first"])
        if index is not None and _is_continued_by(joined[index], table):
            rows = range(joined[index].rows[0], table.rows[-1] + 1)
            joined[index] = replace(joined[index], rows=rows)
        else:
            latest[table.columns["first"]] = len(joined)
            joined.append(table)
    return joined


def _is_continued_by(upper: PairTable, lower: PairTable) -> bool:
    if lower.heading_row != upper.rows[-1] + 1 or upper.fault or lower.fault:
        return False
    if upper.columns != lower.columns or upper.boxes != lower.boxes:
        return False
    return upper.repeats_headings(upper.rows[-1] + 1)


def _divided(table: PairTable) -> list[PairTable]:
    runs = _runs(table)
    gathered: list[_Gathered] = []
    for run in runs:
        before = gathered[-1] if gathered else None
        if not _is_list_like(table, run, before):
            if before and _looks_like_answers(table, run, before):
                before.passed_over += run.rows
            continue
        if before is None or not before.goes_on_with(run):
            gathered.append(_Gathered(table))
        gathered[-1].add(run.rows)
    return [_finished(table, one) for one in gathered]


def _runs(table: PairTable) -> list[_Run]:
    answered, known = _answered_rows(table)
    runs: list[_Run] = []
    is_parted = True
    is_titled = False
    for row in table.rows:
        is_parted = is_parted or table.sheet.gap_before_row(row)
        if row in answered:
            is_pair = not table.repeats_headings(row)
        else:
            is_pair = bool(table.pair(row)) and not _is_other_text(table, row, known, is_parted)
        if not is_pair:
            is_parted = True
            is_titled = is_titled or any(table.sheet.rows[row][table.span.start : table.span.stop])
            continue
        if is_parted:
            runs.append(_Run([], is_titled))
        runs[-1].rows.append(row)
        is_parted = False
        is_titled = False
    return runs


def _answered_rows(table: PairTable) -> tuple[set[int], set[str]]:
    """The rows with a pair and an answer, and their folded names."""
    rows = set()
    names: set[str] = set()
    for row in table.rows:
        pair = table.pair(row)
        if pair and table.holds(row) == "answer":
            rows.add(row)
            names.update(pair)
    return rows, {name.casefold() for name in names}


def _is_other_text(table: PairTable, row: int, known: set[str], is_parted: bool) -> bool:
    """Whether a row with two cells of names is a line of headings, a remark or a figure."""
    holds = table.holds(row)
    if table.repeats_headings(row):
        return True
    if holds == "answer" or not known:
        return False
    strangers = [name for name in table.folded_pair(row) if name not in known]
    heads_figures = any(map(is_number, table.folded_pair(row + 1)))
    has_worded_names = not any(map(is_number, known))
    if is_parted and heads_figures and has_worded_names:
        return True
    if holds == "blank":
        has_figure = any(map(is_number, strangers)) and has_worded_names
        return has_figure or (len(strangers) == 2 and not _is_named_below(table, row))
    return len(strangers) == 2 and (is_parted or heads_figures)


def _is_named_below(table: PairTable, row: int) -> bool:
    """Whether a row near it has one of its names, as in a question that is still unanswered."""
    names = set(table.folded_pair(row))
    neighbours = [other for other in (row - 1, row + 1) if table.pair(other)]
    is_asked = table.text(row, "about") or table.text(row, "criterion")
    return bool(is_asked) or not names.isdisjoint(table.names_in(neighbours))


def _is_list_like(table: PairTable, run: _Run, before: _Gathered | None) -> bool:
    """Whether the run holds pairs, and is not some other table in the same columns."""
    rows = run.rows[:SAMPLE_ROWS]
    is_stated = table.certainty > Certainty.STRUCTURE
    if before is None and is_stated:
        return True
    has_numbered_names = before is not None and any(map(is_number, before.names))
    if before and not has_numbered_names and _is_table_of_figures(table, rows):
        return False
    if before and any(before.names.issuperset(table.folded_pair(row)) for row in rows):
        return True
    is_lone_row = len(rows) == 1 and not run.is_titled
    takes_numbers = is_stated and (has_numbered_names or is_lone_row)
    fitting = [row for row in rows if _has_names(table, row, takes_numbers)]
    if 2 * len(fitting) <= len(rows):
        return False
    pairs = [table.folded_pair(row) for row in fitting]
    if len(pairs) == 1 or not run.is_titled or table.boxes:
        return any(table.holds(row) != "text" for row in fitting)
    firsts = {first for first, _ in pairs}
    seconds = {second for _, second in pairs}
    is_labelled = "criterion" in table.columns or "expert" in table.columns
    return is_labelled or len(firsts) == 1 or not firsts.isdisjoint(seconds)


def _is_table_of_figures(table: PairTable, rows: Sequence[int]) -> bool:
    """Whether numbers stand for names in all rows under the first, which may be its headings."""
    below = [table.folded_pair(row) for row in rows[1:]]
    return len(below) > 1 and all(any(map(is_number, pair)) for pair in below)


def _looks_like_answers(table: PairTable, run: _Run, before: _Gathered) -> bool:
    """Whether one of the list's names stands with another name and a number, as in no matrix."""
    for row in run.rows[:SAMPLE_ROWS]:
        first, second = table.folded_pair(row)
        has_name = second in before.names or (first in before.names and not is_number(second))
        if has_name and table.holds(row) == "answer":
            return True
    return False


def _has_names(table: PairTable, row: int, takes_numbers: bool) -> bool:
    """Whether both cells can be names: texts or, if it `takes_numbers`, whole numbers too."""
    cells = [read_cell(name) for name in table.folded_pair(row)]
    if takes_numbers:
        return all(cell.value % 1 == 0 for cell in cells)
    return all(cell.kind != "number" for cell in cells)


def _finished(table: PairTable, gathered: _Gathered) -> PairTable:
    """The list, with a fault if an answer in it or just around it lacks one of its objects."""
    rows = gathered.rows
    found = replace(table, rows=rows)
    if gathered.passed_over:
        place = table.area(gathered.passed_over).place
        warning = (
            f"Not read, as they seem to be another table: {place}. "
            "If they are answers, move them directly under the list."
        )
        found = replace(found, warnings=(*found.warnings, warning))
    own = set(rows)
    for row in range(max(rows[0] - 1, table.rows[0]), table.rows[-1] + 1):
        is_outside = not rows[0] < row < rows[-1]
        if row in own:
            continue
        lacks_name = table.holds(row) == "answer" and not table.pair(row)
        if is_outside and not (lacks_name and _belongs(table, row, gathered.names)):
            if row > rows[-1]:
                break
            continue
        if lacks_name and _is_stray_answer(table, row, gathered.names):
            message = "this answer lacks an object. Name both, or delete the row."
            fault = table.sheet.refusal(row, table.columns["first"], message)
            return replace(found, fault=found.fault or fault)
    return found


def _belongs(table: PairTable, row: int, names: set[str]) -> bool:
    return not table.sheet.gap_before_row(row) and not names.isdisjoint(table.folded_pair(row))


def _is_stray_answer(table: PairTable, row: int, names: set[str]) -> bool:
    if not names.isdisjoint(table.folded_pair(row)):
        return True
    texts = table.sheet.rows[row][table.span.start : table.span.stop]
    return not any(map(is_summary, texts))
