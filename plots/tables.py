"""The tables of a run."""
from __future__ import annotations

import statistics

from .claims import Judgement
from .estimates import Estimate, geometric_mean, three_digits
from .figures import file_name, time_label
from .formats import Table, Value
from .results import MEMORY_OPERATIONS, OPERATIONS, Results, Workload

INTERVALS = "Medians, with 95% intervals where there were six samples or more."
TIME_UNITS = (("ms", 1e6), ("µs", 1e3), ("ns", 1.0))


def figure_or_status(results: Results, w: Workload, name: str, op: str, scale: float) -> Value:
    cell = results.cell(w, name, op)
    return "" if not cell else cell.estimate.scaled(scale) if cell.estimate else cell.status


def measurement_table(results: Results, sweep: str, operation: str) -> Table | None:
    workloads = results.in_sweeps(sweep)
    known = {name: [e.value for w in workloads if (e := results.estimate(w, name, operation))]
             for name in results.competitors}
    names = [name for name in known if known[name]]
    if not names:
        return None
    if operation in MEMORY_OPERATIONS:
        unit, size, method = "bytes/value", 1.0, "bytes per value. Sizes are exact."
    else:
        typical = min(statistics.median(known[name]) for name in names)
        unit, size = next((u for u in TIME_UNITS if typical >= u[1]), TIME_UNITS[-1])
        method = f"{time_label(operation).replace('ns', unit, 1)}. {INTERVALS}"
    return Table(f"{file_name(sweep)}-{operation}", f"{sweep}: {operation}, in {method}",
                 ["workload", *(f"{name} ({unit})" for name in names)],
                 [[w.name, *(figure_or_status(results, w, n, operation, 1 / size) for n in names)]
                  for w in workloads if any(results.cell(w, n, operation) for n in names)])


def measurement_tables(results: Results, sweep: str) -> list[Table]:
    return [table for op in OPERATIONS if (table := measurement_table(results, sweep, op))]


def ratio_table(results: Results, rival: str) -> Table | None:
    ratios = {(w, op): ratio for w in results.workloads for op in OPERATIONS
              if (ratio := results.ratio(w, results.baseline, rival, op))}
    operations = [op for op in OPERATIONS if any(key[1] == op for key in ratios)]
    rows: list[list[Value]] = []
    for sweep in results.sweeps:
        workloads = [w for w in results.in_sweeps(sweep) if any(key[0] == w for key in ratios)]
        rows += [[w.name, *(ratios.get((w, op), "") for op in operations)] for w in workloads]
        columns = [[ratios[w, op] for w in workloads if (w, op) in ratios] for op in operations]
        if len(workloads) > 1:
            means: list[Value] = [geometric_mean(column) if column else "" for column in columns]
            rows.append([f"{sweep}: geometric mean", *means])
    caption = (f"The size or time of {results.baseline} over that of {rival}: below 1, "
               f"{results.baseline} wins. Times are paired by round. {INTERVALS}")
    return Table(f"ratios-{rival}", caption, ["workload", *operations], rows, True) if rows else None


def ratio_tables(results: Results) -> list[Table]:
    return [table for rival in results.competitors
            if rival != results.baseline and (table := ratio_table(results, rival))]


def range_of(estimates: list[Estimate | None]) -> str:
    values = sorted(estimate.value for estimate in estimates if estimate)
    return " to ".join(dict.fromkeys(map(three_digits, values[:1] + values[-1:])))


def bytes_per_item(results: Results) -> Table | None:
    """The paper's Table 1."""
    entry = results.definition.get("table1")
    if not entry:
        return None
    workloads = results.in_sweeps(*entry["sweeps"])
    rows: list[list[Value]] = [
        [name, *entry["paper"].get(name, ["", ""]),
         *(range_of([results.estimate(w, name, op) for w in workloads]) for op in MEMORY_OPERATIONS)]
        for name in results.expand(entry["competitors"]) if name in results.competitors]
    header = ["structure", "in the paper", "paper (bytes/item)", "payload (bytes/item)",
              "heap (bytes/item)"]
    return Table("table1", entry["caption"], header, rows)


def verdict_table(judgements: list[Judgement]) -> Table:
    subjects = list(dict.fromkeys(judgement.subject for judgement in judgements))
    claims = list(dict.fromkeys(judgement.claim for judgement in judgements))
    return Table("verdicts", "The claims, judged by thresholds that the definition states.",
                 ["claim", *(subject or "verdict" for subject in subjects)],
                 [[claim, *(j.verdict for j in judgements if j.claim == claim)] for claim in claims])


def evidence_table(judgements: list[Judgement]) -> Table:
    rows: list[list[Value]] = [
        [judgement.claim, finding.label, finding.bounds, finding.figures, finding.verdict]
        for judgement in judgements for finding in judgement.findings]
    return Table("evidence", "The figures behind each verdict. Values are bytes per value, and "
                 "the rest are ratios.", ["claim", "figure", "threshold", "measured", "verdict"], rows)


def failure_table(results: Results) -> Table:
    return Table("not-ok", "Every cell that is not ok.",
                 ["workload", "competitor", "operation", "status", "reason"],
                 [[c.workload.name, c.competitor, c.operation, c.status, c.reason]
                  for c in results.cells.values() if c.status != "ok"])


def competitor_table(results: Results) -> Table:
    keys = ["name", "description", "version", "kernel"]
    return Table("competitors", "The competitors.", keys,
                 [[entry[key] or "" for key in keys] for entry in results.manifest["competitors"]])
