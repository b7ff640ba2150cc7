"""What each of the editor's fields means, by its key. Each fits two lines of 78 characters."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pairscale.tui.widgets.fields import Field

ABOUT_STUDY = {
    "title": "The study's name, at the top of the experts' screens and of every report.",
    "question": (
        "What experts are asked about each pair. With criteria it stays in sight as the purpose, "
        "and each level has its own wording: see Ctrl+P."
    ),
    "objects": (
        "The things to weigh, one on each line. Experts see a description that you put after a |."
    ),
    "experts": (
        "Who is expected to answer, one on each line. A competence after a | gives someone more "
        "say or less; it is 1 otherwise."
    ),
    "folder": "Where the study and its answers are kept. It must not hold another study.",
    "kind": (
        "Ratios give weights that add up to 100%, and suit most studies. Differences give scores "
        "around 0. This cannot change once there are answers."
    ),
    "mode": (
        "Experts move a marker along one scale, or are led in steps: which one, how strongly, "
        "then a fine grade. They can switch."
    ),
    "scale": (
        "How fine the scale is at first: 2 grades only name the winner, 9 say just how strongly. "
        "A finer answer counts for more."
    ),
    "fixed": (
        "Yes: every pair is answered on that scale, with no guided steps or typed values. "
        "No: experts choose how fine each answer is."
    ),
    "budget": (
        "Ends each question after this many pairs, the most useful first. More are asked if they "
        "are needed to link all objects, and experts may go on."
    ),
    "feedback": (
        "Yes: experts see their own weights, and which of their answers fit the rest badly. "
        "It shows them nothing of anyone else's."
    ),
    "early": (
        "Yes (equal voice): who stops once there is enough for a result keeps their say. "
        "No (the paper's rule): each missing pair costs much of it."
    ),
    "introduction": (
        "A few lines that experts read before their first pair: what the study is for, and who "
        "sees the answers. Enter starts a new line."
    ),
    "language": (
        "The language of the experts' screens. What you type here is not translated, and your "
        "own screens stay English."
    ),
    "words": (
        "Your words for: equal; more; weakly; moderately; moderately plus; strongly; strongly "
        "plus; very strongly; very, very strongly; extremely. A line each."
    ),
    "synthesis": (
        "Distributive: the objects share each criterion's weight. Ideal: the best one gets all "
        "of it, so adding a poor object cannot reorder the others."
    ),
}

ABOUT_CRITERION = {
    "name": "What the criterion is called on the experts' cards and in the results.",
    "description": "Experts see it under the name, and while they answer on this criterion.",
    "question": "What experts are asked about the things under it. Empty for the usual wording.",
    "experts": (
        "Only these experts answer here and below. A competence after a | counts here instead "
        "of the one in the study."
    ),
    "measured": (
        "A known figure for every object, such as its price, after the |. Then nobody is asked "
        "about this criterion's objects."
    ),
    "lower": "Yes: of the measured figures the lowest is best, as with a price.",
}

ABOUT_GOAL = {
    "question": "What experts are asked about the top criteria. Empty for the usual wording.",
    "experts": "Only these experts weigh the top criteria against each other.",
}


def explained(fields: Sequence[Field], about: Mapping[str, str]) -> list[Field]:
    """The fields, each with its explanation. None may lack one."""
    return [replace(field, about=about[field.key]) for field in fields]
