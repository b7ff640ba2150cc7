"""Finding a list of pairs on a sheet, and what each of its columns is."""

import re
from dataclasses import dataclass, replace

from pairscale.sessions.importers.cells import read_cell
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.names import folded

_THING = "(?:object|item|option|criterion|criteria|alternative|factor|element)"
SIDES = {
    "a": 0,
    "first": 0,
    "left": 0,
    "l": 0,
    ">": 0,
    "b": 1,
    "second": 1,
    "right": 1,
    "r": 1,
    "<": 1,
}
_ROLES = {
    "expert": (
        r"expert|respondent|participant|voter|judge|rater|person|name|decision maker|"
        r"(expert|respondent|participant) (id|name)"
    ),
    "first": rf"first|prefer|left|from|row|first {_THING}|({_THING} ?)?[ai]|{_THING} ?1",
    "second": rf"second|over|right|to|col|column|second {_THING}|({_THING} ?)?[bj]|{_THING} ?2",
    "value": (
        r"value|ratio|score|intensity|strength|weight|judge?ment|preference|"
        r"comparison|difference|answer|how (many times|much).*"
    ),
    "winner": r"winner|better|(more )?preferred|choice|chosen|more important|which.*",
    "loser": r"loser|less important|less preferred|worse",
    "under": r"under|criterion|criteria",
    **{
        name: name
        for name in [
            "grade",
            "scale",
            "about",
            "kind",
            "competence",
            "at",
            "seconds",
            "round",
            "status",
            "study",
            "data",
        ]
    },
    "first_no": "first no",
    "second_no": "second no",
}


@dataclass(frozen=True)
class PairList:
    sheet: Sheet
    start: int  # the first row of data
    columns: dict[str, int]

    @property
    def place(self) -> str:
        return self.sheet.place(
            f"rows {self.sheet.row_numbers[self.start]} to {self.sheet.row_numbers[-1]}"
        )


def find_pair_list(sheet: Sheet) -> PairList | None:
    for r, row in enumerate(sheet.rows[: min(40, len(sheet.rows) - 1)]):
        columns: dict[str, int] = {}
        for c, text in enumerate(row[:60]):
            heading = re.sub(r"[_.\s]+", " ", folded(text)).strip(" :#")
            role = next(
                (role for role, pattern in _ROLES.items() if re.fullmatch(pattern, heading)), None
            )
            if role:
                columns.setdefault(role, c)
            if (
                role == "second"
                and c != columns[role]
                and folded(text) == folded(row[columns[role]])
            ):
                raise sheet.refusal(
                    r,
                    c,
                    "a second list starts here. "
                    "Put the lists under each other, with an expert column.",
                )
        if {"winner", "loser"} <= columns.keys() and "first" not in columns:
            columns |= {"first": columns.pop("winner"), "second": columns.pop("loser")}
        if (
            {"first", "second"} <= columns.keys()
            and columns.keys() & {"value", "grade"}
            and not _is_matrix(sheet, r, columns)
        ):
            return _with_winner(PairList(sheet, r + 1, columns))
    return _by_structure(sheet)


def _is_matrix(sheet: Sheet, header: int, columns: dict[str, int]) -> bool:
    """A matrix of objects A and B, with a column of weights, has the same headings."""
    below = [
        read_cell(sheet.text(row, columns[role]))
        for row, role in ((header + 1, "first"), (header + 2, "second"))
    ]
    return columns["second"] == columns["first"] + 1 and all(
        cell.kind == "blank" or (cell.kind == "number" and cell.value in (0, 1)) for cell in below
    )


def _by_structure(sheet: Sheet) -> PairList | None:
    """Two columns of names that share some, then numbers: for lists with no headings, or
    other ones.
    """
    last = len(sheet.rows) - 1
    for c in range(min(len(sheet.column_numbers), 30)):
        for reach in (2, 3):

            def fits(r: int, c: int = c, reach: int = reach) -> bool:
                names = (read_cell(sheet.text(r, c + i)).kind == "text" for i in range(reach))
                return all(names) and read_cell(sheet.text(r, c + reach)).kind != "text"

            rows = [r for r in range(min(last + 1, 2000)) if fits(r)]
            ends = [[folded(sheet.text(r, c + i)) for r in rows] for i in (0, 1)]
            is_list = len(rows) >= max(2, 0.6 * min(last + 1, 2000)) and set(ends[0]) & set(ends[1])
            if not is_list or 2 * sum(a == b for a, b in zip(*ends, strict=True)) > len(rows):
                continue
            rows = [r for r in rows if read_cell(sheet.text(r, c + reach)).kind == "number"]
            if not rows:
                continue
            if read_cell(sheet.text(rows[0], c + reach + 1)).kind == "number":
                message = (
                    "it is unclear which column holds the answer. "
                    "Head the columns first, second and value (or grade and scale)."
                )
                raise sheet.refusal(rows[0], c + reach + 1, message)
            columns = {"first": c, "second": c + 1, "value": c + reach} | (
                {"winner": c + 2} if reach == 3 else {}
            )
            if c and len({sheet.text(r, c - 1) for r in rows}) < len(rows):
                columns["expert"] = c - 1
            return PairList(sheet, rows[0], columns)
    return None


def _with_winner(found: PairList) -> PairList:
    """A column that names one of the pair, or says A or B, left or right, gives the winner,
    whatever its heading.
    """
    sheet, columns = found.sheet, found.columns
    rows = range(found.start, min(len(sheet.rows), found.start + 200))
    for c in sorted(set(range(len(sheet.rows[found.start - 1]))) - set(columns.values())):
        is_side = folded(sheet.text(found.start - 1, c)) in ("side", "direction")
        cells = [
            (
                folded(sheet.text(r, c)),
                [folded(sheet.text(r, columns[it])) for it in ("first", "second")],
            )
            for r in rows
        ]
        named = [
            text in ends or text in SIDES or (is_side and text in ("1", "2"))
            for text, ends in cells
            if text
        ]
        if "winner" not in columns and 2 * sum(named) > len(named):
            return replace(found, columns=columns | {"winner": c})
    return found
