"""What came of reading a file, in words: what would be read, or the question, or the error."""

from pairscale.core.phrases import counted
from pairscale.reports.answers.comparisons import first_answers
from pairscale.reports.document import Block, Note
from pairscale.sessions.importers.spreadsheet import Inspection
from pairscale.sessions.model import Study
from pairscale.sessions.names import clean
from pairscale.sessions.problems import ChoiceError
from pairscale.sessions.questions import criteria_count
from pairscale.tui.organizer.opening.key_names import with_keys

HELP = """\
Each table that was found is a part, with a number. In the sheet, 1[ ] marks a part that is read, \
and 2( ) one that is left out. A ! in the list means that it may hold answers all the same. \
Empty rows and columns are not shown. Your file is never changed.

↑ ↓    go from part to part; → goes into the sheet, and tab comes back
r      say what the part is: an expert, a criterion, the goal, or unused
e, a   correct the part's cells, or add a part. Type the cells, or first
       select them in the sheet: drag, or use the arrows after space
c      say which columns of a list hold the names and the values
b      choose between comparisons that do not belong together
t      turn every answer the other way round
s      show the next sheet
u      undo the last correction
d      show all warnings, reasons and the first answers in full
enter  go on to the results"""


def status_text(inspection: Inspection) -> str:
    """For the title bar, which stays in sight however the findings are scrolled."""
    if isinstance(inspection.error, ChoiceError):
        return "a question"
    if inspection.study is None:
        return "not read"
    if inspection.study.cautions:
        return counted(len(inspection.study.cautions), "warning", "warnings")
    return ""


def error_text(inspection: Inspection) -> str:
    """Without the file's path, which the title has."""
    error = inspection.error
    if isinstance(error, ChoiceError):
        return with_keys(clean(error.question))
    lines = []
    path = clean(str(inspection.path))
    for line in str(error).splitlines():
        for separator in (", ", ": "):
            if line.startswith(path + separator):
                line = line.removeprefix(path + separator)
                line = line[:1].upper() + line[1:]
        lines.append(with_keys(clean(line)))
    return "\n".join(lines)


def finding_blocks(inspection: Inspection) -> list[Block]:
    """The warnings come before the notes, since only the first lines show without scrolling."""
    study = inspection.study
    if study is None:
        return [Note(error_text(inspection), "warning")]
    notes = [Note(with_keys(text)) for text in study.notes]
    warnings = [Note(with_keys(text), "warning") for text in study.warnings]
    if not warnings:
        return [*notes, *first_answers(study)]
    return [Note(_sizes_text(study)), *warnings, *notes, *first_answers(study)]


def _sizes_text(study: Study) -> str:
    """Short enough to leave the first warning in sight."""
    sizes = [counted(len(study.sessions), "expert", "experts")]
    if study.objects:
        sizes.append(counted(len(study.objects), "object", "objects"))
    if study.criteria:
        sizes.append(counted(criteria_count(study.criteria), "criterion", "criteria"))
    return f"Read as {', '.join(sizes)}. Press d for all details."
