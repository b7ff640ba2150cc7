"""The keys of the two formats."""

import re

from pairscale.sessions.names import folded

STUDY_KEYS = (
    "format",
    "title",
    "formerly",
    "simulated",
    "question",
    "kind",
    "objects",
    "experts",
    "criteria",
    "goal_experts",
    "synthesis",
    "interview",
    "revise",
)
ANALYSIS_KEYS = (
    "equal_voice",
    "drop_all_equal",
    "drop_flat",
    "max_cr",
    "without_experts",
    "without_objects",
    "competence",
    "scale_type",
    "samples",
    "seed",
)
OBJECT_KEYS = ("name", "description", "formerly", "truth", "figure")
EXPERT_KEYS = ("name", "competence")
CRITERION_KEYS = (
    "name",
    "description",
    "formerly",
    "question",
    "experts",
    "measured",
    "better",
    "children",
)
INTERVIEW_KEYS = ("mode", "scale", "fixed_scale", "budget", "feedback", "reveal_truth")
REVISION_KEYS = ("pair", "under", "round")
ROUND_KEYS = ("round", "message", "shared")
SHARED_KEYS = ("under", "prefer", "over", "value", "reason")
# These came after the format's release; see later_keys.py.
LATER_STUDY_KEYS = ("goal_question", "rounds", "analysis")
LATER_EXPERT_KEYS = ("formerly",)
LATER_INTERVIEW_KEYS = ("introduction", "language", "grade_words", "closed")

SESSION_KEYS = (
    "format",
    "study",
    "expert",
    "simulated",
    "kind",
    "objects",
    "criteria",
    "retired",
    "comparisons",
)
STAMP_KEYS = ("at", "seconds", "round", "replaced")
COMPARISON_KEYS = ("prefer", "over", "grade", "scale", "value", "skip", "under", *STAMP_KEYS)
LATER_COMPARISON_KEYS = ("reason",)


def key_name(typed: str) -> str:
    """A key in its proper spelling: "Fixed scale" means fixed_scale."""
    return re.sub("[ -]", "_", folded(typed))
