"""What the screen of links asks: who may reach the server, where to save, and whom to revoke."""

import os
from collections.abc import Callable
from pathlib import Path

from pairscale.core.errors import PairscaleError
from pairscale.sessions.folder.links.address import checked_address, port_of
from pairscale.sessions.folder.links.book import ANYONE
from pairscale.sessions.folder.paths import slug
from pairscale.sessions.typed_path import typed_path
from pairscale.tui.screens.dialogs import Choice
from pairscale.tui.screens.form import Form
from pairscale.tui.widgets.fields import Field, Values

THIS_COMPUTER = "127.0.0.1"
LOCAL_NETWORK = "0.0.0.0"
OTHER = "other"
ONE_LINK = "one"
ALL_LINKS = "all"
_HIGHEST_PORT = 65535
_REACH = {THIS_COMPUTER: "Only this computer", LOCAL_NETWORK: "Anyone on the local network"}
_OVERHEARD = (
    "On a network, plain HTTP can be overheard: others there could read answers and copy links. "
    "Choose it only on a network that you trust."
)


def reach_choice() -> Choice:
    text = f"The server runs until you stop it or leave the app. {_OVERHEARD}"
    entries = {**_REACH, OTHER: "Choose the port or a public address…"}
    return Choice("Who may reach the server?", text, entries)


def server_form(address: str, start: Callable[[str, int, str | None], str]) -> Form[str]:
    """`address` is the one used so far. `start` takes the host, port and public address."""

    def submit(values: Values) -> str:
        public_url = None
        if values["address"]:
            public_url = checked_address(values["address"])
        return start(values["host"], _port(values["port"]), public_url)

    behind_proxy = ""
    if address.startswith("https:"):
        behind_proxy = address
    fields = [
        Field("port", "Port", str(port_of(address))),
        Field("host", "Reached by", choices=_REACH),
        Field("address", "Public address", behind_proxy, hint="only behind a proxy"),
    ]
    return Form("Start the server", fields, submit, _OVERHEARD)


def _port(typed: str) -> int:
    is_number = typed.isdecimal() and len(typed) <= len(str(_HIGHEST_PORT))
    if not is_number or not 0 < int(typed) <= _HIGHEST_PORT:
        raise PairscaleError(f"The port is a number from 1 to {_HIGHEST_PORT}, such as 8001.")
    return int(typed)


def csv_form(title: str, save: Callable[[Path], str]) -> Form[str]:
    """Offers a place outside the study's folder, which experts may see."""

    def submit(values: Values) -> str:
        path = typed_path(values["path"])
        if os.path.isfile(path):
            raise PairscaleError(f"{path} exists already. Choose another name.")
        return save(path)

    stem = f"{slug(title) or 'study'}-links"
    offered = f"~/{stem}.csv"
    number = 1
    while os.path.lexists(os.path.expanduser(offered)):
        number += 1
        offered = f"~/{stem}-{number}.csv"
    text = (
        "Each expert's name and link, for a mail merge. Only you can read the file. "
        "Keep it out of folders that are shared or synced."
    )
    return Form("Save the personal links", [Field("path", "File", offered)], submit, text)


def revoke_choice(name: str, has_link: bool) -> Choice:
    entries = {"": "Keep the links"}
    if has_link and name == ANYONE:
        entries[ONE_LINK] = "Revoke the open link; those who joined keep theirs"
    elif has_link:
        entries[ONE_LINK] = f"Revoke the link of {name}"
    entries[ALL_LINKS] = "Revoke all links of this study"
    text = "A revoked link stops working at once. Answers are kept, and you can make a new link."
    return Choice("Revoke?", text, entries)
