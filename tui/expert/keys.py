"""The keys on a pair. The help, in `sessions.interview.help`, describes them."""

from dataclasses import replace

from textual.binding import Binding, BindingType

from pairscale.core.scales import FINEST
from pairscale.sessions.interview import controls


def pair_bindings() -> list[BindingType]:
    """In the order of the key bar."""
    bindings = [
        Binding("left", "move(-1)", controls.MOVE_HINT, key_display="←→"),
        Binding("right", "move(1)", show=False),
        Binding("up", "refine(1)", controls.REFINE_HINT, key_display="↑↓"),
        Binding("down", "refine(-1)", show=False),
        Binding("equals_sign", "jump(1)", show=False),
        Binding("enter", "record", controls.RECORD_HINT),
        Binding("s", "skip", controls.SKIP_HINT),
        Binding("u", "undo", controls.UNDO_HINT),
        Binding("y", "redo", controls.REDO_HINT),
        Binding("g", "switch_mode", controls.MODE_HINT),
        Binding("v", "type_value", controls.VALUE_HINT),
        Binding("w", "give_reason", controls.REASON_HINT),
        Binding("r", "review", controls.REVIEW_HINT),
        Binding("f", "feedback", controls.FEEDBACK_HINT),
        Binding("c", "choose_question", controls.QUESTIONS_HINT),
        Binding("p", "show_round", controls.ROUND_HINT),
        Binding("i", "introduce", controls.INTRODUCTION_HINT),
        Binding("right_square_bracket", "step_question(1)", show=False),
        Binding("left_square_bracket", "step_question(-1)", show=False),
        Binding("pagedown", "scroll_cards(1)", show=False),
        Binding("pageup", "scroll_cards(-1)", show=False),
        Binding("question_mark", "help", controls.HELP_HINT),
        Binding("q", "quit", controls.QUIT_HINT),
        Binding("escape", "back", show=False),
    ]
    for grade in range(1, FINEST + 1):
        bindings.append(Binding(str(grade), f"jump({grade})", show=False))
    # Priority keeps keys in order: digits typed right after v must reach its dialog, not the scale.
    return [replace(binding, priority=True) for binding in bindings]
