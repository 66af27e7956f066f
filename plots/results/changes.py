"""Whether a change helped: each competitor against the builds of it that `setbench keep` froze."""
from __future__ import annotations

import math
import statistics
from dataclasses import dataclass, replace

from .combining import mean_of_ratios
from .estimates import TAIL, Estimate
from .run import Results, Workload

# Two copies of one program can differ by this much, for where their pages lie.
NOISE = 0.02
WORTH_KNOWING = 0.1
NO_CHANGE, UNKNOWN = "no change", "too few processes to tell"


def student_tail(t: float, freedom: int) -> float:
    """The chance that Student's t exceeds `t`, by the finite series for whole degrees of freedom."""
    angle = math.atan(t / math.sqrt(freedom))
    is_odd = freedom % 2
    term, series = math.cos(angle) if is_odd else 1, 0.0
    for power in range(is_odd, freedom - 1, 2):
        series += term
        term *= math.cos(angle) ** 2 * (power + 1) / (power + 2)
    within = 2 / math.pi * (angle + math.sin(angle) * series) if is_odd else math.sin(angle) * series
    return (1 - within) / 2


def is_beyond_chance(ratio: Estimate, tests: int) -> bool:
    """Whether the passes lie too far outside the noise for one of so many tests to do so by chance. This
    is Bonferroni's correction of a t-test, since the sign test on a few passes cannot be that sure."""
    logs = [math.log(value) for value in ratio.by_process.values()]
    if tests == 1 or len(set(logs)) < 2:
        return True
    excess = abs(statistics.fmean(logs)) - math.log(1 + NOISE)
    return student_tail(excess * math.sqrt(len(logs)) / statistics.stdev(logs), len(logs) - 1) < TAIL / tests


@dataclass(frozen=True)
class Change:
    """In one operation. Each ratio is of today's build over the kept one."""
    competitor: str
    kept: str
    operation: str
    is_size: bool
    ratios: dict[Workload, Estimate]
    # How many times the race judges against this kept build: means of operations, and single workloads.
    timed_means: int = 1
    timed_cells: int = 1

    @property
    def mean(self) -> Estimate:
        return mean_of_ratios(list(self.ratios.values()))

    def judged(self, ratio: Estimate, tests: int) -> str:
        margin = 1 if self.is_size else 1 + NOISE
        better, worse = ("smaller", "larger") if self.is_size else ("faster", "slower")
        if not ratio.has_interval:
            return UNKNOWN
        if not is_beyond_chance(ratio, tests):
            return NO_CHANGE
        return better if ratio.high < 1 / margin else worse if ratio.low > margin else NO_CHANGE

    def verdict_on(self, workload: Workload) -> str:
        return self.judged(self.ratios[workload], self.timed_cells)

    @property
    def verdict(self) -> str:
        return self.judged(self.mean, self.timed_means)

    @property
    def may_hide_one(self) -> bool:
        """Whether "no change" rests on an interval that is too wide to mean much."""
        return self.verdict == NO_CHANGE and max(self.mean.high, 1 / self.mean.low) > 1 + WORTH_KNOWING

    @property
    def moved(self) -> dict[str, list[Workload]]:
        """The workloads that changed, by their verdict, and the furthest first."""
        found: dict[str, list[Workload]] = {}
        for w in sorted(self.ratios, key=lambda each: -abs(math.log(self.ratios[each].value))):
            if (verdict := self.verdict_on(w)) not in (NO_CHANGE, UNKNOWN):
                found.setdefault(verdict, []).append(w)
        return found


def kept_builds(results: Results) -> dict[str, str]:
    """With the competitor that each was kept of, where the run has that too."""
    return {name: original for name in results.competitors
            if (original := results.entry(name).get("kept", {}).get("of")) in results.competitors}


def allowing_for_their_number(changes: list[Change]) -> list[Change]:
    timed = [change for change in changes if not change.is_size]
    return [replace(change, timed_means=len(timed), timed_cells=sum(len(each.ratios) for each in timed))
            for change in changes]


def changes_against(results: Results, name: str, kept: str) -> list[Change]:
    return allowing_for_their_number([
        Change(name, kept, operation, results.is_size(operation), ratios) for operation in results.operations
        if (ratios := {w: ratio for w in results.workloads
                       if (ratio := results.ratio(w, name, kept, operation))})])


def changes_in(results: Results) -> list[Change]:
    return [change for kept, name in kept_builds(results).items()
            for change in changes_against(results, name, kept)]
