"""One table as CSV, Markdown, LaTeX or HTML. Whatever a cell holds stays text."""
from __future__ import annotations

import csv
import html
import io
import math
import re
import unicodedata
from dataclasses import dataclass
from typing import Union

from .estimates import Estimate
from .figures import printable

Value = Union[str, Estimate]

# Columns of figures that fit a page beside the first.
LATEX_COLUMNS = 3
LATEX_ROWS = 42
LATEX_WRAP = 34
LATEX_SYMBOLS = {**{symbol: "\\" + symbol for symbol in "&%$#_{}"}, "\\": r"\textbackslash{}",
                 "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": r"\textless{}",
                 ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"{\ttfamily\char34}",
                 "`": r"{\ttfamily\char18}", "[": "{[}", "*": "{*}", "-": "{-}", "µ": r"$\mu$"}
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


def latex_float(table: Table, columns: list[int], rows: list[list[Value]], caption: str) -> str:
    long = [c for c in columns if not table.has_figures(c)
            and max(len(str(row[c])) for row in rows) > LATEX_WRAP]
    # A workload's name has nowhere to break.
    wrapped = [c for c in long if any(str(row[c]).count(" ") > 2 for row in rows)]
    width = (1 - 0.16 * (len(columns) - len(wrapped))) / max(1, len(wrapped)) - 0.03
    layout = "".join(f"p{{{max(width, 0.2):.2f}\\linewidth}}" if c in wrapped
                     else "r" if table.has_figures(c) else "l" for c in columns)
    head, *body = (" & ".join(latex_text(row[c]) for c in columns) + r" \\"
                   for row in [list[Value](table.header), *rows])
    return "\n".join([r"\begin{table}[htbp]", r"\centering\scriptsize", f"\\caption{{{caption}}}",
                      f"\\begin{{tabular}}{{{layout}}}", r"\toprule", head, r"\midrule", *body,
                      r"\bottomrule", r"\end{tabular}", r"\end{table}", ""])


def as_latex(table: Table) -> str:
    """Needs booktabs. A table too large for a page continues in further floats."""
    others = list(range(1, len(table.header)))
    has_intervals = any(isinstance(v, Estimate) and v.low != v.high for r in table.rows for v in r)
    width = LATEX_COLUMNS if has_intervals else 2 * LATEX_COLUMNS
    is_prose = not any(map(table.has_figures, others))
    height = LATEX_ROWS // 3 if is_prose else LATEX_ROWS
    return "\n".join(
        latex_float(table, [0, *others[first:first + width]], table.rows[top:top + height],
                    latex_text(table.caption) if first + top == 0 else "Continued.")
        for first in range(0, max(1, len(others)), width)
        for top in range(0, len(table.rows), height))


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
