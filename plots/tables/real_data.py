"""The collections, in the units of published comparisons."""
from __future__ import annotations

from ..results.estimates import Estimate
from ..results.labels import competitor_cell, operation_label
from ..results.run import COLLECTION_KINDS, MEMORY_OPERATIONS, OPERATIONS, Results, Workload
from ..results.units import INTERSECTIONS, ON_PAIRS, mean_result, per_value_factor, per_value_label
from .table import Table, Value, headings


def shape_of(w: Workload) -> list[Value]:
    return [Estimate.exact(w.values / w.sets / (w.highest + 1)),
            Estimate.exact(w.values / w.runs) if w.runs else ""]


def figure(results: Results, workload: Workload, name: str, operation: str) -> Value:
    cell, factor = results.cell(workload, name, operation), per_value_factor(workload, operation)
    if not cell or not factor:
        return ""
    return cell.estimate.scaled(factor) if cell.estimate else cell.status


def caption_for(results: Results, operation: str) -> str:
    caption = f"{operation_label(operation)} on real data, in {per_value_label(operation)}"
    if operation in ON_PAIRS:
        caption += ": the time for each set and the next, over the sum of their cardinalities"
    caption += ". Density is the mean cardinality over the collection's range"
    if operation in INTERSECTIONS:
        caption += "; result is the mean number of values in an intersection"
    is_exact = operation in MEMORY_OPERATIONS
    return caption + (". Sizes are exact." if is_exact else f". {results.method}") + " The best is in bold."


def real_data_table(results: Results, operation: str) -> Table | None:
    workloads = [w for w in results.workloads if w.kind in COLLECTION_KINDS and per_value_factor(w, operation)
                 and any(results.estimate(w, name, operation) for name in results.competitors)]
    names = [name for name in results.competitors
             if any(results.estimate(w, name, operation) for w in workloads)]
    shows_result = operation in INTERSECTIONS
    header = headings("collection", "density", "mean run", *["result"] * shows_result)
    contest = range(len(header), len(header) + len(names))
    header += [competitor_cell(results, name) for name in names]
    rows: list[list[Value]] = [
        [w.name, *shape_of(w), *[mean_result(results, w, operation) or ""] * shows_result,
         *(figure(results, w, name, operation) for name in names)] for w in workloads]
    return Table(f"real-data-{operation}", caption_for(results, operation), header, rows,
                 contest=contest) if rows else None


def real_data_tables(results: Results) -> dict[str, Table]:
    return {operation: table for operation in OPERATIONS if (table := real_data_table(results, operation))}
