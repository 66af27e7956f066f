"""The axes of a sheet's panels, and their places on it.

They are plain lines and texts, since matplotlib's own axes take most of the time of drawing a sheet."""
from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache
from typing import Any, Callable, Iterable, Sequence

import matplotlib
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.lines import Line2D
from matplotlib.textpath import text_to_path
from matplotlib.ticker import LogLocator

from ..results.labels import number_text
from .styles import even_ticks

Point = tuple[float, float]
LOGIT_TICKS = [1e-6, 1e-4, 1e-3, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999]
MOST_LABELLED_LOGIT_TICKS = 5
POINT = 1 / 72  # All lengths here are in inches.
TICK, TICK_GAP = 3.5 * POINT, 3 * POINT
LINE_SPACING = 1.2
EDGE_EMS, ROW_GAP_EMS = 0.6, 1

# Each scale has a function to the axis, which gives NaN for a value that has no place there, and one back.
SCALES: dict[str, tuple[Callable[[float], float], Callable[[float], float]]] = {
    "linear": (float, float),
    "log": (lambda value: math.log(value) if value > 0 else math.nan, math.exp),
    "logit": (lambda value: math.log(value / (1 - value)) if 0 < value < 1 else math.nan,
              lambda place: 1 / (1 + math.exp(-place)))}


@dataclass(frozen=True)
class Axis:
    scale: str
    low: float
    high: float
    labels: dict[float, str]  # They are by the values of the ticks, and some may be empty.

    def shares(self, values: Iterable[float]) -> list[float]:
        """Returns how far along the axis each value lies."""
        place = SCALES[self.scale][0]
        start, end = place(self.low), place(self.high)
        return [(place(value) - start) / (end - start) for value in values]

    @property
    def widest_label(self) -> float:
        return max(map(width_of, self.labels.values()), default=0)


def short_number(value: float) -> str:
    if 1e-3 <= value < 1e4 or value <= 0:
        return f"{value:.10g}"
    digits, _, exponent = f"{value:.6e}".partition("e")
    raised = str(int(exponent)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return (f"{float(digits):.7g}×" if float(digits) != 1 else "") + f"10{raised}"


def ticks_between(low: float, high: float, scale: str) -> list[float]:
    usual = LOGIT_TICKS if scale == "logit" else []
    if scale == "log":
        multiples = (1.0,) if high / low >= 100 else (1.0, 2.0, 5.0)
        usual = list(LogLocator(subs=multiples, numticks=9).tick_values(low, high))
    ticks = [tick for tick in usual if low <= tick <= high]
    if len(ticks) >= 2:
        return ticks
    return [tick for tick in even_ticks(low, high) if tick > 0 or (scale == "linear" and tick == 0)]


def axis_for(values: Iterable[float], scale: str, margin: float) -> Axis:
    """The axis reaches past the values by that share of their range."""
    to_axis, from_axis = SCALES[scale]
    places = [place for place in map(to_axis, values) if not math.isnan(place)] or [0]
    beyond = margin * (max(places) - min(places))
    if beyond < 1e-9:
        beyond = max(1, abs(places[0])) / 20 if scale == "linear" else 1
    low, high = from_axis(min(places) - beyond), from_axis(max(places) + beyond)
    ticks = ticks_between(low, high, scale)
    if scale != "logit":
        return Axis(scale, low, high, {tick: short_number(tick) for tick in ticks})
    labelled = ticks[::2] if len(ticks) > MOST_LABELLED_LOGIT_TICKS else ticks
    return Axis(scale, low, high, {tick: f"{tick:g}" if tick in labelled else "" for tick in ticks})


def axis_of_tiles(values: Sequence[float]) -> Axis:
    """The tiles lie at 0, 1, 2 and so on, whatever their values."""
    return Axis("linear", -0.5, len(values) - 0.5, dict(enumerate(map(number_text, values))))


@cache
def width_in_ems(text: str) -> float:
    return float(text_to_path.get_text_width_height_descent(text, FontProperties(size=1), False)[0])


def em() -> float:
    return float(matplotlib.rcParams["font.size"]) * POINT


def width_of(text: str) -> float:
    return em() * width_in_ems(text)


def height_of(text: str, setting: str = "font.size") -> float:
    return LINE_SPACING * len(text.splitlines()) * float(matplotlib.rcParams[setting]) * POINT


def gap(setting: str) -> float:
    return float(matplotlib.rcParams[setting]) * POINT


@dataclass
class Frame:
    """One panel's axes. arrange() gives it its place."""
    figure: Figure
    x: Axis
    y: Axis
    title: str
    x_label: str
    y_label: str
    has_lines: bool  # These are a border, ticks and a grid.
    corner: Point = (0, 0)
    size: Point = (1, 1)

    def inches(self, points: Iterable[Point]) -> list[Point]:
        xs, ys = zip(*points)
        return [(self.corner[0] + across * self.size[0], self.corner[1] + up * self.size[1])
                for across, up in zip(self.x.shares(xs), self.y.shares(ys))]

    def add(self, artist: Any) -> None:
        """The artist's coordinates are in inches."""
        artist.set_transform(self.figure.dpi_scale_trans)
        self.figure.add_artist(artist)

    def plot(self, points: Iterable[Point], **how: Any) -> None:
        self.add(Line2D(*zip(*self.inches(points)), **how))

    def write(self, x: float, y: float, text: str, **how: Any) -> None:
        """The place is in inches."""
        if text:
            self.figure.text(x, y, text, transform=self.figure.dpi_scale_trans, **how)

    @property
    def label_offset(self) -> float:
        return TICK_GAP + (TICK if self.has_lines else 0)

    @property
    def margins(self) -> tuple[float, float, float, float]:
        """Returns the room that its texts need to the left, below, to the right and above."""
        last_label = next((text for text in reversed(self.x.labels.values()) if text), "")
        return (self.label_offset + self.y.widest_label + gap("axes.labelpad") + height_of(self.y_label),
                self.label_offset + em() + gap("axes.labelpad") + height_of(self.x_label),
                width_of(last_label) / 2, gap("axes.titlepad") + height_of(self.title, "axes.titlesize"))

    def draw_strokes(self, strokes: list[list[Point]], **how: Any) -> None:
        points = [point for stroke in strokes for point in (*stroke, (math.nan, math.nan))]
        self.add(Line2D(*zip(*points), **how))

    def draw(self) -> None:
        (left, bottom), (width, height) = self.corner, self.size
        right, top = left + width, bottom + height
        xs = [left + share * width for share in self.x.shares(self.x.labels)]
        ys = [bottom + share * height for share in self.y.shares(self.y.labels)]
        if self.has_lines:
            grid = [[(x, bottom), (x, top)] for x in xs] + [[(left, y), (right, y)] for y in ys]
            ticks = [[(x, bottom), (x, bottom - TICK)] for x in xs]
            ticks += [[(left, y), (left - TICK, y)] for y in ys]
            border = [(left, bottom), (right, bottom), (right, top), (left, top), (left, bottom)]
            self.draw_strokes(grid, color="#e4e4e4", linewidth=0.6, zorder=0.5)
            self.draw_strokes([border, *ticks], color="black", linewidth=0.8, zorder=2.5)
        for x, text in zip(xs, self.x.labels.values()):
            self.write(x, bottom - self.label_offset, text, ha="center", va="top")
        for y, text in zip(ys, self.y.labels.values()):
            self.write(left - self.label_offset, y, text, ha="right", va="center_baseline")
        offset = self.label_offset + gap("axes.labelpad")
        self.write(left + width / 2, bottom - offset - em(), self.x_label, ha="center", va="top")
        self.write(left - offset - self.y.widest_label, bottom + height / 2, self.y_label, ha="center",
                   va="bottom", rotation=90, rotation_mode="anchor")
        self.write(left + width / 2, top + gap("axes.titlepad"), self.title, ha="center", va="baseline",
                   fontsize=matplotlib.rcParams["axes.titlesize"])


def arrange(frames: list[Frame], columns: int, width: float, bottom: float, top: float) -> None:
    """Gives the frames one size, and sets them in rows between those heights."""
    rows, edge, row_gap = -(-len(frames) // columns), EDGE_EMS * em(), ROW_GAP_EMS * em()
    to_left, below, to_right, above = (max(frame.margins[side] for frame in frames) for side in range(4))
    step_across, step_down = (width - edge) / columns, (top - bottom - 2 * edge + row_gap) / rows
    size = step_across - edge - to_left - to_right, step_down - row_gap - below - above
    for number, frame in enumerate(frames):
        row, column = divmod(number, columns)
        frame.corner = edge + to_left + column * step_across, top - edge - above - size[1] - row * step_down
        frame.size = size
