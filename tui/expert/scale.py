"""The scale with its marker, and the choice of how fine it is."""

from rich.style import Style
from rich.text import Text
from textual.widget import Widget

from pairscale.core.scales import COARSEST, FINEST
from pairscale.sessions.interview.marker import GUIDED_STEPS, Marker
from pairscale.sessions.wording import grade_word

_STEP_NAMES = ("which one", "how strongly", "fine grade")


def _click(action: str) -> Style:
    return Style.from_meta({"@click": f"screen.{action}"})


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
        return self.get_component_rich_style(
            "scale--chosen" if is_chosen else "scale--quiet", partial=True
        )


class Scale(_MarkerView):
    def _label(self, marker: Marker, position: int) -> str:
        if not marker.guided:
            return str(abs(position) + 1) if position else "="
        if marker.scale == COARSEST:
            return {-1: "◀ this one", 0: "= equal", 1: "this one ▶"}[position]
        return f"{abs(position) + 1} {grade_word(abs(position) + 1, marker.scale)}"

    def render(self) -> Text:
        marker = self.marker
        if marker is None:
            return Text()
        positions = marker.positions()
        step = max(1, min(26, self.size.width // len(positions)))
        margin = " " * ((self.size.width - step * len(positions)) // 2)
        labels, line = Text(margin), Text(margin)
        for position in positions:
            is_chosen = position == marker.position and marker.value is None
            click, before = _click(f"place({position})"), (step - 1) // 2
            label = self._label(marker, position)[:step]
            labels.append(
                (" " * max(0, before - (len(label) - 1) // 2) + label).ljust(step),
                click + self._style(is_chosen),
            )
            for direction, length in ((-1, before), (0, 1), (1, step - 1 - before)):
                reach = position + direction / 4
                is_passed = (
                    marker.value is None and 0 < reach / (marker.position or float("inf")) <= 1
                )
                is_end = not positions[0] <= reach <= positions[-1]
                track = " " if is_end else "━" if is_passed else "─"
                line.append(
                    (track if direction else "●" if is_chosen else "○") * length,
                    click + self._style(is_passed or (is_chosen and not direction)),
                )
        return Text("\n", no_wrap=True).join([labels, line])


class ScalePicker(_MarkerView):
    def render(self) -> Text:
        marker = self.marker
        if marker is None:
            return Text()
        if marker.fixed:
            return Text(
                f"All pairs are on this scale of {marker.scale} grades",
                self._style(False),
                justify="center",
            )
        names = (
            dict(zip(GUIDED_STEPS, _STEP_NAMES, strict=True))
            if marker.guided
            else {it: str(it) for it in range(COARSEST, FINEST + 1)}
        )
        text = Text("Step " if marker.guided else "Detail ", justify="center", no_wrap=True)
        for scale, name in names.items():
            is_chosen = scale == marker.scale
            text.append(
                f"[{name}]" if is_chosen else f" {name} ",
                _click(f"scale({scale})") + self._style(is_chosen),
            )
        return text.append(
            "  ↑ if you are sure of more" if marker.guided else "   a finer scale counts for more",
            self._style(False),
        )
