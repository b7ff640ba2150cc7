"""Reading a file: showing what was found in it, and taking corrections, before it is used."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.content import Content
from textual.widget import Widget
from textual.widgets import OptionList

from pairscale.sessions.importers.areas import Area
from pairscale.sessions.importers.layouts.layout import Placement
from pairscale.sessions.importers.options import ImportOptions
from pairscale.sessions.importers.parts import Role
from pairscale.sessions.importers.spreadsheet import Inspection
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import ChoiceError
from pairscale.tui.organizer.import_forms import answer_words_form, import_options_form
from pairscale.tui.organizer.opening import correction_forms as forms
from pairscale.tui.organizer.opening import corrections
from pairscale.tui.organizer.opening.attempt import Attempt, final_study, inspected, refusal_of
from pairscale.tui.organizer.opening.findings import HELP, finding_blocks, status_text
from pairscale.tui.organizer.opening.key_names import with_keys
from pairscale.tui.organizer.opening.marked_sheets import MarkedSheets
from pairscale.tui.organizer.opening.part_texts import parts_table
from pairscale.tui.screens.dialogs import Notice, when_given
from pairscale.tui.screens.page import Page
from pairscale.tui.screens.reading import ReadingScreen
from pairscale.tui.widgets.blocks import ScrollingBlocks
from pairscale.tui.widgets.fields import Values

_ANY_FILE = "FILE"  # the choice that stands for a path, which is still to be typed


class ImportScreen(Page[Study]):
    """Returns what was read from `path`, once the user agrees with it."""

    AUTO_FOCUS = ""
    BINDINGS = [
        Binding("enter", "accept", "that is right", priority=True),
        Binding("enter", "to_choices", "to the question", priority=True),
        Binding("r", "role", "role"),
        Binding("e", "edit_range", "range"),
        Binding("a", "add_range", "add range"),
        Binding("c", "columns", "columns"),
        Binding("b", "block", "block"),
        Binding("u", "undo", "undo"),
        Binding("t", "transpose", "reverse"),
        Binding("s", "next_sheet", "sheet"),
        Binding("m", "more", "options"),
        Binding("d", "details", "details"),
        Binding("question_mark", "help", "help"),
        Binding("left,right", "to_sheet", show=False),
    ]

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self._history: list[ImportOptions] = []  # the last are those of the reading on show
        self._inspection = Inspection(path)
        self._sheets = MarkedSheets()
        self._findings = ScrollingBlocks()
        self._choices = OptionList(id="choices", compact=True)

    def body(self) -> ComposeResult:
        self._sheets.display = False
        self._choices.display = False
        yield self._sheets
        yield self._findings
        yield self._choices

    def on_mount(self) -> None:
        self.headline(f"Reading {clean(self._path.name)}")
        self._read(ImportOptions())

    # Reading, and showing what came of it.

    @property
    def _options(self) -> ImportOptions:
        return self._history[-1]

    def _read(self, options: ImportOptions) -> None:
        self._try(Attempt(options))

    def _try(self, attempt: Attempt) -> None:
        work = partial(inspected, self._path, attempt.options)
        self.start("Reading", work, partial(self._take, attempt))

    def _take(self, attempt: Attempt, inspection: Inspection) -> None:
        refusal = refusal_of(attempt, inspection)
        if refusal:
            self.app.push_screen(Notice("Nothing was changed", refusal))
            return
        if attempt.is_undo:
            self._history.pop()
        elif self._history[-1:] != [attempt.options]:
            self._history.append(attempt.options)
        self._inspection = inspection
        self._show(attempt.near)
        self._first_in_focus(attempt).focus()
        self.refresh_bindings()

    def _show(self, near: Area | None) -> None:
        inspection = self._inspection
        if near is None and self._sheets.placement:
            near = self._sheets.placement.part.area
        self.headline(f"Reading {clean(self._path.name)}", status_text(inspection))
        self.set_class(bool(inspection.sheets), "-sheets")
        self._sheets.show(inspection.sheets, inspection.placements, near)
        self._findings.show(finding_blocks(inspection))
        self._choices.display = isinstance(inspection.error, ChoiceError)
        if isinstance(inspection.error, ChoiceError):
            meanings = inspection.error.choices.values()
            self._choices.set_options(Content(f"• {clean(with_keys(text))}") for text in meanings)
            self._choices.highlighted = 0

    def _first_in_focus(self, attempt: Attempt) -> Widget:
        """One correction is often followed by another, which may settle the question."""
        if self._choices.display and not attempt.is_correction:
            return self._choices
        if self._inspection.placements:
            return self._sheets.parts
        if self._inspection.sheets:
            return self._sheets.grid
        return self._findings

    def cancelled(self) -> None:
        if self._history:
            super().cancelled()
        else:
            self.leave()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        inspection = self._inspection
        is_offered = {
            "accept": inspection.study is not None,
            "to_choices": self._choices.display and not self._choices.has_focus,
            "transpose": inspection.study is not None,
            "role": bool(inspection.placements),
            "edit_range": bool(inspection.placements),
            "add_range": bool(inspection.sheets),
            "columns": bool(inspection.sheets),
            "to_sheet": bool(inspection.sheets),
            "block": len(inspection.blocks) > 1,
            "undo": len(self._history) > 1,
            "next_sheet": len(inspection.sheets) > 1,
            "more": bool(self._history),
            "details": bool(inspection.sheets),
            "help": bool(inspection.sheets),
        }
        if action in is_offered:
            # What is on show is about to be replaced while the file is being read.
            return is_offered[action] and not self.is_busy
        return True

    def action_accept(self) -> None:
        work = partial(final_study, self._inspection, self._options)
        self.start("Reading", work, self.dismiss)

    # Looking.

    def action_next_sheet(self) -> None:
        self._sheets.next_sheet()

    def action_to_sheet(self) -> None:
        self._sheets.grid.focus()

    def action_to_choices(self) -> None:
        self._choices.focus()

    def action_details(self) -> None:
        blocks = finding_blocks(self._inspection)
        if self._inspection.placements:
            blocks.append(parts_table(self._inspection.placements))
        self.app.push_screen(ReadingScreen(self.title or "", self.sub_title or "", blocks))

    def action_help(self) -> None:
        self.app.push_screen(Notice("Is this what your file means?", HELP))

    # Answering and correcting.

    @on(OptionList.OptionSelected, "#choices")
    def _answered(self, event: OptionList.OptionSelected) -> None:
        error = self._inspection.error
        if isinstance(error, ChoiceError) and not self.is_busy:
            self._set_option(error.option, list(error.choices)[event.option_index])

    def _set_option(self, option: str, value: str) -> None:
        """Read again with that value. `option` is spelled as on the command line."""
        if value == _ANY_FILE:
            self.app.push_screen(answer_words_form(), when_given(partial(self._set_option, option)))
        else:
            self._read(corrections.with_answer(self._options, option, value))

    def action_block(self) -> None:
        chosen = when_given(partial(self._set_option, "block"))
        self.app.push_screen(forms.block_choice(self._inspection.blocks), chosen)

    def action_transpose(self) -> None:
        self._read(replace(self._options, transpose=not self._options.transpose))

    def action_more(self) -> None:
        self.app.push_screen(import_options_form(self._options), when_given(self._read))

    def action_undo(self) -> None:
        self._try(Attempt(self._history[-2], is_undo=True))

    def action_role(self) -> None:
        placement = self._sheets.placement
        assert placement is not None
        chosen = when_given(partial(self._role_chosen, placement))
        self.app.push_screen(forms.role_choice(placement), chosen)

    def _role_chosen(self, placement: Placement, value: str) -> None:
        role = Role(value)
        set_role = partial(self._set_role, placement.part.area, role)
        has_one_expert = len(placement.part.answers) == 1
        if role is Role.CRITERION or (role is Role.EXPERT and has_one_expert):
            form = forms.role_name_form(role, placement, self._inspection.placements)
            self.app.push_screen(form, when_given(set_role))
        else:
            set_role({"name": ""})

    def _set_role(self, area: Area, role: Role, values: Values) -> None:
        options = corrections.with_role(self._options, area, role, clean(values["name"]))
        self._try(Attempt(options, near=area, is_correction=True))

    def action_add_range(self) -> None:
        self._ask_range("Where are the comparisons to add?", None)

    def action_edit_range(self) -> None:
        assert self._sheets.placement is not None
        area = self._sheets.placement.part.area
        self._ask_range(f"The right cells for {clean(area.address)}", area)

    def _ask_range(self, title: str, instead_of: Area | None) -> None:
        start = self._sheets.grid.selection or instead_of
        form = forms.range_form(title, start, self._sheets.sheet, self._inspection)
        self.app.push_screen(form, when_given(partial(self._set_range, instead_of)))

    def _set_range(self, instead_of: Area | None, typed: forms.TypedRange) -> None:
        kept = []
        options = corrections.with_range_alone(self._options, typed.area)
        if not typed.is_alone:
            kept = corrections.kept_placements(self._inspection, typed.area, instead_of)
            options = corrections.with_range(
                self._options, self._inspection, typed.area, instead_of
            )
        areas = [placement.part.area for placement in kept]
        self._try(Attempt(options, near=typed.area, is_correction=True, must_keep=areas))

    def action_columns(self) -> None:
        placement = self._sheets.placement
        form = forms.columns_form(placement.part if placement else None)
        self.app.push_screen(form, when_given(self._set_columns))

    def _set_columns(self, columns: Values) -> None:
        self._try(Attempt(corrections.with_columns(self._options, columns), is_correction=True))
