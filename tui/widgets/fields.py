"""Labelled fields, for every form in the app."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll
from textual.content import Content
from textual.widget import Widget
from textual.widgets import Input, Select, Static, TextArea

Values = dict[str, str]  # what each field holds, by its key
YES_NO = {"": "no", "yes": "yes"}


@dataclass(frozen=True)
class Field:
    """A line to type into; with `choices` a drop-down list; with more `lines` a text area."""

    key: str
    label: str
    value: str = ""
    hint: str = ""  # shown while the field is empty
    choices: Mapping[str, str] | None = None  # the text for each value
    lines: int = 1
    grows: bool = False  # a text area even though it starts as one line
    about: str = ""  # for `FieldHelp`

    def widget(self) -> Widget:
        if self.choices:
            return self._drop_down(self.choices)
        if self.lines == 1 and not self.grows:
            return Input(self.value, placeholder=self.hint, compact=True, id=self.key)
        return self._text_area()

    def _drop_down(self, choices: Mapping[str, str]) -> Select[str]:
        options = [(Content(text), value) for value, text in choices.items()]
        _, first_value = options[0]
        return Select(
            options,
            value=self.value or first_value,
            allow_blank=False,
            compact=True,
            id=self.key,
        )

    def _text_area(self) -> TextArea:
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
    """A choice of yes or no. Its value is empty for no, so that it can be tested as it is."""
    value = "yes" if is_on else ""
    return Field(key, label, value, choices=YES_NO)


class Fields(VerticalScroll, can_focus=False):
    def __init__(self, fields: Sequence[Field]) -> None:
        super().__init__()
        self._fields = fields

    def compose(self) -> ComposeResult:
        for field in self._fields:
            label = Static(Content(field.label), classes="label")
            yield Horizontal(label, field.widget(), classes="field")

    @property
    def values(self) -> Values:
        """A single line comes without the spaces around it, a text area as it is."""
        return {field.key: self._value_of(field) for field in self._fields}

    def _value_of(self, field: Field) -> str:
        widget = self.query_one(f"#{field.key}")
        if isinstance(widget, TextArea):
            return widget.text
        assert isinstance(widget, Input | Select)
        return str(widget.value).strip()


class FieldHelp(Static):
    """Explains whichever of the fields has the focus, in two lines at most."""

    DEFAULT_CSS = """
    FieldHelp {
        height: 2;
        color: $accent;
    }
    """

    def __init__(self, fields: Sequence[Field]) -> None:
        super().__init__()
        self._about = {field.key: field.about for field in fields}

    def on_mount(self) -> None:
        self.watch(self.screen, "focused", self._explain)

    def _explain(self, focused: Widget | None) -> None:
        if focused is None:
            return
        # An open drop-down list has the focus inside its field.
        for node in focused.ancestors_with_self:
            if node.id and node.id in self._about:
                self.update(Content(self._about[node.id]))
                return
