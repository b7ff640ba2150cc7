"""The line that says what a file is, and in which version: "format: pairscale-study/1"."""

import re
from typing import Literal

from pairscale.sessions.names import folded
from pairscale.sessions.yaml.reader import Reader
from pairscale.sessions.yaml.tree import YamlNode

FORMAT_VERSION = 1
FileFamily = Literal["study", "session"]

_NO_FORMAT = {
    "study": 'this is no Pairscale study. If it should be, start it with the line "{line}".',
    "session": 'this is no Pairscale session. If it should be, start it with the line "{line}".',
}


def format_name(family: FileFamily) -> str:
    """What this version writes after "format:"."""
    return f"pairscale-{family}/{FORMAT_VERSION}"


def format_node(root: YamlNode) -> YamlNode | None:
    """The value of a file's key "format", if it has one."""
    for key, value in root.entries():
        if folded(key.text or "") == "format":
            return value
    return None


def check_format(reader: Reader, root: YamlNode, family: FileFamily) -> None:
    """To be checked before all else, since a newer file's other keys cannot be judged."""
    wanted = format_name(family)
    node = format_node(root)
    if node is None:
        reader.fail(root, _NO_FORMAT[family].format(line=f"format: {wanted}"))
    found = folded(node.text or "").replace(" ", "")
    if found == wanted:
        return
    if _is_newer(found, family):
        reader.fail(
            node,
            f"{found} was written by a newer Pairscale; this one reads {wanted}. "
            "Upgrade Pairscale.",
        )
    reader.fail(node, f'the format is "{found}". Did you mean "{wanted}"?')


def _is_newer(name: str, family: FileFamily) -> bool:
    version = re.fullmatch(rf"pairscale-{family}/(\d{{1,9}}(?:\.\d+)?)", name)
    return version is not None and float(version[1]) > FORMAT_VERSION
