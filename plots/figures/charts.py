"""Draws a sheet with matplotlib."""
from __future__ import annotations

import io
import re
import warnings
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from ..results.warnings import MARK, warning_key
from ..results.estimates import Estimate, significant
from ..results.mathematics import lines_of, typeset
from .compact_svg import compact_svg
from .frames import POINT, Frame, arrange, axis_for, axis_of_tiles
from .sheets import FORMATS, Panel, Sheet, family_lines, pareto_front
from .styles import DASHES, MARKERS, Style

PANEL_INCHES = (3.5, 2.55)
# A printed sheet fits a two-column article unscaled, so that its text keeps 7 points.
PRINT_PANEL_INCHES = (2.15, 1.7)
MOST_PRINT_INCHES, MOST_PRINT_ROWS = 6.15, 4
TITLE_CHARACTERS, PRINT_TITLE_CHARACTERS = 42, 26
PRINT_SETTINGS = {"font.size": 7.5, "axes.titlesize": 8, "axes.labelpad": 2, "axes.titlepad": 4,
                  "figure.titlesize": 8}
COLUMNS = 3
X_MARGIN, Y_MARGIN = 0.06, 0.09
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


def tile_text(ratio: Estimate) -> str:
    is_level = ratio.low <= 1 <= ratio.high and not ratio.is_exact
    return ("≈" if is_level else "") + significant(ratio.value, 2) + ratio.mark


def tile_values(panel: Panel) -> tuple[list[float], list[float]]:
    return sorted({tile.x for tile in panel.tiles}), sorted({tile.y for tile in panel.tiles})


def draw_map(frame: Frame, panel: Panel, sheet: Sheet, styles: dict[str, Style]) -> None:
    xs, ys = tile_values(panel)
    squares, colours = [], []
    for tile in panel.tiles:
        x, y = xs.index(tile.x), ys.index(tile.y)
        squares.append(frame.inches([(x - 0.5, y - 0.5), (x + 0.5, y - 0.5), (x + 0.5, y + 0.5),
                                     (x - 0.5, y + 0.5)]))
        colours.append([1 - TILE_STRENGTH * (1 - part) for part in to_rgb(styles[tile.winner].colour)])
        frame.plot([(x, y + 0.2 if tile.ratio else y)], **pen(sheet, styles, tile.winner))
        if tile.ratio:
            frame.write(*frame.inches([(x, y - 0.24)])[0], tile_text(tile.ratio), ha="center", va="center",
                        fontsize=7)
    frame.add(PolyCollection(squares, facecolors=colours, edgecolors="white"))


def draw_intervals(frame: Frame, panel: Panel, styles: dict[str, Style]) -> None:
    bands = {name: frame.inches([*((x, y.low) for x, y in line), *((x, y.high) for x, y in reversed(line))])
             for name, line in panel.series.items() if any(y.low != y.high for _, y in line)}
    if bands:
        frame.add(PolyCollection(list(bands.values()), facecolors=[styles[name].colour for name in bands],
                                 alpha=0.18, linewidths=0))


def draw_curves(frame: Frame, panel: Panel, sheet: Sheet, styles: dict[str, Style]) -> None:
    for name, line in reversed(panel.series.items()):
        frame.plot([(x, y.value) for x, y in line], **pen(sheet, styles, name))
    for point in panel.warned_points:
        x, y = frame.inches([point])[0]
        frame.write(x + 3 * POINT, y + 3 * POINT, MARK)
    if panel.bound:
        frame.plot(panel.bound, **GUIDE)
    if sheet.kind == "sweep":
        draw_intervals(frame, panel, styles)
        return
    for name, points in family_lines(sheet, panel).items():
        frame.plot(points, color=styles[name].colour, linewidth=0.7, zorder=1.5)
    front = pareto_front(panel)
    frame.plot([(front[0][0], frame.y.high), *front, (frame.x.high, front[-1][1])], drawstyle="steps-post",
               **GUIDE)


def frame_for(figure: Figure, panel: Panel, sheet: Sheet) -> Frame:
    characters = PRINT_TITLE_CHARACTERS if sheet.for_print else TITLE_CHARACTERS
    title, y_label = (literal("\n".join(lines_of(text, characters))) for text in (panel.title, panel.y_label))
    if panel.tiles:
        x_axis, y_axis = map(axis_of_tiles, tile_values(panel))
    else:
        points = [(x, end) for line in panel.series.values() for x, y in line
                  for end in ((y.low, y.high) if sheet.kind == "sweep" else (y.value,))] + list(panel.bound)
        x_axis = axis_for((x for x, _ in points), panel.x_scale, X_MARGIN)
        y_axis = axis_for((y for _, y in points), "log", Y_MARGIN)
    return Frame(figure, x_axis, y_axis, title, literal(panel.x_label), y_label, has_lines=not panel.tiles)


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
    frames = [frame_for(figure, panel, sheet) for panel in sheet.panels]
    arrange(frames, columns, width, key_inches, height - title_inches)
    for frame, panel in zip(frames, sheet.panels):
        frame.draw()
        (draw_map if panel.tiles else draw_curves)(frame, panel, sheet, styles)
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
