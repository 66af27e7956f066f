"""Shares out a figure's lines, so that a reader can tell those of each sheet apart."""
from __future__ import annotations

import collections
import math
import statistics
from typing import Mapping, Sequence

from ..results.estimates import Estimate

MOST_LINES = 6


def in_readable_groups(panels: Sequence[Mapping[str, Sequence[tuple[float, Estimate]]]], subject: str,
                       main_rival: str) -> list[list[str]]:
    """Each group begins with the subject. Then come the main rival, and those that are most often best."""
    wins, gaps = collections.Counter[str](), collections.defaultdict(list)
    for series in panels:
        longest = max(map(len, series.values()))
        whole = {name: line for name, line in series.items() if len(line) == longest}
        for points in zip(*whole.values()):  # by their order, since x may differ from line to line
            figures = {name: y.value for name, (_, y) in zip(whole, points)}
            wins[min(figures, key=figures.__getitem__)] += 1
            for name, figure in figures.items():
                gaps[name].append(math.log(figure / min(figures.values())))
    others = sorted({name for series in panels for name in series} - {subject}, key=lambda name: (
        name != main_rival, -wins[name], statistics.fmean(gaps[name] or [math.inf]), name))
    return [[subject, *others[first:first + MOST_LINES - 1]]
            for first in range(0, max(1, len(others)), MOST_LINES - 1)]
