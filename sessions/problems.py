"""What is wrong with a file, and where."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.names import clean

_MOST_SHOWN = 12
_MOST_DETAILS = 10


@dataclass(frozen=True)
class Problem:
    """An error in a file, or a warning that does not stop it from being read."""

    path: Path
    place: str  # "line 7", "cell B3", or nothing
    message: str
    warning: bool = False
    line: int = 0  # to sort by, where the reader gives it
    details: tuple[str, ...] = ()  # such as each difference between two files

    def __str__(self) -> str:
        return "\n  ".join([self._heading(), *self._shown_details()])

    def in_one_line(self) -> str:
        if not self.details:
            return self._heading()
        return f"{self._heading()} ({'; '.join(self._shown_details())})"

    def _heading(self) -> str:
        if self.place:
            return clean(f"{self.path}, {self.place}: {self.message}")
        return clean(f"{self.path}: {self.message}")

    def _shown_details(self) -> list[str]:
        shown = [clean(detail) for detail in self.details[:_MOST_DETAILS]]
        hidden = len(self.details) - _MOST_DETAILS
        if hidden > 0:
            shown.append(f"… and {hidden} more")
        return shown


def line_place(line: int) -> str:
    """A line's number as the place of a problem."""
    return f"line {line}"


class FileError(PairscaleError):
    """One or more problems that stop files from being read."""

    def __init__(self, problems: Sequence[Problem], advice: str = "") -> None:
        self.problems = tuple(problems)
        lines = [str(problem) for problem in self.problems[:_MOST_SHOWN]]
        hidden = len(problems) - _MOST_SHOWN
        if hidden > 0:
            lines.append(f"… and {hidden} more; `pairscale check` lists them all.")
        lines.append(advice)
        super().__init__("\n".join(lines).strip())

    def add_advice(self, advice: str) -> None:
        """End the message with one more line."""
        self.args = (f"{self}\n{advice}",)


def refusal(path: Path, place: str, message: str) -> FileError:
    """The error to raise for a single problem."""
    return FileError([Problem(path, place, message)])


class ChoiceError(FileError):
    """The file can be read in several ways. The app asks; the command line names the option.

    `choices` leads from each value of the option to its meaning.
    """

    def __init__(
        self, path: Path, place: str, question: str, option: str, choices: dict[str, str]
    ) -> None:
        self.question = f"{place}: {question}" if place else question
        self.option = option
        self.choices = choices
        request = f"{question} Say which applies:"
        lines = [f"  --{option} {value}: {meaning}" for value, meaning in choices.items()]
        advice = "\n".join(lines)
        super().__init__([Problem(path, place, request)], advice)
        # A problem may be listed without the advice, so it carries the choices too.
        advice_in_one_line = "; ".join(advice.splitlines())
        self.problems = (Problem(path, place, f"{request} {advice_in_one_line}"),)
