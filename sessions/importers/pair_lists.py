"""One comparison a row. Pairscale's own export and its blank form are such lists."""

import json
from collections.abc import Sequence
from dataclasses import replace

from pairscale.core.hierarchy import Node
from pairscale.core.panel import MOST_OBJECTS
from pairscale.core.scales import COARSEST, FINEST, KINDS, LARGEST_VALUE
from pairscale.sessions.importers.cells import (
    Cell,
    cells_agree,
    comparison_at,
    is_summary,
    number_at,
    read_cell,
)
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.pair_list_finder import SIDES, PairList
from pairscale.sessions.importers.reading import Reading, direct, flipped, same_name
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED
from pairscale.sessions.model import MOST_LEVELS, Comparison, Criterion, PairKey, Stamp
from pairscale.sessions.names import clean, folded, suggestion

FORMULA_STARTS = tuple("=+-@'")


class _Rows:
    def __init__(self, found: PairList, options: ImportOptions) -> None:
        self._sheet, self._columns, self._start = found.sheet, found.columns, found.start
        self._is_export = {"first_no", "status"} <= found.columns.keys()
        # A form says "Expert", "Study" and "Kind" once, above the headings.
        lines = (
            [text for text in row if text] for row in found.sheet.rows[: max(0, found.start - 1)]
        )
        self._above = {folded(line[0]).rstrip(":"): line[1] for line in lines if len(line) > 1}
        kind = folded(self._text(found.start, "kind"))
        self.reading = Reading(
            f"a list of pairs in {found.place}",
            [],
            options.kind or (KINDS[1] if kind == KINDS[1] else KINDS[0]),
        )
        self.reading.title = self._text(found.start, "study")
        self.reading.simulated = folded(self._text(found.start, "data")) == "simulated"
        self._names: dict[Node, list[str]] = {}
        self._order: dict[tuple[Node, str], float] = {}
        self._inner: set[Node] = set()

    def _text(self, row: int, role: str) -> str:
        if role not in self._columns:
            return self._above.get(role, "") if role in ("expert", "study", "kind") else ""
        text = self._sheet.text(row, self._columns[role])
        is_guarded = (
            self._is_export
            and not self._sheet.name
            and text.startswith("'")
            and text[1:].startswith(FORMULA_STARTS)
        )
        return text[1:] if is_guarded else text

    def _number(
        self, row: int, role: str, least: float, most: float, whole: bool = True
    ) -> float | None:
        cell = number_at(self._sheet, row, self._columns[role]) if role in self._columns else None
        if cell and (not least <= cell.value <= most or (whole and cell.value % 1)):
            message = (
                f"the {role} cannot be {cell.value:g}. "
                f"Give a {'whole ' * whole}number from {least:g} to {most:g}."
            )
            raise self._sheet.refusal(row, self._columns[role], message)
        return cell.value if cell else None

    def _under(self, row: int) -> Node:
        text = self._text(row, "under")
        try:
            parts = (
                json.loads(text)
                if text.startswith('["') and len(text) < 5000 and text.count("[") < 50
                else text.split(" › ")
            )
        except ValueError:
            parts = [text]
        under = tuple(clean(str(part)) for part in parts if part)
        if len(under) > MOST_LEVELS:
            raise self._sheet.refusal(
                row, self._columns["under"], f"criteria go {MOST_LEVELS} levels deep at most."
            )
        for depth, name in enumerate(under):
            self._inner.add(under[:depth])
            same_name(name, self._names.setdefault(under[:depth], []))
        if folded(self._text(row, "about")) == "criteria":
            self._inner.add(under)
        return under

    def _ends(self, row: int, under: Node) -> list[str] | None:
        typed = [self._text(row, role) for role in ("first", "second")]
        header = [
            self._sheet.text(self._start - 1, self._columns[role]) for role in ("first", "second")
        ]
        if (
            typed == header
            and read_cell(self._text(row, "value") or self._text(row, "grade")).kind == "text"
        ):
            return None
        if not all(typed):
            has_answer = any(
                read_cell(self._text(row, role)).kind == "number" for role in ("value", "grade")
            )
            if has_answer and not any(map(is_summary, self._sheet.rows[row])):
                raise self._sheet.refusal(
                    row,
                    self._columns["first"],
                    "this answer lacks an object. Name both, or delete the row.",
                )
            return None
        names = self._names.setdefault(under, [])
        if self._is_export:
            names += [name for name in dict.fromkeys(typed) if name not in names]
        ends = [same_name(name, names) for name in typed]
        if len(names) > MOST_OBJECTS:
            raise self._sheet.refusal(
                row, self._columns["first"], f"a question takes at most {MOST_OBJECTS} objects."
            )
        for name, role in zip(ends, ("first_no", "second_no"), strict=True):
            self._order.setdefault(
                (under, name), self._number(row, role, 1, MOST_OBJECTS) or MOST_OBJECTS + 1
            )
        return ends

    def _second_wins(self, row: int, ends: list[str], is_equal: bool) -> bool:
        typed = folded(self._text(row, "winner"))
        if "winner" not in self._columns or is_equal:
            return False
        sides = SIDES | {"1": 0, "2": 1} | {folded(name): side for side, name in enumerate(ends)}
        if typed not in sides:
            problem = f'"{typed}" is neither of the two.' if typed else "the winner is missing."
            raise self._sheet.refusal(
                row, self._columns["winner"], f"{problem} {suggestion(typed, ends)}"
            )
        return bool(sides[typed])

    def _answer(self, row: int, ends: list[str]) -> tuple[Comparison, Cell | None] | None:
        """The row's comparison and, for a direct value, its cell."""
        kind, winner = self.reading.kind, folded(self._text(row, "winner"))
        scale = int(self._number(row, "scale", COARSEST, FINEST) or FINEST)
        grade = self._number(row, "grade", 1, scale)
        cell = (
            comparison_at(self._sheet, row, self._columns["value"], kind)
            if "value" in self._columns and not grade
            else None
        )
        if not grade and not cell:
            if winner in ("equal", "=") and winner not in map(folded, ends):
                return Comparison(ends[0], ends[1], 1, scale), None
            if self._text(row, "value") == UNCALCULATED or (winner and winner != "not sure"):
                column = self._columns.get("value", self._columns.get("grade", 0))
                raise self._sheet.refusal(
                    row,
                    column,
                    "the strength is missing. Type a number, or clear the whole answer.",
                )
            return (
                (Comparison(ends[0], ends[1]), None)
                if "skip" in self._text(row, "status")
                else None
            )
        comparison = Comparison(
            ends[0], ends[1], int(grade) if grade else None, scale, cell.value if cell else None
        )
        return flipped(comparison) if self._second_wins(
            row, ends, comparison.y(kind) == 0
        ) else comparison, cell

    def read(self) -> Reading:
        given: dict[str, dict[PairKey, tuple[Comparison, Cell | None, int]]] = {}
        replaced: list[Comparison] = []
        expert = ""
        for row in range(self._start, len(self._sheet.rows)):
            under = self._under(row)
            ends = self._ends(row, under)
            if ends is None or ends[0] == ends[1]:
                continue
            expert = self._text(row, "expert") or expert  # a name given once, over a run of rows
            own = given.setdefault(expert, {})
            if competence := self._number(
                row, "competence", 1 / LARGEST_VALUE, LARGEST_VALUE, False
            ):
                self.reading.competence[expert] = competence
            if (answer := self._answer(row, ends)) is None:
                continue
            is_old = self._is_export and "replaced" in self._text(row, "status")
            number = int(self._number(row, "round", 1, 1000) or 1)
            stamp = Stamp(
                self._text(row, "at") or None,
                self._number(row, "seconds", 0, 1e12, False),
                number,
                () if is_old else tuple(replaced),
            )
            new = replace(answer[0], under=under, stamp=None if stamp == Stamp() else stamp)
            replaced = [*replaced, new] if is_old else []
            old, _, first = (
                (new, None, row) if is_old else own.setdefault(new.key, (new, answer[1], row))
            )
            if not old.agrees(new, self.reading.kind) and not self._mirrors(
                own[new.key][:2], (new, answer[1])
            ):
                message = (
                    f"{ends[0]} and {ends[1]} have a different answer in row "
                    f"{self._sheet.row_numbers[first]} already. "
                    "Keep one, or add an expert column."
                )
                raise self._sheet.refusal(row, self._columns["first"], message)
            if (
                not is_old
                and answer[1]
                and old.value
                and old.prefer != new.prefer
                and answer[1].value > old.value
            ):
                own[new.key] = (new, answer[1], row)
        for expert, own in given.items():
            self.reading.add(expert, self._settled([entry[:2] for entry in own.values()]))
        self.reading.criteria = self._criteria(())
        leaves = [node for node in self._names if node not in self._inner]
        self.reading.objects = list(
            dict.fromkeys(name for node in leaves for name in self._in_order(node))
        )
        return self.reading

    def _mirrors(self, *both: tuple[Comparison, Cell | None]) -> bool:
        (old, one), (new, other) = both
        return bool(
            one
            and other
            and old.prefer != new.prefer
            and cells_agree(one, other, self.reading.kind)
        )

    def _settled(self, answers: Sequence[tuple[Comparison, Cell | None]]) -> list[Comparison]:
        if self._is_export:
            return [comparison for comparison, _ in answers]
        values = iter(self.reading.exact_values([cell for _, cell in answers if cell]))
        return [
            replace(
                direct(old.prefer, old.over, next(values), self.reading.kind),
                scale=old.scale,
                under=old.under,
                stamp=old.stamp,
            )
            if cell
            else old
            for old, cell in answers
        ]

    def _in_order(self, node: Node) -> list[str]:
        return sorted(
            self._names[node], key=lambda name: self._order.get((node, name), MOST_OBJECTS + 1)
        )

    def _criteria(self, node: Node) -> tuple[Criterion, ...]:
        names = self._in_order(node) if node in self._inner and node in self._names else []
        return tuple(Criterion(name, children=self._criteria((*node, name))) for name in names)


def read_pair_list(found: PairList, options: ImportOptions) -> Reading:
    return _Rows(found, options).read()
