"""The scale with its marker, and the choice of how fine it is."""

from rich.cells import cell_len, set_cell_size
from rich.style import Style
from rich.text import Text
from textual.widget import Widget

from pairscale.sessions.interview.labels import scale_menu, tick_label
from pairscale.sessions.interview.marker import LEFT, RIGHT, Marker
from pairscale.sessions.model import Study

_WIDEST_TICK = 26
_BESIDE = 0.25  # the track beside a tick counts as lying this far from it, in positions


def _on_click(action: str) -> Style:
    return Style.from_meta({"@click": action})


def _is_passed(marker: Marker, point: float) -> bool:
    """Whether a point of the scale lies between "equal" and the marker."""
    position = marker.position
    if marker.value is not None or position is None:
        return False
    return 0 < point <= position or position <= point < 0


class _MarkerView(Widget):
    COMPONENT_CLASSES = {"scale--chosen", "scale--quiet"}
    ALLOW_SELECT = False
    marker: Marker | None = None

    def on_mount(self) -> None:
        self.auto_links = False

    def show(self, marker: Marker) -> None:
        self.marker = marker
        self.refresh()

    def _style(self, is_chosen: bool) -> Style:
        if is_chosen:
            return self.get_component_rich_style("scale--chosen", partial=True)
        return self.get_component_rich_style("scale--quiet", partial=True)


class Scale(_MarkerView):
    """A line of labels over a track with a tick for each position. All of it can be clicked."""

    def __init__(self, study: Study) -> None:
        super().__init__()
        self._kind = study.kind
        self._own_words = study.rules.grade_words

    def render(self) -> Text:
        marker = self.marker
        if marker is None:
            return Text()
        positions = marker.positions()
        width = min(_WIDEST_TICK, self.size.width // len(positions))
        width = max(1, width)
        spare = self.size.width - width * len(positions)
        margin = " " * (spare // 2)
        labels = Text(margin)
        track = Text(margin)
        for position in positions:
            self._add_tick(labels, track, marker, position, width)
        return Text("\n", no_wrap=True).join([labels, track])

    def _add_tick(
        self, labels: Text, track: Text, marker: Marker, position: int, width: int
    ) -> None:
        """Add `width` cells to both lines."""
        is_chosen = position == marker.position and marker.value is None
        click = _on_click(f"screen.place({position})")
        before = (width - 1) // 2
        after = width - 1 - before

        label = tick_label(marker, position, self._kind, self._own_words)
        label_width = min(cell_len(label), width)
        indent = max(0, before - (label_width - 1) // 2)
        indent = min(indent, width - label_width)
        centred = set_cell_size(" " * indent + label, width)
        labels.append(centred, click + self._style(is_chosen))

        tick = "●" if is_chosen else "○"
        is_lit = is_chosen or _is_passed(marker, position)
        self._add_track(track, marker, position + LEFT * _BESIDE, before, click)
        track.append(tick, click + self._style(is_lit))
        self._add_track(track, marker, position + RIGHT * _BESIDE, after, click)

    def _add_track(
        self, track: Text, marker: Marker, point: float, length: int, click: Style
    ) -> None:
        positions = marker.positions()
        is_passed = _is_passed(marker, point)
        if not positions[0] <= point <= positions[-1]:
            stroke = " "
        elif is_passed:
            stroke = "━"
        else:
            stroke = "─"
        track.append(stroke * length, click + self._style(is_passed))


class ScalePicker(_MarkerView):
    """The scales or the guided steps in a row, with the present one in brackets."""

    def render(self) -> Text:
        marker = self.marker
        if marker is None:
            return Text()
        menu = scale_menu(marker)
        quiet = self._style(is_chosen=False)
        if not menu.options:
            return Text(menu.hint, quiet, justify="center")

        text = Text(f"{menu.label} ", justify="center", no_wrap=True)
        for option in menu.options:
            is_chosen = option.scale == marker.scale
            name = f"[{option.name}]" if is_chosen else f" {option.name} "
            click = _on_click(f"screen.scale({option.scale})")
            text.append(name, click + self._style(is_chosen))
        gap = "  " if marker.guided else "   "
        return text.append(gap + menu.hint, quiet)
