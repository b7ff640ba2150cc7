"""Answers that are symbols or words, such as the >> in "Oak >> Elm"."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from pairscale.core.scales import Kind
from pairscale.sessions.importers.detectors.lists.table import PairTable
from pairscale.sessions.importers.detectors.surveys.words import read_words
from pairscale.sessions.importers.options import CODINGS, ImportOptions
from pairscale.sessions.problems import FileError

# The strengths are those of the program SimpleAHP.
SYMBOLS = {">>": 9.0, ">": 3.0, "e": 1.0, "=": 1.0, "<": 1 / 3, "<<": 1 / 9}
_OVERRIDE = (
    "If they mean something else, give --answers a file with each symbol and the value of the "
    'first name over the second, in lines such as ">,5".'
)
_AS_GREATER = (
    "Symbols were read as in mathematics: > as the first name winning 3 times and >> 9 times, "
    f"< and << as the same for the second name, and = as equal. {_OVERRIDE}"
)
_AS_ARROWS = (
    "Symbols were read as arrows that point at the winner, as in the program SimpleAHP, which "
    "writes E for equal: < as the first name winning 3 times and << 9 times, > and >> as the same "
    f"for the second name. {_OVERRIDE}"
)


class Vocabulary:
    """The words of the user's --answers file, and the symbols that stand in without one."""

    def __init__(self, options: ImportOptions) -> None:
        self._answers = options.answers
        self._kind: Kind = options.kind or "multiplicative"
        self._are_arrows = False

    @cached_property
    def told(self) -> dict[str, float | None]:
        """Raises a FileError if the file of words cannot be read."""
        if not self._answers or self._answers in CODINGS:
            return {}
        return read_words(Path(self._answers), self._kind)

    def told_if_readable(self) -> dict[str, float | None]:
        """For finding tables. A broken file of words is reported once a cell needs it."""
        try:
            return self.told
        except FileError:
            return {}

    def all_words(self) -> frozenset[str]:
        return frozenset([*SYMBOLS, *self.told_if_readable()])

    def learn_direction(self, tables: Sequence[PairTable]) -> None:
        """An E in any of a file's lists marks them all as SimpleAHP's."""
        for table in tables:
            if any(table.text(row, "value") in ("E", "e") for row in table.rows):
                self._are_arrows = True

    def assumed(self, symbol: str) -> float:
        """The first object over the second."""
        if self._are_arrows:
            return SYMBOLS[symbol.translate(str.maketrans("<>", "><"))]
        return SYMBOLS[symbol]

    @property
    def assumption(self) -> str:
        if self._are_arrows:
            return _AS_ARROWS
        return _AS_GREATER
