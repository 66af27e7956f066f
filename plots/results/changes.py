"""Whether a change helped: each competitor against the builds of it that `setbench keep` froze."""
from __future__ import annotations

from dataclasses import dataclass

from .combining import mean_of_ratios
from .estimates import Estimate
from .run import Results, Workload

# Two copies of one program can differ by this much, for where their pages lie.
NOISE = 0.02
WORTH_KNOWING = 0.1
NO_CHANGE, UNKNOWN = "no change", "too few processes to tell"


@dataclass(frozen=True)
class Change:
    """In one operation. Each ratio is of today's build over the kept one."""
    competitor: str
    kept: str
    operation: str
    is_size: bool
    ratios: dict[Workload, Estimate]

    @property
    def mean(self) -> Estimate:
        return mean_of_ratios(list(self.ratios.values()))

    def verdict_on(self, ratio: Estimate) -> str:
        margin = 1 if self.is_size else 1 + NOISE
        better, worse = ("smaller", "larger") if self.is_size else ("faster", "slower")
        if not ratio.has_interval:
            return UNKNOWN
        return better if ratio.high < 1 / margin else worse if ratio.low > margin else NO_CHANGE

    @property
    def verdict(self) -> str:
        return self.verdict_on(self.mean)

    @property
    def may_hide_one(self) -> bool:
        """Whether "no change" rests on an interval that is too wide to mean much."""
        return self.verdict == NO_CHANGE and max(self.mean.high, 1 / self.mean.low) > 1 + WORTH_KNOWING

    @property
    def moved(self) -> dict[str, list[Workload]]:
        """The workloads that changed, by their verdict, and the furthest first."""
        found: dict[str, list[Workload]] = {}
        for w, ratio in sorted(self.ratios.items(), key=lambda item: -max(item[1].value, 1 / item[1].value)):
            if (verdict := self.verdict_on(ratio)) not in (NO_CHANGE, UNKNOWN):
                found.setdefault(verdict, []).append(w)
        return found


def kept_builds(results: Results) -> dict[str, str]:
    """With the competitor that each was kept of, where the run has that too."""
    return {name: original for name in results.competitors
            if (original := results.entry(name).get("kept", {}).get("of")) in results.competitors}


def changes_in(results: Results) -> list[Change]:
    return [Change(name, kept, operation, results.is_size(operation), ratios)
            for kept, name in kept_builds(results).items() for operation in results.operations
            if (ratios := {w: ratio for w in results.workloads
                           if (ratio := results.ratio(w, name, kept, operation))})]
