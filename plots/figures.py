"""Turns a definition's figures into sheets of panels, whichever tool then draws them."""
from __future__ import annotations

import re
from dataclasses import dataclass, field

from .entropy import entropy_bytes
from .estimates import Estimate
from .results import MEMORY_OPERATIONS, OPERATIONS, BadInput, Json, Results, Workload, x_label_of

FORMATS = ("pdf", "svg", "png")
MOST_PARETO_PANELS = 12
PER_VALUE = ("append", "add", "remove", "contains", "iterate", "build", "decode", "load")
Series = list[tuple[float, Estimate]]


@dataclass
class Panel:
    name: str
    title: str
    x_label: str
    y_label: str
    series: dict[str, Series]
    bound: list[tuple[float, float]] = field(default_factory=list)  # the entropy


@dataclass
class Sheet:
    name: str
    title: str
    kind: str  # paper, sweep or pareto
    panels: list[Panel]
    legend: dict[str, str] = field(default_factory=dict)  # names to show in place of competitors'

    def label(self, competitor: str) -> str:
        return self.legend.get(competitor, competitor)

    @property
    def competitors(self) -> list[str]:
        return list(dict.fromkeys(name for panel in self.panels for name in panel.series))


def file_name(text: str) -> str:
    return re.sub("[^A-Za-z0-9_]+", "-", text).strip("-")[:80] or "unnamed"


def printable(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)


def time_label(operation: str) -> str:
    return f"ns per {'value' if operation in PER_VALUE else 'operation'}"


def sweep_panel(results: Results, names: list[str], entry: Json) -> Panel:
    operation, scale = entry["operation"], entry.get("scale", 1)
    first, last = entry.get("x", (0, float("inf")))
    points = sorted(((w.x, w) for w in results.in_sweeps(entry["sweep"])
                     if w.x and first <= w.x <= last), key=lambda point: point[0])
    series = {name: [(x, estimate.scaled(scale)) for x, w in points
                     if (estimate := results.estimate(w, name, operation)) and estimate.low > 0]
              for name in names}
    is_memory = operation in MEMORY_OPERATIONS
    x_label = x_label_of(results.manifest, entry["sweep"])
    y_label = entry.get("y_label", "bytes per value" if is_memory else time_label(operation))
    return Panel(file_name(entry.get("name", operation)), printable(entry.get("title", operation)),
                 printable(x_label), printable(y_label),
                 {name: line for name, line in series.items() if line},
                 [(x, bound * scale) for x, w in points if is_memory and (bound := entropy_bytes(w))])


def pareto_panel(results: Results, names: list[str], workload: Workload, operation: str) -> Panel:
    series = {name: [(size.value, time)] for name in names
              if (size := results.estimate(workload, name, "heap")) and size.value
              and (time := results.estimate(workload, name, operation))}
    return Panel("", printable(workload.name), "heap, bytes per value",
                 f"{operation}, {time_label(operation)}", series)


def pareto_front(panel: Panel) -> list[tuple[float, float]]:
    """The points that no other beats in both space and time, from the smallest."""
    front: list[tuple[float, float]] = []
    for size, time in sorted((x, y.value) for line in panel.series.values() for x, y in line):
        if not front or time < front[-1][1]:
            front.append((size, time))
    return front


def sheet_for(results: Results, entry: Json) -> Sheet:
    names = results.expand(entry.get("competitors", results.competitors))
    kind = entry.get("kind", "sweep")
    if kind == "pareto":
        at = entry.get("at")
        workloads = [w for w in results.workloads
                     if at is None or w.x is None or w.x in at.get(w.sweep, [])]
        panels = [pareto_panel(results, names, w, entry.get("operation", "and")) for w in workloads]
        panels = [panel for panel in panels if panel.series][:MOST_PARETO_PANELS]
    elif kind in ("paper", "sweep"):
        entries = entry.get("panels") or [{"sweep": entry["sweep"], "operation": operation}
                                          for operation in OPERATIONS]
        panels = [sweep_panel(results, names, panel) for panel in entries]
    else:
        raise BadInput(f'a figure cannot be of kind "{kind}"; there are paper, sweep and pareto')
    title = entry.get("title", entry["name"])
    if results.manifest["profile"] == "quick":
        title += " (quick profile: small sets, not for citing)"
    return Sheet(file_name(entry["name"]), printable(title), kind,
                 [panel for panel in panels if panel.series],
                 {name: printable(label) for name, label in entry.get("legend", {}).items()})


def sheets_of(results: Results) -> list[Sheet]:
    """The definition's figures, and one for each sweep that none of them shows."""
    entries = list(results.definition.get("figures", []))
    try:
        shown = {part.get("sweep") for entry in entries for part in entry.get("panels", [entry])}
        entries += [{"name": f"sweep-{sweep['name']}", "title": sweep["name"], "sweep": sweep["name"]}
                    for sweep in results.definition.get("sweeps", []) if sweep["name"] not in shown]
        if not any(entry.get("kind") == "pareto" for entry in entries):
            entries.append({"name": "space-time", "title": "Space against time", "kind": "pareto"})
        sheets = [sheet_for(results, entry) for entry in entries]
    except (KeyError, TypeError, ValueError, AttributeError) as error:
        raise BadInput(f"the definition's figures are malformed: {error!r}") from error
    for number, sheet in enumerate(sheets):
        if any(sheet.name == other.name for other in sheets[:number]):
            sheet.name += f"-{number}"
    return [sheet for sheet in sheets if sheet.panels]
