"""The tables of a run's measurements, ratios, verdicts and provenance."""
from __future__ import annotations

import statistics

from ..results.claims import changed_claims_note
from ..results.combining import mean_of_ratios
from ..results.estimates import Estimate, three_digits
from ..results.file_names import file_name
from ..results.labels import (competitor_label, is_on_an_axis, operation_label, point_label, printable,
                              rival_caveat, sweep_label, trust_note, workload_label)
from ..results.run import Results, Workload
from ..results.units import mean_result
from ..results.verdicts import Judgement, turn_of
from .standings import EMPHASIS
from .table import RATIO, Label, Table, Value, competitor_cell, headings, inches_of, operation_cell

TIME_UNITS = (("ms", 1e6), ("µs", 1e3), ("ns", 1.0))


def figure_or_status(results: Results, w: Workload, name: str, op: str, scale: float) -> Value:
    cell = results.cell(w, name, op)
    return "" if not cell else cell.estimate.scaled(scale) if cell.estimate else cell.status


def width_of_figure(results: Results, sweep: str) -> str | float | None:
    """A sweep's tables are as wide as its figure was asked to be."""
    return next((figure["width"] for figure in results.definition.get("figures", []) if "width" in figure
                 and any(part.get("sweep") == sweep for part in figure.get("panels") or [figure])), None)


def measurement_table(results: Results, sweep: str, operation: str) -> Table | None:
    workloads = results.in_sweeps(sweep)
    known = {name: [e.value for w in workloads if (e := results.estimate(w, name, operation))]
             for name in results.competitors}
    names = [name for name in known if known[name]]
    if not names:
        return None
    if results.is_size(operation):
        unit, size, method = "bytes/value", 1.0, "bytes per value. Sizes are exact."
    else:
        typical = min(statistics.median(known[name]) for name in names)
        unit, size = next((u for u in TIME_UNITS if typical >= u[1]), TIME_UNITS[-1])
        method = f"{results.operations[operation].unit.replace('ns', unit, 1)}. {results.method}"
    shows_result = results.operations[operation].is_intersection
    # In print, the axis is named once, above its numbers.
    inches = inches_of(width_of_figure(results, sweep))
    is_bare = inches and all(is_on_an_axis(results, w) and w.y is None for w in workloads)
    header = [Label("workload", printable(workloads[0].x_label) if is_bare else "Workload"),
              *(Label(f"{name} ({unit})", competitor_label(results, name)) for name in names),
              *(headings("values in a result") if shows_result else [])]
    rows: list[list[Value]] = [
        [Label(w.name, f"{w.x:g}" if is_bare else point_label(results, w)),
         *(figure_or_status(results, w, n, operation, 1 / size) for n in names),
         *([mean_result(results, w, operation) or ""] if shows_result else [])]
        for w in workloads if any(results.cell(w, n, operation) for n in names)]
    caption = (f"{sweep_label(results, sweep)}: {operation_label(results, operation)}, in {method} "
               "The best is in bold." + trust_note(results, names, [operation]))
    return Table(f"{file_name(sweep)}-{operation}", caption, header, rows, contest=range(1, 1 + len(names)),
                 inches=inches).telling(unit=results.operations[operation].unit.replace("ns", unit, 1))


def measurement_tables(results: Results, sweep: str) -> list[Table]:
    return [table for op in results.operations if (table := measurement_table(results, sweep, op))]


def ratio_table(results: Results, rival: str, name: str) -> Table | None:
    ratios = {(w, op): ratio for w in results.workloads for op in results.operations
              if (ratio := results.ratio(w, results.baseline, rival, op))}
    operations = [op for op in results.operations if any(key[1] == op for key in ratios)]
    rows: list[list[Value]] = []
    for sweep in results.sweeps:
        workloads = [w for w in results.in_sweeps(sweep) if any(key[0] == w for key in ratios)]
        rows += [[Label(w.name, workload_label(results, w)), *(ratios.get((w, op), "") for op in operations)]
                 for w in workloads]
        columns = [[ratios[w, op] for w in workloads if (w, op) in ratios] for op in operations]
        if len(workloads) > 1:
            means: list[Value] = [mean_of_ratios(column) if column else "" for column in columns]
            label = Label(f"{sweep}: geometric mean", f"{sweep_label(results, sweep)}: geometric mean")
            rows.append([label, *means])
    subject = competitor_label(results, results.baseline)
    caption = (f"The size or time of {subject} over that of {competitor_label(results, rival)}: below 1, "
               f"{subject} wins, and a ratio is bold if its whole interval is. {EMPHASIS} Times are "
               "paired by round. " + results.method
               + ("" if results.within_one_process else " A mean is the median of each pass's mean.")
               + rival_caveat(results, rival) + trust_note(results, [results.baseline, rival], operations))
    header = [*headings("workload"), *(operation_cell(results, op) for op in operations)]
    return Table(name, caption, header, rows, True).telling(
        unit=RATIO, subject=results.baseline, rival=rival) if rows else None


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
        [competitor_cell(results, name), *entry["paper"].get(name, ["", ""]),
         *(range_of([results.estimate(w, name, op) for w in workloads]) for op in ("payload", "heap"))]
        for name in results.expand(entry["competitors"]) if name in results.competitors]
    header = headings("structure", "in the paper", "paper (bytes/item)", "payload (bytes/item)",
                      "heap (bytes/item)")
    return Table("table1", entry["caption"], header, rows)


def verdict_row(judged: list[Judgement]) -> list[Value]:
    """One claim, for each subject. A claim that names no role has the same evidence for all."""
    row: list[Value] = [judged[0].claim, judged[0].section]
    for number, judgement in enumerate(judged):
        repeats = number > 0 and judgement.evidence == judged[number - 1].evidence
        row += [judgement.verdict, "The same." if repeats else judgement.evidence]
    return row + [judged[0].note]


def verdict_table(results: Results, judgements: list[Judgement]) -> Table:
    subjects = list(dict.fromkeys(judgement.subject for judgement in judgements))
    header = ["claim", "section", *(name for subject in subjects for name in (
        subject or "verdict", f"{subject}: figures" if subject else "figures")), "note"]
    rows = [verdict_row(judgements[first:first + len(subjects)])
            for first in range(0, len(judgements), max(1, len(subjects)))]
    numbers = [{f"{each.subject}{': ' if each.subject else ''}{key}": value
                for each in judgements[first:first + len(subjects)] for key, value in each.numbers.items()}
               for first in range(0, len(judgements), max(1, len(subjects)))]
    kept = [column for column in range(len(header)) if any(row[column] for row in rows)]
    return Table("verdicts", "The claims, each with the figure that decides it. The thresholds are the "
                 f"experiment definition's own. {results.method}{changed_claims_note(results)}",
                 headings(*(header[column] for column in kept)),
                 [[row[column] for column in kept] for row in rows], for_programs=numbers)


def evidence_table(results: Results, judgements: list[Judgement]) -> Table:
    rows: list[list[Value]] = [
        [judgement.claim, finding.label, finding.bounds,
         "; ".join(filter(None, (finding.figure, finding.exceptions))), finding.verdict,
         turn_of([finding], finding)[1], finding.tally]
        for judgement in judgements for finding in judgement.findings]
    return Table("evidence", "Every test behind the verdicts, at its worst point if it is judged on each."
                 + changed_claims_note(results),
                 headings("claim", "figure", "threshold", "measured", "verdict", "it turns", "tested"), rows,
                 for_programs=[Judgement("", "", [finding]).numbers for judgement in judgements
                               for finding in judgement.findings])


def failure_table(results: Results) -> Table:
    return Table("not-ok", "Every cell that is not ok.",
                 headings("workload", "competitor", "operation", "status", "reason"),
                 [[Label(c.workload.name, workload_label(results, c.workload)),
                   competitor_cell(results, c.competitor), operation_cell(results, c.operation),
                   c.status, c.reason]
                  for c in results.cells.values()
                  if c.status != "ok" and c.competitor in results.competitors])


def warning_table(results: Results) -> Table:
    return Table("warnings", "Every cell with a warning, and its times in ns.",
                 headings("workload", "competitor", "operation", "median", "mean", "warning"),
                 [[Label(c.workload.name, workload_label(results, c.workload)),
                   competitor_cell(results, c.competitor), operation_cell(results, c.operation),
                   three_digits(c.estimate.value), three_digits(c.mean) if c.mean else "", c.warning]
                  for c in results.cells.values()
                  if c.estimate and c.warning and c.competitor in results.competitors]).telling(unit="ns")


def competitor_table(results: Results) -> Table:
    keys = ["name", "description", "version", "kernel", "choices", "label", "compiler", "flags"]
    if any(results.entry(name).get("prebuilt") for name in results.competitors):
        keys.append("prebuilt")
    return Table("competitors", "The competitors. Each one's flags follow those of the build.",
                 headings(*keys),
                 [[results.entry(name).get(key) or "" for key in keys]
                  for name in sorted(results.competitors)])


def setup_table(results: Results) -> Table:
    return Table("set-ups", "How each structure is set up, and what its sizes mean.",
                 headings("structure", "choices"),
                 [[competitor_cell(results, name), entry["choices"]] for name in results.competitors
                  if (entry := results.entry(name)).get("choices")])


def machine_table(results: Results) -> Table:
    rows: list[list[Value]] = [
        [str(number), machine["cpu"], str(machine["cores"]),
         ", ".join(f"{name}: {kernel}" for name, kernel in machine.get("kernels", {}).items())]
        for number, machine in enumerate(results.manifest.get("shard_machines", []), 1)]
    return Table("machines", "The machine of each shard.", headings("shard", "CPU", "cores", "kernels"), rows)
