"""The overview as a picture: a dot for each workload's ratio, and a bar for their mean."""
from __future__ import annotations

from pathlib import Path
from typing import Any

import matplotlib
from matplotlib.figure import Figure
from matplotlib.ticker import FixedLocator, FuncFormatter, NullLocator

from ..tables.overview import Column
from .charts import SETTINGS, literal, save

WIN, LOSS = "#0072b2", "#d55e00"
ROW_INCHES, PANEL_INCHES, MARGIN_INCHES, CAPTION_INCHES = 0.3, 4.2, 1.7, 0.36
ROW_SPREAD = 0.5
DECADES = [10.0 ** power for power in range(-6, 7)]
BETWEEN_DECADES, MOST_REACH_FOR_THOSE = [0.2, 0.5, 2, 5], 100


def ticks_within(reach: float) -> list[float]:
    """On a long axis, the labels between the decades would run into each other."""
    ticks = DECADES + BETWEEN_DECADES if reach < MOST_REACH_FOR_THOSE else DECADES
    return sorted(tick for tick in ticks if 1 / reach <= tick <= reach)


def draw_column(axes: Any, column: Column, reach: float) -> None:
    """The axis is as long on both sides of 1, so that a loss looks as large as an equal win."""
    for y, (row, ratios) in enumerate(column.rows.items()):
        values = [ratio.value for ratio in ratios.values()]
        ys = [y + ROW_SPREAD * ((number + 0.5) / len(values) - 0.5) for number in range(len(values))]
        axes.scatter(values, ys, s=13, c=[WIN if value < 1 else LOSS for value in values], alpha=0.65,
                     linewidths=0)
        axes.plot([column.mean(row).value] * 2, [y - 0.36, y + 0.36], color="black", linewidth=2)
    axes.axvline(1, color="#606060", linewidth=0.8, zorder=0)
    axes.set(xscale="log", xlim=(1 / reach, reach), ylim=(len(column.rows) - 0.5, -0.5),
             yticks=range(len(column.rows)))
    axes.set_yticklabels(map(literal, column.rows))
    axes.xaxis.set_major_locator(FixedLocator(ticks_within(reach)))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.xaxis.set_minor_locator(NullLocator())
    axes.set_title(literal(column.title))
    axes.set_title("← wins", loc="left", color=WIN)
    axes.set_title("loses →", loc="right", color=LOSS)
    axes.grid(axis="x", color="#e4e4e4", linewidth=0.6)
    axes.set_axisbelow(True)


def draw_overview(columns: list[Column], path: Path, description: str) -> None:
    """As PNG or SVG, by its name."""
    first = columns[0]
    reach = 1.2 * max(max(ratio.value, 1 / ratio.value) for column in columns
                      for ratios in column.rows.values() for ratio in ratios.values())
    with matplotlib.rc_context(SETTINGS):
        figure = Figure(figsize=(MARGIN_INCHES + PANEL_INCHES * len(columns),
                                 1 + ROW_INCHES * len(first.rows)))
        for axes, column in zip(figure.subplots(1, len(columns), sharey=True, squeeze=False)[0], columns):
            draw_column(axes, column, reach)
        figure.text(0.5, 0.01, literal(f"Time or size of {first.subject} over that of {first.rival}.\n"
                                       "A dot is a workload, and a bar their geometric mean."),
                    ha="center", va="bottom")
        figure.tight_layout(pad=0.6, rect=(0, CAPTION_INCHES / figure.get_figheight(), 1, 1))
        save(figure, path, 150, Description=description)
