"""Matrices as answers: mirror cells, experts' names, and blocks over the same objects."""

import math
import re
from collections.abc import Sequence
from itertools import combinations

from pairscale.core.phrases import listed
from pairscale.sessions.importers.blocks import Block
from pairscale.sessions.importers.cells import Cell, cells_agree, comparison_at, read_cell
from pairscale.sessions.importers.matrix_finder import find_matrices
from pairscale.sessions.importers.options import MIRRORS, ImportOptions
from pairscale.sessions.importers.reading import Reading, check_names, direct
from pairscale.sessions.importers.sheets.sheet import UNCALCULATED, Sheet
from pairscale.sessions.model import Comparison
from pairscale.sessions.names import find_name, folded
from pairscale.sessions.problems import ChoiceError

_DERIVED = re.compile(
    r".*\b(average[ds]?|geo ?mean|(geometric|arithmetic|weighted) mean|consolidated|aggregat\w+|"
    r"combined|wi ?/ ?wj)\b.*"
    r"|(mean|group|product|error|total|summary|results?)( matrix)?"
)


def block_names(block: Block, options: ImportOptions) -> list[str]:
    n = len(block.rows)
    if block.names is None and options.objects and len(options.objects) != n:
        message = (
            f"this matrix has {n} objects, but --objects names {len(options.objects)}. "
            f"Give {n} names."
        )
        raise block.sheet.refusal(block.top, block.left, message)
    names = list(block.names or options.objects or (f"A{i + 1}" for i in range(n)))
    check_names(block.sheet.path, block.place, names)
    return names


def block_comparisons(
    block: Block, names: Sequence[str], reading: Reading, options: ImportOptions
) -> list[Comparison]:
    sheet, kind, n = block.sheet, reading.kind, len(names)
    at = {(u, v): (block.rows[u], block.columns[v]) for u in range(n) for v in range(n)}
    cells = {pair: comparison_at(sheet, *place, kind) for pair, place in at.items()}
    for u in range(n):
        if (own := cells.pop((u, u))) and own.value not in (0, 1):
            raise sheet.refusal(
                *at[u, u],
                f"{names[u]} over itself is {sheet.text(*at[u, u])}. Write 1, or leave it empty.",
            )
    if kind == "additive":  # zeros are answers, unless they fill a whole triangle
        for side in (True, False):
            half = [pair for pair in cells if (pair[0] < pair[1]) == side]
            if any(cell and cell.value for cell in cells.values()) and not any(
                cell and cell.value for cell in map(cells.get, half)
            ):
                cells.update(dict.fromkeys(half))
    coarse = all(
        cell.decimals in (None, 1) and (cell.decimals or cell.value >= 1)
        for cell in cells.values()
        if cell
    )
    standing: list[tuple[int, int, Cell]] = []
    for u, v in combinations(range(n), 2):
        upper, lower = cells[u, v], cells[v, u]
        if upper and lower and cells_agree(upper, lower, kind, coarse):
            standing.append((u, v, upper) if upper.value >= lower.value else (v, u, lower))
        elif upper and lower:
            if options.mirror is None:
                question = (
                    f"{names[u]} over {names[v]} is {sheet.text(*at[u, v])}, "
                    f"but {names[v]} over {names[u]} is "
                    f"{sheet.text(*at[v, u])}. "
                    "These mirror cells disagree, so one of them may need correcting."
                )
                place = sheet.place(
                    f"cells {sheet.address(*at[u, v])} and {sheet.address(*at[v, u])}"
                )
                raise ChoiceError(sheet.path, place, question, "mirror", MIRRORS)
            reading.note(f"Where mirror cells disagree: {MIRRORS[options.mirror]}.")
            mean = (
                (upper.value - lower.value) / 2
                if kind == "additive"
                else math.sqrt(upper.value / lower.value)
            )
            standing.append(
                {"upper": (u, v, upper), "lower": (v, u, lower)}.get(
                    options.mirror, (u, v, Cell("number", mean))
                )
            )
        elif upper:
            standing.append((u, v, upper))
        elif lower:
            standing.append((v, u, lower))
        elif sheet.text(*at[u, v]) == UNCALCULATED:
            raise sheet.refusal(
                *at[u, v],
                "this formula has no stored value. Open the workbook in a spreadsheet and save it.",
            )
    reading.note_dates(cells.values())
    values = reading.exact_values([cell for _, _, cell in standing])
    return [
        direct(names[u], names[v], value, kind)
        for (u, v, _), value in zip(standing, values, strict=True)
    ]


def _title(block: Block) -> str:
    """The text that stands over the matrix. "Name: Ann" a little higher up counts for more."""
    sheet, row = block.sheet, block.top - 1 - block.has_header
    start = block.left - (read_cell(sheet.text(block.top, block.left - 1)).kind != "number")
    lines = []
    for above in range(row, row - 3, -1):
        texts = [
            text
            for column in range(start, max(block.columns) + 1)
            if (text := sheet.text(above, column))
        ]
        if (
            not 0 < len(texts) <= 2
            or read_cell(texts[0]).kind != "text"
            or len(texts) == len(block.rows)
        ):
            break
        lines.append(" ".join(texts))
    keyed = (
        re.fullmatch(r"(?i)(?:expert|name|participant|respondent)(?:: ?| (?=\D))(.+)", line)
        for line in lines
    )
    return next((match[1] for match in keyed if match), lines[0] if lines else "")


def _expert_names(blocks: Sequence[Block]) -> list[str]:
    """The first source of names that tells all the blocks apart."""
    if len(blocks) == 1:
        return [""]
    tabs = [block.sheet.name for block in blocks]
    own_tabs = [re.sub(r"(?i)(sheet|tabelle|feuil|hoja|лист|аркуш) ?\d+", "", tab) for tab in tabs]
    titles = [_title(block) for block in blocks]
    corners = [
        block.sheet.text(block.top - 1, block.left - 1) if block.has_header else ""
        for block in blocks
    ]
    both = [f"{tab} {title}".strip() for tab, title in zip(tabs, titles, strict=True)]
    beside = [block.sheet.text(block.top, block.left - 2) for block in blocks]
    beside = [text if read_cell(text).kind == "text" else "" for text in beside]
    for names in (own_tabs, titles, corners, beside, tabs, both):
        if all(names) and len(set(names)) == len(names):
            return names
    return [f"E{number}" for number in range(1, len(blocks) + 1)]


def _review_copies(reading: Reading) -> None:
    """The experts' mean is not one more expert; a repeated matrix may be."""
    y = {
        expert: {answer.key: answer.y(reading.kind, answer.key[1]) for answer in answers}
        for expert, answers in reading.answers.items()
    }
    if len(y) > 2 and all(given.keys() == next(iter(y.values())).keys() for given in y.values()):
        means = {
            key: sum(given[key] for given in y.values()) / len(y) for key in next(iter(y.values()))
        }
        middle = [
            expert
            for expert, given in y.items()
            if all(abs(given[key] - means[key]) < 0.02 for key in means)
        ]
        answers = reading.answers[middle[0]] if len(middle) == 1 else []
        if any((answer.value or 0) % 1 for answer in answers):
            del reading.answers[middle[0]]
            reading.note(
                f"The matrix {middle[0]} is the mean of the others, "
                "so it was not taken as an expert."
            )
    first: dict[object, str] = {}
    if twins := [
        name
        for name, given in y.items()
        if any(given.values()) and first.setdefault(frozenset(given.items()), name) != name
    ]:
        reading.warnings.append(
            f"The matrix of {listed(twins)} repeats another one exactly. "
            "If it is only a copy, use --without-expert."
        )


def matrix_groups(sheets: Sequence[Sheet]) -> tuple[list[list[Block]], list[str]]:
    """The matrices of a file, grouped by their objects, and notes on what was passed over."""
    groups: dict[object, list[Block]] = {}
    tables, unused = [], []
    for sheet in sheets:
        blocks, passed = find_matrices(sheet)
        tables += [block.place for block in passed]
        unused += [] if blocks or not sheet.name else [f'"{sheet.name}"']
        for block in blocks:
            key = frozenset(map(folded, block.names)) if block.names else len(block.rows)
            groups.setdefault(key, []).append(block)
    notes = [
        f"Passed over, for lacking a diagonal of ones as a normalised copy does: {listed(tables)}."
    ] * bool(tables)
    return list(groups.values()), notes + [
        f"No comparisons were found on sheet {listed(unused)}."
    ] * bool(unused)


def read_matrices(blocks: Sequence[Block], options: ImportOptions) -> Reading:
    derived = [
        block
        for block in blocks
        if any(_DERIVED.fullmatch(folded(it)) for it in (block.sheet.name, _title(block)))
    ]
    derived = derived if len(derived) < len(blocks) else []
    blocks = [block for block in blocks if block not in derived]
    objects = block_names(blocks[0], options)
    place = (
        f"a matrix in {blocks[0].place}"
        if len(blocks) == 1
        else f"{len(blocks)} matrices, the first in {blocks[0].place}"
    )
    reading = Reading(place, objects, options.kind or "multiplicative")
    for block, expert in zip(blocks, _expert_names(blocks), strict=True):
        names = [find_name(name, objects) or name for name in block_names(block, options)]
        reading.add(expert, block_comparisons(block, names, reading, options))
        if block.remark:
            reading.note(block.remark)
    if blocks[0].names is None and not options.objects:
        reading.note("The matrix has no labels, so its objects are numbered; --objects names them.")
    if derived:
        reading.warnings.append(
            "Not taken as an expert, since its title or sheet says that it is computed: "
            f"{listed([it.place for it in derived])}. "
            "If it holds someone's answers, rename it."
        )
    _review_copies(reading)
    return reading
