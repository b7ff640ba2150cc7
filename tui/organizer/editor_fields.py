"""A study as the editor's fields, and back."""

from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from pairscale.core.scales import COARSEST, FINEST, Kind
from pairscale.sessions.folder.editing.typed_lists import (
    experts_text,
    grade_words_text,
    objects_text,
    typed_experts,
    typed_grade_words,
    typed_objects,
)
from pairscale.sessions.model import (
    DEFAULT_QUESTION,
    LANGUAGES,
    SYNTHESES,
    Mode,
    Rules,
    Study,
    Synthesis,
)
from pairscale.sessions.names import clean, clean_lines
from pairscale.sessions.numbers import typed_count
from pairscale.tui.organizer.editor_help import ABOUT_STUDY, explained
from pairscale.tui.widgets.fields import Field, Values, flag

_KINDS = {"multiplicative": "ratios: how many times more", "additive": "differences: how much more"}
_MODES = {"slider": "one scale with a marker", "guided": "guided: side, strength, grade"}
_SCALES = {str(grades): f"{grades} grades" for grades in range(COARSEST, FINEST + 1)}
_SYNTHESES: dict[str, str] = {name: name for name in SYNTHESES}
_LANGUAGES = {"": "that of each expert's computer", **LANGUAGES}
_OBJECTS_HINT = (
    "One on each line, typed or pasted:\n"
    "Rent | an optional description\n"
    "Or none, to weigh only criteria (Ctrl+R)."
)


def study_fields(study: Study) -> list[Field]:
    """The fields, filled in from the study. One that has no folder yet is asked for it."""
    fields = [
        Field("title", "Title", study.title, hint="New office"),
        Field("question", "Question", study.question),
        Field(
            "objects",
            "Objects",
            objects_text(study.objects),
            hint=_OBJECTS_HINT,
            lines=3,
        ),
        Field(
            "experts",
            "Experts",
            experts_text(study.experts),
            hint="Optional, one on each line:\nE1 | an optional competence, such as 2",
            lines=2,
        ),
    ]
    if not study.folder:
        hint = "named after the title, in the current folder"
        fields.append(Field("folder", "Folder", hint=hint))
    fields.append(Field("kind", "Answers are", study.kind, choices=_KINDS))
    fields.extend(_rule_fields(study.rules))
    fields.append(flag("early", "May stop early", study.analysis.equal_voice))
    fields.extend(_wording_fields(study.rules))
    if study.criteria and study.objects:
        fields.append(Field("synthesis", "Criteria sum", study.synthesis, choices=_SYNTHESES))
    return explained(fields, ABOUT_STUDY)


def _rule_fields(rules: Rules) -> list[Field]:
    return [
        Field("mode", "Starting mode", rules.mode, choices=_MODES),
        Field("scale", "Starting scale", str(rules.scale), choices=_SCALES),
        flag("fixed", "Fix that scale", rules.fixed_scale),
        Field("budget", "Most pairs", str(rules.budget or ""), hint="all of them"),
        flag("feedback", "Own result shown", rules.feedback),
    ]


def _wording_fields(rules: Rules) -> list[Field]:
    words = grade_words_text(rules.grade_words)
    return [
        Field("introduction", "Introduction", rules.introduction, hint="Optional", grows=True),
        Field("language", "Language", rules.language, choices=_LANGUAGES),
        Field("words", "Grade words", words, hint="Optional: weakly | a little", grows=True),
    ]


def typed_study(base: Study, values: Values, renames: Mapping[str, str]) -> Study:
    """`base` with what the fields hold, not yet checked as a whole.

    `renames` leads from objects' old names to their new ones.
    """
    rules = _typed_rules(base.rules, values)
    return replace(
        base,
        title=clean(values["title"]),
        question=clean(values["question"]) or DEFAULT_QUESTION,
        objects=typed_objects(values["objects"], base.objects, renames),
        experts=typed_experts(values["experts"], base.experts),
        kind=cast(Kind, values["kind"]),
        synthesis=cast(Synthesis, values.get("synthesis", base.synthesis)),
        rules=rules,
        analysis=replace(base.analysis, equal_voice=bool(values["early"])),
    )


def _typed_rules(base: Rules, values: Values) -> Rules:
    budget = None
    if values["budget"]:
        budget = typed_count(values["budget"], "The most pairs")
    return replace(
        base,
        mode=cast(Mode, values["mode"]),
        scale=int(values["scale"]),
        fixed_scale=bool(values["fixed"]),
        budget=budget,
        feedback=bool(values["feedback"]),
        introduction=clean_lines(values["introduction"]),
        language=values["language"],
        grade_words=typed_grade_words(values["words"]),
    )
