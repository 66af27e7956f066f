"""A finished run: its workloads and cells, and the ratios between those."""
from __future__ import annotations

import statistics
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any, Iterable, Mapping, Sequence

from .combining import paired, quotient
from .estimates import Estimate, across_processes, by_passes, median_of
from .released import ONE_PROCESS

COLLECTIONS, JOBS = "collections", "jobs"  # the sweeps of what DATA holds
BREAKDOWNS = ("crashed", "timeout", "out-of-memory")
BEST = "best of "  # before a name, it stands for that competitor's best set-up in each cell
TRUSTS, IN_A_RUNTIME, OUTSIDE_THE_HEAP = "trusts", "runtime", "outside-heap"  # These are remarks on cells.
Json = dict[str, Any]
Samples = dict[int, dict[int, float]]  # by process, and then by round


class BadInput(Exception):
    """Says what is wrong with a result folder or a definition."""


@dataclass(frozen=True)
class Operation:
    """A row of the harness's table, as the manifest has it."""
    label: str
    unit: str  # It is for people. The next two say the same to programs.
    is_size: bool
    per: str  # It is "operation", "query" or "value".
    operands: str  # It is "set", "set-and-values", "pair", "group", "all", "job" or "trace".
    edits: bool
    answer: str

    @property
    def is_on_pairs(self) -> bool:
        return self.operands == "pair"

    @property
    def is_job(self) -> bool:
        return self.operands == "job"

    @property
    def is_intersection(self) -> bool:
        return self.answer == "intersection"

    @property
    def is_size_of_sets(self) -> bool:
        """And not of results."""
        return self.is_size and not self.is_on_pairs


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
    paired_values: int = 0  # the cardinalities of both operands, over all the pairs
    is_collection: bool = False
    parameters: Mapping[str, Any] = field(default_factory=dict, compare=False)  # of its SPEC
    source: str = ""  # whose data it is
    steps: int = 0  # of its job
    queries: int = 0  # that its job answers
    drawn_pairs: int = 0  # of a table, in place of successive ones
    names: int = 0  # that were turned into numbers
    name_bytes: int = 0
    timed_values: int = 0  # These are the values of all the timed sets, if there are further ones.
    picked_values: int = 0  # This is the mean size of a set that is picked by size, if they are.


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
    samples: Samples = field(default_factory=dict)  # in cycles, if the whole run has them
    result_values: int = 0  # over all the inputs
    inputs: int = 0
    note: str = ""
    cycles: Estimate | None = None  # likewise
    warning: str = ""
    mean: float | None = None
    remark: str = ""  # It is a code for what the reason or the note says.

    @property
    def cost(self) -> Estimate | None:
        """What ratios and trends are worked out from."""
        return self.estimate and (self.cycles or self.estimate)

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
    faults: list[str] = field(default_factory=list)  # the cells that do not follow from their samples
    known_ratios: dict[tuple[str, str, str, str], Estimate | None] = field(default_factory=dict, init=False)

    @property
    def definition(self) -> Json:
        return self.manifest.get("definition") or {}

    @cached_property
    def operations(self) -> dict[str, Operation]:
        """With the job first, since it answers the first question."""
        rows = {name: Operation(**row) for name, row in self.manifest["operations"].items()}
        return dict(sorted(rows.items(), key=lambda item: not item[1].is_job))

    @cached_property
    def job(self) -> str | None:
        """The name of the operation that runs a whole job, if this run has any."""
        return next((cell.operation for cell in self.cells.values()
                     if self.operations[cell.operation].is_job), None)

    @cached_property
    def with_jobs(self) -> list[Workload]:
        return [w for w in self.workloads
                if self.job and any(self.cell(w, name, self.job) for name in self.competitors)]

    def is_size(self, operation: str) -> bool:
        return operation in self.operations and self.operations[operation].is_size

    @property
    def shortcomings(self) -> list[str]:
        """These are what the release that measured it did less well. released.py names them."""
        return list(self.manifest.get("shortcomings", []))

    @property
    def within_one_process(self) -> bool:
        """Whether each cell's samples, and so its interval, come from a single process."""
        return ONE_PROCESS in self.shortcomings

    @property
    def method(self) -> str:
        if self.within_one_process:
            return ("Medians, with 95% intervals within one process, which are too narrow to hold between "
                    "runs.")
        return ("Medians, with 95% intervals across independent processes, where there were six or more."
                + (" Only quiet moments are timed, and ratios are of cycles." if self.in_cycles else ""))

    @cached_property
    def in_cycles(self) -> bool:
        return any(cell.cycles for cell in self.cells.values())

    @property
    def conditions(self) -> Json:
        """It is empty if the run did not record the state of its machine."""
        return self.manifest.get("conditions") or {}

    @property
    def warnings(self) -> frozenset[str]:
        return frozenset().union(*(cell.estimate.warnings for cell in self.cells.values() if cell.estimate))

    def conformance_status(self, competitor: str) -> str:
        return str(self.manifest.get("conformance_statuses", {}).get(competitor.removeprefix(BEST), "ok"))

    def conformance_fault(self, competitor: str) -> str:
        if self.conformance_status(competitor) == "ok":
            return ""
        return str(self.manifest["conformance"][competitor.removeprefix(BEST)])

    @cached_property
    def outdated(self) -> set[str]:
        return {entry["name"] for entry in self.manifest["competitors"] if entry["outdated"]}

    def is_outdated(self, competitor: str) -> bool:
        return competitor.removeprefix(BEST) in self.outdated

    def is_unfair_to(self, rival: str, competitor: str) -> bool:
        """Whether a win of the competitor over that rival would say little, since the rival is outdated."""
        return self.is_outdated(rival) and not self.is_outdated(competitor)

    @property
    def is_quick(self) -> bool:
        return bool(self.manifest["profile"] == "quick")

    @property
    def is_evaluation(self) -> bool:
        """Whether the report is about one structure, and not only about a paper's claims."""
        is_for_print = "evaluation" in self.definition or any(
            "width" in figure for figure in self.definition.get("figures", []))
        return bool(self.rivals
                    and (self.who or self.against or is_for_print or not self.definition.get("claims")))

    def entry(self, competitor: str) -> Json:
        entries: list[Json] = self.manifest["competitors"]
        return next(entry for entry in entries if entry["name"] == competitor.removeprefix(BEST))

    @cached_property
    def libraries(self) -> dict[str, list[str]]:
        """The competitors that are set-ups of one structure, by the name of their best."""
        groups: dict[str, list[str]] = {}
        for name in (name for name in self.competitors if not self.entry(name)["skipped"]):
            groups.setdefault(self.family(name), []).append(name)
        return {BEST + (main if main in names else names[0]): names for main, names in groups.items()
                if len(names) > 1}

    @cached_property
    def setups(self) -> dict[str, list[str]]:
        """The libraries among the rivals."""
        return {best: names for best, names in self.libraries.items() if self.baseline not in names}

    @cached_property
    def subject_at_best(self) -> str | None:
        """The best of the subject's own set-ups, unless it is to race against one of them."""
        return next((best for best, names in self.libraries.items()
                     if self.baseline in names and not set(names) & set(self.against)), None)

    def members(self, competitor: str) -> list[str]:
        """The set-ups that a best one stands for; or just that one."""
        return self.libraries[competitor] if competitor.startswith(BEST) else [competitor]

    def family(self, competitor: str) -> str:
        return str(self.entry(competitor).get("setup_of") or competitor)

    def at_its_best(self, competitor: str) -> str:
        return next((best for best, names in self.setups.items() if competitor in names), competitor)

    def origin(self, competitor: str) -> str:
        """The competitor that this is a set-up or a variant of, or else itself."""
        entry = self.entry(competitor)
        return str(entry.get("setup_of") or entry.get("variant_of") or competitor)

    @cached_property
    def opponents(self) -> list[str]:
        """The rivals, without the subject's own set-ups and variants."""
        return [name for name in self.rivals if self.origin(name) != self.origin(self.baseline)]

    def best_of(self, names: Iterable[str], workload: Workload, operation: str) -> str | None:
        figures = {name: e.value for name in names if (e := self.cost(workload, name, operation))}
        return min(figures, key=figures.__getitem__) if figures else None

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
        """A subject of the user's own comes with its set-ups, and then so does each rival."""
        named = [self.baseline, *self.against]
        own = [name for name in self.measured if self.family(name) == self.family(self.baseline)
               and name != self.baseline and not self.entry(name).get("built_in", True)]
        families = set(map(self.family, named)) if own and not set(own) & set(named) else set()
        return [name for name in self.measured
                if not self.against or name in named or self.family(name) in families]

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
                for member in (groups[name[1:]] if name.startswith("@") else [name.lstrip("?")])]

    def cell(self, workload: Workload, competitor: str, operation: str) -> Cell | None:
        if competitor.startswith(BEST):
            competitor = (self.best_of(self.libraries[competitor], workload, operation)
                          or competitor.removeprefix(BEST))
        return self.cells.get((workload.name, competitor, operation))

    def estimate(self, workload: Workload, competitor: str, operation: str) -> Estimate | None:
        cell = self.cell(workload, competitor, operation)
        return cell.estimate if cell else None

    def cost(self, workload: Workload, competitor: str, operation: str) -> Estimate | None:
        cell = self.cell(workload, competitor, operation)
        return cell.cost if cell else None

    def ratio(self, workload: Workload, top: str, bottom: str, operation: str) -> Estimate | None:
        """For times, taken within each round that both took part in."""
        key = workload.name, top, bottom, operation
        if key not in self.known_ratios:
            self.known_ratios[key] = (
                self.ratio_to_best(workload, top, self.members(bottom), operation)
                if top.startswith(BEST) or bottom.startswith(BEST)
                else self.paired_ratio(workload, top, bottom, operation))
        return self.known_ratios[key]

    def paired_ratio(self, workload: Workload, top: str, bottom: str, operation: str) -> Estimate | None:
        a, b = self.cell(workload, top, operation), self.cell(workload, bottom, operation)
        if not (a and b and a.estimate and b.estimate and a.estimate.value and b.estimate.value):
            return None
        over_outdated = self.is_unfair_to(bottom, top)
        if self.is_size(operation):
            return replace(quotient(a.estimate, b.estimate), over_outdated=over_outdated)
        ratios = {process: [x / theirs[number] for number, x in ours.items() if number in theirs]
                  or [statistics.median(ours.values()) / statistics.median(theirs.values())]
                  for process, ours, theirs in paired(a.samples, b.samples)}
        ratio = median_of(ratios[0]) if self.within_one_process else across_processes(ratios)
        return replace(ratio.resting_on([a.estimate, b.estimate]), over_outdated=over_outdated)

    def contenders(self, names: Sequence[str], workload: Workload, operation: str) -> dict[str, Estimate]:
        """The best, and those that may be as good."""
        costs = {name: cost for name in names if (cost := self.cost(workload, name, operation))}
        best = self.best_of(names, workload, operation)
        close = {name: cost for name, cost in costs.items()
                 if best and cost.low <= costs[best].high and len(cost.by_process) > 1}
        return close if len(close) > 1 else {best: costs[best]} if best else {}

    def ratio_to_best(self, workload: Workload, top: str, names: Sequence[str],
                      operation: str) -> Estimate | None:
        """The best of several noisy times is a little too low. With each pass's best picked by the other
        passes it is a little too high, so the interval holds both. `top` may be a best set-up too."""
        sides = self.members(top), names
        upper, lower = (self.best_of(side, workload, operation) for side in sides)
        ratio = self.ratio(workload, upper, lower, operation) if upper and lower else None
        tops, bottoms = (self.contenders(side, workload, operation) for side in sides)
        if not ratio or len(tops) == len(bottoms) == 1:
            return ratio
        values = {}
        for number, value in ratio.by_process.items():
            upper, lower = best_without(tops, number), best_without(bottoms, number)
            picked = self.ratio(workload, upper, lower, operation) or ratio
            values[number] = picked.by_process.get(number, value)
        held_out = by_passes(values)
        return replace(ratio.reaching(held_out), held_out=held_out)


def best_without(costs: dict[str, Estimate], left_out: int) -> str:
    """By the other passes."""
    if len(costs) == 1:
        return next(iter(costs))
    return min(costs, key=lambda name: costs[name].without.get(left_out, costs[name].value))
