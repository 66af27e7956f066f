"""Writes figures/, tables/, evaluation.tex and a report.html that needs no other file."""
from __future__ import annotations

import dataclasses
import itertools
import os
import tempfile
from concurrent.futures import Executor, ThreadPoolExecutor
from html import escape
from pathlib import Path
from urllib.parse import quote

from ..children import worker_pool
from ..figures import charts, gnuplot
from ..figures.overview import draw_overview
from ..figures.sheets import Sheet, sheets_of
from ..figures.styles import Style, styles_of
from ..results.cautions import cautions_for
from ..results.claims import judge
from ..results.warnings import warning_note
from ..results.file_names import claim_name, rival_table_name
from ..results.labels import caveats, competitor_label, printable, so_many, verification_note, workload_label
from ..results.mathematics import as_written
from ..results.run import BEST, Results
from ..results.verdicts import INCONCLUSIVE, NOT_COMPARABLE, NOT_REPRODUCED, REPRODUCED, Judgement
from ..tables import measurements, standings
from ..tables.advice import advice_table
from ..tables.changes import change_table, summaries
from ..tables.formats import WRITERS, as_html
from ..tables.jobs import job_tables
from ..tables.overview import column_of, instruction_set_of
from ..tables.real_data import real_data_tables
from ..tables.table import Table, inches_of
from .citing import citing_section, downloads_of
from .evaluation import EVALUATION_FILES, figure_float, write_evaluation
from .explorer import explorer_section
from .first_screen import first_screen, occasion_line, unproven_section

MOST_DRAWING_PROCESSES = 4
STYLE = Path(__file__).with_name("report.css")
VERDICT_CLASSES = {REPRODUCED: "yes", NOT_REPRODUCED: "no", INCONCLUSIVE: "open", NOT_COMPARABLE: "open"}
SHOWN_REAL_DATA = ("stored", "heap", "and", "or")
MOST_OPEN_FAILURES = 30


@dataclasses.dataclass
class Publisher:
    results: Results
    written: dict[str, Table] = dataclasses.field(default_factory=dict)
    taken: set[str] = dataclasses.field(default_factory=set)

    def write(self, table: Table | None) -> Table | None:
        """Writes the table's files, and returns it as it was written."""
        if not table or not table.rows:
            return None
        notes = (warning_note(self.results.warnings) if table.has_warnings else "") + caveats(self.results)
        first = verification_note(self.results)
        table = table.telling(caution=first.strip()) if first else table
        inches = inches_of(self.results.definition.get("table_width", table.inches))
        table = dataclasses.replace(table, name=claim_name(table.name, self.taken), inches=inches,
                                    caption=first + table.caption + notes)
        self.written[table.name] = table
        for extension, writer in WRITERS.items():
            path = self.results.folder / "tables" / f"{table.name}.{extension}"
            path.write_text(as_written(writer(table)), encoding="utf-8")
        return table

    def shown(self, written: Table | None) -> str:
        return as_html(written, downloads_of(self.results, written)) if written else ""

    def __call__(self, table: Table | None) -> str:
        """Writes the table's files, and returns its HTML."""
        return self.shown(self.write(table))


def remove_earlier_tables(results: Results) -> None:
    names = ["headline", "summary", "ranking", "losses", "verdicts", "evidence", "changes", "advice",
             standings.SUMMARY_AT_BEST,
             *(rival_table_name(kind, best + rival) for kind in ("ratios", "summary") for best in ("", BEST)
               for rival in results.measured)]
    for name, extension in itertools.product(names, WRITERS):
        (results.folder / "tables" / f"{name}.{extension}").unlink(missing_ok=True)
    for name in EVALUATION_FILES:
        (results.folder / name).unlink(missing_ok=True)


def folded(summary: str, body: str, is_open: bool = False) -> str:
    return body and (f"<details{' open' if is_open else ''}><summary>{escape(summary)}</summary>"
                     f"{body}</details>")


def standing_tables(results: Results, publish: Publisher) -> str:
    """The page has those against the main rival. The explorer can show the others."""
    first = standings.main_rival(results)
    tables = {rival: publish.write(standings.summary_table(results, standings.shown_rival(results, rival),
                                                           rival_table_name("summary", rival)))
              for rival in [*results.setups, *results.rivals]}
    page = publish.shown(tables.get(results.at_its_best(first or "")))
    if first and results.subject_at_best:
        page += publish(standings.summary_table(results, results.at_its_best(first),
                                                standings.SUMMARY_AT_BEST, results.subject_at_best))
    return page + publish(standings.ranking_table(results))


def opening_section(results: Results, publish: Publisher) -> str:
    rival = standings.main_rival(results)
    return (f"<p>{escape(standings.opening(results, rival))}</p>"
            + publish(standings.headline_table(results, rival))) if rival and results.is_evaluation else ""


def change_section(results: Results, publish: Publisher) -> str:
    return ("".join(f"<p>{escape(sentence)}</p>" for sentence in summaries(results))
            + folded("Each operation and workload", publish(change_table(results))))


def verdict_section(results: Results, publish: Publisher, judgements: list[Judgement]) -> str:
    page = publish(measurements.verdict_table(results, judgements)) + folded(
        "The figures and thresholds", publish(measurements.evidence_table(results, judgements)))
    for verdict, name in VERDICT_CLASSES.items():
        page = page.replace(f"<td>{verdict}</td>", f"<td class={name}>{verdict}</td>")
    return page


def image_of(svg: Path, description: str, is_for_print: bool = False) -> str:
    """Base64 would make the page a third larger."""
    text = quote(svg.read_bytes(), safe=' "<>=/:;,()[]{}*+!?@')
    return (f'<img{" class=print" if is_for_print else ""} alt="{escape(description)}" '
            f"src='data:image/svg+xml,{text}'>")


def draw_sheet(sheet: Sheet, styles: dict[str, Style], folder: Path, is_quick: bool) -> str:
    """Writes the sheet's files, and returns its HTML."""
    if sheet.kind == "paper":
        gnuplot.draw(sheet, styles, folder, is_quick)
    else:
        charts.draw(sheet, styles, folder)
    if sheet.for_print:
        (folder / f"{sheet.name}.tex").write_text(
            "\\providecommand{\\evaluationdir}{.}\n" + figure_float(sheet) + "\n", encoding="utf-8")
    return (f"<figure><figcaption>{escape(sheet.caption)}</figcaption>"
            f"{image_of(folder / f'{sheet.name}.svg', sheet.caption, sheet.for_print)}</figure>")


def first_picture(sheet: Sheet, folder: Path) -> str:
    """A whole sheet of the paper's would be too small to read, so its first panel stands for it."""
    name = sheet.panels[0].name if sheet.kind == "paper" else sheet.name
    return image_of(folder / f"{name}.svg", sheet.caption)


def overview_picture(results: Results) -> str:
    rival = standings.main_rival(results)
    if not rival or not results.is_evaluation:
        return ""
    column = dataclasses.replace(column_of(results, standings.with_extremes(results, rival)), title="")
    words = "The ratios of the table under In short, with a dot for each workload."
    with tempfile.TemporaryDirectory() as scratch:
        draw_overview([column], path := Path(scratch, "overview.svg"), words)
        return image_of(path, words)


def heat_map_section(results: Results, publish: Publisher) -> str:
    tables = {rival: publish.write(measurements.ratio_table(results, standings.shown_rival(results, rival),
                                                            rival_table_name("ratios", rival)))
              for rival in [*results.rivals, *results.setups]}
    shown = results.at_its_best(standings.main_rival(results) or "")
    return "" if results.is_evaluation else publish.shown(tables.get(shown))


def real_data_section(results: Results, publish: Publisher) -> str:
    tables = {operation: publish.write(table) for operation, table in real_data_tables(results).items()}
    return "".join(publish.shown(table) for name, table in tables.items() if name in SHOWN_REAL_DATA)


def measurement_section(results: Results, publish: Publisher) -> str:
    """Only a run with nothing to compare needs these on the page."""
    tables = [publish.write(table) for sweep in results.sweeps
              for table in measurements.measurement_tables(results, sweep)]
    return "" if standings.main_rival(results) else "".join(map(publish.shown, tables))


def failure_section(results: Results, publish: Publisher) -> str:
    failures = measurements.failure_table(results)
    return folded(so_many(len(failures.rows), "cell"), publish(failures),
                  len(failures.rows) < MOST_OPEN_FAILURES) or "<p>Every cell is ok.</p>"


def warning_section(results: Results, publish: Publisher) -> str:
    warned = measurements.warning_table(results)
    return folded(so_many(len(warned.rows), "cell"), publish(warned), len(warned.rows) < MOST_OPEN_FAILURES)


def notes_section(results: Results) -> str:
    notes = list(results.manifest.get("notes", []))
    for entry in results.manifest["workloads"]:
        if "understood" in entry:
            notes.append(f"{entry['name']}: {entry['understood']}")
        notes += entry.get("notes", [])
    items = "".join(f"<li>{escape(printable(note))}</li>" for note in notes)
    return items and f"<ul>{items}</ul>"


def provenance_section(results: Results, publish: Publisher) -> str:
    manifest = results.manifest
    facts = {"profile": manifest["profile"], "seed": manifest["seed"], **manifest["build"],
             **manifest["machine"], **manifest["settings"], **results.conditions}
    inputs = Table("inputs", "The inputs.", ["workload", "sets", "values", "SHA-256"],
                   [[workload_label(results, w), str(w.sets), str(w.values), w.sha256]
                    for w in results.workloads if w.sha256])
    return (publish(Table("run", "The run.", ["field", "value"],
                          [[key, {True: "yes", False: "no"}[value] if isinstance(value, bool) else str(value)]
                           for key, value in facts.items() if value is not None]))
            + publish(measurements.competitor_table(results))
            + publish(measurements.machine_table(results))
            + folded("Input checksums", publish(inputs)))


def table_sections(results: Results, publish: Publisher) -> dict[str, str]:
    """In the order of the page, with those for figures still empty."""
    jobs = {"Jobs": "".join(map(publish, job_tables(results)))}
    explorer = {"Explore": explorer_section(results, standing_tables(results, publish)
                                            if results.is_evaluation else "")}
    answer = {**explorer,
              "Worst losses": publish(standings.loss_table(results)),
              "Advice": publish(advice_table(results))} if results.is_evaluation else {}
    real_data, judgements = {"Collections": real_data_section(results, publish)}, judge(results)
    return {"Since the kept build": change_section(results, publish),
            "In short": opening_section(results, publish),
            "What did not hold": unproven_section(judgements), **jobs, **answer,
            "Maps": "", **(real_data if answer else {}),
            "Verdicts": verdict_section(results, publish, judgements), "Figures": "",
            "Bytes per item": publish(measurements.bytes_per_item(results)),
            "Heat map": heat_map_section(results, publish), **real_data, **explorer,
            "Notes on the data": notes_section(results),
            "Measurements": measurement_section(results, publish),
            "Cells that are not ok": failure_section(results, publish),
            "Warnings": warning_section(results, publish),
            "Provenance": provenance_section(results, publish), "How to cite": citing_section(results)}


def drawing_pool() -> Executor:
    try:
        return worker_pool(min(MOST_DRAWING_PROCESSES, os.cpu_count() or 1))
    except (OSError, NotImplementedError):  # processes need semaphores, and those need /dev/shm
        return ThreadPoolExecutor(1)


def write_everything(results: Results) -> Path:
    sheets, styles, publish = sheets_of(results), styles_of(results), Publisher(results)
    figures = results.folder / "figures"
    for folder in figures, results.folder / "tables":
        folder.mkdir(exist_ok=True)
    remove_earlier_tables(results)
    with drawing_pool() as pool:
        drawn = {sheet.name: pool.submit(draw_sheet, sheet, styles, figures, results.is_quick)
                 for sheet in sorted(sheets, key=lambda sheet: -len(sheet.panels))}
        sections = table_sections(results, publish)
        for sheet in sheets:
            section = "Jobs" if sheet.is_of_jobs else "Maps" if sheet.kind == "map" else "Figures"
            sections[section] += drawn[sheet.name].result()
    picture = overview_picture(results) or "".join(first_picture(sheet, figures) for sheet in sheets[:1])
    if results.is_evaluation:
        publish.write(measurements.setup_table(results))  # the page has these among the competitors' facts
        write_evaluation(results, publish.written, sheets)
    return write_page(results, sections, first_screen(results, judge(results), picture))


def title_of(results: Results) -> str:
    title = str(results.definition.get("title", "Set benchmark"))
    if not results.is_evaluation:
        return title
    where = instruction_set_of(results)
    return f"{competitor_label(results, results.baseline)}{where and f' with {where}'}: {title}"


def write_page(results: Results, sections: dict[str, str], first: str = "", title: str = "") -> Path:
    """A folder that fails verification has no answer to put before that caution."""
    present = list(enumerate((title, body) for title, body in sections.items() if body))
    title = escape(title or title_of(results))
    cautions = "".join(f"<li>{escape(text)}</li>" for text in cautions_for(results))
    opening = [first, cautions and f"<ul class=cautions>{cautions}</ul>"]
    page = [f"<!doctype html><html lang=en><meta charset=utf-8><title>{title}</title>",
            '<meta name=viewport content="width=device-width"><link rel=icon href="data:,">',
            f"<style>\n{STYLE.read_text(encoding='utf-8')}</style><h1>{title}</h1>",
            occasion_line(results), *(reversed(opening) if results.faults else opening),
            "<nav>", *(f'<a href="#s{number}">{name}</a>' for number, (name, _) in present), "</nav>",
            *(f"<h2 id=s{number}>{name}</h2>\n{body}" for number, (name, body) in present), "</html>"]
    path, unfinished = results.folder / "report.html", results.folder / ".report.partial"
    unfinished.write_text(as_written("\n".join(page)) + "\n", encoding="utf-8")
    return unfinished.replace(path)
