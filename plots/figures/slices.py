"""One cell's slices, kept and dropped, from the file that SETBENCH_SLICES named."""
from __future__ import annotations

import statistics
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

from ..results.reading import read_rows, refusing_damage
from ..results.run import BadInput
from .charts import SETTINGS, literal, save
from .sheets import FORMATS

KINDS = {"0": ("Dropped", "#d55e00", "x"), "1": ("Kept", "#0072b2", ".")}
BINS, TOP_OVER_MEDIAN = 70, 2.2


def draw_slices(trace: Path, path: Path) -> None:
    """Draws the file's first cell."""
    if path.suffix[1:] not in FORMATS:
        raise BadInput(f"{path}: the name must end with .png, .pdf or .svg")
    with refusing_damage(trace):
        rows = read_rows(trace)
        cells = [(row["competitor"], row["operation"]) for row in rows]
        slices = [(row["kept"], float(row["cycles"]) / float(row["units"]))
                  for row, cell in zip(rows, cells) if cell == cells[0] and float(row["units"])]
    if not any(cycles for _, cycles in slices):
        raise BadInput(f"{trace} has no slice that was probed")
    typical = statistics.median(cycles for _, cycles in slices)
    ends = 0.9 * min(cycles for _, cycles in slices), TOP_OVER_MEDIAN * typical
    with matplotlib.rc_context(SETTINGS):
        figure = Figure(figsize=(7.5, 2.9))
        dots, counts = figure.subplots(1, 2, sharey=True, gridspec_kw={"width_ratios": (4, 1)})
        for flag, (label, colour, marker) in KINDS.items():
            own = {number: min(cycles, ends[1])
                   for number, (kept, cycles) in enumerate(slices) if kept == flag}
            dots.scatter(list(own), list(own.values()), s=7, c=colour, marker=marker, linewidths=0.6,
                         label=f"{label}: {len(own):,}", clip_on=False)
            counts.hist(list(own.values()), BINS, ends, orientation="horizontal", color=colour, alpha=0.75)
        dots.set(xlabel="Slices, in the order they were timed", ylim=ends,
                 ylabel=literal("Cycles an operation ({0}, {1})".format(*cells[0])))
        dots.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=2, frameon=False, markerscale=2.5)
        counts.set(xlabel="Count")
        figure.tight_layout(pad=0.6)
        save(figure, path, 130)
