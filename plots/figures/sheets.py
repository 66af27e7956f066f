"""Turns a definition's figures into sheets of panels, whichever tool then draws them."""
from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..results.estimates import Estimate
from ..results.labels import (caveats, competitor_label, operation_label, printable, sweep_label,
                              workload_label)
from ..results.run import MEMORY_OPERATIONS, OPERATIONS, BadInput, Json, Results, Workload
from ..results.units import per_value_factor, per_value_label, time_label
from ..tables.standings import best_of, duel
from .entropy import entropy_bytes

FORMATS = ("pdf", "svg", "png")
MOST_PARETO_PANELS = 12
Series = list[tuple[float, Estimate]]


@dataclass(frozen=True)
class Tile:
    """One workload of a map."""
    x: float
    y: float
    winner: str
    ratio: Estimate | None  # the subject's, to its best rival


@dataclass
class Panel:
    name: str
    title: str
    x_label: str
    y_label: str
    series: dict[str, Series]
    bound: list[tuple[float, float]] = field(default_factory=list)  # the entropy
    x_scale: str = "log"
    tiles: list[Tile] = field(default_factory=list)


@dataclass
class Sheet:
    name: str
    title: str
    kind: str  # paper, sweep, pareto or map
    panels: list[Panel]
    legend: dict[str, str] = field(default_factory=dict)  # names to show in place of competitors'
    caption: str = ""
    subject: str = ""  # its line stands out
    for_print: bool = False  # as wide as a page, and with its title left to the caption

    def label(self, competitor: str) -> str:
        return self.legend.get(competitor, competitor)

    @property
    def competitors(self) -> list[str]:
        return list(dict.fromkeys(name for panel in self.panels
                                  for name in [*panel.series, *(tile.winner for tile in panel.tiles)]))


def file_name(text: str) -> str:
    return re.sub("[^A-Za-z0-9_]+", "-", text).strip("-")[:80] or "unnamed"


def is_grid(results: Results, sweep: str) -> bool:
    return any(w.y for w in results.in_sweeps(sweep))


def x_scale_of(results: Results, sweep: str) -> str:
    scale = str(results.sweep_entry(sweep).get("x_scale", "log"))
    are_fractions = all((w.x or 0) < 1 for w in results.in_sweeps(sweep))
    if scale != "log" and not (scale == "logit" and are_fractions):
        raise BadInput(f'the "x_scale" of {sweep} must be "log", or "logit" if every x is below 1')
    return scale


def sweep_panel(results: Results, names: list[str], entry: Json, per_value: bool) -> Panel:
    sweep, operation = entry["sweep"], entry["operation"]
    if is_grid(results, sweep):
        raise BadInput(f'{sweep} has a "y", so its figure must be of kind "map"')
    first, last = entry.get("x", (0, float("inf")))
    points = sorted(((w.x, w, entry.get("scale", 1) * factor) for w in results.in_sweeps(sweep)
                     if w.x and first <= w.x <= last
                     and (factor := per_value_factor(w, operation) if per_value else 1)),
                    key=lambda point: point[0])
    series = {name: [(x, estimate.scaled(scale)) for x, w, scale in points
                     if (estimate := results.estimate(w, name, operation)) and estimate.low > 0]
              for name in names}
    is_memory = operation in MEMORY_OPERATIONS
    unit = "bytes per value" if is_memory else time_label(operation)
    return Panel(file_name(entry.get("name", operation)),
                 printable(entry.get("title", operation_label(operation))),
                 printable(results.sweep_entry(sweep).get("x_label", "x")),
                 printable(entry.get("y_label", per_value_label(operation) if per_value else unit)),
                 {name: line for name, line in series.items() if line},
                 [(x, bound * scale) for x, w, scale in points if is_memory and (bound := entropy_bytes(w))],
                 x_scale_of(results, sweep))


def map_panel(results: Results, sweep: str, operation: str) -> Panel:
    tiles = []
    for w in results.in_sweeps(sweep):
        winner, met = best_of(results, results.competitors, w, operation), duel(results, w, operation)
        if met:  # the paired ratio decides, so that the number and the colour agree
            winner = results.baseline if met.ratio.value < 1 else met.rival
        if winner and w.x and w.y:
            tiles.append(Tile(w.x, w.y, winner, met.ratio if met else None))
    entry = results.sweep_entry(sweep)
    return Panel(operation, operation_label(operation), printable(entry.get("x_label", "x")),
                 printable(entry.get("y_label", "y")), {}, tiles=tiles)


def pareto_panel(results: Results, names: list[str], workload: Workload, operation: str) -> Panel:
    series = {name: [(size.value, time)] for name in names
              if (size := results.estimate(workload, name, "heap")) and size.value
              and (time := results.estimate(workload, name, operation))}
    return Panel("", printable(workload_label(results, workload)), "Heap size, bytes per value",
                 f"{operation_label(operation)}, {time_label(operation)}", series)


def pareto_front(panel: Panel) -> list[tuple[float, float]]:
    """The points that no other beats in both space and time, from the smallest."""
    front: list[tuple[float, float]] = []
    for size, time in sorted((x, y.value) for line in panel.series.values() for x, y in line):
        if not front or time < front[-1][1]:
            front.append((size, time))
    return front


def panels_for(results: Results, entry: Json, kind: str, names: list[str]) -> list[Panel]:
    if kind == "pareto":
        at = entry.get("at")
        workloads = [w for w in results.workloads
                     if at is None or w.x is None or w.x in at.get(w.sweep, [])]
        panels = [pareto_panel(results, names, w, entry.get("operation", "and")) for w in workloads]
        return [panel for panel in panels if panel.series][:MOST_PARETO_PANELS]
    if kind not in ("paper", "sweep", "map"):
        raise BadInput(f'a figure cannot be of kind "{kind}"; there are paper, sweep, map and pareto')
    entries = entry.get("panels") or [{"sweep": entry["sweep"], "operation": op} for op in OPERATIONS]
    if kind == "map":
        return [map_panel(results, panel["sweep"], panel["operation"]) for panel in entries]
    return [sweep_panel(results, names, panel, entry.get("per_value", False)) for panel in entries]


def how_to_read(results: Results, kind: str) -> str:
    if kind == "map":
        subject = competitor_label(results, results.baseline)
        return (f"Colour and symbol show the winner. The number is the size or time of {subject} over that "
                "of its best rival: below 1 it wins, and ≈ marks a 95% interval that includes 1.")
    return "Lower is better." + " Bands are 95% intervals." * (kind == "sweep")


def sheet_for(results: Results, entry: Json, for_print: bool) -> Sheet:
    names = [name for name in results.expand(entry.get("competitors", results.competitors))
             if name in results.competitors]
    kind, title = entry.get("kind", "sweep"), printable(entry.get("title", entry["name"]))
    caption = f"{title}. {how_to_read(results, kind)}{caveats(results)}"
    if for_print:
        title = "Quick profile: small sets, not for citing" * results.is_quick
    elif results.is_quick:
        title += " (quick profile: small sets, not for citing)"
    panels = [panel for panel in panels_for(results, entry, kind, names) if panel.series or panel.tiles]
    legend = {name: competitor_label(results, name, entry.get("legend", {}).get(name))
              for name in results.competitors}
    return Sheet(file_name(entry["name"]), title, kind, panels, legend, caption,
                 results.baseline if results.is_evaluation else "", for_print)


def sheets_of(results: Results) -> list[Sheet]:
    """The definition's figures, and one for each sweep that none of them shows."""
    entries = list(results.definition.get("figures", []))
    try:
        shown = {part.get("sweep") for entry in entries for part in entry.get("panels", [entry])}
        sweeps = dict.fromkeys(sweep["name"] for sweep in results.definition.get("sweeps", []))
        entries += [{"name": f"sweep-{sweep}", "title": sweep_label(results, sweep), "sweep": sweep,
                     "kind": "map" if is_grid(results, sweep) else "sweep"}
                    for sweep in sweeps if sweep not in shown]
        if not any(entry.get("kind") == "pareto" for entry in entries):
            entries.append({"name": "space-time", "title": "Space against time", "kind": "pareto"})
        printed = results.definition.get("evaluation", {}).get("figures", [])
        if unknown := sorted(set(printed) - {entry["name"] for entry in entries}):
            raise BadInput(f'"evaluation" names the figure "{unknown[0]}", which the definition lacks')
        sheets = [sheet_for(results, entry, entry["name"] in printed) for entry in entries]
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise BadInput(f"the definition's figures are malformed: {error!r}") from error
    for number, sheet in enumerate(sheets):
        if any(sheet.name == other.name for other in sheets[:number]):
            sheet.name += f"-{number}"
    return [sheet for sheet in sheets if sheet.panels]
