"""Finding comparison matrices on a sheet by their structure: matching labels, or a diagonal."""

from collections.abc import Iterator, Sequence

from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.phrases import listed
from pairscale.sessions.importers.blocks import NOWHERE, Block, completed, end_in_sums
from pairscale.sessions.importers.cells import cells_agree, is_summary, may_be_derived, read_cell
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded


def find_matrices(sheet: Sheet) -> tuple[list[Block], list[Block]]:
    """The matrices, and the tables that have a matrix's labels but not its diagonal:
    normalised copies, mostly.
    """
    finder = _Finder(sheet)
    if found := finder.blocks():
        return found, finder.passed
    labelled_on_the_right = _Finder(sheet.mirrored()).labelled()
    return labelled_on_the_right, finder.passed


def _diagonal_mark(text: str) -> str | None:
    """What people put on a diagonal: "1", "0", a dash or nothing."""
    cell = read_cell(text)
    if cell.kind == "blank":
        return "-" if text else ""
    return f"{cell.value:.0f}" if cell.kind == "number" and cell.value in (0, 1) else None


class _Finder:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet, self._text = sheet, sheet.text
        self.passed: list[Block] = []
        self._taken: dict[int, list[range]] = {}

    def _is_taken(self, row: int, column: int) -> bool:
        return any(column in span for span in self._taken.get(row, ()))

    def _take(self, rows: Sequence[int], columns: Sequence[int]) -> None:
        for row in rows:
            self._taken.setdefault(row, []).append(
                range(min(c for c in columns if c != NOWHERE), max(columns) + 1)
            )

    def _kind(self, row: int, column: int) -> str:
        return read_cell(self._text(row, column)).kind

    def _value(self, row: int, column: int) -> float:
        return read_cell(self._text(row, column)).value

    def _free_cells(self) -> Iterator[tuple[int, int, str]]:
        for r, row in enumerate(self._sheet.rows):
            for c in range(len(row) + 1):
                if not self._is_taken(r, c):
                    yield r, c, self._text(r, c)

    def labelled(self) -> list[Block]:
        return [block for r, c, _ in self._free_cells() if (block := self._by_labels(r, c))]

    def blocks(self) -> list[Block]:
        """Labels are the surest sign, then a diagonal of ones, and a blank diagonal the least."""
        found = self.labelled()
        for mark in ("1", "0", "-", ""):
            starts = ((r, c) for r, c, text in self._free_cells() if _diagonal_mark(text) == mark)
            found += [block for r, c in starts if (block := self._by_diagonal(r, c, mark))]
        return sorted(found, key=lambda block: (block.top, block.left))

    def _run(self, row: int, column: int, down: bool) -> list[str]:
        """Labels from a cell on, up to a blank or a repeat."""
        labels: list[str] = []
        while len(labels) <= MOST_OBJECTS + 1:
            label = folded(self._text(row + down * len(labels), column + (not down) * len(labels)))
            if not label or label in labels:
                break
            labels.append(label)
        return labels

    def _by_labels(self, r: int, c: int) -> Block | None:
        """The same names above and to the left, in any order."""
        if not self._text(r - 1, c) or not self._text(r, c - 1):
            return None
        if (
            self._kind(r - 1, c) == "number" or self._kind(r, c - 1) == "number"
        ):  # labels such as 1, 2, 3 or years
            same = self._text(r - 1, c) == self._text(r, c - 1)
            if (
                not same
                or self._kind(r - 1, c - 1) == "number"
                or self._is_taken(r, c - 1)
                or not self._numbered(r, c)
            ):
                return None
        across, down = self._run(r - 1, c, False), self._run(r, c - 1, True)
        n = max(
            (
                k
                for k in range(2, min(len(across), len(down)) + 1)
                if set(across[:k]) == set(down[:k])
            ),
            default=0,
        )
        if not n:
            return self._triangle(r, c, across, down)
        if across[:n] == down[:n]:
            mark = _diagonal_mark(self._text(r + n - 1, c + n - 1))
            n = (
                self._grown(r, c, n, mark) if mark else n
            )  # past a label that is spelled differently
            n = self._without_summaries(r, c, n)
            columns = list(range(c, c + n))
        else:
            n -= is_summary(down[n - 1])
            columns = [c + across.index(label) for label in down[:n]]
        rows = range(r, r + n)
        texts = sum(self._kind(row, column) == "text" for row in rows for column in columns)
        marks = [
            _diagonal_mark(self._text(row, column))
            for row, column in zip(rows, columns, strict=True)
        ]
        if n < 2 or "blank" in (self._kind(r - 1, c), self._kind(r, c - 1)):
            return None
        self._take(rows, columns)
        if 2 * marks.count(None) > n - (n > 2) or 2 * texts > n * n:
            self.passed.append(Block(self._sheet, rows, columns, down[:n], True))
            return None
        return completed(self._named(rows, columns))

    def _numbered(self, r: int, c: int) -> bool:
        """Whether the numbers along the top and the left are labels: they rise, from a
        corner that is no diagonal.
        """
        rising = self._value(r - 1, c) < self._value(r - 1, c + 1) and self._text(
            r - 1, c + 1
        ) == self._text(r + 1, c - 1)
        return rising and _diagonal_mark(self._text(r, c)) is not None

    def _triangle(self, r: int, c: int, across: list[str], down: list[str]) -> Block | None:
        """One triangle without its diagonal: columns B, C, D over rows A, B, C, or the
        other way round.
        """
        if (self._kind(r, c), self._kind(r - 1, c), self._kind(r, c - 1)) != (
            "number",
            "text",
            "text",
        ):
            return None
        for first, second, upper in ((down, across, True), (across, down, False)):
            k = 0
            while k + 1 < min(len(first), len(second)) and first[k + 1] == second[k]:
                k += 1
            if k and second[k] not in first[: k + 1] and read_cell(second[k]).kind == "text":
                rows, columns = list(range(r, r + k + 1)), list(range(c, c + k + 1))
                self._take(rows, columns)
                left, above = (
                    [self._text(row, c - 1) for row in rows],
                    [self._text(r - 1, it) for it in columns],
                )
                if upper:
                    return Block(
                        self._sheet, [*rows, NOWHERE], [NOWHERE, *columns], [*left, above[-1]], True
                    )
                return Block(
                    self._sheet, [NOWHERE, *rows], [*columns, NOWHERE], [*above, left[-1]], True
                )
        return None

    def _grown(self, r: int, c: int, n: int, mark: str) -> int:
        """The size of the matrix, adding a row and a column for as long as they belong."""
        while (
            n <= MOST_OBJECTS
            and r + n < len(self._sheet.rows) + (mark == "")
            and not self._is_taken(r + n, c + n)
        ):
            if self._sheet.gap_before_row(r + n) and self._sheet.gap_before_column(c + n):
                break
            rim = [
                (read_cell(self._text(r + i, c + n)), read_cell(self._text(r + n, c + i)))
                for i in range(n)
            ]
            kinds = [cell.kind for pair in rim for cell in pair]
            if _diagonal_mark(self._text(r + n, c + n)) == mark:
                belongs = (
                    kinds.count("text") < max(n, 2)
                    and (bool(mark) or "number" in kinds)
                    and (n > 1 or "text" not in kinds)
                )
            else:  # a slip on the diagonal must not cut an object off unnoticed
                belongs = n > 1 and all(abs(a.value * b.value - 1) < 0.05 for a, b in rim)
            if not belongs:
                break
            n += 1
        return n

    def _without_summaries(self, r: int, c: int, n: int) -> int:
        """Sums and weights that touch the matrix can pass for one more object."""
        while n > 2 and self._ends_in_summary(r, c, n):
            n -= 1
        return n

    def _ends_in_summary(self, r: int, c: int, n: int) -> bool:
        above, left = self._text(r - 1, c + n - 1), self._text(r + n - 1, c - 1)
        if is_summary(above) or is_summary(left):
            return True
        # Real answers can equal the sums by chance, so something else must be odd as well.
        square = [[self._value(r + i, c + j) for j in range(n)] for i in range(n)]
        rim = [
            (read_cell(self._text(r + i, c + n - 1)), read_cell(self._text(r + n - 1, c + i)))
            for i in range(n - 1)
        ]
        disagree = any(
            a.value > 0 and b.value > 0 and not cells_agree(a, b, "multiplicative", True)
            for a, b in rim
        )
        first_labels_match = folded(self._text(r - 1, c)) == folded(self._text(r, c - 1)) != ""
        is_odd = disagree or (
            (first_labels_match or may_be_derived(above or left)) and folded(above) != folded(left)
        )
        if (
            may_be_derived(above)
            and may_be_derived(left)
            and self._value(r + n - 1, c + n - 1) != 1
        ):
            return True
        return is_odd and (end_in_sums(square) or end_in_sums(zip(*square, strict=True)))

    def _by_diagonal(self, r: int, c: int, mark: str) -> Block | None:
        if not mark and "number" not in (self._kind(r, c + 1), self._kind(r + 1, c)):
            return None
        if self._continues(r, c):
            return None
        n = self._without_summaries(r, c, self._grown(r, c, 1, mark))
        rows, columns = range(r, r + n), range(c, c + n)
        if n < 2 or self._is_table(rows, columns):
            return None
        has_answers = any(
            self._value(row, column) for row in rows for column in columns if row - r != column - c
        )
        block = completed(self._named(rows, columns))
        whole_sheet = (len(self._sheet.rows), len(self._sheet.column_numbers)) == (n, n)
        if (
            not has_answers
            or any(map(is_summary, block.names or ()))
            or (block.names is None and len(block.rows) == 2 and not whole_sheet)
        ):
            return None
        self._take(rows, columns)
        return block

    def _continues(self, r: int, c: int) -> bool:
        """Whether numbers run on from above or the left, so that this is the middle of
        something.
        """
        for down, (row, column), gap in (
            (False, (r - 1, c), self._sheet.gap_before_row(r)),
            (True, (r, c - 1), self._sheet.gap_before_column(c)),
        ):
            run = [(row + down * i, column + (not down) * i) for i in range(2)]
            if (
                not gap
                and "number" in (self._kind(*at) for at in run)
                and not any(self._is_taken(*at) for at in run)
            ):
                is_index = (
                    self._value(*run[1]) == self._value(*run[0]) + 1
                    and self._kind(*run[0]) == "number"
                )
                titled = self._kind(*run[0]) == "text" and not down
                if not (is_index or titled) or self._kind(r - 1, c - 1) == "number":
                    return True
        return False

    def _is_table(self, rows: range, columns: range) -> bool:
        """Rows of whole numbers that go on below are a survey, in which a diagonal of ones
        is chance.
        """
        below = range(rows.stop, rows.stop + 2)
        return (
            len(rows) > 1
            and _diagonal_mark(self._text(rows.stop, columns.start)) != "1"
            and all(
                not self._sheet.gap_before_row(row)
                and all(
                    self._kind(row, column) == "number" and self._value(row, column) % 1 == 0
                    for column in columns
                )
                for row in below
            )
        )

    def _labels(self, cells: list[tuple[int, int]]) -> list[str] | None:
        texts = [self._text(*at) for at in cells]
        are_words = any(self._kind(*at) == "text" for at in cells) and not any(
            self._is_taken(*at) for at in cells
        )
        return texts if all(texts) and are_words and len(set(texts)) > 1 else None

    def _named(self, rows: Sequence[int], columns: Sequence[int]) -> Block:
        r, c = rows[0], min(columns)
        above_cells, left_cells = (
            [(r - 1, column) for column in columns],
            [(row, c - 1) for row in rows],
        )
        above, left = self._labels(above_cells), self._labels(left_cells)
        numbers = [self._text(*at) for at in above_cells]
        if all(numbers) and numbers == [self._text(*at) for at in left_cells]:
            above = left = numbers
        if not (above and left):
            return Block(self._sheet, rows, columns, above or left, bool(above))
        odd = [(a, b) for a, b in zip(above, left, strict=True) if folded(a) != folded(b)]
        if misplaced := [b for _, b in odd if folded(b) in map(folded, above)]:
            message = (
                "the rows and the columns name different objects, "
                f"or {listed(misplaced)} in another place. "
                "Make them agree."
            )
            raise self._sheet.refusal(r, c, message)
        names = left if len("".join(left)) >= len("".join(above)) else above
        remark = (
            f'Rows and columns are labelled differently ("{odd[0][1]}", '
            f'"{odd[0][0]}") and were matched by position.'
            if odd
            else ""
        )
        return Block(self._sheet, rows, columns, names, True, remark)
