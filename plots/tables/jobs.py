"""Whole jobs: each one's answer, its time, and the size of its sets."""
from __future__ import annotations

from ..results.labels import competitor_label, job_label, listed
from ..results.run import Results, Workload
from .measurements import figure_or_status
from .table import Label, Table, Value, competitor_cell, headings

NANOSECONDS_IN_MILLISECOND = 1e6
BYTES_IN_KILOBYTE = 1e3


def job_cell(results: Results, workload: Workload) -> Label:
    return Label(workload.name, job_label(results, workload))


def answer_of(results: Results, workload: Workload, job: str) -> str:
    cells = (results.cell(workload, name, job) for name in results.competitors)
    return next((str(cell.result_values) for cell in cells if cell and cell.estimate), "")


def fallbacks_note(results: Results, job: str) -> str:
    """For the end of a caption."""
    sentences = []
    for name in results.competitors:
        calls = dict.fromkeys(call for w in results.with_jobs if (cell := results.cell(w, name, job))
                              for call in filter(None, cell.note.split("; ")))
        if calls:
            sentences.append(f" For want of its own call, {competitor_label(results, name)} does "
                             f"{listed(list(calls))}.")
    return "".join(sentences)


def job_tables(results: Results) -> list[Table]:
    job = results.job
    names = [name for name in results.competitors
             if job and any(results.cell(w, name, job) for w in results.with_jobs)]
    if not job or not names:
        return []
    columns = [competitor_cell(results, name) for name in names]
    times: list[list[Value]] = [
        [job_cell(results, w), answer_of(results, w, job), str(w.steps),
         *(figure_or_status(results, w, name, job, 1 / NANOSECONDS_IN_MILLISECOND) for name in names)]
        for w in results.with_jobs]
    sizes: list[list[Value]] = [
        [job_cell(results, w), *own] for w in results.with_jobs
        if any(own := [figure_or_status(results, w, name, "heap", w.values / BYTES_IN_KILOBYTE)
                       for name in names])]
    return [Table("job-times", f"The time of each whole job, in ms, with its answer and its number of steps. "
                  f"{results.method} The best is in bold.{fallbacks_note(results, job)}",
                  [*headings("job", "answer", "steps"), *columns], times,
                  contest=range(3, 3 + len(names))).telling(unit="ms"),
            Table("job-sizes", "The heap size of each job's sets, in kB. The best is in bold.",
                  [*headings("job"), *columns], sizes, contest=range(1, 1 + len(names))).telling(unit="kB")]
