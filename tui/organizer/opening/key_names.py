"""The importers' messages, with the app's keys in place of the commands' flags."""

import re
from dataclasses import replace

from pairscale.sessions.model import Study

# The first that fits is taken. In each text, {key} stands before the name of a key.
_CONTROLS = {
    r"--(?:role|columns) says so": "you said so",
    r"--range names its cells": "you gave its cells",
    r"--role RANGE=(\w+)(?::NAME)?": r'the role "\1" ({key} r)',
    r"--role(?= leaves)": "your choice of roles ({key} r)",
    r"--role": "a role ({key} r)",
    r"--range": "a range ({key} a)",
    r"--columns (\w+=[\w=,]*\w)": r"the columns \1 ({key} c)",
    r"--columns": '"columns" ({key} c)',
    r"leave out --transpose": "use {key} t again",
    r"--transpose": "{key} t",
    r"--block(?: NAME)?": '"block" ({key} b)',
    r"--as (criteria|experts)": r'"\1" for "Several tables" ({key} m)',
    r"--as": '"Several tables" ({key} m)',
    r"--kind additive": '"additive" for "Kind" ({key} m)',
    r"--kind": '"Kind" ({key} m)',
    r"--answers": '"Survey coding" ({key} m)',
    r"--objects": '"Objects" ({key} m)',
    r"--positions": '"Positions" ({key} m)',
    r"--first-column": '"First column" ({key} m)',
    r"--mirror": '"Mirror cells" ({key} m)',
    r"--expert": '"Expert" ({key} m)',
    r"--encoding": '"Encoding" ({key} m)',
    r"`pairscale inspect`": "that",
}
_SENTENCE_START = re.compile(r"(^|[.?] )\0(.)")


def with_keys(text: str, key: str = "key") -> str:
    """The text for someone who is on the screen that reads a file."""
    if "--" not in text:
        return text
    is_sentence = text.endswith(".")
    for flag, control in _CONTROLS.items():
        # The null marks each replacement, since one that starts a sentence needs a capital.
        replacement = "\0" + control.format(key=key)
        text = re.sub(rf"(?<![\w\"-]){flag}(?![\w-])", replacement, text)
    if is_sentence:
        text = _SENTENCE_START.sub(lambda start: start[1] + start[2].upper(), text)
    return text.replace("\0", "")


def with_keys_of_open(study: Study) -> Study:
    """The study with its notes and warnings worded for the screens that come after Open."""
    key = "Open's key"
    notes = [with_keys(note, key) for note in study.notes]
    cautions = [replace(one, finding=with_keys(one.finding, key)) for one in study.cautions]
    return replace(study, notes=tuple(notes), cautions=tuple(cautions))
