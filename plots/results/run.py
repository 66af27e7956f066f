"""Reads a result folder. docs/results.md gives the formats."""
from __future__ import annotations

import csv
import json
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Iterable, Sequence

from .estimates import Estimate, across_processes, median_of, quotient

SCHEMA_VERSION = 2
MEMORY_OPERATIONS = ("payload", "heap")
OPERATIONS = MEMORY_OPERATIONS + (
    "and", "or", "xor", "andnot", "and-in-place", "and-small", "and-count", "or-count", "intersect-many",
    "union-many", "contains", "next-geq", "cardinality", "rank", "select", "iterate", "next", "decode",
    "build", "load", "append", "add", "remove")
COLLECTIONS = "collections"
COLLECTION_KINDS = ("files", "lines", "edges", "table", "postings")
Json = dict[str, Any]
Samples = dict[int, dict[int, float]]  # by process, and then by round


class BadInput(Exception):
    """Says what is wrong with a result folder or a definition."""


@dataclass(frozen=True)
class Workload:
    name: str
    kind: str
    sweep: str
    x: float | None
    sha256: str | None
    sets: int
    values: int
    x_label: str = "x"  # as it reads inside a sentence
    cpu: str = ""
    y: float | None = None  # in a grid
    highest: int = 0
    runs: int = 0  # of consecutive values; like the next, 0 if the manifest lacks it
    paired_values: int = 0  # the cardinalities of both operands, over all successive pairs

    @property
    def parameters(self) -> dict[str, float]:
        """Those of a generator's SPEC."""
        listed = "" if self.kind in COLLECTION_KINDS else self.name.partition(":")[2].partition(" (")[0]
        pairs = (item.partition("=") for item in listed.split(",") if item)
        return {key: float.fromhex(text) if "x" in text.lower() else float(text) for key, _, text in pairs}


@dataclass
class Cell:
    workload: Workload
    competitor: str
    operation: str
    status: str
    reason: str
    estimate: Estimate | None  # only if the status is ok
    total_bytes: str
    checksum: str
    samples: Samples = field(default_factory=dict)
    result_values: int = 0  # over all the inputs
    inputs: int = 0

    @property
    def label(self) -> str:
        return f"{self.workload.name}, {self.competitor}, {self.operation}"


@dataclass
class Results:
    folder: Path
    manifest: Json
    workloads: list[Workload]
    cells: dict[tuple[str, str, str], Cell]
    who: str | None = None  # the subject of the ratios, in place of the definition's baseline
    against: tuple[str, ...] = ()  # its only rivals, if there are any here
    known_ratios: dict[tuple[str, str, str, str], Estimate | None] = field(default_factory=dict, init=False)

    @property
    def definition(self) -> Json:
        return self.manifest.get("definition") or {}

    @property
    def within_one_process(self) -> bool:
        """Whether each cell's samples, and so its interval, come from a single process."""
        return bool(self.manifest["schema_version"] == 1)

    @property
    def method(self) -> str:
        if self.within_one_process:
            return ("Medians, with 95% intervals within one process, which are too narrow to hold between "
                    "runs.")
        return "Medians, with 95% intervals across independent processes, where there were six or more."

    @property
    def is_quick(self) -> bool:
        return bool(self.manifest["profile"] == "quick")

    @property
    def is_evaluation(self) -> bool:
        """Whether the report is about one structure, and not only about a paper's claims."""
        return bool(self.rivals and (self.who or self.against or not self.definition.get("claims")))

    def entry(self, competitor: str) -> Json:
        entries: list[Json] = self.manifest["competitors"]
        return next(entry for entry in entries if entry["name"] == competitor)

    def sweep_entry(self, sweep: str) -> Json:
        return next((entry for entry in self.definition.get("sweeps", []) if entry["name"] == sweep), {})

    @cached_property
    def measured(self) -> list[str]:
        """All the run's competitors, in the order of the definition's styles, and then by name."""
        present = [entry["name"] for entry in self.manifest["competitors"]]
        return [name for name in dict.fromkeys([*self.definition.get("styles", {}), *present])
                if name in present]

    @cached_property
    def competitors(self) -> list[str]:
        return [name for name in self.measured if not self.against or name in (self.baseline, *self.against)]

    @property
    def rivals(self) -> list[str]:
        return [name for name in self.competitors if name != self.baseline]

    @property
    def baseline(self) -> str:
        wanted = self.who or self.definition.get("baseline")
        others = [name for name in self.measured if name not in self.against]
        return str(wanted) if wanted in self.measured else (others or self.measured)[0]

    def about(self, who: str | None, against: Sequence[str] = ()) -> Results:
        """With neither, the subject and the rivals are those that the run was started with."""
        if not who and not against:
            against = self.manifest.get("against", ())
        who = who or self.manifest.get("who")
        for name in [who, *against] if who else against:
            if name not in self.measured:
                raise BadInput(f'{self.folder} has no competitor "{name}"; it has {", ".join(self.measured)}')
        chosen = replace(self, who=who, against=tuple(against))
        if against and not chosen.rivals:
            raise BadInput(f"{chosen.baseline} is the subject, so it cannot be its own only rival")
        return chosen

    @property
    def sweeps(self) -> list[str]:
        return list(dict.fromkeys(workload.sweep for workload in self.workloads))

    def in_sweeps(self, *sweeps: str) -> list[Workload]:
        return [workload for workload in self.workloads if workload.sweep in sweeps]

    def expand(self, names: Iterable[str]) -> list[str]:
        """Replaces each @group by its members."""
        groups = self.definition.get("groups", {})
        return [member for name in names
                for member in (groups[name[1:]] if name.startswith("@") else [name])]

    def cell(self, workload: Workload, competitor: str, operation: str) -> Cell | None:
        return self.cells.get((workload.name, competitor, operation))

    def estimate(self, workload: Workload, competitor: str, operation: str) -> Estimate | None:
        cell = self.cell(workload, competitor, operation)
        return cell.estimate if cell else None

    def ratio(self, workload: Workload, top: str, bottom: str, operation: str) -> Estimate | None:
        """For times, taken within each round that both took part in."""
        key = workload.name, top, bottom, operation
        if key not in self.known_ratios:
            self.known_ratios[key] = self.paired_ratio(workload, top, bottom, operation)
        return self.known_ratios[key]

    def paired_ratio(self, workload: Workload, top: str, bottom: str, operation: str) -> Estimate | None:
        a, b = self.cell(workload, top, operation), self.cell(workload, bottom, operation)
        if not (a and b and a.estimate and b.estimate and a.estimate.value and b.estimate.value):
            return None
        if operation in MEMORY_OPERATIONS:
            return quotient(a.estimate, b.estimate)
        paired = {process: [x / theirs[number] for number, x in ours.items() if number in theirs]
                  for process, ours in a.samples.items() if (theirs := b.samples.get(process))}
        if not paired:
            return None
        return median_of(paired[0]) if self.within_one_process else across_processes(paired)


def x_label_of(manifest: Json, sweep: str, otherwise: str = "x") -> str:
    sweeps = (manifest.get("definition") or {}).get("sweeps", [])
    return next((str(entry["x_label"]) for entry in sweeps if entry["name"] == sweep and "x_label" in entry),
                otherwise)


def read_workload(manifest: Json, number: int) -> Workload:
    entry, machines = manifest["workloads"][number], manifest.get("shard_machines") or [manifest["machine"]]
    sweep = entry.get("sweep", COLLECTIONS if entry["kind"] in COLLECTION_KINDS else "workloads")
    label = x_label_of(manifest, sweep, sweep)
    return Workload(entry["name"], entry["kind"], sweep, entry.get("x"), entry.get("sha256"),
                    entry.get("sets", 0), entry.get("values", 0),
                    label.lower() if label[1:2].islower() else label, machines[number % len(machines)]["cpu"],
                    entry.get("y"), *(entry.get(key, 0) for key in ("highest", "runs", "paired_values")))


def read_cell(row: dict[str, str], workloads: list[Workload]) -> Cell:
    estimate = None
    if row["status"] == "ok":
        median = float(row["median"])
        estimate = Estimate(median, float(row["ci_low"] or median), float(row["ci_high"] or median),
                            bool(row["ci_low"]) or row["operation"] in MEMORY_OPERATIONS)
    return Cell(workloads[int(row["workload_id"])], row["competitor"], row["operation"],
                row["status"], row["reason"], estimate, row["bytes"], row["checksum"],
                result_values=int(row["result_values"] or 0), inputs=int(row["inputs"] or 0))


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(newline="", encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def read_folder(folder: Path) -> Results:
    manifest = json.loads((folder / "manifest.json").read_text(encoding="utf-8-sig"))
    if manifest["schema_version"] > SCHEMA_VERSION:
        raise BadInput(f"{folder} has schema version {manifest['schema_version']}, and this "
                       f"release reads up to {SCHEMA_VERSION}")
    if not manifest["complete"]:
        raise BadInput(f"{folder} holds an unfinished run; the same command goes on from there")
    workloads = [read_workload(manifest, number) for number in range(len(manifest["workloads"]))]
    rows = read_rows(folder / "summary.csv")
    cells = {row["cell"]: read_cell(row, workloads) for row in rows}
    for row in read_rows(folder / "samples.csv"):
        rounds = cells[row["cell"]].samples.setdefault(int(row.get("process", 0)), {})
        rounds[int(row["round"])] = float(row["value"])
    if len(cells) != sum(manifest["cells"].values()) or any(
            sum(map(len, cells[row["cell"]].samples.values())) != int(row["samples"]) for row in rows):
        raise BadInput(f"{folder}: summary.csv or samples.csv has lost rows")
    for cell in cells.values():
        if cell.estimate and cell.operation not in MEMORY_OPERATIONS and manifest["schema_version"] > 1:
            by_process = across_processes({process: list(rounds.values())
                                           for process, rounds in cell.samples.items()}).by_process
            cell.estimate = replace(cell.estimate, by_process=by_process)
    return Results(folder, manifest, workloads,
                   {(c.workload.name, c.competitor, c.operation): c for c in cells.values()})


def load(folder: Path) -> Results:
    if not (folder / "manifest.json").is_file():
        raise BadInput(f"{folder} has no manifest.json; `make experiments` makes a result folder")
    try:
        return read_folder(folder)
    except (KeyError, IndexError, TypeError, ValueError, csv.Error) as error:
        raise BadInput(f"{folder}: a result file is not as setbench wrote it: "
                       f"{type(error).__name__}: {error}") from error
