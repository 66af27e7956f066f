"""What matplotlib and gnuplot draw alike: each competitor's colour, marker and dash, and round ticks."""
from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..results.run import BEST, Results

# matplotlib's marker, and gnuplot's point types for the open and the filled shape.
MARKERS = {"circle": ("o", 6, 7), "square": ("s", 4, 5), "triangle": ("^", 8, 9),
           "down-triangle": ("v", 10, 11), "diamond": ("D", 12, 13), "pentagon": ("p", 14, 15),
           "plus": ("+", 1, 1), "cross": ("x", 2, 2), "star": ("*", 3, 3)}
DASHES = {"solid": ("-", 1), "dashed": ("--", 2), "dotted": (":", 3), "dash-dot": ("-.", 4)}
SPARE_COLOURS = ["#882255", "#44aa99", "#999933", "#332288", "#cc6677", "#117733", "#aa4499"]
MOST_TICKS = 6


@dataclass(frozen=True)
class Style:
    colour: str
    marker: str
    filled: bool = True
    dash: str = "solid"


def styles_of(results: Results) -> dict[str, Style]:
    """A competitor without a style gets a shape that no other has, while those last."""
    styles = {name: Style(fields["colour"], fields["marker"], bool(fields.get("filled", True)),
                          fields.get("dash", "solid"))
              for name, fields in results.definition.get("styles", {}).items()}
    shapes = [(marker, filled) for filled in (True, False) for marker in MARKERS
              if filled or MARKERS[marker][1] != MARKERS[marker][2]]
    spare = [shape for shape in shapes
             if shape not in {(style.marker, style.filled) for style in styles.values()}] or shapes
    for number, name in enumerate([name for name in results.measured if name not in styles]):
        marker, filled = spare[number % len(spare)]
        kin = styles.get(results.family(name))
        colour = kin.colour if kin else SPARE_COLOURS[number % len(SPARE_COLOURS)]
        styles[name] = Style(colour, marker, filled, "dash-dot")
    styles = {each: style for name, style in styles.items()
              for each in (name, BEST + name) if each == name or each in results.libraries}
    if own := results.subject_at_best:  # it is drawn beside the subject
        usual = styles[results.baseline]
        styles[own] = replace(usual, filled=not usual.filled, dash="dotted")
    return styles


def even_ticks(low: float, high: float) -> list[float]:
    """Returns two to six evenly spaced ticks, for an axis whose own scale would give it fewer."""
    power = math.floor(math.log10(high - low)) - 1
    for step in (digit * 10.0 ** (power + more) for more in (0, 1) for digit in (1, 2, 5)):
        ticks = [float(f"{count * step:.12g}")
                 for count in range(math.ceil(low / step), math.floor(high / step) + 1)]
        if len(ticks) <= MOST_TICKS:
            break
    return ticks
