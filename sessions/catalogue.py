"""A gettext catalogue, read straight from its .po file.

So there is no compiled file to build or to go stale. Babel's reader would hold up the interview's
first frame by a tenth; a test makes sure that the two read every catalogue alike.
"""

import json
import re
from gettext import NullTranslations, c2py
from pathlib import Path

_FIELD = re.compile(r'^(msg\S+) ((?:".*"\s*)+)', re.MULTILINE)
_FUZZY = re.compile(r"^#,.*\bfuzzy\b", re.MULTILINE)
_SEAM = re.compile(r'"\s*\n\s*"')
_PLURAL_RULE = re.compile(r"\bplural=([^;\n]+)")


class Catalogue(NullTranslations):
    """A text that is missing, empty or fuzzy stays English."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._forms: dict[tuple[str, str], list[str]] = {}  # by context and English text
        for entry in path.read_text("utf-8").split("\n\n"):
            self._add(entry)
        (header,) = self._forms.pop(("", ""))
        self._form_for = c2py(_PLURAL_RULE.findall(header)[0])

    def _add(self, entry: str) -> None:
        fields = {name: _unquoted(value) for name, value in _FIELD.findall(entry)}
        forms = [text for name, text in fields.items() if name.startswith("msgstr")]
        if not forms or not all(forms):
            return
        if fields["msgid"] and _FUZZY.search(entry):
            return
        self._forms[fields.get("msgctxt", ""), fields["msgid"]] = forms

    def gettext(self, message: str) -> str:
        return self.pgettext("", message)

    def pgettext(self, context: str, message: str) -> str:
        return self._forms.get((context, message), [message])[0]

    def ngettext(self, msgid1: str, msgid2: str, n: int) -> str:
        return self.npgettext("", msgid1, msgid2, n)

    def npgettext(self, context: str, msgid1: str, msgid2: str, n: int) -> str:
        forms = self._forms.get((context, msgid1))
        if forms is None:
            return super().ngettext(msgid1, msgid2, n)
        return forms[self._form_for(n)]


def _unquoted(lines: str) -> str:
    """Quoted lines as one text. Their escapes are those of JSON."""
    text: str = json.loads(_SEAM.sub("", lines), strict=False)
    return text
