"""What the user is told about a file that was read."""

from collections.abc import Iterable, Sequence
from pathlib import Path

from pairscale.core.cautions import Caution, Topic
from pairscale.core.phrases import counted, listed
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.parts import Part, Role
from pairscale.sessions.model import Comparison, Study
from pairscale.sessions.names import clean
from pairscale.sessions.questions import criteria_count
from pairscale.sessions.wording import sentence

_MOST_NAMED = 8
_LEFT_OUT = {
    Role.COPY: "Left out as a copy",
    Role.SUMMARY: "Left out as a summary",
    Role.UNUSED: "Not used",
    Role.BLANK: "Left out as blank",
    Role.HIDDEN: "Left out as hidden",
    Role.OTHER: "Passed over",
}
_REMEDIES = {
    Role.COPY: "If it holds someone's own answers, give --role RANGE=expert.",
    Role.SUMMARY: "If it holds someone's own answers, give --role RANGE=expert.",
    Role.UNUSED: (
        "If it belongs to a criterion, give --role RANGE=criterion:NAME; "
        "to read it alone, give --range."
    ),
    Role.HIDDEN: "If it should count, unhide it or give --role RANGE=expert.",
}


def import_cautions(findings: Iterable[str]) -> tuple[Caution, ...]:
    return tuple(Caution(Topic.DOUBTFUL_IMPORT, finding) for finding in dict.fromkeys(findings))


def what_was_read(path: Path, place: str, study: Study, is_transposed: bool) -> str:
    """With one answer in words, so that a transposed matrix or a wrong coding is seen at once."""
    sizes = [counted(len(study.sessions), "expert", "experts")]
    if study.objects:
        sizes.append(counted(len(study.objects), "object", "objects"))
    if study.criteria:
        sizes.append(counted(criteria_count(study.criteria), "criterion", "criteria"))
    text = f"Read {clean(path.name)}: {place}; {', '.join(sizes)}."
    remedy = "leave out --transpose" if is_transposed else "use --transpose"
    for session in study.sessions:
        strongest = _strongest(session.comparisons, study)
        if strongest:
            return (
                f'{text} For example, {session.expert} says "{sentence(strongest, study.kind)}". '
                f"If that is the wrong way round, {remedy}."
            )
    return text


def _strongest(answers: Sequence[Comparison], study: Study) -> Comparison | None:
    preferences = [answer for answer in answers if not answer.skipped and answer.y(study.kind)]
    return max(preferences, key=lambda answer: abs(answer.y(study.kind)), default=None)


def left_out_texts(placements: Iterable[Placement]) -> list[str]:
    """A sentence for each role, which names its parts and, if one is doubtful, the remedy."""
    by_role: dict[Role, list[Placement]] = {}
    for placement in placements:
        by_role.setdefault(placement.role, []).append(placement)
    texts = []
    for role, own in by_role.items():
        text = f"{_LEFT_OUT[role]}: {_places(own)}."
        if any(placement.is_doubtful for placement in own):
            text += f" {_REMEDIES[role]}"
        texts.append(text)
    return texts


def _places(placements: Iterable[Placement]) -> str:
    by_reason: dict[str, dict[str, None]] = {}
    for placement in placements:
        reason = placement.reason or placement.part.description
        by_reason.setdefault(reason, {})[placement.part.area.address] = None
    texts = []
    for reason, addresses in by_reason.items():
        texts.append(f"{listed(list(addresses), _MOST_NAMED)} ({reason})")
    if len(texts) > _MOST_NAMED:
        texts[_MOST_NAMED:] = ["and more, which `pairscale inspect` lists"]
    return "; ".join(texts)


def unreadable_texts(parts: Iterable[Part]) -> list[str]:
    """The warnings of tables that look like answers and cannot be read, once for each kind."""
    by_kind: dict[str, list[Part]] = {}
    for part in parts:
        by_kind.setdefault(part.unreadable, []).append(part)
    texts = []
    for first, *others in by_kind.values():
        text = " ".join(first.warnings)
        if others:
            addresses = [part.area.address for part in others]
            text += f" The same goes for {listed(addresses, _MOST_NAMED)}."
        texts.append(text)
    return texts
