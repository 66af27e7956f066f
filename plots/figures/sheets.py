"""Turns a definition's figures into sheets of panels, whichever tool then draws them."""
from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Callable

from ..results.warnings import warning_note
from ..results.estimates import Estimate
from ..results.file_names import claim_name, file_name
from ..results.labels import (caveats, competitor_label, in_sentence, job_label, number_text, operation_label,
                              printable, trust_note, verification_note, workload_label)
from ..results.mathematics import OPEN
from ..results.run import Json, Results, Workload
from ..results.units import per_value_factor, per_value_label
from ..tables.standings import duel, main_rival
from ..tables.table import INCHES, inches_of
from .entropy import entropy_bytes
from .lines import in_readable_groups

KINDS = ("sweep", "map", "pareto", "paper")
FORMATS = ("pdf", "svg", "png")
HEAP_PER_VALUE = "Heap size, bytes per value"
MOST_PARETO_PANELS = 12
MOST_LABEL_CHARACTERS = 48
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
    operation: str = ""

    @property
    def warned_points(self) -> list[tuple[float, float]]:
        return [(x, y.value) for line in self.series.values() for x, y in line if y.warnings]

    @property
    def warnings(self) -> set[str]:
        figures = [*(y for line in self.series.values() for _, y in line), *(t.ratio for t in self.tiles)]
        return {kind for figure in figures if figure for kind in figure.warnings}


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
    inches: float | None = None  # its width in print, where its title is left to the caption
    families: list[list[str]] = field(default_factory=list)  # of set-ups

    @property
    def for_print(self) -> bool:
        return self.inches is not None

    def label(self, competitor: str) -> str:
        """One that would be wider than a panel loses its middle."""
        label, half = self.legend.get(competitor, competitor), MOST_LABEL_CHARACTERS // 2
        is_kept = len(label) <= MOST_LABEL_CHARACTERS or OPEN in label
        return label if is_kept else f"{label[:half - 1]}…{label[-half:]}"

    @property
    def warnings(self) -> set[str]:
        return {kind for panel in self.panels for kind in panel.warnings}

    @property
    def competitors(self) -> list[str]:
        return list(dict.fromkeys(name for panel in self.panels
                                  for name in [*panel.series, *(tile.winner for tile in panel.tiles)]))


def sweep_panel(results: Results, names: list[str], entry: Json, figure: Json) -> Panel:
    sweep, operation = entry["sweep"], entry["operation"]
    row, per_value = results.operations[operation], figure.get("per_value", False)
    first, last = entry.get("x", (0, float("inf")))
    points = sorted(((w.x, w, entry.get("scale", 1) * factor) for w in results.in_sweeps(sweep)
                     if w.x is not None and first <= w.x <= last and w.y == entry.get("y", w.y)
                     and (factor := per_value_factor(w, row) if per_value else 1)),
                    key=lambda point: point[0])
    series = {name: [(x, estimate.scaled(scale)) for x, w, scale in points
                     if (estimate := results.estimate(w, name, operation)) and estimate.low > 0]
              for name in names}
    axes, title = results.sweep_entry(sweep), row.label
    x_scale = "log" if figure.get("by_working_set") else axes.get("x_scale", "log")
    x_label = axes.get("x_label", "x") + (" (logit scale)" if x_scale == "logit" else "")
    if "y" in entry:
        title += f", {in_sentence(axes.get('y_label', 'y'))} {number_text(entry['y'])}"
    if figure.get("by_working_set"):
        x_label, workload_at = "Heap size of the timed sets, bytes", {x: w for x, w, _ in points}
        values_at = {x: w.timed_values or w.values for x, w in workload_at.items()}
        series = {name: [(size.value * values_at[x], y) for x, y in line
                         if (timed := results.cell(workload_at[x], name, operation))
                         and (size := results.estimate(workload_at[x], timed.competitor, "heap"))]
                  for name, line in series.items()}
        points = []  # so that there is no entropy bound, which has no heap
    y_label = per_value_label(row) if per_value else row.unit
    if "width" in figure and "y" not in entry:  # so that no title need be drawn
        title, y_label = "", f"{title}, {y_label}"
    return Panel(file_name(entry.get("name", operation)),
                 printable(entry.get("title", title)),
                 printable(x_label),
                 printable(entry.get("y_label", y_label)),
                 {name: line for name, line in series.items() if line},
                 [(x, bound * scale) for x, w, scale in points
                  if row.is_size_of_sets and (bound := entropy_bytes(w))],
                 x_scale, operation=operation)


def map_panel(results: Results, sweep: str, operation: str) -> Panel:
    tiles = []
    for w in results.in_sweeps(sweep):
        winner, met = results.best_of(results.competitors, w, operation), duel(results, w, operation)
        if met:  # the paired ratio decides, so that the number and the colour agree
            winner = results.baseline if met.ratio.value < 1 else met.rival
        if winner and w.x is not None and w.y is not None:
            tiles.append(Tile(w.x, w.y, results.at_its_best(winner), met.ratio if met else None))
    entry = results.sweep_entry(sweep)
    return Panel(operation, operation_label(results, operation), printable(entry.get("x_label", "x")),
                 printable(entry.get("y_label", "y")), {}, tiles=tiles, operation=operation)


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


def family_lines(sheet: Sheet, panel: Panel) -> dict[str, list[tuple[float, float]]]:
    """The points of each structure's set-ups, from the smallest, by the first that the panel has."""
    present = ([name for name in family if name in panel.series] for family in sheet.families)
    return {names[0]: sorted((x, y.value) for name in names for x, y in panel.series[name])
            for names in present if len(names) > 1}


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


def how_to_read(results: Results, kind: str, panels: list[Panel]) -> str:
    if kind == "map":
        subject = competitor_label(results, results.baseline)
        return (f"Colour and symbol show the winner. The number is the size or time of {subject} over that "
                "of its best rival, its own variants aside: below 1 it wins, and ≈ marks a 95% interval that "
                "includes 1. The axes list the points, and are not to scale.")
    is_linear = any(panel.x_scale == "linear" for panel in panels)
    axes = "The y axis is logarithmic" if is_linear else "The axes are logarithmic, unless they say otherwise"
    return (f"Lower is better. {axes}."
            + (" Bands are 95% intervals." if kind == "sweep" else "")
            + (" A thin line joins a structure's set-ups." if kind == "pareto" and results.libraries else ""))


def sheet_of(results: Results, entry: Json, panels: list[Panel], inches: float | None,
             note: str = "") -> Sheet:
    kind, title = entry.get("kind", "sweep"), printable(entry.get("title", entry["name"]))
    if "of_jobs" in entry and len(panels) < len(results.with_jobs):
        title += f" ({len(panels)} of the {len(results.with_jobs)}, evenly spaced within each kind)"
    legend = {name: competitor_label(results, name, entry.get("legend", {}).get(name))
              for name in (*results.competitors, *results.libraries)}
    sheet = Sheet(file_name(entry["name"]), title, kind, panels, legend, "",
                  results.baseline if results.is_evaluation else "", "of_jobs" in entry, inches,
                  list(results.libraries.values()))
    sheet.caption = (f"{verification_note(results)}{title}. {how_to_read(results, kind, panels)}{note}"
                     + caveats(results)
                     + trust_note(results, sheet.competitors, dict.fromkeys(p.operation for p in panels))
                     + warning_note(sheet.warnings))
    if sheet.for_print:
        sheet.title = "Quick profile: small sets, not for citing" if results.is_quick else ""
    elif results.is_quick:
        sheet.title += " (quick profile: small sets, not for citing)"
    return sheet


def with_only(panels: list[Panel], names: list[str]) -> list[Panel]:
    return [replace(panel, series=series) for panel in panels
            if (series := {name: line for name, line in panel.series.items() if name in names})]


def line_of(results: Results, name: str) -> str:
    """The subject keeps a line of its own, beside that of its best set-up."""
    own = results.subject_at_best
    is_own = own and name != results.baseline and name in results.libraries[own]
    return own if own and is_own else results.at_its_best(name)


def sheets_for(results: Results, entry: Json, is_in_evaluation: bool) -> list[Sheet]:
    """Unless the figure names its competitors, a library is one line, and further lines go on more sheets."""
    names = [name for name in results.expand(entry.get("competitors", results.competitors))
             if name in results.competitors]
    kind = entry.get("kind", "sweep")
    inches = inches_of(entry.get("width", INCHES["page"] if is_in_evaluation else None))
    chooses_lines = kind == "sweep" and "competitors" not in entry
    names = list(dict.fromkeys(line_of(results, name) for name in names)) if chooses_lines else names
    panels = [panel for panel in panels_for(results, entry, kind, names) if panel.series or panel.tiles]
    if not chooses_lines:
        return [sheet_of(results, entry, panels, inches)]
    first, *others = in_readable_groups([panel.series for panel in panels], results.baseline,
                                        results.at_its_best(main_rival(results) or results.baseline))
    apart = [competitor_label(results, name) for group in others for name in group[1:]]
    note = f" Those that are least often the best are drawn apart, in the report: {'; '.join(apart)}."
    further = {**entry, "name": f"{entry['name']}-others",
               "title": f"{entry.get('title', entry['name'])}: the other structures"}
    return [sheet_of(results, entry, with_only(panels, first), inches, note * bool(apart)),
            *(sheet_of(results, further, with_only(panels, group), None) for group in others)]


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
    entries = figure_entries(results.definition,
                             lambda sweep: any(w.y is not None for w in results.in_sweeps(sweep)))
    groups, taken = [sheets_for(results, entry, entry["name"] in printed) for entry in entries], set[str]()
    sheets = [sheet for group in groups for sheet in group]
    further = [sheet for group in groups for sheet in group[1:]]
    for number, sheet in enumerate([group[0] for group in groups] + further):
        sheet.name = claim_name(sheet.name, taken, number)
    for panel in (panel for sheet in sheets if sheet.kind == "paper" for panel in sheet.panels):
        panel.name = claim_name(panel.name, taken)
    return [sheet for sheet in sheets if sheet.panels]
