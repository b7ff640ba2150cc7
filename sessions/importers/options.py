"""What the user may have to say about a file, because the file itself cannot."""

from dataclasses import dataclass

from pairscale.core.scales import Kind

CODINGS = {
    "ratio": "3 means that the first object wins 3 times, 1/3 that the second does",
    "negative-first": "−5 means that the first object wins by 5, 5 that the second does",
    "negative-second": "5 means that the first object wins by 5, −5 that the second does",
    "position": (
        "the place on a line: 1 is far on the first object's side, 9 equal, 17 far on the second's"
    ),
}
MIRRORS = {
    "upper": "the cells above the diagonal count",
    "lower": "the cells below the diagonal count",
    "mean": "take the geometric mean of the two",
}
READ_AS = {
    "criteria": "each compares the objects on one criterion",
    "experts": "each holds one expert's answers to the same question",
}
FORM_DESCRIPTIONS = "Descriptions"  # the second sheet of our own form
LIST_COLUMNS = ("first", "second", "value", "expert", "criterion", "winner")


@dataclass(frozen=True)
class ImportOptions:
    """Each field is a flag of the commands, and holds what was typed after it."""

    answers: str | None = None  # one of CODINGS, or the path of a file of answer words
    positions: int | None = None
    objects: tuple[str, ...] = ()
    first_column: str | None = None
    mirror: str | None = None
    block: str | None = None
    transpose: bool = False
    kind: Kind | None = None
    expert: str | None = None
    encoding: str | None = None
    read_as: str | None = None  # --as: one of READ_AS
    ranges: tuple[str, ...] = ()  # each like Sheet!B2:E5
    columns: str | None = None  # like first=B,second=C,value=E; the keys are LIST_COLUMNS
    roles: tuple[str, ...] = ()  # each like Sheet!B2:E5=criterion:Cost
