"""Turns a definition's figures into sheets of panels, whichever tool then draws them."""
from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

from ..results.estimates import FAULTS_NOTE, Estimate
from ..results.file_names import claim_name, file_name
from ..results.labels import caveats, competitor_label, job_label, operation_label, printable, workload_label
from ..results.run import Json, Results, Workload
from ..results.units import per_value_factor, per_value_label
from ..tables.standings import best_of, duel
from .entropy import entropy_bytes

KINDS = ("sweep", "map", "pareto", "paper")
FORMATS = ("pdf", "svg", "png")
HEAP_PER_VALUE = "Heap size, bytes per value"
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

    @property
    def faulty_points(self) -> list[tuple[float, float]]:
        return [(x, y.value) for line in self.series.values() for x, y in line if y.has_faults]

    @property
    def has_faults(self) -> bool:
        return bool(self.faulty_points) or any(tile.ratio and tile.ratio.has_faults for tile in self.tiles)


@dataclass
class Sheet:
    name: str
    title: str
    kind: str
    panels: list[Panel]
    legend: dict[str, str] = field(default_factory=dict)  # names to show in place of competitors'
    caption: str = ""
    subject: str = ""  # its line stands out
    is_of_jobs: bool = False
    for_print: bool = False  # as wide as a page, and with its title left to the caption

    def label(self, competitor: str) -> str:
        return self.legend.get(competitor, competitor)

    @property
    def competitors(self) -> list[str]:
        return list(dict.fromkeys(name for panel in self.panels
                                  for name in [*panel.series, *(tile.winner for tile in panel.tiles)]))


def sweep_panel(results: Results, names: list[str], entry: Json, figure: Json) -> Panel:
    sweep, operation = entry["sweep"], entry["operation"]
    row, per_value = results.operations[operation], figure.get("per_value", False)
    first, last = entry.get("x", (0, float("inf")))
    points = sorted(((w.x, w, entry.get("scale", 1) * factor) for w in results.in_sweeps(sweep)
                     if w.x and first <= w.x <= last
                     and (factor := per_value_factor(w, row) if per_value else 1)),
                    key=lambda point: point[0])
    series = {name: [(x, estimate.scaled(scale)) for x, w, scale in points
                     if (estimate := results.estimate(w, name, operation)) and estimate.low > 0]
              for name in names}
    x_label = results.sweep_entry(sweep).get("x_label", "x")
    if figure.get("by_working_set"):
        x_label, workload_at = "Heap size of all the sets, bytes", {x: w for x, w, _ in points}
        series = {name: [(size.value * workload_at[x].values, y) for x, y in line
                         if (size := results.estimate(workload_at[x], name, "heap"))]
                  for name, line in series.items()}
        points = []  # so that there is no entropy bound, which has no heap
    return Panel(file_name(entry.get("name", operation)),
                 printable(entry.get("title", row.label)),
                 printable(x_label),
                 printable(entry.get("y_label", per_value_label(row) if per_value else row.unit)),
                 {name: line for name, line in series.items() if line},
                 [(x, bound * scale) for x, w, scale in points
                  if row.is_size and (bound := entropy_bytes(w))],
                 "log" if figure.get("by_working_set") else results.sweep_entry(sweep).get("x_scale", "log"))


def map_panel(results: Results, sweep: str, operation: str) -> Panel:
    tiles = []
    for w in results.in_sweeps(sweep):
        winner, met = best_of(results, results.competitors, w, operation), duel(results, w, operation)
        if met:  # the paired ratio decides, so that the number and the colour agree
            winner = results.baseline if met.ratio.value < 1 else met.rival
        if winner and w.x and w.y:
            tiles.append(Tile(w.x, w.y, winner, met.ratio if met else None))
    entry = results.sweep_entry(sweep)
    return Panel(operation, operation_label(results, operation), printable(entry.get("x_label", "x")),
                 printable(entry.get("y_label", "y")), {}, tiles=tiles)


def pareto_panel(results: Results, names: list[str], workload: Workload, operation: str) -> Panel:
    is_job = operation == results.job
    series = {name: [(size.value, time.scaled(1e-6) if is_job else time)] for name in names
              if (size := results.estimate(workload, name, "heap")) and size.value
              and (time := results.estimate(workload, name, operation))}
    if is_job:
        return Panel("", printable(job_label(results, workload)), HEAP_PER_VALUE, "Time, ms", series)
    return Panel("", printable(workload_label(results, workload)), HEAP_PER_VALUE,
                 f"{operation_label(results, operation)}, {results.operations[operation].unit}", series)


def pareto_front(panel: Panel) -> list[tuple[float, float]]:
    """The points that no other beats in both space and time, from the smallest."""
    front: list[tuple[float, float]] = []
    for size, time in sorted((x, y.value) for line in panel.series.values() for x, y in line):
        if not front or time < front[-1][1]:
            front.append((size, time))
    return front


def job_panels(results: Results, names: list[str]) -> list[Panel]:
    """If there are too many, each kind of job gets its share, evenly spaced."""
    panels = {w: panel for w in results.with_jobs
              if results.job and (panel := pareto_panel(results, names, w, results.job)).series}
    kinds = [[w for w in panels if w.kind == kind] for kind in {w.kind for w in panels}]
    most = max(count for count in range(1, MOST_PARETO_PANELS + 1)
               if count == 1 or sum(min(count, len(own)) for own in kinds) <= MOST_PARETO_PANELS)
    shown = {own[number * len(own) // most] for own in kinds for number in range(most)}
    return [panel for w, panel in panels.items() if w in shown]


def panels_for(results: Results, entry: Json, kind: str, names: list[str]) -> list[Panel]:
    if entry.get("of_jobs"):
        return job_panels(results, names)
    if kind == "pareto":
        at = entry.get("at")
        workloads = [w for w in results.workloads
                     if at is None or w.x is None or w.x in at.get(w.sweep, [])]
        operation = entry.get("operation", "and")
        panels = [pareto_panel(results, names, w, operation) for w in workloads
                  if operation in results.operations]
        return [panel for panel in panels if panel.series][:MOST_PARETO_PANELS]
    asked = entry.get("panels") or [{"sweep": entry["sweep"], "operation": op} for op in results.operations]
    entries = [panel for panel in asked if panel["operation"] in results.operations]
    if kind == "map":
        return [map_panel(results, panel["sweep"], panel["operation"]) for panel in entries]
    return [sweep_panel(results, names, panel, entry) for panel in entries]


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
    panels = [panel for panel in panels_for(results, entry, kind, names) if panel.series or panel.tiles]
    if "of_jobs" in entry and len(panels) < len(results.with_jobs):
        title += f" ({len(panels)} of the {len(results.with_jobs)}, evenly spaced within each kind)"
    caption = (f"{title}. {how_to_read(results, kind)}{caveats(results)}"
               + FAULTS_NOTE * any(panel.has_faults for panel in panels))
    if for_print:
        title = "Quick profile: small sets, not for citing" * results.is_quick
    elif results.is_quick:
        title += " (quick profile: small sets, not for citing)"
    legend = {name: competitor_label(results, name, entry.get("legend", {}).get(name))
              for name in results.competitors}
    return Sheet(file_name(entry["name"]), title, kind, panels, legend, caption,
                 results.baseline if results.is_evaluation else "", "of_jobs" in entry, for_print)


def figure_entries(definition: Json, is_grid: Callable[[str], bool]) -> list[Json]:
    """The definition's figures, and one for each sweep that none of them shows."""
    entries = list(definition.get("figures", []))
    shown = {part.get("sweep") for entry in entries for part in entry.get("panels") or [entry]}
    titles = {sweep["name"]: sweep.get("title", sweep["name"])
              for sweep in reversed(definition.get("sweeps", []))}
    entries += [{"name": f"sweep-{sweep}", "title": titles[sweep], "sweep": sweep,
                 "kind": "map" if is_grid(sweep) else "sweep"}
                for sweep in dict.fromkeys(sweep["name"] for sweep in definition.get("sweeps", []))
                if sweep not in shown]
    if not any(entry.get("kind") == "pareto" for entry in entries):
        entries.append({"name": "space-time", "title": "Space against time", "kind": "pareto"})
    entries.append({"name": "jobs", "title": "Size against time, for whole jobs", "kind": "pareto",
                    "of_jobs": True})
    return entries


def sheets_of(results: Results) -> list[Sheet]:
    printed = results.definition.get("evaluation", {}).get("figures", [])
    entries = figure_entries(results.definition, lambda sweep: any(w.y for w in results.in_sweeps(sweep)))
    sheets, taken = [sheet_for(results, entry, entry["name"] in printed) for entry in entries], set[str]()
    for number, sheet in enumerate(sheets):
        sheet.name = claim_name(sheet.name, taken, number)
    for panel in (panel for sheet in sheets if sheet.kind == "paper" for panel in sheet.panels):
        panel.name = claim_name(panel.name, taken)
    return [sheet for sheet in sheets if sheet.panels]
