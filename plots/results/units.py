"""The units that published comparisons of bitmaps use."""
from __future__ import annotations

from .estimates import Estimate
from .run import Operation, Results, Workload


def per_value_label(operation: Operation) -> str:
    if operation.is_size:
        return "bits per value"
    return "ns per input value" if operation.operands in ("pair", "all") else operation.unit


def per_value_factor(workload: Workload, operation: Operation) -> float | None:
    """Turns a figure of summary.csv into one in per_value_label(). None if the manifest cannot tell."""
    if operation.is_size:
        return 8
    if operation.is_on_pairs:
        pairs = workload.drawn_pairs or workload.sets - 1
        return pairs / workload.paired_values if workload.paired_values else None
    return 1 / max(1, workload.values) if operation.operands == "all" else 1


def mean_result(results: Results, workload: Workload, operation: str) -> Estimate | None:
    """The values in one result of the operation."""
    for name in results.competitors:
        if (cell := results.cell(workload, name, operation)) and cell.inputs:
            return Estimate.exact(cell.result_values / cell.inputs)
    return None
