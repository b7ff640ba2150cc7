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
LATER_STUDY_KEYS = ("analysis",)  # see later_keys.py
ANALYSIS_KEYS = (
    "equal_voice",
    "drop_all_equal",
    "drop_flat",
    "max_cr",
    "without_experts",
    "without_objects",
    "competence",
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


def key_name(typed: str) -> str:
    """A key in its proper spelling: "Fixed scale" means fixed_scale."""
    return re.sub("[ -]", "_", folded(typed))
