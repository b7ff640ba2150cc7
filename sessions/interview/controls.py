"""The words on what an expert presses: the hints of the keys, the buttons and the lists.

The organizer's screens share the buttons and lists, and so these words. Whoever shows one of them
translates it, since key bindings are made on import.
"""

from pairscale.sessions.language import later

# The keys on a pair.

# Translators: what a key does, in the bar at the bottom. Keep it short.
MOVE_HINT = later("side and strength")
REFINE_HINT = later("detail")
# Translators: records the answer and goes on to the next pair.
RECORD_HINT = later("next")
SKIP_HINT = later("not sure")
UNDO_HINT = later("undo")
REDO_HINT = later("redo")
MODE_HINT = later("mode")
VALUE_HINT = later("value")
REASON_HINT = later("reason")
ROUND_HINT = later("this round")
INTRODUCTION_HINT = later("introduction")
# Translators: opens the list of the expert's own answers.
REVIEW_HINT = later("review")
FEEDBACK_HINT = later("my result")
QUESTIONS_HINT = later("criteria")
HELP_HINT = later("help")
QUIT_HINT = later("quit")

# The keys on the feedback and the review.
FINISH_HINT = later("finish")
CHANGE_HINT = later("review or change answers")
MORE_HINT = later("answer more pairs")
MATRIX_HINT = later("list or matrix")

# Every list.
SORT_HINT = later("sort")
FILTER_HINT = later("filter")
UNFILTER_HINT = later("clear filter")
FILTER_PLACEHOLDER = later("Type to filter; enter goes to the list")

# Every screen and dialog.
BACK_HINT = later("back")
OK_BUTTON = later("OK (ctrl+s)")
CANCEL_BUTTON = later("Cancel (esc)")
CLOSE_BUTTON = later("Close (enter)")
FAILURE_TITLE = "That did not work"
CANCELLED = "Cancelled."


def work_in_progress(label: str) -> str:
    """What stands beside the bar of slow work."""
    return f"{label} (esc cancels)"
