"""The report of `setbench choose`: the answer, one picture, and what they rest on."""
from __future__ import annotations

from html import escape
from pathlib import Path

from ..figures.sheets import Panel, Sheet
from ..figures.styles import styles_of
from ..results.warnings import warning_note
from ..results.labels import caveats
from ..tables.choice import Choice, choice_table, label_of, notes_on, recommendation, scope_text
from ..tables.measurements import measurement_tables
from . import report
from .citing import citing_section


def choice_sheet(choice: Choice) -> Sheet:
    series = {each.competitor: [(each.heap_bytes / 1e6, each.cost)] for each in choice.standings
              if each.cost and each.heap_bytes}
    panel = Panel("", "", "Memory of all the sets, MB", "An average operation, ns", series)
    return Sheet("choice", "", "pareto", [panel],
                 {name: label_of(choice.results, name) for name in series},
                 f"Time against memory: lower and further left is better. {scope_text(choice)}"
                 + caveats(choice.results) + warning_note(panel.warnings))


def write_choice(choice: Choice) -> Path:
    """Any other run keeps its own report, and gains only the table."""
    results, publish = choice.results, report.Publisher(choice.results)
    (results.folder / "tables").mkdir(exist_ok=True)
    table = publish(choice_table(choice))
    if "choice" not in results.manifest:
        return results.folder / "tables/choice.csv"
    sheet, figures = choice_sheet(choice), results.folder / "figures"
    figures.mkdir(exist_ok=True)
    picture = report.draw_sheet(sheet, styles_of(results), figures,
                                results.is_quick) if sheet.competitors else ""
    notes = "".join(f"<p>{escape(note)}</p>" for note in notes_on(choice))
    return report.write_page(results, {
        "The ranking": table + notes,
        "Notes on the data": report.notes_section(results),
        "Measurements": "".join(publish(each) for sweep in results.sweeps
                                for each in measurement_tables(results, sweep)),
        "Cells that are not ok": report.failure_section(results, publish),
        "Warnings": report.warning_section(results, publish),
        "Provenance": report.provenance_section(results, publish), "How to cite": citing_section(results)},
        f"<div class=first><p><b>{escape(recommendation(choice))}</b></p>{picture}</div>",
        f"Which structure suits {results.workloads[0].name}")
