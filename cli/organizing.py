"""Commands that set a study up and collect its answers."""

import json
import shlex
import sys
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import click

from pairscale.cli.options import (
    EXAMPLES,
    KINDS,
    PATH,
    SEED,
    Command,
    ListOption,
    import_options,
    reading_options,
)
from pairscale.cli.streams import has_terminal, progress_bar, tell, warn


@click.command(cls=Command, short_help="Create a study.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option("--objects", cls=ListOption, metavar="NAME…", help="What is compared.")
@click.option("--example", type=EXAMPLES, help="Copy a bundled study instead.")
@click.option("--figures", is_flag=True, help="Make the coloured-figure experiment instead.")
@click.option("--title", help="The folder's name by default.")
@click.option("--question", help='"Which matters more?" by default.')
@click.option("--kind", type=KINDS, help="Ratios (the default) or differences.")
@click.option(
    "--experts", cls=ListOption, metavar="NAME…", help="Who is expected to answer. Others may too."
)
@click.option(
    "--criteria",
    cls=ListOption,
    metavar="NAME…",
    help="Criteria to judge the objects by; Cost/Rent is Rent under Cost.",
)
@click.option("--mode", type=click.Choice(("slider", "guided")), help="How the interview starts.")
@click.option("--scale", type=click.IntRange(2, 9), help="The number of grades that it starts on.")
@click.option(
    "--fixed-scale", is_flag=True, default=None, help="All pairs are answered on that scale."
)
@click.option(
    "--budget", type=click.IntRange(1), metavar="N", help="Ask at most N pairs for each question."
)
@click.option("--no-feedback", is_flag=True, help="Do not show experts their own weights.")
@click.option("--count", type=int, metavar="N", help="With --figures: how many; 7 by default.")
@click.option("--seed", type=SEED, metavar="N", help="With --figures: which ones; 1 by default.")
@click.option(
    "--reveal-truth",
    is_flag=True,
    default=None,
    help="With --figures: show the truth at the end, for trying it alone.",
)
@click.option(
    "--form",
    is_flag=True,
    help="Also write DIR/form.xlsx, a blank form. Alone, it does so for an existing study.",
)
def new(folder: Path, **given: Any) -> None:
    """Create a study in the folder DIR.

    \b
    Examples:
      pairscale new office --objects Rent Commute "Natural light"
      pairscale new trial --example paper
    """
    from pairscale.reports.answers.form import blank_form
    from pairscale.sessions.figure_study import FIGURE_SEED, figure_study
    from pairscale.sessions.files import write_new
    from pairscale.sessions.folder.create import create
    from pairscale.sessions.folder.load import load_definition
    from pairscale.sessions.folder.study_changes import criteria_from_paths
    from pairscale.sessions.library import load_example
    from pairscale.sessions.model import Expert, Object, Study
    from pairscale.sessions.names import clean

    sources = sum(bool(given[key]) for key in ("objects", "example", "figures"))
    if sources > 1 or not (sources or given["form"]):
        raise click.UsageError("Give one of --objects, --example and --figures.")
    if not given["figures"] and (given["count"] is not None or given["seed"] is not None):
        raise click.UsageError("--count and --seed go with --figures.")
    if given["example"] and (given["kind"] or given["criteria"]):
        raise click.UsageError(
            "An example's answers fix its kind and criteria. Leave those options out."
        )
    if not sources:
        study = load_definition(folder)
    else:
        study = Study(
            clean(folder.absolute().name), tuple(Object(clean(name)) for name in given["objects"])
        )
        if given["example"]:
            study = load_example(given["example"])
        elif given["figures"]:
            study = figure_study(
                7 if given["count"] is None else given["count"],
                FIGURE_SEED if given["seed"] is None else given["seed"],
            )
        rules = {
            key: given[key]
            for key in ("mode", "scale", "fixed_scale", "budget", "reveal_truth")
            if given[key]
        }
        study = replace(
            study,
            title=clean(given["title"] or "") or study.title,
            question=clean(given["question"] or "") or study.question,
            kind=given["kind"] or study.kind,
            experts=tuple(Expert(clean(name)) for name in given["experts"]) or study.experts,
            criteria=criteria_from_paths([clean(path).split("/") for path in given["criteria"]])
            or study.criteria,
            rules=replace(study.rules, **rules, feedback=not given["no_feedback"]),
        )
    form = blank_form(study) if given["form"] else None
    place = shlex.quote(str(folder))
    if sources:
        create(study, folder)
        tell(
            f"Created {folder}. Next: pairscale "
            f"{f'aggregate {place}' if study.sessions else f'ask {place} --expert NAME'}"
        )
    if form:
        write_new(folder / "form.xlsx", form)
        tell(
            f"Wrote {folder / 'form.xlsx'}. Read a filled copy with: pairscale import FILE --into {place}"
        )


@click.command(cls=Command, short_help="Interview an expert.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--expert", required=True, metavar="NAME", help="Use the same name to go on where you stopped."
)
def ask(folder: Path, expert: str) -> None:
    """Answer the study in DIR, pair by pair. Every answer is saved at once.

    \b
    Example:
      pairscale ask office --expert E1
    """
    from pairscale.core.errors import PairscaleError

    if not has_terminal():
        raise PairscaleError(
            "The interview needs a terminal, and none is attached. Run it in one (over SSH, with ssh -t), "
            "or make a spreadsheet form with `pairscale new DIR --form`."
        )
    from pairscale.sessions.folder.load import load_definition
    from pairscale.sessions.interview.sitting import Sitting
    from pairscale.tui.app import PairscaleApp

    with Sitting(load_definition(folder), expert) as sitting:
        app = PairscaleApp(sitting=sitting)
        app.run()
        tell(sitting.farewell())
    sys.exit(app.return_code)


@click.command(cls=Command, short_help="List every problem in the files.")
@click.argument("paths", metavar="PATH…", nargs=-1, required=True, type=PATH)
@click.option("--format", "form", type=click.Choice(("table", "json")), help="table by default.")
@reading_options
def check(paths: tuple[Path, ...], form: str | None, **given: Any) -> None:
    """List every problem in a study, session files or importable files, with file and line.

    \b
    Example:
      pairscale check office
    """
    from pairscale.core.phrases import counted
    from pairscale.sessions.analysis.check import check_paths

    with progress_bar("Reading") as progress:
        found = check_paths(paths, import_options(given), progress)
    for note in found.notes:
        tell(note)
    warn(found.warnings)
    for error in found.errors:
        tell(error, "Error:", "red")
    counts = f"{counted(len(found.errors), 'error', 'errors')}, {counted(len(found.warnings), 'warning', 'warnings')}"
    click.echo(
        json.dumps(asdict(found))
        if form == "json"
        else f"{counted(found.sessions, 'session', 'sessions')} read; {counts}."
    )
    sys.exit(bool(found.errors))


@click.command(
    "import", cls=Command, short_help="Turn a spreadsheet or another tool's file into a study."
)
@click.argument("paths", metavar="FILE…", nargs=-1, required=True, type=PATH)
@click.option(
    "--into",
    "folder",
    required=True,
    type=PATH,
    metavar="DIR",
    help="A new folder, or a study to add the answers to.",
)
@reading_options
def import_file(paths: tuple[Path, ...], folder: Path, **given: Any) -> None:
    """Turn matrices, lists of pairs, surveys, filled forms, AHP-OS exports or .ahp files into sessions.

    No session is ever overwritten.

    \b
    Example:
      pairscale import survey.csv --answers negative-first --into office
    """
    from pairscale.core.phrases import counted
    from pairscale.sessions.folder.create import import_into
    from pairscale.sessions.folder.load import load_paths

    with progress_bar("Reading") as progress:
        study = load_paths(paths, import_options(given), progress=progress)
    for note in study.notes:
        tell(note)
    warn([*study.warnings, *import_into(study, folder)])
    tell(
        f"Imported {counted(len(study.sessions), 'session', 'sessions')} into {folder}. Next: "
        f"pairscale aggregate {shlex.quote(str(folder))}"
    )


@click.command(cls=Command, short_help="Ask the experts some pairs again.")
@click.argument("folder", metavar="DIR", type=PATH)
@click.option(
    "--pair",
    "pairs",
    nargs=2,
    multiple=True,
    metavar="NAME NAME",
    help="A pair to ask again. Repeat for more.",
)
@click.option(
    "--disputed", type=click.IntRange(1, 10), metavar="N", help="The N most disputed pairs."
)
@click.option(
    "--criterion",
    metavar="NAME",
    help="The question, in a study with criteria; the goal by default.",
)
def revise(
    folder: Path, pairs: tuple[tuple[str, str], ...], disputed: int | None, criterion: str | None
) -> None:
    """Start another round: each expert's next interview asks these pairs again.

    \b
    Example:
      pairscale revise office --disputed 3
    """
    from pairscale.sessions.analysis.revision import pairs_to_revise
    from pairscale.sessions.folder.load import load_paths
    from pairscale.sessions.folder.rounds import plan_round

    if not pairs and not disputed:
        raise click.UsageError("Give --pair or --disputed.")
    study = load_paths([folder])
    keys = pairs_to_revise(study, criterion or "Goal", pairs, disputed or 0)
    edit = plan_round(study, keys)
    if edit.dropped:
        raise click.ClickException(
            f"Rewriting {edit.path} would drop: {'; '.join(edit.dropped)}. Add its `revise` key by hand."
        )
    edit.save()
    tell(
        f"Marked in {edit.path} for another round: "
        + "; ".join(f"{one} and {other}" for _, one, other in keys)
    )
