"""Runs of one experiment side by side: the subject over its main rival, in the headline operations."""
from __future__ import annotations

from dataclasses import dataclass

from ..results.combining import mean_of_ratios
from ..results.warnings import warning_note
from ..results.estimates import Estimate
from ..results.labels import competitor_label, form_label, operation_label
from ..results.run import BadInput, Results, Workload
from .standings import EMPHASIS, headline_operations, main_rival
from .table import Remarked, Table, Value

INSTRUCTION_SETS = {"avx512": "AVX-512", "avx2": "AVX2"}


@dataclass(frozen=True)
class Column:
    """One run. Each kind of job has a row, and so has each other operation."""
    title: str
    subject: str
    rival: str
    rows: dict[str, dict[Workload, Estimate]]

    @property
    def scope(self) -> dict[str, set[str | None]]:
        return {row: {w.sha256 for w in ratios} for row, ratios in self.rows.items()}

    def mean(self, row: str) -> Estimate:
        return mean_of_ratios(list(self.rows[row].values()))


def instruction_set_of(results: Results) -> str:
    kernel = results.entry(results.baseline)["kernel"] or ""
    return INSTRUCTION_SETS.get(kernel, kernel)


def job_row(results: Results, workload: Workload) -> str:
    """Forms that differ only in the source of their data, which is in brackets, are one kind of job."""
    return f"Job: {form_label(results, workload).partition(' (')[0]}"


def column_of(results: Results, operations: list[str] | None = None) -> Column:
    rival = main_rival(results)
    if not rival:
        raise BadInput(f"{results.folder} has no two competitors to compare")
    best, rows = results.at_its_best(rival), dict[str, dict[Workload, Estimate]]()
    for operation in operations or headline_operations(results, rival):
        for w in results.workloads:
            if ratio := results.ratio(w, results.baseline, best, operation):
                row = job_row(results, w) if operation == results.job else operation_label(results, operation)
                rows.setdefault(row, {})[w] = ratio
    return Column(instruction_set_of(results) or results.folder.name,
                  competitor_label(results, results.baseline), competitor_label(results, best), rows)


def columns_of(runs: list[Results]) -> list[Column]:
    """Means over different workloads would pass for an effect of the machine."""
    columns = [column_of(results) for results in runs]
    first = columns[0]
    for results, column in zip(runs, columns):
        if results.faults:
            raise BadInput(f"{results.folder} fails `setbench verify`, so it cannot stand for a run")
        if (column.subject, column.rival, column.scope) != (first.subject, first.rival, first.scope):
            raise BadInput(f"{results.folder} cannot stand beside {runs[0].folder}: they differ in the "
                           "subject, the main rival or the workloads")
    return columns


def overview_table(columns: list[Column]) -> Table:
    first = columns[0]
    rows: list[list[Value]] = [
        [row, str(len(ratios)), *(Remarked(column.mean(row), "") for column in columns)]
        for row, ratios in first.rows.items()]
    caption = (f"Time or size of {first.subject} over that of {first.rival}, as a geometric mean: below 1, "
               f"it wins. {EMPHASIS}")
    caption += warning_note({kind for column in columns for row in column.rows
                             for kind in column.mean(row).warnings})
    return Table("overview", caption, ["", "Workloads", *(column.title for column in columns)], rows, True)
