"""Draws a sheet with matplotlib."""
from __future__ import annotations

import io
import re
import warnings
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.ticker import FixedLocator, FuncFormatter, LogLocator, NullLocator

from ..results.warnings import MARK, warning_key
from ..results.estimates import Estimate, significant
from ..results.labels import number_text
from ..results.mathematics import lines_of, typeset
from .compact_svg import compact_svg
from .sheets import FORMATS, Panel, Sheet, family_lines, pareto_front
from .styles import DASHES, MARKERS, Style, even_ticks

PANEL_INCHES = (3.5, 2.55)
# A printed sheet fits a two-column article unscaled, so that its text keeps 7 points.
PRINT_PANEL_INCHES = (2.15, 1.7)
MOST_PRINT_INCHES, MOST_PRINT_ROWS = 6.15, 4
TITLE_CHARACTERS, PRINT_TITLE_CHARACTERS = 42, 26
PRINT_SETTINGS = {"font.size": 7.5, "axes.titlesize": 8, "axes.labelpad": 2, "axes.titlepad": 4,
                  "xtick.labelsize": 7.5, "ytick.labelsize": 7.5, "figure.titlesize": 8}
COLUMNS = 3
LOGIT_TICKS = [1e-6, 1e-4, 1e-3, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999]
TILE_STRENGTH = 0.28
GUIDE: dict[str, Any] = {"color": "#909090", "linestyle": ":", "linewidth": 1.8, "zorder": 1}
SETTINGS = {"font.size": 9, "axes.titlesize": 10, "pdf.fonttype": 42, "svg.fonttype": "none",
            "svg.hashsalt": "concise", "font.family": "sans-serif", "text.usetex": False}
NO_DATES: dict[str, Any] = {"pdf": {"CreationDate": None, "Creator": None, "Producer": None},
                            "svg": {"Date": None, "Creator": None}, "png": {"Software": None}}


def literal(text: str) -> str:
    return typeset(text, lambda plain: plain.replace("$", r"\$"))


def pen(sheet: Sheet, styles: dict[str, Style], name: str) -> dict[str, Any]:
    style, joined, is_subject = styles[name], sheet.kind == "sweep", name == sheet.subject
    scale = 0.75 if sheet.for_print else 1
    return {"color": style.colour, "marker": MARKERS[style.marker][0], "zorder": 3 if is_subject else 2,
            "linewidth": scale * (2 if is_subject else 1.1), "markersize": scale * (4.2 if joined else 6.5),
            "markerfacecolor": style.colour if style.filled else "none",
            "linestyle": DASHES[style.dash][0] if joined else "none"}


def short_number(value: float) -> str:
    if 1e-3 <= value < 1e4 or value <= 0:
        return f"{value:.10g}"
    digits, _, exponent = f"{value:.6e}".partition("e")
    raised = str(int(exponent)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return (f"{float(digits):.7g}×" if float(digits) != 1 else "") + f"10{raised}"


def label_axis(axis: Any, scale: str) -> None:
    """Where a logit axis has many ticks, only every second has a label."""
    low, high = axis.get_view_interval()
    usual = [] if scale == "linear" else LOGIT_TICKS if scale == "logit" else LogLocator(
        subs=(1.0,) if high / low >= 100 else (1.0, 2.0, 5.0), numticks=9).tick_values(low, high)
    ticks = [tick for tick in usual if low <= tick <= high]
    if len(ticks) < 2:
        ticks = [tick for tick in even_ticks(low, high) if tick > 0 or (scale == "linear" and tick == 0)]
    labelled = ticks[::2] if scale == "logit" and len(ticks) > 5 else ticks
    axis.set_major_locator(FixedLocator(ticks))
    axis.set_major_formatter(FuncFormatter(lambda value, _: "" if value not in labelled else (
        f"{value:g}" if scale == "logit" else short_number(value))))
    axis.set_minor_locator(NullLocator())


def tile_text(ratio: Estimate) -> str:
    is_level = ratio.low <= 1 <= ratio.high and not ratio.is_exact
    return ("≈" if is_level else "") + significant(ratio.value, 2) + ratio.mark


def draw_map(axes: Any, panel: Panel, sheet: Sheet, styles: dict[str, Style]) -> None:
    xs, ys = sorted({tile.x for tile in panel.tiles}), sorted({tile.y for tile in panel.tiles})
    for tile in panel.tiles:
        x, y = xs.index(tile.x), ys.index(tile.y)
        red, green, blue = (1 - TILE_STRENGTH * (1 - part) for part in to_rgb(styles[tile.winner].colour))
        axes.add_artist(Rectangle((x - 0.5, y - 0.5), 1, 1, facecolor=(red, green, blue), edgecolor="white"))
        axes.plot(x, y + 0.2 * bool(tile.ratio), **pen(sheet, styles, tile.winner))
        if tile.ratio:
            axes.text(x, y - 0.24, tile_text(tile.ratio), ha="center", va="center", fontsize=7,
                      in_layout=False)
    axes.set(xlim=(-0.5, len(xs) - 0.5), ylim=(-0.5, len(ys) - 0.5),
             xticks=range(len(xs)), yticks=range(len(ys)))
    axes.set_xticklabels(map(number_text, xs))
    axes.set_yticklabels(map(number_text, ys))
    axes.tick_params(length=0)
    axes.set_frame_on(False)


def draw_curves(axes: Any, panel: Panel, sheet: Sheet, styles: dict[str, Style]) -> None:
    joined = sheet.kind == "sweep"
    for name, line in reversed(panel.series.items()):
        xs = [x for x, _ in line]
        axes.plot(xs, [y.value for _, y in line], **pen(sheet, styles, name))
        if joined:
            axes.fill_between(xs, [y.low for _, y in line], [y.high for _, y in line],
                              color=styles[name].colour, alpha=0.18, linewidth=0)
    for point in panel.warned_points:
        axes.annotate(MARK, point, xytext=(3, 3), textcoords="offset points", in_layout=False)
    if panel.bound:
        axes.plot(*zip(*panel.bound), **GUIDE)
    axes.set(xscale=panel.x_scale, yscale="log")
    axes.margins(0.06, 0.09)
    if not joined:
        for name, points in family_lines(sheet, panel).items():
            axes.plot(*zip(*points), color=styles[name].colour, linewidth=0.7, zorder=1.5)
        front, right, top = pareto_front(panel), axes.get_xlim()[1], axes.get_ylim()[1]
        axes.plot(*zip((front[0][0], top), *front, (right, front[-1][1])), drawstyle="steps-post",
                  scalex=False, scaley=False, **GUIDE)
    label_axis(axes.xaxis, panel.x_scale)
    label_axis(axes.yaxis, "log")
    axes.grid(color="#e4e4e4", linewidth=0.6)
    axes.set_axisbelow(True)


def legend_of(sheet: Sheet, styles: dict[str, Style]) -> dict[str, dict[str, Any]]:
    keys = {literal(sheet.label(name)): pen(sheet, styles, name)
            for name in styles if name in sheet.competitors}
    if sheet.kind == "pareto" or any(panel.bound for panel in sheet.panels):
        keys["Pareto front" if sheet.kind == "pareto" else "Entropy bound"] = GUIDE
    if sheet.warnings:
        keys[warning_key(sheet.warnings)] = {"linestyle": "none"}
    return keys


def build_figure(sheet: Sheet, styles: dict[str, Style]) -> Figure:
    panel_width, panel_height = PRINT_PANEL_INCHES if sheet.for_print else PANEL_INCHES
    most = max(1, int(sheet.inches / panel_width + 0.01)) if sheet.inches else COLUMNS
    columns = min(most, 2 if len(sheet.panels) == 4 else len(sheet.panels))
    rows = -(-len(sheet.panels) // columns)
    width = sheet.inches or max(5.5, columns * panel_width)
    keys, em = legend_of(sheet, styles), matplotlib.rcParams["font.size"] / 72
    most_columns = max(1, int(width / (em * (4.8 + 0.56 * max(map(len, keys))))))
    key_rows = -(-len(keys) // most_columns)
    key_inches, title_inches = em * (1 + 1.6 * key_rows), 0.35 if sheet.title else 0
    height = rows * panel_height + key_inches + title_inches
    if sheet.for_print and rows <= MOST_PRINT_ROWS:
        height = min(height, MOST_PRINT_INCHES)
    figure = Figure(figsize=(width, height))
    for number, panel in enumerate(sheet.panels):
        axes = figure.add_subplot(rows, columns, number + 1)
        (draw_map if panel.tiles else draw_curves)(axes, panel, sheet, styles)
        y_label = lines_of(panel.y_label, PRINT_TITLE_CHARACTERS if sheet.for_print else TITLE_CHARACTERS)
        axes.set(xlabel=literal(panel.x_label), ylabel=literal("\n".join(y_label)))
        title = lines_of(panel.title, PRINT_TITLE_CHARACTERS if sheet.for_print else TITLE_CHARACTERS)
        axes.set_title(literal("\n".join(title)), y=1)  # a given y spares a slow search
    figure.tight_layout(pad=0.6, h_pad=1.4, rect=(0, key_inches / height, 1, 1 - title_inches / height))
    figure.suptitle(literal(sheet.title), y=1 - 0.1 / height)
    # matplotlib would drop a text that begins with an underscore.
    figure.legend([Line2D([], [], **how) for how in keys.values()], [re.sub("^_", " _", key) for key in keys],
                  frameon=False, columnspacing=1.2, loc="lower center", ncol=-(-len(keys) // key_rows),
                  handlelength=2.8)
    return figure


def save(figure: Figure, path: Path, dpi: int, **metadata: str) -> None:
    """It is drawn in memory, since matplotlib cannot report a full disk."""
    content, extension = io.BytesIO(), path.suffix[1:]
    figure.savefig(content, format=extension, dpi=dpi, metadata={**NO_DATES[extension], **metadata})
    path.write_bytes(compact_svg(content.getvalue()) if extension == "svg" else content.getvalue())


def draw(sheet: Sheet, styles: dict[str, Style], folder: Path) -> None:
    settings = {**SETTINGS, **(PRINT_SETTINGS if sheet.for_print else {})}
    with matplotlib.rc_context(settings), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = build_figure(sheet, styles)
        for extension in FORMATS:
            save(figure, folder / f"{sheet.name}.{extension}", 170 if sheet.for_print else 110)
