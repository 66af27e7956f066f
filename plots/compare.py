"""Checks one run against another."""
from __future__ import annotations

import math
import statistics
from dataclasses import dataclass

from .results.claims import judge
from .results.estimates import Estimate, geometric_mean
from .results.run import MEMORY_OPERATIONS, BadInput, Cell, Results

MOST_LINES = 40
BREAKDOWNS = ("crashed", "timeout", "out-of-memory")
Pairs = list[tuple[Cell, Cell]]


@dataclass
class Timing:
    """One figure, as each of the two runs has it."""
    label: str
    before: Estimate
    after: Estimate

    @property
    def has_intervals(self) -> bool:
        return self.before.has_interval and self.after.has_interval

    @property
    def gap(self) -> float:
        return self.before.gap_to(self.after) if self.has_intervals else 0

    @property
    def change(self) -> float:
        return self.after.value / self.before.value

    def __str__(self) -> str:
        return (f"{self.label}: {self.before}, then {self.after} ({self.change - 1:+.0%}"
                f"{', beyond their intervals' if self.gap else ''})")


def parse_tolerance(text: str) -> float:
    try:
        share = float(text[:-1]) / 100 if text.endswith("%") else float(text)
    except ValueError:
        share = math.nan
    if not 0 <= share < (math.inf if text.endswith("%") else 1):
        raise BadInput(f'the tolerance "{text}" must be a percentage such as 25%, or a fraction '
                       "below 1 such as 0.25")
    return share


def version_of(results: Results, name: str) -> str:
    return next(str(entry["version"]) for entry in results.manifest["competitors"]
                if entry["name"] == name)


def does_the_same_work(a: Results, b: Results, operation: str) -> bool:
    """Schema version 1 removed more values from some structures than from others."""
    return operation != "remove" or a.within_one_process == b.within_one_process


def disagreement(a: Results, b: Results, x: Cell, y: Cell) -> str | None:
    if "wrong-result" in (x.status, y.status):
        return "a wrong result"
    if x.workload.sha256 != y.workload.sha256:
        return "the input sets differ"
    if x.estimate and y.status in BREAKDOWNS:
        return f"ok, then {y.status}: {y.reason}"
    if not (x.estimate and y.estimate):
        return None
    if x.checksum != y.checksum and does_the_same_work(a, b, x.operation):
        return f"other inputs: checksum {x.checksum} against {y.checksum}"
    if x.total_bytes == y.total_bytes:
        return None
    versions = dict.fromkeys(version_of(run, x.competitor) for run in (a, b))
    hint = f" (versions {' and '.join(versions)})" if len(versions) > 1 else ""
    return f"{x.total_bytes} bytes against {y.total_bytes}{hint}"


def times_of(pairs: Pairs) -> list[Timing]:
    """Times from different CPUs say nothing of each other."""
    return [Timing(x.label, x.estimate, y.estimate) for x, y in pairs
            if x.estimate and y.estimate and x.workload.cpu == y.workload.cpu]


def ratios_of(a: Results, b: Results, pairs: Pairs) -> dict[str, list[Timing]]:
    """By the label of the mean that they belong to."""
    ratios: dict[str, list[Timing]] = {}
    for x, y in pairs:
        before = a.ratio(x.workload, a.baseline, x.competitor, x.operation)
        after = b.ratio(y.workload, a.baseline, y.competitor, y.operation)
        if before and after and x.competitor != a.baseline:
            name = f"{a.baseline} / {x.competitor}, {x.operation}"
            ratios.setdefault(f"{x.workload.sweep}, {name}", []).append(
                Timing(f"{x.workload.name}, {name}", before, after))
    return ratios


def means_of(ratios: dict[str, list[Timing]]) -> list[Timing]:
    return [Timing(label, geometric_mean([part.before for part in parts]),
                   geometric_mean([part.after for part in parts]))
            for label, parts in ratios.items() if len(parts) > 1]


def verdict_changes(a: Results, b: Results) -> list[str]:
    earlier = {(j.claim, j.subject): j.verdict for j in judge(a)}
    return [f"{j.claim}{j.subject and f' ({j.subject})'}: {before}, then {j.verdict}" for j in judge(b)
            if (before := earlier.get((j.claim, j.subject), j.verdict)) != j.verdict]


def print_list(heading: str, lines: list[str], most: int | None = MOST_LINES) -> None:
    if lines:
        print(f"{heading}:", *lines[:most], sep="\n  ")
    if most and len(lines) > most:
        print(f"  and {len(lines) - most} more")


def furthest_first(timings: list[Timing]) -> list[str]:
    return [str(t) for t in sorted(timings, key=lambda timing: -abs(math.log(timing.change)))]


def print_agreement(kind: str, timings: list[Timing]) -> None:
    bounded = [timing for timing in timings if timing.has_intervals]
    if bounded:
        disjoint = sum(1 for timing in bounded if timing.gap)
        width = statistics.median(e.half_width / e.value for t in bounded for e in (t.before, t.after))
        print(f"{kind}: {disjoint} of {len(bounded)} pairs of intervals are disjoint "
              f"({disjoint / len(bounded):.1%}); the median half-width is {width:.1%}.")


def report_timings(a: Results, b: Results, pairs: Pairs) -> list[Timing]:
    timed = [(x, y) for x, y in pairs
             if x.operation not in MEMORY_OPERATIONS and does_the_same_work(a, b, x.operation)]
    by_mean = ratios_of(a, b, timed)
    kinds = {"Times": times_of(timed), "Ratios": [ratio for parts in by_mean.values() for ratio in parts],
             "Means": means_of(by_mean)}
    print_list("Geometric means of time ratios", furthest_first(kinds["Means"]), None)
    print_list("Ratios that moved", furthest_first([ratio for ratio in kinds["Ratios"] if ratio.gap]))
    for kind, timings in kinds.items():
        print_agreement(kind, timings)
    return [timing for timings in kinds.values() for timing in timings]


def report_scope(a: Results, b: Results, pairs: Pairs) -> None:
    if a.manifest["seed"] != b.manifest["seed"]:
        print(f"The seeds differ: {a.manifest['seed']} and {b.manifest['seed']}.")
    if any(x.workload.cpu != y.workload.cpu for x, y in pairs):
        print("Where the CPUs differ, ratios are compared, and times are not.")
    for run in a, b:
        if len(run.cells) > len(pairs):
            print(f"Not compared: {len(run.cells) - len(pairs)} cells that only {run.folder} has.")
        if run.within_one_process:
            print(f"{run.folder} has schema version 1: its intervals are within one process, and too narrow.")
    if not all(does_the_same_work(a, b, x.operation) for x, _ in pairs):
        print("Not compared: the times of `remove`, whose inputs differ between those versions.")
    print_list("Statuses that differ",
               [f"{x.label}: {x.status}, then {y.status}" for x, y in pairs if x.status != y.status])


def print_verdict(a: Results, b: Results, tolerance: float | None) -> int:
    """Returns the exit status. Without a tolerance, timings are reported and cannot fail."""
    pairs = [(cell, b.cells[key]) for key, cell in a.cells.items() if key in b.cells]
    report_scope(a, b, pairs)
    timings = report_timings(a, b, pairs)
    print_list("Verdicts that differ", verdict_changes(a, b), None)
    faults = [f"{x.label}: {fault}" for x, y in pairs if (fault := disagreement(a, b, x, y))]
    moved = [timing for timing in timings if tolerance is not None and timing.gap > tolerance]
    print_list("Differences", faults)
    print_list("Beyond the tolerance", furthest_first(moved))
    checked = sum(1 for x, y in pairs if x.estimate and y.estimate)
    causes = [cause for applies, cause in (
        (faults, f"{len(faults)} cells differ"), (not checked, "no cell is ok in both"),
        (moved, f"{len(moved)} timings moved beyond the tolerance"),
        (tolerance is not None and not any(timing.has_intervals for timing in timings),
         "no timing has an interval in both runs, so the tolerance cannot be checked")) if applies]
    if causes:
        print(f"FAIL: {'; '.join(causes)}.")
        return 1
    print(f"PASS: inputs and sizes are identical in the {checked} cells that are ok in both runs. "
          + ("Timings were not judged; TOLERANCE= does that." if tolerance is None
             else f"No two intervals lie more than {100 * tolerance:g}% apart."))
    return 0
