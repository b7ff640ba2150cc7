"""What a page's form says about the pair and the state that it was drawn from.

The form carries all that its answer needs, so it means the same after a restart, in a second tab
and after the study was edited.
"""

import json
import math
import random
import time
import zlib
from collections.abc import Mapping

from pairscale.core.scales import COARSEST, FINEST
from pairscale.sessions.interview.marker import GUIDED_STEPS, SIDE_STEP, Marker
from pairscale.sessions.interview.state import Interview
from pairscale.sessions.model import Comparison

Fields = Mapping[str, str]

TYPED_EARLIER = "typed"  # the choice that keeps a typed value
_LONGEST_LOOK = 3600  # seconds; after that, the page was only left open
_YES = "1"
_serials = random.Random()  # these only tell forms apart, and are no secret


def _digest(*parts: object) -> str:
    return format(zlib.crc32(ascii(parts).encode()), "08x")


def _version(answer: Comparison) -> tuple[object, ...]:
    """The same when read back from the file, and under new names."""
    version: list[object] = [answer.grade, answer.reason, f"{answer.value or 0:.6g}"]
    if answer.stamp:
        version += [answer.stamp.at, answer.stamp.round, len(answer.stamp.replaced)]
    return tuple(version)


def pair_state(interview: Interview) -> str:
    """Differs once the pair on show is answered again or is due again. Empty without an answer."""
    marker = interview.marker
    assert marker is not None
    earlier = interview.answer_to(marker.left, marker.right)
    if earlier is None:
        return ""
    return _digest(_version(earlier), earlier.prefer == marker.left, interview.is_due_again())


def session_state(interview: Interview) -> str:
    """Differs once an undo would take back something else."""
    answers = interview.session.comparisons
    if not answers:
        return _digest()
    return _digest(len(answers), answers[-1].key, _version(answers[-1]))


def terms(interview: Interview) -> str:
    """Differs once the same choice would mean something else."""
    question = interview.question
    wording = question.goal_wording
    if question.criterion:
        wording = question.criterion.question
    return _digest(interview.study.kind, wording, interview.study.rules.grade_words)


def session_fields(interview: Interview) -> dict[str, str]:
    """The hidden fields of any form."""
    return {"form": _serials.randbytes(6).hex(), "state": session_state(interview)}


def pair_fields(interview: Interview, shown: str | None = None) -> dict[str, str]:
    """The hidden fields for the pair on show. It has been so since `shown`, or else from now."""
    marker = interview.marker
    assert marker is not None
    if shown is None:
        shown = f"{time.time():.6f}"
    return {
        **session_fields(interview),
        "pair": json.dumps([*interview.question.node, marker.left, marker.right]).encode().hex(),
        "seen": pair_state(interview),
        "terms": terms(interview),
        "scale": str(marker.scale),
        "guided": _flag(marker.guided),
        "prefers_guided": _flag(interview.guided),
        "beyond_budget": _flag(interview.is_beyond_budget),
        "shown": shown,
    }


def _flag(is_set: bool) -> str:
    if is_set:
        return _YES
    return ""


def whole_number(text: str | None) -> int | None:
    try:
        return int(text or "")
    except ValueError:
        return None


def shown_at(fields: Fields) -> float:
    """When the pair came up, by the clock. NaN if the form does not say."""
    try:
        return float(fields.get("shown", ""))
    except ValueError:
        return math.nan


def seconds_on_page(fields: Fields) -> float | None:
    seconds = time.time() - shown_at(fields)
    if 0 <= seconds <= _LONGEST_LOOK:
        return seconds
    return None


def _named_pair(fields: Fields) -> list[str]:
    """The criteria from the top, then left and right. Empty if the form is damaged."""
    try:
        names = json.loads(bytes.fromhex(fields.get("pair", "")))
    except (ValueError, RecursionError):
        return []
    if not isinstance(names, list) or not all(isinstance(name, str) for name in names):
        return []
    return names


def show_named_pair(interview: Interview, fields: Fields) -> bool:
    """Put the form's pair on show, on the form's sides. False if it is not asked any more."""
    names = _named_pair(fields)
    deepest = max(len(question.node) for question in interview.questions)
    if not 0 <= len(names) - 2 <= deepest:
        return False
    matcher = interview.matcher
    node: tuple[str, ...] = ()
    for name in names[:-2]:
        node = (*node, matcher.name(node, name))
    left, right = (matcher.name(node, name) for name in names[-2:])
    for index, question in enumerate(interview.questions):
        if question.node == node and len({left, right} & set(question.names)) == 2:
            if fields.get("beyond_budget"):
                interview.lift_budget()
            if not interview.study.rules.fixed_scale:
                interview.guided = bool(fields.get("prefers_guided"))
            interview.ask(index, left, right, as_given=True)
            return True
    return False


def restore_choice(marker: Marker, fields: Fields) -> bool:
    """Set the marker as the form has it. False if the form's scale is not allowed any more."""
    scale = whole_number(fields.get("scale"))
    if scale is None or not COARSEST <= scale <= FINEST:
        return False
    if marker.fixed and scale != marker.scale:
        return False
    is_guided = bool(fields.get("guided")) and scale in GUIDED_STEPS
    choice = fields.get("answer")
    if choice != TYPED_EARLIER:
        marker.value = None
    marker.grade = None
    marker.guided = False  # so that every position is on offer
    marker.scale = scale
    position = whole_number(choice)
    if position is not None:
        marker.place(position)
    if is_guided and not marker.position:
        marker.scale = SIDE_STEP
    marker.guided = is_guided
    return True
