"""One table as CSV, Markdown or HTML. Whatever a cell holds stays text."""
from __future__ import annotations

import csv
import html
import io
import itertools
import math
import re

from ..results.warnings import in_order
from ..results.estimates import Estimate
from ..results.labels import printable
from .latex import as_latex
from .table import Label, Remarked, Table, Value, column_groups, estimate_in

# Of a table in the report, in pixels. One that would be wider continues below.
HTML_WIDTH = 1100
HTML_CELL_PADDING = 18
HTML_CHARACTER = 8.3
HTML_SMALL_CHARACTER = 6.0
HTML_WRAPPED_CHARACTERS = 24

LOSS = "▲"  # Markdown has no colours to show losses as plainly as wins
SHADING = (" Blue is below 1 and orange above. A mean of few workloads, or of ones that disagree, is not "
           "shaded.")


def csv_text(value: Value) -> str:
    """A leading apostrophe keeps a spreadsheet from reading a formula."""
    text = printable(value.key if isinstance(value, Label) else str(value))
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def csv_figure(value: str | float) -> str:
    if isinstance(value, str):
        return csv_text(value)
    return f"{value:.9g}" if math.isfinite(value) else ""


def csv_fields(value: Value) -> dict[str, str]:
    """By the suffix of their columns' names."""
    estimate = estimate_in(value)
    if not estimate:
        return {"": csv_text(value)}
    remarks = {**(value.fields if isinstance(value, Remarked) else {}),
               **({"warning": "; ".join(in_order(estimate.warnings))} if estimate.warnings else {})}
    return {**dict(zip(("", " low", " high"), estimate.printed)),
            **{f" {name}": text for name, text in remarks.items()}}


def csv_suffixes(column: tuple[Value, ...]) -> list[str]:
    has_intervals = any(e.low != e.high for e in map(estimate_in, column) if e)
    return [suffix for suffix in dict.fromkeys(suffix for value in column for suffix in csv_fields(value))
            if has_intervals or suffix not in (" low", " high")]


def as_csv(table: Table) -> str:
    """Intervals and remarks get columns of their own, so that every figure is a plain number."""
    suffixes = [csv_suffixes(column) for column in zip(*table.rows)]
    out = io.StringIO()
    writer = csv.writer(out, lineterminator="\n")
    more = list(dict.fromkeys(key for fields in table.for_programs for key in fields))
    writer.writerow([*(csv_text(name) + suffix for name, own in zip(table.header, suffixes)
                       for suffix in own),
                     *map(csv_text, more)])
    for row, added in itertools.zip_longest(table.rows, table.for_programs):
        writer.writerow([*(fields.get(suffix, "") for fields, own in zip(map(csv_fields, row), suffixes)
                           for suffix in own), *(csv_figure((added or {}).get(key, "")) for key in more)])
    return out.getvalue()


def figure_and_remark(value: Estimate | Remarked) -> tuple[str, str]:
    if isinstance(value, Remarked):
        return value.estimate.figure, ", ".join(filter(None, (value.below, value.beside)))
    figure, _, interval = str(value).partition(" ")
    return figure, interval


def markdown_text(value: Value, is_best: bool = False, is_loss: bool = False) -> str:
    if isinstance(value, (Estimate, Remarked)):
        figure, remark = figure_and_remark(value)
        figure = LOSS + figure if is_loss else figure
        remark = f"({remark})" if remark and isinstance(value, Remarked) else remark
        return f"{f'**{figure}**' if is_best else figure} {remark}".strip()
    return html.escape(re.sub(r"([\\`*_\[\]|~$])", r"\\\1", printable(str(value))), quote=False)


def as_markdown(table: Table) -> str:
    rule = ["---:" if table.has_figures(column) else "---" for column in range(len(table.header))]
    rows = [list(map(markdown_text, table.header)), rule]
    losses = list(map(table.losses_in, table.rows))
    for row, best, lost in zip(table.rows, map(table.best_in, table.rows), losses):
        rows.append([markdown_text(value, column in best, column in lost)
                     for column, value in enumerate(row)])
    caption = table.caption + (f" {LOSS} marks a loss that is as sure." if any(losses) else "")
    return markdown_text(caption) + "\n\n" + "".join(f"| {' | '.join(r)} |\n" for r in rows)


def heat_colour(ratio: float) -> str:
    """Blue below 1 and orange above, at full strength from a factor of 16."""
    strength = min(1, abs(math.log2(ratio)) / 4)
    tint = (240, 140, 50) if ratio > 1 else (90, 160, 220)
    return "#" + "".join(f"{round(255 + (part - 255) * strength):02x}" for part in tint)


def html_cell(value: Value, is_heat_map: bool, is_best: bool) -> str:
    if isinstance(value, (str, Label)):
        return f"<td>{html.escape(printable(str(value)))}</td>"
    figure, remark = figure_and_remark(value)
    estimate = value.estimate if isinstance(value, Remarked) else value
    is_shaded = is_heat_map and not estimate.is_slight
    shade = f' style="background:{heat_colour(estimate.value)}"' if is_shaded else ""
    return (f"<td class=n{shade}>{f'<b>{figure}</b>' if is_best else figure}"
            f"{remark and f'<small>{remark}</small>'}</td>")


def html_width(value: Value) -> float:
    if isinstance(value, (str, Label)):
        return HTML_CHARACTER * min(HTML_WRAPPED_CHARACTERS, max(map(len, str(value).split(" "))))
    figure, remark = figure_and_remark(value)
    return max(HTML_CHARACTER * len(figure), HTML_SMALL_CHARACTER * len(remark))


def html_column_groups(table: Table) -> list[list[int]]:
    widths = [HTML_CELL_PADDING + max(map(html_width, column)) for column in zip(table.header, *table.rows)]
    first = HTML_CHARACTER * min(HTML_WRAPPED_CHARACTERS, max(len(str(row[0])) for row in table.rows))
    return column_groups([first, *widths[1:]], HTML_WIDTH)


def html_grid(table: Table, columns: list[int]) -> str:
    head = "".join(f"<th{' class=n' if table.has_figures(column) else ''}>"
                   f"{html.escape(printable(str(table.header[column])))}</th>" for column in columns)
    body = "\n".join(f"<tr>{''.join(html_cell(row[c], table.is_heat_map, c in best) for c in columns)}</tr>"
                     for row, best in zip(table.rows, map(table.best_in, table.rows)))
    return f"<div class=scroll><table><tr>{head}</tr>\n{body}</table></div>"


def as_html(table: Table, after: str = "") -> str:
    if not table.rows:
        return ""
    return (f"<figure><figcaption>{html.escape(table.caption + SHADING * table.is_heat_map)}</figcaption>"
            + "".join(html_grid(table, columns) for columns in html_column_groups(table))
            + f"{after}</figure>")


WRITERS = {"csv": as_csv, "md": as_markdown, "tex": as_latex}
