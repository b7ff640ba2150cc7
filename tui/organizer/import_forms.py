"""The dialogs that say how to read a file."""

from dataclasses import replace
from functools import partial
from typing import cast

from pairscale.core.scales import Kind
from pairscale.sessions.importers.options import CODINGS, MIRRORS, READ_AS, ImportOptions
from pairscale.sessions.names import clean
from pairscale.sessions.numbers import typed_count
from pairscale.sessions.typed_path import typed_path
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field, Values

_KINDS = {
    "": "as the file says, else ratios",
    "multiplicative": "multiplicative",
    "additive": "additive",
}
_MIRRORS = {"": "must agree", **MIRRORS}
_READ_AS = {
    "": "as their titles say, else experts",
    **{word: f"{word}: {meaning}" for word, meaning in READ_AS.items()},
}


def answer_words_form() -> Form[str]:
    """A dialog that returns the path of a file of answer words."""
    return Form("A file of answer words", [Field("file", "File")], _typed_file)


def _typed_file(values: Values) -> str:
    return str(typed_path(values["file"]))


def import_options_form(options: ImportOptions) -> Form[ImportOptions]:
    """A dialog that starts from these options, and returns them as changed."""
    fields = [
        Field(
            "objects",
            "Objects",
            "\n".join(options.objects),
            hint="For a file without names: one on each line",
            lines=3,
        ),
        Field("answers", "Survey coding", options.answers or "", hint=", ".join(CODINGS)),
        Field("positions", "Positions", str(options.positions or ""), hint="17"),
        Field(
            "first_column", "First column", options.first_column or "", hint="of a survey's answers"
        ),
        Field("read_as", "Several tables", options.read_as or "", choices=_READ_AS),
        Field("kind", "Kind", options.kind or "", choices=_KINDS),
        Field("mirror", "Mirror cells", options.mirror or "", choices=_MIRRORS),
        Field("block", "Block", options.block or "", hint="asked when there are several"),
        Field("expert", "Expert", options.expert or "", hint="for a file that holds one"),
        Field("encoding", "Encoding", options.encoding or "", hint="worked out; or cp1251, …"),
    ]
    return Form("How to read it", fields, partial(_typed_options, options))


def _typed_options(before: ImportOptions, values: Values) -> ImportOptions:
    names = [clean(line) for line in values["objects"].splitlines()]
    positions = None
    if values["positions"]:
        positions = typed_count(values["positions"], "Positions")
    block = values["block"] or None
    read_as = values["read_as"] or None
    if read_as != before.read_as and block == before.block:
        block = None  # the blocks are numbered anew
    return replace(
        before,
        objects=tuple(name for name in names if name),
        answers=values["answers"] or None,
        positions=positions,
        first_column=values["first_column"] or None,
        read_as=read_as,
        kind=cast(Kind | None, values["kind"] or None),
        mirror=values["mirror"] or None,
        block=block,
        expert=values["expert"] or None,
        encoding=values["encoding"] or None,
    )
