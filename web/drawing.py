"""Filling in the templates. Everything that goes into one is escaped."""

import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from html import escape
from pathlib import Path
from typing import Any, Generic, TypeVar

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from pairscale.sessions.interview.page_words import fixed_words
from pairscale.sessions.language import spoken_language
from pairscale.sessions.model import Study
from pairscale.sessions.stock_texts import shown_text

Item = TypeVar("Item")

_HERE = Path(__file__).parent
_LANGUAGE_TAGS = {"zh": "zh-Hans", "pt": "pt-BR"}
_MOST_BYTES_IN_A_PART = 40_000
_MARKUP_OF_AN_ITEM = 250  # bytes

TEMPLATES = Environment(
    loader=FileSystemLoader(_HERE / "templates"),
    autoescape=True,
    auto_reload=False,
    trim_blocks=True,
    lstrip_blocks=True,
    undefined=StrictUndefined,
)
TEMPLATES.globals.clear()  # none is used, and each page would copy them


@dataclass(frozen=True)
class Frame:
    """What stands around any page. It is empty for a link that does not work."""

    link: str = ""  # relative, so that it holds under any sub-path
    study: Study | None = None
    expert: str = ""

    @property
    def title(self) -> str:
        if self.study is None:
            return "Pairscale"
        return shown_text(self.study.title)


@cache
def _files_version() -> str:
    """Lets browsers keep the style and the script until these change."""
    files = sorted((_HERE / "static").glob("pages.*"))
    return format(zlib.crc32(b"".join(path.read_bytes() for path in files)), "x")


def draw(template: str, frame: Frame, notice: str = "", **values: Any) -> str:
    language = spoken_language()
    return TEMPLATES.get_template(f"{template}.jinja").render(
        frame=frame,
        link=frame.link,
        hidden=hidden,
        notice=notice,
        language=_LANGUAGE_TAGS.get(language, language),
        words=fixed_words(language),
        version=_files_version(),
        **values,
    )


def hidden(fields: Mapping[str, str]) -> Markup:
    tags = []
    for name, value in fields.items():
        tags.append(f'<input type="hidden" name="{escape(name)}" value="{escape(value)}">')
    return Markup("\n".join(tags))


@dataclass(frozen=True)
class Portion(Generic[Item]):
    """As much of a long list as keeps a page small. They are numbered from 1."""

    items: Sequence[Item]
    number: int
    count: int


def portion(
    items: Sequence[Item], number: int | None, text_of: Callable[[Item], str] = str
) -> Portion[Item]:
    parts: list[list[Item]] = [[]]
    size = 0
    for item in items:
        if size > _MOST_BYTES_IN_A_PART:
            parts.append([])
            size = 0
        parts[-1].append(item)
        size += len(text_of(item).encode()) + _MARKUP_OF_AN_ITEM
    number = min(max(number or 1, 1), len(parts))
    return Portion(parts[number - 1], number, len(parts))
