"""The text that an organizer sends to experts."""

import os
import re
import shlex

from pairscale.sessions.folder.expert_files import folder_of
from pairscale.sessions.model import Study

_NEEDS_NO_QUOTES = re.compile(r"[\w./:-]+")
_SPECIAL_IN_DOUBLE_QUOTES = re.compile(r'["$`!\\]')


def shell_word(text: str, is_windows: bool = os.name == "nt") -> str:
    """Text as one word of a command. Double quotes, where they will do, work in every shell."""
    if _NEEDS_NO_QUOTES.fullmatch(text):
        return text
    if is_windows:
        return '"' + text.replace('"', '""') + '"'
    if _SPECIAL_IN_DOUBLE_QUOTES.search(text):
        return shlex.quote(text)
    return f'"{text}"'


def _command(folder: str, expert: str) -> str:
    command = f"    pairscale ask {shell_word(folder)}"
    if not expert:
        return command
    return f"{command} --expert {shell_word(expert)}"


def invitation(study: Study, expert: str = "") -> str:
    """How to answer, for one expert or, without a name, for everyone."""
    if expert:
        opening = f'{expert}, please give your judgement in the study "{study.title}".'
    else:
        opening = f'Please give your judgement in the study "{study.title}".'
    lines = [
        opening,
        "You compare two things at a time, and can stop and go on later.",
        "",
        "If you can reach the study's folder, run this in a terminal:",
        _command(str(folder_of(study).absolute()), expert),
        "If study.yaml is attached, save it in an empty folder and run this there:",
        _command(".", expert),
        "Then send back the new .yaml file from that folder.",
    ]
    if not any(item.figure for item in study.objects):
        lines.append("If a spreadsheet is attached, you can fill that in and send it back instead.")
    return "\n".join(lines) + "\n"
