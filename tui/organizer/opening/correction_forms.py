"""The dialogs that correct a part. They stand low on the screen, to leave the sheet in sight."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from pairscale.core.errors import PairscaleError
from pairscale.core.phrases import listed
from pairscale.sessions.importers.areas import Area, typed_area
from pairscale.sessions.importers.layouts.layout import Layout, Placement
from pairscale.sessions.importers.parts import Part, Role
from pairscale.sessions.importers.sheets.sheet import Sheet
from pairscale.sessions.importers.spreadsheet import Inspection
from pairscale.sessions.names import clean
from pairscale.tui.organizer.opening.part_texts import expert_of, role_text, why
from pairscale.tui.screens.dialogs import Choice
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field, Values

_LOW = "-low"
_MOST_NAMED = 10
_ROLES = {
    Role.EXPERT.value: "expert     someone's own answers",
    Role.CRITERION.value: "criterion  it compares the objects, or sub-criteria, on one criterion",
    Role.GOAL.value: "goal       it weighs the criteria against each other",
    Role.COPY.value: "copy       leave it out: it repeats another part",
    Role.SUMMARY.value: "summary    leave it out: it is computed from other parts",
    Role.UNUSED.value: "unused     leave it out",
}
_COLUMNS = {
    "first": ("First name", "a letter such as B, or the column's heading"),
    "second": ("Second name", ""),
    "value": ("Value", "how many times the first, or the winner, is better"),
    "winner": ("Winner", "only if a column says who wins"),
    "expert": ("Expert", "only if a column says who answered"),
    "criterion": ("Criterion", "only if a column says on what they are compared"),
}
_OTHER_PARTS = {"": "stay as they are", "alone": "are dropped: read only these cells"}


@dataclass(frozen=True)
class TypedRange:
    area: Area
    is_alone: bool  # nothing else in the file is to be read


def role_choice(placement: Placement) -> Choice:
    """A dialog that returns the value of a Role."""
    title = f"What is {clean(placement.part.area.address)}?"
    now = f"Now: {role_text(placement)} ({why(placement)})."
    return Choice(title, now, _ROLES).add_class(_LOW)


def role_name_form(role: Role, placement: Placement, others: Sequence[Placement]) -> Form[Values]:
    """A dialog for the "name" of the part's expert or criterion. An expert's may stay empty."""
    if role is Role.EXPERT:
        field = Field("name", "Expert", expert_of(placement), hint="may stay empty")
        return Form("Whose answers are these?", [field], dict).add_class(_LOW)
    names: dict[str, None] = {}
    for other in others:
        if set(other.part.objects) != set(placement.part.objects):
            names.update(dict.fromkeys(other.part.objects))
    text = ""
    if names:
        text = f"Other parts compare {listed(list(names), _MOST_NAMED)}."
    name = placement.node[-1] if placement.node else ""
    field = Field("name", "Criterion", name, hint="if empty, the part's own title")
    return Form("On which criterion?", [field], dict, text).add_class(_LOW)


def range_form(
    title: str, start: Area | None, sheet: Sheet, inspection: Inspection
) -> Form[TypedRange]:
    """A dialog for a range of cells. One that names no sheet is on `sheet`."""
    cells = ""
    if start:
        cells = start.cells if start.sheet == sheet.name else clean(start.address)
    fields = [Field("cells", "Cells", cells, hint="from corner to corner, such as B2:E5")]
    text = "Take in the names or headings too."
    if inspection.placements:
        fields.append(Field("others", "The other parts", choices=_OTHER_PARTS))
        text += " Any part there is replaced."
    submit = partial(_typed_range, sheet, inspection.sheets)
    return Form(title, fields, submit, text).add_class(_LOW)


def _typed_range(sheet: Sheet, sheets: Sequence[Sheet], values: Values) -> TypedRange:
    cells = values["cells"]
    if "!" not in cells:
        sheets = [sheet]
    return TypedRange(typed_area(cells, sheets), is_alone=bool(values.get("others")))


def columns_form(part: Part | None) -> Form[Values]:
    """A dialog that returns a letter or heading for each meaning, starting from the part's."""
    fields = []
    for meaning, (label, hint) in _COLUMNS.items():
        letters = ""
        if part and meaning in part.columns:
            letters = part.sheet.letters(part.columns[meaning])
        fields.append(Field(meaning, label, letters, hint))
    title = "The columns of a list, which has a row for each pair"
    return Form(title, fields, _typed_columns).add_class(_LOW)


def _typed_columns(values: Values) -> Values:
    if not any(values.values()):
        raise PairscaleError("Give the columns of the two names and of the value.")
    return values


def block_choice(blocks: Sequence[Layout]) -> Choice:
    """A dialog that returns the number of a block."""
    entries = {str(number): clean(block.description) for number, block in enumerate(blocks, 1)}
    return Choice("Which comparisons are to be read?", "", entries).add_class(_LOW)
