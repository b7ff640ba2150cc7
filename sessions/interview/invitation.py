"""The text that an organizer sends to experts."""

import os
import re
import shlex

from pairscale.sessions.folder.reading.named_study import path_to_give
from pairscale.sessions.interview.another_round import round_lines
from pairscale.sessions.language import _, speaking
from pairscale.sessions.model import Study
from pairscale.sessions.stock_texts import shown_text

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
    """How to answer, for one expert or, without a name, for everyone. In the study's language."""
    with speaking(study.rules.language):
        return _invitation(study, expert)


def _opening(study: Study, expert: str) -> list[str]:
    title = shown_text(study.title)
    if expert:
        opening = _(
            '{expert}, please give your judgement in the study "{title}".',
            expert=expert,
            title=title,
        )
    else:
        opening = _('Please give your judgement in the study "{title}".', title=title)
    how = _("You compare two things at a time, and can stop and go on later.")
    return [opening, how, *round_lines(study)]


def _invitation(study: Study, expert: str) -> str:
    lines = [
        *_opening(study, expert),
        "",
        _("If you can reach the study's folder, run this in a terminal:"),
        _command(str(path_to_give(study).absolute()), expert),
        _("If study.yaml is attached, save it in an empty folder and run this there:"),
        _command(".", expert),
        _("Then send back the new .yaml file from that folder."),
    ]
    if not any(item.figure for item in study.objects):
        lines.append(
            _("If a spreadsheet is attached, you can fill that in and send it back instead.")
        )
    return "\n".join(lines) + "\n"


def link_invitation(study: Study, expert: str, url: str) -> str:
    """How to answer by a personal link or, without a name, by the open one."""
    with speaking(study.rules.language):
        if expert:
            advice = _("Open your own link in any browser. Do not pass it on.")
        else:
            advice = _("Open this link in any browser, and give your name.")
        lines = [*_opening(study, expert), "", advice, url]
    return "\n".join(lines) + "\n"
