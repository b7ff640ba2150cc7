"""AHP-OS's export of all participants' matrices. Its export of priorities is an ordinary matrix."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from pairscale.sessions.importers.blocks import Block
from pairscale.sessions.importers.matrices import block_comparisons, block_names
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.reading import Reading
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.model import Criterion
from pairscale.sessions.names import folded


@dataclass(frozen=True)
class Entry:
    participant: str
    criterion: str
    block: Block


def entries(sheet: Sheet) -> Iterator[Entry]:
    """Each matrix follows a line "Criterion, Cost, 5x5 decision matrix" ("Node" where
    criteria were weighed).
    """
    participant, names = "", None
    for r, row in enumerate(sheet.rows):
        texts = [text for text in row if text]
        key, size = (
            folded(texts[0]),
            re.fullmatch(r"(\d{1,3})x\1 decision matrix", folded(texts[-1])),
        )
        if key == "participant" and len(texts) == 2:
            participant = texts[1]
        elif key == "alternatives":
            names = texts[1:]
        elif size and participant and len(texts) == 3:
            n, start = int(size[1]), row.index(texts[-1])
            if r + n >= len(sheet.rows) or (names and key == "criterion" and len(names) != n):
                raise sheet.refusal(
                    r, start, f"no matrix of {n} alternatives follows. Export the file again."
                )
            block = Block(
                sheet,
                range(r + 1, r + 1 + n),
                range(start, start + n),
                names if key == "criterion" else None,
                False,
            )
            yield Entry(participant, texts[1], block)


def read_entries(found: list[Entry], options: ImportOptions) -> Reading:
    """Several criteria become a hierarchy whose own weights, which the export lacks, are
    still to be answered.
    """
    first, criteria = found[0].block, list(dict.fromkeys(entry.criterion for entry in found))
    reading = Reading(
        f"an AHP-OS export, from {first.place}", block_names(first, options), "multiplicative"
    )
    titles = (row[-1] for row in first.sheet.rows[:12] if "project name" in map(folded, row[:-1]))
    reading.title = next(titles, "")
    seen = set()
    for entry in found:
        if (entry.participant, entry.criterion) in seen or block_names(
            entry.block, options
        ) != reading.objects:
            message = (
                f"this matrix of {entry.participant} repeats another, or has other objects. "
                "Rename the participant, or remove it."
            )
            raise entry.block.sheet.refusal(entry.block.top, entry.block.left, message)
        seen.add((entry.participant, entry.criterion))
        under = (entry.criterion,) if len(criteria) > 1 else ()
        comparisons = block_comparisons(entry.block, reading.objects, reading, options)
        reading.answers.setdefault(entry.participant, []).extend(
            replace(answer, under=under) for answer in comparisons
        )
    if len(criteria) > 1:
        reading.criteria = tuple(map(Criterion, criteria))
        reading.warnings.append(
            "AHP-OS does not export the weights of the criteria. "
            "Import the file and answer the goal's "
            "question, or take one criterion with --block NAME."
        )
    if first.names is None and not options.objects:
        reading.note(
            "AHP-OS does not export the names under a node, so they are numbered; "
            "--objects names them."
        )
    return reading
