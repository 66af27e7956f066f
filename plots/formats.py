"""One table as CSV, Markdown, LaTeX or HTML. Whatever a cell holds stays text."""
from __future__ import annotations

import csv
import html
import io
import math
import re
import statistics
import textwrap
import unicodedata
from dataclasses import dataclass
from typing import Union

from .estimates import Estimate
from .figures import printable

Value = Union[str, Estimate]

# Columns of figures that fit a page beside the first.
LATEX_COLUMNS = 3
LATEX_ROWS = 42

# What a page of the article class holds in \scriptsize, beside a caption.
LATEX_LINE_CHARACTERS = 92
LATEX_GAP_CHARACTERS = 3.3
LATEX_PAGE_LINES = 52
LATEX_SYMBOLS = {**{symbol: "\\" + symbol for symbol in "&%$#_{}"}, "\\": r"\textbackslash{}",
                 "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": r"\textless{}",
                 ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"{\ttfamily\char34}",
                 "`": r"{\ttfamily\char18}", "[": "{[}", "*": "{*}", "-": "{-}", "µ": r"$\mu$",
                 "/": r"\slash{}"}
LATEX_ACCENTS = {"\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0308": '"',
                 "\u0327": "c", "\u030a": "r", "\u030c": "v"}


@dataclass
class Table:
    name: str
    caption: str
    header: list[str]
    rows: list[list[Value]]
    is_heat_map: bool = False

    def has_figures(self, column: int) -> bool:
        return any(isinstance(row[column], Estimate) for row in self.rows)


def csv_text(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from reading a formula."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def as_csv(table: Table) -> str:
    """A column with intervals becomes three, so that every figure is a plain number."""
    spans = [any(isinstance(v, Estimate) and v.low != v.high for v in column)
             for column in zip(*table.rows)]
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    writer.writerow(csv_text(name + suffix) for name, wide in zip(table.header, spans)
                    for suffix in (("", " low", " high") if wide else ("",)))
    for row in table.rows:
        fields = []
        for value, wide in zip(row, spans):
            if isinstance(value, str):
                parts = [csv_text(printable(value)), "", ""]
            else:
                parts = list(value.printed())
            fields += parts[:3 if wide else 1]
        writer.writerow(fields)
    return out.getvalue()


def markdown_text(value: Value) -> str:
    if isinstance(value, Estimate):
        return str(value)
    return html.escape(re.sub(r"([\\`*_\[\]|~$])", r"\\\1", printable(value)), quote=False)


def as_markdown(table: Table) -> str:
    rule = ["---:" if table.has_figures(column) else "---" for column in range(len(table.header))]
    rows = [list(map(markdown_text, table.header)), rule,
            *(list(map(markdown_text, row)) for row in table.rows)]
    return markdown_text(table.caption) + "\n\n" + "".join(f"| {' | '.join(r)} |\n" for r in rows)


def latex_character(character: str) -> str:
    if character.isascii() or character in LATEX_SYMBOLS:
        return LATEX_SYMBOLS.get(character, character)
    parts = unicodedata.normalize("NFD", character)
    if parts[0].isascii() and parts[0].isalpha() and parts[1:] in LATEX_ACCENTS:
        return f"\\{LATEX_ACCENTS[parts[1:]]}{{{parts[0]}}}"
    return f"(U+{ord(character):04X})"  # pdflatex would stop at it


def latex_text(value: Value) -> str:
    if isinstance(value, Estimate):
        return str(value)
    return "".join(map(latex_character, printable(value)))


def prose_widths(table: Table, columns: list[int]) -> list[float]:
    """In characters. Each column gets its longest word, and the rest goes by the amount of text."""
    texts = [[str(row[c]) for row in table.rows] for c in columns]
    words = [1 + max(map(len, re.split("[ /]", " ".join([table.header[c], *cells]))))
             for c, cells in zip(columns, texts)]
    excess = [max(0, math.sqrt(statistics.fmean(len(cell) ** 2 for cell in cells)) - word)
              for word, cells in zip(words, texts)]
    spare = max(0, LATEX_LINE_CHARACTERS - LATEX_GAP_CHARACTERS * len(columns) - sum(words))
    return [word + spare * more / max(1, sum(excess)) for word, more in zip(words, excess)]


def prose_pages(table: Table, columns: list[int], widths: list[float]) -> list[list[list[Value]]]:
    pages: list[list[list[Value]]] = []
    room = 0
    for row in table.rows:
        lines = max(len(textwrap.wrap(str(row[c]), int(width))) for c, width in zip(columns, widths))
        if lines > room or not pages:
            pages.append([])
            room = LATEX_PAGE_LINES
        pages[-1].append(row)
        room -= lines
    return pages


def latex_floats(table: Table, columns: list[int], is_prose: bool) -> list[tuple[str, list[list[Value]]]]:
    """The layout and the rows of each."""
    if not is_prose:
        layout = "".join("r" if table.has_figures(c) else "l" for c in columns)
        return [(layout, table.rows[top:top + LATEX_ROWS]) for top in range(0, len(table.rows), LATEX_ROWS)]
    widths = prose_widths(table, columns)
    layout = "".join(f"p{{{width / LATEX_LINE_CHARACTERS:.3f}\\linewidth}}" for width in widths)
    return [(layout, rows) for rows in prose_pages(table, columns, widths)]


def latex_float(table: Table, columns: list[int], layout: str, rows: list[list[Value]], caption: str) -> str:
    """A ragged paragraph changes the meaning of a double backslash, so such rows end otherwise."""
    start, end = (r"\raggedright{}", r" \tabularnewline") if "p{" in layout else ("", r" \\")
    head, *body = (" & ".join(start + latex_text(row[c]) for c in columns) + end
                   for row in [list[Value](table.header), *rows])
    return "\n".join([r"\begin{table}[htbp]", r"\centering\scriptsize", f"\\caption{{{caption}}}",
                      f"\\begin{{tabular}}{{{layout}}}", r"\toprule", head, r"\midrule", *body,
                      r"\bottomrule", r"\end{tabular}", r"\end{table}", ""])


def as_latex(table: Table) -> str:
    """Needs booktabs. A table too large for a page continues in further floats."""
    others = list(range(1, len(table.header)))
    has_intervals = any(isinstance(v, Estimate) and v.low != v.high for r in table.rows for v in r)
    is_prose = not any(map(table.has_figures, others))
    is_wide = has_intervals or (is_prose and len(others) >= 2 * LATEX_COLUMNS)
    width = LATEX_COLUMNS if is_wide else 2 * LATEX_COLUMNS
    groups = [[0, *others[first:first + width]] for first in range(0, max(1, len(others)), width)]
    floats = [(columns, *part) for columns in groups for part in latex_floats(table, columns, is_prose)]
    return "\n".join(latex_float(table, *part, "Continued." if number else latex_text(table.caption))
                     for number, part in enumerate(floats))


def heat_colour(ratio: float) -> str:
    """Blue below 1 and orange above, at full strength from a factor of 16."""
    strength = min(1, abs(math.log2(ratio)) / 4)
    tint = (240, 140, 50) if ratio > 1 else (90, 160, 220)
    return "#" + "".join(f"{round(255 + (part - 255) * strength):02x}" for part in tint)


def html_cell(value: Value, is_heat_map: bool) -> str:
    if isinstance(value, str):
        return f"<td>{html.escape(printable(value))}</td>"
    figure, _, interval = str(value).partition(" ")
    shade = f' style="background:{heat_colour(value.value)}"' if is_heat_map else ""
    return f"<td class=n{shade}>{figure}{f'<small>{interval}</small>' if interval else ''}</td>"


def as_html(table: Table) -> str:
    head = "".join(f"<th{' class=n' if table.has_figures(column) else ''}>{html.escape(name)}</th>"
                   for column, name in enumerate(table.header))
    body = "\n".join(f"<tr>{''.join(html_cell(value, table.is_heat_map) for value in row)}</tr>"
                     for row in table.rows)
    return (f"<div class=scroll><table><caption>{html.escape(table.caption)}</caption>"
            f"<tr>{head}</tr>\n{body}</table></div>")


WRITERS = {"csv": as_csv, "md": as_markdown, "tex": as_latex}
