"""Ranks the structures for a mix of operations. It needs only a result folder."""
from __future__ import annotations

from dataclasses import dataclass
from typing import Mapping, Sequence

from .changes import NOISE
from .combining import geometric_mean, worst_ends
from .estimates import Estimate
from .run import BadInput, Results, Workload
from .verdicts import MARGIN_WITHOUT_INTERVAL

ONE_QUERY = "queries"
REPLAYED, HEAP_AFTER_REPLAY = "mix", "mix-heap"  # These are the operations that replay a trace.
Mix = Mapping[str, float]  # each operation's share


@dataclass(frozen=True)
class Standing:
    competitor: str
    cost: Estimate | None  # of an average operation; None for one that is not ranked
    heap_bytes: int | None  # of all the sets
    status: str = "ok"
    reason: str = ""


def operation_of(results: Results, name: str) -> str:
    return (results.job or "job") if name == ONE_QUERY else name


def units_in_one(results: Results, w: Workload, name: str) -> float:
    """How many of summary.csv's units make one operation of a mix. One on a whole set has its values."""
    row = results.operations[operation_of(results, name)]
    if name == ONE_QUERY:
        return 1 / w.queries
    if (row.per, row.operands) == ("value", "set"):
        return w.picked_values or w.values / w.sets
    return 1


def cost_on(results: Results, competitor: str, mix: Mix, w: Workload) -> Estimate:
    """The sum by hand, of the medians and of each end of their intervals."""
    parts = [figure.scaled(share / sum(mix.values()) * units_in_one(results, w, name))
             for name, share in mix.items()
             if (figure := results.estimate(w, competitor, operation_of(results, name)))]
    if len(parts) == 1:
        return parts[0]
    value = sum(part.value for part in parts)
    if not all(part.has_interval for part in parts):
        return Estimate(value, value, value, False).resting_on(parts)
    return Estimate(value, sum(part.low for part in parts),
                    sum(part.high for part in parts)).resting_on(parts)


def objection_to(results: Results, competitor: str, mix: Mix, workloads: Sequence[Workload]) -> tuple[str,
                                                                                                      str]:
    """A status and its reason; or nothing. One that cannot hold the sets cannot be chosen for any mix."""
    if fault := results.conformance_fault(competitor):
        return results.conformance_status(competitor), f"it failed conformance: {fault}"
    for w in workloads:
        for operation in results.operations:
            cell = results.cell(w, competitor, operation)
            is_needed = operation in (operation_of(results, name) for name in mix)
            if cell and not cell.estimate and (is_needed or cell.status == "wrong-result"
                                               or operation == "heap" and cell.status != "unsupported"):
                return cell.status, f"{operation}: {cell.reason}"
            if is_needed and not cell:
                return "not measured", f"{operation} was not measured"
    return "", ""


def standing_of(results: Results, competitor: str, mix: Mix, workloads: Sequence[Workload]) -> Standing:
    weighing = HEAP_AFTER_REPLAY if REPLAYED in mix else "heap"
    sizes = [cell.total_bytes if (cell := results.cell(w, competitor, weighing)) else "" for w in workloads]
    heap_bytes = sum(map(int, sizes)) if all(sizes) else None
    status, reason = objection_to(results, competitor, mix, workloads)
    if status:
        return Standing(competitor, None, heap_bytes, status, reason)
    costs = [cost_on(results, competitor, mix, w) for w in workloads]
    return Standing(competitor, costs[0] if len(costs) == 1 else geometric_mean(costs), heap_bytes)


def workloads_for(results: Results, mix: Mix) -> list[Workload]:
    """Those on which the run measured all of it."""
    found = results.workloads
    for name in (name for name, share in mix.items() if share):
        found = [w for w in found if (w.queries or name != ONE_QUERY)
                 and any(results.cell(w, each, operation_of(results, name)) for each in results.competitors)]
        if not found:
            raise BadInput(f"{results.folder} did not measure {name}, or not beside the rest of this mix")
    return found


def rank(results: Results, mix: Mix, workloads: Sequence[Workload], names: Sequence[str]) -> list[Standing]:
    """Best first, and then those that are not ranked. Over several workloads, a cost is a geometric mean."""
    mix = {name: share for name, share in mix.items() if share}
    return sorted((standing_of(results, name, mix, workloads) for name in names),
                  key=lambda each: (each.cost is None, each.cost.value if each.cost else 0))


def are_tied(better: Estimate, worse: Estimate) -> bool:
    return better.has_interval and worse.has_interval and worse.low <= (1 + NOISE) * better.high


def is_undecided(better: Estimate, worse: Estimate) -> bool:
    """Whether the two are close, and one has too few samples to tell them apart."""
    return (not (better.has_interval and worse.has_interval)
            and worse.value < MARGIN_WITHOUT_INTERVAL * better.value)


def gain_over(now: Estimate, cost: Estimate) -> Estimate:
    """How many times as fast."""
    return worst_ends([(now, 1), (cost, -1)]).resting_on([now, cost])
