"""What the review and feedback screens hand back to the interview."""

from dataclasses import dataclass
from typing import Literal

Action = Literal["ask", "more", "undo", "review", "quit"]


@dataclass(frozen=True)
class Request:
    """`question` (its index in the interview) and `pair` say what to "ask"."""

    action: Action
    question: int = 0
    pair: tuple[str, str] = ("", "")
