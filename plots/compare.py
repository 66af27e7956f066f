"""Checks one run against another."""
from __future__ import annotations

from .results import MEMORY_OPERATIONS, Cell, Results

MOST_LINES = 40


def version_of(results: Results, name: str) -> str:
    return next(str(entry["version"]) for entry in results.manifest["competitors"]
                if entry["name"] == name)


def disagreement(a: Results, b: Results, x: Cell, y: Cell) -> str | None:
    if "wrong-result" in (x.status, y.status):
        return "a wrong result"
    if x.workload.sha256 != y.workload.sha256:
        return "the input sets differ"
    if not (x.estimate and y.estimate):
        return None
    if x.checksum != y.checksum:
        return f"result checksum {x.checksum} against {y.checksum}"
    if x.total_bytes == y.total_bytes:
        return None
    versions = dict.fromkeys(version_of(run, x.competitor) for run in (a, b))
    hint = f" (versions {' and '.join(versions)})" if len(versions) > 1 else ""
    return f"{x.total_bytes} bytes against {y.total_bytes}{hint}"


def moved_ratios(a: Results, b: Results, pairs: list[tuple[Cell, Cell]]) -> tuple[list[str], int]:
    """Those whose intervals do not overlap, the furthest first, and how many could be compared."""
    moved, compared = [], 0
    for x, y in pairs:
        if x.operation in MEMORY_OPERATIONS or x.competitor == a.baseline:
            continue
        before = a.ratio(x.workload, x.competitor, a.baseline, x.operation)
        after = b.ratio(y.workload, y.competitor, a.baseline, y.operation)
        if not (before and after and before.has_interval and after.has_interval):
            continue
        compared += 1
        if not before.overlaps(after):
            distance = max(before.value / after.value, after.value / before.value)
            moved.append((distance, f"{x.label}: {before}, then {after}"))
    return [line for _, line in sorted(moved, reverse=True)], compared


def print_list(heading: str, lines: list[str]) -> None:
    if lines:
        print(f"{heading}:", *lines[:MOST_LINES], sep="\n  ")
    if len(lines) > MOST_LINES:
        print(f"  and {len(lines) - MOST_LINES} more")


def print_verdict(a: Results, b: Results) -> int:
    """Returns the exit status. Timings are reported, and never fail the comparison."""
    pairs = [(cell, b.cells[key]) for key, cell in a.cells.items() if key in b.cells]
    faults = [f"{x.label}: {fault}" for x, y in pairs if (fault := disagreement(a, b, x, y))]
    checked = sum(1 for x, y in pairs if x.estimate and y.estimate)
    if a.manifest["seed"] != b.manifest["seed"]:
        print(f"The seeds differ: {a.manifest['seed']} and {b.manifest['seed']}.")
    for run in a, b:
        if len(run.cells) > len(pairs):
            print(f"Not compared: {len(run.cells) - len(pairs)} cells that only {run.folder} has.")
    print_list("Not compared, because the statuses differ",
               [f"{x.label}: {x.status}, then {y.status}" for x, y in pairs if x.status != y.status])
    moved, compared = moved_ratios(a, b, pairs)
    print(f"{len(moved)} of {compared} time ratios to {a.baseline} moved beyond their intervals.")
    print_list("Moved", moved)
    print_list("Differences", faults)
    if faults or not checked:
        print(f"FAIL: {len(faults)} cells differ." if faults else "FAIL: no cell is ok in both.")
        return 1
    print(f"PASS: sizes and result checksums are identical in the {checked} cells that both have.")
    return 0
