"""Survey answers: one row a respondent, in a coding that the user has to name."""

import re
from itertools import pairwise
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.core.panel import MOST_EXPERTS
from pairscale.core.phrases import counted, listed
from pairscale.core.scales import FINEST, Kind, value_fault
from pairscale.sessions.importers.cells import Cell, comparison_at, is_summary, number_at, read_cell
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.importers.pair_list_finder import SIDES
from pairscale.sessions.importers.reading import Reading, check_names, direct
from pairscale.sessions.importers.sheets.containers import read_sheets
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.importers.survey_columns import Survey
from pairscale.sessions.model import Comparison, pair_key
from pairscale.sessions.names import folded, suggestion
from pairscale.sessions.problems import ChoiceError, refusal
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import parse, read_text

_LINE = 2 * FINEST - 1
_NAME_HEADINGS = (
    "expert",
    "(your |full )?name",
    "(respondent|participant)( ?(id|name))?",
    "id",
    "response ?id",
    "e-?mail.*",
)


def read_words(path: Path, kind: Kind) -> dict[str, float | None]:
    """Answer words with the value of the first object over the second: two columns, or YAML."""
    if path.suffix.lower() in (".yaml", ".yml", ".json"):
        reader = Reader(path)
        with reader.whole():
            entries = reader.entries(parse(path, read_text(path)[0]), "Much more: 5")
            rows = [
                (f"line {key.line}", reader.text(key, "a word"), reader.text(value, "a value"))
                for key, value in entries
            ]
    else:
        sheet = next(iter(read_sheets(path)[0]), Sheet(path))
        rows = [
            (f"row {number}", row[0], sheet.text(r, 1))
            for r, (number, row) in enumerate(zip(sheet.row_numbers, sheet.rows, strict=True))
        ]
        rows = (
            rows[1:]
            if rows and read_cell(rows[0][2]).kind == "text" and folded(rows[0][2]) != "skip"
            else rows
        )
    words: dict[str, float | None] = {}
    for place, word, text in rows:
        cell = read_cell("" if folded(text) == "skip" else text)
        fault = (
            value_fault(cell.value, kind)
            if cell.kind == "number"
            else "it must be a number such as 3 or 1/3"
        )
        if cell.kind != "blank" and fault:
            raise refusal(path, place, f'"{word}" has the value "{text}", but {fault}.')
        value = cell.value if cell.kind == "number" else None
        if words.setdefault(folded(word), value) != value:
            raise refusal(path, place, f'"{word}" is given twice with different values. Keep one.')
    if not any(value is not None for value in words.values()):
        raise refusal(
            path, "", "it gives no word a value. Write a word and its value on each line."
        )
    return words


class Coding:
    def __init__(self, sheet: Sheet, options: ImportOptions) -> None:
        if options.answers is None:
            question = "This is a survey, and its coding cannot be guessed safely."
            raise ChoiceError(
                sheet.path,
                "",
                question,
                "answers",
                CODINGS | {"FILE": "a file that gives each answer word its value"},
            )
        self.name, self.kind, self.positions = (
            options.answers,
            options.kind or "multiplicative",
            options.positions or _LINE,
        )
        self._words = None
        if self.name not in CODINGS:
            if not Path(self.name).exists():
                raise PairscaleError(
                    f'--answers "{self.name}" is neither a coding nor a file. '
                    f"{suggestion(self.name, list(CODINGS))}"
                )
            self._words = read_words(Path(self.name), self.kind)
        if self.positions not in range(3, _LINE + 1, 2):
            raise PairscaleError(
                f"--positions must be an odd number from 3 to {_LINE}, with equal in the middle."
            )

    def fits(self, text: str) -> bool:
        """Whether a cell looks like an answer."""
        if self._words is not None:
            patterns = (
                re.sub(r"\\\{(first|second)\\\}", ".+", re.escape(word)) for word in self._words
            )
            return any(re.fullmatch(pattern, folded(text)) for pattern in patterns)
        cell = read_cell(text)
        return (
            cell.kind == "number"
            and not cell.was_date
            and abs(cell.value) <= (self.positions if self.name == "position" else 100)
        )

    def answer(
        self, sheet: Sheet, row: int, column: int, first: str, second: str
    ) -> Comparison | Cell | None:
        """A ratio stays a cell, since it may be rounded."""
        text = sheet.text(row, column)
        if self._words is not None:
            named = {
                word.replace("{first}", folded(first)).replace("{second}", folded(second)): value
                for word, value in self._words.items()
            }
            if folded(text) not in named and read_cell(text).kind != "blank":
                raise sheet.refusal(
                    row,
                    column,
                    f'"{text[:80]}" is not in {self.name}. Add it there. '
                    f"{suggestion(text, list(named))}",
                )
            value = named.get(folded(text))
            return None if value is None else direct(first, second, value, self.kind)
        if read_cell(text).kind == "text":
            raise sheet.refusal(
                row,
                column,
                f'"{text[:60]}" is no number. Correct it or, for answers in words, '
                "give --answers a file of their values.",
            )
        if self.name == "ratio":
            if read_cell(text).value < 0 and self.kind == "multiplicative":
                raise sheet.refusal(
                    row,
                    column,
                    f"{text} is no ratio. Try --answers negative-first or negative-second.",
                )
            return comparison_at(sheet, row, column, self.kind)
        cell = number_at(sheet, row, column)
        if cell is None:
            return None
        if self.name == "position":
            if cell.value not in range(1, self.positions + 1):
                raise sheet.refusal(
                    row,
                    column,
                    f"{text} is not a position from 1 to {self.positions}. "
                    "Check --answers and --positions.",
                )
            scale = (self.positions + 1) // 2
            ends = (first, second) if cell.value <= scale else (second, first)
            return Comparison(*ends, abs(int(cell.value) - scale) + 1, scale)
        size = abs(cell.value) or float(self.kind == "multiplicative")
        if (size < 1 and self.kind == "multiplicative") or value_fault(size, self.kind):
            raise sheet.refusal(
                row,
                column,
                f"{text} is not a signed strength such as −5 or 3. "
                "If these are ratios, use --answers ratio.",
            )
        ends = (
            (first, second)
            if (cell.value < 0) == (self.name == "negative-first")
            else (second, first)
        )
        return Comparison(*ends, value=size)


def _repeats_questions(texts: list[str], coding: Coding) -> bool:
    """A further row of headings has a long text of its own over each pair; a respondent's
    words are short.
    """
    are_long = all(len(text) > 20 or text.startswith("{") for text in texts)
    return are_long and len(set(texts)) == len(texts) and not any(map(coding.fits, texts))


def _check_one_column_each(survey: Survey, rows: list[int]) -> None:
    """Some forms ask "which one?" and "how much?" apart. Reading one of the two would be wrong."""
    sheet, columns = survey.sheet, sorted(survey.pairs)
    if len(columns) < 2 or {after - before for before, after in pairwise(columns)} != {2}:
        return
    between = {folded(sheet.text(row, column + 1)) for row in rows for column in columns[:-1]} - {
        ""
    }
    own = {sheet.text(row, column) for row in rows for column in columns} - {""}
    sides = {*map(folded, survey.objects), *SIDES}
    if (
        between & sides
        or set(map(folded, own)) & sides
        or (own <= set("0123") and between & set("456789"))
    ):
        message = (
            "each pair seems to have one column for the winner and one for the strength. "
            "Combine the two into "
            "one signed number, such as −3 where the first object wins, "
            "and use --answers negative-first."
        )
        raise sheet.refusal(survey.header, columns[0], message)


def _respondent_rows(survey: Survey, coding: Coding, reading: Reading) -> list[int]:
    sheet, rows = survey.sheet, list[int]()
    passed = []
    # Max is also a name, so it is a summary row only where there is a Min as well.
    extremes = {"max", "min"} if {"max", "min"} <= {folded(row[0]) for row in sheet.rows} else set()
    for row in range(survey.header + 1, len(sheet.rows)):
        texts = [sheet.text(row, column) for column in survey.pairs]
        is_heading = sheet.rows[row] == sheet.rows[survey.header] or (
            not rows and _repeats_questions(texts, coding)
        )
        about = [
            text for column, text in enumerate(sheet.rows[row][:12]) if column not in survey.pairs
        ]
        if (
            is_heading
            or any(is_summary(it) or folded(it) in extremes for it in about[:1])
            or "Survey Preview" in about
        ):
            passed.append(str(sheet.row_numbers[row]))
        elif any(read_cell(text).kind != "blank" for text in texts):
            rows.append(row)
    if passed:
        reading.note(f"Passed over as headings, sums or previews: row {listed(passed)}.")
    if len(rows) > MOST_EXPERTS:
        raise refusal(
            sheet.path,
            survey.place,
            f"a study takes at most {MOST_EXPERTS:,} experts, not {len(rows):,}. Split it.",
        )
    return rows


def _respondent_names(survey: Survey, rows: list[int]) -> list[str]:
    sheet = survey.sheet
    for pattern in _NAME_HEADINGS:
        for column in sorted(set(range(len(sheet.column_numbers))) - survey.pairs.keys()):
            if re.fullmatch(
                pattern, folded(sheet.text(survey.header, column)).replace("_", " ").strip("?:")
            ):
                names = [sheet.text(row, column) for row in rows]
                if any(names):
                    return [name or f"E{number}" for number, name in enumerate(names, 1)]
    return [f"E{number}" for number in range(1, len(rows) + 1)]


def read_survey(survey: Survey, options: ImportOptions) -> Reading:
    sheet, coding = survey.sheet, Coding(survey.sheet, options)
    check_names(sheet.path, survey.place, survey.objects)
    columns: dict[object, int] = {}
    for column, pair in survey.pairs.items():
        if (before := columns.setdefault(pair_key((), *pair), column)) != column:
            raise sheet.refusal(
                survey.header,
                column,
                f"{pair[0]} and {pair[1]} are in column {sheet.letters(before)} too. Keep one.",
            )
    reading = Reading(f"a survey in {survey.place}", survey.objects, coding.kind)
    rows = _respondent_rows(survey, coding, reading)
    _check_one_column_each(survey, rows)
    for row, name in zip(rows, _respondent_names(survey, rows), strict=True):
        given = [
            (pair, coding.answer(sheet, row, column, *pair))
            for column, pair in survey.pairs.items()
        ]
        values = iter(
            reading.exact_values([answer for _, answer in given if isinstance(answer, Cell)])
        )
        reading.add(
            name,
            [
                direct(*pair, next(values), coding.kind) if isinstance(answer, Cell) else answer
                for pair, answer in given
                if answer
            ],
        )
    numbers = [
        cell.value
        for row in rows
        for column in survey.pairs
        if (cell := read_cell(sheet.text(row, column))).kind == "number"
    ]
    if (zeros := numbers.count(0)) and coding.name in CODINGS and coding.kind == "multiplicative":
        meaning = "a missing answer" if coding.name == "ratio" else '"equal"'
        reading.warnings.append(
            f"0 was read as {meaning} in {counted(zeros, 'cell', 'cells')}. "
            "If it means something else, give --answers a file of values."
        )
    if (
        coding.name == "position"
        and not options.positions
        and max(numbers, default=_LINE) <= FINEST
    ):
        reading.warnings.append(
            f"No position is above 9, on a line taken to have {_LINE}. "
            "If it is shorter, give --positions."
        )
    return reading
