"""The collections, in the units of published comparisons."""
from __future__ import annotations

from ..results.estimates import Estimate
from ..results.labels import TABLE_PAIRS, family_label, trust_note
from ..results.run import Results, Workload
from ..results.units import mean_result, per_value_factor, per_value_label
from .table import Table, Value, competitor_cell, headings


def shape_of(w: Workload) -> list[Value]:
    return [Estimate.exact(w.values / w.sets / (w.highest + 1)),
            Estimate.exact(w.values / w.runs) if w.runs else ""]


def figure(results: Results, workload: Workload, name: str, operation: str) -> Value:
    cell = results.cell(workload, name, operation)
    factor = per_value_factor(workload, results.operations[operation])
    if not cell or not factor:
        return ""
    return cell.estimate.scaled(factor) if cell.estimate else cell.status


def caption_for(results: Results, operation: str) -> str:
    row = results.operations[operation]
    caption = f"{row.label} on each collection, in {per_value_label(row)}"
    if row.is_on_pairs:
        caption += ": the time for each set and the next, over the sum of their cardinalities"
        caption += TABLE_PAIRS * any(w.drawn_pairs for w in results.workloads)
    caption += ". Density is the mean cardinality over the collection's range"
    if row.is_intersection:
        caption += "; result is the mean number of values in an intersection"
    is_exact = results.is_size(operation)
    return (caption + (". Sizes are exact." if is_exact else f". {results.method}") + " The best is in bold."
            + trust_note(results, results.competitors, [operation]))


def real_data_table(results: Results, operation: str) -> Table | None:
    workloads = [w for w in results.workloads
                 if w.is_collection and per_value_factor(w, results.operations[operation])
                 and any(results.estimate(w, name, operation) for name in results.competitors)]
    names = [name for name in results.competitors
             if any(results.estimate(w, name, operation) for w in workloads)]
    shows_result = results.operations[operation].is_intersection
    header = headings("collection", "density", "mean run", *(["result"] if shows_result else []))
    contest = range(len(header), len(header) + len(names))
    header += [competitor_cell(results, name) for name in names]
    rows: list[list[Value]] = [
        [w.name, *shape_of(w), *([mean_result(results, w, operation) or ""] if shows_result else []),
         *(figure(results, w, name, operation) for name in names)] for w in workloads]
    caption, families = caption_for(results, operation), [family_label(results, w) for w in workloads]
    if len(set(families)) > 1:
        header += headings("family")
        rows = [[*row, family] for row, family in zip(rows, families)]
        caption += " The summary has a mean for each family."
    return Table(f"real-data-{operation}", caption, header, rows, contest=contest).telling(
        unit=per_value_label(results.operations[operation])) if rows else None


def real_data_tables(results: Results) -> dict[str, Table]:
    return {op: table for op in results.operations if (table := real_data_table(results, op))}
