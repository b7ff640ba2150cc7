"""Labelled fields, for every form in the app."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Input, Select, Static, TextArea

Values = dict[str, str]
YES_NO = {"": "no", "yes": "yes"}


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    value: str = ""
    hint: str = ""
    choices: Mapping[str, str] | None = None
    lines: int = 1

    def widget(self) -> Widget:
        if self.choices:
            entries = [(Content(text), key) for key, text in self.choices.items()]
            return Select(
                entries,
                value=self.value or next(iter(self.choices)),
                allow_blank=False,
                compact=True,
                id=self.key,
            )
        if self.lines == 1:
            return Input(self.value, placeholder=self.hint, compact=True, id=self.key)
        area = TextArea(
            self.value,
            placeholder=Content(self.hint),
            compact=True,
            highlight_cursor_line=False,
            id=self.key,
        )
        area.styles.min_height = self.lines
        return area


def flag(key: str, label: str, is_on: bool) -> Field:
    return Field(key, label, "yes" if is_on else "", choices=YES_NO)


class Fields(VerticalScroll, can_focus=False):
    def __init__(self, fields: Sequence[Field]) -> None:
        super().__init__()
        self._fields = fields

    def compose(self) -> ComposeResult:
        for field in self._fields:
            yield Horizontal(
                Static(Content(field.label), classes="label"), field.widget(), classes="field"
            )

    @property
    def values(self) -> Values:
        found = {}
        for field in self._fields:
            widget = self.query_one(f"#{field.key}")
            assert isinstance(widget, Input | Select | TextArea)
            found[field.key] = (
                widget.text if isinstance(widget, TextArea) else str(widget.value).strip()
            )
        return found
