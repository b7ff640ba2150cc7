"""What is wrong with a file, and where."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.names import clean

_MOST_SHOWN = 12


@dataclass(frozen=True)
class Problem:
    path: Path
    place: str  # "line 7", "cell B3", or nothing
    message: str
    warning: bool = False

    def __str__(self) -> str:
        return clean(f"{self.path}{', ' if self.place else ''}{self.place}: {self.message}")


class FileError(PairscaleError):
    """One or more problems that stop files from being read."""

    def __init__(self, problems: Sequence[Problem], advice: str = "") -> None:
        self.problems = tuple(problems)
        lines = [str(problem) for problem in self.problems[:_MOST_SHOWN]]
        if len(problems) > _MOST_SHOWN:
            lines.append(
                f"… and {len(problems) - _MOST_SHOWN} more; `pairscale check` lists them all."
            )
        super().__init__("\n".join([*lines, advice]).strip())


def refusal(path: Path, place: str, message: str) -> FileError:
    return FileError([Problem(path, place, message)])


class ChoiceError(FileError):
    """The file can be read in several ways. The app asks; the command line names the option."""

    def __init__(
        self, path: Path, place: str, question: str, option: str, choices: dict[str, str]
    ) -> None:
        self.question, self.option, self.choices = (
            f"{place}: {question}" if place else question,
            option,
            choices,
        )
        advice = "\n".join(f"  --{option} {value}: {meaning}" for value, meaning in choices.items())
        super().__init__([Problem(path, place, f"{question} Say which applies:")], advice)
        self.problems = (
            Problem(path, place, f"{question} Say which applies: {'; '.join(advice.splitlines())}"),
        )
