"""`pairscale invite`: links by which experts answer in a browser."""

import contextlib
import json
import os
import stat
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from pairscale.cli.options.output import chosen_format
from pairscale.cli.parsing import PATH, Command
from pairscale.cli.streams import tell, warn
from pairscale.cli.writing import write_bytes

if TYPE_CHECKING:
    from pairscale.sessions.folder.links.book import LinkBook
    from pairscale.sessions.model import Study

_OWNER_ONLY = 0o600


@click.command(cls=Command, short_help="Make links for answering in a browser.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.argument("names", metavar="[NAME]...", nargs=-1)
@click.option("--open", "is_open", is_flag=True, help="One link for anyone, who then gives a name.")
@click.option(
    "--revoke",
    is_flag=True,
    help="End the links of these names, or the open link. With neither, end all.",
)
@click.option(
    "--public-url",
    metavar="URL",
    help="The address that experts see. It is remembered; at first it is http://127.0.0.1:8000.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(("table", "json", "csv")),
    help="table by default, or what --output's name ends in.",
)
@click.option(
    "--output", "-o", type=PATH, metavar="FILE", help="Write to a file that only you can read."
)
@click.option("--qr", is_flag=True, help="Also show each link as a QR code.")
def invite(
    folder: Path,
    names: tuple[str, ...],
    is_open: bool,
    revoke: bool,
    public_url: str | None,
    form: str | None,
    output: Path | None,
    qr: bool,
) -> None:
    """Give a personal link for each NAME, or for each of the study's experts.

    Asking again gives the same links. They work while `pairscale serve` runs.

    \b
    Examples:
      pairscale invite office E1 Finance
      pairscale invite office --public-url https://example.org/office -o links.csv
      pairscale invite office --open --qr
      pairscale invite office E1 --revoke
    """
    from pairscale.sessions.folder.links.address import (
        checked_address,
        last_address,
        remember_address,
    )
    from pairscale.sessions.folder.links.book import LinkBook, link_url
    from pairscale.sessions.folder.load import load_definition

    form = chosen_format(form, output, offered=("json", "csv"))
    if revoke and (output or qr):
        raise click.UsageError("--revoke gives no links, so it goes without --output and --qr.")
    if public_url is not None:
        public_url = checked_address(public_url)
    study = load_definition(folder)
    book = LinkBook(folder)
    if revoke:
        _revoke(study, book, names, is_open, form)
        return

    tokens = _issue(study, book, names, is_open)
    if public_url:
        remember_address(book.study_file, public_url)
    address = public_url or last_address(book.study_file)
    urls = {name: link_url(address, token) for name, token in tokens.items()}
    _write(study, urls, form, output)
    _tell_next_step(study, address)
    if qr:
        _show_codes(urls, beside_data=form != "table" and output is None)


def _issue(
    study: "Study", book: "LinkBook", typed: tuple[str, ...], is_open: bool
) -> dict[str, str]:
    from pairscale.core.errors import PairscaleError
    from pairscale.sessions.folder.links.book import ANYONE
    from pairscale.sessions.folder.links.inviting import everyone, further_notice, invitees, whose

    book.follow(study)
    meant = invitees(study, book, typed)
    names = meant.names
    if is_open:
        names = [*names, ANYONE]
    names = names or everyone(study, book)
    if not names:
        raise PairscaleError(
            "This study has no experts yet. Give their names after the folder, "
            "or add --open for one link that anyone can use."
        )
    issued = book.issue(names)
    if meant.new:
        tell(f"New to this study: {whose(meant.new)}.")
    for name, other in meant.twins.items():
        warn([_twin_warning(name, other)])
    if issued.further:
        warn([further_notice(issued.further)])
    return issued.tokens


def _twin_warning(name: str, other: str) -> str:
    return (
        f'"{name}" got a link as a new expert. Did you mean "{other}"? '
        "If so, end that link with --revoke and the same name."
    )


def _revoke(
    study: "Study", book: "LinkBook", typed: tuple[str, ...], is_open: bool, form: str
) -> None:
    from pairscale.sessions.folder.links.book import ANYONE
    from pairscale.sessions.folder.links.inviting import known_names, whose

    names = known_names(study, book, typed)
    if is_open:
        names.append(ANYONE)
    ended = book.revoke(names or None)
    experts = [name for name in ended if name != ANYONE]
    without = [name for name in names if name not in ended]
    if experts:
        tell(f"Revoked for {whose(experts)}. Answers are kept. Inviting again gives new links.")
    if ANYONE in ended:
        tell("The open link is revoked.")
    if without:
        tell(f"There was no link for {whose(without)}.")
    if not names and not ended:
        tell("This study has no links.")
    if form == "json":
        click.echo(json.dumps({"links": [], "revoked": [name or None for name in ended]}, indent=2))


def _write(study: "Study", urls: dict[str, str], form: str, output: Path | None) -> None:
    from pairscale.reports.answers.links import links_bytes
    from pairscale.sessions.folder.links.inviting import save_links

    data = links_bytes(urls, form)
    if output is None or str(output) == "-":
        _make_redirection_private()
        write_bytes(data, None, ())
        return
    warnings = save_links(study, output, data)
    tell(f"Wrote {output}, which only you can read.")
    warn(warnings)


def _make_redirection_private() -> None:
    """After `> links.csv`, the shell has made a file that the umask may open to everyone."""
    with contextlib.suppress(OSError, ValueError, AttributeError):  # the last: on Windows
        descriptor = sys.stdout.fileno()
        if stat.S_ISREG(os.fstat(descriptor).st_mode):
            os.fchmod(descriptor, _OWNER_ONLY)


def _tell_next_step(study: "Study", address: str) -> None:
    from pairscale.sessions.folder.links.address import USUAL_ADDRESS, is_local

    if study.rules.closed:
        warn(["This study is closed, so its links take no answers until you reopen it."])
    command = "pairscale serve"
    if address != USUAL_ADDRESS:
        command = f"{command} DIR --public-url {address}"
    tell(f"Links work while `{command}` runs. Whoever has one can answer with it.")
    if is_local(address):
        tell("This address only works on this computer. For other people, add --public-url.")


def _show_codes(urls: dict[str, str], beside_data: bool) -> None:
    """Standard output stays readable by a program when it holds JSON or CSV."""
    from pairscale.reports.answers.links import holder_label, qr_lines

    for name, url in urls.items():
        click.echo(f"\n{holder_label(name)}", err=beside_data)
        for line in qr_lines(url, height=23):  # the prompt takes the last of 24
            # 231 and 16 are white and black in every theme.
            click.echo(click.style(line, fg=231, bg=16), err=beside_data)
