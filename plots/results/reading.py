"""Reads a result folder. docs/results.md gives the formats."""
from __future__ import annotations

import contextlib
import csv
import gzip
import json
import math
import zlib
from dataclasses import replace
from pathlib import Path
from typing import Callable, Iterator

from . import released
from .warnings import warnings_in
from .estimates import Estimate, across_processes
from .mathematics import with_mathematics
from .run import BREAKDOWNS, COLLECTIONS, BadInput, Cell, Json, Results, Samples, Workload
from .verifying import faults_in

SCHEMA_VERSION = 5
STATUSES = ("ok", "unsupported", "wrong-result", *BREAKDOWNS)


@contextlib.contextmanager
def refusing_damage(folder: Path) -> Iterator[None]:
    try:
        yield
    except (KeyError, IndexError, TypeError, ValueError, csv.Error, EOFError, gzip.BadGzipFile,
            zlib.error) as error:
        raise BadInput(f"{folder}: a result file is not as setbench wrote it: "
                       f"{type(error).__name__}: {error}") from error


def open_folder(folder: Path) -> tuple[Json, list[dict[str, str]]]:
    """Returns the manifest and the rows of the summary, both in today's form."""
    if not (folder / "manifest.json").is_file():
        raise BadInput(f"{folder} has no manifest.json; `setbench experiments` makes a result folder")
    with refusing_damage(folder):
        manifest: Json = json.loads((folder / "manifest.json").read_text(encoding="utf-8-sig"))
        if manifest["schema_version"] > SCHEMA_VERSION:
            raise BadInput(f"{folder} has schema version {manifest['schema_version']}, and this "
                           f"release reads up to {SCHEMA_VERSION}")
        if not manifest["complete"]:
            raise BadInput(f"{folder} holds an unfinished run; the same command goes on from there")
        summary = read_rows(folder / "summary.csv")
        released.migrate(manifest, summary)
    return manifest, summary


def read_workload(manifest: Json, number: int) -> Workload:
    entry, machines = manifest["workloads"][number], manifest.get("shard_machines") or [manifest["machine"]]
    is_collection = manifest["forms"][entry["kind"]]["collection"]
    sweep = entry.get("sweep", COLLECTIONS if is_collection else "workloads")
    x_label = next((each["x_label"] for each in (manifest.get("definition") or {}).get("sweeps", [])
                    if each["name"] == sweep and "x_label" in each), sweep)
    return Workload(entry["name"], entry["kind"], sweep, entry.get("x"), entry.get("sha256"),
                    entry.get("sets", 0), entry.get("values", 0),
                    x_label.lower() if x_label[1:2].islower() else x_label,
                    machines[number % len(machines)]["cpu"], entry.get("y"), entry.get("highest", 0),
                    entry.get("runs", 0), entry.get("paired_values", 0), is_collection, entry["parameters"],
                    entry.get("source", ""), *(entry.get(key, 0) for key in (
                        "steps", "queries", "drawn_pairs", "names", "name_bytes", "timed_values",
                        "picked_values")))


def read_figure(row: dict[str, str], column: str, is_size: bool) -> float:
    figure = float(row[column])
    if not (is_size or 0 < figure < math.inf):
        raise ValueError(f"the `{column}` of cell {row['cell']} is {figure:g}, which cannot be a time")
    return figure


def read_cell(row: dict[str, str], results: Results) -> Cell:
    for column, known in ("status", STATUSES), ("competitor", results.measured):
        if row[column] not in known:
            raise ValueError(f'cell {row["cell"]} has the unknown {column} "{row[column]}"')
    estimate, is_size = None, results.operations[row["operation"]].is_size
    if row["status"] == "ok":
        median, low, high = (read_figure(row, column if row[column] else "median", is_size)
                             for column in ("median", "ci_low", "ci_high"))
        estimate = Estimate(median, low, high, bool(row["ci_low"]) or is_size,
                            warnings=warnings_in(row["warning_codes"]))
    return Cell(results.workloads[int(row["workload_id"])], row["competitor"], row["operation"],
                row["status"], row["reason"], estimate, row["bytes"], row["checksum"],
                result_values=int(row["result_values"] or 0), inputs=int(row["inputs"] or 0),
                note=row.get("note", ""), warning=row.get("warning", ""),
                mean=read_figure(row, "mean", is_size) if row.get("mean") else None, remark=row["remark"])


def read_rows(path: Path) -> list[dict[str, str]]:
    packed = path.with_name(path.name + ".gz")
    with (gzip.open(packed, "rt", newline="", encoding="utf-8-sig") if packed.exists() and not path.exists()
          else path.open(newline="", encoding="utf-8-sig")) as file:
        return list(csv.DictReader(file))


def estimate_from(samples: Samples) -> Estimate:
    return across_processes({process: list(rounds.values()) for process, rounds in samples.items()})


def read_samples(rows: list[dict[str, str]], cells: dict[str, Cell], results: Results,
                 in_cycles: bool) -> None:
    times: dict[str, Samples] = {}
    for row in rows:
        cell, process, number = cells[row["cell"]], int(row.get("process", 0)), int(row["round"])
        is_size = results.is_size(cell.operation)
        value = read_figure(row, "value", is_size)
        if not is_size and not results.within_one_process:
            times.setdefault(row["cell"], {}).setdefault(process, {})[number] = value
        cell.samples.setdefault(process, {})[number] = (read_figure(row, "cycles", is_size)
                                                        if in_cycles and not is_size else value)
    for key, samples in times.items():
        if estimate := (cell := cells[key]).estimate:
            cell.estimate = replace(estimate, by_process=estimate_from(samples).by_process)
            cell.cycles = estimate_from(cell.samples).resting_on([estimate]) if in_cycles else None


def read_folder(folder: Path, manifest: Json, rows: list[dict[str, str]]) -> Results:
    workloads = [read_workload(manifest, number) for number in range(len(manifest["workloads"]))]
    sampled = read_rows(folder / "samples.csv")
    results = Results(folder, manifest, workloads, {})
    cells = {row["cell"]: read_cell(row, results) for row in rows}
    results.faults = faults_in(manifest, rows, sampled)
    read_samples(sampled, cells, results, all(row.get("cycles") for row in rows if row["status"] == "ok"
                                              and not results.is_size(row["operation"])))
    if len(cells) != sum(manifest["cells"].values()) or any(
            sum(map(len, cells[row["cell"]].samples.values())) != int(row["samples"]) for row in rows):
        raise BadInput(f"{folder}: summary.csv or samples.csv has lost rows")
    results.cells.update({(c.workload.name, c.competitor, c.operation): c for c in cells.values()})
    return results


def as_it_is_shown(manifest: Json) -> Json:
    """With the definition's mathematics marked, and its names in place of the competitors' labels."""
    shown = {**manifest,
             **{key: with_mathematics(manifest[key]) for key in ("definition", "frozen_definition")
                if manifest.get(key)}}
    names = (shown.get("definition") or {}).get("names", {})
    shown["competitors"] = [{**entry, "label": names[entry["name"]], "named": True} if entry["name"] in names
                            else entry for entry in manifest["competitors"]]
    return shown


def load(folder: Path, revise: Callable[[Json], Json] = lambda manifest: manifest) -> Results:
    """`revise` may check the manifest, or give it another definition."""
    manifest, summary = open_folder(folder)
    manifest = revise(manifest)
    with refusing_damage(folder):
        return read_folder(folder, as_it_is_shown(manifest), summary)
