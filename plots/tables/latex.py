"""One table as one LaTeX float. Whatever a cell holds stays text."""
from __future__ import annotations

import itertools
import math
import re
import statistics
import textwrap
import unicodedata

from ..results.estimates import FAULTS, Estimate
from ..results.labels import printable
from .table import Remarked, Table, Value

# What a two-column article holds in \footnotesize, in characters.
COLUMN_CHARACTERS = 54
PAGE_CHARACTERS = 112
PAGE_LINES = 52
GAP_CHARACTERS = 1.5
CHARACTER_EM = 0.53

# Past these a float would shrink until nobody could read it, so the rest is left to the CSV file.
MOST_ROWS = 90
MOST_PROSE_CHARACTERS = 12000

SYMBOLS = {**{symbol: "\\" + symbol for symbol in "&%$#_{}"}, "\\": r"\textbackslash{}",
           "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": r"\textless{}",
           ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"{\ttfamily\char34}",
           "`": r"{\ttfamily\char18}", "[": "{[}", "*": "{*}", "-": "{-}", "µ": r"$\mu$",
           "–": "--", "†": r"$\dagger$", "≈": r"$\approx$", FAULTS: r"$^\ddagger$"}
ACCENTS = {"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"',
           "\u0327": "c", "\u030a": "r", "\u030c": "v"}
SMALL_PRINT = r"\fontsize{6}{7}\selectfont"
SHRINK_TO_FIT = [
    r"\ifdefined\resizebox % with graphicx, a table that is too large shrinks",
    r"\ifdim\wd0>\linewidth \sbox0{\resizebox{\linewidth}{!}{\box0}}\fi",
    r"\ifdim\dimexpr\ht0+\dp0>0.74\textheight \sbox0{\resizebox*{!}{0.74\textheight}{\box0}}\fi",
    r"\fi"]


def latex_character(character: str) -> str:
    if character.isascii() or character in SYMBOLS:
        return SYMBOLS.get(character, character)
    parts = unicodedata.normalize("NFD", character)
    if parts[0].isascii() and parts[0].isalpha() and parts[1:] in ACCENTS:
        return f"\\{ACCENTS[parts[1:]]}{{{parts[0]}}}"
    return f"(U+{ord(character):04X})"  # pdflatex would stop at it


def latex_text(text: str) -> str:
    """A hyphen stays braced where it could join another into a dash, and a flag such as -O3 whole."""
    escaped = "".join(map(latex_character, printable(text))).replace(" {-}", r" \mbox{-}")
    return re.sub(r"(?<=\w)(?<!mbox)\{-\}(?=\w)", "-", escaped)


def stacked(lines: list[str], align: str, anchor: str) -> str:
    if len(lines) < 2:
        return "".join(lines)
    return f"\\begin{{tabular}}[{anchor}]{{@{{}}{align}@{{}}}}" + r"\\".join(lines) + r"\end{tabular}"


def wrapped(text: str, width: int) -> list[str]:
    return [latex_text(line) for line in textwrap.wrap(text, width, break_long_words=False,
                                                       break_on_hyphens=False)]


def plain(value: Value, with_interval: bool) -> str:
    if isinstance(value, Remarked):
        return max(f"{value.estimate.figure} {value.beside}", value.below, key=len)
    return value.figure if isinstance(value, Estimate) and not with_interval else str(value)


def cell(table: Table, value: Value, is_best: bool, with_interval: bool) -> str:
    if not isinstance(value, (Estimate, Remarked)):
        return stacked(wrapped(str(value), table.narrow_text or 10 ** 6), "l", "t")
    figure, _, interval = str(value.estimate if isinstance(value, Remarked) else value).partition(" ")
    figure = figure.replace(FAULTS, SYMBOLS[FAULTS])
    figure = f"\\textbf{{{figure}}}" if is_best else figure
    if isinstance(value, Estimate):
        return f"{figure} {interval}".strip() if with_interval else figure
    beside, below = (text and f"{{{SMALL_PRINT} {latex_text(text)}}}"
                     for text in (f"({value.beside.lstrip('#')})", value.below))
    return stacked([figure + (beside and r"\," + beside), *filter(None, [below])], "r", "t")


def column_widths(table: Table, with_intervals: bool) -> list[int]:
    """In characters, with each heading broken at its spaces."""
    return [max(*map(len, str(name).split(" ")), *(len(plain(value, with_intervals)) for value in column))
            for name, *column in zip(table.header, *table.rows)]


def total_width(widths: list[int]) -> float:
    return sum(widths) + GAP_CHARACTERS * len(widths)


def figure_grid(table: Table, rows: list[list[Value]], with_intervals: bool) -> list[str]:
    aligns = ["r" if table.has_figures(column) else "l" for column in range(len(table.header))]
    head = [stacked(wrapped(str(name), table.narrow_text or width), align, "b")
            for name, width, align in zip(table.header, column_widths(table, with_intervals), aligns)]
    body = [[cell(table, value, column in best, with_intervals) for column, value in enumerate(row)]
            for row, best in zip(rows, map(table.best_in, rows))]
    is_stacked = any(isinstance(value, Remarked) and value.below for row in rows for value in row)
    end = r" \\ \addlinespace[2pt]" if is_stacked or table.narrow_text else r" \\"
    return [f"\\begin{{tabular}}{{@{{}}{''.join(aligns)}@{{}}}}", r"\toprule", " & ".join(head) + r" \\",
            r"\midrule", *(" & ".join(row) + end for row in body)]


def prose_widths(table: Table, rows: list[list[Value]]) -> list[float]:
    """In characters. Each column gets its longest word, and the rest goes by the amount of text."""
    texts = [list(map(str, column)) for column in zip(*rows)]
    words = [2 + max(map(len, " ".join([str(name), *cells]).split(" ")))
             for name, cells in zip(table.header, texts)]
    excess = [max(0, math.sqrt(statistics.fmean(len(text) ** 2 for text in cells)) - word)
              for word, cells in zip(words, texts)]
    area = (sum(words) + sum(excess)) * len(rows)
    line = max(PAGE_CHARACTERS, math.sqrt(1.5 * area * PAGE_CHARACTERS / PAGE_LINES))
    spare = min(max(0, line - total_width(words)), 1.5 * sum(excess))
    return [word + spare * more / max(1, sum(excess)) for word, more in zip(words, excess)]


def prose_grid(table: Table, rows: list[list[Value]]) -> list[str]:
    """A ragged paragraph changes the meaning of a double backslash, so these rows end otherwise."""
    layout = "".join(f"p{{{CHARACTER_EM * width:.1f}em}}" for width in prose_widths(table, rows))
    head, *body = (" & ".join(r"\raggedright{}" + latex_text(str(value)) for value in row)
                   + r" \tabularnewline" for row in [list[Value](table.header), *rows])
    return [f"\\begin{{tabular}}{{@{{}}{layout}@{{}}}}", r"\toprule", head, r"\midrule", *body]


def rows_that_fit(table: Table, is_prose: bool) -> list[list[Value]]:
    rows = table.rows[:MOST_ROWS]
    lengths = itertools.accumulate(sum(len(str(value)) for value in row) for row in rows)
    return rows[:max(1, sum(length <= MOST_PROSE_CHARACTERS for length in lengths))] if is_prose else rows


def note_on_intervals(table: Table) -> str:
    spreads = [value.half_width / value.value for row in table.rows for value in row
               if isinstance(value, Estimate) and value.low != value.high]
    return (f" The intervals, omitted here, have a median half-width of {statistics.median(spreads):.0%}, "
            f"and at most {max(spreads):.0%}.") if spreads else ""


def as_latex(table: Table) -> str:
    """Needs booktabs, and uses graphicx if that is loaded."""
    is_prose = not any(map(table.has_figures, range(len(table.header))))
    rows, caption = rows_that_fit(table, is_prose), table.caption
    with_intervals = total_width(column_widths(table, True)) <= PAGE_CHARACTERS
    is_narrow = table.narrow_text or total_width(column_widths(table, with_intervals)) <= COLUMN_CHARACTERS
    if not with_intervals:
        caption += note_on_intervals(table)
    if len(rows) < len(table.rows):
        caption += f" These are the first {len(rows)} of {len(table.rows)} rows; {table.name}.csv has all."
    environment = "table" if is_narrow else "table*"
    size = r"\scriptsize\setlength{\tabcolsep}{2pt}" if table.narrow_text else \
        r"\footnotesize\setlength{\tabcolsep}{3pt}"
    return "\n".join([
        f"\\begin{{{environment}}}[!tp]", f"\\caption{{{latex_text(caption)}}}",
        f"\\label{{tab:{table.name}}}",
        r"\medskip\centering" + size, r"\sbox0{%",
        *(prose_grid(table, rows) if is_prose else figure_grid(table, rows, with_intervals)),
        r"\bottomrule", r"\end{tabular}}", *SHRINK_TO_FIT, r"\usebox0", f"\\end{{{environment}}}", ""])
