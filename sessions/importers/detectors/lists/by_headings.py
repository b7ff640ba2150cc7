"""Lists that are known by their headings."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from pairscale.core.phrases import listed
from pairscale.sessions.importers.cells import on_saaty_scale, read_cell
from pairscale.sessions.importers.detectors.lists.headings import (
    EXACT,
    LOOSE,
    candidates,
    meaning_of,
    rank_of,
)
from pairscale.sessions.importers.detectors.lists.table import (
    PairTable,
    are_mostly_numbers,
    are_row_numbers,
    is_number,
)
from pairscale.sessions.importers.detectors.lists.winners import names_winners
from pairscale.sessions.importers.parts import Certainty
from pairscale.sessions.importers.sheets.sheet import Sheet

_WIDEST_LIST = 60
_MOST_COLUMNS = 2000
_ROWS_ALWAYS_SEARCHED = 2000
_LABELS = frozenset(["expert", "criterion", "winner"])
_ANSWERS = frozenset(["value", "grade", "winner"])


def headed_tables(sheet: Sheet, words: frozenset[str]) -> list[PairTable]:
    """Each reaches down to the next headings in its columns, or to the end of the sheet."""
    ends = [len(sheet.rows)] * min(len(sheet.column_numbers), _MOST_COLUMNS)
    tables = []
    for row in reversed(_rows_with_headings(sheet)):
        for wide_span in _spans(sheet, row):
            span = _without_neighbours(sheet, row, wide_span)
            found = candidates(sheet.rows[row], span)
            if not _heads_list(found):
                continue
            columns = _first_choices(found)
            if _is_row_of_answers(sheet, row, columns):
                continue
            table = PairTable(
                sheet=sheet,
                rows=range(row + 1, ends[columns["first"]]),
                columns=columns,
                span=span,
                evidence="its headings say so",
                certainty=Certainty.LABELS,
                heading_row=row,
                words=words,
            )
            table = _with_names(table, found)
            for column in range(min(columns.values()), max(columns.values()) + 1):
                ends[column] = row
            if table.rows and not _is_other_table(table):
                tables.append(_with_answers(table, found))
    tables = [table for table in tables if _ANSWERS & table.columns.keys() or _is_ranked(table)]
    return sorted(tables, key=lambda table: (table.heading_row, table.span.start))


def _is_ranked(table: PairTable) -> bool:
    """Whether its two columns of names are the winners and the losers."""
    return meaning_of(table.heading(table.columns["second"])) == "loser"


def _rows_with_headings(sheet: Sheet) -> list[int]:
    """The rows that may head a list. Far down, only headings from further up are looked for."""
    texts: set[str] = set()
    for row in sheet.rows[:_ROWS_ALWAYS_SEARCHED]:
        texts.update(row[:_MOST_COLUMNS])
    worded = [text for text in texts if text[:1].isalpha() or text.startswith("#")]
    headings = list(filter(meaning_of, worded))
    seconds = {text for text in headings if meaning_of(text) in ("second", "loser")}
    answers = {text for text in headings if meaning_of(text) in _ANSWERS}
    if not seconds or not answers:
        return []
    found = []
    for index, row in enumerate(sheet.rows):
        if not seconds.isdisjoint(row) and not answers.isdisjoint(row):
            found.append(index)
    return found


def _heads_list(found: dict[str, list[int]]) -> bool:
    if "first" in found:
        return "second" in found and not _ANSWERS.isdisjoint(found)
    return "winner" in found and "loser" in found


def _spans(sheet: Sheet, row: int) -> list[range]:
    """The columns of each list, where several stand beside each other."""
    texts = sheet.rows[row][:_MOST_COLUMNS]
    firsts = [at for at, text in enumerate(texts) if meaning_of(text) in ("first", "winner")]
    seconds = [at for at, text in enumerate(texts) if meaning_of(text) in ("second", "loser")]
    if not firsts or not seconds:
        return []
    last_start = min(firsts[-1], seconds[-1])

    spans = []
    start = 0
    for column in range(1, last_start + 1):
        span = range(max(start, column - _WIDEST_LIST), column)
        is_apart = sheet.gap_before_column(column) or not texts[column - 1]
        is_repeated = texts[column] in texts[span.start : column]
        if texts[column] and (is_apart or is_repeated) and _heads_list(candidates(texts, span)):
            spans.append(span)
            start = column
    end = min(len(sheet.column_numbers), last_start + _WIDEST_LIST, _MOST_COLUMNS)
    return [*spans, range(max(start, last_start - _WIDEST_LIST), end)]


def _without_neighbours(sheet: Sheet, row: int, span: range) -> range:
    """The span without the tables that an empty column parts from a list that is whole."""
    texts = sheet.rows[row]
    starts = [span.start, *(at for at in span[1:] if sheet.gap_before_column(at))]
    pieces = [range(start, stop) for start, stop in pairwise([*starts, span.stop])]
    whole = [piece for piece in pieces if _is_whole_list(candidates(texts, piece))]
    if len(whole) != 1:
        return span
    own = candidates(texts, whole[0])
    ends = [whole[0].start, whole[0].stop - 1]
    for meaning, columns in candidates(texts, span).items():
        is_missing = meaning in _LABELS and meaning not in own
        if is_missing and rank_of(texts[columns[0]]) == EXACT:
            ends.append(columns[0])
    return range(min(ends), max(ends) + 1)


def _is_whole_list(found: dict[str, list[int]]) -> bool:
    return _heads_list(found) and ("value" in found or "grade" in found)


def _is_row_of_answers(sheet: Sheet, row: int, columns: dict[str, int]) -> bool:
    """Objects called A and B, under a criterion called Weight, read like headings."""
    first = columns["first"]
    second = columns["second"]
    if rank_of(sheet.text(row, first)) == EXACT or sheet.gap_before_row(row):
        return False
    for column in range(second + 1, max(columns.values()) + 3):
        if sheet.gap_before_column(column):
            return False
        if is_number(sheet.text(row, column)):
            return bool(sheet.text(row - 1, first) and sheet.text(row - 1, column))
    return False


def _first_choices(found: dict[str, list[int]]) -> dict[str, int]:
    columns = {meaning: ranked[0] for meaning, ranked in found.items()}
    if "first" not in columns:
        columns["first"] = columns.pop("winner")
        columns["second"] = columns.pop("loser")
    return columns


def _with_names(table: PairTable, found: dict[str, list[int]]) -> PairTable:
    """Where no heading is exact, names go before numbers: "A" and "B" before "i" and "j"."""
    if "first" not in found:
        return table
    columns = dict(table.columns)
    for meaning in ("first", "second"):
        if rank_of(table.heading(columns[meaning])) == EXACT:
            continue
        for column in found[meaning]:
            texts = table.filled(column)
            if texts and not are_mostly_numbers(texts):
                columns[meaning] = column
                break
    return replace(table, columns=columns)


def _is_other_table(table: PairTable) -> bool:
    """A matrix of objects A and B has the same headings as a list, and so may a table of scores."""
    first = table.columns["first"]
    second = table.columns["second"]
    if rank_of(table.heading(first)) == EXACT and rank_of(table.heading(second)) == EXACT:
        return False
    cells = table.names_in(table.rows[:3])
    top_pair = table.folded_pair(table.rows[0])
    starts_with_name = any(read_cell(text).kind == "text" for text in top_pair)
    if starts_with_name:
        return _has_row_labels(table) and any(map(is_number, cells))
    if any(read_cell(text).value % 1 for text in cells):
        return True
    return _has_row_labels(table) or _has_diagonal(table) or _scores_named_rows(table)


def _has_row_labels(table: PairTable) -> bool:
    """Whether a column on the left repeats the headings of the two columns of names."""
    first = table.columns["first"]
    wanted = {table.heading(first), table.heading(table.columns["second"])}
    for column in range(table.span.start, first):
        labels = [table.sheet.text(row, column) for row in table.sample]
        if wanted <= set(labels):
            return True
    return False


def _has_diagonal(table: PairTable) -> bool:
    top = table.rows[0]
    one = read_cell(table.text(top, "first"))
    other = read_cell(table.text(top + 1, "second"))
    is_beside = table.columns["second"] == table.columns["first"] + 1
    return is_beside and one == other and one.kind != "text" and one.value in (0, 1)


def _scores_named_rows(table: PairTable) -> bool:
    """Whether each row has a name of its own, before the numbers that would be its pair."""
    before = table.columns["first"] - 1
    if before not in table.spare_columns() and meaning_of(table.heading(before)) != "criterion":
        return False
    labels = table.filled(before)
    are_names = len(labels) > 1 and not any(map(is_number, labels))
    return are_names and len(set(labels)) == len(labels)


def _with_answers(table: PairTable, found: dict[str, list[int]]) -> PairTable:
    """The table with the one column that holds the answers, or a fault if several could."""
    columns = {key: column for key, column in table.columns.items() if key != "value"}
    table = replace(table, columns=columns)
    possible = _best_headed(table, found.get("value", []))
    if not possible and "grade" not in columns:
        possible = _unheaded_strengths(table)
    if not possible:
        return table
    columns = {key: column for key, column in columns.items() if column != possible[0]}
    table = replace(table, columns=columns | {"value": possible[0]})
    if len(possible) > 1:
        return with_unclear_answer(table, possible)
    return table


def _best_headed(table: PairTable, headed: Sequence[int]) -> list[int]:
    """Of the columns headed as answers, those that have the best claim."""
    exact = [column for column in headed if rank_of(table.heading(column)) == EXACT]
    if exact:
        return exact
    possible = [column for column in headed if not _is_something_else(table, column)]
    with_numbers = [column for column in possible if are_mostly_numbers(table.filled(column))]
    possible = with_numbers or possible
    best = min((rank_of(table.heading(column)) for column in possible), default=LOOSE)
    return [column for column in possible if rank_of(table.heading(column)) == best]


def _is_something_else(table: PairTable, column: int) -> bool:
    """Whether a column with a synonym of "value" over it holds row numbers or winners."""
    texts = table.filled(column)
    are_words = bool(texts) and all(text.casefold() in table.words for text in texts)
    if names_winners(table, column) and not are_words:
        return True
    if not are_row_numbers(texts):
        return False
    others = [at for at in table.spare_columns() if at != column]
    rivals = [at for at in others if _holds_strengths(table, at)]
    if column < table.columns["first"]:
        return bool(rivals) or rank_of(table.heading(column)) == LOOSE
    return bool(rivals) and table.heading(column).casefold() == "comparison"


def _holds_strengths(table: PairTable, column: int) -> bool:
    texts = table.filled(column)
    if not texts or not all(map(is_number, texts)):
        return False
    cells = [read_cell(text) for text in texts]
    return all(cell.value > 0 and on_saaty_scale(cell) for cell in cells)


def _unheaded_strengths(table: PairTable) -> list[int]:
    """Beside a winner, the columns of numbers from 1 to 9, whatever their headings."""
    has_winners = "winner" in table.columns or _is_ranked(table)
    if not has_winners:
        return []
    spare = table.spare_columns()
    if "scale" in table.columns:
        spare.append(table.columns["scale"])
    after_names = [column for column in spare if column > table.columns["second"]]
    return [column for column in after_names if _holds_strengths(table, column)]


def with_unclear_answer(table: PairTable, possible: Sequence[int]) -> PairTable:
    """The table with the fault that any of these columns could hold its answers."""
    names = listed([table.column_name(column) for column in possible])
    message = (
        f"it is unclear which column holds the answer: {names} could. "
        f"Say which, as in {table.columns_flag(value=possible[0])}."
    )
    return replace(table, fault=table.sheet.refusal(table.rows[0], possible[1], message))
