"""Works a folder's summary out again from its samples."""
from __future__ import annotations

import math
import statistics
import zlib
from typing import Iterator

from .estimates import median_of
from .run import Json

Row = dict[str, str]
LEEWAY = 1e-9  # the files have twelve digits
LEEWAY_OF_THREE_DIGITS = 6e-3

# What a folder lacks without each column, and what no samples can show.
UNRECORDED = {"processes": "processes, so its intervals are within one", "page_faults": "page faults",
              "cycles": "cycles", "samples_checksum": "a checksum of each cell's samples, so a change to one "
              "shows only if it moves the median or the interval"}
NOT_FROM_SAMPLES = ("mean", "disturbed")


def checksum_of(samples: list[Row], as_written: bool) -> str:
    """Another program may have saved the same numbers in other digits."""
    fields = (text if as_written or not text else f"{float(text):.12g}" for row in samples
              for text in row.values())
    return f"x{zlib.crc32((','.join(fields) + ',').encode()):08x}"


def per_process(samples: list[Row], column: str) -> list[float]:
    """In a cell of schema version 1, which has no batches, each sample counts by itself."""
    groups: dict[object, list[float]] = {}
    for number, row in enumerate(samples):
        groups.setdefault(row["process"] if row.get("batch") else number, []).append(float(row[column]))
    return [statistics.median(group) for group in groups.values()]


def figures_from(samples: list[Row], values: int) -> dict[str, float | None]:
    """By their columns. `values` are those of all the sets, if the figure is their size."""
    figure = median_of(per_process(samples, "value"))
    figures = {"median": figure.value, "ci_low": figure.low if figure.has_interval else None,
               "ci_high": figure.high if figure.has_interval else None,
               "processes": len({row.get("process") for row in samples}), "cycles": None, "page_faults": None}
    if all(row.get("cycles") for row in samples):
        figures["cycles"] = statistics.median(per_process(samples, "cycles"))
    if all(row.get("page_faults") for row in samples):
        faults, batches = (sum(float(row[column]) for row in samples) for column in ("page_faults", "batch"))
        figures["page_faults"] = faults / batches
    return {**figures, "bytes": round(figure.value * values)} if values else figures


def faults_of_cell(row: Row, samples: list[Row], values: int) -> Iterator[str]:
    if len(samples) != int(row["samples"]) or bool(samples) != (row["status"] == "ok"):
        yield f"it is {row['status']} with {row['samples']} samples, and samples.csv has {len(samples)}"
    if not samples:
        return
    for column, due in figures_from(samples, values).items():
        leeway = LEEWAY_OF_THREE_DIGITS if column == "page_faults" else LEEWAY
        if column in row and (bool(row[column]) != (due is not None)
                              or due is not None
                              and not math.isclose(float(row[column]), due, rel_tol=leeway)):
            yield (f"its {column} is {row[column] or 'empty'}, and its samples give "
                   f"{'none' if due is None else format(due, '.12g')}")
    if "samples_checksum" in row and not any(row["samples_checksum"] == checksum_of(samples, as_written)
                                             for as_written in (True, False)):
        yield "its samples are not those that were measured, by their checksum"


def faults_in(manifest: Json, summary: list[Row], samples: list[Row]) -> list[str]:
    """One for each cell that does not follow from its samples."""
    by_cell: dict[str, list[Row]] = {}
    for sample in samples:
        by_cell.setdefault(sample["cell"], []).append(sample)
    faults = []
    for row in summary:
        operation = manifest["operations"][row["operation"]]
        is_size_of_sets = operation["is_size"] and operation["operands"] != "pair"
        values = manifest["workloads"][int(row["workload_id"])].get("values", 0) * is_size_of_sets
        try:
            found = list(faults_of_cell(row, by_cell.pop(row["cell"], []), values))
        except (TypeError, ValueError, OverflowError, ZeroDivisionError) as error:
            found = [f"a field of it is no fit number: {error}"]
        if found:
            faults.append(f"cell {row['cell']} ({row['workload']}, {row['competitor']}, {row['operation']}): "
                          + "; ".join(found))
    faults += [f"cell {cell}: it has samples, and no row in summary.csv" for cell in by_cell]
    if len(summary) != (counted := sum(manifest["cells"].values())):
        faults.append(f"summary.csv has {len(summary)} cells, and the manifest counts {counted}")
    return faults


def limits_of(manifest: Json, summary: list[Row]) -> list[str]:
    """What cannot be checked in this folder."""
    columns = summary[0] if summary else {}
    lines = [f"Schema version {manifest['schema_version']}, as this folder has it, did not record {words}."
             for column, words in UNRECORDED.items() if column not in columns]
    return lines + (["`mean` and `disturbed` cover work that left no sample, and were not checked."] if all(
        column in columns for column in NOT_FROM_SAMPLES) else [])
