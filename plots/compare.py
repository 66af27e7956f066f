"""Checks one run against another."""
from __future__ import annotations

import math
import statistics
from dataclasses import dataclass

from .differences import (cause_of_other_size, changed_competitors, conditions_of, differences_between,
                          has_other_code, is_all_rebuilt)
from .results.claims import judge
from .results.combining import geometric_mean
from .results.warnings import warning_note
from .results.estimates import Estimate
from .results.labels import so_many
from .results.run import BREAKDOWNS, BadInput, Cell, Results

LINES_OF_A_LIST = 3  # without --details

# A run is slow as a whole if its median cell is this much slower, and this share of its cells is slower.
NOTABLY_SLOWER = 1.1
MOST_CELLS = 0.75
Pairs = list[tuple[Cell, Cell]]


@dataclass
class Timing:
    """One figure, as each of the two runs has it."""
    competitor: str
    label: str
    before: Estimate
    after: Estimate
    is_gain: bool = False  # it moved because something got faster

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


def rules_for_inputs(run: Results) -> list[object]:
    """Returns what decides the inputs, beside the sets and the seed."""
    choice = run.manifest.get("choice", {})
    return [run.shortcomings, run.manifest["settings"].get("inputs"), choice.get("pick"), choice.get("mix")]


def does_the_same_work(a: Results, b: Results, x: Cell, y: Cell) -> bool:
    """Runs that draw their inputs by other rules still share the cells whose inputs came out the same. Those
    of `remove` did not in schema version 1, which removed more values from some structures."""
    if x.operation == "remove" and a.within_one_process != b.within_one_process:
        return False
    if rules_for_inputs(a) == rules_for_inputs(b) or not (x.estimate and y.estimate):
        return True
    return (x.inputs, x.checksum) == (y.inputs, y.checksum)


def has_shrunk(a: Results, b: Results, x: Cell, y: Cell) -> bool:
    """Only other code can make a size smaller. From the same code, that would be a fault."""
    return bool(x.total_bytes and y.total_bytes and int(y.total_bytes) < int(x.total_bytes)
                and has_other_code(a, b, x.competitor))


def disagreement(a: Results, b: Results, x: Cell, y: Cell) -> str | None:
    if "wrong-result" in (x.status, y.status):
        return "a wrong result"
    if x.workload.sha256 != y.workload.sha256:
        return "the input sets differ"
    if x.estimate and y.status in BREAKDOWNS:
        return f"ok, then {y.status}: {y.reason}"
    if not (x.estimate and y.estimate):
        return None
    if not does_the_same_work(a, b, x, y):
        return None
    if x.checksum != y.checksum:
        return f"other inputs: checksum {x.checksum} against {y.checksum}"
    if x.total_bytes == y.total_bytes or has_shrunk(a, b, x, y):
        return None
    cause = cause_of_other_size(a, b, x.competitor, x.operation)
    return f"{x.total_bytes} bytes against {y.total_bytes}{cause}"


def times_of(pairs: Pairs) -> list[Timing]:
    """Times from different CPUs say nothing of each other."""
    return [Timing(x.competitor, x.label, x.estimate, y.estimate, y.estimate.value < x.estimate.value)
            for x, y in pairs if x.estimate and y.estimate and x.workload.cpu == y.workload.cpu]


def is_gain(a: Results, b: Results, parts: Pairs, change: float) -> bool:
    """Whether a ratio, or a mean of them, moved because the side that it now favours got faster. Where the
    CPUs differ, times cannot tell, and that side must be the only one whose code changed."""
    sides = [a.baseline, parts[0][0].competitor]
    favoured, other = sides if change < 1 else sides[::-1]
    if any(x.workload.cpu != y.workload.cpu for x, y in parts):
        return has_other_code(a, b, favoured) and not has_other_code(a, b, other)
    fall = statistics.geometric_mean(
        before.value / after.value for x, y in parts
        if (before := a.estimate(x.workload, favoured, x.operation))
        and (after := b.estimate(y.workload, favoured, y.operation)))
    return math.log(fall) > abs(math.log(change)) / 2


def ratios_of(a: Results, b: Results, pairs: Pairs) -> tuple[list[Timing], list[Timing]]:
    """The ratios to the baseline, and their means by sweep."""
    def timing(label: str, parts: Pairs, before: Estimate, after: Estimate) -> Timing:
        return Timing(parts[0][0].competitor, label, before, after,
                      is_gain(a, b, parts, after.value / before.value))

    groups: dict[str, list[tuple[tuple[Cell, Cell], Timing]]] = {}
    for x, y in pairs:
        before = a.ratio(x.workload, a.baseline, x.competitor, x.operation)
        after = b.ratio(y.workload, a.baseline, y.competitor, y.operation)
        if before and after and x.competitor != a.baseline:
            name = f"{a.baseline} / {x.competitor}, {x.operation}"
            groups.setdefault(f"{x.workload.sweep}, {name}", []).append(
                ((x, y), timing(f"{x.workload.name}, {name}", [(x, y)], before, after)))
    return ([ratio for group in groups.values() for _, ratio in group],
            [timing(label, [pair for pair, _ in group], geometric_mean([ratio.before for _, ratio in group]),
                    geometric_mean([ratio.after for _, ratio in group]))
             for label, group in groups.items() if len(group) > 1])


def verdict_changes(a: Results, b: Results) -> list[str]:
    earlier = {(j.claim, j.subject): j.verdict for j in judge(a)}
    return [f"{j.claim}{j.subject and f' ({j.subject})'}: {before}, then {j.verdict}" for j in judge(b)
            if (before := earlier.get((j.claim, j.subject), j.verdict)) != j.verdict]


def differences_in_set_up(a: Results, b: Results, pairs: Pairs) -> list[str]:
    lines = differences_between(a, b)
    if any(x.workload.cpu != y.workload.cpu for x, y in pairs):
        lines.append("Where the CPUs differ, ratios are compared, and times are not.")
    lines += [f"{run.folder} has schema version 1: its intervals are within one process, and too narrow."
              for run in (a, b) if run.within_one_process]
    apart = [f"{so_many(len(run.cells) - len(pairs), 'cell')} that only {run.folder} has"
             for run in (a, b) if len(run.cells) > len(pairs)]
    if other := [x.operation for x, y in pairs if not does_the_same_work(a, b, x, y)]:
        names = ", ".join(f"`{operation}`" for operation in dict.fromkeys(other))
        apart.append(f"{so_many(len(other), 'cell')} of {names}, whose inputs differ between the two runs")
    return lines + ([f"Not compared: {'; '.join(apart)}."] if apart else [])


def timings_of(a: Results, b: Results, pairs: Pairs) -> dict[str, list[Timing]]:
    timed = [(x, y) for x, y in pairs if not a.is_size(x.operation) and does_the_same_work(a, b, x, y)]
    ratios, means = ratios_of(a, b, timed)
    return {"Times": times_of(timed), "Ratios": ratios, "Means": means}


def furthest_first(timings: list[Timing]) -> list[str]:
    return [str(t) for t in sorted(timings, key=lambda timing: -abs(math.log(timing.change)))]


def agreement(kind: str, timings: list[Timing]) -> list[str]:
    bounded = [timing for timing in timings if timing.has_intervals]
    if not bounded:
        return []
    disjoint = sum(1 for timing in bounded if timing.gap)
    width = statistics.median(e.half_width / e.value for t in bounded for e in (t.before, t.after))
    return [f"{kind}: {disjoint} of {len(bounded)} pairs of intervals are disjoint "
            f"({disjoint / len(bounded):.1%}); the median half-width is {width:.1%}."]


def mean_change(timings: list[Timing]) -> float:
    return statistics.geometric_mean(timing.change for timing in timings)


def shift_of(times: list[Timing]) -> list[str]:
    """A busy machine slows some structures more than others, and so moves their ratios."""
    if not times:
        return []
    changes = {name: mean_change([time for time in times if time.competitor == name])
               for name in dict.fromkeys(time.competitor for time in times)}
    ends = [f"{changes[name] - 1:+.0%} for {name}"
            for name in (min(changes, key=changes.__getitem__), max(changes, key=changes.__getitem__))]
    spread = f", from {ends[0]} to {ends[1]}" if ends[0] != ends[1] else ""
    return [f"The times moved by {mean_change(times) - 1:+.0%} on average{spread}."]


def slow_run(a: Results, b: Results, times: list[Timing]) -> list[str]:
    """`times` are of the competitors that did not change."""
    for run, changes in (b, [time.change for time in times]), (a, [1 / time.change for time in times]):
        slower = sum(change > 1 for change in changes)
        if changes and statistics.median(changes) > NOTABLY_SLOWER and slower >= MOST_CELLS * len(changes):
            return [f"{run.folder} was slow as a whole: {slower} of {len(changes)} times are higher, the "
                    f"median one by {statistics.median(changes) - 1:.0%}.",
                    *filter(None, map(conditions_of, (a, b))),
                    "Unless a difference above explains that, its machine was busy: measure it again."]
    return []


def verdict_on(checked: int, faults: int, moved: int, gains: int, tolerance: float | None,
               can_judge: bool) -> str:
    causes = [cause for applies, cause in (
        (faults, f"{so_many(faults, 'cell')} differ{'s' if faults == 1 else ''}"),
        (not checked, "no cell is ok in both, with the same inputs"),
        (moved, f"{so_many(moved, 'timing')} moved beyond the tolerance"),
        (tolerance is not None and not can_judge,
         "no timing has an interval in both runs, so the tolerance cannot be checked")) if applies]
    if causes:
        return f"FAIL: {'; '.join(causes)}."
    return (f"PASS: {'but for its gains, ' if gains else ''}inputs and sizes are identical in the "
            f"{checked} cells that can be compared. "
            + ("Timings were not judged; --tolerance does that." if tolerance is None
               else f"No {'other ' if gains else ''}two intervals lie more than {100 * tolerance:g}% apart."))


@dataclass
class Printer:
    in_detail: bool
    has_left_out: bool = False

    def section(self, heading: str, always: list[str], listed: list[str]) -> None:
        shown = listed if self.in_detail else listed[:LINES_OF_A_LIST]
        self.has_left_out |= len(shown) < len(listed)
        if always or listed:
            more = f" ({len(shown)} of {len(listed)} listed)" if len(shown) < len(listed) else ""
            print(f"{heading}{more}:", *always, *shown, sep="\n  ")

    def timings(self, heading: str, kinds: dict[str, list[Timing]], names: list[str]) -> None:
        own = {kind: [t for t in timings if t.competitor in names] for kind, timings in kinds.items()}
        moved = [ratio for ratio in own["Ratios"] if ratio.gap and (self.in_detail or not own["Means"])]
        agreements = [line for kind in own for line in agreement(kind, own[kind])]
        self.section(heading, shift_of(own["Times"]) + agreements,
                     furthest_first(own["Means"]) + furthest_first(moved))


def print_comparison(a: Results, b: Results, tolerance: float | None, in_detail: bool) -> int:
    """Returns the exit status. Without a tolerance, timings are reported and cannot fail."""
    pairs = [(cell, b.cells[key]) for key, cell in a.cells.items() if key in b.cells]
    kinds = timings_of(a, b, pairs)
    timings = [timing for each in kinds.values() for timing in each]
    changed = [name for names in changed_competitors(a, b).values() for name in names]
    faults = [f"{x.label}: {fault}" for x, y in sorted(pairs, key=lambda pair: pair[0].competitor in changed)
              if (fault := disagreement(a, b, x, y))]
    beyond = [timing for timing in timings if tolerance is not None and timing.gap > tolerance]
    moved = [timing for timing in beyond if not timing.is_gain]
    gains = [f"{x.label}: {x.total_bytes} bytes, then {y.total_bytes}" for x, y in pairs
             if does_the_same_work(a, b, x, y) and has_shrunk(a, b, x, y)]
    gains += furthest_first([timing for timing in beyond if timing.is_gain])
    checked = sum(1 for x, y in pairs if x.estimate and y.estimate and does_the_same_work(a, b, x, y))
    verdict = verdict_on(checked, len(faults), len(moved), len(gains), tolerance,
                         any(timing.has_intervals for timing in timings))
    print(verdict)
    out = Printer(in_detail)
    out.section("Between the runs", differences_in_set_up(a, b, pairs) or ["The set-up is the same."], [])
    out.section("The machine", slow_run(a, b, [t for t in kinds["Times"] if t.competitor not in changed]), [])
    out.section("Why it fails", [], faults + [
        line for is_changed in (False, True)
        for line in furthest_first([t for t in moved if (t.competitor in changed) == is_changed])])
    out.section("Gains, which fail nothing", [], gains)
    heading = "Competitors that are unchanged"
    if is_all_rebuilt(a, b):
        heading = "Competitors that were all built anew"
    elif a.baseline in changed:
        heading += f", in ratios to the changed {a.baseline}"
    out.timings(heading, kinds, [name for name in a.measured if name not in changed])
    out.timings("Competitors that changed", kinds, changed)
    out.section("Verdicts and statuses that differ", [], verdict_changes(a, b) + [
        f"{x.label}: {x.status}, then {y.status}" for x, y in pairs if x.status != y.status])
    if warnings := {kind for t in timings for kind in t.before.warnings | t.after.warnings}:
        print(warning_note(warnings).strip())
    if out.has_left_out:
        print("--details lists everything.")
    return int(verdict.startswith("FAIL"))
