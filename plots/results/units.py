"""The units of summary.csv, and those that published comparisons of bitmaps use."""
from __future__ import annotations

from .estimates import Estimate
from .run import MEMORY_OPERATIONS, Results, Workload

TIMED_BY_VALUE = ("append", "add", "remove", "iterate", "next", "build", "decode", "load")
QUERIES = ("contains", "cardinality", "next-geq", "rank", "select")
ON_PAIRS = ("and", "and-in-place", "or", "xor", "andnot", "and-count", "or-count")
INTERSECTIONS = ("and", "and-small", "and-in-place", "and-count", "intersect-many")


def time_label(operation: str) -> str:
    if operation in TIMED_BY_VALUE:
        return "ns per value"
    return "ns per query" if operation in QUERIES else "ns per operation"


def per_value_label(operation: str) -> str:
    if operation in MEMORY_OPERATIONS:
        return "bits per value"
    return "ns per input value" if operation in (*ON_PAIRS, "union-many") else time_label(operation)


def per_value_factor(workload: Workload, operation: str) -> float | None:
    """Turns a figure of summary.csv into one in per_value_label(). None if the manifest cannot tell."""
    if operation in MEMORY_OPERATIONS:
        return 8
    if operation in ON_PAIRS:
        return (workload.sets - 1) / workload.paired_values if workload.paired_values else None
    return 1 / max(1, workload.values) if operation == "union-many" else 1


def mean_result(results: Results, workload: Workload, operation: str) -> Estimate | None:
    """The values in one result of the operation."""
    for name in results.competitors:
        if (cell := results.cell(workload, name, operation)) and cell.inputs:
            return Estimate.exact(cell.result_values / cell.inputs)
    return None
