"""The right-hand end of the title bar on the expert's screens."""

from pairscale.sessions.interview.heading import InterviewHeading, PairCount

_BAR_WIDTH = 12


def status_line(heading: InterviewHeading) -> str:
    """All of a heading but its title, with the progress as a bar too."""
    parts = [heading.simulated]
    if heading.progress:
        parts.append(heading.progress.text)
        parts.append(_bar(heading.progress))
    parts.append(heading.saved)
    return "  ".join(part for part in parts if part)


def _bar(progress: PairCount) -> str:
    filled = round(_BAR_WIDTH * progress.done / progress.total)
    return ("━" * filled).ljust(_BAR_WIDTH, "┄")
