"""The words on what an expert presses: the hints of the keys, the buttons and the lists.

The organizer's screens share the buttons and lists, and so these words.
"""

# The keys on a pair.
MOVE_HINT = "side and strength"
REFINE_HINT = "detail"
RECORD_HINT = "next"
SKIP_HINT = "not sure"
UNDO_HINT = "undo"
REDO_HINT = "redo"
MODE_HINT = "mode"
VALUE_HINT = "value"
REASON_HINT = "reason"
ROUND_HINT = "this round"
INTRODUCTION_HINT = "introduction"
REVIEW_HINT = "review"
FEEDBACK_HINT = "my result"
QUESTIONS_HINT = "criteria"
HELP_HINT = "help"
QUIT_HINT = "quit"

# The keys on the feedback and the review.
FINISH_HINT = "finish"
CHANGE_HINT = "review or change answers"
MORE_HINT = "answer more pairs"
MATRIX_HINT = "list or matrix"

# Every list.
SORT_HINT = "sort"
FILTER_HINT = "filter"
UNFILTER_HINT = "clear filter"
FILTER_PLACEHOLDER = "Type to filter; enter goes to the list"

# Every screen and dialog.
BACK_HINT = "back"
OK_BUTTON = "OK (ctrl+s)"
CANCEL_BUTTON = "Cancel (esc)"
CLOSE_BUTTON = "Close (enter)"
FAILURE_TITLE = "That did not work"
CANCELLED = "Cancelled."


def work_in_progress(label: str) -> str:
    """What stands beside the bar of slow work."""
    return f"{label} (esc cancels)"
