"""Draws a sheet with matplotlib."""
from __future__ import annotations

import textwrap
import warnings
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from .figures import FORMATS, Panel, Sheet, pareto_front
from .styles import DASHES, MARKERS, Style

PANEL_INCHES = (3.5, 2.55)
COLUMNS = 3
GUIDE: dict[str, Any] = {"color": "#909090", "linestyle": ":", "linewidth": 1.8, "zorder": 1}
SETTINGS = {"font.size": 9, "axes.titlesize": 10, "pdf.fonttype": 42, "svg.fonttype": "none",
            "svg.hashsalt": "concise", "font.family": "sans-serif", "text.usetex": False}
NO_DATES: dict[str, Any] = {"pdf": {"CreationDate": None, "Creator": None, "Producer": None},
                            "svg": {"Date": None, "Creator": None}, "png": {"Software": None}}


def literal(text: str) -> str:
    return text.replace("$", r"\$")


def pen(style: Style, joined: bool) -> dict[str, Any]:
    return {"color": style.colour, "marker": MARKERS[style.marker][0], "linewidth": 1.1,
            "markersize": 4.2 if joined else 6.5,
            "markerfacecolor": style.colour if style.filled else "none",
            "linestyle": DASHES[style.dash][0] if joined else "none"}


def short_number(value: float, _: int) -> str:
    exponent = f"{value:.0e}".partition("e")
    if 1e-3 <= value < 1e4:
        return f"{value:g}"
    raised = str(int(exponent[2])).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return ("" if exponent[0] == "1" else f"{exponent[0]}×") + f"10{raised}"


def label_log_axis(axis: Any) -> None:
    low, high = axis.get_view_interval()
    steps = (1.0,) if high / low > 60 else (1.0, 2.0, 5.0)
    axis.set_major_locator(LogLocator(subs=steps, numticks=9))
    axis.set_major_formatter(FuncFormatter(short_number))
    axis.set_minor_locator(LogLocator(subs=()))
    axis.set_minor_formatter(NullFormatter())


def draw_panel(axes: Any, panel: Panel, styles: dict[str, Style], joined: bool) -> None:
    for name, line in reversed(panel.series.items()):
        xs = [x for x, _ in line]
        axes.plot(xs, [y.value for _, y in line], **pen(styles[name], joined))
        if joined:
            axes.fill_between(xs, [y.low for _, y in line], [y.high for _, y in line],
                              color=styles[name].colour, alpha=0.18, linewidth=0)
    if panel.bound:
        axes.plot(*zip(*panel.bound), **GUIDE)
    axes.set(xscale="log", yscale="log", xlabel=literal(panel.x_label),
             ylabel=literal(panel.y_label), title=literal(textwrap.fill(panel.title, 42)))
    axes.margins(0.06, 0.09)
    if not joined:
        front, right, top = pareto_front(panel), axes.get_xlim()[1], axes.get_ylim()[1]
        axes.plot(*zip((front[0][0], top), *front, (right, front[-1][1])), drawstyle="steps-post",
                  scalex=False, scaley=False, **GUIDE)
    label_log_axis(axes.xaxis)
    label_log_axis(axes.yaxis)
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.set_axisbelow(True)


def build_figure(sheet: Sheet, styles: dict[str, Style]) -> Figure:
    joined = sheet.kind != "pareto"
    columns = 2 if len(sheet.panels) == 4 else min(COLUMNS, len(sheet.panels))
    rows = -(-len(sheet.panels) // columns)
    keys = {literal(sheet.label(name)): pen(styles[name], joined) for name in sheet.competitors}
    if not joined or any(panel.bound for panel in sheet.panels):
        keys["entropy bound" if joined else "Pareto front"] = GUIDE
    key_columns = (4, 5, 7)[columns - 1]
    key_inches = 0.15 + 0.2 * -(-len(keys) // key_columns)
    height = rows * PANEL_INCHES[1] + key_inches + 0.35
    figure = Figure(figsize=(max(5.5, columns * PANEL_INCHES[0]), height))
    for number, panel in enumerate(sheet.panels):
        draw_panel(figure.add_subplot(rows, columns, number + 1), panel, styles, joined)
    figure.tight_layout(rect=(0, key_inches / height, 1, 1 - 0.3 / height))
    figure.suptitle(literal(sheet.title), y=1 - 0.1 / height)
    figure.legend([Line2D([], [], **how) for how in keys.values()], list(keys), frameon=False,
                  loc="lower center", ncol=key_columns, handlelength=3)
    return figure


def draw(sheet: Sheet, styles: dict[str, Style], folder: Path) -> None:
    with matplotlib.rc_context(SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = build_figure(sheet, styles)
        for extension in FORMATS:
            figure.savefig(folder / f"{sheet.name}.{extension}", dpi=110,
                           metadata=NO_DATES[extension])
