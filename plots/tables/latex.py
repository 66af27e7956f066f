"""One table as LaTeX. What a page cannot hold at a readable size goes on below, or in another float."""
from __future__ import annotations

import math
import statistics
from dataclasses import dataclass
from functools import cache

from ..results.warnings import MARK
from ..results.estimates import Estimate
from ..results.mathematics import lines_of
from .latex_text import SYMBOLS, latex_text
from .table import INCHES, Remarked, Table, Value, column_groups

# What a two-column article holds in type of 8 points, in widths of a digit, and in lines.
COLUMN_DIGITS = 53
PAGE_DIGITS = 109
FLOAT_LINES = 41
GAP_DIGITS = 1.45
DIGIT_EM = 0.53
BOLD, SMALL = 1.15, 0.94  # the widths of bold type and of 7 points

# Some classes make \footnotesize and \scriptsize smaller than these.
USUAL_TYPE, SMALL_TYPE = r"\fontsize{8}{9.5}\selectfont", r"\fontsize{7}{8}\selectfont"

# With or without intervals, and text wrapped at so many characters: the first that fits, or else the last.
LAYOUTS = (True, 44), (False, 44), (False, 26), (False, 44)
NARROW_LAYOUTS = (True, 26), (False, 26), (False, 16)

# The rest is left to the CSV file.
MOST_ROWS = 90
MOST_PROSE_CHARACTERS = 1500  # in one cell

SHRINK_TO_FIT = [
    r"\ifdefined\resizebox % with graphicx, it shrinks on a page smaller than a two-column article's",
    r"\ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\box0}}\fi",
    r"\ifdim\dimexpr\ht0+\dp0>0.82\textheight \sbox0{\resizebox*{!}{0.82\textheight}{\box0}}\fi",
    r"\fi"]


@dataclass(frozen=True)
class Box:
    """Some LaTeX, with the room that it takes."""
    code: str
    width: float = 0
    lines: float = 1


@cache
def width_of(text: str) -> float:
    return sum(0.58 if c in " .,:;'[]ilj" else 0.8 if c in "()-ftrsI" else 1.75 if c in "mwMW%&"
               else 1.45 if c.isupper() else 1.05 if c.isalpha() else 1 for c in text)


def stacked(boxes: list[Box], align: str, anchor: str) -> Box:
    if len(boxes) < 2:
        return boxes[0] if boxes else Box("")
    return Box(f"\\begin{{tabular}}[{anchor}]{{@{{}}{align}@{{}}}}" + r"\\".join(box.code for box in boxes)
               + r"\end{tabular}", max(box.width for box in boxes), len(boxes))


@cache
def wrapped(text: str, characters: int, align: str = "l", anchor: str = "t") -> Box:
    lines = lines_of(text, characters)
    return stacked([Box(latex_text(line), width_of(line)) for line in lines], align, anchor)


@cache
def small(text: str) -> Box:
    return Box(f"{{{SMALL_TYPE} {latex_text(text)}}}", SMALL * width_of(text))


def cell(value: Value, is_best: bool, with_interval: bool, characters: int) -> Box:
    if not isinstance(value, (Estimate, Remarked)):
        return wrapped(str(value), characters)
    text, _, interval = str(value.estimate if isinstance(value, Remarked) else value).partition(" ")
    code, width = text.replace(MARK, SYMBOLS[MARK]), width_of(text) * (BOLD if is_best else 1)
    code = f"\\textbf{{{code}}}" if is_best else code
    if isinstance(value, Estimate):
        return Box(f"{code} {interval}", width + width_of(f" {interval}")) if with_interval and interval \
            else Box(code, width)
    beside = small(f"({value.beside.lstrip('#')})")
    return stacked([Box(code + r"\," + beside.code, width + 0.4 + beside.width),
                    *([small(value.below)] if value.below else [])], "r", "t")


def figure_boxes(table: Table, rows: list[list[Value]], with_intervals: bool,
                 characters: int) -> list[list[Box]]:
    """The headings come first, and are broken to the width of their figures."""
    body = [[cell(value, column in best, with_intervals, characters) for column, value in enumerate(row)]
            for row, best in zip(rows, map(table.best_in, rows))]
    head = []
    for column, name in enumerate(map(str, table.header)):
        room = max(1, *map(len, name.split(" ")), *(round(row[column].width) for row in body))
        head.append(wrapped(name, min(room, characters), "r" if table.has_figures(column) else "l", "b"))
    return [head, *body]


def column_widths(boxes: list[list[Box]]) -> list[float]:
    return [GAP_DIGITS + max(box.width for box in column) for column in zip(*boxes)]


def prose_boxes(rows: list[list[Value]], room: float) -> list[list[Box]]:
    """The headings come first. Each column gets its longest word, and the rest goes by the amount of text."""
    texts = [[text if len(text) <= MOST_PROSE_CHARACTERS else text[:MOST_PROSE_CHARACTERS] + "..."
              for text in map(str, row)] for row in rows]
    words = [1 + max(width_of(word) for text in column for word in text.split(" ")) for column in zip(*texts)]
    excess = [max(0, math.sqrt(statistics.fmean(width_of(text) ** 2 for text in column)) - word)
              for word, column in zip(words, zip(*texts))]
    spare = min(max(0, room - 1 - sum(words) - GAP_DIGITS * len(words)), 1.5 * sum(excess))
    widths = [word + spare * more / max(1, sum(excess)) for word, more in zip(words, excess)]
    return [[Box(r"\raggedright{}" + latex_text(text), width, len(lines_of(text, int(width))) or 1)
             for text, width in zip(row, widths)] for row in texts]


def turned(table: Table, rows: list[list[Value]]) -> list[list[Value]]:
    """A line for each cell, since a narrow table has no room for prose side by side."""
    return [[name, value] for row in rows for name, value in zip(table.header, row) if str(value)]


def grids(boxes: list[list[Box]], layout: str, has_head: bool) -> list[Box]:
    """As many as the rows need. A ragged paragraph changes the meaning of a double backslash."""
    is_spaced = any(box.lines > 1 for row in boxes[1:] for box in row)
    head, *body = (Box(" & ".join(box.code for box in row) + r" \tabularnewline",
                       lines=max(box.lines for box in row) + 0.2 * is_spaced) for row in boxes)
    top, body = ([head.code, r"\midrule"], body) if has_head else ([], [head, *body])
    return [Box("\n".join([f"\\begin{{tabular}}{{@{{}}{layout}@{{}}}}", r"\toprule", *top,
                           *(row.code + (r" \addlinespace[2pt]" if is_spaced else "") for row in rows),
                           r"\bottomrule", r"\end{tabular}"]),
                lines=head.lines + 2 + sum(r.lines for r in rows))
            for rows in in_turns(body, FLOAT_LINES - head.lines - 2)]


def in_turns(boxes: list[Box], most_lines: float) -> list[list[Box]]:
    turns: list[list[Box]] = []
    for box in boxes:
        if not turns or sum(each.lines for each in turns[-1]) + box.lines > most_lines:
            turns.append([])
        turns[-1].append(box)
    return turns


def note_on_intervals(table: Table) -> str:
    spreads = [value.half_width / value.value for row in table.rows for value in row
               if isinstance(value, Estimate) and value.low != value.high]
    return (f" The intervals, omitted here, have a median half-width of {statistics.median(spreads):.0%}, "
            f"and at most {max(spreads):.0%}.") if spreads else ""


def as_float(environment: str, caption: list[str], pieces: list[Box]) -> list[str]:
    return [f"\\begin{{{environment}}}[!tp]", *caption,
            r"\medskip\centering" + USUAL_TYPE + r"\setlength{\tabcolsep}{3pt}", r"\sbox0{%",
            r"\begin{tabular}{@{}l@{}}", "\\\\ \\addlinespace[8pt]\n".join(piece.code for piece in pieces),
            r"\end{tabular}}",
            *SHRINK_TO_FIT, r"\usebox0", f"\\end{{{environment}}}"]


def as_latex(table: Table) -> str:
    """Needs booktabs, and uses graphicx if that is loaded."""
    rows, caption, columns = table.rows[:MOST_ROWS], table.caption, range(len(table.header))
    room = table.inches and COLUMN_DIGITS * table.inches / INCHES["column"]
    room = PAGE_DIGITS if not room or table.inches == INCHES["page"] else room
    has_head, is_narrow = True, room < (COLUMN_DIGITS + PAGE_DIGITS) / 2
    if any(map(table.has_figures, columns)):
        for with_intervals, characters in NARROW_LAYOUTS if is_narrow else LAYOUTS:
            boxes = figure_boxes(table, rows, with_intervals, characters)
            if sum(column_widths(boxes)) <= room:
                break
        caption += "" if with_intervals else note_on_intervals(table)
        layouts, groups = (["r" if table.has_figures(column) else "l" for column in columns],
                           column_groups(column_widths(boxes), room))
    else:
        is_turned = is_narrow and len(columns) > 2
        boxes = prose_boxes(turned(table, rows) if is_turned else [list(table.header), *rows], room)
        layouts = [f"p{{{DIGIT_EM * box.width:.1f}em}}" for box in boxes[0]]
        groups, has_head = [list(range(len(layouts)))], not is_turned
    if len(rows) < len(table.rows):
        caption += f" These are the first {len(rows)} of {len(table.rows)} rows; {table.name}.csv has all."
    pieces = [piece for group in groups for piece in grids(
        [[row[column] for column in group] for row in boxes], "".join(layouts[column] for column in group),
        has_head)]
    environment = "table" if min(room, sum(column_widths(boxes))) <= COLUMN_DIGITS else "table*"
    opening = [f"\\caption{{{latex_text(caption)}}}", f"\\label{{tab:{table.name}}}"]
    going_on = [f"\\centerline{{\\tablename~\\ref{{tab:{table.name}}}, continued.}}"]
    return "\n".join(line for number, turn in enumerate(in_turns(pieces, FLOAT_LINES))
                     for line in as_float(environment, going_on if number else opening, turn)) + "\n"
